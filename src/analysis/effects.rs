//! Sets of effects, each in one word.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// What some code can do. The same set tells what can lie around it: marks, and delimiters by tag.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Effects(u64);

impl Effects {
    pub const NONE: Effects = Effects(0);
    pub const ALL: Effects = Effects(!0);

    /// A primitive or a call can fail, or something is raised.
    pub const FAILS: Effects = Effects(1);
    /// It changes the store or the world, or raises something of its own.
    pub const ACTS: Effects = Effects(1 << 1);
    /// It looks for a mark, such as a parameter's binding. Of a context: it can have one.
    pub const MARKS: Effects = Effects(1 << 2);
    /// It calls a continuation of `shift`, which brings its own delimiter.
    pub const RESUMES: Effects = Effects(1 << 3);
    /// It captures nothing of its caller's, but the equations need its caller's continuation.
    pub const FRAMES: Effects = Effects(1 << 4);
    /// It has an operator or a delimiter, even one that nothing outside it can notice.
    pub const DELIMITS: Effects = Effects(1 << 5);

    /// It captures up to the untagged delimiter.
    pub const DEFAULT_TAG: Effects = Effects(1 << 6);
    /// It captures with a tag that can be any but an object of the program's own making.
    pub const UNKNOWN_TAG: Effects = Effects(1 << 7);
    /// It captures with one of the objects for which no bit of their own was left.
    pub const OTHER_OBJECT: Effects = Effects(1 << 8);
    pub const CAPTURES: Effects = Effects(!0 << 6);

    /// The effect of capturing with a program's tag of this number, if it is among the first few.
    pub(super) fn tag(number: usize) -> Option<Effects> {
        (number < 55).then(|| Effects(1 << (number + 9)))
    }

    pub fn meets(self, other: Effects) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn captures(self) -> bool {
        self.meets(Effects::CAPTURES)
    }

    /// Each effect by itself.
    pub fn each(self) -> impl Iterator<Item = Effects> {
        (0..64).map(|bit| Effects(1 << bit)).filter(move |&one| self.meets(one))
    }

    /// These effects if the condition holds, and otherwise none.
    pub fn when(self, condition: bool) -> Effects {
        if condition { self } else { Effects::NONE }
    }
}

impl BitOr for Effects {
    type Output = Effects;

    fn bitor(self, other: Effects) -> Effects {
        Effects(self.0 | other.0)
    }
}

impl BitOrAssign for Effects {
    fn bitor_assign(&mut self, other: Effects) {
        self.0 |= other.0;
    }
}

impl BitAnd for Effects {
    type Output = Effects;

    fn bitand(self, other: Effects) -> Effects {
        Effects(self.0 & other.0)
    }
}

impl Sub for Effects {
    type Output = Effects;

    fn sub(self, other: Effects) -> Effects {
        Effects(self.0 & !other.0)
    }
}
