//! Maps as the hash tables of `library/procedures/tables.scm`.

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, Hash};

use super::super::data::{equal, Record, Visibility, Walk};
use super::super::heap::{Kind, Pair, Value};
use super::module::Hook;
use super::scope::made;
use super::{Error, FromScheme, IntoScheme, Local, Scope};

impl<'h> Scope<'_, 'h> {
    /// A mutable table by `equal?`, as `make-hash` gives.
    pub(super) fn table(&mut self, entries: &[(Value<'h>, Value<'h>)]) -> Result<Local<'h>, Error> {
        let mut buckets = vec![Value::NULL; 2 * entries.len() + 1];
        for &(key, value) in entries {
            let hash = self.m.equal_hash(key) & Value::LARGEST_FIXNUM as u64;
            let index = (hash % buckets.len() as u64) as usize;
            if Walk::new(buckets[index])
                .items()
                .filter_map(Value::as_pair)
                .any(|entry| equal(entry.car(), key))
            {
                return Err(self.expected("keys that stay different in Scheme", key));
            }
            let entry = self.m.pair(key, value);
            buckets[index] = self.m.pair(entry, buckets[index]);
        }
        let Local(tree) = made(self.m.object(Kind::Vector, &buckets))?;
        let Some(empty) = self.hook(Hook::Table).and_then(Value::as_record) else {
            return self.table_to_show(tree);
        };
        let mut slots: Vec<_> = empty.slots.iter().collect();
        for (name, slot) in Walk::new(empty.field_names().unwrap_or(Value::NULL)).items().zip(&mut slots[1..])
        {
            match name.as_symbol().map(|name| self.m.state.symbols.name(name)) {
                Some("tree") => *slot = tree,
                Some("count") => *slot = Value::fixnum(entries.len() as i64),
                _ => {}
            }
        }
        made(self.m.object(Kind::Record, &slots))
    }

    /// For a module with no procedure on tables, which can only print one or hand it back.
    fn table_to_show(&mut self, tree: Value<'h>) -> Result<Local<'h>, Error> {
        let name = self.symbol("hash");
        let Local(of) = made(self.m.record_type(name, Visibility::Table, Value::NULL))?;
        made(self.m.object(Kind::Record, &[of, tree, name, Value::FALSE]))
    }

    /// Those of a table or an association list.
    pub(super) fn entries(&self, value: Value<'h>) -> Result<Vec<Pair<'h>>, Error> {
        let entries = match as_table(value) {
            Some(table) => Some(table.entries()),
            None => {
                Walk::new(value).length().and_then(|_| Walk::new(value).items().map(Value::as_pair).collect())
            }
        };
        entries.ok_or_else(|| self.expected("a hash table or an association list", value))
    }
}

pub(super) fn as_table(value: Value<'_>) -> Option<Record<'_>> {
    value.as_record().filter(|record| record.visibility == Visibility::Table)
}

fn to_table<'h>(
    map: impl IntoIterator<Item = (impl IntoScheme, impl IntoScheme)>,
    scope: &mut Scope<'_, 'h>,
) -> Result<Local<'h>, Error> {
    let entries =
        map.into_iter().map(|(key, value)| Ok((key.into_scheme(scope)?.0, value.into_scheme(scope)?.0)));
    let entries = entries.collect::<Result<Vec<_>, Error>>()?;
    scope.table(&entries)
}

/// Where an association list has a key twice, the first counts, as for `assoc`.
fn to_map<'h, K: FromScheme, V: FromScheme, Map: FromIterator<(K, V)>>(
    value: Value<'h>,
    scope: &mut Scope<'_, 'h>,
) -> Result<Map, Error> {
    let entries = scope.entries(value)?;
    scope.inside(value, entries.len().saturating_mul(size_of::<(K, V)>().max(1)), |scope| {
        entries
            .iter()
            .rev()
            .map(|entry| Ok((scope.convert(entry.car())?, scope.convert(entry.cdr())?)))
            .collect()
    })
}

impl<K: IntoScheme, V: IntoScheme, S> IntoScheme for HashMap<K, V, S> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        to_table(self, scope)
    }
}

impl<K: IntoScheme, V: IntoScheme> IntoScheme for BTreeMap<K, V> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        to_table(self, scope)
    }
}

impl<K: FromScheme + Eq + Hash, V: FromScheme, S: BuildHasher + Default> FromScheme for HashMap<K, V, S> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        to_map(value, scope)
    }
}

impl<K: FromScheme + Ord, V: FromScheme> FromScheme for BTreeMap<K, V> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        to_map(value, scope)
    }
}
