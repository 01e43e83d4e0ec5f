//! Runs the right-hand side of an equation at compile time, and leaves the code that has to wait.
//!
//! An equation is always expanded in place. In the tail-calling reading so is a helper, unless it is
//! a loop or is being expanded already. Tests whose outcome is known are made now.

use unshift_runtime::primitives::Primitive;

use super::Pass;
use super::blocks::{BlockId, Draft};
use super::emit::Context;
use super::instance::{Meaning, Scope, scope};
use crate::core::{Constant, Lambda};
use crate::cps::equations::{Definition, Node, Reading, Role};
use crate::cps::{Arity, Atom, Exit, Operation, Sort};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Name, Variable};

/// The name of a pending argument that an equation passes on without mentioning it.
const UNMENTIONED: &str = "";

pub struct Evaluator<'p, 'a, 'e> {
    pub pass: &'p mut Pass<'a>,
    pub scope: Scope<'e>,
    pub expanding: Vec<&'e str>,
    /// The place of the operator.
    pub span: Span,
}

impl<'a: 'e, 'e> Evaluator<'_, 'a, 'e> {
    /// Runs a computation in the context, or sends a value there. A term has a context of its own.
    pub fn tail(&mut self, node: &'e Node, context: Context) {
        match node {
            Node::Body(name) => self.body(name, context),
            Node::Computation(c, term) => {
                let c = (&**c, Meaning::Atom(Atom::Variable(self.pass.continuation(context))));
                self.under([c], |this| this.tail(term, Context::Answer))
            }
            Node::Call(operator, operands) => self.call(operator, operands, context),
            Node::Fail(primitive, operands) => {
                let operation = Operation::primitive(*primitive, self.values(operands));
                self.pass.blocks.give_now();
                let never = self.pass.bind(None, operation, self.span);
                self.pass.send(never, context);
            }
            Node::Run(computation, c) => {
                let c = self.variable(c);
                self.tail(computation, Context::Continuation(c));
            }
            Node::Return(c, value) => {
                let (c, value) = (self.variable(c), self.value(value, None));
                self.pass.send(value, Context::Continuation(c));
            }
            Node::Take(names, term) => {
                let taken = self.pass.take_pending(names).into_iter().map(Meaning::Atom);
                let names = names.iter().map(|name| &**name).chain([UNMENTIONED]);
                self.under(names.zip(taken), |this| this.tail(term, context))
            }
            Node::Give(term, values) => {
                self.give(values);
                self.tail(term, context)
            }
            Node::Loop(label, bindings, term) => self.start_loop(label, bindings, term),
            Node::Again(label, values) => {
                let (label, arguments) = (self.local(label), self.values(values));
                self.pass.blocks.exit(Exit::Jump { label: variable(label), arguments });
            }
            Node::If(parts) => match self.test(parts) {
                Ok(branch) => self.tail(branch, context),
                Err(test) => self.branch(test, parts, context),
            },
            Node::Let(name, value, body) => {
                let binding = self.binding(name, value);
                self.under([binding], |this| this.tail(body, context))
            }
            Node::Use(name, operands) if self.expands(name) => {
                self.expand(name, operands, |this, body| this.tail(body, context))
            }
            Node::Use(name, operands) if self.is_tail_calling() => self.call_helper(name, operands, context),
            _ => {
                let value = self.value(node, None);
                self.pass.send(value, context)
            }
        }
    }

