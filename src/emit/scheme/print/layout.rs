//! Line breaks and indentation.
//!
//! No line is indented by more than half the width, so the text is linear in the tree. The column
//! of an item is known whenever its list is broken, so the document needs no `align`.

use std::convert::Infallible;

use pretty::{Arena, DocAllocator, DocBuilder, Render, RenderAnnotated};

use super::sexp::{Sexp, Style};
use super::{Layout, Printed, comments};
use crate::deep::deeper;
use crate::emit::scheme::tree::Mark;
use crate::variable::Name;

/// From this many steps on, a chain of continuations and `let`s is written down the page.
pub const LONG_CHAIN: usize = 5;
/// The operands of a longer operator go under it.
const LONGEST_OPERATOR: usize = 14;
/// Those of one as short as `if` or `cond` stay beside it for as long as they can.
const SHORT_OPERATOR: usize = 4;
/// The innermost levels of a form share a line, and so need no indentation.
const FLAT_LEVELS: usize = 5;
/// Looking further down than this would not be linear.
const MOST_FORESEEN: usize = 24;
/// The width of `( (lambda (v)`, around an operator.
const LAMBDA_HEADER: usize = 13;
/// A line may break after so many closing parentheses in a row.
const CLOSERS: usize = 16;

type Doc<'a> = DocBuilder<'a, Arena<'a, Mark>, Mark>;

pub fn lay_out(form: &Sexp, names: &[Name], layout: Layout) -> Printed {
    let arena = Arena::new();
    let mut printer = Printer { arena: &arena, names, layout, closers: 0 };
    let doc = printer.sexp(form, Indentation::at(0));
    let mut recorder = Recorder::default();
    let Ok(()) = doc.render_raw(layout.width, &mut recorder);
    recorder.printed
}

#[derive(Clone, Copy)]
struct Indentation {
    /// Where the item begins, if the list that it is in is broken.
    column: usize,
    /// The nesting of the document around it.
    indent: usize,
    /// It is a later step of a long chain.
    chained: bool,
}

impl Indentation {
    fn at(column: usize) -> Indentation {
        Indentation { column, indent: column, chained: false }
    }

    fn after(self, width: usize) -> Indentation {
        Indentation { column: self.column + width, chained: false, ..self }
    }
}

/// What stands between the items of a list.
#[derive(Clone, Copy)]
enum Gap {
    /// A line break where the next item does not fit.
    Fill,
    /// Line breaks everywhere, unless the whole list fits.
    Line,
    Break,
}

struct Printer<'a> {
    arena: &'a Arena<'a, Mark>,
    names: &'a [Name],
    layout: Layout,
    /// How many closing parentheses the text so far ends with.
    closers: usize,
}

impl<'a> Printer<'a> {
    fn sexp(&mut self, sexp: &'a Sexp, indentation: Indentation) -> Doc<'a> {
        self.closers = 0;
        match sexp {
            Sexp::Keyword(keyword) => self.marked(Mark::Keyword, self.arena.text(*keyword)),
            Sexp::Literal(text) => self.marked(Mark::Literal, self.arena.text(text.as_str())),
            Sexp::Name(binding) => self.arena.text(&*self.names[binding.0]),
            Sexp::Word(word) => self.arena.text(&**word),
            Sexp::Dot => self.arena.text("."),
            Sexp::Prefixed(prefix, inner) => {
                self.arena.text(prefix.as_str())
                    + deeper(|| self.sexp(inner, indentation.after(prefix.len())))
            }
            Sexp::Marked(mark, inner) => {
                let doc = deeper(|| self.sexp(inner, indentation));
                self.marked(*mark, doc)
            }
            Sexp::Commented(lines, inner) => {
                self.comment(lines, indentation) + deeper(|| self.sexp(inner, indentation))
            }
            Sexp::List(style, items) => {
                let indentation =
                    Indentation { chained: indentation.chained || is_long_chain(sexp), ..indentation };
                let inside = deeper(|| self.items(*style, items, indentation));
                (self.arena.text("(") + inside + self.close()).group()
            }
        }
    }

    fn marked(&self, mark: Mark, doc: Doc<'a>) -> Doc<'a> {
        if self.layout.marks { doc.annotate(mark) } else { doc }
    }

    /// Only a comment at the top level keeps its blank lines.
    fn comment(&self, lines: &[String], indentation: Indentation) -> Doc<'a> {
        let column = self.capped(indentation.column);
        let lines = comments::fitted(lines, self.layout.width - column).into_iter();
        let lines = lines.filter(|line| column == 0 || !line.is_empty());
        let line = |line| self.marked(Mark::Comment, self.arena.text(line)) + self.arena.hardline();
        self.arena.concat(lines.map(line)).nest(column as isize - indentation.indent as isize)
    }

    fn close(&mut self) -> Doc<'a> {
        self.closers += 1;
        let may_break = self.closers > CLOSERS && self.closers % (CLOSERS / 2) == 1;
        if may_break { self.arena.softline_() + ")" } else { self.arena.text(")") }
    }

