//! Natural numbers as 64-bit limbs, lowest first. A whole number has no high zero limb; the
//! functions that work in place take any run of limbs.

use std::cmp::Ordering;

pub fn trimmed(limbs: &[u64]) -> &[u64] {
    &limbs[..limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

pub fn trim(mut limbs: Vec<u64>) -> Vec<u64> {
    limbs.truncate(trimmed(&limbs).len());
    limbs
}

pub fn bit_length(limbs: &[u64]) -> u64 {
    limbs.last().map_or(0, |top| 64 * limbs.len() as u64 - u64::from(top.leading_zeros()))
}

pub fn trailing_zeros(limbs: &[u64]) -> u64 {
    let lowest = limbs.iter().position(|&limb| limb != 0);
    lowest.map_or(0, |index| 64 * index as u64 + u64::from(limbs[index].trailing_zeros()))
}

/// The 64 bits from this one up.
pub fn bits_at(limbs: &[u64], bit: u64) -> u64 {
    let limb = |index: u64| u128::from(limbs.get(index as usize).copied().unwrap_or(0));
    ((limb(bit / 64 + 1) << 64 | limb(bit / 64)) >> (bit % 64)) as u64
}

pub fn compare(left: &[u64], right: &[u64]) -> Ordering {
    left.len().cmp(&right.len()).then_with(|| left.iter().rev().cmp(right.iter().rev()))
}

/// Adds limbs that are no more than the target's, and returns the carry.
pub fn add_into(target: &mut [u64], addend: &[u64]) -> bool {
    let (low, high) = target.split_at_mut(addend.len());
    let mut carry = false;
    for (limb, &other) in low.iter_mut().zip(addend) {
        (*limb, carry) = limb.carrying_add(other, carry);
    }
    for limb in high {
        if !carry {
            break;
        }
        (*limb, carry) = limb.overflowing_add(1);
    }
    carry
}

/// Subtracts limbs that are no more than the target's, and returns the borrow.
pub fn subtract_from(target: &mut [u64], subtrahend: &[u64]) -> bool {
    let (low, high) = target.split_at_mut(subtrahend.len());
    let mut borrow = false;
    for (limb, &other) in low.iter_mut().zip(subtrahend) {
        (*limb, borrow) = limb.borrowing_sub(other, borrow);
    }
    for limb in high {
        if !borrow {
            break;
        }
        (*limb, borrow) = limb.overflowing_sub(1);
    }
    borrow
}

pub fn add(left: &[u64], right: &[u64]) -> Vec<u64> {
    let (long, short) = if left.len() < right.len() { (right, left) } else { (left, right) };
    let mut sum = Vec::with_capacity(long.len() + 1);
    sum.extend_from_slice(long);
    if add_into(&mut sum, short) {
        sum.push(1);
    }
    sum
}

pub fn subtract(larger: &[u64], smaller: &[u64]) -> Vec<u64> {
    let mut difference = larger.to_vec();
    subtract_from(&mut difference, smaller);
    trim(difference)
}

pub fn shift_left(limbs: &[u64], bits: u64) -> Vec<u64> {
    let whole = (bits / 64) as usize;
    let mut shifted = Vec::with_capacity(whole + limbs.len() + 2);
    shifted.resize(whole, 0);
    let mut carry = 0;
    shifted.extend(limbs.iter().map(|&limb| {
        let wide = u128::from(limb) << (bits % 64) | carry;
        carry = wide >> 64;
        wide as u64
    }));
    shifted.push(carry as u64);
    trim(shifted)
}

pub fn shift_right(limbs: &[u64], bits: u64) -> Vec<u64> {
    let count = bit_length(limbs).saturating_sub(bits).div_ceil(64);
    (0..count).map(|index| bits_at(limbs, bits + 64 * index)).collect()
}
