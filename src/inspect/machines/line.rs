//! A state as one line of text. It is written whole if it can be, and otherwise abridged, so the
//! time that a step takes does not grow with the state.

use unshift_runtime::lexer::write_symbol;

use super::data::{Spelling, Stack, Value};
use super::text::{Mark, Text};
use super::world::{Location, World};
use crate::deep::deeper;
use crate::variable::Variable;

/// A state of more bytes than this is abridged.
const LONGEST: usize = 2000;

/// How much of a state is shown.
#[derive(Clone, Copy)]
struct Detail {
    /// Of a context, the innermost.
    frames: usize,
    /// Of each term. With less than 2, a `let` would lose its hole.
    depth: usize,
    /// Of each list.
    items: usize,
    /// The bytes of each datum.
    datum: usize,
}

const ABRIDGED: Detail = Detail { frames: 12, depth: 3, items: 6, datum: 60 };

/// What is tried in turn, for a line of a given width.
const ABRIDGEMENTS: [Detail; 8] = [
    Detail { frames: 24, depth: 8, items: 12, datum: 200 },
    Detail { frames: 12, depth: 5, items: 8, datum: 100 },
    ABRIDGED,
    Detail { frames: 8, depth: 2, items: 5, datum: 40 },
    Detail { frames: 4, depth: 2, items: 4, datum: 30 },
    Detail { frames: 2, depth: 2, items: 4, datum: 20 },
    Detail { frames: 1, depth: 2, items: 3, datum: 16 },
    Detail { frames: 0, depth: 2, items: 3, datum: 12 },
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    /// A captured continuation is its `lambda`, and a place in the store is its variable.
    InFull,
    /// They are `k₁`, `k₂`, and `n`, `n#2`.
    Numbered,
}

pub struct Line<'a> {
    world: &'a World,
    pub naming: Naming,
    written: Text,
    detail: Detail,
    /// The bytes after which nothing more is worth writing.
    longest: usize,
    depth: usize,
    /// The next word follows with no space.
    joined: bool,
}

impl<'a> Line<'a> {
    pub fn of(world: &'a World, naming: Naming, show: impl Fn(&mut Line)) -> Text {
        Line::within(world, naming, None, show)
    }

    /// With a width, it has so many characters at most.
    pub fn within(world: &'a World, naming: Naming, width: Option<usize>, show: impl Fn(&mut Line)) -> Text {
        let attempt = |detail, longest| {
            let written = Text::default();
            let mut line = Line { world, naming, written, detail, longest, depth: 0, joined: true };
            show(&mut line);
            line.written
        };
        let longest = width.map_or(LONGEST, |width| width.saturating_mul(char::MAX_LEN_UTF8));
        let whole = Detail { frames: longest, depth: usize::MAX, items: longest, datum: longest };
        let mut text = attempt(whole, longest);
        let Some(width) = width else {
            return if text.text.len() <= LONGEST { text } else { attempt(ABRIDGED, 4 * LONGEST) };
        };
        for detail in ABRIDGEMENTS {
            if text.text.chars().count() <= width {
                break;
            }
            text = attempt(detail, longest.max(4 * LONGEST));
        }
        text.cut(width)
    }

    fn is_full(&self) -> bool {
        self.written.text.len() > self.longest
    }

    /// How many frames of a context are worth looking at.
    pub fn most_frames(&self) -> usize {
        self.detail.frames
    }

    pub fn word(&mut self, word: &str) {
        if !self.joined {
            self.written.text.push(' ');
        }
        self.punctuation(word);
    }

    /// Text with no space before it.
    pub fn punctuation(&mut self, text: &str) {
        self.written.text.push_str(text);
        self.joined = false;
    }

    /// Text with no space after it.
    pub fn prefix(&mut self, text: &str) {
        self.word(text);
        self.joined = true;
    }

    /// Text with no space on either side.
    pub fn infix(&mut self, text: &str) {
        self.punctuation(text);
        self.joined = true;
    }

    pub fn variable(&mut self, variable: Variable) {
        let (name, mut written) = (&self.world.variables[variable].name, String::new());
        write_symbol(&mut written, &name[..name.floor_char_boundary(LONGEST)])
            .expect("a string takes any text");
        self.word(&written);
        if self.world.shadows(variable) {
            self.punctuation("′");
        }
    }

    pub fn location(&mut self, location: Location) {
        self.variable(location.variable);
        if let (Naming::Numbered, ordinal @ 2..) = (self.naming, self.world.ordinal(location)) {
            self.punctuation(&format!("#{ordinal}"));
        }
    }

