//! What lies outside every machine's state, and is never captured: the store, the heap and the output.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::heap::OutOfMemory;
use unshift_runtime::machine::{self as runtime, Site};
use unshift_runtime::primitives::{Effect, Primitive};

use super::coverage;
use super::data::{Failure, Heap, Procedure, Value};
use super::open::FreeName;
use crate::core::Constant;
use crate::diagnostic::Diagnostic;
use crate::read::Datum;
use crate::source::Span;
use crate::variable::{Name, Origin, Scope, Variable, Variables};

/// One step can double a list, so a limit on steps is none on memory. The heap and the output may
/// each have so many bytes.
pub const MEMORY: usize = 64 << 20;

/// A place in the store. A global's index is that of its variable.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Location {
    pub variable: Variable,
    index: usize,
}

impl Location {
    pub fn global(variable: Variable) -> Location {
        Location { variable, index: variable.index() }
    }
}

/// Why a rule did not apply. All but a stop are errors that a handler can catch.
pub enum Fault {
    /// An error object.
    Error(Value),
    /// A call of a procedure that takes from `least` to `most` arguments.
    Count {
        name: Name,
        least: usize,
        most: Option<usize>,
        arguments: Vec<Value>,
    },
    NotAProcedure(Value),
    Undefined(Variable),
    MissingDelimiter(Value),
    Stop(Stop),
}

/// An end that no handler can catch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Failed(String, Span),
    /// The program needs this, which no machine has.
    Uncovered(&'static str, Span),
    /// The next rule depends on what this free name stands for.
    Stuck(Name, Span),
    Exit(i32),
}

impl Stop {
    pub fn message(&self) -> String {
        Diagnostic::from(self.clone()).message
    }
}

impl From<Stop> for Diagnostic {
    fn from(stop: Stop) -> Diagnostic {
        match stop {
            Stop::Uncovered(what, span) => {
                Diagnostic::error(format!("the machines do not cover {what}"), span)
                    .with_note("they have every primitive but those for files, standard input and `eval`")
            }
            Stop::Stuck(name, span) => Diagnostic::error(format!("stuck on the free name `{name}`"), span),
            Stop::Failed(message, span) => Diagnostic::error(message, span),
            Stop::Exit(status) => Diagnostic::unplaced(format!("the program exits with status {status}")),
        }
    }
}

pub struct World {
    pub variables: Variables,
    pub heap: Heap,
    pub output: String,
    /// What has been assigned since the driver last looked.
    pub assigned: Vec<Location>,
    /// Since then, a primitive may have changed a datum in place.
    pub has_changed_data: bool,
    store: Vec<Value>,
    /// For each place, its number among those that are shown by the same name.
    ordinals: Vec<u32>,
    namesakes: FxHashMap<(Name, bool), u32>,
    /// The place of each procedure that has a name.
    homes: FxHashMap<*const (), Location>,
    /// The last place in the user's text that the machine reached.
    place: Span,
    /// An error object has its place as a number.
    sites: FxHashMap<Span, Site>,
    /// A quoted datum is the same object every time that it is evaluated.
    quoted: FxHashMap<*const Datum, Value>,
    /// The first variable that each opaque record was bound to, by its identity.
    labels: FxHashMap<u64, Variable>,
    /// The names that the user defines at the top level.
    defined: FxHashSet<Name>,
}

impl World {
    pub fn new(variables: Variables) -> Result<World, Diagnostic> {
        let declarations = variables.all().map(|variable| &variables[variable]);
        let globals = declarations
            .filter(|declared| declared.scope == Scope::Global && declared.origin == Origin::User);
        let mut world = World {
            defined: globals.map(|declared| declared.name.clone()).collect(),
            heap: Heap::new(MEMORY).map_err(|stop| Diagnostic::unplaced(stop.to_string()))?,
            output: String::new(),
            assigned: Vec::new(),
            has_changed_data: false,
            ordinals: vec![1; variables.count()],
            namesakes: FxHashMap::default(),
            homes: FxHashMap::default(),
            store: vec![Value::Undefined; variables.count()],
            place: Span::NOWHERE,
            sites: FxHashMap::default(),
            quoted: FxHashMap::default(),
            labels: FxHashMap::default(),
            variables,
        };
        world.number_globals();
        for &free in world.variables.free() {
            world.store[free.index()] = Value::procedure(FreeName(free));
        }
        Ok(world)
    }

    pub fn place(&self) -> Span {
        self.place
    }

