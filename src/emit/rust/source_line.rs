//! The line of Scheme that a function comes from, as a comment.

use crate::source::{File, Sources, Span};

/// In characters. A longer line is shown from where the function's own text begins.
const LONGEST: usize = 120;

pub fn source_line(span: Span, sources: &Sources) -> Option<String> {
    let (before, from) =
        sources.text(span.file).split_at_checked(span.start as usize).filter(|_| span != Span::NOWHERE)?;
    let head = before.bytes().rev().take(LONGEST * 3 / 4).position(|byte| byte == b'\n');
    let head = head
        .or((before.len() < LONGEST * 3 / 4).then_some(before.len()))
        .map(|length| &before[before.len() - length..]);
    let mut line = head
        .unwrap_or("...")
        .trim_start()
        .chars()
        .chain(from.chars())
        .take_while(|&character| character != '\n');
    let shown: String = line.by_ref().take(LONGEST).collect();
    let place = match span.file {
        File::User(_) => format!("{}:{}", sources.name(span.file), sources.location(span).line),
        File::Library(_) => sources.name(span.file).to_owned(),
    };
    let text = format!("// {place}: {}{}", shown.trim_end(), if line.next().is_some() { "..." } else { "" });
    // As all of the program is, it is printable ASCII.
    let printable = |character: char| match character {
        ' '..='~' => character.to_string(),
        '\t' => " ".to_owned(),
        _ => character.escape_unicode().to_string(),
    };
    Some(text.chars().map(printable).collect())
}
