//! The equations of the control operators, read from `library/equations/`.
//!
//! They stand there once, and have three readings: the one-pass transformation, the literal
//! translation, and the simulation by shift and reset. A set of equations is a list of files, in
//! which a later definition replaces an earlier one of its name.

mod files;
mod parse;
mod tree;

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

pub use files::{Extras, Reading};
pub use tree::*;

use super::family::Family;
use crate::core::Constant;
use crate::read::{self, Datum};
use crate::source::Span;
use crate::variable::Name;
use parse::{items, name, word};

pub struct Equations {
    texts: FxHashMap<Name, Text>,
    /// How many arguments follow `c`.
    pending: usize,
}

/// A definition as it is written. Only those that a program needs are parsed.
struct Text {
    name: Name,
    parameters: Vec<Name>,
    body: Datum,
    is_equation: bool,
    file: &'static str,
    start: u32,
    /// Its place among all the definitions.
    order: usize,
    parsed: OnceCell<Definition>,
}

impl Equations {
    pub fn new(family: Family, reading: Reading, extras: Extras) -> Equations {
        let mut equations = Equations { texts: FxHashMap::default(), pending: reading.pending(family).len() };
        for file in files::of(family, reading, extras) {
            let data = read::read_from(file, Span::NOWHERE.file, 0);
            let mut data = data.expect("the equations can be read").into_iter();
            while let Some(first) = data.next() {
                let (head, body, is_equation) = match items(&first) {
                    [define, head, body] if word(define) == "define" => (head, body.clone(), false),
                    head => (&head[0], data.nth(1).expect("an equation has a right-hand side"), true),
                };
                equations.add(head, body, is_equation, file, first.span.start);
            }
        }
        equations
    }

    fn add(&mut self, head: &Datum, body: Datum, is_equation: bool, file: &'static str, start: u32) {
        let mut parameters: Vec<_> =
            head.list().unwrap_or(std::slice::from_ref(head)).iter().map(name).collect();
        let name = parameters.remove(0);
        let order = self.texts.get(&name).map_or(self.texts.len(), |replaced| replaced.order);
        let parsed = OnceCell::new();
        self.texts
            .insert(name.clone(), Text { name, parameters, body, is_equation, file, start, order, parsed });
    }

    pub fn get(&self, name: &str) -> &Definition {
        let text = self.known(name);
        text.parsed.get_or_init(|| parse::definition(self, text))
    }

    /// The parameters and body of a `define`, or of `P` in an equation `[name] = (λ (c) (c P))`.
    pub fn function(&self, name: &str) -> (&[Name], &Node) {
        let definition = self.get(name);
        if definition.role != Role::Equation {
            return (&definition.parameters, &definition.body);
        }
        if let Node::Computation(_, term) = &definition.body
            && let Node::Return(_, procedure) = &**term
            && let Node::Procedure(parameters, body) = &**procedure
        {
            return (parameters, body);
        }
        panic!("the equation of `{name}` gives a procedure")
    }

    /// The tag of the untagged forms, in the general family.
    pub fn default_tag(&self) -> Constant {
        let Node::Constant(tag) = &self.get("default").body else { panic!("the default tag is a constant") };
        tag.clone()
    }

    /// A definition as its file has it.
    pub fn source(&self, name: &str) -> &'static str {
        let text = self.known(name);
        &text.file[text.start as usize..text.body.span.end as usize]
    }

    /// A key that sorts definitions as their files do.
    pub fn order(&self, name: &str) -> usize {
        self.known(name).order
    }

    fn text(&self, name: &str) -> Option<&Text> {
        self.texts.get(name)
    }

    fn known(&self, name: &str) -> &Text {
        self.text(name).unwrap_or_else(|| panic!("no equation defines `{name}`"))
    }
}
