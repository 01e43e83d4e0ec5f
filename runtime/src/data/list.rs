//! Walking a list that may be improper or circular, and building one from the front.

use super::super::heap::{Machine, Pair, Value};

/// A search spends nothing on cycles for so many pairs.
const SHORT: usize = 64;

/// The pairs of a list. It stops on a cycle, by Brent's method: a cycle comes back to the pair
/// that was last noted.
#[derive(Clone, Copy)]
pub struct Walk<'h> {
    pub list: Value<'h>,
    pub rest: Value<'h>,
    pub passed: usize,
    noted: Value<'h>,
}

impl<'h> Walk<'h> {
    #[inline]
    pub fn new(list: Value<'h>) -> Self {
        Walk { list, rest: list, passed: 0, noted: Value::NULL }
    }

    /// Goes to the end, and gives the length of a proper list.
    #[inline]
    pub fn length(mut self) -> Option<usize> {
        while self.next().is_some() {}
        (self.rest == Value::NULL).then_some(self.passed)
    }

    /// Goes on until `rest` starts with a wanted item, and tells whether it does.
    #[inline(always)]
    pub fn search(&mut self, is_wanted: impl Fn(Value<'h>) -> bool) -> bool {
        while let Some(pair) = self.rest.as_pair() {
            if is_wanted(pair.car()) {
                return true;
            }
            if self.passed < SHORT {
                (self.rest, self.passed) = (pair.cdr(), self.passed + 1);
            } else if self.next().is_none() {
                break;
            }
        }
        false
    }

    #[inline]
    pub fn items(self) -> impl Iterator<Item = Value<'h>> {
        self.map(Pair::car)
    }
}

impl<'h> Iterator for Walk<'h> {
    type Item = Pair<'h>;

    #[inline(always)]
    fn next(&mut self) -> Option<Pair<'h>> {
        let pair = self.rest.as_pair().filter(|_| self.rest != self.noted)?;
        if self.passed & self.passed.wrapping_sub(1) == 0 {
            self.noted = self.rest;
        }
        self.rest = pair.cdr();
        self.passed += 1;
        Some(pair)
    }
}

#[derive(Clone, Copy)]
pub struct Builder<'h> {
    first: Value<'h>,
    last: Option<Pair<'h>>,
}

impl<'h> Builder<'h> {
    pub const EMPTY: Self = Builder { first: Value::NULL, last: None };

    #[inline(always)]
    pub fn push(&mut self, m: &mut Machine<'h>, item: Value<'h>) {
        let pair = m.pair(item, Value::NULL);
        self.first = self.finish(m, pair);
        self.last = pair.as_pair();
    }

    /// The items so far, before `tail`.
    #[inline(always)]
    pub fn finish(self, m: &mut Machine<'h>, tail: Value<'h>) -> Value<'h> {
        let Some(last) = self.last else { return tail };
        m.set_cdr(last, tail);
        self.first
    }
}

impl<'h> Machine<'h> {
    #[inline]
    pub fn list(&mut self, items: impl DoubleEndedIterator<Item = Value<'h>>) -> Value<'h> {
        items.rfold(Value::NULL, |rest, item| self.pair(item, rest))
    }
}
