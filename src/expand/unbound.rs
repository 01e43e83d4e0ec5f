//! Names that nothing binds. Each becomes a global, since `load` or the REPL may yet define it.

use super::environment::{Binding, Meaning, Module, System};
use super::library::Namespace;
use super::resolve::Free;
use super::syntax::Syntax;
use super::{Expander, MOST_ERRORS, Result, library};
use crate::core::{At, Expression};
use crate::diagnostic::Diagnostic;
use crate::library::BuiltIn;
use crate::source::Span;
use crate::variable::{Name, Scope, Variable};

/// Names longer than this get no suggestion.
const LONGEST_NAME: usize = 100;

/// A name this short is as likely a variable of an open term as a misspelling.
const SHORT_NAME: usize = 3;

const OPEN: &str = "to take free names as variables, give --open";

/// What becomes of a name that nothing binds.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum FreeNames {
    #[default]
    Refused,
    /// The same, by a command that has `--open`.
    RefusedUnlessOpen,
    Variables,
}

#[derive(Default)]
pub struct Unbound {
    pub errors: Vec<Diagnostic>,
    /// One error for each name that is unsupported. These have no limit, and nothing silences them.
    unsupported: Vec<Diagnostic>,
    /// One of those begins a form, which no later definition can mend.
    has_foreign_form: bool,
    /// A form that may have been a definition was refused, so a missing name says nothing new.
    pub definitions_were_lost: bool,
}

impl Unbound {
    pub fn take_errors(&mut self) -> Vec<Diagnostic> {
        let errors = std::mem::take(&mut self.errors);
        if self.definitions_were_lost || !self.unsupported.is_empty() { Vec::new() } else { errors }
    }

    pub fn take_unsupported(&mut self, more_may_be_defined: bool) -> Vec<Diagnostic> {
        let errors = std::mem::take(&mut self.unsupported);
        if more_may_be_defined && !self.has_foreign_form { Vec::new() } else { errors }
    }

    fn add_unsupported(&mut self, error: Diagnostic) {
        if self.unsupported.iter().all(|known| known.message != error.message) {
            self.unsupported.push(error);
        }
    }
}

