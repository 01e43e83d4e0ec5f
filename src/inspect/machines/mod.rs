//! The abstract machines of the papers, which `step` runs. Each keeps its paper's rules, and is
//! extended with constants, `if`, definitions and a store.

// What they share.
mod data;
mod line;
mod open;
mod rule;
mod text;
mod world;

// The machines.
mod danvy;
mod hierarchy;
mod reduction;
mod source;
mod trail;

// Running one.
mod coverage;
mod run;
mod trace;

pub use data::Value;
pub use line::{Line, Naming};
pub use reduction::{DelimiterChange, Layer, Nest, Reduction};
pub use rule::Rule;
pub use run::{Ending, Machine as Stepping, Run};
pub use source::{Label, keywords};
pub use text::Text;
pub use trace::{Format, Selection, Trace};
pub use world::{Location, Stop};

use self::danvy::{Danvy, Strategy};
use self::hierarchy::Hierarchy;
use self::source::Binding;
use self::trail::Trail;
use self::world::World;
use crate::diagnostic::Diagnostic;
use crate::{core, cps};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Machine {
    /// Shan's reduction rules: every operator, with the whole term shown
    #[default]
    Reduction,
    /// The substitution machine of Biernacka, Biernacki and Danvy: shift and reset at any level
    Substitution,
    /// Their environment machine
    Environment,
    /// Shan's machine for control and prompt
    Trail,
    /// Danvy's standard machine, on the CPS form of any program
    Cps,
    /// His stack machine, for second-class continuations
    Stack,
    /// His machine that copies the stack for a first-class continuation
    Copying,
    /// The same, with a segmented stack
    Segmented,
}

impl Machine {
    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// A run of at most `limit` steps. The program is refused if the machine does not cover it.
    pub fn start(self, program: core::Program, limit: u64) -> Result<Run<dyn run::Machine>, Diagnostic> {
        let (terms, world) = self.terms(&program)?;
        let machine: Box<dyn run::Machine> = match self {
            Machine::Reduction => Box::new(Reduction::new(terms, &world.variables)),
            Machine::Substitution => Box::new(Hierarchy::new(terms, Binding::Substitution)),
            Machine::Environment => Box::new(Hierarchy::new(terms, Binding::Environment)),
            Machine::Trail => Box::new(Trail::new(terms)),
            Machine::Cps | Machine::Stack | Machine::Copying | Machine::Segmented => {
                let program = cps::transform(program, cps::Options::TAIL_CALLING)?;
                if self == Machine::Stack {
                    coverage::check_second_class(&program, &terms)?;
                }
                let (machine, world) = Danvy::new(program, self.strategy())?;
                return Ok(Run::new(Box::new(machine), world, limit));
            }
        };
        Ok(Run::new(machine, world, limit))
    }

    fn strategy(self) -> Option<Strategy> {
        match self {
            Machine::Stack => Some(Strategy::SecondClass),
            Machine::Copying => Some(Strategy::Copying),
            Machine::Segmented => Some(Strategy::Segmented),
            _ => None,
        }
    }

    fn terms(self, program: &core::Program) -> Result<(source::Program, World), Diagnostic> {
        let mut world = World::new(program.variables.clone())?;
        let terms = source::Program::new(program, &mut world)?;
        coverage::check(&terms, self, &world.variables)?;
        Ok((terms, world))
    }
}

/// The reduction semantics, for a caller that looks into its states.
pub fn reduce(program: &core::Program, limit: u64) -> Result<Run<Reduction>, Diagnostic> {
    let (terms, world) = Machine::Reduction.terms(program)?;
    Ok(Run::new(Box::new(Reduction::new(terms, &world.variables)), world, limit))
}
