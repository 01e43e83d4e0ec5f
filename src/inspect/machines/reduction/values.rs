//! The procedures that control operators make.

use super::context::Tag;
use crate::inspect::machines::data::{Procedure, Shared};
use crate::inspect::machines::line::{Line, Naming, subscript};
use crate::inspect::machines::source::{self, Frame};
use crate::inspect::machines::text::Mark;
use crate::variable::Name;

/// `(lambda (x) C[x])`. If the operator gives it a delimiter, that is the first frame of `C`.
pub struct Continuation {
    pub number: usize,
    pub frames: Shared<Vec<Frame>>,
    pub kind: Kind,
    pub parameter: Name,
}

pub enum Kind {
    /// From `control` and `control0`.
    Composable,
    /// From `shift` and `shift0`.
    Delimited,
    /// From `call/cc`: it takes the place of its caller's context, up to this tag.
    Abortive(Tag),
}

impl Continuation {
    pub fn name(&self) -> String {
        Continuation::name_of(self.number)
    }

    pub fn name_of(number: usize) -> String {
        format!("k{}", subscript(number))
    }
}

impl Procedure for Continuation {
    fn show(&self, line: &mut Line) {
        match line.naming {
            Naming::InFull => self.show_definition(line),
            Naming::Numbered => line.marked(Mark::Continuation, |line| line.word(&self.name())),
        }
    }

    fn show_definition(&self, line: &mut Line) {
        let x = &self.parameter;
        let body =
            |line: &mut Line| source::show_context(self.frames.iter().rev(), line, &|line| line.word(x));
        line.form(&format!("lambda ({x})"), |line| match self.kind {
            Kind::Abortive(_) => line.form("abort", body),
            Kind::Composable | Kind::Delimited => body(line),
        });
    }
}

/// `(%clear thunk)` leaves everything inside the delimiter, and calls the thunk there. It is what
/// remains of a `shift` or a `control` while the winders that it leaves are run.
pub struct Clear(pub Tag);

impl Procedure for Clear {
    fn show(&self, line: &mut Line) {
        line.word("%clear");
    }
}
