//! What the playground's worker asks of the compiler. `playground/page/protocol.js` describes the JSON.

use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use serde_json::{Value as Json, json};
use unshift_runtime::machine::{Access, Settings, Stop};
use unshift_runtime::port::{Content, Input, Port};

use super::outputs::{OUTPUTS, Output};
use crate::api::pipeline::{Pipeline, Staged};
use crate::api::session::{Session, Units};
use crate::api::{Diagnostics, Options, Source};
use crate::expand::Loader;
use crate::front_end::Purpose;
use crate::inspect::explain::{self, InForce, Links};

const STEPS: u64 = 2000;

/// A tab has far less memory than a process.
const HEAP_LIMIT: usize = 512 << 20;

/// The statuses of `unshift run`.
const REJECTED: i32 = 1;
const FAILED: i32 = 70;

/// All that a running program can reach.
pub struct Host {
    /// Where standard output and standard error go.
    pub output: fn() -> Box<dyn Write + Send>,
    /// The time since the start of 1970.
    pub clock: fn() -> Duration,
}

struct NoFiles;

impl Loader for NoFiles {
    fn load(&mut self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::Error::new(io::ErrorKind::NotFound, "the playground has no files"))
    }
}

/// The answer to a request. It is `null` if the request is none that the page makes.
pub fn answer(request: &[u8], host: Host) -> String {
    let request: Json = serde_json::from_slice(request).unwrap_or_default();
    let source = Source::new("program.scm", request["program"].as_str().unwrap_or_default());
    let equations_file = request["equations"].as_str().map(|text| Source::new("own.equations", text));
    let options = Options { equations_file, ..Options::default() };
    let output = OUTPUTS.iter().find(|output| request["tab"] == output.key);
    let answer = match (request["task"].as_str(), output) {
        (Some("tabs"), _) => OUTPUTS.iter().map(Output::tab).collect(),
        (Some("translate"), Some(output)) => translate(&source, options, output),
        (Some("step"), _) => step(&source, options),
        (Some("run"), _) => run(&source, &options, host),
        _ => Json::Null,
    };
    answer.to_string()
}

/// What `stages` makes of the program as it is or, failing that, as an open term; and the messages.
fn closed_or_open<T>(
    source: &Source,
    mut options: Options,
    stages: impl Fn(&mut Pipeline) -> Staged<T>,
) -> (Option<T>, Vec<Json>) {
    let as_closed = match Pipeline::run(source, &options, NoFiles, &stages) {
        Ok((value, warnings)) => return (Some(value), messages(&warnings)),
        Err(errors) => messages(&errors),
    };
    options.open = true;
    match Pipeline::run(source, &options, NoFiles, &stages) {
        // A free name may be a misspelling, so what was said of it is still worth a look.
        Ok((value, _)) => (Some(value), as_closed.into_iter().map(as_information).collect()),
        Err(errors) => (None, messages(&errors)),
    }
}

fn messages(diagnostics: &Diagnostics) -> Vec<Json> {
    diagnostics.iter().filter_map(|diagnostic| serde_json::from_str(&diagnostic.to_json()).ok()).collect()
}

fn as_information(mut message: Json) -> Json {
    if let (Some("error"), Some(text)) = (message["severity"].as_str(), message["message"].as_str()) {
        (message["message"], message["severity"]) =
            (format!("{text} is taken as a variable").into(), "info".into());
        if let Some(notes) = message["notes"].as_array_mut() {
            notes.retain(|note| note.as_str().is_some_and(|note| note.ends_with('?')));
        }
    }
    message
}

fn translate(source: &Source, options: Options, output: &Output) -> Json {
    let (translated, messages) = closed_or_open(source, options, |pipeline| {
        let (program, links) = if pipeline.is_written() {
            let (program, written) = pipeline.with_written(Purpose::Interpreter)?;
            let links = Links::new(&pipeline.subject(&program), InForce::Written(&written));
            (program, links)
        } else {
            let program = pipeline.core_for(Purpose::Interpreter)?;
            let links = pipeline.links(&program)?;
            (program, links)
        };
        let form = output.form(source, pipeline.options, NoFiles, &links);
        Ok(json!({ "linked": links.to_json(&pipeline.subject(&program)), "form": form }))
    });
    let mut answer = translated.unwrap_or_default();
    answer["messages"] = messages.into();
    answer
}

fn step(source: &Source, options: Options) -> Json {
    let (evaluation, _) = closed_or_open(source, options, |pipeline| {
        let program = &pipeline.core_for(Purpose::Interpreter)?;
        Ok(explain::record(&pipeline.subject(program), STEPS).json)
    });
    evaluation.unwrap_or_default()
}

/// As `unshift run -e` does.
fn run(source: &Source, options: &Options, host: Host) -> Json {
    let ended = |status: i32, complaint: String| json!({ "status": status, "complaint": complaint });
    let (units, program) = match Pipeline::run(source, options, NoFiles, |pipeline| {
        Units::start(pipeline, Purpose::Interpreter)
    }) {
        Ok((started, _)) => started,
        Err(errors) => return ended(REJECTED, errors.to_string()),
    };
    let mut session = match Session::new(units, Settings { heap_limit: HEAP_LIMIT, ..Settings::default() }) {
        Ok(session) => session,
        Err(stop) => return ended(FAILED, format!("error: {stop}")),
    };
    host.serve(&mut session);
    let mut outcome = session.run(&program);
    if outcome.is_ok() && session.has_answer() {
        outcome = session.end_line().and_then(|()| session.write_answer());
    }
    match session.runtime().conclude(outcome) {
        Ok(()) => ended(0, String::new()),
        Err(Stop::Exit(status)) => ended(status, String::new()),
        Err(stop) => {
            let place = if let Stop::Uncaught { site, .. } = stop { session.place(site) } else { None };
            let first = format!("{}error: {stop}", place.map_or_else(String::new, |place| place + ": "));
            let backtrace = stop.backtrace(&|site| session.place(site));
            ended(FAILED, backtrace.iter().fold(first, |text, line| text + "\n  " + line))
        }
    }
}

impl Host {
    fn serve(self, session: &mut Session) {
        let state = session.runtime().state();
        state.ports.inputs[Port::STANDARD_INPUT] = Input::in_memory(Vec::new(), Content::Text);
        for port in [Port::STANDARD_OUTPUT, Port::STANDARD_ERROR] {
            state.ports.outputs[port].redirect((self.output)());
            state.ports.outputs[port].stop_buffering();
        }
        state.process.access = Access::NONE;
        state.process.command_line = Some(vec!["program.scm".into()]);
        state.process.seed((self.clock)().as_nanos() as u64);
        state.process.clock = Some(Box::new(self.clock));
    }
}
