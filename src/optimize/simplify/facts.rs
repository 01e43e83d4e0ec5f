//! What is known of values at a point of a term.
//!
//! A value that was computed in an enclosing function is not reused unless it is a constant: that
//! would put it in a frame, and keep it alive.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use crate::core::Constant;
use crate::cps::Atom;
use crate::optimize::fold::Type;
use crate::variable::{Table, Variable};

/// A computation whose result can be reused.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Cell(Variable),
    Primitive(Primitive, Operand, Option<Operand>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operand {
    Variable(Variable),
    Integer(i64),
}

impl Key {
    pub fn of(primitive: Primitive, arguments: &[Atom]) -> Option<Key> {
        let operand = |atom: &Atom| match atom {
            Atom::Variable(variable) => Some(Operand::Variable(*variable)),
            Atom::Constant(Constant::Integer(integer)) => Some(Operand::Integer(*integer)),
            Atom::Constant(_) => None,
        };
        match arguments {
            _ if primitive.effect() > Effect::Reads => None,
            [x] => Some(Key::Primitive(primitive, operand(x)?, None)),
            [x, y] => Some(Key::Primitive(primitive, operand(x)?, Some(operand(y)?))),
            _ => None,
        }
    }
}

/// A stretch of execution: one function's body, and within it the time between two writes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Moment {
    function: u32,
    store: u32,
}

#[derive(Clone, Default)]
struct About {
    kind: Option<Type>,
    is_function: bool,
    /// It is a pending argument or a tail of one, and those are never mutated.
    is_pending: bool,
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
        self.about[name] = About { kind: Some(Type::Procedure), is_function: true, ..About::default() };
    }

    pub fn note_pending(&mut self, variable: Variable) {
        self.about[variable].is_pending = true;
    }

    pub fn note_result(&mut self, key: Key, result: Atom) {
        let before = self.results.insert(key, (result, self.now));
        self.changes.push(Change::Result(key, before));
    }

    pub fn note_definition(&mut self, result: Variable, primitive: Primitive, arguments: &[Atom]) {
        use Primitive::*;
        let is_kept = matches!(primitive, Car | Cdr | Not | Cons | List | Vector | Values | Record);
        self.about[result] = About {
            kind: if primitive == List { Some(Type::Pair) } else { Type::of_result(primitive) },
            is_pending: primitive == Cdr && self.is_pending(&arguments[0]),
            definition: is_kept.then(|| Box::new((primitive, arguments.to_vec(), self.now))),
            ..About::default()
        };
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
            Some(About { truth: Some(true), kind: Some(Type::Boolean), .. }) => {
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
            Atom::Variable(variable) => self.about[*variable].kind,
            Atom::Constant(constant) => Type::of_constant(constant),
        }
    }

    pub fn is_function(&self, atom: &Atom) -> bool {
        self.about(atom).is_some_and(|about| about.is_function)
    }

    pub fn is_pending(&self, atom: &Atom) -> bool {
        self.about(atom).is_some_and(|about| about.is_pending)
    }

    pub fn truth(&self, atom: &Atom) -> Option<bool> {
        match atom {
            Atom::Constant(constant) => Some(!matches!(constant, Constant::Boolean(false))),
            Atom::Variable(variable) => {
                let About { truth, kind, .. } = self.about[*variable];
                truth.or(kind.is_some_and(|kind| kind != Type::Boolean).then_some(true))
            }
        }
    }

    /// The result of an earlier computation. `is_lasting` if no write can change it.
    pub fn result(&self, key: Key, is_lasting: bool) -> Option<Atom> {
        let (result, then) = self.results.get(&key)?;
        let result = self.refine(result.clone());
        let is_at_hand = then.function == self.now.function || result.variable().is_none();
        (*then == self.now || is_lasting && is_at_hand).then_some(result)
    }

    /// The primitive and arguments that an atom was made from in this function, and whether
    /// nothing has been written since.
    pub fn definition(&self, atom: &Atom) -> Option<(Primitive, &[Atom], bool)> {
        let (primitive, arguments, then) = self.about(atom)?.definition.as_deref()?;
        (then.function == self.now.function).then_some((*primitive, arguments, *then == self.now))
    }

    /// The `x` of `(not x)`.
    pub fn negated(&self, atom: &Atom) -> Option<Atom> {
        match self.definition(atom)? {
            (Primitive::Not, [negated], _) => Some(self.refine(negated.clone())),
            _ => None,
        }
    }

    /// The items of a list that was just made.
    pub fn items(&self, list: &Atom) -> Option<Vec<Atom>> {
        if let Atom::Constant(Constant::Null) = list {
            return Some(Vec::new());
        }
        match self.definition(list)? {
            (Primitive::List, items, true) => Some(items.to_vec()),
            _ => None,
        }
    }
}
