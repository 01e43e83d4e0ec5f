//! Calling a primitive out of line. `None` means that it failed, and the driver has been told.

use super::super::heap::{Machine, Value};
use super::super::machine::Site;
use super::super::primitives::Implementation;

/// `$usually` is for a primitive with no fast path. `$rarely` is for when the fast path does not
/// apply, and `$refuse` for when that means failure.
///
/// Compiled code passes no slice: the address of a local would keep its tail calls from being jumps.
macro_rules! on_few_arguments {
    ($($usually:ident $rarely:ident $refuse:ident ($($x:ident)*))*) => {$(
        #[inline(never)]
        pub fn $usually(&mut self, code: &Implementation, $($x: Value<'h>,)* site: Site) -> Option<Value<'h>> {
            self.primitive(code, &[$($x),*], site)
        }

        #[cold]
        #[inline(never)]
        pub fn $rarely(&mut self, code: &Implementation, $($x: Value<'h>,)* site: Site) -> Option<Value<'h>> {
            self.$usually(code, $($x,)* site)
        }

        #[cold]
        #[inline(never)]
        pub fn $refuse(&mut self, code: &Implementation, $($x: Value<'h>,)* site: Site) {
            let result = self.$usually(code, $($x,)* site);
            assert!(result.is_none(), "the fast path of {} misses a case", code.name);
        }
    )*};
}

impl<'h> Machine<'h> {
    #[inline(always)]
    pub fn primitive(
        &mut self,
        code: &Implementation,
        arguments: &[Value<'h>],
        site: Site,
    ) -> Option<Value<'h>> {
        self.state.reach(site);
        let failure = match ((code.run)(self, arguments), self.exhausted) {
            (Ok(value), None) => return Some(value),
            (_, Some(cause)) => cause.into(),
            (Err(failure), None) if code.name.is_empty() => failure,
            (Err(failure), None) => failure.within(code.name),
        };
        self.fail(failure);
        None
    }

    on_few_arguments! {
        primitive1 rarely1 refuse1 (x)
        primitive2 rarely2 refuse2 (x y)
        primitive3 rarely3 refuse3 (x y z)
    }

    /// On the first `count` of the machine's `arguments`.
    #[inline(never)]
    pub fn primitive_n(&mut self, code: &Implementation, count: usize, site: Site) -> Option<Value<'h>> {
        let mut few = [Value::NONE; 8];
        if count > few.len() {
            let many: Vec<_> = (0..count).map(|index| self.roots.arguments.get(index)).collect();
            return self.primitive(code, &many, site);
        }
        for (index, argument) in few[..count].iter_mut().enumerate() {
            *argument = self.roots.arguments.get(index);
        }
        self.primitive(code, &few[..count], site)
    }

    /// On the items of `list`, of which it takes from `least` to `most`.
    #[inline(never)]
    pub fn apply_primitive(
        &mut self,
        code: &Implementation,
        (least, most): (u32, u32),
        list: Value<'h>,
        site: Site,
    ) -> Option<Value<'h>> {
        let (mut few, mut count, mut rest) = ([Value::NONE; 12], 0, list);
        while let (Some(pair), Some(argument)) = (rest.as_pair(), few.get_mut(count)) {
            (*argument, rest, count) = (pair.car(), pair.cdr(), count + 1);
        }
        if rest == Value::NULL && (least as usize..=most as usize).contains(&count) {
            return self.primitive(code, &few[..count], site);
        }
        self.state.reach(site);
        let count = self.spread(list)?;
        if count < least as usize || count > most as usize {
            self.wrong_count(code.name, least, most, count);
            return None;
        }
        self.primitive_n(code, count, site)
    }
}
