//! Making and changing objects, for primitives and the interpreter. Nothing here collects: what
//! does not fit the nursery is born old, and the driver is asked to collect soon.

use std::cell::Cell;
use std::hint;
use std::mem;
use std::ptr;
use std::slice;

use super::closure::Code;
use super::object::{header, Kind, Pair, Resource, Slots, BOXED_FLOAT, BYTEVECTOR, LIMBS, STRING};
use super::old::{Block, LARGE};
use super::scope::Machine;
use super::value::{Value, CLOSURE, OBJECT, PAIR, VECTOR};
use super::{load, store, OutOfMemory, Word, WORD};

impl<'h> Machine<'h> {
    #[inline(always)]
    fn space(&mut self, bytes: usize) -> Result<usize, OutOfMemory> {
        if bytes <= LARGE && bytes <= self.nursery.low - self.nursery.floor {
            self.nursery.low -= bytes;
            Ok(self.nursery.low)
        } else {
            self.old_space(bytes)
        }
    }

    #[cold]
    fn old_space(&mut self, bytes: usize) -> Result<usize, OutOfMemory> {
        self.ensure(bytes)?;
        let address = self.old.allocate(bytes)?;
        if bytes <= LARGE || self.is_full_collection_due() {
            self.collect_soon();
        }
        Ok(address)
    }

    /// Refuses `bytes` more that could never fit. For use before building much from small pieces.
    pub fn ensure(&self, bytes: usize) -> Result<(), OutOfMemory> {
        let limit = self.policy.limit;
        if bytes > limit || self.footprint() > limit {
            return Err(OutOfMemory::Limit(limit));
        }
        Ok(())
    }

    /// The same, for a buffer outside the heap. The system is asked too, while a refusal can be reported in full.
    pub fn ensure_buffer(&self, bytes: usize) -> Result<(), OutOfMemory> {
        self.ensure(bytes)?;
        if bytes > LARGE {
            hint::black_box(Block::new(bytes)?);
        }
        Ok(())
    }

    /// The object or, out of memory, `()`. Then the machine stops before compiled code goes on,
    /// so small allocations need no error path of their own.
    #[inline(always)]
    pub fn or_stop(&mut self, made: Result<Value<'h>, OutOfMemory>) -> Value<'h> {
        match made {
            Ok(value) => value,
            Err(cause) => {
                self.exhausted = Some(cause);
                self.collect_soon();
                Value::NULL
            }
        }
    }

    #[inline(always)]
    pub fn pair(&mut self, car: Value<'h>, cdr: Value<'h>) -> Value<'h> {
        match self.space(2 * WORD) {
            Ok(address) => {
                // SAFETY: the two words were just allocated.
                unsafe { *(address as *mut [Word; 2]) = [car.0, cdr.0] };
                Value::from_word(address as Word + PAIR)
            }
            Err(cause) => self.or_stop(Err(cause)),
        }
    }

