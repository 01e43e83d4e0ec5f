//! Scheme as a target: a small tree, and its printer.

mod print;
mod tree;

pub use print::{Layout, Printed, print};
pub use tree::{Expression, Formals, Kind, Mark};
