//! The walk that marks what stays direct, and that converts a procedure where two conventions meet.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::{Effect, Output};

use super::conventions::{Convention, Conventions};
use super::operators::{self, Facts};
use super::support::Support;
use super::{Direct, Selection};
use crate::analysis::{Class, Effects};
use crate::core::{At, Constant, Export, Expression, Form, Kind, Lambda, OperatorPair, Program, Prompt};
use crate::deep::deeper;
use crate::library::KnownName;
use crate::source::Span;
use crate::variable::{Name, Origin, Table, Variable, Variables};

/// Whether some code has its continuation at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Direct,
    Cps,
}

/// Whether an expression needs that continuation.
type IsSerious = bool;

pub struct Rewriter<'a> {
    pub conventions: &'a Conventions<'a>,
    pub variables: &'a mut Variables,
    pub selection: Selection,
    pub facts: Facts,
    pub failed: Option<Variable>,
    pub supplied: FxHashMap<Name, Variable>,
    pub offered: Vec<Export>,
    /// What stands for a procedure wherever it is not called by name.
    stand_ins: Table<Option<Variable>>,
    /// The library's `map` and `for-each` of one list, which every host has too.
    walkers: FxHashSet<Variable>,
    /// Who wrote the top-level form in hand.
    origin: Origin,
}

impl<'a> Rewriter<'a> {
    pub fn rewrite(program: &'a mut Program, conventions: &'a Conventions, facts: Facts) -> Selection {
        let Program { variables, forms, uses, exports, hosts } = program;
        let mut this = Rewriter {
            conventions,
            variables,
            selection: Selection::default(),
            facts,
            failed: uses.failed,
            supplied: FxHashMap::default(),
            offered: Vec::new(),
            stand_ins: Table::default(),
            walkers: FxHashSet::default(),
            origin: Origin::User,
        };
        this.selection.apply = Some(this.supplied(Support::Apply.name()));
        if conventions.shares_thunks() {
            this.selection.shared_thunks =
                Some([Support::Export, Support::Cps].map(|it| this.supplied(it.name())));
        }
        for host in hosts.iter().filter(|_| conventions.setting.is_module) {
            this.selection.supplied.insert(host.variable, host.imported_name());
        }
        let mut rewritten = Vec::from_iter(this.register());
        let exported: FxHashSet<Variable> = exports.iter().map(|export| export.variable).collect();
        for form in forms.iter() {
            if let Form::Define(global, value) = form {
                this.declare_global(*global, value, exported.contains(global));
            }
        }
        for (index, form) in std::mem::take(forms).into_iter().enumerate() {
            this.form(form, index, &mut rewritten);
        }
        *forms = this.entries(uses.winders).into_iter().chain(rewritten).collect();
        for export in exports.iter_mut() {
            export.variable = this.stand_ins[export.variable].unwrap_or(export.variable);
            if this.selection.supplied.contains_key(&export.variable) {
                let supplied =
                    std::mem::replace(&mut export.variable, this.variables.fresh_global(export.name.clone()));
                forms.push(Form::Define(export.variable, At(Span::NOWHERE).variable(supplied)));
            }
        }
        exports.append(&mut this.offered);
        this.selection
    }

    fn declare_global(&mut self, global: Variable, value: &Expression, is_exported: bool) {
        let Some(lambda) = value.as_procedure_of(global, self.variables) else { return };
        self.declare(global);
        let (declaration, is_direct) = (&self.variables[global], self.mode_of(global) == Mode::Direct);
        let is_walker =
            [KnownName::Map, KnownName::ForEach].map(KnownName::spelling).contains(&&*declaration.name);
        match (declaration.origin, &*lambda.body.kind) {
            (Origin::Library, _) if is_walker && lambda.parameters.len() == 2 && lambda.rest.is_none() => {
                self.walkers.insert(global);
            }
            (Origin::Compiler, Kind::Primitive(primitive, operands))
                if is_direct && !is_exported && operands.len() == lambda.parameters.len() =>
            {
                self.stand_in_primitive(global, primitive.name())
            }
            (Origin::Compiler, Kind::ApplyPrimitive(primitive, list))
                if is_direct && !is_exported && matches!(*list.kind, Kind::Variable(_)) =>
            {
                self.stand_in_primitive(global, primitive.name())
            }
            _ => {}
        }
    }

