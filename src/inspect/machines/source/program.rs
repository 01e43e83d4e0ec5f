//! A core program as terms.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::{Head, Label, Signature, Term};
use crate::core::{self, Constant, Expression, Form, Kind, Lambda, Operator, Prompt};
use crate::deep::deeper;
use crate::inspect::machines::data::{Procedure, Value};
use crate::inspect::machines::line::Line;
use crate::inspect::machines::run::Steps;
use crate::inspect::machines::world::{Location, Stop, World};
use crate::source::Span;
use crate::variable::{Scope, Variable};

pub struct Program {
    pub forms: Vec<Term>,
    /// The procedure that a failure calls, if the program can handle one.
    pub failed: Option<Variable>,
    next: usize,
}

impl Program {
    pub fn new(program: &core::Program, world: &mut World) -> Result<Program, Stop> {
        let operators = Operator::ALL.iter().map(|&operator| Value::procedure(operator)).collect();
        let mut translator = Translator { world, operators };
        let forms = program.forms.iter().map(|form| translator.form(form)).collect::<Result<_, _>>()?;
        Ok(Program { forms, failed: program.uses.failed, next: 0 })
    }

    pub fn next_form(&mut self) -> Option<(Term, Steps)> {
        let form = self.forms.get(self.next)?;
        self.next += 1;
        let is_procedure =
            |value: &Term| matches!(&value.head, Head::Lambda(signature) if signature.name.is_some());
        let is_hidden =
            !form.span.is_reportable() || matches!(form.head, Head::Define(_)) && is_procedure(form.body());
        Some((form.clone(), if is_hidden { Steps::Hidden } else { Steps::Shown }))
    }
}

impl Procedure for Operator {
    fn spelling(&self) -> Option<&str> {
        Some(if *self == Operator::CallCc { "call/cc" } else { Operator::name(*self) })
    }

    fn show(&self, line: &mut Line) {
        line.word(self.spelling().unwrap_or_default());
    }
}

struct Translator<'a> {
    world: &'a mut World,
    /// One value for each of [`Operator::ALL`], so that each is `eq?` to itself.
    operators: Vec<Value>,
}

