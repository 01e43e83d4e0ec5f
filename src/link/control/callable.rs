//! Lets some records be called, such as continuations that can be told from other procedures. A call
//! of an unknown value tests that first, and `procedure?` asks the library.

use std::mem;

use rustc_hash::FxHashSet;
use unshift_runtime::primitives::Primitive;

use super::tail_position::take;
use crate::core::{At, Expression, Kind, Operator};
use crate::variable::{Variable, Variables};

pub struct Callable<'a> {
    /// `(%callee x)` gives the procedure that a call of `x` goes to.
    pub callee: Variable,
    /// `(%call-record x arguments)`
    pub call_record: Variable,
    /// The variables that certainly hold a `lambda`.
    pub procedures: &'a mut FxHashSet<Variable>,
    pub variables: &'a mut Variables,
}

pub fn note(
    procedures: &mut FxHashSet<Variable>,
    variable: Variable,
    value: &Expression,
    variables: &Variables,
) {
    if matches!(*value.kind, Kind::Lambda(_)) && !variables[variable].assigned {
        procedures.insert(variable);
    }
}

impl Callable<'_> {
    fn is_procedure(&self, expression: &Expression) -> bool {
        match &*expression.kind {
            Kind::Variable(variable) | Kind::Checked(variable) => self.procedures.contains(variable),
            Kind::Letrec(procedures, body) => {
                matches!(*body.kind, Kind::Variable(it) if procedures.iter().any(|own| own.0 == it))
            }
            kind => matches!(kind, Kind::Lambda(_) | Kind::Operator(_)),
        }
    }

    /// The rewrite of `procedure?`, and of what is handed to an operator. It adds calls.
    pub fn rewrite_tests(&mut self, expression: &mut Expression) {
        expression.for_each_child_mut(|child| self.rewrite_tests(child));
        let operands = match &mut *expression.kind {
            Kind::Primitive(Primitive::IsProcedure, operands) => &mut operands[..],
            Kind::Call(procedure, operands) => match *procedure.kind {
                Kind::Operator(Operator::Push | Operator::Mark) => operands.get_mut(2..).unwrap_or_default(),
                _ => return,
            },
            _ => return,
        };
        for operand in operands.iter_mut().filter(|operand| !matches!(*operand.kind, Kind::Lambda(_))) {
            let at = At(operand.span);
            *operand = at.call(at.variable(self.callee), [take(operand)]);
        }
    }

    /// The rewrite of calls. Each new call is in the place of an old one.
    pub fn rewrite_calls(&mut self, expression: &mut Expression) {
        match &*expression.kind {
            Kind::Let(bindings, _) => bindings
                .iter()
                .for_each(|(variable, value)| note(self.procedures, *variable, value, self.variables)),
            Kind::Letrec(procedures, _) => {
                self.procedures.extend(procedures.iter().map(|procedure| procedure.0))
            }
            _ => {}
        }
        expression.for_each_child_mut(|child| self.rewrite_calls(child));
        let at = At(expression.span);
        let (operands, is_spread) = match &mut *expression.kind {
            Kind::Call(procedure, operands) if !self.is_procedure(procedure) => {
                (std::iter::once(procedure).chain(operands).collect(), false)
            }
            Kind::Apply(procedure, list) if !self.is_procedure(procedure) => (vec![procedure, list], true),
            _ => return,
        };
        let name = |operand: &mut Expression| {
            let variable = self.variables.fresh("v");
            (variable, mem::replace(operand, at.variable(variable)))
        };
        let bindings: Vec<_> = operands.into_iter().map(name).collect();
        let mut arguments: Vec<_> = bindings.iter().map(|(variable, _)| at.variable(*variable)).collect();
        let callee = arguments.remove(0);
        let list = if is_spread { arguments.remove(0) } else { at.primitive(Primitive::List, arguments) };
        let test = at.primitive(Primitive::IsProcedure, [callee.clone()]);
        let other = at.call(at.variable(self.call_record), [callee, list]);
        *expression = at.bind(bindings, at.conditional(test, take(expression), other));
    }
}
