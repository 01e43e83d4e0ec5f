//! What must hold on `wasm32-unknown-unknown`, where `.ci/wasm` runs this. A panic there is a trap.

use std::collections::BTreeMap;
use std::time::Duration;

use unshift_embedding_tests::{basics, data, outside, tasks, ticks};
use unshift_runtime::{host, Coroutine, Datum, Error, ErrorKind, Options, Step};

struct Counter;

host!(
    impl ticks::Host for Counter {
        fn next(&self, x: i64) -> i64 {
            x + 1
        }
    }
);

fn main() -> Result<(), Error> {
    let mut basics = basics::Instance::with_options(Options::new().heap_limit(8 << 20).capture_output())?;
    assert_eq!(basics.add::<u128>(u64::MAX, 1)?, 1 << 64);
    basics.say::<()>((0.1, "λ"))?;
    assert_eq!(basics.take_output(), "(0.1 λ)");
    assert_eq!(basics.hoard::<()>().unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(basics.quit::<()>(3).unwrap_err().kind(), ErrorKind::Exit(3));
    assert_eq!(basics.nest::<Datum>(100_000).unwrap_err().kind(), ErrorKind::Conversion);
    assert_eq!(data::Instance::new()?.lookup::<u8>(BTreeMap::from([("a", 1), ("b", 2), ("c", 3)]), "b")?, 2);
    assert_eq!(ticks::Instance::new(&mut Counter)?.with(&mut Counter).call_host::<i64>(1000)?, 1000);

    let mut tasks = tasks::Instance::new()?;
    let mut sum: Coroutine<(), i64> = tasks.spawn_long_sum(100_000)?;
    assert_eq!(sum.resume_for(&mut tasks, (), 1000)?, None);
    assert_eq!(
        [sum.clone().resume(&mut tasks, ())?, sum.resume(&mut tasks, ())?],
        [Step::Done(5_000_150_000); 2]
    );

    let mut outside = outside::Instance::new()?;
    outside.dice::<[u32; 2]>()?;
    for attempt in ["read", "variables", "arguments", "second", "jiffy"] {
        let said: String = outside.attempt(attempt, "file")?;
        assert_eq!(said.contains("no access"), cfg!(target_os = "unknown"));
    }
    let options = Options::new().clock(|| Duration::from_secs(5));
    assert_eq!(outside::Instance::with_options(options)?.now::<f64>()?, 5.0);
    Ok(())
}
