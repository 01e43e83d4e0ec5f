//! The closed form to the interpreter's code.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::machine::Description;
use unshift_runtime::primitives::Primitive;

use super::code::{self, Address, Code, Entry, Instruction, Move, Operands, Register, local, shared};
use super::moves::sequence;
use super::reclaim::{Extent, Units};
use crate::closure::{self, Block, FunctionId, Operand, Program, Sites, Storage, Transfer, Unwinding};
use crate::core::Constant;
use crate::deep::deeper;
use crate::read::Datum;
use crate::variable::{Name, Variable};

/// All the code of a session.
#[derive(Default)]
pub struct Assembly {
    pub code: Code,
    pub places: Sites,
    pub units: Units,
    registers: FxHashMap<Shared, Register>,
    shared_registers: usize,
    /// The shared registers of units that have been freed.
    pub vacant: Vec<Register>,
    /// Those of the unit in hand, if that can be freed.
    own_constants: Option<Vec<Register>>,
    /// What the shared registers that the machine has yet to fill should hold.
    pub unfilled: Vec<(Register, Initial)>,
    /// The functions with closures that the machine has yet to be told of.
    pub descriptions: Vec<(Address, Description)>,
}

/// What has a shared register.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Shared {
    Global(Variable),
    Plain(std::mem::Discriminant<Constant>, i64),
    Symbol(Name),
}

pub enum Initial {
    Constant(Constant),
    Closure(Entry),
}

impl Assembly {
    fn new_register(&mut self, initial: Initial) -> Register {
        let register = self.vacant.pop().unwrap_or_else(|| {
            self.shared_registers += 1;
            shared(self.shared_registers - 1)
        });
        self.unfilled.push((register, initial));
        register
    }

    fn register(&mut self, key: Shared, initial: impl FnOnce() -> Initial) -> Register {
        if let Some(&register) = self.registers.get(&key) {
            return register;
        }
        if self.own_constants.is_some() && !matches!(key, Shared::Global(_)) {
            return self.own_register(initial());
        }
        let register = self.new_register(initial());
        self.registers.insert(key, register);
        register
    }

    /// One that no other unit mentions.
    fn own_register(&mut self, initial: Initial) -> Register {
        let register = self.new_register(initial);
        self.own_constants.iter_mut().for_each(|own| own.push(register));
        register
    }

    pub fn global(&mut self, variable: Variable) -> Register {
        self.register(Shared::Global(variable), || Initial::Constant(Constant::Undefined))
    }

    pub fn shared_registers(&self) -> usize {
        self.shared_registers
    }

    /// Adds a unit, and gives the registers of its forms and of its `%failed`.
    pub fn add(&mut self, program: &Program, can_be_freed: bool) -> (Vec<Register>, Option<Register>) {
        self.own_constants = can_be_freed.then(Vec::new);
        let (first_operand, first_function) = (self.code.operands.len(), self.code.functions.len());
        let first_instruction = self.code.instructions.len();
        let mut assembler = Assembler {
            assembly: self,
            program,
            unwinding: Unwinding::of(program),
            statics: FxHashMap::default(),
            data: FxHashMap::default(),
            locals: FxHashMap::default(),
            shadowed: Vec::new(),
            next: 0,
            joins: FxHashMap::default(),
            current: FunctionId(0),
            keeps_globals: false,
        };
        let starts: Vec<Address> =
            (0..program.functions.len()).map(|index| assembler.function(FunctionId(index))).collect();
        let forms = program.forms.iter().map(|form| assembler.static_closure(*form)).collect();
        let failed = program.failed.map(|failed| assembler.static_closure(failed));

        self.places.locate(&program.positions);

        // Until now, a function's index has stood for its address.
        for instruction in &mut self.code.instructions[first_instruction..] {
            if let Instruction::Enter { target, .. }
            | Instruction::Close { entry: Entry { start: target, .. }, .. } = instruction
            {
                *target = starts[*target as usize];
            }
        }
        for (_, initial) in &mut self.unfilled {
            if let Initial::Closure(entry) = initial {
                entry.start = starts[entry.start as usize];
            }
        }
        self.units.extents.push(Extent {
            instructions: first_instruction..self.code.instructions.len(),
            operands: first_operand..self.code.operands.len(),
            functions: first_function..self.code.functions.len(),
            constants: self.own_constants.take(),
        });
        (forms, failed)
    }
}

struct Join {
    parameters: Vec<Register>,
    jumps: Vec<usize>,
}

