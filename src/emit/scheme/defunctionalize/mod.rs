//! A first-order program, after Reynolds's "Definitional interpreters for higher-order programming
//! languages". Each λ is a vector of a tag and its free variables, and a function at the top level.
//! `apply-continuation` and `apply-procedure` go from the one to the other.
//!
//! Closure conversion has done the analysis. This writes its result as CPS again, all in helpers and
//! jumps, with `mc` and `lc` as arguments.

mod blocks;
mod dispatch;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::from_cps;
use super::host::{Program, Style};
use super::tree::{Expression, Kind};
use crate::closure::{self, FunctionId};
use crate::core::{Constant, Uses};
use crate::cps::{self, Atom, Exit, Form, Function, Operation, Pending, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Name, Origin, Variable, Variables};

/// `program` is of the tail-calling equations.
pub fn defunctionalize(program: cps::Program) -> Program {
    let pending = program.pending.clone();
    let mut closed = closure::convert_without_joins(program);
    let mut variables = std::mem::take(&mut closed.variables);
    let (apply_continuation, apply_procedure) =
        (variables.fresh_global("apply-continuation"), variables.fresh_global("apply-procedure"));
    let codes = codes(&closed, &mut variables);
    let (support, statics, aliases) = Default::default();
    let mut writer = Writer {
        closed: &closed,
        pending: &pending,
        variables,
        codes,
        apply_continuation,
        apply_procedure,
        support,
        statics,
        aliases,
    };
    let forms = writer.forms();
    let Writer { variables, support, .. } = writer;
    let (pending, uses, exports) = (Vec::new(), Uses::default(), Vec::new());
    let first_order = cps::Program {
        variables,
        forms,
        reading: cps::Reading::Printed,
        pending,
        empty_context: apply_continuation,
        top_level_apply: None,
        uses,
        positions: cps::Positions::default(),
        exports,
    };
    let mut program = Program { style: Style::FirstOrder, ..from_cps(&first_order) };
    let support = support.into_iter().map(|(name, variable)| (variable, name)).collect();
    program.forms.iter_mut().for_each(|form| set_free(form, &support));
    program
}

/// A name for each function, which is also its tag: `f` for a procedure, and `f/1`, `f/2` for its parts.
fn codes(closed: &closure::Program, variables: &mut Variables) -> FxHashMap<FunctionId, Variable> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let users = variables.all().map(|variable| &variables[variable]).filter(|it| it.origin == Origin::User);
    let users: FxHashSet<Name> = users.map(|it| it.name.clone()).collect();
    let name = |id: &FunctionId| {
        let name = &closed.functions[id.0].name;
        let count = counts.entry(name).and_modify(|count| *count += 1).or_default();
        let code =
            variables.fresh_global(if *count == 0 { name.clone() } else { format!("{name}/{count}").into() });
        if users.contains(name) {
            variables[code].origin = Origin::User;
        }
        (*id, code)
    };
    closed.order.iter().map(name).collect()
}

fn set_free(expression: &mut Expression, support: &FxHashMap<Variable, Name>) {
    match *expression.0 {
        Kind::Variable(variable) if support.contains_key(&variable) => {
            *expression = Expression::free(support[&variable].clone())
        }
        _ => expression.each_child(|child| deeper(|| set_free(child, support))),
    }
}

struct Writer<'a> {
    closed: &'a closure::Program,
    pending: &'a [Pending],
    variables: Variables,
    codes: FxHashMap<FunctionId, Variable>,
    apply_continuation: Variable,
    apply_procedure: Variable,
    /// The variables that stand for definitions of `library/host/`.
    support: FxHashMap<Name, Variable>,
    /// The global that holds each closure with no free variable.
    statics: FxHashMap<FunctionId, Variable>,
    /// The variables of the present function that stand for its parameters.
    aliases: FxHashMap<Variable, Atom>,
}

/// A term on its way.
struct Path {
    function: FunctionId,
    pending: Vec<Atom>,
    statements: Vec<Statement>,
    /// What came before each check: the statements, the test for a fault, and what to do about one.
    checks: Vec<(Vec<Statement>, Atom, Term)>,
}

impl Path {
    fn new(function: FunctionId, pending: Vec<Atom>) -> Path {
        Path { function, pending, statements: Vec::new(), checks: Vec::new() }
    }

    fn branch(&self) -> Path {
        Path::new(self.function, self.pending.clone())
    }

    fn bind(&mut self, variable: Variable, operation: Operation) {
        self.statements.push(Statement::Let(variable, operation, Span::NOWHERE));
    }

    fn jump(&self, label: Variable, arguments: impl IntoIterator<Item = Atom>) -> Exit {
        Exit::Jump { label, arguments: arguments.into_iter().chain(self.pending.iter().cloned()).collect() }
    }

    fn finish(self, exit: Exit) -> Term {
        self.checks.into_iter().rfold(
            Term::new(self.statements, exit),
            |rest, (statements, test, failure)| {
                Term::new(statements, Exit::If { test, then: failure.into(), otherwise: rest.into() })
            },
        )
    }
}

fn integer(value: usize) -> Atom {
    Atom::Constant(Constant::Integer(value as i64))
}

