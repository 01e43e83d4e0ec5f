//! The templates of `syntax-rules`.

use std::mem;

use rustc_hash::FxHashMap;

use super::pattern::{Match, PatternVariable, PatternVariables};
use super::{Budget, Notation};
use crate::deep::{Child, deeper};
use crate::diagnostic::Diagnostic;
use crate::expand::Result;
use crate::expand::environment::Identifier;
use crate::expand::syntax::{Node, Syntax};
use crate::source::Span;

pub enum Template {
    Variable(usize),
    /// One of the rule's introduced identifiers.
    Introduced(usize),
    Constant(Node),
    /// Elements, and a tail.
    List(Child<(Vec<Element>, Template)>),
    Vector(Child<Template>),
}

pub enum Element {
    One(Template),
    /// `element ...`
    Repeated(Child<Element>, Vec<Cursor>),
}

/// An ellipsis puts each match of the slot `sequence` in the slot `item`, in turn.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub sequence: usize,
    pub item: usize,
}

pub struct TemplateCompiler<'a> {
    notation: Notation<'a>,
    variables: PatternVariables,
    /// The ellipses around the template in hand, innermost last, each with its number and its cursors.
    ellipses: Vec<(usize, Vec<Cursor>)>,
    numbered: usize,
    /// For an ellipsis and a family of variables, the depth of the deepest that starts to repeat there.
    deepest: FxHashMap<(usize, usize), usize>,
    /// Some variable is under more ellipses here than in the pattern.
    has_excess: bool,
    /// Within `(... template)`.
    is_escaped: bool,
    positions: FxHashMap<Identifier, usize>,
    pub introduced: Vec<Identifier>,
    pub slots: usize,
}

impl<'a> TemplateCompiler<'a> {
    pub(super) fn new(notation: Notation<'a>, variables: PatternVariables) -> Self {
        TemplateCompiler {
            notation,
            slots: variables.len(),
            variables,
            ellipses: Vec::new(),
            numbered: 0,
            deepest: FxHashMap::default(),
            has_excess: false,
            is_escaped: false,
            positions: FxHashMap::default(),
            introduced: Vec::new(),
        }
    }

    fn is_ellipsis(&self, syntax: &Syntax) -> bool {
        !self.is_escaped && self.notation.is_ellipsis(syntax)
    }

    pub fn whole(&mut self, template: &Syntax) -> Result<Template> {
        let compiled = self.compile(template)?;
        if !self.has_excess {
            return Ok(compiled);
        }
        // Only now is it known where each family repeats.
        (self.numbered, self.slots) = (0, self.variables.len());
        self.compile(template)
    }

    fn compile(&mut self, template: &Syntax) -> Result<Template> {
        Ok(match &template.node {
            _ if self.is_ellipsis(template) => {
                return Err(Diagnostic::error("misplaced ellipsis in a template", template.span)
                    .with_note("to write an ellipsis itself, use (... ...)"));
            }
            Node::Identifier(identifier) => self.identifier(*identifier, template.span)?,
            Node::Vector(items) => Template::Vector(self.compile(items)?.into()),
            Node::Pair(_) => deeper(|| self.list(template))?,
            constant => Template::Constant(constant.clone()),
        })
    }

    /// A variable that is under `n` ellipses in the pattern is repeated by the innermost `n` here;
    /// but in `((key value) ...) ...`, `key` goes along with the deeper variables that it was matched with.
    fn identifier(&mut self, identifier: Identifier, span: Span) -> Result<Template> {
        let Some(&PatternVariable { mut slot, depth, family }) = self.variables.get(&identifier) else {
            return Ok(Template::Introduced(*self.positions.entry(identifier).or_insert_with(|| {
                self.introduced.push(identifier);
                self.introduced.len() - 1
            })));
        };
        let Some(excess) = self.ellipses.len().checked_sub(depth) else {
            let name = self.notation.environment.name(identifier);
            return Err(Diagnostic::error(format!("`{name}` lacks an ellipsis in this template"), span)
                .with_note(format!("it is under {depth} in the pattern, and needs as many here")));
        };
        if depth == 0 {
            return Ok(Template::Variable(slot));
        }
        self.has_excess |= excess > 0;
        let first = (0..=excess).max_by_key(|&first| {
            self.deepest.get(&(self.ellipses[first].0, family)).filter(|other| **other > depth)
        });
        let first = first.unwrap_or(excess);
        let deepest = self.deepest.entry((self.ellipses[first].0, family)).or_default();
        *deepest = depth.max(*deepest);
        for (_, cursors) in &mut self.ellipses[first..first + depth] {
            cursors.push(Cursor { sequence: slot, item: self.slots });
            slot = self.slots;
            self.slots += 1;
        }
        Ok(Template::Variable(slot))
    }

