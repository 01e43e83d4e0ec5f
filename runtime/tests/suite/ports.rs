//! Ports on files, and output that fails.

use std::fs;
use std::io::{self, Write};

use unshift_runtime::machine::Stop;
use unshift_runtime::port::Port;

use crate::calls::{run, run_in, runtime};

#[test]
fn a_file_is_decoded_across_the_ends_of_the_buffer() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let line = "aλ€😀".repeat(20_000);
    fs::write(&file, [b"\xEF\xBB\xBF", line.as_bytes(), b"\r\nx\xFFy\xE2\x82"].concat()).unwrap();
    let lines = format!(
        "(let* ((port (open-input-file {:?}))) (list (read-line port) (read-line port) (read-line port)))",
        file.path()
    );
    assert!(run(&lines) == Ok(format!("(\"{line}\" \"x\u{FFFD}y\u{FFFD}\" #<eof>)")));
}

#[test]
fn a_file_that_is_never_closed_is_written_at_the_end() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut runtime = runtime();
    run_in(&mut runtime, &format!("(write '(a \"b\") (open-output-file {:?}))", file.path())).unwrap();
    assert_eq!(runtime.state().flush(), Ok(()));
    assert_eq!(fs::read_to_string(&file).unwrap(), "(a \"b\")");
}

struct Failing(io::ErrorKind);

impl Write for Failing {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn end_of_output_to(kind: io::ErrorKind) -> Result<(), Stop> {
    let mut runtime = runtime();
    runtime.state().ports.outputs[Port::STANDARD_OUTPUT].redirect(Box::new(Failing(kind)));
    run_in(&mut runtime, "(display 1)").unwrap();
    runtime.state().flush()
}

#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_an_error() {
    assert_eq!(end_of_output_to(io::ErrorKind::BrokenPipe), Err(Stop::ClosedPipe));
    let full = end_of_output_to(io::ErrorKind::StorageFull);
    assert!(
        matches!(full, Err(Stop::Uncaught { message, .. }) if message.starts_with("cannot write to standard output"))
    );
}
