//! Finding the Scheme files of a folder.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Error, identity};

/// Their paths from `root`, in order. Hidden names, the output folder and caches such as Cargo's are passed over.
pub fn under(root: &Path, output: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut found = Vec::new();
    search(root, Path::new(""), &mut vec![identity(output), identity(root)], &mut found)?;
    found.sort();
    Ok(found)
}

/// `closed` also holds the folders above this one, so that a link back to one is not followed.
fn search(
    folder: &Path,
    prefix: &Path,
    closed: &mut Vec<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> Result<(), Error> {
    let unreadable = |cause| Error::io("read", folder, &cause);
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let name = entry.map_err(unreadable)?.file_name();
        if name.as_encoded_bytes().starts_with(b".") {
            continue;
        }
        let (path, name) = (folder.join(&name), prefix.join(&name));
        if !path.is_dir() {
            found.extend(name.extension().is_some_and(|it| it == "scm" || it == "sld").then_some(name));
        } else if !closed.contains(&identity(&path)) && !path.join("CACHEDIR.TAG").exists() {
            closed.push(identity(&path));
            search(&path, &name, closed, found)?;
            closed.pop();
        }
    }
    Ok(())
}
