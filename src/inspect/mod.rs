//! Ways to look at a program.

pub mod explain;
pub mod machines;
