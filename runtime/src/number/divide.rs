//! Quotients, common divisors and square roots of limbs.

use std::cmp::Ordering;
use std::mem;

use super::limbs::{
    add, add_into, bit_length, bits_at, compare, shift_left, shift_right, subtract, subtract_from, trim,
};
use super::multiply::multiply;

/// The length of both divisor and quotient from which division by halves pays.
const RECURSIVE: usize = 96;

/// Divides in place, and returns the remainder.
pub fn divide_by_limb(limbs: &mut [u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    for limb in limbs.iter_mut().rev() {
        let low = *limb;
        *limb = ((u128::from(remainder) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
        remainder = low.wrapping_sub(limb.wrapping_mul(divisor));
    }
    remainder
}

/// The quotient and the remainder. The divisor is not zero.
pub fn divide(dividend: &[u64], divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if dividend.len() < divisor.len() {
        return (Vec::new(), dividend.to_vec());
    }
    if let [divisor] = *divisor {
        let mut quotient = dividend.to_vec();
        let remainder = divide_by_limb(&mut quotient, divisor);
        return (trim(quotient), trim(vec![remainder]));
    }
    let shift = divisor[divisor.len() - 1].leading_zeros().into();
    let mut remainder = shift_left(dividend, shift);
    remainder.resize(dividend.len() + 1, 0);
    let mut quotient = vec![0; remainder.len() - divisor.len()];
    reduce(&mut quotient, &mut remainder, &shift_left(divisor, shift));
    (trim(quotient), shift_right(&trim(remainder), shift))
}

/// Leaves the remainder in `rest`, which is as long as the quotient and the divisor together. The
/// divisor's top bit is set, and the quotient fits. Burnikel and Ziegler, *Fast recursive division*.
fn reduce(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    let (count, length) = (quotient.len(), divisor.len());
    if count.min(length) < RECURSIVE {
        return long_division(quotient, rest, divisor);
    }
    if count >= length {
        let (low, high) = quotient.split_at_mut(count / 2);
        reduce(high, &mut rest[low.len()..], divisor);
        return reduce(low, &mut rest[..length + count / 2], divisor);
    }
    // The top of the divisor gives a quotient that is at most 2 too large.
    let (ignored, top) = divisor.split_at(length - count);
    if rest[length..] == *top {
        quotient.fill(u64::MAX);
        rest[length..].fill(0);
        add_into(&mut rest[ignored.len()..], top);
    } else {
        reduce(quotient, &mut rest[ignored.len()..], top);
    }
    let mut negative = subtract_from(rest, &multiply(quotient, ignored));
    while negative {
        subtract_from(quotient, &[1]);
        negative = !add_into(rest, divisor);
    }
}

/// Knuth's algorithm D, on the terms of `reduce`.
fn long_division(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    let length = divisor.len();
    let (first, second) = (u128::from(divisor[length - 1]), u128::from(divisor[length - 2]));
    for (place, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[place..=place + length];
        let top = u128::from(window[length]) << 64 | u128::from(window[length - 1]);
        let mut guess = (top / first).min(u64::MAX.into());
        let mut spare = top - guess * first;
        while spare >> 64 == 0 && guess * second > (spare << 64 | u128::from(window[length - 2])) {
            guess -= 1;
            spare += first;
        }
        *digit = guess as u64;
        let mut carry = 0;
        for (limb, &factor) in window.iter_mut().zip(divisor) {
            let (low, high) = factor.carrying_mul(*digit, carry);
            let (difference, borrow) = limb.overflowing_sub(low);
            (*limb, carry) = (difference, high + u64::from(borrow));
        }
        if subtract_from(&mut window[length..], &[carry]) {
            *digit -= 1;
            add_into(window, divisor);
        }
    }
}

/// Stein's binary method.
pub fn gcd_of_limbs(left: u64, right: u64) -> u64 {
    if left == 0 || right == 0 {
        return left | right;
    }
    let (mut odd, mut other) = (left >> left.trailing_zeros(), right);
    while other != 0 {
        other >>= other.trailing_zeros();
        (odd, other) = (odd.min(other), odd.abs_diff(other));
    }
    odd << (left | right).trailing_zeros()
}

/// Lehmer's method: Euclid's steps are found on the top bits, and applied to the rest together.
pub fn gcd(left: &[u64], right: &[u64]) -> Vec<u64> {
    let (mut larger, mut smaller) = (left.to_vec(), right.to_vec());
    if compare(&larger, &smaller) == Ordering::Less {
        mem::swap(&mut larger, &mut smaller);
    }
    while smaller.len() > 1 {
        let cut = bit_length(&larger) - 62;
        let (mut x, mut y) = (bits_at(&larger, cut) as i64, bits_at(&smaller, cut) as i64);
        let (mut a, mut b, mut c, mut d) = (1, 0, 0, 1);
        while y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d) {
            let quotient = (x + a) / (y + c);
            (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
            (x, y) = (y, x - quotient * y);
        }
        if b == 0 {
            let remainder = divide(&larger, &smaller).1;
            larger = mem::replace(&mut smaller, remainder);
            continue;
        }
        smaller.resize(larger.len(), 0);
        let (mut upper, mut lower) = (0i128, 0i128);
        for (first, second) in larger.iter_mut().zip(&mut smaller) {
            upper = (upper >> 64) + a as i128 * *first as i128 + b as i128 * *second as i128;
            lower = (lower >> 64) + c as i128 * *first as i128 + d as i128 * *second as i128;
            (*first, *second) = (upper as u64, lower as u64);
        }
        (larger, smaller) = (trim(larger), trim(smaller));
    }
    match smaller.first() {
        Some(&limb) => vec![gcd_of_limbs(limb, divide_by_limb(&mut larger, limb))],
        None => larger,
    }
}

/// The floor of the square root: one step of Newton's method from the root of the top half.
pub fn square_root(limbs: &[u64]) -> Vec<u64> {
    if limbs.len() <= 2 {
        let wide = u128::from(bits_at(limbs, 64)) << 64 | u128::from(bits_at(limbs, 0));
        return trim(vec![wide.isqrt() as u64]);
    }
    let quarter = (bit_length(limbs) - 1) / 4 - 1;
    let top = square_root(&shift_right(limbs, 2 * quarter));
    let quotient = divide(&shift_right(limbs, quarter + 1), &top).0;
    let root = add(&shift_left(&top, quarter - 1), &quotient);
    if compare(&multiply(&root, &root), limbs) == Ordering::Greater {
        subtract(&root, &[1])
    } else {
        root
    }
}
