//! Text, with what each range of it is.

use std::ops::Range;

use crate::emit::scheme::tree::Mark;

#[derive(Clone, Debug, Default)]
pub struct Printed {
    pub text: String,
    /// Ranges of bytes, by their starts; an outer range comes before the ranges inside it.
    pub marks: Vec<(Range<usize>, Mark)>,
    /// The last form took more than one line, so a blank line follows it.
    tall: bool,
}

impl Printed {
    pub fn plain(text: impl Into<String>) -> Self {
        Printed { text: text.into(), ..Printed::default() }
    }

    pub fn marked(text: impl Into<String>, mark: Mark) -> Self {
        let mut printed = Printed::plain(text);
        printed.marks.push((0..printed.text.len(), mark));
        printed
    }

    /// Adds a top-level form and a newline. Only forms of one line each stand without a gap.
    pub fn add_form(&mut self, form: Printed) {
        let tall = form.text.contains('\n');
        if !self.text.is_empty() && (tall || self.tall) {
            self.text.push('\n');
        }
        self.append(form);
        self.text.push('\n');
        self.tall = tall;
    }

    /// This text, and `below` on the next line.
    pub fn above(mut self, below: Printed) -> Printed {
        self.text.push('\n');
        self.append(below);
        self
    }

    pub fn append(&mut self, more: Printed) {
        let start = self.text.len();
        self.marks.extend(more.marks.into_iter().map(|(at, mark)| (at.start + start..at.end + start, mark)));
        self.text.push_str(&more.text);
    }

    /// Leaves a blank line before the next form.
    pub fn end_section(&mut self) {
        self.tall = true;
    }

    /// The text with the escape sequences of a terminal around keywords, literals and comments.
    pub fn coloured(&self) -> String {
        let mut coloured = String::new();
        let mut done = 0;
        for (range, mark) in &self.marks {
            let colour = match mark {
                Mark::Keyword => "\x1b[1;35m",
                Mark::Literal => "\x1b[32m",
                Mark::Comment => "\x1b[2m",
                Mark::Source(_) => continue,
            };
            coloured.extend([&self.text[done..range.start], colour, &self.text[range.clone()], "\x1b[0m"]);
            done = range.end;
        }
        coloured + &self.text[done..]
    }
}
