//! Datums to the core language: macros, derived forms, libraries and the names that they bind.
//!
//! An error in a form is reported and something stands in for that form, so that one run finds many.

mod body;
mod environment;
mod evaluation;
mod expression;
mod facts;
mod forms;
mod group;
mod keyword;
mod library;
mod macros;
mod modules;
mod resolve;
mod scan;
mod syntax;
#[cfg(test)]
mod tests;
mod top_level;
mod unbound;
mod unsupported;
mod values;

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{io, mem};

use rustc_hash::FxHashMap;

use environment::{Environment, Meaning, Module, Viewpoint};
use evaluation::Given;
pub use facts::{Arity, Clause, Facts, Need};
use group::Groups;
use library::Library;
use macros::{Budget, Procedural};
pub use macros::{Evaluator, Halt, Run};
use modules::Modules;
pub use modules::listing;
pub use unbound::FreeNames;
use unbound::Unbound;

use crate::core::{Form, OwnForm};
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, Span};
use crate::variable::{Name, Variables};

type Result<T, E = Diagnostic> = std::result::Result<T, E>;

const MOST_ERRORS: usize = 20;

/// Reads the files that a program includes or imports.
pub trait Loader {
    fn load(&mut self, path: &Path) -> io::Result<Vec<u8>>;
}

/// Finds nothing.
pub struct NoFiles;

impl Loader for NoFiles {
    fn load(&mut self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }
}

/// What is to run a program, where that changes its expansion.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Runner {
    /// It has `load`.
    Interpreter,
    /// Another Scheme, which reports failures in its own way.
    Host,
    Other,
}

/// What lasts from one expansion to the next, in a program that `eval` or the REPL extends.
#[derive(Default)]
pub struct Memory {
    environment: Environment,
    library: Library,
    modules: Modules,
    facts: Facts,
    procedural: Procedural,
    pub free_names: FreeNames,
    /// The syntax that a file of equations adds.
    pub own_forms: FxHashMap<Name, Rc<OwnForm>>,
}

impl Memory {
    pub fn library_header(&self) -> Option<Span> {
        self.modules.library_header()
    }

    pub fn new(library_paths: Vec<PathBuf>, evaluator: Box<dyn Evaluator>) -> Memory {
        Memory {
            modules: Modules::new(library_paths),
            procedural: Procedural::new(evaluator),
            ..Memory::default()
        }
    }

    /// The names that the program's top level has defined, and where.
    pub fn definitions(&self) -> impl Iterator<Item = (&str, Span)> {
        let definitions = &self.environment.top_level(Module::PROGRAM).definitions;
        definitions.iter().map(|&(identifier, span)| (&**self.environment.name(identifier), span))
    }

    /// The names that have a meaning there.
    pub fn visible_names(&self) -> Vec<String> {
        let meanings = &self.environment.top_level(Module::PROGRAM).meanings;
        let imported = meanings.iter().filter(|(_, meaning)| !matches!(meaning, Meaning::Own(_)));
        let imported = imported.map(|(&identifier, _)| &**self.environment.name(identifier));
        let library = self.environment.top_level(Module::PROGRAM).namespace().names().map(str::to_owned);
        self.definitions().map(|(name, _)| name).chain(imported).map(str::to_owned).chain(library).collect()
    }
}

pub struct Expander<'a> {
    pub variables: &'a mut Variables,
    pub facts: &'a mut Facts,
    environment: &'a mut Environment,
    library: &'a mut Library,
    modules: &'a mut Modules,
    procedural: &'a mut Procedural,
    sources: &'a mut Sources,
    loader: &'a mut dyn Loader,
    /// Where the form in hand stands.
    viewpoint: Viewpoint,
    /// How many `lambda`s it is under.
    lambdas: usize,
    groups: Groups,
    budget: Budget,
    /// The forms come one at a time, so an import may replace what a name has meant so far.
    is_interactive: bool,
    runner: Runner,
    /// The top-level forms that are finished.
    forms: Vec<Form>,
    errors: Vec<Diagnostic>,
    unbound: Unbound,
    given: Given,
    free_names: FreeNames,
    own_forms: &'a FxHashMap<Name, Rc<OwnForm>>,
}

impl<'a> Expander<'a> {
    pub fn new(
        memory: &'a mut Memory,
        variables: &'a mut Variables,
        sources: &'a mut Sources,
        loader: &'a mut dyn Loader,
    ) -> Expander<'a> {
        let Memory { environment, library, modules, facts, procedural, free_names, own_forms } = memory;
        Expander {
            variables,
            facts,
            environment,
            library,
            modules,
            procedural,
            sources,
            loader,
            viewpoint: Module::PROGRAM.top(),
            lambdas: 0,
            groups: Groups::default(),
            budget: Budget::default(),
            is_interactive: true,
            runner: Runner::Other,
            forms: Vec::new(),
            errors: Vec::new(),
            unbound: Unbound::default(),
            given: Given::default(),
            free_names: *free_names,
            own_forms,
        }
    }

    /// Whether a form was refused. An unbound name does not count yet.
    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// What would be said of the names that nothing binds so far.
    pub fn unbound_names(&self) -> Vec<Diagnostic> {
        self.unbound.errors.clone()
    }

    /// The errors in the order of the text. A name that later code may define is not one.
    pub fn take_errors(&mut self, more_may_be_defined: bool) -> Vec<Diagnostic> {
        let mut errors = mem::take(&mut self.errors);
        errors.extend(self.unbound.take_errors().into_iter().filter(|_| !more_may_be_defined));
        errors.sort_by_key(Diagnostic::span);
        errors.truncate(MOST_ERRORS);
        errors.extend(self.unbound.take_unsupported(more_may_be_defined));
        errors.sort_by_key(Diagnostic::span);
        errors.dedup();
        self.modules.finish(errors.is_empty());
        errors
    }

    pub fn report(&mut self, error: Diagnostic) {
        if self.budget.has_refused() || self.errors.contains(&error) {
            return;
        }
        self.errors.push(error);
        if self.errors.len() == MOST_ERRORS || self.budget.is_spent() {
            self.budget.refuse();
        }
    }

    /// Runs `expand` at the top level of a module.
    fn within<T>(&mut self, module: Module, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (mem::replace(&mut self.viewpoint, module.top()), mem::take(&mut self.lambdas));
        let result = expand(self);
        (self.viewpoint, self.lambdas) = outer;
        result
    }
}
