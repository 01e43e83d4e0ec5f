//! The samples print what they say, and the documents about looking at programs are true.

use std::fs;

use crate::golden::prints_its_output;
use crate::machines;
use crate::support::manual::examples_are_true;
use crate::support::{Backend, Ended, Host, Scratch};

#[test]
fn on_run() {
    prints_its_output("samples", |file| Backend::RUN.run(file).transcript());
}

#[test]
fn on_the_reduction_machine() {
    prints_its_output("samples", |file| machines::transcript("reduction", file));
}

/// So the expected output is not only ours.
#[test]
fn on_racket() {
    if Host::Racket.is_installed() {
        prints_its_output("samples", |file| {
            let (scratch, text) = (Scratch::new(), fs::read_to_string(file).unwrap());
            let module =
                scratch.write("sample.rkt", format!("#lang racket/base (require racket/control)\n{text}"));
            Ended::of(&mut Host::Racket.command(&module)).transcript()
        });
    }
}

#[test]
fn the_tutorial_is_true() {
    examples_are_true("docs/tutorial.md");
}

#[test]
fn the_manual_of_inspecting_is_true() {
    examples_are_true("docs/inspecting.md");
}
