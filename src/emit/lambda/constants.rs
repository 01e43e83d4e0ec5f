//! Constants as encoded values. Each literal and each symbol has its address before the program starts.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::number::{Integer, Number};

use super::encodings::Encodings;
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::Expression;
use crate::read::{Datum, Shape};
use crate::variable::{Name, Variable};

/// The addresses that `library/lambda/machine.scm` takes.
const RESERVED: u64 = 3;

#[derive(Default)]
pub struct Constants {
    addresses: u64,
    symbols: BTreeMap<Name, Variable>,
    literals: FxHashMap<*const Datum, Variable>,
}

impl Constants {
    /// The first of so many new addresses.
    pub fn addresses(&mut self, count: usize, encodings: &mut Encodings) -> Expression {
        let first = RESERVED + self.addresses;
        self.addresses += count as u64;
        encodings.natural(first)
    }

    pub fn symbols(&self) -> Vec<Expression> {
        self.symbols.values().map(|&symbol| symbol.into()).collect()
    }

    pub fn encode(&mut self, constant: &Constant, encodings: &mut Encodings) -> Expression {
        match constant {
            Constant::Unspecified => encodings.get("void"),
            Constant::Undefined => encodings.get("undefined"),
            Constant::Null => encodings.get("null"),
            Constant::Boolean(truth) => boolean(*truth, encodings),
            Constant::Integer(small) => integer(&Integer::from(*small), encodings),
            Constant::Character(code) => character(*code, encodings),
            Constant::Symbol(name) => self.symbol(name, encodings),
            Constant::Quoted(datum) => {
                if !self.literals.contains_key(&Rc::as_ptr(datum)) {
                    let value = self.datum(datum, encodings);
                    self.literals.insert(Rc::as_ptr(datum), encodings.define("literal", value));
                }
                self.literals[&Rc::as_ptr(datum)].into()
            }
        }
    }

    fn symbol(&mut self, name: &Name, encodings: &mut Encodings) -> Expression {
        if !self.symbols.contains_key(name) {
            let parts = [self.addresses(1, encodings), encodings.text(name)];
            let symbol = encodings.call("symbol", parts);
            self.symbols.insert(name.clone(), encodings.define(&format!("{name}-symbol"), symbol));
        }
        self.symbols[name].into()
    }

    fn datum(&mut self, datum: &Datum, encodings: &mut Encodings) -> Expression {
        let (constructor, parts) = match &datum.shape {
            Shape::Boolean(truth) => return boolean(*truth, encodings),
            Shape::Number(Number::Integer(number)) => return integer(number, encodings),
            Shape::Character(code) => return character(*code, encodings),
            Shape::Symbol(name) => return self.symbol(name, encodings),
            Shape::String(text) => ("string-at", vec![self.addresses(1, encodings), encodings.text(text)]),
            Shape::Vector(items) => {
                ("vector-at", vec![self.addresses(1, encodings), self.data(items, encodings)])
            }
            Shape::List(items) | Shape::Dotted(items, _) => {
                let tail = match &datum.shape {
                    Shape::Dotted(_, tail) => self.datum(tail, encodings),
                    _ => encodings.get("null"),
                };
                ("list-at", vec![self.addresses(items.len(), encodings), self.data(items, encodings), tail])
            }
            _ => unreachable!("any other literal has been refused"),
        };
        encodings.call(constructor, parts)
    }

    fn data(&mut self, items: &[Datum], encodings: &mut Encodings) -> Expression {
        let items: Vec<_> = deeper(|| items.iter().map(|item| self.datum(item, encodings)).collect());
        encodings.list(items)
    }
}

fn boolean(truth: bool, encodings: &mut Encodings) -> Expression {
    encodings.get(if truth { "yes" } else { "no" })
}

fn character(character: char, encodings: &mut Encodings) -> Expression {
    let code = encodings.natural(character.into());
    encodings.call("character", [code])
}

fn integer(integer: &Integer, encodings: &mut Encodings) -> Expression {
    let (highest, lower) = integer.limbs().split_last().unwrap_or((&0, &[]));
    let bits = lower.iter().flat_map(|limb| (0..u64::BITS).map(move |place| limb >> place & 1 == 1));
    let magnitude = bits.rfold(encodings.natural(*highest), |higher, bit| encodings.push_bit(bit, higher));
    encodings.call(if integer.is_negative() { "negative" } else { "natural" }, [magnitude])
}
