//! CPS expressions, with the values of their variables substituted.

use super::closure::{Closure, Environment, Slot};
use super::tree::{Continuation, Declares, Expression, Lambda, Operation, Trivial};
use crate::cps::Arity;
use crate::inspect::machines::data::{Procedure, Shared};
use crate::inspect::machines::line::Line;
use crate::variable::Variable;

impl Procedure for Closure {
    fn name(&self) -> Option<Variable> {
        self.lambda.is_named.then_some(self.lambda.name)
    }

    fn show(&self, line: &mut Line) {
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
            Expression::Return(continuation, value) => line.list(|line| {
                self.show_continuation(continuation, line);
                self.show_trivials([value], line);
            }),
            Expression::Jump(label, arguments) => line.list(|line| {
                line.variable(*label);
                self.show_trivials(arguments, line);
            }),
            Expression::If(test, then, otherwise) => line.form("if", |line| {
                self.show_trivials([test], line);
                line.each([then, otherwise], |line, branch| self.show(branch, line));
            }),
            Expression::Answer(value) => self.show_trivials([value], line),
            Expression::Let(variable, operation, _, next) => line.form("let", |line| {
                line.prefix("(");
                show_binding(
                    line,
                    |line| line.variable(*variable),
                    |line| self.show_operation(operation, line),
                );
                line.punctuation(")");
                self.show(next, line);
            }),
            Expression::Functions(lambdas, next) => self.show_functions("let", lambdas, next, line),
            Expression::Letrec(lambdas, next) => self.show_functions("letrec", lambdas, next, line),
            Expression::Push(lambda, next) => line.list(|line| {
                show_declaration(lambda.declares, line, |line| self.show(next, line));
                self.show_lambda(lambda, line);
            }),
            Expression::Take(variables, next) => line.form("take", |line| {
                line.formals(variables, None);
                self.show(next, line);
            }),
            Expression::Give(values, next) => line.form("give", |line| {
                line.list(|line| self.show_trivials(values, line));
                self.show(next, line);
            }),
        }
    }

    fn show_functions(&self, keyword: &str, lambdas: &[Shared<Lambda>], next: &Expression, line: &mut Line) {
        line.form(keyword, |line| {
            line.prefix("(");
            line.each(lambdas, |line, lambda| {
                show_binding(line, |line| line.variable(lambda.name), |line| self.show_lambda(lambda, line));
            });
            line.punctuation(")");
            self.show(next, line);
        });
    }

    fn show_lambda(&self, lambda: &Lambda, line: &mut Line) {
        let body = |line: &mut Line| self.show(&lambda.body, line);
        line.form("λ", |line| {
            match (lambda.arity, lambda.parameters.split_last()) {
                (Arity::Rest, Some((&rest, required))) => line.formals(required, Some(rest)),
                _ => line.formals(&lambda.parameters, None),
            }
            if lambda.is_procedure { show_declaration(lambda.declares, line, body) } else { body(line) }
        });
    }

    fn show_continuation(&self, continuation: &Continuation, line: &mut Line) {
        match continuation {
            Continuation::Lambda(lambda) => self.show_lambda(lambda, line),
            Continuation::Star => line.word("⋆"),
            Continuation::Named(k) => self.show_trivials([&Trivial::Variable(*k)], line),
        }
    }

    fn show_operation(&self, operation: &Operation, line: &mut Line) {
        match operation {
            Operation::Fetch(trivial) => self.show_trivials([trivial], line),
            Operation::Primitive(primitive, operands) => {
                line.form(primitive.name(), |line| self.show_trivials(operands, line));
            }
            Operation::ApplyPrimitive(primitive, list) => {
                line.form(&format!("apply {}", primitive.name()), |line| self.show_trivials([list], line));
            }
            Operation::Assign(variable, value) => line.form("set!", |line| {
                line.variable(*variable);
                self.show_trivials([value], line);
            }),
        }
    }

    fn show_trivials<'a>(&self, trivials: impl IntoIterator<Item = &'a Trivial>, line: &mut Line) {
        line.each(trivials, |line, trivial| match trivial {
            Trivial::Literal(value) => line.value(value),
            Trivial::Variable(variable) => match self.slot(*variable) {
                Some(Slot::Value(value)) => line.value(value),
                Some(Slot::Stored(_)) | None => line.variable(*variable),
            },
        });
    }
}

fn show_binding(line: &mut Line, name: impl FnOnce(&mut Line), value: impl FnOnce(&mut Line)) {
    line.prefix("(");
    name(line);
    value(line);
    line.punctuation(")");
}

/// λk.e, λ⋆.e or λ¹k.e
fn show_declaration(declares: Declares, line: &mut Line, body: impl FnOnce(&mut Line)) {
    line.form(if matches!(declares, Declares::FirstClass(_)) { "λ¹" } else { "λ" }, |line| {
        match declares {
            Declares::Plain(k) | Declares::FirstClass(k) => line.formals(&[k], None),
            Declares::SecondClass | Declares::Nothing => line.word("(⋆)"),
        }
        body(line);
    });
}
