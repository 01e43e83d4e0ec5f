//! How a primitive fails.

use std::io;

use super::super::heap::{OutOfMemory, Value};
use super::super::port::{describe, WriteError};
use super::stop::Stop;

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

/// What went wrong. An error object holds its name, as a symbol; the library adds kinds of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Other,
    /// An argument is not of the type that is needed.
    Type,
    /// An index is outside its sequence.
    Range,
    /// There are too many arguments or values, or too few.
    Arity,
    DivideByZero,
    /// The continuation has no such delimiter.
    Continuation,
    /// A variable is used before its definition.
    Undefined,
    File,
    Read,
}

impl ErrorKind {
    pub fn name(self) -> &'static str {
        match self {
            ErrorKind::Other => "error",
            ErrorKind::Type => "type",
            ErrorKind::Range => "range",
            ErrorKind::Arity => "arity",
            ErrorKind::DivideByZero => "divide-by-zero",
            ErrorKind::Continuation => "continuation",
            ErrorKind::Undefined => "undefined",
            ErrorKind::File => "file",
            ErrorKind::Read => "read",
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
