//! What a module offers to another Scheme.

use rustc_hash::FxHashMap;

use crate::read::Datum;
use crate::source::Span;
use crate::variable::Name;

#[derive(Clone, Debug, Default)]
pub struct Interface {
    pub header: Header,
    /// Each exported name, and what it means.
    pub names: Vec<(Name, Member)>,
    /// The exported macros, and those that their templates use.
    pub macros: Vec<SharedMacro>,
    /// A thunk for each form of Racket's submodule `main`, which runs only if the module is the program.
    pub main: Vec<Member>,
}

/// How a file says that it is a module.
#[derive(Clone, Debug, Default)]
pub enum Header {
    /// It does not, and is a whole program.
    #[default]
    None,
    /// By `provide`, so that its name is its file's.
    Unnamed,
    /// By `define-library` or `define-module`, with these parts to its name.
    Named(Vec<Datum>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Member {
    /// By its index among the program's exports.
    Value(usize),
    Macro(usize),
}

/// A `syntax-rules` macro, which the host will expand.
#[derive(Clone, Debug)]
pub struct SharedMacro {
    pub name: Name,
    pub span: Span,
    pub literals: Vec<Name>,
    pub rules: Vec<SharedRule>,
}

#[derive(Clone, Debug)]
pub struct SharedRule {
    /// The pattern, without the keyword.
    pub operands: Datum,
    pub template: Datum,
    /// The names in the template that mean something of the module's.
    pub mentions: FxHashMap<Name, Mention>,
}

#[derive(Clone, Copy, Debug)]
pub enum Mention {
    Member(Member),
    /// Syntax that every host has under this name.
    Standard(&'static str),
}

/// Where a part of a template stands.
#[derive(Clone, Copy, Default)]
pub enum Quoting {
    #[default]
    Code,
    Quoted,
    /// Inside so many quasiquotations, and one more.
    Template(usize),
}

impl Quoting {
    pub fn is_code(self) -> bool {
        matches!(self, Quoting::Code)
    }

    /// Where that stands which follows this word in a list.
    pub fn within(self, word: &str) -> Quoting {
        match (self, word) {
            (Quoting::Code, "quote") => Quoting::Quoted,
            (Quoting::Code, "quasiquote") => Quoting::Template(0),
            (Quoting::Template(depth), "quasiquote") => Quoting::Template(depth + 1),
            (Quoting::Template(depth), "unquote" | "unquote-splicing") => {
                depth.checked_sub(1).map_or(Quoting::Code, Quoting::Template)
            }
            _ => self,
        }
    }
}