struct Assembler<'a> {
    assembly: &'a mut Assembly,
    program: &'a Program,
    unwinding: Unwinding,
    statics: FxHashMap<FunctionId, Register>,
    data: FxHashMap<*const Datum, Register>,
    locals: FxHashMap<Variable, Register>,
    /// The bindings to restore at the end of a branch.
    shadowed: Vec<(Variable, Option<Register>)>,
    /// The first local register that is free on this path.
    next: usize,
    joins: FxHashMap<Variable, Join>,
    current: FunctionId,
    /// No global changes while the current function runs.
    keeps_globals: bool,
}

impl Assembler<'_> {
    fn here(&self) -> Address {
        self.assembly.code.instructions.len() as Address
    }

    fn emit(&mut self, instruction: Instruction) {
        self.assembly.code.instructions.push(instruction);
    }

    fn spare(&mut self) -> Register {
        self.next += 1;
        self.assembly.code.locals = self.assembly.code.locals.max(self.next);
        local(self.next - 1)
    }

    fn bind(&mut self, variable: Variable) -> Register {
        let register = self.spare();
        self.shadowed.push((variable, self.locals.insert(variable, register)));
        register
    }

    /// Binds consecutive registers, and gives the first.
    fn bind_all(&mut self, variables: &[Variable]) -> Register {
        let first = local(self.next);
        for variable in variables {
            self.bind(*variable);
        }
        first
    }

    fn scoped(&mut self, assemble: impl FnOnce(&mut Self)) {
        let (next, mark) = (self.next, self.shadowed.len());
        deeper(|| assemble(self));
        self.next = next;
        for (variable, before) in self.shadowed.drain(mark..).rev() {
            match before {
                Some(register) => self.locals.insert(variable, register),
                None => self.locals.remove(&variable),
            };
        }
    }

    fn entry(&self, function: FunctionId) -> Entry {
        let arity = self.program.functions[function.0].closure.as_ref().map(|closure| closure.arity);
        Entry { start: function.0 as Address, direct: Entry::direct(arity) }
    }

    fn static_closure(&mut self, function: FunctionId) -> Register {
        let entry = self.entry(function);
        *self.statics.entry(function).or_insert_with(|| self.assembly.own_register(Initial::Closure(entry)))
    }

    fn constant(&mut self, constant: &Constant) -> Register {
        let initial = || Initial::Constant(constant.clone());
        let bits = match constant {
            Constant::Quoted(datum) => {
                return *self
                    .data
                    .entry(Rc::as_ptr(datum))
                    .or_insert_with(|| self.assembly.own_register(initial()));
            }
            Constant::Symbol(name) => return self.assembly.register(Shared::Symbol(name.clone()), initial),
            Constant::Unspecified | Constant::Undefined | Constant::Null => 0,
            Constant::Boolean(truth) => i64::from(*truth),
            Constant::Integer(integer) => *integer,
            Constant::Character(character) => i64::from(u32::from(*character)),
        };
        self.assembly.register(Shared::Plain(std::mem::discriminant(constant), bits), initial)
    }

    fn operand(&mut self, operand: &Operand) -> Register {
        match operand {
            Operand::Local(variable) => self.locals[variable],
            Operand::Constant(constant) => self.constant(constant),
            Operand::Static(function) => self.static_closure(*function),
            Operand::Global(global) => self.assembly.global(*global),
        }
    }

    fn registers(&mut self, operands: &[Operand]) -> Vec<Register> {
        operands.iter().map(|operand| self.operand(operand)).collect()
    }

    fn operands(&mut self, operands: &[Operand]) -> Operands {
        let (registers, table) = (self.registers(operands), &mut self.assembly.code.operands);
        table.extend(&registers);
        Operands { first: (table.len() - registers.len()) as u32, count: registers.len() as u32 }
    }

    fn function(&mut self, id: FunctionId) -> Address {
        let (function, start) = (&self.program.functions[id.0], self.here());
        let (name, parameters) = (function.name.clone(), function.parameters.len());
        let arity = function.closure.as_ref().map(|closure| closure.arity);
        if arity.is_some() {
            let description = match function.is_procedure {
                true => Description::Procedure((*name).into()),
                false => Description::Frame(
                    self.assembly.places.site(function.span),
                    self.unwinding.holds(function),
                ),
            };
            self.assembly.descriptions.push((start, description));
        }
        (self.current, self.keeps_globals) = (id, !function.body.changes_a_global());
        self.scoped(|this| {
            let _ = match &function.closure {
                Some(closure) => this.bind(closure.own),
                None => this.spare(),
            };
            this.bind_all(&function.parameters);
            if let Some(closure) = function.closure.as_ref().filter(|closure| !closure.free.is_empty()) {
                let to = this.bind_all(&closure.free);
                this.emit(Instruction::Open { to });
            }
            let unwind = (
                this.unwinding.continuation(function).map(|c| this.locals[&c]),
                this.unwinding.how(function),
            );
            this.assembly.code.functions.push(code::Function { start, name, arity, parameters, unwind });
            this.block(&function.body.instructions, &function.body.transfer);
        });
        start
    }

    fn block(&mut self, instructions: &[closure::Instruction], transfer: &Transfer) {
        for (index, instruction) in instructions.iter().enumerate() {
            if let closure::Instruction::Join { label, parameters, body } = instruction {
                return self
                    .join(*label, parameters, body, |this| this.block(&instructions[index + 1..], transfer));
            }
            self.instruction(instruction);
        }
        let follows_primitive = matches!(instructions.last(), Some(closure::Instruction::Primitive { .. }));
        self.transfer(transfer, follows_primitive);
    }

    fn join(
        &mut self,
        label: Variable,
        parameters: &[Variable],
        body: &Block,
        scope: impl FnOnce(&mut Self),
    ) {
        let parameters = parameters.iter().map(|parameter| self.bind(*parameter)).collect();
        self.joins.insert(label, Join { parameters, jumps: Vec::new() });
        self.scoped(scope);
        let here = self.here();
        for jump in self.joins.remove(&label).into_iter().flat_map(|join| join.jumps) {
            if let Instruction::Jump { target, .. } = &mut self.assembly.code.instructions[jump] {
                *target = here;
            }
        }
        deeper(|| self.block(&body.instructions, &body.transfer));
    }

    fn instruction(&mut self, instruction: &closure::Instruction) {
        use closure::Instruction as Closed;
        let instruction = match instruction {
            Closed::Primitive { result, primitive, operands, span, .. } => {
                let (registers, site, to) =
                    (self.registers(operands), self.assembly.places.site(*span), self.bind(*result));
                match Instruction::fast(*primitive, to, &registers, self.here() + 1, site) {
                    Some(fast) => fast,
                    None if *primitive == Primitive::Compile => {
                        Instruction::Compile { to, operands: self.operands(operands), site }
                    }
                    None => Instruction::Primitive {
                        to,
                        primitive: *primitive,
                        operands: self.operands(operands),
                        site,
                    },
                }
            }
            Closed::ApplyPrimitive { result, primitive, list, span } => {
                let (list, site) = (self.operand(list), self.assembly.places.site(*span));
                Instruction::ApplyPrimitive { to: self.bind(*result), primitive: *primitive, list, site }
            }
            Closed::Copy { result, value } => {
                Instruction::Move(Move { from: self.operand(value), to: self.bind(*result) })
            }
            Closed::Close { result, function, free } => Instruction::Close {
                free: self.operands(free),
                entry: self.entry(*function),
                to: self.bind(*result),
            },
            Closed::Patch { closure, index, value } => Instruction::Patch {
                closure: self.locals[closure],
                index: *index as u32,
                value: self.locals[value],
            },
            Closed::Pack { result, contents } => {
                Instruction::Pack { contents: self.operands(contents), to: self.bind(*result) }
            }
            Closed::Unpack { results, cell } => {
                Instruction::Unpack { cell: self.locals[cell], to: self.bind_all(results) }
            }
            Closed::SetCell { cell, value } => {
                Instruction::SetCell { cell: self.locals[cell], value: self.operand(value) }
            }
            // It is read where it is used.
            Closed::Load { result, storage: Storage::Global(global) } if self.keeps_globals => {
                let register = self.assembly.global(*global);
                return self.shadowed.push((*result, self.locals.insert(*result, register)));
            }
            Closed::Load { result, storage: Storage::Global(global) } => {
                Instruction::Move(Move { from: self.assembly.global(*global), to: self.bind(*result) })
            }
            Closed::Load { result, storage: Storage::Pending(pending) } => {
                Instruction::Take { to: self.bind(*result), pending: *pending }
            }
            Closed::Store { storage: Storage::Global(global), value } => {
                Instruction::Move(Move { from: self.operand(value), to: self.assembly.global(*global) })
            }
            Closed::Store { storage: Storage::Pending(pending), value } => {
                Instruction::Give { pending: *pending, value: self.operand(value) }
            }
            Closed::Load { result, storage: Storage::Site } => Instruction::Site { to: self.bind(*result) },
            Closed::Store { storage: Storage::Site, value } => Instruction::SetSite(self.operand(value)),
            Closed::CheckDefined { value, name, span } => Instruction::CheckDefined {
                value: self.locals[value],
                name: self.constant(&Constant::Symbol(name.clone())),
                site: self.assembly.places.site(*span),
            },
            Closed::Join { .. } => unreachable!("a join point shapes its block"),
        };
        self.emit(instruction);
    }

    fn transfer(&mut self, transfer: &Transfer, follows_primitive: bool) {
        let instruction = match transfer {
            Transfer::Call { procedure, continuation, arguments, span } => {
                let mut values = vec![self.operand(procedure), self.operand(continuation)];
                values.extend(self.registers(arguments));
                // A register that no argument fills is read and written all the same.
                values.resize(values.len().max(4), values[0]);
                let moves =
                    values.into_iter().enumerate().map(|(index, from)| Move { to: local(index), from });
                let [f, c, x, y] = self.leave_to_instruction(moves.collect()).map(|step| step.from);
                Instruction::Call {
                    f,
                    c,
                    x,
                    y,
                    count: arguments.len() as u32,
                    site: self.assembly.places.site(*span),
                }
            }
            Transfer::Apply { procedure, continuation, list, span } => {
                let [f, c, list] = [procedure, continuation, list].map(|operand| self.operand(operand));
                Instruction::Apply { f, c, list, site: self.assembly.places.site(*span) }
            }
            Transfer::Return { continuation, value } => {
                Instruction::Return { c: self.operand(continuation), v: self.operand(value) }
            }
            Transfer::Answer(value) => Instruction::Answer(self.operand(value)),
            Transfer::Direct { function, closure, arguments, caller } => {
                if let Some(span) = caller {
                    let site = self.assembly.places.site(*span);
                    self.emit(Instruction::Reach(site));
                }
                let targets = (usize::from(closure.is_none())..).map(local);
                Instruction::Enter {
                    target: function.0 as Address,
                    moves: self.pass(targets, closure.iter().chain(arguments)),
                }
            }
            Transfer::Loop { arguments } => Instruction::Enter {
                target: self.current.0 as Address,
                moves: self.pass((1..).map(local), arguments),
            },
            Transfer::Jump { label, arguments } => {
                let moves = self.pass(self.joins[label].parameters.clone().into_iter(), arguments);
                let here = self.here() as usize;
                self.joins.entry(*label).and_modify(|join| join.jumps.push(here));
                Instruction::Jump { target: 0, moves }
            }
            Transfer::If { test, then, otherwise } => {
                return self.conditional(test, [then, otherwise], follows_primitive);
            }
        };
        self.emit(instruction);
    }

    fn conditional(&mut self, test: &Operand, [then, otherwise]: [&Block; 2], follows_primitive: bool) {
        let x = self.operand(test);
        let last = self.assembly.code.instructions.last_mut().filter(|_| follows_primitive);
        if last.and_then(Instruction::branch).is_none_or(|(tested, _)| tested != x) {
            self.emit(Instruction::Test { x, otherwise: 0 });
        }
        let branch = self.here() as usize - 1;
        self.scoped(|this| this.block(&then.instructions, &then.transfer));
        let here = self.here();
        if let Some((_, target)) = self.assembly.code.instructions[branch].branch() {
            *target = here;
        }
        self.scoped(|this| this.block(&otherwise.instructions, &otherwise.transfer));
    }

    /// Moves `arguments` to `targets`, all but the two moves that a jump makes itself.
    fn pass<'o>(
        &mut self,
        targets: impl Iterator<Item = Register>,
        arguments: impl IntoIterator<Item = &'o Operand>,
    ) -> [Move; 2] {
        let moves = arguments
            .into_iter()
            .zip(targets)
            .map(|(argument, to)| Move { to, from: self.operand(argument) });
        let mut moves: Vec<Move> = moves.filter(|step| step.to != step.from).collect();
        while moves.len() < 2 {
            let idle = self.constant(&Constant::Unspecified);
            moves.push(Move { to: idle, from: idle });
        }
        self.leave_to_instruction(moves)
    }

    /// Emits all of a set of simultaneous moves but the first `N`, which the next instruction makes at once.
    fn leave_to_instruction<const N: usize>(&mut self, mut moves: Vec<Move>) -> [Move; N] {
        let highest = moves.iter().map(|step| step.to).filter(|to| to % 2 == 0).max().unwrap_or(0);
        while local(self.next) <= highest {
            self.spare();
        }
        let mut others = moves.split_off(N);
        others.retain(|step| step.to != step.from);
        let left = std::array::from_fn(|index| {
            let Move { to, mut from } = moves[index];
            if others.iter().any(|step| step.to == from) {
                let saved = self.spare();
                self.emit(Instruction::Move(Move { to: saved, from }));
                from = saved;
            }
            Move { to, from }
        });
        for step in sequence(&others, || self.spare()) {
            self.emit(Instruction::Move(step));
        }
        left
    }
}
