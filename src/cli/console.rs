//! Messages on standard error, and the exit status.

use std::env;
use std::io::{self, IsTerminal, Write};

use clap::{Args, ValueEnum};
use unshift_runtime::port::describe;

use crate::api::files::Disk;
use crate::api::pipeline::{Pipeline, Staged};
use crate::api::{Diagnostic, Diagnostics, Options, Source};
use crate::diagnostic;
use crate::source::Sources;

pub type Outcome<T = ()> = Result<T, Failure>;

/// Why a command ends early.
pub enum Failure {
    /// The program's errors have been shown.
    Rejected,
    /// The command line asks for what cannot be done.
    WrongCall(diagnostic::Diagnostic),
    /// Something that the command relies on has failed: the disk, or `rustc`.
    System(diagnostic::Diagnostic),
    /// There is nothing more to say: the program ended with this status, or nobody reads the output.
    Exit(u8),
}

impl Failure {
    pub fn wrong_call(message: impl Into<String>) -> Failure {
        Failure::WrongCall(diagnostic::Diagnostic::unplaced(message))
    }

    /// `action` is what could not be done, such as "write out.scm".
    pub fn cannot(action: impl std::fmt::Display, cause: &io::Error) -> Failure {
        Failure::System(diagnostic::Diagnostic::unplaced(format!("cannot {action}: {}", describe(cause))))
    }
}

#[derive(Args, Default)]
#[command(next_help_heading = "Messages")]
pub struct Console {
    /// How to write errors and warnings
    #[arg(long, global = true, value_enum, value_name = "FORMAT", default_value_t)]
    message_format: MessageFormat,
    /// When to use colour
    #[arg(long, global = true, value_enum, value_name = "WHEN", default_value_t)]
    color: When,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum MessageFormat {
    #[default]
    Human,
    Json,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum When {
    #[default]
    Auto,
    Always,
    Never,
}

impl Console {
    pub fn colours(&self, stream: &impl IsTerminal) -> bool {
        match self.color {
            When::Always => true,
            When::Never => false,
            When::Auto => {
                stream.is_terminal()
                    && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                    && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
            }
        }
    }

    pub fn is_for_people(&self) -> bool {
        self.message_format == MessageFormat::Human
    }

    /// Runs stages of the compiler, and shows their errors and warnings.
    pub fn compile<'a, T>(
        &self,
        source: &Source,
        options: &'a Options,
        stages: impl FnOnce(&mut Pipeline<'a>) -> Staged<T>,
    ) -> Outcome<(T, Sources)> {
        let (value, warnings) =
            Pipeline::run(source, options, Disk, stages).map_err(|errors| self.reject(&errors))?;
        warnings.iter().for_each(|warning| self.show(warning));
        Ok((value, warnings.into_sources()))
    }

    pub fn reject(&self, errors: &Diagnostics) -> Failure {
        errors.iter().for_each(|error| self.show(error));
        Failure::Rejected
    }

    pub fn show(&self, diagnostic: Diagnostic<'_>) {
        let text = match self.message_format {
            MessageFormat::Json => diagnostic.to_json() + "\n",
            MessageFormat::Human if self.colours(&io::stderr()) => diagnostic.to_ansi(),
            MessageFormat::Human => diagnostic.to_string(),
        };
        // There is nowhere left to report a failure of standard error.
        io::stderr().write_all(text.as_bytes()).ok();
    }

    /// Shows the failure, and gives its exit status.
    pub fn failed(&self, failure: Failure) -> u8 {
        let (message, status) = match failure {
            Failure::Rejected => return 1,
            Failure::Exit(status) => return status,
            Failure::System(message) => (message, 1),
            Failure::WrongCall(message) => (message, 2),
        };
        self.show(Diagnostic::new(&message, &Sources::default()));
        status
    }

    /// Tries every item, however many fail, and ends with the worst status.
    pub fn each<T, U>(&self, items: Vec<T>, attempt: impl FnMut(T) -> Outcome<U>) -> (Vec<U>, Outcome) {
        let mut worst = 0;
        let results = items.into_iter().map(attempt);
        let kept = results
            .filter_map(|result| result.map_err(|failure| worst = self.failed(failure).max(worst)).ok());
        (kept.collect(), if worst == 0 { Ok(()) } else { Err(Failure::Exit(worst)) })
    }
}
