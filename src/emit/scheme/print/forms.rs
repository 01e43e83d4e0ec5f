//! The tree as the forms that a person would write. Each name is noted in its scope on the way.

use unshift_runtime::primitives::{Output, Primitive};

use super::data;
use super::names::{Binding, Scopes};
use super::sexp::{Sexp, Style};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::tree::{Expression, Formals, Kind};
use crate::variable::{Table, Variable};

pub fn top_level(form: &Expression, scopes: &mut Scopes, counts: &Table<usize>) -> Sexp {
    scopes.begin_form();
    Writer { scopes, counts }.expression(form)
}

struct Writer<'a> {
    scopes: &'a mut Scopes,
    /// How often each variable is mentioned.
    counts: &'a Table<usize>,
}

type Bindings = [(Variable, Expression)];

impl Writer<'_> {
    fn expression(&mut self, expression: &Expression) -> Sexp {
        deeper(|| match &*expression.0 {
            Kind::Constant(constant) => data::constant(constant),
            Kind::Variable(variable) => self.mention(*variable),
            Kind::Free(name) => Sexp::Name(self.scopes.mention_free(name)),
            Kind::Call(items) => Sexp::list(Style::Call, self.each(items)),
            Kind::Lambda(formals, body) => self.special(Sexp::Keyword("lambda"), &[], Some(formals), body),
            Kind::Let(bindings, body) => self.lets(bindings, body),
            Kind::Letrec(bindings, body) => {
                self.named_let(bindings, body).unwrap_or_else(|| self.letrec(bindings, body))
            }
            Kind::If(test, then, otherwise) => self.conditional(test, then, otherwise),
            Kind::Begin(_) => self.with_body(vec![Sexp::Keyword("begin")], expression),
            Kind::Assign(variable, value) => Sexp::list(
                Style::Body(2),
                [Sexp::Keyword("set!"), self.mention(*variable), self.expression(value)],
            ),
            Kind::Define(variable, value) => self.define(*variable, value),
            Kind::Special { keyword, operands, formals, body } => {
                self.scopes.mention_free(&(*keyword).into());
                self.special(Sexp::Keyword(keyword), operands, formals.as_ref(), body)
            }
            Kind::Marked(mark, inner) => Sexp::Marked(*mark, self.expression(inner).into()),
        })
    }

    fn each(&mut self, expressions: &[Expression]) -> Vec<Sexp> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    fn mention(&mut self, variable: Variable) -> Sexp {
        Sexp::Name(self.scopes.mention(variable))
    }

    /// The expressions of a body, which needs no `begin`.
    fn splice(&mut self, body: &Expression, items: &mut Vec<Sexp>) {
        match &*body.0 {
            Kind::Begin(parts) => parts.iter().for_each(|part| deeper(|| self.splice(part, items))),
            _ => items.push(self.expression(body)),
        }
    }

    fn with_body(&mut self, mut items: Vec<Sexp>, body: &Expression) -> Sexp {
        let style = Style::Body(items.len());
        self.splice(body, &mut items);
        Sexp::list(style, items)
    }

    /// The same for a body that may begin with definitions, in a scope that the caller closes.
    fn with_definitions(&mut self, mut items: Vec<Sexp>, mut body: &Expression) -> Sexp {
        let style = Style::Body(items.len());
        if let Kind::Letrec(bindings, inner) = &*body.0
            && bindings.iter().all(|(_, value)| matches!(value.kind(), Kind::Lambda(..)))
            && loop_of(bindings, inner).is_none()
        {
            self.scopes.open(bindings.iter().map(|(variable, _)| *variable));
            items.extend(bindings.iter().map(|(variable, value)| deeper(|| self.define(*variable, value))));
            body = inner;
        }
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
        keyword: Sexp,
        operands: &[Expression],
        formals: Option<&Formals>,
        body: &Expression,
    ) -> Sexp {
        let is_lambda = matches!(keyword, Sexp::Keyword("lambda"));
        let mut items = vec![keyword];
        items.extend(self.each(operands));
        self.scoped(|this| {
            items.extend(formals.map(|formals| this.formals(None, formals)));
            if is_lambda { this.with_definitions(items, body) } else { this.with_body(items, body) }
        })
    }

    fn define(&mut self, variable: Variable, value: &Expression) -> Sexp {
        let name = self.mention(variable);
        let Kind::Lambda(formals, body) = value.kind() else {
            return Sexp::list(Style::Body(2), [Sexp::Keyword("define"), name, self.expression(value)]);
        };
        let definition = self.scoped(|this| {
            let head = vec![Sexp::Keyword("define"), this.formals(Some(name), formals)];
            this.with_definitions(head, body)
        });
        marked_like(value, definition)
    }

    /// A `let`, or a `let*` for a nest of them that bind one variable each.
    fn lets<'e>(&mut self, mut bindings: &'e Bindings, mut body: &'e Expression) -> Sexp {
        if let Some(alternatives) = either(bindings, body, self.counts) {
            return self.connective("or", alternatives);
        }
        self.scoped(|this| {
            let mut pairs = this.bind(bindings);
            let mut keyword = "let";
            while let ([_], Kind::Let(inner, inner_body)) = (bindings, &*body.0)
                && inner.len() == 1
                && either(inner, inner_body, this.counts).is_none()
            {
                (keyword, bindings, body) = ("let*", inner, inner_body);
                pairs.extend(this.bind(bindings));
            }
            this.with_definitions(vec![Sexp::Keyword(keyword), Sexp::list(Style::Bindings, pairs)], body)
        })
    }

    /// Writes the values, then opens the scope of the variables.
    fn bind(&mut self, bindings: &Bindings) -> Vec<Sexp> {
        let values = bindings.iter().map(|(_, value)| self.expression(value)).collect();
        pairs(self.scopes.open(bindings.iter().map(|(variable, _)| *variable)), values)
    }

    fn letrec(&mut self, bindings: &Bindings, body: &Expression) -> Sexp {
        self.scoped(|this| {
            let names = this.scopes.open(bindings.iter().map(|(variable, _)| *variable));
            let values = bindings.iter().map(|(_, value)| this.expression(value)).collect();
            this.with_body(
                vec![Sexp::Keyword("letrec"), Sexp::list(Style::Bindings, pairs(names, values))],
                body,
            )
        })
    }

    fn named_let(&mut self, bindings: &Bindings, body: &Expression) -> Option<Sexp> {
        loop_of(bindings, body).map(|(required, operands, inner)| {
            let (name, function) = &bindings[0];
            let values = self.each(operands);
            let named = self.scoped(|this| {
                let name = Sexp::Name(this.scopes.open([*name])[0]);
                let pairs = pairs(this.scopes.open(required.iter().copied()), values);
                this.with_body(vec![Sexp::Keyword("let"), name, Sexp::list(Style::Column, pairs)], inner)
            });
            marked_like(function, named)
        })
    }

    fn conditional(&mut self, test: &Expression, then: &Expression, otherwise: &Expression) -> Sexp {
        let is_sequence = |branch: &Expression| matches!(*branch.0, Kind::Begin(_));
        let (keyword, parts) = match (test.kind(), then.kind(), otherwise.kind()) {
            (_, _, Kind::Constant(Constant::Unspecified)) if is_sequence(then) => {
                let head = vec![Sexp::Keyword("when"), self.expression(test)];
                return self.with_body(head, then);
            }
            (_, Kind::Constant(Constant::Boolean(true)), _) if is_predicate(test) => {
                return self.connective("or", [test, otherwise]);
            }
            (_, _, Kind::If(..)) => return self.cond(test, then, otherwise),
            _ if is_sequence(then) || is_sequence(otherwise) => return self.cond(test, then, otherwise),
            (_, _, Kind::Constant(Constant::Unspecified)) => ("if", vec![test, then]),
            (_, _, Kind::Constant(Constant::Boolean(false))) => return self.connective("and", [test, then]),
            (Kind::Variable(tested), Kind::Variable(given), _) if tested == given => {
                return self.connective("or", [test, otherwise]);
            }
            _ => ("if", vec![test, then, otherwise]),
        };
        let parts = parts.into_iter().map(|part| self.expression(part));
        Sexp::list(Style::Call, [Sexp::Keyword(keyword)].into_iter().chain(parts))
    }

    /// `and` or `or`, with any more of the same in its second part spliced in.
    fn connective(&mut self, keyword: &'static str, mut parts: [&Expression; 2]) -> Sexp {
        let mut items = vec![Sexp::Keyword(keyword)];
        loop {
            items.push(self.expression(parts[0]));
            let more = match (keyword, parts[1].kind()) {
                ("and", Kind::If(test, then, no))
                    if matches!(no.kind(), Kind::Constant(Constant::Boolean(false))) =>
                {
                    Some([test, then])
                }
                ("or", Kind::If(test, yes, otherwise))
                    if is_predicate(test)
                        && matches!(yes.kind(), Kind::Constant(Constant::Boolean(true))) =>
                {
                    Some([test, otherwise])
                }
                ("or", Kind::Let(bindings, body)) => either(bindings, body, self.counts),
                _ => None,
            };
            let Some(more) = more else { break };
            parts = more;
        }
        items.push(self.expression(parts[1]));
        Sexp::list(Style::Call, items)
    }

    fn cond(&mut self, test: &Expression, then: &Expression, mut otherwise: &Expression) -> Sexp {
        let head = self.expression(test);
        let mut clauses = vec![Sexp::Keyword("cond"), self.clause(head, then)];
        while let Kind::If(test, then, next) = otherwise.kind() {
            let head = self.expression(test);
            clauses.push(marked_like(otherwise, self.clause(head, then)));
            otherwise = next;
        }
        if !matches!(*otherwise.0, Kind::Constant(Constant::Unspecified)) {
            clauses.push(self.clause(Sexp::Keyword("else"), otherwise));
        }
        Sexp::list(Style::Clauses, clauses)
    }

    fn clause(&mut self, test: Sexp, body: &Expression) -> Sexp {
        let mut items = vec![test];
        self.splice(body, &mut items);
        Sexp::list(if items.len() > 2 { Style::Bindings } else { Style::Column }, items)
    }
}

