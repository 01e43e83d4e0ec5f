//! What Rust may call, when a file is compiled as a module.

use crate::core::Export;
use crate::expand::Expander;
use crate::expand::environment::{Binding, Identifier, Meaning};
use crate::source::Span;

impl Expander<'_> {
    /// What the main file's libraries export; then what it provides, or else all that it defines.
    pub fn exports(&mut self) -> Vec<Export> {
        let mut own =
            if self.modules.provided.is_empty() { Ok(self.defined_here()) } else { self.provided() }
                .unwrap_or_else(|error| {
                    self.report(error);
                    Vec::new()
                });
        own.sort_by_key(|name| {
            if let Meaning::Imported(Binding::Variable(variable)) = name.1 { Some(variable) } else { None }
        });
        let mut exports = Vec::new();
        for (name, meaning) in [self.modules.exported.clone(), own].concat() {
            let variable = match meaning {
                Meaning::Imported(Binding::Variable(variable)) => variable,
                Meaning::Imported(Binding::Primitive(primitive)) => self.primitive_variable(primitive),
                _ => continue,
            };
            let comment = self.comment_above(self.variables[variable].span);
            exports.push(Export { name: self.environment.name(name).clone(), variable, comment });
        }
        exports
    }

    fn defined_here(&mut self) -> Vec<(Identifier, Meaning)> {
        let mut names = self.own_names();
        let is_supplied = |variable: &_| self.facts.hosts.iter().any(|host| host.variable == *variable);
        names.retain(|name| !matches!(&name.1, Meaning::Imported(Binding::Variable(it)) if is_supplied(it)));
        names
    }

    pub(in crate::expand) fn comment_above(&self, span: Span) -> String {
        let before =
            if span.is_reportable() { &self.sources.text(span.file)[..span.start as usize] } else { "" };
        let comments = before.rsplit('\n').skip(1).map_while(|line| line.trim().strip_prefix(';'));
        let lines = comments
            .map(|line| line.trim_start_matches(';'))
            .map(|line| line.strip_prefix(' ').unwrap_or(line));
        let mut lines: Vec<&str> = lines.collect();
        lines.reverse();
        lines.join("\n")
    }
}
