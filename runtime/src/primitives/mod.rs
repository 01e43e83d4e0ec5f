//! The first-order procedures that every back end provides.

/// A row of the table of primitives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Primitive {
    Car,
}
