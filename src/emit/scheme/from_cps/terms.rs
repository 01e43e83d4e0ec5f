//! Terms as expressions, in the curried notation that `cps::tree` gives for each node.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::{Effect, Output, Primitive};

use super::block::{Block, Frame, Order};
use super::tidy::{self, conditional, returning_once};
use super::usage::Usage;
use crate::core::Constant;
use crate::cps::{Arity, Atom, Exit, Function, Operation, Sort, Statement, Term};
use crate::deep::deeper;
use crate::emit::scheme::checks;
use crate::emit::scheme::tree::{Expression, Formals, Kind};
use crate::source::Span;
use crate::variable::{Name, Origin, Table, Variable, Variables};

/// Where a term stands with respect to the pending arguments.
#[derive(Clone)]
pub enum State {
    /// The term is a computation, which a check can hand its continuation to.
    Given,
    /// The term has taken these. A check gives them back for its own duration.
    Taken(Vec<Atom>),
    /// The term is in a helper, or its program catches no error: nothing is checked.
    Unchecked,
}

pub struct Terms {
    pub variables: Variables,
    pub usages: Table<Usage>,
    pub is_checked: bool,
    /// Nothing is checked, but a handler can tell which of two operations fails first.
    pub can_catch: bool,
    /// The globals that stand for a name of the host's.
    pub supplied: FxHashMap<Variable, Name>,
    /// Variables that are written as something else wherever they are used.
    aliases: FxHashMap<Variable, Atom>,
    /// Functions that are written at their one use.
    in_place: FxHashMap<Variable, Expression>,
    /// Globals that never change once they are defined.
    pub stable: FxHashSet<Variable>,
    /// The order of all that the present function or answer has done so far.
    order: Order,
}

/// The value of an operation.
enum Outcome {
    Value(Expression, Order),
    /// It is evaluated for its effect, and what the host returns is ignored.
    Effect(Expression),
    Computation(Expression),
    Alias(Atom),
}

impl Terms {
    pub fn new(variables: Variables, usages: Table<Usage>, is_checked: bool) -> Terms {
        let (supplied, aliases, in_place, stable) = Default::default();
        Terms {
            variables,
            usages,
            is_checked,
            can_catch: false,
            supplied,
            aliases,
            in_place,
            stable,
            order: Order::Free,
        }
    }

    pub fn state(&self, state: State) -> State {
        if self.is_checked { state } else { State::Unchecked }
    }

    pub fn term(&mut self, term: &Term, state: State) -> Expression {
        self.run(&term.statements, state, |this, block, state| this.exit(&term.exit, block, state))
    }

    /// A term that is not part of the present run of statements, and its order.
    fn inner_term(&mut self, statements: &[Statement], exit: &Exit, state: State) -> (Expression, Order) {
        let outer = std::mem::replace(&mut self.order, Order::Free);
        (
            self.run(statements, state, |this, block, state| this.exit(exit, block, state)),
            std::mem::replace(&mut self.order, outer),
        )
    }

    /// The statements, and then whatever `last` writes.
    pub fn run(
        &mut self,
        statements: &[Statement],
        mut state: State,
        last: impl FnOnce(&mut Self, &mut Block, &State) -> Expression,
    ) -> Expression {
        deeper(|| {
            let mut block = Block::default();
            for statement in statements {
                match statement {
                    Statement::Let(variable, operation, span) => {
                        self.bind(*variable, operation, *span, &mut block, &state)
                    }
                    Statement::Functions(group) => {
                        self.functions(group).into_iter().for_each(|frame| block.push_under(frame))
                    }
                    Statement::Take(pending) => {
                        block.push(Frame::Take(pending.clone()));
                        state =
                            self.state(State::Taken(pending.iter().copied().map(Atom::Variable).collect()));
                    }
                    Statement::Give(pending) => {
                        let (pending, _) = self.operands(pending, &mut block, Order::Acts);
                        block.push_under(Frame::Give(pending));
                        state = self.state(State::Given);
                    }
                }
            }
            let last = last(self, &mut block, &state);
            block.finish(last)
        })
    }

