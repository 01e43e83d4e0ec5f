//! The tabs beside the source: one row for each.

use serde_json::{Value as Json, json};

use crate::api::pipeline::{Pipeline, Staged};
use crate::api::{Notation, Options, Source, Target};
use crate::emit::effects::effects;
use crate::emit::rust;
use crate::emit::scheme::{self, Layout};
use crate::expand::Loader;
use crate::front_end::Purpose;
use crate::inspect::explain::{self, Form, Links};

/// What fits a pane.
const LAYOUT: Layout = Layout { width: 76, marks: true };

pub struct Output {
    /// What an address calls it. A stored link has it, so it never changes.
    pub key: &'static str,
    name: &'static str,
    about: &'static str,
    /// The playground makes a form when it is asked for. `explain` has to hold each of its own.
    pub is_in_explain: bool,
    options: fn(&mut Options),
    stages: fn(&mut Pipeline, &Links) -> Staged<Form>,
}

pub const OUTPUTS: &[Output] = &[
    Output {
        key: "one-pass",
        name: "One-pass",
        about: "The CPS form, with no administrative redex",
        is_in_explain: true,
        options: |_| {},
        stages: one_pass,
    },
    Output {
        key: "literal",
        name: "Literal",
        about: "The equations exactly as printed",
        is_in_explain: true,
        options: |_| {},
        stages: |pipeline, _| Ok(Form::Scheme(pipeline.literal()?.print(LAYOUT))),
    },
    Output {
        key: "selective",
        name: "Selective",
        about: "Only what can capture is translated",
        is_in_explain: false,
        options: |_| {},
        stages: |pipeline, links| Ok(linked(pipeline.selective()?, pipeline, links)),
    },
    Output {
        key: "optimised",
        name: "Optimised",
        about: "The tail-calling equations, after the optimiser",
        is_in_explain: true,
        options: |options| options.optimize = Some(true),
        stages: |pipeline, links| {
            let program = pipeline.core_for(Purpose::Host)?;
            Ok(linked(pipeline.scheme_of(program)?, pipeline, links))
        },
    },
    Output {
        key: "simulated",
        name: "Simulated",
        about: "Direct style, with shift and reset alone",
        is_in_explain: true,
        options: |_| {},
        stages: |pipeline, links| Ok(linked(pipeline.simulation()?, pipeline, links)),
    },
    Output {
        key: "lambda",
        name: "λ-calculus",
        about: "Variables, abstractions and applications",
        is_in_explain: false,
        options: |options| (options.target, options.notation) = (Target::Lambda, Notation::Math),
        stages: |pipeline, _| pipeline.text().map(Form::Text),
    },
    Output {
        key: "bare",
        name: "Bare λ",
        about: "The equations alone as a λ-term, with no store, type tags or checks",
        is_in_explain: false,
        options: |options| {
            (options.target, options.notation) = (Target::Lambda, Notation::Math);
            (options.bare, options.name_helpers) = (true, true);
        },
        stages: |pipeline, _| pipeline.text().map(Form::Text),
    },
    Output {
        key: "rust",
        name: "Rust",
        about: "What build compiles, without the runtime",
        is_in_explain: true,
        options: |_| {},
        stages: |pipeline, _| {
            let (text, marks) = rust::marked(&pipeline.closed()?, &pipeline.sources);
            Ok(Form::Rust(text, marks))
        },
    },
    Output {
        key: "effects",
        name: "Effects",
        about: "What each procedure can capture, and why",
        is_in_explain: false,
        options: |_| {},
        stages: |pipeline, _| {
            Ok(Form::Text(effects(pipeline.core_for(Purpose::Interpreter)?, &pipeline.sources, None)))
        },
    },
    Output {
        key: "types",
        name: "Types",
        about: "The type of each form, with answer types",
        is_in_explain: false,
        options: |_| {},
        stages: |pipeline, _| pipeline.types(None).map(Form::Text),
    },
];

impl Output {
    pub fn tab(&self) -> Json {
        json!({ "key": self.key, "name": self.name, "about": self.about })
    }

    /// Each is compiled by itself, as one can be refused where the others are not.
    pub fn form(
        &self,
        source: &Source,
        options: &Options,
        loader: impl Loader + 'static,
        links: &Links,
    ) -> Json {
        let mut options = Options { width: LAYOUT.width, ..options.clone() };
        (self.options)(&mut options);
        let form = Pipeline::run(source, &options, loader, |pipeline| (self.stages)(pipeline, links));
        form.map_or_else(|errors| Form::Refusal(errors.to_string()), |(form, _)| form).to_json(links)
    }
}

fn one_pass(pipeline: &mut Pipeline, links: &Links) -> Staged<Form> {
    if pipeline.is_written() {
        return Ok(linked(pipeline.scheme()?, pipeline, links));
    }
    let mut program = pipeline.core_for(Purpose::Host)?;
    explain::carry_conditionals(&mut program);
    Ok(linked(pipeline.scheme_of(program)?, pipeline, links))
}

fn linked(mut program: scheme::Program, pipeline: &Pipeline, links: &Links) -> Form {
    explain::mark(&mut program, links);
    Form::Scheme(program.readable(&pipeline.sources, LAYOUT).print(LAYOUT))
}
