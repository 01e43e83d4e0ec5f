//! Programs that are very deep or very long. `UNSHIFT_FULL_LIMITS=1` tries the sizes that the manual
//! promises, which are ten times these.

use unshift::{Options, Source, Target};

use super::summary;
use crate::support::Backend;

fn nested(before: &str, inside: &str, after: &str, depth: usize) -> String {
    [before.repeat(depth), inside.to_owned(), after.repeat(depth)].concat()
}

/// Expressions, each with its value.
fn large_expressions() -> Vec<(String, usize)> {
    let n = if std::env::var_os("UNSHIFT_FULL_LIMITS").is_some() { 10_000 } else { 1_000 };
    vec![
        (nested("(next ", "0", ")", n), n),
        (format!("(let ((x 0)) {})", nested("(let ((x (next x))) ", "x", ")", n)), n),
        (nested("(reset (+ 1 ", "(shift k (k 0))", "))", n), n),
        (format!("(length (list {}))", "(next 0) ".repeat(n)), n),
        (format!("(let ((x 0)) (define (step) (set! x (next x))) {} x)", "(step) ".repeat(10 * n)), 10 * n),
        (format!("(length '({}))", "a ".repeat(100 * n)), 100 * n),
        (format!("(length '{})", nested("(", "", ")", n)), 1),
    ]
}

fn program(expression: &str) -> String {
    format!("(define (next x) (+ x 1)) (write {expression})")
}

#[test]
fn large_programs_run() {
    for (expression, value) in large_expressions() {
        assert_eq!(
            Backend::RUN.run_text(&program(&expression)).transcript(),
            value.to_string(),
            "{expression:.60}"
        );
    }
}

#[test]
fn their_output_is_linear() {
    for (expression, _) in large_expressions() {
        let mut options = Options::default();
        let mut size = |target, text: &str| {
            options.target = target;
            unshift::compile(&Source::new("large.scm", program(text)), &options).unwrap().text.len()
        };
        for target in [Target::Scheme, Target::Rust] {
            let added = size(target, &expression).saturating_sub(size(target, "0"));
            assert!(added < 300 * expression.len(), "{added} bytes of {target:?} for {expression:.60}");
        }
    }
}

#[test]
fn nesting_past_the_limit_is_refused_at_its_place() {
    assert_eq!(summary("(".repeat(200_000)), ["1:100001 nesting deeper than the limit of 100000"]);
}

#[test]
fn an_endless_macro_is_stopped_at_its_use() {
    for template in ["(m x ...)", "(+ 1 (m x ...))", "(m (x x) ...)", "(m x ... x ...)"] {
        let lines = summary(format!("(define-syntax-rule (m x ...) {template})\n(m 1)"));
        assert!(
            matches!(&lines[..], [line] if line.starts_with("2:1 this macro expansion does not seem to end")),
            "{lines:?}"
        );
    }
}
