//! Integers of any size.

use std::cmp::Ordering;
use std::convert::TryFrom;
use std::ops::{Add, Mul, Neg, Shl, Shr, Sub};
use std::slice;

use super::{divide, limbs, multiply, Fault, MAXIMUM_BITS};

/// A sign and a magnitude. Zero is not negative.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Integer {
    negative: bool,
    magnitude: Magnitude,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Magnitude {
    Short(u64),
    /// Two limbs or more.
    Long(Vec<u64>),
}

use self::Magnitude::{Long, Short};

impl Integer {
    /// From 64-bit limbs, lowest first.
    #[inline]
    pub fn from_limbs(negative: bool, limbs: Vec<u64>) -> Integer {
        let limbs = limbs::trim(limbs);
        match limbs.len() {
            0 | 1 => Integer::short(negative, limbs::bits_at(&limbs, 0)),
            _ => Integer { negative, magnitude: Long(limbs) },
        }
    }

    #[inline]
    fn short(negative: bool, magnitude: u64) -> Integer {
        Integer { negative: negative && magnitude != 0, magnitude: Short(magnitude) }
    }

    #[inline]
    pub fn wide(negative: bool, magnitude: u128) -> Integer {
        match (magnitude as u64, (magnitude >> 64) as u64) {
            (low, 0) => Integer::short(negative, low),
            (low, high) => Integer { negative, magnitude: Long(vec![low, high]) },
        }
    }

    /// Of two magnitudes, unless it would be too large.
    #[inline]
    pub fn product(negative: bool, left: &[u64], right: &[u64]) -> Option<Integer> {
        if let (&[left], &[right]) = (left, right) {
            return Some(Integer::wide(negative, u128::from(left) * u128::from(right)));
        }
        let fits = limbs::bit_length(left) + limbs::bit_length(right) <= MAXIMUM_BITS;
        fits.then(|| Integer::from_limbs(negative, multiply::multiply(left, right)))
    }

    #[inline]
    pub fn limbs(&self) -> &[u64] {
        match self.magnitude {
            Short(0) => &[],
            Short(ref limb) => slice::from_ref(limb),
            Long(ref limbs) => limbs,
        }
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        let Short(magnitude) = self.magnitude else { return None };
        i64::try_from(if self.negative { -i128::from(magnitude) } else { magnitude.into() }).ok()
    }

    /// The nearest float.
    pub fn to_float(&self) -> f64 {
        self.scaled(0, false)
    }

    /// The nearest float to `self × 2^exponent`. If `more`, the magnitude is a little more than
    /// that, and has at least 55 bits.
    pub(super) fn scaled(&self, exponent: i64, more: bool) -> f64 {
        let dropped = (self.bit_length() as i64 - 53).max(-1074 - exponent).max(0) as u64;
        let mut kept = limbs::bits_at(self.limbs(), dropped);
        if dropped > 0 && limbs::bits_at(self.limbs(), dropped - 1) & 1 == 1 {
            kept += u64::from(more || kept & 1 == 1 || self.trailing_zeros() < dropped - 1);
        }
        // In two steps, since the power of two may itself be out of range.
        let exponent = (exponent + dropped as i64).min(2000);
        let power = |exponent: i64| f64::from_bits(((exponent + 1023) as u64) << 52);
        let magnitude = kept as f64 * power(exponent / 2) * power(exponent - exponent / 2);
        if self.negative {
            -magnitude
        } else {
            magnitude
        }
    }

    pub fn is_zero(&self) -> bool {
        matches!(self.magnitude, Short(0))
    }

    pub fn is_one(&self) -> bool {
        !self.negative && matches!(self.magnitude, Short(1))
    }

    pub fn is_negative(&self) -> bool {
        self.negative
    }

    pub fn is_odd(&self) -> bool {
        limbs::bits_at(self.limbs(), 0) & 1 == 1
    }

    /// Of the magnitude.
    #[inline]
    pub fn bit_length(&self) -> u64 {
        limbs::bit_length(self.limbs())
    }

    pub(super) fn trailing_zeros(&self) -> u64 {
        limbs::trailing_zeros(self.limbs())
    }

    pub fn abs(self) -> Integer {
        Integer { negative: false, magnitude: self.magnitude }
    }

    fn add_with_sign(&self, negative: bool, other: &Integer) -> Integer {
        let same_sign = self.negative == negative;
        if let (&Short(left), &Short(right)) = (&self.magnitude, &other.magnitude) {
            return match same_sign {
                true => Integer::wide(negative, u128::from(left) + u128::from(right)),
                false => Integer::short(self.negative != (left < right), left.abs_diff(right)),
            };
        }
        let (left, right) = (self.limbs(), other.limbs());
        if same_sign {
            Integer::from_limbs(negative, limbs::add(left, right))
        } else if limbs::compare(left, right) == Ordering::Less {
            Integer::from_limbs(negative, limbs::subtract(right, left))
        } else {
            Integer::from_limbs(self.negative, limbs::subtract(left, right))
        }
    }

    /// The quotient toward zero, and the remainder. The divisor is not zero.
    pub fn truncate_divide(&self, divisor: &Integer) -> (Integer, Integer) {
        let negative = self.negative != divisor.negative;
        if let (&Short(left), &Short(right)) = (&self.magnitude, &divisor.magnitude) {
            return (Integer::short(negative, left / right), Integer::short(self.negative, left % right));
        }
        let (quotient, remainder) = divide::divide(self.limbs(), divisor.limbs());
        (Integer::from_limbs(negative, quotient), Integer::from_limbs(self.negative, remainder))
    }

