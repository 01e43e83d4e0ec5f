//! A program that another Scheme runs as it is: its first comment, its imports, and the parts of
//! `library/host/` that it needs, before its own forms.

mod declare;
mod header;
mod link;
mod literals;
mod support;

use unshift_runtime::primitives::Primitive;

use self::link::{Host, Linked, Mentions};
use self::support::Support;
use super::print::{Layout, Named, Printed, Wording};
use super::shallow::lift_deep_code;
use super::tree::Expression;
use crate::source::Sources;
use crate::variable::{Origin, Variable, Variables};

/// The name by which `library/host/checks.scm` calls the program's handler of failures.
const FAILED: &str = "%failed";

/// Top-level forms whose order of evaluation is fixed already, with primitives under their own names.
pub struct Program {
    pub forms: Vec<Expression>,
    pub variables: Variables,
    pub style: Style,
    /// [`crate::core::Uses::failed`]
    pub failed: Option<Variable>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// For Chez Scheme, Guile and CHICKEN if possible, and otherwise for R7RS hosts.
    Cps,
    /// The same hosts, with procedures as data.
    FirstOrder,
    /// For `racket/base` with `shift` and `reset`, and for unshift.
    Direct,
}

/// A program with every name chosen.
pub struct Ready {
    named: Named,
    /// The variable that each form defines or assigns.
    defines: Vec<Option<Variable>>,
    linked: Linked,
    variables: Variables,
}

impl Program {
    pub fn print(self, layout: Layout) -> Printed {
        self.ready(None).print(layout)
    }

    /// The same as [`Self::ready`], with no code that is too deep for the layout.
    pub fn readable(mut self, sources: &Sources, layout: Layout) -> Ready {
        if self.style != Style::FirstOrder {
            lift_deep_code(&mut self.forms, &mut self.variables, layout.width);
        }
        self.ready(Some(sources))
    }

    /// The sources, if there are any, give it their comments and wording.
    pub fn ready(mut self, sources: Option<&Sources>) -> Ready {
        let style = self.style;
        self.name_failed();
        let is_ascii = literals::make_portable(&mut self);
        let mentions = Mentions::gather(&mut self, &Support::new(style, Host::R7rs));
        let link = |host| Linked::new(host, &mentions, &Support::new(style, host));
        let linked = match self.style {
            Style::Direct => link(Host::Racket),
            _ if is_ascii => {
                Some(link(Host::R5rs)).filter(Linked::is_whole).unwrap_or_else(|| link(Host::R7rs))
            }
            _ => link(Host::R7rs),
        };
        self.forms.iter_mut().for_each(|form| linked.substitute(form));
        let defines = declare::before_use(&mut self);
        let mut keywords = support::names("keywords");
        if linked.host == Host::R5rs {
            keywords.extend(support::names("relied-on"));
        }
        let wording = Wording {
            sources,
            has_templates: !mentions.changes_pairs(),
            has_value_definitions: style != Style::Direct,
        };
        let named = Named::new(&self.forms, &self.variables, wording, &|name| {
            keywords.contains(name) || linked.takes(name)
        });
        Ready { named, defines, linked, variables: self.variables }
    }

    fn name_failed(&mut self) {
        let Some(failed) = self.failed else { return };
        for variable in self.variables.all() {
            let name = &mut self.variables[variable].name;
            if variable == failed || **name == *FAILED {
                *name = if variable == failed { FAILED } else { "failed" }.into();
            }
        }
    }
}

impl Ready {
    pub fn print(&self, layout: Layout) -> Printed {
        let globals = self.defines.iter().filter_map(|variable| self.named.global((*variable)?));
        let mut printed = header::header(&self.linked, globals.map(|name| &**name), layout);
        for definition in self.linked.definitions() {
            printed.add_form(definition.print(layout));
        }
        for (index, defined) in self.defines.iter().enumerate() {
            let previous = index.checked_sub(1).map(|index| self.is_users(self.defines[index]));
            if previous != Some(self.is_users(*defined)) {
                printed.end_section();
            }
            printed.add_form(self.named.form(index, layout));
        }
        printed
    }

    /// The definitions of `name` alone, the user's if there are any. `name/1` and so on are parts of it.
    pub fn print_only(&self, name: &str, layout: Layout) -> Printed {
        let is_part = |rest: &str| {
            rest.is_empty() || rest.strip_prefix('/').is_some_and(|number| number.parse::<usize>().is_ok())
        };
        let is_named = |index: &usize| {
            self.defines[*index]
                .is_some_and(|variable| self.variables[variable].name.strip_prefix(name).is_some_and(is_part))
        };
        let (users, others): (Vec<usize>, Vec<usize>) =
            (0..self.defines.len()).filter(is_named).partition(|&index| self.is_users(self.defines[index]));
        let mut printed = Printed::default();
        for index in if users.is_empty() { others } else { users } {
            printed.add_form(self.named.form(index, layout));
        }
        printed
    }

    fn is_users(&self, defined: Option<Variable>) -> bool {
        defined.is_none_or(|variable| self.variables[variable].origin == Origin::User)
    }
}

/// The primitive that a free name stands for, checked or not.
fn primitive_of(name: &str) -> Option<Primitive> {
    Primitive::named(name).or_else(|| super::checks::checked_by(name))
}
