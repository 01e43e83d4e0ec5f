//! What happens when the system refuses memory outside the heap: for a big integer, say, or a table.

use std::alloc::{GlobalAlloc, Layout, System};

use super::super::machine::{exit_with, Stop};
use super::OutOfMemory;

/// For an executable. Where Rust would abort, it ends the program as any other lack of memory does.
pub struct Allocator<A = System>(pub A);

#[inline(always)]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        exit_with(&Stop::OutOfMemory(OutOfMemory::Refused))
    }
    block
}

// SAFETY: each method is that of `A`, and none unwinds.
unsafe impl<A: GlobalAlloc> GlobalAlloc for Allocator<A> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        granted(unsafe { self.0.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        granted(unsafe { self.0.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise.
        granted(unsafe { self.0.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { self.0.dealloc(block, layout) }
    }
}
