//! Open terms. A free name is a value that can be passed and stored. A rule that needs to know what it
//! is does not apply, and the machine is stuck.

use unshift_runtime::primitives::Primitive;

use super::data::{Procedure, Value};
use super::line::Line;
use super::world::{Fault, Stop, World};
use crate::variable::Variable;

/// So many parts of a datum are searched for a free name.
const SEARCHED: usize = 100_000;

pub struct FreeName(pub Variable);

impl Procedure for FreeName {
    fn show(&self, line: &mut Line) {
        line.variable(self.0);
    }
}

/// How far into its arguments a primitive has to look, when it succeeds.
enum Looks {
    NotAtAll,
    AtEach,
    Inside,
}

fn looks(primitive: Primitive) -> Looks {
    use Primitive::*;
    match primitive {
        Cons | List | Vector | Values | Record | Void | MakeList | MakeVector | MakeError => Looks::NotAtAll,
        SetCar | SetCdr | VectorSet | RecordSet | ValuesToList | ValuesRef | Append => Looks::NotAtAll,
        Car | Cdr | Caar | Cadr | Cdar | Cddr | Caddr | Cdddr | ListRef | ListTail | Length | Reverse => {
            Looks::AtEach
        }
        VectorRef | VectorLength | RecordRef | IsRecord | IsPair | IsNull | IsVector | IsProcedure => {
            Looks::AtEach
        }
        Not | IsEq | IsEqv | IsNumber | IsSymbol | IsString | IsBoolean => Looks::AtEach,
        _ => Looks::Inside,
    }
}

impl World {
    /// Fails if the value is a free name.
    pub fn known(&self, value: &Value) -> Result<(), Fault> {
        let Some(FreeName(name)) = value.as_procedure() else { return Ok(()) };
        Err(Fault::Stop(Stop::Stuck(self.variables[*name].name.clone(), self.place())))
    }

    /// Fails if there is a free name in any of these.
    pub fn wholly_known(&self, values: &[Value]) -> Result<(), Fault> {
        if self.variables.free().is_empty() {
            return Ok(());
        }
        let procedures = values.iter().flat_map(|value| self.heap.procedures_in(value, SEARCHED));
        procedures.into_iter().try_for_each(|procedure| self.known(&procedure))
    }

    /// Fails if a free name could decide what the primitive gives.
    pub fn known_to(&self, primitive: Primitive, arguments: &[Value]) -> Result<(), Fault> {
        match looks(primitive) {
            Looks::NotAtAll => Ok(()),
            Looks::AtEach => arguments.iter().try_for_each(|argument| self.known(argument)),
            Looks::Inside => self.wholly_known(arguments),
        }
    }

    /// What the value is to an `if`.
    pub fn is_true(&self, value: &Value) -> Result<bool, Fault> {
        self.known(value).map(|()| value.is_true())
    }
}