impl Translator<'_> {
    fn form(&mut self, form: &Form) -> Result<Term, Stop> {
        let (variable, value) = match form {
            Form::Expression(expression) => return self.term(expression),
            Form::Define(variable, value) => (*variable, value),
        };
        let term = match &*value.kind {
            Kind::Lambda(lambda) if !self.world.variables[variable].assigned => {
                self.lambda(lambda, Some(variable), Some(variable))
            }
            _ => self.value_for(variable, value),
        };
        Ok(Term::new(Head::Define(variable), vec![term?], value.span))
    }

    fn term(&mut self, expression: &Expression) -> Result<Term, Stop> {
        let span = expression.span;
        let (head, parts) = match &*expression.kind {
            Kind::Constant(constant) => (Head::Value(self.world.constant(constant, span)?), Vec::new()),
            Kind::Operator(operator) => (Head::Value(self.operators[*operator as usize].clone()), Vec::new()),
            Kind::Variable(variable) | Kind::Checked(variable) => return Ok(self.variable(*variable, span)),
            Kind::Lambda(lambda) => return self.lambda(lambda, None, None),
            Kind::Assign(variable, value) => {
                (Head::Assign, vec![self.value_for(*variable, value)?, self.variable(*variable, span)])
            }
            Kind::If(test, then, otherwise) => match as_check(test, then, otherwise) {
                Some((predicate, operands)) => (Head::Check(predicate), self.each(operands)?),
                None => (Head::If, self.each([test, then, otherwise])?),
            },
            Kind::Sequence(expressions) => {
                let terms = self.each(expressions)?.into_iter().rev();
                let nested = terms.reduce(|rest, first| Term::new(Head::Begin, vec![first, rest], span));
                return Ok(nested.expect("a sequence is not empty"));
            }
            Kind::Let(bindings, body) => {
                let values = bindings.iter().map(|(variable, value)| self.value_for(*variable, value));
                let parts = [values.collect::<Result<_, _>>()?, self.each([body])?].concat();
                (Head::Let(bindings.iter().map(|(variable, _)| *variable).collect()), parts)
            }
            Kind::Letrec(bindings, body) => {
                let lambdas =
                    bindings.iter().map(|(name, lambda)| self.lambda(lambda, Some(*name), Some(*name)));
                let parts = [lambdas.collect::<Result<_, _>>()?, self.each([body])?].concat();
                (Head::Letrec(bindings.iter().map(|(variable, _)| *variable).collect()), parts)
            }
            Kind::Call(operator, operands) => {
                (Head::Call, self.each([operator].into_iter().chain(operands))?)
            }
            Kind::Apply(operator, list) => (Head::Apply, self.each([operator, list])?),
            Kind::Primitive(primitive, operands) => (Head::Primitive(*primitive), self.each(operands)?),
            Kind::ApplyPrimitive(primitive, list) => (Head::ApplyPrimitive(*primitive), self.each([list])?),
            Kind::Delimit(pair, prompt, body) => {
                let (label, tag) = label(prompt);
                (Head::Delimit(*pair, label), self.each(tag.into_iter().chain([body]))?)
            }
            Kind::Capture(pair, prompt, variable, body) => {
                let (label, tag) = label(prompt);
                (Head::Capture(*pair, label, *variable), self.each(tag.into_iter().chain([body]))?)
            }
        };
        Ok(Term::new(head, parts, span))
    }

    fn each<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expression>) -> Result<Vec<Term>, Stop> {
        deeper(|| expressions.into_iter().map(|expression| self.term(expression)).collect())
    }

    fn variable(&self, variable: Variable, span: Span) -> Term {
        let (declared, location) = (&self.world.variables[variable], Location::global(variable));
        let head = match (declared.scope, self.world.variables.is_free(variable)) {
            (_, true) if !declared.assigned => Head::Value(self.world.stored(location).clone()),
            (_, true) | (Scope::Global, _) => Head::Stored(location),
            (Scope::Local, false) => Head::Variable(variable),
        };
        Term::leaf(head, span)
    }

    fn value_for(&mut self, variable: Variable, value: &Expression) -> Result<Term, Stop> {
        match &*value.kind {
            Kind::Lambda(lambda) => self.lambda(lambda, None, Some(variable)),
            _ => deeper(|| self.term(value)),
        }
    }

    /// It is shown in a state as `name`, and printed with the name of `given_to`.
    fn lambda(
        &mut self,
        lambda: &Lambda,
        name: Option<Variable>,
        given_to: Option<Variable>,
    ) -> Result<Term, Stop> {
        let spelling = given_to.map(|variable| self.world.variables[variable].name.clone());
        let signature = Signature { required: lambda.parameters.clone(), rest: lambda.rest, name, spelling };
        Ok(Term::new(Head::Lambda(Rc::new(signature)), self.each([&lambda.body])?, lambda.span))
    }
}

/// `(if (not (predicate x)) (%wrong-type who expected x))`, which would fill the states of every
/// call to the library if it were shown as it is.
fn as_check<'e>(
    test: &Expression,
    then: &'e Expression,
    otherwise: &Expression,
) -> Option<(Primitive, &'e [Expression])> {
    if let Kind::Primitive(Primitive::Not, negated) = &*test.kind
        && let Kind::Primitive(predicate, tested) = &*negated[0].kind
        && let Kind::Primitive(Primitive::WrongType, operands) = &*then.kind
        && let ([tested], Kind::Constant(Constant::Unspecified)) = (&tested[..], &*otherwise.kind)
        && let (Kind::Variable(tested), Kind::Variable(shown)) = (&*tested.kind, &*operands[2].kind)
    {
        return (tested == shown).then_some((*predicate, operands));
    }
    None
}

fn label(prompt: &Prompt) -> (Label, Option<&Expression>) {
    match prompt {
        Prompt::Default => (Label::Level(1), None),
        Prompt::Level(level) => (Label::Level(*level), None),
        Prompt::Tag(tag) => (Label::Tagged, Some(tag)),
    }
}
