//! A term whose first parts have their values. With a part still to go, it is a frame of an
//! evaluation context, and that part is its hole; with none, it is a redex.

use super::{Head, Term};
use crate::inspect::machines::data::{Bindings, Stack, Value};
use crate::inspect::machines::rule::Rule;
use crate::inspect::machines::world::World;
use crate::source::Span;

/// Binds each variable to a value or to a place in the store. Under substitution it stays empty.
pub type Environment = Bindings<Term>;

#[derive(Clone)]
pub struct Frame {
    pub term: Term,
    pub environment: Environment,
    values: Stack<Value>,
    /// The number of `values`.
    pub hole: usize,
    /// Where the user's text is while this waits: the library fails there after a callback too.
    pub place: Span,
}

impl Frame {
    pub fn new(term: Term, environment: Environment) -> Frame {
        Frame { term, environment, values: Stack::default(), hole: 0, place: Span::NOWHERE }
    }

    /// The part to evaluate next, unless this is a redex.
    pub fn next(&self) -> Option<Term> {
        (self.hole < self.term.strict_parts()).then(|| self.term.parts[self.hole].clone())
    }

    /// The rule by which a machine goes on to that part.
    pub fn descent(&self) -> Rule {
        Rule::named(match self.term.head {
            _ if self.hole > 0 => "arg",
            Head::Call | Head::Apply | Head::Primitive(_) | Head::ApplyPrimitive(_) => "app",
            _ => "enter",
        })
    }

    /// As it goes into a context, while that part is evaluated.
    pub fn waiting(self, world: &World) -> Frame {
        Frame { place: if self.term.span.is_reportable() { self.term.span } else { world.place() }, ..self }
    }

    /// As it comes out again.
    pub fn resumed(self, value: Value, world: &mut World) -> Frame {
        world.reach(self.place);
        self.with(value)
    }

    /// With the value of that part.
    pub fn with(mut self, value: Value) -> Frame {
        self.values.push(value);
        self.hole += 1;
        self
    }

    pub fn values(&self) -> Vec<Value> {
        self.borrowed_values().into_iter().cloned().collect()
    }

    pub fn borrowed_values(&self) -> Vec<&Value> {
        self.values.top(self.hole)
    }

    /// Puts a term in the hole.
    pub fn plug(&self, filling: Term) -> Term {
        let before = self.values().into_iter().map(Term::from);
        let parts = before.chain([filling]).chain(self.term.parts[self.hole + 1..].iter().cloned());
        Term::new(self.term.head.clone(), parts.collect(), self.term.span)
    }
}
