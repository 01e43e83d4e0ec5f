//! The stretch of time in which Rust can touch Scheme's values directly.

use std::sync::Arc;

use super::super::heap::{Machine, OutOfMemory, Value};
use super::handle::Owner;
use super::{Error, FromScheme};

/// Owned Rust data is built and dropped by recursion, so it cannot be as deep as Scheme's.
const MAXIMUM_DEPTH: usize = 256;

/// What a conversion needs of an instance. Pass it on to the conversions that yours is made of;
/// [`FromScheme`] has an example.
pub struct Scope<'a, 'h> {
    pub(super) m: &'a mut Machine<'h>,
    pub(super) owner: &'a Arc<Owner>,
    depth: usize,
    /// The Rust memory that has been asked for. Shared structure is copied each time it is met.
    spent: usize,
}

/// A Scheme value during a conversion. To keep one, convert it to a [`Handle`](super::Handle).
#[derive(Clone, Copy, Debug)]
pub struct Local<'h>(pub(super) Value<'h>);

impl<'h> Scope<'_, 'h> {
    #[inline]
    pub(super) fn with<T>(
        m: &mut Machine<'h>,
        owner: &Arc<Owner>,
        body: impl FnOnce(&mut Scope<'_, 'h>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        owner.release_dropped(m);
        let result = body(&mut Scope { m, owner, depth: 0, spent: 0 });
        m.exhausted.take().map_or(result, |cause| Err(Error::out_of_memory(cause)))
    }

    #[inline]
    pub(super) fn convert<T: FromScheme>(&mut self, value: Value<'h>) -> Result<T, Error> {
        T::from_scheme(Local(value), self)
    }

    /// Converts the parts of a value, which take so many bytes.
    pub(super) fn inside<T>(
        &mut self,
        bytes: usize,
        body: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if self.depth == MAXIMUM_DEPTH {
            let message = format!(
                "the value is circular, or nested over {} deep: take it as a `Handle`",
                MAXIMUM_DEPTH
            );
            return Err(Error::conversion(message));
        }
        self.spend(bytes)?;
        self.depth += 1;
        let result = body(self);
        self.depth -= 1;
        result
    }

    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        self.spent = self.spent.saturating_add(bytes);
        self.m.ensure(self.spent).map_err(Error::out_of_memory)
    }

    #[cold]
    pub(super) fn expected(&self, what: &str, value: Value<'h>) -> Error {
        Error::conversion(self.m.report(&format!("expected {}, got", what), &[value]))
    }
}

#[inline]
pub(super) fn made(object: Result<Value<'_>, OutOfMemory>) -> Result<Local<'_>, Error> {
    object.map(Local).map_err(Error::out_of_memory)
}
