//! Rust closures as Scheme procedures.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use super::super::data::Walk;
use super::super::heap::Value;
use super::super::machine::CALLBACK;
use super::scope::made;
use super::{Error, FromScheme, IntoScheme, Local, Scope};

type Body = Box<dyn for<'h> FnMut(&[Local<'h>], &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> + Send>;

/// A Rust closure on its way to Scheme. See [`callback`].
pub struct Callback(Body);

/// Makes a closure fit to pass where Scheme wants a procedure.
///
/// Its arguments and its result are converted. If it returns an `Err`, or an argument does not
/// fit, an error object with that message is raised in Scheme; a [`Raise`](super::Raise) keeps more.
/// Scheme may keep the closure, so it owns what it uses; and it cannot call back into the instance.
///
/// ```
/// use unshift_runtime::{callback, Error, Instance, Procedure};
///
/// fn parse_all(instance: &mut Instance, map: &Procedure) -> Result<Vec<i64>, Error> {
///     map.call(instance, (callback(|text: String| text.parse::<i64>()), ["1", "2"]))
/// }
/// ```
pub fn callback<Parameters>(mut closure: impl Callable<Parameters> + Send + 'static) -> Callback {
    Callback(Box::new(move |arguments, scope| closure.call(arguments, scope)))
}

/// A closure of up to 12 parameters that are [`FromScheme`], whose result is [`IntoScheme`].
pub trait Callable<Parameters> {
    #[doc(hidden)]
    fn call<'h>(&mut self, arguments: &[Local<'h>], scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error>;
}

macro_rules! callable {
    ($($parameter:ident)*) => {
        impl<Closure, R: IntoScheme, $($parameter: FromScheme),*> Callable<($($parameter,)*)> for Closure
        where
            Closure: FnMut($($parameter),*) -> R,
        {
            #[allow(non_snake_case)]
            fn call<'h>(&mut self, arguments: &[Local<'h>], scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
                let [$($parameter),*] = *arguments else {
                    return Err(wrong_count(&[$(stringify!($parameter)),*], arguments.len()));
                };
                self($(FromScheme::from_scheme($parameter, scope)?),*).into_scheme(scope)
            }
        }
    };
}

for_each_tuple!(callable);

fn wrong_count(parameters: &[&str], given: usize) -> Error {
    let plural = if parameters.len() == 1 { "" } else { "s" };
    Error::conversion(format!(
        "a Rust closure: expected {} argument{}, got {}",
        parameters.len(),
        plural,
        given
    ))
}

impl IntoScheme for Callback {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        let Local(body) = scope.opaque(self)?;
        made(scope.m.closure(&CALLBACK, [body]))
    }
}

/// Calls the closure that the machine holds at this index, on a list of arguments.
pub(super) fn call<'h>(
    index: usize,
    arguments: Value<'h>,
    scope: &mut Scope<'_, 'h>,
) -> Result<Local<'h>, Error> {
    // It may add to the table, so it is out of it while it runs; and it goes back even if it panics.
    let mut held = scope.m.state.held.replace(index, Box::new(()));
    let Callback(body) = held.downcast_mut().expect("only a callback makes this request");
    let arguments: Vec<_> = Walk::new(arguments).items().map(Local).collect();
    let result = panic::catch_unwind(AssertUnwindSafe(|| body(&arguments, scope)));
    scope.m.state.held.replace(index, held);
    result.unwrap_or_else(|panic| panic::resume_unwind(panic))
}

impl fmt::Debug for Callback {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Callback").finish_non_exhaustive()
    }
}
