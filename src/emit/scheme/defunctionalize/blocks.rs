//! The body of a closed function as a term. Every call is a jump to a function at the top level.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use super::{Path, Writer, integer};
use crate::closure::{Block, FunctionId, Instruction, Operand, Storage, Transfer};
use crate::core::Constant;
use crate::cps::{Atom, Exit, Operation, Statement, Term};
use crate::deep::deeper;
use crate::emit::scheme::checks;
use crate::variable::Variable;

impl Writer<'_> {
    /// The handler of failures never returns, so it needs no continuation.
    pub(super) fn failure(&mut self, fault: Atom, path: &mut Path) -> Exit {
        let Some(failed) = self.closed.failed else { return Exit::Answer(fault) };
        let error = self.value(Operation::trusted(Primitive::Cdr, vec![fault]), path);
        path.jump(self.codes[&failed], [error, Atom::Constant(Constant::Boolean(false))])
    }

    fn checked(&mut self, result: Variable, name: &str, operands: Vec<Atom>, path: &mut Path) {
        let operation = self.call(name, operands);
        path.bind(result, operation);
        let mut failure = path.branch();
        let (exit, test) = (
            self.failure(Atom::Variable(result), &mut failure),
            self.call("%fault?", vec![Atom::Variable(result)]),
        );
        self.divert(test, failure.finish(exit), path);
    }

    fn atom(&mut self, operand: &Operand) -> Atom {
        match operand {
            Operand::Local(variable) | Operand::Global(variable) => {
                self.aliases.get(variable).cloned().unwrap_or(Atom::Variable(*variable))
            }
            Operand::Constant(constant) => Atom::Constant(constant.clone()),
            Operand::Static(id) => Atom::Variable(*self.statics.entry(*id).or_insert_with(|| {
                let name = format!("{}-data", self.variables[self.codes[id]].name);
                self.variables.fresh_global(name)
            })),
        }
    }

    fn atoms(&mut self, operands: &[Operand]) -> Vec<Atom> {
        operands.iter().map(|operand| self.atom(operand)).collect()
    }

    pub(super) fn block(&mut self, block: &Block, mut path: Path) -> Term {
        let mut functions = FxHashMap::default();
        block
            .instructions
            .iter()
            .for_each(|instruction| self.instruction(instruction, &mut functions, &mut path));
        let exit = self.transfer(&block.transfer, &mut path);
        path.finish(exit)
    }

    /// `functions` has the function of each closure that this block has made.
    fn instruction(
        &mut self,
        instruction: &Instruction,
        functions: &mut FxHashMap<Variable, FunctionId>,
        path: &mut Path,
    ) {
        let catches = self.closed.failed.is_some();
        let register = |pending| self.pending.iter().position(|&other| other == pending).unwrap_or_default();
        let (result, operation) = match *instruction {
            Instruction::Primitive { result, primitive, ref operands, effect, span } => {
                let atoms = self.atoms(operands);
                if catches && effect != Effect::Pure && checks::is_needed(primitive, atoms.len()) {
                    return self.checked(result, &checks::name(primitive), atoms, path);
                }
                return path.statements.push(Statement::Let(
                    result,
                    Operation::Primitive(primitive, atoms, effect),
                    span,
                ));
            }
            Instruction::ApplyPrimitive { result, primitive, ref list, .. } if catches => {
                let operands = vec![Atom::Variable(self.support(&checks::name(primitive))), self.atom(list)];
                return self.checked(result, "%checked-apply", operands, path);
            }
            Instruction::ApplyPrimitive { result, primitive, ref list, .. } => {
                (Some(result), Operation::ApplyPrimitive(primitive, self.atom(list)))
            }
            Instruction::Copy { result, ref value } => (Some(result), Operation::Copy(self.atom(value))),
            Instruction::Close { result, function, ref free } => {
                functions.insert(result, function);
                let free = self.atoms(free);
                (Some(result), self.record(function, free))
            }
            Instruction::Patch { closure, index, value } => {
                let operands = vec![
                    Atom::Variable(closure),
                    self.field(functions[&closure], index),
                    Atom::Variable(value),
                ];
                (None, self.call("vector-set!", operands))
            }
            Instruction::Pack { result, ref contents } => {
                (Some(result), Operation::trusted(Primitive::Vector, self.atoms(contents)))
            }
            Instruction::Unpack { ref results, cell } => {
                for (index, &result) in results.iter().enumerate() {
                    path.bind(result, self.call("vector-ref", vec![Atom::Variable(cell), integer(index)]));
                }
                return;
            }
            Instruction::SetCell { cell, ref value } => {
                let operands = vec![Atom::Variable(cell), integer(0), self.atom(value)];
                (None, self.call("vector-set!", operands))
            }
            Instruction::Load { result, storage: Storage::Global(name) } => {
                (Some(result), Operation::Read(name))
            }
            Instruction::Load { result, storage: Storage::Pending(pending) } => {
                let atom = path.pending[register(pending)].clone();
                self.aliases.insert(result, atom);
                return;
            }
            Instruction::Load { storage: Storage::Site, .. }
            | Instruction::Store { storage: Storage::Site, .. } => {
                unreachable!("a program for another Scheme has no sites")
            }
            Instruction::Store { storage: Storage::Global(name), ref value } => {
                (None, Operation::Assign(name, self.atom(value)))
            }
            Instruction::Store { storage: Storage::Pending(pending), ref value } => {
                let register = register(pending);
                return path.pending[register] = self.atom(value);
            }
            Instruction::CheckDefined { value, ref name, .. } if catches => {
                let (result, name) =
                    (self.variables.fresh("x"), Atom::Constant(Constant::Symbol(name.clone())));
                return self.checked(result, "%defined", vec![Atom::Variable(value), name], path);
            }
            Instruction::CheckDefined { value, ref name, .. } => {
                let name = Atom::Constant(Constant::Symbol(name.clone()));
                (None, self.call(checks::VALUE_OF, vec![Atom::Variable(value), name]))
            }
            Instruction::Join { .. } => unreachable!("the conversion made no join point"),
        };
        path.bind(result.unwrap_or_else(|| self.variables.fresh("x")), operation);
    }

    fn transfer(&mut self, transfer: &Transfer, path: &mut Path) -> Exit {
        let (label, arguments) = match transfer {
            Transfer::Call { procedure, continuation, arguments, .. } => {
                let list = Operation::trusted(Primitive::List, self.atoms(arguments));
                (
                    self.apply_procedure,
                    vec![self.atom(procedure), self.value(list, path), self.atom(continuation)],
                )
            }
            Transfer::Apply { procedure, continuation, list, .. } => (
                self.apply_procedure,
                [procedure, list, continuation].map(|operand| self.atom(operand)).into(),
            ),
            Transfer::Return { continuation, value } => {
                (self.apply_continuation, vec![self.atom(continuation), self.atom(value)])
            }
            Transfer::Direct { function, closure, arguments, .. } => {
                let closure = closure
                    .as_ref()
                    .filter(|_| self.own(*function).is_some())
                    .map(|closure| self.atom(closure));
                let arguments = self.atoms(arguments);
                (self.codes[function], self.in_order(*function, closure, arguments))
            }
            Transfer::Loop { arguments } => {
                let (id, arguments) = (path.function, self.atoms(arguments));
                (
                    self.codes[&id],
                    self.in_order(
                        id,
                        self.own(id).map(|closure| self.aliases[&closure.own].clone()),
                        arguments,
                    ),
                )
            }
            Transfer::If { test, then, otherwise } => {
                let [then, otherwise] =
                    [then, otherwise].map(|branch| deeper(|| self.block(branch, path.branch())).into());
                return Exit::If { test: self.atom(test), then, otherwise };
            }
            Transfer::Answer(operand) => return Exit::Answer(self.atom(operand)),
            Transfer::Jump { .. } => unreachable!("the conversion made no join point"),
        };
        path.jump(label, arguments)
    }
}
