//! One round of simplification: a walk forwards that rebuilds each term with what is known there.
//!
//! It follows Appel and Jim, *Shrinking lambda expressions in linear time*. A function that is
//! called once waits, untouched, until its call is reached, so every term is visited once.

mod calls;
mod facts;
mod globals;
mod operations;

use std::rc::Rc;

use unshift_runtime::primitives::Effect;

pub use self::calls::gathers;
use self::facts::Facts;
use super::census::{Census, prune};
use crate::core::Constant;
use crate::cps::{Atom, Exit, Form, Function, Operation, Program, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Table, Variable, Variables};

/// Tells whether another round might find more.
pub fn round(program: &mut Program, allowance: &mut usize) -> bool {
    let (census, order) = prune(program);
    let mut simplifier = Simplifier {
        constants: globals::constants(program),
        variables: &mut program.variables,
        census,
        has_handlers: program.uses.failed.is_some(),
        is_open_ended: program.uses.open_ended,
        replacements: Table::default(),
        callees: Table::default(),
        facts: Facts::default(),
        flow: Flow::default(),
        allowance,
        has_changed: false,
    };

    let offer = |form| match form {
        Form::Function(function) => simplifier.offer(function).map(Form::Function),
        run => Some(run),
    };
    let mut forms: Vec<Option<Form>> = program.forms.drain(..).map(offer).collect();
    for index in order {
        match &mut forms[index] {
            Some(Form::Function(function)) => simplifier.define(function),
            Some(Form::Run { term, .. }) => simplifier.body(term),
            None => {}
        }
    }
    program.forms = forms.into_iter().flatten().collect();
    simplifier.has_changed
}

struct Simplifier<'a> {
    variables: &'a mut Variables,
    census: Census,
    /// The globals that are defined as a constant or a function, and never assigned.
    constants: Table<Option<Atom>>,
    has_handlers: bool,
    is_open_ended: bool,
    /// What stands for each variable whose binding is gone.
    replacements: Table<Option<Atom>>,
    callees: Table<Callee>,
    facts: Facts,
    flow: Flow,
    allowance: &'a mut usize,
    has_changed: bool,
}

/// What to do with a call to a variable.
#[derive(Clone, Default)]
enum Callee {
    #[default]
    Unknown,
    /// Inline it: this is its only call from outside itself.
    Waiting(Box<Function>),
    /// Inline a copy of it, if its size is worth that. It has been simplified.
    Small(Rc<Function>, usize),
    /// It has become a label, with these of its parameters.
    Loop(Rc<[usize]>),
}

/// What holds along one path through one function.
#[derive(Clone, Default)]
struct Flow {
    /// A `Give` that has been put off, in the hope of a `Take` to cancel it.
    given: Option<Vec<Atom>>,
    /// The user's call that the library code at hand is inlined into.
    caller: Option<Span>,
    /// How many copies deep the code at hand is.
    copies: usize,
}

/// What becomes of an exit.
enum Next {
    Exit(Exit),
    /// Go on with this term, in the same run of statements.
    Term(Term),
}

