//! Text that was written by hand, laid out again for the width at hand.

use super::sexp::{Sexp, Style};
use super::{Layout, Printed, comments, data, layout};
use crate::emit::scheme::tree::Mark;
use crate::read::{Datum, Shape};

/// A form of `library/host/`.
pub fn code(form: &Datum, layout: Layout) -> Printed {
    layout::lay_out(&sexp(form), &[], layout)
}

/// Words as a comment of as many lines as they need.
pub fn comment(words: &str, layout: Layout) -> Printed {
    Printed::marked(comments::filled(";;", words.split_whitespace(), layout.width).join("\n"), Mark::Comment)
}

/// The rest of a list that begins with `head` at a column, filled to the width.
pub fn words(head: &str, items: &[String], column: usize, layout: Layout) -> String {
    let gap = if head.ends_with('(') { "" } else { " " };
    let margin = column + head.len() + gap.len();
    let lines =
        comments::filled("", items.iter().map(String::as_str), layout.width.saturating_sub(margin + 1));
    let lines: Vec<&str> = lines.iter().map(|line| line.trim_start()).collect();
    let items = lines.join(&format!("\n{:margin$}", ""));
    format!("{head}{}{items})", if items.is_empty() { "" } else { gap })
}

const SYNTAX: &[(&str, Style)] = &[
    ("and", Style::Call),
    ("begin", Style::Body(1)),
    ("case", Style::Body(2)),
    ("case-lambda", Style::Body(1)),
    ("cond", Style::Clauses),
    ("%cond-expand", Style::Body(1)),
    ("cond-expand", Style::Body(1)),
    ("define", Style::Body(2)),
    ("define-syntax", Style::Body(2)),
    ("do", Style::Do),
    ("else", Style::Column),
    ("eval-when", Style::Body(2)),
    ("guard", Style::Body(2)),
    ("if", Style::Call),
    ("import", Style::Call),
    ("lambda", Style::Body(2)),
    ("let", Style::Body(2)),
    ("let*", Style::Body(2)),
    ("module+", Style::Body(2)),
    ("or", Style::Call),
    ("set!", Style::Body(2)),
    ("syntax-rules", Style::Body(2)),
];

fn sexp(form: &Datum) -> Sexp {
    match &form.shape {
        Shape::Symbol(name) => Sexp::Word(name.clone()),
        Shape::Dotted(items, tail) => {
            Sexp::list(Style::Call, items.iter().map(sexp).chain([Sexp::Dot, sexp(tail)]))
        }
        Shape::List(items) => list(items),
        _ => data::datum(form),
    }
}

fn list(items: &[Datum]) -> Sexp {
    let symbol = |index: usize| match &items.get(index)?.shape {
        Shape::Symbol(name) => Some(&**name),
        _ => None,
    };
    if let (Some("quote"), [_, quoted]) = (symbol(0), items) {
        // What is for `eval` is laid out as code.
        let head = quoted.list().and_then(|items| items.first()?.symbol());
        let is_code = head.is_some_and(|head| ["lambda", "cond-expand"].contains(&&**head));
        return Sexp::Prefixed("'".into(), if is_code { sexp(quoted) } else { data::datum(quoted) }.into());
    }
    let Some(&(keyword, style)) = SYNTAX.iter().find(|(keyword, _)| symbol(0) == Some(keyword)) else {
        return Sexp::list(Style::Call, items.iter().map(sexp));
    };
    let style = if keyword == "let" && symbol(1).is_some() { Style::Body(3) } else { style };
    Sexp::list(style, [Sexp::Keyword(keyword)].into_iter().chain(items[1..].iter().map(sexp)))
}
