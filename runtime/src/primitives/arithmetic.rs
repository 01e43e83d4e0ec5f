//! Operations on numbers. Fixnums, floats and complex floats go without the general [`Number`].

use std::convert::TryFrom;

use super::super::data::Numeric;
use super::super::heap::{Machine, Value};
use super::super::machine::{ErrorKind, Failure, Outcome};
use super::super::number::{Complex, Fault, Integer, MAXIMUM_BITS};
pub use super::super::number::{Number, Rounding};
use super::arguments::{number, real, Checked};

#[cold]
pub fn failure<'h>(fault: Fault, operands: &[Numeric<'h>]) -> Failure<'h> {
    let (kind, message) = match fault {
        Fault::DivisionByZero => (ErrorKind::DivideByZero, "division by zero:".into()),
        Fault::TooLarge => {
            (ErrorKind::Other, format!("out of memory: the result would have over {} bits:", MAXIMUM_BITS))
        }
        Fault::Undefined => (ErrorKind::Type, "undefined for".into()),
    };
    Failure::of_kind(kind, message, operands.iter().map(|operand| operand.value()).collect())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
}

pub use self::Operator::{Minus, Over, Plus, Times};

macro_rules! operate {
    ($operator:expr, $left:expr, $right:expr) => {
        match $operator {
            Plus => $left + $right,
            Minus => $left - $right,
            Times => $left * $right,
            Over => $left / $right,
        }
    };
}

#[inline(always)]
fn combine<'h>(
    m: &mut Machine<'h>,
    operator: Operator,
    left: Numeric<'h>,
    right: Numeric<'h>,
) -> Outcome<'h> {
    if let (Some(left), Some(right)) = (left.value().as_fixnum(), right.value().as_fixnum()) {
        let result = match operator {
            Plus => Some(left + right),
            Minus => Some(left - right),
            Times => left.checked_mul(right),
            Over => (left.checked_rem(right) == Some(0)).then(|| left / right),
        };
        if let Some(fixnum) = result.and_then(Value::checked_fixnum) {
            return Ok(fixnum);
        }
    } else if let (Some(ours), Some(theirs)) = (left.as_float(), right.as_float()) {
        if operator != Over || right.value() != Value::fixnum(0) {
            return Ok(m.float(operate!(operator, ours, theirs)));
        }
    } else if let (Some(left), Some(right)) = (left.value().as_complex(), right.value().as_complex()) {
        return Ok(m.complex(operate!(operator, left, right))?);
    }
    combine_generally(m, operator, left, right)
}

#[inline(never)]
fn combine_generally<'h>(
    m: &mut Machine<'h>,
    operator: Operator,
    left: Numeric<'h>,
    right: Numeric<'h>,
) -> Outcome<'h> {
    if let (Times, Some(ours), Some(theirs)) = (operator, left.value().as_signed(), right.value().as_signed())
    {
        if let Some(product) =
            Integer::product(ours.negative != theirs.negative, ours.limbs(), theirs.limbs())
        {
            return Ok(m.integer(&product)?);
        }
    }
    let (ours, theirs) = (left.load(), right.load());
    let result = match operator {
        Plus => Ok(ours.plus(&theirs)),
        Minus => Ok(ours.minus(&theirs)),
        Times => ours.times(&theirs),
        Over => ours.over(&theirs),
    };
    Ok(m.number(&result.map_err(|fault| failure(fault, &[left, right]))?)?)
}

#[inline(always)]
fn fold<'h>(m: &mut Machine<'h>, operator: Operator, first: Numeric<'h>, rest: &[Value<'h>]) -> Outcome<'h> {
    let mut result = first.value();
    for &operand in rest {
        result = combine(m, operator, number(result)?, number(operand)?)?;
    }
    Ok(result)
}

/// `+` or `*`.
#[inline(always)]
pub fn total<'h>(m: &mut Machine<'h>, operator: Operator, operands: &[Value<'h>]) -> Outcome<'h> {
    match operands.split_first() {
        Some((&first, rest)) => fold(m, operator, number(first)?, rest),
        None => Ok(Value::fixnum((operator == Times).into())),
    }
}

pub fn subtract<'h>(m: &mut Machine<'h>, first: Numeric<'h>, rest: &[Value<'h>]) -> Outcome<'h> {
    match rest {
        [] => combine(m, Times, number(Value::fixnum(-1))?, first),
        _ => fold(m, Minus, first, rest),
    }
}

