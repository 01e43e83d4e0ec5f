//! `unshift run`

use std::ffi::OsString;

use clap::{Args, ValueEnum};
use unshift_runtime::machine::{self, Settings, Site, Stop};

use super::calculus::FamilyChoice;
use super::console::{Console, Failure, Outcome};
use super::input::{Input, ProgramText};
use crate::api::session::{Session, Units};
use crate::api::{Options, Source};
use crate::closure;
use crate::emit::lambda::{self, Ending};
use crate::front_end::Purpose;
use crate::source::Sources;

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
    #[command(flatten)]
    family: FamilyChoice,
    /// Leave the optimiser out
    #[arg(long)]
    no_optimize: bool,
    /// Translate the program to this language first, then evaluate that and decode the result
    #[arg(long, value_name = "TARGET")]
    via: Option<Via>,
    /// What (command-line) gives, after the program's name
    #[arg(last = true, value_name = "ARG")]
    arguments: Vec<OsString>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Via {
    /// Pure λ-calculus
    Lambda,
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
        let (program_text, settings) = (self.input.program_text(), self.limits.settings()?);
        let options = self
            .family
            .with(Options { optimize: Some(!self.no_optimize), ..self.input.libraries.options() })?;
        let ((units, program), _) = match self.via {
            Some(Via::Lambda) => decoder(program_text, &options, console)?,
            None => console.compile(&program_text.read()?, &options, |pipeline| {
                Units::start(pipeline, Purpose::Interpreter)
            })?,
        };
        let mut session = Session::new(units, settings).map_err(|stop| ended(&stop, &|_| None))?;
        let command_line = [program_text.path().into()].into_iter().chain(self.arguments).collect();
        session.runtime().state().process.command_line = Some(command_line);

        let mut outcome = session.run(&program);
        if let (Ok(()), ProgramText::Expression(_)) = (&outcome, program_text) {
            outcome = session.write_answer();
        }
        session.runtime().conclude(outcome).map_err(|stop| ended(&stop, &|site| session.place(site)))
    }
}

/// A program that evaluates the λ-term of this one. It writes the value of one that prints nothing.
fn decoder(
    program_text: ProgramText,
    options: &Options,
    console: &Console,
) -> Outcome<((Units, closure::Program), Sources)> {
    let (term, _) = console.compile(&program_text.read()?, options, |pipeline| {
        let program = pipeline.core()?;
        let shows_value = matches!(program_text, ProgramText::Expression(_)) || !lambda::prints(&program);
        pipeline.encoded(program, if shows_value { Ending::ReportWithValue } else { Ending::Report })
    })?;
    console.compile(&Source::new("<decoder>", lambda::DECODER), &Options::default(), |pipeline| {
        let mut program = pipeline.core()?;
        term.put_into(&mut program);
        Units::start_with(program, pipeline)
    })
}

/// Says what a compiled program would, and has its status.
pub fn ended(stop: &Stop, place: &dyn Fn(Site) -> Option<String>) -> Failure {
    Failure::Exit(machine::report(stop, place) as u8)
}
