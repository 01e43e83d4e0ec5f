//! Adds to a program just the definitions of the library that it can reach. Afterwards no choice is
//! left to make: every `%if-linked` is decided, a known call of a `case-lambda` goes to its clause,
//! and ports are passed where they can be rebound.

mod choices;
mod control;
mod ports;
mod reach;
mod unused_load;

pub use reach::Linkage;
pub use unused_load::disarm_unused_load;

use self::reach::Linker;
use crate::core::{Export, Form};
use crate::expand::Expander;

/// The library's definitions that the forms need, in an order in which they can run.
pub fn link(
    forms: &mut [Form],
    exports: &[Export],
    expander: &mut Expander,
    linkage: &mut Linkage,
) -> Vec<Form> {
    let mut library = Linker::new(expander, linkage).definitions_for(forms, exports);
    for form in library.iter_mut().chain(&mut *forms) {
        choices::choose(form.expression_mut(), expander, linkage);
    }
    control::rewrite(&mut library, forms, linkage, expander);
    library
}
