//! Input ports.

use std::fs::File;
use std::io::{self, Read};
use std::mem;
use std::str;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::{Content, Device, Mode, Output, BUFFER};

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

pub struct Input {
    pub mode: Mode,
    /// `read` has met `#!fold-case`.
    pub fold_case: bool,
    buffer: Vec<u8>,
    position: usize,
    /// How many bytes came before the buffer.
    passed: usize,
    source: Option<Box<dyn Read + Send>>,
    /// A read of standard input that `char-ready?` has started.
    ahead: Option<JoinHandle<io::Result<Vec<u8>>>>,
    /// The source has given an end of file that nobody has read yet. A terminal gives it only once.
    at_end: bool,
    redirected: bool,
}

impl Input {
    fn new(mode: Mode, buffer: Vec<u8>, source: Option<Box<dyn Read + Send>>) -> Input {
        Input {
            mode,
            fold_case: false,
            buffer,
            position: 0,
            passed: 0,
            source,
            ahead: None,
            at_end: false,
            redirected: false,
        }
    }

    pub(super) fn standard() -> Input {
        Input::new(Mode::new(Content::Text, Device::Standard), Vec::new(), Some(Box::new(io::stdin())))
    }

    /// Has the standard port read from elsewhere. Like a file, that is taken to be always ready.
    pub fn redirect(&mut self, source: Box<dyn Read + Send>) {
        (self.source, self.redirected) = (Some(source), true);
    }

    pub fn in_memory(bytes: Vec<u8>, content: Content) -> Input {
        Input::new(Mode::new(content, Device::Memory), bytes, None)
    }

    pub fn from_file(path: &str, content: Content) -> io::Result<Input> {
        let file = File::open(path)?;
        if file.metadata()?.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        Ok(Input::new(Mode::new(content, Device::File), Vec::new(), Some(Box::new(file))))
    }

    pub(super) fn size(&self) -> usize {
        match self.mode.device {
            Device::File if self.mode.open => BUFFER,
            Device::Memory => self.buffer.len(),
            _ => 0,
        }
    }

    /// Tells how much of its `size` that frees.
    pub(super) fn close(&mut self) -> usize {
        mem::replace(self, Input::new(Mode { open: false, ..self.mode }, Vec::new(), None)).size()
    }

    /// The next character of a textual port, if it is ASCII and in the buffer. A closed port has none.
    #[inline(always)]
    pub fn ready_ascii(&self) -> Option<char> {
        let byte = *self.buffer.get(self.position)?;
        (byte.is_ascii() && self.mode.content == Content::Text).then_some(byte.into())
    }

    #[inline(always)]
    pub fn skip(&mut self, count: usize) {
        self.position += count;
    }

    /// Whether a read would not wait. The standard library cannot ask that, so a thread does the waiting.
    pub fn is_ready(&mut self) -> io::Result<bool> {
        let can_wait =
            self.mode.device == Device::Standard && !self.redirected && !cfg!(target_family = "wasm");
        if !can_wait || self.position < self.buffer.len() || self.at_end {
            return Ok(true);
        }
        if self.ahead.is_none() {
            let read = || {
                let mut bytes = Vec::new();
                read_more(&mut io::stdin(), &mut bytes).map(|()| bytes)
            };
            let ahead = self.ahead.insert(thread::Builder::new().spawn(read)?);
            // Input that is there already gets time to show.
            for _ in (0..50).take_while(|_| !ahead.is_finished()) {
                thread::sleep(Duration::from_millis(1));
            }
        }
        Ok(self.ahead.as_ref().is_some_and(JoinHandle::is_finished))
    }
}

fn read_more(source: &mut dyn Read, bytes: &mut Vec<u8>) -> io::Result<()> {
    let before = bytes.len();
    bytes.resize(before + BUFFER, 0);
    let count = loop {
        match source.read(&mut bytes[before..]) {
            Err(ref error) if error.kind() == io::ErrorKind::Interrupted => {}
            count => break count,
        }
    };
    bytes.truncate(before + *count.as_ref().unwrap_or(&0));
    count.map(drop)
}

/// An input port, and the output that must show before it waits for a person.
pub struct Reader<'a> {
    pub input: &'a mut Input,
    pub prompt: &'a mut Output,
}

impl Reader<'_> {
    /// How many bytes have been read.
    pub fn offset(&self) -> usize {
        self.input.passed + self.input.position
    }

    #[inline]
    pub fn skip(&mut self, count: usize) {
        self.input.skip(count);
    }

    /// Takes the end of file that was peeked at.
    pub fn skip_end(&mut self) {
        self.input.at_end = false;
    }

    /// The next bytes: at least so many, unless the input ends before.
    #[inline]
    pub fn peek_bytes(&mut self, count: usize) -> io::Result<&[u8]> {
        while self.input.buffer.len() - self.input.position < count && self.refill()? {}
        Ok(&self.input.buffer[self.input.position..])
    }

    #[cold]
    fn refill(&mut self) -> io::Result<bool> {
        let input = &mut *self.input;
        let (Some(source), false) = (input.source.as_mut(), input.at_end) else { return Ok(false) };
        if input.mode.device == Device::Standard {
            self.prompt.flush().map_err(io::Error::other)?;
        }
        input.buffer.drain(..input.position);
        input.passed += mem::take(&mut input.position);
        let before = input.buffer.len();
        match input.ahead.take().and_then(|ahead| ahead.join().ok()) {
            Some(bytes) => input.buffer.extend(bytes?),
            None => read_more(source, &mut input.buffer)?,
        }
        input.at_end = input.buffer.len() == before;
        Ok(!input.at_end)
    }

    /// The next character, and its width in bytes.
    #[inline(always)]
    pub fn peek_character(&mut self) -> io::Result<Option<(char, usize)>> {
        match self.input.buffer.get(self.input.position) {
            Some(&byte) if byte.is_ascii() => Ok(Some((byte.into(), 1))),
            _ => self.decode(),
        }
    }

    /// What is not UTF-8 is read as U+FFFD. A byte-order mark at the start of a stream is passed over.
    fn decode(&mut self) -> io::Result<Option<(char, usize)>> {
        let Some(&first) = self.peek_bytes(1)?.first() else { return Ok(None) };
        let width = first.leading_ones().clamp(1, 4) as usize;
        let at_start = self.offset() == 0 && self.input.mode.device != Device::Memory;
        let bytes = self.peek_bytes(width)?;
        if at_start && bytes.starts_with(BYTE_ORDER_MARK) {
            self.skip(width);
            return self.decode();
        }
        let bytes = &bytes[..width.min(bytes.len())];
        Ok(match str::from_utf8(bytes) {
            Ok(text) => text.chars().next().map(|character| (character, width)),
            Err(error) => Some((char::REPLACEMENT_CHARACTER, error.error_len().unwrap_or(bytes.len()))),
        })
    }

    #[inline(always)]
    pub fn read_character(&mut self) -> io::Result<Option<char>> {
        let Some((character, width)) = self.peek_character()? else { return Ok(None) };
        self.skip(width);
        Ok(Some(character))
    }
}
