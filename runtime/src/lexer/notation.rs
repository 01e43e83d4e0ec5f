//! The other direction: symbols, strings and characters in R7RS notation, which the lexer reads back.

use std::fmt::{Result, Write};

use super::escape::scalar;
use super::is_space;

/// The letter after a backslash, and what it stands for.
pub const ESCAPES: [(char, char); 5] =
    [('a', '\u{7}'), ('b', '\u{8}'), ('t', '\t'), ('n', '\n'), ('r', '\r')];

const NAMES: [(&str, char); 9] = [
    ("null", '\0'),
    ("alarm", '\u{7}'),
    ("backspace", '\u{8}'),
    ("tab", '\t'),
    ("newline", '\n'),
    ("return", '\r'),
    ("escape", '\u{1B}'),
    ("space", ' '),
    ("delete", '\u{7F}'),
];

/// Other Schemes' names, which are read but never written.
const OTHER_NAMES: [(&str, char); 7] = [
    ("nul", '\0'),
    ("linefeed", '\n'),
    ("vtab", '\u{B}'),
    ("page", '\u{C}'),
    ("esc", '\u{1B}'),
    ("altmode", '\u{1B}'),
    ("rubout", '\u{7F}'),
];

pub fn named_character(name: &str) -> Option<char> {
    match NAMES.iter().chain(&OTHER_NAMES).find(|entry| entry.0 == name) {
        Some(entry) => Some(entry.1),
        None => scalar(name.strip_prefix(['x', 'u'])?, 16),
    }
}

pub fn write_character(output: &mut dyn Write, character: char) -> Result {
    match NAMES.iter().find(|entry| entry.1 == character) {
        Some(entry) => write!(output, "#\\{}", entry.0),
        None if is_invisible(character) => write!(output, "#\\x{:x}", character as u32),
        None => write!(output, "#\\{character}"),
    }
}

pub fn write_string(output: &mut dyn Write, text: &str) -> Result {
    write_delimited(output, text, '"')
}

pub fn write_symbol(output: &mut dyn Write, name: &str) -> Result {
    if is_identifier(name) {
        output.write_str(name)
    } else {
        write_delimited(output, name, '|')
    }
}

fn write_delimited(output: &mut dyn Write, text: &str, quote: char) -> Result {
    output.write_char(quote)?;
    for character in text.chars() {
        if character == quote || character == '\\' {
            write!(output, "\\{character}")?;
        } else if character == ' ' || !is_invisible(character) {
            output.write_char(character)?;
        } else if let Some(escape) = ESCAPES.iter().find(|escape| escape.1 == character) {
            write!(output, "\\{}", escape.0)?;
        } else {
            write!(output, "\\x{:x};", character as u32)?;
        }
    }
    output.write_char(quote)
}

fn is_invisible(character: char) -> bool {
    character.is_control() || is_space(character)
}

/// Whether R7RS's grammar takes the name without bars, and nobody could take it for a number.
fn is_identifier(name: &str) -> bool {
    let is_subsequent = |character: char| match character {
        '\0'..='\u{7F}' => character.is_ascii_alphanumeric() || "!$%&*/:<=>?^_~+-.@".contains(character),
        _ => !is_invisible(character) && !matches!(character, '‘' | '’' | '“' | '”'),
    };
    let unsigned = name.strip_prefix(['+', '-']);
    let begins =
        |text: &str, prefix: &str| text.get(..4).is_some_and(|text| text.eq_ignore_ascii_case(prefix));
    let is_special_number = unsigned
        .is_some_and(|rest| rest == "i" || rest == "I" || begins(rest, "inf.") || begins(rest, "nan."));
    let rest = unsigned.unwrap_or(name);
    let is_numeric = rest.strip_prefix('.').unwrap_or(rest).starts_with(|first: char| first.is_ascii_digit());
    !(name.is_empty() || name.starts_with('@') || rest == "." || is_numeric || is_special_number)
        && name.chars().all(is_subsequent)
}
