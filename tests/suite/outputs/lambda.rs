//! `--to lambda`, and `run --via lambda`. What the programs of `tests/lambda` print comes from Guile.

use std::path::Path;

use super::{on, output, output_of, words};
use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Ended, Host, unshift};

const COMPILE: &[&str] = &["compile", "--to", "lambda"];
const DECODERS: &str = include_str!("decoders.scm");

/// Takes one term off the tokens. Fails on a free variable, and on anything but the three forms.
fn term<'a>(tokens: &mut std::iter::Peekable<impl Iterator<Item = &'a str>>, scope: &mut Vec<&'a str>) {
    let first = tokens.next().unwrap();
    if first != "(" {
        return assert!(scope.contains(&first), "{first} is not a bound variable");
    }
    stacker::maybe_grow(1 << 16, 1 << 22, || {
        if tokens.next_if_eq(&"lambda").is_some() {
            assert_eq!(tokens.next(), Some("("));
            scope.extend(tokens.next());
            assert_eq!(tokens.next(), Some(")"));
            term(tokens, scope);
            scope.pop();
        } else {
            term(tokens, scope);
            term(tokens, scope);
        }
    });
    assert_eq!(tokens.next(), Some(")"));
}

/// What `decoder` of `decoders.scm` prints, given the term.
fn decoded(decoder: &str, text: &str) -> String {
    let spaced = text.replace('(', " ( ").replace(')', " ) ");
    let mut tokens = spaced.split_whitespace().peekable();
    term(&mut tokens, &mut Vec::new());
    assert_eq!(tokens.next(), None);
    on(Host::Chez, &format!("{DECODERS}({decoder} (interpret '{text}))"))
}

fn printed_by(file: &Path) -> String {
    decoded("show-output", &output_of(COMPILE, file))
}

fn call(arguments: &[&str]) -> Ended {
    Ended::of(unshift().args(arguments))
}

#[test]
fn programs_print_their_output() {
    if !Host::Chez.is_installed() {
        return;
    }
    prints_its_output("tests/lambda", printed_by);
    for name in [
        "families-mixed",
        "four-pairs-differ",
        "hierarchy",
        "names-are-not-reserved",
        "shift-crosses-only-inner-winders",
    ] {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/golden").join(name);
        assert_eq!(
            printed_by(&file.with_extension("scm")),
            std::fs::read_to_string(file.with_extension("out")).unwrap()
        );
    }
}

#[test]
fn random_programs_agree_with_run() {
    // Some of those with boxed numbers have floats.
    let features: Vec<Feature> =
        Feature::ALL.iter().copied().filter(|feature| *feature != Feature::Boxed).collect();
    if Host::Chez.is_installed() {
        agree(&features, Oracle::Run, 30, printed_by);
    }
}

#[test]
fn a_value_has_the_encoding_of_the_manual() {
    let program =
        "(define v (vector 0 #\\a)) (vector-set! v 0 -6) (list (expt 2 70) v \"hi\" 'there #t (cons #f '()))";
    if Host::Chez.is_installed() {
        assert_eq!(
            decoded("show-value", &output(COMPILE, program)),
            "(1180591620717411303424 #(-6 #\\a) \"hi\" there #t (#f))"
        );
    }
}

#[test]
fn a_pure_term_is_its_plain_translation() {
    let flat = |arguments: &[&str]| {
        let text = output(&[COMPILE, arguments].concat(), "((lambda (a) a) (lambda (b) b))");
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        flat(&[]),
        "(((lambda (a) (lambda (c) (c a))) (lambda (b) (lambda (c) (c b)))) (lambda (v) v))"
    );
    assert_eq!(flat(&["--notation", "math"]), "(λa. λc. c a) (λb. λc. c b) (λv. v)");
    assert_eq!(
        flat(&["--notation", "math", "--literal"]),
        "(λc. (λc. c (λa. λc. c a)) (λf. (λc. c (λb. λc. c b)) (λx. f x c))) (λv. v)"
    );
}

#[test]
fn both_notations_have_the_same_names_in_the_same_order() {
    let program = "(define (f x) (if (pair? x) (f (cdr x)) x)) (display (f '(1 . 2)))";
    let (scheme, math) =
        (output(COMPILE, program), output(&[COMPILE, &["--notation", "math"]].concat(), program));
    let math = words(&math).map(|word| word.trim_start_matches('λ').trim_end_matches('.'));
    assert!(words(&scheme).filter(|word| *word != "lambda").eq(math));
}

#[test]
fn what_has_no_encoding_is_refused_at_its_place() {
    for (program, place) in [
        ("(display\n  1.5)", "2:3"),
        ("(display '(1\n 2/3))", "2:2"),
        ("(define (f x)\n (sqrt x))", "2:2"),
        ("(+ 1\n   (length (map read '())))", "2:17"),
        ("(newline)\n(with-output-to-string newline)", "2:2"),
    ] {
        let ended = call(&[COMPILE, &["-e", program]].concat());
        assert_eq!((ended.status, &*ended.output), (Some(1), ""));
        assert!(
            ended.errors.contains("no encoding") && ended.errors.contains(&format!(":{place}\n")),
            "{}",
            ended.errors
        );
    }
}

#[test]
fn run_evaluates_the_term_and_decodes_it() {
    assert_eq!(
        call(&["run", "--via", "lambda", "-e", "(display \"é\") (reset (+ 1 (shift k (k (k 1)))))"])
            .transcript(),
        "é3\n"
    );
    let failed = call(&[
        "run",
        "--via",
        "lambda",
        "-e",
        "(display 1) (prompt (+ (control k (k (car 5))))) (display 2)",
    ]);
    assert_eq!((failed.status, &*failed.output), (Some(70), "1"));
    assert!(failed.errors.contains("car") && failed.errors.contains('5'), "{}", failed.errors);
}
