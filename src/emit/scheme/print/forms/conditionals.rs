//! `if`, `when`, `unless`, `and`, `or`, `cond` and `case`.

use unshift_runtime::primitives::{Output, Primitive};

use super::{Writer, free_call, marked_like};
use crate::core::Constant;
use crate::emit::scheme::print::data;
use crate::emit::scheme::print::sexp::{Sexp, Style};
use crate::emit::scheme::tree::{Expression, Kind};
use crate::read::Shape;
use crate::variable::Variable;

/// One test, and what is done either way.
#[derive(Clone, Copy)]
struct Branch<'e> {
    test: &'e Expression,
    then: Then<'e>,
    otherwise: &'e Expression,
}

#[derive(Clone, Copy)]
enum Then<'e> {
    Body(&'e Expression),
    /// The value is that of the test.
    Same,
    /// This procedure receives the value of the test.
    Receiver(&'e Expression),
}

struct Case<'e> {
    key: Variable,
    /// How often the tests mention the key.
    mentions: usize,
    clauses: Vec<(Vec<Sexp>, &'e Expression)>,
    otherwise: &'e Expression,
}

impl Writer<'_> {
    /// Whether [`Self::conditional`] takes this expression.
    pub(super) fn is_conditional(&self, expression: &Expression) -> bool {
        self.branch(expression).is_some() || self.whole_case(expression).is_some()
    }

    /// Any `if`, and a `let` that only holds the value that a conditional tests.
    pub(super) fn conditional(&mut self, expression: &Expression) -> Option<Sexp> {
        if let Some((value, case)) = self.whole_case(expression) {
            let key = self.expression(value);
            return Some(self.case(key, case));
        }
        if let Some(case) = self.as_case(expression).filter(|case| case.mentions > 1) {
            let key = self.mention(case.key);
            return Some(self.case(key, case));
        }
        let branch @ Branch { test, then, otherwise } = self.branch(expression)?;
        let was_clause = self.heads_clause(test);
        Some(match then {
            Then::Same if !was_clause => self.connective("or", [test, otherwise]),
            Then::Same | Then::Receiver(_) => self.cond(branch),
            Then::Body(_) if was_clause => self.cond(branch),
            Then::Body(then) if is_unspecified(otherwise) => {
                let (keyword, test) = match free_call(test) {
                    Some(("not", [negated])) => ("unless", negated),
                    _ => ("when", test),
                };
                let head = vec![Sexp::Keyword(keyword), self.expression(test)];
                self.with_body(head, then)
            }
            Then::Body(then)
                if is_sequence(then) || is_sequence(otherwise) || self.next_clause(otherwise).is_some() =>
            {
                self.cond(branch)
            }
            Then::Body(then) if is_false(otherwise) && !is_true(then) => self.connective("and", [test, then]),
            Then::Body(then) => Sexp::list(
                Style::Call,
                [Sexp::Keyword("if")].into_iter().chain(self.each([test, then, otherwise])),
            ),
        })
    }

    fn branch<'e>(&self, expression: &'e Expression) -> Option<Branch<'e>> {
        let (bindings, body) = match expression.kind() {
            Kind::If(test, then, otherwise) => {
                let is_same = match (test.kind(), then.kind()) {
                    (Kind::Variable(tested), Kind::Variable(given)) => tested == given,
                    (_, Kind::Constant(Constant::Boolean(true))) => {
                        is_predicate(test) && !self.heads_clause(test)
                    }
                    _ => false,
                };
                return Some(Branch {
                    test,
                    then: if is_same { Then::Same } else { Then::Body(then) },
                    otherwise,
                });
            }
            Kind::Let(bindings, body) => (bindings, body),
            _ => return None,
        };
        let ([(value, test)], Kind::If(tested, then, otherwise)) = (&bindings[..], body.kind()) else {
            return None;
        };
        let is_value =
            |part: &Expression| matches!(part.kind(), Kind::Variable(mentioned) if mentioned == value);
        let then = match then.kind() {
            _ if !is_value(tested) || self.uses[*value].all != 2 => return None,
            _ if is_value(then) => Then::Same,
            Kind::Call(call) if call.len() == 2 && is_value(&call[1]) && self.is_made_up(*value) => {
                Then::Receiver(&call[0])
            }
            _ => return None,
        };
        Some(Branch { test, then, otherwise })
    }

    /// Whether the source had it as the test of a clause.
    fn heads_clause(&self, test: &Expression) -> bool {
        test.span().is_some_and(|span| self.wording.is_first(span))
    }

    /// The alternative of a clause, if it is better written as a further clause.
    fn next_clause<'e>(&self, otherwise: &'e Expression) -> Option<Branch<'e>> {
        let branch = self.branch(otherwise)?;
        let is_connective = match branch.then {
            Then::Same => true,
            Then::Body(_) => is_false(branch.otherwise) && branch.test.span().is_some(),
            Then::Receiver(_) => false,
        };
        (!is_connective || self.heads_clause(branch.test)).then_some(branch)
    }

    /// `and` or `or`, with any more of the same in its second part spliced in.
    fn connective(&mut self, keyword: &'static str, mut parts: [&Expression; 2]) -> Sexp {
        let mut items = vec![Sexp::Keyword(keyword)];
        loop {
            items.push(self.expression(parts[0]));
            parts = match (keyword, self.branch(parts[1])) {
                ("and", Some(Branch { test, then: Then::Body(then), otherwise })) if is_false(otherwise) => {
                    [test, then]
                }
                ("or", Some(Branch { test, then: Then::Same, otherwise })) => [test, otherwise],
                _ => break,
            };
        }
        items.push(self.expression(parts[1]));
        Sexp::list(Style::Call, items)
    }

    fn cond(&mut self, first: Branch) -> Sexp {
        let mut clauses = vec![Sexp::Keyword("cond"), self.cond_clause(first)];
        let mut otherwise = first.otherwise;
        while let Some(next) = self.next_clause(otherwise) {
            clauses.push(marked_like(otherwise, self.cond_clause(next)));
            otherwise = next.otherwise;
        }
        clauses.extend(self.else_clause(otherwise));
        Sexp::list(Style::Clauses, clauses)
    }

    fn cond_clause(&mut self, branch: Branch) -> Sexp {
        let test = self.expression(branch.test);
        match branch.then {
            Then::Body(body) => self.clause(test, body),
            Then::Same => Sexp::list(Style::Column, [test]),
            Then::Receiver(receiver) => {
                Sexp::list(Style::Column, [test, Sexp::Keyword("=>"), self.expression(receiver)])
            }
        }
    }

    fn clause(&mut self, head: Sexp, body: &Expression) -> Sexp {
        let mut items = vec![head];
        self.splice(body, &mut items);
        Sexp::list(if items.len() > 2 { Style::Bindings } else { Style::Column }, items)
    }

    fn else_clause(&mut self, body: &Expression) -> Option<Sexp> {
        (!is_unspecified(body)).then(|| self.clause(Sexp::Keyword("else"), body))
    }

    fn case(&mut self, key: Sexp, case: Case) -> Sexp {
        let mut items = vec![Sexp::Keyword("case"), key];
        for (data, body) in case.clauses {
            items.push(self.clause(Sexp::list(Style::Column, data), body));
        }
        items.extend(self.else_clause(case.otherwise));
        Sexp::list(Style::Body(2), items)
    }

    /// `(let ((key value)) (case key …))`, where nothing else mentions the key.
    fn whole_case<'e>(&self, expression: &'e Expression) -> Option<(&'e Expression, Case<'e>)> {
        let Kind::Let(bindings, body) = expression.kind() else { return None };
        let ([(key, value)], case) = (&bindings[..], self.as_case(body)?) else { return None };
        (case.key == *key && case.mentions == self.uses[*key].all).then_some((value, case))
    }

    /// A run of tests that compare one variable of the compiler's with constants.
    fn as_case<'e>(&self, mut otherwise: &'e Expression) -> Option<Case<'e>> {
        let (mut key, mut mentions, mut clauses) = (None, 0, Vec::new());
        while let Kind::If(test, then, next) = otherwise.kind()
            && let Some((tested, count, data)) = comparisons(test)
            && self.is_made_up(tested)
            && *key.get_or_insert(tested) == tested
        {
            clauses.push((data, then));
            (mentions, otherwise) = (mentions + count, next);
        }
        Some(Case { key: key?, mentions, clauses, otherwise })
    }
}

