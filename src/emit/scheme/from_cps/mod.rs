//! CPS as the Scheme that a person would write: a continuation or a value with one use stands at
//! that use, wherever the host's order of evaluation cannot matter.

mod block;
mod joins;
mod prune;
mod terms;
mod tidy;
mod uncurry;
mod usage;

use self::terms::{State, Terms};
pub use self::usage::{Usage, survey};
use super::host::{Program, Style};
use super::tree::{Expression, Kind};
use crate::core::Constant;
use crate::cps::{self, Atom, Exit, Form, Operation, Pending, Statement, Term};
use crate::select::Selection;
use crate::variable::Variable;

pub fn from_cps(program: &cps::Program) -> Program {
    let mut direct = program.clone();
    joins::remove(&mut direct, survey(program));
    let failed = program.uses.failed;
    let mut terms = Terms::new(direct.variables.clone(), survey(&direct), failed.is_some());
    let mut forms = forms(&direct, &mut terms);
    prune::unused_definitions(&mut forms, &terms.variables, failed.as_slice());
    Program { forms, variables: terms.variables, style: Style::Cps, failed }
}

/// Uncurried. Nothing is checked, as the host notices a failure.
pub fn from_selective(mut program: cps::Program, selection: &Selection, style: Style) -> Program {
    let (failed, mut supplied) = (program.uses.failed.take(), selection.supplied.clone());
    let usages = survey(&program);
    joins::remove(&mut program, usages);
    uncurry::uncurry(&mut program, selection, &mut supplied);
    let usages = survey(&program);
    let mut terms = Terms::new(program.variables.clone(), usages, false);
    (terms.supplied, terms.can_catch) = (supplied, failed.is_some());
    let mut forms = forms(&program, &mut terms);
    let kept: Vec<Variable> = program.exports.iter().map(|export| export.variable).collect();
    prune::unused_definitions(&mut forms, &terms.variables, &kept);
    Program { forms, variables: terms.variables, style, failed }
}

fn forms(program: &cps::Program, terms: &mut Terms) -> Vec<Expression> {
    let mut forms = Vec::new();
    for form in &program.forms {
        let Form::Run { defines: Some(global), term, .. } = form else { continue };
        let may_change = program.variables[*global].assigned || terms.usages[*global].is_checked;
        if direct_part(term, program).is_some() && !may_change {
            terms.stable.insert(*global);
        }
    }
    for form in &program.forms {
        match form {
            Form::Function(function) => forms.push(define(function.name, terms.function(function))),
            Form::Run { defines, term, span } => forms
                .extend(run(terms, *defines, term, program).into_iter().map(|form| form.translating(*span))),
        }
    }
    forms
}

fn define(global: Variable, value: Expression) -> Expression {
    Kind::Define(global, value).into()
}

fn run(terms: &mut Terms, defines: Option<Variable>, term: &Term, program: &cps::Program) -> Vec<Expression> {
    let value_of = |terms: &mut Terms, statements, atom| {
        terms.run(statements, State::Unchecked, |terms, block, _| terms.operand(atom, block))
    };
    match (defines, direct_part(term, program)) {
        (None, Some((statements, value))) => {
            return vec![tidy::for_effect(value_of(terms, statements, value))];
        }
        (
            Some(global),
            Some(([statements @ .., Statement::Let(_, Operation::Assign(assigned, value), _)], _)),
        ) if *assigned == global => {
            return vec![define(global, value_of(terms, statements, value))];
        }
        _ => {}
    }
    let nothing = |pending: &Pending| Atom::Constant(pending.nothing());
    let start = terms.state(State::Taken(program.pending.iter().map(nothing).collect()));
    // A continuation may come back to the definition, so it is an assignment.
    let declaration = defines.map(|global| define(global, Constant::Undefined.into()));
    declaration.into_iter().chain([terms.term(term, start)]).collect()
}

/// The statements and the value of a top-level term that calls nothing, and so needs no context.
fn direct_part<'a>(term: &'a Term, program: &cps::Program) -> Option<(&'a [Statement], &'a Atom)> {
    let statements = match &term.statements[..] {
        [Statement::Give(_), rest @ ..] => rest,
        all => all,
    };
    let is_direct = |statement| joins::is_direct(statement, program.uses.failed.is_some());
    let value = match &term.exit {
        Exit::Return { continuation, value } if *continuation == program.empty_context => value,
        Exit::Answer(value) => value,
        _ => return None,
    };
    statements.iter().all(is_direct).then_some((statements, value))
}
