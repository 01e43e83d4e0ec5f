//! The back ends that write a program as text.

pub mod equations;
mod paragraphs;
pub mod rust;
pub mod scheme;
