//! `unshift run`

use std::ffi::OsString;

use clap::Args;
use unshift_runtime::machine::{self, Settings, Site, Stop};

use super::console::{Console, Failure, Outcome};
use super::input::{Input, Origin};
use crate::api::Options;
use crate::api::session::{Session, Units};
use crate::link::Purpose;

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
    arguments: Vec<OsString>,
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
        let (origin, settings) = (self.input.origin(), self.limits.settings()?);
        let options = Options { optimize: Some(!self.no_optimize), ..self.input.libraries.options() };
        let ((units, program), _) = console.compile(&origin.read()?, &options, |pipeline| {
            pipeline.purpose = Purpose::Interpreter;
            Units::start(pipeline)
        })?;
        let mut session = Session::new(units, settings).map_err(|stop| ended(&stop, &|_| None))?;
        let command_line = [origin.path().into()].into_iter().chain(self.arguments).collect();
        session.runtime().state().process.command_line = Some(command_line);

        let mut outcome = session.run(&program);
        if let (Ok(()), Origin::Expression(_)) = (&outcome, origin) {
            outcome = session.write_answer();
        }
        session.runtime().conclude(outcome).map_err(|stop| ended(&stop, &|site| session.place(site)))
    }
}

/// Says what a compiled program would, and has its status.
pub fn ended(stop: &Stop, place: &dyn Fn(Site) -> Option<String>) -> Failure {
    Failure::Exit(machine::report(stop, place) as u8)
}
