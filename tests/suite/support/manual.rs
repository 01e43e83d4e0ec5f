//! The commands that the documents show, and what they are said to print.

use std::path::Path;
use std::{env, fs};

use super::{Ended, unshift};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PROMPT: &str = "$ unshift ";

/// In a `console` block, each line `$ unshift …` is followed by what it prints, in the project's folder.
/// With `UNSHIFT_UPDATE_DOCS` set, the document is made so.
pub fn examples_are_true(document: &str) {
    let path = Path::new(ROOT).join(document);
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(PROMPT), "{document} shows no command");
    let (mut truth, mut is_console, mut is_output) = (String::new(), false, false);
    for line in text.lines() {
        if line.starts_with("```") || line.starts_with("$ ") {
            is_console = line == "```console" || (is_console && line.starts_with('$'));
            is_output = false;
        }
        if !is_output {
            truth += &format!("{line}\n");
        }
        if let Some(arguments) = line.strip_prefix(PROMPT).filter(|_| is_console) {
            let Ended { output, errors, .. } = Ended::of(unshift().args(words(arguments)).current_dir(ROOT));
            (output + &errors).lines().for_each(|line| truth += &format!("{line}\n"));
            is_output = true;
        }
    }
    if env::var_os("UNSHIFT_UPDATE_DOCS").is_some() {
        return fs::write(path, truth).unwrap();
    }
    for (index, (shown, printed)) in text.lines().zip(truth.lines()).enumerate() {
        assert_eq!(shown, printed, "{document}:{}; UNSHIFT_UPDATE_DOCS=1 rewrites it", index + 1);
    }
}

/// As a shell splits them, with either kind of quotation mark and no escapes.
fn words(line: &str) -> Vec<&str> {
    let (mut words, mut rest) = (Vec::new(), line.trim());
    while let Some(first) = rest.chars().next() {
        let (word, after) = match first {
            '\'' | '"' => rest[1..].split_once(first).expect("a quotation is closed"),
            _ => rest.split_once(' ').unwrap_or((rest, "")),
        };
        words.push(word);
        rest = after.trim_start();
    }
    words
}
