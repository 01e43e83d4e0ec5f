//! The machines of Biernacka, Biernacki and Danvy against the interpreter that they were derived
//! from, which passes a continuation and a metacontinuation as functions (their Figure 1).

use std::fmt;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestRng, TestRunner};

use super::summary;

/// A variable is the number of binders around its own.
#[derive(Debug)]
enum Term {
    Integer(i64),
    Variable(usize),
    Lambda(usize, Rc<Term>),
    Application(Rc<Term>, Rc<Term>),
    Successor(Rc<Term>),
    Shift(usize, Rc<Term>),
    Reset(Rc<Term>),
}

#[derive(Clone)]
enum Value {
    Integer(i64),
    Function(Rc<dyn Fn(Value, Continuation, Metacontinuation) -> Value>),
}

type Continuation = Rc<dyn Fn(Value, Metacontinuation) -> Value>;
type Metacontinuation = Rc<dyn Fn(Value) -> Value>;

fn empty() -> Continuation {
    Rc::new(|value, mc| mc(value))
}

fn push(c: Continuation, mc: Metacontinuation) -> Metacontinuation {
    Rc::new(move |value| c(value, mc.clone()))
}

fn evaluate(term: &Term, environment: Vec<Value>, c: Continuation, mc: Metacontinuation) -> Value {
    match term {
        Term::Integer(integer) => c(Value::Integer(*integer), mc),
        Term::Variable(index) => c(environment[*index].clone(), mc),
        Term::Lambda(_, body) => {
            let body = body.clone();
            let function = move |x, c, mc| evaluate(&body, [&environment[..], &[x]].concat(), c, mc);
            c(Value::Function(Rc::new(function)), mc)
        }
        Term::Application(operator, operand) => {
            let (operand, saved) = (operand.clone(), environment.clone());
            let with_operator = move |f, mc| {
                let (Value::Function(f), c) = (f, c.clone()) else { panic!("the terms are typed") };
                evaluate(&operand, saved.clone(), Rc::new(move |x, mc| f(x, c.clone(), mc)), mc)
            };
            evaluate(operator, environment, Rc::new(with_operator), mc)
        }
        Term::Successor(operand) => {
            evaluate(operand, environment, Rc::new(move |n, mc| c(Value::Integer(integer(n) + 1), mc)), mc)
        }
        Term::Shift(_, body) => {
            let k = Value::Function(Rc::new(move |x, caller, mc| c(x, push(caller, mc))));
            evaluate(body, [environment, vec![k]].concat(), empty(), mc)
        }
        Term::Reset(body) => evaluate(body, environment, empty(), push(c, mc)),
    }
}

fn integer(value: Value) -> i64 {
    let Value::Integer(integer) = value else { panic!("the terms are typed") };
    integer
}

impl fmt::Display for Term {
    fn fmt(&self, output: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Term::Integer(integer) => write!(output, "{integer}"),
            Term::Variable(x) => write!(output, "x{x}"),
            Term::Lambda(x, body) => write!(output, "(lambda (x{x}) {body})"),
            Term::Application(operator, operand) => write!(output, "({operator} {operand})"),
            Term::Successor(operand) => write!(output, "(+ {operand} 1)"),
            Term::Shift(k, body) => write!(output, "(shift x{k} {body})"),
            Term::Reset(body) => write!(output, "(reset {body})"),
        }
    }
}

/// A type is an order: 0 for the integers, and n + 1 for a function from order n to the integers.
/// Every answer is an integer, so every term ends.
fn grow(order: u32, scope: &[u32], depth: u32, random: &mut TestRng) -> Rc<Term> {
    let choice = if depth == 0 { 0 } else { random.next_u32() % 10 };
    let pick = random.next_u32() as usize;
    let mut part =
        |order, bound: &[u32]| grow(order, &[scope, bound].concat(), depth.saturating_sub(1), random);
    let visible: Vec<usize> = (0..scope.len()).filter(|&index| scope[index] == order).collect();
    Rc::new(match (choice, order) {
        (0, _) | (3..8, 1..) if !visible.is_empty() => Term::Variable(visible[pick % visible.len()]),
        (0, 0) => Term::Integer(100 * (pick % 10) as i64),
        (1, _) | (2, 0) => Term::Shift(scope.len(), part(0, &[order + 1])),
        (_, 1..) => Term::Lambda(scope.len(), part(0, &[order - 1])),
        (3, 0) => Term::Reset(part(0, &[])),
        (4 | 5, 0) => Term::Successor(part(0, &[])),
        (6, 0) => Term::Application(part(2, &[]), part(1, &[])),
        (_, 0) => Term::Application(part(1, &[]), part(0, &[])),
    })
}

#[test]
fn the_machines_agree_with_the_definitional_interpreter() {
    let term = Just(()).prop_perturb(|(), mut random| grow(0, &[], 6, &mut random));
    let terms =
        prop::collection::vec(term, 400).new_tree(&mut TestRunner::deterministic()).unwrap().current();
    let program: String = terms.iter().map(|term| format!("(write (reset {term})) (newline)\n")).collect();
    for machine in ["substitution", "environment", "reduction"] {
        let summary = summary(machine, &program);
        let mut lines = summary["output"].as_str().unwrap().lines();
        for term in &terms {
            let run = || integer(evaluate(term, Vec::new(), empty(), Rc::new(|value| value)));
            let expected = stacker::grow(64 << 20, run);
            assert_eq!(lines.next(), Some(&*expected.to_string()), "{machine}: {term}");
        }
    }
}
