//! Checks what every pass may assume of the CPS form, and so must keep:
//!
//! - a variable is bound once, and a local is used only where it is in scope;
//! - a label is only jumped to, with one argument for each parameter;
//! - on every path, through known calls too, `Take` and `Give` alternate;
//! - the empty context is neither copied nor η-expanded;
//! - a program of the tail-calling equations makes tail calls alone.

use super::{Atom, Exit, Form, Function, Operation, Program, Reading, Role, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Origin, Scope, Table, Variable};

/// Says which rule the program breaks, and where.
pub fn verify(program: &Program) -> Result<(), String> {
    let mut verifier = Verifier {
        program,
        bindings: Table::default(),
        scope: Vec::new(),
        same_as: vec![GIVEN, TAKEN],
        calls: Vec::new(),
    };
    for form in &program.forms {
        if let Form::Function(function) = form {
            verifier.declare(function)?;
        }
    }
    for form in &program.forms {
        let checked = match form {
            Form::Function(function) => verifier.function(function),
            Form::Run { term, .. } => verifier.term(term, TAKEN),
        };
        let name = form.defines().map_or("a top-level form", |global| &program.variables[global].name);
        checked.map_err(|fault| format!("{fault}, in {name}"))?;
    }
    verifier.known_calls()
}

type Checked = Result<(), String>;

/// Whether the pending arguments are taken or given at some point. Beyond those two, each stands for
/// what is not known yet, and is unified with others.
type State = usize;
const GIVEN: State = 0;
const TAKEN: State = 1;

#[derive(Clone, Copy, Default)]
struct Binding {
    is_bound: bool,
    is_in_scope: bool,
    /// The number of parameters of a label.
    label: Option<usize>,
    /// The state in which a known function, or the `c` of one, is entered.
    entry: Option<State>,
}

struct Verifier<'a> {
    program: &'a Program,
    bindings: Table<Binding>,
    scope: Vec<Variable>,
    same_as: Vec<State>,
    /// The known procedures that are called, and the state at each call.
    calls: Vec<(Variable, State)>,
}

