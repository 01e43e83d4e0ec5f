//! The printer. It keeps its own stack, so it takes any depth and can stop at any length.

use std::cell::Cell;
use std::fmt::{self, Write};

use super::super::data::{Record, ValueMap, Visibility, Walk};
use super::super::heap::{Kind, Machine, Pair, Resource, Slots, Value};
use super::super::lexer::{write_character, write_string, write_symbol};
use super::super::machine::CONTINUATION;
use super::super::port::Port;
use super::sharing::{may_have_cycle, printed_record, survey, Node};

/// A message shows about so many bytes of a value.
const BRIEF: usize = 200;
const SHOWN_IRRITANTS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Display,
    Write,
    Shared,
    Simple,
    /// As Racket prints: an expression that gives the value.
    Expression,
    /// For the start of a value only, so it spends no time on the rest.
    Brief,
}

/// Whether a value is printed as an expression, or as under a quote. Only `Style::Expression` has the first.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Quoting {
    Evaluated,
    Quoted,
}

enum Task<'h> {
    Value(Value<'h>, Quoting),
    /// What follows an item of a list, up to its closing parenthesis.
    Tail(Value<'h>, Quoting),
    /// The slots from this one on, each after a space.
    Slots(Slots<'h>, usize, Quoting),
    Text(&'static str),
    /// Go on in this style.
    Style(Style),
}

pub struct Printer<'h> {
    style: Style,
    next: Option<Task<'h>>,
    later: Vec<Task<'h>>,
    nodes: ValueMap<'h, Node>,
    labels: usize,
}

/// UTF-8, as a port holds it.
struct Bytes<'a>(&'a mut Vec<u8>);

impl Write for Bytes<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

impl<'h> Printer<'h> {
    pub fn new(value: Value<'h>, style: Style) -> Self {
        let surveyed = match style {
            Style::Display | Style::Write => may_have_cycle(value),
            Style::Shared | Style::Expression => true,
            Style::Simple | Style::Brief => false,
        };
        let nodes = if surveyed { survey(value, style == Style::Shared) } else { ValueMap::default() };
        let quoting = if style == Style::Expression { Quoting::Evaluated } else { Quoting::Quoted };
        Printer { style, next: Some(Task::Value(value, quoting)), later: Vec::new(), nodes, labels: 0 }
    }

    /// Appends text until there are `limit` bytes or more, and tells whether that was all.
    pub fn fill(&mut self, m: &Machine<'h>, text: &mut Vec<u8>, limit: usize) -> bool {
        while let Some(task) = self.next.take().or_else(|| self.later.pop()) {
            // Writing to a vector cannot fail.
            let _ = self.perform(m, task, &mut Bytes(text));
            if text.len() >= limit {
                break;
            }
        }
        self.next.is_none() && self.later.is_empty()
    }

    fn perform(&mut self, m: &Machine<'h>, task: Task<'h>, out: &mut Bytes) -> fmt::Result {
        match task {
            Task::Value(value, quoting) => self.value(m, value, quoting, out),
            Task::Tail(Value::NULL, _) => out.write_str(")"),
            Task::Tail(tail, quoting) => match self.plain_pair(tail) {
                Some(pair) => self.item(" ", pair, quoting, out),
                None => self.enclose(
                    if quoting == Quoting::Quoted { " . " } else { " " },
                    tail,
                    quoting,
                    ")",
                    out,
                ),
            },
            Task::Slots(slots, index, quoting) => {
                let Some(item) = slots.get(index) else { return Ok(()) };
                self.later.push(Task::Slots(slots, index + 1, quoting));
                self.next = Some(Task::Value(item, quoting));
                out.write_str(if index > 0 || quoting == Quoting::Evaluated { " " } else { "" })
            }
            Task::Text(text) => out.write_str(text),
            Task::Style(style) => {
                self.style = style;
                Ok(())
            }
        }
    }

    fn node(&self, value: Value<'h>) -> Node {
        self.nodes.get(&value).copied().unwrap_or_default()
    }

    /// A pair that can be written as part of a list.
    fn plain_pair(&self, value: Value<'h>) -> Option<Pair<'h>> {
        value.as_pair().filter(|_| !self.node(value).labelled)
    }

    fn item(&mut self, before: &str, pair: Pair<'h>, quoting: Quoting, out: &mut Bytes) -> fmt::Result {
        self.later.push(Task::Tail(pair.cdr(), quoting));
        self.next = Some(Task::Value(pair.car(), quoting));
        out.write_str(before)
    }

    fn enclose(
        &mut self,
        before: &str,
        value: Value<'h>,
        quoting: Quoting,
        after: &'static str,
        out: &mut Bytes,
    ) -> fmt::Result {
        self.later.push(Task::Text(after));
        self.next = Some(Task::Value(value, quoting));
        out.write_str(before)
    }

    fn row(&mut self, slots: Slots<'h>, first: usize, quoting: Quoting, after: &'static str) {
        self.later.push(Task::Text(after));
        self.next = Some(Task::Slots(slots, first, quoting));
    }

    fn value(
        &mut self,
        m: &Machine<'h>,
        value: Value<'h>,
        mut quoting: Quoting,
        out: &mut Bytes,
    ) -> fmt::Result {
        let node = self.node(value);
        if let Some(label) = node.label {
            return write!(out, "#{}#", label);
        }
        if node.labelled {
            write!(out, "#{}=", self.labels)?;
            self.nodes.insert(value, Node { label: Some(self.labels), ..node });
            self.labels += 1;
        }
        let is_data =
            || value.as_pair().is_some() || printed_record(value).is_some() || value.as_vector().is_some();
        let is_name = || value == Value::NULL || value.as_symbol().is_some();
        if quoting == Quoting::Evaluated && !node.constructed && (is_data() || is_name()) {
            quoting = Quoting::Quoted;
            out.write_str("'")?;
        }
        if let Some(pair) = value.as_pair() {
            self.list(m, pair, quoting, out)
        } else if let Some(items) = value.as_vector() {
            self.row(items, 0, quoting, ")");
            out.write_str(if quoting == Quoting::Quoted { "#(" } else { "(vector" })
        } else if let Some(record) = value.as_record() {
            self.record(m, record, quoting, out)
        } else if let Some(values) = value.as_object(Kind::Values) {
            self.row(values, 0, Quoting::Quoted, "");
            Ok(())
        } else if let Some(error) = value.as_error() {
            self.later.push(Task::Text(">"));
            if error.irritants != Value::NULL {
                self.later.extend([Task::Value(error.irritants, Quoting::Quoted), Task::Text(" ")]);
            }
            self.enclose("#<error ", error.message, Quoting::Quoted, "", out)
        } else {
            atom(m, value, self.style, out)
        }
    }

    fn list(&mut self, m: &Machine<'h>, pair: Pair<'h>, quoting: Quoting, out: &mut Bytes) -> fmt::Result {
        let second = self.plain_pair(pair.cdr());
        if quoting == Quoting::Evaluated {
            let mut tail = pair.cdr();
            while let Some(next) = self.plain_pair(tail) {
                tail = next.cdr();
            }
            let improper = if second.is_some() { "(list* " } else { "(cons " };
            return self.item(if tail == Value::NULL { "(list " } else { improper }, pair, quoting, out);
        }
        let only = second.filter(|second| self.style == Style::Expression && second.cdr() == Value::NULL);
        let Some((only, keyword)) = only.zip(pair.car().as_symbol()) else {
            return self.item("(", pair, quoting, out);
        };
        match m.state.symbols.name(keyword) {
            "quote" => self.enclose("'", only.car(), quoting, "", out),
            "quasiquote" => self.enclose("`", only.car(), quoting, "", out),
            "unquote" => self.enclose(",", only.car(), quoting, "", out),
            "unquote-splicing" => self.enclose(",@", only.car(), quoting, "", out),
            _ => self.item("(", pair, quoting, out),
        }
    }

    fn record(
        &mut self,
        m: &Machine<'h>,
        record: Record<'h>,
        quoting: Quoting,
        out: &mut Bytes,
    ) -> fmt::Result {
        let (name, outside) = (type_name(m, record.name), self.later.len());
        match (record.visibility, record.slots.get(1)) {
            (Visibility::Named, Some(own)) if own.as_symbol().is_some() || own.as_string().is_some() => {
                write!(out, "#<{}:{}>", name, m.printed(own, Style::Display))
            }
            (Visibility::Opaque, _) | (Visibility::Named, _) => write!(out, "#<{}>", name),
            (Visibility::Box, Some(content)) if quoting == Quoting::Quoted => {
                self.enclose("#&", content, quoting, "", out)
            }
            (Visibility::Table, _) | (Visibility::Set, _) => self.table(m, record, quoting, out),
            (Visibility::Fields, _) => {
                let names = Walk::new(record.field_names().unwrap_or(Value::NULL)).items();
                let fields: Vec<_> = names.zip(record.slots.iter().skip(1)).collect();
                self.later.push(Task::Text(">"));
                for (name, value) in fields.into_iter().rev() {
                    let [name, value] = [name, value].map(|part| Task::Value(part, Quoting::Quoted));
                    self.later.extend([value, Task::Text(": "), name, Task::Text(" ")]);
                }
                // Guile writes the fields, even for `display`.
                if self.style == Style::Display {
                    self.later.insert(outside, Task::Style(Style::Display));
                    self.style = Style::Write;
                }
                write!(out, "#<{}", m.printed(record.name, Style::Display))
            }
            _ => {
                self.row(record.slots, 1, quoting, ")");
                write!(out, "{}{}", if quoting == Quoting::Quoted { "#(struct:" } else { "(" }, name)
            }
        }
    }

    fn table(
        &mut self,
        m: &Machine<'h>,
        record: Record<'h>,
        quoting: Quoting,
        out: &mut Bytes,
    ) -> fmt::Result {
        let (is_set, is_quoted) = (record.visibility == Visibility::Set, quoting == Quoting::Quoted);
        self.later.push(Task::Text(if is_set && is_quoted { ">" } else { ")" }));
        for (index, entry) in in_order(m, record.entries()).into_iter().enumerate().rev() {
            let (key, value) = (Task::Value(entry.car(), quoting), Task::Value(entry.cdr(), quoting));
            if is_set {
                self.later.extend([key, Task::Text(" ")]);
            } else if is_quoted {
                let open = Task::Text(if index == 0 { "(" } else { " (" });
                self.later.extend([Task::Text(")"), value, Task::Text(" . "), key, open]);
            } else {
                self.later.extend([value, Task::Text(" "), key, Task::Text(" ")]);
            }
        }
        let name = m.printed(record.slots.get(2).unwrap_or(record.name), Style::Display);
        match (is_quoted, is_set) {
            (true, true) => write!(out, "#<{}:", name),
            (true, false) => write!(out, "#{}(", name),
            (false, _) => write!(out, "({}", name),
        }
    }
}

/// Sorted, if their keys are all integers, symbols, strings or characters.
fn in_order<'h>(m: &Machine<'h>, mut entries: Vec<Pair<'h>>) -> Vec<Pair<'h>> {
    entries.sort_by_cached_key(|entry| {
        let key = entry.car();
        let is_text = key.as_symbol().is_some() || key.as_string().is_some() || key.as_character().is_some();
        (is_text.then(|| m.printed(key, Style::Display)), key.as_fixnum())
    });
    entries
}

/// As Racket writes a float: `1e+21`, `1e-5`.
fn short_float(float: f64) -> Option<String> {
    let text = format!("{:e}", float);
    let (digits, exponent) = text.split_once('e')?;
    let exponent: i64 = exponent.parse().ok()?;
    let count = digits.chars().filter(char::is_ascii_digit).count() as i64;
    (exponent < -4 || exponent > count.max(13)).then(|| format!("{}e{:+}", digits, exponent))
}

/// `<point>` is named `point`.
fn type_name<'a>(m: &'a Machine, name: Value) -> &'a str {
    let name = name.as_symbol().map_or("record", |name| m.state.symbols.name(name));
    name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name)
}

