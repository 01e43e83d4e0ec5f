//! The tree as the forms that a person would write. Each name is noted in its scope on the way.

mod bindings;
mod conditionals;
mod templates;

use rustc_hash::FxHashSet;

use super::data;
use super::names::Scopes;
use super::sexp::{Sexp, Style};
use super::source::Wording;
use crate::deep::deeper;
use crate::emit::scheme::tree::{Expression, Formals, Kind, Mark};
use crate::source::Span;
use crate::variable::{Origin, Table, Variable, Variables};

pub fn top_level(forms: &[Expression], variables: &Variables, wording: Wording) -> (Vec<Sexp>, Scopes) {
    let mut uses = Table::default();
    forms.iter().for_each(|form| count_uses(form, &mut uses));
    let mut writer = Writer {
        scopes: Scopes::default(),
        uses: &uses,
        variables,
        wording,
        commented: FxHashSet::default(),
    };
    let form = |form: &Expression| {
        writer.scopes.begin_form();
        let place = if let Kind::Define(global, _) = form.kind() {
            Some(variables[*global].span)
        } else {
            form.span()
        };
        writer.commented(place.unwrap_or(Span::NOWHERE), |writer| writer.expression(form))
    };
    (forms.iter().map(form).collect(), writer.scopes)
}

#[derive(Clone, Copy, Default)]
struct Uses {
    all: usize,
    /// For the one procedure of a `letrec`, those in the body of that.
    entries: usize,
}

fn count_uses(expression: &Expression, uses: &mut Table<Uses>) {
    match &*expression.0 {
        Kind::Variable(variable) | Kind::Assign(variable, _) => uses[*variable].all += 1,
        Kind::Letrec(bindings, body) if let [(name, function)] = &bindings[..] => {
            deeper(|| count_uses(function, uses));
            let before = uses[*name].all;
            deeper(|| count_uses(body, uses));
            uses[*name].entries = uses[*name].entries.max(uses[*name].all - before);
            return;
        }
        _ => {}
    }
    expression.each_part(|part| deeper(|| count_uses(part, uses)));
}

struct Writer<'a> {
    scopes: Scopes,
    uses: &'a Table<Uses>,
    variables: &'a Variables,
    wording: Wording<'a>,
    /// The lines of the source whose comments have been written.
    commented: FxHashSet<Span>,
}

type Bindings = [(Variable, Expression)];

impl Writer<'_> {
    fn expression(&mut self, expression: &Expression) -> Sexp {
        deeper(|| match &*expression.0 {
            Kind::Constant(constant) => data::constant(constant),
            Kind::Variable(variable) => self.mention(*variable),
            Kind::Free(name) => Sexp::Name(self.scopes.mention_free(name)),
            Kind::Call(items) => Sexp::list(Style::Call, self.each(items)),
            Kind::Lambda(formals, body) => self.special("lambda", &[], Some(formals), body),
            Kind::Let(bindings, body) => {
                self.conditional(expression).unwrap_or_else(|| self.lets(bindings, body))
            }
            Kind::Letrec(bindings, body) => self.letrec(bindings, body),
            Kind::If(..) => self.conditional(expression).expect("an `if` is a conditional"),
            Kind::Begin(_) => self.with_body(vec![Sexp::Keyword("begin")], expression),
            Kind::Assign(variable, value) => Sexp::list(
                Style::Body(2),
                [Sexp::Keyword("set!"), self.mention(*variable), self.expression(value)],
            ),
            Kind::Define(variable, value) => self.define(*variable, value),
            Kind::Special { keyword, operands, formals, body } => {
                self.scopes.mention_free(&(*keyword).into());
                self.special(keyword, operands, formals.as_ref(), body)
            }
            Kind::Marked(mark, inner) => {
                let template =
                    if let Mark::Source(span) = mark { self.quasiquote(*span, inner) } else { None };
                Sexp::Marked(*mark, template.unwrap_or_else(|| self.expression(inner)).into())
            }
        })
    }

    fn each<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expression>) -> Vec<Sexp> {
        expressions.into_iter().map(|expression| self.expression(expression)).collect()
    }

    fn mention(&mut self, variable: Variable) -> Sexp {
        Sexp::Name(self.scopes.mention(variable))
    }

    fn is_made_up(&self, variable: Variable) -> bool {
        self.variables[variable].origin == Origin::Compiler && !self.variables[variable].assigned
    }

    /// What `write` gives, under the source's comment above `place`.
    fn commented(&mut self, place: Span, write: impl FnOnce(&mut Self) -> Sexp) -> Sexp {
        match self.wording.comment_above(place).filter(|(line, _)| self.commented.insert(*line)) {
            Some((_, lines)) => Sexp::Commented(lines, write(self).into()),
            None => write(self),
        }
    }

    /// The expressions of a body, which needs no `begin`.
    fn splice(&mut self, body: &Expression, items: &mut Vec<Sexp>) {
        match body.kind() {
            Kind::Begin(parts) => parts.iter().for_each(|part| deeper(|| self.splice(part, items))),
            _ => items.push(self.expression(body)),
        }
    }

    fn with_body(&mut self, mut items: Vec<Sexp>, body: &Expression) -> Sexp {
        let style = Style::Body(items.len());
        self.splice(body, &mut items);
        Sexp::list(style, items)
    }

    /// Runs `write`, and closes the scopes that it opens.
    fn scoped(&mut self, write: impl FnOnce(&mut Self) -> Sexp) -> Sexp {
        let outer = self.scopes.depth();
        let sexp = write(self);
        self.scopes.close(outer);
        sexp
    }

    /// Opens the scope of the parameters, and lists them after `head`.
    fn formals(&mut self, head: Option<Sexp>, formals: &Formals) -> Sexp {
        let bindings = self.scopes.open(formals.required.iter().copied().chain(formals.rest));
        let mut items: Vec<Sexp> = head.into_iter().chain(bindings.into_iter().map(Sexp::Name)).collect();
        match (formals.rest, items.len()) {
            (None, _) => {}
            (Some(_), 1) => return items.remove(0),
            (Some(_), count) => items.insert(count - 1, Sexp::Dot),
        }
        Sexp::list(Style::Column, items)
    }

    fn special(
        &mut self,
        keyword: &'static str,
        operands: &[Expression],
        formals: Option<&Formals>,
        body: &Expression,
    ) -> Sexp {
        let mut items = vec![Sexp::Keyword(keyword)];
        items.extend(self.each(operands));
        self.scoped(|this| {
            items.extend(formals.map(|formals| this.formals(None, formals)));
            if keyword.ends_with("lambda") {
                this.with_definitions(items, body)
            } else {
                this.with_body(items, body)
            }
        })
    }
}

/// Gives a derived form the marks of an expression that it has taken apart.
fn marked_like(mut expression: &Expression, mut sexp: Sexp) -> Sexp {
    while let Kind::Marked(mark, inner) = &*expression.0 {
        (sexp, expression) = (Sexp::Marked(*mark, sexp.into()), inner);
    }
    sexp
}

/// The name and the operands of a call to what the program does not bind.
fn free_call(expression: &Expression) -> Option<(&str, &[Expression])> {
    let Kind::Call(items) = expression.kind() else { return None };
    let Kind::Free(name) = items[0].kind() else { return None };
    Some((name, &items[1..]))
}
