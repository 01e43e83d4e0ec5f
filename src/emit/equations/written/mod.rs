//! Equations that are read as the Scheme that they are, and applied by substitution. This reading asks
//! nothing of what follows `c`, so it takes any family: a user's own, the hierarchy, a Church encoding.
//!
//! [`reduce`] then removes the administrative redexes. The result is a program with no control
//! operator, and [`to_core`] hands it back to the compiler: Figure 1 applied once more runs anything.

mod instance;
mod reduce;
mod template;
mod to_core;

use rustc_hash::FxHashMap;

pub use self::instance::Given;
pub use self::reduce::reduce_term;
use self::template::Template;
pub use self::to_core::to_core;
use super::write_with;
use crate::analysis::Analysis;
use crate::core::{Expression, Form, Kind, Operand, Operator, OperatorPair, OwnForm, Program, Prompt};
use crate::cps::equations::{EntryKind, Equations, Sort};
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::{self, Style};
use crate::source::Span;
use crate::variable::{Name, Variables};

pub struct Written {
    /// What messages call the family.
    pub name: String,
    pub equations: Equations,
    templates: FxHashMap<Name, Template>,
    /// Those of the templates.
    variables: Variables,
}

#[derive(Clone, Copy, Default)]
pub struct Manner {
    /// Every administrative redex stays.
    pub is_literal: bool,
    /// The last expression waits for its continuation.
    pub is_open: bool,
    /// Nothing is checked, a continuation takes one value, and a definition is no assignment.
    pub is_bare: bool,
}

/// The equation of a delimiter or a capture.
struct Choice {
    name: String,
    /// Its first operand is the tag.
    is_tagged: bool,
}

/// Which delimiters a program cannot tell apart.
#[derive(Clone, Copy)]
pub struct Captures {
    any: bool,
    by_0_operator: bool,
}

impl Captures {
    /// A free name may be any operator.
    pub fn of(program: &Program) -> Captures {
        let is_open = !program.variables.free().is_empty();
        let mut captures = Captures { any: is_open, by_0_operator: is_open };
        for form in &program.forms {
            form.expression().for_each_part(&mut |part| {
                if let Kind::Capture(pair, ..) = *part.kind {
                    captures.any = true;
                    captures.by_0_operator |= matches!(pair, OperatorPair::Shift0 | OperatorPair::Control0);
                }
            });
        }
        captures
    }

    /// Those of a term that may stand in any context.
    pub const ALL: Captures = Captures { any: true, by_0_operator: true };
}

impl Written {
    /// `file` is the place to blame for what is at no place of its own.
    pub fn new(name: String, equations: Equations, file: Span) -> Result<Written, Vec<Diagnostic>> {
        let (mut variables, mut templates, mut errors) =
            (Variables::default(), FxHashMap::default(), Vec::new());
        for (sheet, entry) in equations.entries() {
            let word = &entry.word;
            match Template::read(&equations, sheet, entry, &mut variables) {
                Ok(_) if entry.kind == EntryKind::Equation && is_of_figure_1(&word.name, &equations) => {
                    errors.push(Diagnostic::error(
                        "variables and calls are translated by Figure 1, in every family",
                        word.span,
                    ))
                }
                Ok(template) => _ = templates.insert(word.name.clone(), template),
                Err(error) if word.span.is_reportable() => errors.push(error),
                Err(error) => errors.push(Diagnostic::error(
                    format!("an override breaks the `{}` of {}: {}", word.name, sheet.name, error.message),
                    file,
                )),
            }
        }
        let written = Written { name, equations, templates, variables };
        errors.extend(errors.is_empty().then(|| written.check(file).err()).flatten());
        if errors.is_empty() { Ok(written) } else { Err(errors) }
    }

    /// A family of the compiler's own.
    pub fn built_in(name: &str, equations: Equations) -> Written {
        Written::new(name.into(), equations, Span::NOWHERE)
            .unwrap_or_else(|errors| panic!("{name}: {errors:?}"))
    }

