use std::thread;

use unshift_embedding_tests::{r#match, tasks};
use unshift_runtime::Step::{Done, Suspended};
use unshift_runtime::{Coroutine, Datum, Error, ErrorKind, Options, Procedure, Raise};

type Task<R = i64> = Coroutine<String, R>;

pub fn events(tasks: &mut tasks::Instance) -> String {
    tasks.take_events::<Datum>().unwrap().to_string()
}

const IN_AND_OUT: &str = "((in a) (in b) (out b) (out a))";

#[test]
fn each_clone_has_a_future_of_its_own() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut sum: Task = m.spawn_sum_of_two()?;
    let mut fresh = sum.clone();
    assert_eq!(sum.resume(&mut m, ())?, Suspended("first?".into()));
    let mut other = sum.clone();
    assert_eq!(sum.resume(&mut m, 1)?, Suspended("second?".into()));
    m.churn::<()>(1_000_000)?;
    other.resume(&mut m, 100)?;
    assert_eq!(
        [sum.clone().resume(&mut m, 2)?, other.resume(&mut m, 2)?, sum.resume(&mut m, 3)?],
        [3, 102, 4].map(Done)
    );
    assert_eq!(fresh.resume(&mut m, ())?, Suspended("first?".into()));
    assert!(sum.is_finished() && sum.resume(&mut m, 1).unwrap_err().kind() == ErrorKind::Finished);
    assert_eq!(fresh.resume(&mut tasks::Instance::new()?, 1).unwrap_err().kind(), ErrorKind::WrongInstance);
    assert_eq!(fresh.request(&mut m)?.as_deref(), Some("first?"));
    Ok(())
}

#[test]
fn any_procedure_is_a_coroutine_and_an_iterator() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let ask: Procedure = m.asker("how many?")?;
    let mut task: Task = ask.spawn(&mut m, (6,))?;
    assert_eq!(
        [task.resume(&mut m, ())?, task.resume(&mut m, 7)?],
        [Suspended("how many?".into()), Done(42)]
    );
    let error = ask.call::<i64>(&mut m, (1,)).unwrap_err();
    assert_eq!(error.message(), "suspend: this call was not started as a coroutine");

    let leaves: Coroutine<u8, ()> = m.spawn_walk((1, (2, 3), "four", 5))?;
    let leaves: Vec<_> = leaves.iterate(m).map(Result::ok).collect();
    assert_eq!(leaves, [Some(1), Some(2), Some(3), None]);
    Ok(())
}

/// Racket gives 1233 for the same expression with 3 in place of the `suspend`.
#[test]
fn suspend_passes_every_delimiter_and_runs_no_winder() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut task: Task = m.spawn_through_everything()?;
    assert_eq!(task.resume(&mut m, ())?, Suspended("inside".into()));
    assert_eq!(events(&mut m), "((in a))");
    assert_eq!([task.clone().resume(&mut m, 3)?, task.resume(&mut m, 3)?], [1233; 2].map(Done));
    assert_eq!(events(&mut m), "((out a) (out a))");
    Ok(())
}

#[test]
fn a_reply_can_be_an_error() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut task: Task<String> = m.spawn_caught()?;
    assert_eq!(task.clone().resume(&mut m, Err::<(), _>("too soon")).unwrap_err().message(), "too soon");
    task.resume(&mut m, ())?;
    assert_eq!(task.clone().resume(&mut m, Err::<(), _>("no luck"))?, Done("no luck".into()));
    assert_eq!(
        task.clone().resume(&mut m, Datum::Number("x".into())).unwrap_err().kind(),
        ErrorKind::Conversion
    );
    assert_eq!(task.resume(&mut m, Err::<(), _>(Raise::value("as it is")))?, Done("as it is".into()));
    Ok(())
}

