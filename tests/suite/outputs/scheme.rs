//! `--to scheme`

use super::{PORTABLE, on, output, output_of, vocabulary, where_it_says};
use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Backend, Host, programs_in};

const HOSTS: [Host; 3] = [Host::Chez, Host::Guile, Host::Chicken];

fn have_hosts() -> bool {
    HOSTS.into_iter().all(Host::is_installed)
}

fn everywhere(program: &str, expected: &str) {
    for options in [&["compile"][..], &["compile", "-O"]] {
        let text = output(options, program);
        assert!(text.starts_with(PORTABLE), "{text}");
        HOSTS.into_iter().for_each(|host| assert_eq!(on(host, &text), expected, "{host:?}\n{text}"));
    }
}

#[test]
fn golden_programs_on_chicken() {
    if have_hosts() {
        prints_its_output("tests/golden", |file| {
            where_it_says(Host::Chicken, &output_of(&["compile"], file))
        });
    }
}

#[test]
fn the_control_library_optimised_on_chez() {
    if have_hosts() {
        prints_its_output("tests/control", |file| {
            where_it_says(Host::Chez, &output_of(&["compile", "-O"], file))
        });
    }
}

#[test]
fn random_programs_agree_with_run() {
    if have_hosts() {
        agree(Feature::ALL, Oracle::Run, 30, |file| on(Host::Chez, &output_of(&["compile"], file)));
        agree(Feature::ALL, Oracle::Run, 15, |file| on(Host::Guile, &output_of(&["compile", "-O"], file)));
    }
}

#[test]
fn operands_are_evaluated_from_left_to_right() {
    let program = "
        (define n 0)
        (define cell (list 0))
        (define (three a b c) (list a b c))
        (write (three n (begin (set! n 1) n) (if (= n 1) (begin (set! n 2) n) 'late)))
        (write (list (car cell) (begin (set-car! cell 5) 'set) (if (pair? cell) (car cell) #f)))
        (list (display 1) (if (odd? n) 0 (display 2)) (display 3))";
    if have_hosts() {
        everywhere(program, "(0 1 2)(0 set 5)123");
    }
}

#[test]
fn a_handler_catches_what_a_primitive_does_wrong() {
    let program = "
        (define (try thunk) (display (guard (e ((error-object? e) 'caught)) (thunk))) (display \" \"))
        (try (lambda () (car 5)))
        (try (lambda () (map car '(5))))
        (try (lambda () (vector-ref (vector 1) 1)))
        (try (lambda () (apply quotient '(1 0))))
        (try (lambda () ((car (list try)))))
        (try (lambda () ((car '(5)) 1)))
        (try (lambda () (list-ref \"ab\" 0)))
        (try (lambda () (+ 1 2)))";
    if have_hosts() {
        everywhere(program, "caught caught caught caught caught caught caught 3 ");
    }
}

#[test]
fn a_program_may_define_what_its_host_relies_on() {
    let program = "
        (define (early) (list (assert 1) (length '(a b)) (reverse '(1 2))))
        (define (assert x) x)
        (define (append a b) (if (null? a) b (cons (car a) (append (cdr a) b))))
        (define (length l) (if (null? l) 0 (+ 1 (length (cdr l)))))
        (define (reverse l) (if (null? l) l (append (reverse (cdr l)) (list (car l)))))
        (define (when . items) (let* ((a (early)) (b (make-vector 1))) (cond ((null? items) a) (else b))))
        (write (list (when) (when 1)))";
    if have_hosts() {
        everywhere(program, "((1 2 (2 1)) #(0))");
    }
}

#[test]
fn a_program_gets_only_the_helpers_that_it_needs() {
    let text = output(&["compile"], "(define (f x) (+ x 1)) (display (prompt (f (control k (k (k 1))))))");
    let words = vocabulary(&text);
    assert!(text.contains("(c (+ x 1))") && words.contains("send") && words.contains("compose"), "{text}");
    assert!(!words.contains("lc") && !text.contains('%'), "{text}");
}

#[test]
fn a_wrong_list_is_left_to_the_host() {
    let text = output(&["compile"], "(for-each display (map - (filter odd? (read))))");
    assert!(!text.contains("list?") && !text.contains("%wrong-type"), "{text}");
    if Host::Chez.is_installed() {
        let ended = Backend::Scheme(Host::Chez, &[]).run_text("(for-each display 5)");
        assert!(ended.status != Some(0) && ended.errors.contains("car"), "{ended:?}");
    }
}

#[test]
fn no_output_uses_a_control_operator_of_its_host() {
    for file in programs_in("tests/control") {
        let text = output_of(&["compile"], &file);
        for operator in [
            "call/cc",
            "call-with-current-continuation",
            "call-with-prompt",
            "dynamic-wind",
            "with-exception-handler",
        ] {
            let (is_called, is_own) =
                (text.contains(&format!("({operator} ")), text.contains(&format!("(define ({operator} ")));
            assert!(is_own || !is_called, "{} uses {operator}", file.display());
        }
    }
}

#[test]
fn the_first_comment_says_when_r7rs_is_needed() {
    for (program, expected) in
        [("(display (string-length \"né\"))", "2"), ("(display (bytevector-length (bytevector 1)))", "1")]
    {
        let text = output(&["compile"], program);
        assert!(text.lines().next().unwrap().contains("R7RS"), "{text}");
        assert!(!Host::Guile.is_installed() || on(Host::Guile, &text) == expected, "{text}");
    }
}

#[test]
fn lines_fit_the_width() {
    let program = include_str!("../../golden/families-mixed.scm");
    for width in [64, 80, 120] {
        let text = output(&["compile", "--width", &width.to_string()], program);
        assert_eq!(text.lines().find(|line| line.chars().count() > width), None);
    }
}
