//! `show`

use super::{on, output, output_of, vocabulary, where_it_says};
use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Backend, Ended, Host, unshift};

const PROGRAM: &str = "\
(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))
(define (twice x) (shift k (k (k x))))
(define-syntax swap! (syntax-rules () ((_ a b) (let ((old a)) (set! a b) (set! b old)))))
(let ((old 3) (new 4))
  (swap! old new)
  (display (reset (+ (fact old) (twice new)))))";

#[test]
fn the_expanded_program_has_no_macro_and_means_the_same() {
    let text = output(&["show", "expanded"], PROGRAM);
    assert!(!text.contains("swap!") && text.contains("(shift k (k (k x)))"), "{text}");
    assert_eq!(Backend::RUN.run_text(&text).transcript(), "51");
}

#[test]
fn every_later_stage_runs_on_chez() {
    if Host::Chez.is_installed() {
        for stage in ["cps", "optimized", "defunctionalized"] {
            assert_eq!(on(Host::Chez, &output(&["show", stage], PROGRAM)), "51", "{stage}");
        }
    }
}

#[test]
fn only_one_definition_is_shown_on_request() {
    for stage in ["expanded", "cps", "optimized", "defunctionalized", "continuations"] {
        let text = output(&["show", stage, "--only", "twice"], PROGRAM);
        assert!(text.contains("twice") && !text.contains("fact") && !text.contains("display"), "{text}");
        let ended = Ended::of(unshift().args(["show", stage, "--only", "thrice", "-e", PROGRAM]));
        assert!(ended.status == Some(2) && ended.errors.contains("`thrice`"), "{ended:?}");
    }
}

#[test]
fn colour_changes_nothing_but_colour() {
    for stage in ["expanded", "cps", "continuations"] {
        let coloured = output(&["show", stage, "--color", "always"], PROGRAM);
        let mut pieces = coloured.split('\x1b');
        let first = pieces.next().unwrap().to_owned();
        let stripped = pieces.fold(first, |text, piece| text + piece.split_once('m').unwrap().1);
        assert_ne!(stripped, coloured);
        assert_eq!(stripped, output(&["show", stage], PROGRAM));
    }
}

#[test]
fn a_defunctionalized_program_is_first_order() {
    let program =
        "(define (adder n) (lambda (x) (+ x n))) (write (reset (map (adder (shift k (k 1))) '(1 2))))";
    let text = output(&["show", "defunctionalized"], program);
    let words = vocabulary(&text);
    assert!(
        !words.contains("lambda")
            && words.contains("apply-continuation")
            && words.contains("apply-procedure"),
        "{text}"
    );
}

#[test]
fn defunctionalized_programs_print_their_output() {
    if Host::Chez.is_installed() && Host::Guile.is_installed() {
        let subject = |file: &_| where_it_says(Host::Chez, &output_of(&["show", "defunctionalized"], file));
        prints_its_output("tests/control", subject);
        agree(Feature::ALL, Oracle::Run, 15, subject);
    }
}

#[test]
fn continuations_are_classified_as_by_danvy() {
    let text = output(&["show", "continuations"], PROGRAM);
    for line in [
        "<stdin>:1:1: c of fact: second-class; passed in",
        "<stdin>:1:37: after (fact (- n 1)): second-class; allocated",
        "<stdin>:2:19: after (shift k (k (k x))): first-class, captured at <stdin>:2:19; inlined",
        "<stdin>:2:1: c of twice: first-class, captured at <stdin>:2:19; passed in",
    ] {
        assert!(text.lines().any(|other| other == line), "{text}");
    }
    let text = output(
        &["show", "continuations"],
        "(write (+ (if (read) 1 2) (read) (read) (read) (read) (read) (read) (read)))",
    );
    assert!(text.contains("after (if (read) 1 2): second-class; a jump"), "{text}");
}
