//! Which continuation each function is working for. A backtrace starts from it, and goes from each
//! frame to the one that it holds.

use unshift_runtime::backtrace::{Role, Unwind};
use unshift_runtime::heap::Holds;
use unshift_runtime::machine::CONTINUATION;
use unshift_runtime::primitives::Effect;

use super::{Block, Function, Instruction, Operand, Program, Transfer};
use crate::cps::{self, Atom, Exit, Form, Operation, Positions, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Table, Variable, Variables};

/// Gives a backtrace what a run alone would not keep: a frame for a call that ends a top-level form, and
/// the continuation of code that ends in an error. It also names the captured continuations as such.
pub fn keep_callers(program: &mut cps::Program) {
    let cps::Program { variables, forms, positions, empty_context, .. } = program;
    let mut keeper = Keeper { variables, positions, empty_context: *empty_context };
    for form in forms {
        match form {
            Form::Function(function) => keeper.function(function, None),
            Form::Run { term, .. } => keeper.term(term, None),
        }
    }
}

struct Keeper<'a> {
    variables: &'a mut Variables,
    positions: &'a mut Positions,
    empty_context: Variable,
}

impl Keeper<'_> {
    fn function(&mut self, function: &mut cps::Function, c: Option<Variable>) {
        if matches!(function.sort, Sort::Procedure { .. })
            && self.positions.is_captured(&self.variables[function.name])
        {
            self.variables[function.name].name = CONTINUATION.into();
            self.positions.resume(&mut function.body);
        }
        let c = function.continuation().or(c);
        deeper(|| self.term(&mut function.body, c));
    }

    /// `c` is the continuation of the procedure that the term is in.
    fn term(&mut self, term: &mut Term, c: Option<Variable>) {
        for statement in &mut term.statements {
            if let Statement::Functions(group) = statement {
                group.iter_mut().for_each(|function| self.function(function, c));
            }
        }
        match (&mut term.exit, c, term.statements.last()) {
            (Exit::If { then, otherwise, .. }, ..) => {
                [then, otherwise].into_iter().for_each(|branch| deeper(|| self.term(branch, c)))
            }
            (
                Exit::Answer(value),
                Some(continuation),
                Some(Statement::Let(_, Operation::Primitive(primitive, ..), span)),
            ) if primitive.effect() == Effect::Diverges && self.outermost(*span).is_some() => {
                term.exit = Exit::Return { continuation, value: value.clone() }
            }
            (Exit::Call { continuation, span, .. } | Exit::Apply { continuation, span, .. }, None, _)
                if *continuation == self.empty_context
                    && span.is_reportable()
                    && let Some(span) = self.outermost(*span) =>
            {
                let [name, v] = ["c", "v"].map(|hint| self.variables.fresh(hint));
                let exit = Exit::Return {
                    continuation: std::mem::replace(continuation, name),
                    value: Atom::Variable(v),
                };
                let body = Term::new(Vec::new(), exit).into();
                let frame = cps::Function { name, sort: Sort::Continuation, parameters: vec![v], body, span };
                term.statements.push(Statement::Functions(vec![frame]));
            }
            _ => {}
        }
    }

    /// The outermost inlined call around a span, or else that span, unless an operator is around it.
    fn outermost(&self, span: Span) -> Option<Span> {
        let is_call =
            |outer| self.positions.get(outer).is_none_or(|it| matches!(it.role, Role::Pending | Role::Tail));
        let mut around =
            std::iter::successors(self.positions.outer(span), |&outer| self.positions.outer(outer));
        around.by_ref().take(DEEPEST).try_fold(span, |_, outer| is_call(outer).then_some(outer))
    }
}

/// Looking through more inlined calls would not be linear.
const DEEPEST: usize = 64;

/// What a variable of the closed form holds, where that matters here.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Content {
    #[default]
    Other,
    /// Free variables that several frames share, perhaps with a continuation among them.
    Shared,
    Continuation,
    /// One that its own procedure has made.
    Frame,
}

pub struct Unwinding {
    contents: Table<Content>,
}

impl Unwinding {
    pub fn of(program: &Program) -> Unwinding {
        let mut unwinding = Unwinding { contents: Table::default() };
        for function in &program.functions {
            if function.is_procedure {
                unwinding.note(function.parameters[0], Content::Continuation);
            }
            unwinding.block(&function.body, program);
        }
        unwinding
    }

    fn note(&mut self, variable: Variable, content: Content) {
        self.contents[variable] = self.contents[variable].max(content);
    }

    fn block(&mut self, block: &Block, program: &Program) {
        for instruction in &block.instructions {
            match *instruction {
                Instruction::Close { result, function, .. }
                    if !program.functions[function.0].is_procedure =>
                {
                    self.note(result, Content::Frame)
                }
                // The cell of an assigned variable has one.
                Instruction::Pack { result, ref contents } if contents.len() > 1 => {
                    self.note(result, Content::Shared)
                }
                Instruction::Join { ref body, .. } => deeper(|| self.block(body, program)),
                _ => {}
            }
        }
        match &block.transfer {
            Transfer::Call { continuation: Operand::Local(c), .. }
            | Transfer::Apply { continuation: Operand::Local(c), .. }
            | Transfer::Return { continuation: Operand::Local(c), .. } => {
                self.note(*c, Content::Continuation)
            }
            Transfer::If { then, otherwise, .. } => {
                [then, otherwise].into_iter().for_each(|branch| deeper(|| self.block(branch, program)))
            }
            _ => {}
        }
    }

    /// The newest continuation that a function is given, or else the newest cell.
    pub fn continuation(&self, function: &Function) -> Option<Variable> {
        if function.is_procedure {
            return Some(function.parameters[0]);
        }
        let given = function.closure.as_ref().map_or(&function.parameters, |closure| &closure.free);
        let candidates = given.iter().copied().filter(|&variable| self.contents[variable] != Content::Other);
        candidates.max_by_key(|&variable| (self.contents[variable] != Content::Shared, variable))
    }

    pub fn holds(&self, function: &Function) -> Holds {
        let is_inner = self.continuation(function).is_some_and(|c| self.contents[c] == Content::Frame);
        if is_inner { Holds::Inner } else { Holds::Caller }
    }

    /// What a failure in a function tells the machine.
    pub fn how(&self, function: &Function) -> Unwind {
        match self.holds(function) {
            _ if !has_site(&function.body) => Unwind::Call,
            Holds::Caller => Unwind::Procedure,
            Holds::Inner => Unwind::Frame,
        }
    }
}

/// Whether any of its own operations fails at a place of the user's.
fn has_site(block: &Block) -> bool {
    let has_own = |instruction: &Instruction| match instruction {
        Instruction::Primitive { span, .. }
        | Instruction::ApplyPrimitive { span, .. }
        | Instruction::CheckDefined { span, .. } => span.is_reportable(),
        Instruction::Join { body, .. } => deeper(|| has_site(body)),
        _ => false,
    };
    block.instructions.iter().any(has_own)
        || matches!(&block.transfer, Transfer::If { then, otherwise, .. } if deeper(|| has_site(then) || has_site(otherwise)))
}
