//! `unshift step`

use std::io::{self, BufWriter, Write};

use clap::{Args, ValueEnum, value_parser};

use super::calculus::Open;
use super::console::{Console, Failure, Outcome};
use super::destination::printing_failed;
use super::input::Input;
use crate::api::{Diagnostic, Diagnostics, Options, Source};
use crate::diagnostic::Colour;
use crate::inspect::machines::{Ending, Format, Machine, Selection, Stop, Trace};
use crate::source::Sources;

/// The most steps to take after the first that is shown, unless more are asked for.
const LIMIT: u64 = 10_000;

/// The same, when most steps are not shown.
const FILTERED_LIMIT: u64 = 1_000_000;

/// The status of a program that fails, as under `run`.
const FAILED: u8 = 70;

/// Show the evaluation one step at a time, on a machine from the papers
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift step -e '(+ 1 (reset (* 2 (shift k (k (k 5))))))'
  unshift step --only control --width 100 scheduler.scm
  unshift step --machine trail reverse.scm
  unshift step --machine segmented --summary --limit 1000000 queens.scm")]
pub struct Step {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    open: Open,
    #[command(flatten)]
    view: View,
}

#[derive(Args, Default)]
pub struct View {
    /// The machine to run
    #[arg(short, long, value_enum, default_value_t)]
    machine: Machine,
    /// Stop after so many steps [default: 10000 after --from; with --only, 1000000]
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
    /// Show only the steps of this kind
    #[arg(long, value_name = "KIND")]
    only: Option<StepKind>,
    /// Show nothing before this step
    #[arg(long, value_name = "N", default_value_t)]
    from: u64,
    /// Abridge each state around its redex, so that its line has at most so many characters
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(30..=1_000_000))]
    width: Option<u32>,
    /// How to write the states
    #[arg(long, value_enum, default_value_t)]
    format: Encoding,
    /// The notation of the text
    #[arg(long, value_enum, default_value_t)]
    notation: Notation,
    /// Leave out the states: show only the output, the frames copied and the value
    #[arg(long)]
    summary: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum StepKind {
    /// Those that capture a context, drop one or put one back
    Control,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Encoding {
    #[default]
    Text,
    /// One object on each line
    Json,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Notation {
    #[default]
    Scheme,
    /// A whole document, for pdflatex
    Latex,
}

impl Step {
    pub fn execute(self, console: &Console) -> Outcome {
        self.view.show(
            &self.input.program_text().read()?,
            &self.open.with(self.input.libraries.options()),
            console,
        )
    }
}

impl View {
    pub fn show(self, source: &Source, options: &Options, console: &Console) -> Outcome {
        let format = match (self.format, self.notation) {
            (Encoding::Text, Notation::Scheme) if console.colours(&io::stdout()) => {
                Format::Text(Colour::Ansi)
            }
            (Encoding::Text, Notation::Scheme) => Format::Text(Colour::Plain),
            (Encoding::Text, Notation::Latex) => Format::Latex,
            (Encoding::Json, Notation::Scheme) => Format::Json,
            (Encoding::Json, Notation::Latex) => {
                return Err(Failure::wrong_call("--notation latex cannot be used with --format json"));
            }
        };
        let (only_jumps, width) = (self.only.is_some(), self.width.map(|width| width as usize));
        let limit =
            self.limit.unwrap_or(self.from.saturating_add(if only_jumps { FILTERED_LIMIT } else { LIMIT }));
        let (run, sources) = console
            .compile(source, options, |pipeline| Ok(self.machine.start(pipeline.core()?, limit)?))?;
        let mut trace = Trace::new(run, &sources, format, Selection { from: self.from, only_jumps, width });
        let ending = print(&mut trace, self.summary).map_err(|cause| printing_failed(&cause))?;
        conclude(ending, sources, console)
    }
}

fn print(trace: &mut Trace, summary_alone: bool) -> io::Result<Ending> {
    let mut output = BufWriter::new(io::stdout().lock());
    output.write_all(trace.opening().as_bytes())?;
    let ending = loop {
        match if summary_alone { Err(trace.finish()) } else { trace.state() } {
            Ok(lines) => output.write_all(lines.as_bytes())?,
            Err(ending) => break ending,
        }
    };
    output.write_all(trace.summary(&ending).as_bytes())?;
    output.flush().map(|()| ending)
}

fn conclude(ending: Ending, sources: Sources, console: &Console) -> Outcome {
    match ending {
        Ending::Value(_) | Ending::Limit | Ending::Stop(Stop::Stuck(..)) => Ok(()),
        Ending::Stop(Stop::Exit(status)) => Err(Failure::Exit(status as u8)),
        Ending::Stop(stop @ Stop::Failed(..)) => {
            console.show(Diagnostic::new(&stop.into(), &sources));
            Err(Failure::Exit(FAILED))
        }
        Ending::Stop(stop) => Err(console.reject(&Diagnostics::new(vec![stop.into()], sources))),
    }
}
