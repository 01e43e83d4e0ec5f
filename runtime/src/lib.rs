//! What Scheme compiled by unshift runs on.
//!
//! This crate depends on nothing, and its text is pasted into emitted files. So it builds under
//! editions 2015, 2021 and 2024, and names its own modules by `super::`, never by `crate::`.

#[doc(hidden)]
pub mod data;
#[doc(hidden)]
pub mod emitted;
#[doc(hidden)]
pub mod heap;
#[doc(hidden)]
pub mod lexer;
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod number;
#[doc(hidden)]
pub mod port;
#[doc(hidden)]
pub mod primitives;
#[doc(hidden)]
pub mod text;

/// The hidden modules above as one text, for the compiler to embed.
#[doc(hidden)]
pub const TEXT: &str = include_str!(concat!(env!("OUT_DIR"), "/runtime.txt"));
