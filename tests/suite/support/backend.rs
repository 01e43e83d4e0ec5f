//! Every way from a source file to a running program.

use std::env::consts::EXE_EXTENSION;
use std::path::Path;

use assert_cmd::Command;

use super::{Ended, Host, Scratch, command, unshift};

/// With the options that `unshift` is given.
#[derive(Clone, Copy, Debug)]
pub enum Backend {
    Run(&'static [&'static str]),
    Build(&'static [&'static str]),
    /// `compile --to rust`, then `rustc` with these flags.
    Rustc(&'static [&'static str]),
    /// `compile`, then that Scheme.
    Scheme(Host, &'static [&'static str]),
}

impl Backend {
    pub const RUN: Backend = Backend::Run(&[]);
    pub const BUILD: Backend = Backend::Build(&[]);

    /// The command that runs `file`, with what it needs made in `scratch`; or else how making that ended.
    pub fn command(self, file: &Path, scratch: &Scratch) -> Result<Command, Ended> {
        let step = |command: &mut Command| {
            let ended = Ended::of(command);
            if ended.status == Some(0) { Ok(()) } else { Err(ended) }
        };
        let executable = scratch.path("made").with_extension(EXE_EXTENSION);
        match self {
            Backend::Run(options) => {
                let mut run = unshift();
                run.arg("run").args(options).arg(file);
                Ok(run)
            }
            Backend::Build(options) => {
                step(unshift().arg("build").args(options).arg(file).arg("-o").arg(&executable))?;
                Ok(command(executable))
            }
            Backend::Rustc(flags) => {
                let text = scratch.path("made.rs");
                step(unshift().arg("compile").arg(file).arg("-o").arg(&text))?;
                step(command("rustc").args(flags).arg("-Dwarnings").arg(text).arg("-o").arg(&executable))?;
                Ok(command(executable))
            }
            Backend::Scheme(host, options) => {
                let text = scratch.path("made.scm");
                step(unshift().arg("compile").args(options).arg(file).arg("-o").arg(&text))?;
                Ok(host.command(&text))
            }
        }
    }

    pub fn run(self, file: &Path) -> Ended {
        self.command(file, &Scratch::new())
            .map_or_else(|failure| failure, |mut command| Ended::of(&mut command))
    }

    pub fn run_text(self, text: &str) -> Ended {
        self.run(&Scratch::new().write("program.scm", text))
    }

    /// What `file` prints, which must be the same when it collects at every safe point.
    pub fn transcript_under_stress(self, file: &Path) -> String {
        let scratch = Scratch::new();
        let mut command = match self.command(file, &scratch) {
            Ok(command) => command,
            Err(failure) => return failure.transcript(),
        };
        let calm = Ended::of(&mut command).transcript();
        let stressed = Ended::of(command.env("UNSHIFT_GC_STRESS", "1")).transcript();
        if stressed == calm { calm } else { format!("{calm}\nbut under stress:\n{stressed}") }
    }
}
