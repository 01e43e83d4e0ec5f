//! Constants that hold objects of the running program, which a form can bring to `eval`.

use unshift_runtime::heap::{Kind, Machine, Value};
use unshift_runtime::machine::Outcome;

use crate::deep::deeper;
use crate::read::{Datum, Shape};

pub fn holds_objects(datum: &Datum) -> bool {
    match &datum.shape {
        Shape::List(items) | Shape::Vector(items) => deeper(|| items.iter().any(holds_objects)),
        Shape::Dotted(items, tail) => deeper(|| items.iter().chain([&**tail]).any(holds_objects)),
        shape => matches!(shape, Shape::Object(_)),
    }
}

pub fn with_objects<'h>(m: &mut Machine<'h>, datum: &Datum) -> Outcome<'h> {
    let (items, tail) = match &datum.shape {
        Shape::Object(root) => return Ok(m.roots.kept(*root)),
        Shape::List(items) | Shape::Vector(items) => (items, Value::NULL),
        Shape::Dotted(items, tail) => (items, deeper(|| with_objects(m, tail))?),
        _ => return Ok(m.read_data(&datum.to_string())?.pop().unwrap_or(Value::UNDEFINED)),
    };
    let items = deeper(|| items.iter().map(|item| with_objects(m, item)).collect::<Result<Vec<_>, _>>())?;
    Ok(match datum.shape {
        Shape::Vector(_) => m.object(Kind::Vector, &items)?,
        _ => items.into_iter().rfold(tail, |tail, item| m.pair(item, tail)),
    })
}
