//! Variables. Each is bound exactly once in a program, so no pass has to think about capture.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use crate::source::Span;

/// The spelling of an identifier or a symbol.
pub type Name = Rc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Variable(u32);

impl Variable {
    /// Variables are numbered from 0 without gaps, so a `Vec` can hold a fact about each.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Local,
    Global,
}

/// What is known of a variable where it is bound.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// As the source spells it, or a hint such as `c` or `v`. Not unique.
    pub name: Name,
    /// Where it is bound; [`Span::NOWHERE`] if the compiler made it up.
    pub span: Span,
    pub scope: Scope,
    /// It is the target of a `set!`, or of more than one definition.
    pub assigned: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Variables(Vec<Declaration>);

impl Variables {
    pub fn declare(&mut self, declaration: Declaration) -> Variable {
        self.0.push(declaration);
        Variable(self.0.len() as u32 - 1)
    }

    /// A local variable of the compiler's own.
    pub fn fresh(&mut self, hint: impl Into<Name>) -> Variable {
        self.declare(Declaration {
            name: hint.into(),
            span: Span::NOWHERE,
            scope: Scope::Local,
            assigned: false,
        })
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn all(&self) -> impl Iterator<Item = Variable> + use<> {
        (0..self.0.len() as u32).map(Variable)
    }
}

impl Index<Variable> for Variables {
    type Output = Declaration;

    fn index(&self, variable: Variable) -> &Declaration {
        &self.0[variable.index()]
    }
}

impl IndexMut<Variable> for Variables {
    fn index_mut(&mut self, variable: Variable) -> &mut Declaration {
        &mut self.0[variable.index()]
    }
}

/// A fact about each variable, the default until it is set.
#[derive(Clone, Debug, Default)]
pub struct Table<T> {
    facts: Vec<T>,
    default: T,
}

impl<T> Index<Variable> for Table<T> {
    type Output = T;

    fn index(&self, variable: Variable) -> &T {
        self.facts.get(variable.index()).unwrap_or(&self.default)
    }
}

impl<T: Default> IndexMut<Variable> for Table<T> {
    fn index_mut(&mut self, variable: Variable) -> &mut T {
        if variable.index() >= self.facts.len() {
            self.facts.resize_with(variable.index() + 1, T::default);
        }
        &mut self.facts[variable.index()]
    }
}
