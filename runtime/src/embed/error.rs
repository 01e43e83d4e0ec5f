//! What goes wrong in a call.

use std::error;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use super::super::heap::OutOfMemory;
use super::super::machine::Stop;
use super::{Context, FromScheme, Handle, Local, Scope};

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
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    message: String,
    place: Option<String>,
    backtrace: Vec<String>,
    raised: Option<Handle>,
    cause: Option<Cause>,
}

/// The error of Rust's that a [`Raise`](super::Raise) was made from.
pub(super) type Cause = Arc<dyn error::Error + Send + Sync>;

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
    /// An [`Interrupter`](super::Interrupter) has stopped it.
    Interrupted,
    /// The module has host procedures, and was run without its host.
    MissingHost,
    /// The coroutine has already returned, failed or been cancelled.
    Finished,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: String) -> Error {
        Error(Box::new(Details {
            kind,
            message,
            place: None,
            backtrace: Vec::new(),
            raised: None,
            cause: None,
        }))
    }

    pub(super) fn caused_by(cause: Cause) -> Error {
        let mut error = Error::new(ErrorKind::Raised, cause.to_string());
        error.0.cause = Some(cause);
        error
    }

    pub(super) fn carrying(mut self, raised: Handle, cause: Option<Cause>) -> Error {
        (self.0.raised, self.0.cause) = (Some(raised), cause);
        self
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
            Stop::StepLimit => ErrorKind::StepLimit,
            Stop::Interrupted => ErrorKind::Interrupted,
            Stop::ClosedPipe => ErrorKind::ClosedPipe,
        };
        let mut error = Error::new(kind, stop.to_string());
        error.0.place = place;
        error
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

    /// For an [`ErrorKind::Raised`], the calls that were pending and the delimiters between them, innermost
    /// first. These are the lines that `unshift run` prints under its message, such as
    /// `shop.scm:12:5: call of total, in checkout`.
    pub fn backtrace(&self) -> &[String] {
        &self.0.backtrace
    }

    pub(super) fn with_backtrace(mut self, backtrace: Vec<String>) -> Error {
        self.0.backtrace = backtrace;
        self
    }

    /// What Scheme raised, for an [`ErrorKind::Raised`]. For `error` or a failure it is an error object.
    pub fn raised(&self) -> Option<&Handle> {
        self.0.raised.as_ref()
    }

    /// What Scheme raised, converted. An error that has nothing raised comes back as it is.
    ///
    /// ```
    /// use unshift_runtime::{Error, Instance};
    ///
    /// /// For (raise (list 'declined total)).
    /// fn declined_total(instance: &mut Instance, error: &Error) -> Result<i64, Error> {
    ///     error.payload(instance).map(|(_, total): (String, i64)| total)
    /// }
    /// ```
    pub fn payload<T: FromScheme>(&self, context: &mut impl Context) -> Result<T, Error> {
        self.raised().ok_or_else(|| self.clone())?.get(context)
    }

    /// The list of the irritants of `(error message irritant …)`, converted.
    pub fn irritants<T: FromScheme>(&self, context: &mut impl Context) -> Result<T, Error> {
        self.payload(context).map(|Irritants(irritants)| irritants)
    }

    /// The error of Rust's that went into Scheme as a [`Raise`](super::Raise), if it is an `E`.
    pub fn downcast_ref<E: error::Error + 'static>(&self) -> Option<&E> {
        self.cause()?.downcast_ref()
    }

    pub(super) fn cause(&self) -> Option<&Cause> {
        self.0.cause.as_ref()
    }
}

struct Irritants<T>(T);

impl<T: FromScheme> FromScheme for Irritants<T> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let error = value.as_error().ok_or_else(|| scope.expected("an error object", value))?;
        scope.convert(error.irritants).map(Irritants)
    }
}

/// By kind, message and place.
impl PartialEq for Error {
    fn eq(&self, other: &Error) -> bool {
        (self.kind(), self.message(), self.place()) == (other.kind(), other.message(), other.place())
    }
}

impl Eq for Error {}

// Nothing in an error changes once it is made.
impl UnwindSafe for Error {}
impl RefUnwindSafe for Error {}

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
