//! Rust closures as Scheme procedures.

use std::fmt;

use super::super::heap::{Resource, Value};
use super::super::machine::{Failure, HostProcedure};
use super::super::port::Port;
use super::scope::made;
use super::{Error, FromScheme, IntoScheme, Local, Scope};

/// What the collector is told that a closure keeps alive, which nobody knows.
const CLOSURE_BYTES: usize = 256;

type Body = Box<dyn for<'h> FnMut(&[Local<'h>], &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> + Send>;

/// A Rust closure on its way to Scheme. See [`callback`].
pub struct Callback(Body);

/// Makes a closure fit to pass where Scheme wants a procedure.
///
/// Its arguments and its result are converted. If it returns an `Err`, or an argument does not
/// fit, an error object with that message is raised in Scheme. Scheme may keep it, so it owns what
/// it uses; and it cannot call back into the instance.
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
        let (Callback(mut body), owner) = (self, scope.owner.clone());
        let procedure: HostProcedure = Box::new(move |m, arguments: &[Value]| {
            // What Scheme has printed comes before what the closure prints.
            m.state.ports.flush(Port::STANDARD_ERROR)?;
            let arguments: Vec<_> = arguments.iter().copied().map(Local).collect();
            let result = Scope::with(m, &owner, |scope| body(&arguments, scope));
            result.map(|result| result.0).map_err(|error| Failure::new(error.to_string(), Vec::new()))
        });
        let index = scope.m.state.add_host_procedure(procedure);
        scope.m.charge(CLOSURE_BYTES);
        made(scope.m.resource(Resource::HostProcedure, index))
    }
}

impl fmt::Debug for Callback {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Callback").finish_non_exhaustive()
    }
}
