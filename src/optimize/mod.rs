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
const ROUNDS: usize = 8;

pub fn optimize(mut program: Program) -> Program {
    // What inlining may add, in statements; it keeps the output linear in the input.
    let mut allowance = 2000;
    program
        .forms
        .iter()
        .for_each(|form| form.term().for_each(&mut |term| allowance += 6 * (term.statements.len() + 1)));

    settle(&mut program, &mut allowance);
    if base_case::expose(&mut program) {
        settle(&mut program, &mut allowance);
    }
    prune(&mut program);
    program
}

fn settle(program: &mut Program, allowance: &mut usize) {
    for _ in 0..ROUNDS {
        if !simplify::round(program, allowance) {
            break;
        }
    }
}
