//! What strings and bytevectors have in common. Every index has been checked.

use std::cell::Cell;

use super::super::heap::Value;
use super::super::machine::Outcome;
use super::arguments::{part, room, Bound, Checked};

pub fn length<T>(cells: &[T]) -> usize {
    cells.len()
}

pub fn get<T: Copy>(cells: &[Cell<T>], index: usize) -> T {
    cells[index].get()
}

pub fn set<T>(cells: &[Cell<T>], index: usize, item: T) {
    cells[index].set(item)
}

pub fn fill<T: Copy>(cells: &[Cell<T>], item: T, start: Bound, end: Bound) {
    part(cells, start, end).iter().for_each(|cell| cell.set(item));
}

/// The two may overlap.
pub fn copy_into<'h, T: Copy>(
    to: &[Cell<T>],
    at: usize,
    from: &[Cell<T>],
    start: Bound,
    end: Bound,
) -> Checked<'h, ()> {
    let from = part(from, start, end);
    let to = &to[room(to.len(), at, from.len())?];
    let moves = to.iter().zip(from);
    if to.as_ptr() <= from.as_ptr() {
        moves.for_each(|(to, from)| to.set(from.get()));
    } else {
        moves.rev().for_each(|(to, from)| to.set(from.get()));
    }
    Ok(())
}

/// Checks all the values and hands on their views, with no allocation for a few.
pub fn with_all<'h, T>(
    check: fn(Value<'h>) -> Checked<'h, &'h [T]>,
    values: &[Value<'h>],
    then: impl FnOnce(&[&'h [T]]) -> Outcome<'h>,
) -> Outcome<'h> {
    let (mut few, mut many) = ([&[][..]; 8], Vec::new());
    let views = few.get_mut(..values.len()).unwrap_or_else(|| {
        many.resize(values.len(), &[][..]);
        &mut many
    });
    for (view, &value) in views.iter_mut().zip(values) {
        *view = check(value)?;
    }
    then(views)
}
