//! `compile --to scheme`, `compile --to lambda` and `show`.

mod hosts;
mod lambda;
mod modules;
mod reading;
mod rust;
mod scheme;
mod selective;
mod show;
mod size;
mod text;

use std::collections::HashSet;
use std::path::Path;

use crate::support::{Ended, Host, Scratch, manual, unshift};

/// What the command prints, given the program on standard input. It must succeed.
fn output(arguments: &[&str], program: &str) -> String {
    let ended = Ended::of(unshift().args(arguments).arg("-").write_stdin(program));
    assert_eq!(ended.status, Some(0), "{}", ended.errors);
    ended.output
}

fn output_of(arguments: &[&str], file: &Path) -> String {
    output(arguments, &std::fs::read_to_string(file).unwrap())
}

fn on(host: Host, program: &str) -> String {
    Ended::of(&mut host.command(&Scratch::new().write("program.scm", program))).transcript()
}

/// On `host` if the first comment allows it, and otherwise on Guile.
fn where_it_says(host: Host, program: &str) -> String {
    on(if program.starts_with(PORTABLE) { host } else { Host::Guile }, program)
}

const PORTABLE: &str = ";; Continuation-passing style, for Chez Scheme, Guile or CHICKEN.\n";

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| character.is_whitespace() || "()'".contains(character))
        .filter(|word| !word.is_empty())
}

fn vocabulary(text: &str) -> HashSet<&str> {
    words(text).collect()
}

#[test]
fn the_examples_of_the_manual_are_true() {
    manual::examples_are_true("docs/outputs.md");
}