/// `(letrec ((f (lambda (x) e))) (f a))` is `(let f ((x a)) e)`, if `a` is too small to mention `f`.
fn loop_of<'e>(
    bindings: &'e Bindings,
    body: &'e Expression,
) -> Option<(&'e [Variable], &'e [Expression], &'e Expression)> {
    let ([(name, function)], Kind::Call(call)) = (bindings, &*body.0) else { return None };
    let Kind::Lambda(Formals { required, rest: None }, inner) = function.kind() else { return None };
    let (operator, operands) = call.split_first()?;
    let is_loop = matches!(operator.kind(), Kind::Variable(called) if called == name)
        && operands.len() == required.len()
        && operands.iter().all(|operand| is_small_without(operand, *name, 3));
    is_loop.then_some((required, operands, inner))
}

/// `(let ((x a)) (if x x b))` is `(or a b)`, if nothing else mentions `x`.
fn either<'e>(
    bindings: &'e Bindings,
    body: &'e Expression,
    counts: &Table<usize>,
) -> Option<[&'e Expression; 2]> {
    let ([(variable, first)], Kind::If(test, then, second)) = (bindings, body.kind()) else { return None };
    let is_it = |part: &Expression| matches!(part.kind(), Kind::Variable(mentioned) if mentioned == variable);
    (is_it(test) && is_it(then) && counts[*variable] == 2).then_some([first, second])
}

