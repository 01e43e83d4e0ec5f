//! Finds the forms of a library file without reading it: only a top-level form has a parenthesis in
//! the first column. The build script uses this too.

use std::ops::Range;

/// A top-level form, by its offsets.
pub struct Paragraph {
    /// What it defines; or, for any other form, its parenthesis and keyword, as in `(export`.
    pub name: Range<usize>,
    /// Where the comment directly above it begins, or else the form.
    pub start: usize,
    pub form: Range<usize>,
}

pub fn index(text: &str) -> impl Iterator<Item = Paragraph> {
    let word = |start: usize| {
        start..text[start..].find([' ', ')', '\r', '\n']).map_or(text.len(), |end| start + end)
    };
    let mut found: Vec<Paragraph> = Vec::new();
    let (mut offset, mut comment) = (0, None);
    for line in text.split_inclusive('\n') {
        if line.starts_with('(') {
            let (start, keyword) = (comment.unwrap_or(offset), word(offset));
            let name = match line.starts_with("(define") {
                true => {
                    word(text.len() - text[keyword.end..].trim_start_matches([' ', '(', '\r', '\n']).len())
                }
                false => keyword,
            };
            found.last_mut().into_iter().for_each(|last| last.form.end = start);
            found.push(Paragraph { name, start, form: offset..text.len() });
        }
        comment = line.starts_with(";; ").then(|| comment.unwrap_or(offset));
        offset += line.len();
    }
    found.into_iter()
}

/// The name and the text of each definition, with the comment directly above it.
pub fn paragraphs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    index(text).map(|paragraph| (&text[paragraph.name], &text[paragraph.start..paragraph.form.end]))
}
