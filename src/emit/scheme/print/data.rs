//! How constants are spelled. What is *plain* reads the same on every host; the rest is written in
//! the notation of R7RS, and a program for a host builds it instead.

use super::sexp::{Sexp, Style};
use crate::core::Constant;
use crate::deep::{Child, deeper};
use crate::read::{Datum, Shape};

pub fn constant(constant: &Constant) -> Sexp {
    let quoted = |sexp| Sexp::Prefixed("'".into(), Child::new(sexp));
    let no = || Sexp::Literal("#f".into());
    match constant {
        Constant::Unspecified => Sexp::list(Style::Call, [Sexp::Keyword("if"), no(), no()]),
        Constant::Undefined => quoted(Sexp::Literal("undefined".into())),
        Constant::Null | Constant::Symbol(_) => quoted(Sexp::Literal(constant.to_string())),
        Constant::Boolean(_) | Constant::Integer(_) | Constant::Character(_) => {
            Sexp::Literal(constant.to_string())
        }
        Constant::Quoted(value) => match value.shape {
            Shape::String(_) | Shape::Number(_) => datum(value),
            _ => quoted(datum(value)),
        },
    }
}

pub fn datum(value: &Datum) -> Sexp {
    let list = |items: &[Datum]| Sexp::list(Style::Column, items.iter().map(datum));
    deeper(|| match &value.shape {
        Shape::Bytevector(bytes) => {
            let bytes = bytes.iter().map(|byte| Sexp::Literal(byte.to_string()));
            Sexp::Prefixed("#u8".into(), Sexp::list(Style::Column, bytes).into())
        }
        // Data that look like code are laid out so.
        Shape::List(items)
            if items.first().is_some_and(|first| first.symbol().is_some()) && has_list(items) =>
        {
            Sexp::list(Style::Call, items.iter().map(datum))
        }
        Shape::List(items) => list(items),
        Shape::Dotted(items, tail) => {
            Sexp::list(Style::Column, items.iter().map(datum).chain([Sexp::Dot, datum(tail)]))
        }
        Shape::Vector(items) => Sexp::Prefixed("#".into(), list(items).into()),
        Shape::Labelled(label, inner) => Sexp::Prefixed(format!("#{label}="), datum(inner).into()),
        _ => Sexp::Literal(value.to_string()),
    })
}

fn has_list(items: &[Datum]) -> bool {
    items.iter().any(|item| item.list().is_some())
}

/// It neither ends a line, nor hides, nor reorders the text around it.
pub fn is_visible(character: char) -> bool {
    let hides = matches!(character, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}');
    character == ' ' || !(character.is_control() || character.is_whitespace() || hides)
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
