//! The patterns of `syntax-rules`.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Notation;
use crate::deep::{Child, deeper};
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Identifier, Viewpoint};
use crate::expand::keyword::Keyword;
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::read::{Datum, Shape};

pub enum Pattern {
    Any,
    Variable(usize),
    Literal(Identifier),
    Datum(Rc<Datum>),
    Null,
    List(Child<ListPattern>),
    Vector(Child<Pattern>),
}

/// `(before … repeated ... after … . tail)`
pub struct ListPattern {
    pub before: Vec<Pattern>,
    /// With the slots of its variables.
    pub repeated: Option<(Pattern, Range<usize>)>,
    pub after: Vec<Pattern>,
    pub tail: Pattern,
}

/// What a pattern variable stands for.
#[derive(Clone)]
pub enum Match {
    Nothing,
    One(Syntax),
    Many(Rc<Child<Vec<Match>>>),
    /// Each item of this list, which was the end of the form.
    Rest(Syntax),
}

#[derive(Clone, Copy)]
pub struct PatternVariable {
    pub slot: usize,
    /// The number of ellipses that it is under.
    pub depth: usize,
    /// The first slot under the outermost of those, which tells that ellipsis from others.
    pub family: usize,
}

pub type PatternVariables = FxHashMap<Identifier, PatternVariable>;

pub struct PatternCompiler<'a> {
    notation: Notation<'a>,
    pub variables: PatternVariables,
    family: usize,
}

impl<'a> PatternCompiler<'a> {
    pub(super) fn new(notation: Notation<'a>) -> Self {
        PatternCompiler { notation, variables: PatternVariables::default(), family: 0 }
    }

    pub fn compile(&mut self, pattern: &Syntax, depth: usize) -> Result<Pattern> {
        Ok(match &pattern.node {
            _ if self.notation.is_ellipsis(pattern) => {
                return Err(Diagnostic::error("misplaced ellipsis in a pattern", pattern.span)
                    .with_note("an ellipsis follows the pattern that it repeats, once in a list"));
            }
            Node::Identifier(literal) if self.notation.literals.contains(literal) => {
                Pattern::Literal(*literal)
            }
            Node::Identifier(identifier) => {
                let (name, slot) = (self.notation.environment.name(*identifier), self.variables.len());
                if &**name == "_" {
                    return Ok(Pattern::Any);
                }
                if self
                    .variables
                    .insert(*identifier, PatternVariable { slot, depth, family: self.family })
                    .is_some()
                {
                    return Err(Diagnostic::error(
                        format!("`{name}` comes twice in this pattern"),
                        pattern.span,
                    ));
                }
                Pattern::Variable(slot)
            }
            Node::Null => Pattern::Null,
            Node::Literal(datum) => Pattern::Datum(datum.clone()),
            Node::Vector(items) => Pattern::Vector(self.compile(items, depth)?.into()),
            Node::Pair(_) => Pattern::List(deeper(|| self.list(pattern, depth))?.into()),
        })
    }

    fn list(&mut self, pattern: &Syntax, depth: usize) -> Result<ListPattern> {
        let (items, tail) = pattern.split();
        let repeated = items.iter().skip(1).position(|item| self.notation.is_ellipsis(item));
        let before = self.each(&items[..repeated.unwrap_or(items.len())], depth)?;
        let mut list = ListPattern { before, repeated: None, after: Vec::new(), tail: Pattern::Null };
        if let Some(index) = repeated {
            let first = self.variables.len();
            if depth == 0 {
                self.family = first;
            }
            list.repeated = Some((self.compile(&items[index], depth + 1)?, first..self.variables.len()));
            list.after = self.each(&items[index + 2..], depth)?;
        }
        list.tail = self.compile(tail, depth)?;
        Ok(list)
    }

    fn each(&mut self, patterns: &[Syntax], depth: usize) -> Result<Vec<Pattern>> {
        patterns.iter().map(|pattern| self.compile(pattern, depth)).collect()
    }
}

