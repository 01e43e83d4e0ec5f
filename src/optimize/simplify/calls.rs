//! Functions and their calls: inlining, η-reduction, and contification of loops.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::{Callee, Next, Simplifier};
use crate::core::Constant;
use crate::cps::{Arity, Atom, Exit, Function, Operation, Role, Sort, Statement, Term};
use crate::optimize::copy::copy;
use crate::source::{Inlining, Span};
use crate::variable::Variable;

// Sizes up to which a function is copied to a call, in statements and exits.
const SMALL_CONTINUATION: usize = 5;
const SMALL_PROCEDURE: usize = 12;
/// For a call that passes a known function or pending arguments, since much of the copy then folds.
const PROMISING: usize = 48;
/// For a call that passes a known function for a parameter that is called.
pub const LARGEST_SPECIALISED: usize = 100;
pub const LARGEST_EAGER: usize = 200;
/// A longer rest list is made by one `list`, which does not come apart again.
const LONGEST_CONSED: usize = 6;

#[derive(Clone, Copy)]
pub struct Limits {
    /// The size up to which a function is copied where the pending arguments are known.
    with_pending: usize,
    /// A copy can hold a call that asks for another, for ever.
    deepest_copy: usize,
}

impl Limits {
    pub const USUAL: Limits = Limits { with_pending: PROMISING, deepest_copy: 6 };
    pub const EAGER: Limits = Limits { with_pending: LARGEST_EAGER, deepest_copy: 24 };

    fn is_eager(self) -> bool {
        self.with_pending > PROMISING
    }
}

/// A function that has been simplified, and is small enough to be copied to some call.
pub struct Candidate {
    function: Function,
    size: usize,
    /// The frames and procedures in it.
    functions: usize,
    /// It is a label that jumps to itself, so a copy unrolls it once.
    is_loop: bool,
    /// The positions of the parameters that it calls.
    called: Vec<usize>,
}

/// A call, return or jump.
struct Call {
    target: Variable,
    arguments: Vec<Atom>,
    continuation: Option<Variable>,
    span: Option<Span>,
}

