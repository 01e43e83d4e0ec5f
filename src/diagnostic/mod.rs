//! Errors and warnings about a program: one type, for people and for editors.

mod json;
mod render;

pub use render::Colour;

use crate::source::{Span, Undecodable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    /// The place of the fault, if it has one, and then any that explain it.
    pub labels: Vec<Label>,
    /// What to do about it.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub message: String,
}

impl Diagnostic {
    pub fn error(message: impl Into<String>, span: Span) -> Diagnostic {
        Diagnostic::unplaced(message).with_label(span, "")
    }

    pub fn warning(message: impl Into<String>, span: Span) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(message, span) }
    }

    /// An error that is at no place in a file.
    pub fn unplaced(message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            message: message.into(),
            labels: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn with_label(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.labels.push(Label { span, message: message.into() });
        self
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }
}

impl From<(Undecodable, Span)> for Diagnostic {
    fn from((fault, span): (Undecodable, Span)) -> Diagnostic {
        let not_utf8 = |message: &str| Diagnostic::error(message, span).with_note("save it as UTF-8");
        match fault {
            Undecodable::NotUtf8(byte) => {
                not_utf8(&format!("this file is not UTF-8: byte 0x{byte:02X} is here"))
            }
            Undecodable::BrokenUtf16 => not_utf8("this file begins as UTF-16, but is broken here"),
            Undecodable::Utf32 => not_utf8("this file is UTF-32, not UTF-8"),
            Undecodable::DrRacket => {
                Diagnostic::error("this file is in DrRacket's binary format (WXME), not text", span)
                    .with_note("in DrRacket, choose File > Save Other > Save Definitions as Text")
            }
            Undecodable::TooLarge => {
                Diagnostic::error(format!("this file is larger than {} MiB", Undecodable::LIMIT >> 20), span)
            }
        }
    }
}
