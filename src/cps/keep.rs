//! Keeps a definition in a program, for someone who wants to look at it.

use super::{Atom, Exit, Form, Operation, Program, Statement, Term};
use crate::source::Span;

impl Program {
    /// Makes the value of `name` the program's answer, so that its definition is neither dropped nor
    /// inlined away.
    pub fn keep(&mut self, name: &str) {
        let is_named =
            |form: &&Form| form.defines().is_some_and(|global| *self.variables[global].name == *name);
        let (statements, value) = match self.forms.iter().rfind(is_named) {
            Some(Form::Function(function)) => (Vec::new(), function.name),
            Some(&Form::Run { defines: Some(global), .. }) => {
                let value = self.variables.fresh("v");
                (vec![Statement::Let(value, Operation::Read(global), Span::NOWHERE)], value)
            }
            _ => return,
        };
        let term = Term::new(statements, Exit::Answer(Atom::Variable(value)));
        self.forms.push(Form::Run { defines: None, term, span: Span::NOWHERE });
    }
}
