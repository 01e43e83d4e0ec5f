//! Makes a global function of a closure that a definition makes once, as that of a parameter or a
//! counter. Its calls are then known.
//!
//! ```text
//! (define f (let ((x E)) (λ (y) … x …)))  ⇒  (define x E)  (define (f′ y) … x …)  (define f f′)
//! ```

use rustc_hash::FxHashSet;

use super::census::is_idle;
use super::copy::twin;
use super::{Budget, prune};
use crate::core::Constant;
use crate::cps::{Atom, Exit, Form, Operation, Program, Statement, Term};
use crate::source::Span;
use crate::variable::{Scope, Variable, Variables};

pub fn run(program: &mut Program, _: &mut Budget) -> bool {
    if program.uses.open_ended || !program.forms.iter().any(|form| made(form, &program.variables).is_some()) {
        return false;
    }
    prune(program);
    for mut form in std::mem::take(&mut program.forms) {
        if let Some(needed) = made(&form, &program.variables) {
            hoist(form.term_mut(), &needed, program);
        }
        program.forms.push(form);
    }
    true
}

/// The closure that a form defines its global as, and all that it needs; if nothing that is done
/// before the definition can fail or be seen.
fn made(form: &Form, variables: &Variables) -> Option<FxHashSet<Variable>> {
    let Form::Run { defines: Some(global), term, .. } = form else { return None };
    let is_quiet = |statement: &&Statement| match statement {
        Statement::Let(_, operation, _) => is_idle(operation),
        Statement::Functions(group) => group.iter().all(|member| member.continuation().is_some()),
        Statement::Give(_) => true,
        Statement::Take(_) => false,
    };
    let (before, rest) = term.statements.split_at(term.statements.iter().take_while(is_quiet).count());
    let Statement::Let(_, Operation::Assign(cell, Atom::Variable(closure)), _) = rest.first()? else {
        return None;
    };
    let defines_closure = |statement: &Statement| {
        matches!(statement, Statement::Functions(_)) && names(statement).contains(closure)
    };
    if cell != global || variables[*global].assigned || !before.iter().any(defines_closure) {
        return None;
    }

    let (mut mentioned, mut needed) = (FxHashSet::from_iter([*closure]), FxHashSet::default());
    for statement in before.iter().rev() {
        if names(statement).iter().any(|name| mentioned.contains(name)) {
            needed.extend(names(statement));
            let mut mention = |variable, _| _ = mentioned.insert(variable);
            statement.occurrences(&mut mention);
            if let Statement::Functions(group) = statement {
                group.iter().for_each(|member| member.body.occurrences(&mut mention));
            }
        }
    }
    Some(needed)
}

fn names(statement: &Statement) -> Vec<Variable> {
    match statement {
        Statement::Let(result, ..) => vec![*result],
        Statement::Functions(group) => group.iter().map(|member| member.name).collect(),
        Statement::Take(_) | Statement::Give(_) => Vec::new(),
    }
}

/// Gives each of the `needed` bindings a form of its own.
fn hoist(term: &mut Term, needed: &FxHashSet<Variable>, Program { forms, variables, .. }: &mut Program) {
    let is_needed = |statement: &mut Statement| names(statement).iter().any(|name| needed.contains(name));
    // An assigned local is a cell already, and the name of a global function is an atom.
    let (first, mut values) = (forms.len(), FxHashSet::default());
    for statement in term.statements.extract_if(.., is_needed) {
        match statement {
            Statement::Functions(group) => forms.extend(group.into_iter().map(Form::Function)),
            Statement::Let(global, operation, span) => {
                values.extend((!variables[global].assigned).then_some(global));
                let (value, done) = (variables.fresh("v"), variables.fresh("v"));
                let statements = vec![
                    Statement::Let(value, operation, span),
                    Statement::Let(done, Operation::Assign(global, Atom::Variable(value)), span),
                ];
                let term = Term::new(statements, Exit::Answer(Atom::Constant(Constant::Unspecified)));
                forms.push(Form::Run { defines: Some(global), term, span });
            }
            Statement::Take(_) | Statement::Give(_) => {}
        }
    }
    for term in forms[first..].iter_mut().map(Form::term_mut).chain([term]) {
        term.for_each_mut(&mut |term| read_at_each_use(term, &values, variables));
    }
    needed.iter().for_each(|variable| variables[*variable].scope = Scope::Global);
}

fn read_at_each_use(term: &mut Term, values: &FxHashSet<Variable>, variables: &mut Variables) {
    let mut read = |used: &mut Variable, output: &mut Vec<Statement>| {
        if values.contains(used) {
            let global = std::mem::replace(used, twin(*used, variables));
            output.push(Statement::Let(*used, Operation::Read(global), Span::NOWHERE));
        }
    };
    for mut statement in std::mem::take(&mut term.statements) {
        if !matches!(&statement, Statement::Let(_, Operation::Assign(cell, _), _) if values.contains(cell)) {
            statement.occurrences_mut(&mut |used| read(used, &mut term.statements));
        }
        term.statements.push(statement);
    }
    term.exit.occurrences_mut(&mut |used| read(used, &mut term.statements));
}
