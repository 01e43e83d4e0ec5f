//! Reading from ports.

use super::super::heap::{Machine, Value};
use super::super::machine::Outcome;
use super::super::port::{Content, Port, Reader};
use super::arguments::{part, Bound, Bytes, Checked, Natural, Slot};
pub use super::objects::eq;
use super::ports::usable;
pub use super::ports::{Binary, Textual};

/// A read that has gathered so many more bytes asks whether they could ever fit the heap.
const UNCHECKED: usize = 1 << 20;

#[inline(always)]
fn reader<'a, 'h>(
    m: &'a mut Machine<'h>,
    content: Content,
    port: Option<Slot<'h>>,
) -> Checked<'h, Reader<'a>> {
    let slot = usable(m, Port::Input, content, port)?;
    Ok(m.state.ports.reader(slot))
}

fn end<'h>(mut reader: Reader) -> Value<'h> {
    reader.skip_end();
    Value::END_OF_FILE
}

pub fn end_of_file<'h>() -> Value<'h> {
    Value::END_OF_FILE
}

pub fn datum<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    let slot = usable(m, Port::Input, Textual, port)?;
    Ok(m.read_from(slot)?.unwrap_or_else(|| end(m.state.ports.reader(slot))))
}

pub fn character<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    let mut reader = reader(m, Textual, port)?;
    Ok(reader.read_character()?.map_or_else(|| end(reader), Value::character))
}

pub fn peek_character<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    Ok(reader(m, Textual, port)?
        .peek_character()?
        .map_or(Value::END_OF_FILE, |next| Value::character(next.0)))
}

pub fn is_ready<'h>(m: &mut Machine<'h>, content: Content, port: Option<Slot<'h>>) -> Checked<'h, bool> {
    Ok(reader(m, content, port)?.input.is_ready()?)
}

/// Up to so many characters, or to the end of a line if `line`. That is LF, CR or both.
fn text<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>, most: usize, line: bool) -> Outcome<'h> {
    let mut text = Vec::with_capacity(most.min(128));
    let mut source = reader(m, Textual, port)?;
    while text.len() < most {
        match source.read_character()? {
            None if text.is_empty() => return Ok(end(source)),
            None => break,
            Some('\n') if line => break,
            Some('\r') if line => {
                let feed = source.peek_bytes(1)?.starts_with(b"\n");
                source.skip(feed.into());
                break;
            }
            Some(character) => text.push(character),
        }
        if text.len() % UNCHECKED == 0 {
            m.ensure_buffer(2 * size_of_val(&text[..]))?;
            source = reader(m, Textual, port)?;
        }
    }
    Ok(m.string_from(text.len(), text.iter().copied())?)
}

pub fn line<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    text(m, port, usize::MAX, true)
}

pub fn string<'h>(m: &mut Machine<'h>, count: Natural<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    text(m, port, count.size, false)
}

pub fn byte<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    let mut reader = reader(m, Binary, port)?;
    let Some(&byte) = reader.peek_bytes(1)?.first() else { return Ok(end(reader)) };
    reader.skip(1);
    Ok(Value::fixnum(byte.into()))
}

pub fn peek_byte<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    Ok(reader(m, Binary, port)?
        .peek_bytes(1)?
        .first()
        .map_or(Value::END_OF_FILE, |&byte| Value::fixnum(byte.into())))
}

/// Up to so many bytes; `None` at the end of the file.
fn bytes<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>, most: usize) -> Checked<'h, Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    loop {
        let mut source = reader(m, Binary, port)?;
        let wanted = most - bytes.len();
        let ready = source.peek_bytes(wanted.min(1))?;
        let count = ready.len().min(wanted);
        bytes.extend_from_slice(&ready[..count]);
        source.skip(count);
        if count == 0 && bytes.is_empty() && most > 0 {
            source.skip_end();
            return Ok(None);
        } else if count == 0 {
            return Ok(Some(bytes));
        } else if bytes.len() >= UNCHECKED {
            m.ensure_buffer(2 * bytes.len())?;
        }
    }
}

pub fn bytevector<'h>(m: &mut Machine<'h>, count: Natural<'h>, port: Option<Slot<'h>>) -> Outcome<'h> {
    let Some(bytes) = bytes(m, port, count.size)? else { return Ok(Value::END_OF_FILE) };
    Ok(m.bytevector_from(bytes.len(), bytes.iter().copied())?)
}

pub fn fill<'h>(
    m: &mut Machine<'h>,
    to: Bytes<'h>,
    port: Option<Slot<'h>>,
    start: Bound,
    end: Bound,
) -> Outcome<'h> {
    let to = part(to, start, end);
    let Some(bytes) = bytes(m, port, to.len())? else { return Ok(Value::END_OF_FILE) };
    to.iter().zip(&bytes).for_each(|(cell, &byte)| cell.set(byte));
    Ok(Value::fixnum(bytes.len() as i64))
}