fn atom(m: &Machine, value: Value, style: Style, out: &mut Bytes) -> fmt::Result {
    let most = if style == Style::Brief { 2 * BRIEF } else { usize::MAX };
    if let Some(fixnum) = value.as_fixnum() {
        write!(out, "{}", fixnum)
    } else if let Some(symbol) = value.as_symbol() {
        let name = m.state.symbols.name(symbol);
        let is_keyword = name.starts_with("#:")
            && !name.contains(|next: char| next.is_whitespace() || "()[]{}\";|,".contains(next));
        if style == Style::Display || is_keyword {
            out.write_str(name)
        } else {
            write_symbol(out, name)
        }
    } else if let Some(character) = value.as_character() {
        if style == Style::Display {
            out.write_char(character)
        } else {
            write_character(out, character)
        }
    } else if let Some(string) = value.as_string() {
        let mut characters = string.iter().take(most).map(Cell::get);
        match style {
            Style::Display => characters.try_for_each(|character| out.write_char(character)),
            _ => write_string(out, &characters.collect::<String>()),
        }
    } else if let Some(bytes) = value.as_bytevector() {
        out.write_str("#u8(")?;
        for (index, byte) in bytes.iter().take(most).enumerate() {
            write!(out, "{}{}", if index > 0 { " " } else { "" }, byte.get())?;
        }
        out.write_str(")")
    } else if let Some(text) = value.as_float().filter(|_| style == Style::Expression).and_then(short_float) {
        out.write_str(&text)
    } else if let Some(number) = value.as_numeric().map(|number| number.load()) {
        match number.bit_length() {
            bits if bits / 64 > most as u64 => write!(out, "#<number of {} bits>", bits),
            _ => write!(out, "{}", number),
        }
    } else if let Some(name) = value.as_object(Kind::RecordType).and_then(|slots| slots.get(0)) {
        write!(out, "#<record-type {}>", type_name(m, name))
    } else if let Some(name) = m.name_of(value) {
        match name {
            CONTINUATION => out.write_str("#<continuation>"),
            "procedure" => out.write_str("#<procedure>"),
            name => write!(out, "#<procedure:{}>", name),
        }
    } else {
        out.write_str(match (value, value.as_resource(Resource::Port).map(Port::from_index)) {
            (Value::NULL, _) => "()",
            (Value::TRUE, _) => "#t",
            (Value::FALSE, _) => "#f",
            (Value::UNSPECIFIED, _) => "#<void>",
            (Value::END_OF_FILE, _) => "#<eof>",
            (_, Some(Port::Input(_))) => "#<input-port>",
            (_, Some(Port::Output(_))) => "#<output-port>",
            _ if value.is_procedure() => "#<procedure>",
            _ if value.as_resource(Resource::Opaque).is_some() => "#<opaque>",
            _ => "#<undefined>",
        })
    }
}

