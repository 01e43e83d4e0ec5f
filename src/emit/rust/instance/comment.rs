//! A Scheme comment as a doc comment. Nothing in it may become Rust, HTML or a doctest.

use crate::core::Export;

/// The lines of an export's doc comment. Indented lines of the source stay as they are laid out.
pub fn documentation(export: &Export) -> Vec<String> {
    let lines: Vec<String> = export.comment.lines().map(printable).collect();
    let is_laid_out = |line: &String| line.starts_with("  ");
    let mut markdown = Vec::new();
    for run in lines.chunk_by(|one, next| is_laid_out(one) == is_laid_out(next)) {
        if is_laid_out(&run[0]) {
            let backticks = run.iter().flat_map(|line| line.split(|it| it != '`')).map(str::len).max();
            let fence = "`".repeat(backticks.unwrap_or(0).max(2) + 1);
            markdown.extend([String::new(), format!("{fence}text")]);
            markdown.extend(run.iter().cloned().chain([fence]));
        } else {
            markdown.extend(run.iter().map(|line| prose(line)));
        }
    }
    if markdown.iter().all(String::is_empty) {
        markdown = vec![prose(&format!("Scheme's `{}`.", printable(&export.name)))];
    }
    markdown.iter().map(|line| format!("/// {line}").trim_end().to_owned()).collect()
}

/// Without the characters that end a line, or that rustc refuses for turning the text around.
fn printable(line: &str) -> String {
    let is_hidden =
        |it: char| it.is_control() || matches!(it, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    line.replace('\t', "    ").replace(is_hidden, "\u{FFFD}")
}

/// Keeps simple `code` spans, and escapes whatever else could open a tag, a link or a block of code.
fn prose(line: &str) -> String {
    let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
    let has_spans = line.matches('`').count().is_multiple_of(2) && !line.contains("``");
    let (mut escaped, mut in_span) = (String::new(), false);
    for character in line.chars() {
        match character {
            '`' if has_spans => in_span = !in_span,
            '`' | '~' | '<' | '[' | '\\' | '&' | '|' if !in_span => escaped.push('\\'),
            _ => {}
        }
        escaped.push(character);
    }
    escaped
}
