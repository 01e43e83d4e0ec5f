//! Values and their memory: the only code that is `unsafe`, behind an interface that is not.
//!
//! Four invariants make it sound.
//!
//! 1. A `Value<'h>` that is a pointer points at a whole, initialised object of its tag's layout.
//! 2. `'h` is a brand, as in the `gc-arena` crate: it stands for one [`Runtime::enter`], and
//!    nothing that carries it gets out, except into the [`Roots`]. Objects move only between two
//!    such scopes, and the collector updates every root.
//! 3. A slot outside the nursery that points into it is remembered, or has yet to be scanned.
//! 4. Nothing that carries the brand is `Send` or `Sync`, so only the thread in the scope touches objects.
//!
//! `tests/suite/soundness.rs` has a program against each rule.

mod allocate;
mod closure;
mod collect;
mod nursery;
mod object;
mod old;
mod roots;
mod scope;
mod stack;
mod system;
mod value;
mod weak;

pub use self::closure::{Arity, Closed, Code, Entry, Frame, Holds, Signature};
pub use self::nursery::{Cursor, Room, LARGEST_RESERVATION};
pub use self::object::{Kind, Pair, Resource, Slots};
pub use self::roots::{Bank, Root, Roots};
pub use self::scope::{Machine, Runtime};
pub use self::stack::stack_left;
pub use self::system::Allocator;
pub use self::value::Value;

/// The heap limit is reached, or the system has no more to give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutOfMemory {
    Limit(usize),
    Refused,
}

type Word = u64;
const WORD: usize = 8;

/// # Safety
/// `address` is that of an initialised word of an object.
#[inline(always)]
unsafe fn load(address: usize) -> Word {
    // SAFETY: the caller's promise.
    unsafe { *(address as *const Word) }
}

/// # Safety
/// `address` is that of a word of the heap, and the store keeps the module's invariants.
#[inline(always)]
unsafe fn store(address: usize, word: Word) {
    // SAFETY: the caller's promise.
    unsafe { *(address as *mut Word) = word }
}

/// Compiled code has broken a rule that the compiler keeps, and that soundness needs checked.
#[cold]
#[inline(never)]
fn miscompiled() -> ! {
    unreachable!("this code was not emitted by unshift")
}
