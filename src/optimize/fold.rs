//! The results of primitives on what is known at compile time. Nothing is folded that would fail.

use unshift_runtime::heap::Value;
use unshift_runtime::primitives::{Output, Primitive};

use crate::core::Constant;
use crate::cps::Atom;

/// What a value certainly is, as far as the type predicates tell values apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Boolean,
    Null,
    Pair,
    Number,
    Character,
    String,
    Symbol,
    Vector,
    Procedure,
    /// No predicate here accepts one.
    Record,
}

impl Type {
    pub fn of_constant(constant: &Constant) -> Option<Type> {
        match constant {
            Constant::Null => Some(Type::Null),
            Constant::Boolean(_) => Some(Type::Boolean),
            Constant::Integer(_) => Some(Type::Number),
            Constant::Character(_) => Some(Type::Character),
            Constant::Symbol(_) => Some(Type::Symbol),
            Constant::Unspecified | Constant::Undefined | Constant::Quoted(_) => None,
        }
    }

    pub fn of_result(primitive: Primitive) -> Option<Type> {
        match primitive.output() {
            _ if primitive == Primitive::Record => Some(Type::Record),
            Output::Boolean => Some(Type::Boolean),
            Output::Fixnum | Output::Flonum | Output::Number => Some(Type::Number),
            Output::Character => Some(Type::Character),
            Output::String => Some(Type::String),
            Output::Symbol => Some(Type::Symbol),
            Output::Pair => Some(Type::Pair),
            Output::Vector => Some(Type::Vector),
            _ => None,
        }
    }

    pub fn tested_by(primitive: Primitive) -> Option<Type> {
        match primitive {
            Primitive::IsBoolean => Some(Type::Boolean),
            Primitive::IsNull => Some(Type::Null),
            Primitive::IsPair => Some(Type::Pair),
            Primitive::IsNumber => Some(Type::Number),
            Primitive::IsChar => Some(Type::Character),
            Primitive::IsString => Some(Type::String),
            Primitive::IsSymbol => Some(Type::Symbol),
            Primitive::IsVector => Some(Type::Vector),
            Primitive::IsProcedure => Some(Type::Procedure),
            _ => None,
        }
    }
}

/// Whether two constants are `eq?`, where that is certain.
pub fn are_identical(one: &Constant, other: &Constant) -> Option<bool> {
    match (one, other) {
        (Constant::Quoted(_), _) | (_, Constant::Quoted(_)) => None,
        (Constant::Boolean(one), Constant::Boolean(other)) => Some(one == other),
        (Constant::Integer(one), Constant::Integer(other)) => Some(one == other),
        (Constant::Character(one), Constant::Character(other)) => Some(one == other),
        (Constant::Symbol(one), Constant::Symbol(other)) => Some(one == other),
        _ => Some(std::mem::discriminant(one) == std::mem::discriminant(other)),
    }
}

/// Whether two atoms are the same variable, or constants that are `eq?`.
pub fn are_the_same(one: &Atom, other: &Atom) -> bool {
    match (one, other) {
        (Atom::Variable(one), Atom::Variable(other)) => one == other,
        (Atom::Constant(one), Atom::Constant(other)) => are_identical(one, other) == Some(true),
        _ => false,
    }
}

/// Whether each call of it makes an object that is `eq?` to no other.
pub fn makes_new_object(primitive: Primitive, arguments: &[Atom]) -> bool {
    use Primitive::*;
    matches!(primitive, Cons | List | Vector | Record | MakeRecordType) && !arguments.is_empty()
}

pub fn on_integers(primitive: Primitive, integers: &[i64]) -> Option<Constant> {
    let truth = |truth| Some(Constant::Boolean(truth));
    let integer = match (primitive, integers) {
        (Primitive::Equal, &[x, y]) => return truth(x == y),
        (Primitive::Less, &[x, y]) => return truth(x < y),
        (Primitive::Greater, &[x, y]) => return truth(x > y),
        (Primitive::LessOrEqual, &[x, y]) => return truth(x <= y),
        (Primitive::GreaterOrEqual, &[x, y]) => return truth(x >= y),
        (Primitive::IsZero, &[x]) => return truth(x == 0),
        (Primitive::Add, &[x, y]) => x.checked_add(y),
        (Primitive::Subtract, &[x, y]) => x.checked_sub(y),
        (Primitive::Subtract, &[x]) => x.checked_neg(),
        (Primitive::Multiply, &[x, y]) => x.checked_mul(y),
        (Primitive::Quotient, &[x, y]) => x.checked_div(y),
        (Primitive::Remainder, &[x, y]) => x.checked_rem(y),
        _ => None,
    }?;
    Value::checked_fixnum(integer).map(|_| Constant::Integer(integer))
}
