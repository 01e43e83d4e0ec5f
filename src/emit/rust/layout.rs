//! The few shapes of Rust syntax that are emitted.

use std::borrow::{Borrow, Cow};
use std::fmt::{self, Write};
use std::ops::Range;

use bumpalo::Bump;
use bumpalo::collections::String as BumpString;
use pretty::{Arena, DocAllocator, DocBuilder, Render, RenderAnnotated};

use crate::source::Span;

const WIDTH: usize = 120;
const SURELY_FITS: usize = 104;
const INDENT: isize = 4;

/// A part of it can be annotated with the source that it translates.
pub type Document<'a> = DocBuilder<'a, Arena<'a, Span>, Span>;

/// Ranges of a text with their sources, by their starts; an outer range comes before those inside it.
pub type Marks = Vec<(Range<usize>, Span)>;

#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub documents: &'a Arena<'a, Span>,
    /// A function is made of hundreds of short strings, which all die with it.
    pub strings: &'a Bump,
}

/// As `format!`, but in the strings of a [`Layout`].
macro_rules! spell {
    ($layout:expr, $($format:tt)*) => {{
        let layout = $layout;
        layout.spell(format_args!($($format)*))
    }};
}

/// The same, as a document.
macro_rules! text {
    ($layout:expr, $($format:tt)*) => {{
        let layout = $layout;
        layout.text(spell!(layout, $($format)*))
    }};
}

pub(super) use {spell, text};

impl<'a> Layout<'a> {
    pub fn spell(self, arguments: fmt::Arguments) -> &'a str {
        let mut text = BumpString::with_capacity_in(WIDTH, self.strings);
        let _ = text.write_fmt(arguments);
        text.into_bump_str()
    }

    pub fn text(self, text: impl Into<Cow<'a, str>>) -> Document<'a> {
        self.documents.text(text)
    }

    /// `open`, the items with commas between, and `close`: on one line, or filling indented ones.
    pub fn list(self, open: &'a str, items: &[impl Borrow<str>], close: &'a str) -> Document<'a> {
        let length = items.iter().map(|item| item.borrow().len() + 2).sum::<usize>().saturating_sub(2);
        // Most lists are short, and `pretty` is far quicker on one text than on its parts.
        let whole = open.len() + length + close.len();
        if whole <= SURELY_FITS {
            let mut line = BumpString::with_capacity_in(whole, self.strings) + open;
            for (index, item) in items.iter().enumerate() {
                line.extend([if index == 0 { "" } else { ", " }, item.borrow()]);
            }
            return self.text((line + close).into_bump_str());
        }
        let items = match length {
            ..=SURELY_FITS => self.text(items.join(", ")),
            _ => {
                let items = items.iter().map(|item| self.text(item.borrow().to_owned()));
                self.documents.intersperse(items, self.text(",") + self.documents.softline())
            }
        };
        self.bracketed(self.text(open), vec![items], "") + close
    }

    pub fn lines(self, lines: Vec<Document<'a>>) -> Document<'a> {
        self.documents.intersperse(lines, self.documents.hardline().into_doc())
    }

    /// `head { lines }`
    pub fn block(self, head: Document<'a>, lines: Vec<Document<'a>>) -> Document<'a> {
        self.bracketed(head + " {", lines, "}")
    }

    pub fn bracketed(self, open: Document<'a>, lines: Vec<Document<'a>>, close: &'a str) -> Document<'a> {
        open + (self.documents.hardline() + self.lines(lines)).nest(INDENT)
            + self.documents.hardline()
            + close
    }

    /// Adds a blank line and then `item`, so many levels in.
    pub fn render(self, item: Document<'a>, depth: isize, text: &mut String) {
        self.render_marked(item, depth, text);
    }

    pub fn render_marked(self, item: Document<'a>, depth: isize, text: &mut String) -> Marks {
        let item = (self.documents.hardline() + item).nest(depth * INDENT) + self.documents.hardline();
        let mut writer = Writer { text, marks: Vec::new(), open: Vec::new() };
        item.render_raw(WIDTH, &mut writer).expect("a `String` takes any text");
        writer.marks
    }
}

struct Writer<'a> {
    text: &'a mut String,
    marks: Marks,
    /// The indices of those that have no end yet.
    open: Vec<usize>,
}

impl Render for Writer<'_> {
    type Error = fmt::Error;

    fn write_str(&mut self, text: &str) -> Result<usize, fmt::Error> {
        self.text.push_str(text);
        Ok(text.len())
    }

    fn fail_doc(&self) -> fmt::Error {
        fmt::Error
    }
}

impl RenderAnnotated<'_, Span> for Writer<'_> {
    fn push_annotation(&mut self, span: &Span) -> fmt::Result {
        self.open.push(self.marks.len());
        self.marks.push((self.text.len()..self.text.len(), *span));
        Ok(())
    }

    fn pop_annotation(&mut self) -> fmt::Result {
        self.marks[self.open.pop().ok_or(fmt::Error)?].0.end = self.text.len();
        Ok(())
    }
}
