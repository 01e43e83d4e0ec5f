//! With the smallest executor there can be. `samples/workflow` uses tokio.

use std::future::{self, Future};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use unshift_embedding_tests::{tasks, ticks};
use unshift_runtime::{host, Coroutine, Error, ErrorKind, Shared};

use crate::coroutines::events;

fn poll<F: Future + Send>(future: &mut std::pin::Pin<&mut F>) -> Poll<F::Output> {
    future.as_mut().poll(&mut Context::from_waker(Waker::noop()))
}

async fn later<T>(value: T) -> T {
    let mut turns = 0..1;
    future::poll_fn(|_| if turns.next().is_some() { Poll::Pending } else { Poll::Ready(()) }).await;
    value
}

#[test]
fn many_coroutines_of_one_instance_are_in_flight() -> Result<(), Error> {
    let shared = Shared::new(tasks::Instance::new()?);
    let mut one: Coroutine<String, usize> = shared.lock().spawn_sum_of_two()?;
    let (mut other, mut asked) = (one.clone(), Vec::new());
    {
        let mut one = pin!(one.drive(&shared, async |question| later(question.len()).await));
        let mut other = pin!(other.drive(shared.clone(), |question| {
            asked.push(question);
            later(100)
        }));
        for _ in 0..2 {
            assert!(poll(&mut one).is_pending() && poll(&mut other).is_pending());
        }
        assert_eq!([poll(&mut one), poll(&mut other)], [Poll::Ready(Ok(13)), Poll::Ready(Ok(200))]);
    }
    assert_eq!(asked, ["first?", "second?"]);
    Ok(())
}

#[test]
fn each_task_brings_its_own_host_to_a_shared_instance() -> Result<(), Error> {
    struct Stride(i64);
    host!(
        impl ticks::Host for Stride {
            fn next(&self, x: i64) -> i64 {
                x + self.0
            }
        }
    );
    let shared = Shared::new(ticks::Instance::new(&mut Stride(0))?);
    for stride in [2, 3] {
        let mut hosted = ticks::Instance::with_shared(&shared, Stride(stride));
        let mut task: Coroutine<(), i64> = hosted.spawn_call_host(10)?;
        assert_eq!(poll(&mut pin!(task.drive(hosted, async |()| ()))), Poll::Ready(Ok(10 * stride)));
    }
    Ok(())
}

#[test]
fn a_future_that_is_dropped_loses_no_request() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut task: Coroutine<String, String> = m.spawn_wait_nested()?;
    assert!(poll(&mut pin!(task.drive(&mut m, later))).is_pending());
    assert_eq!(events(&mut m), "((in a) (in b))");
    assert_eq!(poll(&mut pin!(task.drive(&mut m, async |it| it + "!"))), Poll::Ready(Ok("held!".into())));
    Ok(())
}

#[test]
fn a_long_computation_yields_and_is_still_limited() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut task: Coroutine<(), ()> = m.spawn_spin_nested()?;
    m.set_step_limit(Some(600_000));
    let mut future = pin!(task.drive(&mut m, async |()| ()));
    assert!(poll(&mut future).is_pending());
    let end = (0..10).map(|_| poll(&mut future)).find(Poll::is_ready);
    assert!(matches!(end, Some(Poll::Ready(Err(error))) if error.kind() == ErrorKind::StepLimit));
    Ok(())
}
