//! The rules that leave the context alone: β, δ, and those for `if`, `let` and the store.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::{Environment, Frame, Head, Signature, Term};
use crate::inspect::machines::data::{Procedure, Value};
use crate::inspect::machines::line::Line;
use crate::inspect::machines::rule::Rule;
use crate::inspect::machines::world::{Fault, Location, World};
use crate::variable::Variable;

const ANONYMOUS: &str = "procedure";

/// What a machine does with the value of a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binding {
    Substitution,
    Environment,
}

pub enum Next {
    Evaluate(Rule, Term, Environment),
    Return(Rule, Value),
    /// A call of something that is no closure. The rule is the machine's.
    Apply(Value, Vec<Value>),
    /// A control operator or a delimiter. The rule is the machine's.
    Control,
}

pub struct Closure {
    lambda: Term,
    signature: Rc<Signature>,
    environment: Environment,
}

impl Procedure for Closure {
    fn name(&self) -> Option<Variable> {
        self.signature.name
    }

    fn spelling(&self) -> Option<&str> {
        Some(self.signature.spelling.as_deref().unwrap_or(ANONYMOUS))
    }

    fn show(&self, line: &mut Line) {
        if self.environment.is_empty() {
            return self.lambda.show(line);
        }
        line.enclosed("[", "]", |line| {
            self.lambda.show(line);
            line.punctuation(",");
            super::show_environment(&self.environment, line);
        });
    }
}

pub fn contract(redex: &Frame, binding: Binding, world: &mut World) -> Result<Next, Fault> {
    let Frame { term, environment, .. } = redex;
    let mut values = redex.values();
    let evaluate = |rule, part: usize| Next::Evaluate(rule, term.parts[part].clone(), environment.clone());
    world.reach(term.span);
    Ok(match &term.head {
        Head::Value(value) => Next::Return(Rule::named("const"), value.clone()),
        Head::Lambda(_) => Next::Return(Rule::named("lam"), close(term, environment)),
        Head::Variable(_) | Head::Stored(_) => match resolve(term, environment) {
            Head::Value(value) => Next::Return(Rule::named("var"), value.clone()),
            place => Next::Return(Rule::LOOKUP, world.read(location(place))?),
        },
        Head::If => evaluate(Rule::IF, if world.is_true(&values[0])? { 1 } else { 2 }),
        Head::Begin => evaluate(Rule::BEGIN, 1),
        Head::Let(variables) => {
            let bound = variables.iter().copied().zip(values);
            let (body, environment) = binding.bind(bound, term.body(), environment, world);
            Next::Evaluate(Rule::LET, body, environment)
        }
        Head::Letrec(variables) => letrec(variables, redex, binding, world),
        Head::Assign => {
            world.assign(location(resolve(term.body(), environment)), values.remove(0));
            Next::Return(Rule::ASSIGN, Value::Unspecified)
        }
        Head::Define(variable) => {
            world.assign(Location::global(*variable), values.remove(0));
            Next::Return(Rule::DEFINE, Value::Unspecified)
        }
        Head::Call => call(values.remove(0), values, binding, world)?,
        Head::Apply => call(values[0].clone(), world.spread(&values[1])?, binding, world)?,
        Head::Primitive(primitive) => Next::Return(Rule::DELTA, world.primitive(*primitive, values)?),
        Head::ApplyPrimitive(primitive) => {
            let arguments = world.spread(&values[0])?;
            Next::Return(Rule::DELTA, world.primitive(*primitive, arguments)?)
        }
        Head::Check(predicate) => {
            if !world.primitive(*predicate, values[2..].to_vec())?.is_true() {
                world.primitive(Primitive::WrongType, values)?;
            }
            Next::Return(Rule::CHECK, Value::Unspecified)
        }
        Head::Delimit(..) | Head::Capture(..) | Head::Handle | Head::Mark => Next::Control,
    })
}

/// The value or the place that a variable stands for.
fn resolve<'a>(variable: &'a Term, environment: &'a Environment) -> &'a Head {
    let Head::Variable(wanted) = variable.head else { return &variable.head };
    &environment.get(wanted).expect("a variable is bound before it is evaluated").head
}

fn location(place: &Head) -> Location {
    let Head::Stored(location) = place else { unreachable!("an assigned variable is in the store") };
    *location
}

pub fn close(lambda: &Term, environment: &Environment) -> Value {
    let Head::Lambda(signature) = &lambda.head else { unreachable!("only a lambda is closed") };
    Value::procedure(Closure {
        lambda: lambda.clone(),
        signature: signature.clone(),
        environment: environment.clone(),
    })
}

fn call(
    procedure: Value,
    mut arguments: Vec<Value>,
    binding: Binding,
    world: &mut World,
) -> Result<Next, Fault> {
    let Some(Closure { lambda, signature, environment }) = procedure.as_procedure() else {
        return Ok(Next::Apply(procedure, arguments));
    };
    let Signature { required, rest, spelling, .. } = &**signature;
    if arguments.len() < required.len() || rest.is_none() && arguments.len() > required.len() {
        let name = spelling.clone().unwrap_or_else(|| ANONYMOUS.into());
        let (least, most) = (required.len(), rest.is_none().then_some(required.len()));
        return Err(Fault::Count { name, least, most, arguments });
    }
    if rest.is_some() {
        let others = world.list(arguments.split_off(required.len()))?;
        arguments.push(others);
    }
    let bound = required.iter().copied().chain(*rest).zip(arguments);
    let (body, environment) = binding.bind(bound, lambda.body(), environment, world);
    Ok(Next::Evaluate(Rule::BETA, body, environment))
}

fn letrec(variables: &[Variable], redex: &Frame, binding: Binding, world: &mut World) -> Next {
    let places: Vec<Location> = variables.iter().map(|&variable| world.reserve(variable)).collect();
    let leaves =
        places.iter().map(|&place| (place.variable, Term::leaf(Head::Stored(place), redex.term.span)));
    let (closed, environment) = binding.extend(leaves, &redex.term, &redex.environment);
    for (place, lambda) in places.into_iter().zip(&closed.parts) {
        world.assign(place, close(lambda, &environment));
    }
    Next::Evaluate(Rule::LETREC, closed.body().clone(), environment)
}

impl Binding {
    /// `body` in the scope of these variables. One that is assigned gets a place in the store.
    pub fn bind(
        self,
        bound: impl IntoIterator<Item = (Variable, Value)>,
        body: &Term,
        environment: &Environment,
        world: &mut World,
    ) -> (Term, Environment) {
        let leaves = bound.into_iter().map(|(variable, value)| {
            world.label(variable, &value);
            if world.variables[variable].assigned {
                (variable, Term::leaf(Head::Stored(world.allocate(variable, value)), body.span))
            } else {
                (variable, value.into())
            }
        });
        self.extend(leaves, body, environment)
    }

    fn extend(
        self,
        leaves: impl Iterator<Item = (Variable, Term)>,
        body: &Term,
        environment: &Environment,
    ) -> (Term, Environment) {
        let mut environment = environment.clone();
        if self == Binding::Substitution {
            return (body.substitute(leaves), environment);
        }
        leaves.for_each(|(variable, leaf)| environment.bind(variable, leaf));
        (body.clone(), environment)
    }
}
