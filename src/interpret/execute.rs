//! The interpreter's loop. It keeps to the conventions of compiled code, and calls the same fast paths.

use unshift_runtime::backtrace::Unwind;
use unshift_runtime::heap::{Kind, Machine, Signature, Value};
use unshift_runtime::machine::Site;

use super::code::{Address, Code, Entry, FEW, Instruction, Move, Register, local};
use crate::closure::with_fast_paths;
use crate::cps::Pending;

/// Why the loop has ended.
pub enum Leave {
    /// The machine has its next status.
    Done,
    /// At the start of a function.
    SafePoint(Address),
    /// `%compile` wants a thunk in `to`; then the code goes on at `next`.
    Compile { to: Register, arguments: [Register; 2], next: Address },
}

/// What the loop does first.
#[derive(Clone, Copy)]
pub enum Start {
    At(Address),
    /// The call that the machine has scheduled.
    Scheduled,
}

pub struct Execution<'a, 'h> {
    pub m: &'a mut Machine<'h>,
    pub code: &'a Code,
    pub registers: &'a mut [Value<'h>],
    pub steps: u64,
}

#[inline(always)]
pub fn entry(closure: Value) -> Option<Entry> {
    closure.as_object(Kind::Interpreted)?.get(0)?.as_fixnum().map(Entry::decode)
}

/// The items of a list, if it has so many and those are few.
#[inline(always)]
fn exactly(count: usize, mut list: Value) -> Option<[Value; FEW]> {
    let mut items = [Value::NONE; FEW];
    for item in items.get_mut(..count)? {
        let pair = list.as_pair()?;
        (*item, list) = (pair.car(), pair.cdr());
    }
    (list == Value::NULL).then_some(items)
}

