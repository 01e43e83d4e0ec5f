//! A Scheme comment as a doc comment. Nothing in it may become Rust, HTML or a doctest.

/// The lines of a doc comment. Lines of the source that are indented or fenced stay as they are laid out.
pub fn documentation(name: &str, comment: &str) -> Vec<String> {
    let (mut lines, mut is_fenced) = (Vec::new(), false);
    for line in comment.lines().map(printable) {
        let is_fence = line.starts_with("```") && !line.trim_start_matches('`').contains('`');
        is_fenced ^= is_fence;
        if !is_fence {
            lines.push((is_fenced || line.starts_with("  "), line));
        }
    }
    let mut markdown = Vec::new();
    for run in lines.chunk_by(|one, next| one.0 == next.0) {
        let (is_laid_out, run) = (run[0].0, run.iter().map(|line| &line.1));
        if is_laid_out {
            let backticks = run.clone().flat_map(|line| line.split(|it| it != '`')).map(str::len).max();
            let fence = "`".repeat(backticks.unwrap_or(0).max(2) + 1);
            markdown.extend([String::new(), format!("{fence}text")]);
            markdown.extend(run.cloned().chain([fence]));
        } else {
            markdown.extend(run.map(|line| prose(line)));
        }
    }
    if markdown.iter().all(String::is_empty) {
        markdown = vec![prose(&format!("Scheme's `{}`.", printable(name)))];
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

#[cfg(test)]
mod tests {
    #[test]
    fn fenced_code_stays_code() {
        let lines = super::documentation("f", "Use:\n```scheme\n(f `(a ,b))\n```\nDone.");
        assert_eq!(lines, ["/// Use:", "///", "/// ```text", "/// (f `(a ,b))", "/// ```", "/// Done."]);
    }
}
