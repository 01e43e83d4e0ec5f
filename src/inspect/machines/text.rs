//! A line of text, with marks on its parts.

use std::ops::Range;

/// What a part of a state is. The page's script numbers these in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    Redex,
    Captured,
    Hole,
    Continuation,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Text {
    pub text: String,
    /// Ranges of bytes, by their starts; an outer range comes before those inside it.
    pub marks: Vec<(Range<usize>, Mark)>,
    /// It shows data that a later step could change in place.
    pub can_change: bool,
}

impl Text {
    pub fn plain(text: impl Into<String>) -> Text {
        Text { text: text.into(), ..Text::default() }
    }

    /// The parts that have this mark.
    pub fn parts(&self, wanted: Mark) -> impl Iterator<Item = Range<usize>> {
        self.marks.iter().filter(move |(_, mark)| *mark == wanted).map(|(range, _)| range.clone())
    }

    /// At most `width` characters from around the redex, with `…` for the rest.
    pub fn cut(self, width: usize) -> Text {
        let starts: Vec<usize> = self.text.char_indices().map(|(start, _)| start).collect();
        if starts.len() <= width {
            return self;
        }
        let redex = self.parts(Mark::Redex).next().unwrap_or_default();
        let [first, end] = [redex.start, redex.end].map(|byte| starts.partition_point(|&start| start < byte));
        let room = width.saturating_sub(2);
        let first = first.saturating_sub(room.saturating_sub(end - first) / 2).min(starts.len() - room - 1);
        let kept = starts[first]..starts[first + room + usize::from(first == 0 && width > 1)];

        let before = if first > 0 && width > 1 { "…" } else { "" };
        let moved = |byte: usize| byte.clamp(kept.start, kept.end) - kept.start + before.len();
        let marks = self.marks.iter().map(|(range, mark)| (moved(range.start)..moved(range.end), *mark));
        let marks = marks.filter(|(range, _)| !range.is_empty()).collect();
        Text { text: format!("{before}{}…", &self.text[kept]), marks, ..self }
    }

    /// The text as `write` gives it, with the brackets that `around` has for a mark.
    pub fn bracketed(
        &self,
        write: impl Fn(&str) -> String,
        around: impl Fn(Mark) -> Option<[&'static str; 2]>,
    ) -> String {
        // These marks lie each inside the last.
        let marks = || self.marks.iter().filter_map(|(range, mark)| Some((range, around(*mark)?)));
        let opening = marks().map(|(range, [open, _])| (range.start, open));
        let closing = marks().rev().map(|(range, [_, close])| (range.end, close));
        let (mut written, mut done) = (String::new(), 0);
        for (at, bracket) in opening.chain(closing).chain([(self.text.len(), "")]) {
            written += &(write(&self.text[done..at]) + bracket);
            done = at;
        }
        written
    }
}
