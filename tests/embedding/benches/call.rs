//! The cost of a call from Rust into a trivial export: `cargo bench -p unshift-embedding-tests`.

use std::hint::black_box;
use std::time::Instant;

use unshift_embedding_tests::basics;
use unshift_runtime::{callback, Error, Procedure};

const CALLS: u32 = 1_000_000;
const ROUNDS: usize = 20;

/// Prints the time of a call in the best round.
fn measure(name: &str, mut call: impl FnMut(i64) -> Result<i64, Error>) -> Result<(), Error> {
    let mut best = f64::INFINITY;
    for _ in 0..ROUNDS {
        let started = Instant::now();
        (0..CALLS).try_fold(0, |previous, _| call(black_box(previous)))?;
        best = best.min(started.elapsed().as_secs_f64());
    }
    println!("{name:<28}{:6.1} ns", best * 1e9 / f64::from(CALLS));
    Ok(())
}

fn main() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let indirect: fn(i64) -> i64 = |x| x + 1;
    measure("a plain indirect call", |x| Ok(black_box(indirect)(x)))?;
    measure("an export of one argument", |x| basics.same(x))?;
    measure("an export of two", |x| basics.add(x, 1))?;
    let closure: Procedure = basics.same(callback(indirect))?;
    measure("into Scheme and back out", |x| closure.call(&mut basics, (x,)))
}
