//! `let` and its kin.

use crate::core::{Constant, Expression, Kind};
use crate::expand::expression::Use;
use crate::expand::group::Order;
use crate::expand::keyword::{ExpressionForm, Keyword};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};

impl Use {
    /// The parts of `((name value) …)`.
    pub fn bindings(&self, list: &Syntax) -> Result<Vec<(Syntax, Syntax)>> {
        let binding = |binding: &Syntax| match binding.items().as_deref() {
            Some([name, value]) if name.identifier().is_some() => Ok((name.clone(), value.clone())),
            _ => Err(self.expected("a name and its value, in parentheses", binding)),
        };
        list.items().ok_or_else(|| self.expected("a list of bindings", list))?.iter().map(binding).collect()
    }
}

impl Expander<'_> {
    pub(in crate::expand) fn parallel_let(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let (names, values): (Vec<_>, Vec<_>) = form.bindings(bindings)?.into_iter().unzip();
        let values = self.expressions(&values);
        self.scoped(|this| {
            let variables = this.bind_variables(&names)?;
            Ok(form.at().bind(Vec::from_iter(variables.into_iter().zip(values)), this.body(form, body)?))
        })
    }

    pub(in crate::expand) fn sequential_let(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let bindings = form.bindings(bindings)?;
        self.scoped(|this| {
            let mut bound = Vec::with_capacity(bindings.len());
            for (name, value) in &bindings {
                let value = this.expression(value);
                this.viewpoint.depth += 1;
                bound.push((this.bind_variable(name)?, value));
            }
            Ok(bound
                .into_iter()
                .rfold(this.body(form, body)?, |body, binding| form.at().bind([binding], body)))
        })
    }

    pub(in crate::expand) fn recursive_let(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let bindings = form.bindings(bindings)?;
        let is_sequential = form.keyword == Keyword::Expression(ExpressionForm::LetrecStar);
        let order = if is_sequential { Order::Sequential } else { Order::Simultaneous };
        self.scoped(|this| {
            let items = bindings
                .into_iter()
                .map(|(name, value)| Ok((Some(this.bind_variable(&name)?), this.defer(value))));
            let items: Vec<_> = items.collect::<Result<_>>()?;
            this.recursive(&items, order, form.span, |this| this.body(form, body))
        })
    }

    pub(in crate::expand) fn named_let(
        &mut self,
        form: &Use,
        name: &Syntax,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let at = form.at();
        let (names, values): (Vec<_>, Vec<_>) = form.bindings(bindings)?.into_iter().unzip();
        let values = self.expressions(&values);
        self.scoped(|this| {
            let variable = this.bind_variable(name)?;
            let lambda = this.lambda(form, &Syntax::list(names, bindings.span), body)?;
            let call = at.call(at.variable(variable), values);
            if !this.variables[variable].assigned {
                return Ok(at.node(Kind::Letrec(vec![(variable, lambda)], call)));
            }
            let body = at.sequence(vec![at.assign(variable, lambda.into()), call]);
            Ok(at.bind([(variable, at.constant(Constant::Undefined))], body))
        })
    }
}
