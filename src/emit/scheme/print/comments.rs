//! Comments, within the width of the page.

/// Words as lines that each begin with `marker`.
pub fn filled<'a>(marker: &str, words: impl Iterator<Item = &'a str>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if length(line) + length(word) < width => line.extend([" ", word]),
            _ => lines.push(format!("{marker} {word}")),
        }
    }
    lines
}

/// The lines as they are, but for rules that are too long, and paragraphs that have to be filled again.
pub fn fitted(lines: &[String], width: usize) -> Vec<String> {
    let lines: Vec<&str> = lines.iter().map(|line| with_shorter_rule(line, width)).collect();
    let paragraphs =
        lines.chunk_by(|line, next| is_prose(line) && is_prose(next) && marker(line) == marker(next));
    let fit = |paragraph: &[&str]| {
        if paragraph.iter().all(|line| length(line) <= width) {
            return paragraph.iter().map(|&line| line.to_owned()).collect();
        }
        let words = paragraph.iter().flat_map(|line| line.trim_start_matches(';').split_whitespace());
        filled(marker(paragraph[0]), words, width)
    };
    paragraphs.flat_map(fit).collect()
}

fn length(text: &str) -> usize {
    text.chars().count()
}

fn marker(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches(';').len()]
}

/// Not blank, indented, an item of a list, or a rule.
fn is_prose(line: &str) -> bool {
    line.trim_start_matches(';').strip_prefix(' ').is_some_and(|text| !text.starts_with([' ', '-', '*', '=']))
}

fn with_shorter_rule(line: &str, width: usize) -> &str {
    let rule = line.bytes().rev().take_while(|byte| b"-=*;_~#".contains(byte)).count();
    let excess = length(line).saturating_sub(width);
    if excess + 3 <= rule { &line[..line.len() - excess] } else { line }
}
