//! How data are written in a state. The time that it takes depends on the limit alone.

use unshift_runtime::data::Walk;
use unshift_runtime::heap::{self, Kind, Machine};
use unshift_runtime::text::{Printer, Style};

use super::{Heap, Value};

/// An expression that gives a value.
pub enum Spelling {
    Literal(String),
    /// A constructor and its arguments, for what no literal can hold.
    Call(&'static str, Vec<Value>),
}

impl Heap {
    /// With about `limit` bytes or arguments at most.
    pub fn spell(&self, value: &Value, limit: usize) -> Spelling {
        if let Value::Fixnum(integer) = value {
            return Spelling::Literal(integer.to_string());
        }
        self.visit(|visit| {
            let value = visit.put(value);
            let mut call = |constructor, arguments: &mut dyn Iterator<Item = _>| {
                Spelling::Call(constructor, arguments.take(limit).map(|part| visit.get(part)).collect())
            };
            match (value.as_object(Kind::Values), value.as_vector(), value.as_pair()) {
                (Some(values), ..) => call("values", &mut values.iter()),
                (_, Some(items), _) if holds_procedure(value, limit) => call("vector", &mut items.iter()),
                (.., Some(pair)) if holds_procedure(value, limit) => {
                    let mut walk = Walk::new(value);
                    match walk.nth(limit).is_some() || walk.rest == heap::Value::NULL {
                        true => call("list", &mut Walk::new(value).items()),
                        false => call("cons", &mut [pair.car(), pair.cdr()].into_iter()),
                    }
                }
                (_, items, pair) => {
                    let is_name = value == heap::Value::NULL || value.as_symbol().is_some();
                    let quote = if is_name || items.is_some() || pair.is_some() { "'" } else { "" };
                    Spelling::Literal(quote.to_owned() + &printed(visit.m, value, Style::Brief, limit))
                }
            }
        })
    }

    /// As `write` prints it, cut short after `limit` bytes.
    pub fn written(&self, value: &Value, limit: usize) -> String {
        self.visit(|visit| {
            let value = visit.put(value);
            printed(visit.m, value, Style::Write, limit)
        })
    }

    /// Those among the first `limit` parts of a value.
    pub fn procedures_in(&self, value: &Value, limit: usize) -> Vec<Value> {
        self.visit(|visit| {
            let procedures = parts(visit.put(value), limit).filter(|part| part.is_procedure());
            procedures.map(|procedure| visit.get(procedure)).collect()
        })
    }

    /// A number of its own, for a record that prints as nothing but its type: a prompt tag, say.
    pub fn opaque_identity(&self, value: &Value) -> Option<u64> {
        let Value::Datum(_) = value else { return None };
        self.visit(|visit| {
            let value = visit.put(value);
            value.as_record()?.visibility.is_opaque().then(|| visit.m.identity(value))
        })
    }
}

fn printed<'h>(m: &Machine<'h>, value: heap::Value<'h>, style: Style, limit: usize) -> String {
    let mut bytes = Vec::new();
    let is_whole = Printer::new(value, style).fill(m, &mut bytes, limit) && bytes.len() <= limit;
    let text = String::from_utf8_lossy(&bytes);
    if is_whole { text.into_owned() } else { format!("{}…", &text[..text.floor_char_boundary(limit)]) }
}

fn holds_procedure(value: heap::Value, limit: usize) -> bool {
    parts(value, limit).any(|part| part.is_procedure())
}

/// The value and what it holds, from the left: no more than `limit` in all.
fn parts<'h>(value: heap::Value<'h>, limit: usize) -> impl Iterator<Item = heap::Value<'h>> {
    let mut waiting = vec![value];
    (0..limit).rev().map_while(move |left| {
        let value = waiting.pop()?;
        waiting.extend(value.as_pair().into_iter().flat_map(|pair| [pair.cdr(), pair.car()]));
        let slots =
            [Kind::Vector, Kind::Values, Kind::Record].into_iter().find_map(|kind| value.as_object(kind));
        let room = left.saturating_sub(waiting.len());
        waiting.extend(slots.into_iter().flat_map(|slots| slots.iter().take(room).rev()));
        Some(value)
    })
}
