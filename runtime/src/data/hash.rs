//! Hashes that agree with `eqv?` and `equal?` and survive collections, and a map by address that
//! lasts only as long as a scope.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::super::heap::{Kind, Machine, Value};

/// A value with more nodes than this is hashed without recursion.
const RECURSIVE_NODES: usize = 256;
/// One that unfolds to more than this, as a cycle does, has the hash of those first nodes.
const MOST_NODES: usize = 1 << 22;

pub type ValueMap<'h, T> = HashMap<Value<'h>, T, BuildHasherDefault<WordHasher>>;

#[derive(Default)]
pub struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.0 = mix(self.0, word);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}

/// Both halves of a product with the golden ratio, so that each bit depends on all.
#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    let (low, high) = (hash.rotate_left(23) ^ word).carrying_mul(0x9E37_79B9_7F4A_7C15, 1);
    low ^ high
}

impl<'h> Machine<'h> {
    pub fn eqv_hash(&mut self, value: Value<'h>) -> u64 {
        if let Some(integer) = value.as_fixnum() {
            // Neighbouring keys get neighbouring buckets, which share the cache.
            mix(0, (integer >> 8) as u64).wrapping_add(integer as u64 & 0xff)
        } else if let Some(float) = value.as_float() {
            mix(0, if float.is_nan() { 0 } else { float.to_bits() })
        } else if let Some(words) = value.as_limbs() {
            words.iter().copied().fold(0, mix)
        } else if let Some(parts) = value.parts(Kind::Rational).or_else(|| value.parts(Kind::Complex)) {
            mix(self.eqv_hash(parts.0), self.eqv_hash(parts.1))
        } else {
            mix(0, self.identity(value))
        }
    }

    pub fn equal_hash(&mut self, value: Value<'h>) -> u64 {
        let mut fuel = RECURSIVE_NODES;
        let start = self.hash_tree(value, &mut fuel);
        if fuel > 0 {
            return start;
        }
        self.hash_whole(value).unwrap_or(start)
    }

    /// `None` if it is too large. On a cycle, some path comes back to the node that it had at the
    /// last power of two.
    fn hash_whole(&mut self, value: Value<'h>) -> Option<u64> {
        let (mut hash, mut fuel, mut pending) = (0, MOST_NODES, vec![(value, 1usize, Value::NULL)]);
        while let Some((value, depth, noted)) = pending.pop() {
            let (before, next) = (pending.len(), if depth.is_power_of_two() { value } else { noted });
            let child = |child| (child, depth + 1, next);
            match (value.as_pair(), value.visible_slots()) {
                (Some(pair), _) => pending.extend([child(pair.cdr()), child(pair.car())]),
                (_, Some(slots)) => pending.extend(slots.iter().map(child)),
                _ => hash = mix(hash, self.hash_tree(value, &mut 1)),
            }
            let children = pending.len() - before;
            fuel = fuel.checked_sub(children).filter(|_| children == 0 || value != noted)?;
            hash = mix(hash, children as u64);
        }
        Some(hash)
    }

    fn hash_tree(&mut self, value: Value<'h>, fuel: &mut usize) -> u64 {
        if *fuel == 0 {
            return 0;
        }
        *fuel -= 1;
        if let Some(pair) = value.as_pair() {
            mix(self.hash_tree(pair.car(), fuel), self.hash_tree(pair.cdr(), fuel))
        } else if let Some(string) = value.as_string() {
            string.iter().fold(1, |hash, character| mix(hash, character.get().into()))
        } else if let Some(bytes) = value.as_bytevector() {
            bytes.iter().fold(2, |hash, byte| mix(hash, byte.get().into()))
        } else if let Some(slots) = value.visible_slots() {
            slots.iter().take(*fuel).fold(3, |hash, item| mix(hash, self.hash_tree(item, fuel)))
        } else if let Some(table) = value.as_record().filter(|record| record.is_hashed_by_entries()) {
            // Each key and value has its own fuel, so that their order does not matter.
            let each = (*fuel / 16).min(16);
            table.entries().into_iter().fold(4, |sum: u64, entry| {
                sum.wrapping_add(mix(
                    self.hash_tree(entry.car(), &mut { each }),
                    self.hash_tree(entry.cdr(), &mut { each }),
                ))
            })
        } else {
            self.eqv_hash(value)
        }
    }
}
