//! Exact fractions.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Fault, Integer, Rounding};

/// In lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ratio {
    numerator: Integer,
    denominator: Integer,
}

impl Ratio {
    pub fn new(numerator: &Integer, denominator: &Integer) -> Result<Ratio, Fault> {
        if denominator.is_zero() {
            return Err(Fault::DivisionByZero);
        }
        let common = numerator.gcd(denominator);
        Ok(Ratio::coprime(numerator.without(&common), denominator.without(&common)))
    }

    /// Of two integers with no common factor. The denominator is not zero.
    pub fn coprime(numerator: Integer, denominator: Integer) -> Ratio {
        let numerator = if denominator.is_negative() { -numerator } else { numerator };
        Ratio { numerator, denominator: denominator.abs() }
    }

    pub fn from_float(float: f64) -> Option<Ratio> {
        if float == 0.0 || !float.is_finite() {
            return float.is_finite().then(|| Integer::from(0).into());
        }
        let (mantissa, exponent) = decompose(float);
        let odd = Integer::wide(float < 0.0, (mantissa >> mantissa.trailing_zeros()).into());
        let exponent = exponent + i64::from(mantissa.trailing_zeros());
        Some(Ratio {
            numerator: &odd << exponent.max(0) as u64,
            denominator: &Integer::from(1) << (-exponent).max(0) as u64,
        })
    }

    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    pub fn into_parts(self) -> (Integer, Integer) {
        (self.numerator, self.denominator)
    }

    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    pub(super) fn bit_length(&self) -> u64 {
        self.numerator.bit_length().max(self.denominator.bit_length())
    }

    /// The nearest float.
    pub fn to_float(&self) -> f64 {
        if self.bit_length() <= 53 {
            return self.numerator.to_float() / self.denominator.to_float();
        }
        let (quotient, exponent, more) = self.leading_bits(60);
        quotient.scaled(exponent, more)
    }

    /// An integer of at least so many bits and an even exponent of two, whose product is this ratio
    /// cut toward zero; and whether anything was cut.
    fn leading_bits(&self, bits: i64) -> (Integer, i64, bool) {
        let exponent =
            (self.numerator.bit_length() as i64 - self.denominator.bit_length() as i64 - bits) & !1;
        let dividend = &self.numerator << (-exponent).max(0) as u64;
        let (quotient, remainder) = dividend.truncate_divide(&(&self.denominator << exponent.max(0) as u64));
        (quotient, exponent, !remainder.is_zero())
    }

    /// The square root of the magnitude: exact if it can be, or else the nearest float.
    pub(super) fn square_root(&self) -> Result<Ratio, f64> {
        let exact = |integer: &Integer| {
            Some(integer.square_root()).filter(|root| (root * root).limbs() == integer.limbs())
        };
        if let (Some(numerator), Some(denominator)) = (exact(&self.numerator), exact(&self.denominator)) {
            return Ok(Ratio { numerator, denominator });
        }
        if self.is_integer() && self.bit_length() <= 53 {
            return Err(self.to_float().abs().sqrt());
        }
        let (square, exponent, _) = self.leading_bits(120);
        Err(square.square_root().scaled(exponent / 2, true))
    }

    pub fn reciprocal(&self) -> Result<Ratio, Fault> {
        if self.numerator.is_zero() {
            return Err(Fault::DivisionByZero);
        }
        Ok(Ratio::coprime(self.denominator.clone(), self.numerator.clone()))
    }

    pub fn power(&self, exponent: u64) -> Result<Ratio, Fault> {
        Ok(Ratio {
            numerator: self.numerator.power(exponent)?,
            denominator: self.denominator.power(exponent)?,
        })
    }

    pub fn round(&self, rounding: Rounding) -> Integer {
        let (floor, remainder) = self.numerator.floor_divide(&self.denominator);
        let up = match rounding {
            _ if remainder.is_zero() => false,
            Rounding::Floor => false,
            Rounding::Ceiling => true,
            Rounding::Truncate => floor.is_negative(),
            Rounding::Nearest => match (&remainder << 1).cmp(&self.denominator) {
                Ordering::Equal => floor.is_odd(),
                other => other == Ordering::Greater,
            },
        };
        if up {
            &floor + &1.into()
        } else {
            floor
        }
    }

    /// The fraction of the least denominator from `low` to `high`, by their continued fractions.
    pub(super) fn simplest(low: Ratio, high: Ratio) -> Ratio {
        if high.numerator.is_negative() {
            return -Ratio::simplest(-high, -low);
        }
        if low.numerator.is_negative() {
            return Integer::from(0).into();
        }
        let (mut low, mut high) = (low.into_parts(), high.into_parts());
        let mut before = (Integer::from(0), Integer::from(1));
        let mut latest = (Integer::from(1), Integer::from(0));
        loop {
            let (whole, low_rest) = low.0.floor_divide(&low.1);
            let (high_whole, high_rest) = high.0.floor_divide(&high.1);
            let last = low_rest.is_zero() || whole < high_whole;
            let term = if last && !low_rest.is_zero() { &whole + &1.into() } else { whole };
            let next = (&(&term * &latest.0) + &before.0, &(&term * &latest.1) + &before.1);
            if last {
                return Ratio::coprime(next.0, next.1);
            }
            (before, latest) = (latest, next);
            (low, high) = ((high.1, high_rest), (low.1, low_rest));
        }
    }
}

/// The magnitude of a finite float, as `mantissa × 2^exponent`.
pub fn decompose(float: f64) -> (u64, i64) {
    let fraction = float.to_bits() & ((1 << 52) - 1);
    match (float.to_bits() >> 52 & 0x7FF) as i64 {
        0 => (fraction, -1074),
        biased => (fraction | 1 << 52, biased - 1075),
    }
}

impl From<Integer> for Ratio {
    fn from(numerator: Integer) -> Ratio {
        Ratio { numerator, denominator: 1.into() }
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Ratio) -> Option<Ordering> {
        Some((&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator)))
    }
}

impl Neg for Ratio {
    type Output = Ratio;

    fn neg(self) -> Ratio {
        Ratio { numerator: -self.numerator, denominator: self.denominator }
    }
}

/// Sums and products cancel before they multiply, as in Knuth, *Seminumerical algorithms*, 4.5.1.
impl Add for &Ratio {
    type Output = Ratio;

    fn add(self, other: &Ratio) -> Ratio {
        let shared = self.denominator.gcd(&other.denominator);
        let own = self.denominator.without(&shared);
        let sum = &(&self.numerator * &other.denominator.without(&shared)) + &(&other.numerator * &own);
        let common = sum.gcd(&shared);
        Ratio { numerator: sum.without(&common), denominator: &own * &other.denominator.without(&common) }
    }
}

impl Sub for &Ratio {
    type Output = Ratio;

    fn sub(self, other: &Ratio) -> Ratio {
        self + &-other.clone()
    }
}

impl Mul for &Ratio {
    type Output = Ratio;

    fn mul(self, other: &Ratio) -> Ratio {
        let (down, up) = (self.numerator.gcd(&other.denominator), other.numerator.gcd(&self.denominator));
        Ratio {
            numerator: &self.numerator.without(&down) * &other.numerator.without(&up),
            denominator: &self.denominator.without(&up) * &other.denominator.without(&down),
        }
    }
}
