//! Drops the library's procedures that nothing mentions, such as the empty context of a program
//! whose forms all turned out to be direct.

use rustc_hash::FxHashMap;

use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::{Origin, Variable, Variables};

pub fn unused_definitions(forms: &mut Vec<Expression>, variables: &Variables, kept: &[Variable]) {
    let mut unused: FxHashMap<Variable, usize> = FxHashMap::default();
    let mut pending = Vec::new();
    for (index, form) in forms.iter().enumerate() {
        match form.kind() {
            Kind::Define(global, value)
                if matches!(value.kind(), Kind::Lambda(..)) && variables[*global].origin != Origin::User =>
            {
                pending.extend(unused.insert(*global, index));
            }
            _ => pending.push(index),
        }
    }
    pending.extend(kept.iter().filter_map(|variable| unused.remove(variable)));
    let mut is_used = vec![false; forms.len()];
    while let Some(index) = pending.pop() {
        is_used[index] = true;
        forms[index].each_variable(&mut |variable| pending.extend(unused.remove(&variable)));
    }
    let mut is_used = is_used.into_iter();
    forms.retain(|_| is_used.next() == Some(true));
}
