//! The first comment, which says where a program runs, and its imports.

use unshift_runtime::primitives::{self, Library, Primitive};

use super::Style;
use super::link::{Host, Linked, library_of};
use super::support::{self, Definition};
use crate::emit::scheme::print::{Layout, Printed, comment};

pub fn header<'a>(
    style: Style,
    linked: &Linked,
    globals: impl Iterator<Item = &'a str>,
    layout: Layout,
) -> Printed {
    let mut printed = Printed::default();
    let what = if style == Style::Selective {
        "Selective continuation-passing style"
    } else {
        "Continuation-passing style"
    };
    match linked.host {
        Host::R5rs | Host::Chez | Host::Chicken => {
            let hosts =
                if linked.has_wide_text { "Chez Scheme or Guile" } else { "Chez Scheme, Guile or CHICKEN" };
            printed.add_form(comment(&format!("{what}, for {hosts}."), layout))
        }
        Host::R7rs | Host::Guile => {
            printed.add_form(comment(&format!("{what}, for an R7RS host such as Guile."), layout));
            printed.add_form(imports(linked, globals).print(layout));
            support::GUILE.iter().for_each(|text| printed.add_form(Definition::read(text).print(layout)));
        }
        Host::Racket if linked.is_whole() => {}
        Host::Racket => {
            let lacking: Vec<&str> = linked.lacking.iter().map(|name| &**name).collect();
            printed.add_form(comment(
                &format!("This needs what racket/base lacks: {}.", lacking.join(", ")),
                layout,
            ));
        }
    }
    printed.end_section();
    printed
}

fn imports<'a>(linked: &Linked, globals: impl Iterator<Item = &'a str>) -> Definition {
    Definition::read(&format!(
        "(import {})",
        import_sets(linked, globals).map(ImportSet::in_r7rs).collect::<String>()
    ))
}

/// A library of R7RS, less the names that the program defines, which R7RS forbids it to import.
pub struct ImportSet {
    library: &'static str,
    hidden: Vec<String>,
}

pub fn import_sets<'a>(
    linked: &Linked,
    globals: impl Iterator<Item = &'a str>,
) -> impl Iterator<Item = ImportSet> {
    let globals: std::collections::BTreeSet<&str> = globals.collect();
    linked.imports.iter().map(move |&library| {
        let others = support::names(library);
        let is_exported = |name: &&&str| {
            others.contains(**name)
                || Primitive::named(name).and_then(library_of).map(Library::name) == Some(library)
        };
        ImportSet { library, hidden: globals.iter().filter(is_exported).map(ToString::to_string).collect() }
    })
}

impl ImportSet {
    pub fn in_r7rs(self) -> String {
        let ImportSet { library, hidden } = self;
        let set = match hidden[..] {
            // Guile's lacks some of the names that would have to be hidden, and only these two are needed of it.
            _ if library == Library::Legacy.name() => {
                let needed = [Primitive::ExactToInexact, Primitive::InexactToExact].map(Primitive::name);
                let needed =
                    Vec::from_iter(needed.into_iter().filter(|&name| !hidden.iter().any(|own| own == name)));
                format!("(only (scheme {library}) {})", needed.join(" "))
            }
            [] => format!("(scheme {library})"),
            _ => format!("(except (scheme {library}) {})", hidden.join(" ")),
        };
        // Guile would warn of this name before it could be told not to.
        if library == Library::Base.name() {
            format!("(rename {set} (cond-expand %cond-expand))")
        } else {
            set
        }
    }

    pub fn in_guile(self) -> String {
        match self.hidden[..] {
            [] => format!("#:use-module (scheme {})", self.library),
            _ => format!("#:use-module ((scheme {}) #:hide ({}))", self.library, self.hidden.join(" ")),
        }
    }
}

/// The library of R7RS that would have a procedure, by what follows `scheme`.
pub fn library_with(name: &str) -> &'static str {
    let other =
        ["file", "process-context"].into_iter().find(|library| support::names(library).contains(name));
    Primitive::named(name).and_then(library_of).map(Library::name).or(other).unwrap_or(Library::Base.name())
}

pub fn is_in_r5rs(name: &str) -> bool {
    let is_primitive = |primitive: Primitive| {
        matches!(primitive.host(), primitives::Host::R5rs(_) | primitives::Host::UpTo(..))
    };
    Primitive::named(name).is_some_and(is_primitive) || support::names("r5rs").contains(name)
}
