//! `unshift check`

use clap::Args;

use super::calculus::FamilyChoice;
use super::console::{Console, Outcome};
use super::input::Inputs;
use crate::api::pipeline::Pipeline;

/// Report errors and warnings, and write nothing
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift check queens.scm solver.sld
  unshift check --message-format json queens.scm")]
pub struct Check {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    family: FamilyChoice,
}

impl Check {
    pub fn execute(self, console: &Console) -> Outcome {
        let options = self.family.with(self.inputs.libraries.options())?;
        let (_, outcome) = console.each(self.inputs.program_texts(), |program_text| {
            console.compile(&program_text.read()?, &options, Pipeline::check).map(drop)
        });
        outcome
    }
}
