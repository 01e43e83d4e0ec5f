//! Values as text, and text as values.

mod print;
mod read;
mod sharing;
pub mod unicode;

pub use self::print::{Printer, Style};
