//! Calling compiled Scheme from Rust. This is the crate's public interface, and no part of an
//! emitted file.

/// Calls a macro on each run of names up to the longest tuple.
macro_rules! for_each_tuple {
    ($action:ident) => {
        for_each_tuple!($action: A B C D E F G H I J K L);
    };
    ($action:ident:) => {
        $action!();
    };
    ($action:ident: $first:ident $($rest:ident)*) => {
        $action!($first $($rest)*);
        for_each_tuple!($action: $($rest)*);
    };
}

mod callback;
mod context;
mod coroutine;
mod datum;
mod drive;
mod error;
mod from_scheme;
mod handle;
mod host;
mod instance;
mod interrupter;
mod into_scheme;
mod module;
mod opaque;
mod options;
mod pair;
mod raise;
mod run;
mod scope;
#[cfg(feature = "serde")]
mod serde;
mod tables;

pub use self::callback::{callback, Callable, Callback};
pub use self::context::{Context, Shared};
pub use self::coroutine::{Coroutine, Step};
pub use self::datum::Datum;
pub use self::error::{Error, ErrorKind};
pub use self::from_scheme::FromScheme;
pub use self::handle::{Handle, Procedure};
pub use self::host::Hosted;
pub use self::instance::Instance;
pub use self::interrupter::Interrupter;
pub use self::into_scheme::{Arguments, IntoScheme};
pub use self::module::{Export, Module};
pub use self::opaque::Opaque;
pub use self::options::Options;
pub use self::pair::Pair;
pub use self::raise::Raise;
pub use self::scope::{Local, Scope};
#[cfg(feature = "serde")]
pub use self::serde::Serde;

/// Declares a module for a Scheme file that `unshift::build` has compiled. The module has one
/// type, `Instance`, with a method for each export.
///
/// | Call | File |
/// | --- | --- |
/// | `include_scheme!(queens)` | `queens.scm` or `queens.sld` |
/// | `include_scheme!(pub n_queens)` | `n-queens.scm`, as a public module |
/// | `include_scheme!(chess, "games/chess")` | `games/chess.scm` |
#[macro_export]
macro_rules! include_scheme {
    ($(#[$attribute:meta])* $visibility:vis $name:ident) => {
        $crate::include_scheme!($(#[$attribute])* $visibility $name, ::core::stringify!($name));
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident, $path:expr) => {
        #[doc = "Compiled from Scheme."]
        $(#[$attribute])*
        $visibility mod $name {
            ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/", $path, ".rs"));
        }
    };
}
