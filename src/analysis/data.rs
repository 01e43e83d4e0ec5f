//! How values flow through the primitives that hold them. Of any other primitive, its row in the
//! table tells whether it can keep or give back an argument.

use unshift_runtime::primitives::{Effect, Output, Primitive, Type};

use super::classes::{Class, Members, Slot};
use super::flow::{Flow, Value};
use crate::core::{Constant, Expression, Kind};

/// Later fields of a record share a slot.
const LAST_FIELD: usize = 63;

impl Flow<'_> {
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        values: &[Value],
        operands: &[Expression],
    ) -> Value {
        use Primitive::*;
        let index = |position: usize| match *operands.get(position)?.kind {
            Kind::Constant(Constant::Integer(index)) => usize::try_from(index).ok(),
            _ => None,
        };
        Some(match (primitive, values) {
            (Cons, &[head, tail]) => self.object([(Slot::Car, head), (Slot::Cdr, tail)]),
            (Car, &[pair]) => self.part(pair, Slot::Car),
            (Cdr, &[pair]) => self.part(pair, Slot::Cdr),
            (_, &[pair]) if let Some(path) = primitive.path() => {
                path.bytes().rev().fold(self.class(pair), |pair, step| {
                    self.classes.slot(pair, if step == b'a' { Slot::Car } else { Slot::Cdr })
                })
            }
            (SetCar, &[pair, item]) => return self.store(pair, Slot::Car, item),
            (SetCdr, &[pair, item]) => return self.store(pair, Slot::Cdr, item),
            (List, []) => return None,
            (List, items) => self.list(items),
            (Reverse | ListCopy | ListTail, &[list, ..]) | (Memq | Memv | Member, &[_, list]) => {
                self.uniform(list)
            }
            (ListRef, &[list, _]) => self.items(list),
            (Assq | Assv | Assoc, &[_, list]) => {
                let entry = self.items(list);
                self.classes.admit(entry, Members::Any);
                entry
            }
            (ListSet, &[list, _, item]) => {
                let list = self.uniform(list);
                return self.store(Some(list), Slot::Car, item);
            }
            (MakeList, [_, fill @ ..]) => {
                let list = self.list(&[fill.first().copied().flatten()]);
                self.uniform(Some(list))
            }
            (Append, lists) => {
                let result = self.uniform(None);
                lists.iter().for_each(|list| self.put(result, *list));
                result
            }

            (Vector, items) => self.object(items.iter().map(|item| (Slot::Item, *item))),
            (MakeVector, [_, fill @ ..]) => self.object([(Slot::Item, fill.first().copied().flatten())]),
            (VectorRef, &[vector, _]) => self.part(vector, Slot::Item),
            (VectorSet, &[vector, _, item]) | (VectorFill, &[vector, item, ..]) => {
                return self.store(vector, Slot::Item, item);
            }
            (VectorCopy, &[vector, ..]) => self.class(vector),
            (VectorAppend, vectors) => {
                let result = self.object([]);
                vectors.iter().for_each(|vector| self.put(result, *vector));
                result
            }
            (VectorCopyInto, &[to, _, from, ..]) => {
                let item = self.part(from, Slot::Item);
                return self.store(to, Slot::Item, Some(item));
            }
            (VectorToList, &[vector, ..]) => {
                let (item, list) = (self.part(vector, Slot::Item), self.uniform(None));
                self.put_in(list, Slot::Car, Some(item));
                list
            }
            (ListToVector, &[list]) => {
                let item = self.items(list);
                self.object([(Slot::Item, Some(item))])
            }

            (MakeRecordType, _) => self.object([]),
            (Record, [_, fields @ ..]) => self.object((0..).map(field).zip(fields.iter().copied())),
            (RecordRef, &[record, _]) if let Some(index) = index(1) => self.part(record, field(index)),
            (RecordSet, &[record, _, item]) if let Some(index) = index(1) => {
                return self.store(record, field(index), item);
            }
            (MakeError, &[kind, message, irritants]) => {
                self.object((0..).map(field).zip([kind, message, irritants]))
            }
            (ErrorObjectKind, &[error]) => self.part(error, field(0)),
            (ErrorObjectMessage, &[error]) => self.part(error, field(1)),
            (ErrorObjectIrritants, &[error]) => self.part(error, field(2)),

            (Values, &[one]) => return one,
            (Values, items) => {
                let list = self.list(items);
                self.several(list)
            }
            (ValuesToList, &[values]) => {
                let values = self.perhaps_several(values);
                self.one_or_several(values)
            }
            (ValuesRef, &[one, ..]) if index(2) == Some(1) => return one,
            (ValuesRef, &[values, ..]) if let Some(index) = index(1) => {
                let values = self.perhaps_several(values);
                let list = self.classes.slot(values, Slot::Values);
                let rest = (0..index).fold(list, |list, _| self.classes.slot(list, Slot::Cdr));
                self.classes.slot(rest, Slot::Car)
            }

            (Compile | Rust, _) => {
                values.iter().for_each(|value| self.put(self.outside, *value));
                self.outside_captures = true;
                self.outside
            }
            _ => return self.other_primitive(primitive, values),
        })
    }

    pub(super) fn applied_primitive(&mut self, primitive: Primitive, list: Class) -> Value {
        match primitive {
            Primitive::List => Some(list),
            Primitive::Values => Some(self.values_of(list)),
            _ => {
                // As if it were given as many as it can tell apart, which are all of one class.
                let parameters = primitive.parameters();
                let count = parameters.maximum().unwrap_or(parameters.minimum() + 2);
                if !can_hold(primitive, count) {
                    return self.other_primitive(primitive, &[]);
                }
                let values = vec![Some(self.items(Some(list))); count];
                match primitive {
                    Primitive::Record => self.other_primitive(primitive, &values),
                    _ => self.primitive(primitive, &values, &[]),
                }
            }
        }
    }

    fn other_primitive(&mut self, primitive: Primitive, values: &[Value]) -> Value {
        if can_hold(primitive, values.len()) {
            let types = primitive.parameters().types();
            let held: Vec<_> = values.iter().zip(types).filter(|(_, given)| is_container(*given)).collect();
            held.into_iter().for_each(|(value, _)| self.put(self.hidden, *value));
            return Some(self.hidden);
        }
        match primitive.output() {
            Output::Never => Some(self.classes.fresh(Members::None)),
            Output::Values => {
                let list = self.data();
                Some(self.several(list))
            }
            Output::Any | Output::Pair | Output::Vector => Some(self.data()),
            _ => None,
        }
    }

    fn object(&mut self, parts: impl IntoIterator<Item = (Slot, Value)>) -> Class {
        let class = self.classes.fresh(Members::Objects);
        parts.into_iter().for_each(|(slot, part)| self.put_in(class, slot, part));
        class
    }

    fn list(&mut self, items: &[Value]) -> Class {
        items
            .iter()
            .rfold(self.class(None), |tail, item| self.object([(Slot::Car, *item), (Slot::Cdr, Some(tail))]))
    }

    fn part(&mut self, whole: Value, slot: Slot) -> Class {
        let whole = self.class(whole);
        self.classes.slot(whole, slot)
    }

    fn store(&mut self, whole: Value, slot: Slot, part: Value) -> Value {
        let whole = self.class(whole);
        self.put_in(whole, slot, part);
        None
    }

    /// A list that is in one class with its tails, so that its items are in one class too.
    fn uniform(&mut self, list: Value) -> Class {
        let list = self.class(list);
        self.put_in(list, Slot::Cdr, Some(list));
        self.classes.admit(list, Members::Any);
        list
    }

    fn items(&mut self, list: Value) -> Class {
        let list = self.uniform(list);
        self.classes.slot(list, Slot::Car)
    }

    fn several(&mut self, list: Class) -> Class {
        let values = self.object([(Slot::Values, Some(list))]);
        self.perhaps_several(Some(values))
    }

    fn perhaps_several(&mut self, values: Value) -> Class {
        let values = self.class(values);
        self.classes.traits_mut(values).has_several = true;
        values
    }

    /// The list of the values that something is: itself, if it is one value.
    pub(super) fn one_or_several(&mut self, values: Class) -> Class {
        let list = self.classes.slot(values, Slot::Values);
        self.put_in(list, Slot::Car, Some(values));
        self.classes.admit(list, Members::Any);
        list
    }

    /// `(apply values list)`
    fn values_of(&mut self, list: Class) -> Class {
        let values = self.classes.slot(list, Slot::Car);
        self.put_in(values, Slot::Values, Some(list));
        self.perhaps_several(Some(values))
    }
}

fn field(index: usize) -> Slot {
    Slot::Field(index.min(LAST_FIELD) as u8)
}

fn is_container(given: Type) -> bool {
    use Type::*;
    matches!(given, Any | Pair | Path | List | ListOrLast | Alist | Vector | ErrorObject | Trusted)
}

/// Whether a primitive with so many arguments can give back a part of one, or store one in another.
fn can_hold(primitive: Primitive, count: usize) -> bool {
    let containers = primitive.parameters().types().take(count).filter(|given| is_container(*given)).count();
    match primitive.output() {
        Output::Any | Output::Pair | Output::Vector | Output::Values => containers > 0,
        _ => primitive.effect() == Effect::Writes && containers > 1,
    }
}
