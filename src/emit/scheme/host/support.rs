//! The definitions of `library/host/`, by name.
//!
//! `%NAME` stands in for the primitive `NAME`, whatever the host has. A bare `NAME` is for a host
//! that lacks it. `%NAME-range` takes the optional range that R5RS does not allow, and `%try-NAME`
//! finds the failures that the types of the arguments do not tell.

use rustc_hash::{FxHashMap, FxHashSet};

use super::link::Host;
use super::{Style, by_host};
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
const SELECTIVE: &[&str] = host!("selective", "exceptions");
const CROSSING: &[&str] = host!("modules/crossing");
const LACKING: &[&str] = host!("modules/lacking");
const GUILE_MODULE: &[&str] = host!("modules/guile");
const CHEZ_MODULE: &[&str] = host!("modules/chez");
const CHICKEN_MODULE: &[&str] = host!("modules/chicken");
const RACKET_MODULE: &[&str] = host!("modules/racket");
/// The paragraphs of a host's file that are data.
const LISTS: [&str; 2] = ["has", "imported"];
const NAMES: &[&str] = host!("names", "predefined");
pub const GUILE: &[&str] = host!("guile");

pub struct Support {
    pub style: Style,
    host: Host,
    definitions: FxHashMap<&'static str, (&'static str, Portability)>,
}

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
        let own: &[&[&str]] = match (style, host) {
            (Style::Cps, _) => &[],
            (Style::FirstOrder, _) => &[FIRST_ORDER],
            (Style::Direct, _) => &[RACKET],
            (Style::Selective, _) => &[SELECTIVE],
            (Style::Module, Host::R5rs | Host::R7rs) => &[SELECTIVE, CROSSING],
            (Style::Module, Host::Guile) => &[SELECTIVE, CROSSING, GUILE_MODULE],
            (Style::Module, Host::Chez) => &[SELECTIVE, CROSSING, LACKING, CHEZ_MODULE],
            (Style::Module, Host::Chicken) => &[SELECTIVE, CROSSING, LACKING, CHICKEN_MODULE],
            (Style::Module, Host::Racket) => &[RACKET, SELECTIVE, CROSSING, LACKING, RACKET_MODULE],
        };
        let common = of(COMMON, Portability::Anywhere).chain(of(R7RS, Portability::R7rsOnly));
        let older = of(if host.has_r7rs() { &[] } else { BEFORE_R7RS }, Portability::Anywhere);
        let mended = of(if host == Host::Racket { &[] } else { MENDED }, Portability::Anywhere);
        let own = own.iter().flat_map(|files| of(files, Portability::Anywhere));
        let all = common.chain(mended).chain(older).chain(own);
        Support { style, host, definitions: all.filter(|(name, _)| !LISTS.contains(name)).collect() }
    }

    pub fn defines(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    pub fn get(&self, name: &str) -> Option<(Definition, Portability)> {
        let &(text, portability) = self.definitions.get(name)?;
        let mut definition = Definition::read(text);
        by_host::choose(&mut definition.form, self.host)
            .expect("support that a host can need has a clause for it");
        Some((definition, portability))
    }
}

/// A form, and the comment above it.
pub struct Definition {
    comment: String,
    pub form: Datum,
}

impl From<Datum> for Definition {
    fn from(form: Datum) -> Definition {
        Definition { comment: String::new(), form }
    }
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
    words(NAMES, list)
}

/// The words of a list in a host's own file.
pub fn host_names(host: Host, list: &str) -> FxHashSet<&'static str> {
    match host {
        Host::Racket => words(RACKET, list),
        Host::Chez => words(CHEZ_MODULE, list),
        Host::Chicken => words(CHICKEN_MODULE, list),
        Host::R5rs | Host::R7rs | Host::Guile => FxHashSet::default(),
    }
}

/// Whether a list has a name, or a word for all that begin as it does.
pub fn is_among(name: &str, list: &FxHashSet<&str>) -> bool {
    let stem = name.char_indices().skip(1).find(|(_, character)| "-:/".contains(*character));
    list.contains(name) || stem.is_some_and(|(end, _)| list.contains(&name[..=end]))
}

fn words(files: &[&'static str], list: &str) -> FxHashSet<&'static str> {
    let lists = files.iter().flat_map(|file| paragraphs(file)).filter(|(name, _)| *name == list);
    let words =
        lists.filter_map(|(_, text)| text.split_once("'(")).flat_map(|(_, words)| words.split_whitespace());
    words.map(|word| word.trim_end_matches(')')).collect()
}
