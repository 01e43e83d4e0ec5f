//! Hashes that agree with `eqv?` and `equal?` and survive collections, and a map by address that
//! lasts only as long as a scope.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::super::heap::{Kind, Machine, Value};

/// `equal_hash` looks at no more nodes than this, so it ends on a cycle.
const HASHED_NODES: usize = 256;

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
        self.hash_tree(value, &mut { HASHED_NODES })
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
        } else {
            self.eqv_hash(value)
        }
    }
}
