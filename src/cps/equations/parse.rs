//! The right-hand sides of `library/equations/`, with each part given its sort.
//!
//! In the paper's notation everything is a λ or an application. What one of those is follows from where
//! it stands, and from the [`Sort`] that the files declare for the names that it binds.
//!
//! The files are part of the compiler, so a mistake in one is a panic, which the tests would meet.

use std::rc::Rc;

use unshift_runtime::primitives::{Effect, Primitive};

use super::Equations;
use super::sheet::{Entry, EntryKind, Sheet, Sort, spelling};
use super::tree::{Definition, Node, Role};
use crate::core::Constant;
use crate::read::Datum;
use crate::variable::Name;

/// What is expected of a datum.
#[derive(Clone, Copy)]
enum Expected {
    Value,
    Computation,
    /// A term inside which so many of the pending arguments are taken.
    Term(usize),
}

pub(super) fn definition(equations: &Equations, sheet: &Sheet, entry: &Entry) -> Definition {
    let mut parser = Parser::new(equations, sheet, entry);
    let role = parser.role(entry);
    let expected = match role {
        Role::Continuation => Expected::Term(0),
        _ if &*entry.word.name == "result" => Expected::Term(equations.pending),
        _ if parser.is_computation(&entry.body) => Expected::Computation,
        _ => Expected::Value,
    };
    let body = parser.node(&entry.body, expected);
    Definition { role, parameters: entry.parameter_names(), body }
}

struct Parser<'a> {
    equations: &'a Equations,
    sheet: &'a Sheet,
    bound: Vec<Name>,
    /// The names of the loops so far.
    labels: Vec<Name>,
}

impl<'a> Parser<'a> {
    fn new(equations: &'a Equations, sheet: &'a Sheet, entry: &Entry) -> Self {
        Parser { equations, sheet, bound: entry.parameter_names(), labels: Vec::new() }
    }

    fn node(&mut self, datum: &Datum, expected: Expected) -> Node {
        let Some([head, rest @ ..]) = datum.list() else { return self.simple(datum, expected) };
        match (spelling(head), rest) {
            ("if", [test, then, otherwise]) => choice(
                self.node(test, Expected::Value),
                self.node(then, expected),
                self.node(otherwise, expected),
            ),
            ("cond", clauses) => self.clauses(clauses, expected),
            ("and", [tests @ .., last]) => tests.iter().rfold(self.node(last, expected), |rest, test| {
                choice(self.node(test, Expected::Value), rest, Node::Constant(Constant::Boolean(false)))
            }),
            ("let" | "let*", [bindings, body]) => self.bindings(items(bindings), body, expected),
            ("let", [label, bindings, body]) => {
                let binding =
                    |binding| (name(&items(binding)[0]), self.node(&items(binding)[1], Expected::Value));
                let bindings: Vec<_> = items(bindings).iter().map(binding).collect();
                let names: Vec<_> =
                    bindings.iter().map(|(name, _)| name.clone()).chain([name(label)]).collect();
                self.labels.push(name(label));
                Node::Loop(name(label), bindings, self.under(&names, body, expected))
            }
            _ => self.simple(datum, expected),
        }
    }

    fn clauses(&mut self, clauses: &[Datum], expected: Expected) -> Node {
        match items(&clauses[0]) {
            [test, body] if spelling(test) != "else" => choice(
                self.node(test, Expected::Value),
                self.node(body, expected),
                self.clauses(&clauses[1..], expected),
            ),
            clause => self.node(&clause[1], expected),
        }
    }

    /// One after another: no `let` of the equations reads otherwise as a `let*`.
    fn bindings(&mut self, bindings: &[Datum], body: &Datum, expected: Expected) -> Node {
        let [first, rest @ ..] = bindings else { return self.node(body, expected) };
        let (name, value) = (name(&items(first)[0]), self.node(&items(first)[1], Expected::Value));
        self.bound.push(name.clone());
        let body = self.bindings(rest, body, expected);
        self.bound.pop();
        Node::Let(name, Box::new(value), Box::new(body))
    }

    fn under(&mut self, names: &[Name], body: &Datum, expected: Expected) -> Box<Node> {
        self.bound.extend_from_slice(names);
        let body = self.node(body, expected);
        self.bound.truncate(self.bound.len() - names.len());
        Box::new(body)
    }

    fn simple(&mut self, datum: &Datum, expected: Expected) -> Node {
        match expected {
            Expected::Value => self.value(datum),
            Expected::Computation => self.computation(datum),
            Expected::Term(taken) => self.term(datum, taken),
        }
    }

    fn value(&mut self, datum: &Datum) -> Node {
        if self.is_answer(datum) {
            return Node::Answer(Box::new(self.term(datum, self.equations.pending)));
        }
        if self.is_computation(datum) {
            return Node::Delayed(Box::new(self.computation(datum)));
        }
        if let Some((parameters, body)) = lambda(datum) {
            return match &parameters[..] {
                [v] if self.has_sort(v, Sort::Received) => {
                    Node::Continuation(v.clone(), self.under(&parameters, body, Expected::Term(0)))
                }
                _ => {
                    Node::Procedure(parameters.clone(), self.under(&parameters, body, Expected::Computation))
                }
            };
        }
        match (datum.symbol(), datum.list()) {
            (Some(name), _) if self.bound.contains(name) => Node::Local(name.clone()),
            (Some(name), _) => Node::Defined(name.clone()),
            (_, Some([head, quoted])) if spelling(head) == "quote" => {
                Node::Constant(Rc::new(quoted.clone()).into())
            }
            (_, Some([head, operands @ ..])) => match self.primitive(head) {
                Some(primitive) => Node::Primitive(primitive, self.values(operands)),
                None => Node::Use(name(head), self.values(operands)),
            },
            _ => Node::Constant(Rc::new(datum.clone()).into()),
        }
    }

