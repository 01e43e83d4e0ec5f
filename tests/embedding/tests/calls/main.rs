//! Calls from Rust into generated modules.

mod conversions;
mod coroutines;
mod data;
mod failures;
mod futures;
mod hosts;
mod outside;
mod procedures;
mod released;
