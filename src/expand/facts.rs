//! What the expander tells the linker, beside the tree.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use crate::core::{HostProcedure, Lambda, Operator};
use crate::variable::Variable;

#[derive(Default)]
pub struct Facts {
    /// The user's, in the order of their first definitions.
    pub globals: Vec<Variable>,
    /// The local variables that can be read before their definitions.
    pub early: FxHashSet<Variable>,
    /// The test of each `%if-linked`, and what it asks about.
    pub flags: FxHashMap<Variable, Need>,
    /// The variables that hold primitives as procedures.
    pub primitives: FxHashMap<Variable, Primitive>,
    /// For a variable that is defined as a `case-lambda`.
    pub clauses: FxHashMap<Variable, Vec<Clause>>,
    pub hosts: Vec<HostProcedure>,
    /// How many macros have been defined at a top level.
    pub top_level_macros: usize,
    /// A file was taken in for `load`, which does not mind the names that are never read.
    pub has_loaded: bool,
}

/// Something that a program can be linked with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Need {
    Variable(Variable),
    Primitive(Primitive),
    Operator(Operator),
}

/// A clause of a `case-lambda`, which is a procedure of its own.
#[derive(Clone, Copy)]
pub struct Clause {
    pub arity: Arity,
    pub variable: Variable,
    /// The primitive to which a clause of the library only passes its arguments.
    pub primitive: Option<Primitive>,
}

#[derive(Clone, Copy)]
pub struct Arity {
    pub least: usize,
    pub most: Option<usize>,
}

impl Arity {
    pub fn accepts(self, count: usize) -> bool {
        self.least <= count && self.most.is_none_or(|most| count <= most)
    }
}

impl From<&Lambda> for Arity {
    fn from(lambda: &Lambda) -> Arity {
        let least = lambda.parameters.len();
        Arity { least, most: lambda.rest.is_none().then_some(least) }
    }
}

impl From<Primitive> for Arity {
    fn from(primitive: Primitive) -> Arity {
        Arity { least: primitive.parameters().minimum(), most: primitive.parameters().maximum() }
    }
}
