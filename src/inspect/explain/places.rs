//! Places in one file, as a script counts them: in UTF-16 units.

use serde_json::{Value as Json, json};

use crate::source::{File, Sources, Span};

pub struct Places {
    pub file: File,
    /// For each byte, and for the end.
    units: Vec<u32>,
}

impl Places {
    pub fn new(sources: &Sources, file: File) -> Places {
        let (mut units, mut count) = (Vec::new(), 0);
        for character in sources.text(file).chars() {
            units.extend(std::iter::repeat_n(count, character.len_utf8()));
            count += character.len_utf16() as u32;
        }
        units.push(count);
        Places { file, units }
    }

    /// Null, for a span in another file.
    pub fn of(&self, span: Span) -> Json {
        let unit = |byte: u32| self.units.get(byte as usize).or(self.units.last());
        if span.file == self.file {
            json!({ "from": unit(span.start), "to": unit(span.end) })
        } else {
            Json::Null
        }
    }
}
