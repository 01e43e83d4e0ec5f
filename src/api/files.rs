//! The compiler's only contact with the file system.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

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

/// Replaces a file whole or not at all. A link is followed, even to a file that is not there yet. A
/// device, a pipe or an open descriptor such as `/dev/stdout` is written to, after what it holds.
pub fn replace(path: &Path, bytes: &[u8], contents: Contents) -> io::Result<()> {
    let path = followed(path)?;
    let existing = fs::metadata(&path).ok();
    match descriptor(&path) {
        // Through the descriptor itself, so that whoever writes there next goes on after this.
        Some("1") => return io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
        Some("2") => return io::stderr().write_all(bytes),
        Some(_) => return File::options().append(true).open(&path)?.write_all(bytes),
        None if existing.as_ref().is_some_and(|existing| !existing.is_file()) => {
            return fs::write(path, bytes);
        }
        None => {}
    }
    let name = format!(".unshift-{:016x}", RandomState::new().hash_one(&path));
    let (draft, mut options) = (folder_of(&path).join(name), File::options());
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(
        &mut options,
        if contents == Contents::Text { 0o666 } else { 0o777 },
    );
    let written = {
        let mut file = options.write(true).create_new(true).open(&draft)?;
        file.write_all(bytes).and_then(|()| match (existing, contents) {
            (Some(existing), Contents::Text) => file.set_permissions(existing.permissions()),
            _ => Ok(()),
        })
    };
    written.and_then(|()| fs::rename(&draft, &path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Where the links from `path` end.
fn followed(path: &Path) -> io::Result<PathBuf> {
    // The system reports a loop of links.
    if let Err(cause) = fs::metadata(path)
        && cause.kind() != io::ErrorKind::NotFound
    {
        return Err(cause);
    }
    let mut path = path.to_owned();
    while let (None, Ok(target)) = (descriptor(&path), fs::read_link(&path)) {
        path = folder_of(&path).join(target);
    }
    Ok(path)
}

/// The number of the open descriptor of this process that `path` names.
fn descriptor(path: &Path) -> Option<&str> {
    let is_there = fs::canonicalize(folder_of(path)).ok()? == fs::canonicalize("/dev/fd").ok()?;
    path.file_name().filter(|_| is_there)?.to_str()
}
