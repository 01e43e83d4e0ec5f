//! An equation, once it is known what each of its parts is.

use unshift_runtime::primitives::Primitive;

use crate::core::Constant;
use crate::variable::Name;

/// `(define (name parameter …) body)`, or `[(name parameter …)] = body`, or `[name] = body`.
#[derive(Debug)]
pub struct Definition {
    pub role: Role,
    pub parameters: Vec<Name>,
    pub body: Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Stands for its right-hand side, wherever it is used. So does a `define-inline`.
    Equation,
    /// A function that returns a value, as `compose` does.
    Helper,
    /// A function that returns a computation, as `push` does.
    Procedure,
    /// The empty context.
    Continuation,
}

#[derive(Debug)]
pub enum Node {
    // Values.
    Local(Name),
    /// A definition, not applied.
    Defined(Name),
    Constant(Constant),
    Primitive(Primitive, Vec<Node>),
    /// A helper or an equation, applied.
    Use(Name, Vec<Node>),
    /// `(λ (x …) computation)`
    Procedure(Vec<Name>, Box<Node>),
    /// `(λ (v) term)`
    Continuation(Name, Box<Node>),
    /// A computation that is passed along, as `push` is passed one.
    Delayed(Box<Node>),
    /// The answer of a term.
    Answer(Box<Node>),

    // Computations, which wait for `c`.
    /// `[E]`, or a variable of that sort.
    Body(Name),
    /// `(λ (c) term)`
    Computation(Name, Box<Node>),
    /// `(f x …)`
    Call(Box<Node>, Vec<Node>),
    /// A primitive that always fails.
    Fail(Primitive, Vec<Node>),

    // Terms.
    /// `(computation c)`
    Run(Box<Node>, Box<Node>),
    /// `(c v)`
    Return(Box<Node>, Box<Node>),
    /// `(λ (mc) (λ (lc) term))`, or the first of them alone.
    Take(Vec<Name>, Box<Node>),
    /// `((term mc) lc)`, for as many as are taken.
    Give(Box<Node>, Vec<Node>),
    /// `(let label ((x value) …) term)`
    Loop(Name, Vec<(Name, Node)>, Box<Node>),
    /// `(label value …)`
    Again(Name, Vec<Node>),

    // Any of the three.
    If(Box<[Node; 3]>),
    Let(Name, Box<Node>, Box<Node>),
}

impl Node {
    /// Whether a value needs that of a helper, other than inside a λ.
    pub fn needs(&self, helper: &str) -> bool {
        match self {
            Node::Use(name, _) if **name == *helper => true,
            Node::Use(_, parts) | Node::Primitive(_, parts) => parts.iter().any(|part| part.needs(helper)),
            Node::If(parts) => parts.iter().any(|part| part.needs(helper)),
            Node::Let(_, value, body) => value.needs(helper) || body.needs(helper),
            _ => false,
        }
    }

    /// What a computation calls its continuation.
    pub fn continuation_name(&self) -> &str {
        if let Node::Computation(c, _) = self { c } else { "c" }
    }
}
