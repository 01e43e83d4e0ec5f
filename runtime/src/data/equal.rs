//! `eqv?` and `equal?`. The second follows Adams and Dybvig, *Efficient nondestructive equality
//! checking for trees and graphs*: it ends on cycles, and is linear on shared structure.

use super::super::heap::{Kind, Slots, Value};
use super::super::number::same_float;
use super::hash::ValueMap;

/// How many nodes are compared by recursion, before starting again with an explicit stack.
const RECURSIVE_NODES: usize = 256;
/// Runs of about so many nodes that are not noted alternate with runs of so many that are.
const UNNOTED_RUN: usize = 2048;
const NOTED_RUN: usize = 32;

/// Whether no other word is `eqv?` or `equal?` to it. A NaN is immediate, but has many spellings.
#[inline(always)]
pub fn has_one_word(value: Value) -> bool {
    value.immediate_bits().is_some() && !is_nan(value)
}

#[inline(always)]
pub fn is_nan(value: Value) -> bool {
    value.as_immediate_float().is_some_and(f64::is_nan)
}

#[inline(always)]
pub fn eqv<'h>(left: Value<'h>, right: Value<'h>) -> bool {
    left == right || (!has_one_word(left) && same_number(left, right))
}

fn same_number<'h>(left: Value<'h>, right: Value<'h>) -> bool {
    if let Some(limbs) = left.as_limbs() {
        return Some(limbs) == right.as_limbs();
    }
    if let (Some(left), Some(right)) = (left.as_float(), right.as_float()) {
        return same_float(left, right);
    }
    let same_parts = |kind| match (left.parts(kind), right.parts(kind)) {
        (Some(left), Some(right)) => eqv(left.0, right.0) && eqv(left.1, right.1),
        _ => false,
    };
    same_parts(Kind::Rational) || same_parts(Kind::Complex)
}

/// How two values that are not both pairs compare, or else the slots on which that depends.
#[inline]
fn compare_outsides<'h>(left: Value<'h>, right: Value<'h>) -> Result<bool, (Slots<'h>, Slots<'h>)> {
    if has_one_word(left) || has_one_word(right) {
        return Ok(left == right);
    }
    if let Some(string) = left.as_string() {
        return Ok(Some(string) == right.as_string());
    }
    match (left.visible_slots(), right.visible_slots()) {
        (Some(ours), Some(theirs)) if ours.len() == theirs.len() => {
            if left.as_vector().is_some() == right.as_vector().is_some() {
                Err((ours, theirs))
            } else {
                Ok(false)
            }
        }
        _ => Ok(eqv(left, right)
            || left.as_bytevector().is_some_and(|bytes| Some(bytes) == right.as_bytevector())),
    }
}

#[inline]
pub fn equal<'h>(left: Value<'h>, right: Value<'h>) -> bool {
    if left == right || has_one_word(left) {
        return left == right;
    }
    let mut fuel = RECURSIVE_NODES;
    equal_trees(left, right, &mut fuel).unwrap_or_else(|| equal_graphs(left, right))
}

/// `None` when the fuel runs out.
fn equal_trees<'h>(mut left: Value<'h>, mut right: Value<'h>, fuel: &mut usize) -> Option<bool> {
    while left != right {
        let (Some(ours), Some(theirs)) = (left.as_pair(), right.as_pair()) else {
            let (ours, theirs) = match compare_outsides(left, right) {
                Ok(answer) => return Some(answer),
                Err(slots) => slots,
            };
            *fuel = fuel.checked_sub(ours.len())?;
            for (left, right) in ours.iter().zip(theirs.iter()) {
                if left != right && !equal_trees(left, right, fuel)? {
                    return Some(false);
                }
            }
            break;
        };
        *fuel = fuel.checked_sub(1)?;
        if ours.car() != theirs.car() && !equal_trees(ours.car(), theirs.car(), fuel)? {
            return Some(false);
        }
        (left, right) = (ours.cdr(), theirs.cdr());
    }
    Some(true)
}

/// The nodes that are taken to be equal, as a union-find forest.
#[derive(Default)]
struct Classes<'h> {
    parents: ValueMap<'h, Value<'h>>,
    unnoted_left: usize,
    noted: usize,
}

impl<'h> Classes<'h> {
    /// Whether the contents of two nodes, of so many slots, have yet to be compared.
    #[inline(always)]
    fn are_new(&mut self, left: Value<'h>, right: Value<'h>, size: usize) -> bool {
        if self.unnoted_left >= size {
            self.unnoted_left -= size;
            return true;
        }
        self.join(left, right)
    }

    fn join(&mut self, left: Value<'h>, right: Value<'h>) -> bool {
        let (left, right) = (self.root(left), self.root(right));
        if left == right {
            // Where one node was shared, more will be: go on noting.
            self.noted = 0;
            return false;
        }
        self.parents.insert(left, right);
        self.noted += 1;
        if self.noted == NOTED_RUN {
            // The length varies, so as not to keep step with a cycle.
            (self.noted, self.unnoted_left) =
                (0, self.parents.len().wrapping_mul(7919) % (2 * UNNOTED_RUN - 1));
        }
        true
    }

    fn root(&mut self, mut node: Value<'h>) -> Value<'h> {
        while let Some(&parent) = self.parents.get(&node) {
            let Some(&grandparent) = self.parents.get(&parent) else { return parent };
            self.parents.insert(node, grandparent);
            node = grandparent;
        }
        node
    }
}

fn equal_graphs<'h>(left: Value<'h>, right: Value<'h>) -> bool {
    let mut classes = Classes { unnoted_left: UNNOTED_RUN, ..Classes::default() };
    let mut pending = vec![(left, right)];
    while let Some((mut left, mut right)) = pending.pop() {
        while left != right {
            let (Some(ours), Some(theirs)) = (left.as_pair(), right.as_pair()) else {
                match compare_outsides(left, right) {
                    Ok(false) => return false,
                    Err((ours, theirs)) if classes.are_new(left, right, ours.len()) => {
                        pending.extend(ours.iter().zip(theirs.iter()).filter(|both| both.0 != both.1));
                    }
                    _ => {}
                }
                break;
            };
            if !classes.are_new(left, right, 1) {
                break;
            }
            (left, right) = (ours.car(), theirs.car());
            if left == right {
                (left, right) = (ours.cdr(), theirs.cdr());
            } else if ours.cdr() != theirs.cdr() {
                pending.push((ours.cdr(), theirs.cdr()));
            }
        }
    }
    true
}
