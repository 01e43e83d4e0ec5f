//! The two forms by which a macro of the library can ask what the program's text has in it.

use rustc_hash::FxHashSet;

use crate::expand::environment::{Binding, Module, System};
use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::read::Shape;
use crate::source::File;

/// The words of the files that have been read.
#[derive(Default)]
pub struct Words {
    files: usize,
    words: FxHashSet<String>,
}

impl Expander<'_> {
    /// Whether a file that has been read has one of these words, be it in a comment or a string.
    pub fn mentions_any<'n>(&mut self, names: impl IntoIterator<Item = &'n str>) -> bool {
        let Words { files, words } = &mut self.modules.words;
        for file in std::mem::replace(files, self.sources.paths().count())..*files {
            let is_gap = |next: char| next.is_whitespace() || "()[]{}'`,@|\";".contains(next);
            for word in self.sources.text(File::User(file as u32)).split(is_gap) {
                if !words.contains(word) {
                    words.insert(word.to_owned());
                }
            }
        }
        names.into_iter().any(|name| words.contains(name))
    }

    /// `(%if-mentioned (name …) general simple)` is `simple` only if the program surely uses no such name.
    pub(in crate::expand) fn if_mentioned(&mut self, form: &Use) -> Result<Syntax> {
        let [names, general, simple] = &form.operands[..] else { return Err(form.malformed()) };
        let names: Vec<_> = names.split().0.iter().filter_map(|name| self.spelling(name)).collect();
        let has_more_code = self.is_interactive
            || self.viewpoint.module != Module::PROGRAM
            || self.sources.paths().nth(1).is_some()
            || self.mentions_any([
                "include",
                "include-ci",
                "load",
                "eval",
                "primitive-eval",
                "define-library",
                "library",
            ]);
        Ok(if has_more_code || self.mentions_any(names.iter().map(|name| &**name)) {
            general
        } else {
            simple
        }
        .clone())
    }

    /// `(%with-uses (name …) macro form …)` is `(macro (use …) form …)`, so that the macro can bind names
    /// for the forms, as Guile's `while` does. Each use is the identifier that the forms have, or `#f`.
    pub(in crate::expand) fn with_uses(&mut self, form: &Use) -> Result<Syntax> {
        let [names, then, forms @ ..] = &form.operands[..] else { return Err(form.malformed()) };
        forms.iter().try_for_each(|form| self.measure(form))?;
        let none = Syntax::literal(Shape::Boolean(false), form.span);
        let uses: Vec<_> =
            names.split().0.iter().map(|name| self.use_of(name, forms).unwrap_or(none.clone())).collect();
        Ok(Syntax::list([&[then.clone(), Syntax::list(uses, form.span)], forms].concat(), form.span))
    }

    /// Outside Guile, a name keeps any meaning that the program has given it, and `(break stop? list)` its own.
    fn use_of(&mut self, name: &Syntax, forms: &[Syntax]) -> Option<Syntax> {
        let (name, mut pending) = (self.spelling(name), forms.to_vec());
        while let Some(form) = pending.pop() {
            let items = form.split().0;
            if let Some(found) = items.iter().find(|item| self.spelling(item) == name) {
                let is_free = match self.binding(found) {
                    Some(Binding::Variable(variable)) => self.library.owns(variable) && items.len() != 3,
                    binding => binding.is_none(),
                };
                return (is_free || self.system() == System::Guile).then(|| found.clone());
            }
            pending.extend(items);
        }
        None
    }
}
