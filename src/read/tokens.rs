//! The lexer's tokens on their way to the parser. Those that pass have their brackets balanced.

use unshift_runtime::lexer::{self, Bracket, Lexer, Problem, Text, Token};

use super::Case;
use super::unclosed::unclosed;
use crate::diagnostic::Diagnostic;
use crate::source::{File, Span};

/// How deep brackets may nest.
const DEEPEST: usize = 100_000;

const CURLY_QUOTES: [char; 5] = ['“', '”', '„', '‘', '’'];
const STRAIGHTEN: &str = "word processors and web pages curl quotes: retype it as a straight `\"` or `'`";

pub struct Tokens<'a> {
    input: Text<'a>,
    file: File,
    lexer: Lexer,
    open: Vec<(Bracket, Span)>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, file: File, offset: usize, case: Case) -> Self {
        let lexer = Lexer { fold_case: case == Case::Folded, start: offset };
        Tokens { input: Text { text, offset }, file, lexer, open: Vec::new() }
    }

    fn token(&mut self) -> Result<Option<Token>, Diagnostic> {
        let token = self.lexer.next(&mut self.input).map_err(|error| self.lexical_error(error))?;
        let span = Span::new(self.file, self.lexer.start, self.input.offset);
        match token {
            Some(Token::Open(bracket) | Token::OpenVector(bracket)) => self.enter(bracket, span)?,
            Some(Token::OpenBytevector) => self.enter(Bracket::Round, span)?,
            Some(Token::Close(bracket)) => self.leave(bracket, span)?,
            Some(Token::Symbol(_)) if self.input.text.as_bytes()[self.lexer.start] > 0x7F => {
                if let Some(quote) =
                    self.text(span).chars().next().filter(|first| CURLY_QUOTES.contains(first))
                {
                    let span = Span { end: span.start + quote.len_utf8() as u32, ..span };
                    return Err(
                        Diagnostic::error(format!("`{quote}` is a curly quote"), span).with_note(STRAIGHTEN)
                    );
                }
            }
            None if !self.open.is_empty() => {
                return Err(unclosed(self.input.text, &self.open));
            }
            _ => {}
        }
        Ok(token)
    }

    fn enter(&mut self, bracket: Bracket, span: Span) -> Result<(), Diagnostic> {
        if self.open.len() == DEEPEST {
            return Err(Diagnostic::error(format!("nesting deeper than the limit of {DEEPEST}"), span));
        }
        self.open.push((bracket, span));
        Ok(())
    }

    fn leave(&mut self, bracket: Bracket, span: Span) -> Result<(), Diagnostic> {
        let found = bracket.closer();
        match self.open.pop() {
            Some((opened, _)) if opened == bracket => Ok(()),
            Some((opened, opener)) => {
                Err(Diagnostic::error(format!("expected `{}`, but found `{found}`", opened.closer()), span)
                    .with_label(opener, "to close this"))
            }
            None => Err(Diagnostic::error(format!("unexpected `{found}`: nothing is open here"), span)
                .with_note("remove it, or look for one too many earlier in this form")),
        }
    }

    fn text(&self, span: Span) -> &'a str {
        &self.input.text[span.start as usize..span.end as usize]
    }

    fn lexical_error(&mut self, lexer::Error { problem, start, end }: lexer::Error) -> Diagnostic {
        let span = Span::new(self.file, start, end);
        let note = match &problem {
            Problem::UnclosedString if self.text(span).contains(CURLY_QUOTES) => {
                "a curly quote does not end a string: end it with a straight `\"`"
            }
            Problem::UnclosedString => "end it with `\"`, or look for an earlier string that lacks one",
            Problem::UnclosedSymbol => "end it with `|`",
            Problem::UnclosedComment => "end it with `|#`; these comments nest",
            Problem::UnknownEscape => r#"the escapes are \n \t \r \a \b \" \| \\ and \x41;"#,
            Problem::UnknownCharacter(_) => r"write a character as #\a, #\space, #\newline or #\x41",
            Problem::UnknownSyntax(word) if word == "#lang" => "`#lang` comes first in a file",
            Problem::UnknownSyntax(_) => {
                r"`#` begins #t, #f, #\a, #(1 2), #u8(1 2), #:keyword or a number such as #xFF"
            }
            Problem::ControlCharacter(_) => "remove it; is this a text file?",
        };
        Diagnostic::error(problem.to_string(), span).with_note(note)
    }
}

impl Iterator for Tokens<'_> {
    type Item = Result<(usize, Token, usize), Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        match self.token() {
            Ok(Some(token)) => Some(Ok((self.lexer.start, token, self.input.offset))),
            Ok(None) => None,
            Err(error) => Some(Err(error)),
        }
    }
}
