//! How constants are spelled. What is *plain* reads the same on every host; the rest is written in
//! the notation of R7RS, and a program for a host builds it instead.

use std::fmt::Write;

use super::sexp::{Sexp, Style};
use crate::core::Constant;
use crate::deep::{Child, deeper};
use crate::read::{Datum, Shape};

pub fn constant(constant: &Constant) -> Sexp {
    let quoted = |sexp| Sexp::Prefixed("'".into(), Child::new(sexp));
    match constant {
        Constant::Unspecified => {
            Sexp::list(Style::Call, [Sexp::Keyword("if"), boolean(false), boolean(false)])
        }
        Constant::Undefined => quoted(symbol("undefined")),
        Constant::Null => quoted(Sexp::Literal("()".into())),
        Constant::Boolean(value) => boolean(*value),
        Constant::Integer(value) => Sexp::Literal(value.to_string()),
        Constant::Character(value) => character(*value),
        Constant::Symbol(name) => quoted(symbol(name)),
        Constant::Quoted(value) => match value.shape {
            _ => quoted(datum(value)),
        },
    }
}

pub fn datum(value: &Datum) -> Sexp {
    let list = |items: &[Datum]| Sexp::list(Style::Column, items.iter().map(datum));
    deeper(|| match &value.shape {
        Shape::Boolean(value) => boolean(*value),
        Shape::Number(value) => Sexp::Literal(value.to_string()),
        Shape::Character(value) => character(*value),
        Shape::String(text) => delimited('"', text),
        Shape::Symbol(name) => symbol(name),
        Shape::Bytevector(bytes) => {
            let bytes = bytes.iter().map(|byte| Sexp::Literal(byte.to_string()));
            Sexp::Prefixed("#u8".into(), Sexp::list(Style::Column, bytes).into())
        }
        Shape::List(items) => list(items),
        Shape::Dotted(items, tail) => {
            Sexp::list(Style::Column, items.iter().map(datum).chain([Sexp::Dot, datum(tail)]))
        }
        Shape::Vector(items) => Sexp::Prefixed("#".into(), list(items).into()),
        Shape::Labelled(label, inner) => Sexp::Prefixed(format!("#{label}="), datum(inner).into()),
        Shape::Reference(label) => Sexp::Literal(format!("#{label}#")),
    })
}

fn boolean(value: bool) -> Sexp {
    Sexp::Literal(if value { "#t" } else { "#f" }.into())
}

fn character(value: char) -> Sexp {
    Sexp::Literal(match value {
        ' ' => "#\\space".into(),
        '\n' => "#\\newline".into(),
        '\t' => "#\\tab".into(),
        _ if is_plain_character(value) => format!("#\\{value}"),
        _ => format!("#\\x{:x}", value as u32),
    })
}

fn symbol(name: &str) -> Sexp {
    if is_plain_identifier(name) { Sexp::Literal(name.into()) } else { delimited('|', name) }
}

/// A string, or a symbol between bars.
fn delimited(delimiter: char, text: &str) -> Sexp {
    let mut spelled = String::from(delimiter);
    for character in text.chars() {
        match character {
            '\n' => spelled.push_str("\\n"),
            '\r' => spelled.push_str("\\r"),
            '\t' => spelled.push_str("\\t"),
            _ if character == '\\' || character == delimiter => spelled.extend(['\\', character]),
            _ if is_visible(character) => spelled.push(character),
            _ => write!(spelled, "\\x{:x};", character as u32).expect("a string takes any text"),
        }
    }
    spelled.push(delimiter);
    Sexp::Literal(spelled)
}

/// It neither ends a line, nor hides, nor reorders the text around it.
fn is_visible(character: char) -> bool {
    let hides = matches!(character, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}');
    !character.is_control() && !hides
}

/// A letter, a digit, an arrow or a mathematical sign beyond ASCII.
fn is_wide_letter(character: char) -> bool {
    !character.is_ascii() && (character.is_alphanumeric() || ('←'..='⋿').contains(&character))
}

pub fn is_plain_character(character: char) -> bool {
    matches!(character, ' '..='~' | '\n' | '\t') || is_wide_letter(character)
}

pub fn is_plain_string(text: &str) -> bool {
    text.chars().all(|character| is_visible(character) || matches!(character, '\n' | '\r' | '\t'))
}

fn is_initial(character: char) -> bool {
    character.is_ascii_alphabetic()
        || "!$%&*/:<=>?^_~".contains(character)
        || is_wide_letter(character) && !character.is_numeric()
}

pub fn is_subsequent(character: char) -> bool {
    is_initial(character)
        || matches!(character, '0'..='9' | '+' | '-' | '.' | '@')
        || is_wide_letter(character)
}

pub fn is_plain_identifier(name: &str) -> bool {
    let begins_well = match name.strip_prefix(['+', '-']) {
        Some(rest) => rest.is_empty() || rest.starts_with(is_initial) && !may_be_number(rest),
        None => name.starts_with(is_initial) || name == "...",
    };
    // To CHICKEN, `name:` is a keyword.
    begins_well && name.chars().all(is_subsequent) && (name == ":" || !name.ends_with(':'))
}

/// After a sign, `i`, `inf.0` and `nan.0` begin numbers.
fn may_be_number(rest: &str) -> bool {
    let word = rest.split(|character: char| !character.is_ascii_alphabetic()).next().unwrap_or_default();
    ["i", "inf", "nan"].iter().any(|number| word.eq_ignore_ascii_case(number))
}
