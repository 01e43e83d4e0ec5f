//! Calls. The first two arguments travel in registers, and the rest in the machine's `arguments`.
//! All code has a fixed number of parameters: rest lists and multiple values are made here.

use super::super::backtrace::Unwind;
use super::super::heap::{Arity, Cursor, Entry, Frame, Kind, Machine, Room, Signature, Value};
use super::super::machine::{ErrorKind, Failure, Site, Status};

/// What compiled code begins and ends with.
impl<'h> Machine<'h> {
    /// `((f x y …) c)`, with `count` arguments.
    #[inline(always)]
    pub fn call(
        &mut self,
        at: Cursor<'h>,
        f: Value<'h>,
        c: Value<'h>,
        [x, y]: [Value<'h>; 2],
        count: u32,
        site: Site,
    ) {
        self.state.reach(site);
        if let Some(closure) = f.as_closure() {
            if closure.takes_directly(count) {
                return closure.enter(self, at, c, x, y);
            }
        }
        self.state.count = count as usize;
        call_generally(self, at, f, c, x, y)
    }

    /// `((apply f list) c)`
    #[inline(never)]
    pub fn apply(&mut self, at: Cursor<'h>, f: Value<'h>, c: Value<'h>, list: Value<'h>, site: Site) {
        self.state.reach(site);
        if self.spread(list).is_some() {
            return call_spilled(self, at, f, c, Value::NONE, Value::NONE);
        }
        self.unwind(c, Unwind::Call)
    }

    /// `(c v)`
    #[inline(always)]
    pub fn resume(&mut self, at: Cursor<'h>, c: Value<'h>, v: Value<'h>) {
        match c.as_closure() {
            Some(frame) => frame.enter(self, at, v, Value::NONE, Value::NONE),
            None => self.not_a_procedure(c),
        }
    }

    #[inline]
    pub fn answer(&mut self, at: Cursor<'h>, value: Value<'h>) {
        self.hand_back(at);
        self.finish(value);
    }

    /// The entry check of a direct function. Given `None`, it returns to the driver, which calls
    /// `entry` again on `values` and so many of the `arguments`.
    #[inline(always)]
    pub fn enter(
        &mut self,
        at: Cursor<'h>,
        entry: Entry,
        values: [Value<'h>; 4],
        arguments: usize,
    ) -> Option<Room<'h>> {
        match self.reserve(at) {
            Ok(room) => return Some(room),
            Err(at) => {
                self.state.paused = Some(entry);
                self.state.count = arguments;
                park(self, at, values[0], values[1], values[2], values[3])
            }
        }
        None
    }

    /// The same, for the code of a closure.
    #[inline(always)]
    pub fn enter_closure<const N: usize>(
        &mut self,
        at: Cursor<'h>,
        own: Frame<'h, N>,
        [c, x, y]: [Value<'h>; 3],
        arguments: usize,
    ) -> Option<Room<'h>> {
        match self.reserve(at) {
            Ok(room) => return Some(room),
            Err(at) => {
                self.state.count = arguments;
                park_closure(self, at, own.value(), c, x, y)
            }
        }
        None
    }

    /// The same, for one parameter. Most functions are continuations, and this is less for `rustc` to do.
    #[inline(always)]
    pub fn enter_frame<const N: usize>(
        &mut self,
        at: Cursor<'h>,
        own: Frame<'h, N>,
        v: Value<'h>,
    ) -> Option<Room<'h>> {
        match self.reserve(at) {
            Ok(room) => return Some(room),
            Err(at) => park_frame(self, at, own.value(), v),
        }
        None
    }
}

#[cold]
#[inline(never)]
fn park<'h>(m: &mut Machine<'h>, at: Cursor<'h>, a: Value<'h>, b: Value<'h>, c: Value<'h>, d: Value<'h>) {
    let marker = 0u8;
    m.state.stack_depth = &raw const marker as usize;
    m.state.status = Status::Paused;
    m.roots.parked = [a, b, c, d];
    m.hand_back(at);
}

#[cold]
#[inline(never)]
fn park_closure<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    f: Value<'h>,
    c: Value<'h>,
    x: Value<'h>,
    y: Value<'h>,
) {
    m.state.paused = Some(reenter);
    park(m, at, f, c, x, y)
}

#[cold]
#[inline(never)]
fn park_frame<'h>(m: &mut Machine<'h>, at: Cursor<'h>, frame: Value<'h>, v: Value<'h>) {
    m.state.count = 0;
    park_closure(m, at, frame, v, Value::NONE, Value::NONE)
}

fn reenter<'h>(m: &mut Machine<'h>, at: Cursor<'h>, f: Value<'h>, c: Value<'h>, x: Value<'h>, y: Value<'h>) {
    match f.as_closure() {
        Some(closure) => closure.enter(m, at, c, x, y),
        None => m.not_a_procedure(f),
    }
}

#[cold]
#[inline(never)]
fn call_generally<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    f: Value<'h>,
    c: Value<'h>,
    x: Value<'h>,
    y: Value<'h>,
) {
    m.roots.arguments.set(0, x);
    m.roots.arguments.set(1, y);
    call_spilled(m, at, f, c, x, y)
}

/// Calls `f` with all its arguments in the machine.
#[inline]
pub(super) fn call_spilled<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    f: Value<'h>,
    c: Value<'h>,
    _: Value<'h>,
    _: Value<'h>,
) {
    match f.as_closure() {
        Some(closure) => {
            if m.adapt(closure.signature()) {
                let (x, y) = (m.roots.arguments.get(0), m.roots.arguments.get(1));
                return closure.enter(m, at, c, x, y);
            }
        }
        None => m.not_a_procedure(f),
    }
    m.unwind(c, Unwind::Call)
}

