//! What to compile to, and how.

use std::path::PathBuf;

use super::Source;
use crate::cps::Family;

/// How to compile. Start from the default, which gives readable CPS in Scheme.
///
/// ```
/// use unshift::{Options, Source, Target};
///
/// let mut options = Options::default();
/// options.target = Target::Rust;
/// let output = unshift::compile(&Source::new("hello.scm", "(display \"hello\")"), &options)?;
/// assert!(output.text.contains("fn main()"));
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The language of the output.
    pub target: Target,
    /// Apply the equations as they are printed, with every administrative redex.
    pub literal: bool,
    /// Translate only what can capture, and uncurry it. The rest stays in direct style.
    pub selective: bool,
    /// Write a module that this Scheme imports. It is always selective.
    pub module: Option<ModuleHost>,
    /// The family of equations. With `None`, the smallest that covers the program.
    pub equations: Option<Equations>,
    /// Whether to run the optimiser. With `None`, it runs for [`Target::Rust`] alone.
    pub optimize: Option<bool>,
    /// How [`Target::Lambda`] is written.
    pub notation: Notation,
    /// Where [`Target::Rust`] gets its runtime.
    pub runtime: Runtime,
    /// The number of columns that lines should fit.
    pub width: usize,
    /// Where `import` looks for libraries that are not beside the program.
    pub library_paths: Vec<PathBuf>,
    /// Take free names as variables, and leave the last expression waiting for its continuation.
    pub open: bool,
    /// A family of the user's own, in the notation of `library/equations`. It comes before `equations`.
    pub equations_file: Option<Source>,
    /// [`Target::Lambda`] is the equations alone: no store, type tags or checks. An open term always is.
    pub bare: bool,
    /// [`Target::Lambda`] is bare, and its helpers and definitions stand before it, by name.
    pub name_helpers: bool,
    /// [`Target::Lambda`] is the βη-normal form of the bare term.
    pub normalize: bool,
    /// The most steps that the search for a normal form may take.
    pub limit: u64,
    /// The error for an unbound name may mention `--open`.
    pub(crate) suggests_open: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            target: Target::default(),
            literal: false,
            selective: false,
            module: None,
            equations: None,
            optimize: None,
            notation: Notation::default(),
            runtime: Runtime::default(),
            width: 80,
            library_paths: Vec::new(),
            open: false,
            equations_file: None,
            bare: false,
            name_helpers: false,
            normalize: false,
            limit: 1_000_000,
            suggests_open: false,
        }
    }
}

impl Options {
    /// Why these choices make no sense together, if they do not.
    pub(crate) fn conflict(&self) -> Option<&'static str> {
        match self.target {
            _ if !self.selective && self.module.is_none() => None,
            Target::Scheme if self.literal => Some("--selective and --module cannot be used with --literal"),
            // Nothing tells whether a free procedure can capture.
            Target::Scheme => self.open.then_some("--selective and --module cannot be used with --open"),
            _ => Some("--selective and --module need --to scheme"),
        }
    }

    /// The usual extension of the output, without the dot.
    pub(crate) fn extension(&self) -> &'static str {
        match self.module {
            Some(ModuleHost::R7rs) => "sld",
            Some(ModuleHost::Racket) => "rkt",
            Some(ModuleHost::Chez) => "sls",
            Some(ModuleHost::Guile | ModuleHost::Chicken) | None => self.target.extension(),
        }
    }
}

/// A Scheme that imports a compiled module.
///
/// ```
/// use unshift::{ModuleHost, Options, Source};
///
/// let mut options = Options::default();
/// options.module = Some(ModuleHost::Racket);
/// let source = Source::new("twice.scm", "(provide twice) (define (twice x) (reset (* 2 (shift k (k x)))))");
/// assert!(unshift::compile(&source, &options)?.text.contains("(provide twice)"));
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum ModuleHost {
    /// A define-library, for any R7RS system.
    R7rs,
    /// A define-module.
    Guile,
    /// A module in racket/base.
    Racket,
    /// An R6RS library, over (chezscheme).
    Chez,
    /// A module of CHICKEN 5.
    Chicken,
}

/// The language of the output.
///
/// ```
/// use unshift::{Options, Source, Target};
///
/// let mut options = Options::default();
/// options.target = Target::ShiftReset;
/// let output = unshift::compile(&Source::new("example.scm", "(prompt (control k (k 1)))"), &options)?;
/// assert!(output.text.contains("(shift "));
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Target {
    /// CPS in Scheme, with no control operator.
    #[default]
    Scheme,
    /// Variables, abstractions and applications, and nothing else.
    Lambda,
    /// One file that `rustc -O` builds with no flag or crate.
    Rust,
    /// Direct style, with every other operator simulated by shift and reset.
    ShiftReset,
}

impl Target {
    /// The usual extension of a file in this language, without the dot.
    ///
    /// ```
    /// assert_eq!(unshift::Target::Scheme.extension(), "scm");
    /// ```
    pub fn extension(self) -> &'static str {
        match self {
            Target::Scheme | Target::Lambda | Target::ShiftReset => "scm",
            Target::Rust => "rs",
        }
    }
}

/// A family of equations. One that does not cover the program is refused at the operator.
///
/// ```
/// use unshift::{Equations, Options, Source};
///
/// let mut options = Options::default();
/// options.equations = Some(Equations::Shift);
/// assert!(unshift::compile(&Source::new("example.scm", "(prompt (control k 1))"), &options).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Equations {
    /// No delimited control.
    #[cfg_attr(feature = "cli", value(name = "figure-1"))]
    Figure1,
    /// shift and reset.
    Shift,
    /// control and prompt.
    Control,
    /// shift0 and reset0.
    Shift0,
    /// control0 and prompt0.
    Control0,
    /// Every operator, mixed and tagged.
    General,
    /// Figure 1 iterated, with one more continuation for each level of shift and reset.
    Hierarchy,
}

impl Equations {
    /// The one-pass transformation has no family for the hierarchy.
    pub(crate) fn family(self) -> Option<Family> {
        Some(match self {
            Equations::Figure1 => Family::Figure1,
            Equations::Shift => Family::Shift,
            Equations::Control => Family::Control,
            Equations::Shift0 => Family::Shift0,
            Equations::Control0 => Family::Control0,
            Equations::General => Family::General,
            Equations::Hierarchy => return None,
        })
    }
}

/// How a λ-term is written.
///
/// ```
/// use unshift::{Notation, Options, Source, Target};
///
/// let mut options = Options::default();
/// (options.target, options.notation) = (Target::Lambda, Notation::Math);
/// assert!(unshift::compile(&Source::new("identity.scm", "(lambda (x) x)"), &options)?.text.contains("λx."));
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Notation {
    /// (lambda (x) e), which any Scheme can evaluate.
    #[default]
    Scheme,
    /// λx. e
    Math,
    /// λ λ 2 1, with indices from 1 in place of bound names.
    DeBruijn,
    /// Binary λ-calculus, as the characters 0 and 1.
    Blc,
    /// A document for pdflatex.
    Latex,
}

/// Where a program in Rust gets its runtime.
///
/// ```
/// use unshift::{Options, Runtime, Source, Target};
///
/// let mut options = Options::default();
/// (options.target, options.runtime) = (Target::Rust, Runtime::Crate);
/// assert!(unshift::compile(&Source::new("one.scm", "(display 1)"), &options)?.text.lines().count() < 100);
/// # Ok::<(), unshift::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Runtime {
    /// At the end of its own file.
    #[default]
    Inline,
    /// From the crate unshift-runtime.
    Crate,
}
