//! What lies outside every machine's state, and is never captured: the store and the output.

use unshift_runtime::primitives::Primitive;

use super::data::{Constants, Kind, Style, Value};
use crate::core::Constant;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::variable::{Variable, Variables};

/// One step can double a list, so a limit on steps is none on memory. What steps make in bulk,
/// beyond [`FREE_ITEMS`] each, comes out of this allowance.
pub const ALLOWANCE: usize = 1 << 23;
const FREE_ITEMS: usize = 1 << 10;

/// A message shows so many bytes of a value, and so many values.
const IRRITANT: usize = 200;
const IRRITANTS: usize = 16;

/// A place in the store. A global's index is that of its variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Location {
    pub variable: Variable,
    index: usize,
}

impl Location {
    pub fn global(variable: Variable) -> Location {
        Location { variable, index: variable.index() }
    }
}

/// Why a rule did not apply.
pub enum Fault {
    /// An error that a handler can catch: a message, and its irritants.
    Error(String, Vec<Value>),
    Stop(Stop),
}

/// An end that no handler can catch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Failed(String, Span),
    /// The program needs this, which no machine has.
    Uncovered(String, Span),
    Exit(i32),
}

impl Stop {
    pub fn uncovered(primitive: Primitive, span: Span) -> Stop {
        Stop::Uncovered(format!("`{}`", primitive.name().trim_start_matches('%')), span)
    }
}

impl From<Stop> for Diagnostic {
    fn from(stop: Stop) -> Diagnostic {
        match stop {
            Stop::Uncovered(what, span) => {
                Diagnostic::error(format!("the machines do not cover {what}"), span).with_note(
                    "they have numbers, symbols, characters, strings, lists, vectors, records and output",
                )
            }
            Stop::Failed(message, span) => Diagnostic::error(message, span),
            Stop::Exit(status) => Diagnostic::unplaced(format!("the program exits with status {status}")),
        }
    }
}

impl Fault {
    pub fn expected(what: &str, given: &Value) -> Fault {
        Fault::Error(format!("expected {what}, got"), vec![given.clone()])
    }

    /// Of a procedure that takes from `least` to `most` arguments.
    pub fn count(least: usize, most: Option<usize>, arguments: Vec<Value>) -> Fault {
        let bound = match most {
            None => "at least ".to_owned(),
            Some(most) if most == least => String::new(),
            Some(_) => format!("{least} to "),
        };
        let last = most.unwrap_or(least);
        let plural = if last == 1 { "" } else { "s" };
        let given = if arguments.is_empty() { "none".to_owned() } else { format!("{}:", arguments.len()) };
        Fault::Error(format!("expected {bound}{last} argument{plural}, got {given}"), arguments)
    }

    /// Of a procedure whose numbers of arguments are no range.
    pub fn arity(arguments: Vec<Value>) -> Fault {
        let message = match arguments.len() {
            0 => "cannot be called with no arguments".to_owned(),
            1 => "cannot be called with 1 argument:".to_owned(),
            count => format!("cannot be called with {count} arguments:"),
        };
        Fault::Error(message, arguments)
    }

    pub fn not_a_procedure(given: &Value) -> Fault {
        Fault::expected("a procedure", given).within("call")
    }

    pub fn missing_delimiter(tag: Value) -> Fault {
        Fault::Error("the continuation has no delimiter with the tag".to_owned(), vec![tag])
    }

    /// The same fault, with the name of the operation before its message.
    pub fn within(self, operation: &str) -> Fault {
        match self {
            Fault::Error(message, irritants) => Fault::Error(format!("{operation}: {message}"), irritants),
            stop => stop,
        }
    }
}

pub fn report(message: &str, irritants: &[Value]) -> String {
    let shown = irritants.iter().take(IRRITANTS).map(|irritant| irritant.abridged(Style::Brief, IRRITANT));
    shown.fold(message.to_owned(), |report, irritant| format!("{} {irritant}", report.trim_end()))
}

pub struct World {
    pub variables: Variables,
    pub output: String,
    /// The last place in the user's text that the machine reached.
    pub site: Span,
    /// What has been assigned since the driver last looked.
    pub assigned: Vec<Location>,
    store: Vec<Value>,
    constants: Constants,
    allowance: usize,
}

impl World {
    pub fn new(variables: Variables) -> World {
        World {
            output: String::new(),
            site: Span::NOWHERE,
            assigned: Vec::new(),
            store: vec![Value::Undefined; variables.count()],
            constants: Constants::default(),
            allowance: ALLOWANCE,
            variables,
        }
    }

    pub fn reach(&mut self, span: Span) {
        if span.is_users() {
            self.site = span;
        }
    }

    pub fn constant(&mut self, constant: &Constant, span: Span) -> Result<Value, Stop> {
        self.constants
            .value(constant)
            .ok_or_else(|| Stop::Uncovered("a bytevector or a datum label".to_owned(), span))
    }

    /// Notes that a variable is bound to a value.
    pub fn label(&self, variable: Variable, value: &Value) {
        if let Value::Object(object) = value
            && self.variables[variable].span != Span::NOWHERE
        {
            object.label.get_or_init(|| variable);
        }
    }

    /// A new place, with nothing in it yet.
    pub fn reserve(&mut self, variable: Variable) -> Location {
        self.store.push(Value::Undefined);
        Location { variable, index: self.store.len() - 1 }
    }

    pub fn allocate(&mut self, variable: Variable, value: Value) -> Location {
        let location = self.reserve(variable);
        self.assign(location, value);
        location
    }

    pub fn assign(&mut self, location: Location, value: Value) {
        self.label(location.variable, &value);
        self.store[location.index] = value;
        self.assigned.push(location);
    }

    pub fn stored(&self, location: Location) -> &Value {
        &self.store[location.index]
    }

    pub fn read(&self, location: Location) -> Result<Value, Fault> {
        match self.stored(location) {
            Value::Undefined => Err(self.undefined(location.variable)),
            value => Ok(value.clone()),
        }
    }

    fn undefined(&self, variable: Variable) -> Fault {
        let name = Value::Symbol(self.variables[variable].name.clone());
        Fault::Error("a variable is used before its definition:".to_owned(), vec![name])
    }

    /// Accounts for so many items of new data.
    pub fn charge(&mut self, items: usize) -> Result<(), Fault> {
        let left = self.allowance.checked_sub(items.saturating_sub(FREE_ITEMS));
        let message = "out of memory: the machines are for small programs";
        self.allowance = left.ok_or_else(|| Fault::Stop(Stop::Failed(message.to_owned(), self.site)))?;
        Ok(())
    }

    /// The end that a fault comes to when nothing handles it.
    pub fn stop(&self, fault: Fault) -> Stop {
        match fault {
            Fault::Stop(stop) => stop,
            Fault::Error(message, irritants) => Stop::Failed(report(&message, &irritants), self.site),
        }
    }

    /// The program's `%failed`, and the error object to call it with.
    pub fn recover(&self, fault: Fault, failed: Option<Variable>) -> Result<(Value, Value), Stop> {
        match (fault, failed) {
            (Fault::Error(message, irritants), Some(failed)) => {
                let fields = vec![Value::string(message.chars()), Value::list(irritants)];
                Ok((
                    self.stored(Location::global(failed)).clone(),
                    Value::object(Kind::Error(self.site), fields),
                ))
            }
            (fault, _) => Err(self.stop(fault)),
        }
    }
}
