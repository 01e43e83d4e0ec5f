//! Writing to ports.

use std::cell::Cell;
use std::mem;

use super::super::heap::{Machine, Value};
use super::super::port::{Device, Port};
use super::super::text::Printer;
pub use super::super::text::Style;
use super::arguments::{part, Bound, Bytes, Checked, Slot, Text};
use super::ports::{usable, Binary, Textual};

/// A long string or bytevector goes through the buffer this many items at a time.
const PIECE: usize = 4096;

/// Ends a write to the port's buffer.
#[inline(always)]
fn make_room_if_full<'h>(m: &mut Machine<'h>, slot: usize) -> Checked<'h, ()> {
    if m.state.ports.outputs[slot].is_full() {
        make_room(m, slot)
    } else {
        Ok(())
    }
}

#[inline(never)]
fn make_room<'h>(m: &mut Machine<'h>, slot: usize) -> Checked<'h, ()> {
    let output = &m.state.ports.outputs[slot];
    if output.mode.device != Device::Memory {
        return Ok(m.state.ports.flush(slot)?);
    }
    let size = output.buffer.len();
    m.ensure_buffer(2 * size)?;
    m.charge(size);
    m.state.ports.grow(slot);
    Ok(())
}

#[inline(always)]
fn push(buffer: &mut Vec<u8>, character: char) {
    if character.is_ascii() {
        buffer.push(character as u8);
    } else {
        buffer.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
    }
}

pub fn print<'h>(
    m: &mut Machine<'h>,
    style: Style,
    value: Value<'h>,
    port: Option<Slot<'h>>,
) -> Checked<'h, ()> {
    if let (Style::Display, Some(text)) = (style, value.as_string()) {
        return string(m, text, port, None, None);
    }
    let slot = usable(m, Port::Output, Textual, port)?;
    let mut printer = Printer::new(value, style);
    loop {
        let output = &mut m.state.ports.outputs[slot];
        let (limit, mut buffer) = (output.limit(), mem::take(&mut output.buffer));
        let finished = printer.fill(m, &mut buffer, limit);
        m.state.ports.outputs[slot].buffer = buffer;
        make_room_if_full(m, slot)?;
        if finished {
            return Ok(());
        }
    }
}

#[inline]
pub fn character<'h>(m: &mut Machine<'h>, character: char, port: Option<Slot<'h>>) -> Checked<'h, ()> {
    let slot = usable(m, Port::Output, Textual, port)?;
    push(&mut m.state.ports.outputs[slot].buffer, character);
    make_room_if_full(m, slot)
}

pub fn string<'h>(
    m: &mut Machine<'h>,
    text: Text<'h>,
    port: Option<Slot<'h>>,
    start: Bound,
    end: Bound,
) -> Checked<'h, ()> {
    let slot = usable(m, Port::Output, Textual, port)?;
    part(text, start, end).chunks(PIECE).try_for_each(|piece| {
        let buffer = &mut m.state.ports.outputs[slot].buffer;
        piece.iter().for_each(|character| push(buffer, character.get()));
        make_room_if_full(m, slot)
    })
}

pub fn byte<'h>(m: &mut Machine<'h>, byte: u8, port: Option<Slot<'h>>) -> Checked<'h, ()> {
    let slot = usable(m, Port::Output, Binary, port)?;
    m.state.ports.outputs[slot].buffer.push(byte);
    make_room_if_full(m, slot)
}

pub fn bytevector<'h>(
    m: &mut Machine<'h>,
    bytes: Bytes<'h>,
    port: Option<Slot<'h>>,
    start: Bound,
    end: Bound,
) -> Checked<'h, ()> {
    let slot = usable(m, Port::Output, Binary, port)?;
    part(bytes, start, end).chunks(PIECE).try_for_each(|piece| {
        m.state.ports.outputs[slot].buffer.extend(piece.iter().map(Cell::get));
        make_room_if_full(m, slot)
    })
}

pub fn flush<'h>(m: &mut Machine<'h>, port: Option<Slot<'h>>) -> Checked<'h, ()> {
    let content = port.map_or(Textual, |port| m.state.ports.outputs[port.0].mode.content);
    let slot = usable(m, Port::Output, content, port)?;
    Ok(m.state.ports.flush(slot)?)
}
