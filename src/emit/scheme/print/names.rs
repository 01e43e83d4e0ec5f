//! A spelling for each variable, such that every mention means what it meant in the tree.
//!
//! Mentions are numbered in the order of the text, so a scope is a range of numbers. A variable may
//! take a name that is visible already if the holder of that name is not mentioned in its scope.
//! The source's variables come first: a made-up one never takes a name that one of them wants.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::data::{is_plain_identifier, is_subsequent};
use crate::source::Span;
use crate::variable::{Name, Origin, Variable, Variables};

/// What the printer writes unasked, or a host's `cond` and `syntax-rules` look for.
const KEYWORDS: &[&str] = &[
    "lambda",
    "λ",
    "let",
    "let*",
    "letrec",
    "if",
    "cond",
    "else",
    "=>",
    "and",
    "or",
    "begin",
    "set!",
    "when",
    "define",
    "quote",
    "...",
    "case",
    "do",
    "unless",
    "quasiquote",
    "unquote",
    "unquote-splicing",
];

/// How many numbers are tried from 1 before a name takes the next one that was never used.
const PROBES: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding(pub usize);

enum Binder {
    Free(Name),
    Global(Variable),
    Local(Variable, Range<usize>),
}

#[derive(Default)]
pub struct Scopes {
    /// By binding. Locals are in the order in which their scopes open.
    binders: Vec<Binder>,
    mentions: Vec<Vec<usize>>,
    /// The first binding of each top-level form.
    forms: Vec<usize>,
    position: usize,
    free: FxHashMap<Name, Binding>,
    visible: FxHashMap<Variable, Binding>,
    /// Each open scope, and the binding of the same variable that it hides.
    open: Vec<(Binding, Option<Binding>)>,
}

impl Scopes {
    pub fn begin_form(&mut self) {
        self.forms.push(self.binders.len());
    }

    pub fn mention(&mut self, variable: Variable) -> Binding {
        let binding = self.global(variable).unwrap_or_else(|| self.add(Binder::Global(variable)));
        self.visible.insert(variable, binding);
        self.note(binding)
    }

    pub fn mention_free(&mut self, name: &Name) -> Binding {
        let binding = self.free.get(name).copied().unwrap_or_else(|| self.add(Binder::Free(name.clone())));
        self.free.entry(name.clone()).or_insert(binding);
        self.note(binding)
    }

    /// What a variable means here; with every scope closed, that is a global.
    pub fn global(&self, variable: Variable) -> Option<Binding> {
        self.visible.get(&variable).copied()
    }

    /// Opens the scope of variables that one form binds together. Each counts as mentioned there,
    /// so no two get the same name.
    pub fn open(&mut self, variables: impl IntoIterator<Item = Variable>) -> Vec<Binding> {
        let start = self.position;
        let open = |variable| {
            let binding = self.add(Binder::Local(variable, start..start));
            self.open.push((binding, self.visible.insert(variable, binding)));
            self.note(binding)
        };
        variables.into_iter().map(open).collect()
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Closes the scopes that were opened since [`Scopes::depth`] was `depth`.
    pub fn close(&mut self, depth: usize) {
        for (binding, hidden) in self.open.drain(depth..).rev() {
            let Binder::Local(variable, scope) = &mut self.binders[binding.0] else { continue };
            scope.end = self.position;
            match hidden {
                Some(hidden) => self.visible.insert(*variable, hidden),
                None => self.visible.remove(variable),
            };
        }
    }

    fn add(&mut self, binder: Binder) -> Binding {
        self.binders.push(binder);
        self.mentions.push(Vec::new());
        Binding(self.binders.len() - 1)
    }

    fn note(&mut self, binding: Binding) -> Binding {
        self.mentions[binding.0].push(self.position);
        self.position += 1;
        binding
    }

    fn is_mentioned_in(&self, binding: Binding, scope: &Range<usize>) -> bool {
        let mentions = &self.mentions[binding.0];
        mentions.get(mentions.partition_point(|&at| at < scope.start)).is_some_and(|&at| at < scope.end)
    }

    /// The name of each binding.
    pub fn choose(&self, variables: &Variables, reserved: &dyn Fn(&str) -> bool) -> Vec<Name> {
        let holders = self.free.iter().map(|(name, binding)| (name.clone(), vec![*binding])).collect();
        let names = self.binders.iter().map(|binder| match binder {
            Binder::Free(name) => name.clone(),
            Binder::Global(variable) | Binder::Local(variable, _) => legal(&variables[*variable].name),
        });
        let mut chooser = Chooser { scopes: self, variables, names: names.collect(), holders };
        chooser.name_globals(reserved);
        let ends = self.forms.iter().skip(1).copied().chain([self.binders.len()]);
        self.forms.iter().zip(ends).for_each(|(&start, end)| chooser.name_locals(start..end));
        chooser.names
    }
}

struct Chooser<'a> {
    scopes: &'a Scopes,
    variables: &'a Variables,
    /// At first, the name that each binding wants.
    names: Vec<Name>,
    /// The bindings that have each name, innermost last. Some of their scopes may have ended.
    holders: FxHashMap<Name, Vec<Binding>>,
}