    /// A primitive as a value is the host's own, unless it has to be converted.
    fn stand_in_primitive(&mut self, global: Variable, name: &str) {
        if self.stand_ins[global].is_none() {
            self.stand_ins[global] = Some(self.supplied(name));
        }
    }

    fn form(&mut self, form: Form, index: usize, output: &mut Vec<Form>) {
        self.origin = form.origin(self.variables);
        let is_serious = self.conventions.is_serious(self.conventions.analysis.form(index));
        let mode = if is_serious { Mode::Cps } else { Mode::Direct };
        match form {
            Form::Define(global, mut value) if !is_serious => {
                let converted = self.define(global, &mut value, mode).1;
                output.push(Form::Define(global, value));
                output.extend(converted.map(|(stand_in, value)| Form::Define(stand_in, value)));
            }
            // A continuation may come back to the definition, so it is an assignment.
            Form::Define(global, mut value) => {
                let at = At(value.span);
                self.expression(&mut value, mode);
                self.variables[global].assigned = true;
                output.push(Form::Define(global, at.constant(Constant::Undefined)));
                output.push(Form::Expression(self.run(at.assign(global, value), Direct::TopLevel)));
            }
            Form::Expression(mut expression) => {
                let is_serious = self.expression(&mut expression, mode);
                output.push(Form::Expression(if is_serious {
                    self.run(expression, Direct::TopLevel)
                } else {
                    expression
                }));
            }
        }
    }

    /// How a procedure is called by its name. One that never is may as well be as its class is.
    fn mode_of(&self, procedure: Variable) -> Mode {
        let analysis = self.conventions.analysis;
        let follows_class = !analysis.is_called(procedure)
            && analysis.class(procedure).is_some_and(|class| self.conventions.of(class) == Convention::Cps);
        let is_serious = analysis.known(procedure).is_some_and(|body| self.conventions.is_serious(body));
        if is_serious || follows_class { Mode::Cps } else { Mode::Direct }
    }

    /// Gives a known procedure a stand-in, if it is not what its class has to be.
    fn declare(&mut self, procedure: Variable) {
        let analysis = self.conventions.analysis;
        let is_passed = analysis.known(procedure).is_some() && analysis.is_passed(procedure);
        let Some(class) = analysis.class(procedure).filter(|_| is_passed) else { return };
        let suffix = match (self.mode_of(procedure), self.conventions.of(class)) {
            (Mode::Direct, Convention::Cps) => "cps",
            (Mode::Direct, _) if self.conventions.spreads_values(class) => "values",
            (Mode::Cps, Convention::Either) => "export",
            _ => return,
        };
        let stand_in = self.variables.fresh(format!("{}/{suffix}", self.variables[procedure].name));
        self.variables[stand_in].scope = self.variables[procedure].scope;
        self.stand_ins[procedure] = Some(stand_in);
    }

    /// The value of a variable, and the definition of its stand-in.
    fn define(
        &mut self,
        variable: Variable,
        value: &mut Expression,
        mode: Mode,
    ) -> (IsSerious, Option<(Variable, Expression)>) {
        match &mut *value.kind {
            Kind::Lambda(lambda) if self.conventions.analysis.known(variable).is_some() => {
                (false, self.known_procedure(variable, lambda))
            }
            _ => (self.expression(value, mode), None),
        }
    }

    fn known_procedure(&mut self, name: Variable, lambda: &mut Lambda) -> Option<(Variable, Expression)> {
        let (class, mode) = (self.conventions.analysis.procedure(lambda).class, self.mode_of(name));
        self.body(lambda, mode, |_, body| body);
        let stand_in =
            self.stand_ins[name].filter(|stand_in| !self.selection.supplied.contains_key(stand_in))?;
        let at = At(Span::NOWHERE);
        if mode == Mode::Cps {
            return Some((stand_in, self.call_support(Support::Export, at.variable(name))));
        }
        let mut fresh = |parameter: &Variable| self.variables.fresh(self.variables[*parameter].name.clone());
        let parameters: Vec<Variable> = lambda.parameters.iter().map(&mut fresh).collect();
        let rest = lambda.rest.as_ref().map(fresh);
        let call = self.mark(at.forward(at.variable(name), &parameters, rest), Direct::Call(Effect::Writes));
        let converted = match self.conventions.of(class) {
            Convention::Cps => self.procedure(parameters, rest, call, Mode::Cps),
            _ => {
                let body = self.call_support(Support::Spread, call);
                self.procedure(parameters, rest, body, Mode::Direct)
            }
        };
        Some((stand_in, converted.into()))
    }

