//! Values that Rust keeps across calls and collections.

use std::fmt;
use std::iter;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use super::super::heap::{Machine, Root, Value};
use super::{Arguments, Context, Coroutine, Error, ErrorKind, FromScheme, IntoScheme, Local, Module, Scope};

/// An instance's identity, and where its handles say that they were dropped, from any thread.
pub struct Owner {
    pub module: &'static Module,
    dropped: Mutex<Vec<Root>>,
    any_dropped: AtomicBool,
}

impl Owner {
    pub fn new(module: &'static Module) -> Owner {
        Owner { module, dropped: Mutex::default(), any_dropped: AtomicBool::default() }
    }

    #[inline]
    pub fn release_dropped(&self, m: &mut Machine) {
        if self.any_dropped.load(Ordering::Relaxed) {
            self.release(m);
        }
    }

    #[cold]
    fn release(&self, m: &mut Machine) {
        let mut dropped = self.dropped.lock().unwrap_or_else(PoisonError::into_inner);
        self.any_dropped.store(false, Ordering::Relaxed);
        dropped.drain(..).for_each(|root| m.roots.release(root));
    }
}

struct Kept {
    root: Root,
    owner: Arc<Owner>,
}

impl Drop for Kept {
    fn drop(&mut self) {
        let mut dropped = self.owner.dropped.lock().unwrap_or_else(PoisonError::into_inner);
        dropped.push(self.root);
        self.owner.any_dropped.store(true, Ordering::Relaxed);
    }
}

/// Any Scheme value, left where it is: a record, say, to pass back later.
///
/// The value lives as long as a clone of its handle does. Passing it to another instance is an
/// [`ErrorKind::WrongInstance`]. Two handles are equal if one is a clone of the other.
///
/// ```
/// use unshift_runtime::{Error, Handle, Instance, Procedure};
///
/// fn size_of_new(instance: &mut Instance, make: &Procedure, size: &Procedure) -> Result<usize, Error> {
///     let queue: Handle = make.call(instance, ())?;
///     size.call(instance, (&queue,))
/// }
/// ```
#[derive(Clone)]
pub struct Handle(Arc<Kept>);

impl PartialEq for Handle {
    fn eq(&self, other: &Handle) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Handle {}

impl fmt::Debug for Handle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Handle").finish_non_exhaustive()
    }
}

impl Handle {
    pub(super) fn new<'h>(value: Value<'h>, scope: &mut Scope<'_, 'h>) -> Handle {
        Handle(Arc::new(Kept { root: scope.m.roots.keep(value), owner: scope.owner.clone() }))
    }

    /// Converts the value, as it is now.
    pub fn get<T: FromScheme>(&self, context: &mut impl Context) -> Result<T, Error> {
        context.lend_instance(|instance, _| instance.scoped(|scope| T::from_scheme(self.open(scope)?, scope)))
    }

    /// Whether it has no clone.
    #[inline]
    pub(super) fn is_alone(&self) -> bool {
        Arc::strong_count(&self.0) == 1
    }

    /// Has it stand for another value of the same machine.
    #[inline]
    pub(super) fn replace<'h>(&self, value: Value<'h>, m: &mut Machine<'h>) {
        m.roots.replace(self.0.root, value);
    }

    #[inline]
    pub(super) fn open<'h>(&self, scope: &Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        if !Arc::ptr_eq(&self.0.owner, scope.owner) {
            return Err(Error::new(
                ErrorKind::WrongInstance,
                "this handle belongs to another instance".into(),
            ));
        }
        Ok(Local(scope.m.roots.kept(self.0.root)))
    }
}

impl FromScheme for Handle {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        Ok(Handle::new(value.0, scope))
    }
}

impl IntoScheme for Handle {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.open(scope)
    }
}

/// A [`Handle`] on a procedure or a captured continuation. It can be called any number of times.
///
/// ```
/// use unshift_runtime::{Error, Instance, Procedure};
///
/// fn both_ways(instance: &mut Instance, continuation: &Procedure) -> Result<[String; 2], Error> {
///     Ok([continuation.call(instance, (true,))?, continuation.call(instance, (false,))?])
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Procedure(Handle);

impl Procedure {
    /// Calls it as a top-level form, inside a `prompt` of its own.
    pub fn call<R: FromScheme>(
        &self,
        context: &mut impl Context,
        arguments: impl Arguments,
    ) -> Result<R, Error> {
        context
            .lend_instance(|instance, host| instance.call(host, |scope| Ok(self.0.open(scope)?.0), arguments))
    }

    /// Makes the call a coroutine, which starts when it is first resumed.
    pub fn spawn<Y, R>(
        &self,
        context: &mut impl Context,
        arguments: impl Arguments,
    ) -> Result<Coroutine<Y, R>, Error> {
        Coroutine::new(context, |scope| Ok(self.0.open(scope)?.0), arguments)
    }

    /// The items of a generator: calls it with no arguments until it gives the end-of-file object.
    /// An error is the last item.
    pub fn iterate<'a, T: FromScheme>(
        &self,
        context: &'a mut impl Context,
    ) -> impl Iterator<Item = Result<T, Error>> + 'a {
        let mut generator = Some(self.clone());
        iter::from_fn(move || {
            let item = generator.as_ref()?.call(context, ()).map(|Item(item)| item).transpose();
            generator.take_if(|_| !matches!(item, Some(Ok(_))));
            item
        })
    }
}

/// Unlike `Option`, it lets `#f` be an item.
struct Item<T>(Option<T>);

impl<T: FromScheme> FromScheme for Item<T> {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        (value.0 != Value::END_OF_FILE).then(|| T::from_scheme(value, scope)).transpose().map(Item)
    }
}

impl FromScheme for Procedure {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        if !value.0.is_procedure() {
            return Err(scope.expected("a procedure", value.0));
        }
        Handle::from_scheme(value, scope).map(Procedure)
    }
}

impl IntoScheme for Procedure {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.0.open(scope)
    }
}