impl Simplifier<'_> {
    fn atom(&self, atom: Atom) -> Atom {
        match atom {
            Atom::Variable(variable) => {
                self.facts.refine(self.replacements[variable].clone().unwrap_or(atom))
            }
            constant => constant,
        }
    }

    fn atoms(&self, atoms: Vec<Atom>) -> Vec<Atom> {
        atoms.into_iter().map(|atom| self.atom(atom)).collect()
    }

    /// A variable where only a variable can stand. In code that cannot be reached, a constant may
    /// have taken its place; then it gets a name again.
    fn variable(&mut self, variable: Variable, output: &mut Vec<Statement>) -> Variable {
        match self.replacements[variable].clone() {
            None => variable,
            Some(Atom::Variable(replacement)) => replacement,
            Some(constant) => {
                let named = self.variables.fresh("c");
                output.push(Statement::Let(named, Operation::Copy(constant), Span::NOWHERE));
                named
            }
        }
    }

    fn span(&self, span: Span) -> Span {
        if span.is_reportable() { span } else { self.flow.caller.unwrap_or(span) }
    }

    fn bind(&mut self, variable: Variable, atom: Atom, output: &mut Vec<Statement>) {
        if self.variables[variable].assigned {
            output.push(Statement::Let(variable, Operation::Copy(atom), self.variables[variable].span));
        } else {
            self.replacements[variable] = Some(atom);
        }
    }

    fn give(&mut self, output: &mut Vec<Statement>) {
        output.extend(self.flow.given.take().map(Statement::Give));
    }

    /// Simplifies a term that starts to run at some later time.
    fn body(&mut self, body: &mut Term) {
        let flow = Flow { given: None, caller: self.flow.caller, copies: self.flow.copies };
        let outer = std::mem::replace(&mut self.flow, flow);
        let mark = self.facts.enter_function();
        *body = deeper(|| self.term(body.take()));
        self.facts.undo(mark);
        self.flow = outer;
    }

    fn term(&mut self, mut term: Term) -> Term {
        let mut output = Vec::with_capacity(term.statements.len());
        loop {
            for statement in term.statements {
                if let Some(exit) = self.statement(statement, &mut output) {
                    return Term::new(output, exit);
                }
            }
            match self.exit(term.exit, &mut output) {
                Next::Term(next) => term = next,
                Next::Exit(exit) => return Term::new(output, exit),
            }
        }
    }

    /// Gives the exit of the term, if nothing after this statement can run.
    fn statement(&mut self, statement: Statement, output: &mut Vec<Statement>) -> Option<Exit> {
        match statement {
            Statement::Let(result, operation @ Operation::Primitive(.., Effect::Pure), span) => {
                return self.operation(result, operation, span, output);
            }
            Statement::Let(result, operation, span) => {
                return self.operation(result, operation, self.span(span), output);
            }
            Statement::Functions(group) => self.functions(group, output),
            Statement::Give(atoms) => self.flow.given = Some(self.atoms(atoms)),
            Statement::Take(pending) => match self.flow.given.take() {
                Some(given) => {
                    pending.into_iter().zip(given).for_each(|(taken, atom)| self.bind(taken, atom, output))
                }
                None => {
                    pending.iter().for_each(|taken| self.facts.note_pending(*taken));
                    output.push(Statement::Take(pending));
                }
            },
        }
        None
    }

    fn exit(&mut self, exit: Exit, output: &mut Vec<Statement>) -> Next {
        match exit {
            Exit::If { test, then, otherwise } => {
                self.conditional(test, then.into_inner(), otherwise.into_inner())
            }
            Exit::Answer(atom) => Next::Exit(Exit::Answer(self.atom(atom))),
            transfer => {
                let next = self.transfer(transfer, output);
                if let Next::Exit(_) = next {
                    self.give(output);
                }
                next
            }
        }
    }

    fn conditional(&mut self, test: Atom, mut then: Term, mut otherwise: Term) -> Next {
        let mut test = self.atom(test);
        while let Some(negated) = self.facts.negated(&test) {
            test = negated;
            std::mem::swap(&mut then, &mut otherwise);
        }
        if let Some(truth) = self.facts.truth(&test) {
            self.has_changed = true;
            return Next::Term(if truth { then } else { otherwise });
        }
        let [then, otherwise] = [(then, true), (otherwise, false)].map(|(branch, truth)| {
            let (flow, mark) = (self.flow.clone(), self.facts.mark());
            self.facts.assume(&test, truth);
            let branch = deeper(|| self.term(branch));
            self.facts.undo(mark);
            self.flow = flow;
            branch.into()
        });
        Next::Exit(Exit::If { test, then, otherwise })
    }
}

const UNSPECIFIED: Atom = Atom::Constant(Constant::Unspecified);
