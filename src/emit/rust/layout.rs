//! The few shapes of Rust syntax that are emitted.

use std::borrow::{Borrow, Cow};
use std::fmt::{self, Write};

use bumpalo::Bump;
use bumpalo::collections::String as BumpString;
use pretty::{Arena, DocAllocator, DocBuilder};

const WIDTH: usize = 120;
const SURELY_FITS: usize = 104;
const INDENT: isize = 4;

pub type Document<'a> = DocBuilder<'a, Arena<'a>>;

#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub documents: &'a Arena<'a>,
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
        let item = (self.documents.hardline() + item).nest(depth * INDENT) + self.documents.hardline();
        item.render_fmt(WIDTH, text).expect("a `String` takes any text");
    }
}
