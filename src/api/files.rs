//! The compiler's only contact with the file system.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use crate::expand::Loader;
use crate::source::Undecodable;

/// Where included files and imported libraries come from.
#[derive(Clone, Copy)]
pub struct Disk;

impl Loader for Disk {
    fn load(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        read(path)
    }
}

pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    read_all(File::open(path)?)
}

/// Stops just past the largest source, so that an endless input is refused as too large.
pub fn read_all(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(Undecodable::LIMIT as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    Text,
    Executable,
}

/// Replaces a file whole or not at all. A link is followed, and a device or a pipe is written to.
pub fn replace(path: &Path, bytes: &[u8], contents: Contents) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut draft = tempfile::Builder::new().prefix(".unshift-").make_in(folder, |draft| {
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(
            &mut options,
            if contents == Contents::Text { 0o666 } else { 0o777 },
        );
        options.write(true).create_new(true).open(draft)
    })?;
    draft.as_file_mut().write_all(bytes)?;
    if let (Some(existing), Contents::Text) = (existing, contents) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(&path)?;
    Ok(())
}
