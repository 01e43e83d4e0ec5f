//! A diagnostic for an editor.

use serde_json::{Value, json};

use super::{Colour, Diagnostic, Label};
use crate::source::{Sources, Span};

impl Diagnostic {
    /// One object on one line. Its own place is that of its first label, or `null`.
    pub fn to_json(&self, sources: &Sources) -> String {
        let labels: Vec<Value> = self.labels.iter().map(|label| label.to_json(sources)).collect();
        let place = labels.first().unwrap_or(&Value::Null);
        json!({
            "severity": if self.is_error() { "error" } else { "warning" },
            "message": self.message,
            "file": place["file"],
            "line": place["line"],
            "column": place["column"],
            "end_line": place["end_line"],
            "end_column": place["end_column"],
            "labels": labels,
            "notes": self.notes,
            "rendered": self.render(sources, Colour::Plain),
        })
        .to_string()
    }
}

impl Label {
    fn to_json(&self, sources: &Sources) -> Value {
        let start = sources.location(self.span);
        let end = sources.location(Span { start: self.span.end, ..self.span });
        json!({
            "message": self.message,
            "file": start.file,
            "line": start.line,
            "column": start.column,
            "end_line": end.line,
            "end_column": end.column,
        })
    }
}
