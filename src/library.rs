//! The Scheme files that programs are linked with.
//!
//! They share one namespace, in which a name that begins with `%` is hidden from programs. Each
//! top-level form defines one name, and only such a form has a parenthesis in the first column: so
//! the library is indexed without being read. `(define a b)` makes `a` an alias of `b`. A definition
//! wins over the primitive of its name, which stays reachable as `%primitive-NAME`.

mod names;

pub use names::KnownName;

pub struct LibraryFile {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! files {
    ($($path:literal,)*) => {
        &[$(LibraryFile {
            name: concat!("library/", $path),
            text: include_str!(concat!("../library/", $path)),
        },)*]
    };
}

pub const FILES: &[LibraryFile] = files![
    "libraries.scm",
    // Derived forms, and the procedures that they call.
    "syntax/derived.scm",
    "syntax/eval.scm",
    "syntax/for.scm",
    "syntax/match.scm",
    "syntax/parameters.scm",
    "syntax/promises.scm",
    "syntax/records.scm",
    "syntax/values.scm",
    // Control.
    "control/exceptions.scm",
    "control/hosts.scm",
    "control/operators.scm",
    "control/parameters.scm",
    "control/prompts.scm",
    "control/winders.scm",
    // Procedures.
    "procedures/checks.scm",
    "procedures/format.scm",
    "procedures/generators.scm",
    "procedures/lists.scm",
    "procedures/map.scm",
    "procedures/numbers.scm",
    "procedures/ports.scm",
    "procedures/queues.scm",
    "procedures/rackunit.scm",
    "procedures/search.scm",
    "procedures/sets.scm",
    "procedures/sort.scm",
    "procedures/strings.scm",
    "procedures/table-names.scm",
    "procedures/tables.scm",
    "procedures/throw.scm",
    "procedures/values.scm",
    "procedures/vectors.scm",
];
