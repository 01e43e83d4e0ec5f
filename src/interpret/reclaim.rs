//! Frees the code that `eval` has added and that nothing can run any more.
//!
//! A unit reaches another only through globals. So it is alive just if a closure of it can be reached,
//! and it can be moved by changing its own addresses and those closures.

use std::mem;
use std::ops::Range;

use unshift_runtime::data::ValueMap;
use unshift_runtime::heap::{Kind, Machine, Root, Value};

use super::code::{Address, Code, Entry, Instruction, Register};
use super::execute::entry;

/// So many instructions are added before the first search, and at least so many between two.
const SPARE: usize = 4096;

/// The kinds of object that can hold a closure.
const HOLDERS: [Kind; 6] =
    [Kind::Interpreted, Kind::Record, Kind::Vector, Kind::Cell, Kind::Values, Kind::Error];

/// Where a unit lies in the [`Code`].
#[derive(Clone)]
pub struct Extent {
    pub instructions: Range<usize>,
    pub operands: Range<usize>,
    pub functions: Range<usize>,
    /// The registers of its constants, if it can be freed.
    pub constants: Option<Vec<Register>>,
}

#[derive(Default)]
pub struct Units {
    pub extents: Vec<Extent>,
    /// The objects that the compiler holds on to.
    pub held: Vec<Root>,
    /// The size of the code after the last search, and the work that it took.
    last_search: (usize, usize),
}

impl Units {
    /// To wait for as many instructions as the last search took steps keeps the cost of each constant.
    pub fn is_search_due(&self, code: &Code) -> bool {
        self.extents.last().is_some_and(|last| last.constants.is_some())
            && code.instructions.len() > self.last_search.0 + self.last_search.1 + SPARE
    }

    fn at(&self, address: Address) -> usize {
        self.extents.partition_point(|extent| extent.instructions.end <= address as usize)
    }

    /// `next` is where the running code goes on. Gives the registers that are now vacant.
    pub fn reclaim(&mut self, m: &mut Machine, code: &mut Code, next: &mut Address) -> Vec<Register> {
        let (is_alive, closures, steps) = self.search(m, *next);
        let (mut old, mut vacant) = (mem::take(code), Vec::new());
        let mut functions = mem::take(&mut old.functions).into_iter();
        code.locals = old.locals;
        let (mut extents, mut distances) = (Vec::new(), Vec::new());
        for (extent, is_alive) in self.extents.iter().zip(&is_alive) {
            let own_functions: Vec<_> = functions.by_ref().take(extent.functions.len()).collect();
            let (first, operand, function) =
                (code.instructions.len(), code.operands.len(), code.functions.len());
            let distance = (extent.instructions.start - first) as Address;
            distances.push(distance);
            if !is_alive {
                vacant.extend(extent.constants.iter().flatten());
                continue;
            }
            code.instructions.extend(&old.instructions[extent.instructions.clone()]);
            code.operands.extend(&old.operands[extent.operands.clone()]);
            code.functions.extend(own_functions);
            code.functions[function..].iter_mut().for_each(|function| function.start -= distance);
            for instruction in &mut code.instructions[first..] {
                move_down(instruction, distance, (extent.operands.start - operand) as u32);
            }
            extents.push(Extent {
                instructions: first..code.instructions.len(),
                operands: operand..code.operands.len(),
                functions: function..code.functions.len(),
                constants: extent.constants.clone(),
            });
        }
        for (closure, mut entry) in closures {
            entry.start -= distances[self.at(entry.start)];
            if let Some(slots) = closure.as_object(Kind::Interpreted) {
                m.set(slots, 0, Value::fixnum(entry.encode()));
            }
        }
        m.state.descriptions.retain_mut(|(start, _)| {
            let unit = self.at(*start);
            *start -= distances[unit];
            is_alive[unit]
        });
        *next -= distances[self.at(*next)];
        vacant.iter().for_each(|&register: &Register| m.roots.registers[register as usize] = Value::NONE);
        (self.extents, self.last_search) =
            (extents, (code.instructions.len(), steps + code.instructions.len()));
        vacant
    }

    /// Which units are alive, every closure that can be reached, and how many objects can.
    fn search<'h>(&self, m: &Machine<'h>, running: Address) -> (Vec<bool>, Vec<(Value<'h>, Entry)>, usize) {
        let mut pending = m.roots.registers.clone();
        for register in self.extents.iter().flat_map(|extent| extent.constants.iter().flatten()) {
            pending[*register as usize] = Value::NONE;
        }
        pending.extend([m.roots.mc, m.roots.lc, m.roots.failed]);
        pending.extend(self.held.iter().map(|root| m.roots.kept(*root)));
        let mut is_alive: Vec<bool> = self.extents.iter().map(|extent| extent.constants.is_none()).collect();
        let mut reach = |address, pending: &mut Vec<Value<'h>>| {
            let unit = self.at(address);
            if !mem::replace(&mut is_alive[unit], true) {
                let constants = self.extents[unit].constants.iter().flatten();
                pending.extend(constants.map(|register| m.roots.registers[*register as usize]));
            }
        };
        reach(running, &mut pending);
        let (mut seen, mut closures) = (ValueMap::<()>::default(), Vec::new());
        while let Some(value) = pending.pop() {
            let slots = HOLDERS.into_iter().find_map(|kind| value.as_object(kind));
            if value.as_pair().is_none() && slots.is_none() || seen.insert(value, ()).is_some() {
                continue;
            }
            pending.extend(value.as_pair().into_iter().flat_map(|pair| [pair.cdr(), pair.car()]));
            pending.extend(slots.into_iter().flat_map(|slots| slots.iter()));
            if let Some(entry) = entry(value) {
                reach(entry.start, &mut pending);
                closures.push((value, entry));
            }
        }
        (is_alive, closures, seen.len())
    }
}

fn move_down(instruction: &mut Instruction, distance: Address, operands_distance: u32) {
    match instruction {
        Instruction::Jump { target, .. } | Instruction::Enter { target, .. } => *target -= distance,
        Instruction::Close { entry, free, .. } => {
            entry.start -= distance;
            free.first -= operands_distance;
        }
        Instruction::Primitive { operands, .. }
        | Instruction::Compile { operands, .. }
        | Instruction::Pack { contents: operands, .. } => operands.first -= operands_distance,
        _ => instruction.branch().into_iter().for_each(|(_, otherwise)| *otherwise -= distance),
    }
}
