//! `unshift show types`

use super::{call, output_for, refusal};
use crate::machines;
use crate::random::{Feature, Oracle, agree};

/// The type of the last form.
fn type_of(text: &str) -> String {
    let shown = call(&["show", "types", "-e", text]).transcript();
    let last = shown.lines().take_while(|line| !line.is_empty()).filter(|line| !line.starts_with(' ')).last();
    last.and_then(|line| line.rsplit_once(" : ")).unwrap_or_else(|| panic!("{shown}")).1.to_owned()
}

/// From Asai and Kameyama, *Polymorphic delimited continuations*, section 2.
#[test]
fn the_examples_of_the_paper_have_its_types() {
    let append = "(define (walk l) (if (null? l) (shift k k) (cons (car l) (walk (cdr l)))))";
    assert_eq!(type_of(append), "list α / β → list α / (list α → β)");
    let prefix = "(define (visit l)
                    (if (null? l)
                        (shift h '())
                        (cons (car l) (shift k (cons (k '()) (reset (k (visit (cdr l)))))))))";
    assert_eq!(type_of(prefix), "list α / β → list α / list β");
    assert_eq!(type_of(&format!("{prefix} (lambda (l) (reset (visit l)))")), "list α → list (list α)");
    let printf = "(define (% show) (shift k (lambda (x) (k (show x)))))
                  ((reset (string-append \"n is \" (% number->string))) 3)";
    assert_eq!(type_of(printf), "string");
}

#[test]
fn only_what_is_pure_is_polymorphic() {
    let used_twice = |value: &str| format!("(let ((f {value})) (if (f #t) (f 1) 2))");
    assert_eq!(type_of(&used_twice("(lambda (x) x)")), "number");
    assert_eq!(type_of(&used_twice("(reset (shift k k))")), "number");
    assert!(
        refusal(&["show", "types", "-e", &used_twice("(shift k (k (lambda (x) x)))")]).contains("no type")
    );
    let cell = "(define f (reset (let ((l '())) (lambda (x) (set! l (cons x l)) l)))) (f 1) (f #t)";
    assert!(refusal(&["show", "types", "-e", cell]).contains("no type"));
}

#[test]
fn definitions_may_come_in_any_order() {
    let text = "(define (ev? n) (if (zero? n) (same #t) (od? (same (- n 1)))))
                (define (od? n) (and (not (zero? n)) (ev? (- n 1))))
                (define (same x) x)
                (map ev? '(1 2))";
    assert_eq!(type_of(text), "list boolean");
}

/// Shan's equations 18, 27 and 32.
#[test]
fn the_dynamic_operators_have_recursive_answer_types() {
    for (operator, answer, definition) in [
        ("control", "Answer′", "(1 + Context′ ω ω) → ω"),
        ("shift0", "Answer₀", "list (Context₀ ω ω) → ω"),
        ("control0", "Answer₀′", "(1 + Context₀′ ω ω) → list (Context₀′ ω ω) → ω"),
    ] {
        let shown = call(&["show", "types", "-e", &format!("(define (f x) ({operator} k (+ 1 (k x))))")])
            .transcript();
        assert!(shown.starts_with(&format!("f : α / {answer} number → α / {answer} number\n")), "{shown}");
        assert!(shown.ends_with(&format!("{answer} ω = {definition}\n")), "{shown}");
    }
}

#[test]
fn where_there_is_no_type_it_says_where_and_why() {
    for (text, place, why) in [
        ("(+ 1\n 'a)", ":2:2", "the type symbol, where number is expected"),
        ("(lambda (x)\n (x x))", ":2:5", "contain itself"),
        ("(list\n (if #t 1 \"a\"))", ":2:2", "one branch has the type number, and the other string"),
        (
            "(reset\n (list (shift k (+ 1 (k 1)))))",
            ":2:2",
            "answers list number to its delimiter, but the answer type there is number",
        ),
        ("(prompt\n (+ 1 (control k \"a\")))", ":2:2", "Answer′ string"),
        ("(list\n (car 1 2 3) (vector 1))", ":2:2", "with 3 arguments"),
        ("(list\n (vector 1))", ":2:2", "no rule for `vector`"),
        ("(shift k\n (control j 1))", ":2:2", "`control` beside `shift`"),
    ] {
        let message = refusal(&["show", "types", "-e", text]);
        assert!(message.contains(place) && message.contains(why), "{message}");
    }
    assert_eq!(call(&["run", "-e", "(if #t 1 \"a\")"]).transcript(), "1\n");
}

#[test]
fn a_type_that_doubles_at_each_definition_is_no_hang() {
    let doubling = (1..30).map(|n| format!("(define (f{n} x) (f{0} (f{0} x)))", n - 1)).collect::<String>();
    let message =
        refusal(&["show", "types", "-e", &format!("(define (f0 x) (lambda (g) (g x x))) {doubling}")]);
    assert!(message.contains("too large"), "{message}");
}

/// In a random program every answer type is the integers, and that is what the reduction machine gives.
#[test]
fn random_programs_have_the_type_of_their_values() {
    for pair in Feature::PAIRS {
        agree(&[*pair, Feature::CallCc, Feature::Assignment], Oracle::Reduction, 4, |file| {
            let shown = output_for(&["show", "types"], file);
            let is_number = |line: &str| line.ends_with(" : number") || line.ends_with(" : α");
            assert!(shown.lines().filter(|line| line.starts_with("(note ")).all(is_number), "{shown}");
            machines::transcript("reduction", file)
        });
    }
}
