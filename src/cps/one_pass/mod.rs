//! The equations, applied in one pass. The result has no control operator, no administrative redex
//! and no duplicated continuation, and its size is linear in the program's.
//!
//! This file translates top-level forms, `figure_1` the expressions of plain Scheme, and
//! `instance` and `evaluate` the control operators, by running their equations at compile time.

mod blocks;
mod direct;
mod emit;
mod evaluate;
mod figure_1;
mod helpers;
mod instance;

use rustc_hash::FxHashSet;

use self::blocks::{Blocks, Draft};
use self::emit::Context;
use super::equations::Helpers;
use super::{Arity, Form, Options, Plan, Positions, Program, Reading, Sort, Survey};
use crate::core::{self, At, Expression, Kind};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::select::Selection;
use crate::source::Span;
use crate::variable::{Name, Origin, Variable, Variables};

/// What lasts from one unit of an open-ended program to the next.
pub struct Transformer {
    plan: Plan,
    globals: Globals,
}

/// The global functions so far.
#[derive(Default)]
struct Globals {
    /// Those of the program. They are atoms, where any other global is read.
    functions: FxHashSet<Variable>,
    /// Those of the equations.
    helpers: Helpers,
    empty_context: Option<Variable>,
    top_level_apply: Option<Variable>,
}

struct Pass<'a> {
    plan: &'a Plan,
    survey: &'a Survey,
    /// What stays in direct style, in a selective translation.
    selection: Option<&'a Selection>,
    globals: &'a mut Globals,
    variables: Variables,
    blocks: Blocks,
    /// A failure is a call to a handler, which needs the pending arguments.
    catches_failures: bool,
    /// The names of the compiler's own variables, shared.
    hints: FxHashSet<Name>,
}

impl Transformer {
    /// Chooses the equations for the first unit of a program, and so for all that follow.
    pub fn new(first: &core::Program, options: Options) -> Result<Transformer, Diagnostic> {
        Plan::new(first, &Survey::of(first), options).map(Transformer::with_plan)
    }

    /// The variables of a unit continue those of the last result. Its forms include only the helpers
    /// that no earlier unit had.
    pub fn unit(&mut self, program: core::Program) -> Program {
        let survey = Survey::of(&program);
        self.surveyed_unit(program, &survey, None)
    }

    pub(super) fn with_plan(plan: Plan) -> Transformer {
        Transformer { plan, globals: Globals::default() }
    }

    pub(super) fn surveyed_unit(
        &mut self,
        program: core::Program,
        survey: &Survey,
        selection: Option<&Selection>,
    ) -> Program {
        let is_run = self.plan.reading == Reading::TailCalling;
        let positions = if is_run { Positions::of(&program) } else { Positions::default() };
        let core::Program { variables, mut forms, uses, exports, .. } = program;
        for form in &mut forms {
            let core::Form::Define(variable, value) = form else { continue };
            if value.as_procedure_of(*variable, &variables).is_some()
                && !(uses.open_ended && variables[*variable].origin == Origin::User)
            {
                self.globals.functions.insert(*variable);
            } else {
                // This comes before any form is dropped, so that no new expression has an old one's identity.
                *value = At(value.span).assign(*variable, value.take());
            }
        }
        self.globals.functions.extend(selection.iter().flat_map(|selection| selection.supplied.keys()));
        let mut pass = Pass {
            plan: &self.plan,
            survey,
            selection,
            globals: &mut self.globals,
            variables,
            blocks: Blocks::default(),
            catches_failures: uses.failed.is_some(),
            hints: FxHashSet::default(),
        };
        let empty_context = pass.empty_context();
        let needs_apply = (uses.open_ended || !exports.is_empty())
            && selection.is_none()
            && pass.globals.top_level_apply.is_none();
        let apply = needs_apply.then(|| pass.top_level_apply());
        let own: Vec<_> = forms.into_iter().map(|form| pass.form(form)).collect();
        let forms = pass.helpers().into_iter().chain(apply).chain(own).collect();
        let (variables, top_level_apply) = (pass.variables, self.globals.top_level_apply);
        Program {
            variables,
            forms,
            reading: self.plan.reading,
            pending: self.plan.pending.clone(),
            empty_context,
            top_level_apply,
            uses,
            positions,
            exports,
        }
    }
}

impl Pass<'_> {
    fn form(&mut self, form: core::Form) -> Form {
        match form {
            core::Form::Define(variable, value) => match &*value.kind {
                Kind::Lambda(lambda) => {
                    let draft = self.lambda(variable, lambda);
                    self.global_function(draft)
                }
                _ => self.run(Some(variable), &value),
            },
            core::Form::Expression(expression) => self.run(None, &expression),
        }
    }

    fn run(&mut self, defines: Option<Variable>, expression: &Expression) -> Form {
        let term = self.block(|pass| {
            // The library's own initialisers do not fail.
            let is_users = defines.is_none_or(|global| pass.variables[global].origin == Origin::User);
            if pass.selection.is_some()
                || expression.is_direct() && !(pass.catches_failures && is_users && can_fail(expression))
            {
                pass.tail(expression, Context::Answer)
            } else {
                pass.result(expression)
            }
        });
        Form::Run { defines, term: self.blocks.finish(term), span: expression.span }
    }

    /// `(λ (f list) (λ (c) …))`, which drops `c` and all that is pending, and answers `(apply f list)`.
    fn top_level_apply(&mut self) -> Form {
        let name = self.global("top-level-apply");
        self.globals.top_level_apply = Some(name);
        let [f, list, continuation] = ["f", "list", "c"].map(|hint| self.fresh(hint));
        let read = |variable| Expression::new(Kind::Variable(variable), Span::NOWHERE);
        let body = self.block(|pass| {
            pass.take_pending(&[]);
            pass.result(&Expression::new(Kind::Apply(read(f), read(list)), Span::NOWHERE))
        });
        let sort = Sort::Procedure { arity: Arity::Exact, continuation };
        self.global_function(Draft { name, sort, parameters: vec![f, list], body, span: Span::NOWHERE })
    }

    fn global_function(&mut self, draft: Draft) -> Form {
        let body = self.blocks.finish(draft.body);
        Form::Function(draft.with_body(body))
    }
}

fn can_fail(expression: &Expression) -> bool {
    match &*expression.kind {
        Kind::Constant(_) | Kind::Variable(_) | Kind::Lambda(_) => false,
        Kind::Assign(_, value) => deeper(|| can_fail(value)),
        _ => true,
    }
}
