//! How compiled code calls Rust: it returns to the driver, with its continuation. Whoever runs the driver
//! can then reply at once, or keep that continuation for later.

use super::super::heap::{Arity, Closed, Code, Cursor, Frame, Machine, Resource, Value};
use super::state::Status;

/// What is asked for. `library/control/hosts.scm` is the other side of this.
#[derive(Clone, Copy)]
pub enum Request {
    /// The host procedure of this number, on a list.
    Host(usize),
    /// The closure that is held at this index, on a list.
    Callback(usize),
    Suspend,
    /// The after thunks of an abandoned computation have run.
    Unwound,
}

/// `(lambda (request argument) …)`
pub static RUST: Closed = Closed::new(&RUST_CODE);
static RUST_CODE: Code<0> = Code::procedure(rust, "", Arity::Exactly(2));

/// The code of a Rust closure, whose one free variable is the object that holds it.
pub static CALLBACK: Code<1> = Code::procedure(callback, "", Arity::AtLeast(0));

#[inline]
fn rust<'h>(m: &mut Machine<'h>, at: Cursor<'h>, _: Frame<'h, 0>, c: Value<'h>, x: Value<'h>, y: Value<'h>) {
    m.hand_back(at);
    m.roots.parked = [x, y, c, Value::NONE];
    m.state.count = 0;
    m.state.status = Status::Requesting;
}

fn callback<'h>(
    m: &mut Machine<'h>,
    at: Cursor<'h>,
    own: Frame<'h, 1>,
    c: Value<'h>,
    x: Value<'h>,
    _: Value<'h>,
) {
    rust(m, at, RUST.frame(), c, own.free()[0], x)
}

impl<'h> Machine<'h> {
    /// While the status is `Requesting`: the request, its argument and its continuation.
    #[inline]
    pub fn request(&self) -> (Request, Value<'h>, Value<'h>) {
        let [what, argument, continuation, _] = self.roots.parked;
        let request = match what.as_fixnum() {
            Some(number) => Request::Host(number as usize),
            None if what == Value::FALSE => Request::Suspend,
            None => what.as_resource(Resource::Opaque).map_or(Request::Unwound, Request::Callback),
        };
        (request, argument, continuation)
    }
}
