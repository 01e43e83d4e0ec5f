//! `import`, and what it brings into a top level.

use std::rc::Rc;

use super::built_in::racket_module;
use super::{Interface, Names};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Meaning, Module, Visibility};
use crate::expand::expression::Use;
use crate::expand::keyword::{Keyword, ModuleForm};
use crate::expand::library::Namespace;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::BuiltIn;
use crate::read::Shape;
use crate::source::Span;

/// A change to the names of an import set.
#[derive(Clone, Copy)]
pub enum Filter {
    Only,
    Except,
    Prefix,
    Rename,
}

/// A library's name, as it is written and as a path.
pub struct LibraryName {
    pub text: String,
    pub parts: Vec<String>,
    pub span: Span,
}

impl Expander<'_> {
    pub(super) fn import(&mut self, form: &Use, set: &Syntax) -> Result<()> {
        let interface = self.import_set(form, set)?;
        self.take_in(interface, set.span)
    }

    /// A library's name wins over the same name of `library/`, and a definition wins over both.
    pub(super) fn take_in(&mut self, interface: Interface, span: Span) -> Result<()> {
        let top_level = self.environment.top_level_mut(self.viewpoint.module);
        if let Interface::Everything(_) = interface {
            top_level.visibility = Visibility::Everything;
        }
        let (Interface::Everything(names) | Interface::Only(names)) = interface;
        for (name, meaning) in names.iter() {
            match (top_level.meanings.get(name), meaning) {
                (Some(Meaning::Imported(earlier)), Meaning::Imported(binding))
                    if earlier != binding && !self.is_interactive =>
                {
                    let message = format!(
                        "`{}` is imported twice, with different meanings",
                        self.environment.name(*name)
                    );
                    return Err(Diagnostic::error(message, span)
                        .with_note("leave one out with `except`, or `rename` it"));
                }
                (Some(Meaning::Own(_) | Meaning::Imported(_)), _) if !self.is_interactive => {}
                _ => _ = top_level.meanings.insert(*name, meaning.clone()),
            }
        }
        Ok(())
    }

    fn import_set(&mut self, form: &Use, set: &Syntax) -> Result<Interface> {
        let (head, operands) = self.headed(set).unwrap_or_else(|| ("".into(), Vec::new()));
        let (filter, inner, operands) = match (&*head, &operands[..]) {
            ("only", [inner, names @ ..]) if inner.pair().is_some() => (Filter::Only, inner, names),
            ("except", [inner, names @ ..]) if inner.pair().is_some() => (Filter::Except, inner, names),
            ("prefix", [inner, prefix @ ..]) if inner.pair().is_some() => (Filter::Prefix, inner, prefix),
            ("rename", [inner, pairs @ ..]) if inner.pair().is_some() => (Filter::Rename, inner, pairs),
            ("for" | "library", [inner, ..]) if inner.pair().is_some() => {
                return deeper(|| self.import_set(form, inner));
            }
            _ => {
                let name = self.library_name_in(form, set)?;
                return self.library_interface(&name);
            }
        };
        let interface = deeper(|| self.import_set(form, inner))?;
        self.filtered(form, interface, filter, operands)
    }

    pub(super) fn filtered(
        &mut self,
        form: &Use,
        interface: Interface,
        filter: Filter,
        operands: &[Syntax],
    ) -> Result<Interface> {
        let is_open = matches!(interface, Interface::Everything(_));
        let mut names = self.listed(interface);
        self.budget.spend(names.len(), form.span)?;
        if let Filter::Prefix = filter {
            let [prefix] = operands else { return Err(form.malformed()) };
            let prefix = self.environment.name(self.name_in(prefix)?).clone();
            for (name, _) in &mut names {
                *name = self.environment.symbol(&format!("{prefix}{}", self.environment.name(*name)));
            }
            return Ok(Interface::Only(Rc::new(names)));
        }
        let (mut chosen, mut mentioned) = (Names::new(), Vec::new());
        for operand in operands {
            let (old, new) = match (operand.items().as_deref(), filter) {
                (Some([old, new]), Filter::Rename | Filter::Only) => {
                    (self.symbol_in(old)?, self.symbol_in(new)?)
                }
                (_, Filter::Rename) => return Err(form.expected("an old name and a new one", operand)),
                _ => (self.symbol_in(operand)?, self.symbol_in(operand)?),
            };
            let shared = is_open && self.library.has(Namespace::Shared, &self.environment.name(old).clone());
            let shared = shared.then_some((old, Meaning::Library(Namespace::Shared, old)));
            let Some((_, meaning)) = names.iter().find(|name| name.0 == old).or(shared.as_ref()) else {
                let message =
                    format!("`{}` is not among the names that this imports", self.environment.name(old));
                return Err(Diagnostic::error(message, operand.span));
            };
            chosen.push((new, meaning.clone()));
            mentioned.push(old);
        }
        names.retain(|name| !mentioned.contains(&name.0));
        Ok(Interface::Only(Rc::new(match filter {
            Filter::Only => chosen,
            Filter::Rename => [names, chosen].concat(),
            _ => names,
        })))
    }

    pub(super) fn listed(&mut self, interface: Interface) -> Names {
        match interface {
            Interface::Everything(own) if own.is_empty() => {
                self.as_in_library(Namespace::Borrowing, Namespace::Borrowing.names())
            }
            Interface::Only(names) | Interface::Everything(names) => Rc::unwrap_or_clone(names),
        }
    }

    pub(super) fn library_name_in(&self, form: &Use, name: &Syntax) -> Result<LibraryName> {
        let part = |part: &Syntax| match part.shape() {
            Some(Shape::Number(number)) => {
                number.to_i64().filter(|number| *number >= 0).map(|number| number.to_string())
            }
            _ => self.spelling(part).map(|part| part.to_string()),
        };
        // CHICKEN leaves out the parentheses of a name with one part.
        let mut items = name.items().unwrap_or_else(|| vec![name.clone()]);
        // R6RS may end it with a version.
        items.pop_if(|last| last.is_list());
        let parts: Option<Vec<String>> = items.iter().map(part).collect();
        let parts =
            parts.filter(|parts| !parts.is_empty()).ok_or_else(|| form.expected("a library's name", name))?;
        Ok(LibraryName { text: format!("({})", parts.join(" ")), parts, span: name.span })
    }

    pub(super) fn library_interface(&mut self, name: &LibraryName) -> Result<Interface> {
        if let Some(interface) = self.defined_library(&name.text, name.span)? {
            return Ok(interface);
        }
        let built_in = BuiltIn::named(&name.parts).or_else(|| racket_module(&name.parts));
        // The user's own implementation of a SRFI wins over ours.
        let file =
            if name.parts[0] == "scheme" && built_in.is_some() { None } else { self.find_library(name)? };
        if let Some((path, bytes)) = file {
            return self.load_library(name, path, &bytes);
        }
        let interface = self.built_in(built_in.ok_or_else(|| self.no_such_library(name))?);
        if name.parts[0] == "scheme" {
            self.narrow();
        }
        Ok(interface)
    }

    pub(super) fn has_library(&mut self, name: &LibraryName) -> Result<bool> {
        Ok(self.modules.defined.contains_key(&name.text)
            || BuiltIn::named(&name.parts).is_some()
            || self.find_library(name)?.is_some())
    }

    /// A file that imports a standard library sees only what it imports, and can import more.
    fn narrow(&mut self) {
        let module = self.viewpoint.module;
        if self.environment.top_level(module).visibility != Visibility::Default
            || (self.is_interactive && module == Module::PROGRAM)
        {
            return;
        }
        let names = self.as_in_library(Namespace::Shared, ["import", "define-library"]);
        let top_level = self.environment.top_level_mut(module);
        top_level.visibility = Visibility::Imports;
        names.into_iter().for_each(|(name, meaning)| _ = top_level.meanings.entry(name).or_insert(meaning));
    }

    /// The top level for an environment of `library/syntax/eval.scm`.
    pub(in crate::expand) fn module_with(&mut self, environment: &Syntax) -> Result<Module> {
        let key = self.datum(environment).to_string();
        if let Some(&module) = self.modules.environments.get(&key) {
            return Ok(module);
        }
        let module = self.environment.add_module(Visibility::Imports);
        let items = environment.split().0;
        let is_numbered = matches!(items.first().and_then(Syntax::shape), Some(Shape::Number(_)));
        self.within(module, |this| {
            this.here().is_immutable = !is_numbered;
            items[usize::from(is_numbered)..].iter().try_for_each(|set| {
                if let Some(Shape::String(language)) = set.shape() {
                    this.here().visibility = Visibility::Default;
                    this.speak(Some(language));
                    return Ok(());
                }
                let keyword = Keyword::Module(ModuleForm::Import);
                this.import(&Use { keyword, operands: Vec::new(), span: set.span }, set)
            })
        })?;
        self.modules.environments.insert(key, module);
        Ok(module)
    }
}
