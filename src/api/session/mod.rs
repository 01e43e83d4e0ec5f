//! A program in the interpreter, which `eval` and the REPL can add to.

mod units;

use unshift_runtime::heap::{Kind, Runtime, Value};
use unshift_runtime::machine::{Settings, Site, Stop};
use unshift_runtime::port::Port;
use unshift_runtime::primitives::code;

pub use self::units::Units;
use crate::closure;
use crate::diagnostic::Diagnostic;
use crate::interpret::Interpreter;

pub struct Session {
    interpreter: Interpreter,
    pub units: Units,
}

impl Session {
    pub fn new(units: Units, settings: Settings) -> Result<Session, Stop> {
        Ok(Session { interpreter: Interpreter::new(settings)?, units })
    }

    pub fn runtime(&mut self) -> &mut Runtime {
        &mut self.interpreter.runtime
    }

    /// Runs one of this session's units. After a stop, it is ready for another.
    pub fn run(&mut self, unit: &closure::Program) -> Result<(), Stop> {
        self.interpreter.run(unit, &mut self.units)
    }

    /// Writes each value of the last form that ran on a line of its own, unless it is unspecified.
    pub fn write_answer(&mut self) -> Result<(), Stop> {
        self.runtime().attempt(|m| {
            let answer = m.roots.parked[0];
            let values =
                answer.as_object(Kind::Values).map_or(vec![answer], |values| values.iter().collect());
            for value in values.into_iter().filter(|value| *value != Value::UNSPECIFIED) {
                (code::Write.run)(m, &[value])?;
                (code::Newline.run)(m, &[])?;
            }
            Ok(())
        })
    }

    /// Whether the last form that ran has anything to write.
    pub fn has_answer(&mut self) -> bool {
        self.runtime().enter(|m| m.roots.parked[0] != Value::UNSPECIFIED)
    }

    /// Ends the line of standard output, if anything is on it.
    pub fn end_line(&mut self) -> Result<(), Stop> {
        self.runtime().attempt(|m| {
            if m.state.ports.outputs[Port::STANDARD_OUTPUT].is_within_line() {
                (code::Newline.run)(m, &[])?;
            }
            Ok(())
        })
    }

    /// The compiler's error for a stop that comes of reading a name that was never defined.
    pub fn unbound_name(&mut self, stop: &Stop) -> Option<Diagnostic> {
        let Stop::Uncaught { site, .. } = *stop else { return None };
        self.units.unbound_at(self.interpreter.span(site)?)
    }

    /// `file:line:column`
    pub fn place(&self, site: Site) -> Option<String> {
        self.interpreter.span(site).map(|span| self.units.place(span))
    }
}
