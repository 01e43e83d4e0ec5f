//! Settles how each function of a group is represented, and what it is given of its free variables.
//! That depends on what was chosen for the functions that it mentions.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use unshift_runtime::primitives::Primitive;

use super::free::Free;
use super::plan::Plan;
use super::{FunctionId, Realisation};
use crate::cps::Function;
use crate::optimize::gathers;
use crate::variable::{Table, Variable};

pub struct Representation {
    pub realisation: Realisation,
    pub id: FunctionId,
    /// What its closure holds, or what a direct call passes after the arguments.
    pub free: Vec<Variable>,
    /// Not counting the continuation.
    pub parameters: usize,
    pub is_procedure: bool,
    pub gathers: Option<(usize, Primitive)>,
    pub is_users: bool,
}

impl Representation {
    pub fn accepts(&self, count: usize) -> bool {
        self.gathers.map_or(count == self.parameters, |(first, _)| count >= first)
    }
}

pub struct Representations<'a> {
    pub of: Table<Option<Rc<Representation>>>,
    pub free: &'a Free,
    pub plans: Table<Plan>,
    pub count: usize,
}

impl Representations<'_> {
    pub fn new_id(&mut self) -> FunctionId {
        self.count += 1;
        FunctionId(self.count - 1)
    }

    /// The run-time variables that stand for these, without repeats.
    pub fn expand(&self, variables: impl Iterator<Item = Variable>) -> Vec<Variable> {
        let mut expanded = Vec::new();
        for variable in variables {
            match self.of[variable].as_deref() {
                Some(Representation { realisation: Realisation::Direct, free, .. }) => expanded.extend(free),
                Some(Representation { realisation: Realisation::Static | Realisation::Join, .. }) => {}
                Some(Representation { realisation: Realisation::Allocated, .. }) | None => {
                    expanded.push(variable)
                }
            }
        }
        expanded.sort_unstable();
        expanded.dedup();
        expanded
    }

    pub fn choose(&mut self, group: &[Function]) {
        let names: FxHashSet<Variable> = group.iter().map(|member| member.name).collect();
        let mentioned = |member: &Function| self.free.variables[member.name].iter().copied();
        let mut shared =
            self.expand(group.iter().flat_map(mentioned).filter(|variable| !names.contains(variable)));
        let is_closed = shared.is_empty();
        if !is_closed {
            shared.extend(
                group.iter().map(|member| member.name).filter(|name| self.plans[*name].needs_closure),
            );
        }
        let can_lift = group.iter().all(|member| shared.len() <= self.plans[member.name].most_lifted);

        let mut allocated = Vec::new();
        for member in group {
            match self.plans[member.name] {
                Plan { is_join: true, .. } => self.record(member, Realisation::Join, Vec::new()),
                Plan { needs_closure: true, .. } if is_closed => {
                    self.record(member, Realisation::Static, Vec::new())
                }
                Plan { needs_closure: false, .. } if can_lift => {
                    self.record(member, Realisation::Direct, shared.clone())
                }
                _ => allocated.push(member),
            }
        }
        for member in allocated {
            let mut free = self.expand(self.free.variables[member.name].iter().copied());
            free.retain(|variable| *variable != member.name);
            self.record(
                member,
                if free.is_empty() { Realisation::Static } else { Realisation::Allocated },
                free,
            );
        }
    }

    fn record(&mut self, function: &Function, realisation: Realisation, free: Vec<Variable>) {
        let id = if realisation == Realisation::Join { FunctionId(usize::MAX) } else { self.new_id() };
        self.of[function.name] = Some(Rc::new(Representation {
            realisation,
            id,
            free,
            parameters: function.parameters.len(),
            is_procedure: function.continuation().is_some(),
            gathers: gathers(function),
            is_users: function.span.is_reportable(),
        }));
    }
}
