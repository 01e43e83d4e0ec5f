//! A source-to-source CPS compiler for Scheme with delimited control.

#![allow(dead_code)]

// What every stage shares.
mod deep;
mod diagnostic;
mod library;
mod source;
mod variable;

// Text to datums.
mod read;

// Datums to the core language.
mod core;

// The transformation.
mod cps;

// CPS to better CPS.

// CPS to closed, first-order functions.

// The back ends.
mod emit;

// Looking at a program.

// The ways in.
