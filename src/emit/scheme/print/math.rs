//! A λ-term in the notation of mathematics: `λx. f x y`.

use pretty::{Arena, DocAllocator, DocBuilder, Render, RenderAnnotated};

use super::sexp::Sexp;
use super::{Layout, Named, Wording};
use crate::deep::deeper;
use crate::emit::scheme::Expression;
use crate::latex;
use crate::variable::{Name, Variable, Variables};

/// A line may break after so many closing parentheses in a row.
const CLOSERS: usize = 8;

/// Lines of 80 columns fit the page.
const PREAMBLE: &str =
    "\\oddsidemargin=0pt \\textwidth=6.5in \\parindent=0pt \\pagestyle{empty} \\raggedright";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MathStyle {
    Named,
    /// A binder has no name. The term has its indices already.
    DeBruijn,
    /// A whole document.
    Latex,
}

/// Marks a name or a constant.
#[derive(Clone)]
struct Atom;

type Doc<'a> = DocBuilder<'a, Arena<'a, Atom>, Atom>;

/// A term of names, abstractions and applications, after a line for each definition. Neither the dot nor
/// `λ` can be part of a variable's name.
pub fn print_math(
    definitions: Vec<(Variable, Expression)>,
    term: Expression,
    variables: &Variables,
    style: MathStyle,
    layout: Layout,
) -> String {
    let mut variables = variables.clone();
    for variable in variables.all() {
        variables[variable].name = variables[variable].name.replace(['.', 'λ'], "_").into();
    }
    let forms: Vec<_> =
        definitions.into_iter().flat_map(|(name, value)| [name.into(), value]).chain([term]).collect();
    let Named { forms, names, .. } = Named::new(&forms, &variables, Wording::default(), &|_| false);
    let arena = Arena::new();
    let mut printer = Printer { arena: &arena, names: &names, style, deepest: layout.width / 2, closers: 0 };
    let mut output = Output { text: String::new(), is_latex: style == MathStyle::Latex, is_atom: false };
    for line in forms.chunks(2) {
        let mut doc = printer.term(&line[0], 0);
        if let [_, value] = line {
            doc = (doc + " =" + (arena.line() + printer.term(value, 2)).nest(2)).group();
        }
        let Ok(()) = (doc + arena.hardline()).render_raw(layout.width, &mut output);
    }
    if output.is_latex { latex::opening(PREAMBLE) + &output.text + latex::CLOSING } else { output.text }
}

struct Output {
    text: String,
    is_latex: bool,
    is_atom: bool,
}

impl Render for Output {
    type Error = std::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<usize, Self::Error> {
        match (self.is_latex, self.is_atom) {
            (false, _) => self.text += text,
            (true, true) => self.text += &typeset(text),
            (true, false) => text.chars().for_each(|character| match character {
                'λ' => self.text += "$\\lambda$",
                // So no line of the file is long, however wide the term's are.
                ' ' if self.text.bytes().rev().take(200).all(|byte| byte != b'\n') => self.text += "\\ %\n",
                ' ' => self.text += "\\ ",
                '\n' => self.text += "\\par\n",
                _ => self.text.push(character),
            }),
        }
        Ok(text.len())
    }

    fn fail_doc(&self) -> Self::Error {
        unreachable!("no document here can fail")
    }
}

impl RenderAnnotated<'_, Atom> for Output {
    fn push_annotation(&mut self, _: &Atom) -> Result<(), Self::Error> {
        self.is_atom = true;
        Ok(())
    }

    fn pop_annotation(&mut self) -> Result<(), Self::Error> {
        self.is_atom = false;
        Ok(())
    }
}

/// A name such as `x` or `mc1` is mathematics. Any other, and a constant, is text.
fn typeset(atom: &str) -> String {
    let (stem, number) = atom.split_at(atom.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let is_short =
        matches!(stem.len(), 1 | 2) && stem != "if" && stem.bytes().all(|byte| byte.is_ascii_alphabetic());
    match number {
        _ if !is_short => format!("\\texttt{{{}}}", latex::text(atom)),
        "" => format!("$\\mathit{{{stem}}}$"),
        _ => format!("$\\mathit{{{stem}}}_{{{number}}}$"),
    }
}

struct Printer<'a> {
    arena: &'a Arena<'a, Atom>,
    names: &'a [Name],
    style: MathStyle,
    /// No line is indented further.
    deepest: usize,
    closers: usize,
}

/// The parameter and the body of an abstraction.
fn abstraction(term: &Sexp) -> Option<(&Sexp, &Sexp)> {
    let (_, [_, Sexp::List(_, parameters), body]) = term.special()? else { return None };
    Some((&parameters[0], body))
}

fn is_redex(term: &Sexp) -> bool {
    matches!(term.bare(), Sexp::List(_, items) if items.len() == 2 && abstraction(&items[0]).is_some())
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
            Sexp::Name(binding) => self.arena.text(&*self.names[binding.0]).annotate(Atom),
            _ if abstraction(term).is_some() => {
                let (binders, body) = self.binders(term, indent);
                // A run of redexes is a run of `let`s, which needs no staircase.
                let step = if abstraction(term).is_some_and(|(_, body)| is_redex(body)) {
                    0
                } else {
                    self.step(indent)
                };
                (binders + (self.arena.line() + self.term(body, indent + step)).nest(step as isize)).group()
            }
            _ => self.application(term, indent),
        })
    }

    /// `λx. λy.`, and what follows it.
    fn binders(&mut self, mut term: &'a Sexp, indent: usize) -> (Doc<'a>, &'a Sexp) {
        let mut binders = Vec::new();
        while let Some((parameter, body)) = abstraction(term) {
            let name = self.term(parameter, indent) + ".";
            binders.push(self.arena.text("λ") + (self.style != MathStyle::DeBruijn).then_some(name));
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
        if let (Some((_, body)), [value]) = (abstraction(term), &operands[..])
            && (is_redex(body) || abstraction(value).is_some_and(|(_, body)| !is_redex(body)))
        {
            let (function, step) = (self.operand(term, indent), self.step(indent));
            return (function + (self.arena.line() + self.operand(value, indent + step)).nest(step as isize))
                .group();
        }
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
