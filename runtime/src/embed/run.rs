//! The one loop in which an instance runs Scheme: it serves requests, and cleans up after an error.

use super::super::backtrace::Unwind;
use super::super::heap::{Arity, Closed, Code, Cursor, Frame, Machine, Value};
use super::super::machine::{Request, Status, Stop};
use super::super::port::Port;
use super::super::primitives::code;
use super::host::Host;
use super::module::Hook;
use super::{callback, Error, ErrorKind, Instance, Local, Scope};

/// How far the Scheme that was scheduled has got.
pub(super) enum Progress {
    /// Its answer is `parked[0]`.
    Answered,
    /// Its request is in the machine.
    Suspended,
    /// The after thunks have run, and nothing is left of it.
    Unwound,
    /// A limit or an interrupt has stopped it, and it could go on.
    Paused(Pause),
}

#[derive(Clone, Copy)]
pub(super) enum Pause {
    StepLimit,
    Interrupted,
}

impl From<Pause> for Stop {
    fn from(pause: Pause) -> Stop {
        match pause {
            Pause::StepLimit => Stop::StepLimit,
            Pause::Interrupted => Stop::Interrupted,
        }
    }
}

/// One stretch of running.
pub(super) struct Run<'a> {
    pub host: Host<'a>,
    pub steps: u64,
    pub is_coroutine: bool,
    /// The uncaught error for which after thunks are running.
    pub unwinding: Option<Error>,
}

impl Instance {
    /// Refuses to run a module that has host procedures, if there is no host.
    #[inline]
    pub(super) fn check_host(&self, host: &Host) -> Result<(), Error> {
        match (host, self.owner.module.hosts) {
            (None, names @ [_, ..]) => Err(missing_host(names)),
            _ => Ok(()),
        }
    }

    /// Runs what is scheduled, and then shows what it has printed.
    #[inline]
    pub(super) fn run(&mut self, run: &mut Run) -> Result<Progress, Error> {
        self.runtime.state().steps_left = run.steps;
        let progress = loop {
            match self.runtime.proceed(&mut self.engine) {
                Ok(()) if matches!(self.runtime.state().status, Status::Answered) => {
                    break Ok(Progress::Answered)
                }
                Ok(()) => {
                    if let Some(progress) = self.serve(run) {
                        break Ok(progress);
                    }
                }
                Err(stop) => {
                    if let Some(end) = self.stopped(stop, run) {
                        break end;
                    }
                }
            }
        };
        if self.runtime.enter(|m| has_output(m)) {
            return self.flush(progress);
        }
        progress
    }

    /// Does what Scheme asks, and gives `None` if it is to go on.
    #[inline(always)]
    fn serve(&mut self, run: &mut Run) -> Option<Progress> {
        let owner = &self.owner;
        self.runtime.enter(|m| {
            let (request, argument, continuation) = m.request();
            let reply = match request {
                Request::Suspend if run.is_coroutine => return Some(Progress::Suspended),
                Request::Unwound => return Some(Progress::Unwound),
                Request::Suspend => Err(cannot_suspend("this call was not started as a coroutine")),
                Request::Host(number) => Scope::with(m, owner, |scope| {
                    show_output(scope.m)?;
                    let host = run.host.as_mut().ok_or_else(|| missing_host(owner.module.hosts))?;
                    host(number, Local(argument), scope)
                }),
                Request::Callback(index) => Scope::with(m, owner, |scope| {
                    show_output(scope.m)?;
                    callback::call(index, argument, scope)
                }),
            };
            match reply {
                Ok(Local(value)) => m.schedule_return(continuation, value),
                Err(error) => {
                    Scope::new(m, owner).schedule_raise(error);
                    m.unwind(continuation, Unwind::Call)
                }
            }
            None
        })
    }

    /// Gives `None` if after thunks are to run.
    #[cold]
    fn stopped(&mut self, stop: Stop, run: &mut Run) -> Option<Result<Progress, Error>> {
        match stop {
            Stop::StepLimit => return Some(Ok(Progress::Paused(Pause::StepLimit))),
            Stop::Interrupted => return Some(Ok(Progress::Paused(Pause::Interrupted))),
            _ => {}
        }
        let program = self.owner.module.program;
        let stop = self.runtime.traced(stop, || program.positions);
        let mut error = self.error(&stop).with_backtrace(stop.backtrace(&|site| program.place(site)));
        if let Stop::Uncaught { .. } = stop {
            let owner = &self.owner;
            error = self.runtime.enter(|m| Scope::new(m, owner).with_raised(error));
            if self.schedule_unwind() {
                run.unwinding.get_or_insert(error);
                return None;
            }
        }
        self.runtime.abandon(stop);
        Some(Err(run.unwinding.take().unwrap_or(error)))
    }

    /// Has the context that is in the machine run its after thunks, if the module can have any.
    pub(super) fn schedule_unwind(&mut self) -> bool {
        let owner = &self.owner;
        self.runtime.enter(|m| {
            let unwind = Scope::new(m, owner).hook(Hook::Unwind);
            unwind.map(|unwind| m.schedule_escape(unwind, &[])).is_some()
        })
    }

    #[cold]
    pub(super) fn error(&mut self, stop: &Stop) -> Error {
        let site = if let Stop::Uncaught { site, .. } = *stop { site } else { self.runtime.state().site };
        Error::stopped(stop, self.owner.module.program.place(site))
    }

    #[cold]
    fn flush(&mut self, progress: Result<Progress, Error>) -> Result<Progress, Error> {
        let flushed = self.runtime.state().ports.flush(Port::STANDARD_ERROR);
        progress.and_then(|progress| flushed.map(|()| progress).map_err(|cause| self.error(&cause.into())))
    }
}

#[inline(always)]
fn has_output(m: &Machine) -> bool {
    m.state.ports.outputs[..=Port::STANDARD_ERROR].iter().any(|output| !output.buffer.is_empty())
}

/// What Scheme has printed comes before what Rust prints.
#[inline(always)]
fn show_output(m: &mut Machine) -> Result<(), Error> {
    #[cold]
    fn flush(m: &mut Machine) -> Result<(), Error> {
        m.state.ports.flush(Port::STANDARD_ERROR).map_err(|cause| Error::stopped(&cause.into(), None))
    }
    if has_output(m) {
        flush(m)?;
    }
    Ok(())
}

#[cold]
pub(super) fn cannot_suspend(cause: &str) -> Error {
    Error::new(ErrorKind::Raised, format!("suspend: {}", cause))
}

#[cold]
fn missing_host(names: &[&str]) -> Error {
    let message = format!("nothing supplies `{}`: run the module through `with`", names.join("`, `"));
    Error::new(ErrorKind::MissingHost, message)
}

/// The `%failed` of a module that cannot catch an error. So each failure has its error object.
pub(super) static UNCAUGHT: Closed = Closed::new(&UNCAUGHT_CODE);
static UNCAUGHT_CODE: Code<0> = Code::procedure(uncaught, "raise", Arity::Exactly(1));

fn uncaught<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    _: Frame<'h, 0>,
    c: Value<'h>,
    x: Value<'h>,
    _: Value<'h>,
) {
    m.hand_back(at);
    m.primitive(&code::Uncaught, &[x], 0);
    m.unwind(c, Unwind::Call)
}