    fn body(
        &mut self,
        lambda: &mut Lambda,
        mode: Mode,
        finish: impl FnOnce(&mut Self, Expression) -> Expression,
    ) {
        let is_serious = self.expression(&mut lambda.body, mode);
        assert!(mode == Mode::Cps || !is_serious, "the analysis has found every effect of a procedure");
        lambda.body = finish(self, lambda.body.take());
        if mode == Mode::Direct {
            self.selection.procedures.insert(lambda.body.id());
        }
    }

    fn anonymous_procedure(&mut self, expression: &mut Expression) {
        let Kind::Lambda(lambda) = &mut *expression.kind else { return };
        let procedure = self.conventions.analysis.procedure(lambda);
        match self.conventions.of(procedure.class) {
            Convention::Cps => self.body(lambda, Mode::Cps, |_, body| body),
            Convention::Either if self.conventions.is_serious(procedure.region) => {
                self.body(lambda, Mode::Cps, |_, body| body);
                *expression = self.call_support(Support::Export, expression.take());
            }
            _ if self.conventions.spreads_values(procedure.class) => {
                self.body(lambda, Mode::Direct, Self::spread)
            }
            _ => self.body(lambda, Mode::Direct, |_, body| body),
        }
    }

    /// Makes an expression return as the host does. A tail call to the host's class stays one.
    fn spread(&mut self, mut expression: Expression) -> Expression {
        let gather = self.supplied.get(Support::Gather.name()).copied();
        let is_compound = self.selection.of(&expression) == Some(Direct::Compound);
        let tails = match &mut *expression.kind {
            Kind::Constant(_) | Kind::Lambda(_) | Kind::Assign(..) => Vec::new(),
            Kind::Primitive(primitive, _) if !matches!(primitive.output(), Output::Any | Output::Values) => {
                Vec::new()
            }
            Kind::If(_, then, otherwise) => vec![then, otherwise],
            Kind::Sequence(items) => Vec::from_iter(items.last_mut()),
            Kind::Let(_, body) | Kind::Letrec(_, body) if is_compound => vec![body],
            Kind::Call(operator, operands) if matches!(*operator.kind, Kind::Variable(callee) if Some(callee) == gather) =>
            {
                let Kind::Lambda(thunk) = &mut *operands[0].kind else { unreachable!("it is given a thunk") };
                self.selection.procedures.remove(&thunk.body.id());
                let call = thunk.body.take();
                self.selection.drop(expression);
                return call;
            }
            _ => return self.call_support(Support::Spread, expression),
        };
        tails.into_iter().for_each(|tail| *tail = deeper(|| self.spread(tail.take())));
        expression
    }

    pub(super) fn mark(&mut self, expression: Expression, direct: Direct) -> Expression {
        self.selection.expressions.insert(expression.id(), direct);
        expression
    }

    fn expression(&mut self, expression: &mut Expression, mode: Mode) -> IsSerious {
        let is_serious = match &mut *expression.kind {
            Kind::Variable(variable) | Kind::Checked(variable) => {
                *variable = self.stand_ins[*variable].unwrap_or(*variable);
                return false;
            }
            Kind::Lambda(_) => {
                deeper(|| self.anonymous_procedure(expression));
                return false;
            }
            Kind::Call(..) | Kind::Apply(..) => return deeper(|| self.call(expression, mode)),
            Kind::Delimit(..) | Kind::Capture(..) => return deeper(|| self.control_form(expression, mode)),
            Kind::Let(bindings, body) => deeper(|| self.binding_form(bindings, body, mode)),
            Kind::Letrec(..) => deeper(|| self.recursive_form(expression, mode)),
            Kind::If(..) | Kind::Sequence(_) => self.children(expression, mode),
            _ => return self.children(expression, mode),
        };
        self.compound(expression, is_serious)
    }

