//! Calls.

use unshift_runtime::primitives::Primitive;

use crate::core::{At, Expression, Kind, Lambda};
use crate::diagnostic::Diagnostic;
use crate::expand::environment::Binding;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;

/// A procedure of the library for whose calls the core language has a form.
#[derive(Clone, Copy)]
pub enum OpenCoded {
    Apply,
    CallWithValues,
}

impl OpenCoded {
    pub fn named(name: &str) -> Option<OpenCoded> {
        [(KnownName::Apply, OpenCoded::Apply), (KnownName::CallWithValues, OpenCoded::CallWithValues)]
            .into_iter()
            .find(|(known, _)| known.spelling() == name)
            .map(|(_, how)| how)
    }
}

impl Expander<'_> {
    pub(in crate::expand) fn application(&mut self, form: &Syntax) -> Result<Expression> {
        let (at, items) = (At(form.span), form.items());
        let Some([operator, operands @ ..]) = items.as_deref() else {
            return Err(Diagnostic::error("a call cannot have a `.` in it", form.span)
                .with_note("to pass a list of arguments, use `apply`; to make a pair, quote it"));
        };
        if self.extension(form).is_some() {
            return self.quoted(form, form.span);
        }
        self.check_options(operator, operands)?;
        let meaning = |name| self.resolve(name).map(|binding| self.redefinable(name, binding, operator.span));
        let open_coded = match operator.identifier().map(meaning) {
            Some(Ok(Binding::Primitive(primitive))) if primitive.parameters().accepts(operands.len()) => {
                return Ok(at.primitive(primitive, self.expressions(operands)));
            }
            Some(Ok(Binding::Variable(variable))) => self.library.open_coded.get(&variable).copied(),
            Some(Ok(Binding::OwnForm(form))) if form.operands.is_some() => {
                return self.own_form(&form, Some(operands), at);
            }
            Some(Err(free)) => return self.unknown_form(&free, operator, operands, at),
            _ => None,
        };
        Ok(match (open_coded, operands) {
            (Some(OpenCoded::Apply), [procedure, leading @ .., list]) => {
                self.apply(procedure, leading, list, at)
            }
            (Some(OpenCoded::CallWithValues), [producer, consumer]) => {
                self.call_with_values(producer, consumer, at)
            }
            _ => at.call(self.expression(operator), self.expressions(operands)),
        })
    }

    fn apply(&mut self, procedure: &Syntax, leading: &[Syntax], list: &Syntax, at: At) -> Expression {
        let procedure = self.expression(procedure);
        let cons = |list, item| at.primitive(Primitive::Cons, [item, list]);
        let list = self.expressions(leading).into_iter().rfold(self.expression(list), cons);
        self.applied(procedure, list, at)
    }

    fn applied(&self, procedure: Expression, list: Expression, at: At) -> Expression {
        at.node(match &*procedure.kind {
            Kind::Variable(variable) if let Some(&primitive) = self.facts.primitives.get(variable) => {
                Kind::ApplyPrimitive(primitive, list)
            }
            _ => Kind::Apply(procedure, list),
        })
    }

    fn call_with_values(&mut self, producer: &Syntax, consumer: &Syntax, at: At) -> Expression {
        let mut bindings = Vec::new();
        let results = match self.expression(producer).into_lambda() {
            Ok(Lambda { parameters, rest: None, body, .. }) if parameters.is_empty() => body,
            producer => {
                let variable = self.variables.fresh("producer");
                bindings.push((variable, producer.map_or_else(|other| other, Expression::from)));
                at.call(at.variable(variable), [])
            }
        };
        let call = match self.expression(consumer).into_lambda() {
            Ok(consumer) if consumer.rest.is_none() && !consumer.parameters.is_empty() => {
                self.receive(results, consumer, at)
            }
            consumer => {
                let list = at.primitive(Primitive::ValuesToList, [results]);
                self.applied(consumer.map_or_else(|other| other, Expression::from), list, at)
            }
        };
        at.bind(bindings, call)
    }

    /// Binds a fixed number of values, at least one, with no list in between.
    fn receive(
        &mut self,
        results: Expression,
        Lambda { parameters, body, .. }: Lambda,
        at: At,
    ) -> Expression {
        let count = parameters.len();
        let results = match results.kind.into_inner() {
            Kind::Primitive(Primitive::Values, values) if values.len() == count => {
                return at.bind(Vec::from_iter(parameters.into_iter().zip(values)), body);
            }
            kind => Expression::new(kind, results.span),
        };
        let all = self.variables.fresh("results");
        let value = |index| {
            at.primitive(Primitive::ValuesRef, [at.variable(all), at.integer(index), at.integer(count)])
        };
        at.bind(
            [(all, results)],
            at.bind(Vec::from_iter(parameters.into_iter().zip((0..count).map(value))), body),
        )
    }
}
