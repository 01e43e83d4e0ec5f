//! `unshift run`

use clap::Args;
use unshift_runtime::machine::Settings;

use super::console::{Console, Failure, Outcome};
use super::input::Input;
use crate::api::Options;
use crate::api::pipeline::Pipeline;

/// Run a program now, with no Rust toolchain
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift run queens.scm -- 8
  unshift run -e '(reset (+ 1 (shift k (k (k 1)))))'

With -e, the value of the last expression is written too.")]
pub struct Run {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    limits: Limits,
    /// Leave the optimiser out
    #[arg(long)]
    no_optimize: bool,
    /// What (command-line) gives, after the program's name
    #[arg(last = true, value_name = "ARG")]
    arguments: Vec<String>,
}

#[derive(Args)]
pub struct Limits {
    /// The most memory for the program's data, such as 512M [default: UNSHIFT_HEAP_LIMIT, or 4G]
    #[arg(long, value_name = "SIZE", value_parser = Settings::parse_size)]
    heap_limit: Option<usize>,
}

impl Limits {
    pub fn settings(&self) -> Outcome<Settings> {
        let mut settings = Settings::from_environment().map_err(Failure::wrong_call)?;
        settings.heap_limit = self.heap_limit.unwrap_or(settings.heap_limit);
        Ok(settings)
    }
}

impl Run {
    pub fn execute(self, console: &Console) -> Outcome {
        let _settings = self.limits.settings()?;
        let options = Options { optimize: Some(!self.no_optimize), ..self.input.libraries.options() };
        console.compile(&self.input.origin().read()?, &options, Pipeline::tail_calling)?;
        Ok(())
    }
}
