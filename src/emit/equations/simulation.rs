//! Plain Scheme in direct style: it stands for itself, as Racket too evaluates from left to right.
//! So do `shift` and `reset`, in a program that has no other operator but `call/cc`.

use unshift_runtime::primitives::Output;

use super::Writer;
use super::substitute::{reset, shift};
use crate::analysis::Effects;
use crate::core::{self, Form, Kind as Core, OperatorPair, Prompt};
use crate::cps::Family;
use crate::emit::scheme::{Expression, Kind, checks};
use crate::variable::{Origin, Scope, Variable};

impl Writer<'_> {
    pub(super) fn simulated_form(&mut self, form: &Form, index: usize) -> Expression {
        let expression = form.expression();
        let translation = self.translate(expression);
        // Where a failure can be caught, it looks for its handler in `lc`.
        let is_users = form.origin(&self.variables) == Origin::User;
        let is_plain = self.is_plain(index) && !(self.is_checked && is_users);
        let is_native = self.plan.pending.is_empty();
        let run = match *form {
            Form::Define(global, _) if is_plain || is_native => {
                return Kind::Define(global, translation).into();
            }
            Form::Define(global, _) if !is_users || self.returns_once(expression) => {
                return Kind::Define(global, self.result(translation)).into();
            }
            // A definition is inside its prompt, so the simulated context has to end with it.
            Form::Define(global, _) => {
                let define = self.variables.fresh("define-it");
                let defined = Expression::from(define).call([translation]);
                return Kind::Define(global, shift(define, self.result(defined))).into();
            }
            Form::Expression(_) if is_plain && is_unspecified(expression) => return translation,
            Form::Expression(_) if is_plain => translation,
            Form::Expression(_) if is_native => reset(translation),
            Form::Expression(_) => self.result(translation),
        };
        // A module of Racket would print the value.
        Expression::free("void").call([run])
    }

    /// Whether no operator inside an initialiser can reach the top level.
    fn returns_once(&self, expression: &core::Expression) -> bool {
        let stays = matches!(
            *expression.kind,
            Core::Delimit(OperatorPair::Shift | OperatorPair::Control, Prompt::Default, _)
        );
        stays && !self.plan.extras.levels
    }

    /// Whether the simulation of a form needs no delimiter around it.
    fn is_plain(&self, index: usize) -> bool {
        let Some(analysis) = &self.survey.analysis else {
            return self.survey.sites.is_empty() || self.plan.pending.is_empty();
        };
        let needs = Effects::CAPTURES | Effects::DELIMITS.when(!self.plan.pending.is_empty());
        !analysis.effects(analysis.form(index)).meets(needs)
    }

    pub(super) fn simulate(&mut self, expression: &core::Expression) -> Expression {
        let is_native = self.plan.family == Family::Shift;
        match &*expression.kind {
            Core::Constant(constant) => constant.clone().into(),
            Core::Checked(variable) if self.is_checked => self.defined(*variable),
            // To check a global, its definition would become an assignment. Both hosts check it anyway.
            Core::Checked(variable) if self.variables[*variable].scope == Scope::Local => {
                self.value_of(*variable)
            }
            Core::Variable(variable) | Core::Checked(variable) => (*variable).into(),
            Core::Assign(variable, value) => Kind::Assign(*variable, self.translate(value)).into(),
            Core::Lambda(lambda) => self.lambda(lambda, None),
            Core::If(test, then, otherwise) => {
                Kind::If(self.translate(test), self.translate(then), self.translate(otherwise)).into()
            }
            Core::Sequence(items) => Kind::Begin(self.translate_all(items)).into(),
            Core::Let(bindings, body) => {
                let bindings =
                    bindings.iter().map(|(variable, value)| (*variable, self.translate(value))).collect();
                Kind::Let(bindings, self.translate(body)).into()
            }
            Core::Letrec(procedures, body) => self.letrec(procedures, |this| this.translate(body)),
            Core::Call(operator, operands) => {
                let operator = match self.plan.equation_of(expression) {
                    Some(name) => self.helper(name).into(),
                    None => self.translate(operator),
                };
                let operands = self.translate_all(operands);
                self.call(operator, operands)
            }
            Core::Apply(procedure, list) => {
                let (procedure, list) = (self.translate(procedure), self.translate(list));
                self.apply(procedure, list)
            }
            Core::Primitive(primitive, operands) => {
                let is_checked = self.is_checked && checks::is_needed(*primitive, operands.len());
                let primitive = if is_checked { checks::primitive(*primitive) } else { (*primitive).into() };
                primitive.call(self.translate_all(operands))
            }
            Core::ApplyPrimitive(primitive, list) => {
                let list = self.translate(list);
                self.apply(
                    if self.is_checked { checks::primitive(*primitive) } else { (*primitive).into() },
                    list,
                )
            }
            Core::Delimit(_, _, body) if is_native => reset(self.translate(body)),
            Core::Capture(_, _, k, body) if is_native => self.native_shift(*k, body),
            Core::Delimit(_, Prompt::Tag(tag), _) | Core::Capture(_, Prompt::Tag(tag), ..) => {
                let (t, tag) = (self.variables.fresh("t"), self.translate(tag));
                Expression::bind(t, tag, self.control_form(expression, Some(t.into())))
            }
            Core::Delimit(..) | Core::Capture(..) => self.control_form(expression, None),
            Core::Operator(_) => {
                self.helper(self.plan.equation_of(expression).expect("an operator has an equation")).into()
            }
        }
    }

    /// Several values travel as one here, which Racket's own continuation does not know.
    fn native_shift(&mut self, k: Variable, body: &core::Expression) -> Expression {
        let body = self.translate(body);
        if self.survey.gets_one_value(Some(k)) {
            return shift(k, body);
        }
        let [c, x] = ["c", "x"].map(|hint| self.variables.fresh(hint));
        let resume = self.of_any_values(x, Expression::from(c).call([x.into()]));
        shift(c, Expression::bind(k, resume, body))
    }

    fn translate_all(&mut self, expressions: &[core::Expression]) -> Vec<Expression> {
        expressions.iter().map(|expression| self.translate(expression)).collect()
    }
}

fn is_unspecified(expression: &core::Expression) -> bool {
    match &*expression.kind {
        Core::Primitive(primitive, _) => primitive.output() == Output::Unspecified,
        kind => matches!(kind, Core::Assign(..)),
    }
}
