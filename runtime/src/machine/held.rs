//! The Rust values that objects of the heap stand for, by their index as a resource.

use std::any::Any;
use std::mem;

type Boxed = Box<dyn Any + Send>;

#[derive(Default)]
pub struct Held {
    values: Vec<Boxed>,
    vacant: Vec<usize>,
}

impl Held {
    pub fn insert(&mut self, value: Boxed) -> usize {
        let Some(index) = self.vacant.pop() else {
            self.values.push(value);
            return self.values.len() - 1;
        };
        self.values[index] = value;
        index
    }

    pub fn get(&self, index: usize) -> Option<&(dyn Any + Send)> {
        self.values.get(index).map(|value| &**value)
    }

    pub fn replace(&mut self, index: usize, value: Boxed) -> Boxed {
        mem::replace(&mut self.values[index], value)
    }

    pub fn remove(&mut self, index: usize) {
        self.vacant.push(index);
        self.replace(index, Box::new(()));
    }
}
