//! Library code fails at the user's last call. A procedure of the user's that it calls makes calls
//! of its own, so each frame of the library remembers the site, and puts it back when it is resumed:
//!
//! ```text
//! ((f x) (λ (v) rest))  ⇒  (let ((caller site)) ((f x) (λ (v) (set! site caller) rest)))
//! ```

use rustc_hash::FxHashSet;

use crate::cps::{Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term};
use crate::source::Span;
use crate::variable::Variable;

/// Gives the global that stands for the machine's site.
pub fn remember(program: &mut Program) -> Variable {
    let variables = &mut program.variables;
    let site = variables.fresh_global("site");
    for form in &mut program.forms {
        let Form::Function(function) = form else { continue };
        if function.span.is_reportable() || function.span == Span::NOWHERE {
            continue;
        }
        let mut local_functions = FxHashSet::default();
        function.body.for_each_mut(&mut |term| {
            for mut statement in std::mem::take(&mut term.statements) {
                if let Statement::Functions(group) = &mut statement {
                    local_functions.extend(group.iter().map(|member| member.name));
                    if let [frame @ Function { sort: Sort::Continuation, .. }] = &mut group[..]
                        && can_fail(&frame.body, &local_functions)
                    {
                        let (caller, done) = (variables.fresh("caller"), variables.fresh("v"));
                        let restore = Operation::Assign(site, Atom::Variable(caller));
                        frame.body.statements.insert(0, Statement::Let(done, restore, Span::NOWHERE));
                        term.statements.push(Statement::Let(caller, Operation::Read(site), Span::NOWHERE));
                    }
                }
                term.statements.push(statement);
            }
        });
    }
    site
}

/// Whether it might, before it returns to the caller of its procedure.
fn can_fail(term: &Term, local_functions: &FxHashSet<Variable>) -> bool {
    let is_safe = |statement: &Statement| match statement {
        Statement::Let(_, Operation::Primitive(primitive, _, _), _) => !primitive.can_fail(),
        _ => false,
    };
    match term.exit {
        Exit::Return { continuation, .. } => {
            local_functions.contains(&continuation) || !term.statements.iter().all(is_safe)
        }
        _ => true,
    }
}
