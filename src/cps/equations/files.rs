//! Which files make up a set of equations.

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
    /// A delimiter can have a handler of the user's.
    pub handlers: bool,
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

pub(super) fn of(family: Family, reading: Reading, extras: Extras) -> Vec<&'static str> {
    let general = family == Family::General;
    let (notes, tail) = (reading != Reading::Printed, reading == Reading::TailCalling);
    let pending = reading.pending(family);
    let (trail, delimiters) = (pending.contains(&Pending::Trail), pending.contains(&Pending::Delimiters));
    macro_rules! files {
        ($($path:literal if $needed:expr,)*) => {
            [$(($needed, include_str!(concat!("../../../library/equations/", $path))),)*]
        };
    }
    let files = files![
        "figure-1.scm" if !trail,
        "trail.scm" if trail,
        "shift.scm" if family == Family::Shift && !tail,
        "control.scm" if trail && !delimiters,
        "shift0.scm" if delimiters && !trail,
        "control0.scm" if trail && delimiters && !general,
        "general.scm" if general,
        "notes/trail.scm" if notes && trail,
        "notes/shift.scm" if notes && family == Family::Shift && !tail,
        "notes/general.scm" if notes && general,
        "general/hierarchy.scm" if general && extras.levels,
        "general/crossing.scm" if general && (tail || extras.winders),
        "tail/delimit.scm" if tail && matches!(family, Family::Shift | Family::Control),
        "tail/shift.scm" if tail && family == Family::Shift,
        "tail/control.scm" if tail && family == Family::Control,
        "tail/general.scm" if tail && general,
        "general/winders.scm" if general && extras.winders,
        "tail/without-winders.scm" if tail && general && !extras.winders,
        "tail/without-handlers.scm" if tail && general && !extras.winders && !extras.handlers,
    ];
    files.into_iter().filter_map(|(needed, text)| needed.then_some(text)).collect()
}
