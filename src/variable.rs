//! Variables. Each is bound exactly once in a program, so no pass has to think about capture.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use crate::source::Span;

/// The spelling of an identifier or a symbol.
pub type Name = Rc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Variable(u32);

impl Variable {
    /// Variables are numbered from 0 without gaps, so a [`Table`] can hold a fact about each.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Local,
    Global,
}

/// Who wrote a definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Library,
    Compiler,
}

/// What is known of a variable where it is bound.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// As the source spells it, or a hint such as `c` or `v`. Not unique.
    pub name: Name,
    /// Where it is bound; [`Span::NOWHERE`] if the compiler made it up.
    pub span: Span,
    pub origin: Origin,
    pub scope: Scope,
    /// It is the target of a `set!`, or of more than one definition.
    pub assigned: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Variables {
    declarations: Vec<Declaration>,
    /// In order.
    free: Vec<Variable>,
}

impl Variables {
    pub fn declare(&mut self, declaration: Declaration) -> Variable {
        self.declarations.push(declaration);
        Variable(self.declarations.len() as u32 - 1)
    }

    /// A local variable of the compiler's own.
    pub fn fresh(&mut self, hint: impl Into<Name>) -> Variable {
        self.declare(Declaration {
            name: hint.into(),
            span: Span::NOWHERE,
            origin: Origin::Compiler,
            scope: Scope::Local,
            assigned: false,
        })
    }

    /// A global variable of the compiler's own.
    pub fn fresh_global(&mut self, name: impl Into<Name>) -> Variable {
        let variable = self.fresh(name);
        self[variable].scope = Scope::Global;
        variable
    }

    /// Makes the newest variable a free name of an open term: a local that nothing binds.
    pub fn set_free(&mut self, variable: Variable) {
        self.free.push(variable);
    }

    pub fn is_free(&self, variable: Variable) -> bool {
        self.free.binary_search(&variable).is_ok()
    }

    pub fn free(&self) -> &[Variable] {
        &self.free
    }

    /// Another variable with the same declaration.
    pub fn copy_of(&mut self, variable: Variable) -> Variable {
        self.declare(self[variable].clone())
    }

    /// All but the first `count`.
    pub fn since(&self, count: usize) -> impl Iterator<Item = Variable> + use<> {
        (count as u32..self.declarations.len() as u32).map(Variable)
    }

    /// Nothing may mention the others any more.
    pub fn truncate(&mut self, count: usize) {
        self.declarations.truncate(count);
    }

    pub fn count(&self) -> usize {
        self.declarations.len()
    }

    pub fn all(&self) -> impl Iterator<Item = Variable> + use<> {
        self.since(0)
    }
}

impl Index<Variable> for Variables {
    type Output = Declaration;

    fn index(&self, variable: Variable) -> &Declaration {
        &self.declarations[variable.index()]
    }
}

impl IndexMut<Variable> for Variables {
    fn index_mut(&mut self, variable: Variable) -> &mut Declaration {
        &mut self.declarations[variable.index()]
    }
}

/// A fact about each variable, the default until it is set.
///
/// It is in pages, since a unit that `eval` adds mentions few of all the variables so far.
#[derive(Clone, Debug, Default)]
pub struct Table<T> {
    pages: Vec<Option<Box<[T; PAGE]>>>,
    default: T,
}

const PAGE: usize = 128;

impl<T> Table<T> {
    /// In order, every fact that has been set, among others that are the default.
    pub fn entries(&self) -> impl Iterator<Item = (Variable, &T)> {
        let pages =
            (0..).step_by(PAGE).zip(&self.pages).filter_map(|(first, page)| Some((first, page.as_ref()?)));
        pages.flat_map(|(first, page)| (first..).map(Variable).zip(page.iter()))
    }
}

impl<T> Index<Variable> for Table<T> {
    type Output = T;

    fn index(&self, variable: Variable) -> &T {
        match self.pages.get(variable.index() / PAGE) {
            Some(Some(page)) => &page[variable.index() % PAGE],
            _ => &self.default,
        }
    }
}

impl<T: Default> IndexMut<Variable> for Table<T> {
    fn index_mut(&mut self, variable: Variable) -> &mut T {
        let number = variable.index() / PAGE;
        if number >= self.pages.len() {
            self.pages.resize_with(number + 1, || None);
        }
        &mut self.pages[number].get_or_insert_with(blank_page)[variable.index() % PAGE]
    }
}

#[cold]
fn blank_page<T: Default>() -> Box<[T; PAGE]> {
    Box::new(std::array::from_fn(|_| T::default()))
}
