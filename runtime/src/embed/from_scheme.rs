//! Scheme values as Rust values.

use std::cell::Cell;
use std::convert::{TryFrom, TryInto};

use super::super::data::Walk;
use super::super::heap::{Kind, Value};
use super::{Error, Local, Scope};

/// A Rust value that can be made from a Scheme one. A value that does not fit is an
/// [`ErrorKind::Conversion`](super::ErrorKind::Conversion).
///
/// | Rust | Scheme |
/// | --- | --- |
/// | integers | an exact integer in range |
/// | floats | a real |
/// | `bool`, `char` | the same |
/// | `String` | a string or a symbol |
/// | `Vec` | a list, a vector, a bytevector or multiple values |
/// | tuples, arrays | the same, of that length; for two items also a pair |
/// | [`Pair`](super::Pair) | a pair, and nothing else |
/// | `HashMap`, `BTreeMap` | a hash table or an association list |
/// | [`Opaque`](super::Opaque) | the object that it became |
/// | `Option` | `#f` or the end-of-file object for `None` |
/// | `()` | anything |
/// | [`Procedure`](super::Procedure) | a procedure |
/// | [`Datum`](super::Datum), [`Handle`](super::Handle) | anything |
///
/// ```
/// use unshift_runtime::{Error, FromScheme, Local, Scope};
///
/// struct Point { x: f64, y: f64 }
///
/// impl FromScheme for Point {
///     fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
///         let (x, y) = FromScheme::from_scheme(value, scope)?;
///         Ok(Point { x, y })
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a Scheme value cannot be converted to `{Self}`",
    label = "the type of the result must be `FromScheme`",
    note = "if that type is `!`, none was given: write `m.f::<()>(…)?` to ignore a result, or `let x: i64 = m.f(…)?`",
    note = "for a type of your own, implement `FromScheme`, or wrap it in `Serde` or `Opaque`"
)]
pub trait FromScheme: Sized {
    /// Copies the value out of the heap of the scope's instance.
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error>;
}

macro_rules! simple {
    ($x:ident; $($($kind:ty)* => $view:expr, $what:expr;)*) => {$($(
        impl FromScheme for $kind {
            #[inline]
            fn from_scheme<'h>(Local($x): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
                $view.ok_or_else(|| scope.expected($what, $x))
            }
        }
    )*)*};
}

simple! { x;
    bool => x.as_boolean(), "a boolean";
    char => x.as_character(), "a character";
    f64 => real(x), "a real number";
    f32 => real(x).map(|float| float as f32), "a real number";
    i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize =>
        integer(x), format_args!("an exact integer from {} to {}", Self::MIN, Self::MAX);
}

#[inline]
fn real(value: Value) -> Option<f64> {
    let number = value.as_numeric().filter(|number| number.is_real())?;
    Some(number.as_float().unwrap_or_else(|| number.load().to_float()))
}

#[inline]
fn integer<T: TryFrom<i128> + TryFrom<u128>>(value: Value) -> Option<T> {
    value.as_fixnum().map_or_else(|| big_integer(value), |fixnum| i128::from(fixnum).try_into().ok())
}

#[cold]
fn big_integer<T: TryFrom<i128> + TryFrom<u128>>(value: Value) -> Option<T> {
    let integer = value.to_integer().filter(|integer| integer.bit_length() <= 128)?;
    let magnitude = integer.limbs().iter().rfold(0, |high, &limb| high << 64 | u128::from(limb));
    if integer.is_negative() {
        0i128.checked_sub_unsigned(magnitude)?.try_into().ok()
    } else {
        magnitude.try_into().ok()
    }
}

impl FromScheme for String {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let text: String = match (value.as_string(), value.as_symbol()) {
            (Some(text), _) => text.iter().map(Cell::get).collect(),
            (_, Some(symbol)) => scope.m.state.symbols.name(symbol).into(),
            _ => return Err(scope.expected("a string", value)),
        };
        scope.spend(text.len()).map(|()| text)
    }
}

