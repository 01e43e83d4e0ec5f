//! Source files, and places in them.

mod decode;

use std::fmt;
use std::path::{Path, PathBuf};

pub use decode::Undecodable;

use crate::library;

/// Which text a span points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum File {
    /// One of the user's, by its index in [`Sources`].
    User(u32),
    /// One of `library/`. A failure there is reported at the user's call.
    Library(u16),
}

/// A range of bytes in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: File,
    pub start: u32,
    pub end: u32,
    pub inlining: Inlining,
}

/// The call that the optimiser has put the code of a span in place of. `cps::Positions` knows each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Inlining(u32);

impl Inlining {
    pub const NONE: Inlining = Inlining(u32::MAX);
    /// The code is in a procedure of the library's, and has the span of the user's call only to fail there.
    pub const BORROWED: Inlining = Inlining(u32::MAX - 1);

    pub fn at(index: usize) -> Inlining {
        Inlining(index as u32)
    }

    pub fn index(self) -> Option<usize> {
        (self < Inlining::BORROWED).then_some(self.0 as usize)
    }
}

impl Span {
    /// The place of code that the compiler makes up.
    pub const NOWHERE: Span = Span { file: File::Library(0), start: 0, end: 0, inlining: Inlining::NONE };

    pub fn new(file: File, start: usize, end: usize) -> Span {
        Span { file, start: start as u32, end: end as u32, inlining: Inlining::NONE }
    }

    pub fn as_written(self) -> Span {
        Span { inlining: Inlining::NONE, ..self }
    }

    /// Whether a message can name this place, which is so in the user's own files.
    pub fn is_reportable(self) -> bool {
        matches!(self.file, File::User(_))
    }
}

/// A place as people name it: `file:line:column`. Both count from 1, and a column is a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location<'a> {
    pub file: &'a str,
    pub line: usize,
    pub column: usize,
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// The user's files, decoded, with `\n` for every line end.
#[derive(Clone, Debug, Default)]
pub struct Sources(Vec<Source>);

#[derive(Clone, Debug)]
struct Source {
    path: PathBuf,
    name: String,
    text: String,
    lines: Lines,
    first_line: usize,
}

/// Finds a line and a column by binary search, since a program can be one long line.
#[derive(Clone, Debug)]
struct Lines {
    starts: Vec<u32>,
    /// The offsets of the bytes that continue a character.
    continuations: Vec<u32>,
}

impl Lines {
    fn new(text: &str) -> Lines {
        let mut lines = Lines { starts: vec![0], continuations: Vec::new() };
        for (offset, byte) in (0..).zip(text.bytes()) {
            match byte {
                b'\n' => lines.starts.push(offset + 1),
                0x80..0xC0 => lines.continuations.push(offset),
                _ => {}
            }
        }
        lines
    }

    fn line_and_column(&self, offset: u32) -> (usize, usize) {
        let line = self.starts.partition_point(|&start| start <= offset);
        let characters = |end: u32| end as usize - self.continuations.partition_point(|&byte| byte < end);
        (line, characters(offset) - characters(self.starts[line - 1]) + 1)
    }
}

impl Sources {
    /// Adds a file as it was saved. `path` names it in messages, and `include` looks beside it.
    /// A file that cannot be decoded is added as far as it can be, so that it can be shown.
    pub fn add(&mut self, path: impl Into<PathBuf>, bytes: &[u8]) -> Result<File, (Undecodable, Span)> {
        self.add_from_line(path, bytes, 1)
    }

    /// The same, for a part of a longer input.
    pub fn add_from_line(
        &mut self,
        path: impl Into<PathBuf>,
        bytes: &[u8],
        first_line: usize,
    ) -> Result<File, (Undecodable, Span)> {
        let file = File::User(self.0.len() as u32);
        let (text, fault) = decode::decode(bytes);
        let path = path.into();
        self.0.push(Source {
            name: path.display().to_string(),
            path,
            lines: Lines::new(&text),
            text,
            first_line,
        });
        match fault {
            None => Ok(file),
            Some((fault, offset)) => Err((fault, Span::new(file, offset, offset))),
        }
    }

    /// Every file that was added, included files and imported libraries too.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.0.iter().map(|source| &*source.path)
    }

    pub fn path(&self, file: File) -> &Path {
        match file {
            File::User(index) => &self.0[index as usize].path,
            File::Library(_) => Path::new(self.name(file)),
        }
    }

    pub fn name(&self, file: File) -> &str {
        match file {
            File::User(index) => &self.0[index as usize].name,
            File::Library(index) => library::FILES[usize::from(index)].name,
        }
    }

    pub fn text(&self, file: File) -> &str {
        match file {
            File::User(index) => &self.0[index as usize].text,
            File::Library(index) => library::FILES[usize::from(index)].text,
        }
    }

    /// Where the span starts.
    pub fn location(&self, span: Span) -> Location<'_> {
        let (line, column) = match span.file {
            File::User(index) => {
                let source = &self.0[index as usize];
                let (line, column) = source.lines.line_and_column(span.start);
                (source.first_line + line - 1, column)
            }
            File::Library(_) => Lines::new(self.text(span.file)).line_and_column(span.start),
        };
        Location { file: self.name(span.file), line, column }
    }
}
