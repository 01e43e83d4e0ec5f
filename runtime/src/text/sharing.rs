//! What the printer has to know of a value's graph before it starts.

use std::collections::hash_map::Entry;

use super::super::data::{ValueMap, Visibility};
use super::super::heap::{Kind, Slots, Value};

const MOST_VISITS: usize = 1 << 25;

#[derive(Clone, Copy, Default)]
pub struct Node {
    pub finished: bool,
    /// It is to be written with a label.
    pub labelled: bool,
    /// Its label, once it has been written.
    pub label: Option<usize>,
    /// It holds a transparent record, so no quotation can give it.
    pub constructed: bool,
}

/// The slots of a record whose contents are printed.
pub fn printed_record(value: Value<'_>) -> Option<Slots<'_>> {
    value.as_record().filter(|record| !record.visibility.is_opaque()).map(|record| record.slots)
}

/// The slots that are printed, of anything but a pair.
fn printed_slots(value: Value<'_>) -> Option<Slots<'_>> {
    let others = || value.as_object(Kind::Error).or(value.as_object(Kind::Values));
    value.as_vector().or(printed_record(value)).or_else(others).filter(|slots| !slots.is_empty())
}

fn is_compound(value: &Value) -> bool {
    value.immediate_bits().is_none() && (value.as_pair().is_some() || printed_slots(*value).is_some())
}

/// Shows each child that has children, the last first.
fn each_child<'h>(value: Value<'h>, visit: &mut dyn FnMut(Value<'h>)) {
    match (value.as_pair(), printed_slots(value)) {
        (Some(pair), _) => [pair.cdr(), pair.car()].iter().copied().filter(is_compound).for_each(visit),
        (_, Some(slots)) => slots.iter().rev().filter(is_compound).for_each(visit),
        _ => {}
    }
}

/// Needs no table: on a cycle the search goes down one path for ever, and that path comes back to
/// the node that it had at the last power of two. What is shared is visited each time, so it may give up.
pub fn may_have_cycle(value: Value<'_>) -> bool {
    let mut pending = Vec::new();
    let mut next = Some((value, 1usize, Value::NULL)).filter(|_| is_compound(&value));
    for _ in 0..MOST_VISITS {
        let Some((value, depth, noted)) = next else { return false };
        if value == noted {
            return true;
        }
        let noted = if depth.is_power_of_two() { value } else { noted };
        each_child(value, &mut |child| pending.push((child, depth + 1, noted)));
        next = pending.pop();
    }
    true
}

/// Labels enough nodes to break every cycle, or else all that are `shared`.
pub fn survey(value: Value<'_>, shared: bool) -> ValueMap<'_, Node> {
    let mut nodes = ValueMap::<Node>::default();
    let mut pending = vec![(value, false)];
    while let Some((value, leaving)) = pending.pop() {
        if leaving {
            let mut constructed = value
                .as_record()
                .is_some_and(|it| matches!(it.visibility, Visibility::Transparent | Visibility::Set));
            each_child(value, &mut |child| constructed |= nodes[&child].constructed);
            nodes.entry(value).and_modify(|node| (node.finished, node.constructed) = (true, constructed));
            continue;
        }
        match nodes.entry(value) {
            Entry::Occupied(mut seen) => seen.get_mut().labelled |= shared || !seen.get().finished,
            Entry::Vacant(new) => {
                new.insert(Node::default());
                pending.push((value, true));
                each_child(value, &mut |child| pending.push((child, false)));
            }
        }
    }
    nodes
}
