//! What goes wrong in a call.

use std::error;
use std::fmt;

use super::super::heap::OutOfMemory;
use super::super::machine::Stop;

/// Why a call into Scheme has no result. The instance stays usable.
///
/// It prints as `file:line:column: message`, also where `main` returns it.
///
/// ```
/// use unshift_runtime::{Error, ErrorKind};
///
/// let error = Error::conversion("expected a colour");
/// assert_eq!((error.kind(), error.message(), error.place()), (ErrorKind::Conversion, "expected a colour", None));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    place: Option<String>,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Scheme raised something that no handler caught.
    Raised,
    /// Scheme called `exit` with this status.
    Exit(i32),
    /// The heap limit is reached, or the system has no more memory.
    OutOfMemory,
    /// The step limit is reached.
    StepLimit,
    /// Nobody reads the output any more.
    ClosedPipe,
    /// A value does not have the Rust type that was asked for.
    Conversion,
    /// A handle was used on an instance other than its own.
    WrongInstance,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: String) -> Error {
        Error(Box::new(Details { kind, message, place: None }))
    }

    /// An error for your own [`FromScheme`](super::FromScheme) or [`IntoScheme`](super::IntoScheme).
    pub fn conversion(message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Conversion, message.into())
    }

    pub(super) fn stopped(stop: &Stop, place: Option<String>) -> Error {
        let kind = match *stop {
            Stop::Exit(status) => ErrorKind::Exit(status),
            Stop::Uncaught { .. } => ErrorKind::Raised,
            Stop::OutOfMemory(_) => ErrorKind::OutOfMemory,
            Stop::StepLimit | Stop::Interrupted => ErrorKind::StepLimit,
            Stop::ClosedPipe => ErrorKind::ClosedPipe,
        };
        Error(Box::new(Details { kind, message: stop.to_string(), place }))
    }

    #[cold]
    pub(super) fn out_of_memory(cause: OutOfMemory) -> Error {
        Error::stopped(&Stop::OutOfMemory(cause), None)
    }

    /// The same error, at this place unless it has one.
    #[cold]
    pub(super) fn or_at(mut self, place: &str) -> Error {
        if self.0.place.is_none() && !place.is_empty() {
            self.0.place = Some(place.into());
        }
        self
    }

    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The message, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The place in the Scheme source, as `file:line:column`. Where no one expression is at fault,
    /// it is that of a recent call, or of the export's definition.
    pub fn place(&self) -> Option<&str> {
        self.0.place.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place() {
            Some(place) => write!(formatter, "{}: {}", place, self.message()),
            None => formatter.write_str(self.message()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl error::Error for Error {}
