//! A trace as a LaTeX document. Each row is a paragraph, so a long state and a long run both break.

use super::Row;
use crate::inspect::machines::text::Mark;
use crate::latex::{self, text};

pub fn opening() -> String {
    latex::opening(include_str!("macros.tex")) + "\\small\\ttfamily\\frenchspacing\\raggedright\n"
}

pub fn row(row: &Row) -> String {
    let state = row.state.bracketed(text, |mark| match mark {
        Mark::Redex => Some(["\\redex{", "}"]),
        Mark::Captured => Some(["\\captured{", "}"]),
        Mark::Hole | Mark::Continuation => None,
    });
    let notes: String = row.notes.iter().map(|note| format!("\\effect{{{}}}\n", text(note))).collect();
    format!("\\state{{{}}}{{{}}}{{{state}}}\n{notes}", row.step, text(&row.rule.name))
}

pub fn closing(summary: &str) -> String {
    let lines: String = summary.split('\n').map(|line| format!("\\mbox{{}}{}\\par\n", text(line))).collect();
    format!("\\medskip\n{lines}{}", latex::CLOSING)
}
