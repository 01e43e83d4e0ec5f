//! Text with nested marks, in the form that the page's script draws.

use std::ops::Range;

use serde_json::Value as Json;

/// A browser does not lay out elements to any depth, so marks below this one are left out.
const DEEPEST: usize = 100;

/// Strings, with a number where a mark opens and a null where it closes. The marks come by their
/// starts, outer before inner.
pub fn pieces(text: &str, marks: impl Iterator<Item = (Range<usize>, usize)>) -> Json {
    let mut writer = Writer { text, done: 0, open: Vec::new(), pieces: Vec::new() };
    for (range, mark) in marks {
        writer.close_up_to(range.start);
        if writer.open.len() < DEEPEST && writer.open.last().is_none_or(|&end| range.end <= end) {
            writer.add(range.start, Some(mark.into()));
            writer.open.push(range.end);
        }
    }
    writer.close_up_to(text.len());
    writer.add(text.len(), None);
    writer.pieces.into()
}

struct Writer<'a> {
    text: &'a str,
    done: usize,
    /// The ends of the marks that are open.
    open: Vec<usize>,
    pieces: Vec<Json>,
}

impl Writer<'_> {
    /// The text up to `end`, and then `piece`.
    fn add(&mut self, end: usize, piece: Option<Json>) {
        self.pieces.extend((self.done < end).then(|| self.text[self.done..end].into()));
        self.pieces.extend(piece);
        self.done = end;
    }

    fn close_up_to(&mut self, place: usize) {
        while let Some(end) = self.open.pop_if(|end| *end <= place) {
            self.add(end, Some(Json::Null));
        }
    }
}