    fn check(&self, file: Span) -> Result<(), Diagnostic> {
        let placed = |span: Span| if span.is_reportable() { span } else { file };
        let mut is_open = FxHashMap::default();
        for (_, entry) in self.equations.entries() {
            if let Some(word) = template::endless(&entry.word.name, &self.templates, &mut is_open) {
                return Err(Diagnostic::error(
                    format!("`{}` is written out in itself", word.name),
                    placed(word.span),
                )
                .with_note("a helper that is recursive needs `define`"));
            }
        }
        if !self.has("result", &[Operand::Expression(Vec::new())]) {
            let place = self.equations.entry("result").map_or(file, |(_, entry)| entry.word.span);
            return Err(Diagnostic::error("a family needs an equation for [(result E)]", place)
                .with_note("it says how a top-level form is run; (extends figure-1) brings one"));
        }
        Ok(())
    }

    /// Of a program that [`Self::covers`] accepts.
    pub fn translate(&self, program: Program, manner: Manner) -> Result<scheme::Program, Diagnostic> {
        if manner.is_bare {
            self.check_definitions(&program)?;
        }
        let written = Some((self, Captures::of(&program)));
        let mut translation = write_with(program, None, Style::Cps, manner, written)?;
        if !manner.is_literal {
            reduce::reduce(&mut translation);
        }
        Ok(translation)
    }

    /// With no store, a definition is the value of its expression. That is right only if the expression
    /// returns once, in a family whose result is that value.
    fn check_definitions(&self, program: &Program) -> Result<(), Diagnostic> {
        let analysis = Analysis::of(program);
        let is_users_family =
            self.equations.entry("result").is_some_and(|(_, entry)| entry.span.is_reportable())
                || self.own_forms().next().is_some();
        for (index, form) in program.forms.iter().enumerate() {
            let Form::Define(global, value) = form else { continue };
            if !value.is_direct() && (is_users_family || analysis.effects(analysis.form(index)).captures()) {
                let name = &program.variables[*global].name;
                let message =
                    format!("this is beyond the bare calculus: the definition of `{name}` may be captured");
                return Err(
                    Diagnostic::error(message, value.span).with_note("bind it with `let`, inside the term")
                );
            }
        }
        Ok(())
    }

    /// The left-hand sides that are no form of the language already.
    pub fn own_forms(&self) -> impl Iterator<Item = OwnForm> {
        let is_own = |(name, template): &(&Name, &Template)| {
            template.kind == EntryKind::Equation && !self.is_of_the_language(name)
        };
        self.templates.iter().filter(is_own).map(|(name, template)| {
            let operands = template.parameters.as_ref().map(|parameters| {
                let named = parameters.iter().map(|each| self.variables[each.variable].name.clone());
                named.zip(template.operands().cloned()).collect()
            });
            OwnForm { name: name.clone(), operands }
        })
    }

    fn is_of_the_language(&self, name: &str) -> bool {
        let first = name.split(' ').next().unwrap_or(name);
        let (stem, is_tagged) = first.strip_suffix("-at").map_or((first, false), |stem| (stem, true));
        match stem.strip_suffix("/n").unwrap_or(stem) {
            "reset" | "prompt" | "reset0" | "prompt0" => self.has(name, &shape(is_tagged, false)),
            "shift" | "control" | "shift0" | "control0" => self.has(name, &shape(is_tagged, true)),
            "call/cc" | "empty" => self.templates[name].parameters.is_none(),
            _ => name == "result" || Operator::ALL.iter().any(|operator| operator.name() == name),
        }
    }

    /// Whether there is an equation of this name, with these operands.
    fn has(&self, name: &str, operands: &[Operand]) -> bool {
        self.templates.get(name).is_some_and(|template| {
            template.kind == EntryKind::Equation
                && template.parameters.is_some() != operands.is_empty()
                && template.operands().eq(operands)
        })
    }

    /// The name of the equation of an expression, unless that is one of Figure 1.
    pub fn equation_of(&self, form: &Expression, variables: &Variables) -> Option<String> {
        let name = match *form.kind {
            Kind::Operator(Operator::CallCc) => "call/cc".to_owned(),
            Kind::Delimit(..) | Kind::Capture(..) => {
                self.choose(form, Captures { any: false, by_0_operator: false })?.name
            }
            _ => form.own_form(variables)?.0.to_string(),
        };
        self.equations.defines(&name).then_some(name)
    }

