//! The transformation: core to continuation-passing style.

mod tree;
mod walk;

pub use tree::*;
pub use walk::Role;
