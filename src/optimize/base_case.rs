//! Tests the base case of a tree recursion at the call, so that the leaves cost no frame.
//!
//! ```text
//! (define (f x) (if test base rest))  ⇒  (define (f x) (if test base (f′ x)))
//!                                        (define (f′ x) rest)
//! ```
//!
//! and each call of `f` in `rest` gets its own copy of the new `f`, for the simplifier to inline.

use unshift_runtime::primitives::Effect;

use super::Budget;
use super::copy::copy;
use crate::cps::{Arity, Atom, Exit, Form, Function, Operation, Program, Role, Sort, Statement, Term};
use crate::variable::Variables;

const LONGEST_TEST: usize = 3;
const LARGEST_BASE: usize = 3;
const LARGEST_REST: usize = 80;

/// The copies are not worth their size in a program that is full of tree recursions.
const MOST_SPLIT: usize = 200;

pub fn run(program: &mut Program, _: &mut Budget) -> bool {
    let (variables, mut found) = (&mut program.variables, 0);
    for mut form in std::mem::take(&mut program.forms) {
        form.term_mut().for_each_mut(&mut |term| {
            for statement in &mut term.statements {
                if let Statement::Functions(group) = statement
                    && found < MOST_SPLIT
                    && let [only] = &mut group[..]
                    && let Some(worker) = split(only, variables)
                {
                    group.push(worker);
                    found += 1;
                }
            }
        });
        if let Form::Function(function) = &mut form
            && found < MOST_SPLIT
            && let Some(worker) = split(function, variables)
        {
            program.forms.push(Form::Function(worker));
            found += 1;
        }
        program.forms.push(form);
    }
    found > 0
}

/// Leaves `f` in `function`, and gives `f′`.
fn split(function: &mut Function, variables: &mut Variables) -> Option<Function> {
    let Sort::Procedure { arity: Arity::Exact, continuation } = function.sort else { return None };
    let (name, body) = (function.name, &mut *function.body);
    let is_test = |statement: &Statement| match statement {
        Statement::Let(_, Operation::Primitive(primitive, _, _), _) => primitive.effect() <= Effect::Reads,
        _ => false,
    };
    if body.statements.len() > LONGEST_TEST
        || !body.statements.iter().all(is_test)
        || function.parameters.iter().any(|parameter| variables[*parameter].assigned)
    {
        return None;
    }
    let Exit::If { then, otherwise, .. } = &mut body.exit else { return None };
    let is_base = |term: &Term| term.size_within(LARGEST_BASE).is_some() && !term.mentions(name);
    let rest = if is_base(then) { otherwise } else { is_base(otherwise).then_some(then)? };
    rest.size_within(LARGEST_REST)?;

    let (mut calls, mut has_frame) = (0, false);
    rest.for_each(&mut |term| {
        if let Exit::Call { procedure: Atom::Variable(callee), continuation: passed, .. } = term.exit
            && callee == name
        {
            calls += 1;
            has_frame |= passed != continuation;
        }
    });
    if calls < 2 || !has_frame {
        return None;
    }

    let worker = variables.declare(variables[name].clone());
    let arguments = function.parameters.iter().copied().map(Atom::Variable).collect();
    let call = Exit::Call { procedure: Atom::Variable(worker), arguments, continuation, span: function.span };
    let mut rest = std::mem::replace(&mut **rest, Term::new(Vec::new(), call));
    // The test has passed, so `f′` repeats only the steps whose results it needs.
    for step in body.statements.iter().rev() {
        if matches!(step, Statement::Let(result, ..) if rest.mentions(*result)) {
            rest.statements.insert(0, step.clone());
        }
    }

    let wrapper = Function { name, ..copy(function, variables) };
    rest.for_each_mut(&mut |term| {
        let mut is_call = false;
        term.exit.occurrences(&mut |used, role| is_call |= used == name && matches!(role, Role::Target(_)));
        if let (true, Exit::Call { procedure, .. }) = (is_call, &mut term.exit) {
            let own = copy(&wrapper, variables);
            *procedure = Atom::Variable(own.name);
            term.statements.push(Statement::Functions(vec![own]));
        }
    });
    Some(Function { name: worker, body: rest.into(), ..std::mem::replace(function, wrapper) })
}
