//! `build` compiles the runtime once. A script stands in for `rustc`, and counts.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;

use crate::support::{Ended, Scratch};

const RUSTC: &str = include_str!("support/counting-rustc.sh");

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    // Copied by another process: a file that this one has had open for writing may be too busy to run.
    let script = scratch.write("rustc.sh", RUSTC);
    let status = std::process::Command::new("install").arg(script).arg(scratch.path("rustc")).status();
    assert!(status.unwrap().success());
    scratch.write("version", "1");
    scratch
}

/// Builds, and gives the number of times that the runtime has been compiled so far.
fn build(scratch: &Scratch, output: &str) -> usize {
    let mut command = scratch.unshift();
    command.env("RUSTC", scratch.path("rustc")).env("UNSHIFT_CACHE_DIR", scratch.path("cache"));
    assert_eq!(Ended::of(command.args(["build", "-e", "1", "-o", output])).transcript(), "");
    assert_eq!(scratch.read(output), "runtime\nprogram\n");
    scratch.read("log").lines().count()
}

fn entry(scratch: &Scratch) -> PathBuf {
    let mut files = fs::read_dir(scratch.path("cache/runtimes")).unwrap().map(|file| file.unwrap().path());
    files.find(|file| file.extension().is_some_and(|extension| extension == "runtime")).unwrap()
}

#[test]
fn builds_at_the_same_time_share_one_runtime() {
    let scratch = &scratch();
    std::thread::scope(|threads| {
        for name in ["a", "b", "c", "d"] {
            threads.spawn(move || assert_eq!(build(scratch, name), 1));
        }
    });
    assert_ne!(fs::metadata(scratch.path("a")).unwrap().permissions().mode() & 0o100, 0);
}

#[test]
fn another_compiler_gets_another_runtime() {
    let scratch = scratch();
    assert_eq!(build(&scratch, "a"), 1);
    scratch.write("version", "2");
    assert_eq!((build(&scratch, "a"), build(&scratch, "a")), (2, 2));
}

#[test]
fn a_damaged_entry_is_rebuilt() {
    let scratch = scratch();
    build(&scratch, "a");
    let whole = fs::read(entry(&scratch)).unwrap();
    let changed = [&whole[..whole.len() - 1], b"?"].concat();
    for (earlier, damaged) in [&[][..], &whole[..whole.len() - 1], &changed].into_iter().enumerate() {
        fs::write(entry(&scratch), damaged).unwrap();
        assert_eq!((build(&scratch, "a"), build(&scratch, "a")), (earlier + 2, earlier + 2));
    }
}

#[test]
fn a_cache_that_others_can_write_is_not_used() {
    let scratch = scratch();
    build(&scratch, "a");
    let folder = scratch.path("cache/runtimes");
    assert_eq!(fs::metadata(&folder).unwrap().permissions().mode() & 0o777, 0o700);
    fs::set_permissions(folder, Permissions::from_mode(0o777)).unwrap();
    assert_eq!(build(&scratch, "a"), 2);
}
