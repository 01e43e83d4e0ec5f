//! Cuts a join point after its head: a test, or the taking apart of multiple values, whose outcome
//! some jump to it knows.
//!
//! ```text
//! (λ (v) (if v A B))              ⇒  (λ (v) (if v (a) (b)))       with a = (λ () A), b = (λ () B)
//! (λ (v) (receive (x y) v A))     ⇒  (λ (v) (receive (x y) v (a x y)))    with a = (λ (x y) A)
//! ```
//!
//! What is left is so small that `simplify` copies it to each jump, where it folds. So `and` and `or`
//! in a test become jumps, a `match` repeats no test of a type, and the values are never packed.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use super::copy::twin;
use super::fold::Type;
use super::{Budget, prune};
use crate::cps::{Atom, Exit, Function, Operation, Program, Sort, Statement, Term, Usage};
use crate::deep::deeper;
use crate::variable::{Table, Variable, Variables};

/// With more, the head is too large to be copied.
const MOST_VALUES: usize = 4;

/// What the jumps to a join point pass.
#[derive(Clone, Copy, Default)]
struct Passed {
    constant: bool,
    values: bool,
}

pub fn run(program: &mut Program, _: &mut Budget) -> bool {
    let usage = prune(program).0.usage;
    let (mut passed, mut are_values) = (Table::<Passed>::default(), Table::<bool>::default());
    let mut tests = FxHashMap::default();
    program.for_each(&mut |term| {
        for statement in &term.statements {
            if let Statement::Let(result, Operation::Primitive(Primitive::Values, ..), _) = statement {
                are_values[*result] = true;
            }
            type_test(statement).into_iter().for_each(|test| *tests.entry(test).or_default() += 1);
        }
        if let Some((target, arguments)) = term.exit.target() {
            for argument in arguments {
                passed[target].constant |= argument.variable().is_none();
                passed[target].values |= argument.variable().is_some_and(|variable| are_values[variable]);
            }
        }
    });
    let variables = &mut program.variables;
    let mut cutter = Cutter { variables, usage, passed, tests, renamed: Table::default(), found: false };
    program.forms.iter_mut().for_each(|form| cutter.term(form.term_mut()));
    cutter.found
}

fn type_test(statement: &Statement) -> Option<(Primitive, Variable)> {
    let Statement::Let(_, Operation::Primitive(primitive, operands, _), _) = statement else { return None };
    Type::tested_by(*primitive).and(Some((*primitive, operands.first()?.variable()?)))
}

struct Cutter<'a> {
    variables: &'a mut Variables,
    usage: Table<Usage>,
    passed: Table<Passed>,
    /// How often the program makes each test of a type.
    tests: FxHashMap<(Primitive, Variable), usize>,
    /// Within a label that has been cut off, its parameter for each variable of the head.
    renamed: Table<Option<Variable>>,
    found: bool,
}

