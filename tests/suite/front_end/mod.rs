//! From the bytes of a file to the core language.

mod errors;
mod files;
mod libraries;
mod limits;
mod properties;
mod systems;

use unshift::{Diagnostics, Options, Source};

use crate::golden::prints_its_output;
use crate::support::{Backend, Host};

fn check(text: impl Into<Vec<u8>>) -> Diagnostics {
    unshift::check(&Source::new("program.scm", text), &Options::default())
}

/// Each diagnostic as `line:column message`.
fn summary(text: impl Into<Vec<u8>>) -> Vec<String> {
    let line = |diagnostic: unshift::Diagnostic| {
        let place = diagnostic.place().unwrap();
        format!("{}:{} {}", place.line, place.column, diagnostic.message())
    };
    check(text).iter().map(line).collect()
}

#[test]
fn syntax_on_run() {
    prints_its_output("tests/syntax", |file| Backend::RUN.run(file).transcript());
}

#[test]
fn syntax_on_guile() {
    if Host::Guile.is_installed() {
        prints_its_output("tests/syntax", |file| Backend::Scheme(Host::Guile, &[]).run(file).transcript());
    }
}
