//! Errors that keep what they carry, on their way into Scheme and out again.

use std::error;
use std::fmt;
use std::sync::Arc;

use super::super::heap::Value;
use super::super::machine;
use super::error::Cause;
use super::{Error, ErrorKind, Handle, IntoScheme, Local, Scope};

/// An error to raise in Scheme, from a host procedure, a callback or a reply.
///
/// Any other `Err` leaves only its message. This one keeps its cause, which [`Error::downcast_ref`] gives
/// back if Scheme does not catch it, or raises it again. `?` makes one from any error.
///
/// ```
/// use std::num::ParseIntError;
/// use unshift_runtime::{callback, Instance, Procedure, Raise};
///
/// fn why_not(instance: &mut Instance, map: &Procedure) -> Option<ParseIntError> {
///     let parse = callback(|text: String| -> Result<i64, Raise> { Ok(text.parse()?) });
///     map.call::<()>(instance, (parse, ["x"])).err()?.downcast_ref().cloned()
/// }
/// ```
pub struct Raise(Raised);

type Convert = dyn for<'h> FnOnce(&mut Scope<'_, 'h>) -> Result<Local<'h>, Error> + Send;

enum Raised {
    Error(Error),
    Value(Box<Convert>),
}

impl Raise {
    /// Raises an error object with the message of this error, or with this text.
    pub fn new(cause: impl Into<Box<dyn error::Error + Send + Sync>>) -> Raise {
        Raise(Raised::Error(match cause.into().downcast::<Error>() {
            Ok(ours) if ours.kind() == ErrorKind::Raised => *ours,
            Ok(ours) => Error::caused_by(Arc::new(*ours)),
            Err(other) => Error::caused_by(other.into()),
        }))
    }

    /// Raises the value itself, as `raise` would.
    pub fn value(value: impl IntoScheme + Send + 'static) -> Raise {
        Raise(Raised::Value(Box::new(|scope| value.into_scheme(scope))))
    }
}

impl<E: error::Error + Send + Sync + 'static> From<E> for Raise {
    fn from(cause: E) -> Raise {
        Raise::new(cause)
    }
}

// It has no `Display`, and so stays apart from the errors that have only that.
impl<T: IntoScheme> IntoScheme for Result<T, Raise> {
    #[inline]
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        match self {
            Ok(value) => value.into_scheme(scope),
            Err(Raise(Raised::Error(error))) => Err(error),
            Err(Raise(Raised::Value(convert))) => {
                let Local(value) = convert(scope)?;
                let error = Error::new(ErrorKind::Raised, scope.m.report("uncaught exception:", &[value]));
                Err(error.carrying(Handle::new(value, scope), None))
            }
        }
    }
}

impl fmt::Debug for Raise {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Raised::Error(ref error) => formatter.debug_tuple("Raise").field(error).finish(),
            Raised::Value(_) => formatter.debug_tuple("Raise").finish_non_exhaustive(),
        }
    }
}

impl<'h> Scope<'_, 'h> {
    /// Has the driver raise an error of Rust's, in the context that is in the machine.
    #[cold]
    pub(super) fn schedule_raise(&mut self, error: Error) {
        let raised = error.raised().and_then(|handle| handle.open(self).ok());
        let raised = raised.map_or_else(|| self.error_object(&error), |Local(value)| value);
        self.m.schedule_escape(self.m.roots.failed, &[raised]);
    }

    fn error_object(&mut self, error: &Error) -> Value<'h> {
        let kind = match error.kind() {
            ErrorKind::Conversion => machine::ErrorKind::Type,
            _ => machine::ErrorKind::Other,
        };
        let made = self.m.error_object(kind, &error.to_string(), &[]);
        let object = self.m.or_stop(made);
        if let Some(cause) = error.cause() {
            self.attach(object, cause.clone());
        }
        object
    }

    /// The error, with what the machine has just failed to catch.
    pub(super) fn with_raised(&mut self, error: Error) -> Error {
        let raised = self.m.roots.parked[0];
        let cause = self.attached::<Cause>(raised).cloned();
        error.carrying(Handle::new(raised, self), cause)
    }
}
