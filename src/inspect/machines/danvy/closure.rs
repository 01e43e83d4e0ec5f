//! The paper substitutes, and remarks that environments would do as well. These machines keep
//! environments, and substitute when a state is shown.

use super::tree::{Lambda, Trivial};
use crate::deep::deeper;
use crate::inspect::machines::data::{Bindings, Shared, Value};
use crate::inspect::machines::world::{Fault, Location, World};
use crate::variable::{Scope, Variable};

#[derive(Clone, Default)]
pub struct Environment(Bindings<Slot>);

pub enum Slot {
    Value(Value),
    Stored(Location),
}

/// A λ of any sort.
#[derive(Clone)]
pub struct Closure {
    pub lambda: Shared<Lambda>,
    pub environment: Environment,
}

impl Environment {
    pub fn slot(&self, variable: Variable) -> Option<&Slot> {
        self.0.get(variable)
    }

    /// An assigned variable gets a place in the store.
    pub fn bind(&mut self, variable: Variable, value: Value, world: &mut World) {
        world.label(variable, &value);
        let is_assigned = world.variables[variable].assigned;
        let slot =
            if is_assigned { Slot::Stored(world.allocate(variable, value)) } else { Slot::Value(value) };
        self.0.bind(variable, slot);
    }

    /// Binds functions that call each other, by way of the store.
    pub fn bind_recursively(&mut self, lambdas: &[Shared<Lambda>], world: &mut World) {
        let places: Vec<Location> = lambdas.iter().map(|lambda| world.reserve(lambda.name)).collect();
        places.iter().for_each(|&place| self.0.bind(place.variable, Slot::Stored(place)));
        for (place, lambda) in places.into_iter().zip(lambdas) {
            world.assign(place, Value::procedure(self.close(lambda)));
        }
    }

    pub fn close(&self, lambda: &Shared<Lambda>) -> Closure {
        Closure { lambda: lambda.clone(), environment: self.clone() }
    }

    /// The place of a variable that is in the store.
    fn location(&self, variable: Variable) -> Location {
        if let Some(Slot::Stored(location)) = self.slot(variable) {
            *location
        } else {
            Location::global(variable)
        }
    }

    pub fn variable(&self, variable: Variable, world: &World) -> Result<Value, Fault> {
        match (world.variables[variable].scope == Scope::Local).then(|| self.slot(variable)).flatten() {
            Some(Slot::Value(value)) => Ok(value.clone()),
            Some(Slot::Stored(location)) => world.read(*location),
            None => world.read(Location::global(variable)),
        }
    }

    pub fn value(&self, trivial: &Trivial, world: &mut World) -> Result<Value, Fault> {
        match trivial {
            Trivial::Literal(value) => Ok(value.clone()),
            Trivial::Variable(variable) => self.variable(*variable, world),
            Trivial::Lambda(lambda) => Ok(Value::procedure(self.close(lambda))),
            Trivial::Primitive(primitive, operands, span) => {
                let arguments = deeper(|| self.values(operands, world))?;
                world.reach(*span);
                world.primitive(*primitive, arguments)
            }
            Trivial::ApplyPrimitive(primitive, list, span) => {
                let list = deeper(|| self.value(list, world))?;
                world.reach(*span);
                world.spread(&list).and_then(|arguments| world.primitive(*primitive, arguments))
            }
            Trivial::Read(variable, span) => {
                self.variable(*variable, world).inspect_err(|_| world.reach(*span))
            }
            Trivial::Assign(variable, value) => {
                let value = deeper(|| self.value(value, world))?;
                world.assign(self.location(*variable), value);
                Ok(Value::Unspecified)
            }
        }
    }

    pub fn values(&self, trivials: &[Trivial], world: &mut World) -> Result<Vec<Value>, Fault> {
        trivials.iter().map(|trivial| self.value(trivial, world)).collect()
    }
}
