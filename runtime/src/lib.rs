//! What Scheme compiled by unshift runs on, and how Rust calls it.
//!
//! A build script compiles each Scheme file to a module, [`include_scheme!`] declares it, and its
//! `Instance` has a method for each export. Arguments are [`IntoScheme`] and results [`FromScheme`].
//! A procedure or a continuation comes back as a [`Procedure`], and a closure goes in by [`callback`].
//! [`host!`] supplies the procedures of `define-host`, and a [`Coroutine`] is a call that can wait.

// This crate depends on nothing, and the text of its hidden modules is pasted into emitted files. So
// they build under editions 2015, 2021 and 2024, and name each other by `super::`, never by `crate::`.

#![warn(missing_docs)]
#![deny(unsafe_code)]

mod embed;

#[cfg(feature = "serde")]
pub use self::embed::Serde;
pub use self::embed::{
    callback, Arguments, Callable, Callback, Context, Coroutine, Datum, Error, ErrorKind, FromScheme, Handle,
    Instance, Interrupter, IntoScheme, Local, Opaque, Options, Pair, Procedure, Raise, Scope, Shared, Step,
};
#[doc(hidden)]
pub use self::embed::{Export, Hosted, Module};

// Each group uses only those before it. These know nothing of the heap.
#[doc(hidden)]
pub mod number;

#[doc(hidden)]
pub mod lexer;
#[doc(hidden)]
pub mod port;

// One layer, in two parts so that `unsafe` stays in the first: a `Machine` is a heap and a `State`.
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod heap;
#[doc(hidden)]
pub mod machine;

#[doc(hidden)]
pub mod data;

#[doc(hidden)]
pub mod text;

#[doc(hidden)]
pub mod primitives;

#[doc(hidden)]
pub mod backtrace;
#[doc(hidden)]
pub mod engine;

#[doc(hidden)]
pub mod emitted;

/// The hidden modules above as one text, for the compiler to embed.
#[doc(hidden)]
pub const TEXT: &str = include_str!(concat!(env!("OUT_DIR"), "/runtime.txt"));
