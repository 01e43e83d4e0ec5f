//! Normalisation by evaluation: a term is run until it is stuck on a variable, and read back.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::lambda::Term;
use crate::emit::scheme::{Expression, Kind};
use crate::variable::{Origin, Scope, Table, Variable, Variables};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    /// All of β and η, so it finds a normal form if there is one. Primitives and `if` are mere names.
    Lazy,
    /// An operand that is stuck may capture, print or never end. So it is neither dropped nor copied, but
    /// named by a `let`, in its turn. That is what a second CPS translation does, on whose result the
    /// axioms of Kameyama and Hasegawa are complete. Primitives are applied where their operands are known.
    ByValue,
}

/// `None` if it takes more than `limit` steps.
pub fn normalize(term: Term, strategy: Strategy, limit: u64) -> Option<Term> {
    let (values, frames, lets, uses, globals, is_recursive) = Default::default();
    let Term { expression, variables } = term;
    let mut machine = Machine {
        strategy,
        fuel: limit,
        variables,
        values,
        frames,
        globals,
        lets,
        uses,
        is_recursive,
        mutates: false,
    };
    machine.mutates = super::primitives::changes_pairs(&expression);
    let normal = machine.block(|machine| machine.run(&expression, None, Vec::new()))?;
    Some(Term { expression: normal, variables: machine.variables })
}

/// An index in [`Machine::values`].
pub(super) type Id = usize;

/// An index in [`Machine::frames`].
type Environment = Option<usize>;

type Group<'t> = &'t [(Variable, Expression)];

