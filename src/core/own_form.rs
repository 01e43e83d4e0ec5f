//! The syntax that a left-hand side in a file of equations gives to programs.
//!
//! A use of it is a call. The operator is a free variable of the compiler's, named as the equation is.
//! Each expression is a `lambda` of the binders that it sees, and a binder is no operand of the call.

use super::{Expression, Kind};
use crate::variable::{Name, Origin, Variables};

#[derive(Debug, PartialEq)]
pub struct OwnForm {
    pub name: Name,
    /// `None` for a name that stands alone.
    pub operands: Option<Vec<(Name, Operand)>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    /// Evaluated beforehand, as the `t` of `(reset-at t E)` is.
    Value,
    /// The `f` of `(shift f E)`.
    Binder,
    /// Translated, in the scope of the binders at these positions.
    Expression(Vec<usize>),
}

impl Expression {
    /// The name of the equation and the operands, if this is a use of an [`OwnForm`].
    pub fn own_form(&self, variables: &Variables) -> Option<(Name, &[Expression])> {
        let Kind::Call(operator, operands) = &*self.kind else { return None };
        let Kind::Variable(variable) = *operator.kind else { return None };
        let is_own = variables[variable].origin == Origin::Compiler && variables.is_free(variable);
        is_own.then(|| (variables[variable].name.clone(), &operands[..]))
    }
}
