//! From serde's data model to Scheme.

use serde::ser::{self, Serialize};

use super::super::super::data::Builder;
use super::super::super::heap::Value;
use super::super::scope::made;
use super::super::{IntoScheme, Scope};
use super::{wrapped_option, Located, Segment};

type Made<'h> = Result<Value<'h>, Located>;

pub(super) struct Serializer<'s, 'a, 'h>(pub &'s mut Scope<'a, 'h>);

fn part<'h>(part: &(impl Serialize + ?Sized), scope: &mut Scope<'_, 'h>) -> Made<'h> {
    scope.inside(Value::NONE, 0, |scope| part.serialize(Serializer(scope)))
}

impl<'s, 'a, 'h> Serializer<'s, 'a, 'h> {
    fn list(self, variant: Option<&'static str>) -> Result<List<'s, 'a, 'h>, Located> {
        let mut items = Builder::EMPTY;
        if let Some(name) = variant.map(|name| self.0.symbol(name)) {
            items.push(self.0.m, name);
        }
        Ok(List { scope: self.0, variant, items, count: 0 })
    }
}

macro_rules! atoms {
    ($($method:ident $kind:ty,)*) => {$(
        fn $method(self, atom: $kind) -> Made<'h> {
            Ok(atom.into_scheme(self.0)?.0)
        }
    )*};
}

impl<'s, 'a, 'h> ser::Serializer for Serializer<'s, 'a, 'h> {
    type Ok = Value<'h>;
    type Error = Located;
    type SerializeSeq = List<'s, 'a, 'h>;
    type SerializeTuple = List<'s, 'a, 'h>;
    type SerializeTupleStruct = List<'s, 'a, 'h>;
    type SerializeTupleVariant = List<'s, 'a, 'h>;
    type SerializeStruct = List<'s, 'a, 'h>;
    type SerializeStructVariant = List<'s, 'a, 'h>;
    type SerializeMap = Table<'s, 'a, 'h>;

    atoms! {
        serialize_bool bool, serialize_char char, serialize_str &str, serialize_f32 f32, serialize_f64 f64,
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128,
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Made<'h> {
        Ok(made(self.0.m.bytevector_from(bytes.len(), bytes.iter().copied()))?.0)
    }

    fn serialize_none(self) -> Made<'h> {
        Ok(Value::FALSE)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, content: &T) -> Made<'h> {
        let content = part(content, self.0)?;
        if content.is_true() && wrapped_option(content, self.0).is_none() {
            return Ok(content);
        }
        let some = self.0.symbol("some");
        Ok(self.0.m.list([some, content].into_iter()))
    }

    fn serialize_unit(self) -> Made<'h> {
        Ok(Value::NULL)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Made<'h> {
        Ok(Value::NULL)
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Made<'h> {
        Ok(self.0.symbol(variant))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, content: &T) -> Made<'h> {
        part(content, self.0)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        content: &T,
    ) -> Made<'h> {
        let items = [self.0.symbol(variant), part(content, self.0).map_err(|error| error.named(variant))?];
        Ok(self.0.m.list(items.into_iter()))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(None)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(None)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(None)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        name: &'static str,
        _: usize,
    ) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(Some(name))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        name: &'static str,
        _: usize,
    ) -> Result<List<'s, 'a, 'h>, Located> {
        self.list(Some(name))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Table<'s, 'a, 'h>, Located> {
        Ok(Table { scope: self.0, entries: Vec::new(), key: Value::UNSPECIFIED })
    }
}

/// Of items or of fields, after the name of a variant if it is one.
pub(super) struct List<'s, 'a, 'h> {
    scope: &'s mut Scope<'a, 'h>,
    variant: Option<&'static str>,
    items: Builder<'h>,
    count: usize,
}

impl List<'_, '_, '_> {
    fn push(
        &mut self,
        field: Option<&'static str>,
        content: &(impl Serialize + ?Sized),
    ) -> Result<(), Located> {
        let mut item = part(content, self.scope).map_err(|error| {
            let error =
                error.within(field.map_or(Segment::Index(self.count), |name| Segment::Name(name.into())));
            self.variant.into_iter().fold(error, Located::named)
        })?;
        if let Some(name) = field.map(|name| self.scope.symbol(name)) {
            item = self.scope.m.pair(name, item);
        }
        self.items.push(self.scope.m, item);
        self.count += 1;
        Ok(())
    }
}

macro_rules! lists {
    ($($kind:ident $method:ident $($field:ident)?,)*) => {$(
        impl<'h> ser::$kind for List<'_, '_, 'h> {
            type Ok = Value<'h>;
            type Error = Located;

            fn $method<T: Serialize + ?Sized>(&mut self, $($field: &'static str,)? content: &T) -> Result<(), Located> {
                self.push(None$(.or(Some($field)))?, content)
            }

            fn end(self) -> Made<'h> {
                Ok(self.items.finish(self.scope.m, Value::NULL))
            }
        }
    )*};
}

lists! {
    SerializeSeq serialize_element,
    SerializeTuple serialize_element,
    SerializeTupleStruct serialize_field,
    SerializeTupleVariant serialize_field,
    SerializeStruct serialize_field name,
    SerializeStructVariant serialize_field name,
}

pub(super) struct Table<'s, 'a, 'h> {
    scope: &'s mut Scope<'a, 'h>,
    entries: Vec<(Value<'h>, Value<'h>)>,
    key: Value<'h>,
}

impl<'h> ser::SerializeMap for Table<'_, '_, 'h> {
    type Ok = Value<'h>;
    type Error = Located;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Located> {
        part(key, self.scope).map(|key| self.key = key)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Located> {
        let value = part(value, self.scope);
        let value =
            value.map_err(|error| error.within(Segment::Key(self.scope.m.report("", &[self.key]))))?;
        self.entries.push((self.key, value));
        Ok(())
    }

    fn end(self) -> Made<'h> {
        Ok(self.scope.table(&self.entries)?.0)
    }
}
