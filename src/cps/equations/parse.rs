//! The notation of `library/equations/`: the paper's, in which everything is a λ or an application.
//!
//! What one of those is follows from where it stands, and from the names that it binds:
//!
//! | Name | What it is |
//! | --- | --- |
//! | `c`, `c1` … | a continuation, so `(λ (c) …)` is a computation |
//! | `mc`, `lc`, `mc1` … | a pending argument; `mc` is a continuation too, unless it is `#f` |
//! | `v` | what a continuation receives, so `(λ (v) …)` is one |
//! | `x` | what a captured continuation receives: any number of values |
//! | `[E]`, `body` | a computation; an equation mentions it once |
//! | `f`, `thunk` | a procedure of the program's; an equation mentions it once |
//!
//! The files are part of the compiler, so a mistake in one is a panic, which the tests would meet.

use std::rc::Rc;

use unshift_runtime::primitives::{Effect, Primitive};

use super::tree::{Definition, Node, Role};
use super::{Equations, Text};
use crate::core::Constant;
use crate::read::Datum;
use crate::variable::Name;

/// What is expected of a datum.
#[derive(Clone, Copy)]
enum Sort {
    Value,
    Computation,
    /// A term inside which so many of the pending arguments are taken.
    Term(usize),
}

pub(super) fn definition(equations: &Equations, text: &Text) -> Definition {
    let mut parser = Parser { equations, file: text.file, bound: text.parameters.clone() };
    let role = parser.role(text);
    let sort = match role {
        Role::Continuation => Sort::Term(0),
        _ if &*text.name == "result" => Sort::Term(equations.pending),
        _ if parser.is_computation(&text.body) => Sort::Computation,
        _ => Sort::Value,
    };
    let body = parser.node(&text.body, sort);
    Definition { role, parameters: text.parameters.clone(), body }
}

struct Parser<'a> {
    equations: &'a Equations,
    file: &'static str,
    bound: Vec<Name>,
}

impl<'a> Parser<'a> {
    fn node(&mut self, datum: &Datum, sort: Sort) -> Node {
        let Some([head, rest @ ..]) = datum.list() else { return self.simple(datum, sort) };
        match (word(head), rest) {
            ("if", [test, then, otherwise]) => {
                choice(self.node(test, Sort::Value), self.node(then, sort), self.node(otherwise, sort))
            }
            ("cond", clauses) => self.clauses(clauses, sort),
            ("and", [tests @ .., last]) => tests.iter().rfold(self.node(last, sort), |rest, test| {
                choice(self.node(test, Sort::Value), rest, Node::Constant(Constant::Boolean(false)))
            }),
            ("let" | "let*", [bindings, body]) => self.bindings(items(bindings), body, sort),
            ("let", [label, bindings, body]) => {
                let binding =
                    |binding| (name(&items(binding)[0]), self.node(&items(binding)[1], Sort::Value));
                let bindings: Vec<_> = items(bindings).iter().map(binding).collect();
                let names: Vec<_> =
                    bindings.iter().map(|(name, _)| name.clone()).chain([name(label)]).collect();
                Node::Loop(name(label), bindings, self.under(&names, body, sort))
            }
            _ => self.simple(datum, sort),
        }
    }

    fn clauses(&mut self, clauses: &[Datum], sort: Sort) -> Node {
        match items(&clauses[0]) {
            [test, body] if word(test) != "else" => {
                choice(self.node(test, Sort::Value), self.node(body, sort), self.clauses(&clauses[1..], sort))
            }
            clause => self.node(&clause[1], sort),
        }
    }

    /// One after another: no `let` of the equations reads otherwise as a `let*`.
    fn bindings(&mut self, bindings: &[Datum], body: &Datum, sort: Sort) -> Node {
        let [first, rest @ ..] = bindings else { return self.node(body, sort) };
        let (name, value) = (name(&items(first)[0]), self.node(&items(first)[1], Sort::Value));
        self.bound.push(name.clone());
        let body = self.bindings(rest, body, sort);
        self.bound.pop();
        Node::Let(name, Box::new(value), Box::new(body))
    }

    fn under(&mut self, names: &[Name], body: &Datum, sort: Sort) -> Box<Node> {
        self.bound.extend_from_slice(names);
        let body = self.node(body, sort);
        self.bound.truncate(self.bound.len() - names.len());
        Box::new(body)
    }

