use std::time::Duration;

use unshift_embedding_tests::{outside, starting};
use unshift_runtime::{Error, ErrorKind, Interrupter, Options};

type Denial = fn(Options) -> Options;

const DENIALS: [(Denial, &str, &str); 3] = [
    (Options::deny_files, "files", "write write-bytes read read-bytes exists delete"),
    (Options::deny_environment, "the environment", "variable variables arguments"),
    (Options::deny_clock, "the clock", "second jiffy"),
];

#[test]
fn each_denial_closes_its_own_doors_and_no_others() -> Result<(), Error> {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/outside.txt");
    for (deny, denied, _) in DENIALS {
        let mut m = outside::Instance::with_options(deny(Options::new()))?;
        for (_, what, attempts) in DENIALS {
            for attempt in attempts.split(' ') {
                let said: String = m.attempt(attempt, path)?;
                let expected = if what == denied { &format!("no access to {denied}") } else { "done" };
                assert!(said.ends_with(expected), "{attempt}: {said}");
            }
        }
    }
    Ok(())
}

#[test]
fn a_seed_and_a_clock_make_a_run_repeatable() -> Result<(), Error> {
    let start = |seed| {
        outside::Instance::with_options(Options::new().random_seed(seed).clock(|| Duration::from_secs(5)))
    };
    let dice = |seed| start(seed)?.dice::<[u32; 2]>();
    assert!(dice(1)? == dice(1)? && dice(1)? != dice(2)?);
    assert_eq!(start(0)?.now::<f64>()?, 5.0);
    Ok(())
}

#[test]
fn the_top_level_forms_can_be_interrupted() {
    let interrupter = Interrupter::new();
    interrupter.interrupt();
    let options = Options::new().input(&b"1"[..]).interrupter(&interrupter);
    assert_eq!(starting::Instance::with_options(options).unwrap_err().kind(), ErrorKind::Interrupted);
}
