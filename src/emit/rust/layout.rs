//! The few shapes of Rust syntax that are emitted.

use std::borrow::Cow;

use pretty::{Arena, DocAllocator, DocBuilder};

const WIDTH: usize = 120;
const INDENT: isize = 4;

pub type Document<'a> = DocBuilder<'a, Arena<'a>>;

#[derive(Clone, Copy)]
pub struct Layout<'a>(pub &'a Arena<'a>);

impl<'a> Layout<'a> {
    pub fn text(self, text: impl Into<Cow<'a, str>>) -> Document<'a> {
        self.0.text(text)
    }

    /// `open`, the items with commas between, and `close`: on one line, or filling indented ones.
    pub fn list(
        self,
        open: impl Into<Cow<'a, str>>,
        items: impl IntoIterator<Item = Document<'a>>,
        close: impl Into<Cow<'a, str>>,
    ) -> Document<'a> {
        let items = self.0.intersperse(items, self.text(",") + self.0.softline());
        (self.text(open) + (self.0.line_() + items).nest(INDENT) + self.0.line_()).group() + self.text(close)
    }

    pub fn array(self, items: impl IntoIterator<Item = Document<'a>>) -> Document<'a> {
        self.list("[", items, "]")
    }

    /// A tuple, or its only item.
    pub fn tuple(self, mut items: Vec<Document<'a>>) -> Document<'a> {
        if items.len() == 1 { items.remove(0) } else { self.list("(", items, ")") }
    }

    pub fn lines(self, lines: Vec<Document<'a>>) -> Document<'a> {
        self.0.intersperse(lines, self.0.hardline())
    }

    /// `head { lines }`
    pub fn block(self, head: Document<'a>, lines: Vec<Document<'a>>) -> Document<'a> {
        head + " {" + (self.0.hardline() + self.lines(lines)).nest(INDENT) + self.0.hardline() + "}"
    }

    /// Adds a blank line and then `item`, so many levels in.
    pub fn render(self, item: Document<'a>, depth: isize, text: &mut String) {
        let item = (self.0.hardline() + item).nest(depth * INDENT) + self.0.hardline();
        item.render_fmt(WIDTH, text).expect("a `String` takes any text");
    }
}
