//! The user's forms of the core language, as they stand.

use super::print::Layout;
use super::tree::{Expression, Formals, Kind};
use super::{Printed, print};
use crate::core::{self, Constant, Form, Kind as Core, Lambda, Operator, Prompt};
use crate::deep::deeper;
use crate::variable::{Origin, Variable};

/// With `only`, just the definitions of that name, even the library's.
pub fn from_core(program: &core::Program, only: Option<&str>, layout: Layout) -> Printed {
    let variables = &program.variables;
    let is_users = |form: &&Form| form.origin(variables) == Origin::User;
    let is_wanted = |form: &&Form| {
        only.is_none_or(|name| matches!(form, Form::Define(global, _) if *variables[*global].name == *name))
    };
    let (users, library): (Vec<&Form>, Vec<&Form>) =
        program.forms.iter().filter(is_wanted).partition(is_users);
    let forms = if users.is_empty() && only.is_some() { library } else { users };
    let form = |form: &Form| match form {
        Form::Define(global, value) => Kind::Define(*global, expression(value)).into(),
        Form::Expression(value) => expression(value),
    };
    print(&forms.into_iter().map(form).collect::<Vec<_>>(), variables, layout)
}

fn expression(core: &core::Expression) -> Expression {
    let each = |expressions: &[core::Expression]| expressions.iter().map(expression).collect::<Vec<_>>();
    deeper(|| match &*core.kind {
        Core::Constant(constant) => constant.clone().into(),
        Core::Variable(variable) | Core::Checked(variable) => (*variable).into(),
        Core::Assign(variable, value) => Kind::Assign(*variable, expression(value)).into(),
        Core::Lambda(lambda) => procedure(lambda),
        Core::If(test, then, otherwise) => {
            Kind::If(expression(test), expression(then), expression(otherwise)).into()
        }
        Core::Sequence(items) => Kind::Begin(each(items)).into(),
        Core::Let(bindings, body) => Kind::Let(
            bindings.iter().map(|(name, value)| (*name, expression(value))).collect(),
            expression(body),
        )
        .into(),
        Core::Letrec(bindings, body) => Kind::Letrec(
            bindings.iter().map(|(name, lambda)| (*name, procedure(lambda))).collect(),
            expression(body),
        )
        .into(),
        Core::Call(operator, operands) => expression(operator).call(each(operands)),
        Core::Apply(operator, list) => {
            Expression::free("apply").call([expression(operator), expression(list)])
        }
        Core::Primitive(primitive, operands) => Expression::from(*primitive).call(each(operands)),
        Core::ApplyPrimitive(primitive, list) => {
            Expression::free("apply").call([(*primitive).into(), expression(list)])
        }
        Core::Delimit(pair, prompt, body) => control(pair.delimiter_keyword(prompt), prompt, None, body),
        Core::Capture(pair, prompt, k, body) => control(pair.capture_keyword(prompt), prompt, Some(*k), body),
        Core::Operator(Operator::CallCc) => Expression::free("call/cc"),
        Core::Operator(operator) => Expression::free(operator.name()),
    })
}

fn procedure(lambda: &Lambda) -> Expression {
    Kind::Lambda(Formals { required: lambda.parameters.clone(), rest: lambda.rest }, expression(&lambda.body))
        .into()
}

fn control(
    keyword: &'static str,
    prompt: &Prompt,
    k: Option<Variable>,
    body: &core::Expression,
) -> Expression {
    let operands = match prompt {
        Prompt::Default => Vec::new(),
        Prompt::Tag(tag) => vec![expression(tag)],
        Prompt::Level(level) => vec![Constant::Integer((*level).into()).into()],
    };
    Kind::Special { keyword, operands, formals: k.map(Formals::bare), body: expression(body) }.into()
}
