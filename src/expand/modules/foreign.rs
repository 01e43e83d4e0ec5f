//! Racket's `require` and `provide`, Guile's `use-modules` and Gauche's `use`. What `library/` has
//! of those systems' own modules is visible already, so to name one changes little.

use std::mem;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use super::import::Filter;
use super::{Interface, Names};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Meaning, Module, Visibility};
use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::{Case, Shape};

impl Expander<'_> {
    fn foreign_module(&mut self, form: &Use, name: &Syntax) -> Result<Interface> {
        let library = self.library_name_in(form, name)?;
        match self.built_in(&library.parts)? {
            Some(interface) => Ok(interface),
            None if self.has_library(&library)? => self.library_interface(&library),
            None => Err(Diagnostic::error(
                format!("the module `{}` is unsupported", self.excerpt(name)),
                name.span,
            )
            .with_note("control operators, lists, strings, `match` and hash tables need no module")),
        }
    }

    /// `name`, or Guile's `(name #:select (name …) #:prefix prefix)`.
    pub(super) fn use_module(&mut self, form: &Use, module: &Syntax) -> Result<()> {
        let items = module.items().filter(|items| items.first().is_some_and(|name| name.pair().is_some()));
        let items = items.unwrap_or_else(|| vec![module.clone()]);
        // Guile's own names stay in visibility beside the standard libraries.
        self.environment.top_level_mut(self.viewpoint.module).visibility = Visibility::Everything;
        self.modules.is_gauche |= self.spelling(module).is_some_and(|name| name.contains('.'));
        let mut interface = self.foreign_module(form, &items[0])?;
        for option in items[1..].chunks(2) {
            interface = match (option[0].option(), &option[1..]) {
                (Some("#:select"), [names]) => {
                    let pair = |name: Syntax| match name.pair() {
                        Some(pair) => Syntax::list([pair.head.clone(), pair.tail.clone()], name.span),
                        None => name,
                    };
                    self.filtered(
                        form,
                        interface,
                        Filter::Only,
                        &Vec::from_iter(names.split().0.into_iter().map(pair)),
                    )?
                }
                (Some("#:prefix"), prefix) => self.filtered(form, interface, Filter::Prefix, prefix)?,
                _ => return Err(form.expected("#:select or #:prefix", &option[0])),
            };
        }
        self.take_in(interface, module.span)
    }

    /// Gauche ends a script with a call of its `main`.
    pub(in crate::expand) fn call_of_main(&mut self) -> Option<Syntax> {
        let is_script =
            self.modules.is_gauche && self.viewpoint.module == Module::PROGRAM && !self.is_interactive;
        let main = is_script.then(|| self.environment.symbol("main"))?;
        let Ok(Binding::Variable(variable)) = self.resolve(main) else { return None };
        let span = self.variables[variable].span;
        Some(Syntax::list([main.at(span), self.library_form(KnownName::CommandLine, [], span)], span))
    }

    pub(super) fn require(&mut self, form: &Use, module: &Syntax) -> Result<()> {
        let interface = self.required(form, module)?;
        self.take_in(interface, module.span)
    }

    fn required(&mut self, form: &Use, module: &Syntax) -> Result<Interface> {
        let (head, operands) = self.headed(module).unwrap_or_else(|| ("".into(), Vec::new()));
        let (filter, inner, operands) = match (&*head, &operands[..]) {
            ("only-in", [inner, names @ ..]) => (Filter::Only, inner, names),
            ("except-in", [inner, names @ ..]) => (Filter::Except, inner, names),
            ("rename-in", [inner, pairs @ ..]) => (Filter::Rename, inner, pairs),
            ("prefix-in", [prefix, inner]) => (Filter::Prefix, inner, std::slice::from_ref(prefix)),
            ("for-syntax", _) => return Ok(Interface::Only(Rc::default())),
            ("quote", [name])
                if let Some(forms) =
                    self.spelling(name).and_then(|name| self.modules.submodules.get(&name)) =>
            {
                let (forms, key) = (forms.clone(), format!("'{}", self.excerpt(name)));
                return self
                    .defined_library(&key, name.span)?
                    .map_or_else(|| self.racket_module(&key, forms), Ok);
            }
            ("file", [name]) => return self.required_file(form, name),
            _ if matches!(module.shape(), Some(Shape::String(_))) => return self.required_file(form, module),
            _ if module.identifier().is_some() => return self.foreign_module(form, module),
            _ => {
                return Err(Diagnostic::error(
                    format!("to require `{}` is unsupported", self.excerpt(module)),
                    module.span,
                ));
            }
        };
        let interface = deeper(|| self.required(form, inner))?;
        self.filtered(form, interface, filter, operands)
    }

    fn required_file(&mut self, form: &Use, name: &Syntax) -> Result<Interface> {
        let (path, bytes) = self.named_file(form, name)?;
        let key = without_detours(&path).display().to_string();
        if let Some(interface) = self.defined_library(&key, name.span)? {
            return Ok(interface);
        }
        let forms = self.read_file(path, &bytes, Case::Kept, name.span)?;
        self.racket_module(&key, forms)
    }

    fn racket_module(&mut self, key: &str, forms: Vec<Syntax>) -> Result<Interface> {
        let outer = mem::take(&mut self.modules.provided);
        let names = self.new_library(key, |this| {
            this.import_racket()?;
            this.top_level(forms);
            this.provided()
        });
        self.modules.provided = outer;
        Ok(Interface::Only(names?))
    }

    /// What the `provide`s of the module in hand give.
    pub(super) fn provided(&mut self) -> Result<Names> {
        let mut names = Names::new();
        for item in mem::take(&mut self.modules.provided) {
            let (head, operands) = self.headed(&item).unwrap_or_else(|| ("".into(), Vec::new()));
            match (&*head, &operands[..]) {
                ("", _) => self.export(&item, &item, &mut names)?,
                ("all-defined-out", []) => names.extend(self.own_names()),
                ("struct-out", [name]) => {
                    let (record, spelling) = (self.record_named(name)?, self.excerpt(name));
                    let mut family = vec![format!("{spelling}?"), format!("make-{spelling}")];
                    family.extend(record.fields.iter().flat_map(|field| {
                        [format!("{spelling}-{field}"), format!("set-{spelling}-{field}!")]
                    }));
                    family.push(spelling);
                    let own = self.own_names();
                    names.extend(own.into_iter().filter(|name| {
                        family.iter().any(|known| **known == **self.environment.name(name.0))
                    }));
                }
                ("rename-out", _)
                    if let Some(pairs) = operands
                        .iter()
                        .map(|pair| pair.items().filter(|pair| pair.len() == 2))
                        .collect::<Option<Vec<_>>>() =>
                {
                    pairs.iter().try_for_each(|pair| self.export(&pair[0], &pair[1], &mut names))?;
                }
                _ => {
                    return Err(Diagnostic::error(
                        format!("to provide `{}` is unsupported", self.excerpt(&item)),
                        item.span,
                    )
                    .with_note("provide names, or use `all-defined-out`, `struct-out` or `rename-out`"));
                }
            }
        }
        Ok(names)
    }

    /// What the module in hand defines, but for the names that macros made up.
    pub(super) fn own_names(&self) -> Names {
        let meanings = self.environment.top_level(self.viewpoint.module).meanings.iter();
        let own = meanings.filter_map(|(&name, meaning)| match meaning {
            Meaning::Own(binding) if self.environment.origin(name).is_none() => {
                Some((name, Meaning::Imported(binding.clone())))
            }
            _ => None,
        });
        own.collect()
    }
}

/// The path with no `.`, and no folder that is entered only to be left.
fn without_detours(path: &Path) -> PathBuf {
    let mut direct = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if direct.file_name().is_some() => _ = direct.pop(),
            _ => direct.push(component),
        }
    }
    direct
}
