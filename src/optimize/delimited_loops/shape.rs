//! What a loop knows of a pending argument when it starts a round.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use crate::cps::{Atom, Exit, Function, Operation, Sort, Statement, Term};
use crate::optimize::fold::are_the_same;
use crate::source::Span;
use crate::variable::{Variable, Variables};

#[derive(Clone)]
pub enum Shape {
    /// This very value.
    Exactly(Atom),
    /// Some value, which the loop takes as a parameter.
    Any,
    /// A new object of these parts.
    New(Constructor, Vec<Shape>),
}

#[derive(Clone, Copy)]
pub enum Constructor {
    /// A pair of the equations.
    Cons,
    /// `(λ (v) ((v x …) c))`, of the parts `c` and `x …`: the frame in which a handler keeps its state
    /// when its answers are functions. The place is that of the call.
    Frame(Span),
}

/// How each object was made, of those that a shape can describe.
pub type Objects = FxHashMap<Variable, (Constructor, Vec<Atom>)>;

/// Adds the object that a statement makes.
pub fn note(statement: &Statement, objects: &mut Objects) {
    match statement {
        Statement::Let(pair, Operation::Primitive(Primitive::Cons, parts, Effect::Pure), _) => {
            objects.insert(*pair, (Constructor::Cons, parts.clone()));
        }
        Statement::Functions(group) => {
            if let [Function { name, sort: Sort::Continuation, parameters, body, .. }] = &group[..]
                && let Term { statements, exit: Exit::Call { procedure, arguments, continuation, span } } =
                    &**body
                && let parts = [&[Atom::Variable(*continuation)], &arguments[..]].concat()
                && statements.is_empty()
                && procedure.variable() == Some(parameters[0])
                && !parts.iter().filter_map(Atom::variable).any(|part| [parameters[0], *name].contains(&part))
            {
                objects.insert(*name, (Constructor::Frame(*span), parts));
            }
        }
        _ => {}
    }
}

impl Shape {
    /// An object that has more parts than `most`, which is spent, is not taken apart.
    pub fn of(atom: &Atom, objects: &Objects, most: &mut usize) -> Shape {
        match atom.variable().and_then(|variable| objects.get(&variable)) {
            Some((constructor, parts)) if parts.len() <= *most => {
                *most -= parts.len();
                Shape::New(*constructor, parts.iter().map(|part| Shape::of(part, objects, most)).collect())
            }
            _ => Shape::Exactly(atom.clone()),
        }
    }

    /// With any value in place of each variable that a round binds for itself.
    pub fn without(&self, is_own: &impl Fn(Variable) -> bool) -> Shape {
        match self {
            Shape::Exactly(Atom::Variable(variable)) if is_own(*variable) => Shape::Any,
            Shape::New(constructor, parts) => {
                Shape::New(*constructor, parts.iter().map(|part| part.without(is_own)).collect())
            }
            leaf => leaf.clone(),
        }
    }

    /// Whether the two are built alike, whatever values are in them.
    pub fn is_like(&self, other: &Shape) -> bool {
        match (self, other) {
            (Shape::New(one, these), Shape::New(another, those)) => {
                one.is_like(*another)
                    && these.len() == those.len()
                    && these.iter().zip(those).all(|(this, that)| this.is_like(that))
            }
            (Shape::New(..), _) | (_, Shape::New(..)) => false,
            _ => true,
        }
    }

    /// Makes it cover a shape that is like it, and tells whether it has had to change.
    pub fn widen(&mut self, other: &Shape) -> bool {
        match (&mut *self, other) {
            (Shape::New(_, these), Shape::New(_, those)) => {
                these.iter_mut().zip(those).fold(false, |changed, (this, that)| this.widen(that) | changed)
            }
            (Shape::Exactly(this), Shape::Exactly(that)) if are_the_same(this, that) => false,
            _ => !matches!(std::mem::replace(self, Shape::Any), Shape::Any),
        }
    }

    /// Adds the arguments for its parameters, from a shape that it covers.
    pub fn arguments(&self, actual: &Shape, arguments: &mut Vec<Atom>) {
        match (self, actual) {
            (Shape::New(_, these), Shape::New(_, those)) => {
                these.iter().zip(those).for_each(|(this, that)| this.arguments(that, arguments))
            }
            (Shape::Any, Shape::Exactly(atom)) => arguments.push(atom.clone()),
            _ => {}
        }
    }

    /// Adds its parameters, and the statements that make a value of this shape from them.
    pub fn build(
        &self,
        parameters: &mut Vec<Variable>,
        output: &mut Vec<Statement>,
        variables: &mut Variables,
    ) -> Atom {
        let made = match self {
            Shape::Exactly(atom) => return atom.clone(),
            Shape::Any => *parameters.push_mut(variables.fresh("x")),
            Shape::New(constructor, parts) => {
                let parts = parts.iter().map(|part| part.build(parameters, output, variables)).collect();
                constructor.apply(parts, output, variables)
            }
        };
        Atom::Variable(made)
    }
}

impl Constructor {
    fn is_like(self, other: Constructor) -> bool {
        match (self, other) {
            (Constructor::Frame(one), Constructor::Frame(other)) => one.as_written() == other.as_written(),
            _ => matches!((self, other), (Constructor::Cons, Constructor::Cons)),
        }
    }

    fn apply(self, mut parts: Vec<Atom>, output: &mut Vec<Statement>, variables: &mut Variables) -> Variable {
        let Constructor::Frame(span) = self else {
            let pair = variables.fresh("lc");
            output.push(Statement::Let(pair, Operation::trusted(Primitive::Cons, parts), Span::NOWHERE));
            return pair;
        };
        let continuation = parts.remove(0).variable().expect("a frame's first part is its continuation");
        let (name, v) = (variables.fresh("c"), variables.fresh("v"));
        let call = Exit::Call { procedure: Atom::Variable(v), arguments: parts, continuation, span };
        let (parameters, body) = (vec![v], Term::new(Vec::new(), call).into());
        output.push(Statement::Functions(vec![Function {
            name,
            sort: Sort::Continuation,
            parameters,
            body,
            span,
        }]));
        name
    }
}
