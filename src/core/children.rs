//! The parts of an expression, for the passes that treat most parts alike.

use super::{Expression, Form, Kind, Prompt};
use crate::deep::deeper;

impl Form {
    pub fn expression(&self) -> &Expression {
        let (Form::Define(_, expression) | Form::Expression(expression)) = self;
        expression
    }
}

impl Expression {
    /// Visits each expression directly inside this one, in the order of the text.
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expression)) {
        match &*self.kind {
            Kind::Constant(_) | Kind::Variable(_) | Kind::Checked(_) | Kind::Operator(_) => {}
            Kind::Assign(_, inner) | Kind::ApplyPrimitive(_, inner) => visit(inner),
            Kind::Lambda(lambda) => visit(&lambda.body),
            Kind::If(test, then, otherwise) => [test, then, otherwise].into_iter().for_each(visit),
            Kind::Sequence(items) | Kind::Primitive(_, items) => items.iter().for_each(visit),
            Kind::Let(bindings, body) => {
                bindings.iter().map(|(_, value)| value).chain([body]).for_each(visit)
            }
            Kind::Letrec(bindings, body) => {
                bindings.iter().map(|(_, lambda)| &lambda.body).chain([body]).for_each(visit)
            }
            Kind::Call(operator, operands) => [operator].into_iter().chain(operands).for_each(visit),
            Kind::Apply(procedure, list) => [procedure, list].into_iter().for_each(visit),
            Kind::Delimit(_, prompt, body) | Kind::Capture(_, prompt, _, body) => {
                if let Prompt::Tag(tag) = prompt {
                    visit(tag);
                }
                visit(body);
            }
        }
    }

    /// Whether its evaluation makes no call and meets no control operator, so needs no continuation.
    pub fn is_direct(&self) -> bool {
        match &*self.kind {
            Kind::Call(..) | Kind::Apply(..) | Kind::Delimit(..) | Kind::Capture(..) => false,
            Kind::Lambda(_) => true,
            Kind::Letrec(_, body) => deeper(|| body.is_direct()),
            _ => {
                let mut is_direct = true;
                self.each_child(|child| is_direct = is_direct && deeper(|| child.is_direct()));
                is_direct
            }
        }
    }
}
