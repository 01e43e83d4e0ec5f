//! A λ-term in the notation of mathematics: `λx. f x y`.

use pretty::{Arena, DocAllocator, DocBuilder};

use super::Layout;
use super::sexp::Sexp;
use crate::deep::deeper;
use crate::variable::Name;

/// A line may break after so many closing parentheses in a row.
const CLOSERS: usize = 8;

type Doc<'a> = DocBuilder<'a, Arena<'a>>;

pub fn lay_out(term: &Sexp, names: &[Name], layout: Layout) -> String {
    let arena = Arena::new();
    let mut printer = Printer { arena: &arena, names, deepest: layout.width / 2, closers: 0 };
    format!("{}\n", printer.term(term, 0).pretty(layout.width))
}

struct Printer<'a> {
    arena: &'a Arena<'a>,
    names: &'a [Name],
    /// No line is indented further.
    deepest: usize,
    closers: usize,
}

/// The parameter and the body of an abstraction.
fn abstraction(term: &Sexp) -> Option<(&Sexp, &Sexp)> {
    let (_, [_, Sexp::List(_, parameters), body]) = term.special()? else { return None };
    Some((&parameters[0], body))
}

/// Whether it is an abstraction whose body passes an abstraction last.
fn is_followed_by_step(term: &Sexp) -> bool {
    let Some((_, body)) = abstraction(term) else { return false };
    matches!(body.bare(), Sexp::List(_, items) if items.len() == 2 && abstraction(&items[1]).is_some())
}

impl<'a> Printer<'a> {
    fn term(&mut self, term: &'a Sexp, indent: usize) -> Doc<'a> {
        self.closers = 0;
        deeper(|| match term.bare() {
            Sexp::Name(binding) => self.arena.text(&*self.names[binding.0]),
            _ if abstraction(term).is_some() => {
                let (binders, body) = self.binders(term, indent);
                let step = self.step(indent);
                (binders + (self.arena.line() + self.term(body, indent + step)).nest(step as isize)).group()
            }
            _ => self.application(term, indent),
        })
    }

    /// `λx. λy.`, and what follows it.
    fn binders(&mut self, mut term: &'a Sexp, indent: usize) -> (Doc<'a>, &'a Sexp) {
        let mut binders = Vec::new();
        while let Some((parameter, body)) = abstraction(term) {
            binders.push(self.arena.text("λ") + self.term(parameter, indent) + ".");
            term = body;
        }
        (self.arena.intersperse(binders, self.arena.softline()), term)
    }

    /// The body of an abstraction that comes last goes on under the application, as a next step does.
    fn application(&mut self, mut term: &'a Sexp, indent: usize) -> Doc<'a> {
        let mut operands = Vec::new();
        while let (Sexp::List(_, items), None) = (term.bare(), abstraction(term)) {
            operands.push(&items[1]);
            term = &items[0];
        }
        let is_lambda = |operand: &&Sexp| abstraction(operand).is_some();
        let has_branches = operands.get(1).is_some_and(is_lambda) && !is_followed_by_step(operands[0]);
        operands.reverse();
        let next = operands.pop_if(|last| is_lambda(last) && !has_branches);
        let step = self.step(indent);
        let mut call = self.operand(term, indent + step);
        for operand in operands {
            call += (self.arena.line() + self.operand(operand, indent + step)).group();
        }
        let Some(next) = next else { return call.nest(step as isize).group() };
        let (binders, body) = self.binders(next, indent);
        let call = (call + (self.arena.line() + "(" + binders).group()).nest(step as isize);
        (call + self.arena.line() + self.term(body, indent) + self.close()).group()
    }

    fn operand(&mut self, term: &'a Sexp, indent: usize) -> Doc<'a> {
        let doc = self.term(term, indent);
        if matches!(term.bare(), Sexp::Name(_)) { doc } else { self.arena.text("(") + doc + self.close() }
    }

    fn close(&mut self) -> Doc<'a> {
        self.closers += 1;
        if self.closers.is_multiple_of(CLOSERS) { self.arena.softline_() + ")" } else { self.arena.text(")") }
    }

    fn step(&self, indent: usize) -> usize {
        if indent < self.deepest { 2 } else { 0 }
    }
}
