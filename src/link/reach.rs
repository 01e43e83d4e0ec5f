//! What a program can reach of the library.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::control::{self, Rewrites};
use super::ports::Ports;
use crate::core::{Export, Expression, Form, Kind};
use crate::deep::deeper;
use crate::expand::{Clause, Expander, Need};
use crate::library::KnownName;
use crate::source::Span;
use crate::variable::{Scope, Variable};

/// What has been linked so far.
#[derive(Default)]
pub struct Linkage {
    /// Each with the place in the user's text that first led to it.
    linked: FxHashMap<Need, Span>,
    /// Definitions that have been expanded, and are in no program yet.
    waiting: FxHashMap<Variable, Expression>,
    expanded: FxHashSet<Variable>,
    /// How many of the user's globals are marked as open to redefinition.
    opened: usize,
    /// What it links runs while the program is expanded, and leaves the program's globals as they are.
    is_for_macros: bool,
    pub ports: Ports,
    pub rewrites: Rewrites,
    pub failed: Option<Variable>,
    /// Code can join the program, so everything counts as linked.
    pub is_open: bool,
    /// That code can define names for the program.
    pub more_may_be_defined: bool,
    /// The program can leave a context.
    pub captures: bool,
}

impl Linkage {
    pub fn new(is_open: bool) -> Linkage {
        Linkage { is_open, more_may_be_defined: is_open, ..Linkage::default() }
    }

    pub fn for_macros() -> Linkage {
        Linkage { is_for_macros: true, ..Linkage::new(true) }
    }

    pub fn cause(&self, need: Need) -> Option<Span> {
        self.linked.get(&need).copied()
    }

    pub fn has(&self, need: Need, expander: &Expander) -> bool {
        self.is_open && !self.rewrites.left_out.contains(&need) || self.is_reached(need, expander)
    }

    pub fn is_reached(&self, need: Need, expander: &Expander) -> bool {
        let clauses =
            if let Need::Variable(variable) = need { expander.facts.clauses.get(&variable) } else { None };
        self.linked.contains_key(&need)
            || clauses
                .into_iter()
                .flatten()
                .any(|clause| self.linked.contains_key(&Need::Variable(clause.variable)))
    }

    pub fn has_name(&self, name: KnownName, expander: &mut Expander) -> bool {
        expander.library_need(name).is_some_and(|need| self.has(need, expander))
    }
}

/// The clause that a call of `variable` with so many arguments is sure to go to.
pub fn known_clause(variable: Variable, count: usize, expander: &Expander) -> Option<Clause> {
    let clauses = expander.facts.clauses.get(&variable).filter(|_| !expander.variables[variable].assigned)?;
    clauses.iter().find(|clause| clause.arity.accepts(count)).copied()
}

/// What some code needs directly.
#[derive(Default)]
struct Needs {
    certain: Vec<(Need, Span)>,
    choices: Vec<Choice>,
}

/// `(%if-linked need then otherwise)`
struct Choice {
    need: Need,
    then: Needs,
    otherwise: Needs,
}

pub struct Linker<'r, 'a> {
    expander: &'r mut Expander<'a>,
    linkage: &'r mut Linkage,
    undecided: Vec<(Choice, Span)>,
    /// The definitions that this program adds, each with the library variables that it mentions.
    added: Vec<(Variable, Vec<Variable>)>,
}

impl<'r, 'a> Linker<'r, 'a> {
    pub fn new(expander: &'r mut Expander<'a>, linkage: &'r mut Linkage) -> Self {
        linkage.ports = Ports::new(expander);
        Linker { expander, linkage, undecided: Vec::new(), added: Vec::new() }
    }