    /// `(x y . rest)`, or `rest` alone.
    pub fn formals(&mut self, required: &[Variable], rest: Option<Variable>) {
        if let ([], Some(rest)) = (required, rest) {
            return self.variable(rest);
        }
        self.prefix("(");
        self.each(required, |line, &variable| line.variable(variable));
        if let Some(rest) = rest {
            self.word(".");
            self.variable(rest);
        }
        self.punctuation(")");
    }

    pub fn enclosed(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Line)) {
        if self.is_full() || self.depth >= self.detail.depth {
            return self.word("…");
        }
        self.prefix(open);
        self.depth += 1;
        deeper(|| inside(self));
        self.depth -= 1;
        self.punctuation(close);
    }

    pub fn list(&mut self, inside: impl FnOnce(&mut Line)) {
        self.enclosed("(", ")", inside);
    }

    /// `(keyword …)`
    pub fn form(&mut self, keyword: &str, inside: impl FnOnce(&mut Line)) {
        self.list(|line| {
            line.word(keyword);
            inside(line);
        });
    }

    /// `⟨…⟩name`: a state of a machine.
    pub fn configuration(&mut self, name: &str, inside: impl FnOnce(&mut Line)) {
        self.prefix("⟨");
        inside(self);
        self.punctuation(&format!("⟩{name}"));
    }

    /// `• · bottom · top`, with that separator.
    pub fn stack<T>(&mut self, stack: &Stack<T>, separator: &str, mut show: impl FnMut(&mut Line, &T)) {
        let most = self.detail.items;
        self.word(if stack.iter().nth(most).is_some() { "…" } else { "•" });
        self.each(stack.top(most), |line, item| {
            line.word(separator);
            show(line, item);
        });
    }

    /// `•, bottom, top`
    pub fn row<T>(&mut self, items: &[T], mut show: impl FnMut(&mut Line, &T)) {
        let hidden = items.len().saturating_sub(self.detail.items);
        self.word(if hidden > 0 { "…" } else { "•" });
        self.each(&items[hidden..], |line, item| {
            line.punctuation(",");
            show(line, item);
        });
    }

    /// Shows something that matters however deep it lies, such as what fills a hole.
    pub fn prominent(&mut self, show: impl FnOnce(&mut Line)) {
        let depth = std::mem::take(&mut self.depth);
        show(self);
        self.depth = depth;
    }

    pub fn each<T>(&mut self, items: impl IntoIterator<Item = T>, mut show: impl FnMut(&mut Line, T)) {
        for (index, item) in items.into_iter().enumerate() {
            if self.is_full() || index >= self.detail.items {
                return self.word("…");
            }
            show(self, item);
        }
    }

    pub fn marked(&mut self, mark: Mark, show: impl FnOnce(&mut Line)) {
        self.prefix("");
        let (index, start) = (self.written.marks.len(), self.written.text.len());
        self.written.marks.push((start..start, mark));
        show(self);
        self.written.marks[index].0.end = self.written.text.len();
    }

    pub fn hole(&mut self) {
        self.marked(Mark::Hole, |line| line.word("[]"));
    }

    /// What a place in the store holds, which is no use shown as that place.
    pub fn contents(&mut self, location: Location) {
        let (variable, value) = (location.variable, self.world.stored(location));
        match value {
            Value::Procedure(procedure) if procedure.name() == Some(variable) => procedure.show(self),
            _ if self.world.label_of(value) == Some(variable) => self.datum(value),
            _ => self.value(value),
        }
    }

    /// What a value is, even if it has a name to be shown by.
    pub fn definition(&mut self, value: &Value) {
        if let Value::Procedure(procedure) = value {
            procedure.show_definition(self)
        } else {
            self.datum(value)
        }
    }

    /// An expression that gives this value.
    pub fn value(&mut self, value: &Value) {
        if let Value::Procedure(procedure) = value {
            return match (self.world.home_of(procedure), procedure.name()) {
                (Some(home), _) => self.location(home),
                (None, Some(name)) => self.variable(name),
                (None, None) => procedure.show(self),
            };
        }
        let Some(label) = self.world.label_of(value) else { return self.datum(value) };
        self.prefix("#<");
        self.variable(label);
        self.punctuation(">");
    }

    fn datum(&mut self, value: &Value) {
        let spelling = self.world.heap.spell(value, self.detail.datum);
        let is_null = matches!(&spelling, Spelling::Literal(text) if text == "'()");
        self.written.can_change |= matches!(value, Value::Datum(_)) && !is_null;
        match spelling {
            Spelling::Literal(text) => self.word(&text),
            Spelling::Call(constructor, arguments) => {
                self.form(constructor, |line| line.each(&arguments, |line, argument| line.value(argument)))
            }
        }
    }
}

/// `12` as `₁₂`.
pub fn subscript(number: impl ToString) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}
