//! A stack that shares its tail with its copies: an environment, or a context.

use std::rc::Rc;

use crate::deep::Child;

/// An `Rc` that can be dropped at the end of a chain of any length.
pub type Shared<T> = Rc<Child<T>>;

pub fn share<T>(value: T) -> Shared<T> {
    Rc::new(Child::new(value))
}

pub struct Stack<T>(Option<Shared<(T, Stack<T>)>>);

impl<T> Stack<T> {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn push(&mut self, item: T) {
        *self = Stack(Some(share((item, std::mem::take(self)))));
    }

    pub fn pop(&mut self) -> Option<T>
    where
        T: Clone,
    {
        let top = self.0.take()?;
        *self = top.1.clone();
        Some(top.0.clone())
    }

    /// From the top down.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.as_ref(), |node| node.1.0.as_ref()).map(|node| &node.0)
    }

    /// The top `most` items, from the bottom up.
    pub fn top(&self, most: usize) -> Vec<&T> {
        let mut items: Vec<&T> = self.iter().take(most).collect();
        items.reverse();
        items
    }
}

impl<T> Default for Stack<T> {
    fn default() -> Self {
        Stack(None)
    }
}

impl<T> Clone for Stack<T> {
    fn clone(&self) -> Self {
        Stack(self.0.clone())
    }
}
