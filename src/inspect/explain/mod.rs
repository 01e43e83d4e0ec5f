//! One web page that shows a program beside its translations, and steps through it. The page is in
//! `page/`; this module works out the data that its script draws, as `page/data.js` describes it.

mod links;
mod marked;
mod steps;

use serde_json::{Value as Json, json};

use self::links::Links;
use crate::emit::scheme::{Mark, Printed};
use crate::source::{File, Sources};
use crate::{core, cps};

const PAGE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
const SCRIPTS: [&str; 5] = [
    include_str!("page/data.js"),
    include_str!("page/code.js"),
    include_str!("page/panes.js"),
    include_str!("page/stepper.js"),
    include_str!("page/main.js"),
];

/// What the page is about.
pub struct Subject<'a> {
    pub sources: &'a Sources,
    pub file: File,
    pub program: &'a core::Program,
    /// The equations that the first of the forms was made by.
    pub plan: &'a cps::Plan,
    pub forms: Vec<Form>,
    /// The most steps of the evaluation to record.
    pub limit: u64,
}

/// A tab beside the source.
pub struct Form {
    pub name: &'static str,
    pub about: &'static str,
    pub text: FormText,
}

pub enum FormText {
    Scheme(Printed),
    Rust(String),
    /// Why the program has no such form.
    Refusal(String),
}

pub fn page(subject: &Subject) -> String {
    let links = Links::new(subject);
    let (steps, texts) = steps::record(subject, &links);
    let data = json!({
        "file": subject.sources.name(subject.file),
        "source": marked::pieces(subject.sources.text(subject.file), links.ranges()),
        "links": links.to_json(),
        "equations": links.equations,
        "forms": subject.forms.iter().map(|form| form.to_json(&links)).collect::<Json>(),
        "steps": steps,
        "texts": texts,
    });
    // With no `<` in it, nothing that the user wrote can end the element that holds the data. It goes
    // in last, so that nothing in it is taken for a placeholder.
    let data = data.to_string().replace('<', "\\u003c");
    PAGE.replace("/*STYLE*/", STYLE).replace("/*SCRIPT*/", &SCRIPTS.join("\n")).replace("/*DATA*/", &data)
}

impl Form {
    fn to_json(&self, links: &Links) -> Json {
        let (language, text) = match &self.text {
            FormText::Scheme(printed) => {
                let marks = printed.marks.iter().filter_map(|(range, mark)| match mark {
                    Mark::Source(span) => Some((range.clone(), links.at(*span)?)),
                    _ => None,
                });
                ("scheme", marked::pieces(&printed.text, marks))
            }
            FormText::Rust(text) => ("rust", json!([text])),
            FormText::Refusal(text) => ("refusal", json!([text])),
        };
        json!({ "name": self.name, "about": self.about, "language": language, "text": text })
    }
}
