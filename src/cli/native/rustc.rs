//! Running the Rust compiler.

use std::env::{self, consts::EXE_EXTENSION};
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::hash::Hash;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::thread;
use std::time::Duration;

use unshift_runtime::port::describe;

use super::interrupt::Interrupt;
use crate::cli::console::{Failure, Outcome};
use crate::diagnostic::Diagnostic;

const FLAGS: &[&str] = &["--edition=2021", "-Copt-level=3", "-Cpanic=abort", "--cap-lints=allow"];
/// A second pass over all of a program gains nothing, since its fast paths are in line already.
const ONE_PASS: &str = "-Clto=off";
/// Has LLVM save registers around the rare call of a slow path, instead of in every prologue.
const LEAN_PROLOGUES: &str = "-Cllvm-args=-regalloc-csr-first-time-cost=100000";
const LIBRARY: &str = "libunshift_runtime.rlib";

/// How long a signal may go unnoticed.
const POLL: Duration = Duration::from_millis(5);

pub struct Rustc {
    program: OsString,
    version: Vec<u8>,
}

impl Rustc {
    pub fn find() -> Outcome<Rustc> {
        let program = env::var_os("RUSTC").filter(|program| !program.is_empty()).unwrap_or("rustc".into());
        let output =
            Command::new(&program).arg("-vV").output().map_err(|cause| not_started(&program, &cause))?;
        succeeded(&program, output.status, &output.stderr)?;
        Ok(Rustc { program, version: output.stdout })
    }

    /// All that a library depends on, other than its text.
    pub fn identity(&self) -> impl Hash {
        (&self.version, FLAGS)
    }

    /// No version of `rustc` promises the options of its LLVM.
    fn accepts(&self, flag: &str) -> bool {
        Command::new(&self.program)
            .args(["--print=cfg", flag])
            .output()
            .is_ok_and(|output| output.status.success())
    }
}

/// The compiler at work in one folder, which holds every input and output.
pub struct Workshop<'a> {
    pub rustc: Rustc,
    pub scratch: &'a Path,
    pub interrupt: &'a Interrupt,
}

impl Workshop<'_> {
    pub fn library(&self, text: &str) -> Outcome<PathBuf> {
        let library = self.scratch.join(LIBRARY);
        self.run(self.command("unshift_runtime.rs", text, &library)?.arg("--crate-type=rlib"))?;
        Ok(library)
    }

    pub fn executable(&self, text: &str, library: &[u8]) -> Outcome<PathBuf> {
        let executable = self.scratch.join("program").with_extension(EXE_EXTENSION);
        let mut runtime = OsString::from("--extern=unshift_runtime=");
        runtime.push(self.write(LIBRARY, library)?);
        let mut command = self.command("program.rs", text, &executable)?;
        command.arg(runtime).args([ONE_PASS, "-Cstrip=debuginfo"]);
        self.run(command.args(self.rustc.accepts(LEAN_PROLOGUES).then_some(LEAN_PROLOGUES)))?;
        Ok(executable)
    }

    fn run(&self, command: &mut Command) -> Outcome {
        let (program, log) = (&self.rustc.program, self.scratch.join("messages"));
        let spawned = File::create(&log)
            .and_then(|log| command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(log).spawn());
        let mut child = spawned.map_err(|cause| not_started(program, &cause))?;
        loop {
            let ended = child.try_wait().map_err(|cause| Failure::cannot("wait for rustc", &cause))?;
            self.interrupt.check().inspect_err(|_| _ = child.kill().and_then(|()| child.wait()))?;
            match ended {
                Some(status) => return succeeded(program, status, &fs::read(log).unwrap_or_default()),
                None => thread::sleep(POLL),
            }
        }
    }

    fn command(&self, name: &str, text: &str, output: &Path) -> Outcome<Command> {
        // Without the scratch folder's name in it, the same program gives the same executable.
        let mut remapped = OsString::from("--remap-path-prefix=");
        remapped.extend([self.scratch.as_os_str(), "=unshift".as_ref()]);
        let mut command = Command::new(&self.rustc.program);
        command.args(FLAGS).arg(remapped).arg(self.write(name, text.as_bytes())?).arg("-o").arg(output);
        Ok(command)
    }

    fn write(&self, name: &str, bytes: &[u8]) -> Outcome<PathBuf> {
        let path = self.scratch.join(name);
        fs::write(&path, bytes)
            .map_err(|cause| Failure::cannot(format_args!("write {}", path.display()), &cause))?;
        Ok(path)
    }
}

fn succeeded(program: &OsStr, status: ExitStatus, said: &[u8]) -> Outcome {
    if status.success() {
        return Ok(());
    }
    let error = Diagnostic::unplaced(format!("`{}` failed ({status})", program.display()));
    Err(unusable(error.with_note(String::from_utf8_lossy(said).trim_end())))
}

fn not_started(program: &OsStr, cause: &io::Error) -> Failure {
    let name = program.display();
    unusable(Diagnostic::unplaced(match cause.kind() {
        ErrorKind::NotFound => format!("`unshift build` needs the Rust compiler, and `{name}` was not found"),
        _ => format!("cannot start `{name}`: {}", describe(cause)),
    }))
}

fn unusable(error: Diagnostic) -> Failure {
    let needs =
        concat!("building needs rustc ", env!("CARGO_PKG_RUST_VERSION"), " or later, from https://rustup.rs");
    Failure::System(error.with_note(needs).with_note("`unshift run` runs the program with no Rust toolchain"))
}
