//! The back ends that write a program as text.

pub mod rust;
pub mod scheme;
