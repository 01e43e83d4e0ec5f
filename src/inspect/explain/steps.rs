//! The evaluation under the reduction semantics, recorded for the page's stepper.

use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};

use super::links::Links;
use super::{Subject, marked};
use crate::inspect::machines::{
    self, Continuations, DelimiterChange, Ending, Layer, Nest, Reduction, Rule, Run, Stop, Text,
};

/// The steps, and the table of the texts that they mention.
pub fn record(subject: &Subject, links: &Links) -> (Vec<Json>, Vec<Json>) {
    let mut recorder =
        Recorder { links, steps: Vec::new(), texts: Vec::new(), known: FxHashMap::default(), written: 0 };
    let (rule, note) = match machines::reduce(subject.program, subject.limit) {
        Ok(run) => describe(&recorder.run(run), subject),
        Err(refusal) => {
            let place =
                refusal.labels.first().map(|label| format!("{}: ", subject.sources.location(label.span)));
            ("not run", place.unwrap_or_default() + &refusal.message)
        }
    };
    if recorder.steps.is_empty() {
        recorder.add(&Nest::default(), &Text::default());
    }
    recorder.label(rule, &note);
    (recorder.steps, recorder.texts)
}

fn describe(ending: &Ending, subject: &Subject) -> (&'static str, String) {
    let at = |span| subject.sources.location(span);
    match ending {
        Ending::Value(_) => ("value", "The program has ended.".to_owned()),
        Ending::Limit => {
            ("limit", format!("The page stops after {} steps; --limit allows more.", subject.limit))
        }
        Ending::Stop(Stop::Exit(status)) => ("exit", format!("The program exits with status {status}.")),
        Ending::Stop(Stop::Failed(message, span)) => ("error", format!("{}: {message}", at(*span))),
        Ending::Stop(Stop::Uncovered(what, span)) => {
            ("stuck", format!("{}: the machines do not cover {what}", at(*span)))
        }
    }
}

struct Recorder<'a> {
    links: &'a Links,
    steps: Vec<Json>,
    texts: Vec<Json>,
    /// The index of each text. Most frames last for many steps.
    known: FxHashMap<Text, usize>,
    /// How much of the output belongs to the steps so far.
    written: usize,
}

impl Recorder<'_> {
    fn run(&mut self, mut run: Run<Reduction>) -> Ending {
        loop {
            let rule = match run.advance() {
                Ok(rule) => rule,
                Err(ending) => return ending,
            };
            let nest = run.machine.nest(&run.world);
            self.leave(&rule, &run, &nest);
            self.add(&nest, &run.state());
        }
    }

    /// Gives the last state the rule that has just been applied to it, and that rule's effects.
    fn leave(&mut self, rule: &Rule, run: &Run<Reduction>, next: &Nest) {
        let assignments = run.assignments(Continuations::ByName);
        let store: Json = assignments.iter().map(|(name, value)| json!([name, self.text(value)])).collect();
        let captured: Json =
            next.captured.iter().map(|(name, text)| json!([name, self.text(text)])).collect();
        let Some(step) = self.steps.last_mut() else { return };
        (step["store"], step["continuations"]) = (store, captured);
        step["output"] = run.world.output[self.written..].into();
        self.written = run.world.output.len();
        self.label(&rule.name, rule.note);
    }

    fn label(&mut self, rule: &str, note: &str) {
        if let Some(step) = self.steps.last_mut() {
            (step["rule"], step["note"]) = (rule.into(), note.into());
        }
    }

    fn add(&mut self, nest: &Nest, term: &Text) {
        let step = json!({
            "nest": nest.layers.iter().map(|(layer, text)| self.layer(*layer, text)).collect::<Json>(),
            "focus": self.text(&nest.focus),
            "term": self.text(term),
            "link": nest.span.and_then(|span| self.links.at(span)),
            "jump": nest.reaches || nest.resumed,
            "output": "",
            "store": [],
            "continuations": [],
        });
        self.steps.push(step);
    }

    fn layer(&mut self, layer: Layer, text: &Text) -> Json {
        let (kind, change) = match layer {
            Layer::Frame => ("frame", None),
            Layer::TopLevel(change) => ("top", change),
            Layer::Delimiter(change) => ("delimiter", change),
            Layer::Captured => ("captured", None),
            Layer::Resumed => ("resumed", None),
        };
        let change = change.map(|change| match change {
            DelimiterChange::Stays => "stays",
            DelimiterChange::Leaves => "leaves",
            DelimiterChange::Brought => "brought",
        });
        [json!(kind), json!(self.text(text))].into_iter().chain(change.map(Json::from)).collect()
    }

    fn text(&mut self, text: &Text) -> usize {
        *self.known.entry(text.clone()).or_insert_with(|| {
            let marks = text.marks.iter().map(|(range, mark)| (range.clone(), *mark as usize));
            self.texts.push(marked::pieces(&text.text, marks));
            self.texts.len() - 1
        })
    }
}
