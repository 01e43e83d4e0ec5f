//! Rewrites CPS into the shape that closure conversion expects. Afterwards:
//!
//! - top-level forms that make no call are merged with the next;
//! - a global function that is read as a place is also assigned to that place;
//! - an assigned local is bound by a `Copy`, and arithmetic takes two arguments;
//! - a continuation is either passed on or jumped to, never both;
//! - no function is large, and no path through one is long, since `rustc` is slow on those.

use rustc_hash::FxHashSet;
use unshift_runtime::primitives::Primitive;

use crate::core::Constant;
use crate::cps::{Atom, Exit, Form, Function, Operation, Program, Sort, Statement, Term, Usage};
use crate::deep::deeper;
use crate::optimize::may_catch;
use crate::source::Span;
use crate::variable::{Table, Variable, Variables};

/// In statements. A branch or a join point counts for more, as it also nests the Rust.
const LONGEST_PATH: usize = 240;
const NESTING: usize = 4;
/// Unoptimised, each statement of a function has its own place on the stack.
const LARGEST_FUNCTION: usize = 1000;

/// Gives the labels that cut a long path, and so must be functions of their own.
pub fn prepare(program: &mut Program, usage: Table<Usage>) -> FxHashSet<Variable> {
    merge_forms(program, &usage);
    let mut preparer = Preparer {
        variables: &mut program.variables,
        usage,
        labels: Table::default(),
        outlined: FxHashSet::default(),
        size: 0,
    };
    for form in &mut program.forms {
        match form {
            Form::Function(function) => preparer.function(function, 0),
            Form::Run { term, .. } => preparer.apart(|this| this.term(term, 0)),
        }
    }
    preparer.outlined
}

fn merge_forms(program: &mut Program, usage: &Table<Usage>) {
    let mut statements = Vec::new();
    let mut last = Exit::Answer(Atom::Constant(Constant::Unspecified));
    let mut is_open = false;
    for form in std::mem::take(&mut program.forms) {
        match form {
            Form::Function(ref function) => {
                if usage[function.name].is_read {
                    let define = Operation::Assign(function.name, Atom::Variable(function.name));
                    statements.push(Statement::Let(program.variables.fresh("v"), define, function.span));
                    is_open = true;
                }
                program.forms.push(form);
            }
            Form::Run { mut term, span, .. } => {
                // A failure that is caught goes on in a frame, which ends this form alone.
                is_open = matches!(term.exit, Exit::Answer(_)) && !may_catch(&term, &program.uses);
                statements.append(&mut term.statements);
                if is_open {
                    last = term.exit;
                } else {
                    let term = Term::new(std::mem::take(&mut statements), term.exit);
                    program.forms.push(Form::Run { defines: None, term, span });
                    last = Exit::Answer(Atom::Constant(Constant::Unspecified));
                }
            }
        }
    }
    if is_open {
        program.forms.push(Form::Run {
            defines: None,
            term: Term::new(statements, last),
            span: Span::NOWHERE,
        });
    }
}

struct Preparer<'a> {
    variables: &'a mut Variables,
    usage: Table<Usage>,
    /// The label that does the work of each continuation that was both passed on and jumped to.
    labels: Table<Option<Variable>>,
    outlined: FxHashSet<Variable>,
    /// The statements so far of the function at hand, and of its join points.
    size: usize,
}

