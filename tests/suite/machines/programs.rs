//! Every machine agrees with `run`, on the programs that it covers.

use std::fs;

use super::{objects, transcript};
use crate::random::Feature::{self, *};
use crate::random::{Oracle, agree};
use crate::support::{Ended, programs_in, unshift};

const PLAIN: &[Feature] = &[Assignment, Data, Mutation, Boxed, HigherOrder, Values];

fn agrees(machine: &str, features: &[Feature], count: usize) {
    agree(features, Oracle::Run, count, |file| transcript(machine, file));
}

#[test]
fn reduction_on_random_programs() {
    agrees("reduction", Feature::ALL, 50);
}

#[test]
fn substitution_and_environment_on_random_programs() {
    for machine in ["substitution", "environment"] {
        agrees(machine, &[PLAIN, &[Shift, Hierarchy]].concat(), 40);
    }
}

#[test]
fn trail_on_random_programs() {
    agrees("trail", &[PLAIN, &[Control]].concat(), 40);
}

#[test]
fn stack_on_random_programs() {
    agrees("stack", PLAIN, 40);
}

#[test]
fn cps_copying_and_segmented_on_random_programs() {
    for machine in ["cps", "copying", "segmented"] {
        agrees(machine, Feature::ALL, 20);
    }
}

/// A long one is followed only so far.
#[test]
fn on_the_golden_programs() {
    for program in programs_in("tests/golden") {
        let expected = fs::read_to_string(program.with_extension("out")).unwrap();
        for machine in ["reduction", "segmented"] {
            let options = ["step", "--summary", "--format", "json", "--limit", "10000", "--machine", machine];
            let ended = Ended::of(unshift().args(options).arg(&program));
            assert!(
                !ended.output.is_empty(),
                "{} is refused on {machine}: {}",
                program.display(),
                ended.errors
            );
            let summary = objects(&ended).remove(0);
            let output = summary["output"].as_str().unwrap();
            let is_right = output == expected || summary["end"] == "limit" && expected.starts_with(output);
            assert!(is_right, "{} on {machine}: {summary}", program.display());
        }
    }
}
