//! Equivalence, multiple values, records, and the ways to fail or to end.

use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, fetch, list, natural, number, store, symbol};
use crate::inspect::machines::data::{Kind, Object, Style, Value, Visibility};
use crate::inspect::machines::world::{ALLOWANCE, Fault, Stop, report};

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        IsEq | IsEqv => |call| Ok(call[0].is_eqv(&call[1]).into()),
        IsEqual => |call| Ok(call[0].is_equal(&call[1]).into()),
        Not => |call| Ok((!call[0].is_true()).into()),
        IsBoolean => |call| Ok(matches!(call[0], Value::Boolean(_)).into()),
        IsProcedure => |call| Ok(matches!(call[0], Value::Procedure(_)).into()),
        Void => |_| Ok(Value::Unspecified),
        Values => |call| Ok(Value::pack(call.arguments.clone())),
        ValuesToList => |call| Ok(Value::list(call[0].unpack())),
        ValuesRef => one_of_values,
        MakeRecordType => |call| {
            let visibility = match symbol(&call.or(2, false)) {
                Ok("transparent") => Visibility::Transparent,
                Ok("box") => Visibility::Box,
                _ => Visibility::Opaque,
            };
            Ok(Value::object(Kind::RecordType(visibility), vec![call[0].clone()]))
        },
        Record => |call| Ok(Value::object(Kind::Record, call.arguments.clone())),
        IsRecord => |call| Ok(record(call).is_ok_and(|record| record.field(0).is_eqv(&call[1])).into()),
        RecordRef => |call| fetch(&record(call)?.fields, &(natural(&call[1])? + 1).into()),
        RecordSet => |call| store(&record(call)?.fields, &(natural(&call[1])? + 1).into(), call[2].clone()),
        MakeError => |call| Ok(Value::object(Kind::Error(call.world.site), call.arguments[1..].to_vec())),
        IsErrorObject => |call| Ok(error(call).is_ok().into()),
        ErrorObjectMessage => |call| Ok(error(call)?.field(0)),
        ErrorObjectIrritants => |call| Ok(error(call)?.field(1)),
        // The machines neither open files nor read.
        IsFileError | IsReadError | IsEofObject => |_| Ok(false.into()),
        Uncaught => |call| Err(Fault::Stop(uncaught(call))),
        MissingDelimiter => |call| Err(Fault::missing_delimiter(call[0].clone())),
        WrongType => |call| Err(Fault::expected(&shown(&call[1]), &call[2]).within(&shown(&call[0]))),
        WrongArity => |call| Err(Fault::arity(list(&call[1])?).within(&shown(&call[0]))),
        Exit | EmergencyExit => |call| {
            let status = call.or(0, true);
            let code = number(&status).ok().and_then(|code| code.to_i64());
            Err(Fault::Stop(Stop::Exit(code.map_or((!status.is_true()).into(), |code| code as i32))))
        },
        _ => return None,
    })
}

fn shown(value: &Value) -> String {
    value.abridged(Style::Display, ALLOWANCE)
}

fn record<'a>(call: &'a Call) -> Result<&'a Object, Fault> {
    call[0].as_object(Kind::Record).ok_or_else(|| Fault::expected("a record", &call[0]))
}

fn error<'a>(call: &'a Call) -> Result<&'a Object, Fault> {
    match &call[0] {
        Value::Object(object) if matches!(object.kind, Kind::Error(_)) => Ok(object),
        other => Err(Fault::expected("an error object", other)),
    }
}

fn one_of_values(call: &mut Call) -> Result<Value, Fault> {
    let (mut values, wanted) = (call[0].unpack(), natural(&call[2])?);
    match values.len() {
        count if count == wanted => Ok(values.swap_remove(natural(&call[1])?)),
        0 => Err(Fault::Error(format!("expected {wanted} values, got none"), values)),
        count => Err(Fault::Error(format!("expected {wanted} values, got {count}:"), values)),
    }
}

fn uncaught(call: &Call) -> Stop {
    let Ok(error @ &Object { kind: Kind::Error(site), .. }) = error(call) else {
        return Stop::Failed(report("uncaught exception:", &call.arguments), call.world.site);
    };
    let (message, irritants) = (error.field(0), error.field(1).items().unwrap_or_default());
    let report = match (&message, &irritants[..]) {
        (Value::Symbol(who), [what @ Value::String(_), rest @ ..]) => {
            report(&format!("{who}: {}", shown(what)), rest)
        }
        _ => report(&shown(&message), &irritants),
    };
    Stop::Failed(report, site)
}
