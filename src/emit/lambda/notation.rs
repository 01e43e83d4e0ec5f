//! The shorthands of `library/lambda/`, as λ-terms.
//!
//! | Written | Means |
//! | --- | --- |
//! | `(lambda (x y) e)`, `(f a b)` | the same, curried |
//! | `(define (f x) e)` | a fixed point, if `e` mentions `f` |
//! | the parameter `(test x)` | `x`; once all are bound, the call fails on the store `s` unless `(test x)` |
//! | the parameter `(each test x)` | the same for each item of the list `x` |
//! | `let`, named `let` | as `let*`, and a fixed point |
//! | `if`, `cond`, `and`, `or` | on Church booleans, with the branches delayed |
//! | `(match list (() a) ((head . tail) b))` | the two cases of a list; the second pattern may be `_` |
//! | `(list-of a b)` | a list |
//! | `5`, `#\a`, `"text"` | a natural number, a character's code, a list of codes |

use super::encodings::Encodings;
use super::{abstraction, apply};
use crate::emit::scheme::{Expression, Kind};
use crate::read::{Datum, Shape};
use crate::variable::{Name, Variable};

/// The value of `(define name e)` or `(define (name parameter …) e)`.
pub fn definition(form: &Datum, encodings: &mut Encodings) -> Expression {
    let mut reader = Reader { encodings, scope: Vec::new() };
    let [_, head, body] = items(form) else { malformed(form) };
    let Some((own, parameters)) = head.list().and_then(<[_]>::split_first) else { return reader.term(body) };
    reader.recursive(own, |reader| reader.function(name(own), parameters, body))
}

struct Reader<'a> {
    encodings: &'a mut Encodings,
    /// Innermost last, and whether each has been mentioned.
    scope: Vec<(Name, Variable, bool)>,
}

impl Reader<'_> {
    fn term(&mut self, term: &Datum) -> Expression {
        match &term.shape {
            Shape::Symbol(name) => self.variable(name),
            Shape::Character(character) => self.encodings.natural((*character).into()),
            Shape::String(text) => self.encodings.text(text),
            Shape::Number(number) => {
                self.encodings.natural(number.to_i64().unwrap_or_else(|| malformed(term)) as u64)
            }
            _ => self.form(term),
        }
    }

    fn terms(&mut self, terms: &[Datum]) -> Vec<Expression> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    fn variable(&mut self, name: &str) -> Expression {
        let Some((_, variable, is_mentioned)) = self.scope.iter_mut().rfind(|entry| *entry.0 == *name) else {
            return self.encodings.get(name);
        };
        *is_mentioned = true;
        (*variable).into()
    }

    fn form(&mut self, form: &Datum) -> Expression {
        let Some((head, rest)) = items(form).split_first() else { malformed(form) };
        match (head.symbol().map_or("", |keyword| &**keyword), rest) {
            ("lambda", [parameters, body]) => self.binding(items(parameters), |this| this.term(body)),
            ("let", [bindings, body]) => self.lets(items(bindings), body),
            ("let", [own, bindings, body]) => {
                let part = |index: usize| items(bindings).iter().map(move |binding| &items(binding)[index]);
                let function = self.recursive(own, |this| this.binding(part(0), |this| this.term(body)));
                apply(function, part(1).map(|value| self.term(value)))
            }
            ("if", [test, then, otherwise]) => {
                let parts = [test, then, otherwise].map(|part| self.term(part));
                self.choose(parts)
            }
            ("cond", [clauses @ .., last]) => {
                let last = self.term(&items(last)[1]);
                clauses.iter().rfold(last, |otherwise, clause| {
                    let parts = [self.term(&items(clause)[0]), self.term(&items(clause)[1]), otherwise];
                    self.choose(parts)
                })
            }
            (keyword @ ("and" | "or"), [tests @ .., last]) => {
                let last = self.term(last);
                tests.iter().rfold(last, |rest, test| {
                    let parts = match keyword {
                        "and" => [self.term(test), rest, self.encodings.get("false")],
                        _ => [self.term(test), self.encodings.get("true"), rest],
                    };
                    self.choose(parts)
                })
            }
            ("match", [list, on_empty, on_link]) => {
                let ([_, on_empty], [pattern, on_link]) = (items(on_empty), items(on_link)) else {
                    malformed(form)
                };
                let parts = if let Shape::Dotted(head, tail) = &pattern.shape {
                    [&head[0], tail]
                } else {
                    [pattern; 2]
                };
                let (on_link, on_empty) =
                    (self.binding(parts, |this| this.term(on_link)), self.term(on_empty));
                apply(self.term(list), [on_link, self.delay(on_empty)])
            }
            ("list-of", _) => {
                let items = self.terms(rest);
                self.encodings.list(items)
            }
            _ => apply(self.term(head), self.terms(rest)),
        }
    }

    /// An abstraction over these names.
    fn binding<'d>(
        &mut self,
        names: impl IntoIterator<Item = &'d Datum>,
        body: impl FnOnce(&mut Self) -> Expression,
    ) -> Expression {
        let outer = self.scope.len();
        for name in names.into_iter().map(name) {
            self.scope.push((name.clone(), self.encodings.variables.fresh(name.clone()), false));
        }
        let body = body(self);
        abstraction(self.scope.drain(outer..).map(|(_, variable, _)| variable), body)
    }

    fn recursive(&mut self, own: &Datum, function: impl FnOnce(&mut Self) -> Expression) -> Expression {
        self.scope.push((name(own).clone(), self.encodings.variables.fresh(name(own).clone()), false));
        let function = function(self);
        match self.scope.pop() {
            Some((_, own, true)) => self.encodings.call("fix", [abstraction([own], function)]),
            _ => function,
        }
    }

    fn lets(&mut self, bindings: &[Datum], body: &Datum) -> Expression {
        let Some((first, others)) = bindings.split_first() else { return self.term(body) };
        let value = self.term(&items(first)[1]);
        apply(self.encodings.with(value), [self.binding(&items(first)[..1], |this| this.lets(others, body))])
    }

    /// A function whose parameters may have tests.
    fn function(&mut self, who: &str, parameters: &[Datum], body: &Datum) -> Expression {
        let names =
            parameters.iter().map(|parameter| parameter.list().and_then(<[_]>::last).unwrap_or(parameter));
        self.binding(names, |this| {
            let body = this.term(body);
            parameters.iter().filter_map(Datum::list).rfold(body, |body, checked| {
                let [test, culprit] =
                    [&checked[checked.len() - 2], &checked[checked.len() - 1]].map(|part| this.term(part));
                let check = if checked.len() == 2 { "check" } else { "check-each" };
                let (who, store) = (this.encodings.name(who), this.variable("s"));
                let body = this.delay(body);
                this.encodings.call(check, [who, test, culprit, store, body])
            })
        })
    }

    fn choose(&mut self, [test, then, otherwise]: [Expression; 3]) -> Expression {
        if [&then, &otherwise].iter().all(|branch| matches!(branch.kind(), Kind::Variable(_))) {
            return apply(test, [then, otherwise]);
        }
        apply(test, [self.delay(then), self.delay(otherwise), self.encodings.get("true")])
    }

    fn delay(&mut self, term: Expression) -> Expression {
        abstraction([self.encodings.variables.fresh("_")], term)
    }
}

fn items(datum: &Datum) -> &[Datum] {
    datum.list().unwrap_or_else(|| malformed(datum))
}

fn name(datum: &Datum) -> &Name {
    datum.symbol().unwrap_or_else(|| malformed(datum))
}

fn malformed(datum: &Datum) -> ! {
    panic!("library/lambda has a malformed {datum}")
}
