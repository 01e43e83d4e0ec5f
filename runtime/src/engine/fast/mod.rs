//! The fast paths of primitives, which compiled code has in line and the interpreter shares.

mod arithmetic;
mod data;
mod lists;
mod ports;