impl Expander<'_> {
    pub(super) fn unbound(&mut self, free: Free, span: Span) -> Result<Variable> {
        if self.environment.top_level(free.module).is_library() {
            return Err(self.unbound_error(&free, span));
        }
        let variable = if self.free_names == FreeNames::Variables {
            let variable = self.declare(free.symbol, span, Scope::Local);
            self.variables.set_free(variable);
            variable
        } else {
            if let Some(error) = self.unsupported(&free, span, false) {
                self.unbound.add_unsupported(error.clone());
                self.unbound.errors.push(error);
            } else if self.is_interactive {
                self.environment.unexplained.insert(span, (free.symbol, free.module));
                self.unbound.errors.push(self.bare_unbound_error(&free, span));
            } else if self.unbound.errors.len() < MOST_ERRORS {
                let error = self.unbound_error(&free, span);
                self.unbound.errors.push(error);
            }
            self.declare_global(free.symbol, span)
        };
        let meaning = Meaning::Own(Binding::Variable(variable));
        self.environment.top_level_mut(free.module).meanings.insert(free.symbol, meaning);
        Ok(variable)
    }

    /// A call of a name that nothing binds. If that is a misspelt keyword, or a macro that we lack, the
    /// operands are not expressions, and what is wrong with them says nothing.
    pub(super) fn unknown_form(
        &mut self,
        free: &Free,
        operator: &Syntax,
        operands: &[Syntax],
        at: At,
    ) -> Result<Expression> {
        if let Some(lambda) = self.short_lambda(operator, operands, at.0) {
            return Ok(self.expression(&lambda));
        }
        if self.free_names == FreeNames::Variables {
            return Ok(at.call(self.expression(operator), self.expressions(operands)));
        }
        if let Some(error) = self.unsupported(free, operator.span, true) {
            return Ok(self.unsupported_form(error, free, operator, operands, at));
        }
        let (procedure, were_lost) = (self.expression(operator), self.unbound.definitions_were_lost);
        let (errors, unbound) = (self.errors.len(), self.unbound.errors.len());
        let arguments = self.expressions(operands);
        if self.unbound.errors.len() > unbound && self.is_like_syntax(free) {
            self.unbound.errors.truncate(unbound);
        }
        if self.errors.len() > errors && !self.is_interactive && !self.budget.is_spent() {
            self.errors.truncate(errors);
            self.unbound.definitions_were_lost = true;
            if !were_lost {
                return Err(self.unbound_error(free, operator.span));
            }
        }
        Ok(at.call(procedure, arguments))
    }

    /// Its operands may hold more that is unsupported, unless they turn out not to be expressions.
    fn unsupported_form(
        &mut self,
        error: Diagnostic,
        free: &Free,
        operator: &Syntax,
        operands: &[Syntax],
        at: At,
    ) -> Expression {
        self.unbound.add_unsupported(error.clone());
        self.unbound.has_foreign_form |= self.is_foreign_form(free);
        let (errors, plain, unsupported) =
            (self.errors.len(), self.unbound.errors.len(), self.unbound.unsupported.len());
        let binds = |operand: &Syntax| operand.pair().is_some_and(|pair| pair.head.pair().is_some());
        let is_syntax = self.environment.name(free.symbol).starts_with("def") || operands.iter().any(binds);
        let arguments = if is_syntax { Vec::new() } else { self.expressions(operands) };
        let has_unbound =
            self.unbound.errors[plain..].iter().any(|error| !self.unbound.unsupported.contains(error));
        if is_syntax || self.errors.len() > errors && !self.budget.is_spent() {
            self.errors.truncate(errors);
            (self.unbound.has_foreign_form, self.unbound.definitions_were_lost) = (true, true);
        }
        if has_unbound && !self.is_foreign_form(free) {
            self.unbound.unsupported.truncate(unsupported);
        }
        // It stays unbound, so that each use comes here; but later code may define a procedure.
        if self.unbound.has_foreign_form || !self.may_grow() {
            self.unbound.errors.push(error);
            return at.unspecified();
        }
        at.call(self.expression(operator), arguments)
    }

    pub(super) fn may_grow(&mut self) -> bool {
        self.is_interactive || self.mentions_any(["load", "eval", "primitive-eval"])
    }

    /// A module that would give this name, and that files of this one's system can import.
    fn module_with_name(&mut self, name: &str, module: Module) -> Option<BuiltIn> {
        let families: &[&str] = match self.environment.top_level(module).system {
            _ if !library::is_public(name)
                || !self.library.has(Namespace::Shared, name)
                    && crate::library::definitions_of(name).next().is_none() =>
            {
                &[]
            }
            System::Racket => &["racket", "data", "rackunit", "math", "compatibility", "srfi"],
            System::Guile => &["ice-9", "srfi", "rnrs"],
            _ => &["scheme", "unshift", "srfi", "rnrs", "ice-9", "racket", "rackunit", "chicken"],
        };
        let modules = families
            .iter()
            .flat_map(|&family| BuiltIn::all().filter(move |module| module.family() == family));
        let mut modules = modules.filter(|module| {
            !module.path().contains("r5rs") && module.path() != "scheme" && module.parts().len() == 1
                || module.path() == "rnrs"
        });
        let found = modules.find(|&module| {
            module.exports().any(|export| export.0 == name)
                && self.library.has(Namespace::Within(module), name)
        });
        found.or(BuiltIn::at("unshift")
            .filter(|_| families.contains(&"unshift") && self.library.has(Namespace::Borrowing, name)))
    }

    fn is_like_syntax(&mut self, free: &Free) -> bool {
        let name = self.environment.name(free.symbol).clone();
        let near = self.nearest(&name, free.module).map_or(name, Name::from);
        [free.symbol, self.environment.symbol(&near)].into_iter().any(|symbol| {
            matches!(
                self.resolve_in_library(Namespace::Shared, symbol),
                Some(Binding::Keyword(_) | Binding::Macro(_))
            )
        })
    }

    /// The whole error for a name that later code has left unbound at this place.
    pub fn explain_unbound(&mut self, span: Span) -> Option<Diagnostic> {
        let &(symbol, module) = self.environment.unexplained.get(&span)?;
        Some(self.unbound_error(&Free { symbol, module }, span))
    }

    fn bare_unbound_error(&self, free: &Free, span: Span) -> Diagnostic {
        Diagnostic::error(format!("unbound name `{}`", self.environment.name(free.symbol)), span)
    }

    fn unbound_error(&mut self, free: &Free, span: Span) -> Diagnostic {
        let name = self.environment.name(free.symbol).clone();
        let error = self.bare_unbound_error(free, span);
        if let Some(module) = self.module_with_name(&name, free.module) {
            return error.with_note(match self.environment.top_level(free.module).system {
                System::Racket => format!("add (require {})", module.path()),
                System::Guile => {
                    format!("add (use-modules {})", module.spelling().replace("srfi ", "srfi srfi-"))
                }
                _ => format!("add (import ({}))", module.path().replace('/', " ")),
            });
        }
        let could_be_open = self.free_names == FreeNames::RefusedUnlessOpen;
        match self.nearest(&name, free.module) {
            Some(near) if could_be_open && name.chars().count() <= SHORT_NAME => {
                error.with_note(format!("did you mean `{near}`?")).with_note(OPEN)
            }
            None if could_be_open => error.with_note("define it, or check its spelling").with_note(OPEN),
            Some(near) => error.with_note(format!("did you mean `{near}`?")),
            None => error.with_note("define it, or check its spelling"),
        }
    }

    /// The visible name that is most like this one. Of two as near, the user's own wins.
    pub(super) fn nearest(&self, name: &str, module: Module) -> Option<&str> {
        let top_level = self.environment.top_level(module);
        let own =
            self.environment.bound().iter().chain(top_level.meanings.keys()).chain(top_level.upcoming.keys());
        let own = own.map(|&identifier| (false, &**self.environment.name(identifier)));
        let library = top_level.namespace().names().map(|name| (true, name));
        let length = name.chars().count();
        let most = if length > LONGEST_NAME { 0 } else { (length + 1) / 3 };
        let distance = |other: &str| match other {
            _ if other.eq_ignore_ascii_case(name) => 0,
            _ if other.len().abs_diff(name.len()) > most => usize::MAX,
            _ => strsim::osa_distance(name, other),
        };
        let candidates = own.chain(library).filter(|candidate| candidate.1 != name);
        let (distance, _, near) =
            candidates.map(|(is_library, other)| (distance(other), is_library, other)).min()?;
        (distance <= most.min(3)).then_some(near)
    }
}
