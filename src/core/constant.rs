//! Literals as constants, and constants as text.

use std::fmt::{self, Display, Formatter};
use std::rc::Rc;

use unshift_runtime::lexer::{write_character, write_symbol};

use super::Constant;
use crate::read::{Datum, Shape};

const INTEGERS: std::ops::Range<i64> = -(1 << 60)..1 << 60;

impl From<Rc<Datum>> for Constant {
    fn from(datum: Rc<Datum>) -> Constant {
        match &datum.shape {
            Shape::Boolean(value) => Constant::Boolean(*value),
            Shape::Character(character) => Constant::Character(*character),
            Shape::Symbol(name) => Constant::Symbol(name.clone()),
            Shape::List(items) if items.is_empty() => Constant::Null,
            Shape::Number(number) => match number.to_i64() {
                Some(integer) if INTEGERS.contains(&integer) => Constant::Integer(integer),
                _ => Constant::Quoted(datum),
            },
            _ => Constant::Quoted(datum),
        }
    }
}

/// R7RS notation, with no quote before it. The first two have none, and do not read back.
impl Display for Constant {
    fn fmt(&self, output: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Constant::Unspecified => output.write_str("#<void>"),
            Constant::Undefined => output.write_str("#<undefined>"),
            Constant::Null => output.write_str("()"),
            Constant::Boolean(value) => output.write_str(if *value { "#t" } else { "#f" }),
            Constant::Integer(integer) => write!(output, "{integer}"),
            Constant::Character(character) => write_character(output, *character),
            Constant::Symbol(name) => write_symbol(output, name),
            Constant::Quoted(datum) => datum.fmt(output),
        }
    }
}
