//! `compile --selective`

use std::path::Path;

use super::{on, output, output_of, vocabulary};
use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Ended, Host, unshift};

const HOSTS: [Host; 3] = [Host::Chez, Host::Guile, Host::Chicken];
const SELECTIVE: &[&str] = &["compile", "--selective"];
const OPTIMISED: &[&str] = &["compile", "--selective", "-O"];

fn have_hosts() -> bool {
    HOSTS.into_iter().all(Host::is_installed)
}

/// On `host` if the first comment allows it, and otherwise on Guile.
fn run(host: Host, options: &[&str], file: &Path) -> String {
    let text = output_of(options, file);
    on(if text.lines().next().unwrap().contains("CHICKEN") { host } else { Host::Guile }, &text)
}

fn everywhere(program: &str, expected: &str) {
    for options in [SELECTIVE, OPTIMISED].into_iter().filter(|_| have_hosts()) {
        let text = output(options, program);
        HOSTS.into_iter().for_each(|host| assert_eq!(on(host, &text), expected, "{host:?}\n{text}"));
    }
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_control_library_on_chez() {
    if have_hosts() {
        prints_its_output("tests/control", |file| run(Host::Chez, SELECTIVE, file));
    }
}

#[test]
fn random_programs_agree_with_run() {
    if have_hosts() {
        agree(Feature::ALL, Oracle::Run, 40, |file| run(Host::Chez, SELECTIVE, file));
        agree(Feature::ALL, Oracle::Run, 20, |file| run(Host::Guile, OPTIMISED, file));
    }
}

#[test]
fn a_program_with_no_operator_comes_out_as_it_went_in() {
    let program = "
        ;; Slowly.
        (define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
        (define (sum items) (let loop ((items items) (total 0))
          (cond ((null? items) total) ((odd? (car items)) (loop (cdr items) total)) (else (loop (cdr items) (+ total 1))))))
        (display (sum (map fib '(1 2 3))))";
    let text = output(SELECTIVE, program);
    assert_eq!(on_one_line(text.split_once('\n').unwrap().1), on_one_line(program));
}

#[test]
fn a_pure_map_beside_a_capturing_one_is_the_hosts() {
    let program = "
        (define (squares items) (map (lambda (x) (* x x)) items))
        (define (flips items) (map (lambda (x) (shift k (append (k x) (k (- x))))) items))
        (write (reset (list (squares (flips '(1 2))) (flips '(3)))))";
    let text = on_one_line(&output(SELECTIVE, program));
    assert!(text.contains("(define (squares items) (map (lambda (x) (* x x)) items))"), "{text}");
    assert!(text.contains("(define (flips items c)") && !text.contains("(lambda (c)"), "{text}");
    everywhere(program, &format!("({})", ["(1 4) (3) (1 4) (-3)"; 4].join(" ")));
}

#[test]
fn a_guard_leaves_arithmetic_direct() {
    let program = "
        (define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
        (define (checked n) (if (< n 0) (error \"negative:\" n) (fib n)))
        (define (try n) (guard (e ((error-object? e) (error-object-irritants e))) (checked n)))
        (write (list (try 10) (try -1) (list? (try 'one)) (guard (e (#t 'outer)) (try (raise 'inner)))))";
    let text = output(SELECTIVE, program);
    assert!(text.contains("(define (fib n)") && text.contains("(define (checked n)"), "{text}");
    assert!(
        !vocabulary(&text)
            .iter()
            .any(|word| word.contains("call/cc") || word.contains("current-continuation"))
    );
    everywhere(program, "(55 (-1) #t outer)");
}

#[test]
fn a_failure_of_direct_code_has_its_kind_and_its_context() {
    let program = "
        (define depth (make-parameter 0))
        (define (kind thunk)
          (call/ec (lambda (out)
            (with-exception-handler
             (lambda (e) (out (list (depth) (exn:fail:contract:divide-by-zero? e) (exn:fail:contract:arity? e))))
             (lambda () (parameterize ((depth 1)) (thunk)))))))
        (write (map kind (list (lambda () (/ 1.5 0)) (lambda () (modulo 1 0)) (lambda () ((car (list kind)))) (lambda () (car 1)))))";
    everywhere(program, "((1 #t #f) (1 #t #f) (1 #f #t) (1 #f #f))");
}

#[test]
fn the_main_of_an_application_runs_on_every_host() {
    let program = "
        (define verbose (make-parameter #f))
        (write (guard (e (#t 'failed))
                 (dynamic-wind list (lambda () (parameterize ((verbose #t)) (list (verbose) (eof-object? (read)))))
                               flush-output-port)))";
    everywhere(program, "(#t #t)");
}

#[test]
fn evaluation_is_from_left_to_right() {
    let program = "
        (define n 0)
        (define (next!) (set! n (+ n 1)) n)
        (define (three a b c) (list a b c))
        (write (three n (next!) (+ (next!) n)))
        (write (map (lambda (x) (display x) (next!)) '(7 8 9)))
        (write (guard (e (#t (exn:fail:contract:divide-by-zero? e))) (list (quotient n 0) (car n))))";
    everywhere(program, "(0 1 4)789(3 4 5)#t");
}

#[test]
fn a_procedure_is_the_same_wherever_it_is_converted() {
    let program = "
        (define (double x) (* 2 x))
        (define (rest-of . items) (shift k (k items)))
        (define table (list double rest-of car))
        (write (list (double 1) (eq? double (car table)) (eq? car (caddr table))
                     (reset (map (lambda (f) (f 3)) (list (car table) (cadr table))))
                     (reset (apply (cadr table) 1 '(2)))))";
    everywhere(program, "(2 #t #t (6 (3)) (1 2))");
}

#[test]
fn choices_that_have_no_selective_reading_are_refused() {
    for (choice, named) in [("--literal", "--literal"), ("--open", "--open"), ("--to=rust", "--to scheme")] {
        let ended = Ended::of(unshift().args(SELECTIVE).args([choice, "-e", "1"]));
        assert!(ended.status == Some(2) && ended.errors.contains(named), "{}", ended.errors);
    }
}
