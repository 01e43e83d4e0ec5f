//! An open term has no top level around it: its translation is `[E]` itself, which waits for `c`.
//!
//! It goes through the transformation as the body of a thunk, so that no pass knows of it.

use super::{Form, Program, Sort, Statement};
use crate::core::{self, Lambda};

/// Makes the last form `(lambda () E)`, if it is an expression `E`. Says whether it is.
pub fn suspend(program: &mut core::Program) -> bool {
    let Some(core::Form::Expression(term)) = program.forms.last_mut() else { return false };
    let body = std::mem::replace(term, core::At(term.span).unspecified());
    *term = Lambda { parameters: Vec::new(), rest: None, span: body.span, body }.into();
    true
}

/// Turns the translation of that thunk, `(λ () [E])`, into `[E]`.
pub fn release(program: &mut Program) {
    let Some(Form::Run { term, .. }) = program.forms.last_mut() else { return };
    if let Some(Statement::Functions(group)) =
        term.statements.iter_mut().rfind(|statement| matches!(statement, Statement::Functions(_)))
        && let [thunk] = &mut group[..]
        && let Sort::Procedure { continuation, .. } = thunk.sort
    {
        thunk.sort = Sort::Computation { continuation };
    }
}
