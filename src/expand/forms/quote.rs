//! Syntax as data: `quote`, `quasiquote`, and the excerpts that messages show.

use std::mem;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use unshift_runtime::lexer::EXTENSIONS;
use unshift_runtime::primitives::Primitive;

use crate::core::{At, Constant, Expression};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::Binding;
use crate::expand::keyword::{Auxiliary, ExpressionForm, Keyword};
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::{Datum, Shape};
use crate::source::Span;
use crate::variable::Name;

/// About how many bytes of a form a message shows.
const EXCERPT: usize = 80;

/// The level of a template in which no comma counts.
const QUOTED: usize = usize::MAX / 2;

/// What an item of a quasiquoted list comes to.
enum Piece<'a> {
    Constant(&'a Syntax),
    Computed(Expression),
    Spliced(Expression),
}

impl Expander<'_> {
    pub(in crate::expand) fn quoted(&mut self, syntax: &Syntax, span: Span) -> Result<Expression> {
        if let Some(object) = self.given.object(syntax) {
            return Ok(At(span).constant(Rc::new(Datum { shape: Shape::Object(object), span }).into()));
        }
        self.measure(syntax)?;
        let datum =
            if let Node::Literal(datum) = &syntax.node { datum.clone() } else { Rc::new(self.datum(syntax)) };
        if has_extension(&datum)
            && let Some(code) = self.template(syntax, QUOTED)?
        {
            return Ok(code);
        }
        check_labels(&datum, &mut FxHashSet::default())?;
        Ok(At(span).constant(datum.into()))
    }

    pub(in crate::expand) fn datum(&self, syntax: &Syntax) -> Datum {
        let data =
            |items: Vec<Syntax>| deeper(|| items.iter().map(|item| self.datum(item)).collect::<Vec<_>>());
        let shape = match &syntax.node {
            Node::Identifier(identifier) => Shape::Symbol(self.environment.name(*identifier).clone()),
            Node::Literal(datum) => datum.shape.clone(),
            Node::Vector(items) => Shape::Vector(data(items.split().0).into()),
            Node::Null | Node::Pair(_) => match syntax.split() {
                (items, tail) if tail.is_null() => Shape::List(data(items).into()),
                (items, tail) => Shape::dotted(data(items), deeper(|| self.datum(tail))),
            },
        };
        Datum { shape, span: syntax.span }
    }

    pub(in crate::expand) fn quasiquote(&mut self, template: &Syntax, span: Span) -> Result<Expression> {
        self.measure(template)?;
        self.template(template, 0)?.map_or_else(|| self.quoted(template, span), Ok)
    }

    /// The code that builds a template, unless it is a constant. `level` counts the inner quasiquotes.
    fn template(&mut self, template: &Syntax, level: usize) -> Result<Option<Expression>> {
        if let Some((prefix, operand)) = self.extension(template) {
            return self.extended_literal(&prefix, operand, level).map(Some);
        }
        match (&template.node, self.abbreviation(template)) {
            (_, Some((Keyword::Auxiliary(Auxiliary::Unquote), operand))) if level == 0 => {
                Ok(Some(self.expression(operand)))
            }
            (_, Some((Keyword::Auxiliary(_), _))) if level == 0 => {
                Err(Diagnostic::error("`,@` is out of place", template.span)
                    .with_note("it stands for items of a list or a vector"))
            }
            (_, Some((Keyword::Auxiliary(_), _))) => self.list_template(template, level - 1),
            (_, Some(_)) => self.list_template(template, level + 1),
            (Node::Pair(_), None) => self.list_template(template, level),
            (Node::Vector(items), None) => {
                let list = self.list_template(items, level)?;
                Ok(list.map(|list| At(template.span).primitive(Primitive::ListToVector, [list])))
            }
            _ => Ok(None),
        }
    }

    fn list_template(&mut self, list: &Syntax, level: usize) -> Result<Option<Expression>> {
        let (mut pieces, mut rest) = (Vec::with_capacity(list.length()), list);
        while let Some(pair) = rest.pair().filter(|_| {
            pieces.is_empty() || self.abbreviation(rest).is_none() && self.extension(rest).is_none()
        }) {
            pieces.push(match self.abbreviation(&pair.head) {
                Some((Keyword::Auxiliary(Auxiliary::UnquoteSplicing), operand)) if level == 0 => {
                    Piece::Spliced(self.expression(operand))
                }
                _ => deeper(|| self.template(&pair.head, level))?
                    .map_or(Piece::Constant(&pair.head), Piece::Computed),
            });
            rest = &pair.tail;
        }
        let tail = deeper(|| self.template(rest, level))?;
        if tail.is_none() && pieces.iter().all(|piece| matches!(piece, Piece::Constant(_))) {
            return Ok(None);
        }
        let at = At(list.span);
        let tail = if tail.is_some() || rest.is_null() { tail } else { Some(self.quoted(rest, rest.span)?) };
        // The lists to append, and the items that follow them.
        let (mut lists, mut items) = (Vec::new(), Vec::new());
        for piece in pieces {
            match piece {
                Piece::Constant(item) => items.push(self.quoted(item, item.span)?),
                Piece::Computed(item) => items.push(item),
                Piece::Spliced(list) => {
                    lists.extend(
                        (!items.is_empty()).then(|| at.primitive(Primitive::List, mem::take(&mut items))),
                    );
                    lists.push(list);
                }
            }
        }
        lists.extend(match tail {
            Some(tail) => {
                Some(items.into_iter().rfold(tail, |tail, item| at.primitive(Primitive::Cons, [item, tail])))
            }
            None => (!items.is_empty()).then(|| at.primitive(Primitive::List, items)),
        });
        Ok(if lists.len() == 1 { lists.pop() } else { Some(at.primitive(Primitive::Append, lists)) })
    }

    /// The prefix and the operand of a literal such as `#hash(…)` or `#rx"…"`.
    pub(super) fn extension<'s>(&self, form: &'s Syntax) -> Option<(Name, &'s Syntax)> {
        let pair = form.pair().filter(|_| form.length() == 2 && form.is_list())?;
        let prefix = self.environment.name(pair.head.identifier()?);
        EXTENSIONS.contains(&&**prefix).then_some((prefix.clone(), &pair.tail.pair()?.head))
    }

    /// A table is made when the literal is reached, and any other literal then stops the program.
    fn extended_literal(&mut self, prefix: &str, operand: &Syntax, level: usize) -> Result<Expression> {
        let (at, text) = (At(operand.span), |text: String| {
            Rc::new(Datum { shape: Shape::String(text), span: operand.span })
        });
        if !prefix.starts_with("#hash") {
            let stop = self.library_name(KnownName::UnsupportedLiteral, at.0);
            return Ok(at.call(
                self.expression(&stop),
                [at.constant(text(format!("{prefix}{}", self.excerpt(operand))).into())],
            ));
        }
        let entries =
            deeper(|| self.template(operand, level))?.map_or_else(|| self.quoted(operand, at.0), Ok)?;
        let make = self.library_name(KnownName::HashLiteral, at.0);
        Ok(at.call(self.expression(&make), [at.constant(Constant::Symbol(prefix[1..].into())), entries]))
    }

    /// The keyword and the operand of `` `x ``, `,x` or `,@x`.
    fn abbreviation<'s>(&mut self, form: &'s Syntax) -> Option<(Keyword, &'s Syntax)> {
        let pair = form.pair().filter(|_| form.length() == 2 && form.is_list())?;
        let quasiquote = Keyword::Expression(ExpressionForm::Quasiquote);
        let word = [Auxiliary::Unquote, Auxiliary::UnquoteSplicing]
            .into_iter()
            .find(|&word| self.is_word(&pair.head, word));
        let keyword = match word {
            Some(word) => Keyword::Auxiliary(word),
            None => (self.binding(&pair.head)? == Binding::Keyword(quasiquote)).then_some(quasiquote)?,
        };
        Some((keyword, &pair.tail.pair()?.head))
    }

    /// The start of a form, as text.
    pub(in crate::expand) fn excerpt(&self, syntax: &Syntax) -> String {
        let mut text = String::new();
        self.write_excerpt(syntax, &mut text);
        if text.len() > EXCERPT {
            text.truncate(text.floor_char_boundary(EXCERPT));
            text.push('…');
        }
        text
    }

    fn write_excerpt(&self, syntax: &Syntax, text: &mut String) {
        match &syntax.node {
            _ if text.len() > EXCERPT => {}
            _ if let Some(keyword) = syntax.option() => text.push_str(keyword),
            Node::Vector(items) => {
                text.push('#');
                self.write_excerpt(items, text);
            }
            Node::Pair(_) => {
                let (mut rest, mut before) = (syntax, '(');
                while let Some(pair) = rest.pair().filter(|_| text.len() <= EXCERPT) {
                    text.push(mem::replace(&mut before, ' '));
                    self.write_excerpt(&pair.head, text);
                    rest = &pair.tail;
                }
                if !rest.is_null() {
                    text.push_str(" . ");
                    self.write_excerpt(rest, text);
                }
                text.push(')');
            }
            _ => text.push_str(&self.datum(syntax).to_string()),
        }
    }
}

