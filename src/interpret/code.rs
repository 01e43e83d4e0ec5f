//! The interpreter's code: instructions over one file of registers.
//!
//! Even registers are the running function's: its closure, its parameters, and then its other
//! variables. Odd ones are the constants and globals. So every operand is a plain index, and both
//! kinds can grow when `eval` adds code.

use unshift_runtime::backtrace::Unwind;
use unshift_runtime::heap::{Arity, Kind};
use unshift_runtime::machine::Site;
use unshift_runtime::primitives::Primitive;

use crate::closure::with_fast_paths;
use crate::cps::Pending;
use crate::variable::Name;

pub type Register = u32;
/// An index into [`Code::instructions`].
pub type Address = u32;

pub const fn local(index: usize) -> Register {
    2 * index as Register
}

pub const fn shared(index: usize) -> Register {
    2 * index as Register + 1
}

/// A run of [`Code::operands`].
#[derive(Clone, Copy, Debug)]
pub struct Operands {
    pub first: u32,
    pub count: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub to: Register,
    pub from: Register,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub operands: Vec<Register>,
    /// In the order of their addresses.
    pub functions: Vec<Function>,
    /// The most local registers that any function uses.
    pub locals: usize,
}

/// What calls of the general kind, and safe points, need to know of a function.
pub struct Function {
    pub start: Address,
    pub name: Name,
    /// `None` for a direct function.
    pub arity: Option<Arity>,
    pub parameters: usize,
    /// Where it has its continuation when it fails, and what that is to it.
    pub unwind: (Option<Register>, Unwind),
}

impl Code {
    pub fn function_at(&self, start: Address) -> &Function {
        &self.functions[self.functions.partition_point(|function| function.start < start)]
    }

    pub fn function_around(&self, address: Address) -> &Function {
        &self.functions[self.functions.partition_point(|function| function.start <= address) - 1]
    }

    #[inline(always)]
    pub fn operands(&self, Operands { first, count }: Operands) -> &[Register] {
        &self.operands[first as usize..][..count as usize]
    }
}

/// The first slot of a closure: where its code starts, and how many arguments it takes directly.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub start: Address,
    pub direct: u32,
}

impl Entry {
    /// Stands for `u32::MAX`, which a fixnum has no room for beside the address.
    pub const NEVER: u32 = (1 << 28) - 1;

    /// What stands in place of the count for a procedure of these arguments: no call has so many.
    pub fn direct(arity: Option<Arity>) -> u32 {
        match arity {
            Some(Arity::AtLeast(least)) if least as usize <= FEW => Entry::NEVER - 1 - least,
            _ => arity.map_or(u32::MAX, Arity::direct).min(Entry::NEVER),
        }
    }

    /// How many arguments come before its rest list, if it has one and those are few.
    #[inline(always)]
    pub fn before_rest(self) -> Option<usize> {
        Some((Entry::NEVER - 1).wrapping_sub(self.direct) as usize).filter(|least| *least <= FEW)
    }

    #[inline(always)]
    pub fn encode(self) -> i64 {
        i64::from(self.direct) << 32 | i64::from(self.start)
    }

    #[inline(always)]
    pub fn decode(code: i64) -> Entry {
        Entry { start: code as Address, direct: (code >> 32) as u32 }
    }
}

/// So many operands fit in an instruction.
pub const FEW: usize = 4;

