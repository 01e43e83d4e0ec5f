//! The collector: precise, generational and copying, by Cheney's scan.
//!
//! A minor collection promotes all that is alive in the nursery. A full one copies the old chunks
//! too, and marks the large objects.

use std::mem;
use std::ptr;

use super::closure::{free_variables, CODE};
use super::nursery::Extent;
use super::object::{bytes_after, holds_values, DATA, MOVED};
use super::old::{Old, LARGE};
use super::scope::Machine;
use super::value::{CLOSURE, PAIR, TAG};
use super::{load, store, OutOfMemory, Word, WORD};

/// The old generation may grow by at least this much between two full collections.
const LEAST_GROWTH: usize = 6 << 20;
/// The most room that is left free when a full collection falls due.
const SPARE: usize = 256 << 20;

/// When to collect.
pub(super) struct Policy {
    pub limit: usize,
    /// A full collection is due when the footprint passes this.
    threshold: usize,
    /// Bytes outside the heap that its objects have taken since the last full collection.
    outside: usize,
    pub requested: bool,
}

impl Policy {
    pub fn new(limit: usize) -> Self {
        Policy { limit, threshold: Policy::threshold(0, limit), outside: 0, requested: false }
    }

    /// It stays short of the limit, as a primitive cannot collect and must not be refused for garbage.
    fn threshold(live: usize, limit: usize) -> usize {
        let spare = ((limit - live.min(limit)) / 2).min(SPARE);
        live.saturating_add(live.max(LEAST_GROWTH).saturating_mul(2)).min(limit - spare)
    }
}

impl<'h> Machine<'h> {
    /// What counts against the limit. Small objects count twice, as copying them takes that much.
    pub(super) fn footprint(&self) -> usize {
        self.old.small_bytes().saturating_mul(2).saturating_add(self.old.large_bytes)
    }

    pub(super) fn is_full_collection_due(&self) -> bool {
        self.footprint().saturating_add(self.policy.outside) > self.policy.threshold
    }

    /// Brings compiled code back to the driver at its next entry check, to collect.
    #[inline]
    pub fn collect_soon(&mut self) {
        self.policy.requested = true;
        self.nursery.limit = 0;
    }

    #[inline(always)]
    pub fn wants_collection(&self) -> bool {
        self.policy.requested
    }

    /// Counts memory or descriptors outside the heap, worth `bytes`, that a collection might free.
    pub fn charge(&mut self, bytes: usize) {
        self.policy.outside = self.policy.outside.saturating_add(bytes);
        if self.is_full_collection_due() {
            self.collect_soon();
        }
    }

    /// # Safety
    /// No value is held anywhere but in the roots.
    pub(super) unsafe fn collect(&mut self) -> Result<(), OutOfMemory> {
        self.policy.requested = false;
        self.old.provide(self.nursery.used())?;
        let before = self.old.small_bytes();
        // SAFETY: the caller's promise.
        unsafe { self.copy_live::<false>() };
        self.nursery.empty(self.old.small_bytes() - before);
        if !self.is_full_collection_due() {
            return Ok(());
        }

        self.old.provide(self.old.small_bytes())?;
        let emptied = self.old.evacuate();
        // SAFETY: the caller's promise.
        unsafe { self.copy_live::<true>() };
        // SAFETY: each block starts with its mark.
        self.old.large.retain(|block| unsafe { ptr::replace(block.start as *mut Word, 0) } != 0);
        self.old.large_bytes = self.old.large.iter().map(|block| block.bytes()).sum();

        let (live, limit) = (self.footprint(), self.policy.limit);
        self.policy.outside = 0;
        self.policy.threshold = Policy::threshold(live, limit);
        self.old.recycle(emptied, self.policy.threshold / 2);
        // Any closer to the limit, and the program would do little but collect.
        if live > limit - limit / 8 {
            return Err(OutOfMemory::Limit(limit));
        }
        Ok(())
    }

    /// # Safety
    /// As for `collect`; and there are spare chunks for all that is alive.
    unsafe fn copy_live<const FULL: bool>(&mut self) {
        let young = self.nursery.extent;
        let mut copier = Copier::<FULL> { young, next: self.old.next, end: self.old.end, old: &mut self.old };
        self.roots.visit(FULL, &mut |roots| {
            for root in roots {
                // SAFETY: a root is a value.
                root.0 = unsafe { copier.forward(root.0) };
            }
        });
        for slot in self.remembered.drain(..) {
            // SAFETY: the barrier remembers only slots of old objects, and those have not moved.
            unsafe { store(slot, copier.forward(load(slot))) };
        }
        // SAFETY: what is unscanned is whole objects.
        unsafe { copier.scan() };
        // SAFETY: the tables hold objects that were whole before this collection.
        self.weak.sweep(FULL, &|object| unsafe { survivor(FULL, young, object) });
    }
}

/// In bytes.
///
/// # Safety
/// `first` is the first word of an object with this tag.
#[inline(always)]
unsafe fn size(tag: Word, first: Word) -> usize {
    match tag {
        PAIR => 2 * WORD,
        // SAFETY: the caller's promise.
        CLOSURE => WORD + unsafe { free_variables(first) } * WORD,
        _ => WORD + bytes_after(first).next_multiple_of(WORD),
    }
}

