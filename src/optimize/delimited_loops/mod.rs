//! Specialises a loop on the delimiters around it, so that the captures in it compile away. It is
//! Peyton Jones, *Call-pattern specialisation for Haskell programs*, on the pending arguments.
//!
//! ```text
//! ((loop x) lc)  ⇒  (loop′ x)      with loop′ = (λ (x) (body lc)), simplified
//! ```
//!
//! With `lc` known, each operator finds its delimiter at compile time. A capture that is dropped then
//! leaves a jump, and one that is resumed at once leaves a call. If each round ends with `lc` in one
//! of a few [shapes](shape), the loop gets a version for each, and otherwise it stays as it was.

mod shape;

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::{Effect, Primitive};

use self::shape::{Objects, Shape};
use super::copy::{copy, twin};
use super::fold::{are_the_same, makes_new_object};
use super::simplify::{self, Globals};
use super::{Budget, prune};
use crate::cps::{Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term, Usage};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Table, Variable};

// In statements and exits.
const LARGEST_LOOP: usize = 300;
const LARGEST_VERSION: usize = 400;

const MOST_VERSIONS: usize = 4;
const MOST_TRIALS: usize = 8;
/// Of the functions that a trial may inline.
const MOST_CALLEES: usize = 24;
/// Of the objects in a shape, together.
const MOST_PARTS: usize = 24;

pub fn run(program: &mut Program, budget: &mut Budget) -> bool {
    if program.pending.is_empty() {
        return false;
    }
    let usage = prune(program).0.usage;
    let globals = Globals::of(program, &usage);
    let mut forms = std::mem::take(&mut program.forms);
    let (callees, frames, facts) = Default::default();
    let mut pass = Pass { program, budget, usage, globals, callees, frames, facts, found: false };
    for form in &forms {
        if let Form::Function(function) = form {
            pass.note_function(function);
        }
    }
    forms.iter_mut().for_each(|form| pass.term(form.term_mut(), None));
    pass.program.forms = forms;
    pass.found
}

struct Pass<'a> {
    /// Without its forms, which each trial replaces with its own.
    program: &'a mut Program,
    budget: &'a mut Budget,
    usage: Table<Usage>,
    globals: Globals,
    /// The small functions that take the pending arguments, and the frames that a shape describes.
    callees: FxHashMap<Variable, Function>,
    /// The other continuations, of which a trial knows only that they are functions.
    frames: FxHashSet<Variable>,
    /// The statements that make entries and tags, numbered in order.
    facts: FxHashMap<Variable, (usize, Statement)>,
    found: bool,
}

/// The loop, for one shape of each pending argument.
struct Version {
    name: Variable,
    shapes: Vec<Shape>,
    /// `None` until it has been tried with these shapes. Its jumps are still to the loop itself.
    label: Option<Function>,
}

fn takes(term: &Term) -> bool {
    let mut takes = false;
    term.for_each(&mut |term| takes |= term.statements.iter().any(|it| matches!(it, Statement::Take(_))));
    takes
}

