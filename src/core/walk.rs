//! Going through expressions.

use super::{Expression, Form, Kind, Lambda, Prompt};
use crate::deep::deeper;

macro_rules! children {
    ($kind:expr, $visit:ident, $($borrow:tt)+) => {
        deeper(|| match $kind {
            Kind::Constant(_) | Kind::Variable(_) | Kind::Checked(_) | Kind::Operator(_) => {}
            Kind::Assign(_, child) | Kind::ApplyPrimitive(_, child) | Kind::Lambda(Lambda { body: child, .. }) => {
                $visit(child)
            }
            Kind::If(test, then, otherwise) => [test, then, otherwise].into_iter().for_each($visit),
            Kind::Sequence(children) | Kind::Primitive(_, children) => {
                for child in children {
                    $visit(child);
                }
            }
            Kind::Let(bindings, body) => {
                for (_, value) in bindings {
                    $visit(value);
                }
                $visit(body)
            }
            Kind::Letrec(procedures, body) => {
                for (_, lambda) in procedures {
                    $visit($($borrow)+ lambda.body);
                }
                $visit(body)
            }
            Kind::Call(procedure, arguments) => {
                $visit(procedure);
                for argument in arguments {
                    $visit(argument);
                }
            }
            Kind::Apply(procedure, list) => [procedure, list].into_iter().for_each($visit),
            Kind::Delimit(_, prompt, body) | Kind::Capture(_, prompt, _, body) => {
                if let Prompt::Tag(tag) = prompt {
                    $visit(tag);
                }
                $visit(body)
            }
        })
    };
}

impl Expression {
    /// Visits the subexpressions in the order of the text, on a stack that has room to recur.
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expression)) {
        children!(&*self.kind, visit, &)
    }

    pub fn for_each_child_mut(&mut self, mut visit: impl FnMut(&mut Expression)) {
        children!(&mut *self.kind, visit, &mut)
    }

    /// Whether its evaluation makes no call and meets no control operator, so needs no continuation.
    pub fn is_direct(&self) -> bool {
        match &*self.kind {
            Kind::Call(..) | Kind::Apply(..) | Kind::Delimit(..) | Kind::Capture(..) => false,
            Kind::Lambda(_) => true,
            Kind::Letrec(_, body) => deeper(|| body.is_direct()),
            _ => {
                let mut is_direct = true;
                self.for_each_child(|child| is_direct = is_direct && child.is_direct());
                is_direct
            }
        }
    }
}

impl Form {
    pub fn expression(&self) -> &Expression {
        let (Form::Define(_, expression) | Form::Expression(expression)) = self;
        expression
    }

    pub fn expression_mut(&mut self) -> &mut Expression {
        let (Form::Define(_, expression) | Form::Expression(expression)) = self;
        expression
    }
}