/// Where an object is after a collection, if it is alive.
///
/// # Safety
/// `object` pointed at an object before the collection, and that memory has not been reused.
unsafe fn survivor(full: bool, young: Extent, object: Word) -> Option<Word> {
    let address = (object & !TAG) as usize;
    // SAFETY: the caller's promise; a large object has its mark before it.
    unsafe {
        let first = load(address);
        let stays = match first & 0xff {
            MOVED => return Some(first >> 8),
            _ if !full => !young.contains(address),
            _ => match size(object & TAG, first) {
                bytes if bytes > LARGE => load(address - WORD) != 0,
                bytes => object & TAG == CLOSURE && bytes == WORD,
            },
        };
        stays.then_some(object)
    }
}

struct Copier<'a, const FULL: bool> {
    young: Extent,
    /// Those of `old`, kept here so that they stay in registers.
    next: usize,
    end: usize,
    old: &'a mut Old,
}

impl<const FULL: bool> Copier<'_, FULL> {
    /// The value as it will be after the collection.
    ///
    /// # Safety
    /// `value` is a value from before the collection.
    #[inline(always)]
    unsafe fn forward(&mut self, value: Word) -> Word {
        if value & 1 == 0 || !(FULL || self.young.contains(value as usize)) {
            return value;
        }
        let (from, tag) = ((value & !TAG) as usize, value & TAG);
        // SAFETY: `from` is an object or the mark of a moved one, and `to` has room for it.
        unsafe {
            let first = load(from);
            if first & 0xff == MOVED {
                return first >> 8;
            }
            let bytes = size(tag, first);
            if FULL && tag == CLOSURE && bytes == WORD {
                return value;
            }
            if FULL && bytes > LARGE {
                if ptr::replace((from - WORD) as *mut Word, 1) == 0 {
                    self.old.unscanned_large.push(from);
                }
                return value;
            }
            if self.end - self.next < bytes {
                self.old.next = self.next;
                self.old.open_chunk();
                (self.next, self.end) = (self.old.next, self.old.end);
            }
            let to = self.next;
            self.next += bytes;
            copy_words(from, to, bytes);
            store(from, (to as Word + tag) << 8 | MOVED);
            to as Word + tag
        }
    }

    /// Forwards the values in an object, and gives the address after it.
    ///
    /// # Safety
    /// `address` is that of an object.
    #[inline(always)]
    unsafe fn scan_object(&mut self, address: usize) -> usize {
        // SAFETY: the first word tells the layout, as no value has the tag of a header.
        unsafe {
            let first = load(address);
            let (mut slot, end) = if first & TAG != CODE {
                store(address, self.forward(first));
                store(address + WORD, self.forward(load(address + WORD)));
                return address + 2 * WORD;
            } else if first & 0xff != DATA {
                (address + WORD, address + WORD + free_variables(first) * WORD)
            } else if holds_values(first) {
                (address + WORD, address + WORD + bytes_after(first))
            } else {
                return address + WORD + bytes_after(first).next_multiple_of(WORD);
            };
            while slot < end {
                store(slot, self.forward(load(slot)));
                slot += WORD;
            }
            end
        }
    }

    /// # Safety
    /// What `old` calls unscanned is whole objects.
    unsafe fn scan(mut self) {
        loop {
            let (chunk, mut address) = self.old.unscanned;
            let is_last = |old: &Old| chunk + 1 >= old.chunks.len();
            while address != if is_last(self.old) { self.next } else { self.old.chunks[chunk].end } {
                // SAFETY: objects lie end to end in a chunk.
                address = unsafe { self.scan_object(address) };
            }
            if !is_last(self.old) {
                self.old.unscanned = (chunk + 1, self.old.chunks[chunk + 1].block.start);
                continue;
            }
            self.old.unscanned = (chunk, address);
            match self.old.unscanned_large.pop() {
                // SAFETY: it is the address of a large object.
                Some(large) => drop(unsafe { self.scan_object(large) }),
                None => break,
            }
        }
        self.old.next = mem::take(&mut self.next);
    }
}

/// # Safety
/// Both ranges are in the heap, and do not overlap. `bytes` is at least a word.
#[inline(always)]
unsafe fn copy_words(from: usize, to: usize, bytes: usize) {
    let (from, to) = (from as *const u8, to as *mut u8);
    // SAFETY: the caller's promise. Two copies of a fixed size, which may overlap each other, are
    // quicker than a call for the small objects that most are.
    unsafe {
        match bytes {
            16..=32 => {
                ptr::copy_nonoverlapping(from, to, 16);
                ptr::copy_nonoverlapping(from.add(bytes - 16), to.add(bytes - 16), 16);
            }
            33..=64 => {
                ptr::copy_nonoverlapping(from, to, 32);
                ptr::copy_nonoverlapping(from.add(bytes - 32), to.add(bytes - 32), 32);
            }
            _ => ptr::copy_nonoverlapping(from, to, bytes),
        }
    }
}