impl Pass<'_> {
    fn note_function(&mut self, function: &Function) {
        let is_helper = !function.span.is_reportable() && function.body.size_within(3).is_some();
        if function.sort != Sort::Label
            && function.body.size_within(simplify::LARGEST_EAGER).is_some()
            && (is_helper || takes(&function.body))
        {
            self.callees.insert(function.name, function.clone());
        }
    }

    fn note(&mut self, statement: &Statement) {
        let is_fact = |operation: &Operation| match operation {
            Operation::Primitive(Primitive::Cons, _, effect) => *effect == Effect::Pure,
            Operation::Primitive(primitive, parts, _) => makes_new_object(*primitive, parts),
            Operation::Read(global) => self.globals.is_fixed(*global),
            _ => false,
        };
        match statement {
            Statement::Let(result, operation, _)
                if is_fact(operation) && !self.program.variables[*result].assigned =>
            {
                self.facts.insert(*result, (self.facts.len(), statement.clone()));
            }
            Statement::Functions(group) => {
                let mut frames = Objects::default();
                shape::note(statement, &mut frames);
                match &group[..] {
                    [frame] if !frames.is_empty() => _ = self.callees.insert(frame.name, frame.clone()),
                    [only] if only.continuation().is_some() => self.note_function(only),
                    [only] if only.sort == Sort::Continuation => _ = self.frames.insert(only.name),
                    _ => {}
                }
            }
            _ => {}
        }
    }

    /// `given` is what the function at hand has last given.
    fn term(&mut self, term: &mut Term, mut given: Option<Vec<Atom>>) {
        for statement in &mut term.statements {
            self.note(statement);
            follow(statement, &mut given);
            if let Statement::Functions(group) = statement {
                group.iter_mut().for_each(|member| deeper(|| self.term(&mut member.body, None)));
            }
        }
        match (&mut term.exit, given) {
            (Exit::If { then, otherwise, .. }, given) => {
                deeper(|| [then, otherwise].into_iter().for_each(|branch| self.term(branch, given.clone())))
            }
            (Exit::Jump { label, arguments }, Some(given)) => {
                let defines = |statement: &Statement| match statement {
                    Statement::Functions(group) => group.iter().find(|it| it.name == *label).cloned(),
                    _ => None,
                };
                if self.is_entry(*label, &given)
                    && let Some(the_loop) = term.statements.iter().find_map(defines)
                    && let Some(versions) = self.versions(&the_loop, given, arguments)
                {
                    *label = versions[0].name;
                    term.statements.extend([self.take(), Statement::Functions(versions)]);
                    self.found = true;
                }
            }
            _ => {}
        }
    }

    /// Whether this is the one way into a loop, and a delimiter is known there.
    fn is_entry(&self, label: Variable, given: &[Atom]) -> bool {
        let Usage { uses, recursive_uses, .. } = self.usage[label];
        let is_known = |lc: &Atom| lc.variable().is_none_or(|lc| self.facts.contains_key(&lc));
        recursive_uses > 0 && uses == recursive_uses + 1 && given.last().is_some_and(is_known)
    }

    /// The versions start with the pending arguments taken, so a loop that needs none passes none.
    fn take(&mut self) -> Statement {
        let Program { pending, variables, .. } = self.program;
        Statement::Take(pending.iter().map(|pending| variables.fresh(pending.name())).collect())
    }

    /// The first is for the entry, whose `arguments` get any that it needs.
    fn versions(
        &mut self,
        the_loop: &Function,
        given: Vec<Atom>,
        arguments: &mut Vec<Atom>,
    ) -> Option<Vec<Function>> {
        the_loop.body.size_within(LARGEST_LOOP.min(self.budget.allowance.statements))?;
        let mut has_operator = takes(&the_loop.body);
        the_loop.body.for_each(&mut |term| {
            has_operator |= matches!(&term.exit, Exit::Call { procedure: Atom::Variable(callee), .. }
                if self.callees.contains_key(callee));
        });
        has_operator.then_some(())?;

        let first_own = self.program.variables.count();
        let is_own = |variable: Variable| variable.index() >= first_own;
        let entry: Vec<Shape> = given.iter().cloned().map(Shape::Exactly).collect();
        let mut versions = vec![self.version(the_loop, entry.clone())];
        for _ in 0..MOST_TRIALS {
            let Some(index) = versions.iter().position(|version| version.label.is_none()) else {
                let labels = self.close(the_loop.name, &mut versions, &is_own)?;
                versions[0].add_arguments(&entry, arguments);
                return Some(labels);
            };
            let mut label = self.trial(the_loop, &versions[index], &given)?;
            let mut ends = Vec::new();
            each_jump(&mut label.body, the_loop.name, &mut |_, shapes| ends.push(shapes));
            versions[index].label = Some(label);
            for end in ends {
                let shapes = as_parameters(&end?, &is_own)?;
                match versions.iter_mut().find(|version| version.is_like(&shapes)) {
                    Some(version) => version.widen(&shapes),
                    None => versions.push(self.version(the_loop, shapes)),
                }
            }
            (versions.len() <= MOST_VERSIONS).then_some(())?;
        }
        None
    }

    fn version(&mut self, the_loop: &Function, shapes: Vec<Shape>) -> Version {
        Version { name: twin(the_loop.name, &mut self.program.variables), shapes, label: None }
    }

    /// Simplifies a copy of the loop in a program of its own, beside what is known at its `entry`.
    fn trial(&mut self, the_loop: &Function, version: &Version, entry: &[Atom]) -> Option<Function> {
        let (name, variables) = (version.name, &mut self.program.variables);
        let mut label = Function { name, ..copy(the_loop, variables) };
        let mut start = Vec::new();
        let given =
            version.shapes.iter().map(|shape| shape.build(&mut label.parameters, &mut start, variables));
        let give = Statement::Give(given.collect());
        label.body.statements.splice(0..0, start.into_iter().chain([give]));

        let mut wanted: Vec<Variable> = entry.iter().filter_map(Atom::variable).collect();
        label.body.occurrences(&mut |used, _| wanted.push(used));
        let (mut seen, mut facts) = (FxHashSet::default(), BTreeMap::new());
        while let Some(variable) = wanted.pop() {
            if !seen.insert(variable) {
            } else if let Some((number, fact)) = self.facts.get(&variable) {
                fact.occurrences(&mut |used, _| wanted.push(used));
                facts.insert(*number, fact.clone());
            } else if self.frames.contains(&variable) {
                // It calls itself, so it is never inlined.
                let v = variables.fresh("v");
                let exit = Exit::Return { continuation: variable, value: Atom::Variable(v) };
                let (parameters, body) = (vec![v], Term::new(Vec::new(), exit).into());
                let (sort, span) = (Sort::Continuation, Span::NOWHERE);
                self.program.forms.push(Form::Function(Function {
                    name: variable,
                    sort,
                    parameters,
                    body,
                    span,
                }));
            } else if let Some(callee) = self.callees.get(&variable)
                && self.program.forms.len() < MOST_CALLEES
            {
                let callee = Function { name: variable, ..copy(callee, variables) };
                callee.body.occurrences(&mut |used, _| wanted.push(used));
                self.program.forms.push(Form::Function(callee));
            }
        }

        // The form's exit only keeps its statements alive.
        let arguments = entry.iter().cloned().chain([Atom::Variable(name)]).collect();
        let statements = facts.into_values().chain([Statement::Functions(vec![label])]).collect();
        let term = Term::new(statements, Exit::Jump { label: the_loop.name, arguments });
        self.program.forms.push(Form::Run { defines: None, term, span: Span::NOWHERE });
        simplify::eagerly(self.program, &self.globals);
        let mut form = std::mem::take(&mut self.program.forms).pop()?;
        let Statement::Functions(mut group) = form.term_mut().statements.pop()? else { return None };
        group.pop().filter(|label| label.body.size_within(LARGEST_VERSION).is_some())
    }

    /// Sends each jump to the version for its shapes.
    fn close(
        &mut self,
        the_loop: Variable,
        versions: &mut [Version],
        is_own: &impl Fn(Variable) -> bool,
    ) -> Option<Vec<Function>> {
        let mut labels: Vec<Function> = versions.iter_mut().filter_map(|it| it.label.take()).collect();
        for label in &mut labels {
            self.budget.allowance.statements -= label.body.size_within(self.budget.allowance.statements)?;
            each_jump(&mut label.body, the_loop, &mut |term, actual| {
                let actual = actual.expect("each round ends in a known shape");
                let shapes = as_parameters(&actual, is_own).expect("each round ends in a known shape");
                let version =
                    versions.iter().find(|it| it.is_like(&shapes)).expect("each shape has a version");
                term.statements.push(self.take());
                if let Exit::Jump { label, arguments } = &mut term.exit {
                    *label = version.name;
                    version.add_arguments(&actual, arguments);
                }
            });
        }
        Some(labels)
    }
}

