//! Names that nothing binds. Each becomes a global, since `load` or the REPL may yet define it.

use super::environment::{Binding, Meaning, Module};
use super::resolve::Free;
use super::syntax::Syntax;
use super::{Expander, MOST_ERRORS, Result, library};
use crate::core::{At, Expression};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::variable::{Name, Scope, Variable};

/// Forms of other Schemes, each with what to use instead. A name that ends in `…` stands for all that
/// begin so.
const UNSUPPORTED: &[(&str, &str)] = &[
    (
        "syntax-case syntax quasisyntax unsyntax with-syntax syntax-parse define-syntax-parser define-simple-macro \
         define-syntax-parse-rule define-macro defmacro er-macro-transformer ir-macro-transformer \
         sc-macro-transformer rsc-macro-transformer identifier-syntax make-rename-transformer begin-for-syntax \
         define-for-syntax define-syntaxes syntax-id-rules define-syntax-parameter syntax-parameterize \
         define-match-expander",
        "macros are written with `syntax-rules`",
    ),
    (
        "class class* new send send* interface mixin define-class define-method define-generic define-generics",
        "there is no object system: use `define-record-type` or `struct`",
    ),
    (
        "select-module library unit define-signature define-unit compound-unit invoke-unit",
        "libraries are written with `define-library`",
    ),
    (
        "define/contract define-struct/contract contract with-contract : define: define-type ann",
        "there are no contracts or types",
    ),
    (
        "with-continuation-mark continuation-mark-set->list continuation-mark-set-first \
         call-with-continuation-barrier with-continuation-barrier",
        "there are no continuation marks or barriers: `parameterize` follows continuations",
    ),
    (
        "thread future place call-with-new-thread make-thread make-channel make-semaphore sync sleep",
        "there are no threads",
    ),
    (
        "regexp pregexp regexp-… make-regexp string-match rxmatch",
        "there are no regular expressions: use `string-contains`, `string-split` or `string-index`",
    ),
    ("dict-… dict? in-dict", "use a hash table, or a list of pairs"),
    (
        "procedure-arity procedure-arity-includes? object-name keyword-apply make-keyword-procedure",
        "a procedure can only be called, with its keywords as ordinary arguments",
    ),
    (
        "let-keywords let-keywords* let-optional let-optionals* shared define-structure define-enumeration \
         define-datatype eval-when for/… for*/… match-… match*/… match/… define/… delay/… splicing-…",
        "write it with simpler forms",
    ),
];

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
    /// A form that may have been a definition was refused, so a missing name says nothing new.
    pub definitions_were_lost: bool,
}

impl Unbound {
    pub fn take_errors(&mut self) -> Vec<Diagnostic> {
        let errors = std::mem::take(&mut self.errors);
        if self.definitions_were_lost { Vec::new() } else { errors }
    }
}

impl Expander<'_> {
    pub(super) fn unbound(&mut self, free: Free, span: Span) -> Result<Variable> {
        if free.module == Module::LIBRARY {
            return Err(self.unbound_error(&free, span));
        }
        let variable = if self.free_names == FreeNames::Variables {
            let variable = self.declare(free.symbol, span, Scope::Local);
            self.variables.set_free(variable);
            variable
        } else {
            if self.unbound.errors.len() < MOST_ERRORS {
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
        self.check_supported(free, operator.span)?;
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

    fn is_like_syntax(&mut self, free: &Free) -> bool {
        let name = self.environment.name(free.symbol).clone();
        let near = self.nearest(&name, free.module).map_or(name, Name::from);
        [free.symbol, self.environment.symbol(&near)].into_iter().any(|symbol| {
            matches!(self.resolve_in_library(symbol), Some(Binding::Keyword(_) | Binding::Macro(_)))
        })
    }

    /// Refuses a form that begins with this name, if it is one of another Scheme.
    pub(super) fn check_supported(&mut self, free: &Free, span: Span) -> Result<()> {
        let name = self.environment.name(free.symbol);
        let is_named =
            |known: &str| known.strip_suffix('…').map_or(known == &**name, |start| name.starts_with(start));
        let Some((_, instead)) = UNSUPPORTED.iter().find(|row| row.0.split(' ').any(is_named)) else {
            return Ok(());
        };
        let mut error = Diagnostic::error(format!("`{name}` is unsupported"), span).with_note(*instead);
        let near = self
            .nearest(name, free.module)
            .filter(|near| name.len() > 5 && strsim::osa_distance(name, near) == 1);
        error.notes.extend(near.map(|near| format!("or did you mean `{near}`?")));
        self.unbound.definitions_were_lost = true;
        Err(error)
    }

    fn unbound_error(&mut self, free: &Free, span: Span) -> Diagnostic {
        let name = self.environment.name(free.symbol).clone();
        let error = Diagnostic::error(format!("unbound name `{name}`"), span);
        let is_public = library::is_public(&name) && self.resolve_in_library(free.symbol).is_some();
        if let Some(library) = self.standard_library_with(&name).or(is_public.then_some("(unshift)")) {
            return error.with_note(match &library[1..library.len() - 1] {
                parts if self.modules.is_racket => format!("add (require {})", parts.replace(' ', "/")),
                _ => format!("add (import {library})"),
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
    fn nearest(&self, name: &str, module: Module) -> Option<&str> {
        let top_level = self.environment.top_level(module);
        let own =
            self.environment.bound().iter().chain(top_level.meanings.keys()).chain(top_level.upcoming.keys());
        let own = own.map(|&identifier| (false, &**self.environment.name(identifier)));
        let library = self.library.names().filter(|name| library::is_public(name)).map(|name| (true, name));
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