    /// If the value gets a new variable, that is `name`.
    fn value(&mut self, node: &'e Node, name: Option<Variable>) -> Atom {
        match node {
            Node::Local(local) => match self.meaning(local) {
                Meaning::Lambda(lambda) => self.pass.procedure(lambda, name),
                _ => self.local(local),
            },
            Node::Defined(defined) if self.definition(defined).role == Role::Equation => {
                self.expand(defined, &[], |this, body| this.value(body, name))
            }
            Node::Defined(defined) => Atom::Variable(self.pass.helper(defined)),
            Node::Constant(constant) => Atom::Constant(constant.clone()),
            Node::Primitive(primitive, operands) => {
                let operands = self.values(operands);
                match self.known_test(*primitive, &operands) {
                    Some(outcome) => Atom::Constant(Constant::Boolean(outcome)),
                    None => self.pass.bind(name, Operation::trusted(*primitive, operands), Span::NOWHERE),
                }
            }
            Node::Use(helper, operands) if self.expands(helper) => {
                self.expand(helper, operands, |this, body| this.value(body, name))
            }
            Node::Use(helper, operands) if !self.is_tail_calling() => {
                let operation = Operation::Helper(self.pass.helper(helper), self.values(operands));
                self.pass.bind(name, operation, self.span)
            }
            Node::Procedure(parameters, body) => self.procedure(name, parameters, body),
            Node::Continuation(v, term) => match &**term {
                Node::Local(answer) if answer == v => Atom::Variable(self.pass.empty_context()),
                _ => {
                    let name = name.unwrap_or_else(|| self.pass.fresh("c"));
                    self.function(name, Sort::Continuation, std::slice::from_ref(v), term)
                }
            },
            Node::Delayed(computation) => match &**computation {
                Node::Body(body) if matches!(self.meaning(body), Meaning::Atom(_)) => self.local(body),
                _ => {
                    let name = name.unwrap_or_else(|| self.pass.fresh("body"));
                    let sort = Sort::Computation { continuation: self.pass.fresh("c") };
                    self.function(name, sort, &[], computation)
                }
            },
            Node::Answer(term) => {
                let name = name.unwrap_or_else(|| self.pass.fresh("v"));
                let term = self.block(|this| this.tail(term, Context::Answer));
                self.pass.blocks.add_answer(name, term, self.span);
                Atom::Variable(name)
            }
            Node::Let(local, value, body) => {
                let binding = self.binding(local, value);
                self.under([binding], |this| this.value(body, name))
            }
            Node::If(parts) => match self.test(parts) {
                Ok(branch) => self.value(branch, name),
                Err(test) => self.receive(name, |this, context| this.branch(test, parts, context)),
            },
            _ => self.receive(name, |this, context| this.tail(node, context)),
        }
    }

    /// `([E] c)`
    fn body(&mut self, name: &str, context: Context) {
        match self.meaning(name) {
            Meaning::Expression(expression) => deeper(|| self.pass.tail(expression, context)),
            Meaning::Delayed(computation, scope) => {
                self.within(scope, |this| this.tail(computation, context))
            }
            _ => {
                let (computation, continuation) =
                    (variable(self.local(name)), self.pass.continuation(context));
                self.pass.blocks.exit(Exit::Run { computation, continuation });
            }
        }
    }

    fn call(&mut self, operator: &'e Node, operands: &'e [Node], context: Context) {
        if let Node::Local(name) = operator
            && let Meaning::Lambda(lambda @ Lambda { rest: None, .. }) = self.meaning(name)
            && lambda.parameters.len() == operands.len()
        {
            lambda
                .parameters
                .iter()
                .zip(operands)
                .for_each(|(&parameter, operand)| self.initialise(parameter, operand));
            return deeper(|| self.pass.tail(&lambda.body, context));
        }
        let (procedure, arguments) = (self.value(operator, None), self.values(operands));
        let procedure = if arguments.is_empty() { self.pass.thunk_from_host(procedure) } else { procedure };
        self.pass.call(procedure, arguments, context, self.span);
    }

    fn call_helper(&mut self, name: &str, operands: &'e [Node], context: Context) {
        let (helper, arguments) = (Atom::Variable(self.pass.helper(name)), self.values(operands));
        self.pass.call(helper, arguments, context, self.span);
    }

    fn give(&mut self, values: &'e [Node]) {
        let written = self.pass.plan.reading.pending(self.pass.plan.family).len();
        let mut atoms = self.values(&values[written - self.pass.plan.pending.len()..]);
        if values.len() < written {
            atoms.push(self.local(UNMENTIONED));
        }
        self.pass.blocks.give(atoms);
    }

