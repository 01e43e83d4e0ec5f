//! Text to datums.

mod datum;
// LALRPOP makes it from `grammar/datum.lalrpop`, and the test in that folder keeps it current.
#[rustfmt::skip]
#[allow(clippy::all)]
mod generated_parser;
mod entry;
mod header;
mod tokens;
mod unclosed;

use lalrpop_util::ParseError;
use unshift_runtime::lexer::Token;

pub use datum::{Datum, Shape};
pub use entry::Entry;
pub use header::{check_language, header};
use tokens::Tokens;

use crate::diagnostic::Diagnostic;
use crate::source::{File, Span};

/// Whether symbols are folded to lower case from the start, as `include-ci` has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Kept,
    Folded,
}

type Take<'a> = dyn FnMut(Datum) + 'a;

/// The datums of a file's text, after its header.
pub fn read(text: &str, file: File) -> Result<Vec<Datum>, Diagnostic> {
    read_from(text, file, header(text, file)?.end)
}

/// The datums from the offset `start` on.
pub fn read_from(text: &str, file: File, start: usize) -> Result<Vec<Datum>, Diagnostic> {
    let mut data = Vec::new();
    read_each(text, file, start, Case::Kept, &mut |datum| data.push(datum)).map(|()| data)
}

/// The same, one at a time. If each is dropped before the next is read, they stay in the cache.
pub fn read_each(
    text: &str,
    file: File,
    start: usize,
    case: Case,
    take: &mut Take,
) -> Result<(), Diagnostic> {
    let tokens = Tokens::new(text, file, start, case);
    generated_parser::DataParser::new().parse(file, take, tokens).map_err(|error| match error {
        ParseError::User { error } => error,
        ParseError::UnrecognizedToken { token: (start, token, end), .. }
        | ParseError::ExtraToken { token: (start, token, end) } => {
            unexpected(&token, Span::new(file, start, end))
        }
        ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location } => {
            Diagnostic::error("expected a datum, but the file ends", Span::new(file, location, location))
        }
    })
}

fn unexpected(token: &Token, span: Span) -> Diagnostic {
    let dots = "a dot stands before the last item of a list, as in `(a b . c)`";
    match token {
        Token::Close(bracket) => {
            Diagnostic::error(format!("expected a datum before `{}`", bracket.closer()), span)
        }
        Token::Dot => Diagnostic::error("misplaced `.`", span).with_note(dots),
        _ => Diagnostic::error("more than one datum after `.`", span).with_note(dots),
    }
}

fn bytevector(items: &[Datum]) -> Result<Shape, Diagnostic> {
    let byte = |item: &Datum| {
        let integer = if let Shape::Number(number) = &item.shape { number.to_i64() } else { None };
        let byte = integer.and_then(|integer| u8::try_from(integer).ok());
        byte.ok_or_else(|| Diagnostic::error("a bytevector holds only integers from 0 to 255", item.span))
    };
    items.iter().map(byte).collect::<Result<_, _>>().map(Shape::Bytevector)
}
