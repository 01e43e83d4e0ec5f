//! A compiled program: loading it and running it.

use std::io::{self, Write};
use std::process;

use super::super::heap::{Closed, Machine, Runtime, Value};
use super::super::machine::{report, Failure, Settings, Site, Stop};
use super::driver::Native;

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
    /// Where the sites stand, for a backtrace.
    pub positions: &'static str,
    pub forms: &'static [&'static Closed],
    pub failed: Option<&'static Closed>,
}

impl Program {
    /// Runs the top-level forms on a new runtime.
    pub fn start(&self, runtime: &mut Runtime, engine: &mut Native) -> Result<(), Stop> {
        runtime.attempt(|m| self.load(m))?;
        for form in self.forms {
            runtime.enter(|m| m.schedule(form.value(), &[]));
            runtime.drive(engine, |_| self.positions.into())?;
        }
        Ok(())
    }

    /// Makes its symbols and its quoted data.
    pub fn load<'h>(&self, m: &mut Machine<'h>) -> Result<(), Failure<'h>> {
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
