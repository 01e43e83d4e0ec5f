//! Vectors.

use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, fetch, list, store, vector};
use crate::inspect::machines::data::{Kind, Value};
use crate::inspect::machines::world::Fault;

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        IsVector => |call| Ok(vector(&call[0]).is_ok().into()),
        Vector => |call| Ok(new(call.arguments.clone())),
        MakeVector => |call| call.copies(call.or(1, 0)).map(new),
        VectorLength => |call| Ok(vector(&call[0])?.borrow().len().into()),
        VectorRef => |call| fetch(vector(&call[0])?, &call[1]),
        VectorSet => |call| store(vector(&call[0])?, &call[1], call[2].clone()),
        ListToVector => |call| call.charged(list(&call[0])?).map(new),
        VectorToList => |call| part(call).map(Value::list),
        VectorCopy => |call| part(call).map(new),
        VectorFill => |call| {
            let items = vector(&call[0])?;
            let range = call.range(2, items.borrow().len())?;
            items.borrow_mut()[range].fill(call[1].clone());
            Ok(Value::Unspecified)
        },
        _ => return None,
    })
}

fn new(items: Vec<Value>) -> Value {
    Value::object(Kind::Vector, items)
}

fn part(call: &mut Call) -> Result<Vec<Value>, Fault> {
    let items = vector(&call[0])?.borrow().clone();
    call.charged(items[call.range(1, items.len())?].to_vec())
}
