//! The nursery, where objects are born.
//!
//! Compiled code allocates upwards from its middle, through a pointer that stays in a register.
//! Everything else allocates downwards, so a call out of line never disturbs a reservation.

use std::marker::PhantomData;

use super::closure::Code;
use super::object::{header, Kind};
use super::old::Block;
use super::scope::Machine;
use super::value::{Brand, Value, CLOSURE, OBJECT, PAIR, VECTOR};
use super::{store, OutOfMemory, Word, WORD};

/// The most words that one entry check can reserve. So many always lie beyond the limit.
pub const LARGEST_RESERVATION: usize = 512;
const SLACK: usize = LARGEST_RESERVATION * WORD;

/// Each half starts at a size that fits the cache, and grows while many objects survive.
const SMALLEST_HALF: usize = 512 << 10;
const LARGEST_HALF: usize = 16 << 20;

#[repr(C)]
pub(super) struct Nursery {
    /// Compiled code returns to the driver when it gets here. 0 makes it do so at once.
    pub limit: usize,
    pub extent: Extent,
    /// What is in use is `low..high`.
    pub low: usize,
    pub floor: usize,
    pub high: usize,
    middle: usize,
    half: usize,
    largest_half: usize,
    _memory: Block,
}

/// The addresses of the nursery.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    start: usize,
    bytes: usize,
}

impl Extent {
    #[inline(always)]
    pub fn contains(self, address: usize) -> bool {
        address.wrapping_sub(self.start) < self.bytes
    }
}

impl Nursery {
    pub fn new(heap_limit: usize) -> Result<Self, OutOfMemory> {
        let largest_half = (heap_limit / 16).clamp(SMALLEST_HALF, LARGEST_HALF);
        Nursery::with_room(SMALLEST_HALF, 1 << largest_half.ilog2())
    }

    /// An empty one, whose halves have so much `room` to grow into.
    fn with_room(room: usize, largest_half: usize) -> Result<Self, OutOfMemory> {
        let memory = Block::new(2 * room)?;
        let middle = memory.start + room;
        Ok(Nursery {
            limit: 0,
            extent: Extent { start: memory.start, bytes: 2 * room },
            low: middle,
            floor: middle - SMALLEST_HALF,
            high: middle,
            middle,
            half: SMALLEST_HALF,
            largest_half,
            _memory: memory,
        })
    }

    pub fn used(&self) -> usize {
        self.high - self.low
    }

    /// Where compiled code must stop, for a reservation to fit.
    #[inline]
    pub fn ceiling(&self) -> usize {
        self.middle + self.half - SLACK
    }

    /// Lets compiled code run for `stride` bytes. Until it hands the cursor back, all that it could
    /// reserve counts as used.
    #[inline]
    pub fn lend<'h>(&mut self, stride: usize) -> Cursor<'h> {
        let cursor = Cursor(self.high, PhantomData);
        self.limit = (self.high + stride).min(self.ceiling());
        self.high = self.high.max(self.limit + SLACK);
        cursor
    }

    /// Starts again, after a collection that `survived` bytes outlived. Most programs never need it to
    /// grow, so it reserves its largest size only when it first does.
    pub fn empty(&mut self, survived: usize) {
        if survived > self.half / 64 && 2 * self.half <= self.largest_half {
            if self.half == SMALLEST_HALF {
                match Nursery::with_room(self.largest_half, self.largest_half) {
                    Ok(larger) => *self = larger,
                    Err(_) => self.largest_half = SMALLEST_HALF,
                }
            }
            self.half = (2 * self.half).min(self.largest_half);
        }
        self.low = self.middle;
        self.high = self.middle;
        self.floor = self.middle - self.half;
    }
}

/// The allocation pointer. There is at most one, and it is not `Copy`.
#[repr(transparent)]
pub struct Cursor<'h>(usize, Brand<'h>);

/// So many words that can be allocated with no further check. What it counts, LLVM counts for it.
pub struct Room<'h> {
    next: usize,
    left: usize,
    charge: usize,
    brand: Brand<'h>,
}

impl<'h> Machine<'h> {
    /// The comparison with which every compiled function begins.
    #[inline(always)]
    pub fn reserve(&mut self, at: Cursor<'h>) -> Result<Room<'h>, Cursor<'h>> {
        if at.0 < self.nursery.limit {
            #[cfg(debug_assertions)]
            self.watch_stack();
            Ok(Room { next: at.0, left: LARGEST_RESERVATION, charge: WORD, brand: PhantomData })
        } else {
            Err(at)
        }
    }

    /// Unoptimised, a call is no jump and a frame can be large. So the next check fails once the stack is deep.
    #[cfg(debug_assertions)]
    fn watch_stack(&mut self) {
        let marker = 0u8;
        if (&raw const marker as usize).abs_diff(self.state.stack_base) > 128 << 10 {
            self.nursery.limit = 0;
        }
    }

    #[inline(always)]
    pub fn hand_back(&mut self, at: Cursor<'h>) {
        self.nursery.high = at.0;
    }
}

impl<'h> Room<'h> {
    /// Ends the reservation. One that allocated nothing is charged a word, so that every run of
    /// calls reaches the limit.
    #[inline(always)]
    pub fn leave(self) -> Cursor<'h> {
        Cursor(self.next + self.charge, PhantomData)
    }

    #[inline(always)]
    fn put<const N: usize>(&mut self, first: Word, rest: [Value<'h>; N], tag: Word) -> Value<'h> {
        if self.left <= N {
            super::miscompiled();
        }
        let address = self.next;
        self.next += (N + 1) * WORD;
        self.left -= N + 1;
        self.charge = 0;
        // SAFETY: these words are within the reservation, and are filled before anyone sees them.
        unsafe {
            store(address, first);
            *((address + WORD) as *mut [Value<'h>; N]) = rest;
        }
        Value::from_word(address as Word + tag)
    }

    #[inline(always)]
    pub fn pair(&mut self, car: Value<'h>, cdr: Value<'h>) -> Value<'h> {
        self.put(car.0, [cdr], PAIR)
    }

    #[inline(always)]
    pub fn closure<const N: usize>(&mut self, code: &'static Code<N>, free: [Value<'h>; N]) -> Value<'h> {
        const { assert!(N > 0, "a closure with nothing free is a `Closed`") };
        self.put(code.header(), free, CLOSURE)
    }

    #[inline(always)]
    pub fn object<const N: usize>(&mut self, kind: Kind, slots: [Value<'h>; N]) -> Value<'h> {
        self.put(
            header(kind as u8, N * WORD),
            slots,
            if matches!(kind, Kind::Vector) { VECTOR } else { OBJECT },
        )
    }
}
