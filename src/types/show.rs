//! Types as the papers write them.

use rustc_hash::FxHashMap;

use super::unify::{Constructor, Type, Types};
use crate::core::OperatorPair;
use crate::deep::deeper;

const LETTERS: [char; 8] = ['α', 'β', 'γ', 'δ', 'ε', 'ζ', 'θ', 'κ'];

/// Of a larger type, only so many parts are shown.
const MOST_PARTS: usize = 2000;

/// Spells types that share their variables.
pub struct Speller<'a> {
    types: &'a Types,
    pair: OperatorPair,
    /// How often each variable stands in them.
    counts: FxHashMap<Type, usize>,
    numbers: FxHashMap<Type, usize>,
    parts_left: usize,
}

impl<'a> Speller<'a> {
    pub fn new(types: &'a Types, pair: OperatorPair, all: impl IntoIterator<Item = Type>) -> Self {
        let mut counts = FxHashMap::default();
        for whole in all {
            let mut waiting = vec![whole];
            for _ in 0..MOST_PARTS {
                let Some(part) = waiting.pop() else { break };
                match types.parts(part) {
                    Some((_, parts)) => waiting.extend(parts.iter().rev()),
                    None => *counts.entry(types.find(part)).or_default() += 1,
                }
            }
        }
        Speller { types, pair, counts, numbers: FxHashMap::default(), parts_left: 0 }
    }

    pub fn whole(&mut self, whole: Type) -> String {
        self.parts_left = MOST_PARTS;
        self.part(whole)
    }

    /// What follows the type of an open term.
    pub fn effect(&mut self, answers: [Type; 2]) -> String {
        if self.is_pure(answers) {
            return String::new();
        }
        match answers.map(|answer| self.whole(answer)) {
            [context, own] if context == own => format!(", with the answer type {own}"),
            [context, own] => format!(", and changes the answer type from {context} to {own}"),
        }
    }

    /// The type of a captured context, from those of its hole and its answer.
    pub fn context(&mut self, parts: [Type; 2]) -> String {
        self.parts_left = MOST_PARTS;
        let [hole, answer] = parts.map(|part| self.operand(part));
        format!("Context{} {hole} {answer}", mark(self.pair))
    }

    /// Whether two answer types are one that could be any, and so need not be shown.
    fn is_pure(&self, answers: [Type; 2]) -> bool {
        let [context, own] = answers.map(|answer| self.types.find(answer));
        context == own && self.counts.get(&own) == Some(&2)
    }

    fn part(&mut self, part: Type) -> String {
        let Some(left) = self.parts_left.checked_sub(1) else { return "…".into() };
        self.parts_left = left;
        deeper(|| match self.types.parts(part) {
            None => {
                let next = self.numbers.len();
                let number = *self.numbers.entry(self.types.find(part)).or_insert(next);
                let round = Some(number / LETTERS.len()).filter(|round| *round > 0);
                format!(
                    "{}{}",
                    LETTERS[number % LETTERS.len()],
                    round.map_or(String::new(), |round| round.to_string())
                )
            }
            Some((Constructor::List, &[item])) => format!("list {}", self.operand(item)),
            Some((Constructor::Answer, &[answer])) => {
                format!("Answer{} {}", mark(self.pair), self.operand(answer))
            }
            Some((Constructor::Function, &[ref parameters @ .., result, context, call])) => {
                let parameters = match parameters {
                    &[only] => self.beside_arrow(only),
                    all => format!(
                        "({})",
                        all.iter().map(|&each| self.part(each)).collect::<Vec<_>>().join(", ")
                    ),
                };
                if self.is_pure([context, call]) {
                    return format!("{parameters} → {}", self.beside_arrow(result));
                }
                let [context, result, call] = [context, result, call].map(|part| self.beside_arrow(part));
                format!("{parameters} / {context} → {result} / {call}")
            }
            Some((simple, _)) => {
                Constructor::SIMPLE.iter().filter(|row| row.0 == simple).map(|row| row.1).collect()
            }
        })
    }

    fn beside_arrow(&mut self, part: Type) -> String {
        if let Some((Constructor::Function, _)) = self.types.parts(part) {
            self.operand(part)
        } else {
            self.part(part)
        }
    }

    fn operand(&mut self, part: Type) -> String {
        let text = self.part(part);
        if let Some((_, [_, ..])) = self.types.parts(part) { format!("({text})") } else { text }
    }
}

/// What tells the types of one pair from those of another.
fn mark(pair: OperatorPair) -> &'static str {
    match pair {
        OperatorPair::Shift => "",
        OperatorPair::Control => "′",
        OperatorPair::Shift0 => "₀",
        OperatorPair::Control0 => "₀′",
    }
}

/// Shan's equations 18 and 19, 27 and 28, or 32 and 33.
pub fn recursive_types(pair: OperatorPair) -> Option<String> {
    let (context, answer) = (format!("Context{}", mark(pair)), format!("Answer{}", mark(pair)));
    let (trail, delimiters) = (format!("(1 + {context} ω ω) → "), format!("list ({context} ω ω) → "));
    let pending = match pair {
        OperatorPair::Shift => return None,
        OperatorPair::Control => trail,
        OperatorPair::Shift0 => delimiters,
        OperatorPair::Control0 => trail + &delimiters,
    };
    Some(format!("\nwhere {context} τ ω = τ → {answer} ω\n  and {answer} ω = {pending}ω\n"))
}
