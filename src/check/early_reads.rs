//! Which reads of the user's globals can come before their definitions.
//!
//! Time is counted in top-level forms. Code outside any `lambda` runs in its form's turn. A global
//! procedure cannot run before some form that can reach it makes a call; and no other `lambda` can
//! run before the first call that follows it. A global whose initialiser can be escaped may never
//! be defined at all.

use std::cell::LazyCell;

use crate::analysis::Analysis;
use crate::core::{Constant, Expression, Form, Kind, Program};
use crate::expand::Expander;
use crate::link::Linkage;
use crate::variable::{Scope, Table, Variable, Variables};

const NEVER: usize = usize::MAX;

/// What a top-level form does.
#[derive(Default)]
struct Summary {
    /// Those that it reads, each with whether that is under a `lambda`.
    globals: Vec<(Variable, bool)>,
    /// It makes a call, or captures, in its own turn.
    calls: bool,
}

struct Mentions<'a> {
    variables: &'a Variables,
    /// For a global that is defined once as a procedure, its form.
    procedures: Table<Option<usize>>,
}

/// When each form's code can run, and when each global has its value.
struct Timing {
    summaries: Vec<Summary>,
    earliest: Vec<usize>,
    defined_after: Table<Option<usize>>,
}

/// The program's own forms begin at the index `first`.
pub fn check_reads(program: &mut Program, first: usize, expander: &Expander, linkage: &Linkage) {
    let variables = &program.variables;
    let is_users =
        |variable| variables[variable].scope == Scope::Global && !expander.is_library_variable(variable);
    if linkage.is_open {
        // Any form may fail, and the next entry still runs.
        let is_defined = |variable, _| !is_users(variable) || !variables[variable].assigned;
        return program.forms[first..]
            .iter_mut()
            .for_each(|form| mark(form.expression_mut(), false, &is_defined));
    }
    let analysis = LazyCell::new(|| Analysis::of(program));
    let can_escape = |turn| linkage.captures && analysis.effects(analysis.form(first + turn)).captures();
    let timing = Timing::new(&program.forms[first..], variables, can_escape);
    for (turn, form) in program.forms[first..].iter_mut().enumerate() {
        if timing.early_reads(turn).any(is_users) {
            mark(form.expression_mut(), false, &|variable, is_delayed| {
                !is_users(variable) || timing.is_defined(variable, turn, is_delayed)
            });
        }
    }
}

/// Outside Racket, a name means what the library means by it until the program's own definition has
/// run. So a global that may be read before then starts with the library's value.
pub fn start_as_in_library(forms: &mut Vec<Form>, expander: &mut Expander) {
    let mut values = expander.overridden_values();
    if values.is_empty() {
        return;
    }
    let timing = Timing::new(forms, expander.variables, |_| false);
    let early = (0..forms.len()).flat_map(|turn| timing.early_reads(turn));
    let first: Vec<_> = early.filter_map(|variable| values.remove_entry(&variable)).collect();
    first.iter().for_each(|(variable, _)| expander.variables[*variable].assigned = true);
    forms.splice(..0, first.into_iter().map(|(variable, value)| Form::Define(variable, value)));
}

impl Timing {
    fn new(forms: &[Form], variables: &Variables, can_escape: impl Fn(usize) -> bool) -> Timing {
        let mut mentions = Mentions { variables, procedures: Table::default() };
        for (turn, form) in forms.iter().enumerate() {
            if let Form::Define(variable, value) = form
                && value.as_procedure_of(*variable, variables).is_some()
            {
                mentions.procedures[*variable] = Some(turn);
            }
        }
        let summaries: Vec<Summary> = forms.iter().map(|form| mentions.summary(form.expression())).collect();
        let earliest = mentions.earliest_calls(forms, &summaries);
        let mut defined_after: Table<Option<usize>> = Table::default();
        for (turn, (form, summary)) in forms.iter().zip(&summaries).enumerate() {
            let Form::Define(variable, value) = form else { continue };
            let can_be_left = summary.calls && can_escape(turn);
            if !can_be_left && !matches!(*value.kind, Kind::Constant(Constant::Undefined)) {
                defined_after[*variable].get_or_insert(turn);
            }
        }
        Timing { summaries, earliest, defined_after }
    }

    fn is_defined(&self, variable: Variable, turn: usize, is_delayed: bool) -> bool {
        let time = if is_delayed { self.earliest[turn] } else { turn };
        self.defined_after[variable].is_some_and(|defined| defined < time)
    }

    /// The globals that a form may read before the program defines them.
    fn early_reads(&self, turn: usize) -> impl Iterator<Item = Variable> {
        let reads = self.summaries[turn].globals.iter();
        reads
            .filter(move |&&(variable, is_delayed)| !self.is_defined(variable, turn, is_delayed))
            .map(|read| read.0)
    }
}

fn mark(expression: &mut Expression, is_delayed: bool, is_defined: &impl Fn(Variable, bool) -> bool) {
    match &mut *expression.kind {
        Kind::Variable(variable) if !is_defined(*variable, is_delayed) => {
            *expression.kind = Kind::Checked(*variable)
        }
        Kind::Lambda(_) => expression.for_each_child_mut(|child| mark(child, true, is_defined)),
        _ => expression.for_each_child_mut(|child| mark(child, is_delayed, is_defined)),
    }
}

impl Mentions<'_> {
    fn summary(&self, expression: &Expression) -> Summary {
        let mut summary = Summary::default();
        self.summarise(expression, false, &mut summary);
        summary
    }

    fn summarise(&self, expression: &Expression, is_delayed: bool, summary: &mut Summary) {
        match &*expression.kind {
            Kind::Variable(variable) if self.variables[*variable].scope == Scope::Global => {
                summary.globals.push((*variable, is_delayed))
            }
            Kind::Call(..) | Kind::Apply(..) | Kind::Capture(..) => summary.calls |= !is_delayed,
            _ => {}
        }
        let is_delayed = is_delayed || matches!(*expression.kind, Kind::Lambda(_));
        expression.for_each_child(|child| self.summarise(child, is_delayed, summary));
    }

    /// The forms of the procedures that a form mentions.
    fn mentioned(&self, summary: &Summary) -> impl Iterator<Item = usize> {
        summary.globals.iter().filter_map(|&(global, _)| self.procedures[global])
    }

    /// For each form, the first turn in which code under one of its `lambda`s can run.
    fn earliest_calls(&self, forms: &[Form], summaries: &[Summary]) -> Vec<usize> {
        let mut earliest = vec![NEVER; forms.len()];
        let mut waiting = Vec::new();
        for (turn, (form, summary)) in forms.iter().zip(summaries).enumerate() {
            if !matches!(form, Form::Define(variable, _) if self.procedures[*variable].is_some()) {
                waiting.push(turn);
            }
            while let Some(reached) = waiting.pop_if(|_| summary.calls) {
                if earliest[reached] == NEVER {
                    // A procedure cannot run before its own definition either.
                    earliest[reached] = if reached > turn { reached + 1 } else { turn };
                    waiting.extend(self.mentioned(&summaries[reached]));
                }
            }
        }
        earliest
    }
}
