//! The CPS form. It has no node for a control operator.
//!
//! Every intermediate value has a name, and a term is a flat run of statements and then one exit.
//! Each node's comment gives its reading in the paper's curried notation.

use unshift_runtime::primitives::{Effect, Primitive};

use super::Positions;
use super::Reading;
use crate::core::{Constant, Export, Uses};
use crate::deep::Child;
use crate::source::Span;
use crate::variable::{Variable, Variables};

#[derive(Clone, Debug)]
pub struct Program {
    pub variables: Variables,
    /// The helpers of the equations, the library's definitions, then the user's forms.
    pub forms: Vec<Form>,
    /// Only the tail-calling one goes on to the optimiser and to closure conversion.
    pub reading: Reading,
    /// The arguments that follow `c` in this program's family of equations, in order.
    pub pending: Vec<Pending>,
    /// The empty context: `send`, `propagate` or the like, a [`Form::Function`] of this program.
    /// It is recognised by identity, so no pass may copy or η-expand it.
    pub empty_context: Variable,
    /// A procedure of a procedure and a list, for a program with exports or one that is
    /// open-ended: applies the one to the other as a top-level form, whatever is pending.
    pub top_level_apply: Option<Variable>,
    pub uses: Uses,
    /// Empty but for the tail-calling equations.
    pub positions: Positions,
    pub exports: Vec<Export>,
}

#[derive(Clone, Debug)]
pub enum Form {
    /// A global that is defined once, as this function, and never assigned.
    Function(Function),
    /// A term to run until it gives its answer. It starts with the pending arguments taken, so it
    /// gives them first, as in `(([E] send) #f)`. A definition is an [`Operation::Assign`] in it.
    Run { defines: Option<Variable>, term: Term, span: Span },
}

/// An argument that pure code never mentions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pending {
    /// `mc`
    Trail,
    /// `lc`
    Delimiters,
}

impl Pending {
    pub fn name(self) -> &'static str {
        match self {
            Pending::Trail => "mc",
            Pending::Delimiters => "lc",
        }
    }

    /// Its value outside every form.
    pub fn nothing(self) -> Constant {
        match self {
            Pending::Trail => Constant::Boolean(false),
            Pending::Delimiters => Constant::Null,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Atom {
    /// A local that is never assigned, or the name of a [`Form::Function`].
    Variable(Variable),
    Constant(Constant),
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Variable,
    pub sort: Sort,
    pub parameters: Vec<Variable>,
    pub body: Child<Term>,
    /// For a continuation, the expression whose value it receives.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// `(λ (x …) (λ (c) body))`
    Procedure { arity: Arity, continuation: Variable },
    /// `(λ (c) body)`: a translated expression that an equation passes along, as `push` takes one.
    Computation { continuation: Variable },
    /// `(λ (v) body)`
    Continuation,
    /// `(λ (x …) body)`: a join point or a loop, which is only ever the target of an [`Exit::Jump`].
    /// The optimiser makes them, and so do the tail-calling equations of the general family.
    Label,
    /// `(λ (x …) body)`: a helper such as `compose`, which returns its [`Exit::Answer`].
    /// The tail-calling equations make it a `Procedure` instead.
    Helper,
    /// `(λ (x …) body)`: a procedure that a selective translation leaves in direct style. It returns
    /// its [`Exit::Answer`], and starts with the pending arguments taken.
    Direct { arity: Arity },
}

/// How a procedure's arguments become its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    Exact,
    /// The last parameter is the list of the remaining arguments.
    Rest,
    /// The one parameter is the primitive `values` applied to all the arguments. A captured
    /// continuation has this arity, unless it is certain to be called with one argument.
    Values,
}

#[derive(Clone, Debug)]
pub struct Term {
    pub statements: Vec<Statement>,
    pub exit: Exit,
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// `(let ((x operation)) …)`
    Let(Variable, Operation, Span),
    /// `(letrec ((f function) …) …)`. A continuation is alone in its group.
    Functions(Vec<Function>),
    /// Take the pending arguments, all of [`Program::pending`]: `(λ (mc) (λ (lc) …))`.
    Take(Vec<Variable>),
    /// Go on with these: `((… mc) lc)`. On any path through a program, `Take` and `Give` alternate.
    Give(Vec<Atom>),
}

#[derive(Clone, Debug)]
pub enum Operation {
    /// Gives an assigned local its first value, or a source name to an atom.
    Copy(Atom),
    /// With the effect of this use. What the equations do with `mc` and `lc` is pure, whatever the
    /// primitive does elsewhere.
    Primitive(Primitive, Vec<Atom>, Effect),
    ApplyPrimitive(Primitive, Atom),
    /// The present value of an assigned local, or of a global that is no [`Form::Function`].
    Read(Variable),
    /// The same, for any variable that may not be defined yet.
    ReadChecked(Variable),
    Assign(Variable, Atom),
    /// `(compose c mc)`: a call to a [`Sort::Helper`]. Not in the tail-calling equations.
    Helper(Variable, Vec<Atom>),
    /// `(f x …)`, in a selective translation: a call that returns, with the most that it can do.
    Call(Atom, Vec<Atom>, Effect),
    /// The answer of a term, which starts as a [`Form::Run`] does: `([E] (λ (v) v))` in the
    /// equation of `reset`. Not in the tail-calling equations.
    Answer(Child<Term>),
}

impl Operation {
    /// A call of a primitive on operands of which nothing is known.
    pub fn primitive(primitive: Primitive, operands: Vec<Atom>) -> Operation {
        Operation::Primitive(primitive, operands, primitive.effect())
    }

    /// The same, on data of the compiler's own, which are well formed and never change.
    pub fn trusted(primitive: Primitive, operands: Vec<Atom>) -> Operation {
        let effect = primitive.effect();
        Operation::Primitive(primitive, operands, if effect < Effect::Writes { Effect::Pure } else { effect })
    }
}

#[derive(Clone, Debug)]
pub enum Exit {
    /// `((f x …) c)`
    Call {
        procedure: Atom,
        arguments: Vec<Atom>,
        continuation: Variable,
        span: Span,
    },
    /// `((apply f list) c)`
    Apply {
        procedure: Atom,
        list: Atom,
        continuation: Variable,
        span: Span,
    },
    /// `(body c)`, for a [`Sort::Computation`].
    Run {
        computation: Variable,
        continuation: Variable,
    },
    /// `(label x …)`, to a [`Sort::Label`].
    Jump {
        label: Variable,
        arguments: Vec<Atom>,
    },
    /// `(c v)`
    Return {
        continuation: Variable,
        value: Atom,
    },
    If {
        test: Atom,
        then: Child<Term>,
        otherwise: Child<Term>,
    },
    /// `v`, with the pending arguments taken.
    Answer(Atom),
}
