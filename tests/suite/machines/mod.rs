//! `unshift step`: the machines of the papers.

mod classes;
mod command;
mod definitional;
mod large;
mod open;
mod programs;
mod rules;
mod selection;

use std::path::Path;

use serde_json::Value as Json;

use crate::support::{Ended, unshift};

const ALL: [&str; 8] =
    ["reduction", "substitution", "environment", "trail", "cps", "stack", "copying", "segmented"];

/// Those that cover every operator.
const GENERAL: [&str; 4] = ["reduction", "cps", "copying", "segmented"];

const TO_THE_END: [&str; 5] = ["--summary", "--format", "json", "--limit", "1000000000"];

fn step(machine: &str, options: &[&str], text: &str) -> Ended {
    Ended::of(unshift().args(["step", "--machine", machine, "-"]).args(options).write_stdin(text))
}

/// The objects of `--format json`.
fn objects(ended: &Ended) -> Vec<Json> {
    assert!(!ended.output.is_empty(), "{}", ended.errors);
    ended.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn summary(machine: &str, text: &str) -> Json {
    objects(&step(machine, &TO_THE_END, text)).remove(0)
}

/// What a program prints on a machine, and after that the complaint if it fails.
pub fn transcript(machine: &str, file: &Path) -> String {
    let ended = Ended::of(unshift().args(["step", "--machine", machine]).args(TO_THE_END).arg(file));
    let summary: Json = serde_json::from_str(&ended.output).unwrap_or_default();
    Ended { output: summary["output"].as_str().unwrap_or_default().to_owned(), ..ended }.transcript()
}
