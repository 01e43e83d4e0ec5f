//! Parentheses and words: what is left when the derived forms are chosen.

use super::names::Binding;
use crate::deep::Child;
use crate::emit::scheme::tree::Mark;
use crate::variable::Name;

pub enum Sexp {
    Keyword(&'static str),
    Literal(String),
    Name(Binding),
    /// An identifier of code that needs no naming.
    Word(Name),
    Dot,
    List(Style, Child<Vec<Sexp>>),
    /// `'x`, `#(…)` or `#0=x`
    Prefixed(String, Child<Sexp>),
    Marked(Mark, Child<Sexp>),
    /// Under these lines, each of which is a comment or blank.
    Commented(Vec<String>, Child<Sexp>),
}

/// How a list is broken into lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// The operands line up under the first.
    Call,
    /// Like `Call`, but never on one line.
    Clauses,
    /// So many items stay on the first line, and the rest are indented by two.
    Body(usize),
    /// The test of a `do` lines up under its variables, and the commands are indented by two.
    Do,
    /// The items line up under the first.
    Column,
    /// Like `Column`, but two or more are never on one line.
    Bindings,
}

impl Sexp {
    pub fn list(style: Style, items: impl IntoIterator<Item = Sexp>) -> Sexp {
        Sexp::List(style, Child::new(items.into_iter().collect()))
    }

    /// What is under any marks and comments.
    pub fn bare(&self) -> &Sexp {
        let mut sexp = self;
        while let Sexp::Marked(_, inner) | Sexp::Commented(_, inner) = sexp {
            sexp = inner;
        }
        sexp
    }

    /// The keyword that this list begins with, and all its items.
    pub fn special(&self) -> Option<(&'static str, &[Sexp])> {
        let Sexp::List(_, items) = self.bare() else { return None };
        let Sexp::Keyword(keyword) = items.first()? else { return None };
        Some((keyword, items))
    }
}
