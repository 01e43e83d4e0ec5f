//! The Scheme files that programs are linked with.
//!
//! They share one namespace, in which a name that begins with `%` is hidden from programs. Each
//! top-level form is a definition, and only such a form has a parenthesis in the first column: so
//! the library is indexed without being read. `(define a b)` makes `a` an alias of `b`. A definition
//! wins over the primitive of its name, which stays reachable as `%primitive-NAME`.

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
    // Derived forms, and the procedures that they call.
    "syntax/derived.scm",
    // Control.
    "control/exceptions.scm",
    "control/operators.scm",
    "control/parameters.scm",
    "control/prompts.scm",
    "control/winders.scm",
    // Procedures.
];
