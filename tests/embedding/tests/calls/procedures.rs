use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::thread;

use unshift_embedding_tests::basics;
use unshift_runtime::{callback, Error, ErrorKind, Handle, Options, Procedure};

/// Enough allocation for full collections.
const CHURN: u32 = 1_000_000;

#[test]
fn a_closure_is_called_and_its_error_is_raised() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let mut total = 0;
    let running = callback(move |x: i64| {
        total += x;
        total
    });
    assert_eq!(basics.map_with::<Vec<i64>>(running, [1, 2, 3])?, [1, 3, 6]);
    assert_eq!(basics.message_of::<String>(callback(|| Err::<(), _>("no luck")))?, "no luck");
    assert_eq!(
        basics.message_of::<String>(callback(|_: i64| ()))?,
        "a Rust closure: expected 1 argument, got 0"
    );
    let error = basics.map_with::<()>(callback(|text: String| text.parse::<u8>()), ["x"]).unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Raised, "invalid digit found in string"));

    let adder: Procedure = basics.same(callback(|x: i64| callback(move |y: i64| x + y)))?;
    let add_one: Procedure = adder.call(&mut basics, (1,))?;
    assert_eq!(add_one.call::<i64>(&mut basics, (2,))?, 3);
    Ok(())
}

#[test]
fn a_closure_that_panics_leaves_the_instance_usable() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let halve: Procedure = basics.same(callback(|x: u8| if x > 0 { x / 2 } else { panic!("on purpose") }))?;
    assert!(panic::catch_unwind(AssertUnwindSafe(|| basics.map_with::<()>(&halve, [0]))).is_err());
    basics.churn::<()>(CHURN)?;
    assert_eq!(basics.map_with::<[u8; 1]>(&halve, [8])?, [4]);
    assert_eq!(basics.head::<()>(1).unwrap_err().kind(), ErrorKind::Raised);
    Ok(())
}

#[test]
fn a_dialogue_is_resumed_many_times_across_collections() -> Result<(), Error> {
    type Page = (String, Option<Procedure>);
    let mut basics = basics::Instance::new()?;
    let (_, first): (String, Procedure) = basics.dialogue()?;
    let (question, second): (String, Procedure) = first.call(&mut basics, (1,))?;
    assert_eq!(question, "second?");
    assert_eq!(
        second.call::<()>(&mut basics, ()).unwrap_err().message(),
        "+: expected a number, got no value"
    );
    basics.churn::<()>(CHURN)?;
    let (_, again): (String, Procedure) = first.call(&mut basics, (100,))?;
    assert_eq!(second.call::<Page>(&mut basics, (2,))?, ("3".into(), None));
    assert_eq!(again.call::<Page>(&mut basics, (2,))?.0, "102");
    assert_eq!(second.call::<Page>(&mut basics, (3,))?.0, "4");
    Ok(())
}

#[test]
fn a_generator_is_an_iterator() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let generator: Procedure = basics.generator([true, false, true])?;
    assert_eq!(generator.iterate(&mut basics).collect::<Result<Vec<bool>, _>>()?, [true, false, true]);
    Ok(())
}

#[test]
fn what_is_dropped_is_freed() -> Result<(), Error> {
    let mut basics = basics::Instance::with_options(Options::new().heap_limit(8 << 20))?;
    let witness = Arc::new(());
    let held = witness.clone();
    drop(basics.same::<Procedure>(callback(move || Arc::strong_count(&held)))?);
    let text = "x".repeat(100_000);
    for _ in 0..100 {
        basics.same::<Handle>(text.as_str())?;
    }
    assert_eq!(Arc::strong_count(&witness), 1);
    Ok(())
}

#[test]
fn instances_are_independent_and_move_between_threads() -> Result<(), Error> {
    let (mut one, mut other) = (basics::Instance::new()?, basics::Instance::new()?);
    let point: Handle = one.make_point(3, 4)?;
    assert_eq!(other.point_x::<i64>(&point).unwrap_err().kind(), ErrorKind::WrongInstance);
    let away = thread::spawn(move || one.churn::<()>(CHURN).and_then(|()| one.point_y::<i64>(point)));
    other.churn::<()>(CHURN)?;
    assert_eq!((away.join().unwrap()?, other.next()?), (4, 1));
    Ok(())
}
