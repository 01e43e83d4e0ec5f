//! What is known about objects without keeping them alive.

use std::collections::HashMap;
use std::mem;

use super::object::Resource;
use super::Word;

/// Facts about objects, by their present address. Those noted since the last collection are apart,
/// so that a minor collection looks at no others.
pub(super) struct WeakTable<T> {
    recent: HashMap<Word, T>,
    older: HashMap<Word, T>,
}

impl<T: Copy> WeakTable<T> {
    pub fn new() -> Self {
        WeakTable { recent: HashMap::new(), older: HashMap::new() }
    }

    pub fn get(&self, object: Word) -> Option<T> {
        self.older.get(&object).or_else(|| self.recent.get(&object)).copied()
    }

    pub fn insert(&mut self, object: Word, fact: T) {
        self.recent.insert(object, fact);
    }

    /// Follows each object to where it `survives`, or reports it `dead`.
    pub fn sweep(&mut self, full: bool, survives: &dyn Fn(Word) -> Option<Word>, dead: &mut dyn FnMut(T)) {
        let older = if full { mem::take(&mut self.older) } else { HashMap::new() };
        for (&object, &fact) in mem::take(&mut self.recent).iter().chain(&older) {
            match survives(object) {
                Some(moved) => drop(self.older.insert(moved, fact)),
                None => dead(fact),
            }
        }
    }
}

pub(super) struct Weak {
    pub identities: WeakTable<u64>,
    pub identities_given: u64,
    pub resources: WeakTable<(Resource, usize)>,
    pub abandoned: Vec<(Resource, usize)>,
}

impl Weak {
    pub fn new() -> Self {
        Weak {
            identities: WeakTable::new(),
            identities_given: 0,
            resources: WeakTable::new(),
            abandoned: Vec::new(),
        }
    }

    pub fn sweep(&mut self, full: bool, survives: &dyn Fn(Word) -> Option<Word>) {
        let Weak { identities, resources, abandoned, .. } = self;
        identities.sweep(full, survives, &mut drop);
        resources.sweep(full, survives, &mut |resource| abandoned.push(resource));
    }
}
