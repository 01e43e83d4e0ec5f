//! Characters.

pub use std::cmp::Ordering;
pub use std::convert::identity;

use super::super::heap::Value;
pub use super::super::text::unicode::{digit_value, downcase, foldcase, upcase};
use super::arguments::{chain, character, Checked};
pub use super::objects::is;

pub fn to_integer(character: char) -> usize {
    character as usize
}

pub fn is_digit(character: char) -> bool {
    digit_value(character).is_some()
}

#[inline]
pub fn compare<'h>(
    key: fn(char) -> char,
    holds: fn(Ordering) -> bool,
    first: char,
    rest: &[Value<'h>],
) -> Checked<'h, bool> {
    chain(character, |left, right| holds(key(left).cmp(&key(right))), first, rest)
}
