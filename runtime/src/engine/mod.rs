//! What runs CPS on a machine, compiled or interpreted: calls, failures, and the driver loop.
//! It does not know what a prompt is.

mod call;
mod driver;
mod fail;
mod fast;
mod primitive;
mod program;

pub use self::driver::{Engine, Native};
pub use self::program::{main, Program};
