//! From Rust text to an executable.

mod cache;
mod rustc;

use std::fs;

use indicatif::ProgressBar;

use super::console::{Failure, Outcome};
use cache::Entry;
use rustc::Rustc;

/// The bytes of `program`, linked with the crate whose text is `runtime`.
pub fn executable(program: &str, runtime: &str, progress: &ProgressBar) -> Outcome<Vec<u8>> {
    let scratch = tempfile::Builder::new().prefix("unshift-").tempdir();
    let scratch = scratch.map_err(|cause| Failure::cannot("make a temporary folder", &cause))?;
    let rustc = Rustc::find(scratch.path())?;

    progress.set_message("Waiting for another build of the runtime");
    let entry = Entry::lock(&(runtime, rustc.identity()));
    let library = match entry.as_ref().and_then(Entry::load) {
        Some(library) => library,
        None => {
            progress.set_message("Compiling the runtime, which later builds will reuse");
            let library = read(&rustc.library(runtime)?)?;
            if let Some(entry) = &entry {
                entry.store(&library);
            }
            library
        }
    };
    drop(entry);

    progress.set_message("Compiling the program");
    read(&rustc.executable(program, &library)?)
}

fn read(path: &std::path::Path) -> Outcome<Vec<u8>> {
    fs::read(path).map_err(|cause| Failure::cannot("read what rustc made", &cause))
}
