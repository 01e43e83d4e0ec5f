//! Equivalence, booleans, symbols, multiple values and records.

use std::iter;

use super::super::data::Visibility;
pub use super::super::data::{equal, eqv};
use super::super::heap::{Kind, Machine, Slots, Value};
use super::super::machine::{ErrorKind, Failure, Outcome};
use super::arguments::{boolean, chain, expect, expected, owned, symbol, Checked, Text};

#[inline]
pub fn eq<'h>(left: Value<'h>, right: Value<'h>) -> bool {
    left == right
}

/// Whether a value has this view.
#[inline]
pub fn is<'h, T>(view: fn(Value<'h>) -> Option<T>, value: Value<'h>) -> bool {
    view(value).is_some()
}

pub fn hash<'h>(
    m: &mut Machine<'h>,
    of: fn(&mut Machine<'h>, Value<'h>) -> u64,
    value: Value<'h>,
) -> Value<'h> {
    Value::fixnum((of(m, value) & Value::LARGEST_FIXNUM as u64) as i64)
}

pub fn same_booleans<'h>(first: bool, second: bool, rest: &[Value<'h>]) -> Checked<'h, bool> {
    Ok(chain(boolean, |left, right| left == right, second, rest)? && first == second)
}

pub fn same_symbols<'h>(first: u32, second: u32, rest: &[Value<'h>]) -> Checked<'h, bool> {
    Ok(chain(symbol, |left, right| left == right, second, rest)? && first == second)
}

pub fn void(_: &[Value]) {}

pub fn symbol_name<'h>(m: &mut Machine<'h>, symbol: u32) -> Outcome<'h> {
    let name = m.state.symbols.shared_name(symbol);
    Ok(m.string(&name)?)
}

/// Symbols take memory that no collection frees, so each new one is held against the limit.
fn counted<'h>(m: &Machine<'h>, symbol: u32) -> Outcome<'h> {
    m.ensure(m.state.symbols.bytes())?;
    Ok(Value::symbol(symbol))
}

pub fn intern<'h>(m: &mut Machine<'h>, name: Text<'h>) -> Outcome<'h> {
    let symbol = m.state.symbols.intern(&owned(name));
    counted(m, symbol)
}

pub fn gensym<'h>(m: &mut Machine<'h>, prefix: Option<Value<'h>>) -> Outcome<'h> {
    let prefix = match prefix {
        Some(prefix) => {
            let name = prefix.as_symbol().map(|name| m.state.symbols.name(name).into());
            let name = name.or(prefix.as_string().map(owned));
            expect(name, "a symbol or a string", prefix).map_err(|failure| failure.within("gensym"))?
        }
        None => "g".into(),
    };
    m.state.process.gensyms += 1;
    let symbol = m.state.symbols.uninterned(&format!("{}{}", prefix, m.state.process.gensyms));
    counted(m, symbol)
}

pub fn pack<'h>(m: &mut Machine<'h>, values: &[Value<'h>]) -> Outcome<'h> {
    match *values {
        [only] => Ok(only),
        _ => Ok(m.object(Kind::Values, values)?),
    }
}

pub fn unpack<'h>(m: &mut Machine<'h>, packed: Value<'h>) -> Value<'h> {
    match packed.as_object(Kind::Values) {
        Some(values) => m.list(values.iter()),
        None => m.pair(packed, Value::NULL),
    }
}

pub fn one_of<'h>(packed: Value<'h>, index: Value<'h>, count: Value<'h>) -> Outcome<'h> {
    let (index, count) = (index.as_index() as usize, count.as_index() as usize);
    packed.one_of(index, count).ok_or_else(|| {
        let given: Vec<_> =
            packed.as_object(Kind::Values).map_or(vec![packed], |values| values.iter().collect());
        let found = if given.is_empty() { "none".into() } else { format!("{}:", given.len()) };
        Failure::of_kind(
            ErrorKind::Arity,
            format!("expected {} value{}, got {}", count, if count == 1 { "" } else { "s" }, found),
            given,
        )
    })
}

pub fn record_type<'h>(
    m: &mut Machine<'h>,
    name: Value<'h>,
    fields: Value<'h>,
    style: Option<Value<'h>>,
) -> Outcome<'h> {
    let visibility = match style.and_then(Value::as_symbol).map(|style| m.state.symbols.name(style)) {
        Some("transparent") => Visibility::Transparent,
        Some("box") => Visibility::Box,
        Some("table") => Visibility::Table,
        Some("set") => Visibility::Set,
        Some("fields") => Visibility::Fields,
        Some("named") => Visibility::Named,
        _ => Visibility::Opaque,
    };
    Ok(m.record_type(name, visibility, fields)?)
}

pub fn record<'h>(m: &mut Machine<'h>, of: Value<'h>, fields: &[Value<'h>]) -> Outcome<'h> {
    Ok(m.object_from(Kind::Record, 1 + fields.len(), iter::once(of).chain(fields.iter().copied()))?)
}

pub fn record_list<'h>(m: &mut Machine<'h>, value: Value<'h>) -> Value<'h> {
    let Some(slots) = value.as_object(Kind::Record) else { return Value::FALSE };
    let parts = m.list(slots.iter());
    m.pair(Value::boolean(value.visible_slots().is_some()), parts)
}

pub fn is_record<'h>(value: Value<'h>, of: Value<'h>) -> bool {
    value.as_object(Kind::Record).and_then(|slots| slots.get(0)) == Some(of)
}

fn field_slot<'h>(record: Value<'h>, field: Value<'h>) -> Checked<'h, (Slots<'h>, usize)> {
    match record.as_object(Kind::Record) {
        Some(slots) if field.as_index() < slots.len().saturating_sub(1) as u64 => {
            Ok((slots, field.as_index() as usize + 1))
        }
        _ => Err(expected("a record with that field", record)),
    }
}

pub fn field<'h>(record: Value<'h>, field: Value<'h>) -> Checked<'h, Option<Value<'h>>> {
    field_slot(record, field).map(|(slots, index)| slots.get(index))
}

pub fn set_field<'h>(
    m: &mut Machine<'h>,
    record: Value<'h>,
    field: Value<'h>,
    value: Value<'h>,
) -> Checked<'h, ()> {
    let (slots, index) = field_slot(record, field)?;
    m.set(slots, index, value);
    Ok(())
}
