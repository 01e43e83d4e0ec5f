//! Takes a machine through the forms of a program.

use super::data::Value;
use super::line::{Continuations, Line, Text};
use super::rule::Rule;
use super::world::{MEMORY, Stop, World};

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
}

/// The library's definitions, and those of procedures, are made out of sight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Steps {
    Shown,
    Hidden,
}

pub enum Ending {
    /// That of the last form, as `write` prints it.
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
        Err(Ending::Value(
            self.world.heap.written(self.machine.answer().unwrap_or(&Value::Unspecified), MEMORY),
        ))
    }

    pub fn steps(&self) -> u64 {
        self.states.saturating_sub(1)
    }

    pub fn state(&self) -> Text {
        Line::of(&self.world, Continuations::InFull, |line| self.machine.show(line))
    }

    /// What the last step stored: each variable's name, and its value.
    pub fn assignments(&self, continuations: Continuations) -> Vec<(String, Text)> {
        let text = |show: &dyn Fn(&mut Line)| Line::of(&self.world, continuations, show);
        let assigned = self.world.assigned.iter().map(|&location| {
            let name = text(&|line| line.variable(location.variable)).text;
            (name, text(&|line| line.definition(location.variable, self.world.stored(location))))
        });
        assigned.collect()
    }
}
