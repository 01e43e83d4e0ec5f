//! How a primitive fails, and how a program ends early.

use std::fmt;
use std::io;

use super::super::data::ErrorKind;
use super::super::heap::{Machine, OutOfMemory, Value};
use super::super::port::{describe, WriteError};
use super::super::text::Style;
use super::state::{Site, Status};

const SHOWN_IRRITANTS: usize = 16;

/// What a primitive gives.
pub type Outcome<'h> = Result<Value<'h>, Failure<'h>>;

/// A [`Fault`] in a box, so that an [`Outcome`] fits two registers.
pub struct Failure<'h>(pub Box<Fault<'h>>);

pub enum Fault<'h> {
    /// An error that a handler can catch.
    Error {
        kind: ErrorKind,
        message: String,
        irritants: Vec<Value<'h>>,
    },
    Stop(Stop),
}

/// An end that no handler can catch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Exit(i32),
    Uncaught {
        message: String,
        site: Site,
    },
    OutOfMemory(OutOfMemory),
    StepLimit,
    Interrupted,
    /// Nobody reads standard output any more.
    ClosedPipe,
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Stop::Exit(status) => write!(formatter, "the program exited with status {}", status),
            Stop::Uncaught { ref message, .. } => formatter.write_str(message),
            Stop::OutOfMemory(OutOfMemory::Limit(bytes)) => {
                let (shift, unit) = [(30, "GiB"), (20, "MiB"), (10, "KiB")]
                    .iter()
                    .find(|unit| bytes.trailing_zeros() >= unit.0)
                    .map_or((0, "bytes"), |unit| *unit);
                write!(formatter, "out of memory: the heap limit of {} {} is reached", bytes >> shift, unit)
            }
            Stop::OutOfMemory(OutOfMemory::Refused) => {
                formatter.write_str("out of memory: the system has no more")
            }
            Stop::StepLimit => formatter.write_str("the step limit is reached"),
            Stop::Interrupted => formatter.write_str("interrupted"),
            Stop::ClosedPipe => formatter.write_str("the reader of the output has gone"),
        }
    }
}

impl<'h> Failure<'h> {
    pub fn new(message: String, irritants: Vec<Value<'h>>) -> Self {
        Failure::of_kind(ErrorKind::Other, message, irritants)
    }

    pub fn of_kind(kind: ErrorKind, message: String, irritants: Vec<Value<'h>>) -> Self {
        Failure(Box::new(Fault::Error { kind, message, irritants }))
    }

    /// The same failure, with the name of the operation before its message.
    pub fn within(mut self, operation: &str) -> Self {
        if let Fault::Error { ref mut message, .. } = *self.0 {
            *message = format!("{}: {}", operation, message);
        }
        self
    }
}

impl From<Stop> for Failure<'_> {
    fn from(stop: Stop) -> Self {
        Failure(Box::new(Fault::Stop(stop)))
    }
}

impl From<OutOfMemory> for Failure<'_> {
    fn from(cause: OutOfMemory) -> Self {
        Stop::OutOfMemory(cause).into()
    }
}

impl From<WriteError> for Stop {
    fn from(error: WriteError) -> Self {
        match error.is_closed_pipe() {
            true => Stop::ClosedPipe,
            false => Stop::Uncaught { message: error.to_string(), site: 0 },
        }
    }
}

impl From<WriteError> for Failure<'_> {
    #[cold]
    fn from(error: WriteError) -> Self {
        match error.is_closed_pipe() {
            true => Stop::ClosedPipe.into(),
            false => Failure::of_kind(ErrorKind::File, error.to_string(), Vec::new()),
        }
    }
}

/// A failure to read, or to write out the prompt before that.
impl From<io::Error> for Failure<'_> {
    #[cold]
    fn from(error: io::Error) -> Self {
        match error.downcast::<WriteError>() {
            Ok(error) => error.into(),
            Err(error) => Failure::of_kind(ErrorKind::File, describe(&error), Vec::new()),
        }
    }
}

impl<'h> Machine<'h> {
    /// Has the driver call the program's `%failed`, or else stop. The caller returns to it at once.
    #[cold]
    pub fn fail(&mut self, failure: Failure<'h>) {
        let stop = match *failure.0 {
            Fault::Stop(stop) => stop,
            Fault::Error { message, irritants, .. } if !self.roots.failed.is_true() => {
                Stop::Uncaught { message: self.report(&message, &irritants), site: self.state.site }
            }
            Fault::Error { kind, message, irritants } => {
                match self.error_object(kind, &message, &irritants) {
                    Ok(error) => {
                        // `%failed` never returns, so it needs neither a continuation nor a trail.
                        self.roots.mc = Value::FALSE;
                        return self.schedule(self.roots.failed, &[error]);
                    }
                    Err(cause) => Stop::OutOfMemory(cause),
                }
            }
        };
        self.state.status = Status::Stopped(stop);
    }

    /// The object or, out of memory, `None` with the driver told.
    #[inline(always)]
    pub fn or_fail(&mut self, made: Result<Value<'h>, OutOfMemory>) -> Option<Value<'h>> {
        made.map_err(|cause| self.fail(cause.into())).ok()
    }

    fn error_object(
        &mut self,
        kind: ErrorKind,
        message: &str,
        irritants: &[Value<'h>],
    ) -> Result<Value<'h>, OutOfMemory> {
        let (message, irritants) = (self.string(message)?, self.list(irritants.iter().copied()));
        self.error(kind, message, irritants)
    }

    /// A message and then its irritants, of which only the start is shown.
    pub fn report(&self, message: &str, irritants: &[Value<'h>]) -> String {
        let mut report = String::from(message);
        for (index, &irritant) in irritants.iter().enumerate().take(SHOWN_IRRITANTS + 1) {
            if !report.is_empty() && !report.ends_with(' ') {
                report.push(' ');
            }
            report +=
                &if index < SHOWN_IRRITANTS { self.printed(irritant, Style::Brief) } else { "...".into() };
        }
        report
    }
}