impl<'h> Execution<'_, 'h> {
    pub fn run(&mut self, start: Start) -> Leave {
        let address = match start {
            Start::At(address) => Some(address),
            Start::Scheduled => self.call_generally(self.m.roots.parked[0], self.m.roots.parked[1]),
        };
        address.and_then(|address| self.execute(address)).unwrap_or(Leave::Done)
    }

    /// Calls `f` on the machine's arguments.
    #[cold]
    fn call_generally(&mut self, f: Value<'h>, c: Value<'h>) -> Option<Address> {
        let start = self.enter_procedure(f, c);
        if start.is_none() {
            self.m.unwind(c, Unwind::Call);
        }
        start
    }

    fn enter_procedure(&mut self, f: Value<'h>, c: Value<'h>) -> Option<Address> {
        let Some(Entry { start, .. }) = entry(f) else {
            self.m.not_a_procedure(f);
            return None;
        };
        let function = self.code.function_at(start);
        self.m.adapt(Signature { name: &function.name, arity: function.arity? }).then_some(())?;
        (self.registers[local(0) as usize], self.registers[local(1) as usize]) = (f, c);
        for index in 0..function.parameters - 1 {
            self.registers[local(2 + index) as usize] = self.m.roots.arguments.get(index);
        }
        Some(start)
    }

    #[cold]
    fn spill_and_call(&mut self, count: usize, site: Site) -> Option<Address> {
        for index in 0..count {
            self.m.roots.arguments.set(index, self.registers[local(2 + index) as usize]);
        }
        self.m.state.count = count;
        self.m.state.reach(site);
        self.call_generally(self.registers[local(0) as usize], self.registers[local(1) as usize])
    }

    /// `None` if the machine has its next status.
    fn execute(&mut self, mut next: Address) -> Option<Leave> {
        let (code, mut steps, mut scratch) = (self.code, self.steps, Vec::new());
        let instructions = &code.instructions[..];
        let (mut m, mut registers) = (&mut *self.m, &mut *self.registers);

        macro_rules! r {
            ($register:expr) => {
                registers[$register as usize]
            };
        }
        macro_rules! or_unwind {
            ($outcome:expr) => {
                match $outcome {
                    Some(value) => value,
                    None => break,
                }
            };
        }
        macro_rules! set_and_branch {
            ($to:expr, $value:expr, $otherwise:expr) => {{
                let value = $value;
                r!($to) = value;
                if !value.is_true() {
                    std::hint::cold_path();
                    next = $otherwise;
                }
            }};
        }
        macro_rules! enter {
            ($start:expr) => {{
                next = $start;
                steps -= 1;
                if steps == 0 || m.wants_collection() {
                    return Some(Leave::SafePoint(next));
                }
            }};
        }
        macro_rules! open {
            ($to:expr) => {
                if let Some(slots) = r!(local(0)).as_object(Kind::Interpreted) {
                    for index in 1..slots.len() {
                        r!($to + local(index - 1)) = slots.get(index).unwrap_or(Value::NONE);
                    }
                }
            };
        }
        // Most closures start by loading their free variables, which then takes no dispatch.
        macro_rules! enter_closure {
            ($start:expr) => {{
                enter!($start);
                if let Instruction::Open { to } = instructions[next as usize] {
                    next += 1;
                    open!(to)
                }
            }};
        }
        // For what needs `self` again.
        macro_rules! enter_generally {
            ($call:expr) => {{
                let start = $call?;
                (m, registers) = (&mut *self.m, &mut *self.registers);
                enter!(start)
            }};
        }
        macro_rules! dispatch {
            (
                total1 { $($total1:ident $total1_name:ident),* } total2 { $($total2:ident $total2_name:ident),* }
                partial1 { $($partial1:ident $partial1_name:ident),* }
                partial2 { $($partial2:ident $partial2_name:ident),* }
                partial3 { $($partial3:ident $partial3_name:ident),* }
            ) => {
                loop {
                    next += 1;
                    match instructions[next as usize - 1] {
                        $(Instruction::$total1 { to, x, otherwise } => set_and_branch!(to, m.$total1_name(r!(x)), otherwise),)*
                        $(Instruction::$total2 { to, x, y, otherwise } => {
                            set_and_branch!(to, m.$total2_name(r!(x), r!(y)), otherwise)
                        })*
                        $(Instruction::$partial1 { to, x, otherwise, site } => {
                            set_and_branch!(to, or_unwind!(m.$partial1_name(r!(x), site)), otherwise)
                        })*
                        $(Instruction::$partial2 { to, x, y, otherwise, site } => {
                            set_and_branch!(to, or_unwind!(m.$partial2_name(r!(x), r!(y), site)), otherwise)
                        })*
                        $(Instruction::$partial3 { to, x, y, z, site } => {
                            r!(to) = or_unwind!(m.$partial3_name(r!(x), r!(y), r!(z), site))
                        })*
                        Instruction::Cons { to, x, y } => r!(to) = m.pair(r!(x), r!(y)),
                        Instruction::Make { to, kind, count, parts } => {
                            let slots = parts.map(|part| r!(part));
                            let made = m.object(kind, &slots[..usize::from(count)]);
                            r!(to) = m.or_fail(made)?;
                        }
                        Instruction::Primitive { to, primitive, operands, site } => {
                            scratch.clear();
                            scratch.extend(code.operands(operands).iter().map(|&operand| r!(operand)));
                            r!(to) = or_unwind!(m.primitive(primitive.implementation(), &scratch, site));
                        }
                        Instruction::ApplyPrimitive { to, primitive, list, site } => {
                            let parameters = primitive.parameters();
                            let most = parameters.maximum().map_or(u32::MAX, |most| most as u32);
                            let counts = (parameters.minimum() as u32, most);
                            r!(to) = or_unwind!(m.apply_primitive(primitive.implementation(), counts, r!(list), site));
                        }
                        Instruction::Compile { to, operands, site } => {
                            m.state.reach(site);
                            let arguments = [0, 1].map(|index| code.operands(operands)[index]);
                            return Some(Leave::Compile { to, arguments, next });
                        }
                        Instruction::Move(Move { to, from }) => r!(to) = r!(from),
                        Instruction::Close { to, entry, free } => {
                            let free = code.operands(free);
                            let slots = free.iter().map(|&operand| r!(operand));
                            let made = m.headed_object(Kind::Interpreted, Value::fixnum(entry.encode()), slots);
                            r!(to) = m.or_fail(made)?;
                        }
                        Instruction::Pack { to, contents } => {
                            let slots = code.operands(contents).iter().map(|&operand| r!(operand));
                            let made = m.object_from(Kind::Cell, slots.len(), slots);
                            r!(to) = m.or_fail(made)?;
                        }
                        Instruction::Open { to } => open!(to),
                        Instruction::Unpack { to, cell } => {
                            if let Some(slots) = r!(cell).as_object(Kind::Cell) {
                                slots.iter().enumerate().for_each(|(index, value)| r!(to + local(index)) = value);
                            }
                        }
                        Instruction::SetCell { cell, value } => {
                            if let Some(slots) = r!(cell).as_object(Kind::Cell) {
                                m.set(slots, 0, r!(value));
                            }
                        }
                        Instruction::Patch { closure, index, value } => {
                            if let Some(slots) = r!(closure).as_object(Kind::Interpreted) {
                                m.set(slots, index as usize + 1, r!(value));
                            }
                        }
                        Instruction::Take { to, pending: Pending::Trail } => r!(to) = m.roots.mc,
                        Instruction::Take { to, pending: Pending::Delimiters } => r!(to) = m.roots.lc,
                        Instruction::Give { pending: Pending::Trail, value } => m.roots.mc = r!(value),
                        Instruction::Give { pending: Pending::Delimiters, value } => m.roots.lc = r!(value),
                        Instruction::CheckDefined { value, name, site } => _ = or_unwind!(m.defined(r!(value), r!(name), site)),
                        Instruction::Reach(site) => m.state.reach(site),
                        Instruction::Site { to } => r!(to) = m.site(),
                        Instruction::SetSite(site) => m.set_site(r!(site)),
                        Instruction::Test { x, otherwise } => set_and_branch!(x, r!(x), otherwise),
                        Instruction::Jump { target, moves: [first, second] } => {
                            (r!(first.to), r!(second.to)) = (r!(first.from), r!(second.from));
                            next = target;
                        }
                        Instruction::Enter { target, moves: [first, second] } => {
                            (r!(first.to), r!(second.to)) = (r!(first.from), r!(second.from));
                            enter!(target)
                        }
                        Instruction::Call { f, c, x, y, count, site } => {
                            let f = r!(f);
                            (r!(local(3)), r!(local(2)), r!(local(1)), r!(local(0))) = (r!(y), r!(x), r!(c), f);
                            match entry(f) {
                                Some(Entry { start, direct }) if direct == count => {
                                    m.state.reach(site);
                                    enter_closure!(start)
                                }
                                Some(entry) if let Some(least) = entry.before_rest() && least <= count as usize => {
                                    let items = (least..count as usize).map(|index| r!(local(2 + index)));
                                    r!(local(2 + least)) = items.rfold(Value::NULL, |rest, item| m.pair(item, rest));
                                    m.state.reach(site);
                                    enter_closure!(entry.start)
                                }
                                _ => enter_generally!(self.spill_and_call(count as usize, site)),
                            }
                        }
                        Instruction::Apply { f, c, list, site } => {
                            let (f, c) = (r!(f), r!(c));
                            m.state.reach(site);
                            if let Some(Entry { start, direct }) = entry(f)
                                && let Some(items) = exactly(direct as usize, r!(list))
                            {
                                (r!(local(0)), r!(local(1))) = (f, c);
                                (0..direct as usize).for_each(|index| r!(local(2 + index)) = items[index]);
                                enter_closure!(start);
                                continue;
                            }
                            if m.spread(r!(list)).is_none() {
                                m.unwind(c, Unwind::Call);
                                return None;
                            }
                            enter_generally!(self.call_generally(f, c))
                        }
                        Instruction::Return { c, v } => {
                            let c = r!(c);
                            (r!(local(1)), r!(local(0))) = (r!(v), c);
                            let Some(Entry { start, .. }) = entry(c) else {
                                m.not_a_procedure(c);
                                return None;
                            };
                            enter_closure!(start)
                        }
                        Instruction::Answer(value) => {
                            m.finish(r!(value));
                            return None;
                        }
                    }
                }
            };
        }
        with_fast_paths!(dispatch);
        self.unwind(next - 1);
        None
    }

    /// Tells the machine the continuation of the instruction that has failed.
    #[cold]
    fn unwind(&mut self, address: Address) {
        let (c, how) = self.code.function_around(address).unwind;
        self.m.unwind(c.map_or(Value::NONE, |c| self.registers[c as usize]), how);
    }
}
