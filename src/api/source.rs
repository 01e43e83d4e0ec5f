//! A program's text, and its name.

use std::io;
use std::path::PathBuf;

use super::files;

/// The main file of a program.
///
/// ```
/// let source = unshift::Source::new("answer.scm", "(display (* 6 7))");
/// assert!(unshift::check(&source, &unshift::Options::default()).is_empty());
/// ```
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) path: PathBuf,
    pub(crate) bytes: Vec<u8>,
}

impl Source {
    /// Text in UTF-8 or UTF-16. Messages call it by `path`, and `include` and `import` look beside
    /// that path; no file has to be there.
    ///
    /// ```
    /// let source = unshift::Source::new("buffer.scm", "(dispaly 1)");
    /// assert!(unshift::check(&source, &Default::default()).to_string().contains("buffer.scm:1:2"));
    /// ```
    pub fn new(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>) -> Source {
        Source { path: path.into(), bytes: text.into() }
    }

    /// The contents of a file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read.
    ///
    /// ```
    /// assert!(unshift::Source::open("no such file.scm").is_err());
    /// ```
    pub fn open(path: impl Into<PathBuf>) -> io::Result<Source> {
        let path = path.into();
        Ok(Source { bytes: files::read(&path)?, path })
    }
}
