//! The old generation: chunks that objects are copied into, and large objects that stay in place.

use std::alloc::{GlobalAlloc, Layout, System};

use super::object::MOST_BYTES;
use super::{store, OutOfMemory, Word, WORD};

const CHUNK: usize = 1 << 20;
/// An object of more bytes than this has a block to itself, and is marked instead of copied.
pub(super) const LARGE: usize = 32 << 10;

/// Memory straight from the system, so that a refusal comes back here. It is not initialised.
pub(super) struct Block {
    pub start: usize,
    layout: Layout,
}

impl Block {
    pub fn new(bytes: usize) -> Result<Block, OutOfMemory> {
        let layout = Layout::from_size_align(bytes.max(WORD), WORD).ok();
        let layout = layout.filter(|_| bytes as Word <= MOST_BYTES).ok_or(OutOfMemory::Refused)?;
        // SAFETY: the size is not zero.
        let block = match unsafe { System.alloc(layout) } as usize {
            0 => return Err(OutOfMemory::Refused),
            start => Block { start, layout },
        };
        // An object that has moved keeps its new address above a byte that says so.
        if (block.start + bytes) as Word > Word::MAX >> 8 {
            return Err(OutOfMemory::Refused);
        }
        Ok(block)
    }

    pub fn bytes(&self) -> usize {
        self.layout.size()
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: `new` allocated it with this layout.
        unsafe { System.dealloc(self.start as *mut u8, self.layout) }
    }
}

pub(super) struct Chunk {
    pub block: Block,
    /// Where its objects end, once a later chunk has been opened.
    pub end: usize,
}

#[derive(Default)]
pub(super) struct Old {
    pub chunks: Vec<Chunk>,
    /// The free part of the last chunk.
    pub next: usize,
    pub end: usize,
    /// Objects from this chunk and address on may point into the nursery.
    pub unscanned: (usize, usize),
    /// Empty chunks, the most recently used last.
    spare: Vec<Block>,
    /// Each is a mark word and then an object.
    pub large: Vec<Block>,
    pub large_bytes: usize,
    pub unscanned_large: Vec<usize>,
}

impl Old {
    /// The bytes that a full collection might have to copy.
    pub fn small_bytes(&self) -> usize {
        self.chunks.len() * CHUNK - (self.end - self.next)
    }

    /// Makes sure that `bytes` of small objects fit, so that a collection cannot fail half way.
    pub fn provide(&mut self, bytes: usize) -> Result<(), OutOfMemory> {
        let mut fresh = Vec::new();
        for _ in self.spare.len()..bytes / (CHUNK - LARGE) + 1 {
            fresh.push(Block::new(CHUNK)?);
        }
        self.spare.splice(0..0, fresh);
        Ok(())
    }

    /// Opens a chunk that `provide` set aside.
    #[cold]
    pub fn open_chunk(&mut self) {
        let block = self.spare.pop().expect("`provide` comes first");
        match self.chunks.last_mut() {
            Some(last) => last.end = self.next,
            None => self.unscanned = (0, block.start),
        }
        self.next = block.start;
        self.end = block.start + CHUNK;
        self.chunks.push(Chunk { block, end: 0 });
    }

    /// Space for an object that the caller fills at once. The next collection scans it.
    pub fn allocate(&mut self, bytes: usize) -> Result<usize, OutOfMemory> {
        if bytes > LARGE {
            let block = Block::new(bytes.saturating_add(WORD))?;
            let address = block.start + WORD;
            // SAFETY: the block's first word is its mark.
            unsafe { store(block.start, 0) };
            self.large_bytes += block.bytes();
            self.large.push(block);
            self.unscanned_large.push(address);
            return Ok(address);
        }
        if self.end - self.next < bytes {
            self.provide(bytes)?;
            self.open_chunk();
        }
        self.next += bytes;
        Ok(self.next - bytes)
    }

    /// Gives up the chunks in use, for a full collection to copy from.
    pub fn evacuate(&mut self) -> Vec<Chunk> {
        (self.next, self.end, self.unscanned) = (0, 0, (0, 0));
        self.unscanned_large.clear();
        self.chunks.split_off(0)
    }

    /// Takes back emptied chunks, and keeps `bytes` of the spare ones.
    pub fn recycle(&mut self, chunks: Vec<Chunk>, bytes: usize) {
        self.spare.extend(chunks.into_iter().map(|chunk| chunk.block));
        let surplus = self.spare.len().saturating_sub(bytes / CHUNK + 1);
        self.spare.drain(..surplus);
    }
}
