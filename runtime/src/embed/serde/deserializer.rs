//! From Scheme to serde's data model.

use std::cell::Cell;
use std::vec;

use serde::de::{self, DeserializeSeed, Error as _, Visitor};

use super::super::super::data::{Record, Walk};
use super::super::super::heap::{Pair, Value};
use super::super::from_scheme::items;
use super::super::tables::as_table;
use super::super::Scope;
use super::{wrapped_option, Located, Segment};

/// What an item or an entry is taken to cost in Rust.
const ITEM_BYTES: usize = 32;

pub(super) struct Deserializer<'s, 'a, 'h> {
    pub value: Value<'h>,
    pub scope: &'s mut Scope<'a, 'h>,
}

impl<'h> Deserializer<'_, '_, 'h> {
    fn expected(&self, what: &str) -> Located {
        self.scope.expected(what, self.value).into()
    }

    fn visit_items<'de, V: Visitor<'de>>(
        self,
        items: Vec<Value<'h>>,
        visitor: V,
    ) -> Result<V::Value, Located> {
        let count = items.len();
        self.scope.inside(self.value, count * ITEM_BYTES, |scope| {
            let mut items = Items { scope, items: items.into_iter(), taken: 0 };
            let result = visitor.visit_seq(&mut items)?;
            if items.taken < count {
                return Err(Located::custom(format_args!(
                    "expected a list of length {}, got {} items",
                    items.taken, count
                )));
            }
            Ok(result)
        })
    }

    fn visit_entries<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        let entries: Vec<_> = match as_fields(self.value) {
            Some(record) => Walk::new(record.field_names().unwrap_or(Value::NULL))
                .items()
                .zip(record.slots.iter().skip(1))
                .collect(),
            None => {
                self.scope.entries(self.value)?.into_iter().map(|entry| (entry.car(), entry.cdr())).collect()
            }
        };
        self.scope.inside(self.value, entries.len() * ITEM_BYTES, |scope| {
            visitor.visit_map(Entries {
                scope,
                entries: entries.into_iter(),
                current: (Value::NONE, Value::NONE),
            })
        })
    }

    /// The same value, one level deeper: a type that is its own content must not recur for ever.
    fn nested<T>(
        self,
        visit: impl FnOnce(Deserializer<'_, '_, 'h>) -> Result<T, Located>,
    ) -> Result<T, Located> {
        self.scope.inside(Value::NONE, 0, |scope| visit(Deserializer { value: self.value, scope }))
    }
}

/// A record that is not a table.
fn as_fields(value: Value<'_>) -> Option<Record<'_>> {
    value.as_record().filter(|_| as_table(value).is_none())
}

fn is_named(entry: Value<'_>) -> bool {
    entry.as_pair().is_some_and(|entry| entry.car().as_symbol().is_some())
}

macro_rules! atoms {
    ($($method:ident $visit:ident,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
            visitor.$visit(self.scope.convert(self.value)?)
        }
    )*};
}

