//! A template, with its operands put in.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use super::Written;
use super::template::{Parameter, Template};
use crate::core::{self, Constant, Kind as Core, Operand, Prompt};
use crate::cps::equations::{EntryKind, Helpers};
use crate::deep::deeper;
use crate::emit::equations::Writer;
use crate::emit::scheme::{Expression, Kind, checks};
use crate::variable::{Name, Scope, Variable};

/// What an operand of an equation is given. A binder is given nothing.
pub enum Given {
    /// A variable or a constant.
    Atom(Expression),
    /// `[E]`, and the variables that the program binds around it.
    Translation(Vec<Variable>, Expression),
}

struct Instance<'w, 'a> {
    writer: &'w mut Writer<'a>,
    written: &'a Written,
    /// What the variables of the template have become.
    renamed: FxHashMap<Variable, Variable>,
    given: FxHashMap<Variable, Given>,
}

impl<'a> Writer<'a> {
    /// The translation of a delimiter, a capture, or a form that the file defines.
    pub(in crate::emit::equations) fn written_form(&mut self, form: &core::Expression) -> Option<Expression> {
        let (written, captures) = self.written?;
        if let Some((name, operands)) = form.own_form(&self.variables) {
            return Some(self.own_form(written, &name, operands));
        }
        let choice = written.choose(form, captures)?;
        let (prompt, k, body) = match &*form.kind {
            Core::Delimit(_, prompt, body) => (prompt, None, body),
            Core::Capture(_, prompt, k, body) => (prompt, Some(*k), body),
            _ => return None,
        };
        let tag = if let Prompt::Tag(tag) = prompt { Some(tag) } else { None };
        Some(self.after_any(tag.into_iter().collect(), |this, evaluated| {
            let tag = choice.is_tagged.then(|| match prompt {
                Prompt::Tag(_) => evaluated[0].into(),
                Prompt::Level(level) => Constant::Integer((*level).into()).into(),
                Prompt::Default => this.instance(written, "default", []),
            });
            let body = Given::Translation(k.into_iter().collect(), this.translate(body));
            this.instance(written, &choice.name, tag.map(Given::Atom).into_iter().chain([body]))
        }))
    }

    fn own_form(&mut self, written: &'a Written, name: &str, operands: &[core::Expression]) -> Expression {
        let kinds = written.templates[name].operands().filter(|operand| **operand != Operand::Binder);
        let operands: Vec<_> = kinds.map(|kind| *kind == Operand::Value).zip(operands).collect();
        let values = operands.iter().filter_map(|&(is_value, operand)| is_value.then_some(operand));
        self.after_any(values.collect(), |this, mut evaluated| {
            let give = |&(is_value, operand): &(bool, &core::Expression)| match &*operand.kind {
                Core::Lambda(lambda) if !is_value => {
                    Given::Translation(lambda.parameters.clone(), this.translate(&lambda.body))
                }
                _ => Given::Atom((*evaluated.split_off_first().expect("a value is evaluated")).into()),
            };
            let given: Vec<_> = operands.iter().map(give).collect();
            this.instance(written, name, given)
        })
    }

    /// A computation that needs the values of these operands, if there are any.
    fn after_any(
        &mut self,
        operands: Vec<&core::Expression>,
        computation: impl FnOnce(&mut Self, &[Variable]) -> Expression,
    ) -> Expression {
        if operands.is_empty() {
            return computation(self, &[]);
        }
        self.after(operands, |this, evaluated, c| computation(this, evaluated).call([c.into()]))
    }

    /// An operand that stands once is put in its place. One that stands more often gets a name.
    pub(in crate::emit::equations) fn instance(
        &mut self,
        written: &'a Written,
        name: &str,
        operands: impl IntoIterator<Item = Given>,
    ) -> Expression {
        let template = &written.templates[name];
        let mut instance = Instance::new(self, written);
        let mut shared = Vec::new();
        let parameters = template.parameters.iter().flatten().filter(|each| each.operand != Operand::Binder);
        for (Parameter { variable, holes, .. }, operand) in parameters.zip(operands) {
            match (operand, &holes[..]) {
                (Given::Translation(binders, translation), [_, _, ..]) => {
                    shared.push((instance.variable(*variable), Expression::lambda(binders, translation)));
                }
                (operand, _) => {
                    if let (Given::Translation(binders, _), [hole]) = (&operand, &holes[..]) {
                        hole.iter()
                            .zip(binders)
                            .for_each(|(own, users)| _ = instance.renamed.insert(*own, *users));
                    }
                    instance.given.insert(*variable, operand);
                }
            }
        }
        let body = instance.term(&template.body);
        shared.into_iter().rfold(body, |body, (variable, value)| Expression::bind(variable, value, body))
    }

    /// Whether a definition need not be an assignment, which a continuation could come back to.
    pub(in crate::emit::equations) fn defines_by_value(&self, value: &core::Expression) -> bool {
        let is_reduced = self.written.is_some() && !self.manner.is_literal;
        self.manner.is_bare || (is_reduced && !self.is_checked && value.is_direct())
    }

    /// The value of such a definition.
    pub(in crate::emit::equations) fn bare_value(&mut self, value: &core::Expression) -> Expression {
        let (computation, v) = (self.translate(value), self.variables.fresh("v"));
        if value.is_direct() {
            computation.call([Expression::lambda([v], v.into())])
        } else {
            self.result(computation)
        }
    }

