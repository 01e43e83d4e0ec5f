//! Going through expressions.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::{Expression, Form, Kind, Lambda, Program, Prompt};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Origin, Variable, Variables};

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

/// Tells an expression from every other for as long as it lives, even if it is moved.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ExpressionId(usize);

impl Expression {
    pub fn id(&self) -> ExpressionId {
        ExpressionId(std::ptr::from_ref::<Kind>(&self.kind).addr())
    }

    /// The `lambda` that a variable with this value stands for everywhere, if there is one.
    pub fn as_procedure_of(&self, variable: Variable, variables: &Variables) -> Option<&Lambda> {
        match &*self.kind {
            Kind::Lambda(lambda) if !variables[variable].assigned => Some(lambda),
            _ => None,
        }
    }

    /// Visits the subexpressions in the order of the text, on a stack that has room to recur.
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expression)) {
        children!(&*self.kind, visit, &)
    }

    /// Visits this expression, and then each that is in it at any depth.
    pub fn for_each_part(&self, visit: &mut impl FnMut(&Expression)) {
        visit(self);
        self.for_each_child(|child| child.for_each_part(visit));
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
    pub fn origin(&self, variables: &Variables) -> Origin {
        match self {
            Form::Define(global, _) => variables[*global].origin,
            Form::Expression(_) => Origin::User,
        }
    }

    pub fn expression(&self) -> &Expression {
        let (Form::Define(_, expression) | Form::Expression(expression)) = self;
        expression
    }

    pub fn expression_mut(&mut self) -> &mut Expression {
        let (Form::Define(_, expression) | Form::Expression(expression)) = self;
        expression
    }
}

impl Program {
    /// A place in the user's text that leads to a form of the library, by the fewest definitions.
    pub fn users_place(&self, form: usize) -> Option<Span> {
        let mut mentions: FxHashMap<Variable, Vec<(usize, Span)>> = FxHashMap::default();
        for (index, form) in self.forms.iter().enumerate() {
            form.expression().for_each_part(&mut |part| {
                if let Kind::Variable(variable) | Kind::Checked(variable) = *part.kind {
                    mentions.entry(variable).or_default().push((index, part.span));
                }
            });
        }
        let mut forms = VecDeque::from([form]);
        while let Some(index) = forms.pop_front() {
            let Form::Define(variable, _) = &self.forms[index] else { continue };
            for (form, span) in mentions.remove(variable).unwrap_or_default() {
                if span.is_reportable() {
                    return Some(span);
                }
                forms.push_back(form);
            }
        }
        None
    }
}