/// What the interpreter shares. Each of these tells the driver if it fails.
impl<'h> Machine<'h> {
    /// Has the driver call `procedure`, which must not use its continuation.
    #[inline]
    pub fn schedule(&mut self, procedure: Value<'h>, arguments: &[Value<'h>]) {
        for (index, &argument) in arguments.iter().enumerate() {
            self.roots.arguments.set(index, argument);
        }
        self.roots.parked = [procedure, Value::NONE, Value::NONE, Value::NONE];
        self.state.count = arguments.len();
        self.state.status = Status::Calling;
    }

    /// The same, for one that leaves the context as `raise` does. It needs no trail either.
    pub fn schedule_escape(&mut self, procedure: Value<'h>, arguments: &[Value<'h>]) {
        self.roots.mc = Value::FALSE;
        self.schedule(procedure, arguments)
    }

    /// Has the driver give `v` to `c`, a continuation of compiled code.
    #[inline]
    pub fn schedule_return(&mut self, c: Value<'h>, v: Value<'h>) {
        self.roots.parked = [c, v, Value::NONE, Value::NONE];
        self.state.paused = Some(reenter);
        (self.state.count, self.state.status) = (0, Status::Paused);
    }

    /// Lets go of the computation that is in the machine.
    pub fn forget_context(&mut self) {
        self.finish(Value::UNSPECIFIED);
        (self.roots.mc, self.roots.lc) = (Value::FALSE, Value::NULL);
        self.roots.arguments.truncate(0);
    }

    #[inline]
    pub fn finish(&mut self, answer: Value<'h>) {
        self.roots.parked = [answer, Value::NONE, Value::NONE, Value::NONE];
        self.state.count = 0;
        self.state.status = Status::Answered;
    }

    /// Turns the `arguments` into the parameters of a procedure, if it takes so many.
    #[inline]
    pub fn adapt(&mut self, Signature { name, arity }: Signature) -> bool {
        let count = self.state.count;
        match arity {
            _ if count == arity.direct() as usize => return true,
            Arity::AtLeast(least) if count >= least as usize => {
                let mut rest = Value::NULL;
                for index in (least as usize..count).rev() {
                    rest = self.pair(self.roots.arguments.get(index), rest);
                }
                self.roots.arguments.set(least as usize, rest);
                return true;
            }
            Arity::Values => return self.pack_values(),
            Arity::AtLeast(least) => self.wrong_count(name, least, u32::MAX, count),
            Arity::Exactly(exactly) => self.wrong_count(name, exactly, exactly, count),
        }
        false
    }

    #[inline(never)]
    fn pack_values(&mut self) -> bool {
        let values: Vec<_> = (0..self.state.count).map(|index| self.roots.arguments.get(index)).collect();
        let packed = self.object(Kind::Values, &values);
        packed
            .map(|packed| self.roots.arguments.set(0, packed))
            .map_err(|cause| self.fail(cause.into()))
            .is_ok()
    }

    /// Makes the items of `list` the `arguments`, and counts them.
    #[inline(never)]
    pub fn spread(&mut self, list: Value<'h>) -> Option<usize> {
        let (mut rest, mut count, mut milestone) = (list, 0usize, Value::NULL);
        // Brent's method: a cycle comes back to the pair that was last noted.
        while let Some(pair) = rest.as_pair().filter(|_| rest != milestone) {
            if count.is_power_of_two() {
                milestone = rest;
            }
            self.roots.arguments.set(count, pair.car());
            (rest, count) = (pair.cdr(), count + 1);
        }
        if rest != Value::NULL {
            self.fail(Failure::of_kind(ErrorKind::Type, "apply: expected a list, got".into(), vec![list]));
            return None;
        }
        self.state.count = count;
        Some(count)
    }

    #[cold]
    #[inline(never)]
    pub fn not_a_procedure(&mut self, value: Value<'h>) {
        self.fail(Failure::of_kind(ErrorKind::Type, "call: expected a procedure, got".into(), vec![value]));
    }

    /// `most` is `u32::MAX` for no bound.
    #[cold]
    #[inline(never)]
    pub fn wrong_count(&mut self, name: &str, least: u32, most: u32, count: usize) {
        let (bound, last) = match most {
            u32::MAX => ("at least ".to_string(), least),
            _ if least == most => (String::new(), most),
            _ => (format!("{} to ", least), most),
        };
        let plural = if last == 1 { "" } else { "s" };
        let given = if count == 0 { "none".to_string() } else { format!("{}:", count) };
        let arguments = (0..count).map(|index| self.roots.arguments.get(index)).collect();
        self.fail(Failure::of_kind(
            ErrorKind::Arity,
            format!("{}: expected {}{} argument{}, got {}", name, bound, last, plural, given),
            arguments,
        ));
    }

    /// A variable's value, unless it has none yet. `name` is a symbol.
    #[inline(always)]
    pub fn defined(&mut self, value: Value<'h>, name: Value<'h>, site: Site) -> Option<Value<'h>> {
        if value != Value::UNDEFINED {
            return Some(value);
        }
        self.undefined(name, site);
        None
    }

    #[cold]
    #[inline(never)]
    fn undefined(&mut self, name: Value<'h>, site: Site) {
        self.state.reach(site);
        self.fail(Failure::of_kind(
            ErrorKind::Undefined,
            "a variable is used before its definition:".into(),
            vec![name],
        ));
    }
}
