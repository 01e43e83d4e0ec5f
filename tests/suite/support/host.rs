//! The other Schemes, as oracles and as hosts of our output.

use std::path::Path;

use assert_cmd::Command;

use super::{command, skip_without};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    Racket,
    Chez,
    Guile,
    Chicken,
}

impl Host {
    /// The names that it is installed under, and the options that run a file.
    fn invocation(self) -> (&'static [&'static str], &'static [&'static str]) {
        match self {
            Host::Racket => (&["racket"], &[]),
            Host::Chez => (&["chezscheme", "chez", "scheme"], &["--script"]),
            Host::Guile => (&["guile-3.0", "guile"], &["--no-auto-compile"]),
            Host::Chicken => (&["chicken-csi", "csi"], &["-s"]),
        }
    }

    fn program(self) -> Option<&'static str> {
        let folders = std::env::var_os("PATH").unwrap_or_default();
        let is_there = |name: &&str| {
            let file = format!("{name}{}", std::env::consts::EXE_SUFFIX);
            std::env::split_paths(&folders).any(|folder| folder.join(&file).is_file())
        };
        self.invocation().0.iter().copied().find(is_there)
    }

    /// When it is not, the test is to return: this has said that it is skipped.
    pub fn is_installed(self) -> bool {
        self.program().is_some() || {
            skip_without(self.invocation().0[0]);
            false
        }
    }

    /// The command that runs `file`. The host must be installed.
    pub fn command(self, file: &Path) -> Command {
        let mut command = command(self.program().expect("the host is installed"));
        command.args(self.invocation().1).arg(file).env("LC_ALL", "C.UTF-8");
        command
    }
}
