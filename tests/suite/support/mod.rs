//! What the tests share: the command, the other Schemes, scratch folders, and every way to run a program.

mod backend;
mod host;
pub mod manual;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use assert_cmd::Command;
pub use backend::Backend;
pub use host::Host;
use tempfile::TempDir;

/// Turns a hang into a failure. It is far above the time of any test.
const PATIENCE: Duration = Duration::from_secs(900);

pub fn command(program: impl AsRef<std::ffi::OsStr>) -> Command {
    let mut command = Command::new(program);
    command.timeout(PATIENCE).env_remove("UNSHIFT_HEAP_LIMIT").env_remove("UNSHIFT_GC_STRESS");
    command
}

/// The command under test. Every test shares one cache, so the runtime is compiled once.
pub fn unshift() -> Command {
    let mut command = command(env!("CARGO_BIN_EXE_unshift"));
    command.env("UNSHIFT_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command
}

/// How a process ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ended {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl Ended {
    pub fn of(command: &mut Command) -> Ended {
        let ended = command.output().unwrap_or_else(|cause| panic!("cannot start {command:?}: {cause}"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ended { status: ended.status.code(), output: text(&ended.stdout), errors: text(&ended.stderr) }
    }

    /// What it printed, and after that its complaint if it failed.
    pub fn transcript(self) -> String {
        match self.status {
            Some(0) => self.output,
            status => format!("{}\nfailed with status {status:?}: {}", self.output, self.errors),
        }
    }
}

/// A folder that is removed at the end of the test.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    pub fn read(&self, name: impl AsRef<Path>) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command under test, in this folder.
    pub fn unshift(&self) -> Command {
        let mut command = unshift();
        command.current_dir(self.0.path());
        command
    }
}

/// The `.scm` files of a folder of the project, in order.
pub fn programs_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut programs: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    programs.retain(|path| path.extension().is_some_and(|extension| extension == "scm"));
    programs.sort();
    assert!(!programs.is_empty(), "{folder} holds no program");
    programs
}

/// Says that a test is skipped for want of `program`, past the capture of its output. Under CI, fails.
pub fn skip_without(program: &str) {
    use std::io::Write;
    assert!(std::env::var_os("CI").is_none_or(|value| value != "true"), "{program} is not installed");
    let test = std::thread::current();
    let notice = format!("skipped {}: {program} is not installed\n", test.name().unwrap_or("a test"));
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
}
