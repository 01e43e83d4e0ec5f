//! Macros: how one is defined, and one step of its expansion.

mod budget;
mod helpers;
mod objects;
mod pattern;
mod procedural;
mod rules;
mod syntax_case;
mod template;

use std::cell::RefCell;
use std::rc::Rc;

pub use budget::Budget;
use procedural::Procedure;
pub use procedural::{Evaluator, Halt, Procedural, Run};
pub use rules::Rules;
use unshift_runtime::heap::Root;

use crate::core::Expression;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Environment, Identifier};
use crate::expand::expression::Use;
use crate::expand::keyword::{Auxiliary, DefinitionForm, ExpressionForm, Keyword};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;
use crate::variable::Variable;

pub const SYNTAX_RULES: Keyword = Keyword::Auxiliary(Auxiliary::SyntaxRules);

/// How many of a macro's shapes an error shows.
const SHAPES_SHOWN: usize = 6;

pub enum Macro {
    Rules(Rules),
    Procedure(Procedure),
    /// A syntax parameter, with the macro that it stands for in the form in hand.
    Parameter(RefCell<Rc<Macro>>),
    /// One of `syntax-case`. `variable` holds what it has matched.
    PatternVariable {
        variable: Variable,
        depth: usize,
        family: usize,
    },
}

impl PartialEq for Macro {
    fn eq(&self, other: &Macro) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Macro {
    fn in_force(definition: Rc<Macro>) -> Rc<Macro> {
        if let Macro::Parameter(present) = &*definition { present.borrow().clone() } else { definition }
    }

    /// Whether its name is a use of it wherever that stands, and not only at the head of a list.
    pub fn is_used_by_name(definition: &Rc<Macro>) -> bool {
        !matches!(*Macro::in_force(definition.clone()), Macro::Rules(_))
    }

    /// What the code of a procedural macro has given.
    fn value(&self) -> Option<Root> {
        if let Macro::Procedure(procedure) = self { procedure.value() } else { None }
    }
}

/// The identifiers that are special in the rules of one macro.
#[derive(Clone, Copy)]
struct Notation<'a> {
    environment: &'a Environment,
    /// If it is not `...`.
    ellipsis: Option<Identifier>,
    literals: &'a [Identifier],
}

impl Notation<'_> {
    fn is_ellipsis(self, syntax: &Syntax) -> bool {
        syntax.identifier().is_some_and(|identifier| {
            self.ellipsis
                .map_or_else(|| &**self.environment.name(identifier) == "...", |own| own == identifier)
                && !self.literals.contains(&identifier)
        })
    }
}

