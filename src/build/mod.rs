//! For build scripts: compiles a folder of Scheme files into Cargo's `OUT_DIR`.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), unshift::build::Error> {
//!     unshift::build::process_dir("scheme")
//! }
//! ```
//!
//! Then `unshift_runtime::include_scheme!(queens)` declares the module for `scheme/queens.scm`.

mod cargo;
mod error;
mod inputs;
mod outputs;

use std::path::{Path, PathBuf};
use std::{env, fs};

use self::cargo::Directives;
pub use self::error::Error;
use self::outputs::{Compiled, Outputs};
use crate::api::files::Disk;
use crate::api::pipeline::Pipeline;
use crate::{Diagnostics, ModuleHost, Options, Source, Target};

/// Compiles each `.scm` or `.sld` file under a folder to a Rust module in `OUT_DIR`.
///
/// # Errors
///
/// As for [`Builder::process`].
///
/// ```
/// assert!(unshift::build::process_dir("no such folder").is_err());
/// ```
pub fn process_dir(input: impl Into<PathBuf>) -> Result<(), Error> {
    Builder::new(input).process()
}

/// [`process_dir`], with a choice of folders and of the target.
///
/// ```
/// # let scratch = tempfile::tempdir()?;
/// # let (scheme, out) = (scratch.path().join("scheme"), scratch.path().join("out"));
/// # std::fs::create_dir(&scheme)?;
/// std::fs::write(scheme.join("answer.scm"), "(display (reset (* 6 (shift k (k 7)))))")?;
/// unshift::build::Builder::new(&scheme).output_dir(&out).target(unshift::Target::Scheme).process()?;
/// assert!(out.join("answer.scm").is_file());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    input: PathBuf,
    output: Option<PathBuf>,
    options: Options,
}

impl Builder {
    /// For the files under this folder. Those whose names begin with a dot are passed over.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme");
    /// ```
    pub fn new(input: impl Into<PathBuf>) -> Builder {
        Builder {
            input: input.into(),
            output: None,
            options: Options { target: Target::Rust, ..Options::default() },
        }
    }

    /// The folder that mirrors the input, in place of `OUT_DIR`.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme").output_dir("generated");
    /// ```
    pub fn output_dir(self, output: impl Into<PathBuf>) -> Builder {
        Builder { output: Some(output.into()), ..self }
    }

    /// Adds a folder for `import` to look in, after the file's own and the input folder.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme").library_path("vendor/srfi");
    /// ```
    pub fn library_path(mut self, folder: impl Into<PathBuf>) -> Builder {
        self.options.library_paths.push(folder.into());
        self
    }

    /// The language of the output. [`Target::Rust`], the default, gives modules; the others give
    /// whole programs.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme").target(unshift::Target::Lambda);
    /// ```
    pub fn target(mut self, target: Target) -> Builder {
        self.options.target = target;
        self
    }

    /// Writes Scheme in which only what can capture is translated.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme").selective();
    /// ```
    pub fn selective(mut self) -> Builder {
        self.options.selective = true;
        self.target(Target::Scheme)
    }

    /// Writes modules that another Scheme imports, with that Scheme's usual extension.
    ///
    /// ```
    /// let builder = unshift::build::Builder::new("scheme").module(unshift::ModuleHost::Guile);
    /// ```
    pub fn module(mut self, host: ModuleHost) -> Builder {
        self.options.module = Some(host);
        self.target(Target::Scheme)
    }

    /// Replaces every option of the compiler, the target and the library paths too.
    ///
    /// ```
    /// let mut options = unshift::Options::default();
    /// (options.target, options.literal) = (unshift::Target::Scheme, true);
    /// let builder = unshift::build::Builder::new("scheme").options(options);
    /// ```
    pub fn options(self, options: Options) -> Builder {
        Builder { options, ..self }
    }

    /// Compiles the files, and tells Cargo of any warnings and of what to watch. Output that has
    /// not changed is left untouched, and output whose source has gone is removed.
    ///
    /// # Errors
    ///
    /// If a file is rejected, or cannot be read or written. A file that compiles only as a part of
    /// another, which includes it, is no error and has no output.
    ///
    /// ```
    /// # let scratch = tempfile::tempdir()?;
    /// # let (scheme, out) = (scratch.path(), scratch.path().join("out"));
    /// std::fs::write(scheme.join("n-queens.scm"), "(define size 8)")?;
    /// unshift::build::Builder::new(scheme).output_dir(&out).process()?;
    /// assert!(out.join("n_queens.rs").is_file());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn process(&self) -> Result<(), Error> {
        let mut directives = Directives::default();
        directives.scratch = env::var_os("OUT_DIR").map(PathBuf::from);
        let outcome = self.process_with(&mut directives);
        print!("{directives}");
        outcome
    }

    fn process_with(&self, directives: &mut Directives) -> Result<(), Error> {
        let mut options = self.options.clone();
        options.library_paths.insert(0, self.input.clone());
        let output = self.output.clone().or_else(|| directives.scratch.clone());
        let output = output
            .ok_or_else(|| Error::new("OUT_DIR is not set: outside a build script, call `output_dir`"))?;
        let names = inputs::under(&self.input, &output)?;
        // It is known by its true path only once it is there.
        fs::create_dir_all(&output).map_err(|cause| Error::io("write", &output, &cause))?;
        directives.output = Some(output.clone());
        options.library_paths.iter().for_each(|folder| directives.watch(folder));

        let mut outputs = Outputs::new(&self.input, output, &options);
        let mut rejected = Vec::new();
        for name in names {
            let path = self.input.join(&name);
            let source = Source::open(&path).map_err(|cause| Error::io("read", &path, &cause))?;
            match compile(&source, &options) {
                Ok((text, warnings)) => {
                    warnings.sources().paths().for_each(|path| directives.watch(path));
                    warnings.iter().for_each(|warning| directives.warn(&warning.to_string()));
                    outputs.add(&name, Compiled::new(path, text, warnings.sources().paths()))?;
                }
                Err(errors) => rejected.push((path, errors)),
            }
        }
        rejected.retain(|(path, _)| !outputs.is_source(path));
        if !rejected.is_empty() {
            return Err(Error::rejected(rejected.into_iter().map(|(_, errors)| errors).collect()));
        }
        outputs.write()
    }
}

fn compile(source: &Source, options: &Options) -> Result<(String, Diagnostics), Diagnostics> {
    Pipeline::run(
        source,
        options,
        Disk,
        if options.target == Target::Rust && options.conflict().is_none() {
            Pipeline::module
        } else {
            Pipeline::text
        },
    )
}

/// What a path is known by, however it is spelt.
fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

#[cfg(test)]
mod tests;
