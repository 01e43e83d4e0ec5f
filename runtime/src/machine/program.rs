//! A compiled program: loading it, running it, and saying how it ended.

use std::io::{self, Write};
use std::process;

use super::super::heap::{Closed, Machine, Runtime, Value};
use super::driver::Native;
use super::failure::{Failure, Stop};
use super::state::{Settings, Site};

/// The exit status of an uncaught error.
const SOFTWARE_ERROR: i32 = 70;
const USAGE_ERROR: i32 = 2;

pub struct Program {
    /// In the order of their indices.
    pub symbols: &'static [&'static str],
    /// The quoted data, as text: `rustc` is far quicker on a string than on a table. They go in
    /// the globals from `first_datum` on.
    pub data: &'static str,
    pub first_datum: usize,
    /// The sites in order: runs of a file's name, and `line:column`s with spaces between.
    pub places: &'static [(&'static str, &'static str)],
    pub forms: &'static [&'static Closed],
    pub failed: Option<&'static Closed>,
}

impl Program {
    /// Runs the top-level forms on a new runtime.
    pub fn start(&self, runtime: &mut Runtime, engine: &mut Native) -> Result<(), Stop> {
        runtime.attempt(|m| self.load(m))?;
        for form in self.forms {
            runtime.enter(|m| m.schedule(form.value(), &[]));
            runtime.drive(engine)?;
        }
        Ok(())
    }

    fn load<'h>(&self, m: &mut Machine<'h>) -> Result<(), Failure<'h>> {
        for symbol in self.symbols {
            m.state.symbols.intern(symbol);
        }
        for (index, datum) in m.read_data(self.data)?.into_iter().enumerate() {
            m.roots.globals.set(self.first_datum + index, datum);
        }
        m.roots.failed = self.failed.map_or(Value::FALSE, Closed::value);
        Ok(())
    }

    /// `file:line:column`
    pub fn place(&self, site: Site) -> Option<String> {
        let mut places =
            self.places.iter().flat_map(|run| run.1.split(' ').map(move |position| (run.0, position)));
        places.nth((site as usize).checked_sub(1)?).map(|(file, position)| format!("{}:{}", file, position))
    }
}

/// The `main` of a compiled program.
pub fn main(program: &Program) -> ! {
    let settings = Settings::from_environment().unwrap_or_else(|cause| {
        let _ = writeln!(io::stderr(), "error: {}", cause);
        process::exit(USAGE_ERROR)
    });
    let outcome = Runtime::new(settings).and_then(|mut runtime| {
        let outcome = program.start(&mut runtime, &mut Native::default());
        runtime.conclude(outcome)
    });
    process::exit(outcome.map_or_else(|stop| report(&stop, &|site| program.place(site)), |()| 0))
}

/// Ends the process at once, for a stop that has no place. It allocates nothing.
#[cold]
pub fn exit_with(stop: &Stop) -> ! {
    process::exit(report(stop, &|_| None))
}

/// Says on standard error why a program stopped, if that needs saying, and gives its exit status.
pub fn report(stop: &Stop, place: &dyn Fn(Site) -> Option<String>) -> i32 {
    let place = match *stop {
        Stop::Exit(status) => return status,
        Stop::ClosedPipe => return 0,
        Stop::Uncaught { site, .. } => place(site),
        _ => None,
    };
    // With standard error gone too, the status is all that is left to say it with.
    let _ = writeln!(io::stderr(), "{}error: {}", place.map_or_else(String::new, |place| place + ": "), stop);
    SOFTWARE_ERROR
}
