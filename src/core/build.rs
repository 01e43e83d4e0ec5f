//! Building expressions.

use unshift_runtime::primitives::Primitive;

use super::{Constant, Expression, Kind, Lambda};
use crate::source::Span;
use crate::variable::Variable;

/// Makes expressions that all have one span.
#[derive(Clone, Copy)]
pub struct At(pub Span);

impl At {
    pub fn node(self, kind: Kind) -> Expression {
        Expression::new(kind, self.0)
    }

    pub fn constant(self, constant: Constant) -> Expression {
        self.node(Kind::Constant(constant))
    }

    pub fn unspecified(self) -> Expression {
        self.constant(Constant::Unspecified)
    }

    pub fn boolean(self, value: bool) -> Expression {
        self.constant(Constant::Boolean(value))
    }

    pub fn integer(self, value: usize) -> Expression {
        self.constant(Constant::Integer(value as i64))
    }

    pub fn variable(self, variable: Variable) -> Expression {
        self.node(Kind::Variable(variable))
    }

    pub fn assign(self, variable: Variable, value: Expression) -> Expression {
        self.node(Kind::Assign(variable, value))
    }

    pub fn conditional(self, test: Expression, then: Expression, otherwise: Expression) -> Expression {
        self.node(Kind::If(test, then, otherwise))
    }

    pub fn call(self, procedure: Expression, arguments: impl Into<Vec<Expression>>) -> Expression {
        self.node(Kind::Call(procedure, arguments.into()))
    }

    /// The call that passes on these parameters of a `lambda`.
    pub fn forward(
        self,
        procedure: Expression,
        parameters: &[Variable],
        rest: Option<Variable>,
    ) -> Expression {
        let arguments = parameters.iter().map(|parameter| self.variable(*parameter));
        let Some(rest) = rest else { return self.call(procedure, Vec::from_iter(arguments)) };
        let list =
            arguments.rfold(self.variable(rest), |list, item| self.primitive(Primitive::Cons, [item, list]));
        self.node(Kind::Apply(procedure, list))
    }

    pub fn primitive(self, primitive: Primitive, arguments: impl Into<Vec<Expression>>) -> Expression {
        self.node(Kind::Primitive(primitive, arguments.into()))
    }

    pub fn bind(self, bindings: impl Into<Vec<(Variable, Expression)>>, body: Expression) -> Expression {
        let bindings = bindings.into();
        if bindings.is_empty() { body } else { self.node(Kind::Let(bindings, body)) }
    }

    pub fn sequence(self, mut expressions: Vec<Expression>) -> Expression {
        match expressions.len() {
            0 => self.unspecified(),
            1 => expressions.remove(0),
            _ => self.node(Kind::Sequence(expressions)),
        }
    }
}

impl From<Lambda> for Expression {
    fn from(lambda: Lambda) -> Expression {
        At(lambda.span).node(Kind::Lambda(lambda))
    }
}

impl Expression {
    /// Moves this expression out, and leaves a constant in its place.
    pub fn take(&mut self) -> Expression {
        std::mem::replace(self, At(self.span).unspecified())
    }

    /// The `lambda` that this is, or else itself.
    pub fn into_lambda(self) -> Result<Lambda, Expression> {
        match self.kind.into_inner() {
            Kind::Lambda(lambda) => Ok(lambda),
            kind => Err(Expression::new(kind, self.span)),
        }
    }
}
