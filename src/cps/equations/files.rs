//! The files of `library/equations/`, and which of them make up a set of equations.

use crate::cps::Pending;
use crate::cps::family::Family;

/// What the equations are read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// As printed, with no test of a continuation's identity.
    Printed,
    /// With the notes that keep a loop over `(shift k (k x))` or `(control k (k x))` in constant space.
    SpaceSaving,
    /// With those notes, and with tail calls alone: every delimiter is in `lc`.
    TailCalling,
}

/// What a program needs of the general family beyond the four pairs and their tags.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub levels: bool,
    pub winders: bool,
    pub untagged: Untagged,
}

/// The untagged forms that a program has, which the general equations for speed make cheapest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Untagged {
    /// Nothing but the top level stops `call/cc`.
    None,
    #[default]
    Resets,
    /// There is a 0-operator among them.
    Reset0s,
}

impl Reading {
    /// The arguments that follow `c` in a family's equations.
    pub fn pending(self, family: Family) -> &'static [Pending] {
        match (family, self == Reading::TailCalling) {
            (Family::Figure1, _) | (Family::Shift, false) => &[],
            (Family::Control, false) => &[Pending::Trail],
            (Family::Shift0, _) | (Family::Shift, true) => &[Pending::Delimiters],
            _ => &[Pending::Trail, Pending::Delimiters],
        }
    }
}

macro_rules! files {
    ($($name:literal,)*) => {
        &[$(($name, include_str!(concat!("../../../library/equations/", $name, ".scm"))),)*]
    };
}

/// The name and the text of each.
pub(super) const FILES: &[(&str, &str)] = files![
    "figure-1",
    "trail",
    "shift",
    "control",
    "shift0",
    "control0",
    "hierarchy",
    "church/control",
    "church/control0",
    "church/data",
    "church/list",
    "church/mixed",
    "church/shift0",
    "church/trail",
    "general",
    "general/crossing",
    "general/hierarchy",
    "general/winders",
    "notes/general",
    "notes/shift",
    "notes/trail",
    "tail/bare",
    "tail/control",
    "tail/delimit",
    "tail/entries",
    "tail/general",
    "tail/jumps",
    "tail/reset0s",
    "tail/resets",
    "tail/shift",
    "tail/without-resets",
    "tail/without-winders",
];

/// The files to read. Each brings those that it extends.
pub(super) fn of(family: Family, reading: Reading, extras: Extras) -> Vec<&'static str> {
    let mut files = match (family, reading) {
        (Family::Figure1 | Family::Shift0, _) | (_, Reading::Printed) => vec![family.name()],
        (Family::Shift, Reading::SpaceSaving) => vec!["notes/shift"],
        (Family::Shift, Reading::TailCalling) => vec!["tail/shift"],
        (Family::Control, Reading::TailCalling) => vec!["tail/control"],
        (Family::Control | Family::Control0, _) => vec![family.name(), "notes/trail"],
        (Family::General, Reading::SpaceSaving) => vec!["notes/general"],
        (Family::General, Reading::TailCalling) => vec![match extras.untagged {
            Untagged::None => "tail/without-resets",
            Untagged::Resets => "tail/resets",
            Untagged::Reset0s => "tail/reset0s",
        }],
    };
    if family == Family::General {
        files.extend(extras.levels.then_some("general/hierarchy"));
        files.extend(match (extras.winders, reading) {
            (true, _) => Some("general/winders"),
            (false, Reading::TailCalling) => Some("tail/without-winders"),
            (false, _) => None,
        });
    }
    files
}
