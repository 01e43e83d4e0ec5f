//! The first-order procedures that every back end provides.

#[macro_use]
mod declare;

mod arguments;
mod implementation;
mod returned;
mod signature;
mod table;

// The code of the table's sections.
mod arithmetic;
mod bytevectors;
mod cells;
mod characters;
mod errors;
mod input;
mod integers;
mod lists;
mod numbers;
mod objects;
mod output;
mod ports;
mod strings;
mod system;
mod vectors;

pub use self::implementation::Implementation;
pub use self::signature::{Effect, Host, Library, Output, Parameters, StandardPort, Type};
pub use self::system::FEATURES;
pub use self::table::{code, Primitive};
