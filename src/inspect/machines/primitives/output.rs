//! Output, to the standard port or to a string.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, character, string};
use crate::inspect::machines::data::{Kind, Port, Style, Value};
use crate::inspect::machines::world::{ALLOWANCE, Fault};

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        StandardOutput => |_| Ok(Value::Port(Port::Standard)),
        IsOutputPort | IsPort | IsTextualPort => |call| Ok(matches!(call[0], Value::Port(_)).into()),
        OpenOutputString => |_| Ok(Value::Port(Port::String(Rc::default()))),
        GetOutputString => |call| match &call[0] {
            Value::Port(Port::String(text)) => Ok(Value::string(text.borrow().chars())),
            other => Err(Fault::expected("a string output port", other)),
        },
        Display => |call| print(call, Style::Display),
        Write | WriteSimple => |call| print(call, Style::Write),
        Print => |call| {
            let is_quoted = match &call[0] {
                Value::Object(object) => matches!(object.kind, Kind::Pair | Kind::Vector),
                other => matches!(other, Value::Null | Value::Symbol(_)),
            };
            emit(call, 1, if is_quoted { "'" } else { "" })?;
            print(call, Style::Write)
        },
        Newline => |call| emit(call, 0, "\n"),
        WriteChar => |call| emit(call, 1, &character(&call[0])?.to_string()),
        WriteString => |call| {
            let characters = string(&call[0])?.borrow().clone();
            let text = std::string::String::from_iter(&characters[call.range(2, characters.len())?]);
            emit(call, 1, &text)
        },
        FlushOutputPort => |call| emit(call, 0, ""),
        _ => return None,
    })
}

fn print(call: &mut Call, style: Style) -> Result<Value, Fault> {
    // A text that is cut short is more than the world allows.
    emit(call, 1, &call[0].abridged(style, 2 * ALLOWANCE))
}

/// Writes to the port that is the optional argument at `port`.
fn emit(call: &mut Call, port: usize, text: &str) -> Result<Value, Fault> {
    call.world.charge(text.len())?;
    match call.or(port, Value::Port(Port::Standard)) {
        Value::Port(Port::Standard) => call.world.output.push_str(text),
        Value::Port(Port::String(written)) => written.borrow_mut().push_str(text),
        other => return Err(Fault::expected("an output port", &other)),
    }
    Ok(Value::Unspecified)
}
