//! Chooses what a selective translation leaves in direct style, after Nielsen's "A selective CPS
//! transformation". The equations are the same: where `E` is pure, `[E]` is `(λ (c) (c E))`.
//!
//! All the procedures that can reach one call share a [`conventions::Convention`]. One that is called
//! by name keeps its own, and is wrapped where it meets the others.

mod conventions;
mod merge;
mod operators;
mod rewrite;
mod support;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Effect;

use self::conventions::Conventions;
use self::rewrite::Rewriter;
pub use self::support::{Support, leave_to_host};
use crate::analysis::{Analysis, copy_library};
use crate::core::{Expression, ExpressionId, Lambda, Program};
use crate::variable::{Name, Variable};

/// What the choice depends on, beside the program.
#[derive(Clone, Copy)]
pub struct Setting {
    /// The equations return from a continuation of `shift`, so it can be a direct procedure.
    pub resumes_directly: bool,
    /// The host calls the program's exports, and supplies its `define-host` procedures.
    pub is_module: bool,
    /// How many arguments follow a translated procedure's own: `c`, and those that are pending.
    pub contexts: usize,
}

/// How an expression stays in direct style.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direct {
    /// A conditional, a binding form or a sequence, in which nothing needs a continuation.
    Compound,
    /// A call that returns.
    Call(Effect),
    /// `(let () E)`, where `E` is translated and run at once, inside the delimiters of the register.
    Nested,
    /// The same, as a top-level form.
    TopLevel,
}

#[derive(Default)]
pub struct Selection {
    expressions: FxHashMap<ExpressionId, Direct>,
    /// The direct procedures, each by its body.
    procedures: FxHashSet<ExpressionId>,
    /// The variables of `shift` that are direct procedures.
    continuations: FxHashSet<Variable>,
    /// The globals that stand for a name of the host's, or of `library/host/`.
    pub supplied: FxHashMap<Variable, Name>,
    /// A global that always holds `lc`, for direct code that looks for a mark or fails.
    pub register: Option<Variable>,
    /// The host can be given, or give, a thunk that the equations make or call. These are
    /// [`Support::Export`] and [`Support::Cps`], through which all such thunks then pass.
    pub shared_thunks: Option<[Variable; 2]>,
    /// The host's `apply`.
    pub apply: Option<Variable>,
}

/// Afterwards, every top-level form is in direct style.
pub fn select(program: &mut Program, setting: Setting) -> Selection {
    let facts = operators::make_operands_plain(program);
    if setting.is_module {
        leave_to_host(program);
    }
    let originals = copy_library(program);
    let analysis = Analysis::of(program);
    let conventions = Conventions::new(&analysis, setting);
    let mut selection = Rewriter::rewrite(program, &conventions, facts);
    merge::equal_copies(program, &originals, &mut selection);
    selection
}

impl Selection {
    pub fn of(&self, expression: &Expression) -> Option<Direct> {
        self.expressions.get(&expression.id()).copied()
    }

    pub fn is_direct(&self, lambda: &Lambda) -> bool {
        self.procedures.contains(&lambda.body.id())
    }

    pub fn is_direct_continuation(&self, k: Variable) -> bool {
        self.continuations.contains(&k)
    }

    /// A later expression may take the place, and so the identity, of one that is dropped.
    fn drop(&mut self, expression: Expression) {
        expression.for_each_part(&mut |part| {
            self.expressions.remove(&part.id());
            self.procedures.remove(&part.id());
        });
    }
}
