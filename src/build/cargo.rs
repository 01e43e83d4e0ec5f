//! What a build script tells Cargo. Each directive is a line, so no text in one may hold a line end.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use super::identity;

#[derive(Default)]
pub struct Directives {
    /// Cargo's `OUT_DIR`.
    pub scratch: Option<PathBuf>,
    /// The output folder.
    pub output: Option<PathBuf>,
    watched: BTreeSet<String>,
    warnings: Vec<String>,
}

impl Directives {
    /// A folder is watched with all that is in it, but for what the build itself writes to.
    pub fn watch(&mut self, path: &Path) {
        if !path.exists() {
            // Cargo takes a path that is not there for a change, at every build.
            let sentinel = self.scratch.as_ref().and_then(|scratch| sentinel(scratch, path).ok());
            return self.tell(sentinel.as_deref().unwrap_or(path));
        }
        if !self.is_written(path) {
            return self.tell(path);
        }
        for entry in fs::read_dir(path).into_iter().flatten().flatten() {
            let (is_hidden, path) = (entry.file_name().as_encoded_bytes().starts_with(b"."), entry.path());
            if !is_hidden && path.exists() && !self.is_written(&path) {
                self.tell(&path);
            }
        }
    }

    fn is_written(&self, path: &Path) -> bool {
        let path = identity(path);
        self.scratch.iter().chain(&self.output).any(|written| identity(written).starts_with(&path))
    }

    /// For a path that Cargo cannot be told, it is told the nearest folder above.
    fn tell(&mut self, path: &Path) {
        let is_plain = |text: &&str| !text.contains(char::is_control) && text.trim() == *text;
        let plain = path.ancestors().filter_map(Path::to_str).find(is_plain);
        self.watched.insert(plain.filter(|text| !text.is_empty()).unwrap_or(".").to_owned());
    }

    /// Cargo puts a `warning:` of its own before each line.
    pub fn warn(&mut self, rendered: &str) {
        let warning = rendered.strip_prefix("warning: ").unwrap_or(rendered).to_owned();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

/// A folder that changes when the path comes to be. It holds a link, which Cargo passes over while it dangles.
#[cfg(unix)]
fn sentinel(scratch: &Path, missing: &Path) -> io::Result<PathBuf> {
    use std::hash::BuildHasher;

    let missing = std::path::absolute(missing)?;
    let folder =
        scratch.join(format!(".unshift-awaits-{:016x}", rustc_hash::FxBuildHasher.hash_one(&missing)));
    if !folder.join("link").is_symlink() {
        fs::create_dir_all(&folder)?;
        std::os::unix::fs::symlink(missing, folder.join("link"))?;
        fs::File::open(&folder)?.set_modified(std::time::UNIX_EPOCH)?;
    }
    Ok(folder)
}

#[cfg(not(unix))]
fn sentinel(_: &Path, _: &Path) -> io::Result<PathBuf> {
    Err(io::ErrorKind::Unsupported.into())
}

impl fmt::Display for Directives {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for path in &self.watched {
            writeln!(formatter, "cargo:rerun-if-changed={path}")?;
        }
        let lines = self.warnings.iter().flat_map(|warning| warning.split(['\n', '\r']));
        lines.filter(|line| !line.is_empty()).try_for_each(|line| writeln!(formatter, "cargo:warning={line}"))
    }
}
