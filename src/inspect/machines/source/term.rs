//! Terms as the machines rewrite them. Unlike a core expression, a term can hold a value or a place
//! in the store. Every term is a head and a row of parts, of which the first few are evaluated in
//! turn, so that decomposing, plugging and substituting are each written once.

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use crate::core::OperatorPair;
use crate::inspect::machines::data::{Bindings, Shared, Value, share};
use crate::inspect::machines::world::Location;
use crate::source::Span;
use crate::variable::{Name, Variable};

#[derive(Clone)]
pub struct Term(Shared<Form>);

enum Form {
    Written(Node),
    /// A substitution goes into a term one level at a time, as far as anything looks. So a step costs
    /// no more in a long body than in a short one.
    Substituted {
        term: Term,
        bindings: Bindings<Term>,
        node: OnceCell<Node>,
    },
}

pub struct Node {
    pub head: Head,
    pub parts: Vec<Term>,
    pub span: Span,
    /// A local variable may occur in it.
    has_variables: bool,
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
    /// That of the variable that the `lambda` gives its value to, whether or not that is for good.
    pub spelling: Option<Name>,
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
        match &**self.0 {
            Form::Written(node) => node,
            Form::Substituted { term, bindings, node } => node.get_or_init(|| {
                let parts = term.parts.iter().map(|part| part.under(bindings)).collect();
                Node { head: term.head.clone(), parts, span: term.span, has_variables: true }
            }),
        }
    }
}

impl From<Value> for Term {
    fn from(value: Value) -> Term {
        Term::leaf(Head::Value(value), Span::NOWHERE)
    }
}

impl Term {
    pub fn new(head: Head, parts: Vec<Term>, span: Span) -> Term {
        let has_variables = matches!(head, Head::Variable(_)) || parts.iter().any(|part| part.has_variables);
        Term(share(Form::Written(Node { head, parts, span, has_variables })))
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
    pub fn substitute(&self, leaves: impl Iterator<Item = (Variable, Term)>) -> Term {
        let (term, mut bindings) = match &**self.0 {
            Form::Written(_) => (self, Bindings::default()),
            Form::Substituted { term, bindings, .. } => (term, bindings.clone()),
        };
        leaves.for_each(|(variable, leaf)| bindings.bind(variable, leaf));
        term.under(&bindings)
    }

    fn under(&self, bindings: &Bindings<Term>) -> Term {
        match self.head {
            _ if !self.has_variables || bindings.is_empty() => self.clone(),
            Head::Variable(variable) => match bindings.get(variable) {
                Some(leaf) => Term::leaf(leaf.head.clone(), self.span),
                None => self.clone(),
            },
            _ => {
                let (term, bindings) = (self.clone(), bindings.clone());
                Term(share(Form::Substituted { term, bindings, node: OnceCell::new() }))
            }
        }
    }
}
