//! Reasoning about a translation: its normal form, and whether two have the same.

mod equal;
mod normalize;
mod primitives;

pub use equal::are_alike;
pub use normalize::{Strategy, normalize};
