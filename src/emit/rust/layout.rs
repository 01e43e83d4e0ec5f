//! The few shapes of Rust syntax that are emitted.

use std::borrow::{Borrow, Cow};

use pretty::{Arena, DocAllocator, DocBuilder};

const WIDTH: usize = 120;
const SURELY_FITS: usize = 104;
const INDENT: isize = 4;

pub type Document<'a> = DocBuilder<'a, Arena<'a>>;

#[derive(Clone, Copy)]
pub struct Layout<'a>(pub &'a Arena<'a>);

impl<'a> Layout<'a> {
    pub fn text(self, text: impl Into<Cow<'a, str>>) -> Document<'a> {
        self.0.text(text)
    }

    /// `open`, the items with commas between, and `close`: on one line, or filling indented ones.
    pub fn list(self, open: &str, items: &[impl Borrow<str>], close: &str) -> Document<'a> {
        let length = items.iter().map(|item| item.borrow().len() + 2).sum::<usize>().saturating_sub(2);
        // Most lists are short, and `pretty` is far quicker on one text than on its parts.
        let whole = open.len() + length + close.len();
        if whole <= SURELY_FITS {
            let mut line = String::with_capacity(whole) + open;
            for (index, item) in items.iter().enumerate() {
                line.extend([if index == 0 { "" } else { ", " }, item.borrow()]);
            }
            return self.text(line + close);
        }
        let items = match length {
            ..=SURELY_FITS => self.text(items.join(", ")),
            _ => {
                let items = items.iter().map(|item| self.text(item.borrow().to_owned()));
                self.0.intersperse(items, self.text(",") + self.0.softline())
            }
        };
        self.bracketed(self.text(open.to_owned()), vec![items], "") + close.to_owned()
    }

    pub fn lines(self, lines: Vec<Document<'a>>) -> Document<'a> {
        self.0.intersperse(lines, self.0.hardline().into_doc())
    }

    /// `head { lines }`
    pub fn block(self, head: Document<'a>, lines: Vec<Document<'a>>) -> Document<'a> {
        self.bracketed(head + " {", lines, "}")
    }

    pub fn bracketed(self, open: Document<'a>, lines: Vec<Document<'a>>, close: &'a str) -> Document<'a> {
        open + (self.0.hardline() + self.lines(lines)).nest(INDENT) + self.0.hardline() + close
    }

    /// Adds a blank line and then `item`, so many levels in.
    pub fn render(self, item: Document<'a>, depth: isize, text: &mut String) {
        let item = (self.0.hardline() + item).nest(depth * INDENT) + self.0.hardline();
        item.render_fmt(WIDTH, text).expect("a `String` takes any text");
    }
}
