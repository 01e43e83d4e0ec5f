//! Running the Rust compiler.

use std::env::{self, consts::EXE_EXTENSION};
use std::ffi::OsString;
use std::fs;
use std::hash::Hash;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use unshift_runtime::port::describe;

use crate::cli::console::{Failure, Outcome};
use crate::diagnostic::Diagnostic;

const FLAGS: &[&str] = &["--edition=2021", "-Copt-level=3", "-Cpanic=abort", "--cap-lints=allow"];
/// A second pass over all of a program gains nothing, since its fast paths are in line already.
const ONE_PASS: &str = "-Clto=off";
/// Has LLVM save registers around the rare call of a slow path, instead of in every prologue.
const LEAN_PROLOGUES: &str = "-Cllvm-args=-regalloc-csr-first-time-cost=100000";
const LIBRARY: &str = "libunshift_runtime.rlib";

pub struct Rustc<'a> {
    program: OsString,
    version: Vec<u8>,
    /// Holds every input and output.
    scratch: &'a Path,
}

impl<'a> Rustc<'a> {
    pub fn find(scratch: &'a Path) -> Outcome<Rustc<'a>> {
        let program = env::var_os("RUSTC").filter(|program| !program.is_empty()).unwrap_or("rustc".into());
        let version = finished(Command::new(&program).arg("-vV"))?.stdout;
        Ok(Rustc { program, version, scratch })
    }

    /// All that a library depends on, other than its text.
    pub fn identity(&self) -> impl Hash {
        (&self.version, FLAGS)
    }

    pub fn library(&self, text: &str) -> Outcome<PathBuf> {
        let library = self.scratch.join(LIBRARY);
        finished(self.command("unshift_runtime.rs", text, &library)?.arg("--crate-type=rlib"))?;
        Ok(library)
    }

    pub fn executable(&self, text: &str, library: &[u8]) -> Outcome<PathBuf> {
        let executable = self.scratch.join("program").with_extension(EXE_EXTENSION);
        let mut runtime = OsString::from("--extern=unshift_runtime=");
        runtime.push(self.write(LIBRARY, library)?);
        let mut command = self.command("program.rs", text, &executable)?;
        command.arg(runtime).args([ONE_PASS, "-Cstrip=debuginfo"]);
        finished(command.args(self.accepts(LEAN_PROLOGUES).then_some(LEAN_PROLOGUES)))?;
        Ok(executable)
    }

    /// No version of `rustc` promises the options of its LLVM.
    fn accepts(&self, flag: &str) -> bool {
        finished(Command::new(&self.program).args(["--print=cfg", flag])).is_ok()
    }

    fn command(&self, name: &str, text: &str, output: &Path) -> Outcome<Command> {
        // Without the scratch folder's name in it, the same program gives the same executable.
        let mut remapped = OsString::from("--remap-path-prefix=");
        remapped.extend([self.scratch.as_os_str(), "=unshift".as_ref()]);
        let mut command = Command::new(&self.program);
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

fn finished(command: &mut Command) -> Outcome<Output> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|cause| unusable(not_started(&name, &cause)))?;
    if output.status.success() {
        return Ok(output);
    }
    let said = String::from_utf8_lossy(&output.stderr);
    Err(unusable(
        Diagnostic::unplaced(format!("`{name}` failed ({})", output.status)).with_note(said.trim_end()),
    ))
}

fn not_started(name: &str, cause: &io::Error) -> Diagnostic {
    Diagnostic::unplaced(match cause.kind() {
        ErrorKind::NotFound => format!("`unshift build` needs the Rust compiler, and `{name}` was not found"),
        _ => format!("cannot start `{name}`: {}", describe(cause)),
    })
}

fn unusable(error: Diagnostic) -> Failure {
    let needs =
        concat!("building needs rustc ", env!("CARGO_PKG_RUST_VERSION"), " or later, from https://rustup.rs");
    Failure::System(error.with_note(needs).with_note("`unshift run` runs the program with no Rust toolchain"))
}