    fn items(&mut self, style: Style, items: &'a [Sexp], indentation: Indentation) -> Doc<'a> {
        let Some((first, rest)) = items.split_first() else { return self.arena.nil() };
        let gap = match style {
            Style::Body(count) => return self.body(&items[..count], &items[count..], indentation),
            Style::Do => {
                let (head, aligned) =
                    (self.header(&items[..2], indentation), indentation.after("(do ".len()));
                let end = self.lines(&items[2..3], Gap::Line, aligned);
                return head + end + self.lines(&items[3..], Gap::Break, indentation.after(2));
            }
            Style::Call if indentation.chained && continuation(items).is_some() => {
                return self.step(items, indentation);
            }
            Style::Call if self.hangs(items, indentation) => return self.step(items, indentation),
            Style::Clauses | Style::Bindings => Gap::Break,
            _ if items.len() > 4 && items.iter().all(|item| self.word_width(item).is_some()) => Gap::Fill,
            _ => Gap::Line,
        };
        let head = self.sexp(first, indentation.after(1));
        let operator = self.word_width(first).filter(|_| matches!(style, Style::Call | Style::Clauses));
        match (operator, rest) {
            (Some(width), [second, others @ ..]) if self.aligns(items, width, indentation) => {
                let aligned = indentation.after(width + 2);
                head + " " + self.sexp(second, aligned) + self.lines(others, gap, aligned)
            }
            _ => head + self.lines(rest, gap, indentation.after(1)),
        }
    }

    /// Whether the operands of a call can stand beside an operator of this width, and leave room for
    /// all that is nested in them.
    fn aligns(&self, items: &[Sexp], width: usize, indentation: Indentation) -> bool {
        let (column, deepest) = (indentation.column + width + 2, self.layout.width / 2);
        if matches!(items[0].bare(), Sexp::Keyword(_)) && width <= SHORT_OPERATOR {
            return column <= deepest;
        }
        let levels = (deepest.saturating_sub(column) / 2).min(MOST_FORESEEN) + FLAT_LEVELS;
        width <= LONGEST_OPERATOR
            && column <= if width > SHORT_OPERATOR { self.layout.width / 3 } else { deepest }
            && !items.iter().any(|item| is_deeper_than(item, levels))
    }

    fn body(&mut self, header: &'a [Sexp], body: &'a [Sexp], indentation: Indentation) -> Doc<'a> {
        let is_function = matches!(header, [Sexp::Keyword("define"), Sexp::List(..)]);
        let has_block = body.first().is_some_and(|first| first.special().is_some());
        let inner = if indentation.chained { indentation } else { indentation.after(2) };
        let mut doc = self.header(header, indentation);
        let (mut body, mut depth) = (body, 0);
        if let [Sexp::Keyword("lambda"), _] = header {
            let more;
            (more, body, depth) = self.further_lambdas(body, indentation);
            doc += more;
        }
        let gap = if body.len() > 1 || is_function && has_block { Gap::Break } else { Gap::Line };
        doc += self.lines(body, gap, inner);
        (0..depth).fold(doc, |doc, _| doc + self.close())
    }

