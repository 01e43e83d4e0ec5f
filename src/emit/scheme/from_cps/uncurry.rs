//! A translated procedure takes its own arguments, `c`, and those that are pending, all at once:
//!
//! ```text
//! (λ (x) (λ (c) (λ (lc) (((f x) c) (cdr lc)))))  ⇒  (λ (x c lc) (f x c (cdr lc)))
//! ```
//!
//! Afterwards there is no `Take` or `Give`, and every call is an [`Operation::Call`].

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use crate::core::Constant;
use crate::cps::{Arity, Atom, Exit, Form, Function, Operation, Pending, Program, Sort, Statement, Term};
use crate::deep::deeper;
use crate::select::{Selection, Support};
use crate::source::Span;
use crate::variable::{Name, Variable, Variables};

/// Adds to `supplied` what the result calls of `library/host/`.
pub fn uncurry(program: &mut Program, selection: &Selection, supplied: &mut FxHashMap<Variable, Name>) {
    let mut support = |support: Support| {
        let variable = program.variables.fresh_global(support.name());
        supplied.insert(variable, support.name().into());
        Atom::Variable(variable)
    };
    let [apply, last_items, items_before] =
        [Support::Apply, Support::LastItems, Support::ItemsBefore].map(&mut support);
    let mut pass = Uncurry {
        variables: &mut program.variables,
        pending: &program.pending,
        register: selection.register,
        renamed: FxHashMap::default(),
        apply,
        last_items,
        items_before,
    };
    for form in &mut program.forms {
        match form {
            Form::Function(function) => pass.function(function),
            Form::Run { term, .. } => pass.term(term, pass.nothing()),
        }
    }
}

struct Uncurry<'a> {
    variables: &'a mut Variables,
    pending: &'a [Pending],
    register: Option<Variable>,
    /// What stands for each variable of a `Take`.
    renamed: FxHashMap<Variable, Variable>,
    apply: Atom,
    last_items: Atom,
    items_before: Atom,
}

