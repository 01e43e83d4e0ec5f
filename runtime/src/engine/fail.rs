//! Where a failure goes: to the program's handler, or else to its end.

use super::super::heap::{Machine, OutOfMemory, Value};
use super::super::machine::{ErrorKind, Failure, Fault, Site, Status, Stop};

impl<'h> Machine<'h> {
    /// Has the driver call the program's `%failed`, or else stop. The caller names its continuation
    /// with [`Machine::unwind`], and returns to the driver.
    #[cold]
    pub fn fail(&mut self, failure: Failure<'h>) {
        let stop = match *failure.0 {
            Fault::Stop(stop) => stop,
            Fault::Error { message, irritants, .. } if !self.roots.failed.is_true() => {
                Stop::uncaught(self.report(&message, &irritants), self.state.site)
            }
            Fault::Error { kind, message, irritants } => {
                match self.error_object(kind, &message, &irritants) {
                    Ok(error) => return self.schedule(self.roots.failed, &[error]),
                    Err(cause) => Stop::OutOfMemory(cause),
                }
            }
        };
        (self.state.status, self.roots.parked[1]) = (Status::Stopped(stop), Value::NONE);
    }

    /// Where a failure now would be reported, for a frame to keep.
    #[inline(always)]
    pub fn site(&self) -> Value<'h> {
        Value::fixnum(self.state.site.into())
    }

    #[inline(always)]
    pub fn set_site(&mut self, kept: Value<'h>) {
        self.state.site = kept.as_index() as Site;
    }

    /// The object or, out of memory, `None` with the driver told.
    #[inline(always)]
    pub fn or_fail(&mut self, made: Result<Value<'h>, OutOfMemory>) -> Option<Value<'h>> {
        made.map_err(|cause| self.fail(cause.into())).ok()
    }

    pub fn error_object(
        &mut self,
        kind: ErrorKind,
        message: &str,
        irritants: &[Value<'h>],
    ) -> Result<Value<'h>, OutOfMemory> {
        let (message, irritants) = (self.string(message)?, self.list(irritants.iter().copied()));
        let kind = Value::symbol(self.state.symbols.intern(kind.name()));
        self.error(kind, message, irritants)
    }
}
