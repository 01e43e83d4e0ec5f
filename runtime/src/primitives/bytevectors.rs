//! Bytevectors.

use std::cell::Cell;
use std::iter;

use super::super::heap::{Machine, Value};
use super::super::machine::{ErrorKind, Failure, Outcome};
use super::arguments::{byte, bytevector, owned, part, Bound, Bytes, Checked, Natural, Text};
use super::cells::with_all;
pub use super::cells::{copy_into, get, length, set};
pub use super::objects::is;

pub fn of_bytes<'h>(m: &mut Machine<'h>, bytes: &[Value<'h>]) -> Outcome<'h> {
    bytes.iter().try_for_each(|&value| byte(value).map(drop))?;
    Ok(m.bytevector_from(bytes.len(), bytes.iter().map(|byte| byte.as_index() as u8))?)
}

pub fn make<'h>(m: &mut Machine<'h>, length: Natural<'h>, fill: Option<u8>) -> Outcome<'h> {
    Ok(m.bytevector_from(length.size, iter::repeat(fill.unwrap_or(0)))?)
}

pub fn append<'h>(m: &mut Machine<'h>, bytevectors: &[Value<'h>]) -> Outcome<'h> {
    with_all(bytevector, bytevectors, |bytevectors| Ok(m.joined_bytevectors(bytevectors)?))
}

pub fn copy<'h>(m: &mut Machine<'h>, bytes: Bytes<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    Ok(m.joined_bytevectors(&[part(bytes, start, end)])?)
}

pub fn to_string(bytes: Bytes<'_>, start: Bound, end: Bound) -> Checked<'_, String> {
    String::from_utf8(part(bytes, start, end).iter().map(Cell::get).collect()).map_err(|error| {
        let index = start.unwrap_or(0) + error.utf8_error().valid_up_to();
        let message = format!("expected UTF-8, but the byte at index {} is", index);
        Failure::of_kind(ErrorKind::Type, message, vec![Value::fixnum(bytes[index].get().into())])
    })
}

pub fn from_string<'h>(m: &mut Machine<'h>, text: Text<'h>, start: Bound, end: Bound) -> Outcome<'h> {
    let text = owned(part(text, start, end));
    Ok(m.bytevector_from(text.len(), text.bytes())?)
}
