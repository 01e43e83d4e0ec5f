//! The core language: what is left of a program when its macros are expanded and the library
//! definitions that it needs are linked in. Evaluation is left to right, operator first.

mod build;
mod constant;
mod copy;
mod interface;
mod keywords;
mod own_form;
mod tree;
mod walk;

pub use build::At;
pub use interface::*;
pub use own_form::{Operand, OwnForm};
pub use tree::*;
pub use walk::ExpressionId;

/// The symbol that is the tag of the untagged forms.
pub const DEFAULT_TAG: &str = "default-prompt";
