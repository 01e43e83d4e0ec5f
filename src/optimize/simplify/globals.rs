//! Finds the globals that only name a constant or a function.

use crate::cps::{Atom, Form, Operation, Program, Statement, Term};
use crate::variable::{Scope, Table, Variable};

/// The definition must come before any call in its form, so that no capture can skip or repeat it.
pub fn constants(program: &Program) -> Table<Option<Atom>> {
    let mut constants = Table::default();
    if program.uses.open_ended {
        return constants;
    }
    for form in &program.forms {
        match form {
            Form::Function(function) => constants[function.name] = Some(Atom::Variable(function.name)),
            Form::Run { defines: Some(global), term, .. }
                if !program.variables[*global].assigned && assignments(*global, term) == 1 =>
            {
                constants[*global] = term.statements.iter().find_map(|statement| match statement {
                    Statement::Let(_, Operation::Assign(place, atom), _) if place == global => {
                        let is_local = |variable| program.variables[variable].scope == Scope::Local;
                        (!atom.variable().is_some_and(is_local)).then(|| atom.clone())
                    }
                    _ => None,
                });
            }
            Form::Run { .. } => {}
        }
    }
    constants
}

/// There are several once a captured continuation that ends in the definition has been copied.
fn assignments(global: Variable, term: &Term) -> usize {
    let assigns = |statement: &&Statement| match statement {
        Statement::Let(_, Operation::Assign(place, _), _) => *place == global,
        _ => false,
    };
    let mut count = 0;
    term.for_each(&mut |term| count += term.statements.iter().filter(assigns).count());
    count
}
