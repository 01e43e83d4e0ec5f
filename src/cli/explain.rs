//! `unshift explain`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::calculus::Open;
use super::console::{Console, Outcome};
use super::destination::{self, Protected};
use super::input::Input;
use crate::api::files::{Contents, Disk};

/// Write one web page that shows the transformation, and steps through the program
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift explain queens.scm -o queens.html
  unshift explain -e '(+ 1 (reset (* 2 (shift k (k (k 5))))))' > twice.html")]
pub struct Explain {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    open: Open,
    /// The page [default: standard output; on a terminal, the program's name with .html]
    #[arg(short, long, value_name = "PAGE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Record at most so many steps
    #[arg(long, value_name = "N", default_value_t = 2000)]
    limit: u64,
}

impl Explain {
    pub fn execute(self, console: &Console) -> Outcome {
        let (program_text, options) =
            (self.input.program_text(), self.open.with(self.input.libraries.options()));
        let source = program_text.read()?;
        let (page, sources) =
            console.compile(&source, &options, |pipeline| pipeline.page(&source, Disk, self.limit))?;
        if self.output.is_none() && !io::stdout().is_terminal() {
            return destination::print(page);
        }
        let path = destination::file(self.output.as_deref(), program_text.output_name("html"));
        Protected::new(sources.paths()).write(&path, page.as_bytes(), Contents::Text)?;
        if self.output.is_none() {
            destination::print(format!("wrote {}\n", path.display()))?;
        }
        Ok(())
    }
}
