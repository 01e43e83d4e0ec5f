//! `unshift repl`

mod definitions;
mod editor;
mod entry;

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::atomic::Ordering;

use clap::{Args, ValueHint};
use unshift_runtime::machine::Stop;
use unshift_runtime::port::Port;

use self::definitions::Definitions;
use self::editor::Editor;
use self::entry::Action;
use super::console::{Console, Failure, Outcome};
use super::input::{Libraries, ProgramText};
use super::run::{Limits, ended};
use super::{destination, step};
use crate::api::pipeline::{Pipeline, Rejected, Staged};
use crate::api::session::{Session, Units};
use crate::api::{Diagnostic, Options, Source};
use crate::diagnostic;
use crate::front_end::Purpose;
use crate::read::{Datum, Entry, read};

/// What messages call the entries. Their lines are numbered through the whole session.
const ENTRIES: &str = "<repl>";

/// Evaluate entries one after another, from a terminal or a pipe
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift repl
  unshift repl queens.scm
  echo ',step (reset (+ 1 (shift k (k 2))))' | unshift repl

The entry ,help lists the commands. UNSHIFT_HISTORY names the file that keeps the history.")]
pub struct Repl {
    /// A program to run first
    #[arg(conflicts_with = "expression", value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// That program's text, in place of a file
    #[arg(short, long, value_name = "EXPR", allow_hyphen_values = true)]
    expression: Option<String>,
    #[command(flatten)]
    libraries: Libraries,
    #[command(flatten)]
    limits: Limits,
}

impl Repl {
    pub fn execute(self, console: &Console) -> Outcome {
        let program_text = ProgramText::of(self.file.as_deref(), self.expression.as_deref());
        let (source, mut options) = (program_text.read()?, self.libraries.options());
        // So that the programs of `,cps` and `,step` find what is beside the file.
        options.library_paths.extend(program_text.path().parent().map(PathBuf::from));
        let mut dialogue = Dialogue::open(&source, options, &self.limits, console)?;
        if io::stdin().is_terminal() && io::stdout().is_terminal() {
            dialogue.with_terminal()
        } else {
            dialogue.with_pipe()
        }
    }
}

struct Dialogue<'a> {
    session: Session,
    definitions: Definitions,
    /// How many lines have been entered.
    lines: usize,
    options: Options,
    console: &'a Console,
}

impl<'a> Dialogue<'a> {
    /// A session that goes on from `source`.
    fn open(source: &Source, options: Options, limits: &Limits, console: &'a Console) -> Outcome<Self> {
        let mut definitions = Definitions::default();
        let ((units, program), _) = console.compile(source, &options, |pipeline| {
            let forms = read(pipeline.sources.text(pipeline.file), pipeline.file)?;
            forms.iter().for_each(|form| definitions.note(form));
            Units::start(pipeline, Purpose::Repl)
        })?;
        let mut session = Session::new(units, limits.settings()?).map_err(|stop| ended(&stop, &|_| None))?;
        let interrupt = session.runtime().state().interrupt.clone();
        // Without the handler, Ctrl-C ends the session, as it would any other command.
        signal_hook::flag::register(signal_hook::consts::SIGINT, interrupt).ok();
        let outcome = session.run(&program);
        let mut dialogue = Dialogue { session, definitions, lines: 0, options, console };
        dialogue.report(outcome)?;
        Ok(dialogue)
    }

    fn with_terminal(&mut self) -> Outcome {
        let unusable = |cause| Failure::cannot("use the terminal", &cause);
        let mut editor = Editor::new(self.console.colours(&io::stdout())).map_err(unusable)?;
        destination::print(concat!(
            "unshift ",
            env!("CARGO_PKG_VERSION"),
            ". Enter ,help for the commands.\n"
        ))?;
        while let Some(text) =
            editor.entry(self.session.units.front_end.memory().visible_names()).map_err(unusable)?
        {
            self.enter(text.as_bytes())?;
        }
        Ok(())
    }

    fn with_pipe(&mut self) -> Outcome {
        let (mut text, mut entry, mut seen) = (Vec::new(), Entry::default(), 0);
        while self.read_line(&mut text).map_err(|cause| Failure::cannot("read standard input", &cause))? {
            if !entry.is_unfinished_after(&String::from_utf8_lossy(&text[seen..])) {
                self.enter(&std::mem::take(&mut text))?;
                entry = Entry::default();
            }
            seen = text.len();
        }
        self.enter(&text)
    }

