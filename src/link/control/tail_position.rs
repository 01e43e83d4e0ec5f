//! Lets the library tell whether it is called in tail position of the innermost entry of the context.
//!
//! The variable `%tail-position?` says so when a procedure is entered, and a tail call leaves it as it
//! is. So a procedure that makes other calls too clears it when it starts, and puts it back for its tail
//! calls. Whenever a call returns, it is `#f`.

use std::mem;

use crate::core::{At, Expression, Kind, OperatorPair};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Variable, Variables};

pub struct TailPosition<'a> {
    pub flag: Variable,
    pub variables: &'a mut Variables,
}

const HERE: At = At(Span::NOWHERE);

impl TailPosition<'_> {
    /// A top-level form starts with the flag clear, even if the one before it failed.
    pub fn form(&mut self, form: &mut Expression) {
        self.procedures(form);
        if !form.is_direct() {
            *form = At(form.span).sequence(vec![self.set(HERE.boolean(false)), take(form)]);
        }
    }

    fn set(&self, saved: Expression) -> Expression {
        HERE.assign(self.flag, saved)
    }

    fn procedures(&mut self, expression: &mut Expression) {
        expression.for_each_child_mut(|child| self.procedures(child));
        match &mut *expression.kind {
            // These bodies run directly on a delimiter.
            Kind::Delimit(_, _, body)
            | Kind::Capture(OperatorPair::Shift | OperatorPair::Control, _, _, body) => {
                self.procedure(body);
                *body = At(body.span).sequence(vec![self.set(HERE.boolean(true)), take(body)]);
            }
            Kind::Lambda(lambda) => self.procedure(&mut lambda.body),
            Kind::Letrec(procedures, _) => {
                procedures.iter_mut().for_each(|(_, lambda)| self.procedure(&mut lambda.body))
            }
            _ => {}
        }
    }

    fn procedure(&mut self, body: &mut Expression) {
        if has_only_tail_calls(body) {
            return for_each_tail(body, &mut |tail| {
                if tail.is_direct() {
                    *tail = At(tail.span).sequence(vec![self.set(HERE.boolean(false)), take(tail)]);
                }
            });
        }
        let saved = self.variables.fresh("saved");
        self.read_from(saved, body);
        for_each_tail(body, &mut |tail| self.restore(saved, tail));
        let at = At(body.span);
        *body = at.bind(
            [(saved, HERE.variable(self.flag))],
            at.sequence(vec![self.set(HERE.boolean(false)), take(body)]),
        );
    }

    /// What the library reads is the value that the procedure started with.
    fn read_from(&self, saved: Variable, expression: &mut Expression) {
        match &mut *expression.kind {
            Kind::Variable(variable) if *variable == self.flag => *variable = saved,
            Kind::Lambda(_) | Kind::Delimit(..) | Kind::Capture(..) => {}
            Kind::Letrec(_, body) => deeper(|| self.read_from(saved, body)),
            _ => expression.for_each_child_mut(|child| self.read_from(saved, child)),
        }
    }

    /// Puts the flag back for a tail call, after the last of its operands that makes a call.
    fn restore(&mut self, saved: Variable, tail: &mut Expression) {
        let last = match &mut *tail.kind {
            Kind::Call(procedure, _) if is_operator(procedure) => return,
            Kind::Call(procedure, operands) => {
                std::iter::once(procedure).chain(operands).rfind(|operand| !operand.is_direct())
            }
            Kind::Apply(procedure, list) => {
                [procedure, list].into_iter().rfind(|operand| !operand.is_direct())
            }
            _ => return,
        };
        let restoring = self.set(HERE.variable(saved));
        match last {
            Some(last) => {
                let (at, value) = (At(last.span), self.variables.fresh("v"));
                *last = at.bind([(value, take(last))], at.sequence(vec![restoring, at.variable(value)]));
            }
            None => *tail = At(tail.span).sequence(vec![restoring, take(tail)]),
        }
    }
}

fn for_each_tail(body: &mut Expression, visit: &mut dyn FnMut(&mut Expression)) {
    deeper(|| match &mut *body.kind {
        Kind::If(_, then, otherwise) => {
            [then, otherwise].into_iter().for_each(|branch| for_each_tail(branch, visit))
        }
        Kind::Let(_, body) | Kind::Letrec(_, body) => for_each_tail(body, visit),
        Kind::Sequence(steps) => steps.last_mut().into_iter().for_each(|last| for_each_tail(last, visit)),
        _ => visit(body),
    })
}

/// An operator that calls a thunk does so inside an entry, which is no tail position.
fn is_operator(procedure: &Expression) -> bool {
    matches!(*procedure.kind, Kind::Operator(_))
}

fn has_only_tail_calls(tail: &Expression) -> bool {
    deeper(|| match &*tail.kind {
        Kind::If(test, then, otherwise) => {
            test.is_direct() && has_only_tail_calls(then) && has_only_tail_calls(otherwise)
        }
        Kind::Let(bindings, body) => {
            bindings.iter().all(|(_, value)| value.is_direct()) && has_only_tail_calls(body)
        }
        Kind::Letrec(_, body) => has_only_tail_calls(body),
        Kind::Sequence(steps) => steps.split_last().is_some_and(|(last, others)| {
            others.iter().all(Expression::is_direct) && has_only_tail_calls(last)
        }),
        Kind::Call(procedure, operands) => {
            !is_operator(procedure) && procedure.is_direct() && operands.iter().all(Expression::is_direct)
        }
        Kind::Apply(procedure, list) => procedure.is_direct() && list.is_direct(),
        _ => tail.is_direct(),
    })
}

pub fn take(expression: &mut Expression) -> Expression {
    mem::replace(expression, HERE.unspecified())
}
