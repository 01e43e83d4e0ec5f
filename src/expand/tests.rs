//! The library is expanded by need, so only a test sees all of it.

use std::io;
use std::path::Path;

use crate::diagnostic::Colour;
use crate::expand::{Expander, Loader, Memory, Need};
use crate::library::{self, BuiltIn, KnownName};
use crate::source::Sources;
use crate::variable::Variables;

struct NoFiles;

impl Loader for NoFiles {
    fn load(&mut self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }
}

fn with_expander(test: impl FnOnce(&mut Expander)) {
    let (mut memory, mut variables, mut sources) =
        (Memory::default(), Variables::default(), Sources::default());
    let mut loader = NoFiles;
    let mut expander = Expander::new(&mut memory, &mut variables, &mut sources, &mut loader);
    test(&mut expander);
    let errors = expander.take_errors(false);
    assert_eq!(errors.iter().map(|error| error.render(&sources, Colour::Plain)).collect::<String>(), "");
}

#[test]
fn the_library_defines_every_name_that_the_compiler_needs() {
    with_expander(|expander| {
        for name in KnownName::ALL.iter().map(|name| name.spelling()) {
            assert!(expander.library_meaning(name).is_some(), "the library does not define {name}");
        }
    });
}

#[test]
fn every_definition_of_the_library_expands() {
    let mut definitions = 0;
    with_expander(|expander| {
        for definition in library::definitions() {
            if let Some(Need::Variable(variable)) = expander
                .meaning_of(definition)
                .unwrap_or_else(|| panic!("{} means nothing", definition.name))
                .need()
            {
                definitions += expander.library_definitions(variable).len();
            }
        }
    });
    assert!(definitions > 100);
}

#[test]
fn no_namespace_defines_a_name_twice() {
    let mut seen = std::collections::HashSet::new();
    for definition in library::definitions() {
        assert!(seen.insert((definition.name, definition.module)), "{} is defined twice", definition.name);
    }
}

#[test]
fn every_public_definition_of_a_module_is_exported() {
    let exports =
        |module: BuiltIn| (module.parts(), module.exports().map(|export| export.0).collect::<Vec<_>>());
    let modules: Vec<_> = BuiltIn::all().map(exports).collect();
    for definition in library::definitions().filter(|definition| super::library::is_public(definition.name)) {
        let Some(module) = definition.module else { continue };
        let is_exported =
            modules.iter().any(|(parts, names)| parts.contains(&module) && names.contains(&definition.name));
        assert!(is_exported, "{} does not export {}", module.path(), definition.name);
    }
}
