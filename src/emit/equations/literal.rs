//! Figure 1 as it is printed, for all of plain Scheme. Operands are evaluated in turn and passed together.

use unshift_runtime::primitives::Primitive;

use super::{Writer, declaration};
use crate::core::{self, Constant, Form, Kind as Core, Prompt};
use crate::emit::scheme::{Expression, Kind, checks};
use crate::variable::Variable;

impl Writer<'_> {
    /// A continuation may come back to a definition, so that is an assignment.
    pub(super) fn literal_form(&mut self, form: &Form) -> Vec<Expression> {
        let (global, computation) = match form {
            Form::Define(global, value) => (Some(*global), self.assignment(*global, value)),
            Form::Expression(expression) => (None, self.translate(expression)),
        };
        global.map(declaration).into_iter().chain([self.result(computation)]).collect()
    }

    pub(super) fn literal(&mut self, expression: &core::Expression) -> Expression {
        match &*expression.kind {
            // [x] = (λ (c) (c x))
            Core::Constant(constant) => self.returning(constant.clone().into()),
            Core::Checked(variable) if self.is_checked => {
                self.after([], |this, _, c| this.defined(*variable).call([c.into()]))
            }
            Core::Checked(variable) => self.returning(self.value_of(*variable)),
            Core::Variable(variable) => self.returning((*variable).into()),
            // [(λ (x) E)] = (λ (c) (c (λ (x) [E])))
            Core::Lambda(lambda) => {
                let procedure = self.lambda(lambda, None);
                self.returning(procedure)
            }
            // [(E1 E2)] = (λ (c) ([E1] (λ (f) ([E2] (λ (x) ((f x) c))))))
            Core::Call(operator, operands) => {
                let operator = match self.plan.equation_of(expression) {
                    Some(name) => self.equation(name, []),
                    None => self.translate(operator),
                };
                let f = self.variables.fresh("f");
                let steps = std::iter::once((operator, f)).chain(self.steps(operands)).collect();
                self.in_turn(steps, |this, xs, c| this.call(f.into(), values(&xs[1..])).call([c.into()]))
            }
            // [(if E1 E2 E3)] = (λ (c) ([E1] (λ (x) (if x ([E2] c) ([E3] c)))))
            Core::If(test, then, otherwise) => self.after([test], |this, x, c| {
                Kind::If(x[0].into(), this.run(then, c), this.run(otherwise, c)).into()
            }),
            Core::Assign(variable, value) => self.assignment(*variable, value),
            Core::Sequence(items) => {
                let (last, effects) = items.split_last().expect("a sequence is not empty");
                self.after(effects, |this, _, c| this.run(last, c))
            }
            Core::Let(bindings, body) => {
                self.after(bindings.iter().map(|(_, value)| value), |this, xs, c| {
                    let bindings = bindings.iter().map(|(variable, _)| *variable).zip(values(xs)).collect();
                    Kind::Let(bindings, this.run(body, c)).into()
                })
            }
            Core::Letrec(procedures, body) => {
                self.after([], |this, _, c| this.letrec(procedures, |this| this.run(body, c)))
            }
            Core::Apply(procedure, list) => self.after([procedure, list], |this, xs, c| {
                this.apply(xs[0].into(), xs[1].into()).call([c.into()])
            }),
            Core::Primitive(primitive, operands) => {
                self.after(operands, |this, xs, c| this.primitive(*primitive, xs, c))
            }
            Core::ApplyPrimitive(primitive, list) => self.after([list], |this, x, c| match this.is_checked {
                true => this.apply(checks::primitive(*primitive), x[0].into()).call([c.into()]),
                false => Expression::from(c).call([this.apply((*primitive).into(), x[0].into())]),
            }),
            Core::Delimit(_, Prompt::Tag(tag), _) | Core::Capture(_, Prompt::Tag(tag), ..) => self
                .after([tag], |this, t, c| this.control_form(expression, Some(t[0].into())).call([c.into()])),
            Core::Delimit(..) | Core::Capture(..) | Core::Operator(_) => self.control_form(expression, None),
        }
    }

    fn primitive(&mut self, primitive: Primitive, operands: &[Variable], c: Variable) -> Expression {
        if self.is_checked && checks::is_needed(primitive, operands.len()) {
            checks::primitive(primitive).call(values(operands)).call([c.into()])
        } else {
            Expression::from(c).call([Expression::from(primitive).call(values(operands))])
        }
    }

    fn assignment(&mut self, variable: Variable, value: &core::Expression) -> Expression {
        self.after([value], |_, x, c| {
            let done = Expression::from(c).call([Constant::Unspecified.into()]);
            Kind::Begin(vec![Kind::Assign(variable, x[0].into()).into(), done]).into()
        })
    }

    /// `(λ (c) (c value))`
    fn returning(&mut self, value: Expression) -> Expression {
        self.after([], |_, _, c| Expression::from(c).call([value]))
    }

    /// `([E] c)`
    fn run(&mut self, expression: &core::Expression, c: Variable) -> Expression {
        self.translate(expression).call([c.into()])
    }

    /// `(λ (c) ([E1] (λ (x1) … last)))`
    pub(super) fn after<'e>(
        &mut self,
        operands: impl IntoIterator<Item = &'e core::Expression>,
        last: impl FnOnce(&mut Self, &[Variable], Variable) -> Expression,
    ) -> Expression {
        let steps = self.steps(operands);
        self.in_turn(steps, last)
    }

    fn steps<'e>(
        &mut self,
        operands: impl IntoIterator<Item = &'e core::Expression>,
    ) -> Vec<(Expression, Variable)> {
        let hint = if self.written.is_some() && !self.manner.is_literal { "v" } else { "x" };
        operands.into_iter().map(|operand| (self.translate(operand), self.variables.fresh(hint))).collect()
    }

    fn in_turn(
        &mut self,
        steps: Vec<(Expression, Variable)>,
        last: impl FnOnce(&mut Self, &[Variable], Variable) -> Expression,
    ) -> Expression {
        let c = self.variables.fresh("c");
        let xs: Vec<_> = steps.iter().map(|(_, x)| *x).collect();
        let step =
            |rest, (computation, x): (Expression, _)| computation.call([Expression::lambda([x], rest)]);
        Expression::lambda([c], steps.into_iter().rfold(last(self, &xs, c), step))
    }
}

fn values(variables: &[Variable]) -> impl Iterator<Item = Expression> {
    variables.iter().map(|&variable| variable.into())
}