    pub fn reach(&mut self, span: Span) {
        if span.is_reportable() {
            self.place = span;
        }
    }

    /// Whether it is a local that would seem to capture a global, in a value that is put in its scope.
    pub fn shadows(&self, variable: Variable) -> bool {
        let declared = &self.variables[variable];
        declared.scope == Scope::Local && self.defined.contains(&declared.name)
    }

    /// Notes that a variable is bound to a value.
    pub fn label(&mut self, variable: Variable, value: &Value) {
        if self.variables[variable].span != Span::NOWHERE
            && let Some(identity) = self.heap.opaque_identity(value)
        {
            self.labels.entry(identity).or_insert(variable);
        }
    }

    /// The variable that a state shows this value by.
    pub fn label_of(&self, value: &Value) -> Option<Variable> {
        self.labels.get(&self.heap.opaque_identity(value)?).copied()
    }
}

/// The store.
impl World {
    /// A new place, with nothing in it yet.
    pub fn reserve(&mut self, variable: Variable) -> Location {
        let ordinal = self.next_ordinal(variable);
        self.ordinals.push(ordinal);
        self.store.push(Value::Undefined);
        Location { variable, index: self.store.len() - 1 }
    }

    /// The user's come first. A definition of the library's needs no number unless it could be taken for another.
    fn number_globals(&mut self) {
        let mut globals = Vec::from_iter(self.variables.all().filter(|&variable| {
            let declared = &self.variables[variable];
            declared.scope == Scope::Global && (declared.assigned || self.defined.contains(&declared.name))
        }));
        globals.sort_by_key(|&global| self.variables[global].origin != Origin::User);
        globals.into_iter().for_each(|global| self.ordinals[global.index()] = self.next_ordinal(global));
    }

    fn next_ordinal(&mut self, variable: Variable) -> u32 {
        let spelling = (self.variables[variable].name.clone(), self.shadows(variable));
        *self.namesakes.entry(spelling).and_modify(|count| *count += 1).or_insert(1)
    }

    pub fn ordinal(&self, location: Location) -> u32 {
        self.ordinals[location.index]
    }

    pub fn home_of(&self, procedure: &Rc<dyn Procedure>) -> Option<Location> {
        self.homes.get(&Rc::as_ptr(procedure).cast()).copied()
    }

    pub fn allocate(&mut self, variable: Variable, value: Value) -> Location {
        let location = self.reserve(variable);
        self.assign(location, value);
        location
    }

    pub fn assign(&mut self, location: Location, value: Value) {
        self.label(location.variable, &value);
        // It stays there for good, so no other procedure gets its address.
        if let Value::Procedure(procedure) = &value
            && procedure.name() == Some(location.variable)
            && !self.variables[location.variable].assigned
        {
            self.homes.insert(Rc::as_ptr(procedure).cast(), location);
        }
        if !matches!(value, Value::Undefined) {
            self.assigned.push(location);
        }
        self.store[location.index] = value;
    }

    pub fn stored(&self, location: Location) -> &Value {
        &self.store[location.index]
    }

    pub fn read(&self, location: Location) -> Result<Value, Fault> {
        match self.stored(location) {
            Value::Undefined => Err(Fault::Undefined(location.variable)),
            value => Ok(value.clone()),
        }
    }
}

/// Data.
impl World {
    pub fn constant(&mut self, constant: &Constant, span: Span) -> Result<Value, Stop> {
        let key = if let Constant::Quoted(datum) = constant { Some(Rc::as_ptr(datum)) } else { None };
        if let Some(value) = key.and_then(|key| self.quoted.get(&key)) {
            return Ok(value.clone());
        }
        self.reach(span);
        let value = self.heap.constant(constant).map_err(|failure| self.stop(self.fault(failure)))?;
        self.quoted.extend(key.map(|key| (key, value.clone())));
        Ok(value)
    }

    /// The rule δ.
    pub fn primitive(&mut self, primitive: Primitive, arguments: Vec<Value>) -> Result<Value, Fault> {
        let parameters = primitive.parameters();
        if !parameters.accepts(arguments.len()) {
            let (least, most) = (parameters.minimum(), parameters.maximum());
            return Err(Fault::Count { name: primitive.name().into(), least, most, arguments });
        }
        if let Some(what) = coverage::uncovered_primitive(primitive, arguments.len()) {
            return Err(Fault::Stop(Stop::Uncovered(what, self.place)));
        }
        self.known_to(primitive, &arguments)?;
        let site = self.site();
        let value = self
            .heap
            .apply(primitive, &arguments, site)
            .map_err(|failure| self.fault_in(&arguments, failure))?;
        if primitive.effect() == Effect::Writes {
            self.output += &self.heap.take_output();
            self.has_changed_data |= primitive.current_port().is_none();
        }
        if self.output.len() > MEMORY { Err(self.out_of_memory()) } else { Ok(value) }
    }