impl Simplifier<'_> {
    pub(super) fn functions(&mut self, group: Vec<Function>, output: &mut Vec<Statement>) {
        let mut group: Vec<Function> = group.into_iter().filter_map(|member| self.offer(member)).collect();
        group.iter_mut().for_each(|member| self.define(member));
        if let [only] = &group[..]
            && let Some(continuation) = only.forwards_to()
            && !self.variables[only.parameters[0]].assigned
        {
            self.replacements[only.name] = Some(Atom::Variable(continuation));
            self.has_changed = true;
        } else if !group.is_empty() {
            output.push(Statement::Functions(group));
        }
    }

    /// Sets a function aside for its only call, or gives it back.
    pub(super) fn offer(&mut self, function: Function) -> Option<Function> {
        let usage = self.census.usage[function.name];
        let has_one_entry = !usage.escapes() && usage.uses == usage.recursive_uses + 1;
        let is_loop = matches!(function.sort, Sort::Procedure { arity: Arity::Exact, .. })
            && self.census.loops[function.name].count == usage.recursive_uses;
        if has_one_entry && (usage.recursive_uses == 0 || is_loop) && function.sort != Sort::Helper {
            let name = function.name;
            self.callees[name] = Callee::Waiting(Box::new(function));
            return None;
        }
        self.facts.note_function(function.name);
        Some(function)
    }

    /// Simplifies a function where it stands, and keeps it at hand if it is small.
    pub(super) fn define(&mut self, function: &mut Function) {
        // A procedure that the library hands out fails where it is called, not where it was made.
        let is_handed_out = function.continuation().is_some() && self.census.usage[function.name].escapes();
        let maker = self.flow.caller;
        if function.continuation().is_some() {
            self.flow.caller =
                maker.filter(|_| !is_handed_out).map(|span| Span { inlining: Inlining::BORROWED, ..span });
        }
        self.body(&mut function.body);
        self.flow.caller = maker;
        let limit = match function.sort {
            _ if self.limits.is_eager() => LARGEST_EAGER,
            Sort::Procedure { .. } | Sort::Computation { .. } => LARGEST_SPECIALISED,
            _ => PROMISING,
        };
        // In a trial, a function that is a part of `lc` comes to be called.
        let usage = self.census.usage[function.name];
        if (usage.calls > 0 || self.limits.is_eager())
            && let Some(size) = function.body.size_within(limit.min(self.allowance.statements))
        {
            let (mut is_recursive, mut called) = (false, Vec::new());
            function.body.occurrences(&mut |used, role| {
                is_recursive |= used == function.name;
                if let Role::Target(_) = role {
                    called.extend(function.parameters.iter().position(|parameter| *parameter == used));
                }
            });
            let is_loop = is_recursive && function.sort == Sort::Label && self.limits.is_eager();
            let is_wanted = match function.continuation() {
                _ if self.limits.is_eager() || !called.is_empty() => true,
                None if !takes_at_once(function) => size <= SMALL_CONTINUATION,
                _ => size <= PROMISING,
            };
            if is_wanted && (is_loop || !is_recursive) {
                let is_apart = |inner: &&Function| {
                    inner.continuation().is_some() || self.census.usage[inner.name].escapes()
                };
                let mut functions = 0;
                function.body.for_each(&mut |term| {
                    functions +=
                        term.statements.iter().flat_map(Statement::functions).filter(is_apart).count()
                });
                let candidate = Candidate { function: function.clone(), size, functions, is_loop, called };
                self.callees[function.name] = Callee::Small(Rc::new(candidate));
            }
        }
    }

    /// Any exit that goes to a function.
    pub(super) fn transfer(&mut self, exit: Exit, output: &mut Vec<Statement>) -> Next {
        let mut exit = match exit {
            Exit::Call { procedure, arguments, continuation, span } => Exit::Call {
                procedure: self.atom(procedure),
                arguments: self.atoms(arguments),
                continuation: self.variable(continuation, output),
                span: self.span(span),
            },
            Exit::Apply { procedure, list, continuation, span } => {
                let (procedure, list, span) = (self.atom(procedure), self.atom(list), self.span(span));
                let continuation = self.variable(continuation, output);
                match self.facts.items(&list) {
                    Some(arguments) => Exit::Call { procedure, arguments, continuation, span },
                    None => Exit::Apply { procedure, list, continuation, span },
                }
            }
            Exit::Run { computation, continuation } => Exit::Run {
                computation: self.variable(computation, output),
                continuation: self.variable(continuation, output),
            },
            Exit::Jump { label, arguments } => Exit::Jump { label, arguments: self.atoms(arguments) },
            Exit::Return { continuation, value } => {
                Exit::Return { continuation: self.variable(continuation, output), value: self.atom(value) }
            }
            other => other,
        };
        let (target, arguments, continuation, span) = match &mut exit {
            Exit::Call { procedure: Atom::Variable(target), arguments, continuation, span } => {
                (*target, &mut arguments[..], Some(*continuation), Some(*span))
            }
            Exit::Run { computation, continuation } => (*computation, &mut [][..], Some(*continuation), None),
            Exit::Jump { label, arguments } => (*label, &mut arguments[..], None, None),
            Exit::Return { continuation, value } => (*continuation, std::slice::from_mut(value), None, None),
            _ => return Next::Exit(exit),
        };
        if let Callee::Unknown = self.callees[target] {
            return Next::Exit(exit);
        }
        let call = Call { target, arguments: arguments.to_vec(), continuation, span };
        self.known_call(call, output).unwrap_or(Next::Exit(exit))
    }

    fn known_call(&mut self, call: Call, output: &mut Vec<Statement>) -> Option<Next> {
        let mut function = match &self.callees[call.target] {
            Callee::Unknown => return None,
            // A copy of simplified code has a jump already.
            Callee::Loop(_) if call.continuation.is_none() => return None,
            Callee::Loop(kept) => {
                let arguments = kept.iter().map(|&index| call.arguments[index].clone()).collect();
                return Some(Next::Exit(Exit::Jump { label: call.target, arguments }));
            }
            Callee::Small(candidate) => {
                let candidate = candidate.clone();
                if !self.is_worth_copying(&candidate, &call) {
                    return None;
                }
                self.allowance.statements -= candidate.size;
                self.allowance.functions -= candidate.functions;
                self.flow.copies += 1;
                let mut function = copy(&candidate.function, self.variables);
                self.census.function(&mut function);
                function
            }
            Callee::Waiting(_) => match std::mem::take(&mut self.callees[call.target]) {
                Callee::Waiting(function) => *function,
                _ => return None,
            },
        };

        self.has_changed = true;
        if let Some(span) = call.span.filter(|span| span.is_reportable()) {
            self.flow.caller = Some(span);
            self.positions.inline(&mut function.body, span);
        }
        if let (Some(parameter), Some(argument)) = (function.continuation(), call.continuation) {
            self.replacements[parameter] = Some(Atom::Variable(argument));
        }
        Some(if self.census.usage[function.name].recursive_uses > 0 {
            self.contify(function, call.arguments, output)
        } else {
            self.inline(function, call.arguments, output)
        })
    }

    fn is_worth_copying(
        &self,
        Candidate { function, size, functions, is_loop, called }: &Candidate,
        call: &Call,
    ) -> bool {
        let is_function = |argument: &Atom| self.facts.is_function(argument);
        let knows_pending = self.flow.passing.is_known();
        let limit = match function.continuation() {
            // Each copy takes one known pair of `lc` apart, so the copying ends.
            _ if *is_loop && call.arguments.iter().any(|it| self.facts.has_known_entry(it)) => LARGEST_EAGER,
            _ if *is_loop => 0,
            _ if knows_pending && (self.limits.is_eager() || takes_at_once(function)) => {
                self.limits.with_pending
            }
            _ if called.iter().filter_map(|it| call.arguments.get(*it)).any(is_function) => {
                LARGEST_SPECIALISED
            }
            Some(_) if takes_at_once(function) || call.arguments.iter().any(is_function) => PROMISING,
            Some(_) => SMALL_PROCEDURE,
            None => SMALL_CONTINUATION,
        };
        function.accepts(call.arguments.len())
            && function.continuation().is_some() == call.continuation.is_some()
            && *size <= limit.min(self.allowance.statements)
            && *functions <= self.allowance.functions
            && self.flow.copies < self.limits.deepest_copy
    }

    /// `(((λ (x …) (λ (c) body)) a …) k)  ⇒  body[a/x …, k/c]`
    fn inline(&mut self, function: Function, mut arguments: Vec<Atom>, output: &mut Vec<Statement>) -> Next {
        if let Some((first, gather)) = gathers(&function) {
            let (items, span) = (arguments.split_off(first), function.span);
            let mut make = |primitive, parts| {
                let gathered = self.variables.fresh("arguments");
                self.operation(gathered, Operation::primitive(primitive, parts), span, output);
                self.atom(Atom::Variable(gathered))
            };
            arguments.push(if gather == Primitive::List && items.len() <= LONGEST_CONSED {
                let null = Atom::Constant(Constant::Null);
                items.into_iter().rfold(null, |rest, item| make(Primitive::Cons, vec![item, rest]))
            } else {
                make(gather, items)
            });
        }
        for (parameter, argument) in function.parameters.into_iter().zip(arguments) {
            self.bind(parameter, argument, output);
        }
        Next::Term(function.body.into_inner())
    }

    /// A procedure that always returns to one continuation is a loop, and needs no `c`. Nor does it
    /// need the parameters that it passes on unchanged.
    fn contify(&mut self, function: Function, arguments: Vec<Atom>, output: &mut Vec<Statement>) -> Next {
        let (label, loops) = (function.name, self.census.loops[function.name]);
        let (mut kept, mut parameters, mut initial) = (Vec::new(), Vec::new(), Vec::new());
        for (index, (parameter, argument)) in function.parameters.into_iter().zip(arguments).enumerate() {
            if loops.varies(index) {
                kept.push(index);
                parameters.push(parameter);
                initial.push(argument);
            } else {
                self.bind(parameter, argument, output);
            }
        }
        self.variables[label].scope = crate::variable::Scope::Local;
        self.callees[label] = Callee::Loop(kept.into());
        let mut body: Term = function.body.into_inner();
        self.body(&mut body);
        self.callees[label] = Callee::Unknown;
        output.push(Statement::Functions(vec![Function::label(label, parameters, body, function.span)]));
        Next::Exit(Exit::Jump { label, arguments: initial })
    }
}

/// From which position on a procedure's arguments are gathered into one, and by what.
pub fn gathers(function: &Function) -> Option<(usize, Primitive)> {
    match function.sort {
        Sort::Procedure { arity: Arity::Rest, .. } => Some((function.parameters.len() - 1, Primitive::List)),
        Sort::Procedure { arity: Arity::Values, .. } => Some((0, Primitive::Values)),
        _ => None,
    }
}

fn takes_at_once(function: &Function) -> bool {
    function.body.statements.iter().take(3).any(|statement| matches!(statement, Statement::Take(_)))
}
