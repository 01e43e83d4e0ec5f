//! The equations applied by plain substitution, with nothing reduced: as they are printed, or read in
//! direct style, which simulates every other operator by `shift` and `reset`.

mod literal;
mod simulation;
mod substitute;
pub mod written;

use self::written::{Captures, Manner, Written};
use super::scheme::{self, Expression, Formals, Kind, Style, checks};
use crate::core::{self, Constant, Form, Lambda};
use crate::cps::equations::Helpers;
use crate::cps::{Family, Options, Plan, Reading, Survey};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::variable::{Variable, Variables};

/// The equations as printed, with every administrative redex. An open term is left waiting for `c`.
pub fn literal(
    program: core::Program,
    family: Option<Family>,
    is_open: bool,
) -> Result<scheme::Program, Diagnostic> {
    write_with(program, family, Style::Cps, Manner { is_open, ..Manner::default() }, None)
}

/// Direct style, with no control operator but `shift` and `reset`.
pub fn simulation(
    program: core::Program,
    family: Option<Family>,
    is_open: bool,
) -> Result<scheme::Program, Diagnostic> {
    write_with(program, family, Style::Direct, Manner { is_open, ..Manner::default() }, None)
}

struct Writer<'a> {
    plan: &'a Plan,
    survey: &'a Survey,
    style: Style,
    variables: Variables,
    /// The program can catch a failure, so whatever can fail is checked.
    is_checked: bool,
    helpers: Helpers,
    manner: Manner,
    /// Equations that take the place of the plan's.
    written: Option<(&'a Written, Captures)>,
}

fn write_with(
    program: core::Program,
    family: Option<Family>,
    style: Style,
    manner: Manner,
    written: Option<(&Written, Captures)>,
) -> Result<scheme::Program, Diagnostic> {
    let survey = Survey::of(&program);
    let plan = Plan::new(&program, &survey, Options { reading: Reading::Printed, family })?;
    let core::Program { variables, mut forms, uses, .. } = program;
    let is_checked = uses.failed.is_some() && !manner.is_bare;
    let mut writer = Writer {
        plan: &plan,
        survey: &survey,
        style,
        variables,
        is_checked,
        helpers: Helpers::default(),
        manner,
        written,
    };
    let open_term = forms.pop_if(|last| manner.is_open && matches!(last, Form::Expression(_)));
    let mut own: Vec<_> = forms.iter().zip(0..).flat_map(|(form, index)| writer.form(form, index)).collect();
    own.extend(open_term.map(|term| writer.translate(term.expression())));
    let helpers = writer.helpers();
    let forms = helpers.into_iter().chain(own).collect();
    Ok(scheme::Program { forms, variables: writer.variables, style, failed: uses.failed })
}

impl Writer<'_> {
    fn form(&mut self, form: &Form, index: usize) -> Vec<Expression> {
        if let Form::Define(global, value) = form
            && let core::Kind::Lambda(lambda) = &*value.kind
        {
            return vec![Kind::Define(*global, self.lambda(lambda, Some(*global))).into()];
        }
        match self.style {
            Style::Direct => vec![self.simulated_form(form, index)],
            _ if let Form::Define(global, value) = form
                && self.defines_by_value(value) =>
            {
                vec![Kind::Define(*global, self.bare_value(value)).into()]
            }
            _ => self.literal_form(form),
        }
    }

    /// `[E]`
    fn translate(&mut self, expression: &core::Expression) -> Expression {
        let translation = deeper(|| match self.style {
            Style::Direct => self.simulate(expression),
            _ => self.written_form(expression).unwrap_or_else(|| self.literal(expression)),
        });
        translation.translating(expression.span)
    }

    /// `(λ (x) [E])`
    fn lambda(&mut self, lambda: &Lambda, name: Option<Variable>) -> Expression {
        let formals = Formals { required: lambda.parameters.clone(), rest: lambda.rest };
        let body = self.translate(&lambda.body);
        if self.is_checked {
            let name = name.map_or_else(|| "procedure".into(), |name| self.variables[name].name.clone());
            checks::lambda(name, formals, body)
        } else {
            Kind::Lambda(formals, body).into()
        }
    }

    fn letrec(
        &mut self,
        procedures: &[(Variable, Lambda)],
        body: impl FnOnce(&mut Self) -> Expression,
    ) -> Expression {
        let procedures = procedures
            .iter()
            .map(|(name, lambda)| (*name, self.lambda(lambda, Some(*name)).translating(lambda.span)))
            .collect();
        Kind::Letrec(procedures, body(self)).into()
    }

    /// The computation of a call.
    fn call(&self, operator: Expression, operands: impl IntoIterator<Item = Expression>) -> Expression {
        if self.is_checked { checks::callable(operator) } else { operator }.call(operands)
    }

    /// The computation of `(apply procedure list)`.
    fn apply(&self, procedure: Expression, list: Expression) -> Expression {
        if self.is_checked {
            checks::apply(procedure, list)
        } else {
            Expression::free("apply").call([procedure, list])
        }
    }

    /// The computation of a variable that may not be defined yet, in a program that checks.
    fn defined(&self, variable: Variable) -> Expression {
        checks::defined(variable, self.variables[variable].name.clone())
    }

    /// Its value, in any other program.
    fn value_of(&self, variable: Variable) -> Expression {
        checks::value_of(variable, self.variables[variable].name.clone())
    }
}

fn declaration(global: Variable) -> Expression {
    Kind::Define(global, Constant::Undefined.into()).into()
}
