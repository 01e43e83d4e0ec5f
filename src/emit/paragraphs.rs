//! Finds the definitions of a library file without reading it: only a top-level form has a
//! parenthesis in the first column.

/// The name and the text of each definition, with the comment directly above it.
pub fn paragraphs(file: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut starts: Vec<(usize, &str)> = Vec::new();
    let (mut offset, mut comment) = (0, None);
    for line in file.split_inclusive('\n') {
        if let Some(form) = line.strip_prefix('(') {
            let mut words = form.split(['(', ')', ' ', '\r', '\n']).filter(|word| !word.is_empty());
            starts.push((comment.unwrap_or(offset), words.nth(1).unwrap_or_default()));
        }
        comment = line.starts_with(";; ").then(|| comment.unwrap_or(offset));
        offset += line.len();
    }
    let ends: Vec<usize> = starts.iter().skip(1).map(|&(start, _)| start).chain([file.len()]).collect();
    starts.into_iter().zip(ends).map(move |((start, name), end)| (name, &file[start..end]))
}