    fn start_loop(&mut self, label: &'e Name, bindings: &'e [(Name, Node)], term: &'e Node) {
        let arguments = bindings.iter().map(|(_, value)| self.value(value, None)).collect();
        let name = self.pass.fresh(label);
        self.under([(&**label, Meaning::Atom(Atom::Variable(name)))], |this| {
            this.function(name, Sort::Label, bindings.iter().map(|(name, _)| name), term)
        });
        self.pass.blocks.exit(Exit::Jump { label: name, arguments });
    }

    /// The branch that is taken, or else the value to test.
    fn test(&mut self, [test, then, otherwise]: &'e [Node; 3]) -> Result<&'e Node, Atom> {
        match self.value(test, None) {
            Atom::Constant(Constant::Boolean(false)) => Ok(otherwise),
            Atom::Constant(_) => Ok(then),
            Atom::Variable(function) if self.pass.is_helper(function) => Ok(then),
            unknown => Err(unknown),
        }
    }

    fn branch(&mut self, test: Atom, [_, branches @ ..]: &'e [Node; 3], context: Context) {
        for (block, branch) in self.pass.blocks.branch(test).into_iter().zip(branches) {
            self.pass.blocks.go_to(block);
            self.tail(branch, context);
        }
    }

    fn known_test(&mut self, primitive: Primitive, operands: &[Atom]) -> Option<bool> {
        // A helper and a continuation that is being made are each one object, and no other.
        let is_known =
            |variable: &Variable| self.pass.is_helper(*variable) || self.pass.blocks.is_open(*variable);
        match (primitive, operands) {
            (Primitive::Not, [Atom::Constant(constant)]) => {
                Some(matches!(constant, Constant::Boolean(false)))
            }
            (Primitive::IsNull, [Atom::Constant(constant)]) => Some(matches!(constant, Constant::Null)),
            (Primitive::IsEq, [Atom::Variable(left), Atom::Variable(right)]) => {
                (is_known(left) && is_known(right)).then_some(left == right)
            }
            _ => None,
        }
    }

    /// A `let`. The `f` of an equation is the program's own variable.
    fn binding(&mut self, name: &'e Name, value: &'e Node) -> (&'e str, Meaning<'e>) {
        let atom = match self.binder(name) {
            Some(variable) => {
                self.initialise(variable, value);
                Atom::Variable(variable)
            }
            None => {
                let variable = self.pass.fresh(name);
                self.value(value, Some(variable))
            }
        };
        (name, Meaning::Atom(atom))
    }

    fn initialise(&mut self, variable: Variable, value: &'e Node) {
        let value = self.value(value, self.pass.unassigned(variable));
        self.pass.initialise(variable, value);
    }

    fn procedure(&mut self, name: Option<Variable>, parameters: &'e [Name], body: &'e Node) -> Atom {
        let is_captured = self.pass.plan.equations.takes_values(parameters);
        let name = name.unwrap_or_else(|| self.pass.fresh(if is_captured { "k" } else { "procedure" }));
        let arity = if is_captured && !self.pass.survey.gets_one_value(Some(name)) {
            Arity::Values
        } else {
            Arity::Exact
        };
        let sort = match self.pass.selection.is_some_and(|selection| selection.is_direct_continuation(name)) {
            true => Sort::Direct { arity },
            false => Sort::Procedure { arity, continuation: self.pass.fresh(body.continuation_name()) },
        };
        let procedure = self.function(name, sort, parameters, body);
        if parameters.is_empty() { self.pass.thunk_for_host(procedure) } else { procedure }
    }

    fn function(
        &mut self,
        name: Variable,
        sort: Sort,
        names: impl IntoIterator<Item = &'e Name>,
        body: &'e Node,
    ) -> Atom {
        let context = Context::from(sort);
        let mut parameters = Vec::new();
        let body = self.block(|this| {
            let mut bindings = Vec::new();
            for name in names {
                let parameter = match this.binder(name) {
                    Some(variable) => this.pass.parameter(variable),
                    None => this.pass.fresh(name),
                };
                parameters.push(parameter);
                bindings.push((&**name, Meaning::Atom(Atom::Variable(parameter))));
            }
            this.under(bindings, |this| this.tail(body, context))
        });
        self.pass.blocks.add_functions(vec![Draft { name, sort, parameters, body, span: self.span }]);
        Atom::Variable(name)
    }

    fn expands(&self, name: &str) -> bool {
        let Definition { role, body, .. } = self.definition(name);
        *role == Role::Equation
            || (self.is_tail_calling() && !self.expanding.contains(&name) && !body.needs(name))
    }

    fn expand<T>(
        &mut self,
        name: &'e str,
        operands: &'e [Node],
        then: impl FnOnce(&mut Self, &'e Node) -> T,
    ) -> T {
        let definition = self.definition(name);
        let meanings: Vec<_> = operands.iter().map(|operand| self.operand(operand)).collect();
        self.expanding.push(name);
        let result =
            self.within(scope(&definition.parameters, meanings), |this| then(this, &definition.body));
        self.expanding.pop();
        result
    }

    fn operand(&mut self, node: &'e Node) -> Meaning<'e> {
        match node {
            Node::Local(name) => self.meaning(name),
            Node::Delayed(computation) => Meaning::Delayed(computation, self.scope.clone()),
            _ => Meaning::Atom(self.value(node, None)),
        }
    }

    /// A value that comes by a continuation. That has no part in giving the pending arguments.
    fn receive(&mut self, name: Option<Variable>, build: impl FnOnce(&mut Self, Context)) -> Atom {
        let given = self.pass.blocks.given().take();
        let c = self.pass.open();
        build(self, Context::Continuation(c));
        let value = self.pass.close(c, name, Span::NOWHERE);
        *self.pass.blocks.given() = given;
        value
    }

    fn block(&mut self, build: impl FnOnce(&mut Self)) -> BlockId {
        let (new, outer) = self.pass.blocks.start();
        build(self);
        self.pass.blocks.go_to(outer);
        new
    }

    fn under<T>(
        &mut self,
        bindings: impl IntoIterator<Item = (&'e str, Meaning<'e>)>,
        then: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.scope.len();
        self.scope.extend(bindings);
        let result = then(self);
        self.scope.truncate(outer);
        result
    }

    fn within<T>(&mut self, scope: Scope<'e>, then: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = then(self);
        self.scope = outer;
        result
    }

    fn find(&self, name: &str) -> Option<&Meaning<'e>> {
        self.scope.iter().rev().find(|(bound, _)| *bound == name).map(|(_, meaning)| meaning)
    }

    fn meaning(&self, name: &str) -> Meaning<'e> {
        self.find(name).unwrap_or_else(|| panic!("`{name}` is unbound in an equation")).clone()
    }

    fn binder(&self, name: &str) -> Option<Variable> {
        if let Meaning::Binder(variable) = self.find(name)? { Some(*variable) } else { None }
    }

    fn local(&self, name: &str) -> Atom {
        let Meaning::Atom(atom) = self.meaning(name) else { panic!("`{name}` is no value in an equation") };
        atom
    }

    fn values(&mut self, nodes: &'e [Node]) -> Vec<Atom> {
        nodes.iter().map(|node| self.value(node, None)).collect()
    }

    fn variable(&mut self, node: &'e Node) -> Variable {
        variable(self.value(node, None))
    }

    fn definition(&self, name: &str) -> &'a Definition {
        self.pass.plan.equations.get(name)
    }

    fn is_tail_calling(&self) -> bool {
        self.pass.plan.reading == Reading::TailCalling
    }
}

fn variable(atom: Atom) -> Variable {
    atom.variable().expect("a continuation, a computation or a label is no constant")
}
