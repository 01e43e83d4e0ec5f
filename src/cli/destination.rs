//! Where a command's result goes. A file is replaced whole or not at all, and is never an input.

use std::collections::HashSet;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::console::{Failure, Outcome};
use crate::api::files::{self, Contents};

/// Writes to standard output. When nobody reads it any more, the command ends quietly.
pub fn print(bytes: impl AsRef<[u8]>) -> Outcome {
    let mut output = io::stdout().lock();
    output.write_all(bytes.as_ref()).and_then(|()| output.flush()).map_err(|cause| printing_failed(&cause))
}

pub fn printing_failed(cause: &io::Error) -> Failure {
    match cause.kind() {
        ErrorKind::BrokenPipe => Failure::Exit(0),
        _ => Failure::cannot("write to standard output", cause),
    }
}

/// The files that a command has read, under whatever names.
pub struct Protected(HashSet<PathBuf>);

impl Protected {
    pub fn new<'a>(inputs: impl IntoIterator<Item = &'a Path>) -> Protected {
        let regular = inputs.into_iter().filter(|path| path.is_file());
        Protected(regular.filter_map(|path| fs::canonicalize(path).ok()).collect())
    }

    /// Makes the folder that `path` is in, and refuses a path that leads to an input.
    pub fn prepare(&self, path: &Path) -> Outcome {
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(|cause| {
                Failure::cannot(format_args!("make the folder {}", folder.display()), &cause)
            })?;
        }
        if fs::canonicalize(path).is_ok_and(|path| self.0.contains(&path)) {
            let path = path.display();
            return Err(Failure::wrong_call(format!("{path} is an input; name another output with -o")));
        }
        Ok(())
    }

    /// Writes a file, or standard output for `-`.
    pub fn write(&self, path: &Path, bytes: &[u8], contents: Contents) -> Outcome {
        if path == Path::new("-") {
            return print(bytes);
        }
        self.prepare(path)?;
        files::replace(path, bytes, contents)
            .map_err(|cause| Failure::cannot(format_args!("write {}", path.display()), &cause))
    }
}

/// Whether `-o` names a folder: one that exists, or a path that ends with a separator.
pub fn is_folder(path: &Path) -> bool {
    path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator)
}

/// The file that `-o` names, or `name` in the folder that it names, or else in the current one.
pub fn file(output: Option<&Path>, name: PathBuf) -> PathBuf {
    match output {
        Some(folder) if is_folder(folder) => folder.join(name),
        Some(path) => path.to_owned(),
        None => name,
    }
}
