//! The names that emitted code uses.

pub use super::backtrace::Unwind;
pub use super::engine::Program;
pub use super::heap::{Arity, Closed, Code, Cursor, Frame, Holds, Kind, Machine, Value};
pub use super::primitives::code;

/// A literal that the compiler has found to need no box.
#[inline(always)]
pub fn float<'h>(float: f64) -> Value<'h> {
    Value::immediate_float(float).unwrap_or(Value::NONE)
}
