//! The patterns of `match`: Racket's, such as `(list a b)`, and Wright's, such as `(a b)`, which
//! Guile and Gauche use. A program that does not say which it means gets both.

use std::mem;

use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::System;
use crate::expand::forms::Record;
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;
use crate::source::Span;

pub enum Step {
    Test(Syntax),
    Bind(Syntax, Syntax),
}

#[derive(Default)]
pub struct Plan {
    pub steps: Vec<Step>,
    /// The pattern's variables.
    pub names: Vec<Syntax>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Plain,
    Quasiquoted,
}

pub struct Matcher<'m, 'a> {
    expander: &'m mut Expander<'a>,
    plan: Plan,
    span: Span,
}

impl<'m, 'a> Matcher<'m, 'a> {
    /// How to match the value of a variable.
    pub fn run(expander: &'m mut Expander<'a>, pattern: &Syntax, value: &Syntax) -> Result<Plan> {
        expander.measure(pattern)?;
        let mut matcher = Matcher { expander, plan: Plan::default(), span: pattern.span };
        matcher.pattern(pattern, value, Mode::Plain)?;
        Ok(matcher.plan)
    }

    fn form<const N: usize>(&mut self, name: KnownName, operands: [&Syntax; N]) -> Syntax {
        self.expander.library_form(name, operands.map(Syntax::clone), self.span)
    }

    fn test<const N: usize>(&mut self, name: KnownName, operands: [&Syntax; N]) {
        let test = self.form(name, operands);
        self.plan.steps.push(Step::Test(test));
    }

    /// A new variable for the value of an expression.
    fn named(&mut self, expression: Syntax) -> Syntax {
        let name = self.expander.temporary("part", self.span);
        self.plan.steps.push(Step::Bind(name.clone(), expression));
        name
    }

    fn is(&self, syntax: &Syntax, words: &[&str]) -> bool {
        self.expander.spelling(syntax).is_some_and(|spelling| words.contains(&&*spelling))
    }

    /// A name that comes again must match an equal value.
    fn variable(&mut self, name: &Syntax, value: Syntax) {
        if self.plan.names.iter().any(|known| known.identifier() == name.identifier()) {
            return self.test(KnownName::IsEqual, [name, &value]);
        }
        self.plan.names.push(name.clone());
        self.plan.steps.push(Step::Bind(name.clone(), value));
    }

    /// Matches the value of an expression, which is evaluated at most once.
    fn part(&mut self, pattern: &Syntax, expression: Syntax, mode: Mode) -> Result<()> {
        let value = if pattern.pair().is_some() || matches!(pattern.node, Node::Vector(_)) {
            self.named(expression)
        } else {
            expression
        };
        self.pattern(pattern, &value, mode)
    }

    fn pattern(&mut self, pattern: &Syntax, value: &Syntax, mode: Mode) -> Result<()> {
        match (&pattern.node, mode) {
            (Node::Identifier(_), Mode::Plain) if self.repetition(pattern).is_some() => {
                return Err(refused("an ellipsis must follow a pattern in a list", pattern));
            }
            (Node::Identifier(_), Mode::Plain) if self.is(pattern, &["_", "else"]) => {}
            (Node::Identifier(_), Mode::Plain) => self.variable(pattern, value.clone()),
            (Node::Vector(items), _) => self.vector(items, value, mode)?,
            (Node::Pair(_), Mode::Plain) => deeper(|| self.compound(pattern, value))?,
            (Node::Pair(_), Mode::Quasiquoted) => match self.operand_of(pattern, "unquote") {
                Some(inner) => deeper(|| self.pattern(inner, value, Mode::Plain))?,
                None => deeper(|| self.list(pattern, value, mode))?,
            },
            _ => self.constant(pattern, value),
        }
        Ok(())
    }

    fn constant(&mut self, datum: &Syntax, value: &Syntax) {
        let quoted = self.form(KnownName::Quote, [datum]);
        match (&datum.node, datum.shape()) {
            (Node::Null, _) => self.test(KnownName::IsNull, [value]),
            (Node::Identifier(_), _) | (_, Some(Shape::Boolean(_))) => {
                self.test(KnownName::IsEq, [value, &quoted])
            }
            (_, Some(Shape::Number(_) | Shape::Character(_))) => {
                self.test(KnownName::IsEqv, [value, &quoted])
            }
            _ => self.test(KnownName::IsEqual, [value, &quoted]),
        }
    }

