//! Closure conversion: CPS to closed, first-order functions, for Rust and the interpreter.
//!
//! Each λ becomes the cheapest of four things:
//!
//! | It becomes | When | It costs |
//! | --- | --- | --- |
//! | a join point | it is a continuation that one function jumps to | nothing |
//! | a direct function | all its calls are known | its free variables, as arguments |
//! | a static closure | nothing is free in it | nothing |
//! | a flat closure or frame | otherwise | an allocation, on the paths that need it |

mod callers;
mod convert;
mod fast;
mod free;
mod plan;
mod prepare;
mod represent;
mod sites;
mod tree;
mod unwinding;

use rustc_hash::FxHashSet;

pub(crate) use fast::with_fast_paths;
pub use sites::Sites;
pub use tree::*;
pub use unwinding::Unwinding;

use crate::cps;
use crate::optimize::prune;
use crate::variable::Variable;

/// `program` is of the tail-calling equations.
pub fn convert(mut program: cps::Program) -> Program {
    let (census, _) = prune(&mut program);
    unwinding::keep_callers(&mut program);
    let site = callers::remember(&mut program);
    let outlined = prepare::prepare(&mut program, census.usage);
    convert_prepared(program, &outlined, Some(site))
}

/// The same for another Scheme: with a direct function in place of each join point, and no sites.
pub fn convert_without_joins(mut program: cps::Program) -> Program {
    let (census, _) = prune(&mut program);
    prepare::prepare(&mut program, census.usage);
    let outlined = program.variables.all().collect();
    convert_prepared(program, &outlined, None)
}

fn convert_prepared(
    mut program: cps::Program,
    outlined: &FxHashSet<Variable>,
    site: Option<Variable>,
) -> Program {
    let (census, _) = prune(&mut program);
    let free = free::analyze(&mut program);
    let globals: Vec<_> = program.forms.iter().filter_map(cps::Form::defines).collect();
    let plan = plan::plan(&census.usage, &free, outlined, &globals);
    convert::convert(program, &census.usage, &free, plan, site)
}