    /// The library's definitions that these forms need, in an order in which they can run.
    pub fn definitions_for(mut self, forms: &[Form], exports: &[Export]) -> Vec<Form> {
        if self.linkage.is_for_macros && self.linkage.linked.is_empty() {
            control::leave_out_if_unused(self.linkage, self.expander);
        }
        self.link_all(forms, exports);
        if !self.linkage.is_open && self.linkage.cause(Need::Primitive(Primitive::Compile)).is_some() {
            // That changes what the code needs, so go through it again.
            self.linkage.more_may_be_defined |=
                self.linkage.has_name(KnownName::InteractionEnvironment, self.expander);
            control::leave_out_if_unused(self.linkage, self.expander);
            self.linkage.is_open = true;
            self.linkage.linked.clear();
            self.added.clear();
            self.link_all(forms, exports);
        }
        self.in_order()
    }

    fn link_all(&mut self, forms: &[Form], exports: &[Export]) {
        let mut needs = Needs::default();
        if self.linkage.is_open {
            let opened = mem::replace(&mut self.linkage.opened, self.expander.facts.globals.len());
            for &global in
                self.expander.facts.globals[opened..].iter().filter(|_| !self.linkage.is_for_macros)
            {
                self.expander.variables[global].assigned = true;
            }
            needs
                .certain
                .extend(self.linkage.ports.parameters().map(|port| (Need::Variable(port), Span::NOWHERE)));
        }
        forms.iter().for_each(|form| self.gather(form.expression(), &mut needs));
        needs.certain.extend(exports.iter().map(|export| (Need::Variable(export.variable), Span::NOWHERE)));
        self.link(needs, Span::NOWHERE);
        loop {
            // To find a handler, or the after thunks that a module's caller will run, a failure needs its context.
            let leaves_winders =
                !exports.is_empty() && self.linkage.has_name(KnownName::DynamicWind, self.expander);
            if (leaves_winders || self.linkage.has_name(KnownName::WithHandler, self.expander))
                && let Some(need @ Need::Variable(failed)) = self.expander.library_need(KnownName::Failed)
            {
                self.linkage.failed = Some(failed);
                self.need(need, Span::NOWHERE);
            }
            let linked = self.linkage.linked.len();
            for need in control::needs(self.linkage, self.expander) {
                self.need(need, Span::NOWHERE);
            }
            if self.linkage.linked.len() == linked && !self.decide() {
                break;
            }
        }
    }

    /// Follows the choices whose name is linked; or, if there is none, the other branch of the rest.
    /// Tells whether that may have linked more.
    fn decide(&mut self) -> bool {
        let (taken, mut rest): (Vec<_>, Vec<_>) = mem::take(&mut self.undecided)
            .into_iter()
            .partition(|(choice, _)| self.linkage.has(choice.need, self.expander));
        let mut branches: Vec<_> = taken.into_iter().map(|(choice, cause)| (choice.then, cause)).collect();
        if branches.is_empty() {
            branches
                .extend(rest.iter_mut().map(|(choice, cause)| (mem::take(&mut choice.otherwise), *cause)));
            branches.retain(|(needs, _)| !needs.certain.is_empty() || !needs.choices.is_empty());
        }
        self.undecided = rest;
        let any = !branches.is_empty();
        branches.into_iter().for_each(|(needs, cause)| self.link(needs, cause));
        any
    }

    fn link(&mut self, needs: Needs, cause: Span) {
        self.undecided.extend(needs.choices.into_iter().map(|choice| (choice, cause)));
        for (need, span) in needs.certain {
            self.need(need, if span.is_reportable() { span } else { cause });
        }
    }

    fn need(&mut self, need: Need, cause: Span) {
        if self.linkage.linked.contains_key(&need) {
            return;
        }
        if let Some(error) = control::not_prepared(need, self.linkage) {
            return self.expander.report(error.with_label(cause, ""));
        }
        self.linkage.linked.insert(need, cause);
        let Need::Variable(variable) = need else { return };
        self.expand(variable);
        let Some(definition) = self.linkage.waiting.remove(&variable) else { return };
        let mut needs = Needs::default();
        self.gather(&definition, &mut needs);
        self.linkage.waiting.insert(variable, definition);
        self.added.push((variable, needs.variables()));
        deeper(|| self.link(needs, cause));
    }