fn has_extension(datum: &Datum) -> bool {
    match &datum.shape {
        Shape::Symbol(name) => name.starts_with('#') && EXTENSIONS.contains(&&**name),
        Shape::List(items) | Shape::Vector(items) | Shape::Dotted(items, _) => {
            deeper(|| items.iter().any(has_extension))
        }
        _ => false,
    }
}

/// Each `#0#` must follow its `#0=`, in the same constant.
fn check_labels(datum: &Datum, labels: &mut FxHashSet<u32>) -> Result<()> {
    let mut each = |items: &[Datum]| deeper(|| items.iter().try_for_each(|item| check_labels(item, labels)));
    match &datum.shape {
        Shape::List(items) | Shape::Vector(items) => each(items),
        Shape::Dotted(items, tail) => each(items).and_then(|()| each(std::slice::from_ref(tail))),
        Shape::Labelled(label, inner) => {
            if !matches!(inner.shape, Shape::Reference(_) | Shape::Labelled(..)) {
                labels.insert(*label);
            }
            deeper(|| check_labels(inner, labels)).map(|()| _ = labels.insert(*label))
        }
        Shape::Reference(label) if !labels.contains(label) => {
            Err(Diagnostic::error(format!("`#{label}#` refers to no datum"), datum.span)
                .with_note(format!("label one with `#{label}=`, earlier in the same quoted datum")))
        }
        _ => Ok(()),
    }
}
