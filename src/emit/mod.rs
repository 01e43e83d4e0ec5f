//! The back ends that write a program as text.

pub mod continuations;
pub mod effects;
pub mod equations;
pub mod lambda;
pub mod rust;
pub mod scheme;
