//! Operations: constant folding, common subexpressions, and the parts of what was just built.

use unshift_runtime::primitives::{Effect, Primitive};

use super::facts::{Key, Lasts};
use super::globals::Global;
use super::{Simplifier, UNSPECIFIED};
use crate::core::Constant;
use crate::cps::{Atom, Exit, Operation, Statement};
use crate::optimize::fold::{self, Type};
use crate::source::Span;
use crate::variable::{Scope, Variable};

/// What a primitive's call comes to.
enum Reduced {
    Atom(Atom),
    Call(Primitive, Vec<Atom>),
}

fn boolean(truth: bool) -> Option<Reduced> {
    Some(Reduced::Atom(Atom::Constant(Constant::Boolean(truth))))
}

impl Simplifier<'_> {
    /// Gives the exit of the term, if the operation never returns.
    pub(super) fn operation(
        &mut self,
        result: Variable,
        operation: Operation,
        span: Span,
        output: &mut Vec<Statement>,
    ) -> Option<Exit> {
        if self.variables[result].assigned && !matches!(operation, Operation::Copy(_)) {
            let value = self.variables.fresh("v");
            return self
                .operation(value, operation, span, output)
                .or_else(|| self.operation(result, Operation::Copy(Atom::Variable(value)), span, output));
        }
        match operation {
            Operation::Copy(atom) => {
                let atom = self.atom(atom);
                self.bind(result, atom, output);
            }
            Operation::Primitive(primitive, arguments, effect) => {
                return self.primitive(result, primitive, self.atoms(arguments), effect, span, output);
            }
            Operation::ApplyPrimitive(primitive, list) => {
                let list = self.atom(list);
                if let Some(items) =
                    self.facts.items(&list).filter(|items| primitive.parameters().accepts(items.len()))
                {
                    return self.primitive(result, primitive, items, primitive.effect(), span, output);
                }
                self.facts.note_write();
                self.prepare_for_failure(output);
                output.push(Statement::Let(result, Operation::ApplyPrimitive(primitive, list), span));
            }
            Operation::Read(place) => match self.contents(place) {
                Some(value) => {
                    self.has_changed |= self.facts.is_function(&value);
                    self.bind(result, value, output)
                }
                None => {
                    self.note_read(result, place);
                    output.push(Statement::Let(result, Operation::Read(place), span));
                }
            },
            Operation::ReadChecked(place) if self.globals.is_defined_before(place, self.turn) => {
                self.has_changed = true;
                return self.operation(result, Operation::Read(place), span, output);
            }
            Operation::ReadChecked(place) => {
                self.prepare_for_failure(output);
                output.push(Statement::Let(result, Operation::ReadChecked(place), span));
                match &self.globals.values[place] {
                    Global::Constant(atom) => self.replacements[result] = Some(atom.clone()),
                    _ => self.note_read(result, place),
                }
            }
            Operation::Assign(place, atom) => {
                // The count of a local is no guide: a copy of a function may have added reads.
                if self.variables[place].scope == Scope::Global && !self.is_observed(place) {
                    self.bind(result, UNSPECIFIED, output);
                    return None;
                }
                let atom = self.atom(atom);
                self.facts.note_write();
                if !self.globals.is_fixed(place) {
                    self.facts.note_result(Key::Cell(place), atom.clone());
                }
                output.push(Statement::Let(result, Operation::Assign(place, atom), span));
            }
            Operation::Call(procedure, arguments, effect) => {
                let call = Operation::Call(self.atom(procedure), self.atoms(arguments), effect);
                self.facts.note_write();
                self.pass_on(output);
                output.push(Statement::Let(result, call, span));
            }
            Operation::Helper(..) | Operation::Answer(_) => {
                unreachable!("the tail-calling equations have neither")
            }
        }
        None
    }

    fn is_observed(&self, global: Variable) -> bool {
        self.uses.open_ended || self.census.usage[global].is_read
    }

    fn contents(&self, place: Variable) -> Option<Atom> {
        match &self.globals.values[place] {
            Global::Constant(atom) => Some(atom.clone()),
            Global::Fixed(_) => self.facts.result(&Key::Cell(place), Lasts::InFunction),
            Global::Changing => self.facts.result(&Key::Cell(place), Lasts::UntilWrite),
        }
    }

    fn note_read(&mut self, result: Variable, place: Variable) {
        self.facts.note_result(Key::Cell(place), Atom::Variable(result));
        if let Global::Fixed(object) = self.globals.values[place] {
            self.facts.note_global(result, place, object);
        }
    }

    fn primitive(
        &mut self,
        result: Variable,
        mut primitive: Primitive,
        mut arguments: Vec<Atom>,
        mut effect: Effect,
        span: Span,
        output: &mut Vec<Statement>,
    ) -> Option<Exit> {
        while let Some(reduced) = self.reduce(primitive, &arguments, effect) {
            self.has_changed = true;
            match reduced {
                Reduced::Call(simpler, its_arguments) => {
                    if effect == primitive.effect() {
                        effect = simpler.effect();
                    }
                    (primitive, arguments) = (simpler, its_arguments)
                }
                Reduced::Atom(atom) => {
                    let atom = self.facts.refine(atom);
                    self.bind(result, atom, output);
                    return None;
                }
            }
        }
        if let Some(key) = self.facts.key(primitive, &arguments, effect) {
            let lasts = match effect {
                Effect::Reads => Lasts::UntilWrite,
                _ if primitive == Primitive::Cons => Lasts::Everywhere,
                _ => Lasts::InFunction,
            };
            if let Some(earlier) = self.facts.result(&key, lasts) {
                self.bind(result, earlier, output);
                return None;
            }
            self.facts.note_result(key, Atom::Variable(result));
        }
        if effect >= Effect::Writes {
            self.facts.note_write();
        }
        if effect >= Effect::Writes || effect != Effect::Pure && primitive.can_fail() {
            self.prepare_for_failure(output);
        }
        self.facts.note_definition(result, primitive, &arguments, effect);
        output.push(Statement::Let(result, Operation::Primitive(primitive, arguments, effect), span));
        (effect == Effect::Diverges).then_some(Exit::Answer(Atom::Variable(result)))
    }

    fn reduce(&self, primitive: Primitive, arguments: &[Atom], effect: Effect) -> Option<Reduced> {
        use Primitive::*;
        let facts = &self.facts;
        match (primitive, arguments) {
            (Not, [x]) => boolean(!facts.truth(x)?),
            (Values, [x]) => Some(Reduced::Atom(x.clone())),
            (List, []) => Some(Reduced::Atom(Atom::Constant(Constant::Null))),
            (Void, _) => Some(Reduced::Atom(UNSPECIFIED)),
            (IsEq, [x, y]) => boolean(self.are_identical(x, y)?),
            (IsEqv | IsEqual, [_, _]) if arguments.iter().any(is_immediate) => {
                Some(Reduced::Call(IsEq, arguments.to_vec()))
            }
            // A capture that is resumed at once puts back the delimiter that it took off.
            (Cons, [first, rest]) if effect == Effect::Pure => {
                match (facts.definition(first)?, facts.definition(rest)?) {
                    ((Car, [one], _), (Cdr, [other], _))
                        if facts.is_immutable(first)
                            && facts.is_immutable(rest)
                            && fold::are_the_same(one, other) =>
                    {
                        Some(Reduced::Atom(one.clone()))
                    }
                    _ => None,
                }
            }
            (IsRecord, [x, Atom::Variable(wanted)]) => match facts.object(x).record_type {
                Some(own) => boolean(true).filter(|_| own == facts.identity(*wanted)),
                None => boolean(false).filter(|_| facts.kind(x).is_some_and(|kind| kind != Type::Record)),
            },
            (_, [x]) if Type::tested_by(primitive).is_some() => {
                boolean(Type::tested_by(primitive) == Some(facts.kind(x)?))
            }
            (_, [Atom::Variable(_), ..]) => self.part(primitive, arguments),
            (_, [Atom::Constant(Constant::Integer(x))]) => folded(primitive, &[*x]),
            (_, [Atom::Constant(Constant::Integer(x)), Atom::Constant(Constant::Integer(y))]) => {
                folded(primitive, &[*x, *y])
            }
            _ => None,
        }
    }

    fn are_identical(&self, x: &Atom, y: &Atom) -> Option<bool> {
        match (x, y) {
            (Atom::Constant(x), Atom::Constant(y)) => fold::are_identical(x, y),
            (Atom::Variable(one), Atom::Variable(other))
                if self.facts.identity(*one) == self.facts.identity(*other) =>
            {
                Some(true)
            }
            _ if self.facts.object(x).is_new && self.facts.object(y).is_new => Some(false),
            _ => (self.facts.kind(x)? != self.facts.kind(y)?).then_some(false),
        }
    }

    /// A selector, applied to what a constructor has just made.
    fn part(&self, selector: Primitive, arguments: &[Atom]) -> Option<Reduced> {
        use Primitive::*;
        let (constructor, parts, is_intact) = self.facts.definition(&arguments[0])?;
        let index = |position: usize| match arguments.get(position)? {
            Atom::Constant(Constant::Integer(index)) => usize::try_from(*index).ok(),
            _ => None,
        };
        let part = match (selector, constructor) {
            (ValuesToList, Values) => return Some(Reduced::Call(List, parts.to_vec())),
            (ValuesRef, Values) if index(2)? == parts.len() => parts.get(index(1)?),
            _ if !is_intact => None,
            (Car, Cons | List) => parts.first(),
            (Cdr, Cons) => parts.get(1),
            (Cdr, List) if parts.len() == 1 => return Some(Reduced::Call(List, Vec::new())),
            (VectorRef, Vector) => parts.get(index(1)?),
            (RecordRef, Record) => parts.get(index(1)? + 1),
            _ => None,
        };
        part.cloned().map(Reduced::Atom)
    }
}

fn folded(primitive: Primitive, integers: &[i64]) -> Option<Reduced> {
    fold::on_integers(primitive, integers).map(|constant| Reduced::Atom(Atom::Constant(constant)))
}

/// Whether `eq?` tells it from everything else in any Scheme.
fn is_immediate(atom: &Atom) -> bool {
    matches!(atom, Atom::Constant(Constant::Null | Constant::Boolean(_) | Constant::Symbol(_)))
}
