//! Programs of several files, and `eval`.

use crate::support::{Ended, Scratch};

/// Runs `main.scm` among these files, with `-I lib`.
fn run(files: &[(&str, &str)]) -> String {
    let scratch = Scratch::new();
    files.iter().for_each(|(name, text)| _ = scratch.write(name, text));
    Ended::of(scratch.unshift().args(["run", "-I", "lib", "main.scm"])).transcript()
}

const COUNTER: &str = "
    (define-library (my counter)
      (include-library-declarations \"exports.scm\")
      (cond-expand (unshift (import (scheme base) (scheme write))) (else))
      (include-ci \"body.scm\")
      (begin (define-syntax twice (syntax-rules () ((_) (begin (bump!) (bump!)))))))";

#[test]
fn a_library_runs_once_and_its_macros_see_its_own_names() {
    let output = run(&[
        ("lib/my/counter.sld", COUNTER),
        ("lib/my/exports.scm", "(export twice (rename bump! next!))"),
        ("lib/my/body.scm", "(DISPLAY \"once \") (DEFINE N 0) (DEFINE (BUMP!) (SET! N (+ N 1)) N)"),
        ("other.sld", "(define-library (other) (import (my counter)) (export next!))"),
        (
            "main.scm",
            "(import (except (scheme base) list) (rename (scheme write) (write show)) (only (my counter) twice) (prefix (other) o:))
             (define (bump!) 'mine)
             (twice)
             (show (vector (o:next!) (bump!)))",
        ),
    ]);
    assert_eq!(output, "once #(3 mine)");
}

#[test]
fn an_included_file_is_found_beside_the_one_that_names_it() {
    let main = "(define (f x) (include \"a b/é.scm\") (+ x y)) (write (f 1))";
    assert_eq!(
        run(&[("main.scm", main), ("a b/é.scm", "(include \"y.scm\")"), ("a b/y.scm", "(define y 2)")]),
        "3"
    );
}

#[test]
fn racket_requires_what_a_file_provides() {
    let output = run(&[
        (
            "main.scm",
            "#lang racket\n(require \"a/shapes.rkt\" (prefix-in t: \"./a/../a/shapes.rkt\"))
             (match (point 1) [(point x) (t:double (t:point-x (point x)))])",
        ),
        (
            "a/shapes.rkt",
            "#lang racket\n(provide (struct-out point) (rename-out [twice double]))\n(struct point (x))\n(define (twice x) (* 2 x))",
        ),
    ]);
    assert_eq!(output, "2\n");
}

#[test]
fn a_file_may_be_one_module_of_racket_or_guile() {
    assert_eq!(run(&[("main.scm", "(module main racket/base (list 1 2))")]), "'(1 2)\n");
    let main = "(define-module (main) #:use-module (my tools)) (write (twice 2))";
    let tools = "(define-module (my tools) #:export (twice)) (define (twice x) (* 2 x))";
    assert_eq!(run(&[("main.scm", main), ("lib/my/tools.scm", tools)]), "4");
}

#[test]
fn circles_and_clashes_are_refused_at_their_place() {
    let library = |name: &str, rest: &str| format!("(define-library ({name}) {rest})");
    let refused = |files: &[(&str, &str)], place: &str, cause: &str| {
        let transcript = run(files);
        assert!(
            transcript.contains("status Some(1)") && transcript.contains(place) && transcript.contains(cause),
            "{transcript}"
        );
    };
    let (a, b) = (library("a", "(import (b))"), library("b", "(import (a))"));
    refused(&[("main.scm", "(import (a))"), ("a.sld", &a), ("b.sld", &b)], "b.sld:1:29", "imports itself");
    let [a, b] = ["a", "b"].map(|name| library(name, "(export x) (begin (define x 1))"));
    refused(
        &[("main.scm", "(import (a) (b))"), ("a.sld", &a), ("b.sld", &b)],
        "main.scm:1:13",
        "imported twice",
    );
    refused(&[("main.scm", "(import (a))"), ("a.sld", &b)], "main.scm:1:9", "does not define");
    refused(&[("main.scm", "(include \"main.scm\")")], "main.scm:1:10", "leads back to itself");
    refused(&[("main.scm", "(include \"none.scm\")")], "main.scm:1:10", "cannot find");
}

#[test]
fn a_program_uses_the_macros_and_definitions_of_a_file_that_it_loads() {
    let tools = "(define-syntax-rule (quoted x) 'x) (define (square x) 'mine) (define (never) missing)";
    assert_eq!(
        run(&[("main.scm", "(load \"t.scm\") (write (list (quoted (if)) (square 2)))"), ("t.scm", tools)]),
        "((if) mine)"
    );
}

#[test]
fn a_program_loads_what_it_has_just_written() {
    let main = "(delete-file \"t.scm\") (with-output-to-file \"t.scm\" (lambda () (write '(define x 'new))))
                (load \"t.scm\") (write x)";
    assert_eq!(run(&[("main.scm", main), ("t.scm", "(define x 'old)")]), "new");
}

#[test]
fn loaded_and_evaluated_code_joins_the_program() {
    let main = "(load \"more.scm\")
                (define base 10)
                (eval '(define-syntax unless* (syntax-rules () ((_ c e) (if c #f e)))) (interaction-environment))
                (write (list (more 1)
                             (eval '(unless* #f (map more '(1 2))) system-global-environment)
                             (reset (+ 1 (eval '(shift k (k (k 1))) (interaction-environment))))
                             (eval '(p:+ 1 2) (environment '(prefix (scheme base) p:)))
                             (guard (e (#t 'hidden)) (eval 'base (environment '(scheme base))))
                             (guard (e ((error-object? e) 'refused)) (eval '(if) (scheme-report-environment 5)))))";
    assert_eq!(
        run(&[("main.scm", main), ("more.scm", "(define (more x) (+ x base))")]),
        "(11 (11 12) 3 3 hidden refused)"
    );
}
