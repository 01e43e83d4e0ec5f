//! `--to rust`, as a text to read.

use super::output;
use crate::support::{Ended, unshift};

const PROGRAM: &str = "(define (depth tree)\n  (if (pair? tree) (+ 1 (depth (car tree))) 0)) ; \u{202e}\n(display (depth (read)))";

#[test]
fn each_function_stands_under_its_line() {
    let text = output(&["compile", "--to", "rust", "--runtime", "crate"], PROGRAM);
    let above = |name: &str| {
        text[..text.find(name).unwrap()].lines().rfind(|line| line.contains("//")).unwrap().trim()
    };
    assert_eq!(above("pub fn depth<"), "// <stdin>:1: (define (depth tree)");
    assert_eq!(
        above("pub fn depth_k"),
        "// <stdin>:2: (if (pair? tree) (+ 1 (depth (car tree))) 0)) ; \\u{202e}"
    );
}

/// `unshift build` compiles this very text.
#[test]
fn the_runtime_can_be_left_to_its_crate() {
    let [alone, whole] = ["crate", "inline"]
        .map(|runtime| output(&["compile", "--to", "rust", "--runtime", runtime], PROGRAM));
    assert_eq!(whole, output(&["compile", "--to", "rust"], PROGRAM));
    assert!(alone.lines().count() < 200 && whole.lines().count() > 10_000);
    assert!(alone.lines().next().unwrap().contains(env!("CARGO_PKG_VERSION")), "{alone}");
    assert!(alone.ends_with("extern crate unshift_runtime as runtime;\n"), "{alone}");
    assert_eq!(Ended::of(unshift().args(["compile", "--runtime", "crate", "-e", "1"])).status, Some(2));
}
