//! Coroutines. In CPS the machine's registers are the whole of a computation, and frames never change.
//! So a coroutine is a copy of those registers, and a clone shares that copy.

use std::fmt;
use std::iter;
use std::marker::PhantomData;

use super::super::heap::{Entry, Kind, Slots, Value};
use super::super::machine::Status;
use super::host::Host;
use super::run::{cannot_suspend, Pause, Progress, Run};
use super::scope::made;
use super::{
    Arguments, Context, Datum, Error, ErrorKind, FromScheme, Handle, Instance, IntoScheme, Local, Scope,
};

/// A call of a Scheme procedure that can wait. Each `(suspend value)` gives Rust a `Y`, and its end an `R`.
///
/// An export's `spawn_` method and [`Procedure::spawn`](super::Procedure::spawn) make one. A clone costs
/// next to nothing, and is a second future of the same past: the two share what `set!` and the like change.
/// Dropping one runs no Scheme; [`cancel`](Coroutine::cancel) runs its after thunks.
///
/// ```
/// use unshift_runtime::{Coroutine, Error, Instance, Step};
///
/// /// The results of answering each question both ways.
/// fn explore(m: &mut Instance, mut quiz: Coroutine<String, i64>, reply: bool) -> Result<Vec<i64>, Error> {
///     Ok(match quiz.resume(m, reply)? {
///         Step::Suspended(_question) => [explore(m, quiz.clone(), true)?, explore(m, quiz, false)?].concat(),
///         Step::Done(score) => vec![score],
///     })
/// }
/// ```
#[must_use = "a coroutine does nothing until it is resumed"]
pub struct Coroutine<Y = Datum, R = Datum> {
    /// A vector of `mc`, `lc` and the site. Then come the continuation and the request, if it waits for a
    /// reply; or else the parked values and the arguments. `None` once it has finished.
    registers: Option<Handle>,
    seldom: Option<Box<Seldom>>,
    types: PhantomData<fn() -> (Y, R)>,
}

/// What a coroutine that simply waits has no need of.
#[derive(Clone)]
struct Seldom {
    /// The function at whose start it was paused.
    paused: Option<Entry>,
    unwinding: Option<Error>,
}

/// How many of the registers every coroutine has, and how many one has that waits.
const CONTEXT: usize = 3;
const WAITING: usize = CONTEXT + 2;

/// A handler can catch the failure of an after thunk, and so bring a cancelled coroutine back to life. It is
/// cancelled again each time that it suspends, but not for ever.
const MOST_SUSPENSIONS: usize = 1000;

/// Where a [`Coroutine`] has got to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<Y, R> {
    /// It has called `suspend` on this, and waits for a reply.
    Suspended(Y),
    /// It has returned this.
    Done(R),
}

impl<Y, R> Coroutine<Y, R> {
    pub(super) fn new(
        context: &mut impl Context,
        procedure: impl for<'h> FnOnce(&mut Scope<'_, 'h>) -> Result<Value<'h>, Error>,
        arguments: impl Arguments,
    ) -> Result<Self, Error> {
        let registers = context.lend_instance(|instance, _| {
            // Nothing runs here, so nothing else would collect while many are made.
            instance.reclaim();
            instance.scoped(|scope| {
                scope.m.forget_context();
                scope.schedule_call(procedure, arguments)?;
                Ok(Handle::new(save_running(scope)?, scope))
            })
        })?;
        Ok(Coroutine { registers: Some(registers), seldom: None, types: PhantomData })
    }

    /// Whether it has returned, failed or been cancelled.
    pub fn is_finished(&self) -> bool {
        self.registers.is_none()
    }

