//! The machines of Danvy, "Formalizing implementation strategies for first-class continuations":
//! the standard machine (Figure 4) and those with a control stack (Figures 8 and 13, section 5).
//!
//! They run the tail-calling equations. The pending arguments `mc` and `lc` are in the store, and
//! the empty context plays the part of the initial continuation.

mod closure;
mod show;
mod stack;
mod strip;
mod tree;

use std::vec;

pub use stack::Strategy;

use self::closure::{Closure, Environment};
use self::stack::{ControlStack, Swap};
use self::strip::Stripper;
use self::tree::{Continuation, Declares, Expression, Serious, Trivial};
use super::data::{Value, share};
use super::line::Line;
use super::rule::Rule;
use super::run::{Machine, Steps};
use super::world::{Fault, Location, Stop, World};
use crate::cps::{Arity, Form, Pending, Program};
use crate::diagnostic::Diagnostic;
use crate::variable::Variable;

pub struct Danvy {
    forms: vec::IntoIter<(Serious, Steps)>,
    empty_context: Variable,
    failed: Option<Variable>,
    expression: Serious,
    environment: Environment,
    answer: Option<Value>,
    /// The standard machine has none.
    stack: Option<ControlStack>,
    /// The global that holds `mc`, if the equations have one.
    trail: Option<Variable>,
}

impl Danvy {
    pub fn new(program: Program, strategy: Option<Strategy>) -> Result<(Danvy, World), Diagnostic> {
        let mut variables = program.variables;
        let declare = |pending: &Pending| {
            let variable = variables.fresh_global(pending.name());
            variables[variable].assigned = true;
            variable
        };
        let pending: Vec<Variable> = program.pending.iter().map(declare).collect();
        let (mut world, mut functions, mut forms) = (World::new(variables)?, Vec::new(), Vec::new());
        let mut stripper = Stripper::new(&mut world, strategy.is_some(), &pending, program.empty_context);
        for form in &program.forms {
            match form {
                Form::Function(function) => functions.push(stripper.global_function(function)?),
                Form::Run { term, span, .. } => {
                    let steps = if span.is_reportable() { Steps::Shown } else { Steps::Hidden };
                    forms.push((stripper.top_level(term)?, steps));
                }
            }
        }
        for lambda in functions {
            world.assign(
                Location::global(lambda.name),
                Value::procedure(Environment::default().close(&lambda)),
            );
        }
        let machine = Danvy {
            forms: forms.into_iter(),
            empty_context: program.empty_context,
            failed: program.uses.failed,
            expression: share(Expression::Answer(None, Trivial::Literal(Value::Unspecified))),
            environment: Environment::default(),
            answer: Some(Value::Unspecified),
            stack: strategy.map(ControlStack::new),
            trail: program.pending.iter().position(|it| *it == Pending::Trail).map(|index| pending[index]),
        };
        Ok((machine, world))
    }

