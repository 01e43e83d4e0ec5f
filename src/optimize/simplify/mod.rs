//! Inlines and folds. Each round is a walk forwards that rebuilds each term with what is known there.
//!
//! It follows Appel and Jim, *Shrinking lambda expressions in linear time*. A function that is
//! called once waits, untouched, until its call is reached, so every term is visited once.

mod calls;
mod facts;
mod globals;
mod operations;
mod pending;

use std::rc::Rc;

use unshift_runtime::primitives::Effect;

use self::calls::{Candidate, Limits};
pub use self::calls::{LARGEST_EAGER, LARGEST_SPECIALISED, gathers};
use self::facts::Facts;
pub use self::globals::Globals;
use self::pending::Passing;
use super::census::{Census, prune};
use super::{Allowance, Budget, MOST_ROUNDS};
use crate::core::{Constant, Uses};
use crate::cps::{Atom, Exit, Form, Function, Operation, Pending, Positions, Program, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Table, Variable, Variables};

/// What the copies of one trial may add.
const EAGER_ALLOWANCE: Allowance = Allowance { statements: 4000, functions: 1000 };

pub fn run(program: &mut Program, budget: &mut Budget) -> bool {
    (0..budget.rounds).all(|_| round(program, None, Limits::USUAL, &mut budget.allowance))
}

/// Simplifies a few forms out of a program with these globals, and copies far more than would pay
/// as a rule. What the forms define is kept.
pub fn eagerly(part: &mut Program, globals: &Globals) {
    let (was_open_ended, mut allowance) =
        (std::mem::replace(&mut part.uses.open_ended, true), EAGER_ALLOWANCE);
    (0..MOST_ROUNDS).all(|_| round(part, Some(globals), Limits::EAGER, &mut allowance));
    prune(part);
    part.uses.open_ended = was_open_ended;
}

/// Tells whether another round might find more.
fn round(
    program: &mut Program,
    globals: Option<&Globals>,
    limits: Limits,
    allowance: &mut Allowance,
) -> bool {
    let (census, order) = prune(program);
    let own_globals = Globals::of(program, &census.usage);
    let mut simplifier = Simplifier {
        globals: globals.unwrap_or(&own_globals),
        variables: &mut program.variables,
        positions: &mut program.positions,
        pending: &program.pending,
        empty_context: program.empty_context,
        uses: program.uses,
        census,
        turn: 0,
        replacements: Table::default(),
        callees: Table::default(),
        facts: Facts::default(),
        flow: Flow::default(),
        limits,
        allowance,
        has_changed: false,
    };

    let offer = |form| match form {
        Form::Function(function) => simplifier.offer(function).map(Form::Function),
        run => Some(run),
    };
    let mut forms: Vec<Option<Form>> = program.forms.drain(..).map(offer).collect();
    for index in order {
        let is_run = matches!(forms[index], Some(Form::Run { .. })) && globals.is_none();
        simplifier.turn = if is_run { index } else { simplifier.globals.first_call };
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
    positions: &'a mut Positions,
    pending: &'a [Pending],
    empty_context: Variable,
    uses: Uses,
    census: Census,
    globals: &'a Globals,
    /// The code at hand runs no earlier than the form with this index.
    turn: usize,
    /// What stands for each variable whose binding is gone.
    replacements: Table<Option<Atom>>,
    callees: Table<Callee>,
    facts: Facts,
    flow: Flow,
    limits: Limits,
    allowance: &'a mut Allowance,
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
    Small(Rc<Candidate>),
    /// It has become a label, with these of its parameters.
    Loop(Rc<[usize]>),
}

/// What holds along one path through one function.
#[derive(Clone, Default)]
struct Flow {
    passing: Passing,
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

    /// Simplifies a term that starts to run at some later time.
    fn body(&mut self, body: &mut Term) {
        let flow = Flow { passing: Passing::default(), caller: self.flow.caller, copies: self.flow.copies };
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
            Statement::Give(atoms) => self.give(atoms),
            Statement::Take(pending) => self.take(pending, output),
        }
        None
    }

    fn exit(&mut self, exit: Exit, output: &mut Vec<Statement>) -> Next {
        match exit {
            Exit::If { test, then, otherwise } => {
                self.conditional(test, then.into_inner(), otherwise.into_inner())
            }
            Exit::Answer(atom) => {
                self.pass_on(output);
                Next::Exit(Exit::Answer(self.atom(atom)))
            }
            transfer => {
                let next = self.transfer(transfer, output);
                if let Next::Exit(_) = next {
                    self.pass_on(output);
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
