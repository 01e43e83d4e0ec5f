//! The back ends that write a program as text.

mod paragraphs;
pub mod rust;
pub mod scheme;
