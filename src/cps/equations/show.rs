//! The equations in force, as text.

use super::Equations;
use super::sheet::{Entry, Sheet, Sort};

impl Equations {
    /// A definition as its file has it.
    pub fn source(&self, name: &str) -> &str {
        let (sheet, entry) = self.written(self.known(name));
        source(sheet, entry)
    }

    /// One file that extends none, and has every definition that is not overridden.
    pub fn show(&self) -> String {
        if let [(only, _)] = &self.sheets[..] {
            return only.text.to_string();
        }
        let (mut text, mut last) = (self.declarations(), None);
        if self.sheets.iter().any(|(sheet, _)| sheet.name.starts_with("tail/")) {
            text.insert_str(
                0,
                ";;; These are for the one-pass transformation alone: --equations may not read them.\n\n",
            );
        }
        for (sheet, entry) in self.entries() {
            let paragraph = comment(sheet, entry) + source(sheet, entry);
            let is_tall = paragraph.contains('\n');
            match last.replace((&sheet.name, is_tall)) {
                Some((name, false)) if *name == sheet.name && !is_tall => {}
                Some((name, _)) if *name == sheet.name => text += "\n",
                _ => text += &format!("\n;;; From {}.\n\n", sheet.name.escape_debug()),
            }
            text += &(paragraph + "\n");
        }
        text
    }

    fn declarations(&self) -> String {
        let row = |&(sort, word): &(Sort, &str)| {
            let declared = self.sheets.iter().flat_map(|(sheet, _)| &sheet.sorts);
            let names = declared.filter(|(name, own)| *own == sort && self.sort(name) == Some(sort));
            format!(" ({})", names.fold(word.to_owned(), |row, (name, _)| row + " " + name))
        };
        let mut text = format!("(sorts{})\n", Sort::ALL.iter().map(row).collect::<String>());
        text.extend(self.covers().levels.then_some("(covers levels)\n"));
        text.extend(self.covers().winders.then_some("(covers winders)\n"));
        text
    }
}

fn source<'a>(sheet: &'a Sheet, entry: &Entry) -> &'a str {
    &sheet.text[entry.span.start as usize..entry.span.end as usize]
}

/// The lines of comment directly above a definition.
fn comment(sheet: &Sheet, entry: &Entry) -> String {
    let before = &sheet.text[..entry.span.start as usize];
    let before = before.trim_end().strip_suffix("override").filter(|_| entry.overrides).unwrap_or(before);
    let lines = before.split_inclusive('\n').rev().take_while(|line| line.starts_with(";; "));
    lines.fold(String::new(), |below, line| line.to_owned() + &below)
}
