//! The runtime's heap, as the machines use it: values go in for a primitive, and its result comes out.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;
use unshift_runtime::heap::{self, Kind, Machine, Root, Runtime};
use unshift_runtime::machine::{CONTINUATION, Description, Settings, Site, Status, Stop};
use unshift_runtime::port::{Content, Input, Port};
use unshift_runtime::primitives::Primitive;

use super::{Procedure, Value};
use crate::core::Constant;

pub struct Heap(Rc<RefCell<Contents>>);

struct Contents {
    runtime: Runtime,
    procedures: Procedures,
}

/// Those that have gone into the heap. There each is an object that holds its index here.
#[derive(Default)]
struct Procedures {
    all: Vec<Rc<dyn Procedure>>,
    objects: FxHashMap<*const (), Root>,
}

/// A value in the heap, which it keeps from the collector. None is dropped during a [`Visit`].
pub struct Datum {
    heap: Weak<RefCell<Contents>>,
    root: Root,
}

pub enum Failure {
    /// An error object.
    Error(Value),
    Stop(Stop),
}

/// The heap while nothing in it moves.
pub(super) struct Visit<'a, 'h> {
    pub m: &'a mut Machine<'h>,
    procedures: &'a mut Procedures,
    heap: &'a Rc<RefCell<Contents>>,
}

impl Heap {
    /// Of so many bytes at most. Its standard input is empty, and its output is kept.
    pub fn new(heap_limit: usize) -> Result<Heap, Stop> {
        let mut runtime = Runtime::new(Settings { heap_limit, ..Settings::default() })?;
        runtime.enter(|m| {
            m.state.ports.inputs[Port::STANDARD_INPUT] = Input::in_memory(Vec::new(), Content::Text);
            m.state.ports.capture(Port::STANDARD_OUTPUT);
            m.state.ports.capture(Port::STANDARD_ERROR);
            m.state.symbols.intern(crate::core::DEFAULT_TAG);
            // So a failure schedules a call with an error object, which `attempt` takes.
            m.roots.failed = heap::Value::TRUE;
        });
        Ok(Heap(Rc::new(RefCell::new(Contents { runtime, procedures: Procedures::default() }))))
    }

    pub(super) fn visit<T>(&self, body: impl FnOnce(&mut Visit) -> T) -> T {
        let Contents { runtime, procedures } = &mut *self.0.borrow_mut();
        runtime.enter(|m| body(&mut Visit { m, procedures, heap: &self.0 }))
    }

