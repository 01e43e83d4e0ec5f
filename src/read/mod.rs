//! Text to datums.

mod datum;

pub use datum::{Datum, Shape};
