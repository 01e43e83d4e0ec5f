//! A source-to-source CPS compiler for Scheme with delimited control.

// The stages have a few parts that only the command line uses. Its build finds what is really dead.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// What every stage shares.
mod deep;
mod diagnostic;
mod latex;
mod library;
mod source;
mod variable;

// Text to datums.
mod read;

// Datums to the core language.
mod check;
mod core;
mod expand;
mod front_end;
mod link;

// What can reach a call, and what can capture.
mod analysis;

// What a selective translation leaves in direct style.
mod select;

// The transformation.
mod cps;

// CPS to better CPS.
mod optimize;

// CPS to closed, first-order functions.
mod closure;
mod lowering;

// The back ends.
mod emit;
mod interpret;

// The interpreter, as what procedural macros run on.
mod compile_time;

// Looking at a program.
mod calculus;
#[cfg(feature = "inspect")]
mod inspect;
mod types;

// The ways in.
mod api;
pub mod build;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(feature = "inspect")]
#[doc(hidden)]
pub use api::views::playground;
pub use api::{
    Diagnostic, Diagnostics, Equations, ModuleHost, Notation, Options, Output, Place, Runtime, Source,
    Target, check, compile,
};
