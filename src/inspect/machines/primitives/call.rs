//! A call of a primitive, and the checks on its arguments.

use std::cell::RefCell;
use std::ops::Range;

use unshift_runtime::number::Number;
use unshift_runtime::primitives::Primitive;

use crate::inspect::machines::data::{Kind, Object, Value};
use crate::inspect::machines::world::{Fault, World};

pub struct Call<'a> {
    pub primitive: Primitive,
    /// As many as the primitive takes.
    pub arguments: Vec<Value>,
    pub world: &'a mut World,
}

impl std::ops::Index<usize> for Call<'_> {
    type Output = Value;

    fn index(&self, index: usize) -> &Value {
        &self.arguments[index]
    }
}

impl Call<'_> {
    /// Every argument, through one check.
    pub fn all<'v, T>(&'v self, check: fn(&'v Value) -> Result<T, Fault>) -> Result<Vec<T>, Fault> {
        self.arguments.iter().map(check).collect()
    }

    /// An optional argument.
    pub fn or(&self, index: usize, default: impl Into<Value>) -> Value {
        self.arguments.get(index).cloned().unwrap_or_else(|| default.into())
    }

    /// The optional start and end, from this argument on, in a sequence of that length.
    pub fn range(&self, first: usize, length: usize) -> Result<Range<usize>, Fault> {
        let start = index(&self.or(first, 0), 0..length + 1)?;
        Ok(start..index(&self.or(first + 1, length), start..length + 1)?)
    }

    /// Pays for new items, and passes them on.
    pub fn charged<T>(&mut self, items: Vec<T>) -> Result<Vec<T>, Fault> {
        self.world.charge(items.len())?;
        Ok(items)
    }

    /// As many copies of `item` as the first argument says.
    pub fn copies<T: Clone>(&mut self, item: T) -> Result<Vec<T>, Fault> {
        let count = natural(&self[0])?;
        self.world.charge(count)?;
        Ok(vec![item; count])
    }
}

/// Whether each item stands in that relation to the next.
pub fn chain<T>(items: Vec<T>, related: impl Fn(&T, &T) -> bool) -> Result<Value, Fault> {
    Ok(items.windows(2).all(|pair| related(&pair[0], &pair[1])).into())
}

pub fn number(value: &Value) -> Result<&Number, Fault> {
    if let Value::Number(number) = value { Ok(number) } else { Err(Fault::expected("a number", value)) }
}

pub fn real(value: &Value) -> Result<&Number, Fault> {
    number(value)
        .ok()
        .filter(|number| number.is_real())
        .ok_or_else(|| Fault::expected("a real number", value))
}

pub fn natural(value: &Value) -> Result<usize, Fault> {
    let natural = number(value).ok().and_then(Number::to_i64).and_then(|small| small.try_into().ok());
    natural.ok_or_else(|| Fault::expected("a non-negative exact integer", value))
}

pub fn index(value: &Value, valid: Range<usize>) -> Result<usize, Fault> {
    natural(value).ok().filter(|index| valid.contains(index)).ok_or_else(|| match valid.clone().last() {
        Some(last) => Fault::expected(&format!("an index from {} to {last}", valid.start), value),
        None => Fault::Error("it is empty, so it has no index".to_owned(), vec![value.clone()]),
    })
}

pub fn character(value: &Value) -> Result<char, Fault> {
    if let Value::Character(character) = value {
        Ok(*character)
    } else {
        Err(Fault::expected("a character", value))
    }
}

pub fn symbol(value: &Value) -> Result<&str, Fault> {
    if let Value::Symbol(name) = value { Ok(name) } else { Err(Fault::expected("a symbol", value)) }
}

pub fn string(value: &Value) -> Result<&RefCell<Vec<char>>, Fault> {
    if let Value::String(characters) = value {
        Ok(characters)
    } else {
        Err(Fault::expected("a string", value))
    }
}

pub fn text(value: &Value) -> Result<String, Fault> {
    Ok(string(value)?.borrow().iter().collect())
}

pub fn pair(value: &Value) -> Result<&Object, Fault> {
    value.as_object(Kind::Pair).ok_or_else(|| Fault::expected("a pair", value))
}

pub fn list(value: &Value) -> Result<Vec<Value>, Fault> {
    value.items().ok_or_else(|| Fault::expected("a list", value))
}

pub fn vector(value: &Value) -> Result<&RefCell<Vec<Value>>, Fault> {
    value
        .as_object(Kind::Vector)
        .map(|vector| &vector.fields)
        .ok_or_else(|| Fault::expected("a vector", value))
}

/// Stores in a field of an object.
pub fn store<T>(fields: &RefCell<Vec<T>>, at: &Value, item: T) -> Result<Value, Fault> {
    let at = index(at, 0..fields.borrow().len())?;
    fields.borrow_mut()[at] = item;
    Ok(Value::Unspecified)
}

pub fn fetch<T: Clone>(fields: &RefCell<Vec<T>>, at: &Value) -> Result<T, Fault> {
    let fields = fields.borrow();
    Ok(fields[index(at, 0..fields.len())?].clone())
}
