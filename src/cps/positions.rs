//! Where each of the user's expressions stands, for backtraces: in which procedure, inside which
//! operator, and inside which calls once the optimiser has inlined them.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::backtrace::Role;

use super::{Exit, Function, Operation, Sort, Statement, Term};
use crate::core::{self, Expression, Kind, Lambda, OperatorPair, Prompt};
use crate::deep::deeper;
use crate::source::{Inlining, Span};
use crate::variable::{Declaration, Name, Origin, Variable, Variables};

#[derive(Clone, Debug, Default)]
pub struct Positions {
    written: FxHashMap<Span, Position>,
    /// The call that each [`Inlining`] stands for.
    inlined: Vec<Span>,
    /// Where the operators bind their continuations, and as what. A copy of such a variable has the same.
    captured: FxHashSet<(Span, Name)>,
}

#[derive(Clone, Debug)]
pub struct Position {
    pub role: Role,
    pub what: What,
    /// The innermost procedure around it that has a name.
    pub owner: Option<Name>,
    /// The innermost operator around it, in its own `lambda`.
    operator: Option<Span>,
}

#[derive(Clone, Debug)]
pub enum What {
    /// With the name that it calls, if its operator is a variable.
    Call(Option<Name>),
    Operator(&'static str),
    Other,
}

#[derive(Clone, Copy)]
struct Surroundings<'a> {
    owner: Option<&'a Name>,
    operator: Option<Span>,
    is_tail: bool,
}

impl Positions {
    pub fn of(program: &core::Program) -> Positions {
        let (positions, temporaries) = Default::default();
        let mut survey = Survey { variables: &program.variables, positions, temporaries };
        let top = Surroundings { owner: None, operator: None, is_tail: false };
        for form in &program.forms {
            match form {
                core::Form::Define(global, value) => survey.value_of(*global, value, top),
                core::Form::Expression(expression) => survey.expression(expression, top),
            }
        }
        survey.positions
    }

    /// Whether a procedure is a captured continuation. The equations call one of their own `k`.
    pub fn is_captured(&self, procedure: &Declaration) -> bool {
        procedure.origin == Origin::Compiler && *procedure.name == *"k"
            || self.captured.contains(&(procedure.span, procedure.name.clone()))
    }

    /// `None` where there is nothing to say, beyond what [`Self::outer`] does.
    pub fn get(&self, span: Span) -> Option<&Position> {
        self.written.get(&span.as_written()).filter(|_| span.inlining != Inlining::BORROWED)
    }

    /// The operator or the inlined call that is next around a span.
    pub fn outer(&self, span: Span) -> Option<Span> {
        match self.get(span).and_then(|position| position.operator) {
            Some(operator) => Some(Span { inlining: span.inlining, ..operator }),
            None => span.inlining.index().map(|index| self.inlined[index]),
        }
    }

    /// Notes that a body is that of a captured continuation, whose code has left behind all that was
    /// outside its delimiter.
    pub fn resume(&mut self, body: &mut Term) {
        Mover { positions: self, call: None, moved: FxHashMap::default() }.term(body);
    }

    fn is_delimited(&self, span: Span) -> bool {
        let operators = std::iter::successors(self.get(span), |position| self.get(position.operator?));
        operators.skip(1).any(|operator| operator.role == Role::Delimiter)
    }

    /// Notes that the body of a procedure now stands in place of `call`.
    pub fn inline(&mut self, body: &mut Term, call: Span) {
        if call.is_reportable() {
            Mover { positions: self, call: Some(call), moved: FxHashMap::default() }.term(body);
        }
    }
}

struct Survey<'a> {
    variables: &'a Variables,
    positions: Positions,
    /// The variable that each of the compiler's own is a copy of.
    temporaries: FxHashMap<Variable, Variable>,
}

