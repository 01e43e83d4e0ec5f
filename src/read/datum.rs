//! What the reader returns.

use crate::deep::Child;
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
    String(String),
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
}
