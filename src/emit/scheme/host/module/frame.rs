//! What stands before and after a module's definitions: its name, its imports and its exports.

use super::{Module, spelled};
use crate::core::{HostProcedure, Member};
use crate::emit::scheme::host::link::Host;
use crate::emit::scheme::host::support::{self, Definition};
use crate::emit::scheme::host::{Ready, header};
use crate::emit::scheme::print::{Layout, Printed, comment, words};

pub struct Frame<'a> {
    pub module: &'a Module,
    pub ready: &'a Ready,
}

impl Frame<'_> {
    /// The name of a member's definition.
    pub fn inner(&self, member: Member) -> String {
        self.ready
            .named
            .global(self.module.variable(member))
            .map(spelled)
            .expect("the last form names each member")
    }

    /// The name by which code outside the module has it. Chez Scheme exports no variable that is assigned,
    /// so there it is a macro that reads one.
    pub fn outer(&self, member: Member) -> String {
        if self.is_hidden(member) { format!("current:{}", self.inner(member)) } else { self.inner(member) }
    }

    fn is_hidden(&self, member: Member) -> bool {
        self.module.host == Host::Chez && self.module.assigned.contains(&self.module.variable(member))
    }

    /// Each export, by its own name if it has that already, and otherwise as `renamed` writes the two.
    fn exports(&self, renamed: impl Fn(String, String) -> String) -> Vec<String> {
        let export = |(name, member): &(_, Member)| match (self.outer(*member), spelled(name)) {
            (inner, outer) if inner == outer => outer,
            (inner, outer) => renamed(inner, outer),
        };
        self.module.interface.names.iter().map(export).collect()
    }

    fn name(&self, separator: &str) -> String {
        self.module.name.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator)
    }

    /// An import for each procedure that the host supplies.
    fn supplied(&self) -> impl Iterator<Item = String> {
        self.module.supplied.iter().map(|procedure| {
            let (name, imported) = (spelled(&procedure.name), spelled(&procedure.imported_name()));
            let source =
                procedure.module.as_ref().map_or_else(|| self.home_of(procedure), ToString::to_string);
            match self.module.host {
                Host::Racket => format!("(only-in {source} ({name} {imported}))"),
                Host::Guile => format!("#:use-module ({source} #:select (({name} . {imported})))"),
                _ => format!("(rename (only {source} {name}) ({name} {imported}))"),
            }
        })
    }

    /// Where the host has a procedure for which no module is given.
    fn home_of(&self, procedure: &HostProcedure) -> String {
        match self.module.host {
            Host::Racket => "racket".into(),
            Host::Guile => "(guile)".into(),
            Host::Chez => "(chezscheme)".into(),
            Host::Chicken if header::is_in_r5rs(&procedure.name) => "scheme".into(),
            Host::Chicken => "(chicken base)".into(),
            Host::R7rs | Host::R5rs => format!("(scheme {})", header::library_with(&procedure.name)),
        }
    }

    pub fn opening(&self, layout: Layout) -> Printed {
        let list = |head: &str, items: Vec<String>| format!("\n  {}", words(head, &items, 2, layout));
        let standard = || header::import_sets(&self.ready.linked, self.ready.globals());
        let (name, host) = (self.name(" "), self.module.host);
        let text = match host {
            Host::R7rs | Host::R5rs => {
                let standard_exports = self.exports(|inner, outer| format!("(rename {inner} {outer})"));
                let exports = if self.renames() {
                    // Guile 3.0.8 renames an export only as R6RS does.
                    let in_r6rs = self.exports(|inner, outer| format!("(rename ({inner} {outer}))"));
                    let [guile, other] =
                        [in_r6rs, standard_exports].map(|items| words("(export", &items, 4, layout));
                    format!("\n  (cond-expand\n   (guile\n    {guile})\n   (else\n    {other}))")
                } else {
                    list("(export", standard_exports)
                };
                let imports = list(
                    "(import",
                    standard().map(header::ImportSet::in_r7rs).chain(self.supplied()).collect(),
                );
                let guile = "\n  (cond-expand (guile (import (only (guile) @))) (else))";
                let guile = if self.ready.linked.mentions_guile() { guile } else { "" };
                format!("(define-library ({name}){exports}{imports}{guile}\n  (begin")
            }
            Host::Guile => {
                let imports = standard().map(header::ImportSet::in_guile).chain(self.supplied());
                let imports: String = imports.map(|import| format!("\n  {import}")).collect();
                // An import that is meant to replace one of Guile's own gets no warning.
                let exports =
                    list("#:replace (", self.exports(|inner, outer| format!("({inner} . {outer})")));
                format!(
                    "(define-module ({name})\n  #:pure\n  #:use-module ((guile) #:select (@)){imports}{exports})"
                )
            }
            Host::Racket => {
                let exports = self.exports(|inner, outer| format!("(rename-out ({inner} {outer}))"));
                let forms = [("(require", self.supplied().collect()), ("(provide", exports)];
                let forms = forms.iter().filter(|(_, items)| !items.is_empty());
                forms.fold("#lang racket/base".into(), |text: String, (head, items)| {
                    text + "\n" + &words(head, items, 0, layout)
                })
            }
            // A definition cannot hide an import, unless it is in a module of its own.
            Host::Chez => {
                let names = self.module.interface.names.iter().map(|(name, _)| spelled(name));
                let exports = list(
                    "(export",
                    names.clone().map(|name| format!("(rename (out:{name} {name}))")).collect(),
                );
                let imports =
                    list("(import", ["(chezscheme)".into()].into_iter().chain(self.supplied()).collect());
                let aliases = list("(module (", names.map(|name| format!("out:{name}")).collect());
                let readers = self.readers();
                format!("(library ({name}){exports}{imports}{aliases}\n    (implicit-exports #t){readers}")
            }
            Host::Chicken => {
                let name = if self.renames() { self.name(".") + ".private" } else { format!("({name})") };
                let base =
                    support::host_names(host, "has").into_iter().chain(support::host_names(host, "imported"));
                let mut base: Vec<String> = base.map(String::from).collect();
                base.sort();
                let base = format!(
                    "\n  (import scheme\n          {}",
                    words("(only (chicken base)", &base, 10, layout)
                );
                let supplied: String =
                    self.supplied().map(|import| format!("\n          {import}")).collect();
                format!("(module {name}{}{base}{supplied})", list("(", self.chicken_exports()))
            }
        };
        let mut printed = Printed::default();
        printed.add_form(comment(
            &format!("A module for {}, in selective continuation-passing style.", host.name()),
            layout,
        ));
        printed.add_form(Printed::plain(text));
        printed.end_section();
        printed
    }

    /// For Chez Scheme, the macros that read the assigned members.
    fn readers(&self) -> String {
        let hidden =
            (0..self.module.values.len()).map(Member::Value).filter(|member| self.is_hidden(*member));
        let reader = |member| {
            let (inner, outer) = (self.inner(member), self.outer(member));
            format!(
                "\n    (define (read:{inner}) {inner})\n    (define-syntax {outer} (identifier-syntax (read:{inner})))"
            )
        };
        hidden.map(reader).collect()
    }

    fn renames(&self) -> bool {
        self.module.interface.names.iter().any(|(name, member)| self.inner(*member) != spelled(name))
    }

    /// CHICKEN is told what the expansion of each macro may mention.
    fn chicken_exports(&self) -> Vec<String> {
        let values: Vec<String> =
            (0..self.module.values.len()).map(|index| self.inner(Member::Value(index))).collect();
        let export = |(_, member): &(_, Member)| match member {
            Member::Value(_) => self.inner(*member),
            Member::Macro(_) => format!("({} {})", self.inner(*member), values.join(" ")),
        };
        let mut exports: Vec<String> = self.module.interface.names.iter().map(export).collect();
        exports.sort();
        exports.dedup();
        exports
    }

    pub fn close(&self, printed: &mut Printed, layout: Layout) {
        printed.end_section();
        match self.module.host {
            Host::R7rs | Host::R5rs => printed.add_form(Printed::plain("))")),
            Host::Chez => {
                let alias = |(name, member): &(_, Member)| {
                    format!("(alias out:{} {})\n", spelled(name), self.outer(*member))
                };
                printed.add_form(Printed::plain(
                    self.module.interface.names.iter().map(alias).collect::<String>() + "))",
                ))
            }
            Host::Chicken => {
                printed.add_form(Printed::plain(")"));
                // It has no export under another name, so a second module renames an import.
                if self.renames() {
                    let set = |(name, member): &(_, Member)| {
                        let inner = self.inner(*member);
                        format!(
                            "(rename (only {}.private {inner}) ({inner} {}))",
                            self.name("."),
                            spelled(name)
                        )
                    };
                    let sets: Vec<String> = self.module.interface.names.iter().map(set).collect();
                    let (name, sets) = (self.name(" "), words("(reexport", &sets, 2, layout));
                    printed.add_form(Printed::plain(format!(
                        "(module ({name}) ()\n  (import (chicken module))\n  {sets})"
                    )));
                }
            }
            Host::Racket if !self.module.interface.main.is_empty() => {
                let calls = self
                    .module
                    .interface
                    .main
                    .iter()
                    .map(|thunk| format!(" (call-with-values {} void)", self.inner(*thunk)));
                printed.add_form(
                    Definition::read(&format!("(module+ main{})", calls.collect::<String>())).print(layout),
                );
            }
            Host::Racket | Host::Guile => {}
        }
    }
}
