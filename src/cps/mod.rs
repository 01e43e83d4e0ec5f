//! The transformation: core to continuation-passing style.

mod tree;

pub use tree::*;
