//! Terms, frames and contexts in the syntax of the source.

use super::{Environment, Frame, Head, Label, Term};
use crate::core::OperatorPair;
use crate::inspect::machines::data::Value;
use crate::inspect::machines::line::Line;

/// Shows the part of a term at an index.
type Parts<'a> = &'a dyn Fn(&mut Line, usize);

impl Term {
    pub fn show(&self, line: &mut Line) {
        self.show_with(line, usize::MAX, &|line, index| self.parts[index].show(line));
    }

    /// The part at `hole` is shown whatever else is left out.
    fn show_with(&self, line: &mut Line, hole: usize, part: Parts) {
        let last = self.parts.len().saturating_sub(1);
        let row = |line: &mut Line, end: usize, item: Parts| {
            line.each(0..end.min(hole), item);
            if hole < end {
                item(line, hole);
                line.each(hole + 1..end, item);
            }
        };
        let all = |line: &mut Line| row(line, self.parts.len(), part);
        let body =
            |line: &mut Line| if hole == last { part(line, last) } else { self.body().show_body(line) };
        match &self.head {
            Head::Value(value) => line.value(value),
            Head::Variable(variable) => line.variable(*variable),
            Head::Stored(location) => line.location(*location),
            Head::Lambda(signature) => line.form("lambda", |line| {
                line.formals(&signature.required, signature.rest);
                body(line);
            }),
            Head::If if matches!(self.parts[2].head, Head::Value(Value::Unspecified)) => {
                line.form("if", |line| row(line, 2, part))
            }
            Head::If => line.form("if", all),
            Head::Check(predicate) => line.form("%check", |line| {
                line.word(predicate.name());
                if hole <= last { part(line, hole) } else { line.word("…") }
            }),
            Head::Begin => line.form("begin", |line| {
                part(line, 0);
                body(line);
            }),
            Head::Let(variables) | Head::Letrec(variables) => {
                let binding = |line: &mut Line, index: usize| {
                    line.prefix("(");
                    line.variable(variables[index]);
                    part(line, index);
                    line.punctuation(")");
                };
                line.form(if matches!(self.head, Head::Let(_)) { "let" } else { "letrec" }, |line| {
                    line.list(|line| row(line, last, &binding));
                    body(line);
                });
            }
            Head::Assign => line.form("set!", |line| line.each([1, 0], part)),
            Head::Define(variable) => line.form("define", |line| {
                line.variable(*variable);
                part(line, 0);
            }),
            Head::Call => line.list(all),
            Head::Apply => line.form("apply", all),
            Head::Primitive(primitive) => line.form(primitive.name(), all),
            Head::ApplyPrimitive(primitive) => line.form(&format!("apply {}", primitive.name()), all),
            Head::Delimit(pair, label) => line.form(&keywords(*pair, *label).1, all),
            Head::Capture(pair, label, variable) => line.form(&keywords(*pair, *label).0, |line| {
                line.each(0..last, part);
                line.variable(*variable);
                body(line);
            }),
            Head::Handle => line.form("%", |line| {
                line.each([2, 1], part);
                line.word("#:tag");
                part(line, 0);
            }),
            Head::Mark => line.form("%mark", all),
        }
    }

    /// The expressions of a body, with no `begin`.
    fn show_body(&self, line: &mut Line) {
        let is_sequence = |term: &Term| matches!(term.head, Head::Begin);
        let tails = std::iter::successors(Some(self), |term| is_sequence(term).then(|| term.body()));
        line.each(
            tails,
            |line, tail| if is_sequence(tail) { tail.parts[0].show(line) } else { tail.show(line) },
        );
    }
}

/// How the operator and the delimiter are written.
pub fn keywords(pair: OperatorPair, label: Label) -> (String, String) {
    let (operator, delimiter) = match pair {
        OperatorPair::Shift => ("shift", "reset"),
        OperatorPair::Control => ("control", "prompt"),
        OperatorPair::Shift0 => ("shift0", "reset0"),
        OperatorPair::Control0 => ("control0", "prompt0"),
    };
    let suffix = match label {
        Label::Level(1) => String::new(),
        Label::Level(level) => format!("/n {level}"),
        Label::Tagged => "-at".to_owned(),
    };
    (format!("{operator}{suffix}"), format!("{delimiter}{suffix}"))
}

impl Frame {
    /// `filling` shows what is in the hole. A redex has none.
    pub fn show(&self, line: &mut Line, filling: &dyn Fn(&mut Line)) {
        let values = self.borrowed_values();
        let hole = if self.hole < self.term.strict_parts() { self.hole } else { usize::MAX };
        self.term.show_with(line, hole, &|line, index| match values.get(index) {
            Some(value) => line.value(value),
            None if index == hole => line.prominent(filling),
            None => self.term.parts[index].show(line),
        });
    }

    pub fn show_redex(&self, line: &mut Line) {
        self.show(line, &|line| line.hole());
    }

    /// Whether the parts after the hole have an environment to be evaluated in.
    fn needs_environment(&self) -> bool {
        !self.environment.is_empty() && self.hole + 1 < self.term.parts.len()
    }
}

/// `C[filling]`, given the frames of `C` from the inside out.
pub fn show_context<'a>(
    frames: impl Iterator<Item = &'a Frame>,
    line: &mut Line,
    filling: &dyn Fn(&mut Line),
) {
    let frames: Vec<&Frame> = frames.take(line.most_frames() + 1).collect();
    let shown = &frames[..frames.len().min(line.most_frames())];
    if shown.len() < frames.len() {
        line.word("…");
    }
    nest(shown, line, filling);
}

fn nest(frames: &[&Frame], line: &mut Line, filling: &dyn Fn(&mut Line)) {
    let Some((outermost, inner)) = frames.split_last() else { return filling(line) };
    outermost.show(line, &|line| nest(inner, line, filling));
    if outermost.needs_environment() {
        line.infix("");
        show_environment(&outermost.environment, line);
    }
}

/// The innermost binding comes first.
pub fn show_environment(environment: &Environment, line: &mut Line) {
    line.enclosed("{", "}", |line| {
        line.each(environment.iter().enumerate(), |line, (index, (variable, leaf))| {
            if index > 0 {
                line.punctuation(",");
            }
            line.variable(*variable);
            line.word("↦");
            if matches!(leaf.head, Head::Stored(_)) {
                line.prefix("&");
            }
            leaf.show(line);
        });
    });
}
