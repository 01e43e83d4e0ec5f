//! Literals that a host cannot be trusted with are built once, before the program's forms: those
//! that it would read differently, that the program may change, or that appear in two places.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::{Program, Style, primitive_of};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::checks::VALUE_OF;
use crate::emit::scheme::print::{is_plain_character, is_plain_identifier, is_plain_string};
use crate::emit::scheme::tree::{Expression, Kind};
use crate::read::{Datum, Shape};
use crate::variable::{Variable, Variables};

/// Returns whether all the text in the literals is ASCII.
pub fn make_portable(program: &mut Program) -> bool {
    let mut census = Census::default();
    program.forms.iter_mut().for_each(|form| census.visit(form));
    let is_checked =
        program.failed.is_some() || program.style == Style::FirstOrder || census.checks_variables;
    let mut builder = Builder {
        census,
        variables: &mut program.variables,
        style: program.style,
        is_checked,
        definitions: Vec::new(),
        built: FxHashMap::default(),
        labels: FxHashMap::default(),
        is_ascii: true,
    };
    program.forms.iter_mut().for_each(|form| builder.visit(form));
    program.forms.splice(0..0, builder.definitions);
    builder.is_ascii
}

#[derive(Default)]
struct Census {
    occurrences: FxHashMap<*const Datum, usize>,
    mutable: FxHashSet<Container>,
    checks_variables: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Container {
    Pair,
    String,
    Vector,
}

impl Census {
    fn visit(&mut self, expression: &mut Expression) {
        use Primitive::*;
        match &*expression.0 {
            Kind::Constant(Constant::Quoted(datum)) => {
                *self.occurrences.entry(Rc::as_ptr(datum)).or_default() += 1
            }
            Kind::Free(name) if **name == *VALUE_OF => self.checks_variables = true,
            Kind::Free(name) => self.mutable.extend(match primitive_of(name) {
                Some(SetCar | SetCdr | ListSet) => Some(Container::Pair),
                Some(StringSet | StringFill | StringCopyInto) => Some(Container::String),
                Some(VectorSet | VectorFill | VectorCopyInto) => Some(Container::Vector),
                _ => None,
            }),
            _ => expression.each_child(|child| deeper(|| self.visit(child))),
        }
    }

    fn may_change(&self, datum: &Datum) -> bool {
        let (container, items, tail): (_, &[Datum], _) = match &datum.shape {
            Shape::String(_) => (Container::String, &[], None),
            Shape::List(items) if !items.is_empty() => (Container::Pair, items, None),
            Shape::Dotted(items, tail) => (Container::Pair, items, Some(&**tail)),
            Shape::Vector(items) => (Container::Vector, items, None),
            _ => return false,
        };
        self.mutable.contains(&container)
            || deeper(|| items.iter().chain(tail).any(|item| self.may_change(item)))
    }
}

struct Builder<'a> {
    census: Census,
    variables: &'a mut Variables,
    style: Style,
    is_checked: bool,
    definitions: Vec<Expression>,
    /// The `Rc` keeps its address from being used again.
    built: FxHashMap<*const Datum, (Rc<Datum>, Variable)>,
    labels: FxHashMap<u32, Variable>,
    is_ascii: bool,
}

