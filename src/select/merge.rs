//! Makes one again of the copies of a library procedure that have come out alike, which leaves one for
//! each convention. Copies call each other, so it refines a partition, as one minimises an automaton.

use std::mem::{Discriminant, discriminant};

use rustc_hash::FxHashMap;

use super::{Direct, Selection};
use crate::analysis::Originals;
use crate::core::{Expression, Form, Kind, Program};
use crate::variable::{Scope, Variable, Variables};

/// What can differ between two copies at one node.
#[derive(PartialEq, Eq, Hash)]
struct Node {
    kind: Discriminant<Kind>,
    direct: Option<Direct>,
    is_direct_body: bool,
    mention: Option<Mention>,
}

#[derive(PartialEq, Eq, Hash)]
enum Mention {
    /// By the order of first mentions, and whether it is a direct continuation.
    Local(usize, bool),
    Global(Variable),
}

pub fn equal_copies(program: &mut Program, originals: &Originals, selection: &mut Selection) {
    let copies = program.forms.iter().filter_map(|form| match form {
        Form::Define(copy, value) if originals.contains_key(copy) => Some((*copy, value)),
        _ => None,
    });
    let (mut shapes, mut callees) = (Vec::new(), FxHashMap::default());
    for (copy, value) in copies {
        let (shape, mentioned) = shape(value, originals, selection, &program.variables);
        shapes.push((copy, (originals[&copy], shape)));
        callees.insert(copy, mentioned);
    }
    let order: Vec<Variable> = shapes.iter().map(|(copy, _)| *copy).collect();
    let (mut firsts, mut count) = partition(shapes);
    loop {
        let key = |copy: &Variable| {
            (firsts[copy], Vec::from_iter(callees[copy].iter().map(|callee| firsts[callee])))
        };
        let (finer, finer_count) = partition(order.iter().map(|copy| (*copy, key(copy))));
        if finer_count == count {
            break;
        }
        (firsts, count) = (finer, finer_count);
    }
    let is_spare = |form: &mut Form| matches!(form, Form::Define(copy, _) if firsts.get(copy).is_some_and(|first| first != copy));
    program.forms.extract_if(.., is_spare).for_each(|mut form| selection.drop(form.expression_mut().take()));
    program.forms.iter_mut().for_each(|form| redirect(form.expression_mut(), &firsts));
}

/// For each copy the first that has its key, and how many keys there are.
fn partition<Key: Eq + std::hash::Hash>(
    keyed: impl IntoIterator<Item = (Variable, Key)>,
) -> (FxHashMap<Variable, Variable>, usize) {
    let mut firsts = FxHashMap::default();
    let parts = keyed.into_iter().map(|(copy, key)| (copy, *firsts.entry(key).or_insert(copy))).collect();
    (parts, firsts.len())
}

/// The nodes of a copy, and the copies that it mentions.
fn shape(
    value: &Expression,
    originals: &Originals,
    selection: &Selection,
    variables: &Variables,
) -> (Vec<Node>, Vec<Variable>) {
    let (mut nodes, mut mentioned, mut locals) = (Vec::new(), Vec::new(), FxHashMap::default());
    value.for_each_part(&mut |part| {
        let mention = match *part.kind {
            Kind::Variable(variable) | Kind::Checked(variable) | Kind::Capture(_, _, variable, _) => {
                Some(variable)
            }
            _ => None,
        };
        mentioned.extend(mention.filter(|variable| originals.contains_key(variable)));
        let mention = mention.map(|variable| match variables[variable].scope {
            Scope::Global => Mention::Global(originals.get(&variable).copied().unwrap_or(variable)),
            Scope::Local => {
                let next = locals.len();
                Mention::Local(
                    *locals.entry(variable).or_insert(next),
                    selection.is_direct_continuation(variable),
                )
            }
        });
        let is_direct_body = selection.procedures.contains(&part.id());
        nodes.push(Node {
            kind: discriminant(&*part.kind),
            direct: selection.of(part),
            is_direct_body,
            mention,
        });
    });
    (nodes, mentioned)
}

fn redirect(expression: &mut Expression, firsts: &FxHashMap<Variable, Variable>) {
    if let Kind::Variable(variable) = &mut *expression.kind {
        *variable = firsts.get(variable).copied().unwrap_or(*variable);
    }
    expression.for_each_child_mut(|child| redirect(child, firsts));
}
