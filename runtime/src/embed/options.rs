//! The limits and the ports that an instance starts with.

use std::fmt;
use std::io::{Read, Write};

/// How to start an instance. These already hold while its top-level forms run.
///
/// ```
/// let options = unshift_runtime::Options::new().heap_limit(64 << 20).step_limit(1_000_000).capture_output();
/// ```
#[derive(Default)]
#[must_use]
pub struct Options {
    pub(super) heap_limit: Option<usize>,
    pub(super) step_limit: Option<u64>,
    pub(super) input: Option<Box<dyn Read + Send>>,
    pub(super) output: Destination,
    pub(super) error_output: Option<Box<dyn Write + Send>>,
}

#[derive(Default)]
pub(super) enum Destination {
    #[default]
    Inherited,
    Writer(Box<dyn Write + Send>),
    Captured,
}

impl Options {
    /// A heap of up to 4 GiB, no step limit, and the standard streams of the process.
    pub fn new() -> Options {
        Options::default()
    }

    /// The most bytes that the heap may take, counting the room that the collector needs to copy it.
    pub fn heap_limit(self, bytes: usize) -> Options {
        Options { heap_limit: Some(bytes), ..self }
    }

    /// See [`Instance::set_step_limit`](super::Instance::set_step_limit).
    pub fn step_limit(self, steps: u64) -> Options {
        Options { step_limit: Some(steps), ..self }
    }

    /// Where Scheme's standard input comes from.
    pub fn input(self, reader: impl Read + Send + 'static) -> Options {
        Options { input: Some(Box::new(reader)), ..self }
    }

    /// Where Scheme's standard output goes. It is flushed at the end of each call.
    pub fn output(self, writer: impl Write + Send + 'static) -> Options {
        Options { output: Destination::Writer(Box::new(writer)), ..self }
    }

    /// Keeps Scheme's standard output for [`Instance::take_output`](super::Instance::take_output).
    /// It counts against the heap limit.
    pub fn capture_output(self) -> Options {
        Options { output: Destination::Captured, ..self }
    }

    /// Where Scheme's standard error goes.
    pub fn error_output(self, writer: impl Write + Send + 'static) -> Options {
        Options { error_output: Some(Box::new(writer)), ..self }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = formatter.debug_struct("Options");
        options
            .field("heap_limit", &self.heap_limit)
            .field("step_limit", &self.step_limit)
            .finish_non_exhaustive()
    }
}
