//! What every machine computes with. These values are not the runtime's: they are plain Rust, so
//! that a state can be printed, and so that the machines are a check on the runtime.

mod constant;
mod equal;
mod stack;
mod value;
mod write;

pub use constant::Constants;
pub use stack::Stack;
pub use value::{Kind, Object, Port, Procedure, Shared, Value, Visibility, share};
pub use write::Style;
