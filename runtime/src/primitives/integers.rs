//! Operations on integers. Where one is a float, they work on its exact value and give a float.

use std::convert::TryFrom;
pub use std::ops::{BitAnd, BitOr, BitXor};

use super::super::data::Numeric;
use super::super::heap::{Machine, Value};
use super::super::machine::Outcome;
pub use super::super::number::Integer;
pub use super::super::number::Rounding::{Floor, Truncate};
use super::super::number::{Fault, Number, Ratio, Rounding, MAXIMUM_BITS};
use super::arguments::{exact_integer, expect, integer, Checked, Natural};
use super::arithmetic::failure;

fn exactly(integer: Numeric) -> Integer {
    let of_float = || integer.load().to_ratio().map_or(0.into(), |ratio| ratio.into_parts().0);
    integer.value().to_integer().unwrap_or_else(of_float)
}

fn with_exactness(exact: bool, integer: Integer) -> Number {
    if exact {
        Number::Integer(integer)
    } else {
        Number::Float(integer.to_float())
    }
}

/// The quotient and the remainder.
pub fn divide<'h>(
    rounding: Rounding,
    left: Numeric<'h>,
    right: Numeric<'h>,
) -> Checked<'h, (Number, Number)> {
    let (dividend, divisor) = (exactly(left), exactly(right));
    if divisor.is_zero() {
        return Err(failure(Fault::DivisionByZero, &[left, right]));
    }
    let (quotient, remainder) =
        if rounding == Floor { dividend.floor_divide(&divisor) } else { dividend.truncate_divide(&divisor) };
    let exact = left.is_exact() && right.is_exact();
    Ok((with_exactness(exact, quotient), with_exactness(exact, remainder)))
}

#[inline]
fn divide_fixnums(rounding: Rounding, left: Numeric, right: Numeric) -> Option<(i64, i64)> {
    let (left, right) = (left.value().as_fixnum()?, right.value().as_fixnum()?);
    let (quotient, remainder) = (left.checked_div(right)?, left % right);
    let lower = rounding == Floor && remainder != 0 && (remainder < 0) != (right < 0);
    Some(if lower { (quotient - 1, remainder + right) } else { (quotient, remainder) })
}

#[inline]
pub fn quotient<'h>(
    m: &mut Machine<'h>,
    rounding: Rounding,
    left: Numeric<'h>,
    right: Numeric<'h>,
) -> Outcome<'h> {
    match divide_fixnums(rounding, left, right).and_then(|both| Value::checked_fixnum(both.0)) {
        Some(fixnum) => Ok(fixnum),
        None => Ok(m.number(&divide(rounding, left, right)?.0)?),
    }
}

#[inline]
pub fn remainder<'h>(
    m: &mut Machine<'h>,
    rounding: Rounding,
    left: Numeric<'h>,
    right: Numeric<'h>,
) -> Outcome<'h> {
    match divide_fixnums(rounding, left, right) {
        Some(both) => Ok(Value::fixnum(both.1)),
        None => Ok(m.number(&divide(rounding, left, right)?.1)?),
    }
}

/// `gcd` or `lcm`.
pub fn fold<'h>(
    unit: i64,
    combine: fn(&Integer, &Integer) -> Integer,
    operands: &[Value<'h>],
) -> Checked<'h, Number> {
    let (mut result, mut exact) = (unit.into(), true);
    for &operand in operands {
        let operand = integer(operand)?;
        exact &= operand.is_exact();
        result = combine(&result, &exactly(operand));
    }
    Ok(with_exactness(exact, result))
}

pub fn square_root(square: Natural) -> (Number, Number) {
    let square = exactly(square.number);
    let root = square.square_root();
    let rest = &square - &(&root * &root);
    (Number::Integer(root), Number::Integer(rest))
}

pub fn bitwise<'h>(unit: i64, combine: fn(u64, u64) -> u64, operands: &[Value<'h>]) -> Checked<'h, Number> {
    let result = operands.iter().try_fold(Integer::from(unit), |result, &operand| {
        exact_integer(operand).map(|operand| match (result.to_i64(), operand.value().as_fixnum()) {
            (Some(left), Some(right)) => (combine(left as u64, right as u64) as i64).into(),
            _ => result.bitwise(&exactly(operand), combine),
        })
    });
    result.map(Number::Integer)
}

pub fn shift<'h>(operand: Numeric<'h>, count: Numeric<'h>) -> Checked<'h, Number> {
    let (integer, bits) = (exactly(operand), exactly(count));
    let distance =
        bits.to_i64().and_then(|bits| u32::try_from(bits.unsigned_abs()).ok()).unwrap_or(u32::MAX).into();
    if bits.is_negative() || integer.is_zero() {
        Ok(Number::Integer(&integer >> distance))
    } else if integer.bit_length() + distance > MAXIMUM_BITS {
        Err(failure(Fault::TooLarge, &[operand, count]))
    } else {
        Ok(Number::Integer(&integer << distance))
    }
}

fn ratio_part(part: fn(&Ratio) -> &Integer, operand: Numeric<'_>) -> Checked<'_, Number> {
    let ratio = expect(operand.load().to_ratio(), "a rational number", operand.value())?;
    Ok(with_exactness(operand.is_exact(), part(&ratio).clone()))
}

pub fn numerator(operand: Numeric<'_>) -> Checked<'_, Number> {
    ratio_part(Ratio::numerator, operand)
}

pub fn denominator(operand: Numeric<'_>) -> Checked<'_, Number> {
    ratio_part(Ratio::denominator, operand)
}
