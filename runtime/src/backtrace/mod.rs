//! The calls that are pending at an uncaught error. They are read off the continuation, so nothing is
//! kept for them while a program runs.
//!
//! Each frame has a site, where its call stands. The calls that the optimiser has inlined have no
//! frames; a table leads from a site to the next one out, in the code as it was written.

mod fold;
mod positions;
mod walk;

use super::heap::{Arity, Code, Cursor, Frame, Machine, Runtime, Value};
use super::machine::{Status, Stop};

pub use self::positions::Role;

/// What the code that has failed has to do with the continuation that it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unwind {
    /// It is a call, or the library's code: all that is pending has a frame.
    Call,
    /// It is the user's code, and that is the continuation of its procedure.
    Procedure,
    /// The same, with a frame of its own procedure, which says nothing that its site does not.
    Frame,
}

/// The continuation of code that has failed: a site, a continuation, and whether that is an inner frame.
/// A handler is called with it, and never returns to it.
static FAILURE: Code<3> = Code::procedure(never, "", Arity::Exactly(1));

fn never<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    own: Frame<'h, 3>,
    _: Value<'h>,
    _: Value<'h>,
    _: Value<'h>,
) {
    m.hand_back(at);
    m.not_a_procedure(own.value())
}

impl<'h> Machine<'h> {
    /// Notes the continuation of the code that is going back to the driver, if that is for a failure.
    #[cold]
    #[inline(never)]
    pub fn unwind(&mut self, c: Value<'h>, how: Unwind) {
        if let Status::Calling | Status::Stopped(Stop::Uncaught { .. }) = self.state.status {
            let slots = [self.site(), c, Value::boolean(how == Unwind::Frame)];
            self.roots.parked[1] =
                if how == Unwind::Call { c } else { self.closure(&FAILURE, slots).unwrap_or(c) };
        }
    }
}

impl Runtime {
    /// The stop, with its backtrace if it is an uncaught error whose computation is still in the machine.
    /// `positions` gives the program's table, as the compiler writes it.
    #[cold]
    pub fn traced<T: AsRef<str>>(&mut self, mut stop: Stop, positions: impl FnOnce() -> T) -> Stop {
        if let Stop::Uncaught { ref mut backtrace, .. } = stop {
            let table = positions();
            *backtrace = self.enter(|m| walk::backtrace(m, &positions::read(table.as_ref())));
        }
        stop
    }
}
