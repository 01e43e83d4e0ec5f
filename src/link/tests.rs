//! The library is expanded by need, so only a test sees all of it.

use std::io;
use std::path::Path;

use crate::diagnostic::Colour;
use crate::expand::{Expander, Loader, Memory, Need};
use crate::source::Sources;
use crate::variable::Variables;

struct NoFiles;

impl Loader for NoFiles {
    fn load(&mut self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }
}

#[test]
fn every_definition_of_the_library_expands() {
    let (mut memory, mut variables, mut sources) =
        (Memory::default(), Variables::default(), Sources::default());
    let mut loader = NoFiles;
    let mut expander = Expander::new(&mut memory, &mut variables, &mut sources, &mut loader);
    let mut definitions = 0;
    for name in expander.library_names() {
        if let Some(Need::Variable(variable)) = expander.library_need(name) {
            definitions += expander.library_definitions(variable).len();
        }
    }
    let errors = expander.take_errors(false);
    assert_eq!(errors.iter().map(|error| error.render(&sources, Colour::Plain)).collect::<String>(), "");
    assert!(definitions > 100);
}