    fn functions(&mut self, group: &[Function]) -> Option<Frame> {
        let mut bindings: Vec<_> =
            group.iter().map(|function| (function.name, self.function(function))).collect();
        let [function] = group else { return Some(self.group(bindings)) };
        let usage = self.usages[function.name];
        // A procedure that moved into another function would be a new one each time, which only a call cannot tell.
        let may_move = !matches!(function.sort, Sort::Procedure { .. } | Sort::Direct { .. })
            || !usage.leaves_function
            || !usage.escapes();
        if usage.uses == 1
            && may_move
            && function.sort != Sort::Label
            && !usage.is_recursive
            && self.is_made_up(function.name)
        {
            self.in_place.extend(bindings.pop());
            return None;
        }
        Some(self.group(bindings))
    }

    fn group(&self, mut bindings: Vec<(Variable, Expression)>) -> Frame {
        let is_plain = bindings.len() == 1 && !self.usages[bindings[0].0].is_recursive;
        match bindings.pop_if(|_| is_plain) {
            Some((name, function)) => Frame::Let(name, function),
            None => Frame::Letrec(bindings),
        }
    }

    fn is_made_up(&self, variable: Variable) -> bool {
        self.variables[variable].origin == Origin::Compiler && !self.variables[variable].assigned
    }

    pub fn function(&mut self, function: &Function) -> Expression {
        let (parameters, statements) = self.assigned_parameters(function);
        // A join point that starts with the pending arguments taken gives them before anything can fail.
        let state = if function.sort == Sort::Helper { State::Unchecked } else { self.state(State::Given) };
        let (body, _) = self.inner_term(statements, &function.body.exit, state);
        let body = returning_once(body);
        let lambda = match function.sort {
            Sort::Procedure { arity, continuation } => {
                self.procedure(function.name, parameters, arity, Expression::lambda([continuation], body))
            }
            Sort::Direct { arity } => self.procedure(function.name, parameters, arity, body),
            Sort::Computation { continuation } => Expression::lambda([continuation], body),
            Sort::Continuation => return Expression::lambda(parameters, body),
            Sort::Helper | Sort::Label => Expression::lambda(parameters, body),
        };
        lambda.translating(function.span)
    }

