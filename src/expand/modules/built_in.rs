//! The modules that come with the compiler, as a program imports them.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::{Interface, Names};
use crate::expand::Expander;
use crate::expand::environment::{Meaning, System};
use crate::expand::library::{Library, Namespace};
use crate::library::{BuiltIn, KnownName};
use crate::source::File;

/// The names of a module, in order.
pub struct Listing {
    pub supported: Vec<&'static str>,
    pub unsupported: Vec<&'static str>,
}

pub fn listing(module: BuiltIn) -> Listing {
    let mut library = Library::default();
    let names: BTreeSet<_> = names_of(module).into_iter().collect();
    let (supported, unsupported) =
        names.into_iter().partition(|name| library.has(namespace_of(module), name));
    Listing { supported, unsupported }
}

/// `(unshift)` is what a file with no header sees.
fn namespace_of(module: BuiltIn) -> Namespace {
    if module.path() == "unshift" { Namespace::Borrowing } else { Namespace::Within(module) }
}

fn names_of(module: BuiltIn) -> Vec<&'static str> {
    match namespace_of(module) {
        Namespace::Borrowing => Namespace::Borrowing.names().collect(),
        _ => module.exports().map(|export| export.0).collect(),
    }
}

/// R7RS and Racket both have modules `scheme/…`.
pub fn racket_module(parts: &[String]) -> Option<BuiltIn> {
    let path = parts.join("/");
    let rest = path.strip_prefix("scheme").filter(|rest| rest.is_empty() || rest.starts_with('/'))?;
    BuiltIn::named(&[format!("racket{rest}")])
}

impl Expander<'_> {
    /// The libraries of R7RS and our own give just their names. Any other leaves the shared ones in sight.
    pub(super) fn built_in(&mut self, module: BuiltIn) -> Interface {
        self.here().imported.push(module);
        self.here().has_wright_patterns |= module.parts().iter().any(|part| part.path() == "ice-9/match");
        match module.family() {
            "guile" | "ice-9" => self.adopt(System::Guile),
            "gauche" | "util" => self.adopt(System::Gauche),
            "chicken" => self.here().language = self.here().language.or(BuiltIn::at("chicken/base")),
            _ => {}
        }
        if module.path() == "unshift" {
            return Interface::Everything(Rc::default());
        }
        let names = Rc::new(self.as_in_library(namespace_of(module), names_of(module)));
        let is_standard = matches!(module.family(), "scheme" | "unshift") && module.parts().len() == 1;
        if is_standard { Interface::Only(names) } else { Interface::Everything(names) }
    }

    pub(super) fn as_in_library<'n>(
        &mut self,
        namespace: Namespace,
        names: impl IntoIterator<Item = &'n str>,
    ) -> Names {
        let symbols = names.into_iter().map(|name| self.environment.symbol(name));
        symbols.map(|symbol| (symbol, Meaning::Library(namespace, symbol))).collect()
    }

    /// The first sign of a system in a file decides.
    pub(super) fn adopt(&mut self, system: System) {
        let top_level = self.here();
        if top_level.system == System::Unknown {
            top_level.system = system;
            top_level.language = match system {
                System::Racket => BuiltIn::at("racket"),
                System::Guile => BuiltIn::at("guile"),
                System::Gauche | System::Unknown => top_level.language,
            };
        }
    }

    /// Takes on what a `#lang` says.
    pub(in crate::expand) fn speak(&mut self, language: Option<&str>) {
        let Some(language) = language else { return };
        if !matches!(language, "r5rs" | "r6rs" | "r7rs" | "sicp") {
            self.adopt(System::Racket);
        }
        if language == "mzscheme" {
            self.here().language = BuiltIn::at(language);
        }
        self.here().printer = match language {
            "racket/load" | "mzscheme" | "r6rs" => None,
            "r5rs" | "r7rs" | "sicp" => Some(KnownName::WriteValues),
            _ => Some(KnownName::PrintValues),
        };
    }

    /// A script for Guile begins with lines from `#!` to `!#`, which may ask for `main` to be called.
    pub(in crate::expand) fn read_script_header(&mut self, file: File) {
        let text = self.sources.text(file);
        if let Some((header, _)) = text.strip_prefix("#!").and_then(|text| text.split_once("\n!#")) {
            self.modules.calls_main = header.contains("-e main");
            self.adopt(System::Guile);
        }
    }
}