impl<'a> Survey<'a> {
    fn expression(&mut self, expression: &Expression, around: Surroundings<'a>) {
        let operand = Surroundings { is_tail: false, ..around };
        if let Kind::Capture(_, _, k, _) = *expression.kind {
            self.positions.captured.insert((self.variables[k].span, self.variables[k].name.clone()));
        }
        if expression.span.is_reportable() {
            self.note(expression, around);
        }
        deeper(|| match &*expression.kind {
            Kind::Lambda(lambda) => self.procedure(None, lambda, around),
            Kind::Assign(variable, value) => self.value_of(*variable, value, operand),
            Kind::If(test, then, otherwise) => {
                self.expression(test, operand);
                [then, otherwise].into_iter().for_each(|branch| self.expression(branch, around));
            }
            Kind::Sequence(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.expression(item, if index + 1 == items.len() { around } else { operand });
                }
            }
            Kind::Let(bindings, body) => {
                bindings.iter().for_each(|(variable, value)| self.value_of(*variable, value, operand));
                self.expression(body, around);
            }
            // The body first: a loop that a macro wrote has one span for all its calls.
            Kind::Letrec(procedures, body) => {
                self.expression(body, around);
                procedures.iter().for_each(|(name, lambda)| self.procedure(Some(*name), lambda, around));
            }
            Kind::Delimit(_, prompt, body) | Kind::Capture(_, prompt, _, body) => {
                if let Prompt::Tag(tag) = prompt {
                    self.expression(tag, operand);
                }
                self.expression(
                    body,
                    Surroundings {
                        operator: Some(expression.span),
                        is_tail: around.owner.is_some(),
                        ..around
                    },
                );
            }
            _ => expression.for_each_child(|child| self.expression(child, operand)),
        })
    }

    fn value_of(&mut self, variable: Variable, value: &Expression, around: Surroundings<'a>) {
        match &*value.kind {
            Kind::Lambda(lambda) => self.procedure(Some(variable), lambda, around),
            Kind::Variable(copied) | Kind::Checked(copied)
                if self.variables[variable].origin == Origin::Compiler =>
            {
                self.temporaries.insert(variable, *copied);
                self.expression(value, around)
            }
            _ => self.expression(value, around),
        }
    }

    fn procedure(&mut self, name: Option<Variable>, lambda: &Lambda, around: Surroundings<'a>) {
        let owner = name.and_then(|name| self.name(name, lambda.span)).or(around.owner);
        deeper(|| self.expression(&lambda.body, Surroundings { owner, operator: None, is_tail: true }));
    }

    /// The name of a variable that is mentioned at a span, unless it means nothing to the user.
    fn name(&self, variable: Variable, span: Span) -> Option<&'a Name> {
        let declaration = &self.variables[*self.temporaries.get(&variable).unwrap_or(&variable)];
        let is_private = declaration.origin == Origin::Library && declaration.name.starts_with('%');
        (declaration.origin != Origin::Compiler && declaration.span != span && !is_private)
            .then_some(&declaration.name)
    }

    /// Of the expressions that one use of a macro wrote, the first call or operator stands for them all.
    fn note(&mut self, expression: &Expression, Surroundings { owner, operator, is_tail }: Surroundings) {
        let (role, what) = match &*expression.kind {
            Kind::Call(callee, _) | Kind::Apply(callee, _) => {
                let name = match *callee.kind {
                    Kind::Variable(callee) | Kind::Checked(callee) => {
                        self.name(callee, expression.span).cloned()
                    }
                    _ => None,
                };
                (if is_tail { Role::Tail } else { Role::Pending }, What::Call(name))
            }
            Kind::Delimit(pair, prompt, _) => {
                (Role::Delimiter, What::Operator(pair.delimiter_keyword(prompt)))
            }
            Kind::Capture(pair, prompt, ..) => {
                let removes = matches!(pair, OperatorPair::Shift0 | OperatorPair::Control0);
                (
                    if removes { Role::Removal } else { Role::Capture },
                    What::Operator(pair.capture_keyword(prompt)),
                )
            }
            Kind::If(..) if !is_tail => (Role::Pending, What::Other),
            Kind::Primitive(..) | Kind::ApplyPrimitive(..) | Kind::Checked(_) if operator.is_some() => {
                (Role::Tail, What::Other)
            }
            _ => return,
        };
        let position = Position { role, what, owner: owner.cloned(), operator };
        let known = self.positions.written.entry(expression.span).or_insert_with(|| position.clone());
        if matches!(known.what, What::Other) {
            *known = position;
        }
    }
}

struct Mover<'a> {
    positions: &'a mut Positions,
    /// The call that the body moves to. With none, it moves out of what is around its delimiter.
    call: Option<Span>,
    /// What each inlining in the body becomes.
    moved: FxHashMap<Inlining, Inlining>,
}

impl Mover<'_> {
    /// A procedure inside the body is left alone, as its callers are its own.
    fn term(&mut self, term: &mut Term) {
        for statement in &mut term.statements {
            match statement {
                Statement::Let(_, Operation::Copy(_) | Operation::Read(_), _) => {}
                Statement::Let(_, _, span) => *span = self.span(*span),
                Statement::Functions(group) => group.iter_mut().for_each(|function| self.function(function)),
                Statement::Take(_) | Statement::Give(_) => {}
            }
        }
        match &mut term.exit {
            Exit::Call { span, .. } | Exit::Apply { span, .. } => *span = self.span(*span),
            Exit::If { then, otherwise, .. } => {
                [then, otherwise].into_iter().for_each(|branch| deeper(|| self.term(branch)))
            }
            _ => {}
        }
    }

    /// A frame of the library's is pending at the user's call.
    fn function(&mut self, function: &mut Function) {
        if function.sort == Sort::Continuation && function.span != Span::NOWHERE {
            function.span = self
                .call
                .filter(|_| !function.span.is_reportable())
                .unwrap_or_else(|| self.span(function.span));
        }
        if !matches!(function.sort, Sort::Procedure { .. }) {
            deeper(|| self.term(&mut function.body));
        }
    }

    fn span(&mut self, span: Span) -> Span {
        if !span.is_reportable() {
            return span;
        }
        let call = match (span.inlining.index(), self.call) {
            (None, Some(call)) if span.inlining == Inlining::BORROWED => return call,
            (None, Some(call)) => call,
            (None, None) => return span,
            (Some(_), None) if self.positions.is_delimited(span) => return span.as_written(),
            (Some(index), _) => self.positions.inlined[index],
        };
        let inlining = self.moved.get(&span.inlining).copied().unwrap_or_else(|| {
            let call = if span.inlining == Inlining::NONE { call } else { deeper(|| self.span(call)) };
            self.positions.inlined.push(call);
            *self.moved.entry(span.inlining).or_insert(Inlining::at(self.positions.inlined.len() - 1))
        });
        Span { inlining, ..span }
    }
}