    /// Ends it, after running the after thunks of each `dynamic-wind` that it is inside. If one fails or
    /// suspends, that is the error, and the others still run. A coroutine that has finished is left as it is.
    pub fn cancel(&mut self, context: &mut impl Context) -> Result<(), Error> {
        if self.is_finished() {
            return Ok(());
        }
        context.lend_instance(|instance, host| {
            instance.check_host(&host)?;
            instance.scoped(|scope| self.open(scope).map(|registers| restore_context(registers, scope)))?;
            (self.registers, self.seldom) = (None, None);
            let mut run = Run { host, steps: instance.step_limit, is_coroutine: true, unwinding: None };
            for _ in 0..MOST_SUSPENSIONS {
                if !instance.schedule_unwind() {
                    break;
                }
                match instance.run(&mut run)? {
                    Progress::Answered | Progress::Unwound => break,
                    Progress::Paused(pause) => return Err(instance.error(&pause.into())),
                    Progress::Suspended => run.steps = instance.runtime.state().steps_left,
                }
                run.unwinding.get_or_insert_with(|| cannot_suspend("the coroutine is being cancelled"));
            }
            run.unwinding.map_or(Ok(()), Err)
        })
    }

    #[inline]
    fn open<'h>(&self, scope: &Scope<'_, 'h>) -> Result<Slots<'h>, Error> {
        let registers = self.registers.as_ref().map(|registers| registers.open(scope)).transpose()?;
        registers.and_then(|Local(registers)| registers.as_vector()).ok_or_else(finished)
    }

    /// Puts it in the machine, ready to go on. After an error it is as it was.
    #[inline]
    fn restore(&self, reply: impl IntoScheme, scope: &mut Scope) -> Result<(), Error> {
        let registers = self.open(scope)?;
        let reply = reply.into_scheme(scope);
        restore_context(registers, scope);
        let at = |index| registers.get(CONTEXT + index).unwrap_or(Value::NONE);
        match reply {
            Err(error) if error.kind() == ErrorKind::Raised => scope.schedule_raise(error),
            Err(error) => return Err(error),
            Ok(Local(reply)) if registers.len() == WAITING => scope.m.schedule_return(at(0), reply),
            Ok(_) => {
                let (m, paused) = (&mut *scope.m, self.seldom.as_ref().and_then(|seldom| seldom.paused));
                m.roots.parked = [0, 1, 2, 3].map(at);
                let arguments = registers.iter().skip(CONTEXT + m.roots.parked.len());
                m.state.count = arguments.len();
                arguments.enumerate().for_each(|(index, argument)| m.roots.arguments.set(index, argument));
                (m.state.paused, m.state.status) =
                    (paused, paused.map_or(Status::Calling, |_| Status::Paused));
            }
        }
        Ok(())
    }
}

impl<Y: FromScheme, R: FromScheme> Coroutine<Y, R> {
    /// Runs it until it suspends or returns. The reply is the value of the `suspend` that waits, and is
    /// dropped if none does, as at the start. An `Err` is raised in the coroutine.
    ///
    /// An error ends the coroutine, with these exceptions. After the step limit or an interrupt it can go
    /// on from where it was. After a reply or a request that does not convert, it waits for a reply.
    #[inline]
    pub fn resume(
        &mut self,
        context: &mut impl Context,
        reply: impl IntoScheme,
    ) -> Result<Step<Y, R>, Error> {
        context.lend_instance(|instance, host| {
            self.advance(instance, host, reply, u64::MAX)?.map_err(|pause| instance.error(&pause.into()))
        })
    }

    /// The same, for about so many [steps](Instance::set_step_limit). If they run out it gives `None`, and
    /// the next resumption goes on from there.
    pub fn resume_for(
        &mut self,
        context: &mut impl Context,
        reply: impl IntoScheme,
        steps: u64,
    ) -> Result<Option<Step<Y, R>>, Error> {
        context.lend_instance(|instance, host| match self.advance(instance, host, reply, steps)? {
            Ok(step) => Ok(Some(step)),
            Err(Pause::StepLimit) if steps <= instance.step_limit => Ok(None),
            Err(pause) => Err(instance.error(&pause.into())),
        })
    }

    /// What it has suspended with, if it waits for a reply.
    pub fn request(&self, context: &mut impl Context) -> Result<Option<Y>, Error> {
        if self.is_finished() {
            return Ok(None);
        }
        context.lend_instance(|instance, _| {
            instance.scoped(|scope| {
                let registers = self.open(scope)?;
                let request = registers.get(WAITING - 1).filter(|_| registers.len() == WAITING);
                request.map(|request| scope.convert(request)).transpose()
            })
        })
    }

