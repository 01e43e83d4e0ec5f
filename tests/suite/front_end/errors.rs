//! What the compiler says of a program that is wrong.

use serde_json::Value;

use super::{check, summary};

/// A program with one fault, the start of its summary, and part of the advice.
#[rustfmt::skip]
const FAULTS: &[(&str, &str, &str)] = &[
    ("(define (f x)\n  (let ((y 1)\n    (+ x y)))\n(f 1)", "2:8 unclosed parenthesis", "it should close here"),
    ("(list 1))", "1:9 unexpected `)`", "one too many"),
    ("(let ([x 1)) x)", "1:11 expected `]`", "to close this"),
    ("(display \"abc)", "1:10 unclosed string", "end it with"),
    ("(display “abc”)", "1:10 `“` is a curly quote", "straight"),
    ("'(1 . 2 3)", "1:9 more than one datum", "(a b . c)"),
    ("'(#1# #1=a)", "1:3 `#1#` refers to no datum", "`#1=`"),
    ("#0=(list #0#)", "1:1 code cannot have a label", "quoted"),
    ("#lang typed/racket", "1:1 `#lang typed/racket` is unsupported", "racket/base"),
    ("(dispaly 1)", "1:2 unbound name `dispaly`", "did you mean `display`?"),
    ("(define (f count) (+ cuont 1))", "1:22 unbound name `cuont`", "did you mean `count`?"),
    ("(lamda (x) x)", "1:2 unbound name `lamda`", "did you mean `lambda`?"),
    ("(no-such-macro () (let))", "1:2 unbound name `no-such-macro`", "define it"),
    ("(%push 1 2 3)", "1:2 unbound name `%push`", ""),
    ("(import (scheme base)) (write 1)", "1:25 unbound name `write`", "(import (scheme write))"),
    ("(import (scheme base)) (shift k k)", "1:25 unbound name `shift`", "(import (unshift control))"),
    ("(import (scheme bse))", "1:9 cannot find the library", "did you mean `(scheme base)`?"),
    ("(import (only (scheme base) sin))", "1:29 `sin` is not among", ""),
    ("(define-library (a) (export x))", "1:29 `x` is exported, but is not defined", "define it"),
    ("(define-host price)", "1:14 malformed `define-host`", "(name parameter ...)"),
    ("(define-host (price 1))", "1:21 malformed `define-host`", "(name parameter ...)"),
    ("(define (f) (define-host (g)) 1)", "1:13 `define-host` stands only at the top level", ""),
    ("(import (scheme base)) (suspend 1)", "1:25 unbound name `suspend`", "(import (unshift host))"),
    ("(if)", "1:1 malformed `if`", "(if test consequent [alternative])"),
    ("(let ((x 1) (y)) x)", "1:13 malformed `let`", "((variable expression) ...)"),
    ("(lambda (x))", "1:1 malformed `lambda`: its body is missing", "body ..."),
    ("(cond (else 1) (#t 2))", "1:8 malformed `cond`", "last clause"),
    ("(shift (k) 1)", "1:8 malformed `shift`", "(shift k body ...)"),
    ("(reset/n 0 1)", "1:10 malformed `reset/n`", "integer from 1"),
    ("(when)", "1:1 malformed `when`", "(when test body1 body ...)"),
    ("(define-record-type p (make z) p? (x p-x))", "1:29 malformed `define-record-type`", "name of a field"),
    ("(struct p (x)) (match 1 [(p a b) a])", "1:26 this pattern has 2 fields", "the fields are: x"),
    ("(match 1 [(or 1 x) 0])", "1:17 each alternative", ""),
    ("(lambda (x x) x)", "1:12 `x` is bound twice", "first here"),
    ("(define (f) (define x 1))", "1:13 this body ends with a definition", "add the expression"),
    ("(list (define x 1))", "1:7 a definition cannot stand", "`let`"),
    ("(list if)", "1:7 `if` is syntax", "(if ...)"),
    ("(set! car 1)", "1:1 cannot assign `car`", "(define car ...)"),
    ("(list 1, 2)", "1:8 `unquote` is out of place", "spaces"),
    ("(list ())", "1:7 `()` is not an expression", "'()"),
    ("(define-syntax-rule (a) (if)) (define-syntax-rule (b) (a))\n(list (b))", "2:7 malformed `if`", ""),
    ("(define-syntax-rule (m x) (syntax-error \"no good:\" x)) (m (1))", "1:56 no good: (1)", ""),
    ("(define-syntax-rule (m x ...) x)", "1:31 `x` lacks an ellipsis", ""),
    ("(class object% (super-new))", "1:2 `class` is unsupported", "struct"),
    ("(for/weak-set ([x 3]) x)", "1:2 `for/weak-set` is unsupported", ""),
    ("(for ([x 3] #:other 1) x)", "1:1 malformed `for`", ""),
    ("(require racket/gui)", "1:10 the module `racket/gui` is unsupported", ""),
    ("(struct p (x) #:methods m [])", "1:15 the option `#:methods` is unsupported", "#:transparent"),
];

#[test]
fn each_fault_gets_one_placed_error_with_advice() {
    for (program, start, advice) in FAULTS {
        let (diagnostics, lines) = (check(*program), summary(*program));
        let is_right = matches!(&lines[..], [line] if line.starts_with(start))
            && diagnostics.to_string().contains(advice);
        assert!(is_right && diagnostics.has_errors(), "{program}\n{diagnostics}");
    }
}

#[test]
fn several_errors_come_at_once_in_the_order_of_the_text() {
    let lines = summary("(define (f) (lenght '()))\n(if)\n(revers '())");
    assert_eq!(lines, ["1:14 unbound name `lenght`", "2:1 malformed `if`", "3:2 unbound name `revers`"]);
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    assert_eq!(summary("(if)\n".repeat(1000)).len(), 20);
}

#[test]
fn what_is_surely_not_meant_gets_a_warning() {
    let program = "(define (f a b) a)\n(f 1)\n(car 1 2)\n(reset (shift0 k 1))\n(let loop ((i 0)) (loop))";
    let expected = [
        "2:1 `f` takes 2 arguments, but is given 1",
        "3:1 `car` takes 1 argument, but is given 2",
        "4:8 `shift0` cannot remove the `reset` around it",
        "5:19 `loop` takes 1 argument, but is given 0",
    ];
    assert_eq!(summary(program), expected);
    assert!(!check(program).has_errors());
}

#[test]
fn what_may_be_right_gets_none() {
    assert!(
        check(
            "(define (f a) a) (set! f list) (f 1 2) (reset0 (shift0 k 1)) (reset (lambda () (shift0 k 1)))"
        )
        .is_empty()
    );
}

#[test]
fn json_has_the_place_and_the_advice() {
    let json: Value =
        serde_json::from_str(&check("\n (dispaly 1)").iter().next().unwrap().to_json()).unwrap();
    assert_eq!(
        [&json["severity"], &json["file"], &json["notes"][0]],
        ["error", "program.scm", "did you mean `display`?"]
    );
    assert_eq!([&json["line"], &json["column"], &json["end_column"]], [2, 3, 10]);
}

#[test]
fn only_the_interpreter_takes_eval() {
    let source = unshift::Source::new("program.scm", "(define (f x)\n  (eval x))");
    let errors = unshift::compile(&source, &unshift::Options::default()).unwrap_err().to_string();
    assert!(errors.contains("program.scm:2:3") && errors.contains("unshift run"), "{errors}");
    assert!(unshift::check(&source, &unshift::Options::default()).is_empty());
}
