//! Records, their types, and error objects.
//!
//! A record is its type and then its fields. A type is its name, its [`Visibility`] and the
//! names of its fields.

use super::super::heap::{Kind, Machine, OutOfMemory, Pair, Slots, Value};
use super::list::Walk;

/// Whether `equal?` and the printer look into the records of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Opaque,
    Transparent,
    /// Transparent, and written as `#&value`.
    Box,
    /// Transparent, and written as `#<type field: value …>`.
    Fields,
    /// Opaque, but written as `#hash(entry …)`. It begins with three fields: a tree, which is a list
    /// of entries or a vector of trees; the word to write for `hash`; and whether it is hashed by its entries.
    Table,
    /// A table that is written as `#<set: key …>`.
    Set,
    /// Opaque, but written as `#<type:name>` if its first field is a symbol or a string.
    Named,
}

#[derive(Clone, Copy)]
pub struct Record<'h> {
    pub name: Value<'h>,
    pub visibility: Visibility,
    /// The type first.
    pub slots: Slots<'h>,
}

#[derive(Clone, Copy)]
pub struct ErrorObject<'h> {
    /// A symbol.
    pub kind: Value<'h>,
    pub message: Value<'h>,
    pub irritants: Value<'h>,
    /// Where it was made, so that it is reported there however often it is raised again.
    pub site: u32,
}

impl Visibility {
    pub fn is_opaque(self) -> bool {
        matches!(self, Visibility::Opaque | Visibility::Named)
    }
}

impl<'h> Record<'h> {
    /// The list of the names of its fields.
    pub fn field_names(self) -> Option<Value<'h>> {
        self.slots.get(0)?.as_object(Kind::RecordType)?.get(2)
    }

    /// The entries of a table or a set.
    pub fn entries(self) -> Vec<Pair<'h>> {
        let (mut trees, mut entries): (Vec<_>, _) = (self.slots.get(1).into_iter().collect(), Vec::new());
        while let Some(tree) = trees.pop() {
            trees.extend(tree.as_vector().into_iter().flat_map(Slots::iter));
            entries.extend(Walk::new(tree).items().filter_map(Value::as_pair));
        }
        entries
    }

    pub fn is_hashed_by_entries(self) -> bool {
        matches!(self.visibility, Visibility::Table | Visibility::Set)
            && self.slots.get(3) == Some(Value::TRUE)
    }
}

impl<'h> Value<'h> {
    pub fn as_record(self) -> Option<Record<'h>> {
        let slots = self.as_object(Kind::Record)?;
        let (name, visibility) = slots.get(0)?.parts(Kind::RecordType)?;
        let all = [
            Visibility::Opaque,
            Visibility::Transparent,
            Visibility::Box,
            Visibility::Fields,
            Visibility::Table,
            Visibility::Set,
            Visibility::Named,
        ];
        Some(Record { name, visibility: *all.get(visibility.as_index() as usize)?, slots })
    }

    /// The slots that `equal?` compares, of a vector or of a transparent record.
    #[inline]
    pub fn visible_slots(self) -> Option<Slots<'h>> {
        let visible = |record: Record<'h>| {
            matches!(record.visibility, Visibility::Transparent | Visibility::Box | Visibility::Fields)
                .then_some(record.slots)
        };
        self.as_vector().or_else(|| self.as_record().and_then(visible))
    }

    pub fn as_error(self) -> Option<ErrorObject<'h>> {
        let slots = self.as_object(Kind::Error)?;
        Some(ErrorObject {
            kind: slots.get(0)?,
            message: slots.get(1)?,
            irritants: slots.get(2)?,
            site: slots.get(3)?.as_index() as u32,
        })
    }
}

impl<'h> Machine<'h> {
    pub fn record_type(
        &mut self,
        name: Value<'h>,
        visibility: Visibility,
        fields: Value<'h>,
    ) -> Result<Value<'h>, OutOfMemory> {
        self.object(Kind::RecordType, &[name, Value::fixnum(visibility as i64), fields])
    }

    /// An error object, made at the present site.
    pub fn error(
        &mut self,
        kind: Value<'h>,
        message: Value<'h>,
        irritants: Value<'h>,
    ) -> Result<Value<'h>, OutOfMemory> {
        let site = Value::fixnum(self.state.site.into());
        self.object(Kind::Error, &[kind, message, irritants, site])
    }
}
