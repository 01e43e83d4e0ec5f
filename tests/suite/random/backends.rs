//! The interpreter and the Rust back end, on random programs.

use super::{Feature, Oracle, agree};
use crate::support::Backend;

#[test]
fn run_agrees_with_racket() {
    agree(Feature::ALL, Oracle::Racket, 50, |file| Backend::RUN.run(file).transcript());
}

#[test]
fn run_agrees_without_the_optimiser() {
    agree(Feature::ALL, Oracle::Reduction, 50, |file| {
        Backend::Run(&["--no-optimize"]).run(file).transcript()
    });
}

#[test]
fn run_agrees_with_the_reduction_machine() {
    agree(Feature::ALL, Oracle::Reduction, 50, |file| Backend::RUN.transcript_under_stress(file));
}

#[test]
fn build_agrees() {
    agree(Feature::ALL, Oracle::Reduction, 8, |file| Backend::BUILD.transcript_under_stress(file));
}

#[test]
fn build_agrees_without_the_optimiser() {
    agree(Feature::ALL, Oracle::Reduction, 3, |file| {
        Backend::Build(&["--no-optimize"]).transcript_under_stress(file)
    });
}

/// With no flag, `rustc` reads edition 2015 and makes no call a jump.
#[test]
fn unoptimised_rust_agrees() {
    agree(Feature::ALL, Oracle::Reduction, 3, |file| Backend::Rustc(&[]).transcript_under_stress(file));
}
