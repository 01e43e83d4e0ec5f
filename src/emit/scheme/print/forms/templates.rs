//! The calls of `list`, `cons` and `append` that a quasiquote came to, as that quasiquote again.

use super::{Writer, free_call};
use crate::core::Constant;
use crate::deep::{Child, deeper};
use crate::emit::scheme::print::data;
use crate::emit::scheme::print::sexp::{Sexp, Style};
use crate::emit::scheme::tree::{Expression, Kind};
use crate::read::{Datum, Shape};
use crate::source::Span;

/// An item of a template.
enum Piece<'e> {
    Written(Sexp),
    /// `,` or `,@`, and its operand.
    Hole(&'static str, &'e Expression),
    List(Child<Vec<Piece<'e>>>),
}

impl Writer<'_> {
    pub(super) fn quasiquote(&mut self, span: Span, call: &Expression) -> Option<Sexp> {
        if !(self.wording.has_templates && self.wording.follows(span, "`") && builds_list(call)) {
            return None;
        }
        let template = self.list_piece(call);
        // With no hole it would be a constant, and not a new list.
        has_hole(&template).then(|| Sexp::Prefixed("`".into(), self.piece(template).into()))
    }

    /// Whether a call builds a part of the template around it, and is not the operand of a hole.
    fn is_inner_list(&self, expression: &Expression) -> bool {
        let is_operand = |span| self.wording.follows(span, ",") || self.wording.follows(span, ",@");
        builds_list(expression) && expression.span().is_some_and(|span| !is_operand(span))
    }

    fn list_piece<'e>(&self, mut call: &'e Expression) -> Piece<'e> {
        let mut pieces = Vec::new();
        while let Some((name, operands)) = free_call(call) {
            let Some((rest, first)) = operands.split_last().filter(|_| name != "list") else {
                pieces.extend(operands.iter().map(|item| self.item(item)));
                break;
            };
            for part in first {
                match free_call(part) {
                    _ if name == "cons" => pieces.push(self.item(part)),
                    Some(("list", items)) if self.is_inner_list(part) => {
                        pieces.extend(items.iter().map(|item| self.item(item)))
                    }
                    _ => pieces.push(Piece::Hole(",@", part)),
                }
            }
            if !self.is_inner_list(rest) {
                match (name, self.item(rest)) {
                    ("append", Piece::Hole(..)) => pieces.push(Piece::Hole(",@", rest)),
                    (_, tail) => pieces.extend([Piece::Written(Sexp::Dot), tail]),
                }
                break;
            }
            call = rest;
        }
        Piece::List(pieces.into())
    }

    fn item<'e>(&self, item: &'e Expression) -> Piece<'e> {
        match item.kind() {
            Kind::Constant(Constant::Unspecified | Constant::Undefined) => Piece::Hole(",", item),
            Kind::Constant(Constant::Symbol(name)) if is_quotation_word(name) => Piece::Hole(",", item),
            Kind::Constant(Constant::Quoted(datum)) if has_quotation_word(datum) => Piece::Hole(",", item),
            Kind::Constant(Constant::Quoted(datum)) => Piece::Written(data::datum(datum)),
            Kind::Constant(atom) => Piece::Written(Sexp::Literal(atom.to_string())),
            _ if self.is_inner_list(item) => match deeper(|| self.list_piece(item)) {
                list if has_hole(&list) => list,
                _ => Piece::Hole(",", item),
            },
            _ => Piece::Hole(",", item),
        }
    }

    fn piece(&mut self, piece: Piece) -> Sexp {
        match piece {
            Piece::Written(sexp) => sexp,
            Piece::Hole(prefix, operand) => Sexp::Prefixed(prefix.into(), self.expression(operand).into()),
            Piece::List(pieces) => Sexp::list(
                Style::Call,
                pieces.into_inner().into_iter().map(|piece| deeper(|| self.piece(piece))),
            ),
        }
    }
}

fn builds_list(expression: &Expression) -> bool {
    matches!(free_call(expression), Some(("list", [_, ..]) | ("cons", [_, _]) | ("append", [_, _, ..])))
}

/// An inner list is a piece only if it has a hole.
fn has_hole(piece: &Piece) -> bool {
    matches!(piece, Piece::List(pieces) if pieces.iter().any(|piece| !matches!(piece, Piece::Written(_))))
}

fn is_quotation_word(name: &str) -> bool {
    matches!(name, "quasiquote" | "unquote" | "unquote-splicing")
}

fn has_quotation_word(datum: &Datum) -> bool {
    deeper(|| match &datum.shape {
        Shape::Symbol(name) => is_quotation_word(name),
        Shape::List(items) | Shape::Vector(items) => items.iter().any(has_quotation_word),
        Shape::Dotted(items, tail) => items.iter().any(has_quotation_word) || has_quotation_word(tail),
        _ => false,
    })
}
