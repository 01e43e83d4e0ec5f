//! `unshift build`

use std::env::consts::EXE_EXTENSION;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::console::{Console, Outcome};
use super::destination::{self, Protected};
use super::input::Input;
use super::native;
use crate::api::Options;
use crate::api::files::Contents;
use crate::emit::rust::{self, Linkage};

/// Make a native executable, through rustc
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift build queens.scm && ./queens
  unshift build queens.scm -o bin/solver

RUSTC names the Rust compiler, and UNSHIFT_CACHE_DIR the folder that keeps the compiled runtime.")]
pub struct Build {
    #[command(flatten)]
    input: Input,
    /// The executable [default: the program's name, without its extension]
    #[arg(short, long, value_name = "EXE")]
    output: Option<PathBuf>,
    /// Leave unshift's optimiser out
    #[arg(long)]
    no_optimize: bool,
}

impl Build {
    pub fn execute(self, console: &Console) -> Outcome {
        let program_text = self.input.program_text();
        let options = Options { optimize: Some(!self.no_optimize), ..self.input.libraries.options() };
        let (program, sources) =
            console.compile(&program_text.read()?, &options, |pipeline| pipeline.rust(Linkage::Crate))?;
        let path = destination::file(self.output.as_deref(), program_text.output_name(EXE_EXTENSION));
        let protected = Protected::new(sources.paths());
        protected.prepare(&path)?;
        native::executable(&program, rust::runtime(), spinner(console), |executable| {
            protected.write(&path, executable, Contents::Executable)
        })
    }
}

/// It draws only on a terminal, and leaves nothing behind.
fn spinner(console: &Console) -> ProgressBar {
    let spinner = if console.is_for_people() { ProgressBar::new_spinner() } else { ProgressBar::hidden() };
    let style =
        ProgressStyle::with_template("{spinner} {msg} ({elapsed})").expect("the template is well formed");
    if !spinner.is_hidden() {
        spinner.enable_steady_tick(Duration::from_millis(100));
    }
    spinner.with_style(style).with_finish(ProgressFinish::AndClear)
}
