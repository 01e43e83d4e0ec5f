//! Buffered ports, outside the heap. A Scheme port is a resource that holds a [`Port`]'s index.

mod input;
mod output;

use std::io;
use std::mem;

pub use self::input::{Input, Reader};
pub use self::output::{Output, WriteError};

/// A buffer grows to about this size before it is written, and is read this much at a time.
const BUFFER: usize = 32 << 10;
/// So many files can be opened before a collection looks for those that were dropped.
const SPARE_FILES: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Port {
    Input(usize),
    Output(usize),
}

impl Port {
    pub const STANDARD_INPUT: usize = 0;
    pub const STANDARD_OUTPUT: usize = 0;
    pub const STANDARD_ERROR: usize = 1;

    pub fn index(self) -> usize {
        match self {
            Port::Input(slot) => 2 * slot,
            Port::Output(slot) => 2 * slot + 1,
        }
    }

    #[inline]
    pub fn from_index(index: usize) -> Port {
        if index & 1 == 0 {
            Port::Input(index / 2)
        } else {
            Port::Output(index / 2)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Text,
    Bytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Device {
    Memory,
    File,
    /// These ports are textual, but take bytes too.
    Standard,
}

/// What ports of both directions have.
#[derive(Clone, Copy, Debug)]
pub struct Mode {
    pub content: Content,
    pub device: Device,
    pub open: bool,
}

impl Mode {
    fn new(content: Content, device: Device) -> Mode {
        Mode { content, device, open: true }
    }

    #[inline]
    pub fn carries(self, content: Content) -> bool {
        self.content == content || self.device == Device::Standard
    }
}

pub struct Ports {
    pub inputs: Vec<Input>,
    pub outputs: Vec<Output>,
    vacant_inputs: Vec<usize>,
    vacant_outputs: Vec<usize>,
    open_files: usize,
    /// The fewest files that have been open since the last search for dropped ones.
    fewest_files: usize,
    /// The bytes that ports keep, as far as they have been counted.
    held: usize,
    /// The first failure to write out a port that was dropped.
    lost: Option<WriteError>,
}

impl Default for Ports {
    fn default() -> Ports {
        Ports {
            inputs: vec![Input::standard()],
            outputs: vec![Output::standard_output(), Output::standard_error()],
            vacant_inputs: Vec::new(),
            vacant_outputs: Vec::new(),
            open_files: 0,
            fewest_files: 0,
            held: 0,
            lost: None,
        }
    }
}

fn occupy<T>(slots: &mut Vec<T>, vacant: &mut Vec<usize>, port: T) -> usize {
    match vacant.pop() {
        Some(slot) => {
            slots[slot] = port;
            slot
        }
        None => {
            slots.push(port);
            slots.len() - 1
        }
    }
}

impl Ports {
    /// What a port costs besides its buffer.
    const OVERHEAD: usize = 256;

    pub fn add_input(&mut self, input: Input) -> Port {
        self.count(input.mode, input.size());
        Port::Input(occupy(&mut self.inputs, &mut self.vacant_inputs, input))
    }

    pub fn add_output(&mut self, output: Output) -> Port {
        self.count(output.mode, output.size());
        Port::Output(occupy(&mut self.outputs, &mut self.vacant_outputs, output))
    }

    fn count(&mut self, mode: Mode, size: usize) {
        self.held += size + Ports::OVERHEAD;
        self.open_files += usize::from(mode.device == Device::File);
    }

    /// The memory that all the ports take.
    pub fn bytes(&self) -> usize {
        self.held
    }

    /// Tells, once, that so many files have been opened that dropped ones should be looked for.
    pub fn are_files_piling_up(&mut self) -> bool {
        let piling_up = self.open_files > self.fewest_files + SPARE_FILES.max(self.fewest_files / 16);
        if piling_up {
            self.fewest_files = self.open_files;
        }
        piling_up
    }

    #[inline]
    pub fn mode(&self, port: Port) -> Mode {
        match port {
            Port::Input(slot) => self.inputs[slot].mode,
            Port::Output(slot) => self.outputs[slot].mode,
        }
    }

    #[inline]
    pub fn reader(&mut self, slot: usize) -> Reader<'_> {
        Reader { input: &mut self.inputs[slot], prompt: &mut self.outputs[Port::STANDARD_OUTPUT] }
    }

    /// Writes out a port's buffer. Standard output goes before standard error, to keep their order.
    pub fn flush(&mut self, slot: usize) -> Result<(), WriteError> {
        if slot == Port::STANDARD_ERROR {
            self.outputs[Port::STANDARD_OUTPUT].flush()?;
        }
        self.outputs[slot].flush()
    }

    /// Makes room in a port in memory that is full.
    pub fn grow(&mut self, slot: usize) {
        self.held += self.outputs[slot].grow();
    }

    /// Turns a standard port into one in memory.
    pub fn capture(&mut self, slot: usize) {
        self.outputs[slot] = Output::in_memory(Content::Text);
        self.held += self.outputs[slot].size();
    }

    /// Empties a standard port, if it was captured.
    pub fn take_captured(&mut self, slot: usize) -> Vec<u8> {
        if self.outputs[slot].mode.device != Device::Memory {
            return Vec::new();
        }
        self.held -= self.outputs[slot].size();
        let bytes = mem::take(&mut self.outputs[slot].buffer);
        self.capture(slot);
        bytes
    }

    pub fn close(&mut self, port: Port) -> Result<(), WriteError> {
        let mode = self.mode(port);
        self.open_files -= usize::from(mode.open && mode.device == Device::File);
        self.fewest_files = self.fewest_files.min(self.open_files);
        match port {
            Port::Input(slot) => self.held -= self.inputs[slot].close(),
            Port::Output(slot) => self.outputs[slot].close()?,
        }
        Ok(())
    }

    /// Closes a port that nothing refers to any more, and frees its slot.
    pub fn release(&mut self, port: Port) {
        let closed = self.close(port);
        self.lost = self.lost.take().or(closed.err());
        self.held -= Ports::OVERHEAD;
        match port {
            Port::Input(slot) => self.vacant_inputs.push(slot),
            Port::Output(slot) => {
                self.held -= mem::replace(&mut self.outputs[slot], Output::in_memory(Content::Text)).size();
                self.vacant_outputs.push(slot);
            }
        }
    }

    /// Writes out every port, and gives the first failure. A closed pipe hides no other.
    pub fn flush_all(&mut self) -> Result<(), WriteError> {
        let failures = self.outputs.iter_mut().filter_map(|output| output.flush().err());
        failures.chain(self.lost.take()).min_by_key(WriteError::is_closed_pipe).map_or(Ok(()), Err)
    }
}

/// The system's description of an error, without its number.
pub fn describe(error: &io::Error) -> String {
    let text = error.to_string();
    let text = text.split(" (os error").next().unwrap_or(&text);
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_lowercase).chain(characters).collect()
}
