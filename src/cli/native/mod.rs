//! From Rust text to an executable.

mod cache;
mod interrupt;
mod rustc;

use std::fs;

use indicatif::ProgressBar;

use super::console::{Failure, Outcome};
use cache::Entry;
use interrupt::Interrupt;
use rustc::{Rustc, Workshop};

/// Gives `save` the bytes of `program`, linked with the crate whose text is `runtime`.
pub fn executable(
    program: &str,
    runtime: &str,
    progress: ProgressBar,
    save: impl FnOnce(&[u8]) -> Outcome,
) -> Outcome {
    let rustc = Rustc::find()?;
    progress.set_message("Waiting for another build of the runtime");
    let entry = Entry::lock(&(runtime, rustc.identity()));

    // It is dropped after all that follows it, so a signal leaves nothing behind.
    let interrupt = Interrupt::defer();
    let (scratch, progress) = (tempfile::Builder::new().prefix("unshift-").tempdir(), progress);
    let scratch = scratch.map_err(|cause| Failure::cannot("make a temporary folder", &cause))?;
    let workshop = Workshop { rustc, scratch: scratch.path(), interrupt: &interrupt };
    let library = match entry.as_ref().and_then(Entry::load) {
        Some(library) => library,
        None => {
            progress.set_message("Compiling the runtime, which later builds will reuse");
            let library = read(&workshop.library(runtime)?)?;
            if let Some(entry) = &entry {
                entry.store(&library);
            }
            library
        }
    };
    drop(entry);

    progress.set_message("Compiling the program");
    let executable = read(&workshop.executable(program, &library)?)?;
    drop(progress);
    save(&executable)
}

fn read(path: &std::path::Path) -> Outcome<Vec<u8>> {
    fs::read(path).map_err(|cause| Failure::cannot("read what rustc made", &cause))
}
