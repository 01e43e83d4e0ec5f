//! Terms of CPS as λ-terms over the encodings.
//!
//! A function is bound as its bare code, which takes its arguments, the store `s`, and then `c` if it
//! has one. It is wrapped as a value of Scheme only where it is used as one.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::constants::Constants;
use super::encodings::Encodings;
use super::recursion::{Component, components};
use super::{Ending, abstraction, apply};
use crate::cps::{Arity, Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term};
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Usage, survey};
use crate::variable::{Scope, Table, Variable};

/// `program` is of the equations as printed, and has passed [`super::check`].
pub fn encoded(program: &Program, ending: Ending) -> super::Term {
    let mut encodings = Encodings::new(program.variables.clone());
    let store = encodings.variables.fresh("s");
    let (constants, known, groups, in_place, continuations, interns) = Default::default();
    let usages = survey(program);
    let mut translator =
        Translator { encodings, constants, store, usages, known, groups, in_place, continuations, interns };
    let body = translator.program(program, ending);
    let (expression, variables) = translator.encodings.around(body);
    super::Term { expression, variables }
}

struct Translator {
    encodings: Encodings,
    constants: Constants,
    /// Every store has this name. The innermost binding is the present one.
    store: Variable,
    usages: Table<Usage>,
    known: FxHashMap<Variable, Known>,
    /// For each of several functions that call each other, the tree of them all. Its name selects it.
    groups: FxHashMap<Variable, Variable>,
    /// Continuations that are written at their one use.
    in_place: FxHashMap<Variable, Expression>,
    /// The variables that hold a bare continuation.
    continuations: FxHashSet<Variable>,
    /// The program makes symbols as it runs.
    interns: bool,
}

/// A function that a variable names.
enum Known {
    Procedure { arity: Arity, parameters: usize, address: Option<Expression> },
    Other,
}

/// An expression with a hole for the rest of the term.
enum Frame {
    /// `(e (λ (x) … _))`
    Then(Expression, Vec<Variable>),
    Take(Vec<Variable>),
    Give(Vec<Expression>),
}

fn close(frames: Vec<Frame>, last: Expression) -> Expression {
    frames.into_iter().rfold(last, |rest, frame| match frame {
        Frame::Then(first, names) => apply(first, [abstraction(names, rest)]),
        Frame::Take(pending) => abstraction(pending, rest),
        Frame::Give(pending) => apply(rest, pending),
    })
}