    /// The quotient rounded down, and the remainder. The divisor is not zero.
    pub fn floor_divide(&self, divisor: &Integer) -> (Integer, Integer) {
        let (quotient, remainder) = self.truncate_divide(divisor);
        if remainder.is_zero() || self.negative == divisor.negative {
            return (quotient, remainder);
        }
        (&quotient - &1.into(), &remainder + divisor)
    }

    /// The quotient by one of its divisors.
    pub(super) fn without(&self, factor: &Integer) -> Integer {
        if factor.is_one() {
            self.clone()
        } else {
            self.truncate_divide(factor).0
        }
    }

    pub fn gcd(&self, other: &Integer) -> Integer {
        match (&self.magnitude, &other.magnitude) {
            (&Short(1), _) | (_, &Short(1)) => 1.into(),
            (&Short(left), &Short(right)) => Integer::short(false, divide::gcd_of_limbs(left, right)),
            _ => Integer::from_limbs(false, divide::gcd(self.limbs(), other.limbs())),
        }
    }

    pub fn lcm(&self, other: &Integer) -> Integer {
        if self.is_zero() {
            self.clone()
        } else {
            (&self.without(&self.gcd(other)) * other).abs()
        }
    }

    /// The floor of the square root of the magnitude.
    pub fn square_root(&self) -> Integer {
        match self.magnitude {
            Short(limb) => Integer::short(false, limb.isqrt()),
            Long(ref limbs) => Integer::from_limbs(false, divide::square_root(limbs)),
        }
    }

    /// The binary logarithm of the magnitude, which may be beyond a float.
    pub(super) fn log2(&self) -> f64 {
        let excess = self.bit_length().saturating_sub(64);
        (limbs::bits_at(self.limbs(), excess) as f64).log2() + excess as f64
    }

    pub fn power(&self, exponent: u64) -> Result<Integer, Fault> {
        if self.log2() * exponent as f64 > MAXIMUM_BITS as f64 {
            return Err(Fault::TooLarge);
        }
        let twos = self.trailing_zeros();
        let odd = self >> twos;
        let mut result = Integer::from(1);
        for bit in (0..64 - exponent.leading_zeros()).rev() {
            result = &result * &result;
            if exponent >> bit & 1 == 1 {
                result = &result * &odd;
            }
        }
        Ok(&result << (twos * exponent))
    }

    /// Combines the bits of both, in two's complement.
    pub fn bitwise(&self, other: &Integer, combine: fn(u64, u64) -> u64) -> Integer {
        let length = self.limbs().len().max(other.limbs().len()) + 1;
        let complement = |negative: bool, mut limbs: Vec<u64>| {
            limbs.resize(length, 0);
            if negative {
                limbs.iter_mut().for_each(|limb| *limb = !*limb);
                limbs::add_into(&mut limbs, &[1]);
            }
            limbs
        };
        let mut result = complement(self.negative, self.limbs().to_vec());
        for (limb, other) in result.iter_mut().zip(complement(other.negative, other.limbs().to_vec())) {
            *limb = combine(*limb, other);
        }
        let negative = result[length - 1] != 0;
        Integer::from_limbs(negative, complement(negative, result))
    }
}

impl From<i64> for Integer {
    #[inline]
    fn from(small: i64) -> Integer {
        Integer::short(small < 0, small.unsigned_abs())
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Integer) -> Ordering {
        let (left, right) = if self.negative { (other, self) } else { (self, other) };
        other.negative.cmp(&self.negative).then_with(|| limbs::compare(left.limbs(), right.limbs()))
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Integer) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for Integer {
    type Output = Integer;

    fn neg(self) -> Integer {
        Integer { negative: !self.negative && !self.is_zero(), magnitude: self.magnitude }
    }
}

impl Add for &Integer {
    type Output = Integer;

    fn add(self, other: &Integer) -> Integer {
        self.add_with_sign(other.negative, other)
    }
}

impl Sub for &Integer {
    type Output = Integer;

    fn sub(self, other: &Integer) -> Integer {
        self.add_with_sign(!other.negative, other)
    }
}

impl Mul for &Integer {
    type Output = Integer;

    fn mul(self, other: &Integer) -> Integer {
        let negative = self.negative != other.negative;
        match (&self.magnitude, &other.magnitude) {
            (&Short(left), &Short(right)) => Integer::wide(negative, u128::from(left) * u128::from(right)),
            _ => Integer::from_limbs(negative, multiply::multiply(self.limbs(), other.limbs())),
        }
    }
}

impl Shl<u64> for &Integer {
    type Output = Integer;

    fn shl(self, bits: u64) -> Integer {
        match self.magnitude {
            Short(limb) if bits <= 64 => Integer::wide(self.negative, u128::from(limb) << bits),
            _ => Integer::from_limbs(self.negative, limbs::shift_left(self.limbs(), bits)),
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Integer {
    type Output = Integer;

    fn shr(self, bits: u64) -> Integer {
        let truncated = match self.magnitude {
            Short(_) => Integer::short(self.negative, limbs::bits_at(self.limbs(), bits.min(64))),
            Long(ref limbs) => Integer::from_limbs(self.negative, limbs::shift_right(limbs, bits)),
        };
        if self.negative && self.trailing_zeros() < bits {
            &truncated - &1.into()
        } else {
            truncated
        }
    }
}
