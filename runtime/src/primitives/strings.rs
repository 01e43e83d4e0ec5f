//! Strings.

use std::cell::Cell;
pub use std::cmp::Ordering;
use std::iter;

use super::super::data::Walk;
use super::super::heap::{Kind, Machine, Slots, Value};
use super::super::machine::Outcome;
use super::super::text::unicode;
use super::arguments::{chain, character, owned, part, span, string, Bound, Checked, Natural, Text};
pub use super::cells::{copy_into, fill, get, length, set};
pub use super::objects::is;
use super::{cells, lists};

/// Checks that all are characters before it builds.
fn of_values<'h>(m: &mut Machine<'h>, items: impl Iterator<Item = Value<'h>> + Clone) -> Outcome<'h> {
    let count = items.clone().try_fold(0, |count, item| character(item).map(|_| count + 1))?;
    Ok(m.string_from(count, items.filter_map(Value::as_character))?)
}

pub fn of_characters<'h>(m: &mut Machine<'h>, characters: &[Value<'h>]) -> Outcome<'h> {
    of_values(m, characters.iter().copied())
}

pub fn from_list<'h>(m: &mut Machine<'h>, list: Walk<'h>) -> Outcome<'h> {
    lists::length(list)?;
    of_values(m, list.map(|pair| pair.car()))
}

pub fn from_vector<'h>(m: &mut Machine<'h>, vector: Slots<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    of_values(m, span(vector.len(), start, end).filter_map(|index| vector.get(index)))
}

pub fn make<'h>(m: &mut Machine<'h>, length: Natural<'h>, fill: Option<char>) -> Outcome<'h> {
    Ok(m.string_from(length.size, iter::repeat(fill.unwrap_or(' ')))?)
}

pub fn substring<'h>(m: &mut Machine<'h>, text: Text<'h>, start: usize, end: usize) -> Outcome<'h> {
    Ok(m.joined_strings(&[&text[start..end]])?)
}

pub fn copy<'h>(m: &mut Machine<'h>, text: Text<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    Ok(m.joined_strings(&[part(text, start, end)])?)
}

pub fn append<'h>(m: &mut Machine<'h>, strings: &[Value<'h>]) -> Outcome<'h> {
    cells::with_all(string, strings, |strings| Ok(m.joined_strings(strings)?))
}

fn characters<'h>(text: Text<'h>) -> impl DoubleEndedIterator<Item = Value<'h>> + ExactSizeIterator {
    text.iter().map(|character| Value::character(character.get()))
}

pub fn to_list<'h>(m: &mut Machine<'h>, text: Text<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    lists::long_list(m, characters(part(text, start, end)))
}

pub fn to_vector<'h>(m: &mut Machine<'h>, text: Text<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    let text = part(text, start, end);
    Ok(m.object_from(Kind::Vector, text.len(), characters(text))?)
}

pub fn are_equal<'h>(first: Text<'h>, rest: &[Value<'h>]) -> Checked<'h, bool> {
    chain(string, |left, right| left == right, first, rest)
}

pub fn compare<'h>(holds: fn(Ordering) -> bool, first: Text<'h>, rest: &[Value<'h>]) -> Checked<'h, bool> {
    chain(string, |left, right| holds(left.cmp(right)), first, rest)
}

pub fn compare_folded<'h>(
    holds: fn(Ordering) -> bool,
    first: Text<'h>,
    rest: &[Value<'h>],
) -> Checked<'h, bool> {
    chain(string, |left, right| holds(foldcase(left).cmp(&foldcase(right))), first, rest)
}

pub fn upcase(text: Text) -> String {
    owned(text).to_uppercase()
}

pub fn downcase(text: Text) -> String {
    owned(text).to_lowercase()
}

pub fn foldcase(text: Text) -> String {
    unicode::fold(text.iter().map(Cell::get))
}