impl FromScheme for () {
    #[inline]
    fn from_scheme<'h>(_: Local<'h>, _: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        Ok(())
    }
}

impl<T: FromScheme> FromScheme for Option<T> {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let is_some = value.0 != Value::FALSE && value.0 != Value::END_OF_FILE;
        is_some.then(|| T::from_scheme(value, scope)).transpose()
    }
}

impl<T: FromScheme> FromScheme for Box<T> {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        T::from_scheme(value, scope).map(Box::new)
    }
}

pub(super) fn items(sequence: Value<'_>) -> Option<Vec<Value<'_>>> {
    if let Some(slots) = sequence.as_vector().or(sequence.as_object(Kind::Values)) {
        Some(slots.iter().collect())
    } else if let Some(bytes) = sequence.as_bytevector() {
        Some(bytes.iter().map(|byte| Value::fixnum(byte.get().into())).collect())
    } else {
        Walk::new(sequence).length().map(|_| Walk::new(sequence).items().collect())
    }
}

pub(super) fn each<'h, T: FromScheme>(
    whole: Value<'h>,
    items: &[Value<'h>],
    scope: &mut Scope<'_, 'h>,
) -> Result<Vec<T>, Error> {
    scope.inside(whole, items.len().saturating_mul(size_of::<T>().max(1)), |scope| {
        let mut converted = Vec::with_capacity(items.len());
        for &item in items {
            converted.push(scope.convert(item)?);
        }
        Ok(converted)
    })
}

impl<T: FromScheme> FromScheme for Vec<T> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        each(value, &items(value).ok_or_else(|| scope.expected("a list or a vector", value))?, scope)
    }
}

/// The items of a sequence of just so many.
fn exactly<'h>(count: usize, value: Value<'h>, scope: &Scope<'_, 'h>) -> Result<Vec<Value<'h>>, Error> {
    let items = items(value).filter(|items| items.len() == count);
    items.ok_or_else(|| scope.expected(format_args!("a list of length {}", count), value))
}

/// The two parts of a value. A pair has two, if it does not convert as a list.
fn two<'h, A: FromScheme, B: FromScheme>(
    value: Value<'h>,
    scope: &mut Scope<'_, 'h>,
) -> Result<(A, B), Error> {
    scope.inside(value, size_of::<(A, B)>(), |scope| {
        let Some(pair) = value.as_pair() else {
            let items = exactly(2, value, scope)?;
            return Ok((scope.convert(items[0])?, scope.convert(items[1])?));
        };
        let first = scope.attempt(pair.car())?;
        let second = match pair.cdr().as_pair().filter(|rest| rest.cdr() == Value::NULL) {
            Some(rest) => scope.attempt(rest.car()).or_else(|error| scope.attempt(pair.cdr()).or(Err(error))),
            None => scope.attempt(pair.cdr()),
        };
        Ok((first, second?))
    })
}

impl<T: FromScheme, const N: usize> FromScheme for [T; N] {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        let items = match N {
            2 => two(value, scope).map(|(first, second)| vec![first, second])?,
            _ => each(value, &exactly(N, value, scope)?, scope)?,
        };
        items.try_into().map_err(|_| scope.expected("an array", value))
    }
}

macro_rules! tuple {
    () => {};
    ($first:ident $second:ident) => {
        impl<$first: FromScheme, $second: FromScheme> FromScheme for ($first, $second) {
            fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
                two(value, scope)
            }
        }
    };
    ($($item:ident)*) => {
        impl<$($item: FromScheme),*> FromScheme for ($($item,)*) {
            #[allow(non_snake_case)]
            fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
                match exactly([$(stringify!($item)),*].len(), value, scope)?[..] {
                    [$($item),*] => scope.inside(value, size_of::<Self>(), |scope| Ok(($(scope.convert($item)?,)*))),
                    _ => Err(scope.expected("a tuple", value)),
                }
            }
        }
    };
}

for_each_tuple!(tuple);
