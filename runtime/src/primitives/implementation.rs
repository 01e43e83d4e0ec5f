//! How a primitive is called.

use super::super::heap::{Machine, Value};
use super::super::machine::Outcome;

/// A primitive's code. Each is a constant of its own, so that a program links only those it names.
pub struct Implementation {
    /// What its messages begin with; empty if they name the operation themselves.
    pub name: &'static str,
    /// It is given a number of arguments that its row of the table allows.
    pub run: for<'h> fn(&mut Machine<'h>, &[Value<'h>]) -> Outcome<'h>,
}
