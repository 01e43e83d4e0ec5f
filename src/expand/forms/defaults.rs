//! Optional and keyword parameters, as the macros of `library/syntax/parameters.scm`.
//!
//! Racket writes `(a [b 1] #:c [c 2])`. Guile writes `(a #:optional (b 1) #:key (c 2) #:rest r)`, and
//! Gauche leaves out the `#`. A default sees just the parameters before it.

use rustc_hash::FxHashSet;

use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, System};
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
    OtherKeywords,
    Rest,
}

/// Where a parameter's value comes from.
enum Argument {
    Required,
    Optional(Syntax),
    /// With its default, unless it is required.
    Keyword(Syntax, Option<Syntax>),
    Rest,
}

#[derive(Default)]
struct Parameters {
    each: Vec<(Syntax, Argument)>,
    /// They are Guile's, whose rest parameter gets the keywords too.
    has_keyword_section: bool,
    /// Any number of further arguments is allowed.
    is_open: bool,
}

impl Expander<'_> {
    fn section(&self, marker: &Syntax) -> Option<Section> {
        let word = marker.identifier().map(|word| &**self.environment.name(word));
        match word.or_else(|| marker.option()?.strip_prefix('#'))? {
            _ if self.system() == System::Racket => None,
            ":optional" => Some(Section::Optional),
            ":key" if word.is_none() => Some(Section::Keywords),
            ":allow-other-keys" if word.is_none() => Some(Section::OtherKeywords),
            ":rest" => Some(Section::Rest),
            _ => None,
        }
    }

    fn parameters(&self, form: &Use, items: &[Syntax], rest: &Syntax) -> Result<Parameters> {
        let (mut found, mut section, mut has_optional) = (Parameters::default(), Section::Required, false);
        let mut items = items.iter();
        while let Some(item) = items.next() {
            if let Some(next) = self.section(item) {
                section = next;
                found.has_keyword_section |= next == Section::Keywords;
                found.is_open |= matches!(next, Section::OtherKeywords | Section::Rest);
                continue;
            }
            let (name, default) =
                parameter(form, if item.option().is_some() { items.next().unwrap_or(item) } else { item })?;
            let or_false =
                default.clone().unwrap_or_else(|| Syntax::literal(Shape::Boolean(false), form.span));
            let argument = match (section, default) {
                (_, default) if item.option().is_some() => Argument::Keyword(item.clone(), default),
                (Section::Required, None) if !has_optional => Argument::Required,
                (Section::Required, Some(_)) | (Section::Optional, _) => Argument::Optional(or_false),
                (Section::Keywords, _) => {
                    let keyword = Shape::Symbol(format!("#:{}", self.excerpt(&name)).into());
                    Argument::Keyword(Syntax::literal(keyword, form.span), Some(or_false))
                }
                (Section::Rest, None)
                    if rest.is_null() && !matches!(found.each.last(), Some((_, Argument::Rest))) =>
                {
                    Argument::Rest
                }
                _ => {
                    return Err(
                        form.expected("the required parameters first, and one rest parameter last", item)
                    );
                }
            };
            has_optional |= matches!(argument, Argument::Optional(_));
            found.each.push((name, argument));
        }
        found.is_open |= !rest.is_null();
        found.each.extend((!rest.is_null()).then(|| (rest.clone(), Argument::Rest)));
        let mut seen = FxHashSet::default();
        match found.each.iter().find(|(name, _)| !seen.insert(name.identifier())) {
            Some((name, _)) => {
                Err(Diagnostic::error(format!("`{}` is bound twice here", self.excerpt(name)), name.span)
                    .with_note("rename one of them"))
            }
            None => Ok(found),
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
        let Parameters { each, has_keyword_section, is_open } = self.parameters(form, &items, rest)?;
        let [who, more, named] = [name, "more", "named"].map(|name| self.temporary(name, span));
        let (mut required, mut keywords, mut bindings, mut optionals) =
            (Vec::new(), Vec::new(), Vec::new(), 0);
        for (name, argument) in each {
            let mut bind = |this: &mut Self, name: &Syntax, how: &str, operands: &[Syntax]| {
                let operands = [&[this.temporary(how, span), more.clone(), named.clone()], operands].concat();
                bindings.push(Syntax::list(
                    [name.clone(), this.library_form(KnownName::Argument, operands, span)],
                    span,
                ));
            };
            match argument {
                Argument::Required if keywords.is_empty() => required.push(name),
                Argument::Required => {
                    required.push(self.temporary("given", span));
                    bind(self, &name, "required", &required[required.len() - 1..]);
                }
                Argument::Optional(default) => {
                    optionals += 1;
                    bind(self, &name, "optional", &[default]);
                    bind(self, &more, "later", &[]);
                }
                Argument::Keyword(keyword, default) => {
                    keywords.push(keyword.clone());
                    bind(self, &name, "keyword", &Vec::from_iter([keyword].into_iter().chain(default)));
                }
                Argument::Rest => {
                    bind(self, &name, if has_keyword_section { "remaining" } else { "positional" }, &[])
                }
            }
        }
        let most = if is_open {
            Syntax::literal(Shape::Boolean(false), span)
        } else {
            Syntax::integer(optionals, span)
        };
        let [required, keywords, bindings] =
            [required, keywords, bindings].map(|items| Syntax::list(items, span));
        let operands = [&[who, keywords, required, most, more, named, bindings], body].concat();
        Ok(Some(self.library_form(KnownName::LambdaWithKeywords, operands, span)))
    }

    /// In Racket a keyword in a call is never data, so a procedure of the library has to know it.
    pub(super) fn check_options(&mut self, operator: &Syntax, operands: &[Syntax]) -> Result<()> {
        if self.system() != System::Racket || operands.iter().all(|operand| operand.option().is_none()) {
            return Ok(());
        }
        let definition = match self.binding(operator) {
            Some(Binding::Primitive(_)) => "",
            Some(Binding::Variable(variable)) if self.library.owns(variable) => {
                let span = self.variables[variable].span;
                &self.sources.text(span.file)[span.start as usize..span.end as usize]
            }
            _ => return Ok(()),
        };
        if ["apply", "curry", "curryr"].contains(&&*self.excerpt(operator)) {
            return Ok(());
        }
        // A definition such as `(define ~a (%formatter …))` has its options in that macro.
        let maker = definition.split(['(', ' ']).nth(4).filter(|word| word.starts_with('%'));
        let makers = maker.into_iter().flat_map(crate::library::definitions_of);
        let texts: Vec<_> = makers
            .map(|it| &self.sources.text(it.span.file)[it.span.start as usize..it.span.end as usize])
            .chain([definition])
            .collect();
        let is_known = |option: &str| {
            texts
                .iter()
                .any(|text| text.split_whitespace().any(|word| word.trim_matches(['(', ')', '\'']) == option))
        };
        match operands.iter().find(|operand| operand.option().is_some_and(|option| !is_known(option))) {
            Some(option) => {
                let message = format!(
                    "the option `{}` of `{}` is unsupported",
                    self.excerpt(option),
                    self.excerpt(operator)
                );
                Err(Diagnostic::error(message, option.span).with_note("to pass a keyword as data, quote it"))
            }
            None => Ok(()),
        }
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
