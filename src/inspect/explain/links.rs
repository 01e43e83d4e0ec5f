//! The expressions of the source, each with the equation that translates it. A link is the index of one.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};

use super::Subject;
use crate::core::{Expression, Kind};
use crate::cps::{Family, Plan};
use crate::source::{File, Span};

/// Those of plain Scheme: paragraphs of a name, a note and the equation.
const PLAIN_EQUATIONS: &str = include_str!("equations.txt");

/// What the general equations are written in, and so are shown with.
const GENERAL_HELPERS: [&str; 5] = ["push", "take", "take-whole", "clear", "leave"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Equation {
    Plain(&'static str),
    Control(&'static str),
}

pub struct Links {
    /// By their starts, outer before inner; each with the index of its equation.
    links: Vec<(Span, usize)>,
    pub equations: Vec<Json>,
}

fn order(span: Span) -> (File, u32, Reverse<u32>) {
    (span.file, span.start, Reverse(span.end))
}

impl Links {
    pub fn new(subject: &Subject) -> Links {
        let mut found = FxHashMap::default();
        subject.program.forms.iter().for_each(|form| collect(form.expression(), subject, &mut found));
        let mut found = Vec::from_iter(found);
        found.sort_unstable_by_key(|&(span, _)| order(span));

        let mut used = Vec::new();
        let mut index = |equation| {
            used.iter().position(|&other| other == equation).unwrap_or_else(|| {
                used.push(equation);
                used.len() - 1
            })
        };
        let links = found.into_iter().map(|(span, equation)| (span, index(equation))).collect();
        Links { links, equations: used.into_iter().map(|equation| equation.to_json(subject.plan)).collect() }
    }

    pub fn at(&self, span: Span) -> Option<usize> {
        self.links.binary_search_by_key(&order(span), |&(link, _)| order(link)).ok()
    }

    pub fn ranges(&self) -> impl Iterator<Item = (Range<usize>, usize)> {
        self.links.iter().map(|(span, _)| span.start as usize..span.end as usize).zip(0..)
    }

    pub fn to_json(&self) -> Json {
        self.links.iter().map(|(_, equation)| json!({ "equation": equation })).collect()
    }
}

/// All that a macro wrote has one span. It stands for the first operator there, or else the outermost form.
fn collect(expression: &Expression, subject: &Subject, found: &mut FxHashMap<Span, Equation>) {
    if expression.span.file == subject.file {
        let equation =
            subject.plan.equation_of(expression).map_or(plain(&expression.kind), Equation::Control);
        let known = found.entry(expression.span).or_insert(equation);
        if let (Equation::Plain(_), Equation::Control(_)) = (*known, equation) {
            *known = equation;
        }
    }
    expression.for_each_child(|child| collect(child, subject, found));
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
    fn to_json(self, plan: &Plan) -> Json {
        let (name, note, text) = match self {
            Equation::Plain(name) => {
                let mut lines =
                    PLAIN_EQUATIONS.lines().skip_while(|line| *line != name).skip(1).map(str::to_owned);
                (name, lines.next(), lines.next())
            }
            Equation::Control(name) => {
                let equation = plan.equations.source(name);
                let is_used = |helper: &&str| {
                    plan.family == Family::General && equation.contains(&format!("({helper} "))
                };
                let helpers =
                    GENERAL_HELPERS.into_iter().filter(is_used).map(|helper| plan.equations.source(helper));
                let note = format!(
                    "From the {} equations, the smallest family that covers the program.",
                    plan.family.name()
                );
                (
                    name,
                    Some(note),
                    Some(helpers.fold(equation.to_owned(), |text, helper| text + "\n\n" + helper)),
                )
            }
        };
        json!({ "name": name, "note": note, "text": text })
    }
}
