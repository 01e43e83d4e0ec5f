//! The first look at a body or a top level. It finds every definition, and binds its name, before
//! any expression is expanded.

use super::environment::{Binding, Identifier, Meaning};
use super::expression::{Head, Use};
use super::keyword::{DefinitionForm, ExpressionForm, Keyword};
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::library::KnownName;
use crate::read::Shape;
use crate::source::Span;
use crate::variable::{Scope, Variable};

pub enum Item {
    Define(Variable, Deferred),
    Expression(Deferred),
    /// A global that an expression is about to assign.
    Declare(Variable, Span),
    /// From here on, a name of the top level has this binding.
    Bind(Identifier, Binding),
}

/// A form that waits for the end of the scan.
pub struct Deferred {
    pub form: Syntax,
    /// How many macros were expanded to reach it.
    pub depth: usize,
}

#[derive(Default)]
pub struct Scan {
    pub items: Vec<Item>,
    /// What each definition at a top level replaced.
    pub replaced: Vec<(Identifier, Option<Meaning>)>,
    /// Forms that run after all the others of a top level.
    pub last: Vec<Syntax>,
}

impl Expander<'_> {
    pub(super) fn scan(&mut self, forms: &[Syntax], scan: &mut Scan) {
        for form in forms {
            let depth = self.budget.depth;
            if let Err(error) = self.head(form).and_then(|head| self.scan_form(head, scan)) {
                self.report(error);
                self.unbound.definitions_were_lost = true;
                scan.items
                    .push(Item::Expression(self.defer(Syntax::literal(Shape::Boolean(false), form.span))));
            }
            self.budget.depth = depth;
        }
    }

    fn scan_form(&mut self, (form, keyword): Head, scan: &mut Scan) -> Result<()> {
        match keyword {
            Some(keyword @ Keyword::Expression(ExpressionForm::Begin)) => {
                let (first, operands) = (scan.items.len(), Use::new(keyword, &form)?.operands);
                deeper(|| self.scan(&operands, scan));
                self.join_expressions(&form, first, scan);
            }
            Some(Keyword::Definition(
                kind @ (DefinitionForm::DefineSyntax
                | DefinitionForm::DefineSyntaxRule
                | DefinitionForm::DefineSyntaxParameter),
            )) => {
                let (name, binding) = self.macro_definition(kind, &form)?;
                self.facts.top_level_macros += usize::from(self.viewpoint.depth == 0);
                self.define(&name, binding, scan)?;
            }
            Some(keyword @ Keyword::Definition(kind)) => {
                let form = Use::new(keyword, &form)?;
                match kind {
                    DefinitionForm::DefineValues => self.define_values(&form, scan)?,
                    DefinitionForm::DefineHost => self.define_host(&form, scan)?,
                    DefinitionForm::BeginForSyntax => self.for_syntax(&form)?,
                    DefinitionForm::EvalWhen => self.eval_when(&form, scan)?,
                    DefinitionForm::DescribeStruct => self.describe_struct(&form)?,
                    _ => self.definition(&form, scan)?,
                }
            }
            Some(keyword @ Keyword::Module(kind)) if self.viewpoint.depth == 0 => {
                self.module_form(kind, &Use::new(keyword, &form)?, scan)?;
            }
            None if let Some(forms) = self.loaded(&form, scan)? => deeper(|| self.scan(&forms, scan)),
            _ => scan.items.push(Item::Expression(self.defer(form))),
        }
        Ok(())
    }

    pub(super) fn defer(&self, form: Syntax) -> Deferred {
        Deferred { form, depth: self.budget.depth }
    }

    pub(super) fn resume<T>(
        &mut self,
        deferred: &Deferred,
        expand: impl FnOnce(&mut Self, &Syntax) -> T,
    ) -> T {
        let depth = std::mem::replace(&mut self.budget.depth, deferred.depth);
        let result = expand(self, &deferred.form);
        self.budget.depth = depth;
        result
    }

    fn definition(&mut self, form: &Use, scan: &mut Scan) -> Result<()> {
        let (name, value) = match &form.operands[..] {
            [name, value] if name.identifier().is_some() => (name, value.clone()),
            [header, body @ ..] if header.pair().is_some() && !body.is_empty() => {
                // `(define ((f a) b) …)` is `(define (f a) (lambda (b) …))`.
                let (mut header, mut body) = (header, body.to_vec());
                while let Some(pair) = header.pair() {
                    body.insert(0, pair.tail.clone());
                    body = vec![self.library_form(KnownName::Lambda, body, form.span)];
                    header = &pair.head;
                }
                (header, body.remove(0))
            }
            _ => return Err(form.malformed()),
        };
        self.define_as(name, value, scan).map(drop)
    }

    pub(super) fn define_as(&mut self, name: &Syntax, value: Syntax, scan: &mut Scan) -> Result<Variable> {
        let variable = self.variable_to_define(name)?;
        if self.viewpoint.depth == 0 && !self.here().is_library() {
            self.offer_to_macros(variable, &value);
        }
        scan.items.push(Item::Define(variable, self.defer(value)));
        self.define(name, Binding::Variable(variable), scan).map(|()| variable)
    }

    /// The values go through a vector. At a top level, one form assigns them all, so that they
    /// share its prompt.
    fn define_values(&mut self, form: &Use, scan: &mut Scan) -> Result<()> {
        let (span, [formals, producer]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        let (mut names, rest) = formals.split();
        names.extend((!rest.is_null()).then(|| rest.clone()));
        let (vector, all) =
            (self.temporary("all", span), self.library_form(KnownName::Vector, names.clone(), span));
        let all = self.library_form(KnownName::Receive, [formals.clone(), producer.clone(), all], span);
        let mut assignments = Vec::new();
        let is_local = self.viewpoint.depth > 0;
        if is_local {
            self.define_as(&vector, all.clone(), scan)?;
        }
        for (index, name) in names.iter().enumerate() {
            let value =
                self.library_form(KnownName::VectorRef, [vector.clone(), Syntax::integer(index, span)], span);
            if is_local {
                self.define_as(name, value, scan)?;
                continue;
            }
            let known = self.variables.count();
            let variable = self.variable_to_define(name)?;
            scan.items.extend((variable.index() >= known).then_some(Item::Declare(variable, span)));
            self.define(name, Binding::Variable(variable), scan)?;
            assignments.push(self.library_form(KnownName::Set, [name.clone(), value], span));
        }
        if !is_local {
            let bindings = Syntax::list([Syntax::list([vector, all], span)], span);
            let assignments = self.library_form(KnownName::Begin, assignments, span);
            let nothing = self.library_form(KnownName::Void, [], span);
            let form = self.library_form(KnownName::Let, [bindings, assignments, nothing], span);
            scan.items.push(Item::Expression(self.defer(form)));
        }
        Ok(())
    }

    /// A new variable; or, at a top level, the one that the name already has.
    fn variable_to_define(&mut self, name: &Syntax) -> Result<Variable> {
        let identifier = self.name_in(name)?;
        if self.viewpoint.depth > 0 {
            return Ok(self.declare(identifier, name.span, Scope::Local));
        }
        if self.here().is_library() {
            return Ok(match self.resolve(identifier) {
                Ok(Binding::Variable(variable)) => variable,
                _ => self.declare_in_library(identifier, name.span),
            });
        }
        Ok(match self.environment.top_level(self.viewpoint.module).meanings.get(&identifier) {
            Some(&Meaning::Own(Binding::Variable(variable))) => {
                self.variables[variable].assigned = true;
                variable
            }
            _ => self.stand_in(identifier).unwrap_or_else(|| self.declare_global(identifier, name.span)),
        })
    }

    fn define(&mut self, name: &Syntax, binding: Binding, scan: &mut Scan) -> Result<()> {
        if self.viewpoint.depth > 0 {
            return self.bind(name, binding);
        }
        let identifier = self.name_in(name)?;
        let top_level = self.environment.top_level_mut(self.viewpoint.module);
        if top_level.is_immutable {
            let message = format!(
                "cannot define `{}`: this environment is immutable",
                self.environment.name(identifier)
            );
            return Err(Diagnostic::error(message, name.span));
        }
        top_level.definitions.push((identifier, name.span));
        scan.replaced
            .push((identifier, top_level.meanings.insert(identifier, Meaning::Own(binding.clone()))));
        scan.items.push(Item::Bind(identifier, binding));
        Ok(())
    }
}
