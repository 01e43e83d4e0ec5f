//! Records, their types, and error objects.
//!
//! A record is its type and then its fields. A type is its name and its [`Visibility`].

use super::super::heap::{Kind, Machine, OutOfMemory, Slots, Value};
use super::super::machine::ErrorKind;

/// Whether `equal?` and the printer look into the records of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Opaque,
    Transparent,
    /// Transparent, and written as `#&value`.
    Box,
    /// Opaque, but written as `#hash(entry …)`. Its first field is a tree: a list of entries, or
    /// a vector of trees.
    Table,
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
    pub kind: ErrorKind,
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

impl<'h> Value<'h> {
    pub fn as_record(self) -> Option<Record<'h>> {
        let slots = self.as_object(Kind::Record)?;
        let (name, visibility) = slots.get(0)?.parts(Kind::RecordType)?;
        let all = [
            Visibility::Opaque,
            Visibility::Transparent,
            Visibility::Box,
            Visibility::Table,
            Visibility::Named,
        ];
        Some(Record { name, visibility: *all.get(visibility.as_index() as usize)?, slots })
    }

    /// The slots that `equal?` compares, of a vector or of a transparent record.
    #[inline]
    pub fn visible_slots(self) -> Option<Slots<'h>> {
        let visible = |record: Record<'h>| {
            matches!(record.visibility, Visibility::Transparent | Visibility::Box).then_some(record.slots)
        };
        self.as_vector().or_else(|| self.as_record().and_then(visible))
    }

    pub fn as_error(self) -> Option<ErrorObject<'h>> {
        let slots = self.as_object(Kind::Error)?;
        Some(ErrorObject {
            kind: *[ErrorKind::Other, ErrorKind::File, ErrorKind::Read]
                .get(slots.get(0)?.as_index() as usize)?,
            message: slots.get(1)?,
            irritants: slots.get(2)?,
            site: slots.get(3)?.as_index() as u32,
        })
    }
}

impl<'h> Machine<'h> {
    pub fn record_type(&mut self, name: Value<'h>, visibility: Visibility) -> Result<Value<'h>, OutOfMemory> {
        self.object(Kind::RecordType, &[name, Value::fixnum(visibility as i64)])
    }

    /// An error object, made at the present site.
    pub fn error(
        &mut self,
        kind: ErrorKind,
        message: Value<'h>,
        irritants: Value<'h>,
    ) -> Result<Value<'h>, OutOfMemory> {
        let site = Value::fixnum(self.state.site.into());
        self.object(Kind::Error, &[Value::fixnum(kind as i64), message, irritants, site])
    }
}
