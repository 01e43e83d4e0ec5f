//! What the source's text says and the tree has forgotten: its comments, and which of several forms
//! with one meaning it had. An answer only ever chooses between such forms.

use crate::source::{Sources, Span};

/// A definition's name is no further from the start of its line. The bound keeps one long line linear.
const LONGEST_HEAD: usize = 120;

/// With no sources, it recalls nothing.
#[derive(Clone, Copy, Default)]
pub struct Wording<'a> {
    pub sources: Option<&'a Sources>,
    /// No pair is changed, so a quasiquote may share its constant tail.
    pub has_templates: bool,
    /// No continuation of the host's comes back to an internal definition, so it is as good as `let`.
    pub has_value_definitions: bool,
}

impl<'a> Wording<'a> {
    /// The text before the span, and the text from its start on.
    fn around(self, span: Span) -> Option<(&'a str, &'a str)> {
        self.sources.filter(|_| span.is_reportable())?.text(span.file).split_at_checked(span.start as usize)
    }

    pub fn follows(self, span: Span, text: &str) -> bool {
        self.around(span).is_some_and(|(before, _)| before.ends_with(text))
    }

    /// Whether an expression is the first item of a list, as the test of a clause of `cond` is.
    pub fn is_first(self, span: Span) -> bool {
        self.follows(span, "(") || self.follows(span, "[")
    }

    /// Whether a form begins with this keyword.
    pub fn has_keyword(self, span: Span, keyword: &str) -> bool {
        let rest =
            self.around(span).and_then(|(_, form)| form.strip_prefix(['(', '['])?.strip_prefix(keyword));
        rest.is_some_and(|rest| rest.starts_with(char::is_whitespace))
    }

    /// Whether a name is the one that a form with this keyword binds, as in `(define (name` or `(let name`.
    pub fn is_named_by(self, name: Span, keyword: &str) -> bool {
        let is_filler = |character: char| character.is_whitespace() || character == '(';
        let rest = self
            .around(name)
            .and_then(|(before, _)| before.trim_end_matches(is_filler).strip_suffix(keyword));
        rest.is_some_and(|rest| rest.ends_with(['(', '[']))
    }

    /// The comment above the line that a form begins, or that a defined name is the first or the second
    /// word of. It is given with that line, so that it can be written once.
    pub fn comment_above(self, span: Span) -> Option<(Span, Vec<String>)> {
        let (before, _) = self.around(span)?;
        let start = match before.bytes().rev().take(LONGEST_HEAD).position(|byte| byte == b'\n') {
            Some(distance) => before.len() - distance,
            None => return None,
        };
        let words =
            before[start..].split(|character: char| character.is_whitespace() || "([".contains(character));
        if words.filter(|word| !word.is_empty()).count() > 1 || before[start..].contains([')', ']']) {
            return None;
        }
        let mut lines = comment_lines(&before[..start]);
        // Guile would take such a line as the encoding of the file.
        lines.retain(|line| !line.contains("coding:") && !line.contains("coding="));
        lines.dedup_by(|line, next| line.is_empty() && next.is_empty());
        lines.pop_if(|first| first.is_empty());
        lines.reverse();
        (!lines.is_empty()).then(|| (Span::new(span.file, start, start), lines))
    }
}

/// The comments and blank lines that end a text, last first. Each comment has two semicolons or more.
fn comment_lines(text: &str) -> Vec<String> {
    let (mut lines, mut block) = (Vec::new(), None);
    for line in text.lines().rev().map(str::trim) {
        if block.is_none() && line.ends_with("|#") && !line.starts_with(';') {
            block = Some(lines.len());
        }
        let line = match block {
            Some(_) => {
                let inside = line.trim_start_matches("#|").trim_end_matches("|#").trim();
                if inside.contains("#|") {
                    break;
                }
                block.take_if(|_| line.starts_with("#|"));
                if inside.is_empty() {
                    continue;
                }
                format!(";; {inside}")
            }
            None if line.is_empty() || line.starts_with(";;") => line.to_owned(),
            None if line.starts_with(';') => format!(";{line}"),
            None => break,
        };
        lines.push(line.replace(|character| !super::data::is_visible(character), " "));
    }
    lines.truncate(block.unwrap_or(lines.len()));
    lines
}
