//! Binding identifiers, and finding what they mean.

use super::environment::{Binding, Identifier, Meaning, Module, System, TopLevel, Viewpoint, Visibility};
use super::keyword::{Auxiliary, Keyword};
use super::syntax::Syntax;
use super::{Expander, Result, library};
use crate::diagnostic::Diagnostic;
use crate::source::{File, Span};
use crate::variable::{Declaration, Name, Origin, Scope, Variable};

/// The symbol that an identifier comes down to, and the top level that lacks it.
pub struct Free {
    pub symbol: Identifier,
    pub module: Module,
}

impl Expander<'_> {
    pub(super) fn resolve(&mut self, identifier: Identifier) -> std::result::Result<Binding, Free> {
        self.resolve_at(identifier, self.viewpoint)
    }

    pub(super) fn resolve_at(
        &mut self,
        mut identifier: Identifier,
        mut viewpoint: Viewpoint,
    ) -> std::result::Result<Binding, Free> {
        loop {
            if let Some((_, binding)) = self.environment.local(identifier, viewpoint.depth) {
                return Ok(binding.clone());
            }
            let global = match self.procedural.top_levels(viewpoint.module) {
                None => self.resolve_globally(identifier, viewpoint.module),
                Some(modules) => {
                    modules.into_iter().find_map(|module| self.resolve_globally(identifier, module))
                }
            };
            if let Some(binding) = global {
                return Ok(binding);
            }
            let free = Free { symbol: identifier, module: viewpoint.module };
            (identifier, viewpoint) = self.environment.origin(identifier).ok_or(free)?;
        }
    }

    /// A procedure sees the definitions that follow it. Code that runs at once sees the meaning that
    /// a name has so far, as in `(define old-map map) (define (map …) …)`.
    fn resolve_globally(&mut self, identifier: Identifier, module: Module) -> Option<Binding> {
        let top_level = self.environment.top_level(module);
        let upcoming = top_level.upcoming.get(&identifier).cloned();
        if upcoming.is_some() && self.lambdas > 0 {
            return upcoming;
        }
        let present = match top_level.meanings.get(&identifier) {
            Some(Meaning::Own(binding) | Meaning::Imported(binding)) => Some(binding.clone()),
            _ if !self.own_forms.is_empty()
                && !top_level.is_library()
                && self.environment.origin(identifier).is_none()
                && let Some(form) = self.own_forms.get(self.environment.name(identifier)) =>
            {
                Some(Binding::OwnForm(form.clone()))
            }
            Some(&Meaning::Library(namespace, symbol)) => self.resolve_in_library(namespace, symbol),
            None if self.environment.origin(identifier).is_some() => None,
            None if top_level.is_library()
                || top_level.visibility != Visibility::Imports
                    && library::is_public(self.environment.name(identifier)) =>
            {
                self.resolve_in_library(top_level.namespace(), identifier)
            }
            None => None,
        };
        present.or(upcoming)
    }

    /// The top level that the form in hand is under.
    pub(super) fn here(&mut self) -> &mut TopLevel {
        self.environment.top_level_mut(self.viewpoint.module)
    }

    pub(super) fn system(&self) -> System {
        self.environment.top_level(self.viewpoint.module).system
    }

    /// What `syntax` means, if it is a bound identifier.
    pub(super) fn binding(&mut self, syntax: &Syntax) -> Option<Binding> {
        self.resolve(syntax.identifier()?).ok()
    }

    /// Whether `syntax` is this word. One that was not imported still counts.
    pub(super) fn is_word(&mut self, syntax: &Syntax, word: Auxiliary) -> bool {
        let keyword = Keyword::Auxiliary(word);
        syntax.identifier().is_some_and(|identifier| match self.resolve(identifier) {
            Ok(binding) => binding == Binding::Keyword(keyword),
            Err(free) => **self.environment.name(free.symbol) == *keyword.name(),
        })
    }

    /// The spelling of `syntax`, if it is an identifier.
    pub(super) fn spelling(&self, syntax: &Syntax) -> Option<Name> {
        Some(self.environment.name(syntax.identifier()?).clone())
    }

    /// Runs `expand` in a new scope.
    pub(super) fn scoped<T>(&mut self, expand: impl FnOnce(&mut Self) -> T) -> T {
        let (viewpoint, bound) = (self.viewpoint, self.environment.bound().len());
        self.viewpoint.depth += 1;
        let result = expand(self);
        self.environment.unbind(bound);
        self.viewpoint = viewpoint;
        result
    }

    pub(super) fn name_in(&self, syntax: &Syntax) -> Result<Identifier> {
        let error = || {
            Diagnostic::error(format!("expected a name, but found `{}`", self.excerpt(syntax)), syntax.span)
        };
        syntax.identifier().ok_or_else(error)
    }

    /// Binds a name in the innermost scope, which must not have it yet.
    pub(super) fn bind(&mut self, name: &Syntax, binding: Binding) -> Result<()> {
        let identifier = self.name_in(name)?;
        if let Some((depth, earlier)) = self.environment.local(identifier, self.viewpoint.depth)
            && *depth == self.viewpoint.depth
        {
            let message = format!("`{}` is bound twice here", self.environment.name(identifier));
            let error = Diagnostic::error(message, name.span).with_note("rename one of them");
            return Err(match earlier {
                Binding::Variable(variable) => error.with_label(self.variables[*variable].span, "first here"),
                _ => error,
            });
        }
        self.environment.bind(identifier, self.viewpoint.depth, binding);
        Ok(())
    }

    pub(super) fn bind_variable(&mut self, name: &Syntax) -> Result<Variable> {
        let variable = self.declare(self.name_in(name)?, name.span, Scope::Local);
        self.bind(name, Binding::Variable(variable))?;
        Ok(variable)
    }

    pub(super) fn bind_variables(&mut self, names: &[Syntax]) -> Result<Vec<Variable>> {
        names.iter().map(|name| self.bind_variable(name)).collect()
    }

    pub(super) fn declare(&mut self, identifier: Identifier, span: Span, scope: Scope) -> Variable {
        let name = self.environment.name(identifier).clone();
        let origin = match span.file {
            File::User(_) => Origin::User,
            File::Library(_) => Origin::Library,
        };
        self.variables.declare(Declaration { name, span, origin, scope, assigned: false })
    }

    /// A new global of the user's.
    pub(super) fn declare_global(&mut self, identifier: Identifier, span: Span) -> Variable {
        let variable = self.declare(identifier, span, Scope::Global);
        self.facts.globals.push(variable);
        variable
    }
}
