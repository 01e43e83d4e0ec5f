//! `unshift show`

use std::io;

use clap::builder::Resettable;
use clap::{Args, ValueEnum};

use super::calculus::{FamilyChoice, Open};
use super::compile::Width;
use super::console::{Console, Failure, Outcome};
use super::destination;
use super::input::Input;
use crate::api::Options;
use crate::api::pipeline::{Pipeline, Staged};
use crate::cps::{self, Reading};
use crate::emit::continuations::continuations;
use crate::emit::effects::effects;
use crate::emit::scheme::{self, Layout, Printed};
use crate::front_end::Purpose;
use crate::optimize::optimize;

/// Show a program as a stage of the compiler leaves it
#[derive(Args)]
#[command(mut_arg("file", |file| file.required_unless_present(Resettable::Reset)))]
#[command(after_help = "\
Examples:
  unshift show cps --only solve queens.scm
  unshift show defunctionalized -e '(reset (+ 1 (shift k (k 2))))'
  unshift show continuations queens.scm")]
pub struct Show {
    stage: Stage,
    #[command(flatten)]
    input: Input,
    /// Show only the top-level definition of this name
    #[arg(long, value_name = "NAME")]
    only: Option<String>,
    #[command(flatten)]
    family: FamilyChoice,
    /// With `equations`: those of `compile --to lambda --bare`
    #[arg(long, conflicts_with_all = ["literal", "optimize"])]
    bare: bool,
    /// With `equations`: those of `compile --literal`
    #[arg(long)]
    literal: bool,
    /// With `equations`: those of `run`, Rust and `compile -O`
    #[arg(short = 'O', long, conflicts_with = "literal")]
    optimize: bool,
    #[command(flatten)]
    open: Open,
    #[command(flatten)]
    width: Width,
}

#[derive(Clone, Copy, ValueEnum)]
enum Stage {
    /// With every macro expanded
    Expanded,
    /// In continuation-passing style
    Cps,
    /// In the tail-calling equations, after the optimiser
    #[value(alias = "optimised")]
    Optimized,
    /// First-order, with continuations and procedures as tagged data
    #[value(alias = "defunctionalised")]
    Defunctionalized,
    /// Each continuation, first- or second-class, and what becomes of it
    Continuations,
    /// Each procedure: pure, or what it can capture and why
    Effects,
    /// The type of each form, with answer types
    Types,
    /// The equations in force, as one file that --equations reads; it needs no program
    Equations,
}

impl Show {
    pub fn execute(self, console: &Console) -> Outcome {
        let misplaced = match self.stage {
            Stage::Equations => self.only.is_some().then_some("--only cannot be used with `show equations`"),
            _ if self.literal || self.optimize || self.bare => {
                Some("--literal, --bare and -O need `show equations`")
            }
            _ => self.input.is_missing().then_some("give the program: a FILE, or -e EXPR"),
        };
        misplaced.map_or(Ok(()), |message| Err(Failure::wrong_call(message)))?;
        let options = self.family.with(self.open.with(Options {
            bare: self.bare,
            literal: self.literal,
            optimize: self.optimize.then_some(true),
            ..self.input.libraries.options()
        }))?;
        let layout = Layout { width: self.width.columns(), marks: console.colours(&io::stdout()) };
        let (printed, _) = console
            .compile(&self.input.program_text().read()?, &options, |pipeline| self.print(pipeline, layout))?;
        match &self.only {
            Some(name) if printed.text.is_empty() => Err(Failure::wrong_call(match self.stage {
                Stage::Continuations => {
                    format!("the program has no definition of `{name}` with a continuation in it")
                }
                Stage::Effects => format!("the program defines no procedure `{name}`"),
                _ => format!("the program does not define `{name}`"),
            })),
            _ => destination::print(if layout.marks { printed.coloured() } else { printed.text }),
        }
    }

    fn print(&self, pipeline: &mut Pipeline, layout: Layout) -> Staged<Printed> {
        let only = self.only.as_deref();
        let program = match self.stage {
            Stage::Expanded => {
                return Ok(scheme::from_core(&pipeline.expanded(Purpose::Interpreter)?, only, layout));
            }
            Stage::Types => return Ok(Printed::plain(pipeline.types(only)?)),
            Stage::Equations => return Ok(Printed::plain(pipeline.equations()?)),
            Stage::Effects => {
                let program = pipeline.core_for(Purpose::Interpreter)?;
                return Ok(Printed::plain(effects(program, &pipeline.sources, only)));
            }
            Stage::Cps => pipeline.scheme()?,
            Stage::Optimized => scheme::from_cps(&optimize(pipeline.hosted(only)?)),
            Stage::Defunctionalized => scheme::defunctionalize(pipeline.hosted(only)?),
            Stage::Continuations => {
                let source = pipeline.core()?;
                let program = cps::transform(source.clone(), pipeline.cps_options(Reading::TailCalling))?;
                return Ok(continuations(&source, &program, &pipeline.sources, only));
            }
        };
        Ok(match only {
            Some(name) => program.readable(&pipeline.sources, layout).print_only(name, layout),
            None => program.readable(&pipeline.sources, layout).print(layout),
        })
    }
}
