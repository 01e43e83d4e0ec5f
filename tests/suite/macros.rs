//! Procedural macros. Each program of `tests/macros` names the system that its output comes from.

use crate::golden::prints_its_output;
use crate::support::{Backend, Ended, Host, Scratch};

#[test]
fn on_run() {
    prints_its_output("tests/macros", |file| Backend::RUN.run(file).transcript());
}

#[test]
fn on_guile() {
    if Host::Guile.is_installed() {
        prints_its_output("tests/macros", |file| Backend::Scheme(Host::Guile, &[]).run(file).transcript());
    }
}

/// Each program, the place of its error, and words of that.
#[rustfmt::skip]
const FAILURES: &[(&str, &str, &str)] = &[
    ("(define-macro (m) (car 5))\n(m)", "2:1", "the macro `m` failed: car: expected a pair"),
    ("(define-macro (m x) x)\n(m)", "2:1", "expected 1 argument"),
    ("(define-macro (m x) `(list ,x))\n(m\n (let))", "3:2", "malformed `let`"),
    ("(define-macro (m) (list car 1))\n(m)", "2:1", "cannot be written as code"),
    ("(define-macro (m) (let ((x (list 1))) (set-cdr! x x) x))\n(m)", "2:1", "circular"),
    ("(define-macro (m) (let loop () (make-vector 100) (loop)))\n(m)", "2:1", "does not seem to end"),
    ("(define-macro (m) (make-vector 100000000))\n(m)", "2:1", "out of memory"),
    ("(define-macro (m) (open-output-file \"made\"))\n(m)", "2:1", "the macro `m` failed"),
    ("(define-macro (m) (get-environment-variable \"HOME\"))\n(m)", "2:1", "the macro `m` failed"),
    ("(define-macro (m) (exit 0))\n(m)", "2:1", "exited"),
    ("(define-macro (m) (abort 1))\n(m)", "2:1", "does not return"),
    ("(define-macro (m) (eval 1))\n(m)", "2:1", "cannot call `eval`"),
    ("(define-macro (m) (m))", "1:19", "used in its own code"),
    ("(define-macro (m) (missing))", "1:20", "unbound name `missing`"),
    ("(define-syntax m 5)", "1:18", "a transformer"),
    ("(define (f n)\n (define-macro (m) n) (m))", "2:20", "`n` has no value yet"),
    ("(define-syntax (m s) (syntax-case s () ((_ a) a)))", "1:47", "`a` is a pattern variable"),
    ("(define-syntax (m s) (syntax-case s () ((_ a) #'a)))\n(m 1 2)", "2:1", "m: no pattern matches `(m 1 2)`"),
    ("(define-syntax (m s) (syntax-case s () ((_ a) (syntax-violation #f \"bad\" s #'a))))\n(m 7)", "2:4", "m: bad"),
    ("(define-syntax (m s) #'1)\n(set! m 2)", "2:7", "cannot be assigned"),
    ("(define-syntax (m s) (syntax-parse s [(_ a:id) #'a]))", "1:23", "`syntax-parse` is unsupported"),
];

#[test]
fn a_failure_is_one_located_message() {
    for (program, place, words) in FAILURES {
        let scratch = Scratch::new();
        scratch.write("macro.scm", program);
        let Ended { status, errors, .. } = Ended::of(scratch.unshift().args(["compile", "macro.scm"]));
        assert_eq!((status, errors.matches("error: ").count()), (Some(1), 1), "{program}\n{errors}");
        assert!(
            errors.contains(&format!("macro.scm:{place}\n")) && errors.contains(words),
            "{program}\n{errors}"
        );
        assert!(!scratch.path("made").exists());
    }
}

#[test]
fn what_a_macro_prints_or_copies_is_a_warning() {
    let ended =
        Backend::RUN.run_text("(define n 0) (define-macro (m) (display 'noise) n) (set! n 1) (display (m))");
    assert_eq!(ended.output, "0");
    assert!(ended.errors.contains("noise") && ended.errors.contains("a copy of `n`"), "{}", ended.errors);
}