    fn values(&mut self, data: &[Datum]) -> Vec<Node> {
        data.iter().map(|datum| self.node(datum, Expected::Value)).collect()
    }

    fn computation(&mut self, datum: &Datum) -> Node {
        if let Some((c, body)) = lambda(datum) {
            return Node::Computation(c[0].clone(), self.under(&c, body, Expected::Term(0)));
        }
        let Some([head, operands @ ..]) = datum.list() else { return Node::Body(name(datum)) };
        if self.sheet.is_bracketed(datum) {
            Node::Body(name(head))
        } else if let Some(primitive) = self.primitive(head) {
            Node::Fail(primitive, self.values(operands))
        } else if self.entry(head).is_some_and(|(_, entry)| entry.kind != EntryKind::Helper) {
            Node::Use(name(head), self.values(operands))
        } else {
            Node::Call(Box::new(self.value(head)), self.values(operands))
        }
    }

    fn term(&mut self, datum: &Datum, taken: usize) -> Node {
        if lambda(datum).is_some() {
            let (mut names, mut body) = (Vec::new(), datum);
            while let Some((parameters, inner)) = lambda(body) {
                names.extend(parameters);
                body = inner;
            }
            return Node::Take(names.clone(), self.under(&names, body, Expected::Term(names.len())));
        }
        match datum.list() {
            None => self.value(datum),
            Some([label, operands @ ..]) if self.is_label(label) => {
                Node::Again(name(label), self.values(operands))
            }
            Some(_) if taken > 0 => {
                let (mut given, mut inner) = (Vec::new(), datum);
                for _ in 0..taken {
                    given.insert(0, self.node(&items(inner)[1], Expected::Value));
                    inner = &items(inner)[0];
                }
                Node::Give(Box::new(self.node(inner, Expected::Term(0))), given)
            }
            Some(pair) => {
                let second = Box::new(self.node(&pair[1], Expected::Value));
                match self.is_computation(&pair[0]) {
                    true => Node::Run(Box::new(self.node(&pair[0], Expected::Computation)), second),
                    false => Node::Return(Box::new(self.node(&pair[0], Expected::Value)), second),
                }
            }
        }
    }

    fn role(&self, entry: &Entry) -> Role {
        match &self.bound[..] {
            _ if entry.kind != EntryKind::Helper => Role::Equation,
            [v] if self.has_sort(v, Sort::Received) => Role::Continuation,
            _ if self.is_computation(&entry.body) => Role::Procedure,
            _ => Role::Helper,
        }
    }

    /// Judges a choice by its first branch, which is never the recursive one.
    fn is_computation(&self, datum: &Datum) -> bool {
        if let Some((parameters, _)) = lambda(datum) {
            return parameters.first().is_some_and(|name| self.has_sort(name, Sort::Continuation));
        }
        let Some([head, rest @ ..]) = datum.list() else {
            return self.has_sort(spelling(datum), Sort::Computation);
        };
        match (spelling(head), rest) {
            ("if", [_, first, _]) | ("let" | "let*", [_, first]) => self.is_computation(first),
            ("cond", [first, ..]) => self.is_computation(&items(first)[1]),
            ("and" | "quote", _) => false,
            _ => match (self.entry(head), self.primitive(head)) {
                (Some((sheet, entry)), _) => {
                    Parser::new(self.equations, sheet, entry).is_computation(&entry.body)
                }
                (_, Some(primitive)) => primitive.effect() == Effect::Diverges,
                _ => true,
            },
        }
    }

    /// A translated expression or a continuation, applied.
    fn is_answer(&self, datum: &Datum) -> bool {
        matches!(datum.list(), Some([head, _])
            if self.sheet.is_bracketed(head) || self.has_sort(spelling(head), Sort::Continuation) || self.is_answer(head))
    }

    fn is_label(&self, head: &Datum) -> bool {
        head.symbol().is_some_and(|name| self.labels.contains(name))
    }

    fn has_sort(&self, name: &str, sort: Sort) -> bool {
        self.equations.sort(name) == Some(sort)
    }

    fn entry(&self, head: &Datum) -> Option<(&'a Sheet, &'a Entry)> {
        self.equations.entry(head.symbol().filter(|name| !self.bound.contains(name))?)
    }

    fn primitive(&self, head: &Datum) -> Option<Primitive> {
        Primitive::named(spelling(head))
    }
}

fn choice(test: Node, then: Node, otherwise: Node) -> Node {
    Node::If(Box::new([test, then, otherwise]))
}

fn lambda(datum: &Datum) -> Option<(Vec<Name>, &Datum)> {
    match datum.list()? {
        [head, parameters, body] if spelling(head) == "λ" => {
            Some((items(parameters).iter().map(name).collect(), body))
        }
        _ => None,
    }
}

fn name(datum: &Datum) -> Name {
    datum.symbol().unwrap_or_else(|| panic!("an equation has `{datum}` for a name")).clone()
}

fn items(datum: &Datum) -> &[Datum] {
    datum.list().unwrap_or_else(|| panic!("an equation has `{datum}` for a list"))
}
