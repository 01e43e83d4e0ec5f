//! Shorter ways to say the same.

use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::Variable;

/// In nodes. Looking further would not be linear.
const LARGEST_CONDITIONAL: usize = 100;

/// `(λ (v) rest)`, or just `c` for `(λ (v) (c v))`.
pub fn continuation(variable: Variable, rest: Expression) -> Expression {
    if let Kind::Call(items) = rest.kind()
        && let [operator, operand] = &items[..]
        && let (&Kind::Variable(next), &Kind::Variable(passed)) = (operator.kind(), operand.kind())
        && passed == variable
        && next != variable
    {
        return next.into();
    }
    Expression::lambda([variable], rest)
}

/// `(if a (if b e (c #f)) (c #f))` is `(if (and a b) e (c #f))`.
pub fn conditional(test: Expression, then: Expression, otherwise: Expression) -> Expression {
    let mut then = returning_once(then);
    if let Kind::If(second, both, other) = &mut *then.0
        && returns_false(other).is_some_and(|c| returns_false(&otherwise) == Some(c))
    {
        let test = Kind::If(test, second.take(), Constant::Boolean(false).into());
        return Kind::If(test.into(), both.take(), otherwise).into();
    }
    Kind::If(test, then, otherwise).into()
}

/// The `c` of `(c #f)`.
fn returns_false(expression: &Expression) -> Option<Variable> {
    let Kind::Call(items) = expression.kind() else { return None };
    let [operator, operand] = &items[..] else { return None };
    match (operator.kind(), operand.kind()) {
        (&Kind::Variable(c), Kind::Constant(Constant::Boolean(false))) => Some(c),
        _ => None,
    }
}

/// `(if a (c x) (c y))` is `(c (if a x y))`: where `E` is pure, `[E]` is `(λ (c) (c E))`.
pub fn returning_once(mut body: Expression) -> Expression {
    let mut last = &mut body;
    while !is_conditional(last) {
        last = match &mut *last.0 {
            Kind::Let(_, rest) | Kind::Letrec(_, rest) => rest,
            Kind::Begin(items) => items.last_mut().expect("a sequence is not empty"),
            _ => return body,
        };
    }
    if let Some(c) = receiver(last, &mut { LARGEST_CONDITIONAL }) {
        answer(last);
        *last = Expression::from(c).call([last.take()]);
    }
    body
}

fn is_conditional(expression: &Expression) -> bool {
    let tested = if let Kind::Let(_, body) = &*expression.0 { body } else { expression };
    matches!(*tested.0, Kind::If(..))
}

/// The one variable, bound outside `expression`, that each of its paths ends by calling on one value.
fn receiver(expression: &Expression, fuel: &mut usize) -> Option<Variable> {
    *fuel = fuel.checked_sub(1)?;
    match &*expression.0 {
        Kind::Call(items) if let ([_, _], &Kind::Variable(c)) = (&items[..], &*items[0].0) => Some(c),
        Kind::If(_, then, otherwise) => {
            receiver(otherwise, fuel).filter(|&c| receiver(then, fuel) == Some(c))
        }
        Kind::Let(_, rest) => receiver(rest, fuel).filter(|&c| expression.binders().all(|bound| bound != c)),
        Kind::Begin(items) => receiver(items.last()?, fuel),
        _ => None,
    }
}

/// Takes that call off each path.
fn answer(expression: &mut Expression) {
    match &mut *expression.0 {
        Kind::Call(items) => *expression = items[1].take(),
        Kind::If(_, then, otherwise) => [then, otherwise].into_iter().for_each(answer),
        Kind::Let(_, rest) => answer(rest),
        Kind::Begin(items) => items.last_mut().into_iter().for_each(answer),
        _ => unreachable!("each path ends with the call"),
    }
}

/// An expression whose value is ignored need not end with the unspecified one.
pub fn for_effect(mut expression: Expression) -> Expression {
    ignore_value(&mut expression);
    expression
}

fn ignore_value(expression: &mut Expression) {
    deeper(|| match &mut *expression.0 {
        Kind::Begin(items) => match &mut items[..] {
            [effect, last] if matches!(last.kind(), Kind::Constant(Constant::Unspecified)) => {
                *expression = effect.take()
            }
            items => items.last_mut().into_iter().for_each(ignore_value),
        },
        Kind::If(_, then, otherwise) => [then, otherwise].into_iter().for_each(ignore_value),
        Kind::Let(_, last) | Kind::Letrec(_, last) | Kind::Marked(_, last) => ignore_value(last),
        _ => {}
    })
}

/// `(begin effect rest)`. Every host's `set!` gives the unspecified value by itself.
pub fn sequence(effect: Expression, rest: Expression) -> Expression {
    match (effect.kind(), rest.kind()) {
        (Kind::Assign(..), Kind::Constant(Constant::Unspecified)) => effect,
        _ => Kind::Begin(vec![for_effect(effect), rest]).into(),
    }
}

/// An operator and its operands. `((lambda () e))` is `e`.
pub fn call(mut items: Vec<Expression>) -> Expression {
    if let [operator] = &mut items[..]
        && let Kind::Lambda(formals, body) = &mut *operator.0
        && formals.required.is_empty()
        && formals.rest.is_none()
    {
        return body.take();
    }
    Kind::Call(items).into()
}
