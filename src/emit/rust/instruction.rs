//! Instructions: allocation, places, and the calls of primitives.

use unshift_runtime::heap::LARGEST_RESERVATION;
use unshift_runtime::primitives::Primitive;

use super::function::Emitter;
use super::layout::{Document, spell, text};
use crate::closure::{Instruction, Operand, Storage, with_fast_paths};
use crate::core::Constant;
use crate::cps::Pending;
use crate::source::Span;
use crate::variable::Variable;

/// A constructor with more arguments than this is called out of line.
const LONGEST_CONSTRUCTOR: usize = 24;

enum FastPath {
    Total(&'static str),
    Partial(&'static str),
}

macro_rules! define_fast_path {
    (
        total1 { $($total1:ident $total1_name:ident),* } total2 { $($total2:ident $total2_name:ident),* }
        partial1 { $($partial1:ident $partial1_name:ident),* }
        partial2 { $($partial2:ident $partial2_name:ident),* }
        partial3 { $($partial3:ident $partial3_name:ident),* }
    ) => {
        fn fast_path(primitive: Primitive, count: usize) -> Option<FastPath> {
            match (primitive, count) {
                $((Primitive::$total1, 1) => Some(FastPath::Total(stringify!($total1_name))),)*
                $((Primitive::$total2, 2) => Some(FastPath::Total(stringify!($total2_name))),)*
                $((Primitive::$partial1, 1) => Some(FastPath::Partial(stringify!($partial1_name))),)*
                $((Primitive::$partial2, 2) => Some(FastPath::Partial(stringify!($partial2_name))),)*
                $((Primitive::$partial3, 3) => Some(FastPath::Partial(stringify!($partial3_name))),)*
                _ => None,
            }
        }
    };
}

with_fast_paths!(define_fast_path);

impl<'a> Emitter<'a> {
    pub(super) fn instruction(&mut self, instruction: &Instruction, lines: &mut Vec<Document<'a>>) {
        let out = self.out;
        let line = match instruction {
            Instruction::Primitive { result, primitive, operands, span, .. } => {
                return self.primitive(*result, *primitive, operands, *span, lines);
            }
            Instruction::ApplyPrimitive { result, primitive, list, span } => {
                let parameters = primitive.parameters();
                let most = parameters.maximum().map_or("u32::MAX", |most| spell!(self.out, "{most}"));
                let counts = spell!(self.out, "({}, {most})", parameters.minimum());
                let arguments =
                    [spell!(self.out, "&code::{primitive:?}"), counts, self.operand(list), self.site(*span)];
                self.fallible(*result, "apply_primitive", &arguments)
            }
            Instruction::Copy { result, value } => self.copy(*result, value),
            Instruction::Close { result, function, free } => {
                self.allocate(*result, "closure", spell!(self.out, "&{}", self.names.code(*function)), free)
            }
            Instruction::Patch { closure, index, value } => {
                text!(out, "m.patch({}, {index}, {});", self.local(*closure), self.local(*value))
            }
            Instruction::Pack { result, contents } => {
                self.allocate(*result, "object", "Kind::Cell", contents)
            }
            Instruction::Unpack { results, cell } => {
                let results: Vec<&str> = results.iter().map(|result| self.local(*result)).collect();
                out.list("let [", &results, spell!(self.out, "] = {}.unpack();", self.local(*cell)))
            }
            Instruction::SetCell { cell, value } => {
                text!(out, "m.set_cell({}, {});", self.local(*cell), self.operand(value))
            }
            Instruction::Load { result, storage: Storage::Global(global) } => {
                self.copy(*result, &Operand::Global(*global))
            }
            Instruction::Load { result, storage: Storage::Pending(pending) } => {
                text!(out, "let {} = {};", self.local(*result), register(*pending))
            }
            Instruction::Store { storage: Storage::Global(global), value } => {
                text!(out, "m.roots.globals.set({}, {});", self.tables.global(*global), self.operand(value))
            }
            Instruction::Store { storage: Storage::Pending(pending), value } => {
                text!(out, "{} = {};", register(*pending), self.operand(value))
            }
            Instruction::Load { result, storage: Storage::Site } => self.total(*result, "m.site", &[]),
            Instruction::Store { storage: Storage::Site, value } => {
                text!(out, "m.set_site({});", self.operand(value))
            }
            Instruction::CheckDefined { value, name, span } => {
                let arguments =
                    [self.local(*value), self.constant(&Constant::Symbol(name.clone())), self.site(*span)];
                self.fallible(*value, "defined", &arguments)
            }
            Instruction::Join { .. } => unreachable!("a join point shapes its block"),
        };
        lines.push(line);
    }

    fn copy(&mut self, result: Variable, value: &Operand) -> Document<'a> {
        text!(self.out, "let {} = {};", self.local(result), self.operand(value))
    }

    fn total(&mut self, result: Variable, callee: &str, arguments: &[&'a str]) -> Document<'a> {
        self.out.list(spell!(self.out, "let {} = {callee}(", self.local(result)), arguments, ");")
    }

    /// A method of the machine that gives `None` when it has told the driver of a failure.
    fn fallible(&mut self, result: Variable, method: &str, arguments: &[&'a str]) -> Document<'a> {
        self.can_fail = true;
        self.out.list(
            spell!(self.out, "let Some({}) = m.{method}(", self.local(result)),
            arguments,
            ") else { break 'failed };",
        )
    }

    /// Takes `words` from the entry check's reservation, if it has them.
    fn reserve(&mut self, words: usize) -> bool {
        let fits = self.reserved + words <= LARGEST_RESERVATION;
        self.reserved += if fits { words } else { 0 };
        fits
    }

    fn allocate(&mut self, result: Variable, method: &str, header: &str, slots: &[Operand]) -> Document<'a> {
        let (result, slots) = (self.local(result), self.operands(slots));
        if self.reserve(slots.len() + 1) {
            self.out.list(spell!(self.out, "let {result} = room.{method}({header}, ["), &slots, "]);")
        } else {
            self.out.list(
                spell!(self.out, "let Some({result}) = m.small_{method}({header}, ["),
                &slots,
                "]) else { return };",
            )
        }
    }

    fn pair(&mut self, result: Variable, car: &Operand, cdr: &Operand) -> Document<'a> {
        let (allocate, parts) = (if self.reserve(2) { "room.pair" } else { "m.pair" }, [car, cdr]);
        let parts = parts.map(|part| self.operand(part));
        self.total(result, allocate, &parts)
    }

    fn primitive(
        &mut self,
        result: Variable,
        primitive: Primitive,
        operands: &[Operand],
        span: Span,
        lines: &mut Vec<Document<'a>>,
    ) {
        let line = match (primitive, operands) {
            _ if operands.len() > LONGEST_CONSTRUCTOR => {
                self.general(result, primitive, operands, span, lines)
            }
            (Primitive::Cons, [car, cdr]) => self.pair(result, car, cdr),
            (Primitive::List, []) => self.copy(result, &Operand::Constant(Constant::Null)),
            (Primitive::List, _) => {
                let mut rest = Operand::Constant(Constant::Null);
                for item in operands.iter().rev() {
                    lines.push(self.pair(result, item, &rest));
                    rest = Operand::Local(result);
                }
                return;
            }
            (Primitive::Values, [only]) => self.copy(result, only),
            (Primitive::Values, _) => self.allocate(result, "object", "Kind::Values", operands),
            (Primitive::Vector, _) => self.allocate(result, "object", "Kind::Vector", operands),
            (Primitive::Record, _) => self.allocate(result, "object", "Kind::Record", operands),
            _ => match fast_path(primitive, operands.len()) {
                Some(FastPath::Total(method)) => {
                    let arguments = self.operands(operands);
                    self.total(result, spell!(self.out, "m.{method}"), &arguments)
                }
                Some(FastPath::Partial(method)) => {
                    let floats = self.program.has_floats && may_be_floating(primitive, operands);
                    let mut arguments = self.operands(operands);
                    arguments.push(self.site(span));
                    let method = if floats { spell!(self.out, "{method}_floats") } else { method };
                    self.fallible(result, method, &arguments)
                }
                None => self.general(result, primitive, operands, span, lines),
            },
        };
        lines.push(line);
    }

    fn general(
        &mut self,
        result: Variable,
        primitive: Primitive,
        operands: &[Operand],
        span: Span,
        lines: &mut Vec<Document<'a>>,
    ) -> Document<'a> {
        let (count, mut arguments) = (operands.len(), self.operands(operands));
        let method = if (1..=3).contains(&count) {
            spell!(self.out, "primitive{count}")
        } else {
            self.spill(std::mem::replace(&mut arguments, vec![spell!(self.out, "{count}")]), 0, lines);
            "primitive_n"
        };
        arguments.insert(0, spell!(self.out, "&code::{primitive:?}"));
        arguments.push(self.site(span));
        self.fallible(result, method, &arguments)
    }
}

fn register(pending: Pending) -> &'static str {
    match pending {
        Pending::Trail => "m.roots.mc",
        Pending::Delimiters => "m.roots.lc",
    }
}

/// Whether it is worth trying floats in line. Beside an exact integer, they are rare.
fn may_be_floating(primitive: Primitive, operands: &[Operand]) -> bool {
    use Primitive::*;
    matches!(
        primitive,
        Add | Subtract | Multiply | Divide | Equal | Less | Greater | LessOrEqual | GreaterOrEqual
    ) && !operands.iter().any(|operand| matches!(operand, Operand::Constant(Constant::Integer(_))))
}
