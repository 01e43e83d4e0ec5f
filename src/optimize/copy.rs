//! Copies a function, with new variables for those that it binds.

use rustc_hash::FxHashMap;

use crate::cps::{Atom, Exit, Function, Operation, Sort, Statement, Term};
use crate::variable::{Scope, Variable, Variables};

/// The copy has a new name; where the original mentions its own, the copy mentions the original.
/// Only small functions are copied, so this recurs freely.
pub fn copy(function: &Function, variables: &mut Variables) -> Function {
    let mut copier = Copier { variables, renamed: FxHashMap::default() };
    let mut copy = function.clone();
    copier.function(&mut copy);
    copier.bind(&mut copy.name);
    copy
}

struct Copier<'a> {
    variables: &'a mut Variables,
    renamed: FxHashMap<Variable, Variable>,
}

impl Copier<'_> {
    fn bind(&mut self, variable: &mut Variable) {
        let mut declaration = self.variables[*variable].clone();
        declaration.scope = Scope::Local;
        let new = self.variables.declare(declaration);
        self.renamed.insert(std::mem::replace(variable, new), new);
    }

    fn variable(&self, variable: &mut Variable) {
        *variable = *self.renamed.get(variable).unwrap_or(variable);
    }

    fn atoms<'a>(&self, atoms: impl IntoIterator<Item = &'a mut Atom>) {
        for atom in atoms {
            if let Atom::Variable(variable) = atom {
                self.variable(variable);
            }
        }
    }

    fn function(&mut self, function: &mut Function) {
        if let Sort::Procedure { continuation, .. } | Sort::Computation { continuation } = &mut function.sort
        {
            self.bind(continuation);
        }
        function.parameters.iter_mut().for_each(|parameter| self.bind(parameter));
        self.term(&mut function.body);
    }

    fn term(&mut self, term: &mut Term) {
        for statement in &mut term.statements {
            match statement {
                Statement::Let(result, operation, _) => {
                    self.operation(operation);
                    self.bind(result);
                }
                Statement::Functions(group) => {
                    group.iter_mut().for_each(|member| self.bind(&mut member.name));
                    group.iter_mut().for_each(|member| self.function(member));
                }
                Statement::Take(pending) => pending.iter_mut().for_each(|variable| self.bind(variable)),
                Statement::Give(atoms) => self.atoms(atoms),
            }
        }
        self.exit(&mut term.exit);
    }

    fn operation(&mut self, operation: &mut Operation) {
        match operation {
            Operation::Copy(atom) | Operation::ApplyPrimitive(_, atom) => self.atoms([atom]),
            Operation::Primitive(_, atoms, _) | Operation::Helper(_, atoms) => self.atoms(atoms),
            Operation::Read(place) | Operation::ReadChecked(place) => self.variable(place),
            Operation::Assign(place, atom) => {
                self.variable(place);
                self.atoms([atom]);
            }
            Operation::Answer(term) => self.term(term),
        }
    }

    fn exit(&mut self, exit: &mut Exit) {
        match exit {
            Exit::Call { procedure, arguments, continuation, .. } => {
                self.atoms(arguments.iter_mut().chain([procedure]));
                self.variable(continuation);
            }
            Exit::Apply { procedure, list, continuation, .. } => {
                self.atoms([procedure, list]);
                self.variable(continuation);
            }
            Exit::Run { computation, continuation } => {
                self.variable(computation);
                self.variable(continuation);
            }
            Exit::Jump { label, arguments } => {
                self.variable(label);
                self.atoms(arguments);
            }
            Exit::Return { continuation, value } => {
                self.variable(continuation);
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
