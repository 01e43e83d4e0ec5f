//! Recursion on trees of any depth. A long body becomes a deep CPS term, so every function that
//! recurs on a tree goes through [`deeper`], and every tree holds its children in a [`Child`].

use std::fmt;
use std::ops::{Deref, DerefMut};

/// More than the frames between two calls of [`deeper`] take in an unoptimised build.
const HEADROOM: usize = 256 << 10;
const SEGMENT: usize = 8 << 20;

/// Runs `recur`, on a new segment of stack if this one is nearly spent.
pub fn deeper<T>(recur: impl FnOnce() -> T) -> T {
    // In WebAssembly the stack that runs out is the browser's, which nothing can grow.
    if cfg!(target_family = "wasm") { recur() } else { stacker::maybe_grow(HEADROOM, SEGMENT, recur) }
}

/// A `Box` that is dropped, cloned, compared and printed through [`deeper`].
pub struct Child<T>(Option<Box<T>>);

const PRESENT: &str = "a child is empty only while it is dropped";

impl<T> Child<T> {
    pub fn new(value: T) -> Self {
        Child(Some(Box::new(value)))
    }

    pub fn into_inner(mut self) -> T {
        *self.0.take().expect(PRESENT)
    }
}

impl<T> From<T> for Child<T> {
    fn from(value: T) -> Self {
        Child::new(value)
    }
}

impl<T> Deref for Child<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.as_ref().expect(PRESENT)
    }
}

impl<T> DerefMut for Child<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.0.as_mut().expect(PRESENT)
    }
}

impl<T> Drop for Child<T> {
    fn drop(&mut self) {
        if let Some(value) = self.0.take() {
            deeper(|| drop(value));
        }
    }
}

impl<T: Clone> Clone for Child<T> {
    fn clone(&self) -> Self {
        deeper(|| Child::new(T::clone(self)))
    }
}

impl<T: PartialEq> PartialEq for Child<T> {
    fn eq(&self, other: &Self) -> bool {
        deeper(|| **self == **other)
    }
}

impl<T: fmt::Debug> fmt::Debug for Child<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        deeper(|| T::fmt(self, formatter))
    }
}
