//! The fast paths on short lists. A walk that ends so soon needs no test for a cycle.

use super::super::super::heap::{Machine, Value};
use super::super::super::machine::Site;
use super::super::super::primitives::code;

const SHORT: usize = 32;

/// The first tail of a short list whose item passes `test`, or else its end; and how many items come
/// before that. `None` from the test gives up.
#[inline(always)]
fn walk<'h>(mut list: Value<'h>, test: impl Fn(Value<'h>) -> Option<bool>) -> Option<(Value<'h>, usize)> {
    for count in 0..SHORT {
        match list.as_pair() {
            Some(pair) if !test(pair.car())? => list = pair.cdr(),
            Some(_) => return Some((list, count)),
            None => return (list == Value::NULL).then_some((list, count)),
        }
    }
    None
}

impl<'h> Machine<'h> {
    #[inline(never)]
    pub fn is_list(&mut self, list: Value<'h>, site: Site) -> Option<Value<'h>> {
        match walk(list, |_| Some(false)) {
            Some(_) => Some(Value::TRUE),
            None => self.primitive1(&code::IsList, list, site),
        }
    }

    #[inline(never)]
    pub fn length(&mut self, list: Value<'h>, site: Site) -> Option<Value<'h>> {
        match walk(list, |_| Some(false)) {
            Some((_, count)) => Some(Value::fixnum(count as i64)),
            None => self.primitive1(&code::Length, list, site),
        }
    }

    #[inline(never)]
    pub fn memq(&mut self, x: Value<'h>, list: Value<'h>, site: Site) -> Option<Value<'h>> {
        match walk(list, |item| Some(item == x)) {
            Some((rest, _)) => Some(if rest == Value::NULL { Value::FALSE } else { rest }),
            None => self.primitive2(&code::Memq, x, list, site),
        }
    }

    #[inline(never)]
    pub fn assq(&mut self, key: Value<'h>, list: Value<'h>, site: Site) -> Option<Value<'h>> {
        match walk(list, |entry| Some(entry.as_pair()?.car() == key)) {
            Some((rest, _)) => Some(rest.as_pair().map_or(Value::FALSE, |pair| pair.car())),
            None => self.primitive2(&code::Assq, key, list, site),
        }
    }
}
