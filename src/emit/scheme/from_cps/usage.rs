//! Where each variable of a CPS program is used, which decides what is written in place.

use std::ops::Deref;

use crate::cps::{self, Arity, Exit, Form, Function, Operation, Program, Role, Sort, Statement, Term};
use crate::deep::deeper;
use crate::variable::{Table, Variable};

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub counts: cps::Usage,
    /// Some use is outside the run of statements that binds it.
    pub leaves_term: bool,
    /// Some use is inside a function that its binding is outside.
    pub leaves_function: bool,
    /// Some use is inside its own group of functions.
    pub is_recursive: bool,
    pub is_function: bool,
    /// Its arity and its number of parameters, if it names a procedure.
    pub procedure: Option<(Arity, usize)>,
    bound_at: Position,
    in_group: bool,
}

impl Deref for Usage {
    type Target = cps::Usage;

    fn deref(&self) -> &cps::Usage {
        &self.counts
    }
}

#[derive(Clone, Copy, Default)]
struct Position {
    term: usize,
    function: usize,
}

pub fn survey(program: &Program) -> Table<Usage> {
    let mut survey = Survey { usages: Table::default(), here: Position::default(), terms: 0 };
    for form in &program.forms {
        if let Form::Function(function) = form {
            survey.declare(function);
        }
    }
    for form in &program.forms {
        match form {
            Form::Function(function) => survey.function(function),
            Form::Run { term, .. } => survey.term(term),
        }
    }
    let mut usages = survey.usages;
    program.for_each_function(&mut |function| usages[function.name].counts.finish(function));
    usages
}

struct Survey {
    usages: Table<Usage>,
    here: Position,
    terms: usize,
}

impl Survey {
    fn declare(&mut self, function: &Function) {
        self.usages[function.name].bound_at = self.here;
        self.usages[function.name].is_function = true;
        self.usages[function.name].procedure = match function.sort {
            Sort::Procedure { arity, .. } => Some((arity, function.parameters.len())),
            _ => None,
        };
    }

    fn mention(&mut self, variable: Variable, role: Role) {
        let usage = &mut self.usages[variable];
        usage.counts.count(role);
        usage.leaves_term |= usage.bound_at.term != self.here.term;
        usage.leaves_function |= usage.bound_at.function != self.here.function;
        usage.is_recursive |= usage.in_group;
    }

    fn function(&mut self, function: &Function) {
        let outer = std::mem::replace(&mut self.here.function, self.terms + 1);
        self.term(&function.body);
        self.here.function = outer;
    }

    fn term(&mut self, term: &Term) {
        self.terms += 1;
        let outer = std::mem::replace(&mut self.here.term, self.terms);
        deeper(|| {
            term.statements.iter().for_each(|statement| self.statement(statement));
            term.exit.occurrences(&mut |variable, role| self.mention(variable, role));
            if let Exit::If { then, otherwise, .. } = &term.exit {
                self.term(then);
                self.term(otherwise);
            }
        });
        self.here.term = outer;
    }

    fn statement(&mut self, statement: &Statement) {
        statement.occurrences(&mut |variable, role| self.mention(variable, role));
        match statement {
            Statement::Let(variable, operation, _) => {
                if let Operation::Answer(term) = operation {
                    self.term(term);
                }
                self.usages[*variable].bound_at = self.here;
            }
            Statement::Functions(group) => {
                for function in group {
                    self.declare(function);
                    self.usages[function.name].in_group = true;
                }
                group.iter().for_each(|function| self.function(function));
                group.iter().for_each(|function| self.usages[function.name].in_group = false);
            }
            Statement::Take(_) | Statement::Give(_) => {}
        }
    }
}
