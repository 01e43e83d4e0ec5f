//! What a machine has besides its heap, and the ways in which it can fail or stop.

mod codes;
mod failure;
mod held;
mod process;
mod request;
mod state;
mod stop;
mod symbols;

pub use self::codes::{Description, CONTINUATION};
pub use self::failure::{ErrorKind, Failure, Fault, Outcome};
pub use self::process::{Access, Clock};
pub use self::request::{Request, CALLBACK, RUST};
pub use self::state::{Settings, Site, State, Status};
pub use self::stop::{exit_with, report, Line, Stop};
pub use self::symbols::Symbols;
