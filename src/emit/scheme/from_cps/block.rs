//! A run of statements on its way to being one expression.
//!
//! A value with one use waits here, so that it can be nested where it is used. A host evaluates
//! operands in any order, so it is nested only if it commutes with everything that it then passes.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Effect;

use super::tidy::{continuation, sequence};
use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::Variable;

/// What an expression has to do with the order of evaluation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Order {
    Free,
    /// It reads the store, or may fail.
    Looks,
    /// It changes the store or the world.
    Acts,
}

impl From<Effect> for Order {
    fn from(effect: Effect) -> Order {
        match effect {
            Effect::Pure => Order::Free,
            Effect::Partial | Effect::Reads | Effect::Allocates => Order::Looks,
            Effect::Writes | Effect::Diverges => Order::Acts,
        }
    }
}

impl Order {
    fn commutes_with(self, other: Order) -> bool {
        self.min(other) == Order::Free || self.max(other) == Order::Looks
    }
}

/// An expression with a hole for the rest of the term.
pub enum Frame {
    /// `(let ((x e)) _)`
    Let(Variable, Expression),
    Letrec(Vec<(Variable, Expression)>),
    /// `(begin e _)`
    Do(Expression),
    /// `(computation (λ (x) _))`
    Then(Expression, Variable),
    /// `(λ (mc) (λ (lc) _))`
    Take(Vec<Variable>),
    /// `((_ mc) lc)`
    Give(Vec<Expression>),
}

#[derive(Default)]
pub struct Block {
    frames: Vec<Frame>,
    /// In the order of evaluation; `None` where one was nested already.
    waiting: Vec<Option<(Variable, Expression, Order)>>,
    /// How many of those are in frames by now.
    bound: usize,
    places: FxHashMap<Variable, usize>,
}

impl Block {
    /// Evaluates `value` here, or at the one use of `variable`.
    pub fn defer(&mut self, variable: Variable, value: Expression, order: Order) {
        self.places.insert(variable, self.waiting.len());
        self.waiting.push(Some((variable, value, order)));
    }

    /// Adds a frame that comes after all that is waiting.
    pub fn push(&mut self, frame: Frame) {
        self.bind_waiting(self.waiting.len());
        self.frames.push(frame);
    }

    /// Adds a frame that what is waiting may move into.
    pub fn push_under(&mut self, frame: Frame) {
        self.frames.push(frame);
    }

    /// Removes the waiting values of `operands` that can be evaluated in any order, among themselves
    /// and with something of the order `beside`. The others are bound by `let`.
    pub fn claim(
        &mut self,
        operands: impl Iterator<Item = Variable>,
        beside: Order,
    ) -> (FxHashMap<Variable, Expression>, Order) {
        let mut places: Vec<usize> = operands.filter_map(|operand| self.places.remove(&operand)).collect();
        places.sort_unstable();
        let (mut claimed, mut order) = (FxHashMap::default(), Order::Free);
        let (mut passed, mut next) = (beside, self.waiting.len());
        while let Some(place) = places.pop() {
            passed =
                self.waiting[place + 1..next].iter().flatten().map(|later| later.2).fold(passed, Order::max);
            next = place;
            match self.waiting[place].take_if(|waiting| waiting.2.commutes_with(passed)) {
                Some((variable, value, own)) => {
                    claimed.insert(variable, value);
                    (order, passed) = (order.max(own), passed.max(own));
                }
                None => {
                    self.bind_waiting(place + 1);
                    break;
                }
            }
        }
        while self.waiting.len() > self.bound && self.waiting.pop_if(|last| last.is_none()).is_some() {}
        (claimed, order)
    }

    fn bind_waiting(&mut self, end: usize) {
        for (variable, value, _) in self.waiting[self.bound..end].iter_mut().filter_map(Option::take) {
            self.places.remove(&variable);
            self.frames.push(Frame::Let(variable, value));
        }
        self.bound = end;
    }

    pub fn finish(mut self, last: Expression) -> Expression {
        self.bind_waiting(self.waiting.len());
        self.frames.into_iter().rev().fold(last, |rest, frame| match frame {
            Frame::Let(variable, value) => Expression::bind(variable, value, rest),
            Frame::Letrec(bindings) => Kind::Letrec(bindings, rest).into(),
            Frame::Do(effect) => sequence(effect, rest),
            Frame::Then(computation, variable) => computation.call([continuation(variable, rest)]),
            Frame::Take(pending) => {
                pending.into_iter().rev().fold(rest, |rest, each| Expression::lambda([each], rest))
            }
            Frame::Give(pending) => pending.into_iter().fold(rest, |rest, each| rest.call([each])),
        })
    }
}
