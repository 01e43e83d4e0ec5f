//! Scheme as a target: a small tree, and its printer.

pub mod checks;
#[cfg(feature = "cli")]
mod defunctionalize;
#[cfg(feature = "cli")]
mod from_core;
mod from_cps;
mod host;
mod print;
mod shallow;
mod tree;

#[cfg(feature = "cli")]
pub use defunctionalize::defunctionalize;
#[cfg(feature = "cli")]
pub use from_core::from_core;
pub use from_cps::{Usage, from_cps, from_selective, survey};
pub use host::{Host, Program, Style, module};
pub use print::{Layout, MathStyle, Printed, print, print_math};
pub use tree::{Expression, Formals, Kind, Mark};
