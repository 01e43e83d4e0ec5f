//! A build that is told to end first removes what it has made.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};

use crate::cli::console::{Failure, Outcome};

/// The signal that has come, or 0. While this lives, a signal is only noted; when it is dropped, that
/// signal ends the process.
pub struct Interrupt(Arc<AtomicUsize>);

impl Interrupt {
    pub fn defer() -> Interrupt {
        let noted = Arc::new(AtomicUsize::new(0));
        for signal in [SIGINT, SIGTERM] {
            // Without the handler, the signal ends the build at once.
            signal_hook::flag::register_usize(signal, noted.clone(), signal as usize).ok();
        }
        Interrupt(noted)
    }

    pub fn check(&self) -> Outcome {
        match self.0.load(Ordering::Relaxed) {
            0 => Ok(()),
            signal => Err(Failure::Exit(128 + signal as u8)),
        }
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        if let signal @ 1.. = self.0.load(Ordering::Relaxed) {
            signal_hook::low_level::emulate_default_handler(signal as i32).ok();
        }
    }
}
