//! Several generated modules in one crate, under strict lints.

#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    unreachable_pub,
    rust_2018_idioms,
    clippy::pedantic
)]
#![forbid(unsafe_code)]

use unshift_runtime::include_scheme;

include_scheme!(pub basics);
include_scheme!(pub data);
include_scheme!(pub r#match);
include_scheme!(pub odd_names, "nested/odd_names");
include_scheme!(pub outside);
include_scheme!(pub shop);
include_scheme!(pub pending);
include_scheme!(pub starting);
include_scheme!(pub tasks);
include_scheme!(pub ticks);
