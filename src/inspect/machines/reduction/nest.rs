//! A state as a nest of delimited contexts, for `explain` to draw.

use std::collections::BTreeSet;

use super::context::{as_delimiter, keyword_of};
use super::values::{Continuation, Kind};
use super::{Focus, Reduction};
use crate::inspect::machines::line::{Line, Naming};
use crate::inspect::machines::run::Machine;
use crate::inspect::machines::source::Frame;
use crate::inspect::machines::text::Text;
use crate::inspect::machines::world::World;
use crate::source::Span;

/// Of a deep context, so many of the innermost delimiters are drawn, beside those that the step is about.
const DELIMITERS: usize = 8;

/// Of a long run of frames between two boxes, so many of the outermost and of the innermost are drawn.
const OUTERMOST: usize = 1;
const INNERMOST: usize = 4;

#[derive(Default)]
pub struct Nest {
    /// From the outside in.
    pub layers: Vec<(Layer, Text)>,
    /// The redex, or the value.
    pub focus: Text,
    /// The place of the redex or, inside the library, of the user's call.
    pub span: Option<Span>,
}

/// All but a frame and a gap are around the layers that follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Frame,
    /// Frames that are left out.
    Gap,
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
        let text = |show: &dyn Fn(&mut Line)| Line::of(world, Naming::Numbered, show);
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

        let delimiters =
            (0..self.context.len()).rev().filter(|&index| as_delimiter(&self.context[index]).is_some());
        let reached = reach.as_ref().and_then(|reach| reach.start.checked_sub(1));
        let brought =
            resumed.filter(|(k, _)| matches!(k.kind, Kind::Delimited)).map(|(_, frames)| frames.start);
        // Each box, with the frames that it takes the place of. At one index, the outer comes first.
        let mut boxes = Vec::new();
        if let Some((k, frames)) = resumed.filter(|(_, frames)| frames.start <= self.context.len()) {
            boxes.push((frames.start..frames.start, Layer::Resumed, Text::plain(k.name())));
        }
        if let Some(reach) = reach.as_ref().filter(|reach| reach.captures) {
            let name = Text::plain(Continuation::name_of(self.captures + 1));
            boxes.push((reach.start..reach.start, Layer::Captured, name));
        }
        let drawn: BTreeSet<usize> = delimiters.take(DELIMITERS).chain(reached).chain(brought).collect();
        boxes.extend(drawn.into_iter().filter_map(|index| {
            let label =
                text(&|line| self.context.get(index).into_iter().for_each(|it| show_delimiter(it, line)));
            (index < self.context.len())
                .then(|| (index..index + 1, Layer::Delimiter(change(index + 1)), label))
        }));
        boxes.sort_by_key(|(frames, ..)| frames.start);

        let mut layers = vec![(Layer::TopLevel(change(0)), Text::plain("top level"))];
        let mut done = 0;
        for (frames, layer, label) in boxes {
            draw_frames(&self.context[done..frames.start], world, &mut layers);
            layers.push((layer, label));
            done = frames.end;
        }
        draw_frames(&self.context[done..], world, &mut layers);

        let (focus, span) = match &self.focus {
            Focus::Redex(redex) => {
                (text(&|line| redex.show_redex(line)), Some(redex.clone().waiting(world).place))
            }
            Focus::Answer(_) => (text(&|line| self.show(line)), None),
        };
        Nest { layers, focus, span }
    }
}

fn draw_frames(frames: &[Frame], world: &World, layers: &mut Vec<(Layer, Text)>) {
    let draw =
        |frame: &Frame| (Layer::Frame, Line::of(world, Naming::Numbered, |line| frame.show_redex(line)));
    match frames.len().saturating_sub(OUTERMOST + INNERMOST) {
        ..=2 => layers.extend(frames.iter().map(draw)),
        left_out => {
            layers.extend(frames[..OUTERMOST].iter().map(draw));
            layers.push((Layer::Gap, Text::plain(format!("… {left_out} frames more"))));
            layers.extend(frames[OUTERMOST + left_out..].iter().map(draw));
        }
    }
}

/// Its keyword and its tag.
fn show_delimiter(frame: &Frame, line: &mut Line) {
    line.word(&keyword_of(frame));
    line.each(frame.values().first(), |line, tag| line.value(tag));
}