    pub fn list(&mut self, items: Vec<Value>) -> Result<Value, Fault> {
        self.primitive(Primitive::List, items)
    }

    /// What a continuation is given when it is called with these.
    pub fn pack(&mut self, values: Vec<Value>) -> Result<Value, Fault> {
        <[Value; 1]>::try_from(values)
            .map_or_else(|values| self.primitive(Primitive::Values, values), |[only]| Ok(only))
    }

    /// The items of the last argument of `apply`.
    pub fn spread(&mut self, list: &Value) -> Result<Vec<Value>, Fault> {
        let site = self.site();
        self.heap.spread(list, site).map_err(|failure| self.fault_in(std::slice::from_ref(list), failure))
    }
}

/// Failures. The runtime words them, so they read as under `run`.
impl World {
    fn site(&mut self) -> Site {
        let next = self.sites.len() as Site + 1;
        *self.sites.entry(self.place).or_insert(next)
    }

    /// With a free name in its arguments, an operation is not known to fail.
    fn fault_in(&self, arguments: &[Value], failure: Failure) -> Fault {
        self.wholly_known(arguments).err().unwrap_or_else(|| self.fault(failure))
    }

    fn fault(&self, failure: Failure) -> Fault {
        Fault::Stop(match failure {
            Failure::Error(error) => return Fault::Error(error),
            Failure::Stop(runtime::Stop::Exit(status)) => Stop::Exit(status),
            Failure::Stop(runtime::Stop::Uncaught { message, site, .. }) => {
                let known = self.sites.iter().find(|(_, known)| **known == site);
                Stop::Failed(message, known.map_or(self.place, |(span, _)| *span))
            }
            Failure::Stop(stop) => {
                Stop::Failed(format!("{stop}; the machines are for small programs"), self.place)
            }
        })
    }

    pub fn out_of_memory(&self) -> Fault {
        self.fault(Failure::Stop(runtime::Stop::OutOfMemory(OutOfMemory::Limit(MEMORY))))
    }

    fn error_object(&mut self, fault: Fault) -> Result<Value, Stop> {
        if let Fault::NotAProcedure(value) | Fault::MissingDelimiter(value) = &fault
            && let Err(stuck) = self.known(value)
        {
            return self.error_object(stuck);
        }
        let site = self.site();
        let failed = match fault {
            Fault::Error(error) => return Ok(error),
            Fault::Stop(stop) => return Err(stop),
            Fault::Count { name, least, most, arguments } => self.heap.attempt(&arguments, site, |m| {
                m.wrong_count(
                    &name,
                    least as u32,
                    most.map_or(u32::MAX, |most| most as u32),
                    arguments.len(),
                );
                None
            }),
            Fault::NotAProcedure(value) => self.heap.attempt(&[value], site, |m| {
                m.not_a_procedure(m.roots.arguments.get(0));
                None
            }),
            Fault::Undefined(variable) => {
                let name =
                    self.constant(&Constant::Symbol(self.variables[variable].name.clone()), self.place)?;
                self.heap.attempt(&[Value::Undefined, name], site, |m| {
                    m.defined(m.roots.arguments.get(0), m.roots.arguments.get(1), site)
                })
            }
            Fault::MissingDelimiter(tag) => self.heap.apply(Primitive::MissingDelimiter, &[tag], site),
        };
        failed.or_else(|failure| self.error_object(self.fault(failure)))
    }

    /// The end that a fault comes to when nothing handles it.
    pub fn stop(&mut self, fault: Fault) -> Stop {
        match self.error_object(fault).map(|error| self.primitive(Primitive::Uncaught, vec![error])) {
            Err(stop) | Ok(Err(Fault::Stop(stop))) => stop,
            Ok(_) => unreachable!("%uncaught stops the program"),
        }
    }

    /// The program's `%failed`, and the error object to call it with.
    pub fn recover(&mut self, fault: Fault, failed: Option<Variable>) -> Result<(Value, Value), Stop> {
        match failed {
            Some(failed) => Ok((self.stored(Location::global(failed)).clone(), self.error_object(fault)?)),
            None => Err(self.stop(fault)),
        }
    }
}
