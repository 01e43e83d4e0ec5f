//! Scheme as a target: a small tree, and its printer.

pub mod checks;
mod from_cps;
mod host;
mod print;
mod tree;

pub use from_cps::from_cps;
pub use host::{Program, Style};
pub use print::{Layout, Printed, print};
pub use tree::{Expression, Formals, Kind, Mark};
