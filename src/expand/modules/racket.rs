//! Racket's `require`, `provide` and submodules.

use std::mem;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use super::built_in::racket_module;
use super::files::unsupported_module;
use super::import::Filter;
use super::{Interface, Names};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Meaning, Module};
use crate::expand::expression::Use;
use crate::expand::keyword::{Keyword, ModuleForm};
use crate::expand::scan::Scan;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::BuiltIn;
use crate::read::{Case, Shape, check_language};

impl Expander<'_> {
    pub(super) fn foreign_module(&mut self, form: &Use, name: &Syntax) -> Result<Interface> {
        let library = self.library_name_in(form, name)?;
        let of_racket =
            racket_module(&library.parts).filter(|_| form.keyword == Keyword::Module(ModuleForm::Require));
        match of_racket.or_else(|| BuiltIn::named(&library.parts)) {
            Some(module) => Ok(self.built_in(module)),
            None if self.has_library(&library)? => self.library_interface(&library),
            None => Err(unsupported_module(&self.excerpt(name), name.span)),
        }
    }

    /// Racket runs `main` after the main file, and any other submodule only if it is required.
    pub(super) fn submodule(
        &mut self,
        name: &Syntax,
        language: Option<&Syntax>,
        forms: &[Syntax],
        scan: &mut Scan,
    ) -> Result<()> {
        let name = self.environment.name(self.name_in(name)?).clone();
        if &*name == "main" && self.viewpoint.module == Module::PROGRAM {
            scan.last.extend_from_slice(forms);
            self.modules.main_places.extend(forms.iter().map(|form| form.span));
        } else {
            self.modules.submodules.insert(name, (language.cloned(), forms.to_vec()));
        }
        Ok(())
    }

    fn required_submodule(&mut self, name: &Syntax) -> Result<Interface> {
        let Some((language, forms)) =
            self.spelling(name).and_then(|name| self.modules.submodules.get(&name)).cloned()
        else {
            return Err(Diagnostic::error(
                format!("there is no submodule `{}` before this", self.excerpt(name)),
                name.span,
            ));
        };
        let Some(language) = language.filter(|language| language.identifier().is_some()) else {
            return Err(Diagnostic::error(
                "to require a submodule that has no language is unsupported",
                name.span,
            ));
        };
        let (key, spelling) = (
            format!("'{} of {}", self.excerpt(name), self.sources.name(language.span.file)),
            self.excerpt(&language),
        );
        check_language(&spelling, language.span)?;
        self.defined_library(&key, name.span)?.map_or_else(|| self.racket_module(&key, &spelling, forms), Ok)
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
            ("for-syntax", modules) => {
                let companion = self.companion(self.viewpoint.module);
                for module in modules {
                    // A module that we lack matters only if a macro uses one of its names.
                    let is_ours = module.identifier().is_some();
                    let required = deeper(|| self.within(companion, |this| this.require(form, module)));
                    required.or_else(|error| if is_ours { Ok(()) } else { Err(error) })?;
                }
                return Ok(Interface::Only(Rc::default()));
            }
            ("combine-in" | "for-template", modules) => {
                let mut names = Names::new();
                for module in modules {
                    let interface = deeper(|| self.required(form, module))?;
                    names.extend(self.listed(interface));
                }
                return Ok(Interface::Only(Rc::new(names)));
            }
            ("quote", [name]) => return self.required_submodule(name),
            ("submod", [place, name]) if self.excerpt(place) == r#"".""# => {
                return self.required_submodule(name);
            }
            // The forms of `main` are at the top level of the module around it already.
            ("submod", [place]) if self.excerpt(place) == r#""..""# => {
                return Ok(Interface::Only(Rc::default()));
            }
            ("lib", [path, folders @ ..]) => {
                let text =
                    |name: &Syntax| self.excerpt(name).trim_matches('"').split('.').next().map(str::to_owned);
                let parts: Vec<_> = folders.iter().chain([path]).filter_map(text).collect();
                let known =
                    BuiltIn::named(&parts).or_else(|| BuiltIn::at(&format!("mzlib/{}", parts.join("/"))));
                return Ok(self
                    .built_in(known.ok_or_else(|| unsupported_module(&self.excerpt(module), module.span))?));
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
        let file = self.add_file(path, &bytes, name.span)?;
        let (language, forms) = self.read_source(file, Case::Kept)?;
        self.racket_module(&key, language.as_deref().unwrap_or("racket/load"), forms)
    }

    fn racket_module(&mut self, key: &str, language: &str, forms: Vec<Syntax>) -> Result<Interface> {
        let names = self.new_library(key, |this| {
            this.speak(Some(language));
            this.top_level(forms);
            this.provided()
        });
        Ok(Interface::Only(names?))
    }

    /// What the `provide`s of the module in hand give.
    pub(super) fn provided(&mut self) -> Result<Names> {
        let items = mem::take(&mut self.modules.provided);
        items.iter().try_for_each(|item| self.measure(item))?;
        self.provided_by(&items)
    }

    fn provided_by(&mut self, items: &[Syntax]) -> Result<Names> {
        let mut names = Names::new();
        for item in items {
            let (head, operands) = self.headed(item).unwrap_or_else(|| ("".into(), Vec::new()));
            match (&*head, &operands[..]) {
                ("", _) => match item.pair() {
                    // Guile's `(inner . outer)`.
                    Some(pair) => self.export(&pair.head, &pair.tail, &mut names)?,
                    None => self.export(item, item, &mut names)?,
                },
                ("for-syntax", _) => {}
                ("combine-out" | "protect-out", items) => names.extend(deeper(|| self.provided_by(items))?),
                ("except-out", [all, unwanted @ ..]) => {
                    let (all, unwanted) =
                        deeper(|| (self.provided_by(std::slice::from_ref(all)), self.provided_by(unwanted)));
                    let unwanted = unwanted?;
                    names.extend(
                        all?.into_iter().filter(|name| unwanted.iter().all(|other| other.0 != name.0)),
                    );
                }
                ("prefix-out", [prefix, inner]) => {
                    let prefix = self.environment.name(self.name_in(prefix)?).clone();
                    for (name, meaning) in deeper(|| self.provided_by(std::slice::from_ref(inner)))? {
                        names.push((
                            self.environment.symbol(&format!("{prefix}{}", self.environment.name(name))),
                            meaning,
                        ));
                    }
                }
                ("all-from-out", modules) => {
                    for module in modules {
                        let form = Use {
                            keyword: Keyword::Module(ModuleForm::Require),
                            operands: Vec::new(),
                            span: item.span,
                        };
                        let interface = self.required(&form, module)?;
                        names.extend(self.taken_from(interface));
                    }
                }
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
                        format!("to provide `{}` is unsupported", self.excerpt(item)),
                        item.span,
                    )
                    .with_note("provide names, or use `all-defined-out`, `all-from-out`, `struct-out` or `rename-out`"));
                }
            }
        }
        Ok(names)
    }

    /// What the module in hand has from this interface, under the names that it gave them.
    fn taken_from(&mut self, interface: Interface) -> Names {
        let (offered, top_level) = (self.listed(interface), self.here());
        let is_offered = |meaning: &Meaning| offered.iter().any(|name| name.1 == *meaning);
        let taken = top_level
            .meanings
            .iter()
            .filter(|name| is_offered(name.1))
            .map(|(&name, meaning)| (name, meaning.clone()));
        taken.collect()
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