pub fn divide<'h>(m: &mut Machine<'h>, first: Numeric<'h>, rest: &[Value<'h>]) -> Outcome<'h> {
    match rest {
        [] => combine_generally(m, Over, number(Value::fixnum(1))?, first),
        _ => fold(m, Over, first, rest),
    }
}

pub fn square<'h>(m: &mut Machine<'h>, operand: Numeric<'h>) -> Outcome<'h> {
    combine(m, Times, operand, operand)
}

pub fn abs<'h>(m: &mut Machine<'h>, operand: Numeric<'h>) -> Outcome<'h> {
    match operand.value().as_fixnum().and_then(|fixnum| Value::checked_fixnum(fixnum.abs())) {
        Some(fixnum) => Ok(fixnum),
        None => function(m, |float| Some(float.abs()), Number::magnitude, operand),
    }
}

/// A function of one number, with a short cut for the floats that give a float.
#[inline]
fn function<'h>(
    m: &mut Machine<'h>,
    of_float: fn(f64) -> Option<f64>,
    general: fn(&Number) -> Number,
    operand: Numeric<'h>,
) -> Outcome<'h> {
    match operand.value().as_float().and_then(of_float) {
        Some(float) => Ok(m.float(float)),
        None => Ok(m.number(&general(&operand.load()))?),
    }
}

pub fn sqrt<'h>(m: &mut Machine<'h>, operand: Numeric<'h>) -> Outcome<'h> {
    function(m, |float| (float >= 0.0).then(|| float.sqrt()), Number::sqrt, operand)
}

#[inline]
pub fn unary(general: fn(&Number) -> Number, operand: Numeric) -> Number {
    general(&operand.load())
}

pub fn binary(general: fn(&Number, &Number) -> Number, left: Numeric, right: Numeric) -> Number {
    general(&left.load(), &right.load())
}

type Partial = fn(&Number, &Number) -> Result<Number, Fault>;

pub fn partial<'h>(general: Partial, left: Numeric<'h>, right: Numeric<'h>) -> Checked<'h, Number> {
    general(&left.load(), &right.load()).map_err(|fault| failure(fault, &[left, right]))
}

pub fn expt<'h>(m: &mut Machine<'h>, base: Numeric<'h>, exponent: Numeric<'h>) -> Outcome<'h> {
    let small = || base.value().as_fixnum()?.checked_pow(u32::try_from(exponent.value().as_fixnum()?).ok()?);
    match small().and_then(Value::checked_fixnum) {
        Some(fixnum) => Ok(fixnum),
        None => Ok(m.number(&partial(Number::expt, base, exponent)?)?),
    }
}

pub fn log<'h>(operand: Numeric<'h>, base: Option<Numeric<'h>>) -> Checked<'h, Number> {
    base.map_or_else(|| Ok(operand.load().log()), |base| partial(Number::log_in, operand, base))
}

pub fn atan<'h>(up: Numeric<'h>, across: Option<Numeric<'h>>) -> Checked<'h, Number> {
    across.map_or_else(|| Ok(up.load().atan()), |across| partial(Number::atan2, real(up.value())?, across))
}

pub fn round<'h>(m: &mut Machine<'h>, rounding: Rounding, operand: Numeric<'h>) -> Outcome<'h> {
    match operand.value().as_float() {
        Some(float) => Ok(m.float(rounding.apply(float))),
        None if operand.value().as_fixnum().is_some() => Ok(operand.value()),
        None => Ok(m.number(&operand.load().round(rounding))?),
    }
}

pub fn rectangular<'h>(m: &mut Machine<'h>, real: Numeric<'h>, imaginary: Numeric<'h>) -> Outcome<'h> {
    Ok(match (real.value().as_float(), imaginary.value().as_float()) {
        (Some(real), Some(imaginary)) => m.complex(Complex::new(real, imaginary))?,
        _ => m.number(&binary(Number::rectangular, real, imaginary))?,
    })
}

pub fn real_part(operand: Numeric<'_>) -> Value<'_> {
    operand.parts().0
}

pub fn imaginary_part(operand: Numeric<'_>) -> Value<'_> {
    operand.parts().1
}
