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
        let mut text = self.declarations();
        for (index, (sheet, _)) in self.sheets.iter().enumerate() {
            let entries = sheet.entries.iter().filter(|entry| self.known(&entry.word.name).sheet == index);
            let mut is_tall = true;
            for (count, entry) in entries.enumerate() {
                if count == 0 {
                    text += &format!("\n;;; From {}.\n", sheet.name);
                }
                let paragraph = comment(sheet, entry) + source(sheet, entry);
                let was_tall = std::mem::replace(&mut is_tall, paragraph.contains('\n'));
                text += &format!("{}{paragraph}\n", if was_tall || is_tall { "\n" } else { "" });
            }
        }
        text
    }

    fn declarations(&self) -> String {
        let sheets = || self.sheets.iter().map(|(sheet, _)| sheet);
        let row = |&(sort, word): &(Sort, &str)| {
            let declared = sheets().flat_map(|sheet| &sheet.sorts);
            let names = declared.filter(|(name, own)| *own == sort && self.sort(name) == Some(sort));
            format!(" ({})", names.fold(word.to_owned(), |row, (name, _)| row + " " + name))
        };
        let mut text = format!("(sorts{})\n", Sort::ALL.iter().map(row).collect::<String>());
        text.extend(sheets().any(|sheet| sheet.covers.levels).then_some("(covers levels)\n"));
        text.extend(sheets().any(|sheet| sheet.covers.winders).then_some("(covers winders)\n"));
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
