//! The optimiser: CPS of the tail-calling equations, to CPS that does less.
//!
//! It changes no result, drops no check that can fail, and keeps no value alive for longer. `Take`
//! and `Give` still alternate afterwards.

mod base_case;
mod census;
mod copy;
mod fold;
mod simplify;

pub use census::{Usage, prune};
pub use simplify::gathers;

use crate::cps::Program;

/// Each round uncovers work for the next, but little is left after so many.
const MOST_ROUNDS: usize = 8;
/// A large program gets fewer rounds, so that they visit about this many statements in all.
const EFFORT: usize = 300_000;

pub fn optimize(program: Program) -> Program {
    let mut program = simplified(program);
    prune(&mut program);
    program
}

/// The same, but dead code may be left: for a pass that starts with a census of its own.
pub fn simplified(mut program: Program) -> Program {
    let mut size = 1;
    program.forms.iter().for_each(|form| form.term().for_each(&mut |term| size += term.statements.len() + 1));
    let rounds = (EFFORT / size).clamp(1, MOST_ROUNDS);
    // What copies may add, in statements. Each costs `rustc` about a millisecond.
    let mut allowance = (2000 + 6 * size).min(12_000 + size / 4);
    let mut simplify_fully =
        |program: &mut Program| (0..rounds).all(|_| simplify::round(program, &mut allowance));

    simplify_fully(&mut program);
    if base_case::expose(&mut program) {
        simplify_fully(&mut program);
    }
    program
}
