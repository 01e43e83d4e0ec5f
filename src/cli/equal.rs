//! `unshift equal`

use std::path::PathBuf;

use clap::Args;

use super::calculus::{FamilyChoice, Limit};
use super::compile::Width;
use super::console::{Console, Failure, Outcome};
use super::destination;
use super::input::{Libraries, ProgramText};
use crate::api::Options;
use crate::api::pipeline::calculus::Verdict;

/// The status when the terms are not shown to be equal.
const NOT_PROVED: u8 = 3;

/// Say whether two terms have the same translation, up to β and η
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift equal -e '(shift k (k (f x)))' -e '(f x)'
  unshift equal --equations state.equations -e '(put (get))' -e '(get)'

Free names are variables. It prints equal, with status 0; or distinct and both normal forms, or unknown,
with status 3.")]
pub struct Equal {
    /// The terms, or - for standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A term's text, in place of a file
    #[arg(short, long, value_name = "EXPR", allow_hyphen_values = true)]
    expression: Vec<String>,
    #[command(flatten)]
    libraries: Libraries,
    #[command(flatten)]
    family: FamilyChoice,
    /// Changes nothing: the terms are open anyway
    #[arg(long, hide = true)]
    open: bool,
    #[command(flatten)]
    limit: Limit,
    #[command(flatten)]
    width: Width,
}

impl Equal {
    pub fn execute(self, console: &Console) -> Outcome {
        let files = self.files.iter().map(|path| ProgramText::of(Some(path), None));
        let terms: Vec<_> =
            files.chain(self.expression.iter().map(|text| ProgramText::Expression(text))).collect();
        let [left, right] = terms[..] else {
            return Err(Failure::wrong_call("give two terms, each as a FILE or as -e EXPR"));
        };
        if let (ProgramText::StandardInput, ProgramText::StandardInput) = (left, right) {
            return Err(Failure::wrong_call("only one of the terms can come from standard input"));
        }
        let (limit, width) = (self.limit.steps(), self.width.columns());
        let options = self.family.with(Options { open: true, limit, width, ..self.libraries.options() })?;
        let (left, right) = (left.read()?, right.read()?);
        let (verdict, _) = console.compile(&left, &options, |pipeline| pipeline.equal(&right))?;
        destination::print(verdict.to_string())?;
        if let Verdict::Equal = verdict { Ok(()) } else { Err(Failure::Exit(NOT_PROVED)) }
    }
}
