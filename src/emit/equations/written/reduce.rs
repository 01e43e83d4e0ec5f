//! Removes the administrative redexes of a literal translation.
//!
//! A variable of the equations is replaced by an atom, or by a function if it has one use. So no code is
//! copied, no effect moves, and every step makes the program smaller.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Kind, Mark, Program};
use crate::source::Span;
use crate::variable::{Origin, Scope, Table, Variable, Variables};

/// How deep in the next call a value may be put.
const DEEPEST_USE: usize = 8;

/// Each variable of the program is bound once.
pub fn reduce(program: &mut Program) {
    let mut reducer = Reducer::new(&program.forms, &program.variables);
    program.forms.iter_mut().for_each(|form| *form = reducer.value(form.take(), Span::NOWHERE));
}

pub fn reduce_term(term: Expression, variables: &Variables) -> Expression {
    Reducer::new(std::slice::from_ref(&term), variables).value(term, Span::NOWHERE)
}

struct Reducer<'a> {
    variables: &'a Variables,
    /// No fewer than the uses that are left.
    uses: Table<usize>,
    assigned: FxHashSet<Variable>,
    /// An atom, or a function that is not reduced yet and the place where it stood.
    replaced: FxHashMap<Variable, (Expression, Span)>,
}

/// The operands of the calls around a term, innermost last, with the place of each call.
type Calls = Vec<(Vec<Expression>, Span)>;

impl<'a> Reducer<'a> {
    fn new(forms: &[Expression], variables: &'a Variables) -> Self {
        let (uses, assigned, replaced) = Default::default();
        let mut reducer = Reducer { variables, uses, assigned, replaced };
        forms.iter().for_each(|form| reducer.count(form));
        reducer
    }

    fn count(&mut self, term: &Expression) {
        match *term.0 {
            Kind::Variable(variable) => self.uses[variable] += 1,
            Kind::Assign(variable, _) => _ = self.assigned.insert(variable),
            _ => {}
        }
        term.each_part(|part| deeper(|| self.count(part)));
    }

    fn value(&mut self, term: Expression, span: Span) -> Expression {
        self.term(term, Calls::new(), span)
    }

    fn term(&mut self, term: Expression, mut calls: Calls, span: Span) -> Expression {
        deeper(|| match term.0.into_inner() {
            Kind::Marked(Mark::Source(span), inner) => self.term(inner, calls, span),
            Kind::Call(mut items) => {
                let operator = items.remove(0);
                calls.push((items, span));
                self.term(operator, calls, span)
            }
            Kind::Variable(variable) if let Some((value, span)) = self.replacement(variable) => {
                self.term(value, calls, span)
            }
            Kind::Lambda(formals, body)
                if formals.rest.is_none()
                    && let Some((operands, place)) =
                        calls.pop_if(|call| call.0.len() == formals.required.len()) =>
            {
                self.bind(formals.required.into_iter().zip(operands).collect(), place, (body, calls, span))
            }
            Kind::Lambda(formals, body) if formals.rest.is_none() => {
                let body = self.value(body, span);
                let function = self.function(formals.required, body).translating(span);
                self.apply(function, calls)
            }
            Kind::Let(bindings, body) => self.bind(bindings, span, (body, calls, span)),
            Kind::Letrec(bindings, body) => {
                let bindings =
                    bindings.into_iter().map(|(name, value)| (name, self.value(value, span))).collect();
                Kind::Letrec(bindings, self.term(body, calls, span)).into()
            }
            Kind::Begin(mut items) => {
                let last = items.pop().expect("a sequence is not empty");
                let effects: Vec<_> = items.into_iter().map(|item| self.value(item, span)).collect();
                effects.into_iter().rfold(self.term(last, calls, span), sequence)
            }
            kind => {
                let mut term = Expression::from(kind);
                term.each_child(|child| *child = self.value(child.take(), span));
                if let Kind::Assign(..) | Kind::Lambda(..) | Kind::Special { .. } = term.kind() {
                    term = term.translating(span);
                }
                self.apply(term, calls)
            }
        })
    }

    fn apply(&mut self, operator: Expression, calls: Calls) -> Expression {
        calls.into_iter().rfold(operator, |operator, (operands, span)| {
            operator.call(operands.into_iter().map(|operand| self.value(operand, span))).translating(span)
        })
    }

    fn replacement(&mut self, variable: Variable) -> Option<(Expression, Span)> {
        match self.replaced.get(&variable)? {
            (function, _) if matches!(function.kind(), Kind::Lambda(..)) => self.replaced.remove(&variable),
            atom => Some(atom.clone()),
        }
    }

