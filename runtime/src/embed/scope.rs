//! The stretch of time in which Rust can touch Scheme's values directly.

use std::collections::HashMap;
use std::fmt::Display;
use std::sync::Arc;

use super::super::heap::{stack_left, Machine, OutOfMemory, Value};
use super::handle::Owner;
use super::{Arguments, Error, FromScheme};

/// So many levels need no look at the stack.
const SHALLOW: usize = 256;
/// What deeper ones may take of it, where its size cannot be found, and where it has no bound.
const LIKELY_STACK: usize = 384 << 10;
const MOST_STACK: usize = 1 << 30;

/// What a conversion needs of an instance. Pass it on to the conversions that yours is made of;
/// [`FromScheme`] has an example.
pub struct Scope<'a, 'h> {
    pub(super) m: &'a mut Machine<'h>,
    pub(super) owner: &'a Arc<Owner>,
    depth: usize,
    /// The Rust memory that has been asked for. Shared structure is copied each time it is met.
    spent: usize,
    seldom: Option<Box<Seldom<'h>>>,
}

/// What only a conversion that is deep, or has to try again, needs.
#[derive(Default)]
struct Seldom<'h> {
    /// The address that the stack must stay above.
    stack_floor: Option<usize>,
    /// A value that the conversion is inside, and its depth. By Brent's method, a cycle comes back to it.
    noted: Option<(Value<'h>, usize)>,
    /// By the value, and the address of the function that could not convert it.
    failures: HashMap<(Value<'h>, usize), Error>,
}

/// A Scheme value during a conversion. To keep one, convert it to a [`Handle`](super::Handle).
#[derive(Clone, Copy, Debug)]
pub struct Local<'h>(pub(super) Value<'h>);

impl<'a, 'h> Scope<'a, 'h> {
    /// For work whose failure to allocate the driver will notice.
    #[inline]
    pub(super) fn new(m: &'a mut Machine<'h>, owner: &'a Arc<Owner>) -> Self {
        Scope { m, owner, depth: 0, spent: 0, seldom: None }
    }

    #[inline]
    pub(super) fn with<T>(
        m: &mut Machine<'h>,
        owner: &Arc<Owner>,
        body: impl FnOnce(&mut Scope<'_, 'h>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        owner.release_dropped(m);
        let result = body(&mut Scope::new(m, owner));
        m.exhausted.take().map_or(result, |cause| Err(Error::out_of_memory(cause)))
    }

    /// Has the driver apply a procedure, as a top-level form.
    #[inline]
    pub(super) fn schedule_call(
        &mut self,
        procedure: impl FnOnce(&mut Self) -> Result<Value<'h>, Error>,
        arguments: impl Arguments,
    ) -> Result<(), Error> {
        let call = [procedure(self)?, arguments.into_scheme(self)?.0];
        self.m.schedule(self.global(self.owner.module.apply), &call);
        self.m.state.site = 0;
        Ok(())
    }

    #[inline]
    pub(super) fn convert<T: FromScheme>(&mut self, value: Value<'h>) -> Result<T, Error> {
        T::from_scheme(Local(value), self)
    }

    /// The same, where another reading is tried after a failure. Each fails only once, or a fault deep in
    /// a tree would be met again for every choice above it.
    #[inline]
    pub(super) fn attempt<T: FromScheme>(&mut self, value: Value<'h>) -> Result<T, Error> {
        let key = (value, T::from_scheme as fn(Local<'h>, &mut Scope<'_, 'h>) -> _ as usize);
        if let Some(error) = self.seldom.as_ref().and_then(|seldom| seldom.failures.get(&key)) {
            return Err(error.clone());
        }
        self.convert(value).inspect_err(|error| self.remember(key, error))
    }

    #[cold]
    fn remember(&mut self, key: (Value<'h>, usize), error: &Error) {
        self.seldom.get_or_insert_default().failures.insert(key, error.clone());
    }

    /// Converts the parts of a value, which take so many bytes. On the way into Scheme there is no value yet.
    #[inline]
    pub(super) fn inside<T, E: From<Error>>(
        &mut self,
        value: Value<'h>,
        bytes: usize,
        body: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<T, E> {
        self.spend(bytes)?;
        let noted = if self.depth < SHALLOW { None } else { self.descend(value)? };
        self.depth += 1;
        let result = body(self);
        self.depth -= 1;
        if let Some(seldom) = &mut self.seldom {
            seldom.noted = noted;
        }
        result
    }

    /// Refuses a cycle, and data too deep for the stack, by which Rust builds and drops it. Gives what was noted.
    #[cold]
    fn descend(&mut self, value: Value<'h>) -> Result<Option<(Value<'h>, usize)>, Error> {
        let (here, seldom) = (&raw const value as usize, self.seldom.get_or_insert_default());
        let usable = || stack_left().map_or(LIKELY_STACK, |left| left.min(MOST_STACK) / 4 * 3);
        let (floor, noted) =
            (*seldom.stack_floor.get_or_insert_with(|| here.saturating_sub(usable())), seldom.noted);
        let is_object = value.immediate_bits().is_none();
        if is_object && noted.is_some_and(|(noted, _)| noted == value) {
            return Err(Error::conversion("the value is circular: take it as a `Handle`"));
        }
        if here < floor {
            return Err(Error::conversion(format!(
                "the value is nested over {} deep, which is all that this thread's stack holds: \
                 take it as a `Handle`, or use a larger stack",
                self.depth
            )));
        }
        if is_object && noted.is_none_or(|(_, depth)| self.depth >= 2 * depth) {
            seldom.noted = Some((value, self.depth));
        }
        Ok(noted)
    }

    #[inline]
    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        self.spent = self.spent.saturating_add(bytes);
        self.m.ensure(self.spent).map_err(Error::out_of_memory)
    }

    pub(super) fn symbol(&mut self, name: &str) -> Value<'h> {
        Value::symbol(self.m.state.symbols.intern(name))
    }

    #[cold]
    pub(super) fn expected(&self, what: impl Display, value: Value<'h>) -> Error {
        Error::conversion(self.m.report(&format!("expected {}, got", what), &[value]))
    }
}

#[inline]
pub(super) fn made(object: Result<Value<'_>, OutOfMemory>) -> Result<Local<'_>, Error> {
    object.map(Local).map_err(Error::out_of_memory)
}