impl Expander<'_> {
    /// The name and the macro of a `define-syntax` or the like.
    pub(super) fn macro_definition(
        &mut self,
        kind: DefinitionForm,
        form: &Syntax,
    ) -> Result<(Syntax, Binding)> {
        let form = Use::new(Keyword::Definition(kind), form)?;
        let [target, parts @ ..] = &form.operands[..] else { return Err(form.malformed()) };
        let binding = match (kind, target.pair(), parts) {
            (DefinitionForm::DefineSyntax, None, [code]) => self.transformer(code)?,
            (DefinitionForm::DefineSyntax, Some(header), [_, ..]) => {
                let code = self.library_form(
                    KnownName::Lambda,
                    [std::slice::from_ref(&header.tail), parts].concat(),
                    form.span,
                );
                self.transformer(&code)?
            }
            (DefinitionForm::DefineSyntaxParameter, None, [code]) => {
                Binding::Macro(Rc::new(Macro::Parameter(RefCell::new(self.parameter_value(&form, code)?))))
            }
            // Guile allows a string that documents the macro.
            (DefinitionForm::DefineSyntaxRule, Some(_), [documentation @ .., template])
                if documentation.iter().all(|text| matches!(text.shape(), Some(Shape::String(_)))) =>
            {
                Binding::Macro(Rc::new(Macro::Rules(self.single_rule(target, template)?)))
            }
            _ => return Err(form.malformed()),
        };
        let name = target.pair().map_or(target, |header| &header.head);
        // The code of a macro that redefines a name sees what that has meant so far.
        if self.procedural.has_macros && !self.here().is_library() && self.binding(name).is_some() {
            self.finish_macros();
        }
        Ok((name.clone(), binding))
    }

    pub(super) fn let_syntax(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let bindings = form.bindings(bindings)?;
        let is_recursive = form.keyword == Keyword::Expression(ExpressionForm::LetrecSyntax);
        let outside =
            bindings.iter().map(|(_, code)| (!is_recursive).then(|| self.transformer(code)).transpose());
        let outside = outside.collect::<Result<Vec<_>>>()?;
        self.scoped(|this| {
            for ((name, code), outside) in bindings.iter().zip(outside) {
                let binding = outside.map_or_else(|| this.transformer(code), Ok)?;
                this.bind(name, binding)?;
            }
            this.body(form, body)
        })
    }

    /// Barzilay, Culpepper and Flatt, *Keeping it clean with syntax parameters*.
    pub(super) fn syntax_parameterize(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let mut settings = Vec::new();
        for (name, code) in form.bindings(bindings)? {
            match self.binding(&name) {
                Some(Binding::Macro(parameter)) if matches!(*parameter, Macro::Parameter(_)) => {
                    settings.push((parameter, self.parameter_value(form, &code)?))
                }
                _ => return Err(form.expected("a name that `define-syntax-parameter` has defined", &name)),
            }
        }
        let exchange = |(parameter, value): &mut (Rc<Macro>, Rc<Macro>)| {
            if let Macro::Parameter(present) = &**parameter {
                std::mem::swap(&mut *present.borrow_mut(), value);
            }
        };
        settings.iter_mut().for_each(exchange);
        let body = self.body(form, body);
        settings.iter_mut().rev().for_each(exchange);
        body
    }

    fn parameter_value(&mut self, form: &Use, code: &Syntax) -> Result<Rc<Macro>> {
        match self.transformer(code)? {
            Binding::Macro(definition) => Ok(Macro::in_force(definition)),
            _ => Err(form.expected("a transformer", code)),
        }
    }

    /// The name of another keyword, a `syntax-rules` form, or code that gives a procedure.
    fn transformer(&mut self, form: &Syntax) -> Result<Binding> {
        if let Some(binding @ (Binding::Macro(_) | Binding::Keyword(_))) = self.binding(form) {
            return Ok(binding);
        }
        match self.head(form)? {
            (form, Some(SYNTAX_RULES)) => {
                Ok(Binding::Macro(Rc::new(Macro::Rules(self.syntax_rules(&form)?))))
            }
            (code, _) => Ok(self.procedural_macro(&code)),
        }
    }

    fn literals(&self, form: &Use, literals: &Syntax) -> Result<Vec<Identifier>> {
        let identifiers = literals.items().and_then(|items| items.iter().map(Syntax::identifier).collect());
        identifiers.ok_or_else(|| form.expected("a list of literal names", literals))
    }

    /// One step of expansion, of a form in which `keyword` names the macro.
    pub(super) fn transcribe(
        &mut self,
        definition: Rc<Macro>,
        keyword: Identifier,
        form: &Syntax,
    ) -> Result<Syntax> {
        self.budget.descend(form.span)?;
        match &*Macro::in_force(definition) {
            Macro::Rules(rules) => self.apply_rules(rules, form),
            Macro::Procedure(procedure) => self.call_macro(procedure, keyword, form),
            Macro::Parameter(_) | Macro::PatternVariable { .. } => {
                let name = self.environment.name(keyword);
                Err(Diagnostic::error(
                    format!("`{name}` is a pattern variable, and can stand only in a template"),
                    form.span,
                )
                .with_note(format!(
                    "write #'{name} for its syntax, or (syntax->datum #'{name}) for its datum"
                )))
            }
        }
    }

    pub(super) fn syntax_error(&self, form: &Use) -> Diagnostic {
        let Some((Some(Shape::String(message)), irritants)) =
            form.operands.split_first().map(|(first, rest)| (first.shape(), rest))
        else {
            return form.malformed();
        };
        let append = |message: String, irritant| format!("{message} {}", self.excerpt(irritant));
        Diagnostic::error(irritants.iter().take(SHAPES_SHOWN).fold(message.clone(), append), form.span)
    }
}
