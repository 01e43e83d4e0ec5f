//! How a primitive fails, and how a program ends early.

use super::super::heap::{Kind, Machine, OutOfMemory, Value};
use super::state::{Site, Status};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Other,
    File,
    Read,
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

impl<'h> Failure<'h> {
    pub fn new(message: String, irritants: Vec<Value<'h>>) -> Self {
        Failure(Box::new(Fault::Error { kind: ErrorKind::Other, message, irritants }))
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

impl<'h> Machine<'h> {
    /// Has the driver call the program's `%failed`, or else stop. The caller returns to it at once.
    #[cold]
    pub fn fail(&mut self, failure: Failure<'h>) {
        let stop = match *failure.0 {
            Fault::Stop(stop) => stop,
            Fault::Error { message, irritants, .. } if !self.roots.failed.is_true() => {
                Stop::Uncaught { message: format!("{} {:?}", message, irritants), site: self.state.site }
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

    fn error_object(
        &mut self,
        kind: ErrorKind,
        message: &str,
        irritants: &[Value<'h>],
    ) -> Result<Value<'h>, OutOfMemory> {
        let message = self.string(message)?;
        let irritants = irritants.iter().rev().fold(Value::NULL, |rest, &irritant| self.pair(irritant, rest));
        let site = Value::fixnum(self.state.site.into());
        self.object(Kind::Error, &[Value::fixnum(kind as i64), message, irritants, site])
    }
}
