//! The four pairs of a delimiter and an operator.

use crate::core::{Expression, Kind, OperatorPair, Prompt, PromptKind};
use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::read::Shape;

impl Expander<'_> {
    pub(in crate::expand) fn delimit(
        &mut self,
        form: &Use,
        pair: OperatorPair,
        prompt: PromptKind,
    ) -> Result<Expression> {
        let (prompt, body) = self.prompt(form, prompt)?;
        Ok(form.at().node(Kind::Delimit(pair, prompt, self.body(form, body)?)))
    }

    pub(in crate::expand) fn capture(
        &mut self,
        form: &Use,
        pair: OperatorPair,
        prompt: PromptKind,
    ) -> Result<Expression> {
        let (prompt, [name, body @ ..]) = self.prompt(form, prompt)? else { return Err(form.malformed()) };
        if name.identifier().is_none() {
            return Err(form.expected("a name for the continuation", name));
        }
        self.scoped(|this| {
            let k = this.bind_variable(name)?;
            Ok(form.at().node(Kind::Capture(pair, prompt, k, this.body(form, body)?)))
        })
    }

    /// The delimiter that a form means, and its other operands.
    fn prompt<'f>(&mut self, form: &'f Use, prompt: PromptKind) -> Result<(Prompt, &'f [Syntax])> {
        match (prompt, &form.operands[..]) {
            (PromptKind::Default, rest) => Ok((Prompt::Default, rest)),
            (PromptKind::Tag, [tag, rest @ ..]) => Ok((Prompt::Tag(self.expression(tag)), rest)),
            (PromptKind::Level, [level, rest @ ..]) => {
                let number =
                    if let Some(Shape::Number(number)) = level.shape() { number.to_i64() } else { None };
                match number.and_then(|number| u32::try_from(number).ok()) {
                    Some(1) => Ok((Prompt::Default, rest)),
                    Some(level @ 2..) => Ok((Prompt::Level(level), rest)),
                    _ => Err(form.expected("a literal integer from 1 as the level", level)),
                }
            }
            _ => Err(form.malformed()),
        }
    }
}
