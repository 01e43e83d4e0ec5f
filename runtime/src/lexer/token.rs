//! What the lexer returns.

use std::fmt;

use super::super::number::Number;

#[derive(Clone, Debug)]
pub enum Token {
    Open(Bracket),
    OpenVector(Bracket),
    /// `#u8(`
    OpenBytevector,
    Close(Bracket),
    Dot,
    /// `'` and its kin, with the symbol that it stands for.
    Abbreviation(&'static str),
    /// `#;`
    DatumComment,
    /// `#0=`
    Label(u32),
    /// `#0#`
    Reference(u32),
    Boolean(bool),
    Character(char),
    Number(Number),
    String(String),
    /// A keyword is the symbol whose name begins with its `#:`.
    Symbol(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub fn closer(self) -> char {
        match self {
            Bracket::Round => ')',
            Bracket::Square => ']',
            Bracket::Curly => '}',
        }
    }
}

#[derive(Clone, Debug)]
pub struct Error {
    pub problem: Problem,
    pub start: usize,
    pub end: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    UnclosedString,
    UnclosedSymbol,
    UnclosedComment,
    UnknownEscape,
    /// What follows `#\`.
    UnknownCharacter(String),
    /// A word that begins with `#`.
    UnknownSyntax(String),
    ControlCharacter(char),
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Problem::UnclosedString => formatter.write_str("unclosed string"),
            Problem::UnclosedSymbol => formatter.write_str("unclosed `|` in a symbol"),
            Problem::UnclosedComment => formatter.write_str("unclosed `#|` comment"),
            Problem::UnknownEscape => formatter.write_str("unknown escape after a backslash"),
            Problem::UnknownCharacter(name) => write!(formatter, "unknown character `#\\{name:.40}`"),
            Problem::UnknownSyntax(word) => write!(formatter, "unsupported syntax `{word:.40}`"),
            Problem::ControlCharacter(character) => {
                write!(formatter, "stray control character U+{:04X}", *character as u32)
            }
        }
    }
}