    fn transition(&mut self, expression: &Expression, world: &mut World) -> Result<&'static str, Fault> {
        let environment = &mut self.environment;
        let (rule, next) = match expression {
            Expression::Call { procedure, arguments, spreads, continuation, span } => {
                let (procedure, arguments) =
                    (environment.value(procedure, world)?, environment.values(arguments, world)?);
                world.reach(*span);
                let arguments = if *spreads { world.spread(&arguments[0])? } else { arguments };
                return self.call(&procedure, arguments, continuation, world);
            }
            Expression::Return(continuation, value) => {
                let value = environment.value(value, world)?;
                return self.send(continuation, value, world);
            }
            Expression::Jump(label, arguments) => {
                let (label, arguments) =
                    (environment.variable(*label, world)?, environment.values(arguments, world)?);
                self.enter(closure(&label)?, arguments, world)?;
                return Ok("jump");
            }
            Expression::Answer(continuation, value) => {
                let value = environment.value(value, world)?;
                continuation.iter().try_for_each(|c| self.pass(c, world).map(drop))?;
                self.answer = Some(value);
                return Ok("answer");
            }
            Expression::Program(k, body) => {
                self.declare(Declares::FirstClass(*k), world)?;
                ("declare", body)
            }
            Expression::If(test, then, otherwise) => {
                let test = environment.value(test, world)?;
                ("if", if world.is_true(&test)? { then } else { otherwise })
            }
            Expression::Let(None, effect, next) => {
                environment.value(effect, world).map(|_| ("begin", next))?
            }
            Expression::Let(Some(variable), value, next) => {
                environment.bind(*variable, environment.value(value, world)?, world);
                ("let", next)
            }
            Expression::Letrec(lambdas, next) => {
                environment.bind_recursively(lambdas, world);
                ("letrec", next)
            }
            Expression::Push(frame, declares, next) => {
                self.stack.iter_mut().for_each(|stack| stack.push(environment.close(frame)));
                self.declare(*declares, world)?;
                ("push", next)
            }
        };
        self.expression = next.clone();
        Ok(rule)
    }

    /// (λx.λk.e) t c
    fn call(
        &mut self,
        procedure: &Value,
        arguments: Vec<Value>,
        c: &Continuation,
        world: &mut World,
    ) -> Result<&'static str, Fault> {
        let procedure = closure(procedure)?;
        let passed = self.pass(c, world)?;
        self.enter(procedure, arguments, world)?;
        match (procedure.lambda.declares, passed) {
            (Some(Declares::Plain(k)), Some(passed)) => self.environment.bind(k, passed, world),
            (Some(declares), _) => self.declare(declares, world)?,
            (None, _) => {}
        }
        Ok(if matches!(c, Continuation::Star) { "tail-call" } else { "call" })
    }

    /// c t
    fn send(&mut self, c: &Continuation, value: Value, world: &mut World) -> Result<&'static str, Fault> {
        let (rule, continuation) = if let Continuation::Lambda(lambda) = c {
            ("β", self.environment.close(lambda))
        } else {
            let passed = self.pass(c, world)?;
            match (self.stack.as_mut().and_then(ControlStack::pop), passed) {
                (Some(frame), _) => ("return", frame),
                (None, Some(passed)) => ("return", closure(&passed)?.clone()),
                (None, None) => ("return", closure(&self.empty_context(world)?)?.clone()),
            }
        };
        self.enter(&continuation, vec![value], world)?;
        Ok(rule)
    }

    /// Makes `c` the current continuation. The standard machine has it as a value; the others have
    /// it on the stack.
    fn pass(&mut self, c: &Continuation, world: &World) -> Result<Option<Value>, Fault> {
        let value = match c {
            Continuation::Star => return Ok(None),
            Continuation::Lambda(lambda) => Value::procedure(self.environment.close(lambda)),
            Continuation::Latest(k) | Continuation::Named(k) => self.environment.variable(*k, world)?,
            Continuation::EmptyStack => self.empty_context(world)?,
        };
        let Some(stack) = &mut self.stack else { return Ok(Some(value)) };
        if !matches!(c, Continuation::Lambda(_)) {
            stack.events.push("swap");
            if let Some(swap) = value.as_procedure::<Swap>() {
                stack.restore(swap);
                return Ok(None);
            }
            // A λv.e that is a value has nothing under it.
            stack.clear();
        }
        let frame = closure(&value)?;
        if frame.lambda.name != self.empty_context {
            stack.push(frame.clone());
        }
        Ok(None)
    }

    /// e[swap φ/k], for a λ¹k.
    fn declare(&mut self, declares: Declares, world: &mut World) -> Result<(), Fault> {
        if let (Declares::FirstClass(k), Some(stack)) = (declares, &mut self.stack) {
            let swap = stack
                .capture()
                .map_or_else(|| self.empty_context(world), |swap| Ok(Value::procedure(swap)))?;
            self.environment.bind(k, swap, world);
        }
        Ok(())
    }

    fn empty_context(&self, world: &World) -> Result<Value, Fault> {
        world.read(Location::global(self.empty_context))
    }

    /// e[t/x]
    fn enter(
        &mut self,
        closure: &Closure,
        mut arguments: Vec<Value>,
        world: &mut World,
    ) -> Result<(), Fault> {
        let Closure { lambda, environment } = closure;
        let count = lambda.parameters.len();
        match lambda.arity {
            Arity::Exact if arguments.len() == count => {}
            Arity::Values => arguments = vec![world.pack(arguments)?],
            Arity::Rest if arguments.len() + 1 >= count => {
                let rest = world.list(arguments.split_off(count - 1))?;
                arguments.push(rest);
            }
            arity => {
                let (least, most) =
                    if arity == Arity::Rest { (count - 1, None) } else { (count, Some(count)) };
                return Err(Fault::Count { name: lambda.spelling.clone(), least, most, arguments });
            }
        }
        (self.expression, self.environment) = (lambda.body.clone(), environment.clone());
        if lambda.uses_parameters {
            let bound = lambda.parameters.iter().zip(arguments);
            bound.for_each(|(&x, value)| self.environment.bind(x, value, world));
        }
        Ok(())
    }

    /// A tail call to the program's `%failed`, in the empty context.
    fn fail(&mut self, fault: Fault, world: &mut World) -> Result<&'static str, Stop> {
        let (failed, error) = world.recover(fault, self.failed)?;
        if let Some(mc) = self.trail {
            world.assign(Location::global(mc), Value::Boolean(false));
        }
        let called = self.call(&failed, vec![error], &Continuation::Named(self.empty_context), world);
        called.map(|_| "fail").map_err(|fault| world.stop(fault))
    }
}

fn closure(value: &Value) -> Result<&Closure, Fault> {
    value.as_procedure().ok_or_else(|| Fault::NotAProcedure(value.clone()))
}

impl Machine for Danvy {
    fn load(&mut self, _: &mut World) -> Option<Steps> {
        let (expression, steps) = self.forms.next()?;
        (self.expression, self.environment, self.answer) = (expression, Environment::default(), None);
        self.stack.iter_mut().for_each(ControlStack::clear);
        Some(steps)
    }

    fn answer(&self) -> Option<&Value> {
        self.answer.as_ref()
    }

    /// The name of a rule is followed by what it does to the stack, as in `call+copy`.
    fn step(&mut self, world: &mut World) -> Result<Rule, Stop> {
        let expression = self.expression.clone();
        let rule = self.transition(&expression, world).or_else(|fault| self.fail(fault, world))?;
        let events: Vec<_> = self.stack.iter_mut().flat_map(|stack| stack.events.drain(..)).collect();
        let is_jump =
            expression.is_out_of_turn() || events.iter().any(|event| ["copy", "flush"].contains(event));
        let name = events.into_iter().fold(rule.into(), |name, event| name + "+" + event);
        Ok(Rule { name, note: "", is_jump })
    }

    fn show(&self, line: &mut Line) {
        if let Some(answer) = &self.answer {
            return line.value(answer);
        }
        if let Some(stack) = &self.stack {
            stack.show(line);
            line.word("⊢");
        }
        self.environment.show(&self.expression, line);
    }

    fn frames_copied(&self) -> Option<u64> {
        self.stack
            .as_ref()
            .filter(|stack| stack.strategy != Strategy::SecondClass)
            .map(|stack| stack.frames_copied)
    }
}
