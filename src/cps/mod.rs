//! The transformation: core to continuation-passing style.
//!
//! A [`Plan`] picks the smallest family of equations that covers a program. [`transform`] then
//! applies Figure 1 and that family in one pass.

mod classify;
pub mod equations;
mod family;
mod keep;
mod one_pass;
pub mod open;
mod plan;
mod positions;
mod survey;
mod tree;
mod usage;
mod verify;
mod walk;

pub use classify::{Cause, Class, Continuation, classify};
pub use equations::Reading;
pub use family::Family;
pub use one_pass::Transformer;
pub use plan::{Options, Plan};
pub use positions::{Position, Positions, What};
pub use survey::Survey;
pub use tree::*;
pub use usage::Usage;
pub use verify::verify;
pub use walk::{Role, for_each_function_mut};

use crate::core;
use crate::diagnostic::Diagnostic;
use crate::select::{Selection, Setting, select};

/// Fails only if the options force a family that does not cover the program.
pub fn transform(program: core::Program, options: Options) -> Result<Program, Diagnostic> {
    let survey = Survey::of(&program);
    let plan = Plan::new(&program, &survey, options)?;
    Ok(Transformer::with_plan(plan).surveyed_unit(program, &survey, None))
}

/// The same, but what cannot capture stays in direct style.
pub fn transform_selectively(
    mut program: core::Program,
    options: Options,
    is_module: bool,
) -> Result<(Program, Selection), Diagnostic> {
    let first = Plan::new(&program, &Survey::of(&program), options)?;
    let resumes_directly = first.family == Family::Shift && first.reading != Reading::TailCalling;
    let selection =
        select(&mut program, Setting { resumes_directly, is_module, contexts: 1 + first.pending.len() });
    // A module has gained a way to leave its winders.
    let survey = Survey::of(&program);
    let plan = Plan::new(&program, &survey, Options { family: Some(first.family), ..options })?;
    Ok((Transformer::with_plan(plan).surveyed_unit(program, &survey, Some(&selection)), selection))
}