    fn compound(&mut self, expression: &Expression, is_serious: IsSerious) -> IsSerious {
        if !is_serious {
            self.selection.expressions.insert(expression.id(), Direct::Compound);
        }
        is_serious
    }

    fn children(&mut self, expression: &mut Expression, mode: Mode) -> IsSerious {
        let mut is_serious = false;
        expression.for_each_child_mut(|child| is_serious |= self.expression(child, mode));
        is_serious
    }

    fn binding_form(
        &mut self,
        bindings: &mut [(Variable, Expression)],
        body: &mut Expression,
        mode: Mode,
    ) -> IsSerious {
        let (mut is_serious, mut stand_ins) = (false, Vec::new());
        for (variable, value) in bindings {
            self.declare(*variable);
            let (is_own_serious, stand_in) = self.define(*variable, value, mode);
            is_serious |= is_own_serious;
            stand_ins.extend(stand_in);
        }
        let is_body_serious = self.expression(body, mode);
        if !stand_ins.is_empty() {
            *body = At(body.span).bind(stand_ins, body.take());
            self.compound(body, is_body_serious);
        }
        is_serious || is_body_serious
    }

    /// A stand-in that is no `lambda` cannot join the group, so it is assigned as soon as that is made.
    fn recursive_form(&mut self, form: &mut Expression, mode: Mode) -> IsSerious {
        let at = At(form.span);
        let Kind::Letrec(procedures, body) = &mut *form.kind else { return false };
        procedures.iter().for_each(|(name, _)| self.declare(*name));
        let stand_ins: Vec<_> =
            procedures.iter_mut().filter_map(|(name, lambda)| self.known_procedure(*name, lambda)).collect();
        let is_serious = self.expression(body, mode);
        let (mut places, mut steps) = (Vec::new(), Vec::new());
        for (stand_in, value) in stand_ins {
            if matches!(*value.kind, Kind::Lambda(_)) {
                procedures.extend(value.into_lambda().map(|lambda| (stand_in, lambda)));
            } else {
                self.variables[stand_in].assigned = true;
                places.push((stand_in, at.boolean(false)));
                steps.push(at.assign(stand_in, value));
            }
        }
        if !places.is_empty() {
            steps.push(body.take());
            *body = at.sequence(steps);
            self.compound(body, is_serious);
            self.compound(form, is_serious);
            *form = at.bind(places, form.take());
        }
        is_serious
    }

    fn control_form(&mut self, form: &mut Expression, mode: Mode) -> IsSerious {
        if let Kind::Delimit(_, prompt, body) | Kind::Capture(_, prompt, _, body) = &mut *form.kind {
            if let Prompt::Tag(tag) = prompt {
                self.expression(tag, mode);
            }
            let is_serious = self.expression(body, Mode::Cps);
            if let Kind::Capture(pair, _, k, body) = &mut *form.kind {
                let may_return = self.conventions.setting.resumes_directly && *pair == OperatorPair::Shift;
                self.continuation(k, body, is_serious, may_return);
                return true;
            }
        }
        self.translated(form, mode)
    }

    /// A variable that an equation gives a continuation.
    fn continuation(
        &mut self,
        k: &mut Variable,
        body: &mut Expression,
        is_serious: IsSerious,
        may_return: bool,
    ) {
        let Some(class) = self.conventions.analysis.class(*k) else { return };
        if self.conventions.of(class) == Convention::Cps {
            return;
        }
        if may_return && !self.variables[*k].assigned && !self.conventions.spreads_values(class) {
            self.selection.continuations.insert(*k);
            return;
        }
        let (at, translated) = (At(body.span), self.variables.fresh("k"));
        let exported = self.call_support(Support::Export, at.variable(translated));
        *body = at.bind([(std::mem::replace(k, translated), exported)], body.take());
        self.compound(body, is_serious);
    }

    /// An expression that needs a continuation. In direct code, nothing in it needs the one around it.
    fn translated(&mut self, expression: &mut Expression, mode: Mode) -> IsSerious {
        if mode == Mode::Direct {
            *expression = self.run(expression.take(), Direct::Nested);
        }
        mode == Mode::Cps
    }

