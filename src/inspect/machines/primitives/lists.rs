//! Pairs and lists.

use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, index, list, pair, store};
use crate::inspect::machines::data::Value;
use crate::inspect::machines::world::Fault;

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        IsPair => |call| Ok(pair(&call[0]).is_ok().into()),
        IsNull => |call| Ok(matches!(call[0], Value::Null).into()),
        IsList => |call| Ok(list(&call[0]).is_ok().into()),
        Cons => |call| Ok(Value::cons(call[0].clone(), call[1].clone())),
        SetCar => |call| store(&pair(&call[0])?.fields, &0.into(), call[1].clone()),
        SetCdr => |call| store(&pair(&call[0])?.fields, &1.into(), call[1].clone()),
        List => |call| Ok(Value::list(call.arguments.clone())),
        MakeList => |call| call.copies(call.or(1, Value::Unspecified)).map(Value::list),
        Length => |call| Ok(list(&call[0])?.len().into()),
        Reverse => |call| call.charged(list(&call[0])?.into_iter().rev().collect()).map(Value::list),
        Append => append,
        ListCopy => |call| {
            let (items, tail) = call[0].spine().ok_or_else(|| Fault::expected("a list", &call[0]))?;
            Ok(Value::dotted(call.charged(items)?, tail))
        },
        ListTail => |call| tail(call, 1),
        ListRef => |call| Ok(pair(&tail(call, 0)?)?.field(0)),
        ListSet => |call| store(&pair(&tail(call, 0)?)?.fields, &0.into(), call[2].clone()),
        Memq | Memv => |call| member(call, Value::is_eqv),
        Member => |call| member(call, Value::is_equal),
        Assq | Assv => |call| association(call, Value::is_eqv),
        Assoc => |call| association(call, Value::is_equal),
        _ if primitive.path().is_some() => follow_path,
        _ => return None,
    })
}

/// `car`, `cdr` and their compositions.
fn follow_path(call: &mut Call) -> Result<Value, Fault> {
    let mut steps = call.primitive.path().unwrap_or_default().chars().rev();
    steps.try_fold(call[0].clone(), |value, step| Ok(pair(&value)?.field((step == 'd').into())))
}

fn append(call: &mut Call) -> Result<Value, Fault> {
    let last = call.arguments.pop().unwrap_or(Value::Null);
    let mut items = Vec::new();
    for index in 0..call.arguments.len() {
        items.extend(call.charged(list(&call[index])?)?);
    }
    Ok(Value::dotted(items, last))
}

/// The index may be as far as the last pair, and so many places `beyond` it.
fn tail(call: &Call, beyond: usize) -> Result<Value, Fault> {
    let (items, _) = call[0].spine().ok_or_else(|| Fault::expected("a list", &call[0]))?;
    let count = index(&call[1], 0..items.len() + beyond)?;
    (0..count).try_fold(call[0].clone(), |rest, _| Ok(pair(&rest)?.field(1)))
}

fn member(call: &Call, same: fn(&Value, &Value) -> bool) -> Result<Value, Fault> {
    let mut rest = call[1].clone();
    for item in list(&call[1])? {
        if same(&call[0], &item) {
            return Ok(rest);
        }
        rest = pair(&rest)?.field(1);
    }
    Ok(false.into())
}

fn association(call: &Call, same: fn(&Value, &Value) -> bool) -> Result<Value, Fault> {
    for entry in list(&call[1])? {
        if same(&call[0], &pair(&entry)?.field(0)) {
            return Ok(entry);
        }
    }
    Ok(false.into())
}
