//! A whole program with every function curried, and with `let`, `begin` and `letrec` as applications.
//! Constants, primitives and `if` stay as they are. The term is still correct under call by value.

use super::{Term, abstraction, apply};
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Kind};
use crate::variable::{Scope, Variable, Variables};

impl Term {
    /// The definitions with which the term begins can stay as they are, to be shown by name.
    pub fn curry(&mut self, keeps_definitions: bool) {
        let mut definitions = if keeps_definitions { self.take_definitions() } else { Vec::new() };
        let mut currier = Currier(&mut self.variables);
        let terms = definitions.iter_mut().map(|(_, value)| value).chain([&mut self.expression]);
        terms.for_each(|term| currier.curry(term));
        if !definitions.is_empty() {
            self.expression = Kind::Letrec(definitions, self.expression.take()).into();
        }
    }

    pub(super) fn take_definitions(&mut self) -> Vec<(Variable, Expression)> {
        let mut definitions = Vec::new();
        while let Kind::Let(bindings, body) | Kind::Letrec(bindings, body) = &mut *self.expression.0
            && bindings.iter().all(|(name, _)| self.variables[*name].scope == Scope::Global)
        {
            definitions.append(bindings);
            self.expression = body.take();
        }
        definitions
    }
}

struct Currier<'a>(&'a mut Variables);

impl Currier<'_> {
    fn curry(&mut self, term: &mut Expression) {
        term.each_child(|child| deeper(|| self.curry(child)));
        *term = match term.take().0.into_inner() {
            // A thunk takes an argument that it ignores.
            Kind::Lambda(formals, body) if formals.required.is_empty() => {
                abstraction([self.0.fresh("_")], body)
            }
            Kind::Lambda(formals, body) => abstraction(formals.required, body),
            Kind::Call(mut items) if !matches!(items[0].kind(), Kind::Free(_)) => {
                let operator = items.remove(0);
                items.extend(items.is_empty().then(|| self.function("x", |_, x| x.into())));
                apply(operator, items)
            }
            Kind::Let(bindings, body) => {
                bindings.into_iter().rfold(body, |body, (name, value)| bind(name, value, body))
            }
            Kind::Begin(items) => {
                let sequence = |rest, effect| bind(self.0.fresh("_"), effect, rest);
                items.into_iter().rev().reduce(sequence).expect("a sequence is not empty")
            }
            Kind::Letrec(mut group, body) if group.len() == 1 => {
                let (name, function) = group.remove(0);
                bind(name, apply(self.fix(), [abstraction([name], function)]), body)
            }
            Kind::Letrec(group, body) => self.group(group, body),
            kind => kind.into(),
        };
    }

    /// `λf. (λx. x x) (λx. f (λv. x x v))`
    fn fix(&mut self) -> Expression {
        self.function("f", |this, f| {
            let again = this.function("x", |this, x| {
                apply(f, [this.function("v", |_, v| apply(x, [x.into(), v.into()]))])
            });
            apply(this.function("x", |_, x| apply(x, [x.into()])), [again])
        })
    }

    /// Functions that call each other are the fixed point of one tuple, `λs. s f g …`.
    fn group(&mut self, group: Vec<(Variable, Expression)>, body: Expression) -> Expression {
        let (names, functions): (Vec<_>, Vec<_>) = group.into_iter().unzip();
        let opened = |tuple: Expression, body| apply(tuple, [abstraction(names.iter().copied(), body)]);
        let tuple = self.function("group", |this, tuple| {
            this.function("s", |this, select| {
                let delayed = |function: Expression| {
                    this.function("v", |_, v| opened(tuple.into(), apply(function, [v.into()])))
                };
                apply(select, functions.into_iter().map(delayed))
            })
        });
        opened(apply(self.fix(), [tuple]), body)
    }

    fn function(&mut self, hint: &str, body: impl FnOnce(&mut Self, Variable) -> Expression) -> Expression {
        let parameter = self.0.fresh(hint);
        abstraction([parameter], body(self, parameter))
    }
}

fn bind(name: Variable, value: Expression, body: Expression) -> Expression {
    apply(abstraction([name], body), [value])
}
