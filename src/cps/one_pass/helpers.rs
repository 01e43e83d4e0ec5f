//! The definitions of the equations that become global functions, each when it is first mentioned.

use super::Pass;
use super::blocks::Draft;
use super::emit::Context;
use super::instance::Instance;
use crate::core::Expression;
use crate::cps::equations::{Node, Reading, Role};
use crate::cps::{Arity, Atom, Form, Sort};
use crate::source::Span;
use crate::variable::{Name, Variable};

impl Pass<'_> {
    pub(super) fn helper(&mut self, name: &str) -> Variable {
        if let Some(variable) = self.globals.helpers.get(name) {
            return *variable;
        }
        let variable = self.global(name);
        let name = self.variables[variable].name.clone();
        self.globals.helpers.insert(name.clone(), variable);
        self.wanted.push(name);
        variable
    }

    pub(super) fn is_helper(&self, variable: Variable) -> bool {
        self.globals.helpers.get(&self.variables[variable].name) == Some(&variable)
    }

    pub(super) fn empty_context(&mut self) -> Variable {
        if let Some(variable) = self.globals.empty_context {
            return variable;
        }
        let Node::Defined(name) = &self.plan.equations.get("empty").body else {
            panic!("the empty context has a name")
        };
        let variable = self.helper(name);
        *self.globals.empty_context.insert(variable)
    }

    pub(super) fn operator_as_value(&mut self, operator: &Expression) -> Atom {
        let name = self.plan.equation_of(operator).expect("an operator has an equation");
        Atom::Variable(self.helper(name))
    }

    /// Defines every helper that is wanted, in the order of their files.
    pub(super) fn helpers(&mut self) -> Vec<Form> {
        let mut forms = Vec::new();
        while let Some(name) = self.wanted.pop() {
            let draft = self.definition(&name);
            forms.push((self.plan.equations.order(&name), self.global_function(draft)));
        }
        forms.sort_by_key(|(order, _)| *order);
        forms.into_iter().map(|(_, form)| form).collect()
    }

    fn definition(&mut self, name: &Name) -> Draft {
        let equations = &self.plan.equations;
        let (names, body) = equations.function(name);
        let (sort, context) = match equations.get(name).role {
            Role::Continuation => (Sort::Continuation, Context::Answer),
            Role::Helper if self.plan.reading != Reading::TailCalling => (Sort::Helper, Context::Answer),
            _ => {
                let continuation = self.fresh(body.continuation_name());
                (Sort::Procedure { arity: Arity::Exact, continuation }, Context::Continuation(continuation))
            }
        };
        let parameters: Vec<_> = names.iter().map(|name| self.fresh(name)).collect();
        let instance = Instance::of_helper(name, names, &parameters, body);
        let body = self.block(|pass| instance.run(pass, context));
        Draft { name: self.helper(name), sort, parameters, body, span: Span::NOWHERE }
    }
}