impl Cutter<'_> {
    fn rename(&self, variable: &mut Variable) {
        *variable = self.renamed[*variable].unwrap_or(*variable);
    }

    fn term(&mut self, term: &mut Term) {
        for mut statement in std::mem::take(&mut term.statements) {
            statement.occurrences_mut(&mut |variable| self.rename(variable));
            if let Statement::Functions(group) = &mut statement {
                let is_alone = group.len() == 1;
                for member in group {
                    match self.head_length(member).filter(|_| is_alone) {
                        Some(length) => self.cut(member, length, &mut term.statements),
                        None => deeper(|| self.term(&mut member.body)),
                    }
                }
            }
            term.statements.push(statement);
        }
        term.exit.occurrences_mut(&mut |variable| self.rename(variable));
        if let Exit::If { then, otherwise, .. } = &mut term.exit {
            deeper(|| [then, otherwise].into_iter().for_each(|branch| self.term(branch)));
        }
    }

    /// The number of statements in its head, if it is worth cutting.
    fn head_length(&self, join: &Function) -> Option<usize> {
        let (usage, passed, body) = (self.usage[join.name], self.passed[join.name], &*join.body);
        if !matches!(join.sort, Sort::Continuation | Sort::Label)
            || usage.uses < 2
            || usage.calls == 0
            || usage.recursive_uses > 0
            || body.size_within(MOST_VALUES + 1).is_some()
            || bound_by(join, MOST_VALUES).any(|variable| self.variables[variable].assigned)
        {
            return None;
        }
        let is_given = |atom: &Atom| atom.variable().is_none_or(|it| join.parameters.contains(&it));
        let unpacks = |statement: &&Statement| {
            matches!(statement, Statement::Let(_, Operation::Primitive(Primitive::ValuesRef, operands, _), _)
                if is_given(&operands[0]))
        };
        let unpacked = body.statements.iter().take_while(unpacks).count();
        if passed.values && (1..=MOST_VALUES).contains(&unpacked) {
            return Some(unpacked);
        }
        let Exit::If { test, .. } = &body.exit else { return None };
        let is_known = match &body.statements[..] {
            [] => passed.constant && is_given(test),
            [only @ Statement::Let(result, Operation::Primitive(_, operands, effect), _)]
                if test.variable() == Some(*result) && *effect <= Effect::Partial =>
            {
                passed.constant && operands.iter().all(is_given)
                    || type_test(only).is_some_and(|test| self.tests[&test] > 1 && !usage.escapes())
            }
            _ => false,
        };
        is_known.then_some(body.statements.len())
    }

    /// Adds the new labels to `output`.
    fn cut(&mut self, join: &mut Function, length: usize, output: &mut Vec<Statement>) {
        self.found = true;
        let mut head: Vec<Statement> = join.body.statements.drain(..length).collect();
        let is_test = !matches!(
            head.first(),
            Some(Statement::Let(_, Operation::Primitive(Primitive::ValuesRef, ..), _))
        );

        // The variables of the head that have uses beyond it.
        let mut in_head = Vec::new();
        head.iter().for_each(|statement| statement.occurrences(&mut |used, _| in_head.push(used)));
        if is_test {
            join.body.exit.occurrences(&mut |used, _| in_head.push(used));
        }
        let results = head.iter().filter_map(result_of);
        let mut needed: Vec<Variable> = join.parameters.iter().copied().chain(results).collect();
        needed.retain(|it| self.usage[*it].uses as usize > in_head.iter().filter(|used| *used == it).count());

        head.iter_mut().for_each(|statement| statement.occurrences_mut(&mut |used| self.rename(used)));
        let span = join.span;
        let mut cut_off = |this: &mut Self, rest: &mut Term| {
            let parameters: Vec<Variable> = needed.iter().map(|it| twin(*it, this.variables)).collect();
            needed.iter().zip(&parameters).for_each(|(old, new)| this.renamed[*old] = Some(*new));
            deeper(|| this.term(rest));
            needed.iter().for_each(|old| this.renamed[*old] = None);
            let (label, arguments) =
                (this.variables.fresh("join"), needed.iter().copied().map(Atom::Variable));
            let jump = Term::new(Vec::new(), Exit::Jump { label, arguments: arguments.collect() });
            let body = std::mem::replace(rest, jump);
            output.push(Statement::Functions(vec![Function::label(label, parameters, body, span)]));
        };
        match &mut join.body.exit {
            Exit::If { then, otherwise, .. } if is_test => {
                [then, otherwise].into_iter().for_each(|branch| cut_off(self, branch));
                join.body.exit.occurrences_mut(&mut |used| self.rename(used));
            }
            _ => cut_off(self, &mut join.body),
        }
        join.body.statements = head;
    }
}

fn result_of(statement: &Statement) -> Option<Variable> {
    if let Statement::Let(result, ..) = statement { Some(*result) } else { None }
}

/// Its parameters, and the results of its first statements.
fn bound_by(function: &Function, statements: usize) -> impl Iterator<Item = Variable> {
    let results = function.body.statements.iter().take(statements).filter_map(result_of);
    function.parameters.iter().copied().chain(results)
}
