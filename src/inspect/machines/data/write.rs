//! Values as `display` and `write` print them.

use std::fmt::{self, Write};
use std::ptr;

use rustc_hash::FxHashMap;
use unshift_runtime::lexer::{write_character, write_string, write_symbol};

use super::{Kind, Object, Value, Visibility};
use crate::deep::deeper;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Display,
    Write,
    /// As `Write`, in a time that depends on the limit alone: a cycle gets no label.
    Brief,
}

impl Value {
    /// The text, or as an error its beginning, if it has more than `limit` bytes.
    pub fn text(&self, style: Style, limit: usize) -> Result<String, String> {
        let mut writer = Writer { text: String::new(), style, limit, nodes: FxHashMap::default(), labels: 0 };
        if style != Style::Brief {
            writer.find_cycles(self);
        }
        if writer.value(self).is_ok() { Ok(writer.text) } else { Err(writer.text) }
    }

    /// The text, cut short if it has more than `limit` bytes.
    pub fn abridged(&self, style: Style, limit: usize) -> String {
        self.text(style, limit).unwrap_or_else(|start| start + "…")
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Node {
    Open,
    Plain,
    OnCycle,
    Labelled(usize),
}

struct Writer {
    text: String,
    style: Style,
    limit: usize,
    nodes: FxHashMap<*const Object, Node>,
    labels: usize,
}

impl Write for Writer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = text.floor_char_boundary(self.limit - self.text.len());
        self.text.push_str(&text[..room]);
        if room == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

impl Writer {
    fn find_cycles(&mut self, value: &Value) {
        let Some(object) = value.as_visible() else { return };
        let key = ptr::from_ref(object);
        match self.nodes.get_mut(&key) {
            Some(node @ Node::Open) => *node = Node::OnCycle,
            Some(_) => {}
            None => {
                self.nodes.insert(key, Node::Open);
                deeper(|| object.fields.borrow().iter().for_each(|field| self.find_cycles(field)));
                if self.nodes[&key] == Node::Open {
                    self.nodes.insert(key, Node::Plain);
                }
            }
        }
    }

    fn node(&self, object: &Object) -> Node {
        self.nodes.get(&ptr::from_ref(object)).copied().unwrap_or(Node::Plain)
    }

    fn value(&mut self, value: &Value) -> fmt::Result {
        let displays = self.style == Style::Display;
        match value {
            Value::Unspecified => self.write_str("#<void>"),
            Value::Undefined => self.write_str("#<undefined>"),
            Value::Null => self.write_str("()"),
            Value::Boolean(truth) => self.write_str(if *truth { "#t" } else { "#f" }),
            Value::Number(number) if number.bit_length() / 4 > self.limit as u64 => {
                write!(self, "#<number of {} bits>", number.bit_length())
            }
            Value::Number(number) => write!(self, "{number}"),
            Value::Character(character) if displays => self.write_char(*character),
            Value::Character(character) => write_character(self, *character),
            Value::Symbol(name) if displays => self.write_str(name),
            Value::Symbol(name) => write_symbol(self, name),
            Value::String(characters) => {
                let text: String = characters.borrow().iter().take(self.limit + 1).collect();
                if displays { self.write_str(&text) } else { write_string(self, &text) }
            }
            Value::Port(_) => self.write_str("#<output-port>"),
            Value::Procedure(_) => self.write_str("#<procedure>"),
            Value::Object(object) => match self.node(object) {
                Node::Labelled(label) => write!(self, "#{label}#"),
                node => {
                    if node == Node::OnCycle {
                        let label = self.labels;
                        self.labels += 1;
                        self.nodes.insert(ptr::from_ref(object), Node::Labelled(label));
                        write!(self, "#{label}=")?;
                    }
                    deeper(|| self.object(value, object))
                }
            },
        }
    }

    fn object(&mut self, value: &Value, object: &Object) -> fmt::Result {
        let fields = object.fields.borrow();
        match (object.kind, value.record_type()) {
            (_, Some((name, Visibility::Opaque))) => write!(self, "#<{}>", type_name(&name)),
            (_, Some((_, Visibility::Box))) => self.row("#&", &fields[1..], ""),
            (_, Some((name, Visibility::Transparent))) => {
                write!(self, "#(struct:{}", type_name(&name))?;
                self.row(if fields.len() > 1 { " " } else { "" }, &fields[1..], ")")
            }
            (Kind::Pair, _) => self.list(&fields[0], fields[1].clone()),
            (Kind::Vector | Kind::Record, _) => self.row("#(", &fields, ")"),
            (Kind::Values, _) => self.row("", &fields, ""),
            (Kind::RecordType(_), _) => write!(self, "#<record-type {}>", type_name(&fields[0])),
            (Kind::Error(_), _) if matches!(fields[1], Value::Null) => {
                self.row("#<error ", &fields[..1], ">")
            }
            (Kind::Error(_), _) => self.row("#<error ", &fields, ">"),
        }
    }

    fn row(&mut self, before: &str, items: &[Value], after: &str) -> fmt::Result {
        self.write_str(before)?;
        for (index, item) in items.iter().enumerate() {
            self.write_str(if index > 0 { " " } else { "" })?;
            self.value(item)?;
        }
        self.write_str(after)
    }

    fn list(&mut self, first: &Value, mut rest: Value) -> fmt::Result {
        self.write_str("(")?;
        self.value(first)?;
        while let Some(pair) = rest.as_object(Kind::Pair).filter(|pair| self.node(pair) == Node::Plain) {
            self.row(" ", &[pair.field(0)], "")?;
            rest = pair.field(1);
        }
        if matches!(rest, Value::Null) { self.write_str(")") } else { self.row(" . ", &[rest], ")") }
    }
}

/// `<point>` is named `point`.
fn type_name(name: &Value) -> &str {
    let Value::Symbol(name) = name else { return "record" };
    name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name)
}
