//! First- and second-class continuations, as in Danvy, "Formalizing implementation strategies for
//! first-class continuations".
//!
//! The continuation of a procedure is second-class if every path through the body ends by using it,
//! perhaps under further continuations, and no value mentions it. Such continuations form a stack.

use rustc_hash::FxHashMap;

use super::{Exit, Form, Function, Operation, Program, Role, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::Variable;

/// A procedure's parameter `c`, or a `(λ (v) …)`.
#[derive(Clone, Copy, Debug)]
pub struct Continuation {
    pub variable: Variable,
    /// The procedure that it is the parameter of.
    pub of: Option<Variable>,
    /// That procedure, or else the expression whose value it receives.
    pub span: Span,
    /// The global whose definition it is in.
    pub within: Option<Variable>,
    pub class: Class,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Second,
    /// Because of the code at this place, which is the user's wherever there is a choice.
    First(Cause, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It is stored or passed as a value.
    Stored,
    /// A procedure closes over it.
    Captured,
    /// A path ends with some other continuation.
    Abandoned,
}

/// Every continuation that the program binds, in the order of the text.
pub fn classify(program: &Program) -> Vec<Continuation> {
    let mut classifier =
        Classifier { found: Vec::new(), known: FxHashMap::default(), procedures: Vec::new(), within: None };
    for form in &program.forms {
        classifier.within = form.defines();
        match form {
            Form::Function(function) if function.name == program.empty_context => {}
            Form::Function(function) => {
                classifier.function(function, Context { top: None, place: function.span })
            }
            Form::Run { term, span, .. } => classifier.term(term, Context { top: None, place: *span }),
        }
    }
    classifier.found.into_iter().map(|found| found.continuation).collect()
}

struct Classifier {
    found: Vec<Found>,
    /// Where each continuation is in `found`.
    known: FxHashMap<Variable, usize>,
    /// The places of the procedures that we are inside, outermost first.
    procedures: Vec<Span>,
    within: Option<Variable>,
}

struct Found {
    continuation: Continuation,
    /// How many procedures it is inside.
    depth: usize,
    /// The continuation that it was pushed on, which is first-class if it is.
    under: Option<usize>,
}

#[derive(Clone, Copy)]
struct Context {
    /// The newest continuation of this procedure; none at the top level.
    top: Option<usize>,
    /// The nearest place.
    place: Span,
}

impl Context {
    fn at(self, span: Span) -> Context {
        let is_better = span.is_reportable() || !self.place.is_reportable() && span != Span::NOWHERE;
        if is_better { Context { place: span, ..self } } else { self }
    }
}

impl Classifier {
    fn add(&mut self, variable: Variable, of: Option<Variable>, span: Span, under: Option<usize>) -> usize {
        let continuation = Continuation { variable, of, span, within: self.within, class: Class::Second };
        self.found.push(Found { continuation, depth: self.procedures.len(), under });
        self.known.insert(variable, self.found.len() - 1);
        self.found.len() - 1
    }

    fn function(&mut self, function: &Function, context: Context) {
        let context = context.at(function.span);
        match (function.continuation(), function.sort) {
            (Some(continuation), _) => {
                self.procedures.push(context.place);
                let top = Some(self.add(continuation, Some(function.name), function.span, None));
                self.term(&function.body, Context { top, ..context });
                self.procedures.pop();
            }
            (None, Sort::Continuation) => {
                self.add(function.name, None, function.span, context.top);
                self.term(&function.body, context);
            }
            (None, _) => self.term(&function.body, context),
        }
    }

    fn term(&mut self, term: &Term, mut context: Context) {
        for statement in &term.statements {
            match statement {
                Statement::Functions(group) => {
                    group.iter().for_each(|function| deeper(|| self.function(function, context)));
                    context.top = self.known.get(&group[0].name).copied().or(context.top);
                }
                Statement::Let(_, Operation::Answer(inner), span) => {
                    deeper(|| self.term(inner, Context { top: None, ..context.at(*span) }))
                }
                Statement::Let(_, _, span) => context = context.at(*span),
                Statement::Take(_) | Statement::Give(_) => {}
            }
            statement.occurrences(&mut |variable, _| self.escape(variable, context));
        }
        let continuation = match &term.exit {
            Exit::Call { continuation, span, .. } | Exit::Apply { continuation, span, .. } => {
                context = context.at(*span);
                Some(*continuation)
            }
            Exit::Run { continuation, .. } | Exit::Return { continuation, .. } => Some(*continuation),
            Exit::If { then, otherwise, .. } => {
                [then, otherwise].into_iter().for_each(|branch| deeper(|| self.term(branch, context)));
                None
            }
            Exit::Jump { .. } => None,
            // To answer is to go on with the continuation of the whole program.
            Exit::Answer(_) => {
                self.abandon(context);
                None
            }
        };
        // The continuation of an exit is its last occurrence, or its target.
        let mut values: Vec<Variable> = Vec::new();
        term.exit.occurrences(&mut |variable, role| values.extend((role == Role::Value).then_some(variable)));
        values.pop_if(|_| continuation.is_some() && !matches!(term.exit, Exit::Return { .. }));
        values.into_iter().for_each(|variable| self.escape(variable, context));
        if let Some(continuation) = continuation {
            self.pass(continuation, context);
        }
    }

    /// An occurrence as a value.
    fn escape(&mut self, variable: Variable, context: Context) {
        let Some(&index) = self.known.get(&variable) else { return };
        match self.procedures.get(self.found[index].depth) {
            Some(&closure) => self.promote(index, Cause::Captured, closure),
            None => self.promote(index, Cause::Stored, context.place),
        }
    }

    /// An occurrence as the continuation of an exit.
    fn pass(&mut self, variable: Variable, context: Context) {
        let index = self.known.get(&variable).copied();
        if index.is_some_and(|index| self.found[index].depth < self.procedures.len()) {
            self.escape(variable, context);
        }
        if index != context.top {
            self.abandon(context);
        }
    }

    fn abandon(&mut self, context: Context) {
        context.top.into_iter().for_each(|top| self.promote(top, Cause::Abandoned, context.place));
    }

    fn promote(&mut self, index: usize, cause: Cause, place: Span) {
        let mut next = Some(index);
        while let Some(found) = next.map(|index| &mut self.found[index])
            && found.continuation.class == Class::Second
        {
            found.continuation.class = Class::First(cause, place);
            next = found.under;
        }
    }
}
