//! The definitions of `library/lambda/` that a term needs, and the constants that it shares.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use super::{abstraction, apply, notation};
use crate::emit::scheme::Expression;
use crate::library::paragraphs;
use crate::read::read;
use crate::source::Span;
use crate::variable::{Name, Variable, Variables};

macro_rules! files {
    ($($name:literal),*) => { &[$(include_str!(concat!("../../../library/lambda/", $name, ".scm"))),*] };
}

const FILES: &[&str] = files!("calculus", "naturals", "machine", "data", "integers", "text", "printer");

/// The text of each definition.
pub struct Index(FxHashMap<&'static str, &'static str>);

impl Index {
    pub fn new() -> Index {
        Index(FILES.iter().flat_map(|file| paragraphs(file)).collect())
    }

    pub fn covers(&self, primitive: Primitive) -> bool {
        primitive.path().is_some() || self.0.contains_key(primitive.name())
    }
}

pub struct Encodings {
    pub variables: Variables,
    /// `(λ (v) (λ (k) (k v)))`, which lets a value stand before the scope of its name.
    with: Variable,
    index: Index,
    defined: FxHashMap<Name, Variable>,
    /// Each comes after those that it mentions.
    definitions: Vec<(Variable, Expression)>,
}

impl Encodings {
    pub fn new(mut variables: Variables) -> Encodings {
        let with = variables.fresh("with");
        Encodings {
            variables,
            with,
            index: Index::new(),
            defined: FxHashMap::default(),
            definitions: Vec::new(),
        }
    }

    pub fn get(&mut self, name: &str) -> Expression {
        self.shared(name, |this| {
            let text =
                this.index.0.get(name).unwrap_or_else(|| panic!("library/lambda does not define {name}"));
            notation::definition(
                &read(text, Span::NOWHERE.file).expect("the encodings are well formed")[0],
                this,
            )
        })
    }

    /// `((name a) b)`
    pub fn call(&mut self, name: &str, operands: impl IntoIterator<Item = Expression>) -> Expression {
        apply(self.get(name), operands)
    }

    pub fn primitive(&mut self, primitive: Primitive) -> Expression {
        match primitive.path().filter(|path| path.len() > 1).map(|path| path.split_at(1)) {
            Some((last, others)) => self.shared(primitive.name(), |this| {
                let inner = Primitive::named(&format!("c{others}r")).expect("a shorter path has a name too");
                let steps = [this.get(&format!("c{last}r")), this.primitive(inner)];
                this.call("after", steps)
            }),
            None => self.get(primitive.name()),
        }
    }

    /// The variable for a closed term, which is made on the first request for its name.
    fn shared(&mut self, name: &str, make: impl FnOnce(&mut Self) -> Expression) -> Expression {
        if let Some(&variable) = self.defined.get(name) {
            return variable.into();
        }
        let value = make(self);
        let variable = self.define(name, value);
        self.defined.insert(name.into(), variable);
        variable.into()
    }

    pub fn define(&mut self, name: &str, value: Expression) -> Variable {
        let variable = self.variables.fresh(name);
        self.definitions.push((variable, value));
        variable
    }

    pub fn list(
        &mut self,
        items: impl IntoIterator<Item = Expression, IntoIter: DoubleEndedIterator>,
    ) -> Expression {
        let empty = self.get("empty");
        items.into_iter().rfold(empty, |tail, head| self.call("link", [head, tail]))
    }

    /// `nat6` is `(twice nat3)`, and so on.
    pub fn natural(&mut self, number: u64) -> Expression {
        self.shared(&format!("nat{number}"), |this| match number {
            0 => this.get("empty"),
            _ => {
                let half = this.natural(number / 2);
                this.push_bit(number % 2 == 1, half)
            }
        })
    }

    pub fn push_bit(&mut self, bit: bool, higher: Expression) -> Expression {
        self.call(if bit { "twice-plus-one" } else { "twice" }, [higher])
    }

    /// So many arguments, and then perhaps a list of any others.
    pub fn arity(&mut self, (required, gathers): (usize, bool)) -> Expression {
        self.shared(&format!("{}-{required}", if gathers { "at-least" } else { "exactly" }), |this| {
            let last = this.get(if gathers { "any-more" } else { "no-more" });
            (0..required).fold(last, |fewer, _| this.call("one-more", [fewer]))
        })
    }

    /// The list of the codes of its characters.
    pub fn text(&mut self, text: &str) -> Expression {
        let codes: Vec<_> = text.chars().map(|character| self.natural(character.into())).collect();
        self.list(codes)
    }

    /// The text of a primitive's name, for its complaints.
    pub fn name(&mut self, primitive: &str) -> Expression {
        self.shared(&format!("name-of-{primitive}"), |this| this.text(primitive))
    }

    /// `(with value)`, which takes the scope of its name as a function.
    pub fn with(&self, value: Expression) -> Expression {
        apply(self.with, [value])
    }

    /// The closed term.
    pub fn around(mut self, body: Expression) -> (Expression, Variables) {
        let definitions = std::mem::take(&mut self.definitions).into_iter();
        let body = definitions
            .rfold(body, |rest, (name, value)| apply(self.with(value), [abstraction([name], rest)]));
        let [v, k] = ["v", "k"].map(|hint| self.variables.fresh(hint));
        let with = abstraction([v, k], apply(k, [v.into()]));
        // `((with with) (λ (with) …))`, so that the text reads from the top down.
        let own = abstraction([self.with], self.with(self.with.into()));
        (apply(own, [with, abstraction([self.with], body)]), self.variables)
    }
}
