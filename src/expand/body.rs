//! Bodies and `letrec`: definitions that can see each other, and then an expression.

use super::expression::Use;
use super::group::{Member, Order};
use super::keyword::{ExpressionForm, Keyword};
use super::scan::{Deferred, Item, Scan};
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::core::{At, Expression, Lambda};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::variable::Variable;

/// What a variable is defined as.
pub enum Value {
    /// The clauses of a `case-lambda`, if it is one, and then the variable's own procedure.
    Procedures(Vec<(Variable, Lambda)>),
    Other(Expression),
}

impl Value {
    pub fn into_expression(self) -> Expression {
        match self {
            Value::Other(expression) => expression,
            Value::Procedures(mut procedures) => {
                let (_, own) = procedures.pop().expect("a variable has its own procedure");
                let clauses: Vec<_> =
                    procedures.into_iter().map(|(clause, lambda)| (clause, lambda.into())).collect();
                At(own.span).bind(clauses, own.into())
            }
        }
    }
}

impl Expander<'_> {
    pub(super) fn value(&mut self, variable: Variable, form: &Syntax) -> Value {
        let finish = |this: &mut Self, (form, keyword)| {
            let value = match keyword {
                Some(keyword @ Keyword::Expression(ExpressionForm::CaseLambda)) => {
                    return this.case_lambda(variable, &Use::new(keyword, &form)?);
                }
                Some(keyword @ Keyword::Expression(ExpressionForm::Lambda)) => {
                    this.lambda_form(&Use::new(keyword, &form)?, &this.variables[variable].name.clone())?
                }
                _ => this.finish_expression((form, keyword))?,
            };
            Ok(match value.into_lambda() {
                Ok(lambda) => Value::Procedures(vec![(variable, lambda)]),
                Err(expression) => Value::Other(expression),
            })
        };
        self.recovering(form, finish, Value::Other)
    }

    /// The body of `form`.
    pub(super) fn body(&mut self, form: &Use, forms: &[Syntax]) -> Result<Expression> {
        let Some(last) = forms.last() else {
            let mut error = form.malformed();
            error.message += ": its body is missing";
            return Err(error);
        };
        self.scoped(|this| {
            let mut scan = Scan::default();
            this.scan(forms, &mut scan);
            let mut items = Vec::with_capacity(scan.items.len());
            for item in scan.items {
                match item {
                    Item::Define(variable, value) => items.push((Some(variable), value)),
                    Item::Expression(expression) => items.push((None, expression)),
                    Item::Declare(..) | Item::Bind(..) => {}
                }
            }
            match items.pop() {
                Some((None, result)) if items.is_empty() => Ok(this.resume(&result, Self::expression)),
                Some((None, result)) => this.recursive(&items, Order::Sequential, form.span, |this| {
                    Ok(this.resume(&result, Self::expression))
                }),
                // As where `cond-expand` chooses no clause.
                None => Ok(form.at().unspecified()),
                Some((Some(_), _)) => Err(Diagnostic::error("this body ends with a definition", last.span)
                    .with_note("add the expression that gives its value")),
            }
        })
    }

    /// Definitions, whose variables are bound already, and expressions between them; then `result`.
    pub(super) fn recursive(
        &mut self,
        items: &[(Option<Variable>, Deferred)],
        order: Order,
        span: Span,
        result: impl FnOnce(&mut Self) -> Result<Expression>,
    ) -> Result<Expression> {
        self.groups.open(items.iter().map(|item| item.0), self.lambdas);
        let mut members = Vec::with_capacity(items.len());
        for (variable, form) in items {
            self.groups.begin_member();
            let value = match *variable {
                Some(variable) => self.resume(form, |this, form| this.value(variable, form)),
                None => Value::Other(self.resume(form, Self::expression)),
            };
            members.push(Member { variable: *variable, value });
        }
        let mentions = self.groups.close(items.iter().filter_map(|item| item.0));
        let result = result(self)?;
        Ok(self.arrange(members, mentions, order, result, At(span)))
    }
}
