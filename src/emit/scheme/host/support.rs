//! The definitions of `library/host/`, by name.
//!
//! `%NAME` stands in for the primitive `NAME`, whatever the host has. A bare `NAME` is for a host
//! that lacks it. `%NAME-range` takes the optional range that R5RS does not allow, and `%try-NAME`
//! finds the failures that the types of the arguments do not tell.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Style;
use super::link::Host;
use crate::emit::scheme::print::{Layout, Printed, code, comment};
use crate::library::paragraphs;
use crate::read::{Datum, Shape, read};
use crate::source::Span;
use crate::variable::Name;

macro_rules! host {
    ($($name:literal),*) => { &[$(include_str!(concat!("../../../../library/host/", $name, ".scm"))),*] };
}

const COMMON: &[&str] =
    host!("values", "system", "fallbacks", "checks", "types", "printer", "reader", "stand-ins");
const MENDED: &[&str] = host!("mended");
const R7RS: &[&str] = host!("r7rs");
const BEFORE_R7RS: &[&str] = host!("before-r7rs");
const FIRST_ORDER: &[&str] = host!("first-order");
const RACKET: &[&str] = host!("racket");
const NAMES: &[&str] = host!("names", "predefined");
pub const GUILE: &[&str] = host!("guile");

pub struct Support(FxHashMap<&'static str, (&'static str, Portability)>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Portability {
    /// It goes wherever the names that it mentions do.
    Anywhere,
    R7rsOnly,
}

impl Support {
    pub fn new(style: Style, host: Host) -> Support {
        let of = |files: &'static [&'static str], portability| {
            files
                .iter()
                .flat_map(|file| paragraphs(file))
                .map(move |(name, text)| (name, (text, portability)))
        };
        let own = match style {
            Style::Cps => &[],
            Style::FirstOrder => FIRST_ORDER,
            Style::Direct => RACKET,
        };
        let common = of(COMMON, Portability::Anywhere).chain(of(R7RS, Portability::R7rsOnly));
        let older = of(if host == Host::R7rs { &[] } else { BEFORE_R7RS }, Portability::Anywhere);
        let mended = of(if host == Host::Racket { &[] } else { MENDED }, Portability::Anywhere);
        Support(common.chain(mended).chain(older).chain(of(own, Portability::Anywhere)).collect())
    }

    pub fn defines(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn get(&self, name: &str) -> Option<(Definition, Portability)> {
        self.0.get(name).map(|&(text, portability)| (Definition::read(text), portability))
    }
}

/// A form, and the comment above it.
pub struct Definition {
    comment: String,
    form: Datum,
}

impl Definition {
    pub fn read(text: &str) -> Definition {
        let comment = text.lines().map_while(|line| line.strip_prefix(";;")).collect();
        let forms = read(text, Span::NOWHERE.file).ok().and_then(|forms| forms.into_iter().next());
        Definition { comment, form: forms.expect("the host library is well formed") }
    }

    /// Every identifier outside a quotation, its own variables too.
    pub fn mentions(&self) -> Vec<Name> {
        let mut names = Vec::new();
        let mut pending = vec![&self.form];
        while let Some(datum) = pending.pop() {
            match &datum.shape {
                Shape::Symbol(name) => names.push(name.clone()),
                Shape::List(items) => match items.first().map(|first| &first.shape) {
                    Some(Shape::Symbol(keyword)) if **keyword == *"quote" => {}
                    _ => pending.extend(items.iter().rev()),
                },
                Shape::Dotted(items, _) => pending.extend(items.iter().rev()),
                _ => {}
            }
        }
        names
    }

    pub fn print(&self, layout: Layout) -> Printed {
        let form = code(&self.form, layout);
        if self.comment.is_empty() { form } else { comment(&self.comment, layout).above(form) }
    }
}

/// The words of a list in `names.scm` or `predefined.scm`.
pub fn names(list: &str) -> FxHashSet<&'static str> {
    let lists = NAMES.iter().flat_map(|file| paragraphs(file)).filter(|(name, _)| *name == list);
    let words =
        lists.filter_map(|(_, text)| text.split_once("'(")).flat_map(|(_, words)| words.split_whitespace());
    words.map(|word| word.trim_end_matches(')')).collect()
}
