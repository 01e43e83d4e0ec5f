//! A program whose CPS form is a λ-term already needs no encoding.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Term, abstraction, apply};
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Formals, Kind, Program};
use crate::variable::{Origin, Variable};

/// Gives up on anything but unary functions, `let`, and definitions that come before their uses.
pub fn plain(program: Program) -> Option<Term> {
    let (last, earlier) = program.forms.split_last()?;
    let mut purifier = Purifier::default();
    let mut definitions = Vec::new();
    for form in earlier {
        let Kind::Define(name, value) = form.kind() else { return None };
        let value = purifier.term(value)?;
        if program.variables[*name].origin != Origin::User {
            purifier.helpers.insert(*name, value);
        } else if purifier.bound.insert(*name) {
            definitions.push((*name, value));
        } else {
            return None;
        }
    }
    let expression = definitions
        .into_iter()
        .rfold(purifier.term(last)?, |body, (name, value)| apply(abstraction([name], body), [value]));
    Some(Term { expression, variables: program.variables })
}

#[derive(Default)]
struct Purifier {
    bound: FxHashSet<Variable>,
    /// The empty context and its like, which are written out as the paper has them.
    helpers: FxHashMap<Variable, Expression>,
}

impl Purifier {
    fn term(&mut self, expression: &Expression) -> Option<Expression> {
        deeper(|| match expression.kind() {
            Kind::Variable(variable) if self.bound.contains(variable) => Some((*variable).into()),
            Kind::Variable(variable) => self.helpers.get(variable).cloned(),
            Kind::Call(items) if items.len() == 2 => {
                Some(apply(self.term(&items[0])?, [self.term(&items[1])?]))
            }
            Kind::Lambda(Formals { required, rest: None }, body) if required.len() == 1 => {
                self.abstraction(required, body)
            }
            Kind::Let(bindings, body) => {
                let values: Vec<_> =
                    bindings.iter().map(|(_, value)| self.term(value)).collect::<Option<_>>()?;
                let names: Vec<_> = bindings.iter().map(|(name, _)| *name).collect();
                Some(apply(self.abstraction(&names, body)?, values))
            }
            _ => None,
        })
    }

    fn abstraction(&mut self, parameters: &[Variable], body: &Expression) -> Option<Expression> {
        self.bound.extend(parameters);
        Some(abstraction(parameters.iter().copied(), self.term(body)?))
    }
}
