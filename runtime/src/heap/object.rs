//! The layout of objects, and checked views of them.
//!
//! A header is the size of what follows it in bytes, a kind, and the byte `DATA`.

use std::cell::Cell;
use std::marker::PhantomData;
use std::slice;

use super::value::{Brand, Value, OBJECT, PAIR, VECTOR};
use super::{load, Word, WORD};

/// The low byte of a header.
pub(super) const DATA: Word = 0x0e;
/// The low byte of the first word of an object that has moved; the rest is its new value.
pub(super) const MOVED: Word = 0x1e;

/// The objects that are a row of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Vector,
    Record,
    RecordType,
    /// What `values` makes of any number of values but one.
    Values,
    Error,
    /// The home of an assigned variable, or of variables that many frames share.
    Cell,
    /// A closure or frame of the interpreter's.
    Interpreted,
    Rational,
    Complex,
}

/// The objects that stand for something outside the heap, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Port = 0x90,
    /// A value of Rust's.
    Opaque,
}

/// Kinds from here on hold no values.
pub(super) const RAW: u8 = 0x80;
pub(super) const STRING: u8 = RAW;
pub(super) const BYTEVECTOR: u8 = RAW + 1;
pub(super) const BOXED_FLOAT: u8 = RAW + 2;
pub(super) const LIMBS: u8 = RAW + 3;

/// The most that a header can count.
pub(super) const MOST_BYTES: Word = Word::MAX >> 16;

#[inline(always)]
pub(super) fn header(kind: u8, bytes: usize) -> Word {
    (bytes as Word) << 16 | Word::from(kind) << 8 | DATA
}

#[inline(always)]
pub(super) fn bytes_after(header: Word) -> usize {
    (header >> 16) as usize
}

#[inline(always)]
pub(super) fn holds_values(header: Word) -> bool {
    ((header >> 8) as u8) < RAW
}

#[derive(Clone, Copy)]
pub struct Pair<'h>(pub(super) usize, Brand<'h>);

impl<'h> Pair<'h> {
    #[inline(always)]
    pub fn car(self) -> Value<'h> {
        // SAFETY: a pair is two values.
        Value::from_word(unsafe { load(self.0) })
    }

    #[inline(always)]
    pub fn cdr(self) -> Value<'h> {
        // SAFETY: a pair is two values.
        Value::from_word(unsafe { load(self.0 + WORD) })
    }
}

/// The values in an object. [`Machine::set`](super::Machine::set) changes one.
#[derive(Clone, Copy)]
pub struct Slots<'h> {
    pub(super) first: usize,
    pub(super) count: usize,
    pub(super) brand: Brand<'h>,
}

impl<'h> Slots<'h> {
    #[inline(always)]
    pub fn len(self) -> usize {
        self.count
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.count == 0
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Option<Value<'h>> {
        if index < self.count {
            // SAFETY: the index is within the object.
            Some(Value::from_word(unsafe { load(self.first + index * WORD) }))
        } else {
            None
        }
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Value<'h>> + ExactSizeIterator + Clone {
        // SAFETY: each index is within the object.
        (0..self.count).map(move |index| Value::from_word(unsafe { load(self.first + index * WORD) }))
    }
}

impl<'h> Value<'h> {
    #[inline(always)]
    pub fn as_pair(self) -> Option<Pair<'h>> {
        self.untagged(PAIR).map(|address| Pair(address, PhantomData))
    }

    /// Where the contents of an object of this kind start, and their size in bytes.
    #[inline(always)]
    fn contents(self, kind: u8) -> Option<(usize, usize)> {
        let is_vector = kind == Kind::Vector as u8;
        let address = self.untagged(if is_vector { VECTOR } else { OBJECT })?;
        // SAFETY: an object with either tag starts with its header.
        let header = unsafe { load(address) };
        if is_vector || (header >> 8) as u8 == kind {
            Some((address + WORD, bytes_after(header)))
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn as_object(self, kind: Kind) -> Option<Slots<'h>> {
        self.contents(kind as u8).map(|(first, bytes)| Slots {
            first,
            count: bytes / WORD,
            brand: PhantomData,
        })
    }

    #[inline(always)]
    pub fn as_vector(self) -> Option<Slots<'h>> {
        self.as_object(Kind::Vector)
    }

    /// One of the multiple values that this stands for, if there are just `count`.
    #[inline(always)]
    pub fn one_of(self, index: usize, count: usize) -> Option<Value<'h>> {
        match self.as_object(Kind::Values) {
            Some(values) if values.len() == count => values.get(index),
            None if count == 1 => Some(self),
            _ => None,
        }
    }

    /// A value that the compiler knows to be a cell of `N` values.
    #[inline(always)]
    pub fn cell<const N: usize>(self) -> Slots<'h> {
        let bytes = N.checked_mul(WORD).filter(|&bytes| bytes as Word <= MOST_BYTES);
        match (self.untagged(OBJECT), bytes) {
            // SAFETY: an object with this tag starts with its header.
            (Some(address), Some(bytes)) if unsafe { load(address) } == header(Kind::Cell as u8, bytes) => {
                Slots { first: address + WORD, count: N, brand: PhantomData }
            }
            _ => super::miscompiled(),
        }
    }

    #[inline(always)]
    pub fn unpack<const N: usize>(self) -> [Value<'h>; N] {
        // SAFETY: `cell` has checked that there are `N` values.
        unsafe { *(self.cell::<N>().first as *const [Value<'h>; N]) }
    }

    /// # Safety
    /// Objects of this kind are made of `T`s.
    #[inline(always)]
    unsafe fn as_raw<T>(self, kind: u8) -> Option<&'h [T]> {
        let (first, bytes) = self.contents(kind)?;
        // SAFETY: the caller's promise; the object does not move during `'h`.
        Some(unsafe { slice::from_raw_parts(first as *const T, bytes / size_of::<T>()) })
    }

    #[inline(always)]
    pub fn as_string(self) -> Option<&'h [Cell<char>]> {
        // SAFETY: a string is made from `char`s, and changed only through these cells.
        unsafe { self.as_raw(STRING) }
    }

    #[inline(always)]
    pub fn as_bytevector(self) -> Option<&'h [Cell<u8>]> {
        // SAFETY: any byte is a `u8`.
        unsafe { self.as_raw(BYTEVECTOR) }
    }

    /// The words of a big integer, as they were given to [`Machine::limbs`](super::Machine::limbs).
    #[inline(always)]
    pub fn as_limbs(self) -> Option<&'h [u64]> {
        // SAFETY: any word is a `u64`, and these never change.
        unsafe { self.as_raw(LIMBS) }
    }

    #[inline(always)]
    pub fn as_float(self) -> Option<f64> {
        match self.as_immediate_float() {
            Some(float) => Some(float),
            // SAFETY: any word is an `f64`, and this one never changes.
            None => unsafe { self.as_raw(BOXED_FLOAT) }?.first().copied(),
        }
    }

    #[inline(always)]
    pub fn as_resource(self, resource: Resource) -> Option<usize> {
        // SAFETY: any word is a `u64`, and this one never changes.
        Some(*unsafe { self.as_raw::<u64>(resource as u8) }?.first()? as usize)
    }

    #[inline(always)]
    pub fn is_procedure(self) -> bool {
        self.as_closure().is_some() || self.as_object(Kind::Interpreted).is_some()
    }
}
