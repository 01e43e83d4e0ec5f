//! What `step` prints, what it refuses, and how it ends.

use serde_json::json;

use super::{ALL, GENERAL, objects, step, summary};
use crate::support::{Ended, unshift};

const FACTORIALS: &str = "
(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(define total 0)
(for-each (lambda (n) (set! total (+ total (factorial n)))) '(1 2 3))
(display \"sum: \") (display total)
(let ((large (factorial 25))) (list 'of \"λ\" large))";

/// `text` has `^` before the place of the message, on its one line.
fn assert_message(ended: &Ended, status: i32, text: &str, words: &str) {
    let place = format!(":1:{}", text.find('^').unwrap() + 1);
    let is_placed = ended.errors.lines().any(|line| line.ends_with(&place));
    assert!(ended.status == Some(status) && is_placed && ended.errors.contains(words), "{text}\n{ended:#?}");
}

#[test]
fn every_machine_takes_a_real_program_and_ends_with_its_value() {
    for machine in ALL {
        let Ended { status, output, errors } = step(machine, &[], FACTORIALS);
        assert_eq!((status, &*errors), (Some(0), ""));
        assert!(output.contains("writes \"sum: \"") && output.contains("stores total = 9"), "{output}");
        assert!(output.contains("\noutput:\nsum: 9\n"), "{output}");
        assert!(output.ends_with("\nvalue: (of \"λ\" 15511210043330985984000000)\n"), "{output}");
    }
}

#[test]
fn json_has_an_object_for_each_state_and_one_for_the_end() {
    let text = "(reset (list \"λ\" (shift k (display 1))))";
    let lines = objects(&step("reduction", &["--format", "json"], text));
    let first = json!({ "step": 0, "rule": "start", "state": text, "captured": [7, 39], "redex": [17, 38] });
    assert_eq!(lines[0], first);
    assert_eq!((&lines[2]["rule"], &lines[2]["output"]), (&json!("δ"), &json!("1")));
    assert_eq!(lines[4..], [json!({ "end": "value", "value": "#<void>", "steps": 3, "output": "1" })]);
}

#[test]
fn a_long_run_stops_at_the_limit() {
    for machine in ALL {
        let lines = objects(&step(machine, &["--limit", "25", "--format", "json"], "(let loop () (loop))"));
        assert_eq!((lines.len(), &lines[26]["end"], &lines[26]["steps"]), (27, &json!("limit"), &json!(25)));
    }
    let by_default = step("reduction", &["--summary"], "(define (f n) (+ 1 (f n))) (f 0)");
    assert_eq!(by_default.output, "stopped at the limit of 10000 steps; --limit allows more\n");
    assert!(step("reduction", &["--limit", "1"], "(+ 1 2)").output.ends_with("value: 3\n"));
}

#[test]
fn what_a_machine_does_not_cover_is_refused_at_its_place_before_any_step() {
    let refusals: &[(&[&str], &str, &str)] = &[
        (&["substitution", "environment"], "(prompt (+ 1 ^(control k 2)))", "`control`"),
        (&["substitution", "environment", "trail"], "(reset0 ^(shift0 k 2))", "`shift0`"),
        (&["substitution", "trail"], "(+ 1 (^call/cc (lambda (k) 2)))", "`call/cc`"),
        (&["environment", "trail"], "(define t (new-prompt)) ^(reset-at t 2)", "`reset-at`"),
        (&["environment", "trail"], "(+ 1 ^(guard (e (#t 1)) (raise 2)))", "`guard`"),
        (&["environment", "trail"], "(^dynamic-wind list list list)", "`dynamic-wind`"),
        (&["trail"], "(reset (+ 1 ^(shift k 2)))", "`shift`"),
        (&["trail"], "(+ 1 ^(reset/n 2 3))", "`reset/n`"),
        (&["stack"], "(+ 1 ^(reset (+ 2 (shift k 1))))", "first-class"),
        (&["stack"], "(define (f) ^(shift k (k (k 1)))) (+ 1 (f))", "first-class"),
        (&["stack"], "(define (f) (+ 1 (^call/cc (lambda (k) (k 1))))) (f)", "first-class"),
        (&ALL, "(display 1) ^(delete-file \"none\")", "files"),
        (&ALL, "(display 1) (+ 1 ^(read))", "standard input"),
    ];
    for (machines, text, words) in refusals {
        for machine in *machines {
            let ended = step(machine, &[], &text.replace('^', ""));
            assert_message(&ended, 1, text, words);
            assert_eq!(ended.output, "");
        }
    }
}

#[test]
fn a_failure_has_the_words_the_place_and_the_status_of_run() {
    let failures: &[(&[&str], &str)] = &[
        (&ALL, "(list 1 ^(vector-ref (vector 1 2) 2))"),
        (&ALL, "(define (same x) x) ^((same 'seven) 1)"),
        (&ALL, "(define (same x) x) ^((same same) 1 2)"),
        (&ALL, "(define (f) ^later) (f) (define later (list 1))"),
        (&ALL, "(let ((pair (lambda (x y) x))) ^((car (list pair)) 1))"),
        (&ALL, "^(apply + 1 2)"),
        (&ALL, "^(map car 5)"),
        (&ALL, "(list ^(map car '((1) 2)))"),
        (&ALL[..4], "(list ^(map (lambda (n) (- n)) '(1 . 2)))"),
        (&ALL, "(list ^(error \"out of luck:\" 'black \"cat\" car))"),
        (&GENERAL, "(reset ^(shift-at (make-continuation-prompt-tag 'journey) k 1))"),
        (&GENERAL, "(guard (e ((string? e) e)) ^(car 5))"),
    ];
    for (machines, text) in failures {
        let plain = text.replace('^', "");
        let run = Ended::of(unshift().args(["run", "-"]).write_stdin(&*plain));
        for machine in *machines {
            assert_message(
                &step(machine, &[], &plain),
                70,
                text,
                run.errors.lines().next().unwrap().split_once("error: ").unwrap().1,
            );
        }
    }
}

#[test]
fn a_procedure_is_printed_with_its_name_as_under_run() {
    let text = "(define (f) 1) (write (list f car (let ((g (lambda () 1))) g) (lambda (x) x)))";
    let run = Ended::of(unshift().args(["run", "-"]).write_stdin(text));
    for machine in ALL {
        assert_eq!(summary(machine, text)["output"], run.output, "{machine}");
    }
    assert_eq!(summary("reduction", "(reset (shift k k))")["value"], "#<continuation>");
}

#[test]
fn exit_gives_its_status() {
    for machine in ALL {
        assert_eq!(step(machine, &[], "(exit 3) (car 1)").status, Some(3));
    }
}

#[test]
fn a_procedure_in_a_datum_is_still_itself_after_collections() {
    let text = "
(define (f) 'found)
(define kept (list f (vector f)))
(do ((n 0 (+ n 1))) ((= n 400)) (make-list 20000 n))
(list (eq? f (car kept)) (eq? f (vector-ref (cadr kept) 0)) ((car kept)))";
    assert_eq!(summary("reduction", text)["value"], "(#t #t found)");
}

fn frames_copied(machine: &str, text: &str) -> u64 {
    summary(machine, text)["frames_copied"].as_u64().unwrap()
}

#[test]
fn copying_pays_for_the_whole_stack_at_each_capture_and_segmented_does_not() {
    let captures = |depth: u64| {
        format!(
            "(define (spin n) (if (= n 0) 0 (begin (call/cc (lambda (k) (k 0))) (spin (- n 1)))))
             (define (dive n) (if (= n 0) (spin 100) (+ 1 (dive (- n 1)))))
             (dive {depth})"
        )
    };
    let cost = |machine| frames_copied(machine, &captures(80)) - frames_copied(machine, &captures(40));
    // Forty frames more go to the heap and back: at each of 100 captures, or once.
    assert_eq!((cost("copying"), cost("segmented")), (2 * 40 * 100, 2 * 40));
    assert_eq!(frames_copied("copying", FACTORIALS), 0);
}
