//! The libraries that come with the compiler. Those of R7RS and our own have just the names that
//! `library/libraries.scm` lists. A module of another system has every public name, and those over them.

use std::rc::Rc;

use super::{Interface, Names};
use crate::expand::environment::Meaning;
use crate::expand::library::read_form;
use crate::expand::{Expander, Result};
use crate::read::Datum;
use crate::source::Span;
use crate::variable::Name;

/// The modules of other systems that need no entry in `libraries.scm`: the first part of a name, and
/// each second part that may follow it, where `-` is none.
const WITHOUT_ADDITIONS: &[(&str, &str)] = &[
    ("unshift", "-"),
    (
        "racket",
        "base bool contract format function list local match math port pretty promise sequence stream string vector",
    ),
    ("scheme", "- base control list match mpair"),
    ("data", "queue"),
    ("mzlib", "control"),
    ("compatibility", "mlist"),
    ("ice-9", "control format hash-table match optargs pretty-print q rdelim receive textual-ports"),
    ("guile", "-"),
    ("gauche", "base parameter partcont record"),
    ("util", "match"),
    ("chibi", "match"),
    ("chicken", "base bitwise format sort"),
    ("matchable", "-"),
    ("rnrs", "- base control lists sorting"),
    ("srfi", "0 1 2 6 8 9 11 13 16 23 26 28 31 34 39 45 46 69 87 95 111 132 151"),
];

/// The parts of a name, whichever way the system joins them: `srfi/1`, `srfi-1`, `srfi.1`, `(srfi srfi-1)`.
fn words(parts: &[String]) -> Vec<&str> {
    let mut words: Vec<&str> = parts.iter().flat_map(|part| part.split(['/', '.'])).collect();
    if let Some(number) = words.iter().find_map(|word| word.strip_prefix("srfi-")) {
        words = vec!["srfi", number];
    }
    words
}

fn is_without_additions(words: &[&str]) -> bool {
    let (first, second) = match *words {
        [first] => (first, "-"),
        [first, second] => (first, second),
        _ => return false,
    };
    WITHOUT_ADDITIONS.iter().any(|row| row.0 == first && row.1.split(' ').any(|known| known == second))
}

impl Expander<'_> {
    pub(super) fn is_built_in(&self, parts: &[String]) -> bool {
        self.listing(&words(parts)).is_some() || is_without_additions(&words(parts))
    }

    pub(super) fn built_in(&mut self, parts: &[String]) -> Result<Option<Interface>> {
        let words = words(parts);
        self.modules.has_wright_patterns |=
            matches!(words[..], ["ice-9" | "util" | "chibi", "match"] | ["matchable"]);
        let Some(span) = self.listing(&words) else {
            return Ok(is_without_additions(&words).then(|| Interface::Everything(Rc::default())));
        };
        let exports = self.listed_exports(span)?;
        let mut symbol = |name: Name| self.environment.symbol(&name);
        let names: Names = exports
            .into_iter()
            .map(|(inner, outer)| (symbol(outer), Meaning::Library(symbol(inner))))
            .collect();
        let interface =
            if matches!(words[0], "scheme" | "unshift") { Interface::Only } else { Interface::Everything };
        Ok(Some(interface(Rc::new(names))))
    }

    /// What a `#lang` of Racket's brings in.
    pub(in crate::expand) fn import_racket(&mut self) -> Result<()> {
        self.built_in(&["racket".to_owned()])?
            .map_or(Ok(()), |interface| self.take_in(interface, Span::NOWHERE))
    }

    fn listing(&self, words: &[&str]) -> Option<Span> {
        let name = format!("({})", words.join(" "));
        self.library.index.standard.iter().find(|library| library.0 == name).map(|library| library.1)
    }

    /// Each with its name in `library/`, and then its name outside.
    fn listed_exports(&self, span: Span) -> Result<Vec<(Name, Name)>> {
        let form = read_form(self.sources.text(span.file), span)?;
        let names = |export: &Datum| match export.list() {
            Some([_, inner, outer]) => Some((inner.symbol()?.clone(), outer.symbol()?.clone())),
            _ => export.symbol().map(|name| (name.clone(), name.clone())),
        };
        let exports = form.list().and_then(|items| items.last()?.list()).unwrap_or_default();
        Ok(exports.iter().skip(1).filter_map(names).collect())
    }

    /// A library that exports this name.
    pub(in crate::expand) fn standard_library_with(&self, name: &str) -> Option<&'static str> {
        let has =
            |span| self.listed_exports(span).unwrap_or_default().iter().any(|export| *export.1 == *name);
        let mut modern = self.library.index.standard.iter().filter(|library| !library.0.contains("r5rs"));
        modern.find(|library| has(library.1)).map(|library| library.0)
    }
}