    /// Makes `arguments` those of the runtime's machine, and runs one of its operations on them.
    pub fn attempt(
        &self,
        arguments: &[Value],
        site: Site,
        operation: impl for<'h> FnOnce(&mut Machine<'h>) -> Option<heap::Value<'h>>,
    ) -> Result<Value, Failure> {
        self.collect().map_err(Failure::Stop)?;
        self.visit(|visit| {
            for (index, argument) in arguments.iter().enumerate() {
                let argument = visit.put(argument);
                visit.m.roots.arguments.set(index, argument);
            }
            visit.m.state.site = site;
            match (operation(visit.m), &visit.m.state.status) {
                (Some(value), _) => Ok(visit.get(value)),
                (None, Status::Stopped(stop)) => Err(Failure::Stop(stop.clone())),
                (None, _) => Err(Failure::Error(visit.get(visit.m.roots.arguments.get(0)))),
            }
        })
    }

    fn collect(&self) -> Result<(), Stop> {
        let runtime = &mut self.0.borrow_mut().runtime;
        if runtime.is_collection_due() { runtime.collect().map_err(Stop::OutOfMemory) } else { Ok(()) }
    }

    pub fn apply(&self, primitive: Primitive, arguments: &[Value], site: Site) -> Result<Value, Failure> {
        self.attempt(arguments, site, |m| m.primitive_n(primitive.implementation(), arguments.len(), site))
    }

    /// The items of the last argument of `apply`.
    pub fn spread(&self, list: &Value, site: Site) -> Result<Vec<Value>, Failure> {
        let mut count = 0;
        self.attempt(std::slice::from_ref(list), site, |m| {
            count = m.spread(m.roots.arguments.get(0))?;
            Some(heap::Value::NULL)
        })?;
        Ok(self
            .visit(|visit| (0..count).map(|index| visit.get(visit.m.roots.arguments.get(index))).collect()))
    }

    pub fn constant(&self, constant: &Constant) -> Result<Value, Failure> {
        match *constant {
            Constant::Unspecified => Ok(Value::Unspecified),
            Constant::Undefined => Ok(Value::Undefined),
            Constant::Boolean(truth) => Ok(Value::Boolean(truth)),
            Constant::Integer(integer) => Ok(Value::Fixnum(integer)),
            Constant::Symbol(ref name) => {
                Ok(Value::Symbol(self.visit(|visit| visit.m.state.symbols.intern(name))))
            }
            _ => self.attempt(&[], 0, |m| {
                m.read_data(&constant.to_string()).map(|data| data[0]).map_err(|failure| m.fail(failure)).ok()
            }),
        }
    }

    /// What has been written to either standard port since this was last asked.
    pub fn take_output(&self) -> String {
        let ports = [Port::STANDARD_OUTPUT, Port::STANDARD_ERROR];
        let bytes = self.visit(|visit| ports.map(|port| visit.m.state.ports.take_captured(port)).concat());
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

impl<'h> Visit<'_, 'h> {
    pub fn put(&mut self, value: &Value) -> heap::Value<'h> {
        match value {
            Value::Unspecified => heap::Value::UNSPECIFIED,
            Value::Undefined => heap::Value::UNDEFINED,
            Value::Boolean(truth) => heap::Value::boolean(*truth),
            Value::Fixnum(integer) => heap::Value::fixnum(*integer),
            Value::Symbol(index) => heap::Value::symbol(*index),
            Value::Datum(datum) => self.m.roots.kept(datum.root),
            Value::Procedure(procedure) => {
                let (m, Procedures { all, objects }) = (&mut *self.m, &mut *self.procedures);
                let root = *objects.entry(Rc::as_ptr(procedure).cast()).or_insert_with(|| {
                    let made = m.object(Kind::Interpreted, &[heap::Value::fixnum(all.len() as i64)]);
                    let object = m.or_stop(made);
                    let name = procedure.spelling().unwrap_or(CONTINUATION).into();
                    m.state.descriptions.push((all.len() as u32, Description::Procedure(name)));
                    all.push(procedure.clone());
                    m.roots.keep(object)
                });
                m.roots.kept(root)
            }
        }
    }

    pub fn get(&mut self, value: heap::Value<'h>) -> Value {
        if let Some(index) = value.as_object(Kind::Interpreted).and_then(|slots| slots.get(0)) {
            return Value::Procedure(self.procedures.all[index.as_index() as usize].clone());
        }
        let immediate = match value {
            heap::Value::UNSPECIFIED => Some(Value::Unspecified),
            heap::Value::UNDEFINED => Some(Value::Undefined),
            _ => (value.as_boolean().map(Value::Boolean))
                .or(value.as_fixnum().map(Value::Fixnum))
                .or(value.as_symbol().map(Value::Symbol)),
        };
        immediate.unwrap_or_else(|| {
            Value::Datum(Rc::new(Datum { heap: Rc::downgrade(self.heap), root: self.m.roots.keep(value) }))
        })
    }
}

impl Datum {
    /// Nothing, once the heap has gone.
    fn visit<T>(&self, body: impl FnOnce(&mut Visit) -> T) -> Option<T> {
        self.heap.upgrade().map(|heap| Heap(heap).visit(body))
    }

    pub(super) fn is(&self, other: &Datum) -> bool {
        self.visit(|Visit { m, .. }| m.roots.kept(self.root) == m.roots.kept(other.root)) == Some(true)
    }

    pub(super) fn as_pair(&self) -> Option<(Value, Value)> {
        self.visit(|visit| {
            let pair = visit.m.roots.kept(self.root).as_pair()?;
            Some((visit.get(pair.car()), visit.get(pair.cdr())))
        })?
    }
}

impl Drop for Datum {
    fn drop(&mut self) {
        self.visit(|visit| visit.m.roots.release(self.root));
    }
}