    /// The values that it suspends with from now on, each with `()` as its reply. An error is the last item.
    /// The context is `&mut instance`, or the instance itself for an iterator that owns it.
    pub fn iterate(mut self, mut context: impl Context) -> impl Iterator<Item = Result<Y, Error>> {
        iter::from_fn(move || {
            self.registers.as_ref()?;
            match self.resume(&mut context, ()) {
                Ok(Step::Suspended(item)) => Some(Ok(item)),
                Ok(Step::Done(_)) => None,
                Err(error) => {
                    self.registers = None;
                    Some(Err(error))
                }
            }
        })
    }

    /// The inner error is why it has paused.
    #[inline]
    fn advance(
        &mut self,
        instance: &mut Instance,
        host: Host,
        reply: impl IntoScheme,
        steps: u64,
    ) -> Result<Result<Step<Y, R>, Pause>, Error> {
        instance.check_host(&host)?;
        instance.scoped(|scope| self.restore(reply, scope))?;
        // Should the host panic, it has finished. Its root is used again, unless a clone has that too.
        let spare = self.registers.take().filter(Handle::is_alone);
        if let Some(spare) = &spare {
            instance.runtime.enter(|m| spare.replace(Value::NONE, m));
        }
        let unwinding = self.seldom.take().and_then(|seldom| seldom.unwinding);
        let mut run = Run { host, steps: steps.min(instance.step_limit), is_coroutine: true, unwinding };
        match instance.run(&mut run)? {
            Progress::Answered => instance.answer().map(|result| Ok(Step::Done(result))),
            Progress::Unwound => Err(run.unwinding.unwrap_or_else(finished)),
            Progress::Suspended => instance.scoped(|scope| {
                let ((_, request, continuation), m) = (scope.m.request(), &mut *scope.m);
                let registers = [m.roots.mc, m.roots.lc, m.site(), continuation, request];
                let Local(registers) = made(m.small_vector(registers))?;
                self.keep(registers, spare, Seldom { paused: None, unwinding: run.unwinding }, scope);
                scope.convert(request).map(|request| Ok(Step::Suspended(request)))
            }),
            Progress::Paused(pause) => instance.scoped(|scope| {
                let paused = scope.m.state.paused.filter(|_| matches!(scope.m.state.status, Status::Paused));
                self.keep(save_running(scope)?, spare, Seldom { paused, unwinding: run.unwinding }, scope);
                Ok(Err(pause))
            }),
        }
    }

    #[inline(always)]
    fn keep<'h>(
        &mut self,
        registers: Value<'h>,
        spare: Option<Handle>,
        seldom: Seldom,
        scope: &mut Scope<'_, 'h>,
    ) {
        let spare = spare.inspect(|spare| spare.replace(registers, scope.m));
        self.registers = Some(spare.unwrap_or_else(|| Handle::new(registers, scope)));
        if seldom.paused.is_some() || seldom.unwinding.is_some() {
            self.seldom = Some(Box::new(seldom));
        }
    }
}

fn save_running<'h>(scope: &mut Scope<'_, 'h>) -> Result<Value<'h>, Error> {
    let m = &mut *scope.m;
    let mut registers = vec![m.roots.mc, m.roots.lc, m.site()];
    registers.extend(m.roots.parked);
    registers.extend((0..m.state.count).map(|index| m.roots.arguments.get(index)));
    m.object(Kind::Vector, &registers).map_err(Error::out_of_memory)
}

#[inline]
fn restore_context<'h>(registers: Slots<'h>, scope: &mut Scope<'_, 'h>) {
    let [mc, lc, site] = [0, 1, 2].map(|index| registers.get(index).unwrap_or(Value::NONE));
    (scope.m.roots.mc, scope.m.roots.lc) = (mc, lc);
    scope.m.set_site(site);
}

#[cold]
fn finished() -> Error {
    Error::new(ErrorKind::Finished, "the coroutine has finished".into())
}

impl<Y, R> Clone for Coroutine<Y, R> {
    fn clone(&self) -> Self {
        Coroutine { registers: self.registers.clone(), seldom: self.seldom.clone(), types: PhantomData }
    }
}

impl<Y, R> fmt::Debug for Coroutine<Y, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Coroutine").field("is_finished", &self.is_finished()).finish_non_exhaustive()
    }
}
