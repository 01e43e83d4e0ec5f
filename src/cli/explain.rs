//! `unshift explain`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::console::{Console, Outcome};
use super::destination::{self, Protected};
use super::input::Input;
use crate::api::files::{Contents, Disk};
use crate::api::pipeline::{Pipeline, Staged};
use crate::api::{Options, Source};
use crate::cps::{Plan, Reading, Survey};
use crate::emit::scheme::{self, Layout};
use crate::inspect::explain::{self, Form, FormText, Subject};

/// What fits a pane of the page.
const LAYOUT: Layout = Layout { width: 76, marks: true };

/// Write one web page that shows the transformation, and steps through the program
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift explain queens.scm -o queens.html
  unshift explain -e '(+ 1 (reset (* 2 (shift k (k (k 5))))))' > twice.html")]
pub struct Explain {
    #[command(flatten)]
    input: Input,
    /// The page [default: standard output; on a terminal, the program's name with .html]
    #[arg(short, long, value_name = "PAGE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Record at most so many steps
    #[arg(long, value_name = "N", default_value_t = 2000)]
    limit: u64,
}

impl Explain {
    pub fn execute(self, console: &Console) -> Outcome {
        let (program_text, options) = (self.input.program_text(), self.input.libraries.options());
        let source = program_text.read()?;
        let (page, sources) = console.compile(&source, &options, |pipeline| {
            let program = &pipeline.core()?;
            let plan = &Plan::new(program, &Survey::of(program), pipeline.cps_options(Reading::SpaceSaving))?;
            let (sources, file, forms) = (&pipeline.sources, pipeline.file, forms(&source, &options));
            Ok(explain::page(&Subject { sources, file, program, plan, forms, limit: self.limit }))
        })?;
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

/// Each is compiled by itself, as one can be refused where the others are not.
fn forms(source: &Source, options: &Options) -> Vec<Form> {
    let form = |name, about, stages: fn(&mut Pipeline) -> Staged<FormText>| {
        let text = Pipeline::run(source, options, Disk, stages);
        Form {
            name,
            about,
            text: text.map_or_else(|errors| FormText::Refusal(errors.to_string()), |(text, _)| text),
        }
    };
    vec![
        form("One-pass", "The CPS form, with no administrative redex", |pipeline| {
            Ok(readable(pipeline.scheme()?, pipeline))
        }),
        form("Literal", "The equations exactly as printed", |pipeline| pipeline.literal().map(printed)),
        form("Optimised", "The tail-calling equations, after the optimiser", |pipeline| {
            Ok(readable(scheme::from_cps(&pipeline.tail_calling()?), pipeline))
        }),
        form("Simulated", "Direct style, with shift and reset alone", |pipeline| {
            Ok(readable(pipeline.simulation()?, pipeline))
        }),
        form("Rust", "What build compiles, without the runtime", |pipeline| {
            Ok(FormText::Rust(pipeline.rust(crate::emit::rust::Linkage::Crate)?))
        }),
    ]
}

fn readable(program: scheme::Program, pipeline: &Pipeline) -> FormText {
    FormText::Scheme(program.readable(&pipeline.sources, LAYOUT).print(LAYOUT))
}

fn printed(program: scheme::Program) -> FormText {
    FormText::Scheme(program.print(LAYOUT))
}