impl Builder<'_> {
    fn visit(&mut self, expression: &mut Expression) {
        if let Kind::Call(items) = &mut *expression.0 {
            items.extend(default_fill(items).map(Expression::from));
        }
        let replacement = match &*expression.0 {
            Kind::Constant(Constant::Unspecified) if self.style == Style::Direct => {
                Some(Expression::free("void").call([]))
            }
            Kind::Constant(Constant::Undefined) if self.is_checked => Some(Expression::free("%undefined")),
            Kind::Constant(Constant::Character(character)) => self.character(*character),
            Kind::Constant(Constant::Symbol(name)) => self.symbol(name),
            Kind::Constant(Constant::Quoted(datum)) => self.literal(datum).map(Expression::from),
            _ => return expression.each_child(|child| deeper(|| self.visit(child))),
        };
        if let Some(replacement) = replacement {
            *expression = replacement;
        }
    }

    fn literal(&mut self, datum: &Rc<Datum>) -> Option<Variable> {
        if let Some((_, variable)) = self.built.get(&Rc::as_ptr(datum)) {
            return Some(*variable);
        }
        let is_shared =
            self.census.occurrences[&Rc::as_ptr(datum)] > 1 && !matches!(datum.shape, Shape::Number(_));
        let needed = self.build(datum).or_else(|| self.copy(datum));
        let value = needed.or_else(|| is_shared.then(|| Constant::Quoted(datum.clone()).into()))?;
        let variable = self.define("literal", value);
        self.built.insert(Rc::as_ptr(datum), (datum.clone(), variable));
        Some(variable)
    }

    fn define(&mut self, hint: &str, value: Expression) -> Variable {
        let variable = self.variables.fresh(hint);
        self.definitions.push(Kind::Define(variable, value).into());
        variable
    }

    /// A mutable copy of a plain datum, if it needs one.
    fn copy(&self, datum: &Datum) -> Option<Expression> {
        let may_change = !self.census.mutable.is_empty() && self.census.may_change(datum);
        may_change.then(|| Expression::free("%mutable").call([quoted(datum)]))
    }

    /// An expression for a datum that is not plain.
    fn build(&mut self, datum: &Datum) -> Option<Expression> {
        deeper(|| match &datum.shape {
            Shape::Boolean(_) | Shape::Number(_) | Shape::Object(_) => None,
            Shape::Character(character) => self.character(*character),
            Shape::String(text) => self.string(text),
            Shape::Symbol(name) => self.symbol(name),
            Shape::Bytevector(bytes) => Some(call(
                Primitive::Bytevector,
                bytes.iter().map(|&byte| Constant::Integer(byte.into()).into()),
            )),
            Shape::List(items) => Some(call(Primitive::List, self.parts(items.iter())?)),
            Shape::Vector(items) => Some(call(Primitive::Vector, self.parts(items.iter())?)),
            Shape::Dotted(items, tail) => {
                let mut parts = self.parts(items.iter().chain([&**tail]))?;
                let tail = parts.pop()?;
                Some(call(Primitive::Append, [call(Primitive::List, parts), tail]))
            }
            Shape::Labelled(label, inner) => Some(self.labelled(*label, inner)),
            Shape::Reference(label) => self.labels.get(label).map(|&variable| variable.into()),
        })
    }

    /// An expression for each item, unless all are plain.
    fn parts<'d>(&mut self, items: impl Iterator<Item = &'d Datum> + Clone) -> Option<Vec<Expression>> {
        let built: Vec<Option<Expression>> = items.clone().map(|item| self.build(item)).collect();
        let is_needed = built.iter().any(Option::is_some);
        is_needed
            .then(|| built.into_iter().zip(items).map(|(built, item)| self.or_plain(built, item)).collect())
    }

    fn or_plain(&self, built: Option<Expression>, datum: &Datum) -> Expression {
        built.or_else(|| self.copy(datum)).unwrap_or_else(|| quoted(datum))
    }

    /// A pair or a vector is made empty first, so that its parts can point to it.
    fn labelled(&mut self, label: u32, inner: &Datum) -> Expression {
        let nothing = || Constant::Boolean(false).into();
        let shell = match &inner.shape {
            Shape::List(items) | Shape::Dotted(items, _) if !items.is_empty() => {
                call(Primitive::Cons, [nothing(), nothing()])
            }
            Shape::Vector(items) => {
                call(Primitive::MakeVector, [Constant::Integer(items.len() as i64).into()])
            }
            _ => {
                let built = self.build(inner);
                let variable = self.define("shared", self.or_plain(built, inner));
                self.labels.insert(label, variable);
                return variable.into();
            }
        };
        let variable = self.define("shared", shell);
        self.labels.insert(label, variable);
        let built = self.build(inner);
        Expression::free("%tie!").call([variable.into(), self.or_plain(built, inner)])
    }

    fn character(&mut self, character: char) -> Option<Expression> {
        self.is_ascii &= character.is_ascii();
        let code = Constant::Integer(u32::from(character).into());
        (!is_plain_character(character)).then(|| call(Primitive::IntegerToChar, [code.into()]))
    }

    fn string(&mut self, text: &str) -> Option<Expression> {
        self.is_ascii &= text.is_ascii();
        let characters =
            text.chars().map(|each| self.character(each).unwrap_or_else(|| Constant::Character(each).into()));
        (!is_plain_string(text)).then(|| call(Primitive::String, characters))
    }

    fn symbol(&mut self, name: &str) -> Option<Expression> {
        self.is_ascii &= name.is_ascii();
        (!is_plain_identifier(name)).then(|| {
            call(
                Primitive::StringToSymbol,
                [self.string(name).unwrap_or_else(|| Expression::string(name.into()))],
            )
        })
    }
}

/// Hosts differ in what they fill a new vector or string with.
fn default_fill(call: &[Expression]) -> Option<Constant> {
    let ([_, _], Kind::Free(name)) = (call, call[0].kind()) else { return None };
    match primitive_of(name)? {
        Primitive::MakeVector => Some(Constant::Integer(0)),
        Primitive::MakeString => Some(Constant::Character(' ')),
        _ => None,
    }
}

fn quoted(datum: &Datum) -> Expression {
    Constant::from(Rc::new(datum.clone())).into()
}

fn call(primitive: Primitive, operands: impl IntoIterator<Item = Expression>) -> Expression {
    Expression::from(primitive).call(operands)
}
