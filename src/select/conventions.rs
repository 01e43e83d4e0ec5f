//! How the procedures of each class are called.

use rustc_hash::FxHashSet;

use super::Setting;
use crate::analysis::{Analysis, Class, Effects, Region};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    /// `(f x)`
    Direct,
    /// `(f x c)`
    Cps,
    /// The host has them too, so each is an ordinary procedure. One that needs a continuation carries
    /// its translation, which the program's own calls use.
    Either,
}

pub struct Conventions<'a> {
    pub analysis: &'a Analysis,
    pub setting: Setting,
    /// The effects for which code needs its continuation.
    serious: Effects,
    /// The classes of the equations' thunks, if the host has any of them.
    shared_thunks: FxHashSet<Class>,
}

impl<'a> Conventions<'a> {
    pub fn new(analysis: &'a Analysis, setting: Setting) -> Self {
        let serious = Effects::CAPTURES | Effects::FRAMES | Effects::RESUMES.when(!setting.resumes_directly);
        let are_shared = setting.is_module && analysis.thunks().any(|class| analysis.is_outside(class));
        Conventions {
            analysis,
            setting,
            serious,
            shared_thunks: analysis.thunks().filter(|_| are_shared).collect(),
        }
    }

    pub fn shares_thunks(&self) -> bool {
        !self.shared_thunks.is_empty()
    }

    pub fn is_serious(&self, region: Region) -> bool {
        self.analysis.effects(region).meets(self.serious)
    }

    pub fn of(&self, class: Class) -> Convention {
        if !self.analysis.class_effects(class).meets(self.serious) {
            Convention::Direct
        } else if self.is_hosts(class) || self.shared_thunks.contains(&self.analysis.representative(class)) {
            Convention::Either
        } else {
            Convention::Cps
        }
    }

    /// Whether its procedures return multiple values as the host does, and not as one object.
    pub fn spreads_values(&self, class: Class) -> bool {
        self.is_hosts(class) && self.analysis.shares_several_values()
    }

    fn is_hosts(&self, class: Class) -> bool {
        self.setting.is_module && self.analysis.is_outside(class)
    }
}
