//! The equations of the control operators, read from `library/equations/`.
//!
//! They stand there once, and have three readings: the one-pass transformation, the literal
//! translation, and the simulation by shift and reset. A set of equations is a few files, each after
//! those that it extends; [`sheet`] has their format.

mod files;
mod helpers;
mod own;
mod parse;
mod sheet;
mod show;
mod tree;

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

pub use files::{Extras, Reading, Untagged};
pub use helpers::Helpers;
pub use sheet::{Entry, EntryKind, Sheet, Sort, Word, distinct, spelling, word};
pub use tree::*;

use super::family::Family;
use crate::core::Constant;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::variable::Name;

#[derive(Default)]
pub struct Equations {
    /// Each with the indices of those that it extends, at any distance.
    sheets: Vec<(Sheet, Vec<usize>)>,
    in_force: FxHashMap<Name, InForce>,
    /// How many arguments follow `c`.
    pending: usize,
}

/// The last definition of a name. Only those that a program needs are parsed.
struct InForce {
    sheet: usize,
    entry: usize,
    /// The place of the first definition among all.
    order: usize,
    parsed: OnceCell<Definition>,
}

/// Every family has its own of these, so they need no `override`.
const OF_EVERY_FAMILY: [&str; 2] = ["empty", "result"];

impl Equations {
    pub fn new(family: Family, reading: Reading, extras: Extras) -> Equations {
        let mut equations = Equations { pending: reading.pending(family).len(), ..Equations::default() };
        files::of(family, reading, extras).into_iter().for_each(|name| _ = equations.include(name));
        equations
    }

    /// Reads a file of the library, unless that is done. Gives its index.
    fn include(&mut self, name: &str) -> usize {
        if let Some(index) = self.sheets.iter().position(|(sheet, _)| *sheet.name == *name) {
            return index;
        }
        let mistaken = |error: Diagnostic| -> ! { panic!("library/equations/{name}.scm: {}", error.message) };
        let (_, text) = files::FILES.iter().find(|file| file.0 == name).expect("every file is in the table");
        let sheet =
            Sheet::read(name, (*text).into(), Span::NOWHERE.file).unwrap_or_else(|error| mistaken(error));
        let mut extended = Vec::new();
        for word in &sheet.extends {
            let index = self.include(&word.name);
            extended.extend(self.sheets[index].1.iter().chain([&index]));
        }
        if let Some(error) = self.add(sheet, extended).pop() {
            mistaken(error);
        }
        self.sheets.len() - 1
    }

    /// Puts a file in force. Gives what is wrong with its overrides.
    fn add(&mut self, sheet: Sheet, extended: Vec<usize>) -> Vec<Diagnostic> {
        let mut mistakes = Vec::new();
        for (index, entry) in sheet.entries.iter().enumerate() {
            let (name, span) = (&entry.word.name, entry.word.span);
            let earlier = self.in_force.get(name);
            mistakes.extend(
                match earlier.map(|earlier| (earlier.sheet, &self.sheets[earlier.sheet].0.name)) {
                    None if entry.overrides => {
                        Some(Diagnostic::error(format!("there is no `{name}` to override"), span))
                    }
                    Some((other, file)) if !extended.contains(&other) => Some(Diagnostic::error(
                        format!("`{name}` is in {file} too, which this does not extend"),
                        span,
                    )),
                    Some((_, file)) if !entry.overrides && !OF_EVERY_FAMILY.contains(&&**name) => Some(
                        Diagnostic::warning(format!("this replaces the `{name}` of {file}"), span)
                            .with_note("write `override` before it, or choose another name"),
                    ),
                    _ => None,
                },
            );
            let order = earlier.map_or(self.in_force.len(), |earlier| earlier.order);
            let in_force = InForce { sheet: self.sheets.len(), entry: index, order, parsed: OnceCell::new() };
            self.in_force.insert(name.clone(), in_force);
        }
        self.sheets.push((sheet, extended));
        mistakes
    }

    pub fn get(&self, name: &str) -> &Definition {
        let in_force = self.known(name);
        in_force.parsed.get_or_init(|| {
            let (sheet, entry) = self.written(in_force);
            parse::definition(self, sheet, entry)
        })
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

    /// What the files declare of a variable's name.
    pub fn sort(&self, name: &str) -> Option<Sort> {
        let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let mut declared = self.sheets.iter().flat_map(|(sheet, _)| &sheet.sorts);
        declared.rfind(|(declared, _)| **declared == *name || **declared == *stem).map(|(_, sort)| *sort)
    }

    /// Whether a procedure of an equation is a captured continuation, which takes any number of values.
    pub fn takes_values(&self, parameters: &[Name]) -> bool {
        matches!(parameters, [only] if self.sort(only) == Some(Sort::Values))
    }

    pub fn defines(&self, name: &str) -> bool {
        self.in_force.contains_key(name)
    }

    pub fn entry(&self, name: &str) -> Option<(&Sheet, &Entry)> {
        self.in_force.get(name).map(|in_force| self.written(in_force))
    }

    fn written(&self, in_force: &InForce) -> (&Sheet, &Entry) {
        let (sheet, _) = &self.sheets[in_force.sheet];
        (sheet, &sheet.entries[in_force.entry])
    }

    fn known(&self, name: &str) -> &InForce {
        self.in_force.get(name).unwrap_or_else(|| panic!("no equation defines `{name}`"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reading checks the overrides, and parsing the sorts.
    #[test]
    fn every_set_of_equations_can_be_read() {
        for family in Family::ALL {
            for reading in [Reading::Printed, Reading::SpaceSaving, Reading::TailCalling] {
                for bits in 0..if family == Family::General { 12 } else { 1 } {
                    let [levels, winders] = [1, 2].map(|bit| bits & bit != 0);
                    let untagged = [Untagged::None, Untagged::Resets, Untagged::Reset0s][bits / 4];
                    let equations = Equations::new(family, reading, Extras { levels, winders, untagged });
                    equations.in_force.keys().for_each(|name| _ = equations.get(name));
                    assert_eq!(equations.get("result").role, Role::Equation);
                }
            }
        }
    }
}
