//! The control stack φ of sections 3 and 4, and the segmented stack Φ; φ of section 5.

use std::mem;

use super::closure::Closure;
use crate::inspect::machines::data::{Procedure, Shared, Stack, share};
use crate::inspect::machines::line::Line;

/// The frames that fit the cache of a segmented stack: few, so that a small program overflows it.
const CACHE: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    /// Figure 8: there is nothing to copy.
    SecondClass,
    /// Figure 13: a first-class continuation is a copy of the whole stack.
    Copying,
    /// Section 5: it is a pointer to the flushed caches, which all its copies share.
    Segmented,
}

/// swap φ
#[derive(Clone, Default)]
pub struct Swap(Stack<Shared<Vec<Closure>>>);

pub struct ControlStack {
    pub strategy: Strategy,
    /// Φ
    flushed: Swap,
    /// φ
    cache: Vec<Closure>,
    /// To the heap or back.
    pub frames_copied: u64,
    /// What has happened to it in this step, beyond a push or a pop.
    pub events: Vec<&'static str>,
}

impl ControlStack {
    pub fn new(strategy: Strategy) -> ControlStack {
        ControlStack {
            strategy,
            flushed: Swap::default(),
            cache: Vec::new(),
            frames_copied: 0,
            events: Vec::new(),
        }
    }

    pub fn push(&mut self, frame: Closure) {
        if self.strategy == Strategy::Segmented && self.cache.len() == CACHE {
            self.events.push("overflow");
            self.flush();
        }
        self.cache.push(frame);
    }

    pub fn pop(&mut self) -> Option<Closure> {
        if self.cache.is_empty() && !self.flushed.0.is_empty() {
            self.events.push("underflow");
            self.refill();
        }
        self.cache.pop()
    }

    pub fn clear(&mut self) {
        self.flushed = Swap::default();
        self.cache.clear();
    }

    /// For a λ¹k. Nothing, if the stack is empty.
    pub fn capture(&mut self) -> Option<Swap> {
        let mut swap = Swap::default();
        if self.strategy == Strategy::Segmented {
            self.events.push("flush");
            self.flush();
            swap = self.flushed.clone();
        } else {
            self.events.push("copy");
            self.frames_copied += self.cache.len() as u64;
            if !self.cache.is_empty() {
                swap.0.push(share(self.cache.clone()));
            }
        }
        (!swap.0.is_empty()).then_some(swap)
    }

    pub fn restore(&mut self, swap: &Swap) {
        self.flushed = swap.clone();
        self.refill();
    }

    fn flush(&mut self) {
        if !self.cache.is_empty() {
            self.frames_copied += self.cache.len() as u64;
            self.flushed.0.push(share(mem::take(&mut self.cache)));
        }
    }

    fn refill(&mut self) {
        self.cache = self.flushed.0.pop().map_or_else(Vec::new, |segment| segment.to_vec());
        self.frames_copied += self.cache.len() as u64;
    }

    pub fn show(&self, line: &mut Line) {
        if self.strategy == Strategy::Segmented {
            self.flushed.show_segments(line);
            line.punctuation(";");
        }
        line.row(&self.cache, |line, frame| frame.show(line));
    }
}

impl Swap {
    /// Frames in the heap are counted, and not shown.
    fn show_segments(&self, line: &mut Line) {
        line.stack(&self.0, "·", |line, segment| {
            line.word(&format!("[{} frame{}]", segment.len(), if segment.len() == 1 { "" } else { "s" }));
        });
    }
}

impl Procedure for Swap {
    fn show(&self, line: &mut Line) {
        line.form("swap", |line| self.show_segments(line));
    }
}
