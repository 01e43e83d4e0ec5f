//! Danvy's grammar of CPS programs (Figures 2 and 10), with `let`, `if` and the store added.
//!
//! A continuation that is used as a value counts as `λx.λ⋆.k x`: an occurrence out of turn.

use unshift_runtime::primitives::Primitive;

use crate::cps::Arity;
use crate::inspect::machines::data::{Shared, Value};
use crate::source::Span;
use crate::variable::Variable;

/// e
pub type Serious = Shared<Expression>;

pub enum Expression {
    /// t₀ t₁ c. With `spreads`, the one argument is a list of them.
    Call {
        procedure: Trivial,
        arguments: Vec<Trivial>,
        spreads: bool,
        continuation: Continuation,
        span: Span,
    },
    /// c t
    Return(Continuation, Trivial),
    Jump(Variable, Vec<Trivial>),
    If(Trivial, Serious, Serious),
    Answer(Trivial),
    Let(Variable, Operation, Span, Serious),
    /// Functions that do not call each other.
    Functions(Vec<Shared<Lambda>>, Serious),
    Letrec(Vec<Shared<Lambda>>, Serious),
    /// (λ⋆.e) (λv.e′): this continuation is the latest in what follows.
    Push(Shared<Lambda>, Serious),
    /// Reads `mc` and `lc` from the store.
    Take(Vec<Variable>, Serious),
    /// Writes them.
    Give(Vec<Trivial>, Serious),
}

/// t
pub enum Trivial {
    Literal(Value),
    Variable(Variable),
}

/// c
pub enum Continuation {
    /// λv.e
    Lambda(Shared<Lambda>),
    /// ⋆, the latest that was declared
    Star,
    /// k
    Named(Variable),
}

pub enum Operation {
    /// A trivial expression, or what is in the store for a variable.
    Fetch(Trivial),
    Primitive(Primitive, Vec<Trivial>),
    ApplyPrimitive(Primitive, Trivial),
    Assign(Variable, Trivial),
}

/// λx.λk.e, or λv.e
pub struct Lambda {
    pub name: Variable,
    pub parameters: Vec<Variable>,
    pub arity: Arity,
    /// It takes a continuation.
    pub is_procedure: bool,
    pub declares: Declares,
    pub body: Serious,
    /// A state shows it by its name.
    pub is_named: bool,
}

/// The continuation identifier that comes with a λ: its parameter, or for a λv.e its own name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Declares {
    /// A λv.e that needs no name, or a label.
    Nothing,
    /// λk, in the standard machine
    Plain(Variable),
    /// λ⋆
    SecondClass,
    /// λ¹k
    FirstClass(Variable),
}
