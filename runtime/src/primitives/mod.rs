//! The first-order procedures that every back end provides.

mod signature;
mod table;

pub use self::signature::{Effect, Host, Library, Output, Parameters, StandardPort, Type};
pub use self::table::Primitive;
