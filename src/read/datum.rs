//! What the reader returns.

use std::fmt::{self, Display, Formatter};

use unshift_runtime::heap::Root;
use unshift_runtime::lexer::{write_character, write_string, write_symbol};
use unshift_runtime::number::Number;

use crate::deep::{Child, deeper};
use crate::source::Span;
use crate::variable::Name;

#[derive(Clone, Debug)]
pub struct Datum {
    pub shape: Shape,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Boolean(bool),
    Character(char),
    Number(Number),
    String(String),
    /// A keyword is the symbol whose name begins with its `#:`.
    Symbol(Name),
    Bytevector(Vec<u8>),
    List(Child<Vec<Datum>>),
    /// At least one item, then a tail that is not a list.
    Dotted(Child<Vec<Datum>>, Child<Datum>),
    Vector(Child<Vec<Datum>>),
    /// `#0=datum`
    Labelled(u32, Child<Datum>),
    /// `#0#`
    Reference(u32),
    /// An object of the running program, in a form that `eval` was given.
    Object(Root),
}

impl Datum {
    pub fn symbol(&self) -> Option<&Name> {
        if let Shape::Symbol(name) = &self.shape { Some(name) } else { None }
    }

    pub fn float(&self) -> Option<f64> {
        if let Shape::Number(Number::Float(float)) = self.shape { Some(float) } else { None }
    }

    pub fn list(&self) -> Option<&[Datum]> {
        if let Shape::List(items) = &self.shape { Some(items) } else { None }
    }
}

impl Shape {
    /// `(item … . tail)`, which is a list if the tail is.
    pub fn dotted(mut items: Vec<Datum>, tail: Datum) -> Shape {
        match tail.shape {
            Shape::List(rest) => {
                items.extend(rest.into_inner());
                Shape::List(items.into())
            }
            Shape::Dotted(rest, tail) => {
                items.extend(rest.into_inner());
                Shape::Dotted(items.into(), tail)
            }
            _ => Shape::Dotted(items.into(), tail.into()),
        }
    }
}

/// R7RS notation on one line, which `read` reads back.
impl Display for Datum {
    fn fmt(&self, output: &mut Formatter<'_>) -> fmt::Result {
        deeper(|| match &self.shape {
            Shape::Boolean(value) => output.write_str(if *value { "#t" } else { "#f" }),
            Shape::Character(character) => write_character(output, *character),
            Shape::Number(number) => write!(output, "{number}"),
            Shape::String(text) => write_string(output, text),
            Shape::Symbol(name) => write_symbol(output, name),
            Shape::Bytevector(bytes) => write!(output, "#u8({})", Spaced(bytes)),
            Shape::List(items) => write!(output, "({})", Spaced(items)),
            Shape::Dotted(items, tail) => write!(output, "({} . {})", Spaced(items), **tail),
            Shape::Vector(items) => write!(output, "#({})", Spaced(items)),
            Shape::Labelled(label, datum) => write!(output, "#{label}={}", **datum),
            Shape::Reference(label) => write!(output, "#{label}#"),
            Shape::Object(_) => output.write_str("#<object>"),
        })
    }
}

struct Spaced<'a, T>(&'a [T]);

impl<T: Display> Display for Spaced<'_, T> {
    fn fmt(&self, output: &mut Formatter<'_>) -> fmt::Result {
        let mut items = self.0.iter();
        items.next().map_or(Ok(()), |first| first.fmt(output))?;
        items.try_for_each(|item| write!(output, " {item}"))
    }
}
