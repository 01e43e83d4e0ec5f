//! A state as one line of text. It is written whole if it can be, and otherwise abridged, so the
//! time that a step takes does not grow with the state.

use std::ops::Range;

use unshift_runtime::lexer::write_symbol;

use super::data::{Spelling, Stack, Value};
use super::world::World;
use crate::deep::deeper;
use crate::variable::Variable;

/// A state of more bytes than this is abridged.
const LONGEST: usize = 2000;
/// An abridged state has this many levels of each term, items of each list and bytes of each datum.
const DEPTH: usize = 3;
const ITEMS: usize = 6;
const DATUM: usize = 60;
/// It has this many frames of a context, the innermost.
const FRAMES: usize = 12;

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
}

/// How a captured continuation of the reduction semantics is shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Continuations {
    InFull,
    ByName,
}

pub struct Line<'a> {
    world: &'a World,
    pub continuations: Continuations,
    written: Text,
    abridged: bool,
    depth: usize,
    /// The next word follows with no space.
    joined: bool,
}

impl<'a> Line<'a> {
    pub fn of(world: &'a World, continuations: Continuations, show: impl Fn(&mut Line)) -> Text {
        let attempt = |abridged| {
            let written = Text::default();
            let mut line = Line { world, continuations, written, abridged, depth: 0, joined: true };
            show(&mut line);
            line
        };
        Some(attempt(false)).filter(|whole| !whole.is_full()).unwrap_or_else(|| attempt(true)).written
    }

    fn is_full(&self) -> bool {
        self.written.text.len() > if self.abridged { 4 * LONGEST } else { LONGEST }
    }

    /// How many frames of a context, or bindings of an environment, are worth looking at.
    pub fn most_frames(&self) -> usize {
        if self.abridged { FRAMES } else { LONGEST }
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
        if self.is_full() || self.abridged && self.depth >= DEPTH {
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
        let most = if self.abridged { ITEMS } else { LONGEST };
        self.word(if stack.iter().nth(most).is_some() { "…" } else { "•" });
        self.each(stack.top(most), |line, item| {
            line.word(separator);
            show(line, item);
        });
    }

    /// `•, bottom, top`
    pub fn row<T>(&mut self, items: &[T], mut show: impl FnMut(&mut Line, &T)) {
        let hidden = items.len().saturating_sub(if self.abridged { ITEMS } else { LONGEST });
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
            if self.is_full() || self.abridged && index >= ITEMS {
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

    /// The value of a variable, which is no use shown as that variable.
    pub fn definition(&mut self, variable: Variable, value: &Value) {
        match value {
            Value::Procedure(procedure) if procedure.name() == Some(variable) => procedure.show(self),
            _ if self.world.label_of(value) == Some(variable) => self.datum(value),
            _ => self.value(value),
        }
    }

    /// An expression that gives this value.
    pub fn value(&mut self, value: &Value) {
        if let Value::Procedure(procedure) = value {
            return match procedure.name() {
                Some(name) => self.variable(name),
                None => procedure.show(self),
            };
        }
        let Some(label) = self.world.label_of(value) else { return self.datum(value) };
        self.prefix("#<");
        self.variable(label);
        self.punctuation(">");
    }

    fn datum(&mut self, value: &Value) {
        match self.world.heap.spell(value, if self.abridged { DATUM } else { LONGEST }) {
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
