//! CPS expressions, with the values of their variables substituted.

use super::closure::{Closure, Environment, Slot};
use super::stack::Swap;
use super::tree::{Continuation, Declares, Expression, Lambda, Trivial};
use crate::cps::Arity;
use crate::inspect::machines::data::Procedure;
use crate::inspect::machines::line::Line;
use crate::variable::Variable;

impl Procedure for Closure {
    fn name(&self) -> Option<Variable> {
        self.lambda.is_named.then_some(self.lambda.name)
    }

    fn spelling(&self) -> Option<&str> {
        (self.lambda.arity != Arity::Values).then_some(&self.lambda.spelling)
    }

    fn show(&self, line: &mut Line) {
        if self.lambda.is_empty_stack {
            return Swap::default().show(line);
        }
        self.environment.show_lambda(&self.lambda, line);
    }
}

impl Environment {
    pub fn show(&self, expression: &Expression, line: &mut Line) {
        match expression {
            Expression::Call { procedure, arguments, spreads, continuation, .. } => line.list(|line| {
                line.list(|line| {
                    if *spreads {
                        line.word("apply");
                    }
                    self.show_trivials([procedure].into_iter().chain(arguments), line);
                });
                self.show_continuation(continuation, line);
            }),
            Expression::Return(continuation, value) | Expression::Answer(Some(continuation), value) => line
                .list(|line| {
                    self.show_continuation(continuation, line);
                    self.show_trivial(value, line);
                }),
            Expression::Jump(label, arguments) => line.list(|line| {
                line.variable(*label);
                self.show_trivials(arguments, line);
            }),
            Expression::If(test, then, otherwise) => line.form("if", |line| {
                self.show_trivial(test, line);
                line.each([then, otherwise], |line, branch| self.show(branch, line));
            }),
            Expression::Answer(None, value) => self.show_trivial(value, line),
            Expression::Program(k, body) => {
                show_declaration(Declares::FirstClass(*k), line, |line| self.show_sequence(body, line))
            }
            Expression::Let(None, ..) => line.form("begin", |line| self.show_sequence(expression, line)),
            Expression::Let(Some(variable), value, next) => line.form("let", |line| {
                line.prefix("(");
                show_binding(*variable, line, |line| self.show_trivial(value, line));
                line.punctuation(")");
                self.show_sequence(next, line);
            }),
            Expression::Letrec(lambdas, next) => line.form("letrec", |line| {
                line.prefix("(");
                line.each(lambdas, |line, lambda| {
                    show_binding(lambda.name, line, |line| self.show_lambda(lambda, line));
                });
                line.punctuation(")");
                self.show_sequence(next, line);
            }),
            Expression::Push(frame, declares, next) => line.list(|line| {
                show_declaration(*declares, line, |line| self.show_sequence(next, line));
                self.show_lambda(frame, line);
            }),
        }
    }

    /// A body, with no `begin`.
    fn show_sequence(&self, first: &Expression, line: &mut Line) {
        let tails = std::iter::successors(Some(first), |tail| match tail {
            Expression::Let(None, _, next) => Some(next),
            _ => None,
        });
        line.each(tails, |line, tail| match tail {
            Expression::Let(None, effect, _) => self.show_trivial(effect, line),
            last => self.show(last, line),
        });
    }

    fn show_lambda(&self, lambda: &Lambda, line: &mut Line) {
        let body = |line: &mut Line| self.show_sequence(&lambda.body, line);
        line.form("λ", |line| {
            match (lambda.arity, lambda.parameters.split_last()) {
                (Arity::Rest, Some((&rest, required))) => line.formals(required, Some(rest)),
                _ => line.formals(&lambda.parameters, None),
            }
            match lambda.declares {
                Some(declares) => show_declaration(declares, line, body),
                None => body(line),
            }
        });
    }

    fn show_continuation(&self, continuation: &Continuation, line: &mut Line) {
        match continuation {
            Continuation::Lambda(lambda) => self.show_lambda(lambda, line),
            Continuation::Star => line.word("⋆"),
            Continuation::Latest(k) | Continuation::Named(k) => {
                self.show_trivial(&Trivial::Variable(*k), line)
            }
            Continuation::EmptyStack => Swap::default().show(line),
        }
    }

    /// A local whose binder has not run yet has no place.
    fn show_place(&self, variable: Variable, line: &mut Line) {
        match self.slot(variable) {
            Some(Slot::Stored(location)) => line.location(*location),
            _ => line.variable(variable),
        }
    }

    fn show_trivials<'a>(&self, trivials: impl IntoIterator<Item = &'a Trivial>, line: &mut Line) {
        line.each(trivials, |line, trivial| self.show_trivial(trivial, line));
    }

    fn show_trivial(&self, trivial: &Trivial, line: &mut Line) {
        match trivial {
            Trivial::Literal(value) => line.value(value),
            Trivial::Read(variable, _) => self.show_place(*variable, line),
            Trivial::Variable(variable) => match self.slot(*variable) {
                Some(Slot::Value(value)) => line.value(value),
                Some(Slot::Stored(_)) | None => self.show_place(*variable, line),
            },
            Trivial::Lambda(lambda) => self.show_lambda(lambda, line),
            Trivial::Primitive(primitive, operands, _) => {
                line.form(primitive.name(), |line| self.show_trivials(operands.iter(), line));
            }
            Trivial::ApplyPrimitive(primitive, list, _) => {
                line.form(&format!("apply {}", primitive.name()), |line| self.show_trivial(list, line));
            }
            Trivial::Assign(variable, value) => line.form("set!", |line| {
                self.show_place(*variable, line);
                self.show_trivial(value, line);
            }),
        }
    }
}

fn show_binding(variable: Variable, line: &mut Line, value: impl FnOnce(&mut Line)) {
    line.prefix("(");
    line.variable(variable);
    value(line);
    line.punctuation(")");
}

/// λk.e, λ⋆.e or λ¹k.e
fn show_declaration(declares: Declares, line: &mut Line, body: impl FnOnce(&mut Line)) {
    line.form(if matches!(declares, Declares::FirstClass(_)) { "λ¹" } else { "λ" }, |line| {
        match declares {
            Declares::Plain(k) | Declares::FirstClass(k) => line.formals(&[k], None),
            Declares::SecondClass => line.word("(⋆)"),
        }
        body(line);
    });
}
