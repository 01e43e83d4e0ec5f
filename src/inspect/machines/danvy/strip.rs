//! From the compiler's CPS to Danvy's (Figure 11). For a stack machine, an occurrence of the latest
//! continuation identifier becomes ⋆. Any other keeps its name, and is declared with λ¹.

use rustc_hash::{FxHashMap, FxHashSet};

use super::tree::{Continuation, Declares, Expression, Lambda, Operation, Serious, Trivial};
use crate::cps::{self, Arity, Atom, Exit, Function, Sort, Statement};
use crate::deep::deeper;
use crate::inspect::machines::data::{Shared, share};
use crate::inspect::machines::world::{Stop, World};
use crate::source::Span;
use crate::variable::{Scope, Variable};

pub struct Stripper<'a> {
    world: &'a mut World,
    /// The standard machine has no ⋆.
    has_stack: bool,
    /// The variables that have occurred by name so far.
    named: FxHashSet<Variable>,
    /// How often each continuation has occurred as ⋆ so far.
    starred: FxHashMap<Variable, usize>,
}

/// The latest continuation identifier.
type Star = Option<Variable>;

impl<'a> Stripper<'a> {
    pub fn new(world: &'a mut World, has_stack: bool) -> Self {
        Stripper { world, has_stack, named: FxHashSet::default(), starred: FxHashMap::default() }
    }

    pub fn term(&mut self, term: &cps::Term, star: Star) -> Result<Serious, Stop> {
        self.rest(&term.statements, &term.exit, star)
    }

    /// A procedure, or anything else that starts with no ⋆ but its own.
    pub fn function(&mut self, function: &Function) -> Result<Shared<Lambda>, Stop> {
        let body = self.term(&function.body, function.continuation())?;
        let declares = function.continuation().map_or(Declares::Nothing, |k| self.declaration(k));
        Ok(self.lambda(function, declares, body))
    }

    fn lambda(&self, function: &Function, declares: Declares, body: Serious) -> Shared<Lambda> {
        let arity = if let Sort::Procedure { arity, .. } = function.sort { arity } else { Arity::Exact };
        let declared = &self.world.variables[function.name];
        let is_named = declared.scope == Scope::Global || declared.span != Span::NOWHERE;
        share(Lambda {
            name: function.name,
            parameters: function.parameters.clone(),
            arity,
            is_procedure: function.continuation().is_some(),
            declares,
            body,
            is_named,
        })
    }

    /// When all of its scope has been seen.
    fn declaration(&self, k: Variable) -> Declares {
        match (self.has_stack, self.named.contains(&k)) {
            (false, _) => Declares::Plain(k),
            (true, false) => Declares::SecondClass,
            (true, true) => Declares::FirstClass(k),
        }
    }

    fn rest(&mut self, statements: &[Statement], exit: &Exit, star: Star) -> Result<Serious, Stop> {
        deeper(|| self.expression(statements, exit, star).map(share))
    }

    fn expression(&mut self, statements: &[Statement], exit: &Exit, star: Star) -> Result<Expression, Stop> {
        let Some((first, others)) = statements.split_first() else { return self.exit(exit, None, star) };
        Ok(match first {
            Statement::Let(variable, operation, span) => {
                Expression::Let(*variable, self.operation(operation)?, *span, self.rest(others, exit, star)?)
            }
            Statement::Take(variables) => Expression::Take(variables.clone(), self.rest(others, exit, star)?),
            Statement::Give(atoms) => Expression::Give(self.trivials(atoms)?, self.rest(others, exit, star)?),
            Statement::Functions(group) if group[0].sort == Sort::Continuation => {
                self.let_continuation(&group[0], others, exit, star)?
            }
            Statement::Functions(group) => {
                let lambdas =
                    group.iter().map(|function| self.function(function)).collect::<Result<_, _>>()?;
                let is_recursive = group.iter().any(|function| self.named.contains(&function.name));
                let bind = if is_recursive { Expression::Letrec } else { Expression::Functions };
                bind(lambdas, self.rest(others, exit, star)?)
            }
        })
    }

