//! The optimiser: CPS of the tail-calling equations, to CPS that does less.
//!
//! It changes no result, drops no check that can fail, and keeps no value alive for longer.
//! `simplify` does the work. Each other pass puts code into a shape that `simplify` can use.

mod base_case;
mod census;
mod copy;
mod delimited_loops;
pub mod fold;
mod heads;
mod hoist;
mod parameters;
mod simplify;
mod static_arguments;

pub use census::{may_catch, prune};
pub use simplify::gathers;

use crate::cps::{self, Program, Reading};

struct Pass {
    name: &'static str,
    /// Tells whether it has left anything for `simplify` to do.
    run: fn(&mut Program, &mut Budget) -> bool,
}

const SIMPLIFY: Pass = Pass { name: "simplify", run: simplify::run };
const STATIC_ARGUMENTS: Pass = Pass { name: "static-arguments", run: static_arguments::run };
const HOIST: Pass = Pass { name: "hoist", run: hoist::run };
const PARAMETERS: Pass = Pass { name: "parameters", run: parameters::run };
const HEADS: Pass = Pass { name: "heads", run: heads::run };
const DELIMITED_LOOPS: Pass = Pass { name: "delimited-loops", run: delimited_loops::run };
const BASE_CASE: Pass = Pass { name: "base-case", run: base_case::run };

/// `simplify` follows the first of these, and each other in which a pass has found something.
const STAGES: &[&[Pass]] = &[
    &[STATIC_ARGUMENTS],
    &[HOIST, PARAMETERS, HEADS, STATIC_ARGUMENTS],
    &[DELIMITED_LOOPS, PARAMETERS, HEADS, BASE_CASE],
];

/// For a program so large that it gets one round of `simplify`.
const HURRIED: &[&[Pass]] = &[&[], &[BASE_CASE]];

/// Each round uncovers work for the next, but little is left after so many.
const MOST_ROUNDS: usize = 8;
/// A large program gets fewer rounds, so that they visit about this many statements in all.
const EFFORT: usize = 300_000;

/// What the passes may spend.
struct Budget {
    /// Each time that `simplify` runs.
    rounds: usize,
    allowance: Allowance,
}

/// What copies may add.
struct Allowance {
    statements: usize,
    /// Each costs `rustc` about four milliseconds. A copy that has none can even save the frame of its call.
    functions: usize,
}

const MOST_COPIED_FUNCTIONS: usize = 400;

impl Budget {
    fn of(program: &Program) -> Budget {
        let mut size = 1;
        program.for_each(&mut |term| size += term.statements.len() + 1);
        Budget {
            rounds: (EFFORT / size).clamp(1, MOST_ROUNDS),
            allowance: Allowance {
                statements: (2000 + 6 * size).min(12_000 + size / 4),
                functions: MOST_COPIED_FUNCTIONS,
            },
        }
    }
}

pub fn optimize(program: Program) -> Program {
    let mut program = simplified(program);
    prune(&mut program);
    program
}

/// The same, but dead code may be left: for a pass that starts with a census of its own.
pub fn simplified(mut program: Program) -> Program {
    assert_eq!(program.reading, Reading::TailCalling);
    check(&program, "the transformation");
    let mut budget = Budget::of(&program);
    for (index, stage) in if budget.rounds == 1 { HURRIED } else { STAGES }.iter().enumerate() {
        let found = stage.iter().filter(|pass| pass.apply(&mut program, &mut budget)).count();
        if index == 0 || found > 0 {
            SIMPLIFY.apply(&mut program, &mut budget);
        }
    }
    program
}

impl Pass {
    fn apply(&self, program: &mut Program, budget: &mut Budget) -> bool {
        let has_found = (self.run)(program, budget);
        check(program, self.name);
        has_found
    }
}

/// The tests run an unoptimised command line, which verifies. A build script has to be quick.
fn check(program: &Program, pass: &str) {
    if cfg!(all(debug_assertions, feature = "cli"))
        && let Err(fault) = cps::verify(program)
    {
        panic!("after {pass}: {fault}");
    }
}

#[cfg(test)]
mod tests;
