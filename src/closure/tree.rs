//! The closed form. A function mentions no variable but its own.

use unshift_runtime::heap::Arity;
use unshift_runtime::primitives::{Effect, Primitive};

use crate::core::{Constant, Export};
use crate::cps::{Pending, Positions};
use crate::deep::{Child, deeper};
use crate::source::Span;
use crate::variable::{Name, Table, Variable, Variables};

pub struct Program {
    pub variables: Variables,
    pub functions: Vec<Function>,
    /// The order to read them in: that of the source, with the parts of a procedure after it.
    pub order: Vec<FunctionId>,
    /// The top-level forms: static closures without parameters, to be run in turn.
    pub forms: Vec<FunctionId>,
    /// The static closure that a failure calls.
    pub failed: Option<FunctionId>,
    /// The globals that have a place.
    pub globals: Vec<Variable>,
    pub positions: Positions,
    /// It has a float as a literal, so any arithmetic may well be on floats.
    pub has_floats: bool,
    /// One of the globals, as each export is.
    pub top_level_apply: Option<Variable>,
    pub exports: Vec<Export>,
    /// What became of each λ that the optimiser left.
    pub realisations: Table<Option<Realisation>>,
}

/// What a λ is at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Realisation {
    /// A labelled block of the function that jumps to it.
    Join,
    /// A function that is passed its free variables.
    Direct,
    /// A closure with no free variable, which is made once.
    Static,
    /// A closure on the heap.
    Allocated,
}

/// An index into [`Program::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FunctionId(pub usize);

pub struct Function {
    /// The procedure that it is, or that it is a part of.
    pub name: Name,
    pub is_procedure: bool,
    /// For a frame, the expression whose value it awaits.
    pub span: Span,
    /// `None` for a direct function.
    pub closure: Option<Closure>,
    /// A procedure's first is its continuation. A direct function's last are its free variables.
    pub parameters: Vec<Variable>,
    pub body: Block,
}

pub struct Closure {
    pub own: Variable,
    /// Empty for a static closure.
    pub free: Vec<Variable>,
    pub arity: Arity,
}

pub struct Block {
    pub instructions: Vec<Instruction>,
    pub transfer: Transfer,
}

#[derive(Clone, Debug)]
pub enum Operand {
    Local(Variable),
    Constant(Constant),
    Static(FunctionId),
    /// The present value of a global, such as a function that an earlier unit of the program has defined.
    Global(Variable),
}

pub enum Instruction {
    Primitive {
        result: Variable,
        primitive: Primitive,
        operands: Vec<Operand>,
        effect: Effect,
        span: Span,
    },
    ApplyPrimitive {
        result: Variable,
        primitive: Primitive,
        list: Operand,
        span: Span,
    },
    Copy {
        result: Variable,
        value: Operand,
    },
    Close {
        result: Variable,
        function: FunctionId,
        free: Vec<Operand>,
    },
    /// Ties the knot between closures that hold each other.
    Patch {
        closure: Variable,
        index: usize,
        value: Variable,
    },
    /// Makes a cell: the home of an assigned variable, or of variables that stay live together.
    Pack {
        result: Variable,
        contents: Vec<Operand>,
    },
    Unpack {
        results: Vec<Variable>,
        cell: Variable,
    },
    SetCell {
        cell: Variable,
        value: Operand,
    },
    Load {
        result: Variable,
        storage: Storage,
    },
    Store {
        storage: Storage,
        value: Operand,
    },
    /// Fails if a variable of this name has no value yet.
    CheckDefined {
        value: Variable,
        name: Name,
        span: Span,
    },
    /// The rest of the block may jump to `body`.
    Join {
        label: Variable,
        parameters: Vec<Variable>,
        body: Child<Block>,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Storage {
    Global(Variable),
    Pending(Pending),
    /// Where a failure of library code would be reported, as a fixnum.
    Site,
}

pub enum Transfer {
    Call {
        procedure: Operand,
        continuation: Operand,
        arguments: Vec<Operand>,
        span: Span,
    },
    Apply {
        procedure: Operand,
        continuation: Operand,
        list: Operand,
        span: Span,
    },
    Return {
        continuation: Operand,
        value: Operand,
    },
    /// A known call, with one argument for each parameter. `caller` is set where the user's code
    /// calls the library's, which reports its failures there.
    Direct {
        function: FunctionId,
        closure: Option<Operand>,
        arguments: Vec<Operand>,
        caller: Option<Span>,
    },
    /// A call of this very function, with the same closure.
    Loop {
        arguments: Vec<Operand>,
    },
    Jump {
        label: Variable,
        arguments: Vec<Operand>,
    },
    If {
        test: Operand,
        then: Child<Block>,
        otherwise: Child<Block>,
    },
    Answer(Operand),
}

impl Block {
    /// Whether it assigns one, or has `eval` define some.
    pub fn changes_a_global(&self) -> bool {
        let changes = |instruction: &Instruction| match instruction {
            Instruction::Store { storage: Storage::Global(_), .. }
            | Instruction::Primitive { primitive: Primitive::Compile, .. } => true,
            Instruction::Join { body, .. } => deeper(|| body.changes_a_global()),
            _ => false,
        };
        self.instructions.iter().any(changes)
            || matches!(&self.transfer, Transfer::If { then, otherwise, .. }
            if deeper(|| then.changes_a_global() || otherwise.changes_a_global()))
    }
}
