//! `unshift show effects`: whether each of the user's procedures is pure, and if not, why not.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::analysis::{Analysis, Captured, Cause, Effects, Procedure, Region, Tag, copy_library};
use crate::core::{Form, Program};
use crate::source::{Sources, Span};
use crate::variable::{Name, Origin, Scope, Variables};

/// Of a longer chain, only so many calls are shown.
const LONGEST_CHAIN: usize = 12;

/// A line for each named procedure, in the order of the text; with `only`, for those of that name.
pub fn effects(mut program: Program, sources: &Sources, only: Option<&str>) -> String {
    copy_library(&mut program);
    let analysis = Analysis::of(&program);
    let explainer = Explainer::new(&analysis, &program.variables, sources);
    // The clauses of a `case-lambda` share one declaration, and one line.
    let mut procedures: BTreeMap<(Span, &Name), Vec<Region>> = BTreeMap::new();
    let lambdas = analysis.procedures().filter_map(|procedure| Some((procedure.name?, procedure.region)));
    let computed = program.forms.iter().filter_map(|form| match *form {
        Form::Define(global, _) if analysis.is_called(global) && analysis.known(global).is_none() => {
            Some((global, analysis.class_region(analysis.class(global)?)?))
        }
        _ => None,
    });
    for (variable, region) in lambdas.chain(computed) {
        let declaration = &program.variables[variable];
        if declaration.origin == Origin::User && only.is_none_or(|only| *declaration.name == *only) {
            procedures.entry((declaration.span, &declaration.name)).or_default().push(region);
        }
    }
    let mut text = String::new();
    for ((span, name), mut regions) in procedures {
        regions.sort();
        let effects = regions.iter().fold(Effects::NONE, |all, region| all | analysis.effects(*region));
        let captures = (effects & Effects::CAPTURES).each().filter_map(|capture| {
            let region = regions.iter().find(|region| analysis.effects(**region).meets(capture))?;
            explainer.capture(name, *region, capture)
        });
        let mut facts: Vec<String> = captures.collect();
        if facts.is_empty() {
            let can_fail = program.uses.failed.is_some() && effects.meets(Effects::FAILS);
            facts.push(if can_fail { "pure, but can fail" } else { "pure" }.into());
        }
        text += &format!("{}: {name}: {}\n", sources.location(span), facts.join("; "));
    }
    text
}

/// Says in words why code captures.
pub struct Explainer<'a> {
    analysis: &'a Analysis,
    variables: &'a Variables,
    sources: &'a Sources,
    procedures: FxHashMap<Region, &'a Procedure>,
}

impl<'a> Explainer<'a> {
    pub fn new(analysis: &'a Analysis, variables: &'a Variables, sources: &'a Sources) -> Self {
        let procedures = analysis.procedures().map(|procedure| (procedure.region, procedure)).collect();
        Explainer { analysis, variables, sources, procedures }
    }

    /// Code outside the program can capture with every tag, which is said once.
    fn capture(&self, name: &str, region: Region, capture: Effects) -> Option<String> {
        let captured = self.analysis.captured.iter().find(|captured| captured.effect == capture);
        let tag = match captured {
            _ if capture == Effects::UNKNOWN_TAG => "any tag".into(),
            _ if self.analysis.effects(region).meets(Effects::UNKNOWN_TAG) => return None,
            _ => self.tag(captured?),
        };
        Some(format!("can capture with {tag}: {}", self.chain(name, region, capture)))
    }

    fn tag(&self, captured: &Captured) -> String {
        match (&captured.tag, captured.constant) {
            (Tag::Level(1), _) => "the default tag".into(),
            (Tag::Level(u32::MAX), _) => "the top level's tag".into(),
            (Tag::Level(level), _) => format!("level {level}"),
            (Tag::Symbol(name), _) => format!("the tag '{name}"),
            (_, Some(global)) if captured.effect != Effects::OTHER_OBJECT => {
                format!("the tag {}", self.variables[global].name)
            }
            _ => "a tag that the program makes".into(),
        }
    }

    /// The calls that lead from a procedure to an operator, as in `walk → yield → shift at tree.scm:3:5`.
    pub fn chain(&self, name: &str, mut region: Region, capture: Effects) -> String {
        let mut links = vec![name.to_owned()];
        for _ in 0..4 * LONGEST_CHAIN {
            match self.analysis.cause(region, capture) {
                _ if links.len() == LONGEST_CHAIN => break,
                Some(Cause::Runs(inner)) => {
                    links.extend(self.procedures.get(&inner).and_then(|procedure| self.link(procedure)));
                    region = inner;
                }
                last => {
                    links.extend(match last {
                        Some(Cause::Operator(span)) => span.is_reportable().then(|| self.operator(span)),
                        _ => Some("code outside the program".into()),
                    });
                    links.dedup();
                    return links.join(" → ");
                }
            }
        }
        links.dedup();
        links.join(" → ") + " → …"
    }

    /// The library's inner procedures are left out.
    fn link(&self, procedure: &Procedure) -> Option<String> {
        match procedure.name.map(|name| &self.variables[name]) {
            Some(name) if name.origin == Origin::User => Some(name.name.to_string()),
            Some(name) if name.scope == Scope::Global => Some(name.name.trim_start_matches('%').into()),
            _ => procedure
                .span
                .is_reportable()
                .then(|| format!("lambda at {}", self.sources.location(procedure.span))),
        }
    }

    fn operator(&self, span: Span) -> String {
        let text = &self.sources.text(span.file)[span.start as usize..span.end as usize];
        let mut words = text.split(|it: char| it.is_whitespace() || "()[]".contains(it));
        format!("{} at {}", words.find(|word| !word.is_empty()).unwrap_or(text), self.sources.location(span))
    }
}
