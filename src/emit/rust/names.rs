//! Rust names for Scheme ones. Only ASCII letters, digits and `_` get through.
//!
//! A local always ends in `_` and a number, and a function never does, so neither hides the other.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::layout::{Layout, spell};
use crate::closure::{FunctionId, Program};

const LONGEST: usize = 40;

/// Of any edition.
pub const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct \
    super trait true try type typeof union unsafe unsized use virtual where while yield";
/// The names that emitted code has for itself.
const RESERVED: &str = "at code float m own room";

pub struct Names(Vec<String>);

impl Names {
    pub fn new(program: &Program) -> Names {
        let mut taken: FxHashMap<String, usize> =
            KEYWORDS.split(' ').chain(RESERVED.split(' ')).map(|word| (word.to_string(), 1)).collect();
        let mut names = vec![String::new(); program.functions.len()];
        for &FunctionId(index) in &program.order {
            let function = &program.functions[index];
            let stem = stem(&function.name).into_owned();
            let count = taken.entry(stem.clone()).or_insert(0);
            let is_plain =
                *count == 0 && function.is_procedure && !stem.ends_with(|last: char| last.is_ascii_digit());
            *count += 1;
            let sort = if function.is_procedure { 'f' } else { 'k' };
            names[index] = if is_plain { stem } else { format!("{stem}_{sort}{}", *count - 1) };
        }
        Names(names)
    }

    pub fn function(&self, function: FunctionId) -> &str {
        &self.0[function.0]
    }

    /// Its `Code`.
    pub fn code(&self, function: FunctionId) -> String {
        self.function(function).to_ascii_uppercase() + "_CODE"
    }

    /// Its static closure.
    pub fn closure(&self, function: FunctionId) -> String {
        self.function(function).to_ascii_uppercase() + "_CLOSURE"
    }
}

/// The name of a local.
pub fn numbered<'a>(name: &str, number: usize, out: Layout<'a>) -> &'a str {
    spell!(out, "{}_{number}", stem(name))
}

/// In snake case, starting with a letter.
pub fn stem(name: &str) -> Cow<'_, str> {
    // Most names are one short word already.
    if (1..=LONGEST).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return name.into();
    }
    let mut stem = String::with_capacity(name.len().min(LONGEST));
    for word in
        name.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty())
    {
        if !stem.is_empty() {
            stem.push('_');
        }
        stem += word;
    }
    stem.truncate(LONGEST);
    stem.truncate(stem.trim_end_matches('_').len());
    stem.make_ascii_lowercase();
    if !stem.starts_with(|first: char| first.is_ascii_alphabetic()) {
        stem.insert(0, 'x');
    }
    stem.into()
}