impl Version {
    /// Where all of `lc` is one value, that has to be the same: another would tell the loop nothing.
    fn is_like(&self, shapes: &[Shape]) -> bool {
        match (self.shapes.last(), shapes.last()) {
            (Some(Shape::Exactly(one)), Some(Shape::Exactly(other))) if !are_the_same(one, other) => false,
            _ => self.shapes.iter().zip(shapes).all(|(own, shape)| own.is_like(shape)),
        }
    }

    fn add_arguments(&self, actual: &[Shape], arguments: &mut Vec<Atom>) {
        self.shapes.iter().zip(actual).for_each(|(shape, actual)| shape.arguments(actual, arguments));
    }

    fn widen(&mut self, shapes: &[Shape]) {
        for (own, shape) in self.shapes.iter_mut().zip(shapes) {
            if own.widen(shape) {
                self.label = None;
            }
        }
    }
}

/// The shapes as the next round sees them, unless it would know nothing of `lc`.
fn as_parameters(actual: &[Shape], is_own: &impl Fn(Variable) -> bool) -> Option<Vec<Shape>> {
    let shapes: Vec<Shape> = actual.iter().map(|shape| shape.without(is_own)).collect();
    (!matches!(shapes.last()?, Shape::Any)).then_some(shapes)
}

fn follow(statement: &Statement, given: &mut Option<Vec<Atom>>) {
    match statement {
        Statement::Give(atoms) => *given = Some(atoms.clone()),
        Statement::Take(_) => *given = None,
        _ => {}
    }
}

/// Calls `visit` on each term that jumps to `label`, with the shapes of what it gives, if that is known.
fn each_jump(body: &mut Term, label: Variable, visit: &mut impl FnMut(&mut Term, Option<Vec<Shape>>)) {
    fn walk(
        term: &mut Term,
        mut given: Option<Vec<Atom>>,
        (label, objects): (Variable, &mut Objects),
        visit: &mut impl FnMut(&mut Term, Option<Vec<Shape>>),
    ) {
        for statement in &mut term.statements {
            shape::note(statement, objects);
            follow(statement, &mut given);
            if let Statement::Functions(group) = statement {
                group.iter_mut().for_each(|it| deeper(|| walk(&mut it.body, None, (label, objects), visit)));
            }
        }
        match &mut term.exit {
            Exit::If { then, otherwise, .. } => {
                for branch in [then, otherwise] {
                    deeper(|| walk(branch, given.clone(), (label, objects), visit));
                }
            }
            Exit::Jump { label: target, .. } if *target == label => {
                let shape = |atom: &Atom| Shape::of(atom, objects, &mut { MOST_PARTS });
                visit(term, given.map(|atoms| atoms.iter().map(shape).collect()))
            }
            _ => {}
        }
    }
    walk(body, None, (label, &mut Objects::default()), visit)
}
