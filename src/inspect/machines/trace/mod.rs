//! A run as `step` prints it: a row for each state, in text, JSON or LaTeX.

mod json;
mod latex;
mod plain;

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use super::data::{Procedure, Value};
use super::line::{Line, Naming};
use super::rule::Rule;
use super::run::{Ending, Jump, Machine, Run};
use super::text::{Mark, Text};
use super::world::Stop;
use crate::diagnostic::Colour;
use crate::source::Sources;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text(Colour),
    Json,
    Latex,
}

/// Which states are shown, and how much of each.
#[derive(Clone, Copy)]
pub struct Selection {
    pub from: u64,
    /// Just those that a rule of control has led to.
    pub only_jumps: bool,
    /// The most characters on a line.
    pub width: Option<usize>,
}

pub struct Trace<'a> {
    run: Run<dyn Machine>,
    sources: &'a Sources,
    format: Format,
    selection: Selection,
    /// The continuations that have a name, and whose definition has not been shown.
    undefined: FxHashMap<String, Weak<dyn Procedure>>,
}

/// A state, the rule that led to it, and what else that step did.
struct Row {
    step: u64,
    rule: Rule,
    state: Text,
    notes: Vec<String>,
}

impl<'a> Trace<'a> {
    pub fn new(run: Run<dyn Machine>, sources: &'a Sources, format: Format, selection: Selection) -> Self {
        Trace { run, sources, format, selection, undefined: FxHashMap::default() }
    }

    /// What comes before the states.
    pub fn opening(&self) -> String {
        if self.format == Format::Latex { latex::opening() } else { String::new() }
    }

    /// The lines for the next state that is selected, or else how the run ended.
    pub fn state(&mut self) -> Result<String, Ending> {
        loop {
            let written = self.run.world.output.len();
            let rule = self.run.advance()?;
            if let Some(named @ Value::Procedure(k)) = self.run.machine.captured() {
                self.undefined.insert(self.text(None, |line| line.value(named)).text, Rc::downgrade(k));
            }
            let Selection { from, only_jumps, width } = self.selection;
            if self.run.steps() < from || only_jumps && !rule.is_jump {
                continue;
            }
            return Ok(match self.format {
                Format::Json => json::state(&self.run, &rule, written, width),
                Format::Latex => latex::row(&self.row(rule, written, width)),
                Format::Text(colour) => {
                    let room = width.map(|width| plain::room(self.run.steps(), &rule, width));
                    plain::row(&self.row(rule, written, room), width, colour)
                }
            });
        }
    }

    /// Runs to the end, and shows no state.
    pub fn finish(&mut self) -> Ending {
        loop {
            if let Err(ending) = self.run.advance() {
                return ending;
            }
        }
    }

    fn text(&self, width: Option<usize>, show: impl Fn(&mut Line)) -> Text {
        Line::within(&self.run.world, Naming::Numbered, width, show)
    }

    /// `written` is the length of the output before the step.
    fn row(&mut self, rule: Rule, written: usize, width: Option<usize>) -> Row {
        let Run { machine, world, .. } = &self.run;
        let state = self.text(width, |line| machine.show(line));
        let mut notes = Vec::new();
        if self.selection.only_jumps {
            notes.extend(machine.jump().map(|jump| Text::plain(self.describe(jump))));
        }
        if written < world.output.len() {
            notes.push(Text::plain(format!("writes {}", serde_json::json!(&world.output[written..]))));
        }
        notes.extend(world.assigned.iter().map(|&location| {
            self.text(width, |line| {
                line.word("stores");
                line.location(location);
                line.word("=");
                line.contents(location);
            })
        }));

        // A continuation is defined where it is made, or else where it is first mentioned.
        let made = machine.captured().map(|k| self.text(None, |line| line.value(k)));
        let mut mentioned: Vec<String> = made.iter().chain([&state]).chain(&notes).flat_map(names).collect();
        mentioned.reverse();
        while let Some(name) = mentioned.pop() {
            let Some(k) = self.undefined.remove(&name).and_then(|k| k.upgrade()) else { continue };
            let definition = self.text(width, |line| {
                line.word(&format!("{name} ="));
                k.show_definition(line);
            });
            mentioned.extend(names(&definition));
            notes.push(definition);
        }
        Row { step: self.run.steps(), rule, state, notes: notes.into_iter().map(|note| note.text).collect() }
    }

    fn describe(&self, Jump { place, delimiter }: &Jump) -> String {
        let at = format!("at {}", self.sources.location(*place));
        let Some((name, span)) = delimiter else { return at };
        match span.is_reportable().then(|| self.sources.location(*span)) {
            None => format!("{at}, up to the {name}"),
            Some(there) if span.file == place.file => {
                format!("{at}, up to the {name} at {}:{}", there.line, there.column)
            }
            Some(there) => format!("{at}, up to the {name} at {there}"),
        }
    }

    /// What follows the states. If the run has a value, it ends with that.
    pub fn summary(&self, ending: &Ending) -> String {
        let output = &self.run.world.output;
        let mut lines = Vec::new();
        if !output.is_empty() {
            lines.extend(["output:", output.strip_suffix('\n').unwrap_or(output)].map(str::to_owned));
        }
        lines.extend(self.run.machine.frames_copied().map(|count| format!("frames copied: {count}")));
        lines.extend(match ending {
            Ending::Value(value) => Some(format!("value: {value}")),
            Ending::Limit => {
                Some(format!("stopped at the limit of {} steps; --limit allows more", self.run.steps()))
            }
            Ending::Stop(Stop::Exit(status)) => Some(format!("exit status: {status}")),
            Ending::Stop(stop @ Stop::Stuck(..)) => Some(stop.message()),
            // The others have a message on standard error, which is no part of a document.
            Ending::Stop(stop) => {
                (self.format == Format::Latex).then(|| format!("error: {}", stop.message()))
            }
        });
        match self.format {
            Format::Json => json::summary(&self.run, ending, self.sources),
            Format::Latex => latex::closing(&lines.join("\n")),
            Format::Text(_) => lines.into_iter().map(|line| line + "\n").collect(),
        }
    }
}

/// The continuations that a text mentions.
fn names(text: &Text) -> Vec<String> {
    text.parts(Mark::Continuation).map(|part| text.text[part].to_owned()).collect()
}
