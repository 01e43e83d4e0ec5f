//! What is known of values at a point of a term.
//!
//! A value that was computed in an enclosing function is not reused, as that would put it in a frame
//! and keep it alive. The exceptions are a constant, and an immutable object in exchange for its parts.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use super::globals::Object;
use crate::core::Constant;
use crate::cps::Atom;
use crate::optimize::fold::{Type, makes_new_object};
use crate::variable::{Name, Table, Variable};

/// A computation whose result can be reused.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    Cell(Variable),
    Primitive(Primitive, Operand, Option<Operand>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Operand {
    Variable(Variable),
    Integer(i64),
    Boolean(bool),
    Symbol(Name),
}

/// How long the result of a computation can stand for it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lasts {
    UntilWrite,
    InFunction,
    Everywhere,
}

/// A stretch of execution: one function's body, and within it the time between two writes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Moment {
    function: u32,
    store: u32,
}

#[derive(Clone, Default)]
struct About {
    object: Object,
    /// The global that it was read from, if that is fixed.
    global: Option<Variable>,
    is_function: bool,
    /// It was made by the equations or by `values`, or is a part of what they made.
    is_immutable: bool,
    /// What the branch that we are in has shown.
    truth: Option<bool>,
    definition: Option<Box<(Primitive, Vec<Atom>, Moment)>>,
}

enum Change {
    Truth(Variable),
    Result(Key, Option<(Atom, Moment)>),
}

pub struct Mark(usize, Moment);

#[derive(Default)]
pub struct Facts {
    about: Table<About>,
    results: FxHashMap<Key, (Atom, Moment)>,
    changes: Vec<Change>,
    now: Moment,
    clock: u32,
}

impl Facts {
    pub fn mark(&self) -> Mark {
        Mark(self.changes.len(), self.now)
    }

    pub fn enter_function(&mut self) -> Mark {
        let mark = self.mark();
        self.note_write();
        self.now.function = self.clock;
        mark
    }

    pub fn undo(&mut self, Mark(length, moment): Mark) {
        self.now = moment;
        for change in self.changes.drain(length..).rev() {
            match change {
                Change::Truth(variable) => self.about[variable].truth = None,
                Change::Result(key, None) => drop(self.results.remove(&key)),
                Change::Result(key, Some(before)) => drop(self.results.insert(key, before)),
            }
        }
    }

    pub fn note_write(&mut self) {
        self.clock += 1;
        self.now.store = self.clock;
    }

    pub fn note_function(&mut self, name: Variable) {
        let object = Object { kind: Some(Type::Procedure), is_new: true, record_type: None };
        self.about[name] = About { object, is_function: true, ..About::default() };
    }

    pub fn note_global(&mut self, result: Variable, global: Variable, object: Object) {
        self.about[result] = About { object, global: Some(global), ..About::default() };
    }

    pub fn note_result(&mut self, key: Key, result: Atom) {
        let before = self.results.insert(key.clone(), (result, self.now));
        self.changes.push(Change::Result(key, before));
    }

    pub fn note_definition(
        &mut self,
        result: Variable,
        primitive: Primitive,
        arguments: &[Atom],
        effect: Effect,
    ) {
        use Primitive::*;
        let is_kept = matches!(primitive, Car | Cdr | Not | Cons | List | Vector | Values | Record);
        let record_type = arguments.first().and_then(Atom::variable).filter(|_| primitive == Record);
        let object = Object {
            kind: if primitive == List { Some(Type::Pair) } else { Type::of_result(primitive) },
            // Two pairs of the equations that have the same parts may become one.
            is_new: makes_new_object(primitive, arguments) && effect != Effect::Pure,
            record_type: record_type.map(|variable| self.identity(variable)),
        };
        self.about[result] = About {
            object,
            is_immutable: effect == Effect::Pure,
            definition: is_kept.then(|| Box::new((primitive, arguments.to_vec(), self.now))),
            ..About::default()
        };
    }

    /// The one variable that stands for all those that were read from a fixed global.
    pub fn identity(&self, variable: Variable) -> Variable {
        self.about[variable].global.unwrap_or(variable)
    }

