//! Counts how each variable is used, and drops what is not. One walk backwards does both, so
//! nothing that only dead code mentions is counted.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Effect;

use crate::core::Uses;
use crate::cps::{Atom, Exit, Form, Function, Operation, Program, Role, Statement, Term, Usage};
use crate::deep::deeper;
use crate::variable::{Table, Variable};

/// The calls in a procedure's own body that pass its own continuation on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Loops {
    pub count: u32,
    /// Bit `i` is set if one of them passes something else than parameter `i` in its place.
    varying: u64,
}

impl Loops {
    pub fn varies(&self, parameter: usize) -> bool {
        parameter >= 64 || self.varying >> parameter & 1 == 1
    }
}

#[derive(Default)]
pub struct Census {
    pub usage: Table<Usage>,
    pub loops: Table<Loops>,
    /// The continuation and parameters of each procedure whose body is being walked.
    open: FxHashMap<Variable, (Variable, Vec<Variable>)>,
    /// The variables that have been used, for finding what else is alive.
    met: Vec<Variable>,
}

/// The census of a program, and the indices of its forms with callees before their callers.
pub fn prune(program: &mut Program) -> (Census, Vec<usize>) {
    let mut census = Census::default();
    let defined = |(index, form): (usize, &Form)| match form {
        Form::Function(function) => Some((function.name, index)),
        Form::Run { .. } => None,
    };
    let functions: FxHashMap<Variable, usize> =
        program.forms.iter().enumerate().filter_map(defined).collect();

    let mut roots: Vec<Variable> = program.exports.iter().map(|export| export.variable).collect();
    roots.extend(program.uses.failed.into_iter().chain(program.top_level_apply));
    if program.uses.open_ended {
        roots.extend(program.forms.iter().filter_map(Form::defines));
    }
    for root in roots {
        census.note(root, Role::Value);
        census.usage[root].is_read = true;
    }

    let mut walk = Walk { census, forms: &mut program.forms, functions, order: Vec::new() };
    walk.callees();
    for index in 0..walk.forms.len() {
        if let Form::Run { .. } = walk.forms[index] {
            walk.form(index);
        }
    }
    let Walk { mut census, order, .. } = walk;

    let mut places = Vec::with_capacity(program.forms.len());
    let mut kept = 0;
    program.forms.retain(|form| {
        places.push(kept);
        let is_live = match form {
            Form::Function(function) => census.finish_count(function),
            Form::Run { .. } => true,
        };
        kept += usize::from(is_live);
        is_live
    });
    (census, order.into_iter().map(|index| places[index]).collect())
}

/// A depth-first walk of the forms that can be reached.
struct Walk<'a> {
    census: Census,
    forms: &'a mut [Form],
    functions: FxHashMap<Variable, usize>,
    order: Vec<usize>,
}

impl Walk<'_> {
    fn form(&mut self, index: usize) {
        match &mut self.forms[index] {
            Form::Function(function) => self.census.function(function),
            Form::Run { term, .. } => self.census.term(term),
        }
        self.callees();
        self.order.push(index);
    }

    /// Visits the global functions that have been met, and not yet visited.
    fn callees(&mut self) {
        for variable in std::mem::take(&mut self.census.met) {
            if let Some(index) = self.functions.remove(&variable) {
                deeper(|| self.form(index));
            }
        }
    }
}

impl Census {
    fn note(&mut self, variable: Variable, role: Role) {
        self.usage[variable].count(role);
        self.met.push(variable);
    }

    /// Finishes the count of a function whose uses have all been seen, and tells if there is one.
    fn finish_count(&mut self, function: &Function) -> bool {
        let usage = &mut self.usage[function.name];
        usage.finish(function);
        usage.uses > 0
    }

    pub fn function(&mut self, function: &mut Function) {
        let before = self.usage[function.name].uses;
        if let Some(continuation) = function.continuation() {
            self.open.insert(function.name, (continuation, function.parameters.clone()));
        }
        deeper(|| self.term(&mut function.body));
        self.open.remove(&function.name);
        let usage = &mut self.usage[function.name];
        usage.recursive_uses = usage.uses - before;
    }

    fn term(&mut self, term: &mut Term) {
        self.exit(&mut term.exit);
        term.statements.reverse();
        term.statements.retain_mut(|statement| self.statement(statement));
        term.statements.reverse();
    }

    fn exit(&mut self, exit: &mut Exit) {
        exit.occurrences(&mut |variable, role| self.note(variable, role));
        match exit {
            Exit::If { then, otherwise, .. } => deeper(|| {
                self.term(then);
                self.term(otherwise);
            }),
            Exit::Call { procedure: Atom::Variable(procedure), arguments, continuation, .. } => {
                if let Some((own, parameters)) = self.open.get(procedure)
                    && own == continuation
                {
                    let loops = &mut self.loops[*procedure];
                    loops.count += 1;
                    for (index, (parameter, argument)) in
                        parameters.iter().zip(arguments).enumerate().take(64)
                    {
                        loops.varying |= u64::from(argument.variable() != Some(*parameter)) << index;
                    }
                }
            }
            _ => {}
        }
    }

    /// Counts a statement, if it is to be kept.
    fn statement(&mut self, statement: &mut Statement) -> bool {
        match statement {
            Statement::Functions(group) => return self.group(group),
            Statement::Let(result, operation, _) if self.usage[*result].uses == 0 && is_idle(operation) => {
                return false;
            }
            Statement::Let(_, Operation::Answer(term), _) => deeper(|| self.term(term)),
            _ => {}
        }
        statement.occurrences(&mut |variable, role| self.note(variable, role));
        true
    }

    fn group(&mut self, group: &mut Vec<Function>) -> bool {
        if let [only] = &mut group[..] {
            if self.usage[only.name].uses > 0 {
                self.function(only);
            }
            return self.finish_count(only);
        }
        let mut waiting: FxHashMap<Variable, usize> =
            group.iter().enumerate().map(|(index, member)| (member.name, index)).collect();
        let mut reached: Vec<Variable> =
            group.iter().map(|member| member.name).filter(|name| self.usage[*name].uses > 0).collect();
        while let Some(name) = reached.pop() {
            if let Some(index) = waiting.remove(&name) {
                let mark = self.met.len();
                self.function(&mut group[index]);
                reached.extend(self.met[mark..].iter().filter(|variable| waiting.contains_key(variable)));
            }
        }
        group.retain(|member| self.finish_count(member));
        !group.is_empty()
    }
}

/// Whether an operation does nothing but give its result.
pub fn is_idle(operation: &Operation) -> bool {
    match operation {
        Operation::Copy(_) | Operation::Read(_) | Operation::Primitive(.., Effect::Pure) => true,
        Operation::Primitive(primitive, _, effect) => *effect <= Effect::Allocates && !primitive.can_fail(),
        _ => false,
    }
}

/// Whether a handler may take over from a top-level term's own statements, though they make no call.
pub fn may_catch(term: &Term, uses: &Uses) -> bool {
    let may_fail = |statement: &Statement| match statement {
        Statement::Let(_, Operation::Assign(..), _) => false,
        Statement::Let(_, operation, _) => !is_idle(operation),
        _ => false,
    };
    let mut from_give =
        term.statements.iter().skip_while(|statement| !matches!(statement, Statement::Give(_)));
    uses.failed.is_some() && from_give.any(may_fail)
}
