//! Errors and warnings, together with the text that they point into.

use std::fmt;

use crate::diagnostic::{self, Colour};
use crate::source::Sources;

/// The errors and warnings about a program. Both `Display` and `Debug` show them as the command does.
///
/// ```
/// use unshift::{Options, Source};
///
/// let diagnostics = unshift::check(&Source::new("typo.scm", "(dispaly 1)"), &Options::default());
/// assert!(diagnostics.has_errors());
/// assert!(diagnostics.to_string().contains("typo.scm:1:2"));
/// ```
#[derive(Clone)]
pub struct Diagnostics {
    found: Vec<diagnostic::Diagnostic>,
    sources: Sources,
}

/// One error or warning. `Display` shows it with its source line.
///
/// ```
/// use unshift::{Options, Source};
///
/// let diagnostics = unshift::check(&Source::new("typo.scm", "\n(dispaly 1)"), &Options::default());
/// let error = diagnostics.iter().next().unwrap();
/// assert!(error.is_error() && error.message().contains("dispaly"));
/// assert!(error.to_json().contains(r#""line":2"#));
/// ```
#[derive(Clone, Copy)]
pub struct Diagnostic<'a> {
    found: &'a diagnostic::Diagnostic,
    sources: &'a Sources,
}

/// Where a diagnostic points.
///
/// ```
/// use unshift::{Options, Source};
///
/// let diagnostics = unshift::check(&Source::new("typo.scm", "\n(dispaly 1)"), &Options::default());
/// let place = diagnostics.iter().find_map(|diagnostic| diagnostic.place()).unwrap();
/// assert_eq!((place.file, place.line, place.column), ("typo.scm", 2, 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place<'a> {
    /// The file's path, as messages show it.
    pub file: &'a str,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

impl Diagnostics {
    pub(crate) fn new(found: Vec<diagnostic::Diagnostic>, sources: Sources) -> Diagnostics {
        Diagnostics { found, sources }
    }

    pub(crate) fn sources(&self) -> &Sources {
        &self.sources
    }

    pub(crate) fn into_sources(self) -> Sources {
        self.sources
    }

    /// Each error and warning.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert_eq!(check("(dispaly 1) (newlnie)").iter().count(), 2);
    /// ```
    pub fn iter(&self) -> impl Iterator<Item = Diagnostic<'_>> {
        self.found.iter().map(|found| Diagnostic::new(found, &self.sources))
    }

    /// Whether there is neither an error nor a warning.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert!(check("(display 1)").is_empty());
    /// ```
    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    /// Whether the program is rejected.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// let suspect = check("(define (f x) x) (f)");
    /// assert!(!suspect.is_empty() && !suspect.has_errors());
    /// ```
    pub fn has_errors(&self) -> bool {
        self.iter().any(Diagnostic::is_error)
    }
}

impl<'a> Diagnostic<'a> {
    pub(crate) fn new(found: &'a diagnostic::Diagnostic, sources: &'a Sources) -> Diagnostic<'a> {
        Diagnostic { found, sources }
    }

    /// An error rejects the program; a warning does not.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert!(check("(display 1").iter().all(|found| found.is_error()));
    /// ```
    pub fn is_error(self) -> bool {
        self.found.is_error()
    }

    /// What is wrong, without the place.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert!(check("(dispaly 1)").iter().all(|found| found.message().contains("dispaly")));
    /// ```
    pub fn message(self) -> &'a str {
        &self.found.message
    }

    /// Where it is wrong, if that is at one place.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert_eq!(check("(dispaly 1)").iter().find_map(|found| Some(found.place()?.column)), Some(2));
    /// ```
    pub fn place(self) -> Option<Place<'a>> {
        let location = self.sources.location(self.found.span()?);
        Some(Place { file: location.file, line: location.line, column: location.column })
    }

    /// As `Display` shows it, with the escape codes that colour it on a terminal.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert!(check("(dispaly 1)").iter().all(|found| found.to_ansi().contains("\x1B[")));
    /// ```
    pub fn to_ansi(self) -> String {
        self.found.render(self.sources, Colour::Ansi)
    }

    /// One JSON object on one line, as `--message-format json` prints it.
    ///
    /// ```
    /// # let check = |text| unshift::check(&unshift::Source::new("a.scm", text), &Default::default());
    /// assert!(check("(dispaly 1)").iter().all(|found| found.to_json().contains(r#""line":1"#)));
    /// ```
    pub fn to_json(self) -> String {
        self.found.to_json(self.sources)
    }
}

impl fmt::Display for Diagnostic<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.found.render(self.sources, Colour::Plain))
    }
}

impl fmt::Debug for Diagnostic<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|diagnostic| write!(formatter, "{diagnostic}"))
    }
}

/// Readable, because this is what `main` prints when it returns the error.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}
