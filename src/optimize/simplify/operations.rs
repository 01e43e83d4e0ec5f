//! Operations: constant folding, common subexpressions, and the parts of what was just built.

use unshift_runtime::primitives::{Effect, Primitive};

use super::facts::Key;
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
                self.fallible(
                    Statement::Let(result, Operation::ApplyPrimitive(primitive, list), span),
                    output,
                );
            }
            Operation::Read(place) => match self.constants[place].clone().or_else(|| self.contents(place)) {
                Some(value) => self.bind(result, value, output),
                None => {
                    self.facts.note_result(Key::Cell(place), Atom::Variable(result));
                    output.push(Statement::Let(result, Operation::Read(place), span));
                }
            },
            Operation::ReadChecked(place) => {
                self.fallible(Statement::Let(result, Operation::ReadChecked(place), span), output);
                self.replacements[result] = self.constants[place].clone();
            }
            Operation::Assign(place, atom) => {
                // The count of a local is no guide: a copy of a function may have added reads.
                if self.variables[place].scope == Scope::Global && !self.is_observed(place) {
                    self.bind(result, UNSPECIFIED, output);
                    return None;
                }
                let atom = self.atom(atom);
                self.facts.note_write();
                self.facts.note_result(Key::Cell(place), atom.clone());
                output.push(Statement::Let(result, Operation::Assign(place, atom), span));
            }
            Operation::Helper(..) | Operation::Answer(_) => {
                unreachable!("the tail-calling equations have neither")
            }
        }
        None
    }

    fn is_observed(&self, global: Variable) -> bool {
        self.is_open_ended || self.census.usage[global].is_read
    }

    fn contents(&self, place: Variable) -> Option<Atom> {
        self.facts.result(Key::Cell(place), false)
    }

    /// A handler looks at `lc`, so it must be up to date wherever something can fail.
    fn fallible(&mut self, statement: Statement, output: &mut Vec<Statement>) {
        if self.has_handlers {
            self.give(output);
        }
        output.push(statement);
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
        while let Some(reduced) = self.reduce(primitive, &arguments) {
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
        if let Some(key) = Key::of(primitive, &arguments) {
            let is_lasting = primitive.effect() < Effect::Reads || self.facts.is_pending(&arguments[0]);
            if let Some(earlier) = self.facts.result(key, is_lasting) {
                self.bind(result, earlier, output);
                return None;
            }
            self.facts.note_result(key, Atom::Variable(result));
        }
        if primitive.effect() >= Effect::Writes {
            self.facts.note_write();
        }
        self.facts.note_definition(result, primitive, &arguments);
        let statement = Statement::Let(result, Operation::Primitive(primitive, arguments, effect), span);
        if primitive.can_fail() || primitive.effect() >= Effect::Writes {
            self.fallible(statement, output);
        } else {
            output.push(statement);
        }
        (primitive.effect() == Effect::Diverges).then_some(Exit::Answer(Atom::Variable(result)))
    }

    fn reduce(&self, primitive: Primitive, arguments: &[Atom]) -> Option<Reduced> {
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
            (Cons, [first, rest]) => match (facts.definition(first)?, facts.definition(rest)?) {
                ((Car, [one], _), (Cdr, [other], _))
                    if facts.is_pending(one) && one.variable() == other.variable() =>
                {
                    Some(Reduced::Atom(one.clone()))
                }
                _ => None,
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
            (Atom::Variable(one), Atom::Variable(other)) if one == other => Some(true),
            _ if self.facts.is_function(x) && self.facts.is_function(y) => Some(false),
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
            (IsRecord, Record) if self.are_identical(&parts[0], &arguments[1])? => return boolean(true),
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
