//! From the compiler's CPS to Danvy's (Figure 11). For a stack machine, an occurrence of the latest
//! continuation identifier becomes ⋆. Any other keeps its name, and is declared with λ¹. The compiler has
//! put the empty context in place of the program's own identifier, and that is undone here.
//!
//! The compiler names every value. Here one that is used once is written in place, where that keeps
//! the order of evaluation.

use rustc_hash::{FxHashMap, FxHashSet};

use super::tree::{Continuation, Declares, Expression, Lambda, Serious, Trivial};
use crate::cps::{self, Arity, Atom, Exit, Function, Operation, Sort, Statement};
use crate::deep::deeper;
use crate::inspect::machines::data::{Shared, share};
use crate::inspect::machines::line::subscript;
use crate::inspect::machines::world::{Stop, World};
use crate::source::Span;
use crate::variable::{Name, Scope, Table, Variable};

pub struct Stripper<'a> {
    world: &'a mut World,
    /// The standard machine has no ⋆.
    has_stack: bool,
    /// The globals that hold `mc` and `lc`.
    pending: &'a [Variable],
    empty_context: Variable,
    /// The continuation identifier of the top-level form at hand.
    initial: Option<Variable>,
    uses: Table<usize>,
    /// The variables that have occurred by name so far.
    named: FxHashSet<Variable>,
    /// How many of the compiler's variables have each spelling, in this form.
    spellings: FxHashMap<Name, usize>,
}

/// The latest continuation identifier.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Star {
    /// That of the program: the stack is empty.
    Initial,
    Declared(Variable),
    /// In a label, which is entered from several places.
    Unknown,
}

/// Trivial expressions in the order of evaluation, each with the variable of its value.
type Bindings = Vec<(Option<Variable>, Trivial)>;

/// What is left of a term.
#[derive(Clone, Copy)]
struct Rest<'t> {
    statements: &'t [Statement],
    exit: &'t Exit,
    /// The exit's continuation, if it is to be written there.
    written: Option<&'t Function>,
}

impl<'a> Stripper<'a> {
    pub fn new(
        world: &'a mut World,
        has_stack: bool,
        pending: &'a [Variable],
        empty_context: Variable,
    ) -> Self {
        let (uses, named, spellings) = Default::default();
        Stripper { world, has_stack, pending, empty_context, initial: None, uses, named, spellings }
    }

    pub fn global_function(&mut self, function: &Function) -> Result<Shared<Lambda>, Stop> {
        self.survey(&function.body);
        self.initial = None;
        self.function(function, Star::Initial)
    }

    pub fn top_level(&mut self, term: &cps::Term) -> Result<Serious, Stop> {
        self.survey(term);
        let k = self.world.variables.fresh("k₀");
        self.initial = Some(k);
        let body = self.term(term, Star::Initial)?;
        Ok(if self.named.contains(&k) { share(Expression::Program(k, body)) } else { body })
    }

    fn survey(&mut self, form: &cps::Term) {
        self.spellings.clear();
        form.for_each(&mut |term| {
            let mut count = |variable, _| self.uses[variable] += 1;
            term.statements.iter().for_each(|statement| statement.occurrences(&mut count));
            term.exit.occurrences(&mut count);
        });
    }

    fn is_made_up(&self, variable: Variable) -> bool {
        let declared = &self.world.variables[variable];
        declared.span == Span::NOWHERE && declared.scope == Scope::Local
    }

    /// The compiler's variables are all `x`, `v` or `c`, so each gets a subscript where it is bound.
    fn number(&mut self, variable: Variable) {
        if self.is_made_up(variable) {
            let name = &mut self.world.variables[variable].name;
            let count = self.spellings.entry(name.clone()).or_default();
            *count += 1;
            *name = format!("{name}{}", subscript(count)).into();
        }
    }

    fn term(&mut self, term: &cps::Term, star: Star) -> Result<Serious, Stop> {
        self.rest(Rest { statements: &term.statements, exit: &term.exit, written: None }, star)
    }

    /// A procedure has a ⋆ of its own, and a label has none.
    fn function(&mut self, function: &Function, star: Star) -> Result<Shared<Lambda>, Stop> {
        let (k, spelling) = (function.continuation(), self.world.variables[function.name].name.clone());
        function.parameters.iter().copied().chain(k).for_each(|parameter| self.number(parameter));
        let own = k.map_or(Star::Unknown, Star::Declared);
        let body = self.term(&function.body, if function.sort == Sort::Continuation { star } else { own })?;
        let is_empty_stack = self.has_stack && function.name == self.empty_context;
        Ok(share(Lambda {
            name: function.name,
            spelling,
            is_named: !self.is_made_up(function.name) && !is_empty_stack,
            is_empty_stack,
            parameters: function.parameters.clone(),
            uses_parameters: function.parameters.iter().any(|&parameter| self.uses[parameter] > 0),
            arity: if let Sort::Procedure { arity, .. } = function.sort { arity } else { Arity::Exact },
            declares: k.map(|k| self.declaration(k)),
            body,
        }))
    }

