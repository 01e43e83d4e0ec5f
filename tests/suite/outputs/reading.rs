//! Scheme output is for reading: it has the source's comments and forms, and stays clear of the margin.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{output, where_it_says};
use crate::random::setting;
use crate::support::{Backend, Host};

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn prints_the_same(program: &str, text: &str) {
    let expected = Backend::RUN.run_text(program).transcript();
    for host in [Host::Chez, Host::Guile, Host::Chicken] {
        assert!(!host.is_installed() || where_it_says(host, text) == expected, "{host:?}\n{text}");
    }
}

#[test]
fn comments_stay_above_their_definitions() {
    let program = "\
;;; A heading

; Twice as much.
(define (twice x)
  ;; One more.
  (define (more y) (+ y x))
  (more (more 0)))
#| In a block,
   of two lines. |#
(define four (twice 2))
;; -*- coding: latin-1 -*-
;; Nothing ends\u{2028}(exit 3) a line early, and a long line is filled again so that it fits the page.
(display four)";
    let text = output(&["compile"], program);
    for part in [
        ";;; A heading\n\n;; Twice as much.\n(define (twice x)",
        "    ;; One more.\n    (define (more y)",
        ";; In a block,\n;; of two lines.\n(define four",
        "is filled again so that\n;; it fits the page.\n(display",
    ] {
        assert!(text.contains(part), "{part}\n{text}");
    }
    assert!(!text.contains("coding"), "{text}");
    prints_the_same(program, &text);
}

const PURE_FORMS: &[&str] = &[
    "(cond ((pair? x) 1) ((null? x) 2) (else 3))",
    "(cond ((memq x '(a b))) ((pair? x) #t) (else #f))",
    "(case (length y) ((0 1) 'few) ((2 3 4 5 6 7 8) 'some) (else 'many))",
    "(case x ((a #\\b) 1) ((()) 2))",
    "(and (pair? y) (car y) (cdr y))",
    "(or (memq x y) (null? x) (assq x '((c . 1))))",
    "(when (symbol? x) (display x))",
    "(unless (pair? x) (display 1) (display 2))",
    "`(1 ,x (2 ,@y \"three\" (,x . 4)) #(5) ,(list x) ,@y)",
    "`(,x ,'unquote . ,y)",
];

#[test]
fn pure_code_keeps_its_forms() {
    for form in PURE_FORMS {
        let program = format!("(define (f x y) {form}) (write (list (not (f 'a '(1 2))) (not (f '() '()))))");
        for options in [&["compile"][..], &["compile", "--to", "shift-reset"]] {
            let text = output(options, &program);
            let has_void = options.len() > 1 && text.contains("(void)");
            assert!(has_void || on_one_line(&text).contains(form), "{form}\n{text}");
        }
    }
    let values = PURE_FORMS.iter().filter(|form| !form.contains("display") && !form.contains("(())"));
    let program = format!(
        "(define (f x y) (write (list {}))) (f 'a '(1 2)) (f '() '())",
        String::from_iter(values.copied())
    );
    prints_the_same(&program, &output(&["compile"], &program));
}

#[test]
fn loops_keep_their_forms() {
    let named = "(let loop ((i (length (list 1 (+ 1 (* 2 (- 3 4))))))) (if (< i 5) (loop (+ i 1)) i))";
    let counting = "(do ((i 0 (+ i 1)) (end 3)) ((= i end) i) (display i))";
    let program =
        format!("(define (f) (define two 2) (* two {named})) (define (g) {counting}) (display (f)) (g)");
    let direct = on_one_line(&output(&["compile", "--to", "shift-reset"], &program));
    assert!(direct.contains(named) && direct.contains(counting), "{direct}");
    let text = output(&["compile"], &program);
    assert!(text.matches("((let loop (").count() == 2 && text.contains("(define two 2)"), "{text}");
    prints_the_same(&program, &text);
}

#[test]
fn a_quasiquote_that_may_be_changed_is_a_new_list() {
    let program = "(define (f x) `(,x 1 2)) (set-car! (cdr (f 0)) 9) (write (f 0))";
    prints_the_same(program, &output(&["compile"], program));
}

#[test]
fn deep_code_stays_clear_of_the_margin() {
    for (before, after) in [
        ("(if (f x) (g (f ", ")) 0)"),
        ("((g (lambda (y) (if (f y) (+ y ", ") 0))) x)"),
        ("(let ((z (f x))) (if (f z) (begin (set! n (+ n z)) (+ (f n) ", ")) n))"),
        ("(+ x (* 1 ", "))"),
    ] {
        let body = format!("{}x{}", before.repeat(30), after.repeat(30));
        let program =
            format!("(define (f x) x) (define (g x) x) (define (deep x n) {body}) (display (deep 1 0))");
        let text = output(&["compile"], &program);
        let at_margin = text.lines().filter(|line| line.starts_with(&" ".repeat(40))).count();
        assert!(text.contains("(deep/1") && at_margin * 20 <= text.lines().count(), "{text}");
        prints_the_same(&program, &text);
    }
}

/// A closed λ-term, and how many of its applications have an abstraction as their operator.
fn term(choices: &mut impl Iterator<Item = u8>, bound: usize) -> (String, usize) {
    match choices.next().map(usize::from) {
        Some(choice) if choice % 4 == 0 => {
            let (body, redexes) = term(choices, bound + 1);
            (format!("(lambda (x{bound}) {body})"), redexes)
        }
        Some(choice) if choice % 4 == 1 => (format!("x{}", choice / 4 % bound), 0),
        Some(_) => {
            let ((operator, these), (operand, those)) = (term(choices, bound), term(choices, bound));
            (format!("({operator} {operand})"), these + those + usize::from(operator.starts_with("(lambda")))
        }
        None => ("x0".to_owned(), 0),
    }
}

/// Danvy and Filinski's one-pass translation has the redexes of its source, and no others.
#[test]
fn no_term_has_an_administrative_redex() {
    let check = |choices: Vec<u8>| {
        let (body, redexes) = term(&mut choices.into_iter(), 1);
        let text = on_one_line(&output(&["compile", "--to", "lambda"], &format!("(lambda (x0) {body})")));
        prop_assert_eq!(text.matches("((lambda").count(), redexes, "{}\n{}", body, text);
        prop_assert_eq!(text.matches("((lambda (x").count(), redexes, "{}\n{}", body, text);
        Ok(())
    };
    let config = Config {
        cases: setting("UNSHIFT_RANDOM_PROGRAMS").unwrap_or(60),
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(setting("UNSHIFT_RANDOM_SEED").unwrap_or(0)),
        ..Config::default()
    };
    let choices = prop::collection::vec(any::<u8>(), 0..24);
    TestRunner::new(config).run(&choices, check).unwrap_or_else(|fault| panic!("{fault}"));
}

#[test]
fn a_continuation_that_is_dropped_leaves_nothing_behind() {
    for (source, term) in [
        ("(lambda (m) ((lambda (x) x) (m m)))", "λm. λc. m m (λv. (λx. λc. c x) v c)\n"),
        ("(lambda (f) (f (call/cc (lambda (k) f))))", "λf. λc. f f c\n"),
    ] {
        assert_eq!(output(&["compile", "--to", "lambda", "--notation", "math"], source), term);
    }
    assert!(output(&["compile"], "(lambda (f) (f (shift k f)))").ends_with("(lambda (f) (lambda (c) f))\n"));
}
