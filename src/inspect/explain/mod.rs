//! The views that show a program beside its translations, and step through it. They are in `page/`; this
//! module works out the data that their script draws, as `page/data.js` describes it.

mod counterparts;
mod links;
mod marked;
mod places;
mod steps;

use std::ops::Range;

use serde_json::{Value as Json, json};

pub use self::counterparts::{carry_conditionals, mark};
pub use self::links::{InForce, Links};
pub use self::places::Places;
pub use self::steps::record;
use crate::core;
use crate::emit::scheme::{Mark, Printed};
use crate::source::{Sources, Span};

const PAGE: &str = include_str!("page/page.html");
const VIEWS: &str = include_str!("page/views.html");
const STYLE: &str = include_str!("page/page.css");

/// The page has them as one module, so each comes after those that it imports.
const MODULES: [&str; 9] = [
    include_str!("page/elements.js"),
    include_str!("page/code.js"),
    include_str!("page/layout.js"),
    include_str!("page/address.js"),
    include_str!("page/listing.js"),
    include_str!("page/translation.js"),
    include_str!("page/drawing.js"),
    include_str!("page/stepper.js"),
    include_str!("page/main.js"),
];

/// What the views are about.
pub struct Subject<'a> {
    pub sources: &'a Sources,
    /// Those of the main file.
    pub places: Places,
    pub program: &'a core::Program,
}

/// What a tab beside the source holds.
pub enum Form {
    Scheme(Printed),
    /// A mark there can be any stretch of the source.
    Rust(String, Vec<(Range<usize>, Span)>),
    Text(String),
    /// Why the program has no such form.
    Refusal(String),
}

/// The page of `explain`: one file. `data` has all but the source.
pub fn page(subject: &Subject, links: &Links, mut data: Json) -> String {
    let file = subject.places.file;
    data["file"] = subject.sources.name(file).into();
    data["source"] = marked::pieces(subject.sources.text(file), links.ranges());
    // With no `<` in it, nothing that the user wrote can end the element that holds the data. It goes
    // in last, so that nothing in it is taken for a placeholder.
    let data = data.to_string().replace('<', "\\u003c");
    let script: Vec<&str> =
        MODULES.into_iter().flat_map(str::lines).filter(|line| !line.starts_with("import ")).collect();
    let page = PAGE.replace("<!--VIEWS-->", VIEWS).replace("/*STYLE*/", STYLE);
    page.replace("/*SCRIPT*/", &script.join("\n")).replace("/*DATA*/", &data)
}

impl Form {
    pub fn to_json(&self, links: &Links) -> Json {
        let (language, text) = match self {
            Form::Scheme(printed) => {
                let marks = printed.marks.iter().filter_map(|(range, mark)| match mark {
                    Mark::Source(span) => Some((range.clone(), links.at(*span)?)),
                    _ => None,
                });
                ("scheme", marked::pieces(&printed.text, marks))
            }
            Form::Rust(text, marks) => {
                let marks =
                    marks.iter().filter_map(|(range, span)| Some((range.clone(), links.around(*span)?)));
                ("rust", marked::pieces(text, marks))
            }
            Form::Text(text) => ("text", json!([text])),
            Form::Refusal(text) => ("refusal", json!([text])),
        };
        json!({ "language": language, "text": text })
    }
}