    /// Functions come before the other helpers, which may call them at once.
    pub(in crate::emit::equations) fn written_helpers(&mut self, written: &'a Written) -> Vec<Expression> {
        let define = |this: &mut Self, name: &Name| {
            let value = Instance::new(this, written).definition(&written.templates[name]);
            (!matches!(value.kind(), Kind::Lambda(..)), Kind::Define(this.helper(name), value).into())
        };
        let mut forms = Helpers::define_all(&written.equations, self, |this| &mut this.helpers, define);
        forms.sort_by_key(|(is_value, _)| *is_value);
        forms.into_iter().map(|(_, form)| form).collect()
    }
}

impl<'w, 'a> Instance<'w, 'a> {
    fn new(writer: &'w mut Writer<'a>, written: &'a Written) -> Self {
        Instance { writer, written, renamed: FxHashMap::default(), given: FxHashMap::default() }
    }

    fn definition(&mut self, template: &Template) -> Expression {
        let body = self.term(&template.body);
        match &template.parameters {
            Some(parameters) => {
                Expression::lambda(parameters.iter().map(|each| self.variable(each.variable)), body)
            }
            None => body,
        }
    }

    fn variable(&mut self, own: Variable) -> Variable {
        let name = &self.written.variables[own].name;
        *self.renamed.entry(own).or_insert_with(|| self.writer.variables.fresh(name.clone()))
    }

    /// The definition that a variable of a template refers to.
    fn defined(&self, own: Variable) -> Option<(&'a Name, &'a Template)> {
        let declared = &self.written.variables[own];
        self.written.templates.get_key_value(&declared.name).filter(|_| declared.scope == Scope::Global)
    }

    fn term(&mut self, template: &Expression) -> Expression {
        deeper(|| match &*template.0 {
            Kind::Variable(own) => match (self.defined(*own), self.given.get(own)) {
                (Some((name, Template { kind: EntryKind::Helper, .. })), _) => {
                    self.writer.helper(name).into()
                }
                (Some((_, inlined)), _) => Instance::new(self.writer, self.written).definition(inlined),
                (_, Some(Given::Atom(atom))) => atom.clone(),
                _ => self.variable(*own).into(),
            },
            Kind::Call(items) => self.call(&items[0], &items[1..]),
            Kind::Lambda(..) => self.function(template, None),
            Kind::Let(bindings, body) => Kind::Let(self.bindings(bindings), self.term(body)).into(),
            Kind::Letrec(bindings, body) => Kind::Letrec(self.bindings(bindings), self.term(body)).into(),
            Kind::If(test, then, otherwise) => {
                Kind::If(self.term(test), self.term(then), self.term(otherwise)).into()
            }
            Kind::Begin(items) => Kind::Begin(self.terms(items)).into(),
            Kind::Marked(mark, inner) => Kind::Marked(*mark, self.term(inner)).into(),
            _ => template.clone(),
        })
    }

    fn terms(&mut self, templates: &[Expression]) -> Vec<Expression> {
        templates.iter().map(|template| self.term(template)).collect()
    }

    fn bindings(&mut self, bindings: &[(Variable, Expression)]) -> Vec<(Variable, Expression)> {
        let binding = |(own, value): &(Variable, Expression)| {
            let variable = self.variable(*own);
            (variable, self.function(value, Some(variable)))
        };
        bindings.iter().map(binding).collect()
    }

    /// A term that may be a captured continuation, and that is bound to `name`.
    fn function(&mut self, template: &Expression, name: Option<Variable>) -> Expression {
        let Kind::Lambda(formals, body) = template.kind() else { return self.term(template) };
        let names: Vec<_> =
            formals.required.iter().map(|&own| self.written.variables[own].name.clone()).collect();
        let parameters: Vec<_> = formals.required.iter().map(|&own| self.variable(own)).collect();
        let body = self.term(body);
        let writer = &mut *self.writer;
        if self.written.equations.takes_values(&names)
            && !writer.manner.is_bare
            && !writer.survey.gets_one_value(name)
        {
            writer.of_any_values(parameters[0], body)
        } else {
            Expression::lambda(parameters, body)
        }
    }

    fn call(&mut self, operator: &Expression, operands: &[Expression]) -> Expression {
        let operands = self.terms(operands);
        match operator.kind() {
            Kind::Variable(own)
                if let Some(Given::Translation(binders, translation)) = self.given.get_mut(own) =>
            {
                // Two expressions under one binder have a variable each.
                let is_other = |(users, seen): &(Variable, Expression)| !matches!(seen.kind(), Kind::Variable(seen) if seen == users);
                let aliases = binders.iter().copied().zip(operands).filter(is_other);
                aliases.fold(translation.take(), |body, (users, seen)| Expression::bind(users, seen, body))
            }
            Kind::Free(name)
                if let Some(primitive) = Primitive::named(name)
                    && self.writer.is_checked
                    && primitive.effect() == Effect::Diverges
                    && checks::is_needed(primitive, operands.len()) =>
            {
                checks::primitive(primitive).call(operands)
            }
            _ => self.term(operator).call(operands),
        }
    }
}
