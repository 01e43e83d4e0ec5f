//! Which parenthesis was left open? The one that a later line is not indented under.

use unshift_runtime::lexer::{Bracket, Lexer, Text, Token};

use crate::diagnostic::Diagnostic;
use crate::source::Span;

const TAB_STOP: usize = 8;

struct Opener {
    span: Span,
    /// What is inside it starts its lines in this column or further right.
    margin: usize,
}

/// The error for a text that ends with these brackets open, outermost first.
pub fn unclosed(text: &str, open: &[(Bracket, Span)]) -> Diagnostic {
    let outermost = open[0].1;
    let (opener, end) = guess(text, outermost);
    let bracket = &text[opener.start as usize..opener.end as usize];
    let error = Diagnostic::error(format!("unclosed parenthesis: this `{bracket}` is never closed"), opener)
        .with_label(Span::new(opener.file, end, end), "going by the indentation, it should close here");
    let error =
        if opener == outermost { error } else { error.with_label(outermost, "so this form stays open") };
    let closers: String = open.iter().rev().map(|(bracket, _)| bracket.closer()).collect();
    error.with_note(format!("add the missing `{closers:.20}`"))
}

/// The opener that most likely lacks its closer, and the offset where that belongs.
fn guess(text: &str, outermost: Span) -> (Span, usize) {
    let mut input = Text { text, offset: outermost.start as usize };
    let mut lexer = Lexer::default();
    let mut open: Vec<Opener> = Vec::new();
    let (mut column, mut indentation, mut measured) = (0, 0, 0);
    let mut previous_end = input.offset;
    while let Ok(Some(token)) = lexer.next(&mut input) {
        column = text[measured..lexer.start].chars().fold(column, advance);
        measured = lexer.start;
        if text[previous_end..lexer.start].contains('\n') {
            if let Some(opener) = open.last_mut() {
                // What follows a bracket at the end of a line is indented from that line's start.
                if opener.span.end as usize == previous_end {
                    opener.margin = indentation;
                }
                if column < opener.margin && !matches!(token, Token::Close(_)) {
                    break;
                }
            }
            indentation = column;
        }
        match token {
            Token::Open(_) | Token::OpenVector(_) | Token::OpenBytevector => {
                open.push(Opener {
                    span: Span::new(outermost.file, lexer.start, input.offset),
                    margin: column + 1,
                });
            }
            Token::Close(_) => drop(open.pop()),
            _ => {}
        }
        previous_end = input.offset;
    }
    (open.last().map_or(outermost, |opener| opener.span), previous_end)
}

fn advance(column: usize, character: char) -> usize {
    match character {
        '\n' => 0,
        '\t' => (column / TAB_STOP + 1) * TAB_STOP,
        _ => column + 1,
    }
}
