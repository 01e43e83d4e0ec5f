//! Turns each term into a block, now that every function's representation can be chosen.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use unshift_runtime::heap::Arity;

use super::free::{Free, Point};
use super::plan::Plan;
use super::represent::{Representation, Representations};
use super::{
    Block, Closure, Function, FunctionId, Instruction, Operand, Program, Realisation, Storage, Transfer,
};
use crate::core::Constant;
use crate::cps::{self, Atom, Exit, Form, Operation, Pending, Sort, Statement, Term, Usage};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Name, Scope, Table, Variable, Variables};

pub fn convert(
    mut program: cps::Program,
    usage: &Table<Usage>,
    free: &Free,
    plans: Table<Plan>,
    site: Option<Variable>,
) -> Program {
    let mut converter = Converter {
        variables: &mut program.variables,
        pending: &program.pending,
        site,
        usage,
        representations: Representations { of: Table::default(), free, plans, count: 0 },
        queue: Vec::new(),
        has_floats: false,
        current: Current { name: None, owner: "".into() },
    };
    let mut forms = Vec::new();
    for form in program.forms {
        let function = match form {
            Form::Function(function) => function,
            Form::Run { term, span, .. } => {
                let name = converter.variables.fresh("top-level");
                converter.representations.plans[name].needs_closure = true;
                forms.push(name);
                let sort = Sort::Computation { continuation: converter.variables.fresh("c") };
                cps::Function { name, sort, parameters: Vec::new(), body: term.into(), span }
            }
        };
        converter.representations.choose(std::slice::from_ref(&function));
        converter.queue.push((converter.variables[function.name].name.clone(), function));
    }

    // Depth first, so that the parts of a procedure follow it.
    converter.queue.reverse();
    let mut functions = Vec::new();
    while let Some((owner, function)) = converter.queue.pop() {
        let waiting = converter.queue.len();
        functions.push(converter.function(owner, function));
        converter.queue[waiting..].reverse();
    }

    let (of, has_floats) = (converter.representations.of, converter.has_floats);
    let places = usage.entries().filter(|(_, usage)| usage.is_cell || usage.is_read).map(|(place, _)| place);
    let mut realisations = Table::default();
    of.entries()
        .for_each(|(variable, known)| realisations[variable] = known.as_ref().map(|known| known.realisation));
    let id = |name: Variable| of[name].as_ref().map(|known| known.id);
    Program {
        order: functions.iter().map(|(id, _)| *id).collect(),
        functions: {
            functions.sort_unstable_by_key(|(id, _)| id.0);
            functions.into_iter().map(|(_, function)| function).collect()
        },
        forms: forms.into_iter().filter_map(id).collect(),
        failed: program.uses.failed.and_then(id),
        globals: places
            .filter(|place| program.variables[*place].scope == Scope::Global && Some(*place) != site)
            .collect(),
        positions: program.positions,
        has_floats,
        top_level_apply: program.top_level_apply,
        exports: program.exports,
        variables: program.variables,
        realisations,
    }
}

struct Converter<'a> {
    variables: &'a mut Variables,
    pending: &'a [Pending],
    /// The global that is [`Storage::Site`].
    site: Option<Variable>,
    usage: &'a Table<Usage>,
    representations: Representations<'a>,
    /// The functions yet to convert, each with the name of the procedure that it is in.
    queue: Vec<(Name, cps::Function)>,
    current: Current,
    has_floats: bool,
}

struct Current {
    name: Option<Variable>,
    owner: Name,
}

/// A block being built.
#[derive(Default)]
struct Path {
    instructions: Vec<Instruction>,
    /// A closure is allocated when the path first needs it; these have not been.
    unbuilt: FxHashSet<Variable>,
    /// The variable that each of the machine's pending arguments is known to equal.
    pending: [Option<Variable>; 2],
}

impl Path {
    fn branch(&self) -> Path {
        Path { instructions: Vec::new(), unbuilt: self.unbuilt.clone(), pending: self.pending }
    }
}

