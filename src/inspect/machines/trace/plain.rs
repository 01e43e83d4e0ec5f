//! A trace as columns of text.

use super::Row;
use crate::diagnostic::Colour;
use crate::inspect::machines::rule::Rule;
use crate::inspect::machines::text::{Mark, Text};

/// A narrower line spends nothing on keeping the columns straight.
const NARROWEST_ALIGNED: usize = 60;

/// The characters of «» and ⟦⟧.
const BRACKETS: usize = 4;

fn margin(step: u64, rule: &Rule, width: Option<usize>) -> String {
    match width {
        Some(..NARROWEST_ALIGNED) => format!("{step} {} ", rule.name),
        _ => format!("{step:>5}  {:<15} ", rule.name),
    }
}

/// What is left of a line for the state.
pub fn room(step: u64, rule: &Rule, width: usize) -> usize {
    width.saturating_sub(margin(step, rule, Some(width)).chars().count() + BRACKETS)
}

pub fn row(row: &Row, width: Option<usize>, colour: Colour) -> String {
    let brackets = |mark| match (mark, colour) {
        (Mark::Redex, Colour::Plain) => Some(["«", "»"]),
        (Mark::Captured, Colour::Plain) => Some(["⟦", "⟧"]),
        (Mark::Redex, Colour::Ansi) => Some(["\x1b[1;4m«", "»\x1b[22;24m"]),
        (Mark::Captured, Colour::Ansi) => Some(["\x1b[33m⟦", "⟧\x1b[39m"]),
        (Mark::Hole | Mark::Continuation, _) => None,
    };
    let margin = margin(row.step, &row.rule, width);
    let blank = " ".repeat(margin.chars().count());
    let notes = row.notes.iter().map(|note| Text::plain(format!("{blank}{note}")));
    let notes = notes.map(|note| note.cut(width.unwrap_or(usize::MAX)).text + "\n");
    notes.fold(margin + &row.state.bracketed(str::to_owned, brackets) + "\n", |lines, note| lines + &note)
}
