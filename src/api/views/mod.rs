//! What the page of `explain` and the playground show of a program.

mod outputs;
pub mod playground;

use serde_json::Value as Json;

use self::outputs::OUTPUTS;
use super::Source;
use super::pipeline::{Pipeline, Staged};
use crate::core;
use crate::cps::{Plan, Reading, Survey};
use crate::diagnostic::Diagnostic;
use crate::expand::Loader;
use crate::inspect::explain::{self, InForce, Links, Places, Subject};

impl Pipeline<'_> {
    /// The page of `explain`, with at most `limit` steps. `source` and `loader` are those of this pipeline.
    pub fn page(
        &mut self,
        source: &Source,
        loader: impl Loader + Copy + 'static,
        limit: u64,
    ) -> Staged<String> {
        let program = &self.core()?;
        let (subject, links) = (&self.subject(program), &self.links(program)?);
        let forms = OUTPUTS.iter().filter(|output| output.is_in_explain);
        let forms =
            forms.map(|output| joined(output.tab(), output.form(source, self.options, loader, links)));
        let evaluation = explain::record(subject, limit);
        let mut data = joined(links.to_json(subject), evaluation.json);
        data["forms"] = forms.collect();
        let page = explain::page(subject, links, data);
        if evaluation.is_cut_short {
            let message = format!("the page stops after {limit} steps, before the program ends");
            self.warn(Diagnostic::unplaced(message).with_note("--limit allows more"));
        }
        Ok(page)
    }

    fn subject<'a>(&'a self, program: &'a core::Program) -> Subject<'a> {
        Subject { sources: &self.sources, places: Places::new(&self.sources, self.file), program }
    }

    fn links(&self, program: &core::Program) -> Staged<Links> {
        let plan = Plan::new(program, &Survey::of(program), self.cps_options(Reading::SpaceSaving))?;
        Ok(Links::new(&self.subject(program), InForce::Planned(&plan)))
    }
}

/// The fields of two objects.
fn joined(mut one: Json, other: Json) -> Json {
    if let (Json::Object(fields), Json::Object(more)) = (&mut one, other) {
        fields.extend(more);
    }
    one
}
