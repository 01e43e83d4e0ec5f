//! One file of equations, as it is written. Users keep such files, so the format only ever grows.
//!
//! | Statement | Means |
//! | --- | --- |
//! | `(extends name …)` | those files come first |
//! | `(sorts (sort name …) …)` | what each name ranges over, here and in what extends this; see [`Sort`] |
//! | `(covers winders levels)` | these equations run the thunks of `dynamic-wind`, or take a level as a tag |
//! | `[(name operand …)] = term`, `[name] = term` | the equation of a form of the program |
//! | `(define (name parameter …) term)`, `(define name term)` | a helper, which the output defines |
//! | `(define-inline …)` | the same, but written out wherever it is used |
//! | `override` before any of the last three | it replaces the one of that name in a file that this extends |

use std::borrow::Cow;
use std::iter::Peekable;

use super::Extras;
use crate::diagnostic::Diagnostic;
use crate::read::{self, Datum, Shape};
use crate::source::{File, Span};
use crate::variable::Name;

#[derive(Clone)]
pub struct Sheet {
    pub name: Name,
    pub text: Cow<'static, str>,
    pub extends: Vec<Word>,
    pub sorts: Vec<(Name, Sort)>,
    pub covers: Extras,
    pub entries: Vec<Entry>,
}

/// A name, and where it stands.
#[derive(Clone)]
pub struct Word {
    pub name: Name,
    pub span: Span,
}

/// An equation or a definition.
#[derive(Clone)]
pub struct Entry {
    /// A level is a part of the name, as in `reset/n 2`.
    pub word: Word,
    /// `None` where the name stands without parentheses.
    pub parameters: Option<Vec<Word>>,
    pub body: Datum,
    pub kind: EntryKind,
    pub overrides: bool,
    /// All of it but the word `override`.
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EntryKind {
    Equation,
    Helper,
    Inline,
}

/// What a name ranges over, as a paper would say before its figures. Digits after a name keep its sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// An operand that is translated, as `[E]`.
    Expression,
    /// So `(λ (c) …)` is a computation.
    Continuation,
    /// What a continuation receives, so `(λ (v) …)` is one.
    Received,
    /// What a captured continuation receives: any number of values.
    Values,
    /// A translated expression that is passed along. An equation mentions it once.
    Computation,
    /// A procedure of the program's. An equation mentions it once.
    Procedure,
}

impl Sort {
    pub const ALL: [(Sort, &str); 6] = [
        (Sort::Expression, "expression"),
        (Sort::Continuation, "continuation"),
        (Sort::Received, "received"),
        (Sort::Values, "values"),
        (Sort::Computation, "computation"),
        (Sort::Procedure, "procedure"),
    ];
}

const STATEMENTS: &str = "a file of equations has (extends family), (define (name parameter ...) term) and \
                          [(name operand ...)] = term";

impl Sheet {
    pub fn read(name: &str, text: Cow<'static, str>, file: File) -> Result<Sheet, Diagnostic> {
        let mut data = read::read_from(&text, file, 0)?.into_iter().peekable();
        let (extends, sorts, covers, entries) = Default::default();
        let mut sheet = Sheet { name: name.into(), text, extends, sorts, covers, entries };
        while let Some(first) = data.next() {
            sheet.statement(first, &mut data)?;
        }
        Ok(sheet)
    }

    /// Whether a list is written in square brackets.
    pub fn is_bracketed(&self, datum: &Datum) -> bool {
        self.text.as_bytes()[datum.span.start as usize] == b'['
    }

    fn statement(
        &mut self,
        first: Datum,
        rest: &mut Peekable<impl Iterator<Item = Datum>>,
    ) -> Result<(), Diagnostic> {
        let overrides = spelling(&first) == "override";
        let first = match overrides {
            true => rest.next().ok_or_else(|| Diagnostic::error("nothing follows `override`", first.span))?,
            false => first,
        };
        if self.is_bracketed(&first) {
            return self.equation(&first, overrides, rest);
        }
        let (keyword, operands) = match first.list() {
            Some([keyword, operands @ ..]) => (spelling(keyword), operands),
            _ => ("", &[][..]),
        };
        match (keyword, operands) {
            ("define" | "define-inline", [head, body]) => {
                let kind = if keyword == "define" { EntryKind::Helper } else { EntryKind::Inline };
                return self.add(head, body.clone(), kind, overrides, first.span);
            }
            ("define" | "define-inline", _) => {
                return Err(Diagnostic::error(format!("malformed `{keyword}`"), first.span).with_note(
                    format!("its shape is ({keyword} (name parameter ...) term), with one term"),
                ));
            }
            ("extends", [_, ..]) if !overrides => self.extends.extend(words(operands)?),
            ("sorts", _) if !overrides => operands.iter().try_for_each(|row| self.declare(row))?,
            ("covers", _) if !overrides => words(operands)?.iter().try_for_each(|word| self.cover(word))?,
            _ if rest.peek().is_some_and(|next| spelling(next) == "=") => {
                return Err(Diagnostic::error("a left-hand side stands in square brackets", first.span)
                    .with_note(format!("write [{first}]")));
            }
            _ => {
                let error = Diagnostic::error("expected an equation or a definition", first.span);
                return Err(error.with_note(STATEMENTS));
            }
        }
        Ok(())
    }

