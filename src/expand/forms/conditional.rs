//! `if`, `and`, `or`, `cond` and `case`. Each is expanded in a loop, since it can be very long.

use unshift_runtime::primitives::{Output, Primitive};

use crate::core::{At, Constant, Expression, Kind};
use crate::expand::environment::System;
use crate::expand::expression::Use;
use crate::expand::keyword::Auxiliary;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::variable::Variable;

/// A clause of a `case` with more datums than this searches a list of them.
const MOST_COMPARISONS: usize = 6;

/// `(let (binding) (if test then …))`, which lacks its alternative.
struct Branch {
    binding: Option<(Variable, Expression)>,
    test: Expression,
    then: Expression,
}

fn chain(branches: Vec<Branch>, otherwise: Expression, at: At) -> Expression {
    branches.into_iter().rfold(otherwise, |otherwise, Branch { binding, test, then }| {
        at.bind(Vec::from_iter(binding), at.conditional(test, then, otherwise))
    })
}

impl Expander<'_> {
    pub(in crate::expand) fn conditional(
        &mut self,
        test: &Syntax,
        then: &Syntax,
        otherwise: Option<&Syntax>,
        at: At,
    ) -> Expression {
        let (test, then) = (self.expression(test), self.expression(then));
        at.conditional(
            test,
            then,
            otherwise.map_or_else(|| at.unspecified(), |otherwise| self.expression(otherwise)),
        )
    }

    pub(in crate::expand) fn conjunction(&mut self, tests: &[Syntax], at: At) -> Expression {
        let both = |rest, test| at.conditional(test, rest, at.boolean(false));
        self.expressions(tests).into_iter().rev().reduce(both).unwrap_or_else(|| at.boolean(true))
    }

    pub(in crate::expand) fn disjunction(&mut self, tests: &[Syntax], at: At) -> Expression {
        let tests = self.expressions(tests);
        self.first_true(tests, at)
    }

    fn first_true(&mut self, mut tests: Vec<Expression>, at: At) -> Expression {
        let last = tests.pop().unwrap_or_else(|| at.boolean(false));
        chain(tests.into_iter().map(|test| self.own_value(test, at)).collect(), last, at)
    }

    /// The branch whose value is that of its test.
    fn own_value(&mut self, test: Expression, at: At) -> Branch {
        match &*test.kind {
            Kind::Primitive(primitive, _) if primitive.output() == Output::Boolean => {
                Branch { binding: None, test, then: at.boolean(true) }
            }
            Kind::Variable(_) => Branch { binding: None, then: test.clone(), test },
            _ => self.naming(test, at, |value| value),
        }
    }

    fn naming(&mut self, test: Expression, at: At, then: impl FnOnce(Expression) -> Expression) -> Branch {
        let value = self.variables.fresh("value");
        Branch { binding: Some((value, test)), test: at.variable(value), then: then(at.variable(value)) }
    }

    pub(in crate::expand) fn cond(&mut self, form: &Use, clauses: &[Syntax]) -> Result<Expression> {
        let at = form.at();
        let mut branches = Vec::with_capacity(clauses.len());
        for (index, clause) in clauses.iter().enumerate() {
            let (test, rest) = self.clause(form, clause, index + 1 == clauses.len())?;
            let Some(test) = test.map(|test| self.expression(&test)) else {
                return Ok(chain(branches, self.body(form, &rest)?, at));
            };
            branches.push(match self.receiver(form, &rest)? {
                Some(receiver) => self.naming(test, at, |value| At(clause.span).call(receiver, [value])),
                None if rest.is_empty() => self.own_value(test, at),
                None => Branch { binding: None, test, then: self.body(form, &rest)? },
            });
        }
        Ok(chain(branches, at.unspecified(), at))
    }

    pub(in crate::expand) fn case(
        &mut self,
        form: &Use,
        key: &Syntax,
        clauses: &[Syntax],
    ) -> Result<Expression> {
        let (at, value, key) = (form.at(), self.expression(key), self.variables.fresh("key"));
        let (mut branches, mut otherwise) = (Vec::with_capacity(clauses.len()), at.unspecified());
        for (index, clause) in clauses.iter().enumerate() {
            let (data, rest) = self.clause(form, clause, index + 1 == clauses.len())?;
            let then = match self.receiver(form, &rest)? {
                Some(receiver) => At(clause.span).call(receiver, [at.variable(key)]),
                None => self.body(form, &rest)?,
            };
            match data {
                Some(data) => {
                    branches.push(Branch { binding: None, test: self.is_among(form, key, &data)?, then })
                }
                None => otherwise = then,
            }
        }
        Ok(at.bind([(key, value)], chain(branches, otherwise, at)))
    }

    /// The head of a clause, unless that is `else`, and what follows it.
    fn clause(
        &mut self,
        form: &Use,
        clause: &Syntax,
        is_last: bool,
    ) -> Result<(Option<Syntax>, Vec<Syntax>)> {
        let parts = clause.pair().and_then(|pair| Some((&pair.head, pair.tail.items()?)));
        let (head, rest) = parts.ok_or_else(|| form.expected("a clause in parentheses", clause))?;
        match self.is_word(head, Auxiliary::Else) {
            false => Ok((Some(head.clone()), rest)),
            true if is_last => Ok((None, rest)),
            true => Err(form.expected("`else` in the last clause only", head)),
        }
    }

    /// The procedure of `=> procedure`.
    fn receiver(&mut self, form: &Use, rest: &[Syntax]) -> Result<Option<Expression>> {
        match rest {
            [arrow, receivers @ ..] if self.is_word(arrow, Auxiliary::Arrow) => match receivers {
                [receiver] => Ok(Some(self.expression(receiver))),
                _ => Err(form.expected("one procedure after `=>`", arrow)),
            },
            _ => Ok(None),
        }
    }

    /// Racket compares with `equal?`, and R7RS with `eqv?`.
    fn is_among(&mut self, form: &Use, key: Variable, data: &Syntax) -> Result<Expression> {
        let at = At(data.span);
        let items = data.items().ok_or_else(|| form.expected("a list of datums", data))?;
        if items.len() > MOST_COMPARISONS {
            let search = if self.system() == System::Racket { Primitive::Member } else { Primitive::Memv };
            return Ok(at.primitive(search, [at.variable(key), self.quoted(data, data.span)?]));
        }
        let mut tests = Vec::with_capacity(items.len());
        for item in &items {
            let datum = self.quoted(item, item.span)?;
            let same = match &*datum.kind {
                Kind::Constant(Constant::Symbol(_) | Constant::Boolean(_) | Constant::Null) => {
                    Primitive::IsEq
                }
                Kind::Constant(Constant::Quoted(_)) if self.system() == System::Racket => Primitive::IsEqual,
                _ => Primitive::IsEqv,
            };
            tests.push(at.primitive(same, [at.variable(key), datum]));
        }
        Ok(self.first_true(tests, at))
    }
}
