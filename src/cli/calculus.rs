//! The options that the commands for studying a term share.

use std::path::PathBuf;

use clap::{Args, ValueEnum, ValueHint};
use unshift_runtime::port::describe;

use super::console::{Failure, Outcome};
use crate::api::{Equations, Options, Source};
use crate::diagnostic::Diagnostic;

#[derive(Args)]
pub struct Open {
    /// Take free names as variables, and leave the continuation one too
    #[arg(long)]
    pub open: bool,
}

impl Open {
    pub fn with(&self, options: Options) -> Options {
        Options { open: self.open, suggests_open: true, ..options }
    }
}

#[derive(Args)]
pub struct FamilyChoice {
    /// Use these equations, and not the smallest family that covers the program: figure-1, shift, control,
    /// shift0, control0, general, hierarchy, or a file of your own
    #[arg(long, value_name = "FAMILY|FILE", value_hint = ValueHint::FilePath)]
    pub equations: Option<PathBuf>,
}

impl FamilyChoice {
    pub fn with(&self, options: Options) -> Outcome<Options> {
        let Some(path) = &self.equations else { return Ok(options) };
        if let Some(family) = path.to_str().and_then(|name| Equations::from_str(name, false).ok()) {
            return Ok(Options { equations: Some(family), ..options });
        }
        let source = Source::open(path).map_err(|cause| {
            let names = Equations::value_variants().iter().filter_map(Equations::to_possible_value);
            let names: Vec<_> = names.map(|name| name.get_name().to_owned()).collect();
            let message =
                format!("{} is no family, and cannot be read: {}", path.display(), describe(&cause));
            Failure::WrongCall(
                Diagnostic::unplaced(message).with_note(format!("the families are {}", names.join(", "))),
            )
        })?;
        Ok(Options { equations_file: Some(source), ..options })
    }
}

#[derive(Args)]
pub struct Limit {
    /// Give up the search for a normal form after so many steps [default: 1000000]
    #[arg(long, value_name = "N")]
    pub limit: Option<u64>,
}

impl Limit {
    pub fn steps(&self) -> u64 {
        self.limit.unwrap_or(Options::default().limit)
    }
}