    /// An object of `count` `T`s. Those that `items` does not supply are `padding`.
    #[inline(always)]
    fn filled<T: Copy>(
        &mut self,
        kind: u8,
        count: usize,
        mut items: impl Iterator<Item = T>,
        padding: T,
    ) -> Result<Value<'h>, OutOfMemory> {
        let bytes = count.saturating_mul(size_of::<T>());
        let address = self.space(bytes.saturating_add(2 * WORD - 1) & !(WORD - 1))?;
        // SAFETY: the space was just allocated, and is aligned for any `T` of ours. It is a whole
        // object before `items` runs, in case that panics.
        let contents = unsafe {
            store(address, header(BYTEVECTOR, bytes));
            slice::from_raw_parts_mut((address + WORD) as *mut mem::MaybeUninit<T>, count)
        };
        for slot in contents {
            slot.write(items.next().unwrap_or(padding));
        }
        // SAFETY: the contents are now what the kind says.
        unsafe { store(address, header(kind, bytes)) };
        Ok(Value::from_word(address as Word + if kind == Kind::Vector as u8 { VECTOR } else { OBJECT }))
    }

    /// An object of the first `count` of `items`.
    #[inline(always)]
    pub fn object_from(
        &mut self,
        kind: Kind,
        count: usize,
        items: impl Iterator<Item = Value<'h>>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.filled(kind as u8, count, items, Value::UNSPECIFIED)
    }

    /// An object of `first` and then `rest`.
    #[inline(always)]
    pub fn headed_object(
        &mut self,
        kind: Kind,
        first: Value<'h>,
        rest: impl ExactSizeIterator<Item = Value<'h>>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.object_from(kind, rest.len().saturating_add(1), Some(first).into_iter().chain(rest))
    }

    pub fn object(&mut self, kind: Kind, slots: &[Value<'h>]) -> Result<Value<'h>, OutOfMemory> {
        self.object_from(kind, slots.len(), slots.iter().copied())
    }

    #[inline(always)]
    pub fn small_vector<const N: usize>(&mut self, items: [Value<'h>; N]) -> Result<Value<'h>, OutOfMemory> {
        self.space((N + 1) * WORD).map(|address| {
            // SAFETY: the space was just allocated, for the header and `N` values.
            unsafe {
                store(address, header(Kind::Vector as u8, N * WORD));
                *((address + WORD) as *mut [Value<'h>; N]) = items;
            }
            Value::from_word(address as Word + VECTOR)
        })
    }

    pub fn closure<const N: usize>(
        &mut self,
        code: &'static Code<N>,
        free: [Value<'h>; N],
    ) -> Result<Value<'h>, OutOfMemory> {
        const { assert!(N > 0, "a closure with nothing free is a `Closed`") };
        self.space((N + 1) * WORD).map(|address| {
            // SAFETY: the space was just allocated, for the header and `N` values.
            unsafe {
                store(address, code.header());
                *((address + WORD) as *mut [Value<'h>; N]) = free;
            }
            Value::from_word(address as Word + CLOSURE)
        })
    }

    #[inline]
    pub fn string_from(
        &mut self,
        count: usize,
        items: impl Iterator<Item = char>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.filled(STRING, count, items, ' ')
    }

    pub fn string(&mut self, text: &str) -> Result<Value<'h>, OutOfMemory> {
        self.string_from(text.chars().count(), text.chars())
    }

    #[inline]
    pub fn bytevector_from(
        &mut self,
        count: usize,
        items: impl Iterator<Item = u8>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.filled(BYTEVECTOR, count, items, 0)
    }

    /// An object of the `T`s of all the parts, which is a `kind` that holds no values.
    #[inline]
    fn joined<T>(&mut self, kind: u8, parts: &[&[Cell<T>]]) -> Result<Value<'h>, OutOfMemory> {
        let bytes = parts.iter().fold(0, |bytes: usize, part| bytes.saturating_add(size_of_val(*part)));
        let address = self.space(bytes.saturating_add(2 * WORD - 1) & !(WORD - 1))?;
        // SAFETY: the space was just allocated, so it is apart from the parts, which fill it.
        unsafe {
            store(address, header(kind, bytes));
            let mut next = (address + WORD) as *mut Cell<T>;
            for part in parts {
                ptr::copy_nonoverlapping(part.as_ptr(), next, part.len());
                next = next.add(part.len());
            }
        }
        Ok(Value::from_word(address as Word + OBJECT))
    }

    pub fn joined_strings(&mut self, parts: &[&[Cell<char>]]) -> Result<Value<'h>, OutOfMemory> {
        self.joined(STRING, parts)
    }

    pub fn joined_bytevectors(&mut self, parts: &[&[Cell<u8>]]) -> Result<Value<'h>, OutOfMemory> {
        self.joined(BYTEVECTOR, parts)
    }

    /// A big integer, in whatever arrangement of words the caller likes.
    #[inline]
    pub fn limbs(
        &mut self,
        count: usize,
        items: impl Iterator<Item = u64>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.filled(LIMBS, count, items, 0)
    }

    #[inline(always)]
    pub fn float(&mut self, float: f64) -> Value<'h> {
        match Value::immediate_float(float) {
            Some(value) => value,
            None => self.boxed_float(float),
        }
    }

    #[cold]
    fn boxed_float(&mut self, float: f64) -> Value<'h> {
        let made = self.filled(BOXED_FLOAT, 1, None.into_iter(), float);
        self.or_stop(made)
    }

    /// The object that stands for a resource. When it dies, [`Machine::abandoned`] says so.
    pub fn resource(&mut self, resource: Resource, index: usize) -> Result<Value<'h>, OutOfMemory> {
        let value = self.filled(resource as u8, 1, None.into_iter(), index as u64)?;
        self.attach(value, resource, index);
        Ok(value)
    }

    /// Has a resource live as long as some other object does.
    pub fn attach(&mut self, object: Value<'h>, resource: Resource, index: usize) {
        match object.immediate_bits() {
            None => self.weak.resources.insert(object.0, (resource, index)),
            Some(_) => self.weak.abandoned.push((resource, index)),
        }
    }

    pub fn attached(&self, object: Value<'h>, resource: Resource) -> Option<usize> {
        self.weak.resources.get(object.0).filter(|found| found.0 == resource).map(|found| found.1)
    }

    /// The resources whose objects have died since this was last asked.
    pub fn abandoned(&mut self) -> Vec<(Resource, usize)> {
        mem::take(&mut self.weak.abandoned)
    }

    /// A number that stays with a value wherever it moves, for hashing.
    pub fn identity(&mut self, value: Value<'h>) -> u64 {
        if let Some(identity) = value.immediate_bits().or_else(|| self.weak.identities.get(value.0)) {
            return identity;
        }
        self.weak.identities_given += 1;
        self.weak.identities.insert(value.0, self.weak.identities_given);
        self.weak.identities_given
    }

    /// The write barrier.
    ///
    /// # Safety
    /// `slot` is the address of a value in an object.
    #[inline(always)]
    unsafe fn update(&mut self, slot: usize, value: Value<'h>) {
        let young = self.nursery.extent;
        if value.0 & 1 != 0 && !young.contains(slot) && young.contains(value.0 as usize) {
            // SAFETY: the caller's promise.
            self.remember(slot, unsafe { load(slot) });
        }
        // SAFETY: the caller's promise, and invariant 3 has been seen to.
        unsafe { store(slot, value.0) }
    }

    #[cold]
    fn remember(&mut self, slot: usize, before: Word) {
        // A slot that pointed into the nursery is remembered already.
        if before & 1 == 0 || !self.nursery.extent.contains(before as usize) {
            self.remembered.push(slot);
        }
    }

    #[inline(always)]
    pub fn set_car(&mut self, pair: Pair<'h>, value: Value<'h>) {
        // SAFETY: a pair is two values.
        unsafe { self.update(pair.0, value) }
    }

    #[inline(always)]
    pub fn set_cdr(&mut self, pair: Pair<'h>, value: Value<'h>) {
        // SAFETY: a pair is two values.
        unsafe { self.update(pair.0 + WORD, value) }
    }

    /// Sets a slot, and tells whether there is one at that index.
    #[inline(always)]
    pub fn set(&mut self, slots: Slots<'h>, index: usize, value: Value<'h>) -> bool {
        if index < slots.count {
            // SAFETY: the index is within the object.
            unsafe { self.update(slots.first + index * WORD, value) }
        }
        index < slots.count
    }
}