impl Translator {
    fn program(&mut self, program: &Program, ending: Ending) -> Expression {
        let (mut frames, mut functions, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for form in &program.forms {
            match form {
                Form::Function(function) => functions.push(function),
                Form::Run { term, .. } => terms.push(term),
            }
        }
        for global in
            program.variables.all().filter(|global| program.variables[*global].scope == Scope::Global)
        {
            if self.usages[global].is_cell && !self.usages[global].is_function {
                let parts =
                    [self.constants.addresses(1, &mut self.encodings), self.encodings.get("undefined")];
                let cell = self.encodings.call("cell-at", parts);
                frames.push(self.bind(global, cell));
            }
        }
        for function in &functions {
            let address = self.is_value(function).then(|| self.constants.addresses(1, &mut self.encodings));
            self.declare(function, address);
        }
        components(&functions).iter().for_each(|component| self.component(component, &mut frames));

        let (last, mut steps) = (self.encodings.variables.fresh("v"), Vec::new());
        steps.extend(terms.into_iter().map(|term| self.receive(last, term)));
        let void = self.encodings.get("void");
        let start = [self.bind(last, void)].into_iter().chain(self.preparations(program, last));
        let steps = start.chain(steps).collect();
        let answer = self.encodings.call("answer", [last.into(), self.store.into()]);
        let finish = self.encodings.get(match ending {
            Ending::Output => "output",
            Ending::Result => "result",
            Ending::Report => "report",
            Ending::ReportWithValue => "report-with-value",
        });
        let first_free = self.constants.addresses(0, &mut self.encodings);
        let whole =
            self.encodings.call("run", [finish, first_free, abstraction([self.store], close(steps, answer))]);
        close(frames, whole)
    }

    /// Puts the program's handler of failures, and its symbols, in the store.
    fn preparations(&mut self, program: &Program, result: Variable) -> Vec<Frame> {
        let mut cells = Vec::new();
        if let Some(failed) = program.uses.failed {
            let error = self.encodings.variables.fresh("error");
            let operands = [error.into(), self.store.into(), self.continuation(program.empty_context)];
            cells.push(("on-failure", abstraction([error, self.store], apply(self.code(failed), operands))));
        }
        if self.interns {
            cells.push(("symbols", self.encodings.list(self.constants.symbols())));
        }
        let assign = |(cell, contents)| {
            let operands = [self.encodings.get(cell), contents];
            let assignment = self.encodings.call("assign", operands);
            self.perform(result, assignment)
        };
        cells.into_iter().map(assign).collect()
    }

    fn bind(&self, variable: Variable, value: Expression) -> Frame {
        Frame::Then(self.encodings.with(value), vec![variable])
    }

    /// `((action s) (λ (result) (λ (s) _)))`
    fn perform(&self, result: Variable, action: Expression) -> Frame {
        Frame::Then(apply(action, [self.store.into()]), vec![result, self.store])
    }

    fn receive(&mut self, result: Variable, term: &Term) -> Frame {
        let answer = self.term(term);
        Frame::Then(self.encodings.call("receive", [answer]), vec![result, self.store])
    }

    fn term(&mut self, term: &Term) -> Expression {
        deeper(|| {
            let mut frames = Vec::new();
            for statement in &term.statements {
                match statement {
                    Statement::Let(variable, operation, _) => {
                        self.operation(*variable, operation, &mut frames)
                    }
                    Statement::Functions(group) => self.functions(group, &mut frames),
                    Statement::Take(pending) => frames.push(Frame::Take(pending.clone())),
                    Statement::Give(pending) => frames.push(Frame::Give(self.values(pending))),
                }
            }
            close(frames, self.exit(&term.exit))
        })
    }

    fn operation(&mut self, result: Variable, operation: &Operation, frames: &mut Vec<Frame>) {
        let frame = match operation {
            Operation::Read(name) | Operation::ReadChecked(name) if self.known.contains_key(name) => {
                let function = self.value(&Atom::Variable(*name));
                self.bind(result, function)
            }
            Operation::Copy(atom) => {
                let value = self.value(atom);
                self.bind(result, value)
            }
            Operation::Helper(helper, atoms) => {
                let answer = apply(apply(self.code(*helper), self.values(atoms)), [self.store.into()]);
                Frame::Then(self.encodings.call("receive", [answer]), vec![result, self.store])
            }
            Operation::Answer(term) => self.receive(result, term),
            _ => {
                let action = self.action(operation);
                self.perform(result, action)
            }
        };
        frames.push(frame);
        if self.encodings.variables[result].assigned {
            let cell = self.encodings.call("cell", [result.into()]);
            frames.push(self.perform(result, cell));
        }
    }

    /// A function of the store and a continuation.
    fn action(&mut self, operation: &Operation) -> Expression {
        match operation {
            Operation::Primitive(primitive, atoms, _) => {
                let mut operands = self.values(atoms);
                if let (required, true) = shape(*primitive) {
                    let others = operands.split_off(required);
                    operands.push(self.encodings.list(others));
                }
                apply(self.primitive(*primitive), operands)
            }
            Operation::ApplyPrimitive(primitive, list) => {
                let parts = [
                    self.encodings.natural(0),
                    self.encodings.arity(shape(*primitive)),
                    self.primitive(*primitive),
                ];
                let operands = [self.encodings.call("procedure", parts), self.value(list)];
                self.encodings.call("apply", operands)
            }
            Operation::Read(cell) => self.encodings.call("fetch", [(*cell).into()]),
            Operation::ReadChecked(cell) => self.encodings.call("fetch-defined", [(*cell).into()]),
            Operation::Assign(cell, atom) => {
                let value = self.value(atom);
                self.encodings.call("assign", [(*cell).into(), value])
            }
            Operation::Copy(_) | Operation::Helper(..) | Operation::Call(..) | Operation::Answer(_) => {
                unreachable!("these are no actions")
            }
        }
    }

    fn primitive(&mut self, primitive: Primitive) -> Expression {
        self.interns |= matches!(primitive, Primitive::StringToSymbol | Primitive::ErrorObjectKind);
        self.encodings.primitive(primitive)
    }

    fn exit(&mut self, exit: &Exit) -> Expression {
        let (function, continuation) = match exit {
            Exit::Call { procedure, arguments, continuation, .. } => {
                (self.call(procedure, arguments), Some(continuation))
            }
            Exit::Apply { procedure, list, continuation, .. } => {
                let operands = [self.value(procedure), self.value(list)];
                (self.encodings.call("apply", operands), Some(continuation))
            }
            Exit::Run { computation, continuation } => (self.code(*computation), Some(continuation)),
            Exit::Jump { label, arguments } => (apply(self.code(*label), self.values(arguments)), None),
            Exit::Return { continuation, value } => {
                (apply(self.continuation(*continuation), [self.value(value)]), None)
            }
            Exit::If { test, then, otherwise } => {
                let test = self.value(test);
                let [then, otherwise] =
                    [then, otherwise].map(|branch| abstraction([self.store], self.term(branch)));
                (self.encodings.call("is-true", [test, then, otherwise]), None)
            }
            Exit::Answer(atom) => {
                let value = self.value(atom);
                (self.encodings.call("answer", [value]), None)
            }
        };
        apply(apply(function, [self.store.into()]), continuation.map(|name| self.continuation(*name)))
    }

    fn call(&mut self, procedure: &Atom, arguments: &[Atom]) -> Expression {
        let arguments = self.values(arguments);
        if let Some(name) = procedure.variable()
            && let Some(&Known::Procedure { arity: Arity::Exact, parameters, .. }) = self.known.get(&name)
            && parameters == arguments.len()
        {
            return apply(self.code(name), arguments);
        }
        let operands = [self.value(procedure), self.encodings.list(arguments)];
        self.encodings.call("call", operands)
    }

    fn values(&mut self, atoms: &[Atom]) -> Vec<Expression> {
        atoms.iter().map(|atom| self.value(atom)).collect()
    }

    fn value(&mut self, atom: &Atom) -> Expression {
        let variable = match atom {
            Atom::Constant(constant) => return self.constants.encode(constant, &mut self.encodings),
            Atom::Variable(variable) => *variable,
        };
        let code = self.code(variable);
        match self.known.get(&variable) {
            Some(Known::Procedure { arity, parameters, address }) => {
                let address = address.clone().expect("a procedure that is used as a value has an address");
                let gathers = *arity != Arity::Exact;
                let arity = self.encodings.arity((parameters - usize::from(gathers), gathers));
                self.encodings.call("procedure", [address, arity, code])
            }
            _ if self.continuations.contains(&variable) => self.encodings.call("continuation", [code]),
            _ => code,
        }
    }

    fn continuation(&mut self, variable: Variable) -> Expression {
        let code = self.code(variable);
        if self.continuations.contains(&variable) { code } else { self.encodings.call("body-of", [code]) }
    }

    fn code(&mut self, name: Variable) -> Expression {
        self.in_place
            .remove(&name)
            .unwrap_or_else(|| apply(name, self.groups.get(&name).map(|&group| group.into())))
    }

    fn is_value(&self, function: &Function) -> bool {
        matches!(function.sort, Sort::Procedure { arity, .. } if arity != Arity::Exact || self.usages[function.name].escapes())
    }

    fn declare(&mut self, function: &Function, address: Option<Expression>) {
        let known = match function.sort {
            Sort::Procedure { arity, .. } => {
                Known::Procedure { arity, parameters: function.parameters.len(), address }
            }
            _ => Known::Other,
        };
        self.known.insert(function.name, known);
        self.continuations.extend(
            function.continuation().or((function.sort == Sort::Continuation).then_some(function.name)),
        );
    }

    fn functions(&mut self, group: &[Function], frames: &mut Vec<Frame>) {
        for function in group {
            let address = self.is_value(function).then(|| self.encodings.variables.fresh("address"));
            if let Some(address) = address {
                let fresh = self.encodings.get("fresh");
                frames.push(self.perform(address, fresh));
            }
            self.declare(function, address.map(Expression::from));
        }
        let is_recursive = group.iter().any(|function| self.usages[function.name].is_recursive);
        match group {
            [only]
                if only.sort == Sort::Continuation && self.usages[only.name].uses == 1 && !is_recursive =>
            {
                let code = self.function(only);
                self.in_place.insert(only.name, code);
            }
            _ => self.component(&Component { members: group.iter().collect(), is_recursive }, frames),
        }
    }

    fn component(&mut self, component: &Component, frames: &mut Vec<Frame>) {
        let (name, value) = match component.members[..] {
            [only] => (only.name, self.function(only)),
            _ => {
                let group = self.encodings.variables.fresh("group");
                self.groups.extend(component.members.iter().map(|member| (member.name, group)));
                (group, self.tree(&component.members, group, group.into(), frames))
            }
        };
        let value = if component.is_recursive {
            self.encodings.call("fix", [abstraction([name], value)])
        } else {
            value
        };
        frames.push(self.bind(name, value));
    }

    /// The functions as a balanced tree of pairs. Binds the name of each to its selector, which
    /// follows `path` from `group` and goes on from there.
    fn tree(
        &mut self,
        members: &[&Function],
        group: Variable,
        path: Expression,
        frames: &mut Vec<Frame>,
    ) -> Expression {
        if let [only] = members {
            frames.push(self.bind(only.name, abstraction([group], path)));
            return self.function(only);
        }
        let (left, right) = members.split_at(members.len() / 2);
        let halves = [(left, "true"), (right, "false")].map(|(half, side)| {
            let path = apply(path.clone(), [self.encodings.get(side)]);
            self.tree(half, group, path, frames)
        });
        let side = self.encodings.variables.fresh("side");
        abstraction([side], apply(side, halves))
    }

    fn function(&mut self, function: &Function) -> Expression {
        let gather = match function.sort {
            Sort::Procedure { arity: Arity::Rest, .. } => Some(Primitive::List),
            Sort::Procedure { arity: Arity::Values, .. } => Some(Primitive::Values),
            _ => None,
        };
        let gathering = gather.zip(function.parameters.last()).map(|(gather, &last)| {
            let action = apply(self.primitive(gather), [last.into()]);
            self.perform(last, action)
        });
        let body = close(gathering.into_iter().collect(), self.term(&function.body));
        abstraction(
            function.parameters.iter().copied().chain([self.store]).chain(function.continuation()),
            body,
        )
    }
}

/// How many arguments a primitive takes one by one, and whether a list of others follows.
fn shape(primitive: Primitive) -> (usize, bool) {
    let parameters = primitive.parameters();
    (parameters.minimum(), parameters.maximum() != Some(parameters.minimum()))
}
