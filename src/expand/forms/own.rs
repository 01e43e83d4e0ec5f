//! The forms that a file of equations defines.

use crate::core::{At, Expression, Lambda, Operand, OwnForm};
use crate::diagnostic::Diagnostic;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;

impl Expander<'_> {
    /// `given` is `None` where the name stands alone. An expression that comes last may be a body.
    pub(in crate::expand) fn own_form(
        &mut self,
        form: &OwnForm,
        given: Option<&[Syntax]>,
        at: At,
    ) -> Result<Expression> {
        let operands = form.operands.as_deref().unwrap_or_default();
        let has_body = matches!(operands.last(), Some((_, Operand::Expression(_))));
        let fits =
            |given: &[Syntax]| given.len() == operands.len() || (has_body && given.len() > operands.len());
        if form.operands.is_some() != given.is_some_and(fits) {
            let shape = operands.iter().fold(form.name.to_string(), |shape, (name, _)| shape + " " + name);
            return Err(Diagnostic::error(format!("malformed `{}`", form.name), at.0)
                .with_note(format!("its shape is ({shape})")));
        }
        let (given, mut arguments) = (given.unwrap_or_default(), Vec::new());
        for (index, (_, operand)) in operands.iter().enumerate() {
            match operand {
                Operand::Value => arguments.push(self.expression(&given[index])),
                Operand::Binder => _ = self.name_in(&given[index])?,
                Operand::Expression(binders) => {
                    let names: Vec<_> = binders.iter().map(|&binder| given[binder].clone()).collect();
                    let forms =
                        if index + 1 == operands.len() { &given[index..] } else { &given[index..=index] };
                    arguments.push(self.operand_under(&names, forms, at)?.into());
                }
            }
        }
        let operator = self.variables.fresh(form.name.clone());
        self.variables.set_free(operator);
        Ok(at.call(at.variable(operator), arguments))
    }

    fn operand_under(&mut self, names: &[Syntax], forms: &[Syntax], at: At) -> Result<Lambda> {
        let body = match forms {
            [only] => only.clone(),
            _ => self.library_form(KnownName::Let, [&[Syntax::list([], at.0)], forms].concat(), at.0),
        };
        self.scoped(|this| {
            let parameters = this.bind_variables(names)?;
            Ok(Lambda { parameters, rest: None, body: this.expression(&body), span: at.0 })
        })
    }
}
