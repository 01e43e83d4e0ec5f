//! The evaluation under the reduction semantics, recorded for the page's stepper.

use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};

use super::{Subject, marked};
use crate::inspect::machines::Stepping as _;
use crate::inspect::machines::{
    self, DelimiterChange, Ending, Layer, Line, Location, Naming, Nest, Reduction, Rule, Run, Stop, Text,
    Value,
};
use crate::source::Span;

pub struct Evaluation {
    /// The steps, and the table of the texts that they mention.
    pub json: Json,
    pub is_cut_short: bool,
}

/// A row of the page's tables.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Entry {
    Place(Location),
    /// By its index among those that have been captured.
    Continuation(usize),
}

struct Recorder<'a> {
    subject: &'a Subject<'a>,
    steps: Vec<Json>,
    texts: Vec<Json>,
    /// The index of each text. Most frames last for many steps.
    known: FxHashMap<Text, usize>,
    /// How much of the output belongs to the steps so far.
    written: usize,
    continuations: Vec<Value>,
    /// The text that each entry has now.
    shown: FxHashMap<Entry, usize>,
    /// The entries that have shown data which can change in place.
    watched: Vec<Entry>,
}

/// At most `limit` steps.
pub fn record(subject: &Subject, limit: u64) -> Evaluation {
    let (steps, texts, known, continuations, shown, watched) = Default::default();
    let mut recorder = Recorder { subject, steps, texts, known, written: 0, continuations, shown, watched };
    let ending = machines::reduce(subject.program, limit).map(|run| recorder.run(run));
    let (rule, note, failure) = match &ending {
        Ok(Ending::Value(_)) => ("value", "The program has ended.".to_owned(), None),
        Ok(Ending::Limit) => {
            ("limit", format!("The record stops after {limit} steps. The program goes on."), None)
        }
        Ok(Ending::Stop(Stop::Exit(status))) => {
            ("exit", format!("The program exits with status {status}."), None)
        }
        Ok(Ending::Stop(stop @ Stop::Failed(_, span))) => ("error", stop.message(), Some(*span)),
        Ok(Ending::Stop(stop @ (Stop::Uncovered(_, span) | Stop::Stuck(_, span)))) => {
            ("stuck", stop.message(), Some(*span))
        }
        Err(refusal) => ("not run", refusal.message.clone(), refusal.span()),
    };
    recorder.end(rule, note, failure);
    let json = json!({ "steps": recorder.steps, "texts": recorder.texts });
    Evaluation { json, is_cut_short: matches!(ending, Ok(Ending::Limit)) }
}

impl Recorder<'_> {
    fn run(&mut self, mut run: Run<Reduction>) -> Ending {
        loop {
            match run.advance() {
                Ok(rule) => self.leave(&rule, &run),
                Err(ending) => return ending,
            }
            let term = Line::of(&run.world, Naming::Numbered, |line| run.machine.show(line));
            self.add(&run.machine.nest(&run.world), &term);
        }
    }

    /// Gives the last state the rule that has just been applied to it, and that rule's effects.
    fn leave(&mut self, rule: &Rule, run: &Run<Reduction>) {
        let Some(mut step) = self.steps.pop() else { return };
        let mut entries = if run.world.has_changed_data { self.watched.clone() } else { Vec::new() };
        entries.extend(run.world.assigned.iter().copied().map(Entry::Place));
        if let Some(k) = run.machine.captured() {
            entries.push(Entry::Continuation(self.continuations.len()));
            self.continuations.push(k.clone());
        }
        let (mut store, mut continuations) = (Vec::new(), Vec::new());
        for entry in entries {
            let table = if let Entry::Place(_) = entry { &mut store } else { &mut continuations };
            table.extend(self.row_if_changed(entry, run));
        }
        (step["store"], step["continuations"]) = (store.into(), continuations.into());
        (step["rule"], step["note"], step["jump"]) =
            (json!(rule.name), rule.note.into(), rule.is_jump.into());
        step["output"] = run.world.output[self.written..].into();
        self.written = run.world.output.len();
        self.steps.push(step);
    }

    fn row_if_changed(&mut self, entry: Entry, run: &Run<Reduction>) -> Option<Json> {
        let text = |show: &dyn Fn(&mut Line)| Line::of(&run.world, Naming::Numbered, show);
        let (name, contents) = match entry {
            Entry::Place(location) => {
                (text(&|line| line.location(location)), text(&|line| line.contents(location)))
            }
            Entry::Continuation(index) => {
                let k = &self.continuations[index];
                (text(&|line| line.value(k)), text(&|line| line.definition(k)))
            }
        };
        if contents.can_change && !self.watched.contains(&entry) {
            self.watched.push(entry);
        }
        let contents = self.text(&contents);
        (self.shown.insert(entry, contents) != Some(contents)).then(|| json!([name.text, contents]))
    }

    /// Says why no rule leads on from the last state.
    fn end(&mut self, rule: &str, mut note: String, failure: Option<Span>) {
        if self.steps.is_empty() {
            self.add(&Nest::default(), &Text::default());
        }
        let Some(step) = self.steps.last_mut() else { return };
        if let Some(span) = failure {
            note = format!("{}: {note}", self.subject.sources.location(span));
            (step["place"], step["fails"]) = (self.subject.places.of(span), true.into());
        }
        (step["rule"], step["note"]) = (rule.into(), note.into());
    }

    fn add(&mut self, nest: &Nest, term: &Text) {
        let step = json!({
            "nest": nest.layers.iter().map(|(layer, text)| self.layer(*layer, text)).collect::<Json>(),
            "focus": self.text(&nest.focus),
            "term": self.text(term),
            "place": nest.span.map(|span| self.subject.places.of(span)),
            "output": "",
            "store": [],
            "continuations": [],
        });
        self.steps.push(step);
    }

    fn layer(&mut self, layer: Layer, text: &Text) -> Json {
        let (kind, change) = match layer {
            Layer::Frame => ("frame", None),
            Layer::Gap => ("gap", None),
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