impl Preparer<'_> {
    /// `length` is that of the path to its definition.
    fn function(&mut self, function: &mut Function, length: usize) {
        let mut copies = Vec::new();
        for parameter in &mut function.parameters {
            if self.variables[*parameter].assigned {
                let argument = self.variables.fresh(self.variables[*parameter].name.clone());
                let assigned = std::mem::replace(parameter, argument);
                copies.push(Statement::Let(
                    assigned,
                    Operation::Copy(Atom::Variable(argument)),
                    function.span,
                ));
            }
        }
        function.body.statements.splice(0..0, copies);
        let may_join = function.continuation().is_none() && !self.usage[function.name].escapes();
        match may_join {
            true => deeper(|| self.term(&mut function.body, length + NESTING)),
            false => self.apart(|this| this.term(&mut function.body, 0)),
        }
    }

    /// Prepares code that is a function of its own.
    fn apart(&mut self, prepare: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.size);
        deeper(|| prepare(self));
        self.size = outer;
    }

    fn term(&mut self, term: &mut Term, mut length: usize) {
        if self.size > LARGEST_FUNCTION && term.size_within(NESTING).is_none() {
            self.apart(|this| this.term(term, 0));
            return self.outline(Vec::new(), term);
        }
        let outer_size = self.size;
        // The runs of statements between the cuts, the last of them still growing.
        let (mut runs, mut run) = (Vec::new(), Vec::with_capacity(term.statements.len()));
        let mut cut_if_long = |run: &mut Vec<Statement>, length: &mut usize| {
            if *length > LONGEST_PATH {
                runs.push(std::mem::take(run));
                *length = 0;
            }
        };
        for statement in term.statements.drain(..) {
            cut_if_long(&mut run, &mut length);
            length += if let Statement::Functions(_) = statement { NESTING } else { 1 };
            self.statement(statement, length, &mut run);
        }
        if let Exit::If { .. } = term.exit {
            cut_if_long(&mut run, &mut length);
        }
        self.size = if runs.is_empty() { self.size + run.len() + 1 } else { run.len() };
        term.statements = run;

        match &mut term.exit {
            Exit::If { then, otherwise, .. } => deeper(|| {
                self.term(then, length + NESTING);
                self.term(otherwise, length + NESTING);
            }),
            Exit::Return { continuation, value } => {
                if let Some(label) = self.labels[*continuation] {
                    term.exit = Exit::Jump { label, arguments: vec![value.clone()] };
                }
            }
            _ => {}
        }

        if let Some(first) = runs.first() {
            self.size = outer_size + first.len();
        }
        runs.into_iter().rev().for_each(|statements| self.outline(statements, term));
    }

    /// Makes a function of the term, and leaves in its place these statements and a jump to that.
    fn outline(&mut self, mut statements: Vec<Statement>, term: &mut Term) {
        let label = self.variables.fresh("rest");
        self.outlined.insert(label);
        statements.push(Statement::Functions(vec![Function::label(
            label,
            Vec::new(),
            term.take(),
            Span::NOWHERE,
        )]));
        *term = Term::new(statements, Exit::Jump { label, arguments: Vec::new() });
    }

    fn statement(&mut self, statement: Statement, length: usize, output: &mut Vec<Statement>) {
        match statement {
            Statement::Let(result, operation, span)
                if self.variables[result].assigned && !matches!(operation, Operation::Copy(_)) =>
            {
                let value = self.variables.fresh("v");
                self.statement(Statement::Let(value, operation, span), length, output);
                output.push(Statement::Let(result, Operation::Copy(Atom::Variable(value)), span));
            }
            Statement::Let(result, Operation::Primitive(primitive, arguments, effect), span)
                if is_left_fold(primitive) && (3..=8).contains(&arguments.len()) =>
            {
                let mut total = arguments[0].clone();
                for (index, argument) in arguments.iter().enumerate().skip(1) {
                    let next = if index + 1 == arguments.len() { result } else { self.variables.fresh("v") };
                    output.push(Statement::Let(
                        next,
                        Operation::Primitive(primitive, vec![total, argument.clone()], effect),
                        span,
                    ));
                    total = Atom::Variable(next);
                }
            }
            Statement::Functions(mut group) => {
                let stub = match &mut group[..] {
                    [only] => self.split(only),
                    _ => None,
                };
                group.iter_mut().for_each(|member| self.function(member, length));
                output.push(Statement::Functions(group));
                output.extend(stub.map(|stub| Statement::Functions(vec![stub])));
            }
            other => output.push(other),
        }
    }

    /// Makes a label of a continuation that is both passed on and jumped to, and gives the stub to
    /// pass on. The paths that jump then allocate no frame.
    fn split(&mut self, function: &mut Function) -> Option<Function> {
        let (name, usage) = (function.name, self.usage[function.name]);
        if function.sort != Sort::Continuation
            || !usage.escapes()
            || usage.calls == 0
            || usage.recursive_uses > 0
        {
            return None;
        }
        let (label, value) = (self.variables.fresh("join"), self.variables.fresh("v"));
        self.labels[name] = Some(label);
        (function.name, function.sort) = (label, Sort::Label);
        let body = Term::new(Vec::new(), Exit::Jump { label, arguments: vec![Atom::Variable(value)] });
        Some(Function {
            name,
            sort: Sort::Continuation,
            parameters: vec![value],
            body: body.into(),
            span: function.span,
        })
    }
}

fn is_left_fold(primitive: Primitive) -> bool {
    use Primitive::*;
    matches!(primitive, Add | Subtract | Multiply | Divide | Max | Min)
}