impl Uncurry<'_> {
    fn nothing(&self) -> Vec<Atom> {
        self.pending.iter().map(|pending| Atom::Constant(pending.nothing())).collect()
    }

    fn function(&mut self, function: &mut Function) {
        if matches!(function.sort, Sort::Direct { .. } | Sort::Helper) {
            return self.term(&mut function.body, self.nothing());
        }
        let pending: Vec<Variable> = self.pending.iter().map(|it| self.variables.fresh(it.name())).collect();
        self.term(&mut function.body, pending.iter().copied().map(Atom::Variable).collect());
        let contexts: Vec<Variable> = function.continuation().into_iter().chain(pending).collect();
        match function.sort {
            Sort::Procedure { arity: arity @ (Arity::Rest | Arity::Values), .. } => {
                function.sort = Sort::Direct { arity: Arity::Rest };
                return self.split_rest(function, arity, &contexts);
            }
            Sort::Procedure { arity, .. } => function.sort = Sort::Direct { arity },
            Sort::Computation { .. } => function.sort = Sort::Continuation,
            _ => {}
        }
        function.parameters.extend(contexts);
    }

    /// The contexts come at the end of the rest list.
    fn split_rest(&mut self, function: &mut Function, arity: Arity, contexts: &[Variable]) {
        let [all, tail, items] = ["arguments", "contexts", "items"].map(|hint| self.variables.fresh(hint));
        let rest = std::mem::replace(function.parameters.last_mut().expect("it has a rest list"), all);
        let integer = |number: usize| Atom::Constant(Constant::Integer(number as i64));
        let (all, list) = (Atom::Variable(all), Atom::Variable(tail));
        let mut steps = vec![(
            tail,
            Operation::Call(
                self.last_items.clone(),
                vec![all.clone(), integer(contexts.len())],
                Effect::Partial,
            ),
        )];
        let context = |(index, context): (usize, &Variable)| {
            (*context, Operation::trusted(Primitive::ListRef, vec![list.clone(), integer(index)]))
        };
        steps.extend(contexts.iter().enumerate().map(context));
        let own = Operation::Call(self.items_before.clone(), vec![all, list], Effect::Pure);
        match arity {
            Arity::Values => steps.extend([
                (items, own),
                (rest, Operation::ApplyPrimitive(Primitive::Values, Atom::Variable(items))),
            ]),
            _ => steps.push((rest, own)),
        }
        let steps =
            steps.into_iter().map(|(variable, operation)| Statement::Let(variable, operation, Span::NOWHERE));
        function.body.statements.splice(..0, steps);
    }

    /// `current` has the pending arguments that were last given.
    fn term(&mut self, term: &mut Term, mut current: Vec<Atom>) {
        let mut output = Vec::with_capacity(term.statements.len() + 1);
        let mut in_register = current.last().and_then(Atom::variable);
        for mut statement in std::mem::take(&mut term.statements) {
            statement.occurrences_mut(&mut |variable| self.rename(variable));
            match &mut statement {
                Statement::Take(taken) => {
                    taken
                        .iter()
                        .zip(&current)
                        .for_each(|(variable, atom)| self.alias(*variable, atom, &mut output));
                    continue;
                }
                Statement::Give(given) => {
                    current = std::mem::take(given);
                    let lc =
                        current.last().filter(|lc| in_register.is_none() || lc.variable() != in_register);
                    if let (Some(register), Some(lc)) = (self.register, lc) {
                        in_register = lc.variable();
                        self.bind(Operation::Assign(register, lc.clone()), Span::NOWHERE, &mut output);
                    }
                    continue;
                }
                Statement::Functions(group) => {
                    group.iter_mut().for_each(|member| deeper(|| self.function(member)))
                }
                Statement::Let(_, Operation::Answer(inner), _) => deeper(|| self.term(inner, self.nothing())),
                Statement::Let(lc, Operation::Read(cell), _) if Some(*cell) == self.register => {
                    in_register = Some(*lc)
                }
                Statement::Let(..) => {}
            }
            output.push(statement);
        }
        term.exit.occurrences_mut(&mut |variable| self.rename(variable));
        self.exit(&mut term.exit, current, &mut output);
        term.statements = output;
    }

    fn exit(&mut self, exit: &mut Exit, current: Vec<Atom>, output: &mut Vec<Statement>) {
        let with = |own: Vec<Atom>, c: Variable| {
            own.into_iter().chain([Atom::Variable(c)]).chain(current.clone()).collect()
        };
        let (procedure, arguments, span) = match exit {
            Exit::Answer(_) => return,
            Exit::If { then, otherwise, .. } => {
                return [then, otherwise]
                    .into_iter()
                    .for_each(|branch| deeper(|| self.term(branch, current.clone())));
            }
            Exit::Jump { arguments, .. } => return arguments.extend(current),
            Exit::Call { procedure, arguments, continuation, span } => {
                (procedure.clone(), with(std::mem::take(arguments), *continuation), *span)
            }
            Exit::Apply { procedure, list, continuation, span } => {
                let contexts = self.bind(
                    Operation::trusted(Primitive::List, with(Vec::new(), *continuation)),
                    Span::NOWHERE,
                    output,
                );
                let all = self.bind(
                    Operation::primitive(Primitive::Append, vec![list.clone(), contexts]),
                    Span::NOWHERE,
                    output,
                );
                (self.apply.clone(), vec![procedure.clone(), all], *span)
            }
            Exit::Run { computation, continuation } => {
                (Atom::Variable(*computation), with(Vec::new(), *continuation), Span::NOWHERE)
            }
            Exit::Return { continuation, value } => (
                Atom::Variable(*continuation),
                [value.clone()].into_iter().chain(current).collect(),
                Span::NOWHERE,
            ),
        };
        *exit = Exit::Answer(self.bind(Operation::Call(procedure, arguments, Effect::Writes), span, output));
    }

    fn bind(&mut self, operation: Operation, span: Span, output: &mut Vec<Statement>) -> Atom {
        let result = self.variables.fresh("x");
        output.push(Statement::Let(result, operation, span));
        Atom::Variable(result)
    }

    fn alias(&mut self, variable: Variable, atom: &Atom, output: &mut Vec<Statement>) {
        match atom {
            Atom::Variable(other) => _ = self.renamed.insert(variable, *other),
            constant => {
                output.push(Statement::Let(variable, Operation::Copy(constant.clone()), Span::NOWHERE))
            }
        }
    }

    fn rename(&self, variable: &mut Variable) {
        *variable = self.renamed.get(variable).copied().unwrap_or(*variable);
    }
}
