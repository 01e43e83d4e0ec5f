//! Calls from Rust into generated modules.

mod conversions;
mod failures;
mod procedures;
