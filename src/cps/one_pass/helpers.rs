//! The definitions of the equations that become global functions, each when it is first mentioned.

use super::Pass;
use super::blocks::Draft;
use super::emit::Context;
use super::instance::Instance;
use crate::core::Expression;
use crate::cps::equations::{Helpers, Node, Reading, Role};
use crate::cps::{Arity, Atom, Form, Sort};
use crate::source::Span;
use crate::variable::{Name, Variable};

impl Pass<'_> {
    pub(super) fn helper(&mut self, name: &str) -> Variable {
        let known = self.globals.helpers.get(name);
        known.unwrap_or_else(|| self.globals.helpers.want(name, self.variables.fresh_global(name)))
    }

    pub(super) fn is_helper(&self, variable: Variable) -> bool {
        self.globals.helpers.get(&self.variables[variable].name) == Some(variable)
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

    pub(super) fn helpers(&mut self) -> Vec<Form> {
        let define = |pass: &mut Self, name: &Name| {
            let draft = pass.definition(name);
            pass.global_function(draft)
        };
        Helpers::define_all(&self.plan.equations, self, |pass| &mut pass.globals.helpers, define)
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