#[test]
fn cancelling_runs_the_after_thunks() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let mut cancelled = |spawn: fn(&mut tasks::Instance) -> Result<Task, Error>| {
        let mut task = spawn(&mut m).unwrap();
        task.clone().cancel(&mut m).unwrap();
        task.resume(&mut m, ()).unwrap();
        let outcome = task.cancel(&mut m).map_err(|error| error.message().to_owned());
        assert!(task.is_finished() && task.cancel(&mut m).is_ok());
        (events(&mut m), outcome.err().unwrap_or_default())
    };
    assert_eq!(cancelled(|m| m.spawn_wait_nested()), (IN_AND_OUT.into(), String::new()));
    assert_eq!(cancelled(|m| m.spawn_cleanup_sees_its_parameters()).0, "((in a) (unit 7) (out a))");
    assert_eq!(cancelled(|m| m.spawn_bad_cleanup()), ("((in a) (out a))".into(), "cleanup failed".into()));
    let refused = "suspend: the coroutine is being cancelled";
    assert_eq!(cancelled(|m| m.spawn_slow_cleanup()), ("((in a) (out a))".into(), refused.into()));
    assert_eq!(cancelled(|m| m.spawn_stubborn_and_slow()).1, refused);
    assert_eq!(cancelled(|m| m.spawn_stubborn_and_failing()).1, refused);
    Ok(())
}

#[test]
fn an_uncaught_error_runs_the_after_thunks_and_keeps_its_payload() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    let error = m.fail_nested::<()>().unwrap_err();
    assert_eq!((error.message(), &*events(&mut m)), ("failed: 1 \"two\"", IN_AND_OUT));
    assert_eq!(error.irritants::<(u8, String)>(&mut m)?, (1, "two".into()));
    let error = m.raise_nested::<()>([4, 5]).unwrap_err();
    m.churn::<()>(1_000_000)?;
    assert_eq!((error.payload(&mut m)?, &*events(&mut m)), ([4, 5], IN_AND_OUT));

    let mut task: Task = m.spawn_slow_cleanup()?;
    task.resume(&mut m, ())?;
    let cause = "x".parse::<u8>().unwrap_err();
    assert_eq!(task.resume(&mut m, Err::<(), Raise>(cause.clone().into()))?, Suspended("release".into()));
    assert_eq!(task.resume(&mut m, ()).unwrap_err().downcast_ref(), Some(&cause));
    assert_eq!(events(&mut m), "((in a) (out a))");

    let mut unguarded = r#match::Instance::new()?;
    assert_eq!(unguarded.head_inside::<()>(5).unwrap_err().message(), "car: expected a pair, got 5");
    assert_eq!(unguarded.cleanups::<u8>()?, 1);
    Ok(())
}

#[test]
fn fuel_pauses_anywhere_and_changes_nothing() -> Result<(), Error> {
    let mut m = tasks::Instance::new()?;
    for (n, fuel) in [(30, 1), (300, 7), (100_000, 5_000)] {
        let expected = Done(n + n * (n + 1) / 2);
        let (mut task, mut turns): (Task, i64) = (m.spawn_long_sum(n)?, 0);
        let mut copies = Vec::new();
        let step = loop {
            match task.resume_for(&mut m, (), fuel)? {
                Some(step) => break step,
                None => turns += 1,
            }
            m.churn::<()>(100)?;
            copies.extend((n < 100).then(|| task.clone()));
        };
        assert!(step == expected && turns >= n / fuel as i64, "{step:?} after {turns}");
        assert_eq!(events(&mut m), IN_AND_OUT);
        for mut copy in copies {
            assert_eq!(copy.clone().resume(&mut m, ())?, expected);
            copy.cancel(&mut m)?;
        }
        events(&mut m);
    }
    Ok(())
}

#[test]
fn an_interrupt_or_the_step_limit_leaves_a_coroutine_to_cancel() -> Result<(), Error> {
    let mut m = tasks::Instance::with_options(Options::new().heap_limit(8 << 20))?;
    let (mut task, interrupter): (Task, _) = (m.spawn_spin_nested()?, m.interrupter());
    m.set_step_limit(Some(10_000));
    assert_eq!(task.resume(&mut m, ()).unwrap_err().kind(), ErrorKind::StepLimit);
    m.set_step_limit(None);
    thread::scope(|threads| {
        threads.spawn(|| interrupter.interrupt());
        assert_eq!(task.resume(&mut m, ()).unwrap_err().kind(), ErrorKind::Interrupted);
        threads.spawn(|| interrupter.interrupt());
        assert_eq!(m.churn::<()>(u64::MAX >> 8).unwrap_err().kind(), ErrorKind::Interrupted);
    });
    interrupter.interrupt();
    interrupter.withdraw();
    task.cancel(&mut m)?;
    assert_eq!(events(&mut m), IN_AND_OUT);
    for _ in 0..100_000 {
        drop::<Task>(m.spawn_sum_of_two()?);
    }
    Ok(())
}
