//! A program that another Scheme runs as it is: its first comment, its imports, and the parts of
//! `library/host/` that it needs, before its own forms.

mod by_host;
mod declare;
mod header;
mod link;
mod literals;
pub mod module;
mod support;

use unshift_runtime::primitives::Primitive;

pub use self::link::Host;
use self::link::{Linked, Mentions};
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
    /// For the hosts of `Cps`, with what cannot capture left in direct style.
    Selective,
    /// The same, as a module for one host.
    Module,
}

/// A program with every name chosen.
pub struct Ready {
    named: Named,
    /// The variable that each form defines or assigns.
    defines: Vec<Option<Variable>>,
    style: Style,
    linked: Linked,
    variables: Variables,
}

impl Program {
    pub fn print(self, layout: Layout) -> Printed {
        self.ready(None).print(layout)
    }

    /// The same as [`Self::ready`], with no code that is too deep for the layout.
    pub fn readable(self, sources: &Sources, layout: Layout) -> Ready {
        self.readable_on(None, sources, layout, |_, _| {})
    }

    /// For one host, if that is given. `fit` may change each form at the end.
    fn readable_on(
        mut self,
        host: Option<Host>,
        sources: &Sources,
        layout: Layout,
        fit: impl FnOnce(&mut [Expression], &mut Variables),
    ) -> Ready {
        if self.style != Style::FirstOrder {
            lift_deep_code(&mut self.forms, &mut self.variables, layout.width);
        }
        self.ready_on(host, Some(sources), fit)
    }

    /// The sources, if there are any, give it their comments and wording.
    pub fn ready(self, sources: Option<&Sources>) -> Ready {
        self.ready_on(None, sources, |_, _| {})
    }

    fn ready_on(
        mut self,
        host: Option<Host>,
        sources: Option<&Sources>,
        fit: impl FnOnce(&mut [Expression], &mut Variables),
    ) -> Ready {
        let style = self.style;
        self.name_failed();
        let is_ascii = literals::make_portable(&mut self);
        let mentions = Mentions::gather(&mut self, &Support::new(style, Host::R7rs));
        let link = |host| Linked::new(host, &mentions, &Support::new(style, host));
        let linked = match self.style {
            _ if let Some(host) = host => link(host),
            Style::Direct => link(Host::Racket),
            _ if is_ascii => {
                Some(link(Host::R5rs)).filter(Linked::is_whole).unwrap_or_else(|| link(Host::R7rs))
            }
            _ => link(Host::R7rs),
        };
        self.forms.iter_mut().for_each(|form| linked.substitute(form));
        let defines = declare::before_use(&mut self);
        fit(&mut self.forms, &mut self.variables);
        let mut keywords = support::names("keywords");
        match linked.host {
            Host::R5rs => keywords.extend(support::names("relied-on")),
            Host::Chicken => keywords.extend(
                ["has", "imported"].into_iter().flat_map(|list| support::host_names(Host::Chicken, list)),
            ),
            _ => {}
        }
        let is_imported = |name: &str| linked.host == Host::Chicken && header::is_in_r5rs(name);
        let wording = Wording {
            sources,
            has_templates: !mentions.changes_pairs(),
            has_value_definitions: style != Style::Direct,
        };
        let named = Named::new(&self.forms, &self.variables, wording, &|name| {
            keywords.contains(name) || linked.takes(name) || is_imported(name)
        });
        Ready { named, defines, style, linked, variables: self.variables }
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
        let mut printed = header::header(self.style, &self.linked, self.globals(), layout);
        self.print_support(&mut printed, layout);
        self.print_forms(self.defines.len(), &mut printed, layout);
        printed
    }

    fn globals(&self) -> impl Iterator<Item = &str> {
        self.defines.iter().filter_map(|variable| self.named.global((*variable)?)).map(|name| &**name)
    }

    fn print_support(&self, printed: &mut Printed, layout: Layout) {
        self.linked.definitions().iter().for_each(|definition| printed.add_form(definition.print(layout)));
    }

    fn print_forms(&self, count: usize, printed: &mut Printed, layout: Layout) {
        for (index, defined) in self.defines[..count].iter().enumerate() {
            let previous = index.checked_sub(1).map(|index| self.is_users(self.defines[index]));
            if previous != Some(self.is_users(*defined)) {
                printed.end_section();
            }
            printed.add_form(self.named.form(index, layout));
        }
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
