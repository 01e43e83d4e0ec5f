//! The syntax of numbers in R7RS, and a point in any radix.

use super::radix::Radix;
use super::{Integer, Number, Ratio};

/// An exact number with a larger exponent is refused: a few characters must not cost minutes.
const MAXIMUM_EXPONENT: u64 = 100_000;

#[derive(Clone, Copy, PartialEq)]
enum Exactness {
    AsWritten,
    Exact,
    Inexact,
}

#[derive(Clone, Copy)]
struct Notation {
    radix: u32,
    exactness: Exactness,
}

impl Number {
    /// Reads the whole text as a number. A prefix overrides the radix, which is from 2 to 36.
    pub fn parse(mut text: &str, radix: u32) -> Option<Number> {
        if let Ok(small) = i64::from_str_radix(text, radix) {
            return Some(small.into());
        }
        let (mut prefixed_radix, mut exactness) = (None, None);
        while let [b'#', letter, ..] = *text.as_bytes() {
            let repeated = match letter.to_ascii_lowercase() {
                b'b' => prefixed_radix.replace(2).is_some(),
                b'o' => prefixed_radix.replace(8).is_some(),
                b'd' => prefixed_radix.replace(10).is_some(),
                b'x' => prefixed_radix.replace(16).is_some(),
                b'e' => exactness.replace(Exactness::Exact).is_some(),
                b'i' => exactness.replace(Exactness::Inexact).is_some(),
                _ => return None,
            };
            if repeated {
                return None;
            }
            text = &text[2..];
        }
        let exactness = exactness.unwrap_or(Exactness::AsWritten);
        Notation { radix: prefixed_radix.unwrap_or(radix), exactness }.complex(text)
    }
}

fn is_signed(text: &str) -> bool {
    text.starts_with(['+', '-'])
}

impl Notation {
    fn complex(self, text: &str) -> Option<Number> {
        let Some((real, rest)) = self.real(text) else {
            return Some(Number::rectangular(&0.into(), &self.imaginary(text)?));
        };
        if rest.is_empty() {
            return Some(real);
        }
        if let Some(angle) = rest.strip_prefix('@') {
            let (angle, "") = self.real(angle)? else { return None };
            let number = Number::polar(&real, &angle);
            return if self.exactness == Exactness::Exact { number.to_exact() } else { Some(number) };
        }
        match self.imaginary(rest) {
            Some(imaginary) => Some(Number::rectangular(&real, &imaginary)),
            None => Some(Number::rectangular(&0.into(), &self.imaginary(text)?)),
        }
    }

    /// The whole text, as in `+2i` or `-i`.
    fn imaginary(self, text: &str) -> Option<Number> {
        let text = match text.strip_suffix(['i', 'I']).filter(|text| is_signed(text))? {
            "+" => "+1",
            "-" => "-1",
            text => text,
        };
        self.real(text).and_then(|(number, rest)| rest.is_empty().then_some(number))
    }

    /// The real at the start of the text, and the rest of the text.
    fn real(self, text: &str) -> Option<(Number, &str)> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let spelled = |word: &str| unsigned.get(..5).is_some_and(|start| start.eq_ignore_ascii_case(word));
        let (magnitude, rest) = if is_signed(text) && spelled("inf.0") {
            (Number::Float(f64::INFINITY), &unsigned[5..])
        } else if is_signed(text) && spelled("nan.0") {
            (Number::Float(f64::NAN), &unsigned[5..])
        } else {
            self.unsigned(unsigned)?
        };
        let magnitude = match self.exactness {
            Exactness::AsWritten => magnitude,
            Exactness::Exact => magnitude.to_exact()?,
            Exactness::Inexact => magnitude.to_inexact(),
        };
        Some((if text.starts_with('-') { magnitude.negated() } else { magnitude }, rest))
    }

    fn unsigned(self, text: &str) -> Option<(Number, &str)> {
        let (whole, after_whole) = self.digits(text);
        if let Some(rest) = after_whole.strip_prefix('/') {
            let (below, rest) = self.digits(rest);
            return Some((Ratio::new(&self.integer(whole)?, &self.integer(below)?).ok()?.into(), rest));
        }
        let (fraction, rest) =
            after_whole.strip_prefix('.').map_or(("", after_whole), |rest| self.digits(rest));
        let (exponent, rest) = self.exponent(rest).unwrap_or((0, rest));
        if rest.len() == after_whole.len() {
            return Some((Number::Integer(self.integer(whole)?), rest));
        }
        if self.radix == 10 && self.exactness != Exactness::Exact {
            let written = &text[..text.len() - rest.len()];
            let float = written.parse().or_else(|_| format!("{}.{}e{}", whole, fraction, exponent).parse());
            return Some((Number::Float(float.ok()?), rest));
        }
        if exponent.unsigned_abs() > MAXIMUM_EXPONENT {
            return None;
        }
        let power = |exponent: i64| Integer::from(i64::from(self.radix)).power(exponent.max(0) as u64).ok();
        let exponent = exponent - fraction.len() as i64;
        let numerator = &self.integer(&[whole, fraction].concat())? * &power(exponent)?;
        let exact = Number::from(Ratio::new(&numerator, &power(-exponent)?).ok()?);
        Some((if self.exactness == Exactness::Exact { exact } else { exact.to_inexact() }, rest))
    }

    fn exponent(self, text: &str) -> Option<(i64, &str)> {
        let text = text.strip_prefix(|marker| self.radix == 10 && "esfdlESFDL".contains(marker))?;
        let (digits, rest) = self.digits(text.strip_prefix(['+', '-']).unwrap_or(text));
        let magnitude = digits.parse().unwrap_or(i64::MAX);
        (!digits.is_empty()).then_some((if text.starts_with('-') { -magnitude } else { magnitude }, rest))
    }

    fn digits(self, text: &str) -> (&str, &str) {
        text.split_at(text.bytes().take_while(|&byte| char::from(byte).is_digit(self.radix)).count())
    }

    fn integer(self, digits: &str) -> Option<Integer> {
        if let Ok(small) = i64::from_str_radix(digits, self.radix) {
            return Some(small.into());
        }
        let values: Vec<u8> =
            digits.chars().filter_map(|digit| Some(digit.to_digit(self.radix)? as u8)).collect();
        (!values.is_empty()).then(|| Integer::from_limbs(false, Radix::new(self.radix).read(&values)))
    }
}
