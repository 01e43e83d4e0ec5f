//! Decides what each local function may become, from who mentions it.

use rustc_hash::FxHashSet;

use super::free::Free;
use crate::cps::Usage;
use crate::variable::{Table, Variable};

/// The most free variables that a direct function takes as arguments.
const MOST_LIFTED: usize = 24;
/// The same, where each of many frames or closures would have to hold them all.
const MOST_LIFTED_IF_HELD: usize = 5;

#[derive(Clone, Copy, Default)]
pub struct Plan {
    pub is_join: bool,
    /// It is used as a value.
    pub needs_closure: bool,
    /// With more free variables than this, it gets a closure all the same.
    pub most_lifted: usize,
}

#[derive(Clone, Copy, Default)]
struct Mentions {
    from_another_function: bool,
    from_a_closure: bool,
    from_a_cell: bool,
}

pub fn plan(
    usage: &Table<Usage>,
    free: &Free,
    outlined: &FxHashSet<Variable>,
    globals: &[Variable],
) -> Table<Plan> {
    let (mut plans, mut mentions) = (Table::<Plan>::default(), Table::<Mentions>::default());
    for global in globals {
        plans[*global].needs_closure = usage[*global].escapes();
    }
    for variable in free.cells.iter().flat_map(|cell| &cell.contents) {
        mentions[*variable].from_a_cell = true;
    }
    for &(name, _) in free.groups.iter().flatten().filter(|(name, _)| usage[*name].escapes()) {
        free.variables[name].iter().for_each(|variable| mentions[*variable].from_a_closure = true);
    }
    // In this order, all that can jump to a join point are decided before it.
    for group in free.groups.iter().rev() {
        for &(name, is_procedure) in group {
            let Mentions { from_another_function, from_a_closure, from_a_cell } = mentions[name];
            let needs_closure = usage[name].escapes() || from_a_cell;
            let is_plain_label = !is_procedure && usage[name].recursive_uses == 0 && group.len() == 1;
            let is_join =
                is_plain_label && !needs_closure && !from_another_function && !outlined.contains(&name);
            let most_lifted =
                if from_a_closure && !is_plain_label { MOST_LIFTED_IF_HELD } else { MOST_LIFTED };
            plans[name] = Plan { is_join, needs_closure, most_lifted };
            for &variable in &free.variables[name] {
                mentions[variable].from_another_function |= !is_join;
            }
        }
    }
    plans
}