impl Verifier<'_> {
    fn fault(&self, variable: Variable, what: &str) -> Checked {
        Err(format!("`{}` {what}", self.program.variables[variable].name))
    }

    fn bind(&mut self, variable: Variable, entry: Option<State>) -> Checked {
        if self.bindings[variable].is_bound {
            return self.fault(variable, "is bound twice");
        }
        self.bindings[variable] = Binding { is_bound: true, is_in_scope: true, label: None, entry };
        self.scope.push(variable);
        Ok(())
    }

    fn scoped(&mut self, check: impl FnOnce(&mut Self) -> Checked) -> Checked {
        let outer = self.scope.len();
        let checked = deeper(|| check(self));
        self.scope.drain(outer..).for_each(|variable| self.bindings[variable].is_in_scope = false);
        checked
    }

    fn declare(&mut self, function: &Function) -> Checked {
        self.same_as.push(self.same_as.len());
        self.bind(function.name, Some(self.same_as.len() - 1))?;
        self.bindings[function.name].label =
            (function.sort == Sort::Label).then_some(function.parameters.len());
        Ok(())
    }

    fn function(&mut self, function: &Function) -> Checked {
        if self.imitates_empty_context(function) {
            return self.fault(function.name, "is a copy or an η-expansion of the empty context");
        }
        if function.sort == Sort::Helper && self.program.reading == Reading::TailCalling {
            return self.fault(function.name, "returns a value, in the tail-calling equations");
        }
        let entry =
            if matches!(function.sort, Sort::Direct { .. }) { TAKEN } else { self.entry(function.name) };
        self.scoped(|this| {
            function.continuation().map_or(Ok(()), |c| this.bind(c, Some(entry)))?;
            function.parameters.iter().try_for_each(|parameter| this.bind(*parameter, None))?;
            this.term(&function.body, entry)
        })
    }

    /// A continuation that receives the value of an expression is the program's own, whatever it does.
    fn imitates_empty_context(&self, function: &Function) -> bool {
        let (empty, variables) = (self.program.empty_context, &self.program.variables);
        let is_copy = variables[function.name].origin == Origin::Compiler
            && variables[function.name].name == variables[empty].name;
        let is_expansion = function.forwards_to() == Some(empty) && function.span == Span::NOWHERE;
        function.sort == Sort::Continuation && function.name != empty && (is_copy || is_expansion)
    }

    fn term(&mut self, term: &Term, mut state: State) -> Checked {
        self.scoped(|this| {
            for statement in &term.statements {
                this.mentions(|mut visit| statement.occurrences(&mut visit), None)?;
                state = this.statement(statement, state)?;
            }
            this.exit(&term.exit, state)
        })
    }

    /// Gives the state after it.
    fn statement(&mut self, statement: &Statement, state: State) -> Result<State, String> {
        match statement {
            Statement::Let(result, operation, _) => {
                if let Operation::Answer(_) | Operation::Helper(..) = operation
                    && self.program.reading == Reading::TailCalling
                {
                    self.fault(*result, "waits for a call, in the tail-calling equations")?;
                }
                if let Operation::Answer(term) = operation {
                    self.term(term, TAKEN)?;
                }
                self.bind(*result, None).map(|()| state)
            }
            Statement::Functions(group) => {
                group.iter().try_for_each(|member| self.declare(member))?;
                group.iter().try_for_each(|member| self.function(member)).map(|()| state)
            }
            Statement::Take(taken) => {
                taken.iter().try_for_each(|variable| self.bind(*variable, None))?;
                self.turn(taken.len(), state, GIVEN).map(|()| TAKEN)
            }
            Statement::Give(given) => self.turn(given.len(), state, TAKEN).map(|()| GIVEN),
        }
    }

    fn turn(&mut self, count: usize, state: State, expected: State) -> Checked {
        if count != self.program.pending.len() {
            return Err(format!("{count} of {} pending arguments are passed", self.program.pending.len()));
        }
        self.unify(state, expected)
    }

    fn exit(&mut self, exit: &Exit, state: State) -> Checked {
        let passed = match exit {
            Exit::Call { continuation, .. }
            | Exit::Apply { continuation, .. }
            | Exit::Run { continuation, .. } => Some(*continuation),
            _ => None,
        };
        if let Exit::Jump { label, arguments } = exit {
            if !self.bindings[*label].is_in_scope || self.bindings[*label].label != Some(arguments.len()) {
                return self.fault(*label, "is no label of so many parameters here");
            }
            let values = arguments.iter().filter_map(Atom::variable);
            self.mentions(|visit| values.for_each(|variable| visit(variable, Role::Value)), None)?;
            return self.unify(state, self.entry(*label));
        }
        self.mentions(|mut visit| exit.occurrences(&mut visit), passed)?;
        passed.map_or(Ok(()), |continuation| self.unify(state, self.entry(continuation)))?;
        match exit {
            Exit::Call { procedure: Atom::Variable(known), .. } if self.bindings[*known].entry.is_some() => {
                self.calls.push((*known, state));
                Ok(())
            }
            // It may be a helper of an earlier unit.
            Exit::Call { procedure: Atom::Variable(global), .. }
                if self.program.variables[*global].scope == Scope::Global =>
            {
                Ok(())
            }
            Exit::Call { .. } | Exit::Apply { .. } | Exit::Run { .. } => self.unify(state, GIVEN),
            Exit::Return { continuation, .. } => self.unify(state, self.entry(*continuation)),
            Exit::If { then, otherwise, .. } => self.term(then, state).and(self.term(otherwise, state)),
            Exit::Jump { .. } | Exit::Answer(_) => Ok(()),
        }
    }

    /// Whoever calls a function that is used as a value gives the pending arguments, unless it is the
    /// continuation that is `passed` to a call.
    fn mentions(
        &mut self,
        occurrences: impl FnOnce(&mut dyn FnMut(Variable, Role)),
        passed: Option<Variable>,
    ) -> Checked {
        let mut checked = Ok(());
        occurrences(&mut |variable, role| {
            let (binding, variables) = (self.bindings[variable], &self.program.variables);
            let is_local = variables[variable].scope == Scope::Local && !variables.is_free(variable);
            let this = if is_local && !binding.is_in_scope {
                self.fault(variable, "is used outside its scope")
            } else if binding.label.is_some() {
                self.fault(variable, "is a label, but is not jumped to")
            } else if role == Role::Value && passed != Some(variable) {
                self.unify(self.entry(variable), GIVEN)
            } else {
                Ok(())
            };
            if checked.is_ok() {
                checked = this;
            }
        });
        checked
    }

    fn entry(&self, variable: Variable) -> State {
        self.bindings[variable].entry.unwrap_or(GIVEN)
    }

    /// A procedure that neither takes nor gives, as `compose`, can be called in either state.
    fn known_calls(&mut self) -> Checked {
        for (procedure, state) in std::mem::take(&mut self.calls) {
            let entry = self.find(self.entry(procedure));
            if entry <= TAKEN && self.unify(state, entry).is_err() {
                return self.fault(procedure, "is called with the pending arguments taken");
            }
        }
        Ok(())
    }

    fn find(&mut self, mut state: State) -> State {
        while self.same_as[state] != state {
            self.same_as[state] = self.same_as[self.same_as[state]];
            state = self.same_as[state];
        }
        state
    }

    fn unify(&mut self, one: State, other: State) -> Checked {
        let (one, other) = (self.find(one), self.find(other));
        match (one.min(other), one.max(other)) {
            (GIVEN, TAKEN) if !self.program.pending.is_empty() => {
                return Err("`Take` and `Give` do not alternate".into());
            }
            (GIVEN, TAKEN) => {}
            (older, newer) => self.same_as[newer] = older,
        }
        Ok(())
    }
}