    pub fn key(&self, primitive: Primitive, arguments: &[Atom], effect: Effect) -> Option<Key> {
        let operand = |atom: &Atom| match atom {
            Atom::Variable(variable) => Some(Operand::Variable(self.identity(*variable))),
            Atom::Constant(Constant::Integer(integer)) => Some(Operand::Integer(*integer)),
            Atom::Constant(Constant::Boolean(truth)) => Some(Operand::Boolean(*truth)),
            Atom::Constant(Constant::Symbol(name)) => Some(Operand::Symbol(name.clone())),
            Atom::Constant(_) => None,
        };
        match arguments {
            _ if effect > Effect::Reads => None,
            [x] => Some(Key::Primitive(primitive, operand(x)?, None)),
            [x, y] => Some(Key::Primitive(primitive, operand(x)?, Some(operand(y)?))),
            _ => None,
        }
    }

    pub fn assume(&mut self, test: &Atom, truth: bool) {
        if let Atom::Variable(test) = *test {
            self.about[test].truth = Some(truth);
            self.changes.push(Change::Truth(test));
        }
    }

    /// The constant that an atom is known to be in this branch, or else the atom.
    pub fn refine(&self, atom: Atom) -> Atom {
        match self.about(&atom) {
            Some(About { truth: Some(false), .. }) => Atom::Constant(Constant::Boolean(false)),
            Some(About { truth: Some(true), object: Object { kind: Some(Type::Boolean), .. }, .. }) => {
                Atom::Constant(Constant::Boolean(true))
            }
            _ => atom,
        }
    }

    fn about(&self, atom: &Atom) -> Option<&About> {
        atom.variable().map(|variable| &self.about[variable])
    }

    pub fn kind(&self, atom: &Atom) -> Option<Type> {
        match atom {
            Atom::Variable(variable) => self.about[*variable].object.kind,
            Atom::Constant(constant) => Type::of_constant(constant),
        }
    }

    pub fn is_function(&self, atom: &Atom) -> bool {
        self.about(atom).is_some_and(|about| about.is_function)
    }

    pub fn object(&self, atom: &Atom) -> Object {
        self.about(atom).map(|about| about.object).unwrap_or_default()
    }

    pub fn is_immutable(&self, atom: &Atom) -> bool {
        self.about(atom).is_some_and(|about| about.is_immutable)
    }

    /// Whether it is a list of the equations whose first entry is known.
    pub fn has_known_entry(&self, atom: &Atom) -> bool {
        let first = |pair: &Atom| match self.definition(pair) {
            Some((Primitive::Cons, [first, _], _)) if self.is_immutable(pair) => Some(first),
            _ => None,
        };
        first(atom).is_some_and(|entry| self.is_function(entry) || first(entry).is_some())
    }

    pub fn truth(&self, atom: &Atom) -> Option<bool> {
        match atom {
            Atom::Constant(constant) => Some(!matches!(constant, Constant::Boolean(false))),
            Atom::Variable(variable) => {
                let About { truth, object: Object { kind, .. }, .. } = self.about[*variable];
                truth.or(kind.is_some_and(|kind| kind != Type::Boolean).then_some(true))
            }
        }
    }

    /// The result of an earlier computation.
    pub fn result(&self, key: &Key, lasts: Lasts) -> Option<Atom> {
        let (result, then) = self.results.get(key)?;
        let result = self.refine(result.clone());
        let is_valid = match lasts {
            Lasts::UntilWrite => *then == self.now,
            Lasts::InFunction => then.function == self.now.function || result.variable().is_none(),
            Lasts::Everywhere => true,
        };
        is_valid.then_some(result)
    }

    /// The primitive and arguments that an atom was made from, and whether it still has those parts.
    pub fn definition(&self, atom: &Atom) -> Option<(Primitive, &[Atom], bool)> {
        let About { definition, is_immutable, .. } = self.about(atom)?;
        let (primitive, arguments, then) = definition.as_deref()?;
        let is_at_hand = then.function == self.now.function || *is_immutable && *primitive != Primitive::Not;
        is_at_hand.then_some((*primitive, arguments, *is_immutable || *then == self.now))
    }

    /// The `x` of `(not x)`.
    pub fn negated(&self, atom: &Atom) -> Option<Atom> {
        match self.definition(atom)? {
            (Primitive::Not, [negated], _) => Some(self.refine(negated.clone())),
            _ => None,
        }
    }

    /// The items of a list that was just made.
    pub fn items<'a>(&'a self, mut list: &'a Atom) -> Option<Vec<Atom>> {
        let mut items = Vec::new();
        while !matches!(list, Atom::Constant(Constant::Null)) {
            match self.definition(list)? {
                (Primitive::List, last, true) => return Some([&items, last].concat()),
                (Primitive::Cons, [item, rest], true) => {
                    items.push(item.clone());
                    list = rest;
                }
                _ => return None,
            }
        }
        Some(items)
    }
}
