//! Strings and `|symbols|`, with their backslash escapes.

use super::notation::ESCAPES;
use super::{eat, take, Input, Problem};

/// The text up to the closing `quote`. A bad escape moves `start` to its backslash.
pub fn delimited<I: Input>(input: &mut I, quote: char, start: &mut usize) -> Result<String, Problem> {
    let unclosed = || if quote == '"' { Problem::UnclosedString } else { Problem::UnclosedSymbol };
    let mut text = String::new();
    loop {
        let offset = input.offset();
        match take(input).ok_or_else(unclosed)? {
            '\\' => {
                let first = take(input).ok_or_else(unclosed)?;
                if escape(input, first, &mut text).is_none() {
                    *start = offset;
                    return Err(Problem::UnknownEscape);
                }
            }
            character if character == quote => return Ok(text),
            character => text.push(character),
        }
    }
}

/// Adds what the escape stands for. `\e`, `\u`, `\U`, octal and `\x` without `;` are Racket's.
fn escape<I: Input>(input: &mut I, first: char, text: &mut String) -> Option<()> {
    let character = match first {
        ' ' | '\t' | '\n' | '\r' => return line_continuation(input, first),
        '"' | '|' | '\\' | '\'' => first,
        'e' => '\u{1B}',
        'f' => '\u{C}',
        'v' => '\u{B}',
        'x' | 'X' => {
            let digits = digits(input, 16, usize::MAX);
            if !eat(input, ';') && digits.len() > 2 {
                return None;
            }
            scalar(&digits, 16)?
        }
        'u' => scalar(&digits(input, 16, 4), 16)?,
        'U' => scalar(&digits(input, 16, 8), 16)?,
        '0'..='7' => scalar(&format!("{first}{}", digits(input, 8, 2)), 8)?,
        _ => ESCAPES.iter().find(|escape| escape.0 == first)?.1,
    };
    text.push(character);
    Some(())
}

fn line_continuation<I: Input>(input: &mut I, mut character: char) -> Option<()> {
    while character == ' ' || character == '\t' {
        character = take(input)?;
    }
    match character {
        '\r' => _ = eat(input, '\n'),
        '\n' => {}
        _ => return None,
    }
    while eat(input, ' ') || eat(input, '\t') {}
    Some(())
}

fn digits<I: Input>(input: &mut I, radix: u32, most: usize) -> String {
    let mut digits = String::new();
    while let Some(digit) = input.peek().filter(|digit| digit.is_digit(radix) && digits.len() < most) {
        digits.push(digit);
        input.advance();
    }
    digits
}

pub fn scalar(digits: &str, radix: u32) -> Option<char> {
    u32::from_str_radix(digits, radix).ok().and_then(char::from_u32)
}
