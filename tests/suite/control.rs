//! The operators of `library/control/`.
//!
//! What the programs of `tests/control` print comes from Racket; for Guile's prompts and parameters
//! from Guile, and for exception handlers from R7RS.

use crate::golden::prints_its_output;
use crate::support::{Backend, Ended, Host, Scratch};

#[test]
fn on_run() {
    prints_its_output("tests/control", |file| Backend::RUN.transcript_under_stress(file));
    prints_its_output("tests/control", |file| Backend::Run(&["--no-optimize"]).run(file).transcript());
}

#[test]
fn on_guile() {
    if Host::Guile.is_installed() {
        for options in [&[][..], &["--literal"]] {
            prints_its_output("tests/control", |file| {
                Backend::Scheme(Host::Guile, options).run(file).transcript()
            });
        }
    }
}

#[test]
fn exit_runs_the_after_thunks_through_any_delimiter() {
    let ended = Backend::RUN.run_text(
        "(define (wind name thunk) (dynamic-wind list thunk (lambda () (display name))))
         (wind 1 (lambda () (reset/n 9 (wind 2 (lambda () (guard (x (else 0)) (exit 3)))))))
         (display 'never)",
    );
    assert_eq!((ended.status, &*ended.output), (Some(3), "21"));
}

#[test]
fn a_missing_delimiter_is_named_at_its_operator() {
    let ended =
        Backend::RUN.run_text("(define tag (make-continuation-prompt-tag 'lost))\n(list (shift-at tag k 1))");
    assert_eq!(ended.status, Some(70));
    assert!(ended.errors.contains("program.scm:2:7") && ended.errors.contains("lost"), "{}", ended.errors);
}

/// Each loop would pass the limit if it kept a delimiter or a frame for each turn.
#[test]
fn resuming_in_tail_position_takes_no_space() {
    let turns = [
        "(reset (turn (shift k (k 1)) (shift0 k (k 1))))",
        "(reset-at tag (turn (shift-at tag k (k 1))))",
        "(reset/n 2 (turn (shift/n 2 k (k 1)) (shift k (k 1))))",
        "(prompt (guard (x (else x)) (turn (control k (k 1)))))",
        "(prompt (dynamic-wind list (lambda () (turn (control k (k 1)))) list))",
    ];
    for turns in turns {
        let scratch = Scratch::new();
        let text = format!(
            "(define tag (make-continuation-prompt-tag))
             (define-syntax-rule (turn step ...) (do ((i 0 (+ i 1))) ((= i 100000) i) step ...))
             (display {turns})"
        );
        let mut run = Backend::RUN.command(&scratch.write("loop.scm", text), &scratch).unwrap();
        assert_eq!(Ended::of(run.env("UNSHIFT_HEAP_LIMIT", "2M")).transcript(), "100000", "{turns}");
    }
}

#[test]
fn marks_in_tail_position_take_no_space() {
    let turns = [
        "(with-continuation-mark 'x i (loop (+ i 1)))",
        "(with-continuation-mark 'x i (marked (lambda () (loop (+ i 1)))))",
        "(begin (shift k (k 1)) (control k (k 1)) (with-continuation-mark 'x i (loop (+ i 1))))",
        "(begin (call/comp (lambda (k) (abort/cc (default-continuation-prompt-tag) k))) (loop (+ i 1)))",
    ];
    for turn in turns {
        let scratch = Scratch::new();
        let text = format!(
            "(define marked (prompt (with-continuation-mark 'y 0 ((control k k)))))
             (display (reset (let loop ((i 0)) (if (= i 30000) i {turn}))))"
        );
        let mut run = Backend::RUN.command(&scratch.write("loop.scm", text), &scratch).unwrap();
        assert_eq!(Ended::of(run.env("UNSHIFT_HEAP_LIMIT", "1M")).transcript(), "30000", "{turn}");
    }
}
