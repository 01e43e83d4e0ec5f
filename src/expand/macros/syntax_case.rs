//! The patterns and templates of `syntax-case`. They are compiled as those of `syntax-rules` are; then a
//! pattern becomes data for `%syntax-matches`, and a template becomes the code that builds it.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::pattern::{Pattern, PatternCompiler, PatternVariable, PatternVariables};
use super::template::{Element, Template, TemplateCompiler};
use super::{Macro, Notation};
use crate::core::{At, Constant, Expression, Lambda};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Identifier};
use crate::expand::expression::Use;
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::source::Span;
use crate::variable::Variable;

/// What the code of a template is made from.
struct Parts {
    slots: Vec<Variable>,
    introduced: Vec<Identifier>,
    at: At,
}

impl Expander<'_> {
    /// `(%if-matches form (literal …) pattern then otherwise)`
    pub(in crate::expand) fn if_matches(&mut self, form: &Use) -> Result<Expression> {
        let [subject, literals, pattern, then, otherwise] = &form.operands[..] else {
            return Err(form.malformed());
        };
        let (at, literals) = (form.at(), self.literals(form, literals)?);
        self.measure(pattern)?;
        let notation = Notation { environment: self.environment, ellipsis: None, literals: &literals };
        let mut compiler = PatternCompiler::new(notation);
        let compiled = compiler.compile(pattern, 0)?;
        let mut variables = Vec::from_iter(compiler.variables);
        variables.sort_by_key(|(_, variable)| variable.slot);

        let data = self.pattern_data(&compiled, at.0);
        let arguments = [self.expression(subject), self.quoted(&data, at.0)?, at.integer(variables.len())];
        let (test, slots) =
            (self.library_call(KnownName::SyntaxMatches, arguments, at), self.variables.fresh("slots"));
        let then = self.scoped(|this| {
            let mut bindings = Vec::new();
            for (identifier, PatternVariable { slot, depth, family }) in variables {
                let variable = this.variables.fresh(this.environment.name(identifier).clone());
                let matched = Macro::PatternVariable { variable, depth, family: slots.index() + family };
                this.bind(&identifier.at(pattern.span), Binding::Macro(Rc::new(matched)))?;
                bindings.push((
                    variable,
                    at.primitive(Primitive::VectorRef, [at.variable(slots), at.integer(slot)]),
                ));
            }
            Ok::<_, Diagnostic>(at.bind(bindings, this.expression(then)))
        })?;
        Ok(at.bind([(slots, test)], at.conditional(at.variable(slots), then, self.expression(otherwise))))
    }

    fn library_call(&mut self, name: KnownName, arguments: impl Into<Vec<Expression>>, at: At) -> Expression {
        let procedure = self.library_name(name, at.0);
        at.call(self.expression(&procedure), arguments)
    }

    /// In the notation that `%syntax-matches` describes.
    fn pattern_data(&mut self, pattern: &Pattern, span: Span) -> Syntax {
        let number = |number| Syntax::integer(number, span);
        let (tag, parts) = match pattern {
            Pattern::Variable(slot) => return number(*slot),
            Pattern::Any => ("any", Vec::new()),
            Pattern::Null => ("datum", vec![Syntax::null(span)]),
            Pattern::Datum(datum) => ("datum", vec![Syntax { node: Node::Literal(datum.clone()), span }]),
            Pattern::Literal(literal) => {
                ("literal", vec![literal.at(span), number(self.template_handle(*literal))])
            }
            Pattern::Vector(items) => ("vector", vec![deeper(|| self.pattern_data(items, span))]),
            Pattern::List(list) => {
                return deeper(|| {
                    let tail = self.pattern_data(&list.tail, span);
                    let mut rest = self.pairs_data(&list.after, tail, span);
                    if let Some((repeated, slots)) = &list.repeated {
                        let (tag, repeated) =
                            (self.environment.symbol("repeat").at(span), self.pattern_data(repeated, span));
                        let slots = Syntax::list(Vec::from_iter(slots.clone().map(number)), span);
                        rest = Syntax::list([tag, repeated, slots, number(list.after.len()), rest], span);
                    }
                    self.pairs_data(&list.before, rest, span)
                });
            }
        };
        Syntax::cons(self.environment.symbol(tag).at(span), Syntax::list(parts, span), span)
    }

    fn pairs_data(&mut self, items: &[Pattern], tail: Syntax, span: Span) -> Syntax {
        let tag = self.environment.symbol("pair").at(span);
        items
            .iter()
            .rfold(tail, |tail, item| Syntax::list([tag.clone(), self.pattern_data(item, span), tail], span))
    }

    fn template_handle(&mut self, identifier: Identifier) -> usize {
        let viewpoint = self.procedural.boundary.unwrap_or(self.viewpoint.module.top());
        self.procedural.objects.introduce(identifier, viewpoint)
    }

    /// `(%template template)`
    pub(in crate::expand) fn syntax_template(&mut self, template: &Syntax, at: At) -> Result<Expression> {
        self.measure(template)?;
        let (mut variables, mut slots) = (PatternVariables::default(), Vec::new());
        self.pattern_variables(template, &mut variables, &mut slots);
        let notation = Notation { environment: self.environment, ellipsis: None, literals: &[] };
        let mut compiler = TemplateCompiler::new(notation, variables);
        let template = compiler.whole(template)?;
        let (count, introduced) = (compiler.slots, compiler.introduced);
        slots.resize_with(count, || self.variables.fresh("item"));
        Ok(self.template_code(&template, &Parts { slots, introduced, at }))
    }

    fn pattern_variables(
        &mut self,
        template: &Syntax,
        found: &mut PatternVariables,
        slots: &mut Vec<Variable>,
    ) {
        let (items, tail) = template.split();
        items.iter().for_each(|item| deeper(|| self.pattern_variables(item, found, slots)));
        match &tail.node {
            Node::Vector(items) => deeper(|| self.pattern_variables(items, found, slots)),
            Node::Identifier(identifier) if !found.contains_key(identifier) => {
                if let Ok(Binding::Macro(definition)) = self.resolve(*identifier)
                    && let Macro::PatternVariable { variable, depth, family } = *definition
                {
                    found.insert(*identifier, PatternVariable { slot: slots.len(), depth, family });
                    slots.push(variable);
                }
            }
            _ => {}
        }
    }

    fn template_code(&mut self, template: &Template, parts: &Parts) -> Expression {
        let at = parts.at;
        match template {
            Template::Variable(slot) => at.variable(parts.slots[*slot]),
            Template::Introduced(index) => {
                let identifier = parts.introduced[*index];
                let name = at.constant(Constant::Symbol(self.environment.name(identifier).clone()));
                let handle = at.integer(self.template_handle(identifier));
                self.library_call(KnownName::SyntaxObject, [name, handle], at)
            }
            Template::Constant(Node::Literal(datum)) => at.constant(datum.clone().into()),
            Template::Constant(_) => at.constant(Constant::Null),
            Template::Vector(items) => {
                at.primitive(Primitive::ListToVector, [self.template_code(items, parts)])
            }
            Template::List(list) => deeper(|| {
                let tail = self.template_code(&list.1, parts);
                list.0.iter().rfold(tail, |tail, element| match element {
                    Element::One(item) => {
                        at.primitive(Primitive::Cons, [self.template_code(item, parts), tail])
                    }
                    repeated => at.primitive(Primitive::Append, [self.items_code(repeated, parts), tail]),
                })
            }),
        }
    }

    /// The code for the list of the items that an element stands for.
    fn items_code(&mut self, element: &Element, parts: &Parts) -> Expression {
        let at = parts.at;
        let (element, cursors) = match element {
            Element::One(item) => return at.primitive(Primitive::List, [self.template_code(item, parts)]),
            Element::Repeated(element, cursors) => (element, cursors),
        };
        let mut sequences = cursors.iter().map(|cursor| at.variable(parts.slots[cursor.sequence]));
        if let (Element::One(Template::Variable(_)), Some(only)) = (&**element, sequences.clone().next()) {
            return only;
        }
        let parameters = cursors.iter().map(|cursor| parts.slots[cursor.item]).collect();
        let each =
            Lambda { parameters, rest: None, body: deeper(|| self.items_code(element, parts)), span: at.0 };
        let sequences = at.primitive(Primitive::List, Vec::from_iter(&mut sequences));
        self.library_call(KnownName::RepeatTemplate, [each.into(), sequences], at)
    }

    /// `(quasisyntax template)` is `(with-syntax ((t e) …) (syntax template))`, with a `t` for each `unsyntax`.
    pub(in crate::expand) fn quasisyntax(&mut self, form: &Use) -> Result<Syntax> {
        let [template] = &form.operands[..] else { return Err(form.malformed()) };
        self.measure(template)?;
        let (span, mut bindings) = (form.span, Vec::new());
        let template = self.without_unsyntax(template, 0, &mut bindings)?;
        let template = self.library_form(KnownName::Syntax, [template], span);
        Ok(self.library_form(KnownName::WithSyntax, [Syntax::list(bindings, span), template], span))
    }

    /// `level` counts the inner `quasisyntax` forms.
    fn without_unsyntax(
        &mut self,
        template: &Syntax,
        level: usize,
        bindings: &mut Vec<Syntax>,
    ) -> Result<Syntax> {
        let (span, operands) = (template.span, template.length().saturating_sub(1));
        let level = match (&template.node, self.quasi_form(template)) {
            (Node::Vector(items), _) => {
                return deeper(|| self.without_unsyntax(items, level, bindings)).map(Syntax::vector);
            }
            (_, Some(Quasi::Insert)) if level == 0 && operands == 1 => {
                return Ok(self.inserted(template, Quasi::Insert, bindings).remove(0));
            }
            (_, Some(Quasi::Enter)) => level + 1,
            (_, Some(_)) => level.checked_sub(1).ok_or_else(|| {
                Diagnostic::error(format!("`{}` is out of place", self.excerpt(template)), span)
                    .with_note("it stands for items of a list or a vector")
            })?,
            (Node::Pair(_), None) => level,
            _ => return Ok(template.clone()),
        };
        let (mut items, mut rest) = (Vec::new(), template);
        while let Some(pair) = rest.pair() {
            if rest.length() == 2 && template.length() > 2 && self.quasi_form(rest).is_some() {
                break;
            }
            match self.quasi_form(&pair.head) {
                Some(how @ (Quasi::Insert | Quasi::Splice)) if level == 0 => {
                    items.extend(self.inserted(&pair.head, how, bindings))
                }
                _ => items.push(deeper(|| self.without_unsyntax(&pair.head, level, bindings))?),
            }
            rest = &pair.tail;
        }
        Ok(Syntax::dotted(items, self.without_unsyntax(rest, level, bindings)?, span))
    }

    /// What stands in the template for the operands of an `unsyntax` or an `unsyntax-splicing`.
    fn inserted(&mut self, form: &Syntax, how: Quasi, bindings: &mut Vec<Syntax>) -> Vec<Syntax> {
        let mut items = Vec::new();
        for operand in form.split().0.into_iter().skip(1) {
            let (span, first) = (operand.span, items.len());
            items.push(self.temporary("inserted", span));
            items.extend((how == Quasi::Splice).then(|| self.library_name(KnownName::Ellipsis, span)));
            let pattern =
                if how == Quasi::Splice { Syntax::list(&items[first..], span) } else { items[first].clone() };
            bindings.push(Syntax::list([pattern, operand], span));
        }
        items
    }

    fn quasi_form(&mut self, form: &Syntax) -> Option<Quasi> {
        match &*self.spelling(&form.pair().filter(|_| form.is_list())?.head)? {
            "quasisyntax" if form.length() == 2 => Some(Quasi::Enter),
            "unsyntax" => Some(Quasi::Insert),
            "unsyntax-splicing" => Some(Quasi::Splice),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Quasi {
    Enter,
    Insert,
    Splice,
}