    /// When all of its scope has been seen.
    fn declaration(&self, k: Variable) -> Declares {
        match (self.has_stack, self.named.contains(&k)) {
            (false, _) => Declares::Plain(k),
            (true, false) => Declares::SecondClass,
            (true, true) => Declares::FirstClass(k),
        }
    }

    fn rest(&mut self, rest: Rest, star: Star) -> Result<Serious, Stop> {
        let mut bindings = Bindings::new();
        let last = deeper(|| self.expression(rest, &mut bindings, star))?;
        bindings.iter().filter_map(|(variable, _)| *variable).for_each(|variable| self.number(variable));
        let bind = |next, (variable, value)| share(Expression::Let(variable, value, next));
        Ok(bindings.into_iter().rev().fold(share(last), bind))
    }

    /// Adds to `bindings` until it comes to something serious.
    fn expression(
        &mut self,
        mut rest: Rest,
        bindings: &mut Bindings,
        mut star: Star,
    ) -> Result<Expression, Stop> {
        while let Some((statement, others)) = rest.statements.split_first() {
            rest.statements = others;
            match statement {
                Statement::Let(variable, operation, span) => {
                    let value = self.operation(operation, *span, bindings)?;
                    bindings.push(((self.uses[*variable] > 0).then_some(*variable), value));
                }
                Statement::Take(variables) => {
                    let taken =
                        variables.iter().zip(self.pending).filter(|(taken, _)| self.uses[**taken] > 0);
                    bindings.extend(
                        taken.map(|(&taken, &place)| (Some(taken), Trivial::Read(place, Span::NOWHERE))),
                    );
                }
                Statement::Give(atoms) => {
                    let given = self.pending.iter().zip(self.trivials(atoms, bindings)?);
                    bindings
                        .extend(given.map(|(&place, value)| (None, Trivial::Assign(place, value.into()))));
                }
                Statement::Functions(group) => {
                    let (first, is_used_once) = (&group[0], self.uses[group[0].name] == 1);
                    let mut under = Star::Initial;
                    if first.sort == Sort::Continuation {
                        if is_used_once && continuation_of(rest.exit) == Some(first.name) {
                            rest.written = Some(first);
                            continue;
                        }
                        match (self.is_helper_result(first, rest), self.has_stack) {
                            (true, _) => {}
                            (false, true) => return self.push(first, rest, star),
                            (false, false) => (under, star) = (star, Star::Declared(first.name)),
                        }
                    }
                    let lambdas = group.iter().map(|function| self.function(function, under));
                    let lambdas: Vec<_> = lambdas.collect::<Result<_, _>>()?;
                    if group.iter().any(|function| self.named.contains(&function.name)) {
                        group.iter().for_each(|function| self.number(function.name));
                        return Ok(Expression::Letrec(lambdas, self.rest(rest, star)?));
                    }
                    bindings.extend(
                        lambdas.into_iter().map(|lambda| (Some(lambda.name), Trivial::Lambda(lambda))),
                    );
                }
            }
        }
        self.exit(rest, bindings, star)
    }

    /// A continuation that is just returned, as by `compose`, is a value with no place on the stack.
    fn is_helper_result(&self, k: &Function, rest: Rest) -> bool {
        let is_k = |value: &Atom| value.variable() == Some(k.name);
        self.uses[k.name] == 1 && matches!(rest.exit, Exit::Return { value, .. } if is_k(value))
    }

    /// (λ⋆.e) (λv.e′)
    fn push(&mut self, k: &Function, rest: Rest, star: Star) -> Result<Expression, Stop> {
        self.number(k.name);
        let (frame, rest) = (self.function(k, star)?, self.rest(rest, Star::Declared(k.name))?);
        Ok(Expression::Push(frame, self.declaration(k.name), rest))
    }

