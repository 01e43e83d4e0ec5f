//! Danvy's grammar of CPS programs (Figures 2 and 10), with primitives, `let`, `if` and the store added.
//!
//! A continuation that is used as a value counts as `λx.λ⋆.k x`: an occurrence out of turn.

use unshift_runtime::primitives::Primitive;

use crate::cps::Arity;
use crate::deep::Child;
use crate::inspect::machines::data::{Shared, Value};
use crate::source::Span;
use crate::variable::{Name, Variable};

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
    /// k_init t. The continuation is written only where it is out of turn.
    Answer(Option<Continuation>, Trivial),
    /// λ¹k.e: a program whose own continuation occurs out of turn.
    Program(Variable, Serious),
    /// With no variable, it is a `begin`.
    Let(Option<Variable>, Trivial, Serious),
    Letrec(Vec<Shared<Lambda>>, Serious),
    /// (λ⋆.e) (λv.e′): this continuation is the latest in what follows.
    Push(Shared<Lambda>, Declares, Serious),
}

impl Expression {
    /// Whether it goes on with some other continuation than the latest.
    pub fn is_out_of_turn(&self) -> bool {
        match self {
            Expression::Call { continuation, .. }
            | Expression::Return(continuation, _)
            | Expression::Answer(Some(continuation), _) => {
                matches!(continuation, Continuation::Named(_) | Continuation::EmptyStack)
            }
            _ => false,
        }
    }
}

/// t: what needs no continuation. Its parts are evaluated from left to right.
pub enum Trivial {
    Literal(Value),
    Variable(Variable),
    Lambda(Shared<Lambda>),
    Primitive(Primitive, Child<Vec<Trivial>>, Span),
    ApplyPrimitive(Primitive, Child<Trivial>, Span),
    /// A variable that is in the store.
    Read(Variable, Span),
    Assign(Variable, Child<Trivial>),
}

/// c
pub enum Continuation {
    /// λv.e
    Lambda(Shared<Lambda>),
    /// ⋆, the latest that was declared
    Star,
    /// The latest, in the standard machine
    Latest(Variable),
    /// k, out of turn
    Named(Variable),
    /// swap •: the program's continuation, in a definition that was made before the program began
    EmptyStack,
}

/// λx.λk.e, λv.e, or a label
pub struct Lambda {
    pub name: Variable,
    /// What a message calls it.
    pub spelling: Name,
    /// A state shows it by its name.
    pub is_named: bool,
    /// It is the empty context, which a machine with a stack keeps in place of swap •.
    pub is_empty_stack: bool,
    pub parameters: Vec<Variable>,
    /// If not, they are not bound, and a long body leaves the environment short.
    pub uses_parameters: bool,
    pub arity: Arity,
    /// Nothing, unless it takes a continuation.
    pub declares: Option<Declares>,
    pub body: Serious,
}

/// How a continuation identifier is bound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Declares {
    /// λk, in the standard machine
    Plain(Variable),
    /// λ⋆
    SecondClass,
    /// λ¹k
    FirstClass(Variable),
}
