//! The values of a running program as syntax: what `eval` is given, and what a procedural macro returns.

use std::cell::Cell;

use unshift_runtime::heap::{Machine, Value};

use super::environment::{Environment, Identifier};
use super::syntax::Syntax;
use crate::deep::deeper;
use crate::read::Shape;
use crate::source::Span;

/// Why a value is no form.
pub enum Unfit {
    Circular,
    TooLarge,
    /// It holds this, which is no datum.
    Holds(String),
}

/// What `eval` and macros each do in their own way.
pub trait Reading<'h> {
    fn symbol(&mut self, environment: &mut Environment, m: &mut Machine<'h>, symbol: u32) -> Identifier;

    /// For what is no datum.
    fn object(
        &mut self,
        environment: &mut Environment,
        m: &mut Machine<'h>,
        value: Value<'h>,
        span: Span,
    ) -> Result<Syntax, Unfit>;

    /// What an object only wraps.
    fn content(&self, _: Value<'h>) -> Option<Value<'h>> {
        None
    }

    /// Where a list was written, if that is known.
    fn place(&mut self, _: &mut Machine<'h>, _list: Value<'h>) -> Option<Span> {
        None
    }

    /// Is told of each quoted list, and of each vector and string.
    fn constant(&mut self, _: &mut Machine<'h>, _: Value<'h>, _: &Syntax) {}
}

pub struct Converter<'a, 'h> {
    pub environment: &'a mut Environment,
    pub m: &'a mut Machine<'h>,
    pub reading: &'a mut dyn Reading<'h>,
    /// How many more nodes it may make.
    pub room: usize,
}

/// The way down to a value. On a cycle it comes back to the value that it had at the last power of two.
#[derive(Clone, Copy)]
struct Path<'h> {
    length: usize,
    noted: Value<'h>,
}

impl<'h> Path<'h> {
    fn through(self, value: Value<'h>) -> Result<Path<'h>, Unfit> {
        let noted = if self.length.is_power_of_two() { value } else { self.noted };
        if value == self.noted { Err(Unfit::Circular) } else { Ok(Path { length: self.length + 1, noted }) }
    }
}

impl<'h> Converter<'_, 'h> {
    pub fn syntax(&mut self, value: Value<'h>, span: Span) -> Result<Syntax, Unfit> {
        self.convert(value, span, Path { length: 1, noted: Value::NULL })
    }

    fn convert(&mut self, value: Value<'h>, span: Span, path: Path<'h>) -> Result<Syntax, Unfit> {
        self.room = self.room.checked_sub(1).ok_or(Unfit::TooLarge)?;
        let shape = if value == Value::NULL {
            return Ok(Syntax::null(span));
        } else if value.as_pair().is_some() {
            return deeper(|| self.list(value, span, path));
        } else if let Some(items) = value.as_vector() {
            let path = path.through(value)?;
            return self.constant(value, span, |this| {
                let items = items.iter().map(|item| this.convert(item, span, path));
                Ok(Syntax::vector(Syntax::list(items.collect::<Result<Vec<_>, _>>()?, span)))
            });
        } else if let Some(text) = value.as_string() {
            let text = Shape::String(text.iter().map(Cell::get).collect());
            return self.constant(value, span, |_| Ok(Syntax::literal(text, span)));
        } else if let Some(bytes) = value.as_bytevector() {
            let bytes = Shape::Bytevector(bytes.iter().map(Cell::get).collect());
            return self.constant(value, span, |_| Ok(Syntax::literal(bytes, span)));
        } else if let Some(symbol) = value.as_symbol() {
            match self.m.state.symbols.name(symbol) {
                keyword if keyword.starts_with("#:") => Shape::Symbol(keyword.into()),
                _ => return Ok(self.reading.symbol(self.environment, self.m, symbol).at(span)),
            }
        } else if let Some(number) = value.as_numeric() {
            Shape::Number(number.load())
        } else if let Some(truth) = value.as_boolean() {
            Shape::Boolean(truth)
        } else if let Some(character) = value.as_character() {
            Shape::Character(character)
        } else if let Some(content) = self.reading.content(value) {
            return deeper(|| self.convert(content, span, path.through(value)?));
        } else {
            return self.reading.object(self.environment, self.m, value, span);
        };
        Ok(Syntax::literal(shape, span))
    }

    fn list(&mut self, list: Value<'h>, span: Span, mut path: Path<'h>) -> Result<Syntax, Unfit> {
        let span = self.reading.place(self.m, list).unwrap_or(span);
        let (mut items, mut rest) = (Vec::<Syntax>::new(), list);
        while let Some(pair) = rest.as_pair() {
            path = path.through(rest)?;
            let is_quoted = matches!(&items[..], [head]
                if head.identifier().is_some_and(|head| &**self.environment.name(head) == "quote"));
            let item = |this: &mut Self| this.convert(pair.car(), span, path);
            let is_constant = is_quoted && pair.car().as_pair().is_some();
            items.push(if is_constant { self.constant(pair.car(), span, item) } else { item(self) }?);
            rest = pair.cdr();
        }
        Ok(Syntax::dotted(items, self.convert(rest, span, path)?, span))
    }

    /// A constant may be circular or huge. Then it is taken as an object, which no macro can take apart.
    fn constant(
        &mut self,
        value: Value<'h>,
        span: Span,
        make: impl FnOnce(&mut Self) -> Result<Syntax, Unfit>,
    ) -> Result<Syntax, Unfit> {
        let room = self.room;
        match deeper(|| make(self)) {
            Err(unfit @ (Unfit::Circular | Unfit::TooLarge)) => {
                self.room = room / 2;
                self.reading.object(self.environment, self.m, value, span).or(Err(unfit))
            }
            made => made.inspect(|syntax| self.reading.constant(self.m, value, syntax)),
        }
    }
}