    fn expand(&mut self, variable: Variable) {
        if self.linkage.expanded.insert(variable) {
            self.linkage.waiting.extend(self.expander.library_definitions(variable));
        }
    }

    fn gather(&mut self, expression: &Expression, needs: &mut Needs) {
        let mut note = |need| needs.certain.push((need, expression.span));
        match &*expression.kind {
            Kind::Variable(variable) | Kind::Assign(variable, _) if self.is_library(*variable) => {
                note(Need::Variable(*variable))
            }
            Kind::Primitive(primitive, _) | Kind::ApplyPrimitive(primitive, _) => {
                note(Need::Primitive(*primitive))
            }
            Kind::Operator(operator) => {
                self.linkage.captures = true;
                note(Need::Operator(*operator));
            }
            Kind::Capture(..) => self.linkage.captures = true,
            Kind::Call(procedure, arguments) => {
                if let Kind::Variable(variable) = *procedure.kind
                    && self.is_library(variable)
                {
                    self.callee(variable, arguments.len()).into_iter().for_each(note);
                    return arguments.iter().for_each(|argument| deeper(|| self.gather(argument, needs)));
                }
            }
            Kind::If(test, then, otherwise) => {
                if let Kind::Variable(flag) = *test.kind
                    && let Some(&need) = self.expander.facts.flags.get(&flag)
                {
                    let mut choice = Choice { need, then: Needs::default(), otherwise: Needs::default() };
                    self.gather(then, &mut choice.then);
                    self.gather(otherwise, &mut choice.otherwise);
                    return needs.choices.push(choice);
                }
            }
            _ => {}
        }
        expression.for_each_child(|child| self.gather(child, needs));
    }

    fn is_library(&self, variable: Variable) -> bool {
        self.expander.variables[variable].scope == Scope::Global
            && self.expander.is_library_variable(variable)
    }

    /// What a call of a library variable needs.
    fn callee(&mut self, variable: Variable, count: usize) -> Option<Need> {
        if self.linkage.ports.standard(variable).is_some() && count == 0 {
            return None;
        }
        if !self.expander.facts.primitives.contains_key(&variable) {
            self.expand(variable);
        }
        Some(match known_clause(variable, count, self.expander) {
            Some(Clause { primitive: Some(primitive), .. }) => Need::Primitive(primitive),
            Some(clause) => Need::Variable(clause.variable),
            None => Need::Variable(variable),
        })
    }

    /// The procedures, and then each other definition after those that it can reach.
    fn in_order(self) -> Vec<Form> {
        let mentions: FxHashMap<Variable, &[Variable]> =
            self.added.iter().map(|(variable, others)| (*variable, &others[..])).collect();
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        self.added.iter().for_each(|(variable, _)| visit(*variable, &mentions, &mut seen, &mut order));
        let define = |variable| Some(Form::Define(variable, self.linkage.waiting.remove(&variable)?));
        let mut forms: Vec<Form> = order.into_iter().filter_map(define).collect();
        forms.sort_by_key(|form| !matches!(*form.expression().kind, Kind::Lambda(_)));
        forms
    }
}

fn visit(
    variable: Variable,
    mentions: &FxHashMap<Variable, &[Variable]>,
    seen: &mut FxHashSet<Variable>,
    order: &mut Vec<Variable>,
) {
    if let Some(others) = mentions.get(&variable).filter(|_| seen.insert(variable)) {
        others.iter().for_each(|&other| deeper(|| visit(other, mentions, seen, order)));
        order.push(variable);
    }
}

impl Needs {
    fn variables(&self) -> Vec<Variable> {
        let certain = self
            .certain
            .iter()
            .filter_map(|need| if let Need::Variable(variable) = need.0 { Some(variable) } else { None });
        let branches = self.choices.iter().flat_map(|choice| [&choice.then, &choice.otherwise]);
        certain.chain(branches.flat_map(Needs::variables)).collect()
    }
}
