//! The first comment, which says where a program runs, and its imports.

use unshift_runtime::primitives::{Library, Primitive};

use super::link::{Host, Linked, library_of};
use super::support::{self, Definition};
use crate::emit::scheme::print::{Layout, Printed, comment};

pub fn header<'a>(linked: &Linked, globals: impl Iterator<Item = &'a str>, layout: Layout) -> Printed {
    let mut printed = Printed::default();
    match linked.host {
        Host::R5rs => {
            let hosts =
                if linked.has_wide_text { "Chez Scheme or Guile" } else { "Chez Scheme, Guile or CHICKEN" };
            printed.add_form(comment(&format!("Continuation-passing style, for {hosts}."), layout))
        }
        Host::R7rs => {
            printed.add_form(comment("Continuation-passing style, for an R7RS host such as Guile.", layout));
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

/// R7RS forbids a definition of an imported name, so each library leaves out the program's globals.
fn imports<'a>(linked: &Linked, globals: impl Iterator<Item = &'a str>) -> Definition {
    let globals: std::collections::BTreeSet<&str> = globals.collect();
    let sets = linked.imports.iter().map(|&library| {
        let others = support::names(library);
        let is_exported = |name: &&str| {
            others.contains(name)
                || Primitive::named(name).and_then(library_of).map(Library::name) == Some(library)
        };
        let defined: Vec<&str> = globals.iter().copied().filter(is_exported).collect();
        let set = match defined[..] {
            [] => format!("(scheme {library})"),
            _ => format!("(except (scheme {library}) {})", defined.join(" ")),
        };
        // Guile would warn of this name before it could be told not to.
        if library == Library::Base.name() {
            format!(" (rename {set} (cond-expand %cond-expand))")
        } else {
            set
        }
    });
    Definition::read(&format!("(import{})", sets.collect::<String>()))
}
