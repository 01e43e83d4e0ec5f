//! A pair that is never taken for a list.

use super::{Arguments, Error, FromScheme, IntoScheme, Local, Scope};

/// Just a `car` and a `cdr`.
///
/// A tuple of two takes a list of two items first, and a pair only if that fails. So `(cons name arguments)`
/// with one argument can be read either way. This type has one reading.
///
/// ```
/// use unshift_runtime::{Datum, Error, Instance, Pair, Procedure};
///
/// fn next_command(instance: &mut Instance, parse: &Procedure) -> Result<(String, Vec<Datum>), Error> {
///     let Pair(name, arguments) = parse.call(instance, ())?;
///     Ok((name, arguments))
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pair<A, B>(pub A, pub B);

impl<A: IntoScheme, B: IntoScheme> IntoScheme for Pair<A, B> {
    #[inline]
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        let (car, cdr) = (self.0.into_scheme(scope)?, self.1.into_scheme(scope)?);
        Ok(Local(scope.m.pair(car.0, cdr.0)))
    }
}

impl<A: FromScheme, B: FromScheme> FromScheme for Pair<A, B> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let pair = value.as_pair().ok_or_else(|| scope.expected("a pair", value))?;
        scope.inside(value, size_of::<Self>(), |scope| {
            Ok(Pair(scope.convert(pair.car())?, scope.convert(pair.cdr())?))
        })
    }
}

/// An argument, and the list of those that follow it.
impl<A: IntoScheme, Rest: Arguments> Arguments for Pair<A, Rest> {}
