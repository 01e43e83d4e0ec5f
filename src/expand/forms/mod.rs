//! The forms that are not written as macros of the library.

mod application;
mod binding;
mod conditional;
mod control;
mod defaults;
mod host;
mod lambda;
mod matching;
mod own;
mod quote;
mod r6rs_records;
mod records;

pub use application::OpenCoded;
pub use records::Record;
