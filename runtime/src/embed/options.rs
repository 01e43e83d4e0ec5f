//! The limits, the ports and the access that an instance starts with.

use std::fmt;
use std::io::{Read, Write};
use std::time::Duration;

use super::super::heap::Runtime;
use super::super::machine::{Access, Clock, Settings, Stop};
use super::super::port::Port;
use super::Interrupter;

/// How to start an instance. These already hold while its top-level forms run.
///
/// ```
/// let options = unshift_runtime::Options::new().heap_limit(64 << 20).step_limit(1_000_000).capture_output();
/// ```
#[derive(Default)]
#[must_use]
pub struct Options {
    heap_limit: Option<usize>,
    pub(super) step_limit: Option<u64>,
    input: Option<Box<dyn Read + Send>>,
    output: Destination,
    error_output: Option<Box<dyn Write + Send>>,
    access: Access,
    clock: Option<Clock>,
    seed: Option<u64>,
    interrupter: Option<Interrupter>,
}

#[derive(Default)]
enum Destination {
    #[default]
    Inherited,
    Writer(Box<dyn Write + Send>),
    Captured,
}

impl Options {
    /// A heap of up to 4 GiB, no step limit, and the streams, files, environment and clock of the process.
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

    /// Makes it an error to open, delete or look for a file.
    pub fn deny_files(self) -> Options {
        Options { access: Access { files: false, ..self.access }, ..self }
    }

    /// Makes it an error to read an environment variable or the command line.
    pub fn deny_environment(self) -> Options {
        Options { access: Access { environment: false, ..self.access }, ..self }
    }

    /// Makes it an error to ask for the time.
    pub fn deny_clock(self) -> Options {
        Options { access: Access { clock: false, ..self.access }, clock: None, ..self }
    }

    /// A clock of your own, which tells the time since the start of 1970.
    pub fn clock(self, now: impl FnMut() -> Duration + Send + 'static) -> Options {
        Options { clock: Some(Box::new(now)), ..self }
    }

    /// Makes `random` give the same numbers on every run.
    pub fn random_seed(self, seed: u64) -> Options {
        Options { seed: Some(seed), ..self }
    }

    /// Lets this stop the instance, from its first top-level form on. It serves one instance.
    pub fn interrupter(self, interrupter: &Interrupter) -> Options {
        Options { interrupter: Some(interrupter.clone()), ..self }
    }

    pub(super) fn runtime(self) -> Result<Runtime, Stop> {
        let defaults = Settings::default();
        let heap_limit = self.heap_limit.map_or(defaults.heap_limit, |bytes| bytes.min(isize::MAX as usize));
        let stress = Settings::from_environment().is_ok_and(|settings| settings.stress);
        let mut runtime = Runtime::new(Settings { heap_limit, stress })?;
        let state = runtime.state();
        if let Some(reader) = self.input {
            state.ports.inputs[Port::STANDARD_INPUT].redirect(reader);
        }
        match self.output {
            Destination::Inherited => {}
            Destination::Writer(writer) => state.ports.outputs[Port::STANDARD_OUTPUT].redirect(writer),
            Destination::Captured => state.ports.capture(Port::STANDARD_OUTPUT),
        }
        if let Some(writer) = self.error_output {
            state.ports.outputs[Port::STANDARD_ERROR].redirect(writer);
        }
        (state.process.access, state.process.clock) = (self.access, self.clock);
        if let Some(seed) = self.seed {
            state.process.seed(seed);
        }
        if let Some(Interrupter(interrupt)) = self.interrupter {
            state.interrupt = interrupt;
        }
        Ok(runtime)
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = formatter.debug_struct("Options");
        options
            .field("heap_limit", &self.heap_limit)
            .field("step_limit", &self.step_limit)
            .field("access", &self.access)
            .finish_non_exhaustive()
    }
}
