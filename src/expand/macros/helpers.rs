//! The program's own definitions, where the code of a macro reaches them.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::{Expression, Form, Kind};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Module, Viewpoint};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::variable::{Scope, Variable};

#[derive(Default)]
pub struct Helpers {
    /// The definitions that have not been run for macros. Others are among the expander's finished forms.
    pub(super) definitions: FxHashMap<Variable, Definition>,
    /// Those that have been looked for.
    reached: FxHashSet<Variable>,
    /// Those that the program says are for its macros, and those of its libraries.
    intended: FxHashSet<Variable>,
    /// The others that have been run, each with whether it may hold something that can change.
    copied: Vec<(Variable, bool)>,
}

pub(super) enum Definition {
    Unexpanded { code: Syntax, viewpoint: Viewpoint, boundary: Option<Viewpoint> },
    Expanded(Expression),
}

impl Helpers {
    pub(super) fn intend(&mut self, variable: Variable) {
        self.intended.insert(variable);
    }
}

impl Expander<'_> {
    /// Tells of a definition at a top level, which has not been expanded yet.
    pub(in crate::expand) fn offer_to_macros(&mut self, variable: Variable, code: &Syntax) {
        let (viewpoint, boundary) = (self.viewpoint, self.procedural.boundary);
        let helpers = &mut self.procedural.helpers;
        helpers
            .definitions
            .insert(variable, Definition::Unexpanded { code: code.clone(), viewpoint, boundary });
        helpers.reached.remove(&variable);
        if viewpoint.module != Module::PROGRAM {
            helpers.intended.insert(variable);
        }
    }

    /// That definition is about to join the finished forms.
    pub(in crate::expand) fn withdraw_from_macros(&mut self, variable: Variable) {
        self.procedural.forget(variable);
    }

    /// Keeps a copy of each definition before it is linked, if later code may define macros here.
    pub fn keep_for_macros(&mut self, forms: &[Form]) {
        for form in forms.iter().filter(|_| self.environment.stand_ins.are_wanted) {
            if let Form::Define(variable, value) = form {
                self.procedural.helpers.definitions.insert(*variable, Definition::Expanded(value.clone()));
            }
        }
    }

    /// `code` as a form, after the definitions that it reaches and that have not been run.
    pub(super) fn forms_for_macros(
        &mut self,
        code: &Syntax,
        viewpoint: Viewpoint,
        boundary: Viewpoint,
    ) -> Result<Vec<Form>> {
        let (errors, unbound, first_own) =
            (self.errors.len(), self.unbound.errors.len(), self.variables.count());
        let mut code = self.aside(viewpoint, Some(boundary), |this| this.expression(code));
        self.check_phase(&code, first_own)?;
        // To expand a definition can run other macros, so none is taken until all are expanded.
        let mut reached = Vec::new();
        self.reach_helpers(&code, &mut FxHashSet::default(), &mut reached);
        self.errors.extend(self.unbound.errors.drain(unbound..));
        if let Some(error) = self.errors.get(errors) {
            return Err(error.clone());
        }
        let mut forms: Vec<Form> =
            reached.into_iter().filter_map(|variable| self.take_helper(variable)).collect();
        forms.sort_by_key(|form| match form {
            Form::Define(variable, value) if !matches!(*value.kind, Kind::Lambda(_)) => Some(*variable),
            _ => None,
        });
        self.check_reads(&mut code);
        forms.push(Form::Expression(code));
        Ok(forms)
    }

    fn check_phase(&self, code: &Expression, first_own: usize) -> Result<()> {
        if let Kind::Variable(variable) | Kind::Assign(variable, _) = *code.kind
            && variable.index() < first_own
            && self.variables[variable].scope == Scope::Local
        {
            let name = &self.variables[variable].name;
            return Err(Diagnostic::error(
                format!("`{name}` has no value yet when this macro runs"),
                code.span,
            )
            .with_note(format!(
                "define it at the top level; or, to put it in the expansion, write #'{name}"
            )));
        }
        let mut checked = Ok(());
        code.for_each_child(|child| {
            checked = mem::replace(&mut checked, Ok(()))
                .and_then(|()| deeper(|| self.check_phase(child, first_own)));
        });
        checked
    }

    /// Lists the program's globals that `code` can reach.
    fn reach_helpers(
        &mut self,
        code: &Expression,
        seen: &mut FxHashSet<Variable>,
        reached: &mut Vec<Variable>,
    ) {
        if let Kind::Variable(variable) | Kind::Checked(variable) | Kind::Assign(variable, _) = *code.kind
            && self.is_programs(variable)
            && seen.insert(variable)
            && let Some(value) = self.helper(variable)
        {
            deeper(|| self.reach_helpers(&value, seen, reached));
            reached.push(variable);
        }
        code.for_each_child(|child| deeper(|| self.reach_helpers(child, seen, reached)));
    }

    /// A copy of the value of a definition that is still to be run.
    fn helper(&mut self, variable: Variable) -> Option<Expression> {
        let is_new = self.procedural.helpers.reached.insert(variable);
        let value = match self.procedural.helpers.definitions.remove(&variable) {
            Some(Definition::Expanded(value)) => value,
            Some(Definition::Unexpanded { code, viewpoint, boundary }) => {
                self.aside(viewpoint, boundary, |this| this.expression(&code))
            }
            None if is_new => self.forms.iter().rev().find_map(|form| match form {
                Form::Define(defined, value) if *defined == variable => Some(value.clone()),
                _ => None,
            })?,
            None => return None,
        };
        self.procedural.helpers.definitions.insert(variable, Definition::Expanded(value.clone()));
        Some(value)
    }

    fn take_helper(&mut self, variable: Variable) -> Option<Form> {
        let helpers = &mut self.procedural.helpers;
        let Definition::Expanded(mut value) = helpers.definitions.remove(&variable)? else { return None };
        if !helpers.intended.contains(&variable) && !self.is_interactive {
            helpers.copied.push((variable, !matches!(*value.kind, Kind::Lambda(_) | Kind::Constant(_))));
        }
        self.check_reads(&mut value);
        Some(Form::Define(variable, value))
    }

    /// A macro may run before any of the program's definitions.
    fn check_reads(&self, code: &mut Expression) {
        if let Kind::Variable(variable) = *code.kind
            && self.is_programs(variable)
        {
            *code.kind = Kind::Checked(variable);
        }
        code.for_each_child_mut(|child| deeper(|| self.check_reads(child)));
    }

    fn is_programs(&self, variable: Variable) -> bool {
        self.variables[variable].scope == Scope::Global && !self.library.owns(variable)
    }

    /// What macros have printed, and where their copy of a variable may differ from the program's.
    pub fn warnings_of_macros(&mut self) -> Vec<Diagnostic> {
        let copied = mem::take(&mut self.procedural.helpers.copied).into_iter();
        let differing = copied.map(|(variable, can_change)| (&self.variables[variable], can_change));
        let warnings = differing.filter(|(it, can_change)| it.assigned || *can_change).map(|(it, _)| {
            Diagnostic::warning(
                format!("macros have a copy of `{}`, and see no change that the program makes", it.name),
                it.span,
            )
            .with_note(
                "if that is meant, define it in (eval-when (expand load eval) ...) or (begin-for-syntax ...)",
            )
        });
        mem::take(&mut self.procedural.warnings).into_iter().chain(warnings).collect()
    }
}
