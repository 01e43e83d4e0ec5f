//! What comes before a file's first datum: a script's first lines, and Racket's `#lang`.

use unshift_runtime::lexer::{Error, Lexer, Problem, Text};

use crate::diagnostic::Diagnostic;
use crate::source::{File, Span};

const LANGUAGES: &[&str] = &[
    "racket",
    "racket/base",
    "racket/load",
    "scheme",
    "scheme/base",
    "mzscheme",
    "r5rs",
    "r6rs",
    "r7rs",
    "sicp",
];

pub struct Header<'a> {
    /// What follows `#lang`.
    pub language: Option<&'a str>,
    /// The offset of what follows the header.
    pub end: usize,
}

pub fn header(text: &str, file: File) -> Result<Header<'_>, Diagnostic> {
    // Guile ends the first lines of a script with `!#`.
    let script = text.starts_with("#!").then(|| text.find("\n!#")).flatten();
    let start = script.map_or(0, |offset| offset + "\n!#".len());
    // Only comments may precede `#lang`, so it is the first thing that the lexer refuses.
    match Lexer::default().next(&mut Text { text, offset: start }) {
        Err(Error { problem: Problem::UnknownSyntax(word), start, end }) if word == "#lang" => {
            let rest = text[end..].trim_start_matches([' ', '\t', '\u{A0}']);
            let language =
                rest.split(|next: char| next.is_whitespace() || next == ';').next().unwrap_or(rest);
            let end = text.len() - rest.len() + language.len();
            check_language(language, Span::new(file, start, end))?;
            Ok(Header { language: Some(language), end })
        }
        _ => Ok(Header { language: None, end: start }),
    }
}

pub fn check_language(language: &str, span: Span) -> Result<(), Diagnostic> {
    if LANGUAGES.contains(&language) {
        return Ok(());
    }
    Err(Diagnostic::error(format!("`#lang {language}` is unsupported"), span)
        .with_note(format!("the languages are {}", LANGUAGES.join(", "))))
}
