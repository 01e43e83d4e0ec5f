//! A running module, and the one way of calling into it.

use std::fmt;
use std::sync::Arc;

use super::super::engine::{Native, Program};
use super::super::heap::{Runtime, Value};
use super::super::machine::{Settings, Stop};
use super::super::port::Port;
use super::handle::Owner;
use super::options::Destination;
use super::{Arguments, Error, FromScheme, Options, Scope};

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
    runtime: Runtime,
    engine: Native,
    program: &'static Program,
    /// The global that applies a procedure to a list, as a top-level form.
    apply: usize,
    owner: Arc<Owner>,
    step_limit: u64,
}

/// What a generated method knows of its export.
#[doc(hidden)]
pub struct Export {
    pub global: usize,
    /// Of its definition; empty for one that is built in.
    pub place: &'static str,
}

impl Instance {
    #[doc(hidden)]
    pub fn start(program: &'static Program, apply: usize, options: Options) -> Result<Instance, Error> {
        let defaults = Settings::default();
        let heap_limit =
            options.heap_limit.map_or(defaults.heap_limit, |bytes| bytes.min(isize::MAX as usize));
        let stress = Settings::from_environment().is_ok_and(|settings| settings.stress);
        let mut runtime =
            Runtime::new(Settings { heap_limit, stress }).map_err(|stop| Error::stopped(&stop, None))?;
        let ports = &mut runtime.state().ports;
        if let Some(reader) = options.input {
            ports.inputs[Port::STANDARD_INPUT].redirect(reader);
        }
        match options.output {
            Destination::Inherited => {}
            Destination::Writer(writer) => ports.outputs[Port::STANDARD_OUTPUT].redirect(writer),
            Destination::Captured => ports.capture(Port::STANDARD_OUTPUT),
        }
        if let Some(writer) = options.error_output {
            ports.outputs[Port::STANDARD_ERROR].redirect(writer);
        }
        let step_limit = options.step_limit.unwrap_or(u64::MAX);
        let mut instance = Instance {
            runtime,
            engine: Native::default(),
            program,
            apply,
            owner: Arc::default(),
            step_limit,
        };
        instance.run(|runtime, engine| program.start(runtime, engine))?;
        Ok(instance)
    }

    /// Limits each call from now on to about so many steps. A step is a call or a turn of a loop,
    /// or a word that either allocates; a primitive such as `expt` is one step whatever it costs.
    pub fn set_step_limit(&mut self, steps: Option<u64>) {
        self.step_limit = steps.unwrap_or(u64::MAX);
    }

    /// What Scheme has printed since this was last called, under [`Options::capture_output`].
    /// Otherwise it is empty.
    pub fn take_output(&mut self) -> String {
        String::from_utf8_lossy(&self.runtime.state().ports.take_captured(Port::STANDARD_OUTPUT)).into_owned()
    }

    #[doc(hidden)]
    pub fn read_export<R: FromScheme>(&mut self, export: &Export) -> Result<R, Error> {
        let value = self.scoped(|scope| scope.convert(scope.m.roots.globals.get(export.global)));
        value.map_err(|error| error.or_at(export.place))
    }

    #[doc(hidden)]
    #[inline]
    pub fn call_export<R: FromScheme>(
        &mut self,
        export: &Export,
        arguments: impl Arguments,
    ) -> Result<R, Error> {
        let result = self.call(|scope| Ok(scope.m.roots.globals.get(export.global)), arguments);
        result.map_err(|error| error.or_at(export.place))
    }

    #[inline]
    pub(super) fn call<R: FromScheme>(
        &mut self,
        procedure: impl for<'h> FnOnce(&mut Scope<'_, 'h>) -> Result<Value<'h>, Error>,
        arguments: impl Arguments,
    ) -> Result<R, Error> {
        let apply = self.apply;
        self.scoped(|scope| {
            let call = [procedure(scope)?, arguments.into_scheme(scope)?.0];
            scope.m.schedule(scope.m.roots.globals.get(apply), &call);
            Ok(())
        })?;
        self.drive()?;
        self.scoped(|scope| scope.convert(scope.m.roots.parked[0]))
    }

    fn drive(&mut self) -> Result<(), Error> {
        self.run(|runtime, engine| runtime.drive(engine))
    }

    #[inline]
    fn scoped<T>(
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
    fn reclaim(&mut self) {
        if self.runtime.is_collection_due() {
            // If this fails too, the next collection says so.
            let _ = self.runtime.collect();
        }
    }

    /// Runs Scheme with a fresh allowance of steps, and then shows what it has printed.
    #[inline]
    fn run(&mut self, body: impl FnOnce(&mut Runtime, &mut Native) -> Result<(), Stop>) -> Result<(), Error> {
        let state = self.runtime.state();
        (state.site, state.steps_left) = (0, self.step_limit);
        let outcome = body(&mut self.runtime, &mut self.engine);
        let standard = &self.runtime.state().ports.outputs[..=Port::STANDARD_ERROR];
        if outcome.is_ok() && standard.iter().all(|output| output.buffer.is_empty()) {
            return Ok(());
        }
        self.conclude(outcome)
    }

    #[cold]
    fn conclude(&mut self, outcome: Result<(), Stop>) -> Result<(), Error> {
        let state = self.runtime.state();
        let flushed = state.ports.flush(Port::STANDARD_ERROR).map_err(Stop::from);
        outcome.and(flushed).map_err(|stop| {
            let site = if let Stop::Uncaught { site, .. } = stop { site } else { state.site };
            Error::stopped(&stop, self.program.place(site))
        })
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
