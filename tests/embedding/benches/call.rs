//! The costs of crossing between Rust and Scheme: `cargo bench -p unshift-embedding-tests`.

use std::fs;
use std::hint::black_box;
use std::time::Instant;

use unshift_embedding_tests::{basics, ticks};
use unshift_runtime::{callback, host, Coroutine, Error, Procedure, Step};

const CALLS: u32 = 1_000_000;
const ROUNDS: usize = 20;

struct Counter;

host!(
    impl ticks::Host for Counter {
        fn next(&self, x: i64) -> i64 {
            x + 1
        }
    }
);

/// Prints the time of a call in the best round.
fn measure(name: &str, mut round: impl FnMut() -> Result<i64, Error>) -> Result<(), Error> {
    let mut best = f64::INFINITY;
    for _ in 0..ROUNDS {
        let started = Instant::now();
        round()?;
        best = best.min(started.elapsed().as_secs_f64());
    }
    println!("{name:<28}{:6.1} ns", best * 1e9 / f64::from(CALLS));
    Ok(())
}

fn repeat(mut call: impl FnMut(i64) -> Result<i64, Error>) -> Result<i64, Error> {
    (0..CALLS).try_fold(0, |previous, _| call(black_box(previous)))
}

/// In bytes, on Linux.
fn resident() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.split_once("VmRSS:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<u64>().ok()? << 10)
}

/// The growth of the process, so it counts the allocator's and the collector's overheads too.
fn measure_memory(ticks: &mut ticks::Instance) -> Result<(), Error> {
    let (before, mut all) = (resident(), Vec::with_capacity(CALLS as usize));
    for _ in 0..CALLS {
        let mut echo: Coroutine<(), ()> = ticks.spawn_echo(0)?;
        echo.resume(&mut ticks.with(&mut Counter), ())?;
        all.push(echo);
    }
    if let Some((before, after)) = before.zip(resident()) {
        println!("{:<28}{:6} bytes", "a suspended coroutine", (after - before) / u64::from(CALLS));
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    measure_memory(&mut ticks::Instance::new(&mut Counter)?)?;
    let (mut basics, mut ticks) = (basics::Instance::new()?, ticks::Instance::new(&mut Counter)?);
    let indirect: fn(i64) -> i64 = |x| x + 1;
    measure("a plain indirect call", || repeat(|x| Ok(black_box(indirect)(x))))?;
    measure("an export of one argument", || repeat(|x| basics.same(x)))?;
    measure("an export of two", || repeat(|x| basics.add(x, 1)))?;
    let closure: Procedure = basics.same(callback(indirect))?;
    measure("into Scheme and back out", || repeat(|x| closure.call(&mut basics, (x,))))?;
    measure("a host procedure", || ticks.with(&mut Counter).call_host(CALLS))?;
    let mut echo = ticks.spawn_echo(0)?;
    measure("a suspend and its resume", || {
        repeat(|x| {
            echo.resume(&mut ticks.with(&mut Counter), x).map(|(Step::Suspended(x) | Step::Done(x))| x)
        })
    })
}
