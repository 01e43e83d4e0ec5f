//! The cache of compiled runtimes. It only saves time: where it cannot be used, a build goes without.
//!
//! An entry is a checksum and then a library, so a damaged or half-written one is simply missing.

use std::env;
use std::fs::{self, DirBuilder, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::api::files::{self, Contents};

/// An entry that no build has used for so long is removed.
const UNUSED_FOR: Duration = Duration::from_secs(30 * 24 * 60 * 60);

/// While it lives, no other build can have the same entry, so a runtime is compiled once.
pub struct Entry {
    path: PathBuf,
    key: u64,
    _lock: File,
}

impl Entry {
    /// The entry for all that `key` holds.
    pub fn lock(key: &impl Hash) -> Option<Entry> {
        let key = digest(key);
        let path = private_folder()?.join(format!("{key:016x}.runtime"));
        let lock = File::create(path.with_extension("lock")).ok()?;
        // Without locks, two builds do the same work; each still replaces the entry whole.
        lock.lock().ok();
        lock.set_modified(SystemTime::now()).ok();
        Some(Entry { path, key, _lock: lock })
    }

    pub fn load(&self) -> Option<Vec<u8>> {
        let bytes = fs::read(&self.path).ok()?;
        let (checksum, library) = bytes.split_first_chunk()?;
        (*checksum == self.checksum(library)).then(|| library.to_vec())
    }

    pub fn store(&self, library: &[u8]) {
        files::replace(&self.path, &[&self.checksum(library), library].concat(), Contents::Text).ok();
        self.path.parent().and_then(remove_unused);
    }

    fn checksum(&self, library: &[u8]) -> [u8; 8] {
        digest(&(self.key, library)).to_le_bytes()
    }
}

fn digest(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A lock's time is that of its entry's last use.
fn remove_unused(folder: &Path) -> Option<()> {
    for lock in fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path()) {
        let age =
            fs::metadata(&lock).and_then(|lock| lock.modified()).ok().and_then(|time| time.elapsed().ok());
        if lock.extension().is_some_and(|extension| extension == "lock") && age > Some(UNUSED_FOR) {
            fs::remove_file(lock.with_extension("runtime")).and_then(|()| fs::remove_file(lock)).ok();
        }
    }
    Some(())
}

/// What is in the cache ends up in executables, so nobody else may be able to write there.
fn private_folder() -> Option<PathBuf> {
    let chosen = env::var_os("UNSHIFT_CACHE_DIR").filter(|folder| !folder.is_empty());
    let folder =
        chosen.map(PathBuf::from).or_else(|| Some(dirs::cache_dir()?.join("unshift")))?.join("runtimes");
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(&folder).ok()?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        let found = fs::symlink_metadata(&folder).ok()?;
        let our_own = tempfile::tempfile_in(&folder).ok()?.metadata().ok()?;
        if found.uid() != our_own.uid() || found.mode() & 0o077 != 0 {
            return None;
        }
    }
    Some(folder)
}
