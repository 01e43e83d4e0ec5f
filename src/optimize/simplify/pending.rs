//! The pending arguments. A `Give` is put off until something can see it, so that a `Take` before
//! then cancels it: a delimiter that is taken off `lc` and put back never leaves it.

use unshift_runtime::primitives::Primitive;

use super::Simplifier;
use crate::core::Constant;
use crate::cps::{Atom, Statement};
use crate::optimize::fold::are_the_same;
use crate::variable::{Declaration, Origin, Scope, Variable};

/// Along one path through one function.
#[derive(Clone, Default)]
pub struct Passing {
    /// What the input has given, and not taken again.
    owed: Option<Vec<Atom>>,
    /// The same for the output, which gives them for a failure to find.
    written: Option<Vec<Atom>>,
}

impl Passing {
    pub fn is_known(&self) -> bool {
        self.owed.is_some()
    }
}

impl Simplifier<'_> {
    pub(super) fn give(&mut self, atoms: Vec<Atom>) {
        self.flow.passing.owed = Some(self.atoms(atoms));
    }

    pub(super) fn take(&mut self, pending: Vec<Variable>, output: &mut Vec<Statement>) {
        match self.flow.passing.owed.take() {
            Some(given) => pending.into_iter().zip(given).for_each(|(it, atom)| self.bind(it, atom, output)),
            None => output.push(Statement::Take(pending)),
        }
    }

    /// Comes before an exit.
    pub(super) fn pass_on(&mut self, output: &mut Vec<Statement>) {
        self.write(self.flow.passing.owed.clone(), output);
    }

    /// A handler looks at `lc`, so it must be up to date wherever something can fail.
    pub(super) fn prepare_for_failure(&mut self, output: &mut Vec<Statement>) {
        if let (true, Some(mut given)) = (self.uses.failed.is_some(), self.flow.passing.owed.clone()) {
            while let (false, Some(lc)) = (self.uses.handlers_in_place, given.last_mut())
                && let Some(outside) = self.beyond_plain_delimiter(lc)
            {
                *lc = outside;
            }
            self.write(Some(given), output);
        }
    }

    /// What follows the first entry of `lc`, if that is a `reset` or a `reset0`. A handler that
    /// leaves before it does anything else, as that of `guard`, cannot tell whether it is there.
    fn beyond_plain_delimiter(&self, lc: &Atom) -> Option<Atom> {
        let parts = |pair: &Atom| match self.facts.definition(pair)? {
            (Primitive::Cons, [first, rest], _) if self.facts.is_immutable(pair) => Some((first, rest)),
            _ => None,
        };
        let (entry, rest) = parts(lc)?;
        let is_plain = self.facts.is_function(entry)
            || match parts(parts(entry)?.0)?.1 {
                Atom::Constant(handler) => matches!(handler, Constant::Boolean(false)),
                Atom::Variable(handler) => {
                    let Declaration { origin, scope, .. } = self.variables[*handler];
                    origin == Origin::Compiler && scope == Scope::Global && *handler != self.empty_context
                }
            };
        is_plain.then(|| rest.clone())
    }

    /// Leaves the output with these given, or else with the pending arguments as the input has them.
    fn write(&mut self, wanted: Option<Vec<Atom>>, output: &mut Vec<Statement>) {
        if let Some(written) = &self.flow.passing.written {
            if wanted
                .as_ref()
                .is_some_and(|wanted| wanted.iter().zip(written).all(|(x, y)| are_the_same(x, y)))
            {
                return;
            }
            output.push(Statement::Take(
                self.pending.iter().map(|it| self.variables.fresh(it.name())).collect(),
            ));
        }
        output.extend(wanted.clone().map(Statement::Give));
        self.flow.passing.written = wanted;
    }
}