    fn operand_of<'s>(&self, form: &'s Syntax, keyword: &str) -> Option<&'s Syntax> {
        let pair = form
            .pair()
            .filter(|pair| form.length() == 2 && form.is_list() && self.is(&pair.head, &[keyword]))?;
        Some(&pair.tail.pair()?.head)
    }

    fn compound(&mut self, pattern: &Syntax, value: &Syntax) -> Result<()> {
        let items = pattern.items().unwrap_or_default();
        let head = items.first().and_then(|head| self.expander.spelling(head)).unwrap_or_else(|| "".into());
        let operands = items.get(1..).unwrap_or_default();
        let (wright, racket) =
            (self.expander.system() != System::Racket, !self.expander.here().has_wright_patterns);
        if let Some(record) = items.first().filter(|_| racket).and_then(|name| self.expander.record(name)) {
            return self.record(&record, operands, operands.len() == record.fields.len(), pattern, value);
        }
        match (&*head, operands) {
            ("quote", [datum]) => self.constant(datum, value),
            ("quasiquote", [template]) => self.pattern(template, value, Mode::Quasiquoted)?,
            ("and", _) => self.all(operands, value)?,
            ("or", _) => self.any(operands, value)?,
            ("not", [_, ..]) => {
                for operand in operands {
                    let plan = self.separate_plan(|this| this.pattern(operand, value, Mode::Plain))?;
                    let attempt = self.attempt(plan, &[]);
                    self.test(KnownName::Not, [&attempt]);
                }
            }
            ("?", [predicate, patterns @ ..]) => {
                self.plan
                    .steps
                    .push(Step::Test(Syntax::list([predicate.clone(), value.clone()], pattern.span)));
                self.all(patterns, value)?;
            }
            (keyword @ ("app" | "="), [procedure, inner])
                if if keyword == "app" { racket } else { wright } =>
            {
                let result = self.named(Syntax::list([procedure.clone(), value.clone()], pattern.span));
                self.pattern(inner, &result, Mode::Plain)?;
            }
            ("$", [name, fields @ ..]) if wright => {
                let record = self.expander.record_named(name)?;
                self.record(&record, fields, fields.len() <= record.fields.len(), pattern, value)?;
            }
            (_, [stars, target]) if wright && self.is(stars, &["***"]) => {
                self.tree(&items[0], target, value)?
            }
            ("set!" | "get!", [_]) | ("@", [_, ..]) if !racket => {
                return Err(refused(&format!("the pattern `{head}` is unsupported"), pattern));
            }
            _ if racket && self.racket(&head, pattern, operands, value)? => {}
            _ if wright => self.list(pattern, value, Mode::Plain)?,
            _ => {
                return Err(refused(
                    &format!("the pattern `{}` is unsupported", self.expander.excerpt(pattern)),
                    pattern,
                ));
            }
        }
        Ok(())
    }

    /// Whether it is one of the patterns that only Racket has.
    fn racket(&mut self, head: &str, pattern: &Syntax, operands: &[Syntax], value: &Syntax) -> Result<bool> {
        match (head, operands) {
            ("list", _) => self.items(operands, &Syntax::null(pattern.span), value, Mode::Plain)?,
            ("cons" | "mcons", [first, rest]) => {
                self.items(std::slice::from_ref(first), rest, value, Mode::Plain)?
            }
            ("list-rest" | "list*", [front @ .., rest]) => self.items(front, rest, value, Mode::Plain)?,
            ("vector", _) => self.vector(&Syntax::list(operands, pattern.span), value, Mode::Plain)?,
            ("box", [inner]) => {
                self.test(KnownName::IsBox, [value]);
                let contents = self.form(KnownName::Unbox, [value]);
                self.part(inner, contents, Mode::Plain)?;
            }
            ("==", [expected]) => self.test(KnownName::IsEqual, [value, expected]),
            ("==", [expected, same]) => self.plan.steps.push(Step::Test(Syntax::list(
                [same.clone(), expected.clone(), value.clone()],
                pattern.span,
            ))),
            ("struct*", [name, chosen]) if let Some(chosen) = chosen.items() => {
                let record = self.expander.record_named(name)?;
                let mut fields = vec![self.expander.temporary("_", self.span); record.fields.len()];
                for field in &chosen {
                    let parts = field.items().filter(|parts| parts.len() == 2).unwrap_or_default();
                    let name = parts.first().and_then(|name| self.expander.spelling(name));
                    let index = record.fields.iter().rposition(|known| Some(known) == name.as_ref());
                    fields[index.ok_or_else(|| refused("expected a field and its pattern", field))?] =
                        parts[1].clone();
                }
                self.record(&record, &fields, true, pattern, value)?;
            }
            ("var", [name]) if name.identifier().is_some() => self.variable(name, value.clone()),
            ("struct", [name, fields]) if let Some(fields) = fields.items() => {
                let record = self.expander.record_named(name)?;
                self.record(&record, &fields, fields.len() == record.fields.len(), pattern, value)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn record(
        &mut self,
        record: &Record,
        fields: &[Syntax],
        fits: bool,
        pattern: &Syntax,
        value: &Syntax,
    ) -> Result<()> {
        if !fits {
            let message =
                format!("this pattern has {} fields, but its type has {}", fields.len(), record.fields.len());
            return Err(Diagnostic::error(message, pattern.span)
                .with_note(format!("the fields are: {}", record.fields.join(" "))));
        }
        self.test(KnownName::IsInstance, [value, &record.of.at(self.span)]);
        self.slots(KnownName::RecordRef, fields, value, Mode::Plain)
    }

    fn slots(&mut self, accessor: KnownName, patterns: &[Syntax], value: &Syntax, mode: Mode) -> Result<()> {
        patterns.iter().enumerate().try_for_each(|(index, pattern)| {
            let slot = self.form(accessor, [value, &Syntax::integer(index, self.span)]);
            self.part(pattern, slot, mode)
        })
    }

    fn vector(&mut self, items: &Syntax, value: &Syntax, mode: Mode) -> Result<()> {
        self.test(KnownName::IsVector, [value]);
        let patterns = items.split().0;
        if patterns.iter().any(|item| {
            self.repetition(item).is_some() || self.operand_of(item, "unquote-splicing").is_some()
        }) {
            let list = self.form(KnownName::VectorToList, [value]);
            let list = self.named(list);
            return deeper(|| self.list(items, &list, mode));
        }
        let length = self.form(KnownName::VectorLength, [value]);
        self.test(KnownName::NumberEqual, [&length, &Syntax::integer(patterns.len(), self.span)]);
        deeper(|| self.slots(KnownName::VectorRef, &patterns, value, mode))
    }

    fn all(&mut self, patterns: &[Syntax], value: &Syntax) -> Result<()> {
        patterns.iter().try_for_each(|pattern| self.pattern(pattern, value, Mode::Plain))
    }

    fn any(&mut self, patterns: &[Syntax], value: &Syntax) -> Result<()> {
        let (mut names, mut attempts) = (None, Vec::new());
        for pattern in patterns {
            let plan = self.separate_plan(|this| this.pattern(pattern, value, Mode::Plain))?;
            let names: &Vec<Syntax> = names.get_or_insert_with(|| plan.names.clone());
            let is_bound =
                |name: &Syntax| plan.names.iter().any(|other| other.identifier() == name.identifier());
            if names.len() != plan.names.len() || !names.iter().all(is_bound) {
                return Err(refused("each alternative of an `or` pattern must bind the same names", pattern));
            }
            attempts.push(self.attempt(plan, names));
        }
        let result = self.expander.library_form(KnownName::Or, attempts, self.span);
        match names.filter(|names| !names.is_empty()) {
            Some(names) => self.unpack(result, &names),
            None => self.plan.steps.push(Step::Test(result)),
        }
        Ok(())
    }

    /// The plan of a pattern that is tried by itself.
    fn separate_plan(&mut self, plan: impl FnOnce(&mut Self) -> Result<()>) -> Result<Plan> {
        let outer = mem::take(&mut self.plan);
        plan(self)?;
        Ok(mem::replace(&mut self.plan, outer))
    }

    /// An expression for the list of these variables' values, or for `#f` if the plan fails.
    fn attempt(&mut self, plan: Plan, names: &[Syntax]) -> Syntax {
        let success = self.expander.library_form(KnownName::List, names, self.span);
        self.expander.perform(
            plan.steps,
            success,
            &Syntax::literal(Shape::Boolean(false), self.span),
            self.span,
        )
    }

    /// Binds the names to the items of an attempt's list.
    fn unpack(&mut self, attempt: Syntax, names: &[Syntax]) {
        let mut rest = self.named(attempt);
        self.plan.steps.push(Step::Test(rest.clone()));
        for name in names {
            let (first, later) = (self.form(KnownName::Car, [&rest]), self.form(KnownName::Cdr, [&rest]));
            self.variable(name, first);
            rest = self.named(later);
        }
    }

    /// A pattern that is written as the list that it matches.
    fn list(&mut self, pattern: &Syntax, value: &Syntax, mode: Mode) -> Result<()> {
        let (mut items, mut rest) = (Vec::new(), pattern);
        while let Some(pair) = rest.pair() {
            let is_tail = match mode {
                Mode::Quasiquoted => self.operand_of(rest, "unquote").is_some(),
                Mode::Plain => self.operand_of(rest, "quote").is_some() || self.is(&pair.head, &["?"]),
            };
            if is_tail && !items.is_empty() {
                break;
            }
            match self.operand_of(&pair.head, "unquote-splicing").filter(|_| mode == Mode::Quasiquoted) {
                Some(spliced) if pair.tail.is_null() => {
                    let is_list = self.expander.library_name(KnownName::IsList, self.span);
                    let satisfies = self.expander.temporary("?", self.span);
                    let tail = Syntax::list([satisfies, is_list, spliced.clone()], self.span);
                    let tail = self.form(KnownName::Unquote, [&tail]);
                    return self.items(&items, &tail, value, mode);
                }
                Some(spliced) if spliced.identifier().is_some() => {
                    items.extend([
                        self.form(KnownName::Unquote, [spliced]),
                        self.expander.library_name(KnownName::Ellipsis, self.span),
                    ]);
                }
                Some(_) => {
                    return Err(refused(
                        "`,@` with a pattern is unsupported before the end of a list",
                        &pair.head,
                    ));
                }
                None => items.push(pair.head.clone()),
            }
            rest = &pair.tail;
        }
        self.items(&items, rest, value, mode)
    }

    fn items(&mut self, mut items: &[Syntax], tail: &Syntax, value: &Syntax, mode: Mode) -> Result<()> {
        let mut rest = value.clone();
        while let [item, later @ ..] = items {
            rest = if rest.identifier().is_some() { rest } else { self.named(rest) };
            if let Some(least) = later.first().and_then(|next| self.repetition(next)) {
                return self.repeated(item, least, (&later[1..], tail), &rest, mode);
            }
            self.test(KnownName::IsPair, [&rest]);
            let first = self.form(KnownName::Car, [&rest]);
            self.part(item, first, mode)?;
            (items, rest) = (later, self.form(KnownName::Cdr, [&rest]));
        }
        self.part(tail, rest, mode)
    }

    /// Matches as many items as leave a list that matches the later patterns.
    fn repeated(
        &mut self,
        pattern: &Syntax,
        least: usize,
        (later, tail): (&[Syntax], &Syntax),
        list: &Syntax,
        mode: Mode,
    ) -> Result<()> {
        if mode == Mode::Plain
            && pattern.identifier().is_some()
            && least == 0
            && later.is_empty()
            && tail.is_null()
        {
            self.test(KnownName::IsList, [list]);
            return self.pattern(pattern, list, mode);
        }
        let (mut names, each) = self.procedure(|this, item| this.pattern(pattern, item, mode))?;
        let (later_names, then) =
            self.procedure(|this, rest| deeper(|| this.items(later, tail, rest, mode)))?;
        let after = later
            .len()
            .saturating_sub(2 * later.iter().filter(|item| self.repetition(item).is_some()).count());
        let [least, after, width] =
            [least, after, names.len()].map(|count| Syntax::integer(count, self.span));
        let values = self.form(KnownName::MatchRepeated, [&each, &then, list, &least, &after, &width]);
        names.extend(later_names);
        self.unpack(values, &names);
        Ok(())
    }

    /// `(path *** target)` looks for the target inside lists whose first items match `path`.
    fn tree(&mut self, path: &Syntax, target: &Syntax, value: &Syntax) -> Result<()> {
        let (mut names, each) = self.procedure(|this, item| this.pattern(path, item, Mode::Plain))?;
        let (later_names, then) = self.procedure(|this, item| this.pattern(target, item, Mode::Plain))?;
        let values =
            self.form(KnownName::MatchTree, [&each, &then, value, &Syntax::integer(names.len(), self.span)]);
        names.extend(later_names);
        self.unpack(values, &names);
        Ok(())
    }

    /// A procedure that makes an attempt on its argument, and the variables whose values it lists.
    fn procedure(
        &mut self,
        plan: impl FnOnce(&mut Self, &Syntax) -> Result<()>,
    ) -> Result<(Vec<Syntax>, Syntax)> {
        let argument = self.expander.temporary("part", self.span);
        let plan = self.separate_plan(|this| plan(this, &argument))?;
        let names = plan.names.clone();
        let attempt = self.attempt(plan, &names);
        Ok((names, self.form(KnownName::Lambda, [&Syntax::list([argument], self.span), &attempt])))
    }

    /// For an ellipsis, the least number of items that it stands for.
    fn repetition(&self, syntax: &Syntax) -> Option<usize> {
        match &*self.expander.spelling(syntax)? {
            "..." | "___" => Some(0),
            other => other
                .strip_prefix("..")
                .or_else(|| other.strip_prefix("__"))?
                .parse::<u16>()
                .ok()
                .map(usize::from),
        }
    }
}

fn refused(message: &str, pattern: &Syntax) -> Diagnostic {
    Diagnostic::error(message, pattern.span)
        .with_note(
            "a pattern is a name, _, 'datum, `template, (list p ...), (cons p p), (vector p ...), (box p),",
        )
        .with_note(
            "(? test p ...), (app f p), (== e), (and p ...), (or p ...), (not p) or (struct-name p ...)",
        )
}
