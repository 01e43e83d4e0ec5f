//! The continuations of the user's code, a line for each: its class, and what compiled code makes of it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::scheme::{Mark, Printed};
use crate::closure::{self, Realisation};
use crate::core::{self, Kind, Operator};
use crate::cps::{Cause, Class, Continuation, Program, Statement, classify};
use crate::optimize::optimize;
use crate::source::{Sources, Span};
use crate::variable::{Origin, Table, Variable};

/// How many characters of an expression are shown.
const EXCERPT: usize = 40;

/// `program` is `source` in the tail-calling equations, and not optimised. With `only`, just those in the
/// definition of that name.
pub fn continuations(
    source: &core::Program,
    program: &Program,
    sources: &Sources,
    only: Option<&str>,
) -> Printed {
    let name = |variable: Variable| &*program.variables[variable].name;
    let mut found = classify(program);
    found.extend(merged_contexts(source, &found));
    found.retain(|it| it.span.is_reportable() && only.is_none_or(|only| it.within.map(name) == Some(only)));
    found.sort_by_key(|it| (it.span.file, it.span.start, it.of.is_none(), std::cmp::Reverse(it.span.end)));
    let realisations = Fates::of(program);
    let mut printed = Printed::default();
    for continuation in &found {
        let what = match continuation.of {
            Some(procedure) if program.variables[procedure].origin == Origin::User => {
                format!("c of {}", name(procedure))
            }
            Some(_) => format!("c of {}", excerpt(continuation.span, sources)),
            None => format!("after {}", excerpt(continuation.span, sources)),
        };
        let (class, mark, cause) = match continuation.class {
            Class::Second => ("second-class", Mark::Literal, String::new()),
            Class::First(cause, place) => {
                ("first-class", Mark::Keyword, format!(", {} at {}", words(cause), sources.location(place)))
            }
        };
        let mut line = Printed::plain(format!("{}: {what}: ", sources.location(continuation.span)));
        line.append(Printed::marked(class, mark));
        line.append(Printed::plain(format!("{cause}; {}", realisations.words(continuation))));
        printed.add_form(line);
    }
    printed
}

/// The contexts that operators capture and that are no λ of their own, since the transformation has
/// written each into the procedure `k`. What becomes of `k` becomes of it.
fn merged_contexts(source: &core::Program, found: &[Continuation]) -> Vec<Continuation> {
    let mut captures = FxHashSet::default();
    for form in &source.forms {
        form.expression().for_each_part(&mut |part| match &*part.kind {
            Kind::Capture(..) => _ = captures.insert(part.span),
            Kind::Call(operator, _) if matches!(*operator.kind, Kind::Operator(Operator::CallCc)) => {
                _ = captures.insert(part.span)
            }
            _ => {}
        });
    }
    found.iter().filter(|it| it.of.is_none()).for_each(|it| _ = captures.remove(&it.span));
    let context = |it: &Continuation| {
        Some(Continuation {
            variable: it.of?,
            of: None,
            class: Class::First(Cause::Captured, it.span),
            ..*it
        })
    };
    found.iter().filter(|it| captures.remove(&it.span)).filter_map(context).collect()
}

fn words(cause: Cause) -> &'static str {
    match cause {
        Cause::Stored => "stored",
        Cause::Captured => "captured",
        Cause::Abandoned => "abandoned",
    }
}

fn excerpt(span: Span, sources: &Sources) -> String {
    let text = &sources.text(span.file)[span.start as usize..span.end as usize];
    let words = text
        .split(|character: char| character.is_whitespace() || character.is_control())
        .filter(|word| !word.is_empty());
    let mut characters = words.flat_map(|word| [' '].into_iter().chain(word.chars())).skip(1);
    let shown: String = characters.by_ref().take(EXCERPT).collect();
    if characters.next().is_some() { shown + "…" } else { shown }
}

/// What the optimiser and closure conversion do with each λ.
struct Fates {
    own: Table<Option<Realisation>>,
    /// The costliest among the copies that inlining makes.
    by_place: FxHashMap<Span, Realisation>,
}

impl Fates {
    fn of(program: &Program) -> Fates {
        let optimized = optimize(program.clone());
        let mut places = Vec::new();
        for form in &optimized.forms {
            form.term().for_each(&mut |term| {
                for statement in &term.statements {
                    let Statement::Functions(group) = statement else { continue };
                    places.extend(
                        group.iter().filter(|it| it.continuation().is_none()).map(|it| (it.span, it.name)),
                    );
                }
            });
        }
        let own = closure::convert(optimized).realisations;
        let mut places: Vec<(Span, Realisation)> =
            places.into_iter().filter_map(|(span, name)| Some((span, own[name]?))).collect();
        places.sort_by_key(|(_, realisation)| *realisation == Realisation::Allocated);
        Fates { own, by_place: places.into_iter().collect() }
    }

    fn words(&self, continuation: &Continuation) -> &'static str {
        match self.own[continuation.variable].or_else(|| self.by_place.get(&continuation.span).copied()) {
            _ if continuation.of.is_some() => "passed in",
            Some(Realisation::Allocated) => "allocated",
            Some(Realisation::Static) => "a constant",
            Some(Realisation::Join | Realisation::Direct) => "a jump",
            None => "inlined",
        }
    }
}
