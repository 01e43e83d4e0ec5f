//! Programs of many parts: R7RS libraries, included files, and the module forms of other Schemes.

mod built_in;
mod define;
mod exports;
mod files;
mod foreign;
mod import;

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::environment::{Identifier, Meaning, Module};
use super::expression::Use;
use super::keyword::ModuleForm;
use super::scan::Scan;
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::source::File;
use crate::variable::Name;

/// What a library gives, each with its name.
type Names = Vec<(Identifier, Meaning)>;

#[derive(Clone)]
enum Interface {
    /// Every public name of `library/`, and these over them.
    Everything(Rc<Names>),
    Only(Rc<Names>),
}

#[derive(Default)]
pub struct Modules {
    /// The main file's.
    folder: PathBuf,
    library_paths: Vec<PathBuf>,
    /// The user's libraries by name, and required files by path. One is `None` while it is expanded.
    defined: FxHashMap<String, Option<Interface>>,
    /// Those that the present expansion has added.
    recent: Vec<String>,
    /// The file that led to each other file.
    parents: FxHashMap<File, File>,
    /// The top level of `eval` for each list of import sets.
    environments: FxHashMap<String, Module>,
    /// What the libraries in the main file export.
    exported: Names,
    /// The operands of each `provide` in the module in hand.
    provided: Vec<Syntax>,
    /// The forms of each of Racket's `module`s.
    submodules: FxHashMap<Name, Vec<Syntax>>,
    pub is_racket: bool,
    is_gauche: bool,
    pub has_wright_patterns: bool,
    pub prints_values: bool,
}

impl Modules {
    pub fn new(library_paths: Vec<PathBuf>) -> Modules {
        Modules { library_paths, ..Modules::default() }
    }

    /// Starts on a main file, which may have a `#lang`.
    pub fn begin(&mut self, path: &Path, language: Option<&str>) {
        self.folder = path.parent().map(PathBuf::from).unwrap_or_default();
        self.is_racket = language.is_some_and(|language| !matches!(language, "r5rs" | "r7rs" | "sicp"));
        self.prints_values = language.is_some_and(|language| language != "racket/load");
    }

    /// The libraries of a refused expansion never run, so they are forgotten.
    pub fn finish(&mut self, is_accepted: bool) {
        for name in self.recent.drain(..).filter(|_| !is_accepted) {
            self.defined.remove(&name);
        }
    }
}

impl Expander<'_> {
    pub(super) fn module_form(&mut self, kind: ModuleForm, form: &Use, scan: &mut Scan) -> Result<()> {
        let mut each = |take: fn(&mut Self, &Use, &Syntax) -> Result<()>| {
            form.operands
                .iter()
                .try_for_each(|operand| self.measure(operand).and_then(|()| take(self, form, operand)))
        };
        match (kind, &form.operands[..]) {
            (ModuleForm::Import, _) => each(Self::import),
            (ModuleForm::Require, _) => each(Self::require),
            (ModuleForm::UseModules | ModuleForm::Use, _) => each(Self::use_module),
            (ModuleForm::DefineLibrary, _) => {
                let names = self.define_library(form)?;
                self.modules.exported.extend(names.iter().cloned());
                Ok(())
            }
            (ModuleForm::Provide, names) => {
                self.modules.provided.extend_from_slice(names);
                Ok(())
            }
            // Racket runs `main` after the main file, and any other submodule only if it is required.
            (ModuleForm::Submodule, [name, forms @ ..])
            | (ModuleForm::NamedModule, [name, _, forms @ ..]) => {
                let name = self.environment.name(self.name_in(name)?).clone();
                if &*name == "main" && self.viewpoint.module == Module::PROGRAM {
                    scan.last.extend_from_slice(forms);
                } else {
                    self.modules.submodules.insert(name, forms.to_vec());
                }
                Ok(())
            }
            (ModuleForm::DefineModule, [_, options @ ..]) => {
                let mut used = options.windows(2).filter(|pair| pair[0].option() == Some("#:use-module"));
                used.try_for_each(|pair| self.use_module(form, &pair[1]))
            }
            _ => Err(form.malformed()),
        }
    }

    /// The spelling of a list's first item, and its other items.
    fn headed(&self, form: &Syntax) -> Option<(Name, Vec<Syntax>)> {
        let pair = form.pair()?;
        Some((self.spelling(&pair.head)?, pair.tail.items()?))
    }

    /// The symbol that is spelled as this name.
    fn symbol_in(&mut self, name: &Syntax) -> Result<Identifier> {
        let spelling = self.environment.name(self.name_in(name)?).clone();
        Ok(self.environment.symbol(&spelling))
    }
}
