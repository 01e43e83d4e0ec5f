//! Figure 1 of Shan's "A static simulation of dynamic delimited control", for all of plain Scheme.
//!
//! `tail(E, c)` is `([E] c)`. `value(E)` is `([E] (λ (x) …))`, where the dots are whatever is added
//! next; it gives `x`, and makes that continuation only if `E` has to pass it on.

use super::Pass;
use super::blocks::Draft;
use super::emit::Context;
use super::instance::Instance;
use crate::core::{Constant, Expression, Kind, Lambda};
use crate::cps::{Arity, Atom, Exit, Operation, Sort};
use crate::deep::deeper;
use crate::variable::{Scope, Variable};

/// What is left of an expression once its operands are evaluated.
enum Rest<'e> {
    Value(Atom),
    /// Something that needs a continuation.
    Serious(Serious<'e>),
}

enum Serious<'e> {
    Call(Atom, Vec<Atom>),
    Apply(Atom, Atom),
    If(Atom, &'e Expression, &'e Expression),
    Control(Instance<'e>),
}

impl<'a> Pass<'a> {
    pub(super) fn tail(&mut self, expression: &Expression, context: Context) {
        let expression = self.last_of(expression, Some(context));
        if self.stands_alone(expression, Some(context)) {
            let value = self.alone(expression, None);
            return self.send(value, context);
        }
        match self.operands(expression, None) {
            Rest::Value(value) => self.send(value, context),
            Rest::Serious(serious) => self.serious(serious, context, expression),
        }
    }

    /// If the value gets a new variable, that is `name`.
    pub(super) fn value(&mut self, expression: &Expression, name: Option<Variable>) -> Atom {
        let expression = self.last_of(expression, None);
        if self.stands_alone(expression, None) {
            return self.alone(expression, name);
        }
        match self.operands(expression, name) {
            Rest::Value(value) => value,
            Rest::Serious(serious) => {
                let c = self.open();
                self.serious(serious, Context::Continuation(c), expression);
                self.close(c, name, expression.span)
            }
        }
    }

