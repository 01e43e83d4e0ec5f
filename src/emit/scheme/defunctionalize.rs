//! A first-order program, after Reynolds's "Definitional interpreters for higher-order programming
//! languages". Each λ is a vector of a tag and its free variables, and a function at the top level.
//! `apply-continuation` and `apply-procedure` go from the one to the other.
//!
//! Closure conversion has done the analysis. This writes its result as CPS again, all in helpers and
//! jumps, with `mc` and `lc` as arguments.

use rustc_hash::FxHashMap;
use unshift_runtime::heap::Arity;
use unshift_runtime::primitives::Primitive;

use super::host::{Program, Style};
use super::tree::{Expression, Kind};
use super::{checks, from_cps};
use crate::closure::{self, Block, FunctionId, Instruction, Operand, Place, Transfer};
use crate::core::{Constant, Uses};
use crate::cps::{self, Atom, Exit, Form, Function, Operation, Pending, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Declaration, Name, Scope, Variable, Variables};

/// `program` is of the tail-calling equations.
pub fn defunctionalize(program: cps::Program) -> Program {
    let pending = program.pending.clone();
    let mut closed = closure::convert_without_joins(program);
    let mut variables = std::mem::take(&mut closed.variables);
    let (apply_continuation, apply_procedure) =
        (global(&mut variables, "apply-continuation"), global(&mut variables, "apply-procedure"));
    let codes = codes(&closed, &mut variables);
    let (support, statics, aliases) = Default::default();
    let mut writer = Writer {
        closed: &closed,
        pending: &pending,
        variables,
        codes,
        apply_continuation,
        apply_procedure,
        support,
        statics, aliases,
    };
    let forms = writer.forms();
    let Writer { variables, support, .. } = writer;
    let (pending, uses, exports) = (Vec::new(), Uses::default(), Vec::new());
    let first_order = cps::Program {
        variables,
        forms,
        pending,
        empty_context: apply_continuation,
        top_level_apply: None,
        uses,
        exports,
    };
    let mut program = Program { style: Style::FirstOrder, ..from_cps(&first_order) };
    let support = support.into_iter().map(|(name, variable)| (variable, name)).collect();
    program.forms.iter_mut().for_each(|form| set_free(form, &support));
    program
}

fn global(variables: &mut Variables, name: impl Into<Name>) -> Variable {
    variables.declare(Declaration {
        name: name.into(),
        span: Span::NOWHERE,
        scope: Scope::Global,
        assigned: false,
    })
}

/// A name for each function, which is also its tag: `f` for a procedure, and `f/1`, `f/2` for its parts.
fn codes(closed: &closure::Program, variables: &mut Variables) -> FxHashMap<FunctionId, Variable> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let name = |id: &FunctionId| {
        let name = &closed.functions[id.0].name;
        let count = counts.entry(name).and_modify(|count| *count += 1).or_default();
        (*id, global(variables, if *count == 0 { name.clone() } else { format!("{name}/{count}").into() }))
    };
    closed.order.iter().map(name).collect()
}

fn set_free(expression: &mut Expression, support: &FxHashMap<Variable, Name>) {
    match *expression.0 {
        Kind::Variable(variable) if support.contains_key(&variable) => {
            *expression = Expression::free(support[&variable].clone())
        }
        _ => expression.each_child(|child| deeper(|| set_free(child, support))),
    }
}

struct Writer<'a> {
    closed: &'a closure::Program,
    pending: &'a [Pending],
    variables: Variables,
    codes: FxHashMap<FunctionId, Variable>,
    apply_continuation: Variable,
    apply_procedure: Variable,
    /// The variables that stand for definitions of `library/host/`.
    support: FxHashMap<Name, Variable>,
    /// The global that holds each closure with no free variable.
    statics: FxHashMap<FunctionId, Variable>,
    /// The variables of the present function that stand for its parameters.
    aliases: FxHashMap<Variable, Atom>,
}

/// A term on its way.
struct Path {
    function: FunctionId,
    pending: Vec<Atom>,
    statements: Vec<Statement>,
    /// What came before each check: the statements, the test for a fault, and what to do about one.
    checks: Vec<(Vec<Statement>, Atom, Term)>,
}

