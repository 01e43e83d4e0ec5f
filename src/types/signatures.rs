//! The types of primitives and of the library's procedures, from `library/types.scm`.

use rustc_hash::FxHashMap;

use super::unify::{Constructor, Type, Types};
use crate::read::{Datum, read_from};
use crate::source::Span;
use crate::variable::Name;

const TEXT: &str = include_str!("../../library/types.scm");

pub struct Signatures(FxHashMap<Name, Datum>);

impl Signatures {
    pub fn new() -> Signatures {
        let lines = read_from(TEXT, Span::NOWHERE.file, 0).expect("library/types.scm can be read");
        let rows = lines.iter().filter_map(|line| line.list()?.split_first());
        let named = rows.flat_map(|(shape, names)| {
            names.iter().filter_map(|name| Some((name.symbol()?.clone(), shape.clone())))
        });
        Signatures(named.collect())
    }

    /// The type of a procedure, with as near to `count` parameters as it can have.
    pub fn instance(&self, name: &str, count: usize, types: &mut Types) -> Option<Type> {
        let answer = types.variable();
        Some(Instance { types, answer, count, letters: FxHashMap::default() }.of(self.0.get(name)?))
    }
}

struct Instance<'a> {
    types: &'a mut Types,
    answer: Type,
    count: usize,
    letters: FxHashMap<&'a str, Type>,
}

impl<'a> Instance<'a> {
    fn of(&mut self, shape: &'a Datum) -> Type {
        let word = |datum: &'a Datum| datum.symbol().map_or("", |name| &**name);
        match shape.list() {
            Some([head, item]) if word(head) == "list" => {
                let item = self.of(item);
                self.types.make(Constructor::List, [item])
            }
            Some([_arrow, parameters @ .., result]) => {
                let shapes: Vec<_> = match parameters {
                    [fixed @ .., repeated, dots] if word(dots) == "..." => fixed
                        .iter()
                        .chain(std::iter::repeat_n(repeated, self.count.saturating_sub(fixed.len())))
                        .collect(),
                    _ => parameters.iter().collect(),
                };
                let parameters: Vec<_> = shapes.into_iter().map(|shape| self.of(shape)).collect();
                let result = self.of(result);
                self.types.function(&parameters, result, [self.answer; 2])
            }
            _ => match Constructor::SIMPLE.iter().find(|(_, name)| *name == word(shape)) {
                Some((simple, _)) => self.types.make(*simple, []),
                None if word(shape) == "any" => self.types.variable(),
                None => *self.letters.entry(word(shape)).or_insert_with(|| self.types.variable()),
            },
        }
    }
}