    /// Curried `lambda`s share a line. Gives their headers, the innermost body, and how many are open.
    fn further_lambdas(
        &mut self,
        mut body: &'a [Sexp],
        indentation: Indentation,
    ) -> (Doc<'a>, &'a [Sexp], usize) {
        let (mut doc, mut depth) = (self.arena.nil(), 0);
        while let Some(lambda) = curried(body) {
            let header = self.arena.line() + "(" + self.header(&lambda[..2], indentation);
            (doc, body, depth) = (doc + header.group(), &lambda[2..], depth + 1);
        }
        (doc.nest(self.capped(indentation.column + 2) as isize - indentation.indent as isize), body, depth)
    }

    fn header(&mut self, items: &'a [Sexp], indentation: Indentation) -> Doc<'a> {
        let mut at = indentation.after(1);
        let mut doc = self.arena.nil();
        for (index, item) in items.iter().enumerate() {
            doc = doc + (index > 0).then_some(" ") + self.sexp(item, at);
            at = at.after(self.word_width(item).unwrap_or(2) + 1);
        }
        doc
    }

    /// Whether a call ends with a `lambda` whose body is better written under the call than under itself.
    fn hangs(&self, items: &[Sexp], indentation: Indentation) -> bool {
        let Some((last, others @ [operator, ..])) = items.split_last() else { return false };
        let is_simple = |item: &Sexp| self.word_width(item).is_some();
        let is_deep = |width| {
            indentation.column + width > self.layout.width / 4 || !self.aligns(items, width, indentation)
        };
        let room = self.layout.width.saturating_sub(indentation.column + LAMBDA_HEADER);
        curried(std::slice::from_ref(last)).is_some()
            && (continuation(items).is_some() && self.room_after(operator, room).is_some()
                || others.iter().all(is_simple) && self.word_width(operator).is_some_and(is_deep))
    }

    /// `((f x) (lambda (v)`, and then the body under it: directly so, in a long chain.
    fn step(&mut self, items: &'a [Sexp], indentation: Indentation) -> Doc<'a> {
        let [operator, operands @ .., last] = items else { unreachable!("a step has a continuation") };
        let (_, lambda) = last.special().expect("a step ends with a `lambda`");
        let call =
            self.sexp(operator, indentation.after(1)) + self.lines(operands, Gap::Fill, indentation.after(1));
        let header = self.arena.line() + "(" + self.header(&lambda[..2], indentation.after(1));
        let header = header.nest(self.capped(indentation.column + 1) as isize - indentation.indent as isize);
        let (more, body, depth) = self.further_lambdas(&lambda[2..], indentation);
        let (gap, inner) = match indentation.chained {
            true => (Gap::Break, indentation),
            false => (if body.len() > 1 { Gap::Break } else { Gap::Line }, indentation.after(2)),
        };
        let doc = call + (header + more).group() + self.lines(body, gap, inner);
        (0..=depth).fold(doc, |doc, _| doc + self.close())
    }

    /// Each item after a gap, at the column of `indentation`. Only the last one goes on with a chain.
    fn lines(&mut self, items: &'a [Sexp], gap: Gap, indentation: Indentation) -> Doc<'a> {
        let column = self.capped(indentation.column);
        let mut doc = self.arena.nil();
        for (index, item) in items.iter().enumerate() {
            let gap = match gap {
                Gap::Fill => self.arena.softline(),
                Gap::Line => self.arena.line(),
                Gap::Break => self.arena.hardline(),
            };
            let chained = indentation.chained && index + 1 == items.len() && next_step(item).is_some();
            doc += gap + self.sexp(item, Indentation { chained, ..Indentation::at(column) });
        }
        doc.nest(column as isize - indentation.indent as isize)
    }

    /// What is left of `room` after an item on one line, if it fits.
    fn room_after(&self, sexp: &Sexp, room: usize) -> Option<usize> {
        match sexp.bare() {
            Sexp::List(_, items) => items.iter().try_fold(room.checked_sub(1)?, |room, item| {
                deeper(|| self.room_after(item, room.checked_sub(1)?))
            }),
            Sexp::Prefixed(prefix, inner) => self.room_after(inner, room.checked_sub(prefix.len())?),
            word => room.checked_sub(self.word_width(word)?),
        }
    }

    fn capped(&self, column: usize) -> usize {
        column.min(self.layout.width / 2)
    }

    fn word_width(&self, sexp: &Sexp) -> Option<usize> {
        match sexp.bare() {
            Sexp::Keyword(keyword) => Some(keyword.len()),
            Sexp::Literal(text) => Some(text.chars().count()),
            Sexp::Name(binding) => Some(self.names[binding.0].chars().count()),
            Sexp::Word(word) => Some(word.len()),
            Sexp::Dot => Some(1),
            Sexp::Prefixed(prefix, inner) if matches!(**inner, Sexp::Literal(_) | Sexp::Name(_)) => {
                Some(prefix.len() + self.word_width(inner)?)
            }
            _ => None,
        }
    }
}

fn is_deeper_than(sexp: &Sexp, levels: usize) -> bool {
    let Sexp::List(_, items) = sexp.bare() else { return false };
    levels == 0 || items.iter().any(|item| is_deeper_than(item, levels - 1))
}

/// The operator of `((f x) (lambda (v) …))`, and the items of its `lambda`.
fn continuation(items: &[Sexp]) -> Option<(&Sexp, &[Sexp])> {
    let [operator, operand @ Sexp::List(..)] = items else { return None };
    let ("lambda", lambda) = operand.special()? else { return None };
    matches!(operator.bare(), Sexp::List(..)).then_some((operator, lambda))
}

/// The items of the `lambda` that is the whole of a body. One with a mark keeps its own place.
fn curried(body: &[Sexp]) -> Option<&[Sexp]> {
    let [lambda @ Sexp::List(..)] = body else { return None };
    lambda.special().filter(|(keyword, _)| *keyword == "lambda").map(|(_, items)| items)
}

/// What follows a call with its continuation in place, or the bindings of a `let`.
fn next_step(sexp: &Sexp) -> Option<&Sexp> {
    match (sexp.special(), sexp.bare()) {
        (Some(("let" | "let*" | "letrec", items)), Sexp::List(Style::Body(2), _)) => items.last(),
        (None, Sexp::List(Style::Call, items)) => {
            let body = &continuation(items)?.1[2..];
            std::iter::successors(Some(body), |body| Some(&curried(body)?[2..])).last()?.last()
        }
        _ => None,
    }
}

fn is_long_chain(sexp: &Sexp) -> bool {
    std::iter::successors(next_step(sexp), |step| next_step(step)).nth(LONG_CHAIN - 1).is_some()
}

/// Collects the text, and the range of each annotation.
#[derive(Default)]
struct Recorder {
    printed: Printed,
    open: Vec<usize>,
}

impl Render for Recorder {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<usize, Infallible> {
        self.printed.text.push_str(text);
        Ok(text.len())
    }

    fn fail_doc(&self) -> Infallible {
        unreachable!("the document has no `fail` in it")
    }
}

impl RenderAnnotated<'_, Mark> for Recorder {
    fn push_annotation(&mut self, mark: &Mark) -> Result<(), Infallible> {
        let start = self.printed.text.len();
        self.open.push(self.printed.marks.len());
        self.printed.marks.push((start..start, *mark));
        Ok(())
    }

    fn pop_annotation(&mut self) -> Result<(), Infallible> {
        if let Some(index) = self.open.pop() {
            self.printed.marks[index].0.end = self.printed.text.len();
        }
        Ok(())
    }
}
