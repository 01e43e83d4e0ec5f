//! A running module.

use std::fmt;
use std::sync::Arc;

use super::super::engine::Native;
use super::super::heap::{Runtime, Value};
use super::super::port::Port;
use super::handle::Owner;
use super::host::Host;
use super::run::{Progress, Run, UNCAUGHT};
use super::{Arguments, Context, Error, FromScheme, Interrupter, Module, Options, Scope};

/// A running Scheme module, with a heap and globals of its own. It can be sent to another thread.
///
/// The `Instance` that is generated for a module dereferences to this one. Dropping it writes out
/// and closes the files that Scheme left open.
///
/// ```
/// use unshift_runtime::{Error, Instance, Procedure};
///
/// fn briefly(instance: &mut Instance, task: &Procedure) -> Result<String, Error> {
///     instance.set_step_limit(Some(100_000));
///     task.call::<()>(instance, ())?;
///     Ok(instance.take_output())
/// }
/// ```
pub struct Instance {
    pub(super) runtime: Runtime,
    pub(super) engine: Native,
    pub(super) owner: Arc<Owner>,
    pub(super) step_limit: u64,
}

impl Instance {
    /// One that has yet to [`start`](Instance::start).
    #[doc(hidden)]
    pub fn load(module: &'static Module, options: Options) -> Result<Instance, Error> {
        let step_limit = options.step_limit.unwrap_or(u64::MAX);
        let runtime = options.runtime().and_then(|mut runtime| {
            runtime.attempt(|m| {
                module.program.load(m)?;
                if !m.roots.failed.is_true() {
                    m.roots.failed = UNCAUGHT.value();
                }
                Ok(())
            })?;
            Ok(runtime)
        });
        let runtime = runtime.map_err(|stop| Error::stopped(&stop, None))?;
        Ok(Instance { runtime, engine: Native::default(), owner: Arc::new(Owner::new(module)), step_limit })
    }

    /// Runs the top-level forms, which share one allowance of steps.
    #[doc(hidden)]
    pub fn start(context: &mut impl Context) -> Result<(), Error> {
        context.lend_instance(|instance, mut host| {
            let step_limit = instance.step_limit;
            for form in instance.owner.module.program.forms {
                instance.runtime.enter(|m| m.schedule(form.value(), &[]));
                instance.complete(host.as_mut().map(|host| &mut **host as _))?;
                instance.step_limit = instance.runtime.state().steps_left;
            }
            instance.step_limit = step_limit;
            Ok(())
        })
    }

    /// Limits each call from now on, and each resumption of a coroutine, to about so many steps. A step is a
    /// call or a turn of a loop, or a word that either allocates; a primitive such as `expt` is one step
    /// whatever it costs.
    pub fn set_step_limit(&mut self, steps: Option<u64>) {
        self.step_limit = steps.unwrap_or(u64::MAX);
    }

    /// Something by which another thread can stop this instance's Scheme.
    pub fn interrupter(&mut self) -> Interrupter {
        Interrupter(self.runtime.state().interrupt.clone())
    }

    /// What Scheme has printed since this was last called, under [`Options::capture_output`].
    /// Otherwise it is empty.
    pub fn take_output(&mut self) -> String {
        String::from_utf8_lossy(&self.runtime.state().ports.take_captured(Port::STANDARD_OUTPUT)).into_owned()
    }

    /// Frees all that nothing refers to, now, and drops the [`Opaque`](super::Opaque) values and the closures
    /// among it. That happens by itself as Scheme allocates.
    pub fn collect_garbage(&mut self) -> Result<(), Error> {
        let owner = &self.owner;
        self.runtime.enter(|m| {
            owner.release_dropped(m);
            m.forget_context();
            m.charge(usize::MAX);
        });
        self.runtime.tidy().map_err(|stop| Error::stopped(&stop, None))
    }

    #[inline]
    pub(super) fn call<R: FromScheme>(
        &mut self,
        host: Host,
        procedure: impl for<'h> FnOnce(&mut Scope<'_, 'h>) -> Result<Value<'h>, Error>,
        arguments: impl Arguments,
    ) -> Result<R, Error> {
        self.check_host(&host)?;
        self.scoped(|scope| scope.schedule_call(procedure, arguments))?;
        self.complete(host)?;
        self.answer()
    }

    /// Runs what is scheduled to its end.
    #[inline]
    pub(super) fn complete(&mut self, host: Host) -> Result<(), Error> {
        let mut run = Run { host, steps: self.step_limit, is_coroutine: false, unwinding: None };
        match self.run(&mut run)? {
            Progress::Answered => Ok(()),
            Progress::Unwound | Progress::Suspended => run.unwinding.map_or(Ok(()), Err),
            Progress::Paused(pause) => {
                let error = run.unwinding.unwrap_or_else(|| self.error(&pause.into()));
                self.runtime.abandon(pause.into());
                Err(error)
            }
        }
    }

    #[inline]
    pub(super) fn answer<R: FromScheme>(&mut self) -> Result<R, Error> {
        self.scoped(|scope| scope.convert(scope.m.roots.parked[0]))
    }

    #[inline]
    pub(super) fn scoped<T>(
        &mut self,
        body: impl for<'h> FnOnce(&mut Scope<'_, 'h>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let owner = &self.owner;
        let result = self.runtime.enter(|m| Scope::with(m, owner, body));
        if result.is_err() {
            self.reclaim();
        }
        result
    }

    /// Frees what a conversion has left behind, which may have filled the heap.
    #[cold]
    pub(super) fn reclaim(&mut self) {
        if self.runtime.is_collection_due() {
            // If this fails too, the next collection says so.
            let _ = self.runtime.collect();
        }
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // There is nobody left to tell of a failure.
        let _ = self.runtime.state().flush();
    }
}

impl fmt::Debug for Instance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Instance").finish_non_exhaustive()
    }
}
