//! `unshift step`

use std::io::{self, BufWriter, Write};

use clap::Args;

use super::console::{Console, Failure, Outcome};
use super::destination::printing_failed;
use super::input::Input;
use crate::api::{Diagnostic, Diagnostics, Options, Source};
use crate::diagnostic::Colour;
use crate::inspect::machines::{Ending, Format, Machine, Stop, Trace};
use crate::source::Sources;

/// The most steps to show, unless more are asked for.
pub const LIMIT: u64 = 10_000;

/// The status of a program that fails, as under `run`.
const FAILED: u8 = 70;

/// Show the evaluation one step at a time, on a machine from the papers
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift step -e '(+ 1 (reset (* 2 (shift k (k (k 5))))))'
  unshift step --machine trail reverse.scm
  unshift step --machine segmented --summary --limit 1000000 queens.scm")]
pub struct Step {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    view: View,
}

#[derive(Args)]
pub struct View {
    /// The machine to run
    #[arg(short, long, value_enum, default_value_t)]
    machine: Machine,
    /// Stop after so many steps
    #[arg(long, value_name = "N", default_value_t = LIMIT)]
    limit: u64,
    /// How to write the states
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Leave out the states: show only the output, the frames copied and the value
    #[arg(long)]
    summary: bool,
}

impl Step {
    pub fn execute(self, console: &Console) -> Outcome {
        self.view.show(&self.input.program_text().read()?, &self.input.libraries.options(), console)
    }
}

impl Default for View {
    fn default() -> View {
        View { machine: Machine::default(), limit: LIMIT, format: Format::default(), summary: false }
    }
}

impl View {
    pub fn show(self, source: &Source, options: &Options, console: &Console) -> Outcome {
        let (run, sources) = console
            .compile(source, options, |pipeline| Ok(self.machine.start(pipeline.core()?, self.limit)?))?;
        let colour = if console.colours(&io::stdout()) { Colour::Ansi } else { Colour::Plain };
        let mut trace = Trace::new(run, &sources, self.format, colour);
        let ending = print(&mut trace, self.summary).map_err(|cause| printing_failed(&cause))?;
        conclude(ending, sources, console)
    }
}

fn print(trace: &mut Trace, summary_alone: bool) -> io::Result<Ending> {
    let mut output = BufWriter::new(io::stdout().lock());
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
        Ending::Value(_) | Ending::Limit => Ok(()),
        Ending::Stop(Stop::Exit(status)) => Err(Failure::Exit(status as u8)),
        Ending::Stop(stop @ Stop::Failed(..)) => {
            console.show(Diagnostic::new(&stop.into(), &sources));
            Err(Failure::Exit(FAILED))
        }
        Ending::Stop(stop) => Err(console.reject(&Diagnostics::new(vec![stop.into()], sources))),
    }
}
