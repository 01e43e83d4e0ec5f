//! The Scheme that unshift prints.
//!
//! The tree has no derived forms: the printer finds `let*`, named `let`, `cond`, `case`, quasiquote
//! and the rest by itself. A variable may be bound more than once; the innermost binder counts.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use crate::core::Constant;
use crate::deep::{Child, deeper};
use crate::read::{Datum, Shape};
use crate::source::Span;
use crate::variable::{Name, Variable};

#[derive(Clone, Debug)]
pub struct Expression(pub Child<Kind>);

#[derive(Clone, Debug)]
pub enum Kind {
    Constant(Constant),
    Variable(Variable),
    /// A name that the program does not bind: a primitive, or a definition of `library/host/`.
    Free(Name),
    /// The operator, then the operands.
    Call(Vec<Expression>),
    Lambda(Formals, Expression),
    Let(Vec<(Variable, Expression)>, Expression),
    Letrec(Vec<(Variable, Expression)>, Expression),
    If(Expression, Expression, Expression),
    Begin(Vec<Expression>),
    Assign(Variable, Expression),
    /// Only as a top-level form.
    Define(Variable, Expression),
    /// `(keyword operand … formals body)`, such as `(reset e)` or `(shift-at tag k e)`.
    Special {
        keyword: &'static str,
        operands: Vec<Expression>,
        formals: Option<Formals>,
        body: Expression,
    },
    /// The printer reports where this expression went.
    Marked(Mark, Expression),
}

#[derive(Clone, Debug)]
pub struct Formals {
    pub required: Vec<Variable>,
    pub rest: Option<Variable>,
}

/// What a range of printed text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Keyword,
    Literal,
    Comment,
    /// The translation of this source text.
    Source(Span),
}

impl Formals {
    pub fn exactly(required: impl IntoIterator<Item = Variable>) -> Self {
        Formals { required: required.into_iter().collect(), rest: None }
    }

    /// One name without parentheses, as in `(lambda arguments …)` and `(shift k …)`.
    pub fn bare(variable: Variable) -> Self {
        Formals { required: Vec::new(), rest: Some(variable) }
    }
}

impl From<Kind> for Expression {
    fn from(kind: Kind) -> Self {
        Expression(Child::new(kind))
    }
}

impl From<Variable> for Expression {
    fn from(variable: Variable) -> Self {
        Kind::Variable(variable).into()
    }
}

impl From<Constant> for Expression {
    fn from(constant: Constant) -> Self {
        Kind::Constant(constant).into()
    }
}

impl From<Primitive> for Expression {
    fn from(primitive: Primitive) -> Self {
        Expression::free(primitive.name())
    }
}

macro_rules! children {
    ($kind:expr, $visit:ident) => {
        match $kind {
            Kind::Constant(_) | Kind::Variable(_) | Kind::Free(_) => {}
            Kind::Call(items) | Kind::Begin(items) => items.into_iter().for_each($visit),
            Kind::Lambda(_, inner)
            | Kind::Assign(_, inner)
            | Kind::Define(_, inner)
            | Kind::Marked(_, inner) => $visit(inner),
            Kind::Let(bindings, body) | Kind::Letrec(bindings, body) => {
                bindings.into_iter().map(|(_, value)| value).chain([body]).for_each($visit)
            }
            Kind::If(test, then, otherwise) => [test, then, otherwise].into_iter().for_each($visit),
            Kind::Special { operands, body, .. } => operands.into_iter().chain([body]).for_each($visit),
        }
    };
}

impl Expression {
    pub fn free(name: impl Into<Name>) -> Self {
        Kind::Free(name.into()).into()
    }

    pub fn string(text: String) -> Self {
        Constant::Quoted(Rc::new(Datum { shape: Shape::String(text), span: Span::NOWHERE })).into()
    }

    /// `(self operand …)`
    pub fn call(self, operands: impl IntoIterator<Item = Expression>) -> Self {
        Kind::Call(std::iter::once(self).chain(operands).collect()).into()
    }

    pub fn lambda(parameters: impl IntoIterator<Item = Variable>, body: Expression) -> Self {
        Kind::Lambda(Formals::exactly(parameters), body).into()
    }

    /// `(let ((variable value)) body)`
    pub fn bind(variable: Variable, value: Expression, body: Expression) -> Self {
        Kind::Let(vec![(variable, value)], body).into()
    }

    /// Marks this as the translation of `span`, if that is the user's text.
    pub fn translating(self, span: Span) -> Self {
        if span.is_reportable() { Kind::Marked(Mark::Source(span.as_written()), self).into() } else { self }
    }

    /// Moves this expression out, and leaves a constant in its place.
    pub fn take(&mut self) -> Expression {
        std::mem::replace(self, Constant::Unspecified.into())
    }

    /// What is under any marks.
    pub fn kind(&self) -> &Kind {
        let mut kind = &*self.0;
        while let Kind::Marked(_, inner) = kind {
            kind = &inner.0;
        }
        kind
    }

    /// The source text that this translates, if it is marked so.
    pub fn span(&self) -> Option<Span> {
        if let Kind::Marked(Mark::Source(span), _) = *self.0 { Some(span) } else { None }
    }

    /// The local variables that this very form binds.
    pub fn binders(&self) -> impl Iterator<Item = Variable> {
        let (bindings, formals) = match &*self.0 {
            Kind::Let(bindings, _) | Kind::Letrec(bindings, _) => (&bindings[..], None),
            Kind::Lambda(formals, _) | Kind::Special { formals: Some(formals), .. } => {
                (&[][..], Some(formals))
            }
            _ => (&[][..], None),
        };
        let parameters = formals.into_iter().flat_map(|formals| formals.required.iter().chain(&formals.rest));
        bindings.iter().map(|(variable, _)| variable).chain(parameters).copied()
    }

    /// Visits each variable that is read or assigned, at any depth.
    pub fn each_variable(&self, visit: &mut impl FnMut(Variable)) {
        if let Kind::Variable(variable) | Kind::Assign(variable, _) = *self.0 {
            visit(variable);
        }
        self.each_part(|part| deeper(|| part.each_variable(visit)))
    }

    /// Visits each expression directly inside this one, in the order of the text.
    pub fn each_part<'e>(&'e self, mut visit: impl FnMut(&'e Expression)) {
        children!(&*self.0, visit)
    }

    /// The same, to change them.
    pub fn each_child(&mut self, mut visit: impl FnMut(&mut Expression)) {
        children!(&mut *self.0, visit)
    }
}
