//! Source files, and places in them.

/// Which text a span points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum File {
    /// One of the user's, by its index in [`Sources`].
    User(u16),
    /// One of `library/`. A failure there is reported at the user's call.
    Library(u16),
}

/// A range of bytes in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: File,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The place of code that the compiler makes up.
    pub const NOWHERE: Span = Span { file: File::Library(0), start: 0, end: 0 };

    pub fn is_users(self) -> bool {
        matches!(self.file, File::User(_))
    }
}

/// The user's files, decoded.
#[derive(Default)]
pub struct Sources {}