impl Expander<'_> {
    /// Whether `found` means here what `literal` means at `viewpoint`.
    pub(super) fn is_literal(
        &mut self,
        found: Identifier,
        literal: Identifier,
        viewpoint: Viewpoint,
    ) -> bool {
        match (self.resolve(found), self.resolve_at(literal, viewpoint)) {
            (Ok(found), expected) => expected.is_ok_and(|expected| expected == found),
            (Err(found), Err(expected)) => found.symbol == expected.symbol,
            // One of our own words, such as `else`, counts even if it was not imported.
            (Err(_), Ok(expected)) => {
                (matches!(expected, Binding::Keyword(Keyword::Auxiliary(_)))
                    || self.environment.top_level(viewpoint.module).is_library())
                    && self.environment.name(found) == self.environment.name(literal)
            }
        }
    }

    /// Fills the slots of a pattern of the macro that was defined at `place`.
    pub(super) fn matches(
        &mut self,
        pattern: &Pattern,
        form: &Syntax,
        viewpoint: Viewpoint,
        slots: &mut [Match],
    ) -> bool {
        match (pattern, &form.node) {
            (Pattern::Any, _) | (Pattern::Null, Node::Null) => true,
            (Pattern::Variable(slot), _) => {
                slots[*slot] = Match::One(form.clone());
                true
            }
            (Pattern::Literal(literal), Node::Identifier(found)) => {
                self.is_literal(*found, *literal, viewpoint)
            }
            (Pattern::Datum(expected), Node::Literal(found)) => is_same_atom(&expected.shape, &found.shape),
            (Pattern::Vector(pattern), Node::Vector(items)) => self.matches(pattern, items, viewpoint, slots),
            (Pattern::List(pattern), _) => {
                deeper(|| self.matches_list(pattern, form, viewpoint, slots)).is_some()
            }
            _ => false,
        }
    }

    fn matches_list(
        &mut self,
        list: &ListPattern,
        form: &Syntax,
        viewpoint: Viewpoint,
        slots: &mut [Match],
    ) -> Option<()> {
        let spare = form.length().checked_sub(list.before.len() + list.after.len())?;
        let mut rest = self.matches_each(&list.before, form, viewpoint, slots)?;
        match &list.repeated {
            None => {}
            Some((Pattern::Variable(slot), _))
                if list.after.is_empty() && matches!(list.tail, Pattern::Null) =>
            {
                slots[*slot] = Match::Rest(rest.clone());
                return rest.is_list().then_some(());
            }
            Some((pattern, own)) => {
                self.budget.spend(spare, form.span).ok()?;
                let mut columns = vec![Vec::new(); own.len()];
                for _ in 0..spare {
                    rest = self.matches_each(std::slice::from_ref(pattern), rest, viewpoint, slots)?;
                    for (column, slot) in columns.iter_mut().zip(&mut slots[own.clone()]) {
                        column.push(std::mem::replace(slot, Match::Nothing));
                    }
                }
                for (column, slot) in columns.into_iter().zip(&mut slots[own.clone()]) {
                    *slot = Match::Many(Rc::new(column.into()));
                }
            }
        }
        let rest = self.matches_each(&list.after, rest, viewpoint, slots)?;
        self.matches(&list.tail, rest, viewpoint, slots).then_some(())
    }

    /// What is left of `list` after an item for each pattern.
    fn matches_each<'s>(
        &mut self,
        patterns: &[Pattern],
        mut list: &'s Syntax,
        viewpoint: Viewpoint,
        slots: &mut [Match],
    ) -> Option<&'s Syntax> {
        for pattern in patterns {
            let pair = list.pair()?;
            self.matches(pattern, &pair.head, viewpoint, slots).then_some(())?;
            list = &pair.tail;
        }
        Some(list)
    }
}

fn is_same_atom(left: &Shape, right: &Shape) -> bool {
    match (left, right) {
        (Shape::Boolean(left), Shape::Boolean(right)) => left == right,
        (Shape::Character(left), Shape::Character(right)) => left == right,
        (Shape::Number(left), Shape::Number(right)) => left == right,
        (Shape::String(left), Shape::String(right)) => left == right,
        (Shape::Symbol(left), Shape::Symbol(right)) => left == right,
        (Shape::Bytevector(left), Shape::Bytevector(right)) => left == right,
        _ => false,
    }
}
