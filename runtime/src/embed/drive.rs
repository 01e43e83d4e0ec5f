//! A coroutine as a future, for any executor.

use std::future::{self, IntoFuture};
use std::mem;
use std::task::Poll;

use super::super::machine::Stop;
use super::{Context, Coroutine, Error, FromScheme, IntoScheme, Step};

/// Other tasks get a turn after so many steps, or so many replies.
const STEPS_IN_A_TURN: u64 = 1 << 18;
const REPLIES_IN_A_TURN: u64 = 128;

impl<Y: FromScheme, R: FromScheme> Coroutine<Y, R> {
    /// Runs it to its end. `answer` gives the reply to each request, starting with one that already waits.
    ///
    /// The context is `&mut instance`, or a [`Shared`](super::Shared) one if other coroutines are to run
    /// meanwhile. The future is `Send` if its arguments are, and yields now and then during a long
    /// computation. If it is dropped, the coroutine is where it had got to: drive it again, or cancel it.
    ///
    /// The futures of `answer` can share what it borrows. To change it, loop over
    /// [`resume_async`](Coroutine::resume_async) instead.
    // With `AsyncFnMut`, rustc cannot show that the future is `Send` once the closure borrows anything.
    pub async fn drive<Reply: IntoFuture<Output: IntoScheme>>(
        &mut self,
        mut context: impl Context,
        mut answer: impl FnMut(Y) -> Reply,
    ) -> Result<R, Error> {
        let mut step = match self.request(&mut context)? {
            Some(request) => Step::Suspended(request),
            None => self.resume_async(&mut context, ()).await?,
        };
        let mut replies = 0u64;
        loop {
            let request = match step {
                Step::Suspended(request) => request,
                Step::Done(result) => return Ok(result),
            };
            replies += 1;
            if replies.is_multiple_of(REPLIES_IN_A_TURN) {
                yield_now().await;
            }
            let first_turn = self.resume_for(&mut context, answer(request).await, STEPS_IN_A_TURN)?;
            step = self.take_turns(&mut context, first_turn).await?;
        }
    }

    /// As [`resume`](Coroutine::resume), but it yields now and then during a long computation.
    pub async fn resume_async(
        &mut self,
        context: &mut impl Context,
        reply: impl IntoScheme,
    ) -> Result<Step<Y, R>, Error> {
        let first_turn = self.resume_for(context, reply, STEPS_IN_A_TURN)?;
        self.take_turns(context, first_turn).await
    }

    /// Goes on until there is a step. The turns together are held to the step limit.
    async fn take_turns(
        &mut self,
        context: &mut impl Context,
        mut step: Option<Step<Y, R>>,
    ) -> Result<Step<Y, R>, Error> {
        let mut spent = 0u64;
        loop {
            if let Some(step) = step {
                return Ok(step);
            }
            spent += STEPS_IN_A_TURN;
            context.lend_instance(|instance, _| match spent < instance.step_limit {
                true => Ok(()),
                false => Err(instance.error(&Stop::StepLimit)),
            })?;
            yield_now().await;
            step = self.resume_for(context, (), STEPS_IN_A_TURN)?;
        }
    }
}

async fn yield_now() {
    let mut has_yielded = false;
    future::poll_fn(|task| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        task.waker().wake_by_ref();
        Poll::Pending
    })
    .await
}
