//! What the machines for source terms share: the terms, and every rule that is not about control.

mod contract;
mod frame;
mod program;
mod show;
mod term;

pub use contract::{Binding, Next, close, contract};
pub use frame::{Environment, Frame};
pub use program::Program;
pub use show::{keywords, show_context, show_environment};
pub use term::{Head, Label, Signature, Term};
