//! A trace as one JSON object on each line. A state stands by itself, so it has no name for a continuation.

use serde_json::{Value as Json, json};

use crate::inspect::machines::line::{Line, Naming};
use crate::inspect::machines::rule::Rule;
use crate::inspect::machines::run::{Ending, Machine, Run};
use crate::inspect::machines::text::Mark;
use crate::inspect::machines::world::Stop;
use crate::source::Sources;

/// `written` is the length of the output before the step.
pub fn state(run: &Run<dyn Machine>, rule: &Rule, written: usize, width: Option<usize>) -> String {
    let text = |show: &dyn Fn(&mut Line)| Line::within(&run.world, Naming::InFull, width, show);
    let state = text(&|line| run.machine.show(line));
    let mut object = json!({ "step": run.steps(), "rule": rule.name, "state": state.text });
    for (field, mark) in [("redex", Mark::Redex), ("captured", Mark::Captured)] {
        for part in state.parts(mark) {
            object[field] = json!([part.start, part.end].map(|end| state.text[..end].chars().count()));
        }
    }
    if written < run.world.output.len() {
        object["output"] = json!(&run.world.output[written..]);
    }
    for &location in &run.world.assigned {
        let name = Line::of(&run.world, Naming::InFull, |line| line.location(location)).text;
        object["store"][name] = json!(text(&|line| line.contents(location)).text);
    }
    line(object, run)
}

pub fn summary(run: &Run<dyn Machine>, ending: &Ending, sources: &Sources) -> String {
    let mut object = match ending {
        Ending::Value(value) => json!({ "end": "value", "value": value }),
        Ending::Limit => json!({ "end": "limit" }),
        Ending::Stop(Stop::Exit(status)) => json!({ "end": "exit", "status": status }),
        Ending::Stop(Stop::Stuck(name, span)) => {
            json!({ "end": "stuck", "name": &**name, "place": sources.location(*span).to_string() })
        }
        Ending::Stop(stop @ (Stop::Failed(_, span) | Stop::Uncovered(_, span))) => {
            json!({ "end": "error", "message": stop.message(), "place": sources.location(*span).to_string() })
        }
    };
    (object["steps"], object["output"]) = (json!(run.steps()), json!(run.world.output));
    line(object, run)
}

fn line(mut object: Json, run: &Run<dyn Machine>) -> String {
    if let Some(count) = run.machine.frames_copied() {
        object["frames_copied"] = json!(count);
    }
    format!("{object}\n")
}