/// The variable, how often it stands, and the data, of `(or (eqv? x 'a) …)` or `(memv x '(a …))`.
fn comparisons(mut test: &Expression) -> Option<(Variable, usize, Vec<Sexp>)> {
    let (mut key, mut count, mut found) = (None, 0, Vec::new());
    loop {
        let (first, rest) = match test.kind() {
            Kind::If(first, then, rest) if is_true(then) => (first, Some(rest)),
            _ => (test, None),
        };
        let (name, [tested, constant]) = free_call(first)? else { return None };
        let (&Kind::Variable(tested), Kind::Constant(constant)) = (tested.kind(), constant.kind()) else {
            return None;
        };
        match (name, constant) {
            _ if *key.get_or_insert(tested) != tested => return None,
            ("memv", Constant::Quoted(list)) => {
                let is_atom = |shape: &Shape| {
                    matches!(
                        shape,
                        Shape::Symbol(_) | Shape::Number(_) | Shape::Character(_) | Shape::Boolean(_)
                    )
                };
                let items = list.list().filter(|items| items.iter().all(|item| is_atom(&item.shape)))?;
                found.extend(items.iter().map(data::datum));
            }
            (_, Constant::Quoted(_) | Constant::Unspecified | Constant::Undefined) => return None,
            ("eq?" | "eqv?", atom) => found.push(Sexp::Literal(atom.to_string())),
            _ => return None,
        }
        count += 1;
        match rest {
            Some(rest) => test = rest,
            None => return Some((tested, count, found)),
        }
    }
}

/// Whether it calls a primitive that gives `#t` or `#f`.
fn is_predicate(test: &Expression) -> bool {
    free_call(test)
        .and_then(|(name, _)| Primitive::named(name))
        .is_some_and(|it| it.output() == Output::Boolean)
}

fn is_true(expression: &Expression) -> bool {
    matches!(expression.kind(), Kind::Constant(Constant::Boolean(true)))
}

fn is_false(expression: &Expression) -> bool {
    matches!(expression.kind(), Kind::Constant(Constant::Boolean(false)))
}

fn is_unspecified(expression: &Expression) -> bool {
    matches!(expression.kind(), Kind::Constant(Constant::Unspecified))
}

fn is_sequence(expression: &Expression) -> bool {
    matches!(expression.kind(), Kind::Begin(_))
}