    /// A body under bindings, of which only those are left that must be.
    fn bind(
        &mut self,
        bindings: Vec<(Variable, Expression)>,
        place: Span,
        (body, calls, span): (Expression, Calls, Span),
    ) -> Expression {
        let mut left = Vec::new();
        for (variable, mut value) in bindings {
            let mut place = place;
            if let Kind::Variable(alias) = *value.kind()
                && let Some(replacement) = self.replacement(alias)
            {
                (value, place) = replacement;
            }
            let is_once = self.uses[variable] <= 1;
            if !(is_once && matches!(value.kind(), Kind::Lambda(..)) && self.is_administrative(variable)) {
                value = self.value(value, place);
            }
            let is_replaced = match value.kind() {
                _ if !self.is_administrative(variable) => false,
                Kind::Lambda(..) | Kind::Constant(Constant::Quoted(_)) => is_once,
                _ => self.is_atom(&value),
            };
            if !is_replaced {
                left.push((variable, value));
                continue;
            }
            if let Kind::Variable(alias) = *value.kind() {
                self.uses[alias] = (self.uses[alias] + self.uses[variable]).saturating_sub(1);
            }
            self.replaced.insert(variable, (value, place));
        }
        let body = self.term(body, calls, span);
        left.into_iter().rfold(body, |mut body, (variable, value)| match self.uses[variable] {
            0 if self.is_administrative(variable) => sequence(body, value),
            1 if self.is_administrative(variable)
                && let Some(used) = self.first_use(variable, &mut body, DEEPEST_USE) =>
            {
                *used = value;
                body
            }
            _ => Expression::bind(variable, value, body),
        })
    }

    /// `(λ (v) (c v))` is `c`, and `(λ (v) (let ((x v)) E))` is `(λ (x) E)`.
    fn function(&mut self, parameters: Vec<Variable>, mut body: Expression) -> Expression {
        if let [v] = parameters[..]
            && self.is_administrative(v)
            && self.uses[v] == 1
        {
            let is_v = |term: &Expression| matches!(*term.kind(), Kind::Variable(variable) if variable == v);
            match unmarked(&mut body) {
                Kind::Call(items)
                    if items.len() == 2 && is_v(&items[1]) && self.is_continuation(&items[0]) =>
                {
                    return items[0].take();
                }
                Kind::Let(bindings, body) if bindings.len() == 1 && is_v(&bindings[0].1) => {
                    return Expression::lambda([bindings[0].0], body.take());
                }
                _ => {}
            }
        }
        Expression::lambda(parameters, body)
    }

    /// The use of a variable, if nothing but atoms is evaluated before it or beside it.
    fn first_use<'t>(
        &self,
        variable: Variable,
        term: &'t mut Expression,
        depth: usize,
    ) -> Option<&'t mut Expression> {
        let is_it = |term: &Expression| matches!(*term.kind(), Kind::Variable(used) if used == variable);
        if is_it(term) {
            return Some(term);
        }
        let first = match unmarked(term) {
            Kind::Call(items) => {
                let is_inert =
                    |item: &Expression| self.is_atom(item) || matches!(item.kind(), Kind::Lambda(..));
                let mut others = items.iter_mut().filter(|item| is_it(item) || !is_inert(item));
                others.next().filter(|_| others.next().is_none())?
            }
            Kind::Let(bindings, _) if bindings.len() == 1 => &mut bindings[0].1,
            Kind::Begin(items) => &mut items[0],
            Kind::If(first, ..) | Kind::Assign(_, first) => first,
            _ => return None,
        };
        self.first_use(variable, first, depth.checked_sub(1)?)
    }

    fn is_administrative(&self, variable: Variable) -> bool {
        self.variables[variable].origin == Origin::Compiler && !self.assigned.contains(&variable)
    }

    fn is_atom(&self, term: &Expression) -> bool {
        match term.kind() {
            Kind::Variable(variable) => {
                let declared = &self.variables[*variable];
                !(self.assigned.contains(variable) || (declared.assigned && declared.scope == Scope::Global))
            }
            kind => matches!(kind, Kind::Constant(_) | Kind::Free(_)),
        }
    }

    fn is_continuation(&self, term: &Expression) -> bool {
        matches!(*term.kind(), Kind::Variable(variable) if self.is_administrative(variable))
    }
}

fn unmarked(term: &mut Expression) -> &mut Kind {
    match &mut *term.0 {
        Kind::Marked(_, inner) => unmarked(inner),
        kind => kind,
    }
}

fn sequence(mut rest: Expression, effect: Expression) -> Expression {
    match (effect.kind(), unmarked(&mut rest)) {
        (Kind::Variable(_) | Kind::Constant(_) | Kind::Lambda(..), _) => {}
        (_, Kind::Begin(items)) => items.insert(0, effect),
        _ => return Kind::Begin(vec![effect, rest]).into(),
    }
    rest
}
