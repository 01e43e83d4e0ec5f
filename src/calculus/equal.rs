//! Whether two normal forms differ only in the names of their bound variables.

use rustc_hash::FxHashMap;

use crate::deep::deeper;
use crate::emit::lambda::Term;
use crate::emit::scheme::{Expression, Kind};
use crate::variable::Variable;

/// Each binds a variable at most once.
pub fn are_alike(left: &Term, right: &Term) -> bool {
    Comparison { terms: [left, right], numbers: Default::default() }
        .alike(&left.expression, &right.expression)
}

struct Comparison<'a> {
    terms: [&'a Term; 2],
    /// The bound variables of each side, numbered as they are met.
    numbers: [FxHashMap<Variable, usize>; 2],
}

impl Comparison<'_> {
    fn alike(&mut self, left: &Expression, right: &Expression) -> bool {
        let is_same_form = match (left.kind(), right.kind()) {
            (Kind::Variable(left), Kind::Variable(right)) => self.are_one_variable(*left, *right),
            (Kind::Constant(left), Kind::Constant(right)) => left.to_string() == right.to_string(),
            (Kind::Free(left), Kind::Free(right)) => left == right,
            (left, right) => std::mem::discriminant(left) == std::mem::discriminant(right),
        };
        let mut parts = [Vec::new(), Vec::new()];
        for ((term, numbers), parts) in [left, right].into_iter().zip(&mut self.numbers).zip(&mut parts) {
            term.binders().for_each(|variable| _ = numbers.insert(variable, numbers.len()));
            term.each_part(|part| parts.push(part));
        }
        is_same_form
            && self.numbers[0].len() == self.numbers[1].len()
            && parts[0].len() == parts[1].len()
            && parts[0].iter().zip(&parts[1]).all(|(left, right)| deeper(|| self.alike(left, right)))
    }

    fn are_one_variable(&self, left: Variable, right: Variable) -> bool {
        let declared = [&self.terms[0].variables[left], &self.terms[1].variables[right]];
        match (self.numbers[0].get(&left), self.numbers[1].get(&right)) {
            (None, None) => declared[0].name == declared[1].name && declared[0].origin == declared[1].origin,
            (left, right) => left == right,
        }
    }
}
