//! Which exports are plainly procedures, and what they take. This is read off the core tree, so
//! that a method's signature follows the source and not the optimiser.

use rustc_hash::FxHashMap;

use crate::core::{Expression, Form, HostProcedure, Kind, Lambda, Program};
use crate::deep::deeper;
use crate::variable::{Name, Variable};

/// A method has no more parameters of its own than this. It takes any others together.
const MOST_PARAMETERS: usize = 32;

pub enum Shape {
    /// Its method gives its present value.
    Value,
    Procedure {
        required: Vec<Name>,
        rest: Option<Name>,
    },
}

/// What a module needs of the core program.
pub struct Shapes {
    pub exports: Vec<Shape>,
    pub hosts: Vec<HostProcedure>,
}

pub fn shapes(program: &Program) -> Shapes {
    let mut known = Known::default();
    for form in &program.forms {
        if let Form::Define(variable, value) = form {
            known.define(*variable, value);
        }
    }
    let name = |variable: &Variable| program.variables[*variable].name.clone();
    let shape = |lambda: &&Lambda| {
        let (required, others) = lambda.parameters.split_at(lambda.parameters.len().min(MOST_PARAMETERS));
        let rest = if others.is_empty() { lambda.rest.as_ref().map(name) } else { Some("rest".into()) };
        Shape::Procedure { required: required.iter().map(name).collect(), rest }
    };
    let exports =
        program.exports.iter().map(|export| known.0.get(&export.variable).map_or(Shape::Value, shape));
    Shapes { exports: exports.collect(), hosts: program.hosts.clone() }
}

/// The λ that each variable was last defined as.
#[derive(Default)]
struct Known<'a>(FxHashMap<Variable, &'a Lambda>);

impl<'a> Known<'a> {
    fn define(&mut self, variable: Variable, value: &'a Expression) {
        match self.lambda(value) {
            Some(lambda) => self.0.insert(variable, lambda),
            None => self.0.remove(&variable),
        };
    }

    /// The λ that an expression ends in, past any bindings.
    fn lambda(&mut self, mut expression: &'a Expression) -> Option<&'a Lambda> {
        loop {
            expression = match &*expression.kind {
                Kind::Lambda(lambda) => return Some(lambda),
                Kind::Variable(variable) | Kind::Checked(variable) => return self.0.get(variable).copied(),
                Kind::Sequence(expressions) => expressions.last()?,
                Kind::Let(bindings, body) => {
                    for (variable, value) in bindings {
                        deeper(|| self.define(*variable, value));
                    }
                    body
                }
                Kind::Letrec(procedures, body) => {
                    self.0.extend(procedures.iter().map(|(variable, lambda)| (*variable, lambda)));
                    body
                }
                _ => return None,
            };
        }
    }
}
