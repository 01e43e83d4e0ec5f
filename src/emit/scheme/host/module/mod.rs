//! A program as a module that another Scheme imports in its ordinary way.

mod frame;
mod limits;
mod macros;

use rustc_hash::FxHashSet;

pub use self::limits::{refuse_changed_pairs, refuse_lacking, warnings};
use super::link::Host;
use super::{Program, Ready};
use crate::core::{Header, HostProcedure, Interface, Member};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::print::{Layout, Printed};
use crate::emit::scheme::tree::{Expression, Kind};
use crate::read::{Datum, Shape};
use crate::source::{Sources, Span};
use crate::variable::{Name, Variable, Variables};

pub struct Module {
    pub host: Host,
    /// The parts of its name.
    name: Vec<Datum>,
    interface: Interface,
    supplied: Vec<HostProcedure>,
    /// The variable of each [`Member::Value`], and one that holds the name of each [`Member::Macro`].
    values: Vec<Variable>,
    macros: Vec<Variable>,
    /// The globals that change after they are defined.
    assigned: FxHashSet<Variable>,
}

impl Module {
    /// `stem` is the name of the file, which a module that has none of its own takes.
    pub fn new(
        host: Host,
        interface: Interface,
        supplied: Vec<HostProcedure>,
        stem: &str,
    ) -> Result<Module, Diagnostic> {
        let name = match &interface.header {
            Header::Named(parts) => parts.clone(),
            Header::None if host != Host::Racket => {
                return Err(Diagnostic::unplaced("this program exports nothing, so it is no module")
                    .with_note(
                        "give it a `define-library`, a `provide` or a `define-module`; or use --selective",
                    ));
            }
            _ => vec![Datum { shape: Shape::Symbol(stem.into()), span: Span::NOWHERE }],
        };
        limits::check_names(host, &name, &interface, &supplied)?;
        let (values, macros, assigned) = Default::default();
        Ok(Module { host, name, interface, supplied, values, macros, assigned })
    }

    /// `values` are the program's exports.
    pub fn ready(
        &mut self,
        mut program: Program,
        values: Vec<Variable>,
        sources: &Sources,
        layout: Layout,
    ) -> Ready {
        self.values = values;
        self.macros =
            self.interface.macros.iter().map(|it| program.variables.fresh_global(it.name.clone())).collect();
        let members = self.values.iter().chain(&self.macros).map(|&member| member.into());
        // A last form, which is never printed, gives each member a name.
        program.forms.push(Expression::free("list").call(members));
        program.readable_on(Some(self.host), sources, layout, |forms, variables| self.fit(forms, variables))
    }

    /// Racket prints the value of an expression, and Chez Scheme takes none before a definition.
    fn fit(&mut self, forms: &mut [Expression], variables: &mut Variables) {
        let count = forms.len() - 1;
        for form in &mut forms[..count] {
            note_assignments(form, &mut self.assigned);
            match (self.host, form.kind()) {
                (_, Kind::Define(..)) | (Host::Racket, Kind::Assign(..)) => {}
                (Host::Racket, _) => *form = Expression::free("void").call([form.take()]),
                (Host::Chez, _) => *form = Kind::Define(variables.fresh_global("step"), form.take()).into(),
                _ => {}
            }
        }
    }

    pub fn print(&self, ready: &Ready, layout: Layout) -> Printed {
        let frame = frame::Frame { module: self, ready };
        let mut printed = frame.opening(layout);
        ready.print_support(&mut printed, layout);
        for (index, shared) in self.interface.macros.iter().enumerate() {
            printed.add_form(macros::definition(&frame, index, shared).print(layout));
        }
        ready.print_forms(ready.defines.len() - 1, &mut printed, layout);
        frame.close(&mut printed, layout);
        printed
    }

    fn variable(&self, member: Member) -> Variable {
        match member {
            Member::Value(index) => self.values[index],
            Member::Macro(index) => self.macros[index],
        }
    }
}

fn note_assignments(expression: &Expression, assigned: &mut FxHashSet<Variable>) {
    if let Kind::Assign(variable, _) = *expression.0 {
        assigned.insert(variable);
    }
    expression.each_part(|part| deeper(|| note_assignments(part, assigned)));
}

/// A name as any host reads it.
fn spelled(name: &Name) -> String {
    Datum { shape: Shape::Symbol(name.clone()), span: Span::NOWHERE }.to_string()
}
