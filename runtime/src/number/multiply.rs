//! Products of limbs: long multiplication, Karatsuba's method, then a number-theoretic transform.

use super::limbs::{add, add_into, subtract_from, trim, trimmed};

/// The length of the shorter factor from which each method pays.
const KARATSUBA: usize = 40;
const TRANSFORM: usize = 4096;

pub fn multiply(left: &[u64], right: &[u64]) -> Vec<u64> {
    let (left, right) = (trimmed(left), trimmed(right));
    let (long, short) = if left.len() < right.len() { (right, left) } else { (left, right) };
    let mut product = vec![0; long.len() + short.len()];
    if short.len() < KARATSUBA {
        for (place, &factor) in short.iter().enumerate() {
            let mut carry = 0;
            for (limb, &other) in product[place..].iter_mut().zip(long) {
                (*limb, carry) = other.carrying_mul_add(factor, *limb, carry);
            }
            product[place + long.len()] = carry;
        }
    } else if long.len() >= 2 * short.len() {
        for (index, piece) in long.chunks(short.len()).enumerate() {
            add_into(&mut product[index * short.len()..], &multiply(piece, short));
        }
    } else if short.len() < TRANSFORM {
        karatsuba(&mut product, long, short);
    } else {
        convolve(&mut product, long, short);
    }
    trim(product)
}

fn karatsuba(product: &mut [u64], long: &[u64], short: &[u64]) {
    let half = long.len() / 2;
    let (long_low, long_high) = long.split_at(half);
    let (short_low, short_high) = short.split_at(half);
    let low = multiply(long_low, short_low);
    let high = multiply(long_high, short_high);
    let mut middle = multiply(&add(long_low, long_high), &add(short_low, short_high));
    subtract_from(&mut middle, &low);
    subtract_from(&mut middle, &high);
    product[..low.len()].copy_from_slice(&low);
    product[2 * half..][..high.len()].copy_from_slice(&high);
    add_into(&mut product[half..], trimmed(&middle));
}

/// 2⁶⁴ − 2³² + 1. It has roots of unity up to order 2³², and 7 generates its units.
const PRIME: u64 = 0xFFFF_FFFF_0000_0001;

fn minus(left: u64, right: u64) -> u64 {
    let (difference, borrow) = left.overflowing_sub(right);
    difference.wrapping_add(PRIME & u64::from(borrow).wrapping_neg())
}

fn plus(left: u64, right: u64) -> u64 {
    minus(left, PRIME - right)
}

/// Modulo the prime, 2⁶⁴ is 2³² − 1 and 2⁹⁶ is −1.
fn times(left: u64, right: u64) -> u64 {
    let (low, high) = left.carrying_mul(right, 0);
    plus(minus(minus(low, PRIME), high >> 32), (high & 0xFFFF_FFFF) * 0xFFFF_FFFF)
}

fn power(base: u64, exponent: u64) -> u64 {
    (0..64).rev().fold(1, |result, bit| {
        let squared = times(result, result);
        if exponent >> bit & 1 == 1 {
            times(squared, base)
        } else {
            squared
        }
    })
}

/// Element `half + i` is the `i`th power of a root of order `2 * half`, for each power of two `half`.
fn roots(generator: u64, size: usize) -> Vec<u64> {
    let mut roots = vec![1; size];
    for half in (1..size.ilog2()).map(|level| 1 << level) {
        let root = power(generator, (PRIME - 1) / (2 * half as u64));
        for index in half + 1..2 * half {
            roots[index] = times(roots[index - 1], root);
        }
    }
    roots
}

/// Leaves its result in bit-reversed order, which is how `backward` takes it.
fn forward(digits: &mut [u64], roots: &[u64]) {
    let half = digits.len() / 2;
    let (low, high) = digits.split_at_mut(half);
    for ((low, high), &root) in low.iter_mut().zip(high.iter_mut()).zip(&roots[half..]) {
        (*low, *high) = (plus(*low, *high), times(minus(*low, *high), root));
    }
    if half > 1 {
        forward(low, roots);
        forward(high, roots);
    }
}

fn backward(digits: &mut [u64], roots: &[u64]) {
    let half = digits.len() / 2;
    let (low, high) = digits.split_at_mut(half);
    if half > 1 {
        backward(low, roots);
        backward(high, roots);
    }
    for ((low, high), &root) in low.iter_mut().zip(high.iter_mut()).zip(&roots[half..]) {
        let turned = times(*high, root);
        (*low, *high) = (plus(*low, turned), minus(*low, turned));
    }
}

/// In 16-bit digits, so that no sum of products reaches the prime.
fn convolve(product: &mut [u64], left: &[u64], right: &[u64]) {
    let size = (4 * product.len()).next_power_of_two();
    let spectrum = |limbs: &[u64], roots: &[u64]| {
        let mut digits = vec![0; size];
        for (index, digit) in digits[..4 * limbs.len()].iter_mut().enumerate() {
            *digit = limbs[index / 4] >> (index % 4 * 16) & 0xFFFF;
        }
        forward(&mut digits, roots);
        digits
    };
    let mut digits = {
        let roots = roots(7, size);
        let mut digits = spectrum(left, &roots);
        let others = if left == right { digits.clone() } else { spectrum(right, &roots) };
        let scale = power(size as u64, PRIME - 2);
        for (digit, other) in digits.iter_mut().zip(others) {
            *digit = times(times(*digit, other), scale);
        }
        digits
    };
    backward(&mut digits, &roots(power(7, PRIME - 2), size));
    let mut carry = 0;
    for (limb, digits) in product.iter_mut().zip(digits.chunks(4)) {
        carry += digits.iter().rev().fold(0, |sum, &digit| (sum << 16) + u128::from(digit));
        *limb = carry as u64;
        carry >>= 64;
    }
}
