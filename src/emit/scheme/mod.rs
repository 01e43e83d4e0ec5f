//! Scheme as a target: a small tree, and its printer.

pub mod checks;
mod defunctionalize;
mod from_core;
mod from_cps;
mod host;
mod print;
mod tree;

pub use defunctionalize::defunctionalize;
pub use from_core::from_core;
pub use from_cps::{Usage, from_cps, survey};
pub use host::{Program, Style};
pub use print::{Layout, Printed, print, print_math};
pub use tree::{Expression, Formals, Kind, Mark};
