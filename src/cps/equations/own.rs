//! Sets of equations that the one-pass transformation does not read: a user's own, those of the
//! hierarchy, and those with `mc` and `lc` as functions.

use super::{Entry, Equations, Extras, Family, Reading, Sheet};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

impl Equations {
    /// A user's file, after the family that it extends as that is printed. Gives its warnings too.
    pub fn own(sheet: Sheet, extras: Extras) -> Result<(Equations, Vec<Diagnostic>), Vec<Diagnostic>> {
        let mut equations = match &sheet.extends[..] {
            [] => Equations::default(),
            [word] => {
                let family =
                    Family::ALL.into_iter().find(|family| *family.name() == *word.name).ok_or_else(|| {
                        vec![
                            Diagnostic::error(format!("no family is called `{}`", word.name), word.span)
                                .with_note(format!(
                                    "the families are {}",
                                    Family::ALL.map(Family::name).join(", ")
                                )),
                        ]
                    })?;
                Equations::new(family, Reading::Printed, extras)
            }
            [_, second, ..] => {
                let error = Diagnostic::error("a file can extend only one family", second.span);
                return Err(vec![error.with_note("`general` has every operator")]);
            }
        };
        let found = equations.add(sheet, (0..equations.sheets.len()).collect());
        if found.iter().any(Diagnostic::is_error) { Err(found) } else { Ok((equations, found)) }
    }

    /// A family in which `mc` and `lc` are Church-encoded. That of `general` has no tags.
    pub fn church(family: Family) -> Equations {
        let mut equations = Equations::default();
        equations.include(match family {
            Family::Figure1 | Family::Shift => family.name(),
            Family::Control => "church/control",
            Family::Shift0 => "church/shift0",
            Family::Control0 => "church/control0",
            Family::General => "church/mixed",
        });
        equations
    }

    /// Biernacka, Biernacki and Danvy, *An operational foundation for delimited continuations*, sections
    /// 6 and 7. As in Shan's equations, a continuation is mentioned only where it is needed.
    pub fn hierarchy(levels: u32) -> Equations {
        let mut equations = Equations::default();
        let base = equations.include("hierarchy");
        let mut text = format!("[(result E)] = {}\n", applied(&emptied(levels), ["(λ (v) v)".into()]));
        for level in 1..=levels {
            let [reset, shift] = ["reset", "shift"].map(|name| match level {
                1 => name.to_owned(),
                _ => format!("{name}/n {level}"),
            });
            let names =
                |stem: &str, first, last| (first..=last).map(|n| format!("{stem}{n}")).collect::<Vec<_>>();
            let saved =
                |stem| format!("(λ (v) {})", applied(&format!("({stem}1 v)"), names(stem, 2, level + 1)));
            let delimited = abstraction(names("c", 1, level + 1), applied(&emptied(level), [saved("c")]));
            let resumed = applied("(c1 x)", names("c", 2, level).into_iter().chain([saved("d")]));
            let resume = abstraction(names("d", 1, level + 1), resumed);
            let captured = format!("\n  (let ((f (λ (x) {resume})))\n    {})", emptied(level));
            let captured = abstraction(names("c", 1, level), captured).replace(" \n", "\n");
            text += &format!("[({reset} E)] = {delimited}\n[({shift} f E)] = {captured}\n");
        }
        let sheet =
            Sheet::read("the levels", text.into(), Span::NOWHERE.file).expect("the levels can be read");
        let extended = equations.sheets[base].1.iter().copied().chain([base]).collect();
        equations.add(sheet, extended);
        equations
    }

    /// The definitions in force, in the order of their files.
    pub fn entries(&self) -> impl Iterator<Item = (&Sheet, &Entry)> {
        self.sheets.iter().enumerate().flat_map(move |(index, (sheet, _))| {
            let in_force =
                sheet.entries.iter().filter(move |entry| self.known(&entry.word.name).sheet == index);
            in_force.map(move |entry| (sheet, entry))
        })
    }

    /// What the files declare that they cover.
    pub fn covers(&self) -> Extras {
        let any = |flag: fn(&Extras) -> bool| self.sheets.iter().any(|(sheet, _)| flag(&sheet.covers));
        Extras { levels: any(|it| it.levels), winders: any(|it| it.winders), ..Extras::default() }
    }
}

/// `[E]`, with the empty context at each of so many levels.
fn emptied(levels: u32) -> String {
    applied("[E]", (0..levels).map(|_| "pass".into()))
}

fn applied(function: &str, operands: impl IntoIterator<Item = String>) -> String {
    operands.into_iter().fold(function.into(), |function, operand| format!("({function} {operand})"))
}

fn abstraction(parameters: Vec<String>, body: String) -> String {
    parameters.iter().rfold(body, |body, parameter| format!("(λ ({parameter}) {body})"))
}
