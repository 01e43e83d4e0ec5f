//! Where the program and `library/host/` call each other.

use unshift_runtime::primitives::Effect;

use super::Direct;
use super::rewrite::{Mode, Rewriter};
use crate::core::{At, Constant, Export, Expression, Form, Kind, Lambda, OperatorPair, Program, Prompt};
use crate::source::Span;
use crate::variable::{Name, Variable};

/// What selective output calls: procedures of the host's, and those of `library/host/selective.scm`
/// and `modules/crossing.scm`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Apply,
    /// Leaves direct code for the handlers of the register.
    Throw,
    /// Calls a thunk that changes the register, and puts that back.
    Restoring,
    /// The same, and gives any failure in it to the program's handlers.
    Catching,
    /// The last few items of a list, and the items before them.
    LastItems,
    ItemsBefore,
    /// An ordinary procedure that carries a translated one.
    Export,
    /// The translated procedure that one carries, or else one that calls it.
    Cps,
    /// Returns a value of the program's as the host's multiple values.
    Spread,
    /// Calls a thunk, and makes its multiple values one of the program's.
    Gather,
}

impl Support {
    pub fn name(self) -> &'static str {
        match self {
            Support::Apply => "apply",
            Support::Throw => "%throw",
            Support::Restoring => "%restoring",
            Support::Catching => "%catching",
            Support::LastItems => "%last-items",
            Support::ItemsBefore => "%items-before",
            Support::Export => "%export",
            Support::Cps => "%cps",
            Support::Spread => "%spread-values",
            Support::Gather => "%gather-values",
        }
    }
}

/// Drops the definitions that stand in for the host's procedures.
pub fn leave_to_host(program: &mut Program) {
    let hosts = &program.hosts;
    program.forms.retain(
        |form| !matches!(form, Form::Define(global, _) if hosts.iter().any(|it| it.variable == *global)),
    );
}

impl Rewriter<'_> {
    /// The global that stands for a name of the host's.
    pub(super) fn supplied(&mut self, name: impl Into<Name>) -> Variable {
        let name = name.into();
        *self.supplied.entry(name.clone()).or_insert_with(|| {
            let variable = self.variables.fresh_global(name.clone());
            self.selection.supplied.insert(variable, name);
            variable
        })
    }

    pub(super) fn call_support(&mut self, support: Support, operand: Expression) -> Expression {
        let at = At(operand.span);
        let effect =
            if matches!(support, Support::Export | Support::Cps) { Effect::Pure } else { Effect::Writes };
        let call = at.call(at.variable(self.supplied(support.name())), [operand]);
        self.mark(call, Direct::Call(effect))
    }

    /// `(support (lambda () body))`
    pub(super) fn call_with_thunk(&mut self, support: Support, body: Expression) -> Expression {
        let thunk = self.procedure(Vec::new(), None, body, Mode::Direct);
        self.call_support(support, thunk.into())
    }

    pub(super) fn procedure(
        &mut self,
        parameters: Vec<Variable>,
        rest: Option<Variable>,
        body: Expression,
        mode: Mode,
    ) -> Lambda {
        if mode == Mode::Direct {
            self.selection.procedures.insert(body.id());
        }
        Lambda { parameters, rest, body, span: Span::NOWHERE }
    }

    /// Translated code, run from direct code.
    pub(super) fn run(&mut self, body: Expression, start: Direct) -> Expression {
        let run = self.bare_run(body, start);
        match (self.failed, self.selection.register) {
            (Some(_), _) => self.call_with_thunk(Support::Catching, run),
            (_, Some(_)) => self.call_with_thunk(Support::Restoring, run),
            _ => run,
        }
    }

    /// The same, for code that neither fails nor leaves the register changed.
    pub(super) fn bare_run(&mut self, body: Expression, start: Direct) -> Expression {
        let start = if self.selection.register.is_some() { start } else { Direct::TopLevel };
        self.mark(At(body.span).node(Kind::Let(Vec::new(), body)), start)
    }

    /// `%lc`, if direct code may need it.
    pub(super) fn register(&mut self) -> Option<Form> {
        (self.failed.is_some() || self.facts.looks_for_marks).then(|| {
            let register = self.offer("%lc");
            self.variables[register].assigned = true;
            self.selection.register = Some(register);
            Form::Define(register, At(Span::NOWHERE).constant(Constant::Null))
        })
    }

    /// `(%handle x)` runs the handlers of the register, `(%leave-winders)` its after thunks, and `(%enter f arguments)` calls a translated
    /// procedure inside a prompt of its own.
    pub(super) fn entries(&mut self, has_winders: bool) -> Vec<Form> {
        let at = At(Span::NOWHERE);
        let mut forms = Vec::new();
        if let Some(failed) = self.failed {
            let x = self.variables.fresh("x");
            let body = self.bare_run(at.call(at.variable(failed), [at.variable(x)]), Direct::Nested);
            forms.push(Form::Define(
                self.offer("%handle"),
                self.procedure(vec![x], None, body, Mode::Direct).into(),
            ));
        }
        if self.failed.is_some() && self.conventions.setting.is_module {
            // Only the top level stops the highest level of the hierarchy.
            let (k, nothing) = (self.variables.fresh("k"), at.unspecified());
            let leave =
                at.node(Kind::Capture(OperatorPair::Shift, Prompt::Level(u32::MAX), k, at.unspecified()));
            let body = if has_winders { self.bare_run(leave, Direct::Nested) } else { nothing };
            forms.push(Form::Define(
                self.offer("%leave-winders"),
                self.procedure(Vec::new(), None, body, Mode::Direct).into(),
            ));
        }
        if [Support::Export, Support::Cps].iter().any(|support| self.supplied.contains_key(support.name())) {
            let [f, list] = ["f", "arguments"].map(|hint| self.variables.fresh(hint));
            let body = self.run(at.node(Kind::Apply(at.variable(f), at.variable(list))), Direct::TopLevel);
            forms.push(Form::Define(
                self.offer("%enter"),
                self.procedure(vec![f, list], None, body, Mode::Direct).into(),
            ));
            forms.push(Form::Define(self.offer("%contexts"), at.integer(self.conventions.setting.contexts)));
        }
        forms
    }

    /// A global that `library/host/` knows by its name. It is kept as an export is.
    fn offer(&mut self, name: &str) -> Variable {
        for other in self.variables.all() {
            if *self.variables[other].name == *name {
                self.variables[other].name = name.trim_start_matches('%').into();
            }
        }
        let variable = self.variables.fresh_global(name);
        self.offered.push(Export { name: name.into(), variable, comment: String::new() });
        variable
    }
}
