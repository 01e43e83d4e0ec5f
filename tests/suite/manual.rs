//! The README, and the pages on the language, its limits and the command line, say what is so.

use crate::support::manual::examples_are_true;

#[test]
fn the_examples_print_what_they_show() {
    for document in ["README.md", "docs/command-line.md", "docs/language.md", "docs/limits.md"] {
        examples_are_true(document);
    }
}
