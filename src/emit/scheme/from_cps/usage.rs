//! How each variable of a CPS program is used, which decides what is written in place.

use crate::cps::{Arity, Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term};
use crate::deep::deeper;
use crate::variable::Variable;

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub count: usize,
    /// Some use is outside the run of statements that binds it.
    pub leaves_term: bool,
    /// Some use is inside a function that its binding is outside.
    pub leaves_function: bool,
    /// Some use is inside its own group of functions.
    pub is_recursive: bool,
    /// Some use is anything but a call with a right number of arguments.
    pub escapes: bool,
    /// It may be read before it is defined.
    pub is_checked: bool,
    /// It is one of the pending arguments.
    pub is_pending: bool,
    /// Its arity and its number of parameters, if it names a procedure.
    pub procedure: Option<(Arity, usize)>,
    bound_at: Position,
    in_group: bool,
}

#[derive(Clone, Copy, Default)]
struct Position {
    term: usize,
    function: usize,
}

/// By the index of the variable.
pub fn survey(program: &Program) -> Vec<Usage> {
    let mut survey = Survey { usages: vec![Usage::default(); program.variables.count()], here: Position::default(), terms: 0 };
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
    survey.usages
}

struct Survey {
    usages: Vec<Usage>,
    here: Position,
    terms: usize,
}

impl Survey {
    fn bind(&mut self, variable: Variable) -> &mut Usage {
        let usage = &mut self.usages[variable.index()];
        usage.bound_at = self.here;
        usage
    }

    fn declare(&mut self, function: &Function) {
        self.bind(function.name).procedure = match function.sort {
            Sort::Procedure { arity, .. } => Some((arity, function.parameters.len())),
            _ => None,
        };
    }

    fn mention(&mut self, variable: Variable, arguments: Option<usize>) {
        let usage = &mut self.usages[variable.index()];
        usage.count += 1;
        usage.leaves_term |= usage.bound_at.term != self.here.term;
        usage.leaves_function |= usage.bound_at.function != self.here.function;
        usage.is_recursive |= usage.in_group;
        usage.escapes |= match usage.procedure.zip(arguments) {
            Some(((Arity::Exact, parameters), arguments)) => arguments != parameters,
            Some(((_, parameters), arguments)) => arguments + 1 < parameters,
            None => true,
        };
    }

    fn atoms<'a>(&mut self, atoms: impl IntoIterator<Item = &'a Atom>) {
        for atom in atoms {
            if let Atom::Variable(variable) = atom {
                self.mention(*variable, None);
            }
        }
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
            self.exit(&term.exit);
        });
        self.here.term = outer;
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Let(variable, operation, _) => {
                self.operation(operation);
                self.bind(*variable);
            }
            Statement::Functions(group) => {
                for function in group {
                    self.declare(function);
                    self.usages[function.name.index()].in_group = true;
                }
                group.iter().for_each(|function| self.function(function));
                group.iter().for_each(|function| self.usages[function.name.index()].in_group = false);
            }
            Statement::Take(variables) => variables.iter().for_each(|&variable| self.bind(variable).is_pending = true),
            Statement::Give(atoms) => self.atoms(atoms),
        }
    }

    fn operation(&mut self, operation: &Operation) {
        match operation {
            Operation::Copy(atom) | Operation::ApplyPrimitive(_, atom) => self.atoms([atom]),
            Operation::Primitive(_, atoms) | Operation::Helper(_, atoms) => self.atoms(atoms),
            Operation::Read(variable) => self.mention(*variable, None),
            Operation::ReadChecked(variable) => {
                self.mention(*variable, None);
                self.usages[variable.index()].is_checked = true;
            }
            Operation::Assign(variable, atom) => {
                self.mention(*variable, None);
                self.atoms([atom]);
            }
            Operation::Answer(term) => self.term(term),
        }
    }

    fn exit(&mut self, exit: &Exit) {
        match exit {
            Exit::Call { procedure, arguments, continuation, .. } => {
                if let Atom::Variable(procedure) = procedure {
                    self.mention(*procedure, Some(arguments.len()));
                }
                self.atoms(arguments);
                self.mention(*continuation, None);
            }
            Exit::Apply { procedure, list, continuation, .. } => {
                self.atoms([procedure, list]);
                self.mention(*continuation, None);
            }
            Exit::Run { computation, continuation } => {
                self.mention(*computation, None);
                self.mention(*continuation, None);
            }
            Exit::Jump { label, arguments } => {
                self.mention(*label, None);
                self.atoms(arguments);
            }
            Exit::Return { continuation, value } => {
                self.mention(*continuation, None);
                self.atoms([value]);
            }
            Exit::If { test, then, otherwise } => {
                self.atoms([test]);
                self.term(then);
                self.term(otherwise);
            }
            Exit::Answer(atom) => self.atoms([atom]),
        }
    }
}