impl<'de> de::Deserializer<'de> for Deserializer<'_, '_, '_> {
    type Error = Located;

    atoms! {
        deserialize_bool visit_bool, deserialize_char visit_char, deserialize_f32 visit_f32, deserialize_f64 visit_f64,
        deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32, deserialize_i64 visit_i64,
        deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32, deserialize_u64 visit_u64,
        deserialize_i128 visit_i128, deserialize_u128 visit_u128,
        deserialize_str visit_string, deserialize_string visit_string,
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        let value = self.value;
        match value {
            Value::TRUE | Value::FALSE => self.deserialize_bool(visitor),
            Value::UNSPECIFIED => visitor.visit_unit(),
            _ if value.as_fixnum().is_some() => self.deserialize_i64(visitor),
            _ if value.as_limbs().is_some() => match (self.scope.convert(value), self.scope.convert(value)) {
                (Ok(signed), _) => visitor.visit_i64(signed),
                (_, Ok(unsigned)) => visitor.visit_u64(unsigned),
                _ => self.deserialize_i128(visitor),
            },
            _ if value.as_numeric().is_some() => self.deserialize_f64(visitor),
            _ if value.as_character().is_some() => self.deserialize_char(visitor),
            _ if value.as_string().is_some() || value.as_symbol().is_some() => {
                self.deserialize_string(visitor)
            }
            _ if value.as_bytevector().is_some() => self.deserialize_bytes(visitor),
            _ if value.as_record().is_some() => self.visit_entries(visitor),
            _ if value.as_pair().is_some() && Walk::new(value).items().all(is_named) => {
                self.visit_entries(visitor)
            }
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        match self.value.as_symbol() {
            Some(name) => visitor.visit_str(self.scope.m.state.symbols.name(name)),
            None => self.deserialize_string(visitor),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        let Some(bytes) = self.value.as_bytevector() else {
            return visitor.visit_byte_buf(self.scope.convert(self.value)?);
        };
        self.scope.spend(bytes.len())?;
        visitor.visit_byte_buf(bytes.iter().map(Cell::get).collect())
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        self.deserialize_bytes(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        if self.value == Value::FALSE {
            return visitor.visit_none();
        }
        let value = wrapped_option(self.value, self.scope).unwrap_or(self.value);
        Deserializer { value, ..self }.nested(|content| visitor.visit_some(content))
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        match self.value {
            Value::NULL | Value::UNSPECIFIED => visitor.visit_unit(),
            _ => Err(self.expected("the empty list")),
        }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Located> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        visitor.visit_unit()
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Located> {
        self.nested(|content| visitor.visit_newtype_struct(content))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        let items = items(self.value).ok_or_else(|| self.expected("a list or a vector"))?;
        self.visit_items(items, visitor)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Located> {
        match as_fields(self.value) {
            Some(record) => self.visit_items(record.slots.iter().skip(1).collect(), visitor),
            None => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        count: usize,
        visitor: V,
    ) -> Result<V::Value, Located> {
        self.deserialize_tuple(count, visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Located> {
        self.visit_entries(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Located> {
        self.visit_entries(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Located> {
        let (name, content) = match (self.value.as_pair(), as_fields(self.value)) {
            (Some(pair), _) => (pair.car(), pair.cdr()),
            (_, Some(record)) => (record.name, self.value),
            _ => (self.value, Value::NULL),
        };
        let name =
            name.as_symbol().ok_or_else(|| self.expected("a symbol, or a list that begins with one"))?;
        let name = self.scope.m.state.symbols.shared_name(name);
        let bare =
            name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).filter(|_| content == self.value);
        visitor.visit_enum(Variant {
            name: bare.unwrap_or(&name),
            content: Deserializer { value: content, ..self },
        })
    }
}

struct Items<'s, 'a, 'h> {
    scope: &'s mut Scope<'a, 'h>,
    items: vec::IntoIter<Value<'h>>,
    taken: usize,
}

impl<'de> de::SeqAccess<'de> for Items<'_, '_, '_> {
    type Error = Located;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Located> {
        let Some(value) = self.items.next() else { return Ok(None) };
        self.taken += 1;
        let item = seed.deserialize(Deserializer { value, scope: self.scope });
        item.map(Some).map_err(|error| error.within(Segment::Index(self.taken - 1)))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.items.len())
    }
}

struct Entries<'s, 'a, 'h> {
    scope: &'s mut Scope<'a, 'h>,
    entries: vec::IntoIter<(Value<'h>, Value<'h>)>,
    current: (Value<'h>, Value<'h>),
}

impl<'de> de::MapAccess<'de> for Entries<'_, '_, '_> {
    type Error = Located;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Located> {
        let Some(entry) = self.entries.next() else { return Ok(None) };
        self.current = entry;
        seed.deserialize(Deserializer { value: entry.0, scope: self.scope }).map(Some)
    }

    fn next_value_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<T::Value, Located> {
        let (key, value) = self.current;
        seed.deserialize(Deserializer { value, scope: self.scope }).map_err(|error| {
            let shown = self.scope.m.report("", &[key]);
            error.within(if key.as_symbol().is_some() { Segment::Name(shown) } else { Segment::Key(shown) })
        })
    }
}

/// Its content is the rest of its list, or else its record.
struct Variant<'n, 's, 'a, 'h> {
    name: &'n str,
    content: Deserializer<'s, 'a, 'h>,
}

impl<'de> de::EnumAccess<'de> for Variant<'_, '_, '_, '_> {
    type Error = Located;
    type Variant = Self;

    fn variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<(T::Value, Self), Located> {
        Ok((seed.deserialize(de::value::StrDeserializer::<Located>::new(self.name))?, self))
    }
}

impl<'de> de::VariantAccess<'de> for Variant<'_, '_, '_, '_> {
    type Error = Located;

    fn unit_variant(self) -> Result<(), Located> {
        let is_empty =
            as_fields(self.content.value).map_or(self.content.value == Value::NULL, |it| it.slots.len() == 1);
        is_empty.then_some(()).ok_or_else(|| self.content.expected("no more than the name").named(self.name))
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Located> {
        let Variant { name, content } = self;
        let only = match as_fields(content.value) {
            Some(record) => record.slots.get(1).filter(|_| record.slots.len() == 2),
            None => content.value.as_pair().filter(|pair| pair.cdr() == Value::NULL).map(Pair::car),
        };
        let value = only.ok_or_else(|| content.expected("one item after the name").named(name))?;
        let Deserializer { value: whole, scope } = content;
        scope
            .inside(whole, ITEM_BYTES, |scope| seed.deserialize(Deserializer { value, scope }))
            .map_err(|it| it.named(name))
    }

    fn tuple_variant<V: Visitor<'de>>(self, count: usize, visitor: V) -> Result<V::Value, Located> {
        de::Deserializer::deserialize_tuple(self.content, count, visitor)
            .map_err(|error| error.named(self.name))
    }

    fn struct_variant<V: Visitor<'de>>(self, _: &[&str], visitor: V) -> Result<V::Value, Located> {
        self.content.visit_entries(visitor).map_err(|error| error.named(self.name))
    }
}
