//! Terms as the machines rewrite them. Unlike a core expression, a term can hold a value or a place
//! in the store. Every term is a head and a row of parts, of which the first few are evaluated in
//! turn, so that decomposing, plugging and substituting are each written once.

use std::ops::Deref;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use crate::core::OperatorPair;
use crate::deep::deeper;
use crate::inspect::machines::data::{Shared, Value, share};
use crate::inspect::machines::world::Location;
use crate::source::Span;
use crate::variable::Variable;

#[derive(Clone)]
pub struct Term(Shared<Node>);

pub struct Node {
    pub head: Head,
    pub parts: Vec<Term>,
    pub span: Span,
    /// The least and the greatest variable that occur in it, so that a substitution can pass it by.
    variables: Option<Bounds>,
}

type Bounds = (Variable, Variable);

fn join(one: Bounds, other: Bounds) -> Bounds {
    (one.0.min(other.0), one.1.max(other.1))
}

/// Each comment lists the parts.
#[derive(Clone)]
pub enum Head {
    Value(Value),
    Variable(Variable),
    Stored(Location),
    /// body
    Lambda(Rc<Signature>),
    /// test, then, otherwise
    If,
    /// first, rest
    Begin,
    /// value …, body
    Let(Rc<[Variable]>),
    /// lambda …, body
    Letrec(Rc<[Variable]>),
    /// value, variable
    Assign,
    /// value
    Define(Variable),
    /// operator, operand …
    Call,
    /// operator, list
    Apply,
    /// operand …
    Primitive(Primitive),
    /// list
    ApplyPrimitive(Primitive),
    /// who, what is expected, operand: the library's test of an argument, by this predicate.
    Check(Primitive),
    /// The tag if there is one, body.
    Delimit(OperatorPair, Label),
    /// The tag if there is one, body.
    Capture(OperatorPair, Label, Variable),
    /// tag, handler, body
    Handle,
    /// key, datum, body
    Mark,
}

pub struct Signature {
    pub required: Vec<Variable>,
    pub rest: Option<Variable>,
    /// The variable that is defined as this procedure, and never assigned.
    pub name: Option<Variable>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    /// An untagged form has level 1.
    Level(u32),
    Tagged,
}

impl Deref for Term {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.0
    }
}

impl From<Value> for Term {
    fn from(value: Value) -> Term {
        Term::leaf(Head::Value(value), Span::NOWHERE)
    }
}

impl Term {
    pub fn new(head: Head, parts: Vec<Term>, span: Span) -> Term {
        let own = if let Head::Variable(variable) = head { Some((variable, variable)) } else { None };
        let variables = parts.iter().filter_map(|part| part.variables).chain(own).reduce(join);
        Term(share(Node { head, parts, span, variables }))
    }

    pub fn leaf(head: Head, span: Span) -> Term {
        Term::new(head, Vec::new(), span)
    }

    pub fn call(procedure: Value, arguments: impl IntoIterator<Item = Value>, span: Span) -> Term {
        Term::new(Head::Call, [procedure].into_iter().chain(arguments).map(Term::from).collect(), span)
    }

    /// How many of its parts are evaluated before it is a redex.
    pub fn strict_parts(&self) -> usize {
        match self.head {
            Head::Lambda(_) | Head::Letrec(_) => 0,
            Head::If | Head::Begin | Head::Assign => 1,
            Head::Let(_) | Head::Capture(..) => self.parts.len() - 1,
            _ => self.parts.len(),
        }
    }

    pub fn body(&self) -> &Term {
        &self.parts[self.parts.len() - 1]
    }

    /// `t{v/x}`. Each variable has one binder and values are closed, so nothing can be captured.
    pub fn substitute(&self, bindings: &FxHashMap<Variable, Term>) -> Term {
        let bound = bindings.keys().map(|&variable| (variable, variable)).reduce(join);
        bound.and_then(|bound| self.substituted(bindings, bound)).unwrap_or_else(|| self.clone())
    }

    /// Nothing, if the term stays as it is.
    fn substituted(&self, bindings: &FxHashMap<Variable, Term>, bound: Bounds) -> Option<Term> {
        self.variables.filter(|&(least, greatest)| least <= bound.1 && bound.0 <= greatest)?;
        if let Head::Variable(variable) = self.head {
            return bindings.get(&variable).map(|leaf| Term::leaf(leaf.head.clone(), self.span));
        }
        let mut changed: Option<Vec<Term>> = None;
        for (index, part) in self.parts.iter().enumerate() {
            if let Some(part) = deeper(|| part.substituted(bindings, bound)) {
                changed.get_or_insert_with(|| self.parts.clone())[index] = part;
            }
        }
        Some(Term::new(self.head.clone(), changed?, self.span))
    }
}
