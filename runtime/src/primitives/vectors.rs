//! Vectors.

use std::iter;

use super::super::data::Walk;
use super::super::heap::{Kind, Machine, Slots, Value};
use super::super::machine::Outcome;
use super::arguments::{room, span, vector, Bound, Checked, Natural};
use super::lists;
pub use super::objects::is;

fn items<'h>(
    vector: Slots<'h>,
    start: Bound,
    end: Bound,
) -> impl DoubleEndedIterator<Item = Value<'h>> + ExactSizeIterator {
    span(vector.len(), start, end).map(move |index| get(vector, index))
}

pub fn of_items<'h>(m: &mut Machine<'h>, items: &[Value<'h>]) -> Outcome<'h> {
    Ok(m.object(Kind::Vector, items)?)
}

pub fn make<'h>(m: &mut Machine<'h>, length: Natural<'h>, fill: Option<Value<'h>>) -> Outcome<'h> {
    Ok(m.object_from(Kind::Vector, length.size, iter::repeat(fill.unwrap_or(Value::fixnum(0))))?)
}

#[inline]
pub fn get(vector: Slots<'_>, index: usize) -> Value<'_> {
    vector.get(index).unwrap_or(Value::UNSPECIFIED)
}

#[inline]
pub fn set<'h>(m: &mut Machine<'h>, vector: Slots<'h>, index: usize, item: Value<'h>) {
    m.set(vector, index, item);
}

pub fn length(vector: Slots) -> usize {
    vector.len()
}

pub fn to_list<'h>(m: &mut Machine<'h>, vector: Slots<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    lists::long_list(m, items(vector, start, end))
}

pub fn from_list<'h>(m: &mut Machine<'h>, list: Walk<'h>) -> Outcome<'h> {
    Ok(m.object_from(Kind::Vector, lists::length(list)?, list.items())?)
}

pub fn append<'h>(m: &mut Machine<'h>, vectors: &[Value<'h>]) -> Outcome<'h> {
    let length = vectors
        .iter()
        .try_fold(0, |sum: usize, &one| vector(one).map(|one| sum.saturating_add(one.len())))?;
    Ok(m.object_from(
        Kind::Vector,
        length,
        vectors.iter().filter_map(|one| one.as_vector()).flat_map(Slots::iter),
    )?)
}

pub fn copy<'h>(m: &mut Machine<'h>, vector: Slots<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    let items = items(vector, start, end);
    Ok(m.object_from(Kind::Vector, items.len(), items)?)
}

/// The two may be one vector.
pub fn copy_into<'h>(
    m: &mut Machine<'h>,
    to: Slots<'h>,
    at: usize,
    from: Slots<'h>,
    start: Bound,
    end: Bound,
) -> Checked<'h, ()> {
    let items = items(from, start, end);
    let moves = room(to.len(), at, items.len())?.zip(items);
    if at <= start.unwrap_or(0) {
        moves.for_each(|(index, item)| set(m, to, index, item));
    } else {
        moves.rev().for_each(|(index, item)| set(m, to, index, item));
    }
    Ok(())
}

pub fn fill<'h>(m: &mut Machine<'h>, vector: Slots<'h>, item: Value<'h>, start: Bound, end: Bound) {
    span(vector.len(), start, end).for_each(|index| set(m, vector, index, item));
}
