//! A use of an equation: its right-hand side, and what its variables stand for.

use super::Pass;
use super::emit::Context;
use super::evaluate::Evaluator;
use crate::core::{Constant, Expression, Kind, Lambda, Prompt};
use crate::cps::Atom;
use crate::cps::equations::{Node, Sort};
use crate::source::Span;
use crate::variable::{Name, Variable};

pub struct Instance<'e> {
    body: &'e Node,
    scope: Scope<'e>,
    /// The helper that this defines.
    helper: Option<&'e str>,
    span: Span,
}

/// The innermost binding is last.
pub type Scope<'e> = Vec<(&'e str, Meaning<'e>)>;

/// What a variable of an equation stands for. All but an atom are code that is not translated yet.
#[derive(Clone)]
pub enum Meaning<'e> {
    Atom(Atom),
    /// The `E` of `(reset E)`.
    Expression(&'e Expression),
    /// The `f` of `(shift f E)`, until the equation binds it.
    Binder(Variable),
    /// The operand of `(call/cc (lambda …))`.
    Lambda(&'e Lambda),
    /// A computation that one equation gives another.
    Delayed(&'e Node, Scope<'e>),
}

impl<'e> Instance<'e> {
    pub fn of_helper(name: &'e str, names: &'e [Name], parameters: &[Variable], body: &'e Node) -> Self {
        let meanings = parameters.iter().map(|&parameter| Meaning::Atom(Atom::Variable(parameter)));
        Instance { body, scope: scope(names, meanings), helper: Some(name), span: Span::NOWHERE }
    }

    pub fn run<'a: 'e>(self, pass: &mut Pass<'a>, context: Context) {
        let Instance { body, scope, helper, span } = self;
        Evaluator { pass, scope, expanding: helper.into_iter().collect(), span }.tail(body, context)
    }
}

pub fn scope<'e>(names: &'e [Name], meanings: impl IntoIterator<Item = Meaning<'e>>) -> Scope<'e> {
    names.iter().map(|name| &**name).zip(meanings).collect()
}

impl<'a> Pass<'a> {
    /// A top-level form, in the empty context.
    pub(super) fn result(&mut self, expression: &Expression) {
        self.instance("result", [Meaning::Expression(expression)], expression.span).run(self, Context::Answer)
    }

    /// `(reset E)` or `(shift k E)`, or one of their kin. Evaluates the tag.
    pub(super) fn control_form<'e>(
        &mut self,
        form: &Expression,
        prompt: &Prompt,
        k: Option<Variable>,
        body: &'e Expression,
    ) -> Instance<'e>
    where
        'a: 'e,
    {
        let name = self.plan.equation_of(form).expect("a control form has an equation");
        let tag = name.ends_with("-at").then(|| match prompt {
            Prompt::Default => Atom::Constant(self.plan.equations.default_tag()),
            Prompt::Level(level) => Atom::Constant(Constant::Integer((*level).into())),
            Prompt::Tag(tag) => self.operand(tag),
        });
        let meanings = [tag.map(Meaning::Atom), k.map(Meaning::Binder), Some(Meaning::Expression(body))];
        self.instance(name, meanings.into_iter().flatten(), form.span)
    }

    /// A call of an operator such as `call/cc`, if it is one and has the right number of operands.
    /// Evaluates them.
    pub(super) fn operator_call<'e>(
        &mut self,
        call: &Expression,
        operands: &'e [Expression],
    ) -> Option<Instance<'e>>
    where
        'a: 'e,
    {
        let (names, body) = self.plan.equations.function(self.plan.equation_of(call)?);
        if names.len() != operands.len() {
            return None;
        }
        let equations = &self.plan.equations;
        let meanings = names.iter().zip(operands).map(|(name, operand)| match &*operand.kind {
            Kind::Lambda(lambda) if equations.sort(name) == Some(Sort::Procedure) => Meaning::Lambda(lambda),
            _ => Meaning::Atom(self.operand(operand)),
        });
        Some(Instance { body, scope: scope(names, meanings), helper: None, span: call.span })
    }

    fn instance<'e>(
        &self,
        name: &str,
        meanings: impl IntoIterator<Item = Meaning<'e>>,
        span: Span,
    ) -> Instance<'e>
    where
        'a: 'e,
    {
        let definition = self.plan.equations.get(name);
        Instance {
            body: &definition.body,
            scope: scope(&definition.parameters, meanings),
            helper: None,
            span,
        }
    }
}