impl<'h> Machine<'h> {
    pub fn printed(&self, value: Value<'h>, style: Style) -> String {
        let mut bytes = Vec::new();
        let limit = if style == Style::Brief { BRIEF } else { usize::MAX };
        let whole = Printer::new(value, style).fill(self, &mut bytes, limit) && bytes.len() <= limit;
        let text = String::from_utf8_lossy(&bytes);
        if whole {
            text.into_owned()
        } else {
            format!("{}...", &text[..text.floor_char_boundary(limit)])
        }
    }

    /// As `write` prints it.
    pub fn written(&self, value: Value<'h>) -> String {
        self.printed(value, Style::Write)
    }

    /// A message and then its irritants, of which only the start is shown.
    pub fn report(&self, message: &str, irritants: &[Value<'h>]) -> String {
        let mut report = String::from(message);
        for (index, &irritant) in irritants.iter().enumerate().take(SHOWN_IRRITANTS + 1) {
            if !report.is_empty() && !report.ends_with(' ') {
                report.push(' ');
            }
            report += &match irritant.as_object(Kind::Values) {
                _ if index == SHOWN_IRRITANTS => "...".into(),
                Some(values) if values.is_empty() => "no value".into(),
                _ => self.printed(irritant, Style::Brief),
            };
        }
        report
    }
}
