//! Open terms, `--bare`, `--normalize` and the hierarchy.

use std::fs;
use std::path::Path;

use super::{WITHOUT_A_STORE, call, output_for, refusal};
use crate::machines;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Backend, Host, Scratch};

const RUN: Backend = Backend::Run(&["--no-optimize"]);

fn math(options: &[&str], text: &str) -> String {
    call(&[&["compile", "--to", "lambda", "--notation", "math", "-e", text], options].concat()).transcript()
}

#[test]
fn an_open_term_waits_for_its_continuation() {
    assert_eq!(math(&["--open"], "(f (g x))"), "λc. g x (λv. f v c)\n");
    assert_eq!(math(&["--open"], "(begin (f x) (send y))"), "λc. f x (λv. send y c)\n");
    let scheme = call(&["compile", "--open", "-e", "(f (g x))"]).transcript();
    assert!(scheme.ends_with("(lambda (c) ((g x) (lambda (v) ((f v) c))))\n"), "{scheme}");
}

/// Each program is translated with `note` free, and then given one in continuation-passing style.
#[test]
fn an_open_program_does_what_its_closure_does() {
    let note = "(define (note x) (lambda (c) (display x) (display \" \") (c x)))\n";
    for options in
        [&["compile", "--open"][..], &["compile", "--open", "-O"], &["compile", "--open", "--bare"]]
    {
        agree(WITHOUT_A_STORE, Oracle::Reduction, 4, |file| {
            let text =
                fs::read_to_string(file).unwrap().replacen("(define (note x)", "(define (unused x)", 1);
            let scratch = Scratch::new();
            let translation = output_for(options, &scratch.write("open.scm", text + "'last"));
            RUN.run_text(&(note.to_owned() + &translation)).transcript()
        });
    }
}

#[test]
fn an_unbound_name_mentions_the_flag_where_it_helps() {
    for command in [&["compile"][..], &["show", "cps"], &["step"]] {
        assert!(refusal(&[command, &["-e", "(f x)"]].concat()).contains("--open"));
    }
    assert!(!refusal(&["run", "-e", "(f x)"]).contains("--open"));
    assert!(!refusal(&["compile", "-e", "(dispaly 1)"]).contains("--open"));
}

#[test]
fn the_smallest_term_with_control_is_small() {
    let term = math(&["--bare"], "(prompt (control k k))");
    assert!(term.len() < 400 && term.contains("λsend.") && term.contains("λcompose."), "{term}");
}

#[test]
fn a_closed_source_with_no_constant_gives_a_closed_pure_term() {
    for text in [
        "(prompt (control k k))",
        "(reset0 (shift0 k (k k)))",
        "(prompt0 (control0 k (call/cc k)))",
        "(reset0 (prompt (shift0 k (control j (shift i (k (lambda () j)))))))",
        "(reset/n 3 (shift/n 2 k k))",
        "(define (f x y) (g y)) (define (g x) (f x x)) (letrec ((h (lambda () (h)))) (begin h f))",
    ] {
        let bits = call(&["compile", "--bare", "--notation", "blc", "-e", text]).transcript();
        assert!(bits.trim_end().bytes().all(|bit| b"01".contains(&bit)), "{text}: {bits}");
    }
}

#[test]
fn a_bare_term_does_what_its_source_does() {
    let evaluated =
        |options: &'static [&str]| move |file: &Path| RUN.run_text(&output_for(options, file)).transcript();
    agree(WITHOUT_A_STORE, Oracle::Reduction, 24, evaluated(&["compile", "--bare"]));
    agree(WITHOUT_A_STORE, Oracle::Reduction, 6, evaluated(&["compile", "--name-helpers", "--literal"]));
    agree(&[Feature::Shift, Feature::Hierarchy], Oracle::Reduction, 8, evaluated(&["compile", "--bare"]));
}

#[test]
fn functions_that_call_each_other_have_a_fixed_point() {
    let text = "(define (ev? n) (if (zero? n) #t (od? (- n 1))))
                (define (od? n) (if (zero? n) #f (ev? (- n 1))))
                (define (all first . others) (cons first others))
                (define seven (ev? 7))
                (display (all (ev? 10) seven (map ev? '(1 2))))";
    let term = call(&["compile", "--bare", "-e", text]).transcript();
    assert_eq!(RUN.run_text(&term).transcript(), "(#t #f (#f #t))");
}

#[test]
fn what_needs_a_store_is_refused_at_its_place() {
    for (text, place) in [
        ("(lambda (x)\n  (set! x 1))", ":2:3"),
        ("(lambda (f)\n (apply f '()))", ":2:2"),
        ("(define x\n (shift k 1)) x", ":2:2"),
        ("(list\n (lambda xs xs))", ":2:2"),
    ] {
        let message = refusal(&["compile", "--bare", "-e", text]);
        assert!(message.contains("beyond the bare calculus") && message.contains(place), "{message}");
    }
}

#[test]
fn a_normal_form_is_found_in_normal_order_and_under_a_limit() {
    let omega = "((lambda (x) (x x)) (lambda (x) (x x)))";
    assert_eq!(math(&["--normalize", "--open"], "(shift k (k (f x)))"), "f x\n");
    assert_eq!(math(&["--normalize"], &format!("((lambda (x) 1) (reset {omega}))")), "1\n");
    for endless in [omega, "(lambda (k) (control j (k j)))"] {
        let message = refusal(&["compile", "--normalize", "--limit", "50000", "-e", endless]);
        assert!(message.contains("no normal form was found in 50000 steps"), "{message}");
    }
}

/// A normal form has no order of effects, so each program is cut down to one expression that prints nothing.
#[test]
fn a_normal_form_has_the_value_of_its_source() {
    agree(WITHOUT_A_STORE, Oracle::Reduction, 5, |file| {
        let (text, scratch) = (fs::read_to_string(file).unwrap(), Scratch::new());
        let (prelude, programs) = text.split_at(text.find("(define x").unwrap());
        let prelude = prelude.replace("(display x) (display \" \") x)", "x)");
        for program in programs.split_terminator("(newline)\n") {
            let source = scratch.write("quiet.scm", prelude.clone() + program);
            let normal = call(&["compile", "--normalize", "--limit", "20000", source.to_str().unwrap()]);
            if normal.errors.contains("no normal form") {
                continue;
            }
            let value = |text: &str| call(&["run", "--no-optimize", "-e", text]).transcript();
            assert_eq!(value(&normal.transcript()), value(&(prelude.clone() + program)), "{program}");
        }
        machines::transcript("reduction", file)
    });
}

#[test]
fn the_hierarchy_agrees_with_the_reduction_machine() {
    use Feature::*;
    let features = [Shift, Hierarchy, CallCc, Assignment, Data, HigherOrder, Values];
    agree(&features, Oracle::Reduction, 12, |file| {
        Backend::Run(&["--equations", "hierarchy"]).run(file).transcript()
    });
    if Host::Chez.is_installed() {
        let compiled = Backend::Scheme(Host::Chez, &["--equations", "hierarchy"]);
        agree(&features, Oracle::Reduction, 6, |file| compiled.run(file).transcript());
    }
}

#[test]
fn the_hierarchy_is_short_and_covers_only_shift() {
    let text = call(&["compile", "--equations", "hierarchy", "-e", "(reset/n 2 (+ 1 (shift/n 2 k (k 1))))"])
        .transcript();
    assert!(text.lines().count() < 15 && !text.contains("cons"), "{text}");
    let message = refusal(&["compile", "--equations", "hierarchy", "-e", "(reset\n (control k 1))"]);
    assert!(message.contains(":2:2"), "{message}");
}
