//! Copies of expressions, with variables of their own.

use rustc_hash::FxHashMap;

use super::{Expression, Kind, Lambda};
use crate::variable::{Variable, Variables};

impl Expression {
    /// A copy in which each variable that it binds is a new one.
    pub fn fresh_copy(&self, variables: &mut Variables) -> Expression {
        let mut copy = self.clone();
        Renaming { variables, names: FxHashMap::default() }.expression(&mut copy);
        copy
    }
}

struct Renaming<'a> {
    variables: &'a mut Variables,
    names: FxHashMap<Variable, Variable>,
}

impl Renaming<'_> {
    fn expression(&mut self, expression: &mut Expression) {
        match &mut *expression.kind {
            Kind::Variable(variable) | Kind::Checked(variable) | Kind::Assign(variable, _) => {
                *variable = self.names.get(variable).copied().unwrap_or(*variable)
            }
            Kind::Lambda(lambda) => self.parameters(lambda),
            Kind::Let(bindings, _) => bindings.iter_mut().for_each(|(variable, _)| self.bind(variable)),
            Kind::Letrec(procedures, _) => {
                for (name, lambda) in procedures {
                    self.bind(name);
                    self.parameters(lambda);
                }
            }
            Kind::Capture(_, _, k, _) => self.bind(k),
            _ => {}
        }
        expression.for_each_child_mut(|child| self.expression(child));
    }

    fn parameters(&mut self, lambda: &mut Lambda) {
        lambda.parameters.iter_mut().chain(&mut lambda.rest).for_each(|parameter| self.bind(parameter));
    }

    fn bind(&mut self, variable: &mut Variable) {
        let copy = self.variables.copy_of(*variable);
        self.names.insert(std::mem::replace(variable, copy), copy);
    }
}
