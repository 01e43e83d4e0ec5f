//! The expressions of the source, each with the equation that translates it. A link is the index of one.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};

use super::Subject;
use crate::core::{Expression, Kind, OperatorPair, Prompt};
use crate::cps::{Family, Options, Plan, Survey};
use crate::emit::equations::written::Written;
use crate::inspect::machines::{Label, keywords};
use crate::source::{File, Span};
use crate::variable::Variable;

/// Those of plain Scheme: paragraphs of a name, a note and the equation.
const PLAIN_EQUATIONS: &str = include_str!("equations.txt");

/// What the general equations are written in, and so are shown with.
const GENERAL_HELPERS: [&str; 5] = ["push", "take", "take-whole", "clear", "leave"];

/// The equations that the first tab is made by.
#[derive(Clone, Copy)]
pub enum InForce<'a> {
    Planned(&'a Plan),
    Written(&'a Written),
}

#[derive(Clone, PartialEq, Eq)]
enum Equation {
    Plain(&'static str),
    Control(String, Option<Untagged>),
}

/// An operator or a delimiter with no tag, as the program has it.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Untagged {
    pair: OperatorPair,
    level: u32,
    is_delimiter: bool,
}

#[derive(Default)]
pub struct Links {
    /// By their starts, outer before inner; each with the index of its equation.
    links: Vec<(Span, usize)>,
    equations: Vec<Json>,
    /// The form that binds a variable, by the place of its name.
    binders: FxHashMap<Span, Span>,
}

fn order(span: Span) -> (File, u32, Reverse<u32>) {
    (span.file, span.start, Reverse(span.end))
}

impl Links {
    pub fn new(subject: &Subject, in_force: InForce) -> Links {
        let (mut found, mut binders) = (FxHashMap::default(), FxHashMap::default());
        for form in &subject.program.forms {
            form.expression().for_each_part(&mut |part| {
                if part.span.file == subject.places.file {
                    collect(Equation::of(part, subject, in_force), part.span, &mut found);
                    let names =
                        bound_by(part).into_iter().map(|variable| subject.program.variables[variable].span);
                    binders.extend(names.map(|name| (name, part.span)));
                }
            });
        }
        let mut found = Vec::from_iter(found);
        found.sort_unstable_by_key(|&(span, _)| order(span));

        let mut used = Vec::new();
        let mut index = |equation| {
            used.iter().position(|other| *other == equation).unwrap_or_else(|| {
                used.push(equation);
                used.len() - 1
            })
        };
        let links = found.into_iter().map(|(span, equation)| (span, index(equation))).collect();
        let equations = used.into_iter().map(|equation| equation.into_json(subject, in_force)).collect();
        Links { links, equations, binders }
    }

    pub(super) fn binder_of(&self, name: Span) -> Option<Span> {
        self.binders.get(&name).copied()
    }

    pub fn at(&self, span: Span) -> Option<usize> {
        self.links.binary_search_by_key(&order(span), |&(link, _)| order(link)).ok()
    }

    /// The innermost that holds the span.
    pub fn around(&self, span: Span) -> Option<usize> {
        let earlier = &self.links[..self.links.partition_point(|&(link, _)| order(link) <= order(span))];
        earlier.iter().rposition(|(link, _)| link.file == span.file && span.end <= link.end)
    }

    pub fn ranges(&self) -> impl Iterator<Item = (Range<usize>, usize)> {
        self.links.iter().map(|(span, _)| span.start as usize..span.end as usize).zip(0..)
    }

    pub fn to_json(&self, subject: &Subject) -> Json {
        let link = |&(span, equation): &(Span, usize)| {
            let mut link = subject.places.of(span);
            link["equation"] = equation.into();
            link
        };
        json!({ "links": self.links.iter().map(link).collect::<Json>(), "equations": self.equations })
    }
}

/// All that a macro wrote has one span. It stands for the first operator there, or else the outermost form.
fn collect(equation: Equation, span: Span, found: &mut FxHashMap<Span, Equation>) {
    if let (None, _) | (Some(Equation::Plain(_)), Equation::Control(..)) = (found.get(&span), &equation) {
        found.insert(span, equation);
    }
}

/// The variables of a `let` or a capture.
fn bound_by(expression: &Expression) -> Vec<Variable> {
    match &*expression.kind {
        Kind::Let(bindings, _) => bindings.iter().map(|(variable, _)| *variable).collect(),
        Kind::Capture(_, _, k, _) => vec![*k],
        _ => Vec::new(),
    }
}

fn plain(kind: &Kind) -> Equation {
    Equation::Plain(match kind {
        Kind::Constant(_) => "Constant",
        Kind::Variable(_) | Kind::Checked(_) => "Variable",
        Kind::Lambda(_) => "Abstraction",
        Kind::Primitive(..) | Kind::ApplyPrimitive(..) => "Primitive",
        Kind::If(..) => "Conditional",
        Kind::Sequence(_) => "Sequence",
        Kind::Let(..) => "Binding",
        Kind::Letrec(..) => "Recursion",
        Kind::Assign(..) => "Assignment",
        _ => "Application",
    })
}

impl Equation {
    fn of(expression: &Expression, subject: &Subject, in_force: InForce) -> Equation {
        let name = match in_force {
            InForce::Planned(plan) => plan.equation_of(expression).map(str::to_owned),
            InForce::Written(written) => written.equation_of(expression, &subject.program.variables),
        };
        name.map_or(plain(&expression.kind), |name| Equation::Control(name, Untagged::of(expression)))
    }

    fn into_json(self, subject: &Subject, in_force: InForce) -> Json {
        match (self, in_force) {
            (Equation::Plain(name), _) => {
                let mut lines = PLAIN_EQUATIONS.lines().skip_while(|line| *line != name).skip(1);
                json!({ "name": name, "note": lines.next(), "text": lines.next() })
            }
            (Equation::Control(name, _), InForce::Written(written)) => {
                let note = format!("From the equations of {}.", written.name);
                json!({ "name": name, "note": note, "text": written.equations.source(&name) })
            }
            (Equation::Control(name, untagged), InForce::Planned(plan)) => {
                let equation = plan.equations.source(&name);
                let is_used = |helper: &&str| {
                    plan.family == Family::General && equation.contains(&format!("({helper} "))
                };
                let helpers =
                    GENERAL_HELPERS.into_iter().filter(is_used).map(|helper| plan.equations.source(helper));
                let text = helpers.fold(equation.to_owned(), |text, helper| text + "\n\n" + helper);
                let note = untagged.and_then(|form| form.why(&name, subject, plan)).unwrap_or_else(|| {
                    format!(
                        "From the {} equations, the smallest family that covers the program.",
                        plan.family.name()
                    )
                });
                json!({ "name": name, "note": note, "text": text })
            }
        }
    }
}

impl Untagged {
    fn of(expression: &Expression) -> Option<Untagged> {
        let (pair, prompt, is_delimiter) = match &*expression.kind {
            Kind::Delimit(pair, prompt, _) => (*pair, prompt, true),
            Kind::Capture(pair, prompt, ..) => (*pair, prompt, false),
            _ => return None,
        };
        match *prompt {
            Prompt::Default => Some(Untagged { pair, level: 1, is_delimiter }),
            Prompt::Level(level) => Some(Untagged { pair, level, is_delimiter }),
            Prompt::Tag(_) => None,
        }
    }

    /// Why it has the equation of this name, if that is not its own.
    fn why(self, name: &str, subject: &Subject, plan: &Plan) -> Option<String> {
        let (operator, delimiter) = keywords(self.pair, Label::Level(self.level));
        let written =
            Some(if self.is_delimiter { delimiter } else { operator }).filter(|written| written != name)?;
        if plan.family != Family::General {
            return Some(format!("No operator of this program can tell {written} from {name}."));
        }
        if self.level > 1 {
            return Some(format!("In the general equations, {written} is {name} with its level as the tag."));
        }
        let own = Options { reading: plan.reading, family: Some(self.pair.into()) };
        let cause =
            Plan::new(subject.program, &Survey::of(subject.program), own).err().and_then(|it| it.span());
        let cause = cause.map_or("all of this program".to_owned(), |span| {
            let text = &subject.sources.text(span.file)[span.start as usize..span.end as usize];
            let word = text
                .split(|it: char| it.is_whitespace() || "()[]".contains(it))
                .find(|word| !word.is_empty());
            format!("the {} on line {}", word.unwrap_or("form"), subject.sources.location(span).line)
        });
        let family = Family::from(self.pair).name();
        Some(format!(
            "The {family} equations do not cover {cause}, so the program has the general ones. \
             There {written} is {name} with the default tag."
        ))
    }
}
