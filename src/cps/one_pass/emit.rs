//! The ways to add to the term under construction, which Figure 1 and the other equations share.

use super::Pass;
use super::blocks::BlockId;
use crate::core::Constant;
use crate::cps::{Atom, Exit, Operation, Pending, Sort, Statement};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Declaration, Name, Scope, Variable};

/// Where a value goes.
#[derive(Clone, Copy)]
pub enum Context {
    Continuation(Variable),
    /// It is the answer of the term. No call is made in this context.
    Answer,
}

/// That of a function's body.
impl From<Sort> for Context {
    fn from(sort: Sort) -> Context {
        match sort {
            Sort::Procedure { continuation, .. } | Sort::Computation { continuation } => {
                Context::Continuation(continuation)
            }
            _ => Context::Answer,
        }
    }
}

impl Pass<'_> {
    pub(super) fn fresh(&mut self, hint: &str) -> Variable {
        let name = self.hints.get(hint).cloned().unwrap_or_else(|| {
            let name = Name::from(hint);
            self.hints.insert(name.clone());
            name
        });
        self.variables.fresh(name)
    }

    pub(super) fn global(&mut self, name: &str) -> Variable {
        let variable = self.fresh(name);
        self.variables[variable].scope = Scope::Global;
        variable
    }

    /// A local that is named after `variable`, and holds a value on its way there.
    pub(super) fn stand_in(&mut self, variable: Variable) -> Variable {
        let declaration = self.variables[variable].clone();
        self.variables.declare(Declaration { scope: Scope::Local, assigned: false, ..declaration })
    }

    /// `variable`, if a binding form can give it its value directly.
    pub(super) fn unassigned(&self, variable: Variable) -> Option<Variable> {
        (!self.variables[variable].assigned).then_some(variable)
    }

    /// Gives a variable of the program its first value, unless that is the variable itself.
    pub(super) fn initialise(&mut self, variable: Variable, value: Atom) {
        if value.variable() != Some(variable) {
            self.blocks.add(Statement::Let(variable, Operation::Copy(value), self.variables[variable].span));
        }
    }

    /// A parameter that gives `variable` its value, in the body that is the current block.
    pub(super) fn parameter(&mut self, variable: Variable) -> Variable {
        let parameter = self.unassigned(variable).unwrap_or_else(|| self.stand_in(variable));
        self.initialise(variable, Atom::Variable(parameter));
        parameter
    }

    /// The result of an operation, under `name` if there is one.
    pub(super) fn bind(&mut self, name: Option<Variable>, operation: Operation, span: Span) -> Atom {
        let name = name.unwrap_or_else(|| self.fresh("x"));
        self.blocks.add(Statement::Let(name, operation, span));
        Atom::Variable(name)
    }

    /// Builds a term of its own.
    pub(super) fn block(&mut self, build: impl FnOnce(&mut Self)) -> BlockId {
        let (new, outer) = self.blocks.start();
        deeper(|| build(self));
        self.blocks.go_to(outer);
        new
    }

    /// A continuation whose body is whatever is added after [`Self::close`].
    pub(super) fn open(&mut self) -> Variable {
        let c = self.fresh("c");
        self.blocks.open(c);
        c
    }

    /// The value that is sent to `c`. If it gets a new variable, that is `name`.
    pub(super) fn close(&mut self, c: Variable, name: Option<Variable>, span: Span) -> Atom {
        let parameter = name.unwrap_or_else(|| self.fresh("v"));
        self.blocks.close(c, parameter, span)
    }

    pub(super) fn continuation(&mut self, context: Context) -> Variable {
        match context {
            Context::Continuation(c) => c,
            Context::Answer => self.empty_context(),
        }
    }

    /// `(c v)`. The empty context, with nothing on the trail and no delimiter, just answers `v`.
    pub(super) fn send(&mut self, value: Atom, context: Context) {
        let Context::Continuation(continuation) = context else {
            return self.blocks.exit(Exit::Answer(value));
        };
        let is_nothing =
            |atom: &Atom| matches!(atom, Atom::Constant(Constant::Boolean(false) | Constant::Null));
        let nothing_pending = match self.blocks.given() {
            Some(atoms) => atoms.iter().all(is_nothing),
            None => self.plan.pending.is_empty(),
        };
        if nothing_pending && continuation == self.empty_context() {
            *self.blocks.given() = None;
            self.blocks.exit(Exit::Answer(value));
        } else {
            self.blocks.exit(Exit::Return { continuation, value });
        }
    }

    pub(super) fn call(&mut self, procedure: Atom, arguments: Vec<Atom>, context: Context, span: Span) {
        let continuation = self.continuation(context);
        self.blocks.exit(Exit::Call { procedure, arguments, continuation, span });
    }

    /// The pending arguments of the equations, under these names if they are not known already.
    pub(super) fn take_pending(&mut self, names: &[Name]) -> Vec<Atom> {
        let written = self.plan.reading.pending(self.plan.family);
        let left_out = written.len() - self.plan.pending.len();
        let taken = self.blocks.given().take().unwrap_or_else(|| {
            let hint = |index: usize| match (names.get(index), written[index]) {
                (Some(name), _) => name,
                (None, Pending::Trail) => "mc",
                (None, Pending::Delimiters) => "lc",
            };
            let variables: Vec<_> = (left_out..written.len()).map(|index| self.fresh(hint(index))).collect();
            if !variables.is_empty() {
                self.blocks.add(Statement::Take(variables.clone()));
            }
            variables.into_iter().map(Atom::Variable).collect()
        });
        std::iter::repeat_n(Atom::Constant(Constant::Boolean(false)), left_out).chain(taken).collect()
    }

    /// Comes before an operation that can fail.
    pub(super) fn prepare_for_failure(&mut self) {
        if self.catches_failures {
            self.blocks.give_now();
        }
    }
}
