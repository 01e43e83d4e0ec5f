//! Pairs and lists. A list is checked as it is walked, and a cycle is an error, not a hang.

use std::iter;

use super::super::data::has_one_word;
pub use super::super::data::{equal, eqv};
use super::super::data::{Builder, Walk};
use super::super::heap::{Machine, Pair, Value};
use super::super::machine::{Failure, Outcome};
use super::arguments::{expect, expected, out_of_range, Checked, Natural};
pub use super::objects::{eq, is};

/// What a pair costs while a collection copies it.
const PAIR_BYTES: usize = 32;

pub fn car(pair: Pair<'_>) -> Value<'_> {
    pair.car()
}

pub fn cdr(pair: Pair<'_>) -> Value<'_> {
    pair.cdr()
}

#[inline]
pub fn follow<'h>(path: &str, start: Value<'h>) -> Outcome<'h> {
    let mut value = start;
    for (taken, step) in path.bytes().rev().enumerate() {
        let Some(pair) = value.as_pair() else { return Err(cut_short(&path[path.len() - taken..], start)) };
        value = if step == b'a' { pair.car() } else { pair.cdr() };
    }
    Ok(value)
}

#[cold]
fn cut_short<'h>(taken: &str, start: Value<'h>) -> Failure<'h> {
    match taken {
        "" => expected("a pair", start),
        _ => expected(&format!("a pair whose c{}r is a pair", taken), start),
    }
}

pub fn is_list(value: Value) -> bool {
    Walk::new(value).length().is_some()
}

pub fn list<'h>(m: &mut Machine<'h>, items: &[Value<'h>]) -> Value<'h> {
    m.list(items.iter().copied())
}

/// Refuses at once a list that could never fit.
pub fn long_list<'h>(
    m: &mut Machine<'h>,
    items: impl DoubleEndedIterator<Item = Value<'h>> + ExactSizeIterator,
) -> Outcome<'h> {
    m.ensure(items.len().saturating_mul(PAIR_BYTES))?;
    Ok(m.list(items))
}

pub fn make<'h>(m: &mut Machine<'h>, length: Natural<'h>, fill: Option<Value<'h>>) -> Outcome<'h> {
    long_list(m, iter::repeat_n(fill.unwrap_or(Value::UNSPECIFIED), length.size))
}

#[inline]
pub fn length(list: Walk<'_>) -> Checked<'_, usize> {
    expect(list.length(), "a list", list.list)
}

/// For a walk that has stopped.
#[inline]
fn ended(walk: Walk<'_>) -> Checked<'_, ()> {
    expect((walk.rest == Value::NULL).then_some(()), "a list", walk.list)
}

pub fn append<'h>(m: &mut Machine<'h>, lists: &[Value<'h>]) -> Outcome<'h> {
    let Some((&last, others)) = lists.split_last() else { return Ok(Value::NULL) };
    let mut copy = Builder::EMPTY;
    for &list in others {
        let mut walk = Walk::new(list);
        walk.by_ref().for_each(|pair| copy.push(m, pair.car()));
        ended(walk)?;
        m.exhausted.map_or(Ok(()), Err)?;
    }
    Ok(copy.finish(m, last))
}

pub fn reverse<'h>(m: &mut Machine<'h>, mut list: Walk<'h>) -> Outcome<'h> {
    let reversed = list.by_ref().fold(Value::NULL, |reversed, pair| m.pair(pair.car(), reversed));
    ended(list).map(|()| reversed)
}

pub fn copy<'h>(m: &mut Machine<'h>, list: Value<'h>) -> Outcome<'h> {
    let (mut copy, mut walk) = (Builder::EMPTY, Walk::new(list));
    walk.by_ref().for_each(|pair| copy.push(m, pair.car()));
    if walk.rest.as_pair().is_some() {
        return Err(expected("a list that is not circular", list));
    }
    Ok(copy.finish(m, walk.rest))
}

/// What follows so many pairs, or else how many there are. A cycle is gone round only once more.
fn after(list: Value<'_>, count: usize) -> Result<Value<'_>, usize> {
    let mut walk = Walk::new(list);
    while walk.passed < count && walk.next().is_some() {}
    if walk.passed == count {
        return Ok(walk.rest);
    }
    let entry = walk.rest.as_pair().ok_or(walk.passed)?;
    let period = 1 + Walk::new(entry.cdr()).take_while(|pair| pair.cdr() != entry.cdr()).count();
    after(walk.rest, (count - walk.passed) % period)
}

fn beyond(list: Value<'_>, places: usize, index: usize) -> Failure<'_> {
    match Value::checked_fixnum(index.min(i64::MAX as usize) as i64) {
        Some(index) if list == Value::NULL || list.as_pair().is_some() => out_of_range(0..places, index),
        Some(_) => expected("a list", list),
        None => expected("a list of a length that no memory holds", list),
    }
}

pub fn tail(list: Value<'_>, index: usize) -> Outcome<'_> {
    after(list, index).map_err(|length| beyond(list, length + 1, index))
}

fn pair_at(list: Value<'_>, index: usize) -> Checked<'_, Pair<'_>> {
    after(list, index)
        .and_then(|rest| rest.as_pair().ok_or(index))
        .map_err(|length| beyond(list, length, index))
}

pub fn get(list: Value<'_>, index: usize) -> Outcome<'_> {
    pair_at(list, index).map(Pair::car)
}

pub fn set<'h>(m: &mut Machine<'h>, list: Value<'h>, index: usize, item: Value<'h>) -> Checked<'h, ()> {
    pair_at(list, index).map(|pair| m.set_car(pair, item))
}

#[inline]
pub fn member<'h>(
    same: impl Fn(Value<'h>, Value<'h>) -> bool,
    item: Value<'h>,
    mut list: Walk<'h>,
) -> Outcome<'h> {
    let found = match has_one_word(item) {
        true => list.search(|other| other == item),
        false => list.search(|other| same(item, other)),
    };
    if found {
        Ok(list.rest)
    } else {
        ended(list).map(|()| Value::FALSE)
    }
}

#[inline]
pub fn assoc<'h>(
    same: impl Fn(Value<'h>, Value<'h>) -> bool,
    key: Value<'h>,
    mut list: Walk<'h>,
) -> Outcome<'h> {
    // The search stops at what is not a pair, too.
    let found = match has_one_word(key) {
        true => list.search(|entry| entry.as_pair().is_none_or(|entry| entry.car() == key)),
        false => list.search(|entry| entry.as_pair().is_none_or(|entry| same(key, entry.car()))),
    };
    match list.rest.as_pair().filter(|_| found).map(Pair::car) {
        Some(entry) => expect(entry.as_pair().map(|_| entry), "a list of pairs", list.list),
        None => ended(list).map(|()| Value::FALSE),
    }
}