impl Writer<'_> {
    fn forms(&mut self) -> Vec<Form> {
        let closed = self.closed;
        let is_form: FxHashSet<_> = closed.forms.iter().collect();
        let own: Vec<FunctionId> = closed.order.iter().filter(|id| !is_form.contains(id)).copied().collect();
        let functions: Vec<Form> = own.iter().map(|&id| self.function(id)).collect();
        let runs: Vec<Form> = closed.forms.iter().map(|&id| self.top_level(id)).collect();
        let is_data = |id: &FunctionId| {
            closed.functions[id.0]
                .closure
                .as_ref()
                .is_some_and(|closure| !closure.free.is_empty() || self.statics.contains_key(id))
        };
        let (procedures, continuations): (Vec<_>, Vec<_>) =
            own.iter().copied().filter(is_data).partition(|id| closed.functions[id.0].is_procedure);
        let dispatchers = [self.continuations(&continuations), self.procedures(&procedures)];
        let mut data = Vec::new();
        for &id in &own {
            if let Some(&name) = self.statics.get(&id) {
                let value = self.record(id, Vec::new());
                data.push(self.definition(name, value));
            }
        }
        let undefined = || Operation::Copy(Atom::Constant(Constant::Undefined));
        data.extend(closed.globals.iter().map(|&name| self.definition(name, undefined())));
        data.into_iter().chain(functions).chain(dispatchers).chain(runs).collect()
    }

    fn definition(&mut self, name: Variable, value: Operation) -> Form {
        let [made, done] = ["x", "x"].map(|hint| self.variables.fresh(hint));
        let statements = [(made, value), (done, Operation::Assign(name, Atom::Variable(made)))];
        let statements =
            statements.map(|(variable, operation)| Statement::Let(variable, operation, Span::NOWHERE));
        let term = Term::new(statements.into(), Exit::Answer(Atom::Constant(Constant::Unspecified)));
        Form::Run { defines: Some(name), term, span: Span::NOWHERE }
    }

    fn top_level(&mut self, id: FunctionId) -> Form {
        self.aliases.clear();
        let nothing = self.pending.iter().map(|pending| Atom::Constant(pending.nothing())).collect();
        Form::Run {
            defines: None,
            term: self.block(&self.closed.functions[id.0].body, Path::new(id, nothing)),
            span: Span::NOWHERE,
        }
    }

    /// A function that takes the pending arguments after its own.
    fn helper(
        &mut self,
        name: Variable,
        mut parameters: Vec<Variable>,
        id: FunctionId,
        body: impl FnOnce(&mut Self, Path) -> Term,
    ) -> Form {
        let pending: Vec<_> =
            self.pending.iter().map(|pending| self.variables.fresh(pending.name())).collect();
        parameters.extend(&pending);
        let body = body(self, Path::new(id, pending.into_iter().map(Atom::Variable).collect())).into();
        Form::Function(Function { name, sort: Sort::Helper, parameters, body, span: Span::NOWHERE })
    }

    /// Its closure, if that holds anything.
    fn own(&self, id: FunctionId) -> Option<&closure::Closure> {
        self.closed.functions[id.0].closure.as_ref().filter(|closure| !closure.free.is_empty())
    }

    /// The order of a function's arguments: its closure, its own, and then `c`.
    fn in_order<T>(&self, id: FunctionId, closure: Option<T>, mut arguments: Vec<T>) -> Vec<T> {
        arguments.rotate_left(usize::from(self.closed.functions[id.0].is_procedure));
        closure.filter(|_| self.own(id).is_some()).into_iter().chain(arguments).collect()
    }

    /// The place in its vector of a function's free variable.
    fn field(&self, id: FunctionId, index: usize) -> Atom {
        integer(index + 1 + usize::from(self.closed.functions[id.0].is_procedure))
    }

    fn function(&mut self, id: FunctionId) -> Form {
        let function = &self.closed.functions[id.0];
        let own = self.variables.fresh("self");
        let parameters = self.in_order(id, Some(own), function.parameters.clone());
        self.aliases = function.closure.iter().map(|closure| (closure.own, Atom::Variable(own))).collect();
        self.helper(self.codes[&id], parameters, id, |this, mut path| {
            if let Some(closure) = &function.closure {
                for (index, &free) in closure.free.iter().enumerate() {
                    path.bind(
                        free,
                        Operation::trusted(
                            Primitive::VectorRef,
                            vec![Atom::Variable(own), this.field(id, index)],
                        ),
                    );
                }
            }
            this.block(&function.body, path)
        })
    }

    fn tag(&self, id: FunctionId) -> Atom {
        Atom::Constant(Constant::Symbol(self.variables[self.codes[&id]].name.clone()))
    }

    fn record(&mut self, id: FunctionId, free: Vec<Atom>) -> Operation {
        let parts = [self.tag(id)].into_iter().chain(free).collect();
        match self.closed.functions[id.0].is_procedure {
            true => self.call("%closure", parts),
            false => Operation::trusted(Primitive::Vector, parts),
        }
    }

    fn support(&mut self, name: &str) -> Variable {
        *self.support.entry(name.into()).or_insert_with(|| self.variables.fresh_global(name))
    }

    /// A call of a definition of `library/host/`, or of a primitive whose turn matters.
    fn call(&mut self, name: &str, operands: Vec<Atom>) -> Operation {
        Operation::Helper(self.support(name), operands)
    }

    fn value(&mut self, operation: Operation, path: &mut Path) -> Atom {
        let variable = self.variables.fresh("x");
        path.bind(variable, operation);
        Atom::Variable(variable)
    }

    /// Goes to `other` if the test holds, and otherwise on along the path.
    fn divert(&mut self, test: Operation, other: Term, path: &mut Path) {
        let test = self.value(test, path);
        path.checks.push((std::mem::take(&mut path.statements), test, other));
    }
}
