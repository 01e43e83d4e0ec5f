//! The README, and the pages on the language, its limits and the command line, say what is so.

use std::fs;
use std::path::Path;

use crate::support::manual::examples_are_true;
use crate::support::programs_in;

#[test]
fn the_examples_print_what_they_show() {
    for document in ["README.md", "docs/command-line.md", "docs/language.md", "docs/limits.md"] {
        examples_are_true(document);
    }
}

#[test]
fn every_name_of_the_library_is_standard_or_listed() {
    let text = |path: &Path| fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap();
    let (page, libraries) = (text("docs/language.md".as_ref()), text("library/libraries.scm".as_ref()));
    let is_separator = |character: char| character.is_whitespace() || "()".contains(character);
    let mut missing = Vec::new();
    for file in ["library/control", "library/procedures", "library/syntax"].into_iter().flat_map(programs_in)
    {
        for definition in text(&file).lines().filter(|line| line.starts_with("(define")) {
            let name = definition.split(is_separator).filter(|word| !word.is_empty()).nth(1).unwrap();
            let is_known =
                page.contains(&format!("`{name}`")) || libraries.split(is_separator).any(|word| word == name);
            if !name.starts_with('%') && !is_known {
                missing.push(name.to_owned());
            }
        }
    }
    assert!(missing.is_empty(), "docs/language.md does not list {missing:?}");
}