impl Chooser<'_> {
    fn name_globals(&mut self, reserved: &dyn Fn(&str) -> bool) {
        let globals = self.scopes.binders.iter().enumerate().filter_map(|(index, binder)| match binder {
            Binder::Global(variable) => Some((self.variables[*variable].origin != Origin::User, index)),
            _ => None,
        });
        let mut globals: Vec<(bool, usize)> = globals.collect();
        globals.sort_unstable();
        let wanted: FxHashSet<Name> = globals.iter().map(|&(_, index)| self.names[index].clone()).collect();
        let mut counters = FxHashMap::default();
        for (_, index) in globals {
            let hint = self.names[index].clone();
            self.names[index] = first_available(&hint, &mut counters, |name| {
                !reserved(name)
                    && !self.holders.contains_key(name)
                    && (*name == hint || !wanted.contains(name))
            });
            self.holders.insert(self.names[index].clone(), vec![Binding(index)]);
        }
    }

    /// Names the locals of one top-level form, from the outside in.
    fn name_locals(&mut self, bindings: Range<usize>) {
        let scopes = self.scopes;
        let locals = bindings.filter_map(|index| match &scopes.binders[index] {
            Binder::Local(variable, scope) => {
                Some((index, self.variables[*variable].span != Span::NOWHERE, scope))
            }
            _ => None,
        });
        let locals: Vec<(usize, bool, &Range<usize>)> = locals.collect();
        let in_source = locals.iter().filter(|local| local.1);
        let wanted: FxHashSet<Name> = in_source.map(|local| self.names[local.0].clone()).collect();
        let mut counters = FxHashMap::default();
        for (index, is_sources, scope) in locals {
            let hint = self.names[index].clone();
            self.names[index] = first_available(&hint, &mut counters, |name| {
                let is_own = is_sources && *name == hint;
                let holder = self.holder(name, scope.start);
                let is_clear = |holder: Binding| {
                    let is_local = matches!(scopes.binders[holder.0], Binder::Local(..));
                    (is_own || is_local) && !scopes.is_mentioned_in(holder, scope)
                };
                (is_own || !wanted.contains(name)) && holder.is_none_or(is_clear)
            });
            self.holders.entry(self.names[index].clone()).or_default().push(Binding(index));
        }
    }

    /// What `name` means at a position. Positions are asked for in order.
    fn holder(&mut self, name: &Name, position: usize) -> Option<Binding> {
        let holders = self.holders.get_mut(name)?;
        let binders = &self.scopes.binders;
        let has_ended = |holder: &mut Binding| matches!(&binders[holder.0], Binder::Local(_, scope) if scope.end <= position);
        while holders.pop_if(has_ended).is_some() {}
        holders.last().copied()
    }
}

/// The first of `v`, `v1`, `v2` … that will do. Past a few it counts on from the last that it gave,
/// so that ten thousand live variables do not take quadratic time.
fn first_available(
    hint: &Name,
    counters: &mut FxHashMap<Name, usize>,
    mut will_do: impl FnMut(&Name) -> bool,
) -> Name {
    if !KEYWORDS.contains(&&**hint) && will_do(hint) {
        return hint.clone();
    }
    let counter = counters.entry(hint.clone()).or_insert(PROBES);
    let further = std::iter::repeat_with(|| {
        *counter += 1;
        *counter
    });
    let separator =
        if hint.ends_with(|last: char| last.is_ascii_digit() || "+-.".contains(last)) { "_" } else { "" };
    let mut candidates =
        (1..=PROBES).chain(further).map(|number| legal(&format!("{hint}{separator}{number}").into()));
    candidates.find(will_do).expect("the candidates are endless")
}

/// The name, or the nearest to it that every host reads as an identifier.
fn legal(name: &Name) -> Name {
    if is_plain_identifier(name) {
        return name.clone();
    }
    let mended: String =
        name.chars().map(|character| if is_subsequent(character) { character } else { '_' }).collect();
    let mended = if mended.ends_with(':') { mended + "_" } else { mended };
    if is_plain_identifier(&mended) { mended.into() } else { format!("_{mended}").into() }
}
