//! A run as text: a line for each state, or a JSON object for each.

use serde_json::{Value as Json, json};

use super::line::{Continuations, Mark, Text};
use super::rule::Rule;
use super::run::{Ending, Machine, Run};
use super::world::Stop;
use crate::diagnostic::{Colour, Diagnostic};
use crate::source::Sources;

const RULE_WIDTH: usize = 15;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    /// One object on each line
    Json,
}

pub struct Trace<'a> {
    run: Run<dyn Machine>,
    sources: &'a Sources,
    format: Format,
    colour: Colour,
    /// How much of the output has been shown.
    shown: usize,
}

impl<'a> Trace<'a> {
    pub fn new(run: Run<dyn Machine>, sources: &'a Sources, format: Format, colour: Colour) -> Self {
        Trace { run, sources, format, colour, shown: 0 }
    }

    /// The lines for the next state, or else how the run ended.
    pub fn state(&mut self) -> Result<String, Ending> {
        let rule = self.run.advance()?;
        let output = &self.run.world.output[self.shown..];
        self.shown = self.run.world.output.len();
        Ok(match self.format {
            Format::Text => self.as_text(&rule, output),
            Format::Json => format!("{}\n", self.as_json(&rule, output)),
        })
    }

    /// Runs to the end, and shows no state.
    pub fn finish(&mut self) -> Ending {
        loop {
            if let Err(ending) = self.run.advance() {
                return ending;
            }
        }
    }

    fn as_text(&self, rule: &Rule, output: &str) -> String {
        let row =
            |number: &str, name: &str, detail: &str| format!("{number:>5}  {name:<RULE_WIDTH$} {detail}\n");
        let mut text = row(&self.run.steps().to_string(), &rule.name, &self.marked(&self.run.state()));
        if !output.is_empty() {
            text += &row("", "", &format!("writes {}", json!(output)));
        }
        for (name, value) in self.run.assignments(Continuations::InFull) {
            text += &row("", "", &format!("stores {name} = {}", value.text));
        }
        text
    }

    /// «redex» and ⟦captured context⟧
    fn marked(&self, state: &Text) -> String {
        let mut insertions = Vec::new();
        for (range, mark) in &state.marks {
            let (open, close) = match (mark, self.colour) {
                (Mark::Redex, Colour::Plain) => ("«", "»"),
                (Mark::Captured, Colour::Plain) => ("⟦", "⟧"),
                (Mark::Redex, Colour::Ansi) => ("\x1b[1;4m«", "»\x1b[22;24m"),
                (Mark::Captured, Colour::Ansi) => ("\x1b[33m⟦", "⟧\x1b[39m"),
                (Mark::Hole | Mark::Continuation, _) => continue,
            };
            // The marks of a state lie each inside the last.
            insertions.splice(
                insertions.len() / 2..insertions.len() / 2,
                [(range.start, open), (range.end, close)],
            );
        }
        let mut text = state.text.clone();
        insertions.into_iter().rev().for_each(|(at, bracket)| text.insert_str(at, bracket));
        text
    }

    fn as_json(&self, rule: &Rule, output: &str) -> Json {
        let Text { text, marks } = self.run.state();
        let mut object = json!({ "step": self.run.steps(), "rule": rule.name, "state": text });
        for (range, mark) in marks {
            let characters = [range.start, range.end].map(|end| text[..end].chars().count());
            match mark {
                Mark::Redex => object["redex"] = json!(characters),
                Mark::Captured => object["captured"] = json!(characters),
                Mark::Hole | Mark::Continuation => {}
            }
        }
        if !output.is_empty() {
            object["output"] = json!(output);
        }
        for (name, value) in self.run.assignments(Continuations::InFull) {
            object["store"][name] = json!(value.text);
        }
        if let Some(count) = self.run.machine.frames_copied() {
            object["frames_copied"] = json!(count);
        }
        object
    }

    /// What follows the states. If the run has a value, it ends with that.
    pub fn summary(&self, ending: &Ending) -> String {
        let (steps, output, copied) =
            (self.run.steps(), &self.run.world.output, self.run.machine.frames_copied());
        if self.format == Format::Json {
            let mut object = match ending {
                Ending::Value(value) => json!({ "end": "value", "value": value }),
                Ending::Limit => json!({ "end": "limit" }),
                Ending::Stop(Stop::Exit(status)) => json!({ "end": "exit", "status": status }),
                Ending::Stop(stop @ (Stop::Failed(_, span) | Stop::Uncovered(_, span))) => {
                    let (message, place) =
                        (Diagnostic::from(stop.clone()).message, self.sources.location(*span));
                    json!({ "end": "error", "message": message, "place": place.to_string() })
                }
            };
            (object["steps"], object["output"]) = (json!(steps), json!(output));
            if let Some(count) = copied {
                object["frames_copied"] = json!(count);
            }
            return format!("{object}\n");
        }
        let mut lines = Vec::new();
        if !output.is_empty() {
            lines.push(format!("output:\n{}", output.strip_suffix('\n').unwrap_or(output)));
        }
        lines.extend(copied.map(|count| format!("frames copied: {count}")));
        lines.extend(match ending {
            Ending::Value(value) => Some(format!("value: {value}")),
            Ending::Limit => Some(format!("stopped at the limit of {steps} steps; --limit allows more")),
            Ending::Stop(Stop::Exit(status)) => Some(format!("exit status: {status}")),
            Ending::Stop(_) => None,
        });
        lines.into_iter().map(|line| line + "\n").collect()
    }
}
