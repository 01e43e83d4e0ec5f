//! Closures and continuation frames of compiled code: a pointer to a [`Code`], then the free variables.

use std::marker::PhantomData;
use std::mem;

use super::nursery::Cursor;
use super::scope::Machine;
use super::value::{Brand, Value, CLOSURE, TAG};
use super::{load, Word, WORD};

/// What a header has over the address of its `Code`. That is aligned to 16, so the header's low
/// byte is neither `DATA` nor `MOVED`.
pub(super) const CODE: Word = 6;

/// A compiled function: machine, allocation pointer, own closure, continuation, two arguments.
pub type Entry = for<'h> fn(&mut Machine<'h>, Cursor<'h>, Value<'h>, Value<'h>, Value<'h>, Value<'h>);

/// The same, for a function that reads `N` free variables from its closure.
type FrameEntry<const N: usize> =
    for<'h> fn(&mut Machine<'h>, Cursor<'h>, Frame<'h, N>, Value<'h>, Value<'h>, Value<'h>);

/// How a procedure's arguments become its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    Exactly(u32),
    /// And one more parameter, for the list of the rest.
    AtLeast(u32),
    /// One parameter, for `values` applied to the arguments.
    Values,
}

impl Arity {
    /// The number of arguments that can be passed as they are; no call has `u32::MAX`.
    pub const fn direct(self) -> u32 {
        match self {
            Arity::Exactly(count) => count,
            Arity::AtLeast(_) => u32::MAX,
            Arity::Values => 1,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Signature<'name> {
    pub name: &'name str,
    pub arity: Arity,
}

/// Whose is the continuation that a frame holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// It was given to the frame's procedure.
    Caller,
    /// It is an earlier frame of the same call.
    Inner,
}

/// What the closures of one λ share. The layout is the same for every `N`.
#[repr(C, align(16))]
pub struct Code<const N: usize> {
    entry: FrameEntry<N>,
    direct: u32,
    free: u32,
    signature: Signature<'static>,
    /// For a frame, the site of the expression whose value it awaits.
    frame: Option<(u32, Holds)>,
}

impl<const N: usize> Code<N> {
    pub const fn procedure(entry: FrameEntry<N>, name: &'static str, arity: Arity) -> Self {
        const { assert!(N <= u32::MAX as usize, "the collector must see every free variable") };
        Code {
            entry,
            direct: arity.direct(),
            free: N as u32,
            signature: Signature { name, arity },
            frame: None,
        }
    }

    pub const fn continuation(entry: FrameEntry<N>, site: u32, holds: Holds) -> Self {
        Code { frame: Some((site, holds)), ..Self::procedure(entry, "", Arity::Exactly(1)) }
    }

    #[inline(always)]
    pub(super) fn header(&'static self) -> Word {
        self as *const Self as usize as Word + CODE
    }

    /// `value` for a direct call, if it is a closure of this code.
    #[inline(always)]
    pub fn recognize<'h>(&'static self, value: Value<'h>) -> Option<Frame<'h, N>> {
        match value.untagged(CLOSURE) {
            // SAFETY: a closure starts with its header.
            Some(address) if unsafe { load(address) } == self.header() => Some(Frame(value.0, PhantomData)),
            _ => None,
        }
    }

    /// The same, where the compiler knows that it is.
    #[inline(always)]
    pub fn open<'h>(&'static self, value: Value<'h>) -> Frame<'h, N> {
        match self.recognize(value) {
            Some(frame) => frame,
            None => super::miscompiled(),
        }
    }
}

/// # Safety
/// `header` is that of a closure.
#[inline(always)]
pub(super) unsafe fn free_variables(header: Word) -> usize {
    // SAFETY: it was made by `Code::header`, from a static.
    unsafe { (*((header - CODE) as usize as *const Code<0>)).free as usize }
}

/// A closure with nothing free. It is a static, and the only kind that the collector leaves in place.
#[repr(C, align(8))]
pub struct Closed {
    #[cfg(all(target_pointer_width = "32", target_endian = "big"))]
    high: u32,
    header: *const u8,
    #[cfg(all(target_pointer_width = "32", target_endian = "little"))]
    high: u32,
}

// SAFETY: the pointer is to a static that never changes.
unsafe impl Sync for Closed {}

impl Closed {
    pub const fn new(code: &'static Code<0>) -> Self {
        Closed {
            header: (code as *const Code<0> as *const u8).wrapping_add(CODE as usize),
            #[cfg(target_pointer_width = "32")]
            high: 0,
        }
    }

    #[inline(always)]
    pub fn value<'h>(&'static self) -> Value<'h> {
        Value::from_word(self as *const Self as usize as Word + CLOSURE)
    }

    #[inline(always)]
    pub fn frame<'h>(&'static self) -> Frame<'h, 0> {
        Frame(self.value().0, PhantomData)
    }
}

/// A closure that is known to have `N` free variables.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Frame<'h, const N: usize>(Word, Brand<'h>);

impl<'h, const N: usize> Frame<'h, N> {
    #[inline(always)]
    pub fn value(self) -> Value<'h> {
        Value::from_word(self.0)
    }

    #[inline(always)]
    pub fn free(self) -> [Value<'h>; N] {
        // SAFETY: `N` values follow the header, as the `Code<N>` that it was built with says.
        unsafe { *(((self.0 - CLOSURE) as usize + WORD) as *const [Value<'h>; N]) }
    }
}

/// A closure of any code.
#[derive(Clone, Copy)]
pub struct Closure<'h>(Value<'h>);

impl<'h> Value<'h> {
    #[inline(always)]
    pub fn as_closure(self) -> Option<Closure<'h>> {
        if self.0 & TAG == CLOSURE {
            Some(Closure(self))
        } else {
            None
        }
    }
}

impl<'h> Closure<'h> {
    #[inline(always)]
    fn address(self) -> usize {
        ((self.0).0 - CLOSURE) as usize
    }

    #[inline(always)]
    fn code(self) -> &'static Code<0> {
        // SAFETY: a closure starts with the header of a static `Code`, of one layout for every `N`.
        unsafe { &*((load(self.address()) - CODE) as usize as *const Code<0>) }
    }

    #[inline(always)]
    pub fn takes_directly(self, count: u32) -> bool {
        self.code().direct == count
    }

    pub fn signature(self) -> Signature<'static> {
        self.code().signature
    }

    pub fn frame(self) -> Option<(u32, Holds)> {
        self.code().frame
    }

    pub fn slots(self) -> super::Slots<'h> {
        let first = self.address() + WORD;
        super::Slots { first, count: self.code().free as usize, brand: PhantomData }
    }

    #[inline(always)]
    pub fn enter(self, m: &mut Machine<'h>, at: Cursor<'h>, c: Value<'h>, x: Value<'h>, y: Value<'h>) {
        // SAFETY: `Frame` and `Value` are both a transparent word, and this closure has the size
        // that its own code expects.
        let entry = unsafe { mem::transmute::<FrameEntry<0>, Entry>(self.code().entry) };
        entry(m, at, self.0, c, x, y)
    }
}
