//! The owner of a heap, and the branded scopes in which its values can be touched.

use super::super::machine::State;
use super::collect::Policy;
use super::nursery::{Cursor, Nursery};
use super::old::Old;
use super::roots::Roots;
use super::weak::Weak;
use super::OutOfMemory;

/// A running program, as compiled code and primitives see it. The hottest fields come first, for
/// short offsets.
#[repr(C)]
pub struct Machine<'h> {
    pub(super) nursery: Nursery,
    pub roots: Roots<'h>,
    /// It has no brand, so it holds no value that the collector would miss.
    pub state: State,
    /// A small allocation has failed, and gave `()` instead.
    pub exhausted: Option<OutOfMemory>,
    pub(super) remembered: Vec<usize>,
    pub(super) old: Old,
    pub(super) weak: Weak,
    pub(super) policy: Policy,
}

/// A heap and its machine.
pub struct Runtime(Box<Machine<'static>>);

// SAFETY: outside a scope, every value is in the roots, which move with the heap that they point into.
// The state is the only part that others fill, and the bound checks it.
unsafe impl Send for Runtime where State: Send {}

impl Runtime {
    pub fn with_state(state: State, heap_limit: usize) -> Result<Runtime, OutOfMemory> {
        Ok(Runtime(Box::new(Machine {
            nursery: Nursery::new(heap_limit)?,
            roots: Roots::new(),
            state,
            exhausted: None,
            remembered: Vec::new(),
            old: Old::default(),
            weak: Weak::new(),
            policy: Policy::new(heap_limit),
        })))
    }

    /// Runs `body`, during which no object moves. It must work for any brand, so it cannot tell
    /// that this one is `'static`, nor keep anything that has it.
    #[inline]
    pub fn enter<T>(&mut self, body: impl for<'h> FnOnce(&mut Machine<'h>) -> T) -> T {
        body(&mut self.0)
    }

    /// The same, with the allocation pointer, for `words` words. Tells how many of them were used.
    #[inline]
    pub fn enter_for(
        &mut self,
        words: usize,
        body: impl for<'h> FnOnce(&mut Machine<'h>, Cursor<'h>),
    ) -> usize {
        let before = self.0.nursery.high;
        let cursor = self.0.nursery.lend(words.min(1 << 20) * super::WORD);
        body(&mut self.0, cursor);
        words.min((self.0.nursery.high - before) / super::WORD)
    }

    #[inline]
    pub fn state(&mut self) -> &mut State {
        &mut self.0.state
    }

    pub fn set_heap_limit(&mut self, bytes: usize) {
        self.0.policy = Policy::new(bytes);
    }

    #[inline]
    pub fn is_collection_due(&self) -> bool {
        self.0.policy.requested || self.0.nursery.high >= self.0.nursery.ceiling()
    }

    pub fn collect(&mut self) -> Result<(), OutOfMemory> {
        // SAFETY: `&mut self` shows that no scope is open, so all values are in the roots.
        unsafe { self.0.collect() }
    }
}
