//! The control-flow and effect analysis, through `unshift show effects`.

use std::cell::Cell;
use std::fs;

use crate::machines;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Ended, Scratch, unshift};

/// Each procedure, and what is said of it.
fn effects(program: &str) -> Vec<(String, String)> {
    let ended = Ended::of(unshift().args(["show", "effects", "-"]).write_stdin(program));
    assert_eq!(ended.status, Some(0), "{}", ended.errors);
    let fact = |line: &str| {
        let [_, name, fact] = line.splitn(3, ": ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        (name.to_owned(), fact.to_owned())
    };
    ended.output.lines().map(fact).collect()
}

fn capturing(program: &str) -> Vec<String> {
    effects(program).into_iter().filter(|(_, fact)| !fact.starts_with("pure")).map(|(name, _)| name).collect()
}

#[test]
fn a_capture_comes_with_the_calls_that_lead_to_it() {
    let program = "(define (yield x) (shift k (cons x k)))\n(define (walk items) (for-each yield items))\n\
                   (define (all items) (reset (walk items)))";
    let facts: Vec<String> = effects(program).into_iter().map(|(_, fact)| fact).collect();
    assert_eq!(
        facts,
        [
            "can capture with the default tag: yield → shift at <stdin>:1:19",
            "can capture with the default tag: walk → for-each → yield → shift at <stdin>:1:19",
            "pure"
        ]
    );
}

#[test]
fn the_callers_of_a_library_procedure_are_kept_apart() {
    let program = "
        (define (squares items) (map (lambda (x) (* x x)) items))
        (define (choices items) (map (lambda (x) (shift k (k x))) items))
        (define plain (box (lambda () 1)))
        (define other (box (lambda () (shift k 2))))
        (define (call-plain) ((unbox plain)))
        (define (call-other) ((unbox other)))";
    assert_eq!(capturing(program), ["choices", "call-other"]);
}

#[test]
fn the_parts_of_pairs_and_records_are_kept_apart() {
    let program = "
        (define-record-type handler (make-handler test action) handler? (test test-of) (action action-of))
        (define h (make-handler (lambda (x) x) (lambda (x) (abort x))))
        (define both (cons (lambda () 1) (lambda () (control k 2))))
        (define (test x) ((test-of h) x))
        (define (act x) ((action-of h) x))
        (define (first) ((car both)))
        (define (second) ((cdr both)))";
    assert_eq!(capturing(program), ["act", "second"]);
}

#[test]
fn a_delimiter_stops_its_own_tag_alone() {
    let program = "
        (define a (make-continuation-prompt-tag))
        (define b (make-continuation-prompt-tag))
        (define (both) (shift-at a k (k 1)) (shift-at b k (k 2)))
        (define (inner) (reset-at a (both)))
        (define (outer) (reset-at b (inner)))
        (define (twice) (reset0 (shift0 k (shift0 k 1))))
        (define (level) (reset (shift/n 2 k 1)))
        (define (levels) (reset/n 2 (level)))";
    assert_eq!(capturing(program), ["both", "inner", "twice", "level"]);
    assert!(effects(program)[1].1.starts_with("can capture with the tag b: inner → both → shift-at"));
}

#[test]
fn an_escape_stays_inside_unless_a_recursion_can_nest_its_delimiter() {
    let program = "
        (define (find test items) (call/ec (lambda (out) (for-each (lambda (x) (if (test x) (out x))) items))))
        (define (safely x) (guard (e (#t 0)) (/ 1 x)))
        (define (nested outer n) (call/ec (lambda (out) (if (= n 0) (outer 1) (nested out (- n 1))))))
        (list (find odd? '(1)) (safely 0) (nested - 2))";
    assert_eq!(capturing(program), ["nested"]);
}

#[test]
fn what_eval_can_reach_is_unknown() {
    let program = "(define (double x) (* 2 x)) (define (run form) (eval form (interaction-environment)))";
    assert_eq!(capturing(program), ["run"]);
}

/// Calls a procedure, and says so if the call is left or entered other than by its return.
const WATCH: &str = "
    (define (watch f . arguments)
      (let ((entries 0) (returned? #f))
        (dynamic-wind (lambda () (set! entries (+ entries 1)) (if (> entries 1) (display 'captured)))
                      (lambda () (let ((result (apply f arguments))) (set! returned? #t) result))
                      (lambda () (if (not returned?) (display 'captured))))))";

#[test]
fn nothing_that_is_called_pure_captures_on_the_reduction_machine() {
    let watched = Cell::new(0);
    agree(Feature::ALL, Oracle::Reduction, 60, |file| {
        let mut program = fs::read_to_string(file).unwrap();
        for (name, _) in effects(&program).iter().filter(|(_, fact)| fact == "pure") {
            // A binding by `let` looks like a call, so only what `define` makes is watched.
            let (call, watching) = (format!(" ({name} "), format!(" (watch {name} "));
            let definition = format!("(define{call}");
            if name.contains('-') && program.contains(&definition) {
                program =
                    program.replace(&call, &watching).replace(&format!("(define{watching}"), &definition);
            }
            watched.set(watched.get() + program.matches(&watching).count());
        }
        machines::transcript("reduction", &Scratch::new().write("watched.scm", WATCH.to_owned() + &program))
    });
    assert!(watched.get() > 0);
}
