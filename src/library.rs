//! The Scheme files that programs are linked with, and their index, which the build script makes.
//!
//! Those of `library/modules` are each a [`BuiltIn`] module. The others share one namespace, which is
//! what a file with no header sees. A name that begins with `%` is hidden from programs.
//!
//! Each top-level form defines one name, and only such a form has a parenthesis in the first column.
//! `(define a b)` makes `a` an alias of `b`. A definition wins over the primitive of its name, which
//! stays reachable as `%primitive-NAME`; a module's wins over the shared one, which is `%shared-NAME`.

mod built_in;
mod names;
mod paragraphs;

use std::ops::Range;

pub use built_in::BuiltIn;
pub use names::KnownName;
pub use paragraphs::paragraphs;

use crate::source::{File, Span};

pub struct LibraryFile {
    pub name: &'static str,
    pub text: &'static str,
}

/// A top-level form. It holds no pointer, so the index costs nothing to load.
struct Entry {
    file: u16,
    name: Range<u32>,
    form: Range<u32>,
}

macro_rules! files {
    ($($path:literal),*) => {
        &[$(LibraryFile { name: $path, text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $path)) }),*]
    };
}

// `FILES`, in the order of their names, and `INDEX`, in the order of the names that it holds.
include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// A definition, and the module that it is in, unless it is shared.
#[derive(Clone, Copy)]
pub struct Definition {
    pub name: &'static str,
    pub module: Option<BuiltIn>,
    pub span: Span,
}

impl Entry {
    fn name(&self) -> &'static str {
        &FILES[usize::from(self.file)].text[self.name.start as usize..self.name.end as usize]
    }

    fn definition(&self) -> Definition {
        let span = Span {
            file: File::Library(self.file),
            start: self.form.start,
            end: self.form.end,
            ..Span::NOWHERE
        };
        Definition { name: self.name(), module: BuiltIn::of_file(self.file), span }
    }
}

fn entries(name: &str) -> impl Iterator<Item = &'static Entry> {
    INDEX[INDEX.partition_point(|entry| entry.name() < name)..]
        .iter()
        .take_while(move |entry| entry.name() == name)
}

pub fn definitions_of(name: &str) -> impl Iterator<Item = Definition> {
    entries(name).filter(|_| !name.starts_with('(')).map(Entry::definition)
}

pub fn definitions() -> impl Iterator<Item = Definition> {
    INDEX.iter().map(Entry::definition).filter(|definition| !definition.name.starts_with('('))
}
