//! `syntax-rules`. A rule is compiled once, to a pattern and a template that share numbered slots.

use super::pattern::{Match, Pattern, PatternCompiler};
use super::template::{Template, TemplateCompiler};
use super::{Notation, SHAPES_SHOWN, SYNTAX_RULES};
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Identifier, Viewpoint};
use crate::expand::expression::{Use, malformed};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};

pub struct Rules {
    pub rules: Vec<Rule>,
    pub viewpoint: Viewpoint,
    /// If it is not `...`.
    pub ellipsis: Option<Identifier>,
    pub literals: Vec<Identifier>,
}

impl Rules {
    pub fn is_users(&self) -> bool {
        self.rules.iter().all(|rule| rule.written.span.is_reportable())
    }
}

pub struct Rule {
    /// The pattern as it was written, without the keyword.
    pub operands: Syntax,
    /// The template as it was written.
    pub written: Syntax,
    pattern: Pattern,
    template: Template,
    slots: usize,
    /// The identifiers that the template brings in.
    pub introduced: Vec<Identifier>,
}

impl Notation<'_> {
    fn rule(self, pattern: &Syntax, template: &Syntax) -> Result<Rule> {
        let operands = &pattern.pair().ok_or_else(|| malformed(SYNTAX_RULES, pattern.span))?.tail;
        let mut patterns = PatternCompiler::new(self);
        let pattern = patterns.compile(operands, 0)?;
        let mut templates = TemplateCompiler::new(self, patterns.variables);
        Ok(Rule {
            operands: operands.clone(),
            pattern,
            written: template.clone(),
            template: templates.whole(template)?,
            slots: templates.slots,
            introduced: templates.introduced,
        })
    }
}

impl Expander<'_> {
    pub(super) fn single_rule(&mut self, pattern: &Syntax, template: &Syntax) -> Result<Rules> {
        self.measure(pattern).and_then(|()| self.measure(template))?;
        let notation = Notation { environment: self.environment, ellipsis: None, literals: &[] };
        Ok(Rules {
            rules: vec![notation.rule(pattern, template)?],
            viewpoint: self.viewpoint,
            ellipsis: None,
            literals: Vec::new(),
        })
    }

    pub(super) fn syntax_rules(&mut self, form: &Syntax) -> Result<Rules> {
        let form = Use::new(SYNTAX_RULES, form)?;
        let (ellipsis, literals, rules) = match &form.operands[..] {
            [ellipsis, literals, rules @ ..] if ellipsis.identifier().is_some() => {
                (ellipsis.identifier(), literals, rules)
            }
            [literals, rules @ ..] => (None, literals, rules),
            [] => return Err(form.malformed()),
        };
        let literals = self.literals(&form, literals)?;
        // Guile allows a string that documents the macro.
        let rules = &rules[usize::from(rules.first().is_some_and(|first| first.shape().is_some()))..];
        let mut compiled = Vec::with_capacity(rules.len());
        for rule in rules {
            self.measure(rule)?;
            let notation = Notation { environment: self.environment, ellipsis, literals: &literals };
            match rule.items().as_deref() {
                Some([pattern, template]) => compiled.push(notation.rule(pattern, template)?),
                _ => return Err(form.expected("a pattern and a template", rule)),
            }
        }
        Ok(Rules { rules: compiled, viewpoint: self.viewpoint, ellipsis, literals })
    }

    /// What the template writes gets the span of `form`, and so in the end
    /// that of the outermost use.
    pub(super) fn apply_rules(&mut self, definition: &Rules, form: &Syntax) -> Result<Syntax> {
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
}
