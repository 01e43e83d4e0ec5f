//! Optional and keyword parameters, as the macros of `library/syntax/parameters.scm`.
//!
//! Racket writes `(a [b 1] #:c [c 2])`. Guile writes `(a #:optional (b 1) #:key (c 2) #:rest r)`, and
//! Gauche leaves out the `#`.

use crate::expand::environment::System;
use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Required,
    Optional,
    Keywords,
    Rest,
}

impl Expander<'_> {
    fn section(&self, marker: &Syntax) -> Option<Section> {
        let word = marker.identifier().map(|word| &**self.environment.name(word));
        match word.or_else(|| marker.option()?.strip_prefix('#'))? {
            _ if self.system() == System::Racket => None,
            ":optional" => Some(Section::Optional),
            ":key" if word.is_none() => Some(Section::Keywords),
            ":rest" => Some(Section::Rest),
            _ => None,
        }
    }

    /// What a `lambda` comes to, if it has such parameters.
    pub(super) fn with_defaults(
        &mut self,
        form: &Use,
        name: &str,
        formals: &Syntax,
        body: &[Syntax],
    ) -> Result<Option<Syntax>> {
        let (span, (items, rest)) = (form.span, formals.split());
        if body.is_empty()
            || items.iter().all(|item| item.identifier().is_some() && self.section(item).is_none())
        {
            return Ok(None);
        }
        let (mut required, mut optional, mut keywords, mut rest) =
            (Vec::new(), Vec::new(), Vec::new(), rest.clone());
        let (mut section, mut items) = (Section::Required, items.iter());
        while let Some(item) = items.next() {
            if let Some(next) = self.section(item) {
                section = next;
            } else if item.option().is_some() {
                let (name, default) = parameter(form, items.next().unwrap_or(item))?;
                let default = default
                    .unwrap_or_else(|| self.library_form(KnownName::MissingKeyword, [item.clone()], span));
                keywords.push(Syntax::list([item.clone(), name, default], span));
            } else {
                let (name, default) = parameter(form, item)?;
                let or_false =
                    default.clone().unwrap_or_else(|| Syntax::literal(Shape::Boolean(false), span));
                match (section, default) {
                    (Section::Required, None) if optional.is_empty() => required.push(name),
                    (Section::Required, Some(_)) | (Section::Optional, _) => {
                        optional.push(Syntax::list([name, or_false], span))
                    }
                    (Section::Keywords, _) => {
                        let keyword = Shape::Symbol(format!("#:{}", self.excerpt(&name)).into());
                        keywords.push(Syntax::list([Syntax::literal(keyword, span), name, or_false], span));
                    }
                    (Section::Rest, None) if rest.is_null() => rest = name,
                    _ => {
                        return Err(
                            form.expected("the required parameters first, and one rest parameter last", item)
                        );
                    }
                }
            }
        }
        let [required, optional, keywords] =
            [required, optional, keywords].map(|items| Syntax::list(items, span));
        let name = self.temporary(name, span);
        Ok(Some(self.library_form(
            KnownName::LambdaWithKeywords,
            [&[name, keywords, required, optional, rest], body].concat(),
            span,
        )))
    }
}

/// A name, and its default.
fn parameter(form: &Use, item: &Syntax) -> Result<(Syntax, Option<Syntax>)> {
    match item.items().as_deref() {
        Some([name, default]) if name.identifier().is_some() => Ok((name.clone(), Some(default.clone()))),
        _ if item.identifier().is_some() => Ok((item.clone(), None)),
        _ => Err(form.expected("a parameter's name, or [name default]", item)),
    }
}
