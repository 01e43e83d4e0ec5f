//! Rust values that Scheme holds. Each is in the machine's table, for as long as some object lives.

use std::any::{self, Any};
use std::ops::Deref;
use std::sync::Arc;

use super::super::heap::{Resource, Value};
use super::scope::made;
use super::{Error, FromScheme, IntoScheme, Local, Scope};

/// What the collector is told that a value keeps alive beyond its own size, which nobody knows.
const UNSEEN_BYTES: usize = 256;

/// A Rust value that travels through Scheme as it is. Scheme can only store it and pass it back.
///
/// Its clones share it, as those of an `Arc` do. It is dropped when Rust has none left and the collector
/// finds that Scheme has none; [`Instance::collect_garbage`](super::Instance::collect_garbage) looks at once.
///
/// ```
/// use std::path::PathBuf;
/// use unshift_runtime::{Error, Instance, Opaque, Procedure};
///
/// fn pick(instance: &mut Instance, choose: &Procedure, paths: Vec<PathBuf>) -> Result<PathBuf, Error> {
///     let paths: Vec<_> = paths.into_iter().map(Opaque::new).collect();
///     let chosen: Opaque<PathBuf> = choose.call(instance, (paths,))?;
///     Ok(chosen.to_path_buf())
/// }
/// ```
#[derive(Debug)]
pub struct Opaque<T>(pub Arc<T>);

impl<T> Opaque<T> {
    /// To change the value while Scheme has it, put a `Mutex` or an atomic in it.
    pub fn new(value: T) -> Opaque<T> {
        Opaque(Arc::new(value))
    }
}

impl<T> Clone for Opaque<T> {
    fn clone(&self) -> Self {
        Opaque(self.0.clone())
    }
}

impl<T> Deref for Opaque<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Any + Send + Sync> IntoScheme for Opaque<T> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        scope.m.charge(size_of::<T>());
        scope.opaque(self)
    }
}

impl<T: Any + Send + Sync> FromScheme for Opaque<T> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let found = value.as_resource(Resource::Opaque).and_then(|index| scope.held::<Self>(index));
        found
            .cloned()
            .ok_or_else(|| scope.expected(format_args!("an opaque `{}`", any::type_name::<T>()), value))
    }
}

impl<'h> Scope<'_, 'h> {
    /// A new object that stands for the value.
    pub(super) fn opaque(&mut self, value: impl Any + Send) -> Result<Local<'h>, Error> {
        let index = self.hold(value);
        made(self.m.resource(Resource::Opaque, index)).inspect_err(|_| self.m.state.held.remove(index))
    }

    /// Keeps the value beside an object that Scheme can look into.
    pub(super) fn attach(&mut self, object: Value<'h>, value: impl Any + Send) {
        let index = self.hold(value);
        self.m.attach(object, Resource::Opaque, index);
    }

    pub(super) fn attached<T: Any>(&self, object: Value<'h>) -> Option<&T> {
        self.held(self.m.attached(object, Resource::Opaque)?)
    }

    fn hold(&mut self, value: impl Any + Send) -> usize {
        self.m.charge(UNSEEN_BYTES);
        self.m.state.held.insert(Box::new(value))
    }

    fn held<T: Any>(&self, index: usize) -> Option<&T> {
        self.m.state.held.get(index)?.downcast_ref()
    }
}
