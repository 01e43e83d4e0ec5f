//! Literals as values.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Kind, Value};
use crate::core::Constant;
use crate::deep::deeper;
use crate::read::{Datum, Shape};

/// The value of each quoted datum, which is the same object every time that it is evaluated.
#[derive(Default)]
pub struct Constants(FxHashMap<*const Datum, Option<Value>>);

impl Constants {
    /// Nothing for a datum with a bytevector or a label in it.
    pub fn value(&mut self, constant: &Constant) -> Option<Value> {
        Some(match constant {
            Constant::Unspecified => Value::Unspecified,
            Constant::Undefined => Value::Undefined,
            Constant::Null => Value::Null,
            Constant::Boolean(truth) => Value::Boolean(*truth),
            Constant::Integer(integer) => Value::Number((*integer).into()),
            Constant::Character(character) => Value::Character(*character),
            Constant::Symbol(name) => Value::Symbol(name.clone()),
            Constant::Quoted(datum) => {
                self.0.entry(Rc::as_ptr(datum)).or_insert_with(|| quoted(datum)).clone()?
            }
        })
    }
}

fn quoted(datum: &Datum) -> Option<Value> {
    let each = |items: &[Datum]| deeper(|| items.iter().map(quoted).collect::<Option<Vec<Value>>>());
    Some(match &datum.shape {
        Shape::Boolean(truth) => Value::Boolean(*truth),
        Shape::Character(character) => Value::Character(*character),
        Shape::Number(number) => Value::Number(number.clone()),
        Shape::String(text) => Value::string(text.chars()),
        Shape::Symbol(name) => Value::Symbol(name.clone()),
        Shape::List(items) => Value::list(each(items)?),
        Shape::Dotted(items, tail) => Value::dotted(each(items)?, deeper(|| quoted(tail))?),
        Shape::Vector(items) => Value::object(Kind::Vector, each(items)?),
        Shape::Bytevector(_) | Shape::Labelled(..) | Shape::Reference(_) => return None,
    })
}
