//! The table of symbols. A symbol is its index here, so compiled code compares it with a constant.

use std::collections::HashMap;
use std::sync::Arc;

/// What the table spends on a symbol besides its text.
const OVERHEAD: usize = 64;

#[derive(Default)]
pub struct Symbols {
    names: Vec<Arc<str>>,
    indices: HashMap<Arc<str>, u32>,
    bytes: usize,
}

impl Symbols {
    pub fn intern(&mut self, name: &str) -> u32 {
        if let Some(&index) = self.indices.get(name) {
            return index;
        }
        let index = self.uninterned(name);
        self.indices.insert(self.names[index as usize].clone(), index);
        index
    }

    /// A symbol that is like no other, whatever its name.
    pub fn uninterned(&mut self, name: &str) -> u32 {
        self.bytes += name.len() + OVERHEAD;
        self.names.push(Arc::from(name));
        self.names.len() as u32 - 1
    }

    pub fn name(&self, index: u32) -> &str {
        self.names.get(index as usize).map_or("", |name| name)
    }

    /// The name, for use while the machine changes.
    pub fn shared_name(&self, index: u32) -> Arc<str> {
        self.names.get(index as usize).cloned().unwrap_or_default()
    }

    /// Symbols are never freed, so this counts against the heap limit.
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}