    fn choose(&self, form: &Expression, captures: Captures) -> Option<Choice> {
        use OperatorPair::*;
        let (names, if_untold, prompt): (&[&str], &[&str], _) = match &*form.kind {
            Kind::Delimit(pair, prompt, _) => {
                let (same, other, is_told): (&[&str], &[&str], _) = match pair {
                    Shift => (&["reset", "prompt"], &["reset0", "prompt0"], captures.any),
                    Control => (&["prompt", "reset"], &["prompt0", "reset0"], captures.any),
                    Shift0 => (&["reset0", "prompt0"], &["reset", "prompt"], captures.by_0_operator),
                    Control0 => (&["prompt0", "reset0"], &["prompt", "reset"], captures.by_0_operator),
                };
                (same, if is_told { &[] } else { other }, prompt)
            }
            Kind::Capture(Shift, prompt, ..) => (&["shift"], &[], prompt),
            Kind::Capture(Control, prompt, ..) => (&["control"], &[], prompt),
            Kind::Capture(Shift0, prompt, ..) => (&["shift0"], &[], prompt),
            Kind::Capture(Control0, prompt, ..) => (&["control0"], &[], prompt),
            _ => return None,
        };
        let with = |names: &[&str], suffix: &str, is_tagged: bool| {
            let operands = shape(is_tagged, matches!(*form.kind, Kind::Capture(..)));
            let name =
                names.iter().map(|name| format!("{name}{suffix}")).find(|name| self.has(name, &operands))?;
            Some(Choice { name, is_tagged })
        };
        let tagged = |is_possible: bool| with(names, "-at", true).filter(|_| is_possible);
        let has_default = self.templates.get("default").is_some_and(|tag| tag.parameters.is_none());
        match prompt {
            Prompt::Default => {
                with(names, "", false).or_else(|| tagged(has_default)).or_else(|| with(if_untold, "", false))
            }
            Prompt::Level(level) => {
                with(names, &format!("/n {level}"), false).or_else(|| tagged(self.equations.covers().levels))
            }
            Prompt::Tag(_) => tagged(true),
        }
    }

    fn covers_form(&self, form: &Expression, program: &Program, captures: Captures) -> bool {
        match &*form.kind {
            Kind::Delimit(..) | Kind::Capture(..) => self.choose(form, captures).is_some(),
            Kind::Call(operator, operands) if matches!(*operator.kind, Kind::Operator(Operator::CallCc)) => {
                operands.len() != 2 || self.has("call/cc-at", &[])
            }
            Kind::Operator(Operator::CallCc) => self.has("call/cc", &[]),
            Kind::Operator(operator) => {
                self.has(operator.name(), &[]) && (self.equations.covers().winders || !program.uses.winders)
            }
            _ => true,
        }
    }

    /// Refuses a program at its first operator that has no equation here; the user's own, if there is one.
    pub fn covers(&self, program: &Program, captures: Captures) -> Result<(), Diagnostic> {
        let refusal = |what: &str| format!("the equations of {} do not cover {what}", self.name);
        if program.uses.open_ended {
            return Err(Diagnostic::unplaced(refusal("`eval`")));
        }
        let mut uncovered = Vec::new();
        for (index, form) in program.forms.iter().enumerate() {
            form.expression().for_each_part(&mut |part| {
                uncovered.extend((!self.covers_form(part, program, captures)).then_some((index, part.span)));
            });
        }
        match uncovered.into_iter().min_by_key(|(_, span)| !span.is_reportable()) {
            Some((_, span)) if span.is_reportable() => Err(Diagnostic::error(refusal("this operator"), span)),
            Some((form, span)) => {
                let message = refusal("the control operators behind this");
                Err(Diagnostic::error(message, program.users_place(form).unwrap_or(span)))
            }
            None => Ok(()),
        }
    }
}

/// The operands of a delimiter or a capture.
fn shape(is_tagged: bool, captures: bool) -> Vec<Operand> {
    let body = Operand::Expression(captures.then_some(usize::from(is_tagged)).into_iter().collect());
    [is_tagged.then_some(Operand::Value), captures.then_some(Operand::Binder), Some(body)]
        .into_iter()
        .flatten()
        .collect()
}

/// `[x]` and `[(E1 E2)]` would otherwise define forms called `x` and `E1`.
fn is_of_figure_1(name: &str, equations: &Equations) -> bool {
    matches!(equations.sort(name), Some(Sort::Expression | Sort::Values))
}
