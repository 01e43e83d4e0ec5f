//! The compiler as a library: a source and options in, text or diagnostics out.

mod diagnostics;
pub(crate) mod files;
mod options;
pub(crate) mod pipeline;
pub(crate) mod session;
mod source;
#[cfg(feature = "inspect")]
pub(crate) mod views;

use std::path::PathBuf;

pub use diagnostics::{Diagnostic, Diagnostics, Place};
use files::Disk;
pub use options::{Equations, ModuleHost, Notation, Options, Runtime, Target};
use pipeline::Pipeline;
pub use source::Source;

/// A compiled program.
///
/// ```
/// use unshift::{Options, Source};
///
/// let source = Source::new("twice.scm", "(define (twice x) (* 2 x)) (lambda () (twice 1 2))");
/// let output = unshift::compile(&source, &Options::default())?;
/// assert!(output.text.contains("twice"));
/// assert_eq!(output.warnings.iter().count(), 1);
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Output {
    /// The program, in the language of [`Options::target`].
    pub text: String,
    /// What is suspect in the source.
    pub warnings: Diagnostics,
    /// The source's path, then those of the files that it includes and imports.
    pub files: Vec<PathBuf>,
}

/// Translates a program. Only `include` and `import` read files, and nothing writes one.
///
/// # Errors
///
/// If the program is rejected: every error that was found, and the warnings.
///
/// ```
/// use unshift::{Options, Source};
///
/// let source = Source::new("example.scm", "(display (reset (+ 1 (shift k (k (k 1))))))");
/// let output = unshift::compile(&source, &Options::default())?;
/// assert!(!output.text.contains("(shift "));
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
pub fn compile(source: &Source, options: &Options) -> Result<Output, Diagnostics> {
    let (text, warnings) = Pipeline::run(source, options, Disk, Pipeline::text)?;
    Ok(Output { text, files: warnings.sources().paths().map(PathBuf::from).collect(), warnings })
}

/// The errors and warnings of a program, without translating it.
///
/// ```
/// use unshift::{Options, Source};
///
/// let check = |text| unshift::check(&Source::new("example.scm", text), &Options::default());
/// assert!(check("(display 1)").is_empty());
/// assert!(check("(display 1").has_errors());
/// ```
pub fn check(source: &Source, options: &Options) -> Diagnostics {
    Pipeline::run(source, options, Disk, Pipeline::check)
        .map_or_else(|errors| errors, |(_, warnings)| warnings)
}
