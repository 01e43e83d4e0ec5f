//! Why a build script fails.

use std::path::Path;
use std::{fmt, io};

use crate::Diagnostics;

/// Rejected Scheme, or a file that cannot be read or written. `Debug` is as readable as `Display`,
/// so `main` can return it.
///
/// ```
/// let error = unshift::build::Builder::new("missing").output_dir("out").process().unwrap_err();
/// assert!(error.to_string().starts_with("cannot read missing"));
/// assert!(error.diagnostics().is_empty());
/// ```
pub struct Error {
    message: String,
    diagnostics: Vec<Diagnostics>,
}

impl Error {
    pub(super) fn new(message: impl Into<String>) -> Error {
        Error { message: message.into(), diagnostics: Vec::new() }
    }

    pub(super) fn io(verb: &str, path: &Path, cause: &io::Error) -> Error {
        Error::new(format!("cannot {verb} {}: {cause}", path.display()))
    }

    pub(super) fn rejected(diagnostics: Vec<Diagnostics>) -> Error {
        // A fault in a library is found again by each file that imports it.
        let mut shown: Vec<String> = Vec::new();
        for diagnostic in diagnostics.iter().flat_map(Diagnostics::iter).map(|it| it.to_string()) {
            if !shown.contains(&diagnostic) {
                shown.push(diagnostic);
            }
        }
        Error {
            message: format!("the Scheme does not compile\n\n{}", shown.concat().trim_end()),
            diagnostics,
        }
    }

    /// Those of each file that was rejected.
    ///
    /// ```
    /// # let scratch = tempfile::tempdir()?;
    /// # let (scheme, out) = (scratch.path(), scratch.path().join("out"));
    /// std::fs::write(scheme.join("typo.scm"), "(dispaly 1)")?;
    /// let error = unshift::build::Builder::new(scheme).output_dir(out).process().unwrap_err();
    /// assert!(error.diagnostics()[0].has_errors());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn diagnostics(&self) -> &[Diagnostics] {
        &self.diagnostics
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}
