//! Every value that the machine holds outside the heap.

use super::value::Value;

/// Numbered slots. The first `NEAR` lie in the machine itself, so that a constant index costs one
/// load and no check.
#[repr(C)]
pub struct Bank<'h, const NEAR: usize> {
    near: [Value<'h>; NEAR],
    far: Vec<Value<'h>>,
    /// A far slot has been set since the last collection.
    changed: bool,
}

impl<'h, const NEAR: usize> Bank<'h, NEAR> {
    fn new() -> Self {
        Bank { near: [Value::UNDEFINED; NEAR], far: Vec::new(), changed: false }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Value<'h> {
        if index < NEAR {
            self.near[index]
        } else if index - NEAR < self.far.len() {
            self.far[index - NEAR]
        } else {
            Value::UNDEFINED
        }
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, value: Value<'h>) {
        if index < NEAR {
            self.near[index] = value;
        } else {
            self.set_far(index - NEAR, value);
        }
    }

    #[inline(never)]
    fn set_far(&mut self, index: usize, value: Value<'h>) {
        if index >= self.far.len() {
            self.far.resize(index + 1, Value::UNDEFINED);
        }
        self.far[index] = value;
        self.changed = true;
    }

    /// Forgets all but the first `count`.
    pub fn truncate(&mut self, count: usize) {
        self.near[count.min(NEAR)..].fill(Value::UNDEFINED);
        self.far.truncate(count.saturating_sub(NEAR));
    }

    fn visit(&mut self, full: bool, visit: &mut dyn FnMut(&mut [Value<'h>])) {
        visit(&mut self.near);
        if full || self.changed {
            visit(&mut self.far);
        }
        self.changed = false;
    }
}

/// Names a value that Rust keeps across collections.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Root(usize);

#[repr(C)]
pub struct Roots<'h> {
    pub mc: Value<'h>,
    pub lc: Value<'h>,
    /// The arguments that do not fit the signature, by position.
    pub arguments: Bank<'h, 48>,
    /// The four values of the signature, while the machine is in the driver.
    pub parked: [Value<'h>; 4],
    /// The procedure that a failure calls, or `#f`.
    pub failed: Value<'h>,
    /// Global variables and quoted data.
    pub globals: Bank<'h, 512>,
    /// The interpreter's variables and constants.
    pub registers: Vec<Value<'h>>,
    kept: Bank<'h, 0>,
    released: Vec<Root>,
}

impl<'h> Roots<'h> {
    pub(super) fn new() -> Self {
        Roots {
            mc: Value::FALSE,
            lc: Value::NULL,
            arguments: Bank::new(),
            parked: [Value::NONE; 4],
            failed: Value::FALSE,
            globals: Bank::new(),
            registers: Vec::new(),
            kept: Bank::new(),
            released: Vec::new(),
        }
    }

    pub fn keep(&mut self, value: Value<'h>) -> Root {
        let root = self.released.pop().unwrap_or(Root(self.kept.far.len()));
        self.kept.set(root.0, value);
        root
    }

    #[inline]
    pub fn kept(&self, root: Root) -> Value<'h> {
        self.kept.get(root.0)
    }

    #[inline]
    pub fn replace(&mut self, root: Root, value: Value<'h>) {
        if let Some(slot) = self.kept.far.get_mut(root.0) {
            (*slot, self.kept.changed) = (value, true);
        }
    }

    pub fn release(&mut self, root: Root) {
        self.kept.set(root.0, Value::UNDEFINED);
        self.released.push(root);
    }

    /// Shows the collector every root, or, unless `full`, every one that might be young.
    pub(super) fn visit(&mut self, full: bool, visit: &mut dyn FnMut(&mut [Value<'h>])) {
        let Roots { mc, lc, arguments, parked, failed, globals, registers, kept, released: _ } = self;
        let mut single = [*mc, *lc, *failed];
        visit(&mut single);
        [*mc, *lc, *failed] = single;
        visit(parked);
        visit(registers);
        arguments.visit(full, visit);
        globals.visit(full, visit);
        kept.visit(full, visit);
    }
}
