//! The procedures that a module declares with `define-host`. Compiled code returns to the driver to call
//! one, so a host is only ever borrowed, by the Rust call that is running.

use std::fmt;

use super::super::data::Walk;
use super::super::heap::Value;
use super::{Context, Error, ErrorKind, Instance, IntoScheme, Local, Scope};

/// Calls the host procedure of this number on a list of arguments.
pub type Dispatch<H> = for<'h> fn(&mut H, usize, Local<'h>, &mut Scope<'_, 'h>) -> Result<Local<'h>, Error>;

/// The same, with its host in it.
pub type Host<'a> =
    Option<&'a mut dyn for<'h> FnMut(usize, Local<'h>, &mut Scope<'_, 'h>) -> Result<Local<'h>, Error>>;

/// An instance together with its host.
#[doc(hidden)]
pub struct Hosted<C, H> {
    pub context: C,
    pub host: H,
    pub dispatch: Dispatch<H>,
}

impl<C: Context, H> Context for Hosted<C, H> {
    #[inline]
    fn lend_instance<T>(&mut self, body: impl FnOnce(&mut Instance, Host<'_>) -> T) -> T {
        let Hosted { context, host, dispatch } = self;
        context.lend_instance(|instance, _| {
            body(instance, Some(&mut |number, arguments, scope| dispatch(host, number, arguments, scope)))
        })
    }
}

impl<C, H> fmt::Debug for Hosted<C, H> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Hosted").finish_non_exhaustive()
    }
}

impl<'h> Scope<'_, 'h> {
    /// Calls a method of a host. Scheme has checked that there are `N` arguments.
    #[doc(hidden)]
    #[inline]
    pub fn call_host<H, const N: usize>(
        &mut self,
        name: &str,
        host: &mut H,
        method: impl FnOnce(&mut H, [Local<'h>; N], &mut Self) -> Result<Local<'h>, Error>,
        arguments: Local<'h>,
    ) -> Result<Local<'h>, Error> {
        let mut items = Walk::new(arguments.0).items();
        let arguments = [(); N].map(|()| Local(items.next().unwrap_or(Value::UNSPECIFIED)));
        method(host, arguments, self).map_err(|error| match error.kind() {
            ErrorKind::Conversion => Error::conversion(format!("{}: {}", name, error.message())),
            _ => error,
        })
    }

    /// Runs the body of a method of [`host!`](crate::host), in which `return` and `?` have its own type.
    #[doc(hidden)]
    #[inline]
    pub fn host_result<R: IntoScheme>(&mut self, body: impl FnOnce() -> R) -> Result<Local<'h>, Error> {
        body().into_scheme(self)
    }
}

/// Implements a module's `Host` trait, with parameters and results of your own types.
///
/// There is a method for each `define-host`, named as an export would be. Its parameters are
/// [`FromScheme`](crate::FromScheme), and a rest parameter comes as one list. Its result is
/// [`IntoScheme`](crate::IntoScheme), so an `Err` is raised in Scheme. A procedure that is left out, or has
/// the wrong number of parameters, does not compile.
///
/// ```
/// # mod shop {
/// #     use unshift_runtime::{Error, Local, Scope};
/// #     pub trait Host { fn price<'h>(&mut self, _: [Local<'h>; 1], _: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error>; }
/// # }
/// struct Catalogue<'a> { prices: &'a std::collections::HashMap<String, i64>, lookups: usize }
///
/// // For (define-host (price item)).
/// unshift_runtime::host!(
///     impl shop::Host for Catalogue<'_> {
///         fn price(&mut self, item: String) -> Result<i64, String> {
///             self.lookups += 1;
///             self.prices.get(&item).copied().ok_or(format!("no {item} today"))
///         }
///     }
/// );
/// ```
#[macro_export]
macro_rules! host {
    (@header [$($header:tt)*] { $(
        $(#[$attribute:meta])* fn $name:ident $parameters:tt $(-> $result:ty)? $body:block
    )* }) => {
        $($header)* {
            $($crate::host!(@method [$(#[$attribute])*] $name $parameters [$($result)?] $body);)*
        }
    };
    (@header [$($header:tt)*] $next:tt $($rest:tt)+) => {
        $crate::host!(@header [$($header)* $next] $($rest)+);
    };
    (@method $attributes:tt $name:ident (&mut $this:ident $(, $($parameters:tt)*)?) $result:tt $body:block) => {
        $crate::host!(@typed $attributes $name $this ($($($parameters)*)?) $result $body);
    };
    (@method $attributes:tt $name:ident (&$this:ident $(, $($parameters:tt)*)?) $result:tt $body:block) => {
        $crate::host!(@typed $attributes $name $this ($($($parameters)*)?) $result $body);
    };
    (@typed [$($attribute:tt)*] $name:ident $this:ident $parameters:tt [] $body:block) => {
        $crate::host!(@typed [$($attribute)*] $name $this $parameters [()] $body);
    };
    (@typed $attributes:tt $name:ident $this:ident ($($parameters:tt)*) [$result:ty] $body:block) => {
        $crate::host!(@parameters [$attributes $name $this $result, $body] [] [] $($parameters)*);
    };
    // A pattern cannot be matched before a colon, so its tokens are gathered up to there.
    (@parameters $method:tt [$($done:tt)*] [$($pattern:tt)+] : $kind:ty $(, $($rest:tt)*)?) => {
        $crate::host!(@parameters $method [$($done)* (argument [$($pattern)+] $kind)] [] $($($rest)*)?);
    };
    (@parameters $method:tt $done:tt [$($pattern:tt)*] $next:tt $($rest:tt)+) => {
        $crate::host!(@parameters $method $done [$($pattern)* $next] $($rest)+);
    };
    (@parameters [[$($attribute:tt)*] $name:ident $this:ident $result:ty, $body:block]
        [$(($argument:ident [$($pattern:tt)+] $kind:ty))*] []
    ) => {
        $($attribute)*
        #[inline]
        fn $name<'scheme_heap>(
            &mut $this,
            [$($argument),*]: [$crate::Local<'scheme_heap>; <[&str]>::len(&[$(::core::stringify!($argument)),*])],
            scope: &mut $crate::Scope<'_, 'scheme_heap>,
        ) -> ::core::result::Result<$crate::Local<'scheme_heap>, $crate::Error> {
            $(let $($pattern)+: $kind = $crate::FromScheme::from_scheme($argument, scope)?;)*
            scope.host_result::<$result>(|| $body)
        }
    };
    (impl $($rest:tt)+) => {
        $crate::host!(@header [impl] $($rest)+);
    };
}