    fn exit(&mut self, rest: Rest, bindings: &mut Bindings, star: Star) -> Result<Expression, Stop> {
        let continuation = |this: &mut Self, k| match rest.written {
            Some(written) => this.function(written, star).map(Continuation::Lambda),
            None => Ok(this.continuation(k, star)),
        };
        let (procedure, arguments, k, span) = match rest.exit {
            Exit::Call { procedure, arguments, continuation, span } => {
                (procedure.clone(), &arguments[..], continuation, *span)
            }
            Exit::Apply { procedure, list, continuation, span } => {
                (procedure.clone(), std::slice::from_ref(list), continuation, *span)
            }
            Exit::Run { computation, continuation } => {
                (Atom::Variable(*computation), &[][..], continuation, Span::NOWHERE)
            }
            Exit::Return { continuation: k, value } => {
                return Ok(Expression::Return(continuation(self, *k)?, self.trivial(value, bindings)?));
            }
            Exit::Jump { label, arguments } => {
                self.named.insert(*label);
                return Ok(Expression::Jump(*label, self.trivials(arguments, bindings)?));
            }
            Exit::If { test, then, otherwise } => {
                let test = self.trivial(test, bindings)?;
                return Ok(Expression::If(test, self.term(then, star)?, self.term(otherwise, star)?));
            }
            Exit::Answer(atom) => {
                let k = (star != Star::Initial).then(|| self.continuation(self.empty_context, star));
                return Ok(Expression::Answer(k, self.trivial(atom, bindings)?));
            }
        };
        let arguments = self.trivials(arguments, bindings)?;
        Ok(Expression::Call {
            procedure: self.trivial(&procedure, bindings)?,
            arguments,
            spreads: matches!(rest.exit, Exit::Apply { .. }),
            continuation: continuation(self, *k)?,
            span,
        })
    }

    fn continuation(&mut self, k: Variable, star: Star) -> Continuation {
        let is_initial = k == self.empty_context;
        let is_latest = star == if is_initial { Star::Initial } else { Star::Declared(k) };
        let k = match (self.has_stack, self.initial) {
            (true, _) if is_latest => return Continuation::Star,
            (true, None) if is_initial => return Continuation::EmptyStack,
            (true, Some(initial)) if is_initial => initial,
            _ => k,
        };
        self.named.insert(k);
        if is_latest { Continuation::Latest(k) } else { Continuation::Named(k) }
    }

    fn operation(
        &mut self,
        operation: &Operation,
        span: Span,
        bindings: &mut Bindings,
    ) -> Result<Trivial, Stop> {
        Ok(match operation {
            Operation::Copy(atom) => self.trivial(atom, bindings)?,
            Operation::Read(variable) | Operation::ReadChecked(variable) => {
                self.named.insert(*variable);
                Trivial::Read(*variable, span)
            }
            Operation::Primitive(primitive, atoms, _) => {
                Trivial::Primitive(*primitive, self.trivials(atoms, bindings)?.into(), span)
            }
            Operation::ApplyPrimitive(primitive, list) => {
                Trivial::ApplyPrimitive(*primitive, self.trivial(list, bindings)?.into(), span)
            }
            Operation::Assign(variable, atom) => {
                Trivial::Assign(*variable, self.trivial(atom, bindings)?.into())
            }
            Operation::Helper(..) | Operation::Call(..) | Operation::Answer(_) => {
                unreachable!("the tail-calling equations make no other call")
            }
        })
    }

    /// The last of `bindings` itself, if this is its one use.
    fn trivial(&mut self, atom: &Atom, bindings: &mut Bindings) -> Result<Trivial, Stop> {
        let variable = match atom {
            Atom::Constant(constant) => {
                return self.world.constant(constant, Span::NOWHERE).map(Trivial::Literal);
            }
            Atom::Variable(variable) => *variable,
        };
        self.named.insert(variable);
        if self.world.variables[variable].scope == Scope::Global {
            return Ok(Trivial::Read(variable, Span::NOWHERE));
        }
        let is_temporary = self.uses[variable] == 1 && self.is_made_up(variable);
        let claimed = bindings.pop_if(|(bound, _)| is_temporary && *bound == Some(variable));
        Ok(claimed.map_or(Trivial::Variable(variable), |(_, value)| value))
    }

    /// The last operand was evaluated last, so it is claimed first.
    fn trivials(&mut self, atoms: &[Atom], bindings: &mut Bindings) -> Result<Vec<Trivial>, Stop> {
        let mut trivials: Vec<_> =
            atoms.iter().rev().map(|atom| self.trivial(atom, bindings)).collect::<Result<_, _>>()?;
        trivials.reverse();
        Ok(trivials)
    }
}

fn continuation_of(exit: &Exit) -> Option<Variable> {
    match *exit {
        Exit::Call { continuation, .. }
        | Exit::Apply { continuation, .. }
        | Exit::Run { continuation, .. }
        | Exit::Return { continuation, .. } => Some(continuation),
        Exit::Jump { .. } | Exit::If { .. } | Exit::Answer(_) => None,
    }
}
