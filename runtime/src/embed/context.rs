//! What Scheme is run through: an instance, perhaps with its host, perhaps shared.

use std::fmt;
use std::ops::DerefMut;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::host::Host;
use super::Instance;

/// Something that can run Scheme: a module's `Instance`, the result of its `with`, a [`Shared`] instance,
/// or a mutable reference, a box or a guard that leads to one of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot run Scheme",
    note = "pass `&mut instance`, or `&mut instance.with(&mut host)` if the module has host procedures"
)]
pub trait Context {
    #[doc(hidden)]
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T;
}

impl Context for Instance {
    #[inline]
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T {
        body(self, None)
    }
}

impl<Pointer: DerefMut<Target: Context>> Context for Pointer {
    #[inline]
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T {
        (**self).lend_instance(body)
    }
}

/// An instance that many tasks or threads use. It is locked only while Scheme runs, and never across an
/// `await`, so any number of its coroutines can be [driven](super::Coroutine::drive) at once.
///
/// ```
/// use unshift_runtime::{Coroutine, Error, Instance, Shared};
///
/// async fn doubled(instance: Shared<Instance>, mut task: Coroutine<i64, i64>) -> Result<i64, Error> {
///     task.drive(instance, async |number| 2 * number).await
/// }
/// ```
pub struct Shared<I>(Arc<Mutex<I>>);

impl<I> Shared<I> {
    /// Its clones all lead to this one instance.
    pub fn new(instance: I) -> Shared<I> {
        Shared(Arc::new(Mutex::new(instance)))
    }

    /// Waits for the instance, to call its methods. A host procedure must not ask for its own.
    pub fn lock(&self) -> MutexGuard<'_, I> {
        // A panic leaves an instance usable.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<I> Clone for Shared<I> {
    fn clone(&self) -> Self {
        Shared(self.0.clone())
    }
}

impl<I> fmt::Debug for Shared<I> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Shared").finish_non_exhaustive()
    }
}

impl<I: Context> Context for Shared<I> {
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T {
        self.lock().lend_instance(body)
    }
}

impl<I: Context> Context for &Shared<I> {
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T {
        self.lock().lend_instance(body)
    }
}