    /// Through the program's own port, so that an entry can `read` the lines after it.
    fn read_line(&mut self, text: &mut Vec<u8>) -> io::Result<bool> {
        let mut input = self.session.runtime().state().ports.reader(Port::STANDARD_INPUT);
        while let Some(&byte) = input.peek_bytes(1)?.first() {
            input.skip(1);
            text.push(byte);
            if byte == b'\n' {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Fails only to end the session.
    fn enter(&mut self, bytes: &[u8]) -> Outcome {
        let (text, first_line) = (String::from_utf8_lossy(bytes), self.lines + 1);
        self.lines += text.lines().count();
        self.session.runtime().state().interrupt.store(false, Ordering::Relaxed);
        let open = Options { open: true, ..self.options.clone() };
        let outcome = match entry::command(&text) {
            None => return self.evaluate(bytes, first_line),
            Some(Ok((Action::Quit, _))) => return Err(Failure::Exit(0)),
            Some(Ok((Action::Help, _))) => return destination::print(entry::help()),
            Some(Ok((Action::Cps, expression))) => {
                match self.console.compile(&self.program_for(expression), &open, Pipeline::text) {
                    Ok((text, _)) => return destination::print(text),
                    Err(failure) => Err(failure),
                }
            }
            Some(Ok((Action::Step, expression))) => {
                step::View::default().show(&self.program_for(expression), &open, self.console)
            }
            Some(Err(message)) => Err(Failure::wrong_call(message)),
        };
        outcome.unwrap_or_else(|failure| _ = self.console.failed(failure));
        Ok(())
    }

    /// Each form in turn, until one fails.
    fn evaluate(&mut self, bytes: &[u8], first_line: usize) -> Outcome {
        let forms = self.session.units.read_entry(ENTRIES, bytes, first_line);
        for form in self.accepted(forms).unwrap_or_default() {
            if !self.evaluate_form(form)? {
                break;
            }
        }
        Ok(())
    }

    fn evaluate_form(&mut self, form: Datum) -> Outcome<bool> {
        let compiled = self.session.units.entry(form.clone());
        let Some((unit, warnings)) = self.accepted(compiled) else { return Ok(false) };
        warnings.iter().for_each(|warning| self.show(warning));
        let mut outcome = self.session.run(&unit);
        if outcome.is_ok() {
            self.definitions.note(&form);
            outcome = if self.session.has_answer() {
                self.session.end_line().and(self.session.write_answer())
            } else {
                Ok(())
            };
        }
        self.report(outcome)
    }

    fn accepted<T>(&self, staged: Staged<T>) -> Option<T> {
        staged.map_err(|Rejected(errors)| errors.iter().for_each(|error| self.show(error))).ok()
    }

    fn show(&self, found: &diagnostic::Diagnostic) {
        self.console.show(Diagnostic::new(found, &self.session.units.sources));
    }

    /// Writes out what a run has printed, and its error. Tells whether it had none.
    fn report(&mut self, outcome: Result<(), Stop>) -> Outcome<bool> {
        let is_terminal = io::stdout().is_terminal();
        // The editor would draw its prompt over an open line, and Ctrl-C leaves one too.
        let outcome = if is_terminal { outcome.and(self.session.end_line()) } else { outcome };
        if let Err(cause) = self.session.runtime().state().ports.flush(Port::STANDARD_OUTPUT) {
            return Err(ended(&cause.into(), &|_| None));
        }
        let Err(stop) = self.session.runtime().conclude(outcome) else { return Ok(true) };
        if is_terminal && stop == Stop::Interrupted {
            destination::print("\n")?;
        }
        if let Some(error) = self.session.unbound_name(&stop) {
            self.show(&error);
            return Ok(false);
        }
        let failure = ended(&stop, &|site| self.session.place(site));
        if matches!(stop, Stop::Exit(_) | Stop::ClosedPipe) { Err(failure) } else { Ok(false) }
    }

    fn program_for(&self, expression: &str) -> Source {
        self.definitions.program_for(expression, &self.session.units, &self.options)
    }
}