impl Path {
    fn new(function: FunctionId, pending: Vec<Atom>) -> Path {
        Path { function, pending, statements: Vec::new(), checks: Vec::new() }
    }

    fn branch(&self) -> Path {
        Path::new(self.function, self.pending.clone())
    }

    fn bind(&mut self, variable: Variable, operation: Operation) {
        self.statements.push(Statement::Let(variable, operation, Span::NOWHERE));
    }

    fn jump(&self, label: Variable, arguments: impl IntoIterator<Item = Atom>) -> Exit {
        Exit::Jump { label, arguments: arguments.into_iter().chain(self.pending.iter().cloned()).collect() }
    }

    fn finish(self, exit: Exit) -> Term {
        self.checks.into_iter().rfold(
            Term::new(self.statements, exit),
            |rest, (statements, test, failure)| {
                Term::new(statements, Exit::If { test, then: failure.into(), otherwise: rest.into() })
            },
        )
    }
}

fn integer(value: usize) -> Atom {
    Atom::Constant(Constant::Integer(value as i64))
}

impl Writer<'_> {
    fn forms(&mut self) -> Vec<Form> {
        let closed = self.closed;
        let is_form: rustc_hash::FxHashSet<_> = closed.forms.iter().collect();
        let own: Vec<FunctionId> = closed.order.iter().filter(|id| !is_form.contains(id)).copied().collect();
        let functions: Vec<Form> = own.iter().map(|&id| self.function(id)).collect();
        let runs: Vec<Form> = closed.forms.iter().map(|&id| self.top_level(id)).collect();
        let is_data = |id: &FunctionId| {
            closed.functions[id.0]
                .closure
                .as_ref()
                .is_some_and(|closure| !closure.free.is_empty() || self.statics.contains_key(id))
        };
        let (procedures, continuations): (Vec<_>, Vec<_>) =
            own.iter().copied().filter(is_data).partition(|id| closed.functions[id.0].is_procedure);
        let dispatchers = [self.continuations(&continuations), self.procedures(&procedures)];
        let mut data = Vec::new();
        for &id in &own {
            if let Some(&name) = self.statics.get(&id) {
                let value = self.record(id, Vec::new());
                data.push(self.definition(name, value));
            }
        }
        let undefined = || Operation::Copy(Atom::Constant(Constant::Undefined));
        data.extend(closed.globals.iter().map(|&name| self.definition(name, undefined())));
        data.into_iter().chain(functions).chain(dispatchers).chain(runs).collect()
    }

    fn definition(&mut self, name: Variable, value: Operation) -> Form {
        let [made, done] = ["x", "x"].map(|hint| self.variables.fresh(hint));
        let statements = [(made, value), (done, Operation::Assign(name, Atom::Variable(made)))];
        let statements =
            statements.map(|(variable, operation)| Statement::Let(variable, operation, Span::NOWHERE));
        let term = Term::new(statements.into(), Exit::Answer(Atom::Constant(Constant::Unspecified)));
        Form::Run { defines: Some(name), term, span: Span::NOWHERE }
    }

    fn top_level(&mut self, id: FunctionId) -> Form {
        self.aliases.clear();
        let nothing = self.pending.iter().map(|pending| Atom::Constant(pending.nothing())).collect();
        Form::Run {
            defines: None,
            term: self.block(&self.closed.functions[id.0].body, Path::new(id, nothing)),
            span: Span::NOWHERE,
        }
    }

    /// A function that takes the pending arguments after its own.
    fn helper(
        &mut self,
        name: Variable,
        mut parameters: Vec<Variable>,
        id: FunctionId,
        body: impl FnOnce(&mut Self, Path) -> Term,
    ) -> Form {
        let pending: Vec<_> =
            self.pending.iter().map(|pending| self.variables.fresh(pending.name())).collect();
        parameters.extend(&pending);
        let body = body(self, Path::new(id, pending.into_iter().map(Atom::Variable).collect())).into();
        Form::Function(Function { name, sort: Sort::Helper, parameters, body, span: Span::NOWHERE })
    }

    /// Its closure, if that holds anything.
    fn own(&self, id: FunctionId) -> Option<&closure::Closure> {
        self.closed.functions[id.0].closure.as_ref().filter(|closure| !closure.free.is_empty())
    }

    /// The order of a function's arguments: its closure, its own, and then `c`.
    fn in_order<T>(&self, id: FunctionId, closure: Option<T>, mut arguments: Vec<T>) -> Vec<T> {
        arguments.rotate_left(usize::from(self.closed.functions[id.0].is_procedure));
        closure.filter(|_| self.own(id).is_some()).into_iter().chain(arguments).collect()
    }

    /// The place in its vector of a function's free variable.
    fn field(&self, id: FunctionId, index: usize) -> Atom {
        integer(index + 1 + usize::from(self.closed.functions[id.0].is_procedure))
    }

    fn function(&mut self, id: FunctionId) -> Form {
        let function = &self.closed.functions[id.0];
        let own = self.variables.fresh("self");
        let parameters = self.in_order(id, Some(own), function.parameters.clone());
        self.aliases = function.closure.iter().map(|closure| (closure.own, Atom::Variable(own))).collect();
        self.helper(self.codes[&id], parameters, id, |this, mut path| {
            if let Some(closure) = &function.closure {
                for (index, &free) in closure.free.iter().enumerate() {
                    path.bind(
                        free,
                        Operation::Primitive(
                            Primitive::VectorRef,
                            vec![Atom::Variable(own), this.field(id, index)],
                        ),
                    );
                }
            }
            this.block(&function.body, path)
        })
    }

    fn tag(&self, id: FunctionId) -> Atom {
        Atom::Constant(Constant::Symbol(self.variables[self.codes[&id]].name.clone()))
    }

    fn record(&mut self, id: FunctionId, free: Vec<Atom>) -> Operation {
        let parts = [self.tag(id)].into_iter().chain(free).collect();
        match self.closed.functions[id.0].is_procedure {
            true => self.call("%closure", parts),
            false => Operation::Primitive(Primitive::Vector, parts),
        }
    }

    fn continuations(&mut self, ids: &[FunctionId]) -> Form {
        let [k, v, tag] = ["k", "v", "tag"].map(|hint| self.variables.fresh(hint));
        self.helper(self.apply_continuation, vec![k, v], FunctionId(0), |this, mut path| {
            path.bind(tag, Operation::Primitive(Primitive::VectorRef, vec![Atom::Variable(k), integer(0)]));
            for &id in ids.iter().filter(|id| this.closed.functions[id.0].parameters.len() == 1) {
                let test = Operation::Primitive(Primitive::IsEq, vec![Atom::Variable(tag), this.tag(id)]);
                let exit = path.jump(
                    this.codes[&id],
                    this.in_order(id, Some(k), vec![v]).into_iter().map(Atom::Variable),
                );
                this.divert(test, Term::new(Vec::new(), exit), &mut path);
            }
            path.finish(Exit::Answer(Atom::Constant(Constant::Unspecified)))
        })
    }

    fn procedures(&mut self, ids: &[FunctionId]) -> Form {
        let parameters = ["f", "arguments", "c"].map(|hint| self.variables.fresh(hint));
        let [f, list, c] = parameters.map(Atom::Variable);
        self.helper(self.apply_procedure, parameters.into(), FunctionId(0), |this, mut path| {
            for &id in ids {
                let taken =
                    |primitive, index| Operation::Primitive(primitive, vec![list.clone(), integer(index)]);
                let (count, others) =
                    match this.closed.functions[id.0].closure.as_ref().map(|closure| closure.arity) {
                        Some(Arity::Exactly(count)) => (count as usize, None),
                        Some(Arity::AtLeast(count)) => {
                            (count as usize, Some(taken(Primitive::ListTail, count as usize)))
                        }
                        _ => (0, Some(Operation::ApplyPrimitive(Primitive::Values, list.clone()))),
                    };
                let test = if others.is_some() { "%takes-at-least?" } else { "%takes?" };
                let test = this.call(test, vec![f.clone(), this.tag(id), integer(count), list.clone()]);
                let mut call = path.branch();
                let operations = (0..count).map(|index| taken(Primitive::ListRef, index)).chain(others);
                let arguments = [c.clone()]
                    .into_iter()
                    .chain(operations.map(|operation| this.value(operation, &mut call)))
                    .collect();
                let exit = call.jump(this.codes[&id], this.in_order(id, Some(f.clone()), arguments));
                this.divert(test, call.finish(exit), &mut path);
            }
            let complaint = this.call(
                if this.closed.failed.is_some() { "%checked-call" } else { "%wrong-call" },
                vec![f, list],
            );
            let fault = this.value(complaint, &mut path);
            let exit = this.failure(fault, &mut path);
            path.finish(exit)
        })
    }

    fn support(&mut self, name: &str) -> Variable {
        *self.support.entry(name.into()).or_insert_with(|| global(&mut self.variables, name))
    }

    /// A call of a definition of `library/host/`, or of a primitive whose turn matters.
    fn call(&mut self, name: &str, operands: Vec<Atom>) -> Operation {
        Operation::Helper(self.support(name), operands)
    }

    fn value(&mut self, operation: Operation, path: &mut Path) -> Atom {
        let variable = self.variables.fresh("x");
        path.bind(variable, operation);
        Atom::Variable(variable)
    }

    /// Goes to `other` if the test holds, and otherwise on along the path.
    fn divert(&mut self, test: Operation, other: Term, path: &mut Path) {
        let test = self.value(test, path);
        path.checks.push((std::mem::take(&mut path.statements), test, other));
    }

    /// The handler of failures never returns, so it needs no continuation.
    fn failure(&mut self, fault: Atom, path: &mut Path) -> Exit {
        let Some(failed) = self.closed.failed else { return Exit::Answer(fault) };
        let error = self.value(Operation::Primitive(Primitive::Cdr, vec![fault]), path);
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
            Operand::Local(variable) | Operand::Earlier(variable) => self.aliases.get(variable).cloned().unwrap_or(Atom::Variable(*variable)),
            Operand::Constant(constant) => Atom::Constant(constant.clone()),
            Operand::Static(id) => Atom::Variable(*self.statics.entry(*id).or_insert_with(|| {
                let name = format!("{}-data", self.variables[self.codes[id]].name);
                global(&mut self.variables, name)
            })),
        }
    }

    fn atoms(&mut self, operands: &[Operand]) -> Vec<Atom> {
        operands.iter().map(|operand| self.atom(operand)).collect()
    }

    fn block(&mut self, block: &Block, mut path: Path) -> Term {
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
            Instruction::Primitive { result, primitive, ref operands, span } => {
                let atoms = self.atoms(operands);
                if catches && span != Span::NOWHERE && checks::is_needed(primitive, atoms.len()) {
                    return self.checked(result, &checks::name(primitive), atoms, path);
                }
                return path.statements.push(Statement::Let(
                    result,
                    Operation::Primitive(primitive, atoms),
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
                (Some(result), Operation::Primitive(Primitive::Vector, self.atoms(contents)))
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
            Instruction::Load { result, place: Place::Global(name) } => (Some(result), Operation::Read(name)),
            Instruction::Load { result, place: Place::Pending(pending) } => {
                let atom = path.pending[register(pending)].clone();
 self.aliases.insert(result, atom);
 return;
            }
            Instruction::Store { place: Place::Global(name), ref value } => {
                (None, Operation::Assign(name, self.atom(value)))
            }
            Instruction::Store { place: Place::Pending(pending), ref value } => {
                let register = register(pending);
                return path.pending[register] = self.atom(value);
            }
            Instruction::CheckDefined { value, ref name, .. } if catches => {
                let (result, name) =
                    (self.variables.fresh("x"), Atom::Constant(Constant::Symbol(name.clone())));
                return self.checked(result, "%defined", vec![Atom::Variable(value), name], path);
            }
            Instruction::CheckDefined { .. } => return,
            Instruction::Join { .. } => unreachable!("the conversion made no join point"),
        };
        path.bind(result.unwrap_or_else(|| self.variables.fresh("x")), operation);
    }

    fn transfer(&mut self, transfer: &Transfer, path: &mut Path) -> Exit {
        let (label, arguments) = match transfer {
            Transfer::Call { procedure, continuation, arguments, .. } => {
                let list = Operation::Primitive(Primitive::List, self.atoms(arguments));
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
                    self.in_order(id, self.own(id).map(|closure| self.aliases[&closure.own].clone()), arguments),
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
