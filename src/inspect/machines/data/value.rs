//! Values.

use std::any::Any;
use std::rc::Rc;

use super::heap::Datum;
use crate::inspect::machines::line::Line;
use crate::variable::Variable;

/// What the rules themselves look at or make has a variant of its own. The rest is a `Datum`.
#[derive(Clone)]
pub enum Value {
    Unspecified,
    Undefined,
    Boolean(bool),
    Fixnum(i64),
    /// By its index in the runtime's table.
    Symbol(u32),
    Datum(Rc<Datum>),
    Procedure(Rc<dyn Procedure>),
}

/// Each machine has its own kinds of procedure, and is the only one to meet them.
pub trait Procedure: Any {
    /// The variable that is bound to it for good, and that stands for it in a state.
    fn name(&self) -> Option<Variable> {
        None
    }

    /// What `write` and a message call it. A captured continuation has no such name.
    fn spelling(&self) -> Option<&str> {
        None
    }

    fn show(&self, line: &mut Line);

    /// What it is, even if it has a name to be shown by.
    fn show_definition(&self, line: &mut Line) {
        self.show(line);
    }
}

impl Value {
    /// A heap interns its name first.
    pub const DEFAULT_TAG: Value = Value::Symbol(0);

    pub fn procedure(procedure: impl Procedure) -> Value {
        Value::Procedure(Rc::new(procedure))
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Value::Boolean(false))
    }

    pub fn is_eq(&self, other: &Value) -> bool {
        use Value::*;
        match (self, other) {
            (Unspecified, Unspecified) | (Undefined, Undefined) => true,
            (Boolean(one), Boolean(other)) => one == other,
            (Fixnum(one), Fixnum(other)) => one == other,
            (Symbol(one), Symbol(other)) => one == other,
            (Datum(one), Datum(other)) => one.is(other),
            (Procedure(one), Procedure(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }

    pub fn as_pair(&self) -> Option<(Value, Value)> {
        if let Value::Datum(datum) = self { datum.as_pair() } else { None }
    }

    pub fn as_procedure<P: Procedure>(&self) -> Option<&P> {
        let Value::Procedure(procedure) = self else { return None };
        (&**procedure as &dyn Any).downcast_ref()
    }
}
