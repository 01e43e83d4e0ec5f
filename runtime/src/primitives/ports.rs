//! Opening and closing ports, and the checks that their users share.

use std::cell::Cell;
use std::io;
use std::mem;

use super::super::heap::{Machine, Resource, Value};
use super::super::machine::{ErrorKind, Failure, Outcome};
pub use super::super::port::Content::{Bytes as Binary, Text as Textual};
pub use super::super::port::Port;
use super::super::port::{describe, Content, Device, Input, Output, Ports};
pub use super::arguments::as_port;
use super::arguments::{expected, owned, Bytes, Checked, Slot, Text};
pub use super::objects::is;
use super::system::on_file;

/// The one object for a standard port, which is kept for ever.
pub fn standard<'h>(m: &mut Machine<'h>, port: Port) -> Outcome<'h> {
    if let Some(root) = m.state.standard_ports[port.index()] {
        return Ok(m.roots.kept(root));
    }
    let value = m.resource(Resource::Port, port.index())?;
    m.state.standard_ports[port.index()] = Some(m.roots.keep(value));
    Ok(value)
}

pub fn is_input(value: Value) -> bool {
    matches!(as_port(value), Some(Port::Input(_)))
}

pub fn is_output(value: Value) -> bool {
    matches!(as_port(value), Some(Port::Output(_)))
}

pub fn has_content(m: &Machine, content: Content, value: Value) -> bool {
    as_port(value).is_some_and(|port| m.state.ports.mode(port).content == content)
}

pub fn is_open_input(m: &Machine, port: Port) -> bool {
    matches!(port, Port::Input(_)) && m.state.ports.mode(port).open
}

pub fn is_open_output(m: &Machine, port: Port) -> bool {
    matches!(port, Port::Output(_)) && m.state.ports.mode(port).open
}

/// The slot of an open port for that content; left out, that of the standard one.
#[inline(always)]
pub fn usable<'h>(
    m: &Machine<'h>,
    direction: fn(usize) -> Port,
    content: Content,
    port: Option<Slot<'h>>,
) -> Checked<'h, usize> {
    let slot = port.map_or(0, |port| port.0);
    let mode = m.state.ports.mode(direction(slot));
    if mode.open && mode.carries(content) {
        Ok(slot)
    } else {
        Err(unusable(mode.open, content, port))
    }
}

#[cold]
fn unusable(open: bool, content: Content, port: Option<Slot<'_>>) -> Failure<'_> {
    match port {
        Some(Slot(_, port)) if open && content == Textual => expected("a textual port", port),
        Some(Slot(_, port)) if open => expected("a binary port", port),
        _ => Failure::new("the port is closed".into(), Vec::new()),
    }
}

pub fn close<'h>(m: &mut Machine<'h>, port: Port) -> Checked<'h, ()> {
    Ok(m.state.ports.close(port)?)
}

pub fn close_as<'h>(m: &mut Machine<'h>, direction: fn(usize) -> Port, port: Slot<'h>) -> Checked<'h, ()> {
    close(m, direction(port.0))
}

/// Makes the object for a new port, and has the collector mind what the ports now take.
fn opened<'h>(m: &mut Machine<'h>, add: impl FnOnce(&mut Ports) -> Port) -> Outcome<'h> {
    let before = m.state.ports.bytes();
    let port = add(&mut m.state.ports);
    let cost = if m.state.ports.are_files_piling_up() { usize::MAX } else { m.state.ports.bytes() - before };
    m.charge(cost);
    Ok(m.resource(Resource::Port, port.index())?)
}

pub fn open_string<'h>(m: &mut Machine<'h>, text: Text<'h>) -> Outcome<'h> {
    opened(m, |ports| ports.add_input(Input::in_memory(owned(text).into_bytes(), Textual)))
}

pub fn open_bytevector<'h>(m: &mut Machine<'h>, bytes: Bytes<'h>) -> Outcome<'h> {
    opened(m, |ports| ports.add_input(Input::in_memory(bytes.iter().map(Cell::get).collect(), Binary)))
}

pub fn open_in_memory<'h>(m: &mut Machine<'h>, content: Content) -> Outcome<'h> {
    opened(m, |ports| ports.add_output(Output::in_memory(content)))
}

pub fn gathered<'h>(m: &mut Machine<'h>, content: Content, Slot(slot, port): Slot<'h>) -> Outcome<'h> {
    let output = &mut m.state.ports.outputs[slot];
    if output.mode.device != Device::Memory || output.mode.content != content {
        return Err(expected(if content == Textual { "a string port" } else { "a bytevector port" }, port));
    }
    let bytes = mem::take(&mut output.buffer);
    let made = match content {
        Textual => m.string(&String::from_utf8_lossy(&bytes)),
        Binary => m.bytevector_from(bytes.len(), bytes.iter().copied()),
    };
    m.state.ports.outputs[slot].buffer = bytes;
    Ok(made?)
}

#[cold]
pub fn file_error<'h>(m: &mut Machine<'h>, path: Text<'h>, error: io::Error) -> Failure<'h> {
    match m.joined_strings(&[path]) {
        Ok(path) => Failure::of_kind(ErrorKind::File, describe(&error) + ":", vec![path]),
        Err(cause) => cause.into(),
    }
}

pub fn open_input_file<'h>(m: &mut Machine<'h>, content: Content, path: Text<'h>) -> Outcome<'h> {
    let input = on_file(m, path, |path| Input::from_file(path, content))?;
    opened(m, |ports| ports.add_input(input))
}

pub fn open_output_file<'h>(m: &mut Machine<'h>, content: Content, path: Text<'h>) -> Outcome<'h> {
    let output = on_file(m, path, |path| Output::to_file(path, content))?;
    opened(m, |ports| ports.add_output(output))
}