/// Whether it calls a primitive that gives `#t` or `#f`.
fn is_predicate(test: &Expression) -> bool {
    let Kind::Call(items) = test.kind() else { return false };
    matches!(items[0].kind(), Kind::Free(name) if Primitive::named(name).is_some_and(|it| it.output() == Output::Boolean))
}

fn pairs(names: Vec<Binding>, values: Vec<Sexp>) -> Vec<Sexp> {
    names
        .into_iter()
        .zip(values)
        .map(|(name, value)| Sexp::list(Style::Call, [Sexp::Name(name), value]))
        .collect()
}

/// Gives a derived form the marks of an expression that it has taken apart.
fn marked_like(mut expression: &Expression, mut sexp: Sexp) -> Sexp {
    while let Kind::Marked(mark, inner) = &*expression.0 {
        (sexp, expression) = (Sexp::Marked(*mark, sexp.into()), inner);
    }
    sexp
}

fn is_small_without(expression: &Expression, variable: Variable, depth: usize) -> bool {
    match expression.kind() {
        Kind::Constant(_) | Kind::Free(_) => true,
        Kind::Variable(mentioned) => *mentioned != variable,
        Kind::Call(items) => {
            depth > 0 && items.iter().all(|item| is_small_without(item, variable, depth - 1))
        }
        _ => false,
    }
}