    fn let_continuation(
        &mut self,
        k: &Function,
        others: &[Statement],
        exit: &Exit,
        star: Star,
    ) -> Result<Expression, Stop> {
        let uses_of_star = |this: &Self| star.and_then(|star| this.starred.get(&star).copied());
        let before = uses_of_star(self);
        let body = self.term(&k.body, star)?;
        let mut mentions = 0;
        exit.occurrences(&mut |variable, _| mentions += usize::from(variable == k.name));
        let is_exits_alone = others.is_empty() && mentions == 1;
        if is_exits_alone && continuation_of(exit) == Some(k.name) {
            return self.exit(exit, Some(self.lambda(k, Declares::Nothing, body)), star);
        }
        // One that is just returned, as by `compose`, is a value that has no place on the stack.
        let is_a_value = is_exits_alone && uses_of_star(self) == before;
        if is_a_value || !self.has_stack {
            let lambda = self.lambda(k, Declares::Nothing, body);
            return Ok(Expression::Functions(vec![lambda], self.rest(others, exit, star)?));
        }
        let rest = self.rest(others, exit, Some(k.name))?;
        Ok(Expression::Push(self.lambda(k, self.declaration(k.name), body), rest))
    }

    /// `written` is the exit's continuation, if that is written in place.
    fn exit(&mut self, exit: &Exit, written: Option<Shared<Lambda>>, star: Star) -> Result<Expression, Stop> {
        let continuation =
            |this: &mut Self, k| written.map_or_else(|| this.continuation(k, star), Continuation::Lambda);
        let (procedure, arguments, k, span) = match exit {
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
                return Ok(Expression::Return(continuation(self, *k), self.trivial(value)?));
            }
            Exit::Jump { label, arguments } => {
                self.named.insert(*label);
                return Ok(Expression::Jump(*label, self.trivials(arguments)?));
            }
            Exit::If { test, then, otherwise } => {
                return Ok(Expression::If(
                    self.trivial(test)?,
                    self.term(then, star)?,
                    self.term(otherwise, star)?,
                ));
            }
            Exit::Answer(atom) => return Ok(Expression::Answer(self.trivial(atom)?)),
        };
        Ok(Expression::Call {
            procedure: self.trivial(&procedure)?,
            arguments: self.trivials(arguments)?,
            spreads: matches!(exit, Exit::Apply { .. }),
            continuation: continuation(self, *k),
            span,
        })
    }

    fn continuation(&mut self, k: Variable, star: Star) -> Continuation {
        if self.has_stack && star == Some(k) {
            *self.starred.entry(k).or_default() += 1;
            return Continuation::Star;
        }
        self.named.insert(k);
        Continuation::Named(k)
    }

    fn operation(&mut self, operation: &cps::Operation) -> Result<Operation, Stop> {
        use cps::Operation::*;
        Ok(match operation {
            Copy(atom) => Operation::Fetch(self.trivial(atom)?),
            Read(variable) | ReadChecked(variable) => {
                Operation::Fetch(self.trivial(&Atom::Variable(*variable))?)
            }
            Primitive(primitive, atoms) => Operation::Primitive(*primitive, self.trivials(atoms)?),
            ApplyPrimitive(primitive, list) => Operation::ApplyPrimitive(*primitive, self.trivial(list)?),
            Assign(variable, atom) => Operation::Assign(*variable, self.trivial(atom)?),
            Helper(..) | Answer(_) => unreachable!("the tail-calling equations make no other call"),
        })
    }

    fn trivial(&mut self, atom: &Atom) -> Result<Trivial, Stop> {
        match atom {
            Atom::Constant(constant) => self.world.constant(constant, Span::NOWHERE).map(Trivial::Literal),
            Atom::Variable(variable) => {
                self.named.insert(*variable);
                Ok(Trivial::Variable(*variable))
            }
        }
    }

    fn trivials(&mut self, atoms: &[Atom]) -> Result<Vec<Trivial>, Stop> {
        atoms.iter().map(|atom| self.trivial(atom)).collect()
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
