//! Names of the library that `eval`, `load` or the REPL may define anew.

use rustc_hash::FxHashMap;

use crate::core::{Expression, Form};
use crate::expand::environment::{Binding, Identifier, Module, System};
use crate::expand::{Expander, Memory};
use crate::source::Span;
use crate::variable::Variable;

/// Every program spends its time in these, so a call of one is compiled in line even so.
const ALWAYS_IN_LINE: &str =
    "+ - * = < > <= >= zero? not eq? null? pair? cons car cdr vector-ref vector-set!";

/// The program's variables that start as a procedure of the library, so that a later definition of the
/// name reaches the code before it.
#[derive(Default)]
pub struct StandIns {
    /// Later code can define names at the program's top level.
    pub are_wanted: bool,
    variables: FxHashMap<Identifier, (Binding, Variable)>,
    /// Their definitions, until a program that has them is accepted.
    unborn: Vec<(Variable, Expression)>,
}

impl Expander<'_> {
    /// The binding to use where the program mentions a name as a value.
    pub(in crate::expand) fn redefinable(
        &mut self,
        name: Identifier,
        binding: Binding,
        span: Span,
    ) -> Binding {
        let is_librarys = match binding {
            _ if !self.environment.stand_ins.are_wanted || self.procedural.boundary.is_some() => false,
            Binding::Variable(variable) => self.library.owns(variable),
            Binding::Primitive(primitive) => !ALWAYS_IN_LINE.split(' ').any(|name| name == primitive.name()),
            _ => false,
        };
        let Some(symbol) = is_librarys.then(|| self.as_written_in_program(name)).flatten() else {
            return binding;
        };
        if let Some((_, variable)) =
            self.environment.stand_ins.variables.get(&symbol).filter(|known| known.0 == binding)
        {
            return Binding::Variable(*variable);
        }
        let fixed = self.environment.fixed(self.environment.name(symbol).clone(), binding.clone());
        let Ok(value) = self.reference(fixed, span) else { return binding };
        let variable = self.declare_global(symbol, span);
        self.environment.stand_ins.variables.insert(symbol, (binding, variable));
        self.environment.stand_ins.unborn.push((variable, value));
        Binding::Variable(variable)
    }

    /// The symbol that an identifier comes down to, if the program's own text has written it.
    fn as_written_in_program(&self, identifier: Identifier) -> Option<Identifier> {
        let origins = std::iter::successors(Some((identifier, self.viewpoint)), |(name, _)| {
            self.environment.origin(*name)
        });
        let (symbol, viewpoint) = origins.last()?;
        let is_ours = viewpoint.module == Module::PROGRAM && self.environment.local(symbol, 0).is_none();
        (is_ours && self.environment.top_level(Module::PROGRAM).system != System::Racket).then_some(symbol)
    }

    /// The variable that has stood for a name which the program now defines.
    pub(in crate::expand) fn stand_in(&self, name: Identifier) -> Option<Variable> {
        let is_program = self.viewpoint.module == Module::PROGRAM;
        Some(self.environment.stand_ins.variables.get(&name).filter(|_| is_program)?.1)
    }

    /// The definitions that have to come before the forms in hand.
    pub fn stand_in_definitions(&self) -> Vec<Form> {
        self.environment
            .stand_ins
            .unborn
            .iter()
            .map(|(variable, value)| Form::Define(*variable, value.clone()))
            .collect()
    }

    pub fn stand_ins_are_defined(&mut self) {
        self.environment.stand_ins.unborn.clear();
    }
}

impl Memory {
    pub fn use_stand_ins(&mut self) {
        self.environment.stand_ins.are_wanted = true;
    }
}
