//! The workbench: open terms, the bare calculus and its notations, equality, own equations, and types.

mod bare;
mod equal;
mod notations;
mod own;
mod types;

use std::path::Path;

use crate::random::Feature::{self, *};
use crate::support::manual::examples_are_true;
use crate::support::{Ended, unshift};

/// What a term can have that needs no store.
const WITHOUT_A_STORE: &[Feature] = &[Shift, Control, Shift0, Control0, CallCc, Data];

fn call(arguments: &[&str]) -> Ended {
    Ended::of(unshift().args(arguments))
}

/// What a command prints for a file, which it must accept.
fn output_for(arguments: &[&str], file: &Path) -> String {
    let ended = Ended::of(unshift().args(arguments).arg(file));
    assert_eq!(ended.status, Some(0), "{}", ended.errors);
    ended.output
}

/// The message with which a command refuses its program.
fn refusal(arguments: &[&str]) -> String {
    let ended = call(arguments);
    assert_eq!((ended.status, &*ended.output), (Some(1), ""), "{arguments:?}: {}", ended.errors);
    ended.errors
}

#[test]
fn the_manual_shows_real_output() {
    examples_are_true("docs/calculus.md");
    examples_are_true("docs/equations.md");
}
