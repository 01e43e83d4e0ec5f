//! Copies a function, with new variables for those that it binds.

use rustc_hash::FxHashMap;

use crate::cps::{Exit, Function, Sort, Statement, Term};
use crate::deep::deeper;
use crate::variable::{Scope, Variable, Variables};

/// The copy has a new name; where the original mentions its own, the copy mentions the original.
pub fn copy(function: &Function, variables: &mut Variables) -> Function {
    let mut copier = Copier { variables, renamed: FxHashMap::default() };
    let mut copy = function.clone();
    copier.function(&mut copy);
    copier.bind(&mut copy.name);
    copy
}

/// A new local that is like `variable` in all else.
pub fn twin(variable: Variable, variables: &mut Variables) -> Variable {
    let mut declaration = variables[variable].clone();
    declaration.scope = Scope::Local;
    variables.declare(declaration)
}

struct Copier<'a> {
    variables: &'a mut Variables,
    renamed: FxHashMap<Variable, Variable>,
}

impl Copier<'_> {
    fn bind(&mut self, variable: &mut Variable) {
        let new = twin(*variable, self.variables);
        self.renamed.insert(std::mem::replace(variable, new), new);
    }

    fn rename(&self, variable: &mut Variable) {
        *variable = *self.renamed.get(variable).unwrap_or(variable);
    }

    fn function(&mut self, function: &mut Function) {
        if let Sort::Procedure { continuation, .. } | Sort::Computation { continuation } = &mut function.sort
        {
            self.bind(continuation);
        }
        function.parameters.iter_mut().for_each(|parameter| self.bind(parameter));
        deeper(|| self.term(&mut function.body));
    }

    fn term(&mut self, term: &mut Term) {
        for statement in &mut term.statements {
            statement.occurrences_mut(&mut |variable| self.rename(variable));
            match statement {
                Statement::Let(result, ..) => self.bind(result),
                Statement::Functions(group) => {
                    group.iter_mut().for_each(|member| self.bind(&mut member.name));
                    group.iter_mut().for_each(|member| self.function(member));
                }
                Statement::Take(pending) => pending.iter_mut().for_each(|variable| self.bind(variable)),
                Statement::Give(_) => {}
            }
        }
        term.exit.occurrences_mut(&mut |variable| self.rename(variable));
        if let Exit::If { then, otherwise, .. } = &mut term.exit {
            deeper(|| [then, otherwise].into_iter().for_each(|branch| self.term(branch)));
        }
    }
}
