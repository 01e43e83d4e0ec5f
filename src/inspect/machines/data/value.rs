//! Values.

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use unshift_runtime::number::Number;

use crate::deep::Child;
use crate::inspect::machines::line::Line;
use crate::source::Span;
use crate::variable::{Name, Variable};

/// An `Rc` that can be dropped at the end of a chain of any length.
pub type Shared<T> = Rc<Child<T>>;

pub fn share<T>(value: T) -> Shared<T> {
    Rc::new(Child::new(value))
}

#[derive(Clone)]
pub enum Value {
    Unspecified,
    Undefined,
    Null,
    Boolean(bool),
    Number(Number),
    Character(char),
    Symbol(Name),
    String(Rc<RefCell<Vec<char>>>),
    Object(Shared<Object>),
    Port(Port),
    Procedure(Rc<dyn Procedure>),
}

/// Anything that holds other values.
pub struct Object {
    pub kind: Kind,
    pub fields: RefCell<Vec<Value>>,
    /// The first variable that it was bound to. A state shows an opaque record, such as a tag, by this.
    pub label: OnceCell<Variable>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Pair,
    Vector,
    Values,
    /// Its field is its name.
    RecordType(Visibility),
    /// Its type, then its fields.
    Record,
    /// Made at this place, with a message and a list of irritants.
    Error(Span),
}

/// Whether `equal?` and `write` look into the records of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Opaque,
    Transparent,
    Box,
}

#[derive(Clone)]
pub enum Port {
    Standard,
    String(Rc<RefCell<String>>),
}

/// Each machine has its own kinds of procedure, and is the only one to meet them.
pub trait Procedure: Any {
    /// The variable that is bound to it for good, and that stands for it in a state.
    fn name(&self) -> Option<Variable> {
        None
    }

    fn show(&self, line: &mut Line);
}

impl Object {
    pub fn field(&self, index: usize) -> Value {
        self.fields.borrow()[index].clone()
    }
}

impl Value {
    pub fn object(kind: Kind, fields: Vec<Value>) -> Value {
        Value::Object(share(Object { kind, fields: RefCell::new(fields), label: OnceCell::new() }))
    }

    pub fn procedure(procedure: impl Procedure) -> Value {
        Value::Procedure(Rc::new(procedure))
    }

    pub fn string(characters: impl IntoIterator<Item = char>) -> Value {
        Value::String(Rc::new(RefCell::new(characters.into_iter().collect())))
    }

    pub fn cons(car: Value, cdr: Value) -> Value {
        Value::object(Kind::Pair, vec![car, cdr])
    }

    pub fn list(items: Vec<Value>) -> Value {
        Value::dotted(items, Value::Null)
    }

    pub fn dotted(items: Vec<Value>, tail: Value) -> Value {
        items.into_iter().rev().fold(tail, |rest, item| Value::cons(item, rest))
    }

    /// What `values` returns.
    pub fn pack(mut values: Vec<Value>) -> Value {
        if values.len() == 1 { values.remove(0) } else { Value::object(Kind::Values, values) }
    }

    pub fn unpack(&self) -> Vec<Value> {
        self.as_object(Kind::Values)
            .map_or_else(|| vec![self.clone()], |values| values.fields.borrow().clone())
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Value::Boolean(false))
    }

    pub fn as_object(&self, kind: Kind) -> Option<&Object> {
        match self {
            Value::Object(object) if object.kind == kind => Some(object),
            _ => None,
        }
    }

    pub fn as_pair(&self) -> Option<(Value, Value)> {
        self.as_object(Kind::Pair).map(|pair| (pair.field(0), pair.field(1)))
    }

    pub fn as_procedure<P: Procedure>(&self) -> Option<&P> {
        let Value::Procedure(procedure) = self else { return None };
        (&**procedure as &dyn Any).downcast_ref()
    }

    /// The name and the visibility of a record's type.
    pub fn record_type(&self) -> Option<(Value, Visibility)> {
        let Value::Object(of) = self.as_object(Kind::Record)?.field(0) else { return None };
        let Kind::RecordType(visibility) = of.kind else { return None };
        Some((of.field(0), visibility))
    }

    /// The object, if it is one that `equal?` and `write` look into.
    pub fn as_visible(&self) -> Option<&Object> {
        let Value::Object(object) = self else { return None };
        let is_open = self.record_type().is_some_and(|(_, visibility)| visibility != Visibility::Opaque);
        (is_open || matches!(object.kind, Kind::Pair | Kind::Vector)).then_some(object)
    }

    /// The items of a chain of pairs, and what ends it; nothing if the chain is a cycle.
    pub fn spine(&self) -> Option<(Vec<Value>, Value)> {
        let (mut items, mut rest, mut landmark) = (Vec::new(), self.clone(), self.clone());
        while let Some((item, next)) = rest.as_pair() {
            if next.is_eqv(&landmark) {
                return None;
            }
            items.push(item);
            if items.len().is_power_of_two() {
                landmark = next.clone();
            }
            rest = next;
        }
        Some((items, rest))
    }

    /// The items of a proper list.
    pub fn items(&self) -> Option<Vec<Value>> {
        self.spine().filter(|(_, tail)| matches!(tail, Value::Null)).map(|(items, _)| items)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        Value::Boolean(truth)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Value {
        Value::Number((count as i64).into())
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Value {
        Value::Number(number)
    }
}
