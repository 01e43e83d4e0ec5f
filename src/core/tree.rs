//! The tree of the core language.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use crate::deep::Child;
use crate::read::Datum;
use crate::source::Span;
use crate::variable::{Name, Variable, Variables};

#[derive(Clone, Debug)]
pub struct Program {
    pub variables: Variables,
    /// The library's definitions, then the user's forms. Each runs inside its own `prompt`.
    pub forms: Vec<Form>,
    pub uses: Uses,
    /// What Rust may call, when the program is compiled as a module. Nothing else is kept alive.
    pub exports: Vec<Export>,
    /// Every `define-host`, in the order of the text.
    pub hosts: Vec<HostProcedure>,
}

/// The facilities that other code has to make way for. A program without them pays nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Uses {
    /// The library's `%failed`, if the program can install an exception handler. A failing
    /// primitive makes a tail call to it, with an error object; it never returns.
    pub failed: Option<Variable>,
    /// A handler can run where the failure is. That of `guard` leaves before it does anything else.
    pub handlers_in_place: bool,
    /// The program can call `dynamic-wind`.
    pub winders: bool,
    /// Code that is not here yet can join the program, through `eval` or the REPL. So every
    /// global is kept, and the equations must cover every operator.
    pub open_ended: bool,
}

#[derive(Clone, Debug)]
pub struct Export {
    pub name: Name,
    pub variable: Variable,
    /// The comment above its definition, without the semicolons.
    pub comment: String,
}

/// A procedure that is supplied from outside. The program defines its variable as a `lambda` of these
/// parameters, which calls Rust in a module for a build script, and fails anywhere else.
#[derive(Clone, Debug)]
pub struct HostProcedure {
    pub name: Name,
    pub variable: Variable,
    pub parameters: Vec<Name>,
    pub rest: Option<Name>,
    /// The module of another Scheme's that has it, as that Scheme would import it.
    pub module: Option<Datum>,
    pub span: Span,
    /// The comment above it, without the semicolons.
    pub comment: String,
}

impl HostProcedure {
    /// The name under which another Scheme's module imports it.
    pub fn imported_name(&self) -> Name {
        format!("host:{}", self.name).into()
    }
}

#[derive(Clone, Debug)]
pub enum Form {
    Define(Variable, Expression),
    Expression(Expression),
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: Child<Kind>,
    /// For code that a macro wrote, the outermost use of that macro.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Constant(Constant),
    /// A variable that certainly has its value by now.
    Variable(Variable),
    /// A variable that may be read before its definition, which is a failure. A local one is
    /// `assigned`, and starts as [`Constant::Undefined`].
    Checked(Variable),
    Assign(Variable, Expression),
    Lambda(Lambda),
    If(Expression, Expression, Expression),
    /// Two or more expressions.
    Sequence(Vec<Expression>),
    Let(Vec<(Variable, Expression)>, Expression),
    /// Procedures that call each other. None of these variables is assigned.
    Letrec(Vec<(Variable, Lambda)>, Expression),
    Call(Expression, Vec<Expression>),
    /// A procedure, and the list of its arguments.
    Apply(Expression, Expression),
    /// With a number of arguments that the primitive takes. As a value, a primitive is η-expanded.
    Primitive(Primitive, Vec<Expression>),
    /// A primitive, and the list of its arguments.
    ApplyPrimitive(Primitive, Expression),
    /// `(reset e)` and its kin.
    Delimit(OperatorPair, Prompt, Expression),
    /// `(shift k e)` and its kin.
    Capture(OperatorPair, Prompt, Variable, Expression),
    /// A procedure that an equation defines.
    Operator(Operator),
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub parameters: Vec<Variable>,
    pub rest: Option<Variable>,
    pub body: Expression,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Constant {
    Unspecified,
    Undefined,
    Null,
    Boolean(bool),
    /// One that fits a machine word with its tag: 61 bits.
    Integer(i64),
    Character(char),
    Symbol(Name),
    /// Any other literal. Its identity is that of the `Rc`.
    Quoted(Rc<Datum>),
}

/// One of the four pairs of an operator and its delimiter, named after the operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OperatorPair {
    Shift,
    Control,
    Shift0,
    Control0,
}

/// Which delimiters an operator stops at.
#[derive(Clone, Debug)]
pub enum Prompt {
    Default,
    /// The `-at` forms.
    Tag(Expression),
    /// `reset/n` and `shift/n`, from level 2. Level 1 is `Default`.
    Level(u32),
}

/// A [`Prompt`], without its tag or level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PromptKind {
    Default,
    Tag,
    Level,
}

impl Prompt {
    pub fn kind(&self) -> PromptKind {
        match self {
            Prompt::Default => PromptKind::Default,
            Prompt::Tag(_) => PromptKind::Tag,
            Prompt::Level(_) => PromptKind::Level,
        }
    }
}

/// The procedures over which `library/control/` is written. A tag is any value, compared by `eq?`;
/// that of the untagged forms is the symbol `default-prompt`. To find no delimiter is a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// `(%call/cc f)` calls `f` with the context up to the nearest untagged delimiter. Calling that
    /// replaces the caller's. Called by name, it also takes a tag: `(%call/cc f tag)`.
    CallCc,
    /// `(%push tag handler thunk)` calls `thunk` inside a new delimiter.
    Push,
    /// `(%take tag f)` calls `f` with the context up to the delimiter, as `control` would bind it,
    /// and leaves nothing.
    Take,
    /// `(%leave tag v)` leaves the delimiter, and calls its handler with `v`. That of a `reset0`
    /// calls `v`, and that of a `reset` calls it inside the same delimiter again.
    Leave,
    /// `(%mark key datum thunk)` calls `thunk` inside an entry that no operator stops at. The datum
    /// is not `#f`. If it is a pair, it is `(before . after)`, two thunks that an operator calls from
    /// outside the entry when it puts the entry back or leaves it. No program can get hold of a key.
    Mark,
    /// `(%entries #f)` gives a pair for the innermost delimiter or mark of the context, or `()`. Its
    /// `caar` is `(tag . handler)` or `(key . datum)`, and `%entries` of its `cdr` gives the next.
    Entries,
    /// `(%nearest key)` gives the innermost of those with this key or tag, or `#f`. A mark whose datum
    /// is `()` is not given, and hides the next that would be.
    Nearest,
}

impl Operator {
    pub const ALL: &[Operator] = &[
        Operator::CallCc,
        Operator::Push,
        Operator::Take,
        Operator::Leave,
        Operator::Mark,
        Operator::Entries,
        Operator::Nearest,
    ];

    /// How many arguments it takes as a value.
    pub fn arity(self) -> usize {
        match self {
            Operator::CallCc | Operator::Entries | Operator::Nearest => 1,
            Operator::Take | Operator::Leave => 2,
            Operator::Push | Operator::Mark => 3,
        }
    }

    /// Whether a call by name can have so many operands.
    pub fn accepts(self, count: usize) -> bool {
        count == self.arity() || (self, count) == (Operator::CallCc, 2)
    }

    /// The name that the library knows it by.
    pub fn name(self) -> &'static str {
        match self {
            Operator::CallCc => "%call/cc",
            Operator::Push => "%push",
            Operator::Take => "%take",
            Operator::Leave => "%leave",
            Operator::Mark => "%mark",
            Operator::Entries => "%entries",
            Operator::Nearest => "%nearest",
        }
    }
}

impl Expression {
    pub fn new(kind: Kind, span: Span) -> Self {
        Expression { kind: Child::new(kind), span }
    }
}
