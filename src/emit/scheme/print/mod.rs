//! The tree as text: [`forms`] chooses the derived forms, [`names`] a spelling for each variable,
//! and [`layout`] the line breaks.

mod code;
mod comments;
mod data;
mod forms;
mod layout;
mod math;
mod names;
mod printed;
mod sexp;
mod source;

pub use code::{code, comment, words};
pub use data::{is_plain_character, is_plain_identifier, is_plain_string};
pub use layout::LONG_CHAIN;
pub use math::{MathStyle, print_math};
pub use printed::Printed;
pub use source::Wording;

use super::tree::Expression;
use crate::variable::{Name, Variable, Variables};

/// How much room there is, and whether anybody wants to know what went where.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub width: usize,
    /// Fill in [`Printed::marks`].
    pub marks: bool,
}

impl Default for Layout {
    fn default() -> Self {
        Layout { width: 80, marks: false }
    }
}

/// Top-level forms as they stand, with data in the notation of R7RS. The text ends with a newline.
pub fn print(forms: &[Expression], variables: &Variables, layout: Layout) -> Printed {
    let named = Named::new(forms, variables, Wording::default(), &|_| false);
    let mut printed = Printed::default();
    (0..forms.len()).for_each(|index| printed.add_form(named.form(index, layout)));
    printed
}

/// Top-level forms in which every variable has its name.
pub struct Named {
    forms: Vec<sexp::Sexp>,
    scopes: names::Scopes,
    names: Vec<Name>,
}

impl Named {
    /// No global gets a name that is `reserved`.
    pub fn new(
        forms: &[Expression],
        variables: &Variables,
        wording: Wording,
        reserved: &dyn Fn(&str) -> bool,
    ) -> Self {
        let (forms, scopes) = forms::top_level(forms, variables, wording);
        let names = scopes.choose(variables, reserved);
        Named { forms, scopes, names }
    }

    pub fn form(&self, index: usize, layout: Layout) -> Printed {
        layout::lay_out(&self.forms[index], &self.names, layout)
    }

    /// The name of a variable that no local form binds, if the forms mention it.
    pub fn global(&self, variable: Variable) -> Option<&Name> {
        self.scopes.global(variable).map(|binding| &self.names[binding.0])
    }
}