macro_rules! define_instructions {
    (
        total1 { $($total1:ident $_total1:ident),* } total2 { $($total2:ident $_total2:ident),* }
        partial1 { $($partial1:ident $_partial1:ident),* }
        partial2 { $($partial2:ident $_partial2:ident),* }
        partial3 { $($partial3:ident $_partial3:ident),* }
    ) => {
        /// A primitive with a fast path also branches: to `otherwise`, if its result is `#f`. Where
        /// no test follows, that is the next instruction.
        #[derive(Clone, Copy, Debug)]
        pub enum Instruction {
            $($total1 { to: Register, x: Register, otherwise: Address },)*
            $($total2 { to: Register, x: Register, y: Register, otherwise: Address },)*
            $($partial1 { to: Register, x: Register, otherwise: Address, site: Site },)*
            $($partial2 { to: Register, x: Register, y: Register, otherwise: Address, site: Site },)*
            $($partial3 { to: Register, x: Register, y: Register, z: Register, site: Site },)*
            Cons { to: Register, x: Register, y: Register },
            /// A vector, a record or multiple values, of the first so many `parts`.
            Make { to: Register, kind: Kind, count: u8, parts: [Register; FEW] },
            Primitive { to: Register, primitive: Primitive, operands: Operands, site: Site },
            ApplyPrimitive { to: Register, primitive: Primitive, list: Register, site: Site },
            /// `%compile`, on its two operands.
            Compile { to: Register, operands: Operands, site: Site },
            Move(Move),
            Close { to: Register, entry: Entry, free: Operands },
            Pack { to: Register, contents: Operands },
            /// The free variables of the running closure, to consecutive local registers.
            Open { to: Register },
            /// The same for a cell.
            Unpack { to: Register, cell: Register },
            SetCell { cell: Register, value: Register },
            Patch { closure: Register, index: u32, value: Register },
            Take { to: Register, pending: Pending },
            Give { pending: Pending, value: Register },
            CheckDefined { value: Register, name: Register, site: Site },
            Reach(Site),
            Site { to: Register },
            SetSite(Register),
            Test { x: Register, otherwise: Address },
            /// To a join point, after two moves at once.
            Jump { target: Address, moves: [Move; 2] },
            /// The same to a function, so it is a safe point.
            Enter { target: Address, moves: [Move; 2] },
            /// The arguments after the first two are in their registers already.
            Call { f: Register, c: Register, x: Register, y: Register, count: u32, site: Site },
            Apply { f: Register, c: Register, list: Register, site: Site },
            Return { c: Register, v: Register },
            Answer(Register),
        }

        impl Instruction {
            /// `next` is the address after it.
            pub fn fast(
                primitive: Primitive,
                to: Register,
                operands: &[Register],
                next: Address,
                site: Site,
            ) -> Option<Self> {
                let otherwise = next;
                match (primitive, operands) {
                    $((Primitive::$total1, &[x]) => Some(Instruction::$total1 { to, x, otherwise }),)*
                    $((Primitive::$total2, &[x, y]) => Some(Instruction::$total2 { to, x, y, otherwise }),)*
                    $((Primitive::$partial1, &[x]) => Some(Instruction::$partial1 { to, x, otherwise, site }),)*
                    $((Primitive::$partial2, &[x, y]) => Some(Instruction::$partial2 { to, x, y, otherwise, site }),)*
                    $((Primitive::$partial3, &[x, y, z]) => Some(Instruction::$partial3 { to, x, y, z, site }),)*
                    (Primitive::Cons, &[x, y]) => Some(Instruction::Cons { to, x, y }),
                    (Primitive::Vector | Primitive::Record | Primitive::Values, _) if (2..=FEW).contains(&operands.len()) => {
                        let kind = match primitive {
                            Primitive::Vector => Kind::Vector,
                            Primitive::Record => Kind::Record,
                            _ => Kind::Values,
                        };
                        let parts = std::array::from_fn(|index| operands[index % operands.len()]);
                        Some(Instruction::Make { to, kind, count: operands.len() as u8, parts })
                    }
                    _ => None,
                }
            }

            /// The register that it tests, and where it goes if that is `#f`.
            pub fn branch(&mut self) -> Option<(Register, &mut Address)> {
                match self {
                    $(Instruction::$total1 { to, otherwise, .. })|* | $(Instruction::$total2 { to, otherwise, .. })|*
                    | $(Instruction::$partial1 { to, otherwise, .. })|*
                    | $(Instruction::$partial2 { to, otherwise, .. })|*
                    | Instruction::Test { x: to, otherwise } => Some((*to, otherwise)),
                    _ => None,
                }
            }
        }
    };
}

with_fast_paths!(define_instructions);
