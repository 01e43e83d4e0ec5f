//! The runtime by itself: numbers against other libraries, and primitives against R7RS.

mod calls;
mod large;
mod numbers;
mod ports;
mod primitives;
mod soundness;
