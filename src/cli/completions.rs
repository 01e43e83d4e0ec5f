//! `unshift completions`

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::console::Outcome;
use super::{Arguments, destination};

/// Print a script that completes this command in a shell
#[derive(Args)]
#[command(after_help = "\
Example:
  unshift completions bash > ~/.local/share/bash-completion/completions/unshift")]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn execute(self) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "unshift", &mut script);
        destination::print(script)
    }
}
