//! `define-library`, R6RS's `library`, and `cond-expand`.

use std::mem;
use std::path::PathBuf;
use std::rc::Rc;

use unshift_runtime::primitives::FEATURES;

use super::import::LibraryName;
use super::{Interface, Names};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Meaning, Visibility};
use crate::expand::expression::Use;
use crate::expand::keyword::{DerivedForm, Keyword, ModuleForm};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::read::Case;
use crate::source::Span;

const DEFINE_LIBRARY: Keyword = Keyword::Module(ModuleForm::DefineLibrary);

#[derive(Default)]
struct Declarations {
    exports: Vec<Syntax>,
    body: Vec<Syntax>,
}

impl Expander<'_> {
    pub(super) fn defined_library(&self, name: &str, span: Span) -> Result<Option<Interface>> {
        match self.modules.defined.get(name) {
            Some(None) => {
                Err(Diagnostic::error(format!("`{name}` imports itself, directly or through others"), span)
                    .with_note("move what they share into a library of its own"))
            }
            interface => Ok(interface.cloned().flatten()),
        }
    }

    /// Runs `expand` at a new top level, and keeps the names that it gives as the library `name`.
    pub(super) fn new_library(
        &mut self,
        name: &str,
        expand: impl FnOnce(&mut Self) -> Result<Names>,
    ) -> Result<Rc<Names>> {
        self.modules.defined.insert(name.to_owned(), None);
        self.modules.recent.push(name.to_owned());
        let module = self.environment.add_module(Visibility::Default);
        let outer = (mem::take(&mut self.modules.provided), mem::take(&mut self.modules.submodules));
        let names = deeper(|| self.within(module, expand)).map(Rc::new);
        (self.modules.provided, self.modules.submodules) = outer;
        self.modules
            .defined
            .insert(name.to_owned(), Some(Interface::Only(names.clone().unwrap_or_default())));
        names
    }

    pub(super) fn define_library(&mut self, form: &Use) -> Result<Rc<Names>> {
        let [name, declarations @ ..] = &form.operands[..] else { return Err(form.malformed()) };
        let name = self.library_name_in(form, name)?;
        self.new_library(&name.text, |this| {
            let mut found = Declarations::default();
            // R6RS has two declarations, and then the body.
            let count = if form.keyword == DEFINE_LIBRARY { usize::MAX } else { 2 };
            let (declarations, body) = declarations.split_at(count.min(declarations.len()));
            this.declarations(form, declarations, &mut found)?;
            found.body.extend_from_slice(body);
            this.top_level(found.body);
            let mut names = Names::new();
            for export in &found.exports {
                match this.headed(export) {
                    Some((head, pair))
                        if &*head == "rename" && pair.len() == 2 && pair[0].pair().is_none() =>
                    {
                        this.export(&pair[0], &pair[1], &mut names)?
                    }
                    Some((head, pairs)) if &*head == "rename" => {
                        for (inner, outer) in form.bindings(&Syntax::list(pairs, export.span))? {
                            this.export(&inner, &outer, &mut names)?;
                        }
                    }
                    _ => this.export(export, export, &mut names)?,
                }
            }
            Ok(names)
        })
    }

    pub(super) fn export(&mut self, inner: &Syntax, outer: &Syntax, names: &mut Names) -> Result<()> {
        match self.resolve(self.name_in(inner)?) {
            Ok(binding) => {
                let name = self.symbol_in(outer)?;
                self.modules.export_places.insert(name, outer.span);
                names.push((name, Meaning::Imported(binding)))
            }
            Err(_) if self.unbound.definitions_were_lost => {}
            Err(_) => {
                return Err(Diagnostic::error(
                    format!("`{}` is exported, but is not defined", self.excerpt(inner)),
                    inner.span,
                )
                .with_note("define it in this library, or import it"));
            }
        }
        Ok(())
    }

    fn declarations(
        &mut self,
        library: &Use,
        declarations: &[Syntax],
        found: &mut Declarations,
    ) -> Result<()> {
        for declaration in declarations {
            self.measure(declaration)?;
            let (head, operands) = self.headed(declaration).unwrap_or_else(|| ("".into(), Vec::new()));
            let form = Use {
                keyword: Keyword::named(&head).unwrap_or(DEFINE_LIBRARY),
                operands,
                span: declaration.span,
            };
            match &*head {
                "export" => found.exports.extend(form.operands),
                "import" => form.operands.iter().try_for_each(|set| self.import(&form, set))?,
                "begin" => found.body.extend(form.operands),
                "include" => found.body.extend(self.included(&form, Case::Kept)?),
                "include-ci" => found.body.extend(self.included(&form, Case::Folded)?),
                "include-library-declarations" | "cond-expand" => {
                    let more = if &*head == "cond-expand" {
                        self.chosen(&form)?
                    } else {
                        self.included(&form, Case::Kept)?
                    };
                    deeper(|| self.declarations(library, &more, found))?;
                }
                _ => {
                    return Err(library
                        .expected("`export`, `import`, `begin`, `include` or `cond-expand`", declaration));
                }
            }
        }
        Ok(())
    }

    pub(super) fn load_library(
        &mut self,
        name: &LibraryName,
        path: PathBuf,
        bytes: &[u8],
    ) -> Result<Interface> {
        let shown = path.display().to_string();
        let forms = self.read_file(path, bytes, Case::Kept, name.span)?;
        if forms.first().and_then(|form| self.headed(form)).is_some_and(|form| &*form.0 == "define-module") {
            return self.new_library(&name.text, |this| this.guile_exports(forms)).map(Interface::Only);
        }
        for form in forms {
            if let Some(keyword @ Keyword::Module(ModuleForm::DefineLibrary | ModuleForm::Library)) =
                self.headed(&form).and_then(|form| Keyword::named(&form.0))
            {
                self.define_library(&Use::new(keyword, &form)?)?;
            }
        }
        self.defined_library(&name.text, name.span)?.ok_or_else(|| {
            Diagnostic::error(format!("{shown} does not define the library `{}`", name.text), name.span)
                .with_note(format!("it should hold (define-library {} ...)", name.text))
        })
    }

    /// The forms that an `include`, an `include-ci` or a `cond-expand` stands for.
    pub(in crate::expand) fn spliced(&mut self, kind: DerivedForm, form: &Use) -> Result<Vec<Syntax>> {
        match kind {
            DerivedForm::Include => self.included(form, Case::Kept),
            DerivedForm::IncludeCi => self.included(form, Case::Folded),
            _ => self.chosen(form),
        }
    }

    fn chosen(&mut self, form: &Use) -> Result<Vec<Syntax>> {
        for clause in &form.operands {
            let items = clause.items();
            let Some([requirement, forms @ ..]) = items.as_deref() else {
                return Err(form.expected("a clause", clause));
            };
            self.measure(requirement)?;
            if self.is_met(form, requirement)? {
                return Ok(forms.to_vec());
            }
        }
        Ok(Vec::new())
    }

    fn is_met(&mut self, form: &Use, requirement: &Syntax) -> Result<bool> {
        if let Some(feature) = self.spelling(requirement) {
            return Ok(&*feature == "else" || FEATURES.contains(&&*feature));
        }
        let (head, operands) = self.headed(requirement).unwrap_or_else(|| ("".into(), Vec::new()));
        let mut each = || {
            deeper(|| {
                operands.iter().map(|operand| self.is_met(form, operand)).collect::<Result<Vec<bool>>>()
            })
        };
        match (&*head, &operands[..]) {
            ("and", _) => Ok(!each()?.contains(&false)),
            ("or", _) => Ok(each()?.contains(&true)),
            ("not", [_]) => Ok(each()? == [false]),
            ("library", [name]) => self.has_library(&self.library_name_in(form, name)?),
            _ => Err(form.expected("a feature, or `and`, `or`, `not` or `library`", requirement)),
        }
    }
}
