//! Where an entry at the REPL ends. Lines are added one by one, and none is looked at twice, unless it
//! is within a string or a comment.

use unshift_runtime::lexer::{Bracket, Lexer, Problem, Text, Token};

#[derive(Default)]
pub struct Entry {
    open: Vec<Bracket>,
    /// The last token was one such as `'`.
    wants_datum: bool,
    /// A token that has begun but not ended, and a character that is needed to end it.
    cut: Option<(String, char)>,
}

impl Entry {
    /// Whether the entry stops inside a list, a string or a comment, so that more lines could finish it.
    pub fn is_unfinished_after(&mut self, lines: &str) -> bool {
        let text = match self.cut.take() {
            Some((start, closer)) if !lines.contains(closer) => {
                self.cut = Some((start + lines, closer));
                return true;
            }
            cut => cut.map_or_else(String::new, |cut| cut.0) + lines,
        };
        let (mut lexer, mut input) = (Lexer::default(), Text { text: &text, offset: 0 });
        loop {
            let start = input.offset;
            let token = match lexer.next(&mut input) {
                Ok(Some(token)) => token,
                Ok(None) => return self.wants_datum || !self.open.is_empty(),
                Err(error) => {
                    let closer = match error.problem {
                        Problem::UnclosedString => '"',
                        Problem::UnclosedSymbol | Problem::UnclosedComment => '|',
                        _ => return false,
                    };
                    self.cut = Some((text[start..].to_owned(), closer));
                    return true;
                }
            };
            self.wants_datum =
                matches!(token, Token::Abbreviation(_) | Token::DatumComment | Token::Label(_));
            match token {
                Token::Open(bracket) | Token::OpenVector(bracket) => self.open.push(bracket),
                Token::OpenBytevector => self.open.push(Bracket::Round),
                Token::Close(bracket) if self.open.pop() != Some(bracket) => return false,
                _ => {}
            }
        }
    }
}
