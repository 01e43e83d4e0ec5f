//! Going over the parts of a term, for the passes that treat most parts alike.

use super::{Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::Variable;

/// What an occurrence of a variable does with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Passes it on, stores it or tests it.
    Value,
    /// Calls it with so many arguments, returns to it or jumps to it.
    Target(usize),
    /// Reads the cell that it names.
    Read,
    /// The same, where it may have no value yet.
    ReadChecked,
    Assigned,
}

impl Atom {
    pub fn variable(&self) -> Option<Variable> {
        match self {
            Atom::Variable(variable) => Some(*variable),
            Atom::Constant(_) => None,
        }
    }
}

fn values(atoms: &[Atom], visit: &mut impl FnMut(Variable, Role)) {
    atoms.iter().filter_map(Atom::variable).for_each(|variable| visit(variable, Role::Value));
}

impl Statement {
    /// Its own occurrences of variables; not those in the terms within it.
    pub fn occurrences(&self, visit: &mut impl FnMut(Variable, Role)) {
        match self {
            Statement::Functions(_) | Statement::Take(_) | Statement::Let(_, Operation::Answer(_), _) => {}
            Statement::Give(atoms) | Statement::Let(_, Operation::Primitive(_, atoms, _), _) => {
                values(atoms, visit)
            }
            Statement::Let(_, Operation::Copy(atom) | Operation::ApplyPrimitive(_, atom), _) => {
                values(std::slice::from_ref(atom), visit)
            }
            Statement::Let(_, Operation::Read(cell), _) => visit(*cell, Role::Read),
            Statement::Let(_, Operation::ReadChecked(cell), _) => visit(*cell, Role::ReadChecked),
            Statement::Let(_, Operation::Assign(place, atom), _) => {
                visit(*place, Role::Assigned);
                values(std::slice::from_ref(atom), visit);
            }
            Statement::Let(_, Operation::Call(procedure, atoms, _), _) => {
                values(std::slice::from_ref(procedure), visit);
                values(atoms, visit);
            }
            Statement::Let(_, Operation::Helper(helper, atoms), _) => {
                visit(*helper, Role::Target(atoms.len()));
                values(atoms, visit);
            }
        }
    }
}

fn rename<'a>(atoms: impl IntoIterator<Item = &'a mut Atom>, visit: &mut impl FnMut(&mut Variable)) {
    for atom in atoms {
        if let Atom::Variable(variable) = atom {
            visit(variable);
        }
    }
}

impl Statement {
    pub fn functions(&self) -> &[Function] {
        if let Statement::Functions(group) = self { group } else { &[] }
    }

    /// Its own occurrences of variables, to change them.
    pub fn occurrences_mut(&mut self, visit: &mut impl FnMut(&mut Variable)) {
        match self {
            Statement::Functions(_) | Statement::Take(_) | Statement::Let(_, Operation::Answer(_), _) => {}
            Statement::Give(atoms) | Statement::Let(_, Operation::Primitive(_, atoms, _), _) => {
                rename(atoms, visit)
            }
            Statement::Let(_, Operation::Copy(atom) | Operation::ApplyPrimitive(_, atom), _) => {
                rename([atom], visit)
            }
            Statement::Let(_, Operation::Read(cell) | Operation::ReadChecked(cell), _) => visit(cell),
            Statement::Let(_, Operation::Assign(cell, atom), _) => {
                visit(cell);
                rename([atom], visit);
            }
            Statement::Let(_, Operation::Call(procedure, atoms, _), _) => {
                rename([procedure].into_iter().chain(atoms), visit)
            }
            Statement::Let(_, Operation::Helper(helper, atoms), _) => {
                visit(helper);
                rename(atoms, visit);
            }
        }
    }
}

