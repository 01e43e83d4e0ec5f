//! Kinds of number, their order, and their conversions.

pub use std::cmp::Ordering;

use super::super::data::Numeric;
use super::super::heap::{Machine, Value};
use super::super::machine::Outcome;
pub use super::super::number::Number;
use super::arguments::{chain, expect, owned, Checked, Text};
pub use super::arguments::{is_exact_integer, is_integer, is_rational, number, real};
pub use super::objects::is;

pub fn is_real(value: Value) -> bool {
    value.as_numeric().is_some_and(Numeric::is_real)
}

pub fn has_exactness(exact: bool, number: Numeric) -> bool {
    number.is_exact() == exact
}

pub fn has_part(test: fn(f64) -> bool, number: Numeric) -> bool {
    let (real, imaginary) = number.parts();
    real.as_float().is_some_and(test) || imaginary.as_float().is_some_and(test)
}

pub fn is_finite(number: Numeric) -> bool {
    !has_part(|part| !part.is_finite(), number)
}

#[inline]
pub fn has_sign(sign: Ordering, number: Numeric) -> bool {
    Some(sign) == number.as_float().map_or_else(|| number.load().sign(), |float| float.partial_cmp(&0.0))
}

pub fn has_parity(parity: u64, integer: Numeric) -> bool {
    let value = integer.value();
    let low = value.as_fixnum().map(i64::unsigned_abs).or(value.as_limbs().map(|words| words[1]));
    low.unwrap_or_else(|| (value.as_float().unwrap_or(0.0) % 2.0).abs() as u64) % 2 == parity
}

#[inline]
fn order<'h>(left: Numeric<'h>, right: Numeric<'h>) -> Option<Ordering> {
    if let Some((left, right)) = left.value().scaled_fixnums(right.value()) {
        return Some(left.cmp(&right));
    }
    match (left.as_float(), right.as_float()) {
        (Some(left), Some(right)) => left.partial_cmp(&right),
        _ => order_generally(left, right),
    }
}

#[inline(never)]
fn order_generally(left: Numeric, right: Numeric) -> Option<Ordering> {
    left.load().compare(&right.load())
}

#[inline]
pub fn compare<'h>(
    check: fn(Value<'h>) -> Checked<'h, Numeric<'h>>,
    holds: fn(Ordering) -> bool,
    first: Numeric<'h>,
    rest: &[Value<'h>],
) -> Checked<'h, bool> {
    chain(check, |left, right| order(left, right).is_some_and(holds), first, rest)
}

/// `max` or `min`. A NaN wins.
pub fn extreme<'h>(
    m: &mut Machine<'h>,
    wins: Ordering,
    first: Numeric<'h>,
    rest: &[Value<'h>],
) -> Outcome<'h> {
    let (mut best, mut exact) = (first, first.is_exact());
    for &value in rest {
        let other = real(value)?;
        if let (Some(x), Some(y)) = (value.as_fixnum(), best.value().as_fixnum()) {
            best = if x.cmp(&y) == wins { other } else { best };
            continue;
        }
        exact &= other.is_exact();
        if order(other, best) == Some(wins) || has_part(f64::is_nan, other) {
            best = other;
        }
    }
    if exact {
        Ok(best.value())
    } else {
        inexact(m, best)
    }
}

pub fn exact<'h>(m: &mut Machine<'h>, number: Numeric<'h>) -> Outcome<'h> {
    match number.as_float() {
        Some(float) if float.abs() < 1e18 && float as i64 as f64 == float => Ok(Value::fixnum(float as i64)),
        _ => Ok(m.number(&expect(number.load().to_exact(), "a finite number", number.value())?)?),
    }
}

pub fn inexact<'h>(m: &mut Machine<'h>, number: Numeric<'h>) -> Outcome<'h> {
    match number.as_float() {
        Some(float) => Ok(m.float(float)),
        None => Ok(m.number(&number.load().to_inexact())?),
    }
}

pub fn to_string(number: Numeric, radix: Option<u32>) -> String {
    number.load().to_text(radix.unwrap_or(10))
}

pub fn from_string(text: Text, radix: Option<u32>) -> Option<Number> {
    Number::parse(&owned(text), radix.unwrap_or(10))
}
