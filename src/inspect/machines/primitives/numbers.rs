//! Numbers.

use std::cmp::Ordering;

use unshift_runtime::number::{self, Integer, Number, Rounding};
use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, chain, number, real};
use crate::inspect::machines::data::Value;
use crate::inspect::machines::world::Fault;

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        IsNumber | IsComplex => |call| Ok(number(&call[0]).is_ok().into()),
        IsReal => |call| Ok(real(&call[0]).is_ok().into()),
        IsRational => |call| Ok(real(&call[0]).is_ok_and(|real| real.to_ratio().is_some()).into()),
        IsInteger => |call| Ok(integer(&call[0]).is_ok().into()),
        IsExactInteger => |call| Ok(matches!(call[0], Value::Number(Number::Integer(_))).into()),
        IsExact => |call| Ok(number(&call[0])?.is_exact().into()),
        IsInexact => |call| Ok((!number(&call[0])?.is_exact()).into()),
        IsZero => |call| Ok((number(&call[0])?.magnitude().sign() == Some(Ordering::Equal)).into()),
        IsPositive => |call| Ok((real(&call[0])?.sign() == Some(Ordering::Greater)).into()),
        IsNegative => |call| Ok((real(&call[0])?.sign() == Some(Ordering::Less)).into()),
        IsOdd => |call| Ok(integer(&call[0])?.is_odd().into()),
        IsEven => |call| Ok((!integer(&call[0])?.is_odd()).into()),
        Equal => |call| chain(call.all(number)?, |one, other| are_equal(one, other)),
        Less => |call| ordered(call, Ordering::is_lt),
        Greater => |call| ordered(call, Ordering::is_gt),
        LessOrEqual => |call| ordered(call, Ordering::is_le),
        GreaterOrEqual => |call| ordered(call, Ordering::is_ge),
        Max => |call| extreme(call, Ordering::Greater),
        Min => |call| extreme(call, Ordering::Less),
        Add => |call| fold(call, 0, |one, other| Ok(one.plus(other))),
        Subtract => |call| fold(call, 0, |one, other| Ok(one.minus(other))),
        Multiply => |call| fold(call, 1, Number::times),
        Divide => |call| fold(call, 1, Number::over),
        Square => |call| combine(number(&call[0])?, number(&call[0])?, Number::times).map(Value::from),
        Expt => |call| fold(call, 1, Number::expt),
        Abs => |call| Ok(real(&call[0])?.magnitude().into()),
        Quotient | TruncateQuotient => |call| divide(call, |one, other| one.truncate_divide(other).0),
        Remainder | TruncateRemainder => |call| divide(call, |one, other| one.truncate_divide(other).1),
        FloorQuotient => |call| divide(call, |one, other| one.floor_divide(other).0),
        Modulo | FloorRemainder => |call| divide(call, |one, other| one.floor_divide(other).1),
        Gcd => |call| of_integers(call, |all| all.iter().fold(0.into(), |gcd, next| gcd.gcd(next))),
        Lcm => |call| of_integers(call, |all| all.iter().fold(1.into(), |lcm, next| lcm.lcm(next))),
        Floor => |call| Ok(real(&call[0])?.round(Rounding::Floor).into()),
        Ceiling => |call| Ok(real(&call[0])?.round(Rounding::Ceiling).into()),
        Truncate => |call| Ok(real(&call[0])?.round(Rounding::Truncate).into()),
        Round => |call| Ok(real(&call[0])?.round(Rounding::Nearest).into()),
        Sqrt => |call| Ok(number(&call[0])?.sqrt().into()),
        Exp => |call| Ok(number(&call[0])?.exp().into()),
        Sin => |call| Ok(number(&call[0])?.sin().into()),
        Cos => |call| Ok(number(&call[0])?.cos().into()),
        Inexact | ExactToInexact => |call| Ok(number(&call[0])?.to_inexact().into()),
        Exact | InexactToExact => |call| {
            let exact = number(&call[0])?.to_exact();
            exact.map(Value::from).ok_or_else(|| Fault::expected("a finite number", &call[0]))
        },
        _ => return None,
    })
}

type Operation = fn(&Number, &Number) -> Result<Number, number::Fault>;

fn combine(one: &Number, other: &Number, operation: Operation) -> Result<Number, Fault> {
    operation(one, other).map_err(|fault| {
        let message = match fault {
            number::Fault::DivisionByZero => "division by zero:",
            number::Fault::TooLarge => "the result is too large:",
            number::Fault::Undefined => "undefined for",
        };
        Fault::Error(message.to_owned(), vec![one.clone().into(), other.clone().into()])
    })
}

/// With fewer than two operands, `unit` goes before them.
fn fold(call: &mut Call, unit: i64, operation: Operation) -> Result<Value, Fault> {
    let (unit, operands) = (Number::from(unit), call.all(number)?);
    let (first, rest) = match (&operands[..], call.primitive) {
        // Unlike 0 - x, this gives the other zero.
        ([only], Primitive::Subtract) => return Ok(only.negated().into()),
        ([] | [_], _) => (&unit, &operands[..]),
        ([first, rest @ ..], _) => (*first, rest),
    };
    let result = rest.iter().try_fold(first.clone(), |result, next| combine(&result, next, operation))?;
    call.world.charge(result.bit_length() as usize / 64)?;
    Ok(result.into())
}

fn are_equal(one: &Number, other: &Number) -> bool {
    let agree = |part: fn(&Number) -> Number| part(one).compare(&part(other)) == Some(Ordering::Equal);
    agree(Number::real_part) && agree(Number::imaginary_part)
}

fn ordered(call: &Call, holds: fn(Ordering) -> bool) -> Result<Value, Fault> {
    chain(call.all(real)?, |one, other| one.compare(other).is_some_and(holds))
}

fn extreme(call: &Call, wanted: Ordering) -> Result<Value, Fault> {
    let all = call.all(real)?;
    let wins = |next: &Number, best: &Number| next.sign().is_none() || next.compare(best) == Some(wanted);
    let best = all.iter().fold(all[0], |best, next| if wins(next, best) { next } else { best });
    Ok(as_exact_as(&all, best.clone()))
}

/// A result is inexact if any operand is.
fn as_exact_as(operands: &[&Number], result: Number) -> Value {
    if operands.iter().all(|operand| operand.is_exact()) { result } else { result.to_inexact() }.into()
}

fn integer(value: &Value) -> Result<Integer, Fault> {
    let ratio = number(value).ok().and_then(Number::to_ratio).filter(|ratio| ratio.is_integer());
    ratio.map(|ratio| ratio.into_parts().0).ok_or_else(|| Fault::expected("an integer", value))
}

fn of_integers(call: &Call, operation: impl Fn(&[Integer]) -> Integer) -> Result<Value, Fault> {
    let result = Number::Integer(operation(&call.all(integer)?));
    Ok(as_exact_as(&call.all(number)?, result))
}

fn divide(call: &Call, operation: fn(&Integer, &Integer) -> Integer) -> Result<Value, Fault> {
    if call.all(integer)?[1].is_zero() {
        return Err(Fault::Error("division by zero:".to_owned(), call.arguments.clone()));
    }
    of_integers(call, |all| operation(&all[0], &all[1]))
}