    /// The parameters and the statements, where a parameter can be assigned without a copy of it.
    fn assigned_parameters<'f>(&self, function: &'f Function) -> (Vec<Variable>, &'f [Statement]) {
        let (mut parameters, mut statements) = (function.parameters.clone(), &function.body.statements[..]);
        for parameter in &mut parameters {
            if let [Statement::Let(place, Operation::Copy(Atom::Variable(copied)), _), rest @ ..] = statements
                && copied == parameter
                && self.variables[*place].assigned
                && self.usages[*copied].uses == 1
            {
                (*parameter, statements) = (*place, rest);
            }
        }
        (parameters, statements)
    }

    fn procedure(
        &mut self,
        name: Variable,
        parameters: Vec<Variable>,
        arity: Arity,
        mut body: Expression,
    ) -> Expression {
        let mut formals = Formals::exactly(parameters);
        match arity {
            Arity::Exact => {}
            Arity::Rest => formals.rest = formals.required.pop(),
            Arity::Values => {
                let items = self.variables.fresh("items");
                let packed = Expression::free("apply").call([Primitive::Values.into(), items.into()]);
                body = Expression::bind(formals.required[0], packed, body);
                formals = Formals::bare(items);
            }
        }
        let takes_any = formals.required.is_empty() && formals.rest.is_some();
        if self.is_checked && self.usages[name].escapes() && !takes_any {
            checks::lambda(self.variables[name].name.clone(), formals, body)
        } else {
            Kind::Lambda(formals, body).into()
        }
    }

    /// The atoms as the operands of one call, and the order of them all.
    pub fn operands<'a>(
        &mut self,
        atoms: impl IntoIterator<Item = &'a Atom> + Clone,
        block: &mut Block,
        beside: Order,
    ) -> (Vec<Expression>, Order) {
        let (mut claimed, order) = block.claim(atoms.clone().into_iter().filter_map(Atom::variable), beside);
        let operand = |atom: &Atom| match atom {
            Atom::Variable(variable) => claimed.remove(variable).unwrap_or_else(|| self.variable(*variable)),
            Atom::Constant(constant) => constant.clone().into(),
        };
        (atoms.into_iter().map(operand).collect(), order)
    }

    fn several<const N: usize>(&mut self, atoms: [&Atom; N], block: &mut Block) -> ([Expression; N], Order) {
        let (mut operands, order) = self.operands(atoms, block, Order::Free);
        (std::array::from_fn(|index| operands[index].take()), order)
    }

    pub fn operand(&mut self, atom: &Atom, block: &mut Block) -> Expression {
        let ([operand], _) = self.several([atom], block);
        operand
    }

    fn variable(&mut self, variable: Variable) -> Expression {
        match self.aliases.get(&variable) {
            Some(Atom::Variable(other)) => (*other).into(),
            Some(Atom::Constant(constant)) => constant.clone().into(),
            None if let Some(name) = self.supplied.get(&variable) => Expression::free(name.clone()),
            None => self.in_place.remove(&variable).unwrap_or_else(|| variable.into()),
        }
    }

    fn bind(
        &mut self,
        variable: Variable,
        operation: &Operation,
        span: Span,
        block: &mut Block,
        state: &State,
    ) {
        let usage = self.usages[variable];
        let outcome = self.operation(operation, block, state);
        self.order = match outcome {
            Outcome::Value(_, order) => order.max(self.order),
            Outcome::Alias(_) => self.order,
            Outcome::Effect(_) | Outcome::Computation(_) => Order::Acts,
        };
        match outcome {
            Outcome::Value(_, Order::Free) if usage.uses == 0 => {}
            Outcome::Value(effect, _) if usage.uses == 0 => block.push(Frame::Do(effect.translating(span))),
            Outcome::Value(value, order)
                if usage.uses == 1 && !usage.leaves_term && self.is_made_up(variable) =>
            {
                block.defer(variable, value.translating(span), order)
            }
            Outcome::Value(value, Order::Free) => {
                block.push_under(Frame::Let(variable, value.translating(span)))
            }
            Outcome::Value(value, _) => block.push(Frame::Let(variable, value.translating(span))),
            Outcome::Effect(effect) => {
                block.push(Frame::Do(effect.translating(span)));
                self.alias(variable, Atom::Constant(Constant::Unspecified), block);
            }
            Outcome::Alias(atom) => self.alias(variable, atom, block),
            Outcome::Computation(computation) => {
                let State::Taken(pending) = state else {
                    return block.push(Frame::Then(computation.translating(span), variable));
                };
                let (given, _) = self.operands(pending, block, Order::Free);
                let taken = pending
                    .iter()
                    .map(|atom| atom.variable().unwrap_or_else(|| self.variables.fresh("pending")));
                block.push(Frame::Give(given));
                block.push(Frame::Then(computation.translating(span), variable));
                block.push(Frame::Take(taken.collect()));
            }
        }
    }

    fn alias(&mut self, variable: Variable, atom: Atom, block: &mut Block) {
        if self.is_made_up(variable) {
            self.aliases.insert(variable, atom);
        } else if self.usages[variable].uses > 0 {
            let value = self.operand(&atom, block);
            block.push(Frame::Let(variable, value));
        }
    }

    fn operation(&mut self, operation: &Operation, block: &mut Block, state: &State) -> Outcome {
        let checks = !matches!(state, State::Unchecked);
        match operation {
            Operation::Copy(atom) => {
                let ([value], order) = self.several([atom], block);
                Outcome::Value(value, order)
            }
            Operation::Primitive(primitive, atoms, effect) => {
                let (operands, order) = self.operands(atoms, block, Order::Free);
                if *effect == Effect::Pure {
                    Outcome::Value(Expression::from(*primitive).call(operands), order)
                } else if checks && checks::is_needed(*primitive, atoms.len()) {
                    Outcome::Computation(checks::primitive(*primitive).call(operands))
                } else {
                    let order = if primitive.can_fail() { order.max(self.failing()) } else { order };
                    outcome(*primitive, Expression::from(*primitive).call(operands), order)
                }
            }
            Operation::ApplyPrimitive(primitive, list) => {
                let ([list], order) = self.several([list], block);
                if checks {
                    Outcome::Computation(checks::apply(checks::primitive(*primitive), list))
                } else {
                    let call = Expression::free("apply").call([(*primitive).into(), list]);
                    outcome(*primitive, call, order.max(self.failing()))
                }
            }
            Operation::ReadChecked(variable) if checks => {
                Outcome::Computation(checks::defined(*variable, self.variables[*variable].name.clone()))
            }
            Operation::ReadChecked(variable) => Outcome::Value(
                checks::value_of(*variable, self.variables[*variable].name.clone()),
                self.failing(),
            ),
            Operation::Read(variable) if self.stable.contains(variable) => {
                Outcome::Alias(Atom::Variable(*variable))
            }
            Operation::Read(variable) => Outcome::Value((*variable).into(), Order::Looks),
            Operation::Assign(variable, atom) => {
                Outcome::Effect(Kind::Assign(*variable, self.operand(atom, block)).into())
            }
            Operation::Call(procedure, atoms, effect) => {
                let (items, order) = self.operands([procedure].into_iter().chain(atoms), block, Order::Free);
                Outcome::Value(tidy::call(items), order.max((*effect).into()))
            }
            Operation::Helper(helper, atoms) => {
                let (operands, order) = self.operands(atoms, block, Order::Free);
                // What the program does not define itself may do anything.
                let order = if self.usages[*helper].is_function { order } else { Order::Acts };
                Outcome::Value(Expression::from(*helper).call(operands), order)
            }
            Operation::Answer(term)
                if let (Exit::Answer(atom), []) = (&term.exit, &term.statements[..])
                    && atom.variable().is_none_or(|variable| !self.is_made_up(variable)) =>
            {
                Outcome::Alias(atom.clone())
            }
            Operation::Answer(term) => {
                let (answer, order) = self.inner_term(&term.statements, &term.exit, State::Unchecked);
                Outcome::Value(answer, order)
            }
        }
    }

    /// The order of an operation that can fail.
    fn failing(&self) -> Order {
        if self.can_catch { Order::Acts } else { Order::Looks }
    }

    fn exit(&mut self, exit: &Exit, block: &mut Block, state: &State) -> Expression {
        let checks = !matches!(state, State::Unchecked);
        if !matches!(exit, Exit::If { .. } | Exit::Answer(_)) {
            self.order = Order::Acts;
        }
        match exit {
            Exit::Call { procedure, arguments, continuation, span } => {
                let continuation = Atom::Variable(*continuation);
                let atoms = [procedure].into_iter().chain(arguments).chain([&continuation]);
                let (mut items, _) = self.operands(atoms, block, Order::Free);
                let continuation = items.pop();
                if checks && procedure.variable().is_none_or(|known| self.usages[known].procedure.is_none()) {
                    items[0] = checks::callable(items[0].take());
                }
                Expression::from(Kind::Call(items)).translating(*span).call(continuation)
            }
            Exit::Apply { procedure, list, continuation, span } => {
                let ([procedure, list, continuation], _) =
                    self.several([procedure, list, &Atom::Variable(*continuation)], block);
                let call = if checks {
                    checks::apply(procedure, list)
                } else {
                    Expression::free("apply").call([procedure, list])
                };
                call.translating(*span).call([continuation])
            }
            Exit::Run { computation, continuation } => {
                let (items, _) = self.operands(
                    [&Atom::Variable(*computation), &Atom::Variable(*continuation)],
                    block,
                    Order::Free,
                );
                Kind::Call(items).into()
            }
            Exit::Return { continuation, value } => {
                let (items, _) = self.operands([&Atom::Variable(*continuation), value], block, Order::Free);
                Kind::Call(items).into()
            }
            Exit::Jump { label, arguments } => {
                let (operands, _) = self.operands(arguments, block, Order::Free);
                Expression::from(*label).call(operands)
            }
            Exit::If { test, then, otherwise } => {
                let test = self.operand(test, block);
                let (then, otherwise) = (self.term(then, state.clone()), self.term(otherwise, state.clone()));
                conditional(test, then, otherwise)
            }
            Exit::Answer(atom) => self.operand(atom, block),
        }
    }
}

fn outcome(primitive: Primitive, call: Expression, operands: Order) -> Outcome {
    use Primitive::*;
    let order = if matches!(primitive, Cons | List | Vector | Record) {
        Order::Free
    } else {
        primitive.effect().into()
    };
    // Every host agrees on what these return.
    let is_void = matches!(
        primitive,
        Display | Write | Newline | WriteChar | SetCar | SetCdr | VectorSet | StringSet | Void
    );
    match primitive.output() {
        Output::Unspecified if !is_void => Outcome::Effect(call),
        _ => Outcome::Value(call, order.max(operands)),
    }
}