#[test]
fn eval_takes_data() {
    prints_its_output("tests/eval", |file| Backend::RUN.transcript_under_stress(file));
    let ring = "(define ring (list 1)) (set-cdr! ring ring)";
    let quoted = Backend::RUN.run_text(&format!("{ring} (display (eq? ring (eval (list 'quote ring))))"));
    assert_eq!(quoted.transcript(), "#t");
    assert!(Backend::RUN.run_text(&format!("{ring} (eval ring)")).errors.contains("circular"));
}

/// Enough calls for the code of most to be freed, and for the rest to move, several times.
#[test]
fn what_eval_has_made_outlasts_the_code_around_it() {
    let ended = Backend::RUN.run_text(
        "(define kept '())
         (do ((i 0 (+ i 1))) ((= i 400))
           (let ((f (eval `(lambda (x) (cond ((pair? x) (map (lambda (y) (list y ,i 0.5)) x)) (else (vector x '(,i))))))))
             (if (zero? (modulo i 150)) (set! kept (cons (reset (f (eval '(list (shift k k))))) (cons f kept))))))
         (write (list ((car kept) 'a) ((cadr kept) 'b) ((last kept) '(c))))",
    );
    assert_eq!(ended.transcript(), "(((a 300 0.5)) #(b (300)) ((c 0 0.5)))");
}

#[test]
fn a_later_definition_may_begin_as_a_foreign_form_does() {
    let entries = "(define (f) (match-clauses 1))\n(define (match-clauses x) (+ x 1))\n(f)\n";
    assert_eq!(Ended::of(Scratch::new().unshift().arg("repl").write_stdin(entries)).output, "2\n");
}

#[test]
fn a_later_definition_of_a_library_name_reaches_earlier_code() {
    let scratch = Scratch::new();
    let entries = "(define (f l) (list (last l) (square 3))) (f '(1 2))\n(define (last l) 'mine) (define square -) (f '(1 2))\n";
    let ended = Ended::of(scratch.unshift().arg("repl").write_stdin(entries));
    assert_eq!(ended.transcript(), "(2 9)\n(mine -3)\n");
}

#[test]
fn a_leading_load_is_compiled_with_the_program() {
    let scratch = Scratch::new();
    scratch.write(
        "twice.scm",
        "(define-macro (twice form) `(begin ,form ,form)) (define (greet) (display 'hi))",
    );
    let main = scratch
        .write("main.scm", "(load \"twice.scm\") (define (unused) (load \"other.scm\")) (twice (greet))");
    assert_eq!(Backend::RUN.run(&main).transcript(), "hihi");
    if Host::Guile.is_installed() {
        assert_eq!(Backend::Scheme(Host::Guile, &[]).run(&main).transcript(), "hihi");
    }
}

#[test]
fn an_unbound_name_does_not_match_a_literal_that_is_bound() {
    let ended = Backend::RUN.run_text(
        "(define-library (shop)
           (export pick from)
           (import (scheme base))
           (begin (define-syntax from (syntax-rules ()))
                  (define-syntax pick (syntax-rules (from) ((_ from) 'keyword) ((_ x) 'other)))))
         (import (scheme base) (scheme write) (prefix (shop) s:))
         (write (list (s:pick s:from) (s:pick from)))",
    );
    assert_eq!(ended.transcript(), "(keyword other)");
}

#[test]
fn a_macro_at_the_repl_calls_an_earlier_entry() {
    let entries =
        "(define (quoted x) (list 'quote (reverse x)))\n(define-macro (m x) (quoted x))\n(m (a b))\n";
    let ended = Ended::of(Scratch::new().unshift().arg("repl").write_stdin(entries));
    assert_eq!((&*ended.output, &*ended.errors), ("(b a)\n", ""));
}
