//! Numbers as text that reads back the same. A float gets the fewest digits that do.

use std::fmt;

use super::radix::Radix;
use super::ratio::decompose;
use super::{Integer, Number};

impl Number {
    /// Without a prefix. The radix is from 2 to 36.
    pub fn to_text(&self, radix: u32) -> String {
        match *self {
            Number::Integer(ref integer) => integer_text(integer, radix),
            Number::Ratio(ref ratio) => {
                integer_text(ratio.numerator(), radix) + "/" + &integer_text(ratio.denominator(), radix)
            }
            Number::Float(float) => float_text(float, radix),
            Number::ExactComplex(_) | Number::Complex(_) => {
                let real = self.real_part();
                let mut text = if real.is_exact_zero() { String::new() } else { real.to_text(radix) };
                let imaginary = self.imaginary_part().to_text(radix);
                if !imaginary.starts_with(['+', '-']) {
                    text.push('+');
                }
                // From radix 19 up, a bare `+i` would be an integer.
                let unit = radix < 19 && matches!(&*imaginary, "1" | "-1");
                text + &imaginary[..imaginary.len() - usize::from(unit)] + "i"
            }
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.to_text(10))
    }
}

fn digit(value: u8) -> char {
    char::from(b"0123456789abcdefghijklmnopqrstuvwxyz"[usize::from(value)])
}

fn integer_text(integer: &Integer, radix: u32) -> String {
    match integer.to_i64() {
        Some(small) if radix == 10 || small == 0 => small.to_string(),
        _ => {
            let mut digits = Vec::new();
            Radix::new(radix).write(integer.limbs().to_vec(), &mut digits);
            let mut text = String::from(if integer.is_negative() { "-" } else { "" });
            text.extend(digits.into_iter().rev().skip_while(|&value| value == 0).map(digit));
            text
        }
    }
}

fn float_text(float: f64, radix: u32) -> String {
    let sign = if float.is_sign_negative() { "-" } else { "" };
    if !float.is_finite() {
        let text = if float > 0.0 { "+inf.0" } else { "-inf.0" };
        return String::from(if float.is_nan() { "+nan.0" } else { text });
    }
    let (digits, point) =
        if radix == 10 || float == 0.0 { decimal_digits(float.abs()) } else { shortest_digits(float, radix) };
    if radix == 10 && !(-5..=21).contains(&point) {
        let fraction = if digits.len() > 1 { &digits[1..] } else { "0" };
        format!("{}{}.{}e{:+}", sign, &digits[..1], fraction, point - 1)
    } else if point <= 0 {
        format!("{}0.{}{}", sign, "0".repeat(-point as usize), digits)
    } else if digits.len() <= point as usize {
        format!("{}{}{}.0", sign, digits, "0".repeat(point as usize - digits.len()))
    } else {
        format!("{}{}.{}", sign, &digits[..point as usize], &digits[point as usize..])
    }
}

/// The digits, and how many of them come before the point.
fn decimal_digits(magnitude: f64) -> (String, i64) {
    let text = format!("{:e}", magnitude);
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, ""));
    (mantissa.replace('.', ""), exponent.parse().unwrap_or(0) + 1)
}

/// The same in any radix. Steele and White, *How to print floating-point numbers accurately*.
fn shortest_digits(float: f64, radix: u32) -> (String, i64) {
    let (mantissa, exponent) = decompose(float);
    let radix = Integer::from(i64::from(radix));
    let scaled = |quarters: u64| &Integer::from(quarters as i64) << exponent.max(0) as u64;
    // The float is `rest / unit`; its neighbours are twice `below` and twice `above` away.
    let mut unit = &Integer::from(4) << (-exponent).max(0) as u64;
    let (mut rest, mut above) = (scaled(4 * mantissa), scaled(2));
    let mut below = scaled(if mantissa == 1 << 52 && exponent > -1074 { 1 } else { 2 });
    let mut point = 0;
    while &rest + &above > unit {
        unit = &unit * &radix;
        point += 1;
    }
    let mut digits = String::new();
    loop {
        let (value, remainder) = (&rest * &radix).truncate_divide(&unit);
        (rest, below, above) = (remainder, &below * &radix, &above * &radix);
        let (down, up) = (rest < below, &rest + &above > unit);
        let value = value.to_i64().unwrap_or(0) as u8 + u8::from(up && (!down || &rest << 1 > unit));
        if value == 0 && digits.is_empty() {
            point -= 1;
        } else {
            digits.push(digit(value));
        }
        if down || up {
            return (digits, point);
        }
    }
}
