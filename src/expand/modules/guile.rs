//! The modules of Guile and of Gauche.

use std::rc::Rc;

use super::import::Filter;
use super::{Interface, Names};
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Meaning, Module, System, Visibility};
use crate::expand::expression::Use;
use crate::expand::library::Namespace;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;

impl Expander<'_> {
    /// `name`, or Guile's `(name #:select (name …) #:prefix prefix)`.
    pub(super) fn use_module(&mut self, form: &Use, module: &Syntax) -> Result<()> {
        self.adopt(System::Guile);
        let items = module.items().filter(|items| items.first().is_some_and(|name| name.pair().is_some()));
        let items = items.unwrap_or_else(|| vec![module.clone()]);
        self.use_with(form, &items[0], &items[1..])
    }

    /// Gauche's `(use name :only (name …))`, and the `(use name …)` of older CHICKENs.
    pub(super) fn use_modules(&mut self, form: &Use) -> Result<()> {
        form.operands.iter().try_for_each(|operand| self.measure(operand))?;
        if form.operands.iter().any(|name| self.spelling(name).is_some_and(|name| name.contains('.'))) {
            self.adopt(System::Gauche);
        }
        match &form.operands[..] {
            [name, options @ ..] if options.first().is_some_and(|first| self.option_in(first).is_some()) => {
                self.use_with(form, name, options)
            }
            names => names.iter().try_for_each(|name| self.use_with(form, name, &[])),
        }
    }

    /// `select`, for `#:select` or `:select`.
    fn option_in(&self, option: &Syntax) -> Option<String> {
        self.excerpt(option).trim_start_matches('#').strip_prefix(':').map(str::to_owned)
    }

    fn use_with(&mut self, form: &Use, name: &Syntax, options: &[Syntax]) -> Result<()> {
        // The system's own names stay in sight beside the standard libraries.
        self.here().visibility = Visibility::Everything;
        let mut interface = self.foreign_module(form, name)?;
        for option in options.chunks(2) {
            let (filter, operands) = match (self.option_in(&option[0]).as_deref(), &option[1..]) {
                (Some("select" | "only"), [names]) => {
                    let undotted = |name: Syntax| match name.pair().filter(|_| !name.is_list()) {
                        Some(pair) => Syntax::list([pair.head.clone(), pair.tail.clone()], name.span),
                        None => name,
                    };
                    (Filter::Only, names.split().0.into_iter().map(undotted).collect())
                }
                (Some("hide" | "except"), [names]) => (Filter::Except, names.split().0),
                (Some("rename"), [pairs]) => (Filter::Rename, pairs.split().0),
                (Some("prefix"), prefix) => (Filter::Prefix, prefix.to_vec()),
                (Some("renamer"), [renamer])
                    if let Some((maker, prefix)) = self.headed(renamer)
                        && let ("symbol-prefix-proc", [prefix]) = (&*maker, &prefix[..])
                        && let Some((_, prefix)) = self.headed(prefix) =>
                {
                    (Filter::Prefix, prefix)
                }
                _ => return Err(form.expected("#:select, #:hide or #:prefix", &option[0])),
            };
            interface = self.filtered(form, interface, filter, &operands)?;
        }
        self.take_in(interface, name.span)
    }

    /// The options of `(define-module (name …) option …)`, which heads a file.
    pub(super) fn guile_module(&mut self, form: &Use, options: &[Syntax]) -> Result<()> {
        self.adopt(System::Guile);
        let mut options = options.iter();
        while let Some(option) = options.next() {
            let mut operand = || options.next().ok_or_else(|| form.expected("an operand after this", option));
            match self.option_in(option).as_deref() {
                Some("use-module") => operand()
                    .and_then(|module| self.measure(module).and_then(|()| self.use_module(form, module)))?,
                Some("autoload") => {
                    operand().and_then(|module| self.use_module(form, module)).and(operand().map(drop))?
                }
                Some("export" | "export-syntax" | "replace" | "re-export" | "re-export-and-replace") => {
                    self.modules.provided.extend(operand()?.split().0)
                }
                Some("declarative?" | "version" | "duplicates") => _ = operand()?,
                Some("pure" | "no-backtrace") => {}
                _ => {
                    return Err(Diagnostic::error(
                        format!("the option `{}` is unsupported", self.excerpt(option)),
                        option.span,
                    ));
                }
            }
        }
        Ok(())
    }

    /// Expands a module. It gives what it exports, and whatever else it defines that hides no built-in name.
    pub(super) fn guile_exports(&mut self, forms: Vec<Syntax>) -> Result<Names> {
        self.top_level(forms);
        let (exported, mut names) = (self.provided()?, self.own_names());
        if !exported.is_empty() {
            names.retain(|name| !self.library.has(Namespace::Shared, self.environment.name(name.0)));
            names.retain(|name| exported.iter().all(|export| export.0 != name.0));
        }
        Ok([names, exported].concat())
    }

    /// `(define-module name form …)`. Its exports may be defined later, so it gives all that it has.
    pub(super) fn gauche_module(&mut self, form: &Use, name: &Syntax, forms: &[Syntax]) -> Result<()> {
        self.adopt(System::Gauche);
        let is_export =
            |form: &Syntax| self.headed(form).is_some_and(|form| matches!(&*form.0, "export" | "export-all"));
        let forms = forms.iter().filter(|form| !is_export(form)).cloned().collect();
        let expand = |this: &mut Self| {
            this.adopt(System::Gauche);
            this.top_level(forms);
            let imported =
                this.here().meanings.clone().into_iter().filter(|name| !matches!(name.1, Meaning::Own(_)));
            Ok(imported.chain(this.own_names()).collect())
        };
        self.new_library(&self.library_name_in(form, name)?.text, expand).map(drop)
    }

    /// What follows sees that module's names.
    pub(super) fn select_module(&mut self, form: &Use, name: &Syntax) -> Result<()> {
        let interface = if self.excerpt(name) == "user" {
            Interface::Only(Rc::default())
        } else {
            self.foreign_module(form, name)?
        };
        self.take_in(interface, name.span)
    }

    /// Gauche ends a script with a call of its `main`, and so does Guile if the script says so.
    pub(in crate::expand) fn call_of_main(&mut self) -> Option<Syntax> {
        let is_script = (self.system() == System::Gauche || self.modules.calls_main)
            && self.viewpoint.module == Module::PROGRAM
            && !self.is_interactive;
        let main = is_script.then(|| self.environment.symbol("main"))?;
        let Ok(Binding::Variable(variable)) = self.resolve(main) else { return None };
        let span = self.variables[variable].span;
        Some(Syntax::list([main.at(span), self.library_form(KnownName::CommandLine, [], span)], span))
    }
}
