//! The primitives that normalisation applies: those of small integers, truth and lists.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::normalize::{Id, Machine, Value};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Kind};
use crate::optimize::fold;
use crate::read::Datum;

impl Machine<'_> {
    /// Whether a value counts as true, if that is known.
    pub(super) fn truth(&self, value: Id) -> Option<bool> {
        match self.values[value] {
            _ if self.is_lazy() => None,
            Value::Constant(Constant::Boolean(truth)) => Some(truth),
            Value::Constant(_) | Value::Closure(..) | Value::Folded(..) | Value::Pair(..) => Some(true),
            _ => None,
        }
    }

    /// The result, if it is certain and no failure.
    pub(super) fn apply(&mut self, name: &str, operands: &[Id]) -> Option<Id> {
        match (name, operands) {
            _ if self.is_lazy() => None,
            ("apply", &[primitive, list]) => {
                let Value::Name(primitive) = self.values[primitive].clone() else { return None };
                let (Kind::Free(name), operands) = (primitive.kind(), self.items(list)?) else { return None };
                self.apply(name, &operands)
            }
            _ => self.result(Primitive::named(name)?, operands),
        }
    }

    fn result(&mut self, primitive: Primitive, operands: &[Id]) -> Option<Id> {
        let constant = match (primitive, operands) {
            (Primitive::Values, &[only]) => return Some(only),
            (Primitive::Cons, &[head, tail]) if !self.mutates => {
                return Some(self.add(Value::Pair(head, tail)));
            }
            (Primitive::List, _) if !self.mutates => {
                let empty = self.add(Value::Constant(Constant::Null));
                return Some(self.list(operands, empty));
            }
            (Primitive::Append, &[list, tail]) => {
                let items = self.items(list)?;
                return Some(self.list(&items, tail));
            }
            (Primitive::Car, &[pair]) => return Some(self.parts(pair)?.0),
            (Primitive::Cdr, &[pair]) => return Some(self.parts(pair)?.1),
            (Primitive::Not, &[value]) => Constant::Boolean(!self.truth(value)?),
            (Primitive::IsNull, &[value]) => {
                self.truth(value)?;
                Constant::Boolean(matches!(self.values[value], Value::Constant(Constant::Null)))
            }
            (Primitive::IsPair, &[value]) => match self.values[value] {
                Value::Constant(Constant::Quoted(_)) => Constant::Boolean(self.parts(value).map(|_| true)?),
                ref known => Constant::Boolean(self.truth(value).map(|_| matches!(known, Value::Pair(..)))?),
            },
            (Primitive::IsEq | Primitive::IsEqv, &[one, other]) => {
                match (&self.values[one], &self.values[other]) {
                    (Value::Constant(one), Value::Constant(other)) => {
                        Constant::Boolean(fold::are_identical(one, other)?)
                    }
                    (Value::Closure(..), Value::Closure(..)) | (Value::Pair(..), Value::Pair(..)) => {
                        Constant::Boolean(one == other)
                    }
                    _ => return None,
                }
            }
            _ => {
                let integer = |&operand: &Id| match self.values[operand] {
                    Value::Constant(Constant::Integer(integer)) => Some(integer),
                    _ => None,
                };
                fold::on_integers(primitive, &operands.iter().map(integer).collect::<Option<Vec<_>>>()?)?
            }
        };
        Some(self.add(Value::Constant(constant)))
    }

    fn list(&mut self, items: &[Id], tail: Id) -> Id {
        items.iter().rfold(tail, |tail, &head| self.add(Value::Pair(head, tail)))
    }

    fn items(&mut self, mut list: Id) -> Option<Vec<Id>> {
        let mut items = Vec::new();
        while !matches!(self.values[list], Value::Constant(Constant::Null)) {
            let (head, rest) = self.parts(list).filter(|_| self.spend().is_some())?;
            items.push(head);
            list = rest;
        }
        Some(items)
    }

    fn parts(&mut self, pair: Id) -> Option<(Id, Id)> {
        match self.values[pair].clone() {
            Value::Pair(head, tail) => Some((head, tail)),
            Value::Constant(Constant::Quoted(datum)) if !self.mutates => {
                let items = datum.list()?;
                let constant = |item: &Datum| self.add(Value::Constant(Rc::new(item.clone()).into()));
                let items: Vec<_> = items.iter().map(constant).collect();
                let empty = self.add(Value::Constant(Constant::Null));
                let list = self.list(&items, empty);
                self.parts(list)
            }
            _ => None,
        }
    }
}

pub(super) fn changes_pairs(term: &Expression) -> bool {
    let mut changes = matches!(term.kind(), Kind::Free(name)
        if matches!(Primitive::named(name), Some(Primitive::SetCar | Primitive::SetCdr | Primitive::ListSet)));
    term.each_part(|part| changes |= deeper(|| changes_pairs(part)));
    changes
}