    /// Does what comes before the last expression of a body, and gives that expression.
    fn last_of<'e>(&mut self, mut expression: &'e Expression, context: Option<Context>) -> &'e Expression {
        loop {
            expression = match &*expression.kind {
                _ if self.stands_alone(expression, context) => return expression,
                Kind::Sequence(items) => {
                    let (last, effects) = items.split_last().expect("a sequence is not empty");
                    self.values(effects);
                    last
                }
                Kind::Let(bindings, body) => {
                    // An assigned variable gets a new place each time that the last operand returns.
                    let value = |(variable, value): &(_, _)| self.value_for(*variable, value);
                    let values: Vec<_> = bindings.iter().map(value).collect();
                    bindings
                        .iter()
                        .zip(values)
                        .for_each(|((variable, _), value)| self.initialise(*variable, value));
                    body
                }
                Kind::Letrec(bindings, body) => {
                    let group = bindings.iter().map(|(name, lambda)| self.lambda(*name, lambda)).collect();
                    self.blocks.add_functions(group);
                    body
                }
                _ => return expression,
            }
        }
    }

    /// `([E1] (λ (f) ([E2] (λ (x) …))))`
    fn operands<'e>(&mut self, expression: &'e Expression, name: Option<Variable>) -> Rest<'e>
    where
        'a: 'e,
    {
        let span = expression.span;
        let operation = match &*expression.kind {
            Kind::Call(..) | Kind::Apply(..) if let Some(call) = self.direct_call(expression) => call,
            // [x] = (λ (c) (c x))
            Kind::Constant(constant) => return Rest::Value(Atom::Constant(constant.clone())),
            Kind::Variable(variable) if self.is_atom(*variable) => {
                return Rest::Value(Atom::Variable(*variable));
            }
            Kind::Variable(variable) => Operation::Read(*variable),
            Kind::Checked(variable) => {
                self.prepare_for_failure();
                Operation::ReadChecked(*variable)
            }
            Kind::Lambda(lambda) => return Rest::Value(self.procedure(lambda, name)),
            Kind::Assign(variable, value) => {
                let value = self.value_for(*variable, value);
                self.bind(None, Operation::Assign(*variable, value), span);
                return Rest::Value(Atom::Constant(Constant::Unspecified));
            }
            Kind::Primitive(primitive, operands) => {
                let operands = self.values(operands);
                if primitive.can_fail() {
                    self.prepare_for_failure();
                }
                Operation::primitive(*primitive, operands)
            }
            Kind::ApplyPrimitive(primitive, list) => {
                let list = self.operand(list);
                self.prepare_for_failure();
                Operation::ApplyPrimitive(*primitive, list)
            }
            Kind::Operator(_) => return Rest::Value(self.operator_as_value(expression)),
            Kind::Call(operator, operands) => {
                return Rest::Serious(match self.operator_call(expression, operands) {
                    Some(instance) => Serious::Control(instance),
                    None => Serious::Call(self.operand(operator), self.values(operands)),
                });
            }
            Kind::Apply(procedure, list) => {
                return Rest::Serious(Serious::Apply(self.operand(procedure), self.operand(list)));
            }
            Kind::If(test, then, otherwise) => {
                return Rest::Serious(Serious::If(self.operand(test), then, otherwise));
            }
            Kind::Delimit(_, prompt, body) => {
                return Rest::Serious(Serious::Control(self.control_form(expression, prompt, None, body)));
            }
            Kind::Capture(_, prompt, k, body) => {
                return Rest::Serious(Serious::Control(self.control_form(
                    expression,
                    prompt,
                    Some(*k),
                    body,
                )));
            }
            Kind::Sequence(_) | Kind::Let(..) | Kind::Letrec(..) => {
                return Rest::Value(self.value(expression, name));
            }
        };
        Rest::Value(self.bind(name, operation, span))
    }

    fn serious<'e>(&mut self, serious: Serious<'e>, context: Context, expression: &Expression)
    where
        'a: 'e,
    {
        let span = expression.span;
        match serious {
            // [(E1 E2)] = (λ (c) ([E1] (λ (f) ([E2] (λ (x) ((f x) c))))))
            Serious::Call(procedure, arguments) => self.call(procedure, arguments, context, span),
            Serious::Apply(procedure, list) => {
                let continuation = self.continuation(context);
                self.blocks.exit(Exit::Apply { procedure, list, continuation, span });
            }
            // [(if E1 E2 E3)] = (λ (c) ([E1] (λ (x) (if x ([E2] c) ([E3] c)))))
            Serious::If(test, then, otherwise) => {
                for (block, branch) in self.blocks.branch(test).into_iter().zip([then, otherwise]) {
                    self.blocks.go_to(block);
                    deeper(|| self.tail(branch, context));
                }
            }
            Serious::Control(instance) => instance.run(self, context),
        }
    }

    pub(super) fn procedure(&mut self, lambda: &Lambda, name: Option<Variable>) -> Atom {
        let name = name.unwrap_or_else(|| self.fresh("procedure"));
        let draft = self.lambda(name, lambda);
        self.blocks.add_functions(vec![draft]);
        Atom::Variable(name)
    }

    /// `[(λ (x) E)] = (λ (c) (c (λ (x) [E])))`
    pub(super) fn lambda(&mut self, name: Variable, lambda: &Lambda) -> Draft {
        let arity = if lambda.rest.is_some() { Arity::Rest } else { Arity::Exact };
        let sort = match self.selection.is_some_and(|selection| selection.is_direct(lambda)) {
            true => Sort::Direct { arity },
            false => Sort::Procedure { arity, continuation: self.fresh("c") },
        };
        let mut parameters = Vec::new();
        let body = self.block(|pass| {
            parameters.extend(
                lambda.parameters.iter().chain(&lambda.rest).map(|&variable| pass.parameter(variable)),
            );
            pass.tail(&lambda.body, sort.into());
        });
        Draft { name, sort, parameters, body, span: lambda.span }
    }

    pub(super) fn operand(&mut self, expression: &Expression) -> Atom {
        deeper(|| self.value(expression, None))
    }

    pub(super) fn values(&mut self, expressions: &[Expression]) -> Vec<Atom> {
        expressions.iter().map(|expression| self.operand(expression)).collect()
    }

    /// A value on its way to `variable`, and named after it where that helps the reader.
    fn value_for(&mut self, variable: Variable, expression: &Expression) -> Atom {
        let name = match (self.variables[variable].scope, self.unassigned(variable), &*expression.kind) {
            (Scope::Local, Some(variable), _) => Some(variable),
            (_, _, Kind::Lambda(_)) => Some(self.stand_in(variable)),
            _ => None,
        };
        deeper(|| self.value(expression, name))
    }

    fn is_atom(&self, variable: Variable) -> bool {
        match self.variables[variable].scope {
            Scope::Local => !self.variables[variable].assigned,
            Scope::Global => self.globals.functions.contains(&variable),
        }
    }
}
