//! Rust values as Scheme values.

use std::convert::TryFrom;
use std::fmt::Display;

use super::super::data::Builder;
use super::super::heap::Value;
use super::super::number::Integer;
use super::scope::made;
use super::{Error, ErrorKind, Local, Scope};

/// A Rust value that can be passed to Scheme, which gets a copy.
///
/// | Rust | Scheme |
/// | --- | --- |
/// | integers, floats, `bool`, `char`, `String`, `&str` | the same |
/// | `Vec`, arrays, slices, tuples, `()` | a list |
/// | [`Pair`](super::Pair) | a pair |
/// | `HashMap`, `BTreeMap` | a mutable hash table |
/// | [`Opaque`](super::Opaque) | an object that holds it, uncopied |
/// | `Option` | its content, or `#f` |
/// | `Result` | its content, or an error that is raised |
/// | [`Datum`](super::Datum), [`Handle`](super::Handle), [`Procedure`](super::Procedure) | what it stands for |
/// | [`Callback`](super::Callback) | a procedure |
///
/// ```
/// use unshift_runtime::{Error, IntoScheme, Local, Scope};
///
/// struct Point { x: f64, y: f64 }
///
/// impl IntoScheme for Point {
///     fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
///         (self.x, self.y).into_scheme(scope)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be converted to a Scheme value",
    note = "for a type of your own, implement `IntoScheme`, or wrap it in `Serde` or `Opaque`"
)]
pub trait IntoScheme {
    /// Makes the value in the heap of the scope's instance.
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error>;
}

/// All the arguments of a call: `()`, a tuple such as `(1,)` or `(1, "two")`, a `Vec`, an array or a slice.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of arguments",
    note = "write `()` for none, `(x,)` for one, and a tuple, an array or a `Vec` for more"
)]
pub trait Arguments: IntoScheme {}

macro_rules! simple {
    ($m:ident $x:ident; $($($kind:ty)* => $object:expr;)*) => {$($(
        impl IntoScheme for $kind {
            #[inline]
            #[allow(unused_variables)]
            fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
                let ($m, $x) = (&mut *scope.m, self);
                made($object)
            }
        }
    )*)*};
}

simple! { m x;
    bool => Ok(Value::boolean(x));
    char => Ok(Value::character(x));
    f32 => Ok(m.float(x.into()));
    f64 => Ok(m.float(x));
    &str => m.string(x);
    String => m.string(&x);
    i8 i16 i32 u8 u16 u32 => Ok(Value::fixnum(x.into()));
    i64 isize i128 => fixnum(x).map_or_else(|| m.integer(&Integer::wide(x < 0, (x as i128).unsigned_abs())), Ok);
    u64 usize u128 => fixnum(x).map_or_else(|| m.integer(&Integer::wide(false, x as u128)), Ok);
}

#[inline]
fn fixnum<'h, T>(integer: T) -> Option<Value<'h>>
where
    i64: TryFrom<T>,
{
    i64::try_from(integer).ok().and_then(Value::checked_fixnum)
}

impl<T: IntoScheme + Clone> IntoScheme for &T {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.clone().into_scheme(scope)
    }
}

impl<T: IntoScheme> IntoScheme for Option<T> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.map_or(Ok(Local(Value::FALSE)), |some| some.into_scheme(scope))
    }
}

impl<T: IntoScheme, E: Display> IntoScheme for Result<T, E> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.map_err(|error| Error::new(ErrorKind::Raised, error.to_string()))?.into_scheme(scope)
    }
}

/// The items, before `tail`.
pub(super) fn list<'h>(
    items: impl IntoIterator<Item = impl IntoScheme>,
    tail: Value<'h>,
    scope: &mut Scope<'_, 'h>,
) -> Result<Local<'h>, Error> {
    let mut list = Builder::EMPTY;
    for item in items {
        let item = item.into_scheme(scope)?;
        list.push(scope.m, item.0);
    }
    Ok(Local(list.finish(scope.m, tail)))
}

macro_rules! sequences {
    ($([$($generics:tt)*] $kind:ty;)*) => {$(
        impl<$($generics)*> IntoScheme for $kind {
            fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
                list(self, Value::NULL, scope)
            }
        }

        impl<$($generics)*> Arguments for $kind {}
    )*};
}

sequences! {
    [T: IntoScheme] Vec<T>;
    [T: IntoScheme, const N: usize] [T; N];
    [T: IntoScheme + Clone] &[T];
}

macro_rules! tuple {
    ($($item:ident)*) => {
        impl<$($item: IntoScheme),*> IntoScheme for ($($item,)*) {
            #[inline]
            #[allow(non_snake_case)]
            fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
                let ($($item,)*) = self;
                let items = [$($item.into_scheme(scope)?.0),*];
                Ok(Local(scope.m.list(items.iter().copied())))
            }
        }

        impl<$($item: IntoScheme),*> Arguments for ($($item,)*) {}
    };
}

for_each_tuple!(tuple);
