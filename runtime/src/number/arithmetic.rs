//! The field operations, order and rounding. A result is inexact if an argument is.

use std::cmp::Ordering;

use super::{Complex, Fault, Integer, Number, Ratio, MAXIMUM_BITS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    Truncate,
    /// A tie goes to the even integer.
    Nearest,
}

impl Rounding {
    pub fn apply(self, float: f64) -> f64 {
        match self {
            Rounding::Floor => float.floor(),
            Rounding::Ceiling => float.ceil(),
            Rounding::Truncate => float.trunc(),
            Rounding::Nearest => float.round_ties_even(),
        }
    }
}

/// Two numbers, in the simplest form that holds both.
enum Common<'a> {
    Integers(&'a Integer, &'a Integer),
    Ratios(Ratio, Ratio),
    Floats(f64, f64),
    ExactComplexes(Box<[(Ratio, Ratio); 2]>),
    Complexes(Complex, Complex),
}

fn common<'a>(left: &'a Number, right: &'a Number) -> Common<'a> {
    if let (Number::Integer(left), Number::Integer(right)) = (left, right) {
        return Common::Integers(left, right);
    }
    let exact = left.is_exact() && right.is_exact();
    if left.is_real() && right.is_real() {
        match exact.then(|| left.to_ratio().zip(right.to_ratio())).flatten() {
            Some((left, right)) => Common::Ratios(left, right),
            None => Common::Floats(left.to_float(), right.to_float()),
        }
    } else {
        match exact.then(|| left.to_ratios().zip(right.to_ratios())).flatten() {
            Some((left, right)) => Common::ExactComplexes(Box::new([left, right])),
            None => Common::Complexes(left.to_complex(), right.to_complex()),
        }
    }
}

impl Number {
    /// Of the longest integer in it.
    pub fn bit_length(&self) -> u64 {
        match *self {
            Number::Integer(ref integer) => integer.bit_length(),
            Number::Ratio(ref ratio) => ratio.bit_length(),
            Number::ExactComplex(ref parts) => parts.0.bit_length().max(parts.1.bit_length()),
            Number::Float(_) | Number::Complex(_) => 0,
        }
    }

    pub fn negated(&self) -> Number {
        match self.clone() {
            Number::Integer(integer) => Number::Integer(-integer),
            Number::Ratio(ratio) => Number::Ratio(-ratio),
            Number::Float(float) => Number::Float(-float),
            Number::ExactComplex(parts) => (-parts.0.clone(), -parts.1).into(),
            Number::Complex(complex) => Number::Complex(-complex),
        }
    }

    pub fn plus(&self, other: &Number) -> Number {
        match common(self, other) {
            Common::Integers(left, right) => Number::Integer(left + right),
            Common::Ratios(left, right) => (&left + &right).into(),
            Common::Floats(left, right) => Number::Float(left + right),
            Common::ExactComplexes(both) => (&both[0].0 + &both[1].0, &both[0].1 + &both[1].1).into(),
            Common::Complexes(left, right) => Number::Complex(left + right),
        }
    }

    pub fn minus(&self, other: &Number) -> Number {
        match (self, other) {
            (Number::Integer(left), Number::Integer(right)) => Number::Integer(left - right),
            _ => self.plus(&other.negated()),
        }
    }

    pub fn times(&self, other: &Number) -> Result<Number, Fault> {
        if self.bit_length() + other.bit_length() > MAXIMUM_BITS {
            return Err(Fault::TooLarge);
        }
        Ok(match common(self, other) {
            Common::Integers(left, right) => Number::Integer(left * right),
            Common::Ratios(left, right) => (&left * &right).into(),
            Common::Floats(left, right) => Number::Float(left * right),
            Common::ExactComplexes(both) => {
                let [(a, b), (c, d)] = &*both;
                (&(a * c) - &(b * d), &(a * d) + &(b * c)).into()
            }
            Common::Complexes(left, right) if self.is_real() => Number::Complex(right.scale(left.real)),
            Common::Complexes(left, right) if other.is_real() => Number::Complex(left.scale(right.real)),
            Common::Complexes(left, right) => Number::Complex(left * right),
        })
    }

    pub fn over(&self, divisor: &Number) -> Result<Number, Fault> {
        if divisor.is_exact_zero() {
            return Err(Fault::DivisionByZero);
        }
        match common(self, divisor) {
            Common::Integers(left, right) => Ok(Ratio::new(left, right)?.into()),
            Common::Ratios(_, right) => self.times(&right.reciprocal()?.into()),
            Common::Floats(left, right) => Ok(Number::Float(left / right)),
            Common::ExactComplexes(both) => {
                let (real, imaginary) = &both[1];
                let scale = (&(real * real) + &(imaginary * imaginary)).reciprocal()?;
                self.times(&(real * &scale, -(imaginary * &scale)).into())
            }
            Common::Complexes(left, right) => Ok(Number::Complex(left / right)),
        }
    }

    /// Scheme's `=` and `<`. It is exact even between a float and an integer, so it is transitive.
    /// A NaN has no order, nor have complex numbers unless they are equal.
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        match (self, other) {
            (Number::Integer(left), Number::Integer(right)) => Some(left.cmp(right)),
            (Number::Float(left), Number::Float(right)) => left.partial_cmp(right),
            _ if !self.is_real() || !other.is_real() => {
                let same =
                    |part: fn(&Number) -> Number| part(self).compare(&part(other)) == Some(Ordering::Equal);
                (same(Number::real_part) && same(Number::imaginary_part)).then_some(Ordering::Equal)
            }
            _ => match (self.to_ratio(), other.to_ratio()) {
                (Some(left), Some(right)) => left.partial_cmp(&right),
                (None, _) => self.to_float().partial_cmp(&0.0),
                (_, None) => 0.0.partial_cmp(&other.to_float()),
            },
        }
    }

    pub fn sign(&self) -> Option<Ordering> {
        self.compare(&0.into())
    }

    /// Of a real.
    pub fn round(&self, rounding: Rounding) -> Number {
        match *self {
            Number::Ratio(ref ratio) => Number::Integer(ratio.round(rounding)),
            Number::Float(float) => Number::Float(rounding.apply(float)),
            _ => self.clone(),
        }
    }

    /// The simplest rational within the tolerance. Both are real.
    pub fn rationalize(&self, tolerance: &Number) -> Number {
        match (self.to_ratio(), tolerance.magnitude().to_ratio()) {
            (Some(centre), Some(radius)) => {
                let simplest = Number::from(Ratio::simplest(&centre - &radius, &centre + &radius));
                if self.is_exact() && tolerance.is_exact() {
                    simplest
                } else {
                    simplest.to_inexact()
                }
            }
            (None, Some(_)) => self.clone(),
            (Some(_), None) if !tolerance.to_float().is_nan() => Number::Float(0.0),
            _ => Number::Float(f64::NAN),
        }
    }
}
