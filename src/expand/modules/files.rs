//! The files that a program names.

use std::io::{self, ErrorKind};
use std::iter::successors;
use std::path::{Path, PathBuf};

use super::import::LibraryName;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::Module;
use crate::expand::expression::Use;
use crate::expand::scan::{Item, Scan};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::{BuiltIn, KnownName};
use crate::read::{Case, Shape, check_language, header, read_each};
use crate::source::{File, Span};

const EXTENSIONS: [&str; 4] = ["sld", "sls", "scm", "ss"];

/// How many files may each lead to the next.
const DEEPEST: usize = 200;

impl Expander<'_> {
    /// Beside the file that names it, then beside the main file, then on the library paths.
    fn folders(&self, span: Span) -> Vec<PathBuf> {
        let own = self.sources.path(span.file).parent().filter(|_| span.is_reportable()).map(PathBuf::from);
        let mut folders = Vec::from_iter(own.into_iter().chain([self.modules.folder.clone()]));
        folders.dedup();
        [&folders[..], &self.modules.library_paths].concat()
    }

    /// The first of these files that is there, with its contents.
    fn find(&mut self, names: &[PathBuf], span: Span) -> Result<Option<(PathBuf, Vec<u8>)>> {
        for path in self.folders(span).iter().flat_map(|folder| names.iter().map(|name| folder.join(name))) {
            match self.loader.load(&path) {
                Ok(bytes) => return Ok(Some((path, bytes))),
                Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {}
                Err(error) => return Err(unreadable(&path, &error, span)),
            }
        }
        Ok(None)
    }

    /// The main file may well be named as a library that it imports, and is never that library.
    pub(super) fn find_library(&mut self, name: &LibraryName) -> Result<Option<(PathBuf, Vec<u8>)>> {
        let names =
            EXTENSIONS.map(|extension| PathBuf::from(format!("{}.{extension}", name.parts.join("/"))));
        Ok(self.find(&names, name.span)?.filter(|found| self.sources.paths().next() != Some(&found.0)))
    }

    pub(super) fn no_such_library(&self, name: &LibraryName) -> Diagnostic {
        if ["srfi", "rnrs", "ice-9", "chicken", "gauche"].contains(&&*name.parts[0]) {
            return unsupported_module(&name.text, name.span);
        }
        let error = Diagnostic::error(format!("cannot find the library `{}`", name.text), name.span);
        let standard = BuiltIn::all().filter(|module| module.family() != "srfi").map(BuiltIn::spelling);
        let standard = standard.map(|known| (strsim::osa_distance(&known, &name.text), known));
        match standard.min() {
            Some((..=2, near)) => error.with_note(format!("did you mean `{near}`?")),
            _ => error.with_note(format!(
                "put it in {}.sld beside the program, or in a folder given with -I",
                name.parts.join("/")
            )),
        }
    }

    /// The file that a string names.
    pub(super) fn named_file(&mut self, form: &Use, name: &Syntax) -> Result<(PathBuf, Vec<u8>)> {
        let Some(Shape::String(text)) = name.shape() else {
            return Err(form.expected("a file's name, as a string", name));
        };
        self.find(&[text.into()], name.span)?.ok_or_else(|| {
            Diagnostic::error(format!("cannot find the file `{text}`"), name.span)
                .with_note("it is looked for beside this file, and in the folders given with -I")
        })
    }

    pub(super) fn included(&mut self, form: &Use, case: Case) -> Result<Vec<Syntax>> {
        let mut forms = Vec::new();
        for name in &form.operands {
            let (path, bytes) = self.named_file(form, name)?;
            forms.extend(self.read_file(path, &bytes, case, name.span)?);
        }
        Ok(forms)
    }

    /// The forms of the file of a `(load "file")` that comes before any other expression of its own
    /// file. To take them in now lets the rest of the program use their macros and definitions.
    pub(in crate::expand) fn loaded(&mut self, form: &Syntax, scan: &Scan) -> Result<Option<Vec<Syntax>>> {
        let is_candidate =
            !self.is_interactive && self.viewpoint == Module::PROGRAM.top() && self.here().printer.is_none();
        let is_expression =
            |item: &Item| matches!(item, Item::Expression(other) if other.form.span.file == form.span.file);
        if is_candidate
            && let Some([head, name]) = form.items().as_deref()
            && let Some(Shape::String(text)) = name.shape()
            && let Some(need) = self.binding(head).and_then(|binding| binding.need())
            && self.library_need(KnownName::Load) == Some(need)
            && !scan.items.iter().rev().any(is_expression)
            && let Some((path, bytes)) = self.find(&[text.into()], name.span)?
        {
            self.facts.has_loaded = true;
            return self.read_file(path, &bytes, Case::Kept, name.span).map(Some);
        }
        Ok(None)
    }

    /// The forms of a file that is named at `span`.
    pub(super) fn read_file(
        &mut self,
        path: PathBuf,
        bytes: &[u8],
        case: Case,
        span: Span,
    ) -> Result<Vec<Syntax>> {
        let file = self.add_file(path, bytes, span)?;
        Ok(self.read_source(file, case)?.1)
    }

    pub(super) fn add_file(&mut self, path: PathBuf, bytes: &[u8], span: Span) -> Result<File> {
        let ancestors = successors(Some(span.file), |file| self.modules.parents.get(file).copied());
        if ancestors.enumerate().any(|(depth, file)| depth == DEEPEST || self.sources.path(file) == path) {
            self.budget.cancel();
            return Err(Diagnostic::error(
                "this file leads back to itself, directly or through others",
                span,
            )
            .with_note("move what they share into a file of its own"));
        }
        let file = self.sources.add(path, bytes)?;
        self.modules.parents.insert(file, span.file);
        Ok(file)
    }

    /// The language of a file and its forms, whether it has a `#lang` or is one `(module name language form …)`.
    pub(in crate::expand) fn read_source(
        &mut self,
        file: File,
        case: Case,
    ) -> Result<(Option<String>, Vec<Syntax>)> {
        let (text, mut forms) = (self.sources.text(file), Vec::new());
        let header = header(text, file)?;
        read_each(text, file, header.end, case, &mut |datum| {
            forms.push(Syntax::new(datum, self.environment))
        })?;
        self.budget.allow(Span::new(file, 0, text.len()));
        if let (None, [only]) = (header.language, &forms[..])
            && let Some((keyword, operands)) = self.headed(only)
            && let ("module", [_, language, forms @ ..]) = (&*keyword, &operands[..])
        {
            let name = self.excerpt(language);
            return check_language(&name, language.span).map(|()| (Some(name), forms.to_vec()));
        }
        Ok((header.language.map(str::to_owned), forms))
    }
}

pub fn unsupported_module(name: &str, span: Span) -> Diagnostic {
    Diagnostic::error(format!("the module `{name}` is unsupported"), span)
        .with_note("`unshift names` lists the modules that there are")
}

fn unreadable(path: &Path, error: &io::Error, span: Span) -> Diagnostic {
    Diagnostic::error(format!("cannot read {}: {error}", path.display()), span)
}
