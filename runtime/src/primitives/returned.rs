//! The Rust types that a primitive's function may return. `None` is `#f`, and `()` is unspecified.

use super::super::heap::{Kind, Machine, Value};
use super::super::machine::{Failure, Outcome};
use super::super::number::Number;

pub trait Returned<'h> {
    fn into_outcome(self, m: &mut Machine<'h>) -> Outcome<'h>;
}

macro_rules! returned {
    ($h:lifetime $m:ident $x:ident; $($kind:ty => $outcome:expr,)*) => {
        $(impl<$h> Returned<$h> for $kind {
            #[inline]
            #[allow(unused_variables)]
            fn into_outcome(self, $m: &mut Machine<$h>) -> Outcome<$h> {
                let $x = self;
                $outcome
            }
        })*
    };
}

returned! { 'h m x;
    Value<'h> => Ok(x),
    Failure<'h> => Err(x),
    () => Ok(Value::UNSPECIFIED),
    bool => Ok(Value::boolean(x)),
    char => Ok(Value::character(x)),
    u8 => Ok(Value::fixnum(x.into())),
    usize => Ok(Value::fixnum(x as i64)),
    f64 => Ok(m.float(x)),
    Number => Ok(m.number(&x)?),
    String => Ok(m.string(&x)?),
}

impl<'h, T: Returned<'h>> Returned<'h> for Option<T> {
    #[inline]
    fn into_outcome(self, m: &mut Machine<'h>) -> Outcome<'h> {
        self.map_or(Ok(Value::FALSE), |some| some.into_outcome(m))
    }
}

impl<'h, T: Returned<'h>, E: Into<Failure<'h>>> Returned<'h> for Result<T, E> {
    #[inline]
    fn into_outcome(self, m: &mut Machine<'h>) -> Outcome<'h> {
        self.map_err(E::into)?.into_outcome(m)
    }
}

/// Two values.
impl<'h, T: Returned<'h>> Returned<'h> for (T, T) {
    fn into_outcome(self, m: &mut Machine<'h>) -> Outcome<'h> {
        let values = [self.0.into_outcome(m)?, self.1.into_outcome(m)?];
        Ok(m.object(Kind::Values, &values)?)
    }
}