    fn list(&mut self, template: &Syntax) -> Result<Template> {
        let (items, tail) = template.split();
        if let [escape, escaped] = &items[..]
            && self.is_ellipsis(escape)
            && tail.is_null()
        {
            self.is_escaped = true;
            let escaped = self.compile(escaped);
            self.is_escaped = false;
            return escaped;
        }
        let mut elements = Vec::with_capacity(items.len());
        let mut items = &items[..];
        while let [item, rest @ ..] = items {
            let count = rest.iter().take_while(|next| self.is_ellipsis(next)).count();
            self.ellipses.extend((self.numbered..self.numbered + count).map(|number| (number, Vec::new())));
            self.numbered += count;
            let mut element = Element::One(self.compile(item)?);
            for _ in 0..count {
                let Some((_, cursors)) = self.ellipses.pop().filter(|ellipsis| !ellipsis.1.is_empty()) else {
                    return Err(Diagnostic::error(
                        "an ellipsis follows this, but nothing in it repeats",
                        item.span,
                    )
                    .with_note("it needs a variable that has an ellipsis after it in the pattern"));
                };
                element = Element::Repeated(element.into(), cursors);
            }
            elements.push(element);
            items = &rest[count..];
        }
        Ok(Template::List((elements, self.compile(tail)?).into()))
    }
}

impl Template {
    pub fn fill(
        &self,
        slots: &mut [Match],
        aliases: &[Identifier],
        span: Span,
        budget: &mut Budget,
    ) -> Result<Syntax> {
        Filling { slots, aliases, span, budget }.template(self)
    }
}

struct Filling<'a> {
    slots: &'a mut [Match],
    aliases: &'a [Identifier],
    span: Span,
    budget: &'a mut Budget,
}

impl Filling<'_> {
    fn template(&mut self, template: &Template) -> Result<Syntax> {
        Ok(match template {
            Template::Variable(slot) => match &self.slots[*slot] {
                Match::One(syntax) => syntax.clone(),
                _ => unreachable!("a variable is under as many ellipses as its match"),
            },
            Template::Introduced(index) => self.aliases[*index].at(self.span),
            Template::Constant(node) => Syntax { node: node.clone(), span: self.span },
            Template::Vector(items) => Syntax::vector(self.template(items)?),
            Template::List(list) => deeper(|| self.list(&list.0, &list.1))?,
        })
    }

    fn list(&mut self, mut elements: &[Element], tail: &Template) -> Result<Syntax> {
        let mut tail = self.template(tail)?;
        // The end of the form that was matched can be the end of this one too.
        if let [front @ .., Element::Repeated(last, cursors)] = elements
            && let Element::One(Template::Variable(_)) = **last
            && let Match::Rest(rest) = &self.slots[cursors[0].sequence]
            && tail.is_null()
        {
            (elements, tail) = (front, Syntax { span: self.span, ..rest.clone() });
        }
        let mut items = Vec::with_capacity(elements.len());
        for element in elements {
            self.element(element, &mut items)?;
        }
        Ok(Syntax::dotted(items, tail, self.span))
    }

    fn element(&mut self, element: &Element, items: &mut Vec<Syntax>) -> Result<()> {
        self.budget.spend(1, self.span)?;
        let (element, cursors) = match element {
            Element::One(template) => return self.template(template).map(|item| items.push(item)),
            Element::Repeated(element, cursors) => (element, cursors),
        };
        let mut columns: Vec<Vec<Match>> =
            cursors.iter().map(|cursor| self.slots[cursor.sequence].items()).collect();
        let count = columns[0].len();
        if columns.iter().any(|column| column.len() != count) {
            return Err(Diagnostic::error(
                "this macro repeats lists of different lengths side by side",
                self.span,
            ));
        }
        for index in 0..count {
            for (cursor, column) in cursors.iter().zip(&mut columns) {
                self.slots[cursor.item] = mem::replace(&mut column[index], Match::Nothing);
            }
            deeper(|| self.element(element, items))?;
        }
        Ok(())
    }
}

impl Match {
    fn items(&self) -> Vec<Match> {
        match self {
            Match::Many(matches) => matches.to_vec(),
            Match::Rest(list) => list.split().0.into_iter().map(Match::One).collect(),
            Match::Nothing | Match::One(_) => Vec::new(),
        }
    }
}
