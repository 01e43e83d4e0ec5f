//! What a program that can catch an error writes in place of an operation that can fail. The names
//! are those of `library/host/checks.scm`.
//!
//! A *computation* is what a call returns: `(λ (c) …)` in CPS, and the value itself in direct style.

use heck::ToKebabCase;
use unshift_runtime::primitives::{Primitive, Type};

use super::tree::{Expression, Formals, Kind};
use crate::core::Constant;
use crate::variable::{Name, Variable};

const CHECKED: &str = "%checked-";
const DEFINED: &str = "%defined";
pub const VALUE_OF: &str = "%value-of";

/// Whether a call with so many arguments has to be checked.
pub fn is_needed(primitive: Primitive, count: usize) -> bool {
    use Primitive::*;
    match primitive {
        WrongType | WrongArity | MissingDelimiter | ValuesRef | Read => true,
        _ => primitive
            .parameters()
            .types()
            .take(count)
            .any(|given| !matches!(given, Type::Any | Type::Trusted)),
    }
}

/// The primitive as a procedure of the program, which returns a computation.
pub fn primitive(primitive: Primitive) -> Expression {
    Expression::free(name(primitive))
}

pub(super) fn name(primitive: Primitive) -> String {
    format!("{CHECKED}{}", primitive.name())
}

/// The operator of a call, which may be no procedure.
pub fn callable(operator: Expression) -> Expression {
    Expression::free("%callable").call([operator])
}

/// A `lambda` that may be given any number of arguments.
pub fn lambda(name: Name, formals: Formals, body: Expression) -> Expression {
    let operands = vec![Constant::Symbol(name).into()];
    Kind::Special { keyword: "%checked-lambda", operands, formals: Some(formals), body }.into()
}

/// The computation of a variable that may not be defined yet.
pub fn defined(variable: Variable, name: Name) -> Expression {
    Expression::free(DEFINED).call([variable.into(), Constant::Symbol(name).into()])
}

/// The value of such a variable, in a program that catches no error.
pub fn value_of(variable: Variable, name: Name) -> Expression {
    Expression::free(VALUE_OF).call([variable.into(), Constant::Symbol(name).into()])
}

/// The variable that a call made by [`defined`] or [`value_of`] checks.
pub(super) fn checked_variable(call: &Expression) -> Option<Variable> {
    let Kind::Call(items) = &*call.0 else { return None };
    match (items[0].kind(), items.get(1)?.kind()) {
        (Kind::Free(name), &Kind::Variable(variable)) if matches!(&**name, DEFINED | VALUE_OF) => {
            Some(variable)
        }
        _ => None,
    }
}

/// The computation of `(apply procedure list)`.
pub fn apply(procedure: Expression, list: Expression) -> Expression {
    Expression::free("%checked-apply").call([procedure, list])
}

/// The primitive that a name made by [`primitive`] stands for.
pub(super) fn checked_by(name: &str) -> Option<Primitive> {
    Primitive::named(name.strip_prefix(CHECKED)?)
}

/// What that name is defined as, given the procedure to call when the arguments are right.
pub(super) fn definition(primitive: Primitive, procedure: Expression) -> Expression {
    let parameters = primitive.parameters();
    let count = |count: usize| Constant::Integer(count as i64);
    let maximum = parameters.maximum().map_or(Constant::Boolean(false), count);
    let head = [Constant::Symbol(primitive.name().trim_start_matches('%').into()).into(), procedure];
    let counts = [count(parameters.minimum()), maximum].map(Expression::from);
    let types = parameters.required.iter().chain(parameters.optional).chain(&parameters.rest);
    let types = types.map(|&expected| type_of(primitive, expected));
    Expression::free("%checked").call(head.into_iter().chain(counts).chain(types))
}

/// `Type::CharacterList` is `%character-list-type` in `library/host/types.scm`, and so on.
fn type_of(primitive: Primitive, expected: Type) -> Expression {
    let named = |name: &str| Expression::free(format!("%{}-type", name.to_kebab_case()));
    let at = |name: &str, position: usize| named(name).call([Constant::Integer(position as i64).into()]);
    let is_on_list = primitive.parameters().required.first() == Some(&Type::Any);
    match expected {
        Type::Trusted => named("any"),
        Type::Index(0) if is_on_list => named("list-index"),
        Type::Start(0) if is_on_list => named("list-start"),
        Type::Index(position) => at("index", position),
        Type::Start(position) => at("start", position),
        Type::End(position) => at("end", position),
        Type::Path => {
            let letters = primitive.path().unwrap_or_default().chars().rev();
            named("path").call([Expression::string(letters.collect())])
        }
        _ => named(&format!("{expected:?}")),
    }
}
