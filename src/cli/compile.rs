//! `unshift compile`

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::{Args, value_parser};

use super::calculus::{FamilyChoice, Limit, Open};
use super::console::{Console, Failure, Outcome};
use super::destination::{self, Protected};
use super::input::{Inputs, ProgramText};
use crate::api::files::Contents;
use crate::api::pipeline::Pipeline;
use crate::api::{ModuleHost, Notation, Options, Runtime, Target};

/// Translate programs to Scheme in CPS, λ-calculus, Rust, or shift and reset
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift compile queens.scm
  unshift compile --selective queens.scm
  unshift compile --module guile search.sld -o search.scm
  unshift compile --literal -e '(reset (+ 1 (shift k (k 2))))'
  unshift compile --to lambda --notation math -e '(lambda (x) x)'
  unshift compile --to lambda --bare --open --notation math -e '(f (g x))'
  unshift compile queens.scm -o queens.rs
  unshift compile *.scm -o cps/")]
pub struct Compile {
    #[command(flatten)]
    inputs: Inputs,
    /// A file or a folder to write, in place of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// The language of the output [default: scheme, or rust if PATH ends in .rs]
    #[arg(long, value_name = "TARGET")]
    to: Option<Target>,
    /// Apply the equations as they are printed, with every administrative redex
    #[arg(long)]
    literal: bool,
    /// Translate only what can capture; the rest stays in direct style
    #[arg(long)]
    selective: bool,
    /// Write a module that this Scheme imports; it is selective
    #[arg(long, value_name = "HOST")]
    module: Option<ModuleHost>,
    #[command(flatten)]
    family: FamilyChoice,
    #[command(flatten)]
    open: Open,
    /// A λ-term of the equations alone: no store, type tags or checks
    #[arg(long)]
    bare: bool,
    /// A bare λ-term, after its helpers and definitions by name
    #[arg(long, conflicts_with = "normalize")]
    name_helpers: bool,
    /// The βη-normal form of the bare λ-term
    #[arg(long, alias = "normalise")]
    normalize: bool,
    #[command(flatten)]
    limit: Limit,
    /// How to write a λ-term
    #[arg(long)]
    notation: Option<Notation>,
    /// Where Rust output gets its runtime [default: inline]
    #[arg(long, value_name = "WHERE")]
    runtime: Option<Runtime>,
    /// Optimise Scheme output, as Rust output is
    #[arg(short = 'O', long, conflicts_with_all = ["literal", "equations", "no_optimize"])]
    optimize: bool,
    /// Leave the optimiser out
    #[arg(long)]
    no_optimize: bool,
    #[command(flatten)]
    width: Width,
}

#[derive(Args)]
pub struct Width {
    /// The width that lines should fit
    #[arg(long, value_name = "COLUMNS", default_value_t = Options::default().width as u32)]
    #[arg(value_parser = value_parser!(u32).range(1..))]
    width: u32,
}

impl Width {
    pub fn columns(&self) -> usize {
        self.width as usize
    }
}

impl Compile {
    pub fn execute(self, console: &Console) -> Outcome {
        let options = self.options()?;
        options.conflict().map_or(Ok(()), |message| Err(Failure::wrong_call(message)))?;
        let program_texts = self.inputs.program_texts();
        let jobs =
            program_texts.iter().copied().zip(self.outputs(&program_texts, options.extension())?).collect();
        let (compiled, outcome) = console.each(jobs, |(program_text, path)| {
            let (text, sources) = console.compile(&program_text.read()?, &options, Pipeline::text)?;
            Ok((path, text, sources))
        });
        // One program's output may be another's input, so nothing is written until all are read.
        let imported = compiled.iter().flat_map(|(.., sources)| sources.paths());
        let protected =
            Protected::new(program_texts.iter().map(|program_text| program_text.path()).chain(imported));
        compiled.iter().try_for_each(|(path, ..)| protected.prepare(path))?;
        compiled
            .iter()
            .try_for_each(|(path, text, _)| protected.write(path, text.as_bytes(), Contents::Text))?;
        outcome
    }

    fn options(&self) -> Outcome<Options> {
        let extension = self.output.as_deref().and_then(Path::extension);
        let is_rust = extension.is_some_and(|extension| extension == Target::Rust.extension());
        let is_bare = self.bare || self.name_helpers || self.normalize;
        let target = match self.to {
            Some(target) => target,
            None if is_bare => Target::Lambda,
            None if is_rust => Target::Rust,
            None => Target::Scheme,
        };
        let misplaced = match target {
            Target::Rust | Target::ShiftReset if self.literal => {
                Some("--literal needs --to scheme or --to lambda")
            }
            Target::Rust if self.family.equations.is_some() => {
                Some("--equations cannot be used with --to rust")
            }
            Target::Lambda | Target::ShiftReset if self.optimize => Some("-O needs --to scheme or --to rust"),
            _ if target != Target::Rust && self.runtime.is_some() => Some("--runtime needs --to rust"),
            _ if target != Target::Lambda && self.notation.is_some() => Some("--notation needs --to lambda"),
            _ if target != Target::Lambda && is_bare => {
                Some("--bare, --name-helpers and --normalize need --to lambda")
            }
            _ if self.limit.limit.is_some() && !self.normalize => Some("--limit needs --normalize"),
            _ if self.name_helpers && self.notation == Some(Notation::Blc) => {
                Some("binary λ-calculus has no names")
            }
            _ => None,
        };
        misplaced.map_or(Ok(()), |message| Err(Failure::wrong_call(message)))?;
        let options = Options {
            target,
            literal: self.literal,
            selective: self.selective,
            module: self.module,
            bare: self.bare,
            name_helpers: self.name_helpers,
            normalize: self.normalize,
            limit: self.limit.steps(),
            optimize: (self.optimize || self.no_optimize).then_some(self.optimize),
            notation: self.notation.unwrap_or_default(),
            runtime: self.runtime.unwrap_or_default(),
            width: self.width.columns(),
            ..self.inputs.libraries.options()
        };
        self.family.with(if target == Target::Rust && !self.open.open {
            options
        } else {
            self.open.with(options)
        })
    }

    /// Where each program goes; `-` is standard output.
    fn outputs(&self, program_texts: &[ProgramText<'_>], extension: &str) -> Outcome<Vec<PathBuf>> {
        let output = self.output.as_deref().unwrap_or(Path::new("-"));
        let name = |program_text: &ProgramText<'_>| program_text.output_name(extension);
        if let [program_text] = program_texts {
            return Ok(vec![destination::file(Some(output), name(program_text))]);
        }
        if output == Path::new("-") || output.is_file() {
            return Err(Failure::wrong_call("several inputs need a folder for their outputs: give -o DIR"));
        }
        let mut taken = HashMap::new();
        for program_text in program_texts {
            if let Some(earlier) = taken.insert(name(program_text), program_text.path()) {
                let (earlier, later, path) =
                    (earlier.display(), program_text.path().display(), output.join(name(program_text)));
                return Err(Failure::wrong_call(format!(
                    "{earlier} and {later} would both be written to {}",
                    path.display()
                )));
            }
        }
        Ok(program_texts.iter().map(|program_text| output.join(name(program_text))).collect())
    }
}