impl Exit {
    /// Its own occurrences of variables, to change them.
    pub fn occurrences_mut(&mut self, visit: &mut impl FnMut(&mut Variable)) {
        match self {
            Exit::Call { procedure, arguments, continuation, .. } => {
                rename([procedure].into_iter().chain(arguments), visit);
                visit(continuation);
            }
            Exit::Apply { procedure, list, continuation, .. } => {
                rename([procedure, list], visit);
                visit(continuation);
            }
            Exit::Run { computation, continuation } => {
                [computation, continuation].into_iter().for_each(visit)
            }
            Exit::Jump { label, arguments } => {
                visit(label);
                rename(arguments, visit);
            }
            Exit::Return { continuation, value } => {
                visit(continuation);
                rename([value], visit);
            }
            Exit::If { test: atom, .. } | Exit::Answer(atom) => rename([atom], visit),
        }
    }

    /// The variable that it calls, returns to or jumps to, and the arguments.
    pub fn target(&self) -> Option<(Variable, &[Atom])> {
        match self {
            Exit::Call { procedure: Atom::Variable(target), arguments, .. }
            | Exit::Jump { label: target, arguments } => Some((*target, arguments)),
            Exit::Run { computation, .. } => Some((*computation, &[])),
            Exit::Return { continuation, value } => Some((*continuation, std::slice::from_ref(value))),
            _ => None,
        }
    }

    /// Its own occurrences of variables; not those in the branches of an `If`.
    pub fn occurrences(&self, visit: &mut impl FnMut(Variable, Role)) {
        match self {
            Exit::Call { procedure, arguments, continuation, .. } => {
                if let Atom::Variable(procedure) = procedure {
                    visit(*procedure, Role::Target(arguments.len()));
                }
                values(arguments, visit);
                visit(*continuation, Role::Value);
            }
            Exit::Apply { procedure, list, continuation, .. } => {
                values(&[procedure.clone(), list.clone()], visit);
                visit(*continuation, Role::Value);
            }
            Exit::Run { computation, continuation } => {
                visit(*computation, Role::Target(0));
                visit(*continuation, Role::Value);
            }
            Exit::Jump { label, arguments } => {
                visit(*label, Role::Target(arguments.len()));
                values(arguments, visit);
            }
            Exit::Return { continuation, value } => {
                visit(*continuation, Role::Target(1));
                values(std::slice::from_ref(value), visit);
            }
            Exit::If { test: atom, .. } | Exit::Answer(atom) => values(std::slice::from_ref(atom), visit),
        }
    }
}

impl Term {
    pub fn new(statements: Vec<Statement>, exit: Exit) -> Term {
        Term { statements, exit }
    }

    /// Takes the term, and leaves a trivial one in its place.
    pub fn take(&mut self) -> Term {
        let nothing = Exit::Answer(Atom::Constant(crate::core::Constant::Unspecified));
        std::mem::replace(self, Term::new(Vec::new(), nothing))
    }

    /// Calls `visit` on this term and then on each term within it.
    pub fn for_each(&self, visit: &mut impl FnMut(&Term)) {
        visit(self);
        for statement in &self.statements {
            match statement {
                Statement::Functions(group) => {
                    group.iter().for_each(|member| deeper(|| member.body.for_each(visit)))
                }
                Statement::Let(_, Operation::Answer(term), _) => deeper(|| term.for_each(visit)),
                _ => {}
            }
        }
        if let Exit::If { then, otherwise, .. } = &self.exit {
            deeper(|| [then, otherwise].iter().for_each(|branch| branch.for_each(visit)));
        }
    }

    /// The same, where `visit` may change a term before those within it are visited.
    pub fn for_each_mut(&mut self, visit: &mut impl FnMut(&mut Term)) {
        visit(self);
        for statement in &mut self.statements {
            match statement {
                Statement::Functions(group) => {
                    group.iter_mut().for_each(|member| deeper(|| member.body.for_each_mut(visit)))
                }
                Statement::Let(_, Operation::Answer(term), _) => deeper(|| term.for_each_mut(visit)),
                _ => {}
            }
        }
        if let Exit::If { then, otherwise, .. } = &mut self.exit {
            deeper(|| [then, otherwise].into_iter().for_each(|branch| branch.for_each_mut(visit)));
        }
    }

    /// Every occurrence of a variable, at any depth.
    pub fn occurrences(&self, visit: &mut impl FnMut(Variable, Role)) {
        self.for_each(&mut |term| {
            term.statements.iter().for_each(|statement| statement.occurrences(visit));
            term.exit.occurrences(visit);
        });
    }

