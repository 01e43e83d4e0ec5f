//! Drops the parameters that a function does not need, where all its calls are known: one that it
//! never uses, one that is always the same constant or global function, and a `c` that is always the
//! same continuation. Without its `c` a procedure is a label, which can become a mere block.

use super::fold::are_the_same;
use super::{Budget, prune};
use crate::cps::{Arity, Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term, Usage};
use crate::deep::deeper;
use crate::variable::{Scope, Table, Variable, Variables};

/// What the calls so far pass in one position, apart from those that pass the parameter itself on.
#[derive(Clone)]
enum Passed {
    Nothing,
    Always(Atom),
    Various,
}

/// A function whose calls are all known.
#[derive(Clone)]
struct Known {
    /// With what is passed for each.
    parameters: Vec<(Variable, Passed)>,
    continuation: Option<(Variable, Passed)>,
}

/// How the calls of a function change.
#[derive(Clone)]
struct Change {
    is_kept: Vec<bool>,
    is_label: bool,
}

pub fn run(program: &mut Program, _: &mut Budget) -> bool {
    let usage = prune(program).0.usage;
    let known = calls(program, &usage);
    let (changes, is_bound) = Default::default();
    let mut pass = Pass { variables: &mut program.variables, usage, known, changes, is_bound, found: false };
    for form in &mut program.forms {
        if let Form::Function(function) = form {
            pass.decide(function, false);
        }
    }
    for form in &mut program.forms {
        match form {
            Form::Function(function) => pass.function(function),
            Form::Run { term, .. } => pass.term(term),
        }
    }
    pass.found
}

fn calls(program: &Program, usage: &Table<Usage>) -> Table<Option<Known>> {
    let mut known = Table::<Option<Known>>::default();
    program.for_each_function(&mut |function| {
        let is_plain = matches!(function.sort, Sort::Label | Sort::Procedure { arity: Arity::Exact, .. });
        if is_plain && !usage[function.name].escapes() {
            let unpassed = |parameter: Variable| (parameter, Passed::Nothing);
            let parameters = function.parameters.iter().copied().map(unpassed).collect();
            known[function.name] =
                Some(Known { parameters, continuation: function.continuation().map(unpassed) });
        }
    });
    program.for_each(&mut |term| {
        let Some((target, arguments)) = term.exit.target().filter(|(target, _)| known[*target].is_some())
        else {
            return;
        };
        let Some(Known { parameters, continuation }) = &mut known[target] else { return };
        parameters.iter_mut().zip(arguments).for_each(|(parameter, argument)| pass(parameter, argument));
        if let (Some(own), Exit::Call { continuation, .. }) = (continuation, &term.exit) {
            pass(own, &Atom::Variable(*continuation));
        }
    });
    known
}

fn pass((parameter, passed): &mut (Variable, Passed), argument: &Atom) {
    match passed {
        _ if argument.variable() == Some(*parameter) => {}
        Passed::Nothing => *passed = Passed::Always(argument.clone()),
        Passed::Always(before) if are_the_same(before, argument) => {}
        _ => *passed = Passed::Various,
    }
}

struct Pass<'a> {
    variables: &'a mut Variables,
    usage: Table<Usage>,
    known: Table<Option<Known>>,
    changes: Table<Option<Change>>,
    /// The continuations whose bindings the walk has passed. One that every call of a function passes
    /// is in scope at that function, if it is bound before it.
    is_bound: Table<bool>,
    found: bool,
}

impl Pass<'_> {
    fn is_global(&self, atom: &Atom) -> bool {
        atom.variable().is_none_or(|variable| self.variables[variable].scope == Scope::Global)
    }

    /// Rewrites the head of a function, and notes what that means for its calls.
    fn decide(&mut self, function: &mut Function, may_be_label: bool) {
        let Some(Known { parameters, continuation }) = self.known[function.name].take() else { return };
        let span = function.span;
        let bind = |parameter, atom| Statement::Let(parameter, Operation::Copy(atom), span);
        let (mut is_kept, mut bindings) = (Vec::new(), Vec::new());
        for (parameter, passed) in parameters {
            is_kept.push(match passed {
                _ if self.usage[parameter].uses == 0 => false,
                Passed::Always(atom) if self.is_global(&atom) => {
                    bindings.push(bind(parameter, atom));
                    false
                }
                _ => true,
            });
        }
        let is_label = match continuation {
            Some((own, Passed::Always(atom @ Atom::Variable(c))))
                if may_be_label && (self.is_bound[c] || self.is_global(&atom)) =>
            {
                bindings.push(bind(own, atom));
                function.sort = Sort::Label;
                true
            }
            _ => false,
        };
        if is_label || is_kept.contains(&false) {
            keep(&mut function.parameters, &is_kept);
            function.body.statements.splice(0..0, bindings);
            self.changes[function.name] = Some(Change { is_kept, is_label });
            self.found = true;
        }
    }

    fn function(&mut self, function: &mut Function) {
        function.continuation().into_iter().for_each(|c| self.is_bound[c] = true);
        deeper(|| self.term(&mut function.body));
    }

    fn term(&mut self, term: &mut Term) {
        for statement in &mut term.statements {
            if let Statement::Functions(group) = statement {
                // The library's procedures stay so, as a call tells them where to report a failure.
                let may_be_label = matches!(&group[..], [only] if only.span.is_reportable());
                group.iter_mut().for_each(|member| self.decide(member, may_be_label));
                group.iter_mut().for_each(|member| self.function(member));
                group.iter().for_each(|member| self.is_bound[member.name] = true);
            }
        }
        match &mut term.exit {
            Exit::If { then, otherwise, .. } => {
                deeper(|| [then, otherwise].into_iter().for_each(|branch| self.term(branch)))
            }
            Exit::Call { procedure: Atom::Variable(target), arguments, .. }
            | Exit::Jump { label: target, arguments } => {
                let Some(Change { is_kept, is_label }) = &self.changes[*target] else { return };
                keep(arguments, is_kept);
                if *is_label {
                    term.exit = Exit::Jump { label: *target, arguments: std::mem::take(arguments) };
                }
            }
            _ => {}
        }
    }
}

fn keep<T>(items: &mut Vec<T>, is_kept: &[bool]) {
    let mut is_kept = is_kept.iter();
    items.retain(|_| is_kept.next() == Some(&true));
}
