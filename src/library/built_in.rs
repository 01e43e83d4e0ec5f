//! The modules that come with the compiler: `(ice-9 match)` is `library/modules/ice-9/match.scm`.
//!
//! Beside its definitions, such a file may have three forms:
//!
//! - `(export name …)` lists every name of the real module. Each has the meaning that it has in this
//!   file. One that has none is unsupported.
//! - `(export-all (module name) …)` makes those modules part of this one.
//! - `(import (module name) …)` lets this file see their definitions.
//!
//! A name that none of these defines has its shared meaning.

use super::{FILES, entries};

const FOLDER: &str = "library/modules/";

/// A module, by the index of its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BuiltIn(u16);

impl BuiltIn {
    pub(super) fn of_file(file: u16) -> Option<BuiltIn> {
        FILES[usize::from(file)].name.starts_with(FOLDER).then_some(BuiltIn(file))
    }

    /// `path` is as `racket/list`.
    pub fn at(path: &str) -> Option<BuiltIn> {
        let name = format!("{FOLDER}{path}.scm");
        FILES.binary_search_by(|file| file.name.cmp(&name)).ok().map(|file| BuiltIn(file as u16))
    }

    /// The module that a program means by a name with these parts, whichever way its system joins
    /// them: `srfi/1`, `srfi-1`, `srfi.1`, `(srfi srfi-1)`, `(srfi :1 lists)`.
    pub fn named(parts: &[String]) -> Option<BuiltIn> {
        let words: Vec<&str> = parts.iter().flat_map(|part| part.split(['/', '.'])).collect();
        let path = match words[..] {
            ["srfi", number, ..] if number.starts_with(':') => format!("srfi/{}", &number[1..]),
            [first] | ["srfi", first] if first.starts_with("srfi-") => first.replace('-', "/"),
            ["srfi", first, "gnu"] => first.replace('-', "/") + "/gnu",
            _ => words.join("/"),
        };
        BuiltIn::at(&path).filter(|module| module.is_public())
    }

    pub fn all() -> impl Iterator<Item = BuiltIn> {
        (0..FILES.len() as u16).filter_map(BuiltIn::of_file).filter(|module| module.is_public())
    }

    /// Those of a folder `private` are only parts of others.
    fn is_public(self) -> bool {
        !self.path().contains("/private/")
    }

    pub fn path(self) -> &'static str {
        FILES[usize::from(self.0)].name[FOLDER.len()..].trim_end_matches(".scm")
    }

    /// The first part of its name.
    pub fn family(self) -> &'static str {
        self.path().split('/').next().unwrap_or_default()
    }

    /// Its name, as a program of its own system writes it.
    pub fn spelling(self) -> String {
        match self.family() {
            "racket" | "rackunit" | "data" | "math" | "compatibility" | "mzlib" | "mzscheme" => {
                self.path().into()
            }
            "gauche" | "util" => self.path().replace('/', "."),
            _ => format!("({})", self.path().replace('/', " ")),
        }
    }

    /// The text between a form's keyword and its last parenthesis.
    fn operands(self, keyword: &str) -> &'static str {
        let Some(entry) = entries(keyword).find(|entry| entry.file == self.0) else { return "" };
        let text = &FILES[usize::from(self.0)].text[entry.name.end as usize..entry.form.end as usize];
        text.split("\n;").next().and_then(|text| text.rsplit_once(')')).map_or("", |parts| parts.0)
    }

    fn listed(self, keyword: &str) -> impl Iterator<Item = BuiltIn> {
        self.operands(keyword).split('(').skip(1).map(|name| {
            let path = name.trim_end().trim_end_matches(')').replace(' ', "/");
            BuiltIn::at(&path)
                .unwrap_or_else(|| panic!("the library names the module {path}, which it lacks"))
        })
    }

    /// Itself, and then the modules that are part of it. The first that defines a name wins.
    pub fn parts(self) -> Vec<BuiltIn> {
        std::iter::once(self).chain(self.listed("(export-all").flat_map(BuiltIn::parts)).collect()
    }

    /// The modules whose definitions its own file sees, in the same order.
    pub fn scope(self) -> Vec<BuiltIn> {
        self.parts().into_iter().chain(self.listed("(import").flat_map(BuiltIn::parts)).collect()
    }

    /// Each name, and the part that lists it. A name may come more than once.
    pub fn exports(self) -> impl Iterator<Item = (&'static str, BuiltIn)> {
        let own =
            |part: BuiltIn| part.operands("(export").split_ascii_whitespace().map(move |name| (name, part));
        self.parts().into_iter().flat_map(own)
    }
}
