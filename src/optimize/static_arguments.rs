//! Takes out of a recursion the procedure that it calls and passes on unchanged, as in Santos,
//! *Compilation by transformation in non-strict functional languages*.
//!
//! ```text
//! (define (f g x) … (g y) … (f g z) …)  ⇒  (define (f g x) (let f′ ((x x)) … (g y) … (f′ z) …))
//! ```
//!
//! The new `f` is not recursive. So `simplify` can copy it to a call, and then inline `g` in the copy.

use rustc_hash::FxHashSet;

use super::Budget;
use super::copy::twin;
use super::simplify::LARGEST_SPECIALISED;
use crate::cps::{Arity, Atom, Exit, Function, Program, Role, Sort, Statement, Term, for_each_function_mut};
use crate::variable::{Table, Variable, Variables};

pub fn run(program: &mut Program, _: &mut Budget) -> bool {
    let (wanted, mut found) = (given_a_function(program), false);
    if !wanted.is_empty() {
        for_each_function_mut(&mut program.forms, &mut |function| {
            if wanted.contains(&function.name)
                && let Some(varies) = varying(function, &program.variables)
            {
                wrap(function, &varies, &mut program.variables);
                found = true;
            }
        });
    }
    found
}

/// The procedures that some call gives a known function.
fn given_a_function(program: &Program) -> FxHashSet<Variable> {
    let (mut is_function, mut given) = (Table::<bool>::default(), FxHashSet::default());
    program.for_each_function(&mut |function| is_function[function.name] = true);
    program.for_each(&mut |term| {
        if let Exit::Call { procedure: Atom::Variable(callee), arguments, .. } = &term.exit
            && arguments.iter().filter_map(Atom::variable).any(|argument| is_function[argument])
        {
            given.insert(*callee);
        }
    });
    given
}

/// For each parameter, whether a recursive call changes it; if there is one that none does, and is called.
fn varying(function: &Function, variables: &Variables) -> Option<Vec<bool>> {
    let Function { name, sort: Sort::Procedure { arity: Arity::Exact, .. }, parameters, body, .. } = function
    else {
        return None;
    };
    body.size_within(LARGEST_SPECIALISED - 2)?;
    let mut varies: Vec<bool> = parameters.iter().map(|parameter| variables[*parameter].assigned).collect();
    let (mut is_recursive, mut called) = (false, Vec::new());
    body.occurrences(&mut |used, role| called.extend(matches!(role, Role::Target(_)).then_some(used)));
    body.for_each(&mut |term| {
        if let Some(arguments) = arguments_to(*name, parameters.len(), &term.exit) {
            is_recursive = true;
            for (index, argument) in arguments.iter().enumerate() {
                varies[index] |= argument.variable() != Some(parameters[index]);
            }
        }
    });
    let mut kept = parameters.iter().zip(&varies).filter(|(_, varies)| !**varies);
    (is_recursive && kept.any(|(parameter, _)| called.contains(parameter))).then_some(varies)
}

fn arguments_to(name: Variable, count: usize, exit: &Exit) -> Option<&[Atom]> {
    exit.target().filter(|(target, arguments)| *target == name && arguments.len() == count).map(|call| call.1)
}

fn wrap(function: &mut Function, varies: &[bool], variables: &mut Variables) {
    let (name, span, inner) = (function.name, function.span, twin(function.name, variables));
    let mut body = function.body.take();
    body.for_each_mut(&mut |term| {
        if arguments_to(name, varies.len(), &term.exit).is_some()
            && let Exit::Call { procedure, arguments, .. } = &mut term.exit
        {
            let mut varies = varies.iter();
            arguments.retain(|_| varies.next() == Some(&true));
            *procedure = Atom::Variable(inner);
        }
    });

    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    for (parameter, _) in function.parameters.iter_mut().zip(varies).filter(|(_, varies)| **varies) {
        parameters.push(*parameter);
        *parameter = twin(*parameter, variables);
        variables[*parameter].assigned = false;
        arguments.push(Atom::Variable(*parameter));
    }
    let continuation = variables.fresh("c");
    let sort = std::mem::replace(&mut function.sort, Sort::Procedure { arity: Arity::Exact, continuation });
    *function.body = Term::new(
        vec![Statement::Functions(vec![Function { name: inner, sort, parameters, body: body.into(), span }])],
        Exit::Call { procedure: Atom::Variable(inner), arguments, continuation, span },
    );
}
