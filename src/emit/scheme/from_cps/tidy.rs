//! Shorter ways to say the same.

use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::Variable;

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
pub fn conditional(test: Expression, mut then: Expression, otherwise: Expression) -> Expression {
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
