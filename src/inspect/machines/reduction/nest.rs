//! A state as a nest of delimited contexts, for `explain` to draw.

use super::context::as_delimiter;
use super::values::{Continuation, Kind};
use super::{Focus, Reduction};
use crate::inspect::machines::line::{Continuations, Line, Text};
use crate::inspect::machines::run::Machine;
use crate::inspect::machines::source::{Frame, Head, keywords};
use crate::inspect::machines::world::World;
use crate::source::Span;

/// Of a deeper context, so many of the innermost frames are drawn.
const FRAMES: usize = 40;

#[derive(Default)]
pub struct Nest {
    /// From the outside in.
    pub layers: Vec<(Layer, Text)>,
    /// The redex, or the value.
    pub focus: Text,
    pub span: Option<Span>,
    /// The continuation that the last step made: its name, and what it is.
    pub captured: Option<(String, Text)>,
    /// The last step put a context back.
    pub resumed: bool,
    /// The next step reaches for a delimiter.
    pub reaches: bool,
}

/// All but a frame are around the layers that follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Frame,
    TopLevel(Option<DelimiterChange>),
    Delimiter(Option<DelimiterChange>),
    /// What the redex is about to capture.
    Captured,
    /// What the last step put back.
    Resumed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DelimiterChange {
    Stays,
    Leaves,
    Brought,
}

impl Reduction {
    pub fn nest(&self, world: &World) -> Nest {
        let text = |show: &dyn Fn(&mut Line)| Line::of(world, Continuations::ByName, show);
        let word = |word: &str| text(&|line| line.word(word));
        let reach = self.context_change();
        let resumed =
            self.resumed.as_ref().and_then(|(k, frames)| Some((k.as_procedure::<Continuation>()?, frames)));
        // Of the delimiter that the frame at `start` is directly inside.
        let change = |start: usize| match (&reach, resumed) {
            (Some(reach), _) if reach.start == start => {
                Some(if reach.removes_delimiter { DelimiterChange::Leaves } else { DelimiterChange::Stays })
            }
            (_, Some((Continuation { kind: Kind::Delimited, .. }, frames))) if frames.start + 1 == start => {
                Some(DelimiterChange::Brought)
            }
            _ => None,
        };

        let first = self.context.len().saturating_sub(FRAMES);
        let mut layers = vec![(Layer::TopLevel(change(0)), word("top level"))];
        if first > 0 {
            layers.push((Layer::Frame, word(&format!("… {first} frames more"))));
        }
        for index in first..=self.context.len() {
            if let Some((k, _)) = resumed.filter(|(_, frames)| frames.start.max(first) == index) {
                layers.push((Layer::Resumed, word(&k.name())));
            }
            if reach.as_ref().is_some_and(|reach| reach.captures && reach.start.max(first) == index) {
                layers.push((Layer::Captured, word(&Continuation::name_of(self.captures + 1))));
            }
            layers.extend(self.context.get(index).map(|frame| match as_delimiter(frame) {
                Some(_) => (Layer::Delimiter(change(index + 1)), text(&|line| show_delimiter(frame, line))),
                None => (Layer::Frame, text(&|line| frame.show_redex(line))),
            }));
        }

        let (focus, span) = match &self.focus {
            Focus::Redex(redex) => (text(&|line| redex.show_redex(line)), Some(redex.term.span)),
            Focus::Answer(_) => (text(&|line| self.show(line)), None),
        };
        let captured = self.captured.as_ref().and_then(|k| k.as_procedure::<Continuation>());
        let captured = captured.map(|k| (k.name(), text(&|line| k.show_in_full(line))));
        Nest { layers, focus, span, captured, resumed: resumed.is_some(), reaches: reach.is_some() }
    }
}

/// Its keyword and its tag.
fn show_delimiter(frame: &Frame, line: &mut Line) {
    line.word(&if let Head::Delimit(pair, label) = frame.term.head {
        keywords(pair, label).1
    } else {
        "%".into()
    });
    line.each(frame.values().first(), |line, tag| line.value(tag));
}
