//! What the code refers to by number: globals, quoted data, symbols and places.

use std::fmt::Write;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::layout::{Document, Layout, Marks};
use super::names::Names;
use crate::closure::{Program, Sites, Unwinding};
use crate::read::Datum;
use crate::source::Sources;
use crate::variable::{Name, Variable};

pub struct Tables {
    globals: FxHashMap<Variable, usize>,
    data: FxHashMap<*const Datum, usize>,
    data_text: String,
    symbols: FxHashMap<Name, usize>,
    pub(super) places: Sites,
    pub(super) unwinding: Unwinding,
    /// Where the text translates what, if that is asked for.
    pub(super) marks: Option<Marks>,
}

impl Tables {
    pub fn new(program: &Program) -> Tables {
        Tables {
            globals: program.globals.iter().copied().zip(0..).collect(),
            data: FxHashMap::default(),
            data_text: String::new(),
            symbols: FxHashMap::default(),
            places: Sites::default(),
            unwinding: Unwinding::of(program),
            marks: None,
        }
    }

    /// The index of a global among the machine's.
    pub fn global(&self, variable: Variable) -> usize {
        self.globals[&variable]
    }

    /// Quoted data follow the variables.
    pub(super) fn datum(&mut self, datum: &Rc<Datum>) -> usize {
        let next = self.globals.len() + self.data.len();
        *self.data.entry(Rc::as_ptr(datum)).or_insert_with(|| {
            let _ = writeln!(self.data_text, "{datum}");
            next
        })
    }

    pub(super) fn symbol(&mut self, name: &Name) -> usize {
        let next = self.symbols.len();
        *self.symbols.entry(name.clone()).or_insert(next)
    }

    /// The runtime's `Program`.
    pub(super) fn descriptor<'a>(
        &mut self,
        program: &Program,
        names: &Names,
        sources: &Sources,
        out: Layout<'a>,
    ) -> Document<'a> {
        self.places.locate(&program.positions);
        let mut symbols: Vec<(&Name, &usize)> = self.symbols.iter().collect();
        symbols.sort_unstable_by_key(|(_, index)| **index);
        let places = self.places.spans().chunk_by(|one, other| one.file == other.file).map(|run| {
            let mut positions = String::new();
            for at in run.iter().map(|span| sources.location(*span)) {
                let _ = write!(positions, "{}:{} ", at.line, at.column);
            }
            let [file, positions] =
                [sources.name(run[0].file), positions.trim_end()].map(|text| long_string(text, out));
            out.text("(") + file + ", " + positions + "),"
        });
        let symbols: Vec<String> = symbols.iter().map(|(name, _)| string(name)).collect();
        let forms: Vec<String> =
            program.forms.iter().map(|form| format!("&{}", names.closure(*form))).collect();
        let failed =
            program.failed.map_or("None".to_string(), |failed| format!("Some(&{})", names.closure(failed)));
        let fields = vec![
            out.list("symbols: &[", &symbols, "],"),
            out.text("data: ") + long_string(&self.data_text, out) + ",",
            out.text(format!("first_datum: {},", self.globals.len())),
            out.bracketed(out.text("places: &["), places.collect(), "],"),
            out.text("positions: ") + long_string(&self.places.table(), out) + ",",
            out.list("forms: &[", &forms, "],"),
            out.text(format!("failed: {failed},")),
        ];
        out.block(out.text("pub static PROGRAM: Program = Program"), fields) + ";"
    }
}

/// A string literal, in printable ASCII whatever the text.
pub fn string(text: &str) -> String {
    format!("\"{}\"", text.escape_default())
}

/// The same, continued over lines. Rust skips the blanks at the start of each, so none starts with one.
fn long_string<'a>(text: &str, out: Layout<'a>) -> Document<'a> {
    let (mut lines, mut line) = (Vec::new(), String::from("\""));
    for character in text.chars() {
        if line.len() >= 90 && character != ' ' {
            lines.push(out.text(std::mem::take(&mut line) + "\\"));
        }
        line.extend(character.escape_default());
    }
    lines.push(out.text(line + "\""));
    out.lines(lines).nest(4)
}