    fn equation(
        &mut self,
        left: &Datum,
        overrides: bool,
        rest: &mut Peekable<impl Iterator<Item = Datum>>,
    ) -> Result<(), Diagnostic> {
        let Some([head]) = left.list() else {
            return Err(Diagnostic::error("a left-hand side has one form in its brackets", left.span)
                .with_note("write [(name operand ...)] or [name]"));
        };
        let sign = rest
            .next_if(|sign| spelling(sign) == "=")
            .ok_or_else(|| Diagnostic::error("expected `=` after this left-hand side", left.span))?;
        let body = rest
            .next()
            .filter(|_| rest.peek().is_none_or(|next| spelling(next) != "="))
            .ok_or_else(|| Diagnostic::error("this equation has no right-hand side", sign.span))?;
        let mut span = left.span;
        span.end = body.span.end;
        self.add(head, body, EntryKind::Equation, overrides, span)
    }

    fn add(
        &mut self,
        head: &Datum,
        body: Datum,
        kind: EntryKind,
        overrides: bool,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let (word, parameters) = match head.list() {
            Some([name, level @ Datum { shape: Shape::Number(_), .. }, parameters @ ..])
                if matches!(spelling(name), "reset/n" | "shift/n") =>
            {
                (
                    Word { name: format!("{name} {level}").into(), span: name.span },
                    Some(distinct(parameters)?),
                )
            }
            Some([name, parameters @ ..]) => (word(name)?, Some(distinct(parameters)?)),
            _ => (word(head)?, None),
        };
        if let Some(earlier) = self.entries.iter().find(|entry| entry.word.name == word.name) {
            return Err(Diagnostic::error(format!("`{}` is defined twice", word.name), word.span)
                .with_label(earlier.word.span, "first here"));
        }
        self.entries.push(Entry { word, parameters, body, kind, overrides, span });
        Ok(())
    }

    fn declare(&mut self, row: &Datum) -> Result<(), Diagnostic> {
        let items = row.list().unwrap_or_default();
        let Some((sort, _)) = Sort::ALL.iter().find(|(_, name)| items.first().map(spelling) == Some(name))
        else {
            return Err(Diagnostic::error("expected (sort name ...)", row.span)
                .with_note(format!("the sorts are {}", Sort::ALL.map(|(_, name)| name).join(", "))));
        };
        self.sorts.extend(words(&items[1..])?.into_iter().map(|word| (word.name, *sort)));
        Ok(())
    }

    fn cover(&mut self, word: &Word) -> Result<(), Diagnostic> {
        match &*word.name {
            "winders" => self.covers.winders = true,
            "levels" => self.covers.levels = true,
            _ => return Err(Diagnostic::error("expected `winders` or `levels`", word.span)),
        }
        Ok(())
    }
}

impl Entry {
    pub fn parameter_names(&self) -> Vec<Name> {
        self.parameters.iter().flatten().map(|word| word.name.clone()).collect()
    }
}

/// The name of a symbol, and nothing for any other datum.
pub fn spelling(datum: &Datum) -> &str {
    datum.symbol().map_or("", |name| name)
}

pub fn word(datum: &Datum) -> Result<Word, Diagnostic> {
    match datum.symbol() {
        Some(name) if **name != *"..." => Ok(Word { name: name.clone(), span: datum.span }),
        Some(_) => Err(Diagnostic::error("an equation has a fixed number of operands", datum.span)),
        None => Err(Diagnostic::error("expected a name", datum.span)),
    }
}

fn words(data: &[Datum]) -> Result<Vec<Word>, Diagnostic> {
    data.iter().map(word).collect()
}

/// Names that are bound together.
pub fn distinct<'a>(data: impl IntoIterator<Item = &'a Datum>) -> Result<Vec<Word>, Diagnostic> {
    let mut words: Vec<Word> = Vec::new();
    for datum in data {
        let word = word(datum)?;
        if words.iter().any(|earlier| earlier.name == word.name) {
            return Err(Diagnostic::error(format!("`{}` is bound twice here", word.name), word.span));
        }
        words.push(word);
    }
    Ok(words)
}
