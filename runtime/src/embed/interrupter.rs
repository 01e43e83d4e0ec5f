//! Stopping Scheme from another thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::Arc;

/// Stops an instance from any thread, with an [`ErrorKind::Interrupted`](super::ErrorKind::Interrupted).
///
/// ```
/// use std::{thread, time::Duration};
/// use unshift_runtime::{Error, Instance, Procedure};
///
/// fn for_a_second(instance: &mut Instance, task: &Procedure) -> Result<(), Error> {
///     let interrupter = instance.interrupter();
///     thread::spawn(move || {
///         thread::sleep(Duration::from_secs(1));
///         interrupter.interrupt();
///     });
///     task.call(instance, ())
/// }
/// ```
#[derive(Clone, Debug, Default)]
pub struct Interrupter(pub(super) Arc<AtomicBool>);

impl Interrupter {
    /// One for [`Options::interrupter`](super::Options::interrupter), which can stop the top-level forms too.
    pub fn new() -> Interrupter {
        Interrupter::default()
    }

    /// Stops the Scheme that is running, or else the next that runs: an interrupt is never lost. It waits for
    /// a primitive or a host procedure to return.
    pub fn interrupt(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Takes back an interrupt that has stopped nothing yet.
    pub fn withdraw(&self) {
        self.0.store(false, Ordering::Relaxed);
    }
}