    pub fn mentions(&self, variable: Variable) -> bool {
        let mut found = false;
        self.occurrences(&mut |used, _| found |= used == variable);
        found
    }

    /// The number of its statements and exits, unless that is over `limit`.
    pub fn size_within(&self, limit: usize) -> Option<usize> {
        let mut size = self.statements.len() + 1;
        let mut add = |term: &Term| {
            size += deeper(|| term.size_within(limit.checked_sub(size)?))?;
            Some(())
        };
        for statement in self.statements.iter().take(limit) {
            match statement {
                Statement::Functions(group) => group.iter().try_for_each(|member| add(&member.body))?,
                Statement::Let(_, Operation::Answer(term), _) => add(term)?,
                _ => {}
            }
        }
        if let Exit::If { then, otherwise, .. } = &self.exit {
            add(then)?;
            add(otherwise)?;
        }
        (size <= limit).then_some(size)
    }
}

impl Function {
    /// Its parameter `c`, if it has one.
    pub fn continuation(&self) -> Option<Variable> {
        match self.sort {
            Sort::Procedure { continuation, .. } | Sort::Computation { continuation } => Some(continuation),
            Sort::Continuation | Sort::Label | Sort::Helper | Sort::Direct { .. } => None,
        }
    }

    /// Whether it can be called with so many arguments.
    pub fn accepts(&self, count: usize) -> bool {
        match self.sort {
            Sort::Procedure { arity: super::Arity::Rest, .. } => count + 1 >= self.parameters.len(),
            Sort::Procedure { arity: super::Arity::Values, .. } => true,
            _ => count == self.parameters.len(),
        }
    }

    /// The `c` of `(λ (v) (c v))`.
    pub fn forwards_to(&self) -> Option<Variable> {
        match self.body.exit {
            Exit::Return { continuation, value: Atom::Variable(value) }
                if self.sort == Sort::Continuation
                    && self.body.statements.is_empty()
                    && self.parameters == [value]
                    && continuation != value =>
            {
                Some(continuation)
            }
            _ => None,
        }
    }

    pub fn label(name: Variable, parameters: Vec<Variable>, body: Term, span: Span) -> Function {
        Function { name, sort: Sort::Label, parameters, body: body.into(), span }
    }
}

impl Form {
    pub fn function(&self) -> Option<&Function> {
        if let Form::Function(function) = self { Some(function) } else { None }
    }

    pub fn defines(&self) -> Option<Variable> {
        match self {
            Form::Function(function) => Some(function.name),
            Form::Run { defines, .. } => *defines,
        }
    }

    pub fn term(&self) -> &Term {
        match self {
            Form::Function(function) => &function.body,
            Form::Run { term, .. } => term,
        }
    }

    pub fn term_mut(&mut self) -> &mut Term {
        match self {
            Form::Function(function) => &mut function.body,
            Form::Run { term, .. } => term,
        }
    }
}

impl Program {
    /// Calls `visit` on every function, global or local, before those within it.
    pub fn for_each_function(&self, visit: &mut impl FnMut(&Function)) {
        self.forms.iter().filter_map(Form::function).for_each(&mut *visit);
        self.for_each(&mut |term| {
            term.statements.iter().flat_map(Statement::functions).for_each(&mut *visit)
        });
    }

    /// Calls `visit` on every term.
    pub fn for_each(&self, visit: &mut impl FnMut(&Term)) {
        self.forms.iter().for_each(|form| form.term().for_each(visit));
    }
}

/// As [`Program::for_each_function`], where `visit` may change the function.
pub fn for_each_function_mut(forms: &mut [Form], visit: &mut impl FnMut(&mut Function)) {
    for form in forms {
        if let Form::Function(function) = form {
            visit(function);
        }
        form.term_mut().for_each_mut(&mut |term| {
            for statement in &mut term.statements {
                if let Statement::Functions(group) = statement {
                    group.iter_mut().for_each(&mut *visit);
                }
            }
        });
    }
}
