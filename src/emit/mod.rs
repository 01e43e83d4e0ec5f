//! The back ends that write a program as text.

pub mod scheme;