impl Converter<'_> {
    fn known(&self, variable: Variable) -> Option<Rc<Representation>> {
        self.representations.of[variable].clone()
    }

    fn global(&self, variable: Variable) -> Storage {
        if Some(variable) == self.site { Storage::Site } else { Storage::Global(variable) }
    }

    fn function(&mut self, owner: Name, function: cps::Function) -> (FunctionId, Function) {
        let known =
            self.known(function.name).expect("a representation is chosen before its function is queued");
        let name = if known.is_procedure { self.variables[function.name].name.clone() } else { owner };
        self.current = Current { name: Some(function.name), owner: name.clone() };
        let mut parameters: Vec<Variable> =
            function.continuation().into_iter().chain(function.parameters).collect();
        let arity = match function.sort {
            Sort::Procedure { arity: cps::Arity::Rest, .. } => Arity::AtLeast(known.parameters as u32 - 1),
            Sort::Procedure { arity: cps::Arity::Values, .. } => Arity::Values,
            _ => Arity::Exactly(known.parameters as u32),
        };
        let closure = match known.realisation {
            Realisation::Static | Realisation::Allocated => {
                Some(Closure { own: function.name, free: known.free.clone(), arity })
            }
            Realisation::Direct | Realisation::Join => {
                parameters.extend(&known.free);
                None
            }
        };
        let body = self.body(function.name, function.body.into_inner(), Path::default());
        (
            known.id,
            Function {
                name,
                is_procedure: known.is_procedure,
                span: function.span,
                closure,
                parameters,
                body,
            },
        )
    }

    fn body(&mut self, name: Variable, term: Term, mut path: Path) -> Block {
        let free = self.representations.free;
        for cell in free.opened[name].iter().rev().map(|&index| &free.cells[index]) {
            path.instructions.push(Instruction::Unpack { results: cell.contents.clone(), cell: cell.name });
        }
        self.make_cells(Point::Start(name), &mut path);
        deeper(|| self.block(term, path))
    }

    fn make_cells(&mut self, point: Point, path: &mut Path) {
        let free = self.representations.free;
        for cell in free.made.get(&point).into_iter().flatten().map(|&index| &free.cells[index]) {
            let contents = self.variables_as_operands(&cell.contents, path);
            path.instructions.push(Instruction::Pack { result: cell.name, contents });
        }
    }

    fn block(&mut self, term: Term, mut path: Path) -> Block {
        for statement in term.statements {
            match statement {
                Statement::Let(result, operation, span) => {
                    self.operation(result, operation, span, &mut path);
                    self.make_cells(Point::After(result), &mut path);
                }
                Statement::Functions(group) => self.group(group, &mut path),
                Statement::Take(taken) => {
                    for (index, &result) in
                        taken.iter().enumerate().filter(|(_, it)| self.usage[**it].uses > 0)
                    {
                        path.instructions.push(Instruction::Load {
                            result,
                            storage: Storage::Pending(self.pending[index]),
                        });
                        path.pending[index] = Some(result);
                    }
                    taken.iter().for_each(|result| self.make_cells(Point::After(*result), &mut path));
                }
                Statement::Give(given) => {
                    for (index, atom) in given.into_iter().enumerate() {
                        let before = std::mem::replace(&mut path.pending[index], atom.variable());
                        if before.is_none() || before != atom.variable() {
                            let value = self.operand(atom, &mut path);
                            path.instructions.push(Instruction::Store {
                                storage: Storage::Pending(self.pending[index]),
                                value,
                            });
                        }
                    }
                }
            }
        }
        let transfer = self.transfer(term.exit, &mut path);
        Block { instructions: path.instructions, transfer }
    }

    fn group(&mut self, group: Vec<cps::Function>, path: &mut Path) {
        self.representations.choose(&group);
        let names: Vec<Variable> = group.iter().map(|member| member.name).collect();
        for member in group {
            match self.known(member.name).map(|known| known.realisation) {
                Some(Realisation::Join) => {
                    let free = self
                        .representations
                        .expand(self.representations.free.variables[member.name].iter().copied());
                    self.variables_as_operands(&free, path);
                    let body = self.body(member.name, member.body.into_inner(), Path::default()).into();
                    path.instructions.push(Instruction::Join {
                        label: member.name,
                        parameters: member.parameters,
                        body,
                    });
                }
                realisation => {
                    path.unbuilt.extend((realisation == Some(Realisation::Allocated)).then_some(member.name));
                    self.queue.push((self.current.owner.clone(), member));
                }
            }
        }
        if names.len() > 1 {
            self.build_together(&names, path);
        }
        names.iter().for_each(|name| self.make_cells(Point::After(*name), path));
    }

    /// Allocates closures that may hold each other.
    fn build_together(&mut self, names: &[Variable], path: &mut Path) {
        let names: Vec<Variable> = names.iter().copied().filter(|name| path.unbuilt.remove(name)).collect();
        let mut later: FxHashSet<Variable> = names.iter().copied().collect();
        let mut patches = Vec::new();
        for (result, known) in
            names.iter().filter_map(|name| Some((*name, self.known(*name)?))).collect::<Vec<_>>()
        {
            let mut free = Vec::with_capacity(known.free.len());
            for (index, &value) in known.free.iter().enumerate() {
                if later.contains(&value) {
                    patches.push(Instruction::Patch { closure: result, index, value });
                    free.push(Operand::Constant(Constant::Undefined));
                } else {
                    free.push(self.variable(value, path));
                }
            }
            path.instructions.push(Instruction::Close { result, function: known.id, free });
            later.remove(&result);
        }
        path.instructions.append(&mut patches);
    }

    fn variable(&mut self, variable: Variable, path: &mut Path) -> Operand {
        if path.unbuilt.contains(&variable) {
            deeper(|| self.build_together(&[variable], path));
        }
        match &self.representations.of[variable] {
            Some(known) if known.realisation == Realisation::Static => Operand::Static(known.id),
            None if self.variables[variable].scope == Scope::Global => Operand::Global(variable),
            _ => Operand::Local(variable),
        }
    }

    fn variables_as_operands(&mut self, variables: &[Variable], path: &mut Path) -> Vec<Operand> {
        variables.iter().map(|variable| self.variable(*variable, path)).collect()
    }

    fn operand(&mut self, atom: Atom, path: &mut Path) -> Operand {
        match atom {
            Atom::Variable(variable) => self.variable(variable, path),
            Atom::Constant(constant) => {
                self.has_floats |= matches!(&constant, Constant::Quoted(datum) if datum.float().is_some());
                Operand::Constant(constant)
            }
        }
    }

    fn operands(&mut self, atoms: Vec<Atom>, path: &mut Path) -> Vec<Operand> {
        atoms.into_iter().map(|atom| self.operand(atom, path)).collect()
    }

    fn operation(&mut self, result: Variable, operation: Operation, span: Span, path: &mut Path) {
        let instruction = match operation {
            Operation::Copy(atom) if self.variables[result].assigned => {
                Instruction::Pack { result, contents: vec![self.operand(atom, path)] }
            }
            Operation::Copy(atom) => Instruction::Copy { result, value: self.operand(atom, path) },
            Operation::Primitive(primitive, atoms, effect) => Instruction::Primitive {
                result,
                primitive,
                operands: self.operands(atoms, path),
                effect,
                span,
            },
            Operation::ApplyPrimitive(primitive, list) => {
                Instruction::ApplyPrimitive { result, primitive, list: self.operand(list, path), span }
            }
            Operation::Read(place) => match self.variables[place].scope {
                Scope::Global => Instruction::Load { result, storage: self.global(place) },
                Scope::Local => Instruction::Unpack { results: vec![result], cell: place },
            },
            Operation::ReadChecked(place) => {
                self.operation(result, Operation::Read(place), span, path);
                Instruction::CheckDefined { value: result, name: self.variables[place].name.clone(), span }
            }
            Operation::Assign(place, atom) => {
                let value = self.operand(atom, path);
                path.instructions.push(match self.variables[place].scope {
                    Scope::Global => Instruction::Store { storage: self.global(place), value },
                    Scope::Local => Instruction::SetCell { cell: place, value },
                });
                if self.usage[result].uses == 0 {
                    return;
                }
                Instruction::Copy { result, value: Operand::Constant(Constant::Unspecified) }
            }
            Operation::Helper(..) | Operation::Call(..) | Operation::Answer(_) => {
                unreachable!("the tail-calling equations have neither")
            }
        };
        path.instructions.push(instruction);
    }

    fn transfer(&mut self, exit: Exit, path: &mut Path) -> Transfer {
        match exit {
            Exit::Call { procedure, arguments, continuation, span } => {
                let (continuation, arguments) =
                    (self.variable(continuation, path), self.operands(arguments, path));
                match procedure.variable().and_then(|name| Some((name, self.known(name)?))) {
                    Some((name, known)) if known.is_procedure && known.accepts(arguments.len()) => {
                        let mut arguments = self.gather(&known, arguments, path);
                        arguments.insert(0, continuation);
                        self.direct(
                            name,
                            &known,
                            arguments,
                            (span.is_reportable() && !known.is_users).then_some(span),
                            path,
                        )
                    }
                    _ => Transfer::Call {
                        procedure: self.operand(procedure, path),
                        continuation,
                        arguments,
                        span,
                    },
                }
            }
            Exit::Run { computation, continuation } => {
                let procedure = Atom::Variable(computation);
                self.transfer(
                    Exit::Call { procedure, arguments: Vec::new(), continuation, span: Span::NOWHERE },
                    path,
                )
            }
            Exit::Apply { procedure, list, continuation, span } => Transfer::Apply {
                procedure: self.operand(procedure, path),
                continuation: self.variable(continuation, path),
                list: self.operand(list, path),
                span,
            },
            Exit::Return { continuation, value } => match self.known(continuation) {
                Some(_) => self.transfer(Exit::Jump { label: continuation, arguments: vec![value] }, path),
                None => Transfer::Return {
                    value: self.operand(value, path),
                    continuation: self.variable(continuation, path),
                },
            },
            Exit::Jump { label, arguments } => {
                let arguments = self.operands(arguments, path);
                match self.known(label).filter(|known| known.realisation != Realisation::Join) {
                    Some(known) => self.direct(label, &known, arguments, None, path),
                    None => Transfer::Jump { label, arguments },
                }
            }
            Exit::If { test, then, otherwise } => {
                let test = self.operand(test, path);
                let [then, otherwise] = [then, otherwise]
                    .map(|branch| deeper(|| self.block(branch.into_inner(), path.branch())).into());
                Transfer::If { test, then, otherwise }
            }
            Exit::Answer(atom) => Transfer::Answer(self.operand(atom, path)),
        }
    }

    /// Builds the rest list, or the multiple values, that a known procedure takes.
    fn gather(
        &mut self,
        known: &Representation,
        mut arguments: Vec<Operand>,
        path: &mut Path,
    ) -> Vec<Operand> {
        if let Some((first, primitive)) = known.gathers {
            let (result, operands) = (self.variables.fresh("arguments"), arguments.split_off(first));
            path.instructions.push(Instruction::Primitive {
                result,
                primitive,
                operands,
                effect: primitive.effect(),
                span: Span::NOWHERE,
            });
            arguments.push(Operand::Local(result));
        }
        arguments
    }

    fn direct(
        &mut self,
        name: Variable,
        known: &Representation,
        mut arguments: Vec<Operand>,
        caller: Option<Span>,
        path: &mut Path,
    ) -> Transfer {
        if known.realisation == Realisation::Direct {
            arguments.extend(self.variables_as_operands(&known.free, path));
        }
        if self.current.name == Some(name) {
            return Transfer::Loop { arguments };
        }
        let closure = (known.realisation != Realisation::Direct).then(|| self.variable(name, path));
        Transfer::Direct { function: known.id, closure, arguments, caller }
    }
}
