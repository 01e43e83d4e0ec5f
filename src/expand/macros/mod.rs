//! `syntax-rules`. A rule is compiled once, to a pattern and a template that share numbered slots.

mod budget;
mod pattern;
mod template;

use std::rc::Rc;

pub use budget::Budget;
use pattern::{Match, Pattern, PatternCompiler};
use template::{Template, TemplateCompiler};

use crate::core::Expression;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Environment, Identifier, Viewpoint};
use crate::expand::expression::{Use, malformed};
use crate::expand::keyword::{Auxiliary, DefinitionForm, ExpressionForm, Keyword};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::read::Shape;

const SYNTAX_RULES: Keyword = Keyword::Auxiliary(Auxiliary::SyntaxRules);

/// How many of a macro's shapes an error shows.
const SHAPES_SHOWN: usize = 6;

pub struct Macro {
    rules: Vec<Rule>,
    viewpoint: Viewpoint,
}

impl PartialEq for Macro {
    fn eq(&self, other: &Macro) -> bool {
        std::ptr::eq(self, other)
    }
}

struct Rule {
    /// The pattern as it was written, without the keyword.
    operands: Syntax,
    pattern: Pattern,
    template: Template,
    slots: usize,
    /// The identifiers that the template brings in.
    introduced: Vec<Identifier>,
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

    fn rule(self, pattern: &Syntax, template: &Syntax) -> Result<Rule> {
        let operands = &pattern.pair().ok_or_else(|| malformed(SYNTAX_RULES, pattern.span))?.tail;
        let mut patterns = PatternCompiler::new(self);
        let pattern = patterns.compile(operands, 0)?;
        let mut templates = TemplateCompiler::new(self, patterns.variables);
        let template = templates.whole(template)?;
        Ok(Rule {
            operands: operands.clone(),
            pattern,
            template,
            slots: templates.slots,
            introduced: templates.introduced,
        })
    }
}

impl Expander<'_> {
    /// The name and the macro of a `define-syntax` or `define-syntax-rule`.
    pub(super) fn macro_definition(
        &mut self,
        kind: DefinitionForm,
        form: &Syntax,
    ) -> Result<(Syntax, Binding)> {
        let form = Use::new(Keyword::Definition(kind), form)?;
        let [target, definition] = &form.operands[..] else { return Err(form.malformed()) };
        match (kind, target.pair()) {
            (DefinitionForm::DefineSyntax, None) => Ok((target.clone(), self.transformer(definition)?)),
            (DefinitionForm::DefineSyntax, Some(_)) => Err(procedural(&form.operands[0])),
            (_, None) => Err(form.malformed()),
            (_, Some(header)) => {
                self.measure(target).and_then(|()| self.measure(definition))?;
                let notation = Notation { environment: self.environment, ellipsis: None, literals: &[] };
                let rules = vec![notation.rule(target, definition)?];
                Ok((header.head.clone(), Binding::Macro(Rc::new(Macro { rules, viewpoint: self.viewpoint }))))
            }
        }
    }

    pub(super) fn let_syntax(
        &mut self,
        form: &Use,
        bindings: &Syntax,
        body: &[Syntax],
    ) -> Result<Expression> {
        let bindings = form.bindings(bindings)?;
        let is_recursive = form.keyword == Keyword::Expression(ExpressionForm::LetrecSyntax);
        self.scoped(|this| {
            for (name, transformer) in &bindings {
                this.viewpoint.depth -= u32::from(!is_recursive);
                let binding = this.transformer(transformer);
                this.viewpoint.depth += u32::from(!is_recursive);
                this.bind(name, binding?)?;
            }
            this.body(form, body)
        })
    }

    /// A `syntax-rules` form, a macro use that gives one, or the name of another keyword.
    fn transformer(&mut self, form: &Syntax) -> Result<Binding> {
        if let Some(binding @ (Binding::Macro(_) | Binding::Keyword(_))) = self.binding(form) {
            return Ok(binding);
        }
        let (form, keyword) = self.head(form)?;
        if keyword != Some(SYNTAX_RULES) {
            if let Some(Err(free)) =
                form.pair().and_then(|pair| pair.head.identifier()).map(|head| self.resolve(head))
            {
                self.check_supported(&free, form.span)?;
            }
            return Err(procedural(&form));
        }
        let form = Use::new(SYNTAX_RULES, &form)?;
        let (ellipsis, literals, rules) = match &form.operands[..] {
            [ellipsis, literals, rules @ ..] if ellipsis.identifier().is_some() => {
                (ellipsis.identifier(), literals, rules)
            }
            [literals, rules @ ..] => (None, literals, rules),
            [] => return Err(form.malformed()),
        };
        let identifiers = literals.items().and_then(|items| items.iter().map(Syntax::identifier).collect());
        let literals: Vec<_> =
            identifiers.ok_or_else(|| form.expected("a list of literal names", literals))?;
        let mut compiled = Vec::with_capacity(rules.len());
        for rule in rules {
            self.measure(rule)?;
            let notation = Notation { environment: self.environment, ellipsis, literals: &literals };
            match rule.items().as_deref() {
                Some([pattern, template]) => compiled.push(notation.rule(pattern, template)?),
                _ => return Err(form.expected("a pattern and a template", rule)),
            }
        }
        Ok(Binding::Macro(Rc::new(Macro { rules: compiled, viewpoint: self.viewpoint })))
    }

    /// One step of expansion. What the template writes gets the span of `form`, and so in the end
    /// that of the outermost use.
    pub(super) fn transcribe(&mut self, definition: &Macro, form: &Syntax) -> Result<Syntax> {
        self.budget.descend(form.span)?;
        let pair = form.pair().expect("the use of a macro is a pair");
        let mut slots = Vec::new();
        for rule in &definition.rules {
            slots.resize(rule.slots, Match::Nothing);
            if self.matches(&rule.pattern, &pair.tail, definition.viewpoint, &mut slots) {
                let aliases = self.environment.aliases(&rule.introduced, definition.viewpoint);
                return rule.template.fill(&mut slots, &aliases, form.span, &mut self.budget);
            }
        }
        // Matching may be what ran out of budget.
        self.budget.spend(1, form.span)?;
        let name = self.excerpt(&pair.head);
        let shapes = definition
            .rules
            .iter()
            .take(SHAPES_SHOWN)
            .map(|rule| self.excerpt(&Syntax::cons(pair.head.clone(), rule.operands.clone(), form.span)));
        let shapes: Vec<String> = shapes.collect();
        let error = Diagnostic::error(
            format!("malformed `{name}`: no rule matches `{}`", self.excerpt(form)),
            form.span,
        );
        Err(if shapes.is_empty() {
            error
        } else {
            error.with_note(format!("its shape is {}", shapes.join("\n          or ")))
        })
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

fn procedural(transformer: &Syntax) -> Diagnostic {
    Diagnostic::error("procedural macros are unsupported", transformer.span)
        .with_note(format!("write it with {}", SYNTAX_RULES.shape()))
}
