//! CPS as one closed λ-term, which is correct under call by value.
//!
//! Values, the store and the primitives are encoded in `library/lambda/`. The store is one more
//! argument of every function, before `mc` and `lc`, so the equations need no change. A bare term has
//! no such encodings: [`whole`] makes one of a program.

mod bare;
mod constants;
mod coverage;
mod encodings;
mod notation;
mod plain;
pub mod recursion;
mod spelling;
mod terms;
mod whole;

use rustc_hash::FxHashMap;

pub use self::coverage::{check, prints};
pub use self::plain::plain;
pub use self::terms::encoded;
pub use self::whole::whole;
use super::scheme::{self, Expression, Kind, Layout};
use crate::core::{self, At};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Variable, Variables};

/// Only variables, `lambda`s of one parameter, and calls with one operand, unless it comes from [`whole`].
pub struct Term {
    pub expression: Expression,
    pub variables: Variables,
}

/// What the value of an encoded term is. Each is a function in `library/lambda/printer.scm`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Output,
    Result,
    /// The output, and why the program failed if it did.
    Report,
    /// The same, with the last value written after the output.
    ReportWithValue,
}

/// A Scheme program that prints a report, once [`Term::put_into`] has given it the term.
pub const DECODER: &str = include_str!("../../../library/lambda/decode.scm");

impl Term {
    pub fn into_scheme(mut self, layout: Layout) -> String {
        let definitions =
            self.take_definitions().into_iter().map(|(name, value)| Kind::Define(name, value).into());
        scheme::print(&definitions.chain([self.expression]).collect::<Vec<_>>(), &self.variables, layout).text
    }

    /// Makes this the value of the first definition of the user's. As text, it could be too deep to read.
    pub fn put_into(&self, program: &mut core::Program) {
        let term = to_core(&self.expression, &mut FxHashMap::default(), &mut program.variables);
        let mut values = program.forms.iter_mut().map(core::Form::expression_mut);
        *values.find(|value| value.span.is_reportable()).expect("the decoder begins with a definition") =
            term;
    }
}

fn to_core(
    term: &Expression,
    scope: &mut FxHashMap<Variable, Variable>,
    variables: &mut Variables,
) -> core::Expression {
    let at = At(Span::NOWHERE);
    deeper(|| match term.kind() {
        Kind::Variable(variable) => at.variable(scope[variable]),
        Kind::Call(items) => {
            at.call(to_core(&items[0], scope, variables), [to_core(&items[1], scope, variables)])
        }
        Kind::Lambda(formals, body) => {
            let (own, parameter) = (formals.required[0], variables.fresh("x"));
            let hidden = scope.insert(own, parameter);
            let body = to_core(body, scope, variables);
            scope.extend(hidden.map(|hidden| (own, hidden)));
            core::Lambda { parameters: vec![parameter], rest: None, body, span: at.0 }.into()
        }
        _ => unreachable!("a λ-term has three forms"),
    })
}

/// `((function a) b)`
fn apply(function: impl Into<Expression>, operands: impl IntoIterator<Item = Expression>) -> Expression {
    operands.into_iter().fold(function.into(), |function, operand| function.call([operand]))
}

/// `(λ (x) (λ (y) body))`
fn abstraction(
    parameters: impl IntoIterator<Item = Variable, IntoIter: DoubleEndedIterator>,
    body: Expression,
) -> Expression {
    parameters.into_iter().rfold(body, |body, parameter| Expression::lambda([parameter], body))
}
