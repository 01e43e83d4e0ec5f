//! Names that another Scheme has and unshift lacks.

use super::Expander;
use super::environment::Module;
use super::library::Namespace;
use super::resolve::Free;
use crate::diagnostic::Diagnostic;
use crate::library::BuiltIn;
use crate::source::Span;

/// Forms of other Schemes, each with what to use instead. A name that ends in `…` stands for all that
/// begin so.
const UNSUPPORTED: &[(&str, &str)] = &[
    (
        "syntax-parse syntax-parser define-syntax-parser define-simple-macro define-syntax-parse-rule define-syntax-class \
         define-match-expander local-expand",
        "macros are written with `syntax-rules` or `syntax-case`",
    ),
    (
        "class class* new send send* interface mixin define-class define-method define-generic define-generics",
        "there is no object system: use `define-record-type` or `struct`",
    ),
    (
        "unit define-signature define-unit compound-unit invoke-unit",
        "libraries are written with `define-library`",
    ),
    (
        "define/contract define-struct/contract contract with-contract : define: define-type ann",
        "there are no contracts or types",
    ),
    (
        "thread future place call-with-new-thread make-thread make-channel make-semaphore sync sleep",
        "there are no threads",
    ),
    (
        "regexp pregexp regexp-… make-regexp string-match rxmatch",
        "there are no regular expressions: use `string-contains`, `string-split` or `string-index`",
    ),
    ("dict-… dict? in-dict", "use a hash table, or a list of pairs"),
    (
        "procedure-arity procedure-arity-includes? object-name keyword-apply make-keyword-procedure",
        "a procedure can only be called, with its keywords as ordinary arguments",
    ),
    (
        "let-keywords let-keywords* let-optional let-optionals* shared define-structure define-enumeration \
         define-datatype for/… for*/… match-… match*/… match/… define/… delay/… splicing-…",
        "write it with simpler forms",
    ),
];

fn advice(name: &str) -> Option<&'static str> {
    let is_named =
        |known: &str| known.strip_suffix('…').map_or(known == name, |start| name.starts_with(start));
    UNSUPPORTED.iter().find(|row| row.0.split(' ').any(is_named)).map(|row| row.1)
}

fn is_listed(name: &str) -> bool {
    UNSUPPORTED.iter().any(|row| row.0.split(' ').any(|known| known == name))
}

impl Expander<'_> {
    /// The module that has this name in its own system, of those that a top level has taken in.
    fn lacking(&self, name: &str, module: Module) -> Option<BuiltIn> {
        let top_level = self.environment.top_level(module);
        let mut exports =
            top_level.imported.iter().chain(&top_level.language).flat_map(|module| module.exports());
        exports.find(|export| export.0 == name).map(|export| export.1)
    }

    /// The error for a name that one of the file's modules has, or that begins a form of another Scheme.
    pub(super) fn unsupported(&mut self, free: &Free, span: Span, begins_form: bool) -> Option<Diagnostic> {
        let name = self.environment.name(free.symbol).clone();
        let error = Diagnostic::error(format!("`{name}` is unsupported"), span);
        // One that has a meaning is missing only because the import left it out.
        let lacking = self
            .lacking(&name, free.module)
            .filter(|&module| !self.library.has(Namespace::Within(module), &name));
        match (lacking, advice(&name)) {
            (Some(_), Some(instead)) => Some(error.with_note(instead)),
            (Some(module), None) => {
                Some(error.with_note(format!("it is a name of {} that unshift lacks", module.spelling())))
            }
            // Where later code can define a name, the way that it begins proves nothing.
            (None, Some(instead)) if begins_form && (is_listed(&name) || !self.may_grow()) => {
                let mut error = error.with_note(instead);
                let near = self
                    .nearest(&name, free.module)
                    .filter(|near| name.len() > 5 && strsim::osa_distance(&name, near) == 1);
                error.notes.extend(near.map(|near| format!("or did you mean `{near}`?")));
                Some(error)
            }
            (None, _) => None,
        }
    }

    /// Whether later code cannot give the name a meaning, since the form is syntax.
    pub(super) fn is_foreign_form(&self, free: &Free) -> bool {
        advice(self.environment.name(free.symbol)).is_some()
    }
}
