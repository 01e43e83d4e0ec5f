//! Scheme data that Rust owns.

use std::cell::Cell;
use std::fmt;

use super::super::data::Walk;
use super::super::heap::{Kind, Value};
use super::super::lexer::{write_character, write_string, write_symbol};
use super::super::number::Number;
use super::from_scheme::each;
use super::into_scheme::list;
use super::scope::made;
use super::{Error, FromScheme, Handle, IntoScheme, Local, Procedure, Scope};

/// A copy of a Scheme value whose shape is not known in advance. It prints as `write` would.
///
/// Data that is circular, or too deep for the thread's stack, does not convert: take it as a [`Handle`].
///
/// ```
/// use unshift_runtime::Datum;
///
/// let sum = Datum::List(vec![Datum::Symbol("+".into()), Datum::Integer(1), Datum::Number("1/2".into())]);
/// assert_eq!(sum.to_string(), "(+ 1 1/2)");
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Datum {
    /// `#t` or `#f`.
    Boolean(bool),
    /// An exact integer that fits.
    Integer(i64),
    /// An inexact real.
    Float(f64),
    /// Any other number, as Scheme writes it: `1/3`, `1+2i`, `18446744073709551616`.
    Number(String),
    /// A character.
    Character(char),
    /// A string.
    String(String),
    /// A symbol.
    Symbol(String),
    /// A proper list.
    List(Vec<Datum>),
    /// Some items, and then a tail that is not a list.
    Dotted(Vec<Datum>, Box<Datum>),
    /// A vector.
    Vector(Vec<Datum>),
    /// A bytevector.
    Bytevector(Vec<u8>),
    /// What `values` returns, for any number of values but one.
    Values(Vec<Datum>),
    /// The value of `(if #f #f)`.
    Unspecified,
    /// The end-of-file object.
    EndOfFile,
    /// A procedure or a continuation.
    Procedure(Procedure),
    /// Anything else, such as a record or a port.
    Other(Handle),
}

impl FromScheme for Datum {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        if value == Value::NULL || value.as_pair().is_some() {
            let mut walk = Walk::new(value);
            let items: Vec<_> = walk.by_ref().map(|pair| pair.car()).collect();
            match walk.rest {
                Value::NULL => each(value, &items, scope).map(Datum::List),
                tail if tail.as_pair().is_some() => Err(scope.expected("data that is not circular", value)),
                tail => Ok(Datum::Dotted(
                    each(value, &items, scope)?,
                    scope.inside(value, 0, |scope| scope.convert(tail))?,
                )),
            }
        } else if value.as_vector().is_some() {
            scope.convert(value).map(Datum::Vector)
        } else if value.as_object(Kind::Values).is_some() {
            scope.convert(value).map(Datum::Values)
        } else {
            atom(value, scope)
        }
    }
}

fn atom<'h>(value: Value<'h>, scope: &mut Scope<'_, 'h>) -> Result<Datum, Error> {
    if let Some(number) = value.as_numeric().map(|number| number.load()) {
        scope.spend(number.bit_length() as usize / 4)?;
        let float = value.as_float().map(Datum::Float);
        return Ok(number
            .to_i64()
            .map(Datum::Integer)
            .or(float)
            .unwrap_or_else(|| Datum::Number(number.to_string())));
    }
    if let Some(bytes) = value.as_bytevector() {
        scope.spend(bytes.len())?;
        return Ok(Datum::Bytevector(bytes.iter().map(Cell::get).collect()));
    }
    Ok(match value {
        Value::TRUE | Value::FALSE => Datum::Boolean(value.is_true()),
        Value::UNSPECIFIED => Datum::Unspecified,
        Value::END_OF_FILE => Datum::EndOfFile,
        _ if value.as_character().is_some() => Datum::Character(scope.convert(value)?),
        _ if value.as_string().is_some() => Datum::String(scope.convert(value)?),
        _ if value.as_symbol().is_some() => Datum::Symbol(scope.convert(value)?),
        _ if value.is_procedure() => Datum::Procedure(scope.convert(value)?),
        _ => Datum::Other(scope.convert(value)?),
    })
}

fn object<'h>(kind: Kind, items: Vec<Datum>, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
    let items: Vec<_> =
        items.into_iter().map(|item| Ok(item.into_scheme(scope)?.0)).collect::<Result<_, Error>>()?;
    match items[..] {
        [only] if kind == Kind::Values => Ok(Local(only)),
        _ => made(scope.m.object(kind, &items)),
    }
}

impl IntoScheme for Datum {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        match self {
            Datum::Boolean(truth) => truth.into_scheme(scope),
            Datum::Integer(integer) => integer.into_scheme(scope),
            Datum::Float(float) => float.into_scheme(scope),
            Datum::Number(text) => match Number::parse(&text, 10) {
                Some(number) => made(scope.m.number(&number)),
                None => Err(Error::conversion(format!("{:?} is not a number", text))),
            },
            Datum::Character(character) => character.into_scheme(scope),
            Datum::String(text) => text.into_scheme(scope),
            Datum::Symbol(name) => Ok(Local(scope.symbol(&name))),
            Datum::List(items) => scope.inside(Value::NONE, 0, |scope| items.into_scheme(scope)),
            Datum::Dotted(items, tail) => {
                scope.inside(Value::NONE, 0, |scope| list(items, tail.into_scheme(scope)?.0, scope))
            }
            Datum::Vector(items) => scope.inside(Value::NONE, 0, |scope| object(Kind::Vector, items, scope)),
            Datum::Bytevector(bytes) => made(scope.m.bytevector_from(bytes.len(), bytes.into_iter())),
            Datum::Values(items) => scope.inside(Value::NONE, 0, |scope| object(Kind::Values, items, scope)),
            Datum::Unspecified => Ok(Local(Value::UNSPECIFIED)),
            Datum::EndOfFile => Ok(Local(Value::END_OF_FILE)),
            Datum::Procedure(procedure) => procedure.into_scheme(scope),
            Datum::Other(handle) => handle.into_scheme(scope),
        }
    }
}

fn row(
    formatter: &mut fmt::Formatter<'_>,
    open: &str,
    items: &[impl fmt::Display],
    close: &str,
) -> fmt::Result {
    formatter.write_str(open)?;
    for (index, item) in items.iter().enumerate() {
        write!(formatter, "{}{}", if index == 0 { "" } else { " " }, item)?;
    }
    formatter.write_str(close)
}

impl fmt::Display for Datum {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Datum::Boolean(truth) => formatter.write_str(if *truth { "#t" } else { "#f" }),
            Datum::Integer(integer) => integer.fmt(formatter),
            Datum::Float(float) => Number::Float(*float).fmt(formatter),
            Datum::Number(text) => formatter.write_str(text),
            Datum::Character(character) => write_character(formatter, *character),
            Datum::String(text) => write_string(formatter, text),
            Datum::Symbol(name) => write_symbol(formatter, name),
            Datum::List(items) => row(formatter, "(", items, ")"),
            Datum::Dotted(items, tail) => row(formatter, "(", items, &format!(" . {})", tail)),
            Datum::Vector(items) => row(formatter, "#(", items, ")"),
            Datum::Bytevector(bytes) => row(formatter, "#u8(", bytes, ")"),
            Datum::Values(items) => row(formatter, "", items, ""),
            Datum::Unspecified => formatter.write_str("#<void>"),
            Datum::EndOfFile => formatter.write_str("#<eof>"),
            Datum::Procedure(_) => formatter.write_str("#<procedure>"),
            Datum::Other(_) => formatter.write_str("#<object>"),
        }
    }
}
