//! How a program ends early, and what is said of that.

use std::fmt;
use std::io::{self, Write};
use std::process;

use super::super::heap::OutOfMemory;
use super::super::port::WriteError;
use super::state::Site;

/// The exit status of an uncaught error.
const SOFTWARE_ERROR: i32 = 70;

/// An end that no handler can catch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Exit(i32),
    Uncaught {
        message: String,
        site: Site,
        backtrace: Vec<Line>,
    },
    OutOfMemory(OutOfMemory),
    StepLimit,
    Interrupted,
    /// Nobody reads standard output any more.
    ClosedPipe,
}

/// A line of a backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// 0 if it has no place.
    pub site: Site,
    pub words: String,
}

impl Stop {
    /// With no backtrace yet.
    pub fn uncaught(message: String, site: Site) -> Stop {
        Stop::Uncaught { message, site, backtrace: Vec::new() }
    }

    /// The lines of its backtrace, as text.
    pub fn backtrace(&self, place: &dyn Fn(Site) -> Option<String>) -> Vec<String> {
        let text = |line: &Line| {
            place(line.site).map_or_else(|| line.words.clone(), |at| format!("{}: {}", at, line.words))
        };
        let Stop::Uncaught { site, ref backtrace, .. } = *self else { return Vec::new() };
        // The message has told of the call that has failed, unless the next line counts on it.
        let is_told =
            backtrace.first().is_some_and(|first| first.site != 0 && place(first.site) == place(site))
                && backtrace.get(1).is_none_or(|next| !next.words.starts_with("..."));
        backtrace.iter().skip(is_told.into()).map(text).collect()
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Stop::Exit(status) => write!(formatter, "the program exited with status {}", status),
            Stop::Uncaught { ref message, .. } => formatter.write_str(message),
            Stop::OutOfMemory(OutOfMemory::Limit(bytes)) => {
                let (shift, unit) = [(30, "GiB"), (20, "MiB"), (10, "KiB")]
                    .iter()
                    .find(|unit| bytes.trailing_zeros() >= unit.0)
                    .map_or((0, "bytes"), |unit| *unit);
                write!(formatter, "out of memory: the heap limit of {} {} is reached", bytes >> shift, unit)
            }
            Stop::OutOfMemory(OutOfMemory::Refused) => {
                formatter.write_str("out of memory: the system has no more")
            }
            Stop::StepLimit => formatter.write_str("the step limit is reached"),
            Stop::Interrupted => formatter.write_str("interrupted"),
            Stop::ClosedPipe => formatter.write_str("the reader of the output has gone"),
        }
    }
}

impl From<WriteError> for Stop {
    fn from(error: WriteError) -> Self {
        match error.is_closed_pipe() {
            true => Stop::ClosedPipe,
            false => Stop::uncaught(error.to_string(), 0),
        }
    }
}

/// Ends the process at once, for a stop that has no place. It allocates nothing.
#[cold]
pub fn exit_with(stop: &Stop) -> ! {
    process::exit(report(stop, &|_| None))
}

/// Says on standard error why a program stopped, if that needs saying, and gives its exit status.
pub fn report(stop: &Stop, place: &dyn Fn(Site) -> Option<String>) -> i32 {
    let first = match *stop {
        Stop::Exit(status) => return status,
        Stop::ClosedPipe => return 0,
        Stop::Uncaught { site, .. } => place(site),
        _ => None,
    };
    // With standard error gone too, the status is all that is left to say it with.
    let _ = writeln!(io::stderr(), "{}error: {}", first.map_or_else(String::new, |at| at + ": "), stop);
    for line in stop.backtrace(place) {
        let _ = writeln!(io::stderr(), "  {}", line);
    }
    SOFTWARE_ERROR
}
