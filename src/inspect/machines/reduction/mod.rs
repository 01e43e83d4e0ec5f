//! The reduction semantics: decompose a term into a context and a redex, contract the redex, and
//! plug the result back. Decomposition goes on from the hole, which finds the same redex as
//! starting again from the top would.
//!
//! It shares no control code with the compiler, and so is a check on it.

mod context;
mod control;
mod nest;
mod values;

use std::mem;
use std::ops::Range;

use rustc_hash::FxHashSet;

pub use nest::{DelimiterChange, Layer, Nest};

use super::data::Value;
use super::line::Line;
use super::rule::Rule;
use super::run::{Jump, Machine, Steps};
use super::source::{self, Binding, Environment, Frame, Head, Next, Program, Term};
use super::text::Mark;
use super::world::{Fault, MEMORY, Stop, World};
use crate::source::Span;
use crate::variable::{Name, Scope, Variables};

/// One step can double the context.
const MOST_FRAMES: usize = MEMORY / size_of::<Frame>();

enum Focus {
    Redex(Frame),
    Answer(Value),
}

pub struct Reduction {
    program: Program,
    /// From the outside in. The top-level prompt is around it.
    context: Vec<Frame>,
    focus: Focus,
    /// The parameter of every continuation: a name that no variable in the store has.
    parameter: Name,
    /// How many continuations have been captured. Each is named by its number.
    captures: usize,
    /// What the last step captured.
    captured: Option<Value>,
    /// The continuation that the last step called, and where its frames went.
    resumed: Option<(Value, Range<usize>)>,
    jump: Option<Jump>,
}

impl Reduction {
    pub fn new(program: Program, variables: &Variables) -> Reduction {
        let declarations = variables.all().map(|variable| &variables[variable]);
        let stored = declarations.filter(|declared| declared.assigned || declared.scope == Scope::Global);
        let taken: FxHashSet<&str> = stored.map(|declared| &*declared.name).collect();
        let mut parameter = "x".to_owned();
        while taken.contains(&*parameter) {
            parameter.push('′');
        }
        let (parameter, focus) = (parameter.into(), Focus::Answer(Value::Unspecified));
        Reduction {
            program,
            context: Vec::new(),
            focus,
            parameter,
            captures: 0,
            captured: None,
            resumed: None,
            jump: None,
        }
    }

    /// Finds the redex of `term` in the present context.
    fn decompose(&mut self, term: Term, world: &mut World) -> Focus {
        let mut frame = Frame::new(term, Environment::default());
        loop {
            if let Some(part) = frame.next() {
                self.context
                    .push(mem::replace(&mut frame, Frame::new(part, Environment::default())).waiting(world));
                continue;
            }
            let Some(value) = as_value(&frame, world) else { return Focus::Redex(frame) };
            let Some(outer) = self.context.pop() else { return Focus::Answer(value) };
            frame = outer.resumed(value, world);
        }
    }

    /// The contractum, which goes in the context as this leaves it.
    fn contract(&mut self, redex: &Frame, world: &mut World) -> Result<(Rule, Term), Fault> {
        match source::contract(redex, Binding::Substitution, world)? {
            Next::Evaluate(rule, term, _) => Ok((rule, term)),
            Next::Return(rule, value) => Ok((rule, value.into())),
            Next::Apply(procedure, arguments) => self.apply(procedure, arguments, redex.term.span, world),
            Next::Control => self.control(redex, world),
        }
    }
}

/// A constant and a `lambda` are values, and so is the name of a procedure.
fn as_value(frame: &Frame, world: &mut World) -> Option<Value> {
    match &frame.term.head {
        Head::Value(value) => Some(value.clone()),
        Head::Lambda(_) => Some(source::close(&frame.term, &frame.environment)),
        Head::Stored(location) => Some(world.stored(*location).clone()).filter(
            |value| matches!(value, Value::Procedure(named) if named.name() == Some(location.variable)),
        ),
        _ => None,
    }
}

impl Machine for Reduction {
    fn load(&mut self, world: &mut World) -> Option<Steps> {
        let (term, steps) = self.program.next_form()?;
        (self.captured, self.resumed, self.jump) = (None, None, None);
        self.focus = self.decompose(term, world);
        Some(steps)
    }

    fn answer(&self) -> Option<&Value> {
        if let Focus::Answer(value) = &self.focus { Some(value) } else { None }
    }

    fn step(&mut self, world: &mut World) -> Result<Rule, Stop> {
        let Focus::Redex(redex) = &self.focus else { unreachable!("a value takes no step") };
        let redex = redex.clone();
        (self.captured, self.resumed, self.jump) = (None, None, None);
        let delimiter = self.context_change().map(|change| match change.start.checked_sub(1) {
            Some(index) => (context::keyword_of(&self.context[index]), self.context[index].place),
            None => ("top level".to_owned(), Span::NOWHERE),
        });
        let (rule, contractum) = self.contract(&redex, world).or_else(|fault| {
            let (failed, error) = world.recover(fault, self.program.failed)?;
            Ok((Rule::FAIL, Term::call(failed, [error], redex.term.span)))
        })?;
        self.jump = rule.is_jump.then(|| Jump { place: world.place(), delimiter });
        self.focus = self.decompose(contractum, world);
        if self.context.len() > MOST_FRAMES {
            return Err(world.stop(world.out_of_memory()));
        }
        Ok(rule)
    }

    fn captured(&self) -> Option<&Value> {
        self.captured.as_ref()
    }

    fn jump(&self) -> Option<&Jump> {
        self.jump.as_ref()
    }

    fn show(&self, line: &mut Line) {
        let redex = match &self.focus {
            Focus::Answer(value) => return line.value(value),
            Focus::Redex(redex) => |line: &mut Line| line.marked(Mark::Redex, |line| redex.show_redex(line)),
        };
        let Some(start) = self.context_change().filter(|reach| reach.captures).map(|reach| reach.start)
        else {
            return source::show_context(self.context.iter().rev(), line, &redex);
        };
        let (outer, captured) = self.context.split_at(start);
        source::show_context(outer.iter().rev(), line, &|line| {
            line.marked(Mark::Captured, |line| source::show_context(captured.iter().rev(), line, &redex));
        });
    }
}
