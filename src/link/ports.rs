//! The current ports. They are parameters of the library, but a program that only ever calls one to
//! get its value cannot rebind it, and uses the standard port directly.

use unshift_runtime::primitives::{Primitive, StandardPort};

use crate::core::{At, Expression};
use crate::expand::{Expander, Need};
use crate::library::KnownName;
use crate::variable::{Variable, Variables};

const PORTS: [(KnownName, Primitive); 3] = [
    (KnownName::CurrentInputPort, Primitive::StandardInput),
    (KnownName::CurrentOutputPort, Primitive::StandardOutput),
    (KnownName::CurrentErrorPort, Primitive::StandardError),
];

/// Each parameter, and the primitive that gives its first value.
#[derive(Default)]
pub struct Ports(Vec<(Variable, Primitive)>);

impl Ports {
    pub fn new(expander: &mut Expander) -> Ports {
        let port = |(name, standard)| match expander.library_need(name)? {
            Need::Variable(parameter) => Some((parameter, standard)),
            _ => None,
        };
        Ports(PORTS.into_iter().filter_map(port).collect())
    }

    pub fn parameters(&self) -> impl Iterator<Item = Variable> {
        self.0.iter().map(|port| port.0)
    }

    pub fn standard(&self, parameter: Variable) -> Option<Primitive> {
        self.0.iter().find(|port| port.0 == parameter).map(|port| port.1)
    }

    /// The position of a primitive's optional port, and the parameter that it defaults to.
    pub fn default_of(&self, primitive: Primitive) -> Option<(usize, Variable)> {
        let (position, port) = primitive.current_port()?;
        let standard =
            if port == StandardPort::Input { Primitive::StandardInput } else { Primitive::StandardOutput };
        self.0.iter().find(|port| port.1 == standard).map(|port| (position, port.0))
    }
}

/// A list of arguments, with the current port added if it ends just before that.
pub fn with_port(
    list: Expression,
    position: usize,
    parameter: Variable,
    variables: &mut Variables,
) -> Expression {
    let (at, arguments) = (At(list.span), variables.fresh("arguments"));
    let count = at.primitive(Primitive::Length, [at.variable(arguments)]);
    let port = at.primitive(Primitive::List, [at.call(at.variable(parameter), [])]);
    let completed = at.conditional(
        at.primitive(Primitive::Equal, [count, at.integer(position)]),
        at.primitive(Primitive::Append, [at.variable(arguments), port]),
        at.variable(arguments),
    );
    at.bind([(arguments, list)], completed)
}