    fn simple(&mut self, datum: &Datum, sort: Sort) -> Node {
        match sort {
            Sort::Value => self.value(datum),
            Sort::Computation => self.computation(datum),
            Sort::Term(taken) => self.term(datum, taken),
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
                [v] if &**v == "v" => {
                    Node::Continuation(v.clone(), self.under(&parameters, body, Sort::Term(0)))
                }
                _ => Node::Procedure(parameters.clone(), self.under(&parameters, body, Sort::Computation)),
            };
        }
        match (datum.symbol(), datum.list()) {
            (Some(name), _) if self.bound.contains(name) => Node::Local(name.clone()),
            (Some(name), _) => Node::Defined(name.clone()),
            (_, Some([head, quoted])) if word(head) == "quote" => {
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
        data.iter().map(|datum| self.node(datum, Sort::Value)).collect()
    }

    fn computation(&mut self, datum: &Datum) -> Node {
        if let Some((c, body)) = lambda(datum) {
            return Node::Computation(c[0].clone(), self.under(&c, body, Sort::Term(0)));
        }
        let Some([head, operands @ ..]) = datum.list() else { return Node::Body(name(datum)) };
        if self.is_bracketed(datum) {
            Node::Body(name(head))
        } else if let Some(primitive) = self.primitive(head) {
            Node::Fail(primitive, self.values(operands))
        } else if self.text(head).is_some_and(|text| text.is_equation) {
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
            return Node::Take(names.clone(), self.under(&names, body, Sort::Term(names.len())));
        }
        match datum.list() {
            None => self.value(datum),
            Some([label, operands @ ..]) if self.is_label(label) => {
                Node::Again(name(label), self.values(operands))
            }
            Some(_) if taken > 0 => {
                let (mut given, mut inner) = (Vec::new(), datum);
                for _ in 0..taken {
                    given.insert(0, self.node(&items(inner)[1], Sort::Value));
                    inner = &items(inner)[0];
                }
                Node::Give(Box::new(self.node(inner, Sort::Term(0))), given)
            }
            Some(pair) => {
                let second = Box::new(self.node(&pair[1], Sort::Value));
                match self.is_computation(&pair[0]) {
                    true => Node::Run(Box::new(self.node(&pair[0], Sort::Computation)), second),
                    false => Node::Return(Box::new(self.node(&pair[0], Sort::Value)), second),
                }
            }
        }
    }

    fn role(&self, text: &Text) -> Role {
        match &text.parameters[..] {
            _ if text.is_equation => Role::Equation,
            [v] if &**v == "v" => Role::Continuation,
            _ if self.is_computation(&text.body) => Role::Procedure,
            _ => Role::Helper,
        }
    }

    /// Judges a choice by its first branch, which is never the recursive one.
    fn is_computation(&self, datum: &Datum) -> bool {
        if let Some((parameters, _)) = lambda(datum) {
            return parameters.first().is_some_and(|name| is_numbered(name, "c"));
        }
        let Some([head, rest @ ..]) = datum.list() else { return word(datum) == "body" };
        match (word(head), rest) {
            ("if", [_, first, _]) | ("let" | "let*", [_, first]) => self.is_computation(first),
            ("cond", [first, ..]) => self.is_computation(&items(first)[1]),
            ("and" | "quote", _) => false,
            _ => match (self.text(head), self.primitive(head)) {
                (Some(text), _) => {
                    let bound = text.parameters.clone();
                    Parser { equations: self.equations, file: text.file, bound }.is_computation(&text.body)
                }
                (_, Some(primitive)) => primitive.effect() == Effect::Diverges,
                _ => true,
            },
        }
    }

    /// A translated expression or a continuation, applied.
    fn is_answer(&self, datum: &Datum) -> bool {
        matches!(datum.list(), Some([head, _])
            if self.is_bracketed(head) || is_numbered(word(head), "c") || self.is_answer(head))
    }

    fn is_label(&self, head: &Datum) -> bool {
        let is_continuation = |name| is_numbered(name, "c") || is_numbered(name, "mc");
        head.symbol()
            .is_some_and(|name| self.bound.contains(name) && !is_continuation(name) && &**name != "body")
    }

    fn is_bracketed(&self, datum: &Datum) -> bool {
        self.file.as_bytes()[datum.span.start as usize] == b'['
    }

    fn text(&self, head: &Datum) -> Option<&'a Text> {
        self.equations.text(head.symbol().filter(|name| !self.bound.contains(name))?)
    }

    fn primitive(&self, head: &Datum) -> Option<Primitive> {
        Primitive::named(word(head))
    }
}

fn choice(test: Node, then: Node, otherwise: Node) -> Node {
    Node::If(Box::new([test, then, otherwise]))
}

fn lambda(datum: &Datum) -> Option<(Vec<Name>, &Datum)> {
    match datum.list()? {
        [head, parameters, body] if word(head) == "λ" => {
            Some((items(parameters).iter().map(name).collect(), body))
        }
        _ => None,
    }
}

/// `c`, `c1`, `c2` and so on, for the stem `c`.
fn is_numbered(name: &str, stem: &str) -> bool {
    name.strip_prefix(stem).is_some_and(|number| number.bytes().all(|digit| digit.is_ascii_digit()))
}

pub(super) fn word(datum: &Datum) -> &str {
    datum.symbol().map_or("", |name| name)
}

pub(super) fn name(datum: &Datum) -> Name {
    datum.symbol().unwrap_or_else(|| panic!("an equation has `{datum}` for a name")).clone()
}

pub(super) fn items(datum: &Datum) -> &[Datum] {
    datum.list().unwrap_or_else(|| panic!("an equation has `{datum}` for a list"))
}
