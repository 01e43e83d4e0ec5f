//! `unshift equal`

use super::{call, refusal};
use crate::random::{Feature, Oracle, agree};
use crate::support::Backend;

fn verdict(options: &[&str], left: &str, right: &str) -> String {
    let ended = call(&[&["equal", "-e", left, "-e", right], options].concat());
    let verdict = ended.output.lines().next().unwrap_or(&ended.errors);
    assert_eq!(ended.status, Some(if verdict == "equal" { 0 } else { 3 }), "{left} and {right}: {verdict}");
    verdict.to_owned()
}

/// Kameyama and Hasegawa, *A sound and complete axiomatization of delimited continuations*, with calls
/// for `M` and `N`, and `(h (i []))` for the context `F`.
const AXIOMS: [(&str, &str); 8] = [
    ("((lambda (x) (m x x)) (lambda (y) (n y)))", "(m (lambda (y) (n y)) (lambda (y) (n y)))"),
    ("(lambda (x) (v x))", "v"),
    ("((lambda (x) (h (i x))) (m y))", "(h (i (m y)))"),
    ("(reset (lambda (x) (m x y)))", "(lambda (x) (m x y))"),
    ("(reset ((lambda (x) (m x)) (reset (n y))))", "((lambda (x) (reset (m x))) (reset (n y)))"),
    ("(shift k (k (m y)))", "(m y)"),
    ("(reset (h (i (shift k (m k)))))", "(reset ((lambda (k) (m k)) (lambda (x) (reset (h (i x))))))"),
    ("(shift k (reset (m k)))", "(shift k (m k))"),
];

#[test]
fn it_proves_the_eight_axioms() {
    for options in [&[][..], &["--equations", "hierarchy"]] {
        AXIOMS.iter().for_each(|(left, right)| assert_eq!(verdict(options, left, right), "equal", "{left}"));
    }
}

#[test]
fn it_proves_laws_of_the_other_operators() {
    for (left, right) in [
        ("(prompt (prompt (f x)))", "(prompt (f x))"),
        ("(prompt (f (control k x)))", "x"),
        ("(reset0 (reset0 (f (shift0 k (shift0 j x)))))", "x"),
        ("(prompt0 (f (control0 k (g x))))", "(prompt0 (control0 k (g x)))"),
        ("(prompt (f (abort x)))", "(prompt x)"),
        ("(call/cc (lambda (k) (f (k x))))", "x"),
        ("(reset/n 2 (f (reset (g (shift/n 2 k x)))))", "x"),
        ("(reset (+ 1 (shift k (k (k 5)))))", "7"),
        ("(define (down n) (if (zero? n) x (down (- n 1)))) (down 3)", "x"),
        ("(let loop ((n y)) (if (p n) n (loop (f n))))", "(let again ((m y)) (if (p m) m (again (f m))))"),
    ] {
        assert_eq!(verdict(&[], left, right), "equal", "{left}");
    }
}

/// A context can tell each of these pairs apart.
#[test]
fn it_equates_nothing_that_differs() {
    for (left, right) in [
        ("(reset (f x))", "(f x)"),
        ("((lambda (v) 1) (reset (f x)))", "1"),
        ("((lambda (v) 1) (prompt (control k (f x))))", "1"),
        ("(let ((v (reset (f x)))) (g v v))", "(g (reset (f x)) (reset (f x)))"),
        ("(let* ((a (f x)) (b (g x))) (h a b))", "(let* ((b (g x)) (a (f x))) (h a b))"),
        ("(begin (display 1) 2)", "2"),
        ("(begin (car x) 2)", "2"),
        ("(lambda (f) (f))", "(lambda (f x) (f x))"),
        ("(lambda (x) ((f y) x))", "(f y)"),
        ("(reset0 (f x))", "(reset (f x))"),
        ("(reset0 (reset0 (f x)))", "(reset0 (f x))"),
        ("(shift k (f k))", "(control k (f k))"),
        ("(let ((p (list 1))) (set-car! p 2) (car p))", "1"),
        ("(lambda (x) (lambda (y) x))", "(lambda (x) (lambda (y) y))"),
        ("\"a\"", "'a"),
        ("x", "y"),
    ] {
        assert_eq!(verdict(&[], left, right), "distinct", "{left}");
    }
}

#[test]
fn it_gives_up_at_its_limit() {
    for endless in [
        "((lambda (x) (x x)) (lambda (x) (x x)))",
        "(let loop () (+ 1 (loop)))",
        "(let loop () (f x) (loop))",
    ] {
        assert_eq!(verdict(&["--limit", "50000"], endless, "1"), "unknown");
    }
}

#[test]
fn it_refuses_a_store_and_a_wrong_call() {
    assert!(refusal(&["equal", "-e", "(set! x 1)", "-e", "1"]).contains("needs a store"));
    assert_eq!(call(&["equal", "-e", "1"]).status, Some(2));
}

#[test]
fn a_normal_form_does_what_its_source_does() {
    agree(&[Feature::PAIRS, &[Feature::CallCc]].concat(), Oracle::Reduction, 16, |file| {
        let ended = call(&["equal", file.to_str().unwrap(), "-e", "0"]);
        let normal = ended.output.split("\n\n").nth(1).unwrap_or_else(|| panic!("{ended:?}"));
        Backend::Run(&["--no-optimize"]).run_text(&format!("({normal} (lambda (v) v))")).transcript()
    });
}
