//! A snapshot of each pass: a small program before it, after it, and once `simplify` has followed.

use super::*;
use crate::api::files::Disk;
use crate::api::pipeline::Pipeline;
use crate::cps::{Atom, Exit, Form, Function, Sort, Statement, Term};
use crate::emit::scheme::{Layout, from_cps};
use crate::source::Span;
use crate::{Options, Source};

fn transformed(source: &str) -> Program {
    let stages = |pipeline: &mut Pipeline| Ok(cps::transform(pipeline.core()?, cps::Options::TAIL_CALLING)?);
    Pipeline::run(&Source::new("test.scm", source), &Options::default(), Disk, stages).unwrap().0
}

fn shown(title: &str, program: &mut Program) -> String {
    prune(program);
    let text = from_cps(program).print(Layout { width: 100, marks: false }).text;
    format!(";;; {title}\n{}\n", text.split_once("\n\n").map_or("", |(_, code)| code))
}

fn snapshot(pass: Pass, source: &str) {
    let mut program = transformed(source);
    let mut budget = Budget::of(&program);
    let follows_simplify = ![SIMPLIFY.name, STAGES[0][0].name].contains(&pass.name);
    if follows_simplify {
        SIMPLIFY.apply(&mut program, &mut budget);
    }
    let mut text = shown("Before", &mut program);
    pass.apply(&mut program, &mut budget);
    text += &shown("After", &mut program);
    if pass.name != SIMPLIFY.name {
        SIMPLIFY.apply(&mut program, &mut budget);
        text += &shown("Simplified", &mut program);
    }
    insta::assert_snapshot!(pass.name, text, source);
}

#[test]
fn simplify() {
    snapshot(SIMPLIFY, "(define (twice x) (shift k (k (k x)))) (display (reset (* 2 (twice (read)))))");
}

#[test]
fn static_arguments() {
    let source =
        "(define (walk f tree) (if (pair? tree) (begin (walk f (car tree)) (walk f (cdr tree))) (f tree)))
                  (walk (lambda (leaf) (display leaf)) (read))";
    snapshot(STATIC_ARGUMENTS, source);
}

#[test]
fn hoist() {
    snapshot(HOIST, "(define next (let ((n 0)) (lambda () (set! n (+ n 1)) n))) (display (next))");
}

#[test]
fn parameters() {
    let source = "(define (depth tree unused base)
                    (if (pair? tree) (+ 1 (depth (car tree) 'x base)) base))
                  (display (depth (read) 'y 0))";
    snapshot(PARAMETERS, source);
}

#[test]
fn heads() {
    let source = "(define x (read))
                  (if (and (pair? x) (null? (cdr x)))
                      (begin (display 'one) (write (car x)) (newline))
                      (begin (display 'other) (write x) (newline)))";
    snapshot(HEADS, source);
}

#[test]
fn delimited_loops() {
    let source = "(define (swap new) (shift k (lambda (old) ((k old) new))))
                  (define (loop i) (if (< (swap i) 10) (loop (+ i 1)) (lambda (s) s)))
                  (let ((start (read))) (display ((reset (loop 0)) start)))";
    snapshot(DELIMITED_LOOPS, source);
}

#[test]
fn base_case() {
    snapshot(
        BASE_CASE,
        "(define (size t) (if (pair? t) (+ (size (car t)) (size (cdr t))) 1)) (display (size (read)))",
    );
}

/// What the verifier says of a program, once its last form has been spoilt.
fn fault_after(spoil: impl FnOnce(&mut Term, &mut Program)) -> String {
    let mut program = transformed("(display (reset (+ 1 (shift k (k (read))))))");
    assert_eq!(cps::verify(&program), Ok(()));
    let Some(mut form @ Form::Run { .. }) = program.forms.pop() else {
        panic!("the last form is the user's")
    };
    spoil(form.term_mut(), &mut program);
    program.forms.push(form);
    cps::verify(&program).unwrap_err()
}

#[test]
fn the_verifier_refuses_each_broken_rule() {
    let is_function = |statement: &Statement| matches!(statement, Statement::Functions(_));
    let bound_twice = fault_after(|term, _| {
        let function = term.statements.iter().find(|it| is_function(it)).cloned();
        term.statements.extend(function);
    });
    assert!(bound_twice.contains("is bound twice"), "{bound_twice}");

    let unbound = fault_after(|term, _| term.statements.retain(|it| !is_function(it)));
    assert!(unbound.contains("outside its scope"), "{unbound}");

    let taken_twice = fault_after(|term, program| {
        term.statements.insert(0, Statement::Take(vec![program.variables.fresh("lc")]));
    });
    assert!(taken_twice.contains("do not alternate"), "{taken_twice}");

    let expanded = fault_after(|term, program| {
        let (name, v) = (program.variables.fresh("c"), program.variables.fresh("v"));
        let exit = Exit::Return { continuation: program.empty_context, value: Atom::Variable(v) };
        let (parameters, body) = (vec![v], Term::new(Vec::new(), exit).into());
        let function = Function { name, sort: Sort::Continuation, parameters, body, span: Span::NOWHERE };
        term.statements.insert(0, Statement::Functions(vec![function]));
    });
    assert!(expanded.contains("empty context"), "{expanded}");
}
