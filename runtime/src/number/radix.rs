//! Limbs to digits and back. Long numbers are cut in halves, so both cost a few multiplications.

use super::divide::{divide, divide_by_limb};
use super::limbs::{add, trim};
use super::multiply::multiply;

/// Up to so many limbs, a number is converted one limb at a time.
const SHORT: usize = 32;

pub struct Radix {
    radix: u64,
    /// How many digits always fit a limb.
    width: usize,
    /// Element `level` is the radix to the power `width << level`.
    powers: Vec<Vec<u64>>,
}

impl Radix {
    pub fn new(radix: u32) -> Radix {
        let radix = u64::from(radix);
        let width = u64::MAX.ilog(radix);
        Radix { radix, width: width as usize, powers: vec![vec![radix.pow(width)]] }
    }

    fn power(&mut self, level: usize) -> &[u64] {
        while self.powers.len() <= level {
            let last = &self.powers[self.powers.len() - 1];
            self.powers.push(multiply(last, last));
        }
        &self.powers[level]
    }

    /// From the values of its digits, highest first.
    pub fn read(&mut self, digits: &[u8]) -> Vec<u64> {
        let count = digits.len().div_ceil(self.width);
        if count > SHORT {
            let level = (count - 1).ilog2() as usize;
            let (high, low) = digits.split_at(digits.len() - (self.width << level));
            let (high, low) = (self.read(high), self.read(low));
            return add(&multiply(&high, self.power(level)), &low);
        }
        let mut limbs: Vec<u64> = Vec::with_capacity(count);
        for chunk in digits.rchunks(self.width).rev() {
            let mut carry = chunk.iter().fold(0, |sum, &digit| sum * self.radix + u64::from(digit));
            for limb in &mut limbs {
                (*limb, carry) = limb.carrying_mul(self.powers[0][0], carry);
            }
            limbs.push(carry);
        }
        trim(limbs)
    }

    /// Appends the values of its digits, lowest first, and perhaps some high zeros.
    pub fn write(&mut self, mut limbs: Vec<u64>, digits: &mut Vec<u8>) {
        if limbs.len() > SHORT {
            let level = (limbs.len() - 1).ilog2() as usize;
            let (high, low) = divide(&limbs, self.power(level));
            let end = digits.len() + (self.width << level);
            self.write(low, digits);
            digits.resize(end, 0);
            return self.write(high, digits);
        }
        while !limbs.is_empty() {
            let mut chunk = divide_by_limb(&mut limbs, self.powers[0][0]);
            limbs = trim(limbs);
            for _ in 0..self.width {
                // A constant divisor is a multiplication.
                let rest = if self.radix == 10 { chunk / 10 } else { chunk / self.radix };
                digits.push((chunk - rest * self.radix) as u8);
                chunk = rest;
            }
        }
    }
}
