//! A diagnostic for an editor. The JSON is put together here, to spare a build script from compiling serde.

use super::{Colour, Diagnostic, Label};
use crate::source::{Sources, Span};

const PLACE: [&str; 5] = ["file", "line", "column", "end_line", "end_column"];

impl Diagnostic {
    /// One object on one line. Its own place is that of its first label, or `null`.
    pub fn to_json(&self, sources: &Sources) -> String {
        let label =
            |label: &Label| object(place(Some(label.span), sources), [("message", string(&label.message))]);
        let fields = [
            ("severity", string(if self.is_error() { "error" } else { "warning" })),
            ("message", string(&self.message)),
            ("labels", array(self.labels.iter().map(label))),
            ("notes", array(self.notes.iter().map(|note| string(note)))),
            ("rendered", string(&self.render(sources, Colour::Plain))),
        ];
        object(place(self.labels.first().map(|label| label.span), sources), fields)
    }
}

/// The values of the fields of [`PLACE`].
fn place(span: Option<Span>, sources: &Sources) -> [String; 5] {
    let Some(span) = span else { return PLACE.map(|_| "null".to_owned()) };
    let (start, end) = (sources.location(span), sources.location(Span { start: span.end, ..span }));
    let [line, column, end_line, end_column] =
        [start.line, start.column, end.line, end.column].map(|it| it.to_string());
    [string(start.file), line, column, end_line, end_column]
}

/// With its keys in order.
fn object<const N: usize>(place: [String; 5], others: [(&str, String); N]) -> String {
    let fields = PLACE.into_iter().zip(place).chain(others);
    let mut fields: Vec<_> = fields.map(|(key, value)| format!("\"{key}\":{value}")).collect();
    fields.sort_unstable();
    format!("{{{}}}", fields.join(","))
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => quoted.extend(character.escape_default()),
            ..' ' => quoted += &format!("\\u{:04x}", character as u32),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}

#[cfg(test)]
mod tests {
    #[test]
    fn any_text_is_read_back_as_it_was() {
        let text: String = ('\0'..'Ā').chain(['\u{2028}', '😀']).collect();
        assert_eq!(serde_json::from_str::<String>(&super::string(&text)).unwrap(), text);
    }
}