#[derive(Clone)]
pub(super) enum Value<'t> {
    Delayed(&'t Expression, Environment),
    Closure(&'t [Variable], &'t Expression, Environment),
    Constant(Constant),
    Pair(Id, Id),
    /// A variable that has no value here, or a primitive.
    Name(Expression),
    /// A member of a `letrec` that is not unfolded again, and the environment outside that.
    Folded(Group<'t>, Variable, Environment),
    // The last two are stuck.
    Call(Id, Vec<Id>),
    /// With the operands that it is applied to, outermost first.
    If(Id, [&'t Expression; 2], Environment, Vec<Vec<Id>>),
}

struct Frame<'t> {
    binding: Binding<'t>,
    outer: Environment,
}

enum Binding<'t> {
    Value(Variable, Id),
    /// What a `letrec` binds, as its own functions see it.
    Recursive(Group<'t>, Id),
    /// A branch of a test that is stuck. A recursive call there could unfold for ever.
    Undecided,
    /// The body of a function that is being read back. So could a recursion with no test at all, as in the
    /// handler of `reset`.
    Uncalled,
}

/// The operands of a call whose operator is being evaluated.
enum Operands<'t> {
    Written(&'t [Expression], Environment),
    Evaluated(Vec<Id>),
}

pub(super) struct Machine<'t> {
    strategy: Strategy,
    fuel: u64,
    variables: Variables,
    pub values: Vec<Value<'t>>,
    frames: Vec<Frame<'t>>,
    /// Under call by value each is bound once, so it needs no frame.
    globals: FxHashMap<Variable, Id>,
    /// What the block in hand has named so far.
    lets: Vec<(Variable, Expression)>,
    /// How often each new variable has been read back.
    uses: Table<usize>,
    is_recursive: Table<bool>,
    /// The term can change a pair, so nothing is known of one.
    pub mutates: bool,
}

impl<'t> Machine<'t> {
    pub fn add(&mut self, value: Value<'t>) -> Id {
        self.values.push(value);
        self.values.len() - 1
    }

    pub fn spend(&mut self) -> Option<()> {
        self.fuel = self.fuel.checked_sub(1)?;
        Some(())
    }

    fn extend(&mut self, outer: Environment, binding: Binding<'t>) -> Environment {
        self.frames.push(Frame { binding, outer });
        Some(self.frames.len() - 1)
    }

    fn bind(&mut self, outer: Environment, variable: Variable, value: Id) -> Environment {
        if self.strategy == Strategy::ByValue && self.variables[variable].scope == Scope::Global {
            self.globals.insert(variable, value);
            return outer;
        }
        self.extend(outer, Binding::Value(variable, value))
    }

    fn look_up(&mut self, variable: Variable, mut environment: Environment) -> Option<Id> {
        let (mut is_undecided, mut is_uncalled) = (false, false);
        while let Some(Frame { binding, outer }) = environment.map(|index| &self.frames[index]) {
            match *binding {
                Binding::Value(bound, value) if bound == variable => return self.force(value),
                Binding::Recursive(group, first)
                    if let Some(at) = group.iter().position(|it| it.0 == variable) =>
                {
                    let folded = Value::Folded(group, variable, *outer);
                    let is_endless = is_uncalled && self.is_helper(variable) && !has_test(&group[at].1);
                    return Some(if is_undecided || is_endless { self.add(folded) } else { first + at });
                }
                Binding::Undecided => is_undecided = true,
                Binding::Uncalled => is_uncalled = true,
                _ => {}
            }
            environment = *outer;
        }
        let known = self.globals.get(&variable).copied();
        Some(known.unwrap_or_else(|| self.add(Value::Name(variable.into()))))
    }

    fn force(&mut self, value: Id) -> Option<Id> {
        if let Value::Delayed(term, environment) = self.values[value] {
            let result = deeper(|| self.run(term, environment, Vec::new()))?;
            self.values[value] = self.values[result].clone();
        }
        Some(value)
    }

    fn operand(&mut self, term: &'t Expression, environment: Environment) -> Option<Id> {
        if self.strategy == Strategy::Lazy {
            return Some(self.add(Value::Delayed(term, environment)));
        }
        let value = deeper(|| self.run(term, environment, Vec::new()))?;
        self.named(value)
    }

    fn operands(&mut self, terms: &'t [Expression], environment: Environment) -> Option<Vec<Id>> {
        terms.iter().map(|term| self.operand(term, environment)).collect()
    }

    /// Gives what is stuck its turn.
    fn named(&mut self, value: Id) -> Option<Id> {
        if !matches!(self.values[value], Value::Call(..) | Value::If(..)) {
            return Some(value);
        }
        let (term, variable) = (self.read_back(value)?, self.variables.fresh("v"));
        self.lets.push((variable, term));
        Some(self.add(Value::Name(variable.into())))
    }

    /// The value of a term, applied to `calls`, of which the last comes first.
    fn run(
        &mut self,
        mut term: &'t Expression,
        mut environment: Environment,
        mut calls: Vec<Operands<'t>>,
    ) -> Option<Id> {
        'evaluate: loop {
            self.spend()?;
            let mut value = match term.kind() {
                Kind::Variable(variable) => self.look_up(*variable, environment)?,
                Kind::Constant(constant) => self.add(Value::Constant(constant.clone())),
                Kind::Lambda(formals, body) => self.add(Value::Closure(&formals.required, body, environment)),
                Kind::Call(items) if let Kind::Free(name) = items[0].kind() => {
                    let operands = self.operands(&items[1..], environment)?;
                    self.primitive(name, operands)?
                }
                Kind::Free(_) => self.add(Value::Name(term.clone())),
                Kind::Call(items) if self.is_recursive_helper(&items[0]) => {
                    self.helper(items, environment)?
                }
                Kind::Call(items) => {
                    calls.push(Operands::Written(&items[1..], environment));
                    term = &items[0];
                    continue;
                }
                Kind::If(test, then, otherwise) => {
                    let test = self.operand(test, environment)?;
                    match self.truth(test) {
                        Some(is_true) => {
                            term = if is_true { then } else { otherwise };
                            continue;
                        }
                        None => self.add(Value::If(test, [then, otherwise], environment, Vec::new())),
                    }
                }
                _ => {
                    (term, environment) = self.enter(term, environment)?;
                    continue;
                }
            };
            while let Some(operands) = calls.pop() {
                let operands = match operands {
                    Operands::Written(terms, environment) => self.operands(terms, environment)?,
                    Operands::Evaluated(values) => values,
                };
                let stuck = match &self.values[value] {
                    &Value::Closure(parameters, body, outer) if parameters.len() == operands.len() => {
                        let bind = |outer, (&parameter, operand)| self.bind(outer, parameter, operand);
                        (term, environment) = (body, parameters.iter().zip(operands).fold(outer, bind));
                        continue 'evaluate;
                    }
                    Value::If(test, branches, outer, earlier) if self.strategy == Strategy::ByValue => {
                        Value::If(*test, *branches, *outer, [&[operands], &earlier[..]].concat())
                    }
                    _ => Value::Call(value, operands),
                };
                value = self.add(stuck);
            }
            return Some(value);
        }
    }

    /// Does what comes before the last part of a `let`, a `letrec` or a `begin`.
    fn enter(
        &mut self,
        term: &'t Expression,
        mut environment: Environment,
    ) -> Option<(&'t Expression, Environment)> {
        let last = match term.kind() {
            Kind::Let(bindings, body) => {
                for (variable, value) in bindings {
                    let value = self.operand(value, environment)?;
                    environment = self.bind(environment, *variable, value);
                }
                body
            }
            Kind::Letrec(group, body) => {
                let inside = self.extend(environment, Binding::Recursive(group, self.values.len()));
                for (variable, function) in group {
                    self.is_recursive[*variable] = true;
                    let function = self.run(function, inside, Vec::new())?;
                    environment = self.bind(environment, *variable, function);
                }
                body
            }
            Kind::Begin(items) if let [effects @ .., last] = &items[..] => {
                self.operands(effects, environment).map(|_| last)?
            }
            _ => unreachable!("a whole term has no other form"),
        };
        Some((last, environment))
    }

    /// A call of a recursive helper stays as it is, if unfolding it would only show its test.
    fn helper(&mut self, call: &'t [Expression], environment: Environment) -> Option<Id> {
        let (operands, named) = (self.operands(&call[1..], environment)?, self.lets.len());
        let result = deeper(|| self.run(&call[0], environment, vec![Operands::Evaluated(operands.clone())]))?;
        if !matches!(self.values[result], Value::If(..)) {
            return Some(result);
        }
        self.lets.truncate(named);
        let helper = self.add(Value::Name(call[0].clone()));
        Some(self.add(Value::Call(helper, operands)))
    }

    fn is_recursive_helper(&self, operator: &Expression) -> bool {
        matches!(*operator.kind(), Kind::Variable(helper) if self.is_recursive[helper] && self.is_helper(helper))
    }

    fn primitive(&mut self, name: &str, operands: Vec<Id>) -> Option<Id> {
        if let Some(result) = self.apply(name, &operands) {
            return Some(result);
        }
        let operator = self.add(Value::Name(Expression::free(name)));
        let call = self.add(Value::Call(operator, operands));
        if self.strategy == Strategy::Lazy { Some(call) } else { self.named(call) }
    }

    /// The normal form of what `run` gives, under all that it names.
    fn block(&mut self, run: impl FnOnce(&mut Self) -> Option<Id>) -> Option<Expression> {
        let outer = std::mem::take(&mut self.lets);
        let value = deeper(|| run(self))?;
        let body = self.read_back(value)?;
        let lets = std::mem::replace(&mut self.lets, outer);
        Some(lets.into_iter().rfold(body, |body, (variable, value)| match *body.kind() {
            Kind::Variable(last) if last == variable => value,
            _ => Expression::bind(variable, value, body),
        }))
    }

    fn read_back(&mut self, value: Id) -> Option<Expression> {
        self.spend()?;
        self.force(value)?;
        deeper(|| match self.values[value].clone() {
            Value::Delayed(..) => unreachable!("it has been forced"),
            Value::Constant(constant) => Some(constant.into()),
            Value::Name(name) => {
                name.each_variable(&mut |variable| self.uses[variable] += 1);
                Some(name)
            }
            Value::Pair(head, tail) => {
                Some(Expression::from(Primitive::Cons).call(self.read_all(&[head, tail])?))
            }
            Value::Call(operator, operands) => {
                Some(self.read_back(operator)?.call(self.read_all(&operands)?))
            }
            Value::Closure(parameters, body, outer) => {
                let outer = self.extend(outer, Binding::Uncalled);
                let (parameters, inside) = self.unknown(parameters.iter().copied(), outer);
                let body = self.block(|machine| machine.run(body, inside, Vec::new()))?;
                Some(self.function(parameters, body))
            }
            Value::If(test, branches, outer, calls) => {
                let (test, inside) = (self.read_back(test)?, self.extend(outer, Binding::Undecided));
                let [then, otherwise] = branches.map(|branch| {
                    let calls = calls.iter().cloned().map(Operands::Evaluated).collect();
                    self.block(|machine| machine.run(branch, inside, calls))
                });
                Some(Kind::If(test, then?, otherwise?).into())
            }
            Value::Folded(_, helper, _) if self.is_helper(helper) => Some(helper.into()),
            Value::Folded(group, member, outer) => {
                let (names, inside) = self.unknown(group.iter().map(|(name, _)| *name), outer);
                let read = |(_, function): &'t (_, _)| {
                    self.block(|machine| machine.run(function, inside, Vec::new()))
                };
                let functions: Vec<_> = group.iter().map(read).collect::<Option<_>>()?;
                let member = names[group.iter().position(|(name, _)| *name == member)?];
                Some(Kind::Letrec(names.into_iter().zip(functions).collect(), member.into()).into())
            }
        })
    }

    fn read_all(&mut self, values: &[Id]) -> Option<Vec<Expression>> {
        values.iter().map(|&value| self.read_back(value)).collect()
    }

    /// Binds each of these to a new variable that has no value.
    fn unknown(
        &mut self,
        variables: impl Iterator<Item = Variable>,
        mut environment: Environment,
    ) -> (Vec<Variable>, Environment) {
        let renamed = |variable: Variable| {
            let new = self.variables.fresh("");
            self.variables[new] = self.variables[variable].clone();
            self.variables[new].scope = Scope::Local;
            let value = self.add(Value::Name(new.into()));
            environment = self.extend(environment, Binding::Value(variable, value));
            new
        };
        (variables.map(renamed).collect(), environment)
    }

    /// η
    fn function(&mut self, parameters: Vec<Variable>, mut body: Expression) -> Expression {
        let is_passed = |(parameter, operand): (&Variable, &Expression)| {
            matches!(operand.kind(), Kind::Variable(variable) if variable == parameter)
                && self.uses[*parameter] == 1
        };
        match &mut *body.0 {
            Kind::Call(items)
                if !matches!(items[0].kind(), Kind::Free(_))
                    && items.len() == 1 + parameters.len()
                    && parameters.iter().zip(&items[1..]).all(is_passed) =>
            {
                items[0].take()
            }
            _ => Expression::lambda(parameters, body),
        }
    }

    /// One of the equations' own, which both sides of a comparison know by its name.
    fn is_helper(&self, variable: Variable) -> bool {
        self.variables[variable].scope == Scope::Global && self.variables[variable].origin == Origin::Compiler
    }

    pub fn is_lazy(&self) -> bool {
        self.strategy == Strategy::Lazy
    }
}

fn has_test(term: &Expression) -> bool {
    let mut found = matches!(term.kind(), Kind::If(..));
    term.each_part(|part| found = found || deeper(|| has_test(part)));
    found
}
