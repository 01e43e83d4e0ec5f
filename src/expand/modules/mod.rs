//! Programs of many parts: R7RS libraries, included files, and the module forms of other Schemes.

mod built_in;
mod define;
mod exports;
mod files;
mod guile;
mod import;
mod interface;
mod mentions;
mod racket;

use std::path::{Path, PathBuf};
use std::rc::Rc;

pub use built_in::listing;
use mentions::Words;
use rustc_hash::FxHashMap;

use super::environment::{Identifier, Meaning, Module};
use super::expression::Use;
use super::keyword::ModuleForm;
use super::scan::Scan;
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::source::{File, Span};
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
    /// The name in the main file's `define-module`; or that of its last library, and what that exports.
    named: Option<(Syntax, Option<Rc<Names>>)>,
    /// The main file has an expression outside its libraries.
    pub has_program: bool,
    /// Where each name was last exported.
    export_places: FxHashMap<Identifier, Span>,
    /// Those of the forms of the main file's submodule `main`.
    main_places: Vec<Span>,
    /// The operands of each `provide` in the module in hand.
    provided: Vec<Syntax>,
    /// The language and the forms of each of Racket's `module`s.
    submodules: FxHashMap<Name, (Option<Syntax>, Vec<Syntax>)>,
    /// The main file is a script that ends with a call of its `main`.
    calls_main: bool,
    words: Words,
}

impl Modules {
    pub fn new(library_paths: Vec<PathBuf>) -> Modules {
        Modules { library_paths, ..Modules::default() }
    }

    /// Where the main file says what it exports, unless it goes on to be a program.
    pub fn library_header(&self) -> Option<Span> {
        let header = self.named.as_ref().map(|(name, _)| name).or(self.provided.first());
        header.filter(|_| !self.has_program).map(|header| header.span)
    }

    /// Starts on a main file.
    pub fn begin(&mut self, path: &Path) {
        self.folder = path.parent().map(PathBuf::from).unwrap_or_default();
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
            (ModuleForm::UseModules, _) => each(Self::use_module),
            (ModuleForm::Use, _) => self.use_modules(form),
            (ModuleForm::DefineLibrary | ModuleForm::Library, _) => {
                let names = self.define_library(form)?;
                self.modules.exported.extend(names.iter().cloned());
                self.name_module(&form.operands[0], Some(names));
                Ok(())
            }
            (ModuleForm::Provide, names) => {
                self.modules.provided.extend_from_slice(names);
                Ok(())
            }
            (ModuleForm::Submodule, [name, forms @ ..]) => self.submodule(name, None, forms, scan),
            (ModuleForm::NamedModule, [name, language, forms @ ..]) => {
                self.submodule(name, Some(language), forms, scan)
            }
            (ModuleForm::DefineModule, [name, forms @ ..]) if name.identifier().is_some() => {
                self.gauche_module(form, name, forms)
            }
            (ModuleForm::DefineModule, [name, options @ ..]) => {
                self.name_module(name, None);
                self.guile_module(form, options)
            }
            (ModuleForm::SelectModule, [name]) => self.select_module(form, name),
            _ => Err(form.malformed()),
        }
    }

    fn name_module(&mut self, name: &Syntax, exported: Option<Rc<Names>>) {
        if self.viewpoint.module == Module::PROGRAM {
            self.modules.named = Some((name.clone(), exported));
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
