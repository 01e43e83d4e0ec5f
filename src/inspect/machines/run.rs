//! Takes a machine through the forms of a program.

use super::data::Value;
use super::line::{Line, Naming};
use super::rule::Rule;
use super::world::{MEMORY, Stop, World};
use crate::source::Span;

pub trait Machine {
    /// Starts on the next top-level form, if there is one.
    fn load(&mut self, world: &mut World) -> Option<Steps>;

    /// The value of the form, once it has one. Until then, the machine can take a step.
    fn answer(&self) -> Option<&Value>;

    fn step(&mut self, world: &mut World) -> Result<Rule, Stop>;

    fn show(&self, line: &mut Line);

    /// For a machine that copies frames, how many so far.
    fn frames_copied(&self) -> Option<u64> {
        None
    }

    /// For a machine that names continuations, the one that the last step made.
    fn captured(&self) -> Option<&Value> {
        None
    }

    /// For a machine that keeps the source's terms, where the last step jumped.
    fn jump(&self) -> Option<&Jump> {
        None
    }
}

pub struct Jump {
    pub place: Span,
    /// The name and the place of the delimiter that it reached.
    pub delimiter: Option<(String, Span)>,
}

/// The library's definitions, and those of procedures, are made out of sight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Steps {
    Shown,
    Hidden,
}

pub enum Ending {
    /// That of the last form, as `write` prints it; with a free name in it, an expression.
    Value(String),
    Stop(Stop),
    Limit,
}

pub struct Run<M: Machine + ?Sized> {
    pub machine: Box<M>,
    pub world: World,
    /// How many states have been reached.
    pub states: u64,
    /// The most steps to take.
    limit: u64,
}

impl<M: Machine + ?Sized> Run<M> {
    /// `machine` has the answer of an empty program.
    pub fn new(machine: Box<M>, world: World, limit: u64) -> Self {
        Run { machine, world, states: 0, limit }
    }

    /// Goes to the next state, and gives the rule that led there.
    pub fn advance(&mut self) -> Result<Rule, Ending> {
        let starts = self.machine.answer().is_some();
        if starts {
            self.load()?;
        }
        if self.states > self.limit {
            return Err(Ending::Limit);
        }
        self.world.assigned.clear();
        self.world.has_changed_data = false;
        let rule =
            if starts { Rule::START } else { self.machine.step(&mut self.world).map_err(Ending::Stop)? };
        self.states += 1;
        Ok(rule)
    }

    fn load(&mut self) -> Result<(), Ending> {
        while let Some(steps) = self.machine.load(&mut self.world) {
            if steps == Steps::Shown {
                return Ok(());
            }
            while self.machine.answer().is_none() {
                self.machine.step(&mut self.world).map_err(Ending::Stop)?;
            }
        }
        let value = self.machine.answer().unwrap_or(&Value::Unspecified);
        Err(Ending::Value(match self.world.wholly_known(std::slice::from_ref(value)) {
            Ok(()) => self.world.heap.written(value, MEMORY),
            Err(_) => Line::of(&self.world, Naming::InFull, |line| line.value(value)).text,
        }))
    }

    pub fn steps(&self) -> u64 {
        self.states.saturating_sub(1)
    }
}