    fn call(&mut self, call: &mut Expression, mode: Mode) -> IsSerious {
        let (analysis, id) = (self.conventions.analysis, call.id());
        let class = analysis.callee(call);
        let (operator, operands) = match &mut *call.kind {
            Kind::Call(operator, operands) => (operator, &mut operands[..]),
            Kind::Apply(operator, list) => (operator, std::slice::from_mut(list)),
            _ => return false,
        };
        let mut is_serious = class.is_some() && self.expression(operator, mode);
        operands.iter_mut().for_each(|operand| is_serious |= self.expression(operand, mode));
        match (class, &mut *operator.kind) {
            (Some(class), _) => return self.unknown_call(call, class, is_serious),
            (_, Kind::Operator(operator)) if operators::is_lookup(*operator) && mode == Mode::Direct => {
                *call = self.bare_run(call.take(), Direct::Nested);
            }
            (_, Kind::Operator(operator)) => {
                if let Some(position) = operators::receiver(*operator)
                    && let Kind::Lambda(receiver) = &mut *operands[position].kind
                {
                    self.continuation(&mut receiver.parameters[0], &mut receiver.body, true, false);
                }
                return self.translated(call, mode);
            }
            (_, Kind::Variable(callee)) if Some(*callee) == self.failed => {
                *callee = self.supplied(Support::Throw.name());
                self.selection.expressions.insert(id, Direct::Call(Effect::Writes));
            }
            (_, &mut (Kind::Variable(callee) | Kind::Checked(callee)))
                if self.mode_of(callee) == Mode::Direct =>
            {
                let effects = analysis.known(callee).map_or(Effects::ALL, |body| analysis.effects(body));
                self.selection.expressions.insert(id, Direct::Call(self.effect(effects)));
                self.prefer_hosts_walker(call, callee, effects, is_serious);
            }
            _ => return self.translated(call, mode),
        }
        is_serious
    }

    fn unknown_call(&mut self, call: &mut Expression, class: Class, is_serious: IsSerious) -> IsSerious {
        let effect = self.effect(self.conventions.analysis.class_effects(class));
        match (self.conventions.of(class), &mut *call.kind) {
            (Convention::Cps, _) => return true,
            (Convention::Either, Kind::Call(operator, _) | Kind::Apply(operator, _)) => {
                *operator = self.call_support(Support::Cps, operator.take());
                return true;
            }
            _ => self.selection.expressions.insert(call.id(), Direct::Call(effect)),
        };
        if self.conventions.spreads_values(class) {
            // The thunk is direct, so what needs the continuation is evaluated before it.
            let (at, mut bindings) = (At(call.span), Vec::new());
            call.for_each_child_mut(|part| {
                if is_serious {
                    let variable = self.variables.fresh("x");
                    bindings.push((variable, std::mem::replace(part, at.variable(variable))));
                }
            });
            *call = at.bind(bindings, self.call_with_thunk(Support::Gather, call.take()));
        }
        is_serious
    }

    /// The library's copies are all ordered alike, so that they can be one again.
    fn effect(&self, effects: Effects) -> Effect {
        let can_tell = Effects::ACTS | Effects::FAILS.when(self.failed.is_some());
        if effects.meets(can_tell) || self.origin == Origin::Library {
            Effect::Writes
        } else {
            Effect::Allocates
        }
    }

    /// A host's `map` goes in any order, and its `for-each` may count the items first.
    fn prefer_hosts_walker(
        &mut self,
        call: &mut Expression,
        callee: Variable,
        effects: Effects,
        is_serious: IsSerious,
    ) {
        let Kind::Call(operator, _) = &mut *call.kind else { return };
        let name = self.variables[callee].name.clone();
        let is_map = *name == *KnownName::Map.spelling();
        let can_tell = effects.meets(Effects::ACTS) && (is_map || self.facts.changes_lists);
        if !self.walkers.contains(&callee) || can_tell || self.failed.is_some() {
            return;
        }
        *operator.kind = Kind::Variable(self.supplied(name));
        if !is_map {
            let at = At(call.span);
            *call = at.sequence(vec![call.take(), at.unspecified()]);
            self.compound(call, is_serious);
        }
    }
}
