//! Where a command's program comes from: a file, standard input or `-e`.

use std::io;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use unshift_runtime::port::describe;

use super::console::{Failure, Outcome};
use crate::api::{Options, Source, files};

/// One program.
#[derive(Args)]
pub struct Input {
    /// The program, or - for standard input
    #[arg(required_unless_present = "expression", conflicts_with = "expression", value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// The program's text, in place of a file
    #[arg(short, long, value_name = "EXPR", allow_hyphen_values = true)]
    expression: Option<String>,
    #[command(flatten)]
    pub libraries: Libraries,
}

/// Programs that are compiled one by one.
#[derive(Args)]
pub struct Inputs {
    /// The programs, or - for standard input
    #[arg(value_name = "FILE", required_unless_present = "expression", conflicts_with = "expression")]
    files: Vec<PathBuf>,
    /// The program's text, in place of a file
    #[arg(short, long, value_name = "EXPR", allow_hyphen_values = true)]
    expression: Option<String>,
    #[command(flatten)]
    pub libraries: Libraries,
}

#[derive(Args)]
pub struct Libraries {
    /// Look for imported libraries in this folder too
    #[arg(short = 'I', long = "library-path", value_name = "DIR", value_hint = ValueHint::DirPath)]
    paths: Vec<PathBuf>,
}

#[derive(Clone, Copy)]
pub enum ProgramText<'a> {
    File(&'a Path),
    StandardInput,
    Expression(&'a str),
}

impl Input {
    pub fn is_missing(&self) -> bool {
        self.file.is_none() && self.expression.is_none()
    }

    pub fn program_text(&self) -> ProgramText<'_> {
        ProgramText::of(self.file.as_deref(), self.expression.as_deref())
    }
}

impl Inputs {
    pub fn program_texts(&self) -> Vec<ProgramText<'_>> {
        let files = self.files.iter().map(|path| ProgramText::named(path));
        files.chain(self.expression.as_deref().map(ProgramText::Expression)).collect()
    }
}

impl Libraries {
    pub fn options(&self) -> Options {
        Options { library_paths: self.paths.clone(), ..Options::default() }
    }
}

impl<'a> ProgramText<'a> {
    /// With neither, the program is empty.
    pub fn of(file: Option<&'a Path>, expression: Option<&'a str>) -> ProgramText<'a> {
        file.map_or(ProgramText::Expression(expression.unwrap_or_default()), ProgramText::named)
    }

    fn named(path: &'a Path) -> ProgramText<'a> {
        if path == Path::new("-") { ProgramText::StandardInput } else { ProgramText::File(path) }
    }

    /// What messages call it.
    pub fn path(self) -> &'a Path {
        match self {
            ProgramText::File(path) => path,
            ProgramText::StandardInput => Path::new("<stdin>"),
            ProgramText::Expression(_) => Path::new("<expression>"),
        }
    }

    /// A file name for what is made from it, with this extension or with none.
    pub fn output_name(self, extension: &str) -> PathBuf {
        match self {
            ProgramText::File(path) => Path::new(path.file_name().unwrap_or_default()),
            ProgramText::StandardInput | ProgramText::Expression(_) => Path::new("program"),
        }
        .with_extension(extension)
    }

    pub fn read(self) -> Outcome<Source> {
        match self {
            ProgramText::File(path) => Source::open(path),
            ProgramText::StandardInput => {
                files::read_all(io::stdin()).map(|bytes| Source::new(self.path(), bytes))
            }
            ProgramText::Expression(text) => Ok(Source::new(self.path(), text)),
        }
        .map_err(|cause| {
            Failure::wrong_call(format!("cannot read {}: {}", self.path().display(), describe(&cause)))
        })
    }
}
