//! The name of a step, and what it does.

use std::borrow::Cow;

use super::line::subscript;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub name: Cow<'static, str>,
    /// A sentence for the reader. Only the rules of the reduction semantics have one.
    pub note: &'static str,
    /// It captures a context, drops one, or puts one back.
    pub is_jump: bool,
}

impl Rule {
    pub const START: Rule = Rule::new("start", "The next top-level form runs inside a prompt of its own.");
    pub const BETA: Rule =
        Rule::new("β", "The procedure's body takes its place, with the arguments substituted.");
    pub const DELTA: Rule = Rule::new("δ", "A primitive gives its result.");
    pub const CHECK: Rule = Rule::new("check", "A procedure of the library tests the type of an argument.");
    pub const IF: Rule = Rule::new("if", "The test chooses a branch.");
    pub const LET: Rule = Rule::new("let", "The values are substituted into the body.");
    pub const LETREC: Rule = Rule::new("letrec", "The procedures go into the store, under their names.");
    pub const BEGIN: Rule = Rule::new("begin", "A value is dropped.");
    pub const LOOKUP: Rule = Rule::new("lookup", "A variable is read from the store.");
    pub const ASSIGN: Rule = Rule::new("set!", "The store changes. No continuation will ever undo this.");
    pub const DEFINE: Rule = Rule::new("define", "The value goes into the store.");
    pub const FAIL: Rule = Rule::new("fail", "The redex has no result, so an error object is raised.");

    pub const fn new(name: &'static str, note: &'static str) -> Rule {
        Rule { name: Cow::Borrowed(name), note, is_jump: false }
    }

    pub const fn jump(name: &'static str, note: &'static str) -> Rule {
        Rule { name: Cow::Borrowed(name), note, is_jump: true }
    }

    pub const fn named(name: &'static str) -> Rule {
        Rule::new(name, "")
    }

    /// A rule of the hierarchy, such as `ξ₂λ`. That of level 1 has no subscript.
    pub fn at_level(before: &str, level: u32, after: &str, note: &'static str) -> Rule {
        let level = if level > 1 { subscript(level) } else { String::new() };
        Rule { name: format!("{before}{level}{after}").into(), note, is_jump: false }
    }

    pub fn jump_at_level(before: &str, level: u32, after: &str, note: &'static str) -> Rule {
        Rule { is_jump: true, ..Rule::at_level(before, level, after, note) }
    }
}
