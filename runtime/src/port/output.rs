//! Output ports.

use std::error;
use std::fmt;
use std::fs::File;
use std::io::{self, IsTerminal, Write};

use super::{describe, Content, Device, Mode, BUFFER};

/// What a port in memory starts with room for.
const SMALL: usize = 128;

pub struct Output {
    pub mode: Mode,
    /// What has not been written out; for a port in memory, everything. Text is UTF-8.
    pub buffer: Vec<u8>,
    /// With this many bytes in the buffer, the port is to be flushed or grown.
    limit: usize,
    sink: Option<Box<dyn Write + Send>>,
    /// For messages.
    name: String,
    last_written: Option<u8>,
}

#[derive(Debug)]
pub struct WriteError {
    name: String,
    device: Device,
    cause: io::Error,
}

impl WriteError {
    /// Whether nobody reads a standard port any more.
    pub fn is_closed_pipe(&self) -> bool {
        self.device == Device::Standard && self.cause.kind() == io::ErrorKind::BrokenPipe
    }
}

impl fmt::Display for WriteError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "cannot write to {}: {}", self.name, describe(&self.cause))
    }
}

impl Output {
    fn new(mode: Mode, limit: usize, sink: Option<Box<dyn Write + Send>>, name: String) -> Output {
        Output { mode, buffer: Vec::new(), limit, sink, name, last_written: None }
    }

    fn standard(limit: usize, sink: Box<dyn Write + Send>, name: &str) -> Output {
        Output::new(Mode::new(Content::Text, Device::Standard), limit, Some(sink), name.into())
    }

    /// On a terminal, each write shows at once.
    pub(super) fn standard_output() -> Output {
        let limit = if io::stdout().is_terminal() { 0 } else { BUFFER };
        Output::standard(limit, Box::new(io::stdout()), "standard output")
    }

    pub(super) fn standard_error() -> Output {
        Output::standard(0, Box::new(io::stderr()), "standard error")
    }

    pub fn in_memory(content: Content) -> Output {
        Output::new(Mode::new(content, Device::Memory), SMALL, None, String::new())
    }

    pub fn to_file(path: &str, content: Content) -> io::Result<Output> {
        let file = Box::new(File::create(path)?);
        Ok(Output::new(Mode::new(content, Device::File), BUFFER, Some(file), format!("{:?}", path)))
    }

    /// Sends a standard port's output elsewhere.
    pub fn redirect(&mut self, sink: Box<dyn Write + Send>) {
        (self.sink, self.limit, self.mode.open) = (Some(sink), BUFFER, true);
    }

    /// Has each write to a standard port show at once, as on a terminal.
    pub fn stop_buffering(&mut self) {
        self.limit = 0;
    }

    pub(super) fn size(&self) -> usize {
        self.limit
    }

    /// How long the buffer may get before someone has to look at it.
    pub fn limit(&self) -> usize {
        self.limit.max(BUFFER)
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.buffer.len() >= self.limit
    }

    /// Writes to an open textual port, if the character is ASCII and neither fills nor grows the buffer.
    #[inline(always)]
    pub fn try_ascii(&mut self, character: char) -> bool {
        let has_room = self.buffer.len() + 1 < self.limit && self.buffer.len() < self.buffer.capacity();
        let is_simple =
            has_room && character.is_ascii() && self.mode.open && self.mode.content == Content::Text;
        if is_simple {
            self.buffer.push(character as u8);
        }
        is_simple
    }

    /// Whether the output so far stops short of the end of a line.
    pub fn is_within_line(&self) -> bool {
        self.buffer.last().copied().or(self.last_written).is_some_and(|last| last != b'\n')
    }

    /// Doubles the room, and tells by how much that was.
    pub(super) fn grow(&mut self) -> usize {
        self.buffer.reserve(self.buffer.len() + SMALL);
        let added = 2 * self.buffer.len() - self.limit;
        self.limit += added;
        added
    }

    /// What cannot be written is dropped, so that a failure is reported once.
    pub(super) fn flush(&mut self) -> Result<(), WriteError> {
        let (Some(sink), false) = (self.sink.as_mut(), self.buffer.is_empty()) else { return Ok(()) };
        let written = sink.write_all(&self.buffer).and_then(|()| sink.flush());
        self.last_written = self.buffer.last().copied();
        self.buffer.clear();
        written.map_err(|cause| WriteError { name: self.name.clone(), device: self.mode.device, cause })
    }

    pub(super) fn close(&mut self) -> Result<(), WriteError> {
        let flushed = self.flush();
        self.mode.open = false;
        if self.sink.take().is_some() {
            self.buffer = Vec::new();
        }
        flushed
    }
}

impl error::Error for WriteError {}
