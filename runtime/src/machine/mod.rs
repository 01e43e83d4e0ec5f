//! The machine that runs CPS, compiled or interpreted: calls, failures, and the driver loop.
//! It does not know what a prompt is.

mod arithmetic;
mod call;
mod data;
mod driver;
mod failure;
mod ports;
mod primitive;
mod process;
mod program;
mod state;
mod symbols;

pub use self::driver::{Engine, Native};
pub use self::failure::{Failure, Fault, Outcome, Stop};
pub use self::primitive::Implementation;
pub use self::program::{exit_with, main, report, Program};
pub use self::state::{HostProcedure, Settings, Site, State, Status};
pub use self::symbols::Symbols;
pub use super::data::ErrorKind;
