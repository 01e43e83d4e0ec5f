//! Each program of `tests/growth` reads `n` and prints it, in the space that its first line says.
//! A heap limit stands in for a measure of memory.

use std::fs;

use crate::support::{Backend, Ended, Scratch, programs_in};

fn grows_as_it_says(backend: Backend, n: usize) {
    for program in programs_in("tests/growth") {
        let is_constant = fs::read_to_string(&program).unwrap().starts_with(";; Constant space");
        // Two words for each round are over the first limit; the second allows a kilobyte.
        let limit = if is_constant { 12 * n } else { 1024 * n };
        let scratch = Scratch::new();
        let mut command = backend.command(&program, &scratch).unwrap();
        let ended =
            Ended::of(command.env("UNSHIFT_HEAP_LIMIT", limit.to_string()).write_stdin(n.to_string()));
        assert_eq!(ended.transcript(), format!("{n}\n"), "{}", program.display());
    }
}

#[test]
fn on_run() {
    grows_as_it_says(Backend::RUN, 200_000);
}

#[test]
fn on_build() {
    grows_as_it_says(Backend::BUILD, 4_000_000);
}
