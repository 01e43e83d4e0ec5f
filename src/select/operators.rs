//! An equation passes a continuation to each procedure that it calls. So every such operand is made a
//! `lambda` of the operator's own, and the program's procedures keep their conventions:
//!
//! ```text
//! (call/cc f)  ⇒  (call/cc (lambda (k) (f k)))
//! ```

use unshift_runtime::primitives::Primitive;

use crate::core::{At, Expression, Form, Kind, Lambda, Operator, Program};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Origin, Variable, Variables};

/// What is seen of the program on the way.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub looks_for_marks: bool,
    pub changes_lists: bool,
}

pub fn make_operands_plain(program: &mut Program) -> Facts {
    let mut pass = Pass { variables: &mut program.variables, facts: Facts::default(), values: Vec::new() };
    program.forms.iter_mut().for_each(|form| pass.expression(form.expression_mut()));
    let definitions: Vec<Form> =
        pass.values.clone().into_iter().map(|value| pass.definition(value)).collect();
    program.forms.splice(..0, definitions);
    pass.facts
}

/// For each operand that an operator calls, its position and the names of its arguments.
fn called_operands(operator: Operator) -> &'static [(usize, &'static [&'static str])] {
    match operator {
        Operator::CallCc => &[(0, &["k"])],
        Operator::Take => &[(1, &["k"])],
        Operator::Push => &[(1, &["x"]), (2, &[])],
        Operator::Mark => &[(2, &[])],
        Operator::Leave | Operator::Entries | Operator::Nearest => &[],
    }
}

/// The position of the operand that an operator gives a continuation.
pub fn receiver(operator: Operator) -> Option<usize> {
    called_operands(operator).iter().find(|(_, arguments)| *arguments == ["k"]).map(|(position, _)| *position)
}

pub fn is_lookup(operator: Operator) -> bool {
    matches!(operator, Operator::Entries | Operator::Nearest)
}

struct Pass<'a> {
    variables: &'a mut Variables,
    facts: Facts,
    /// The global that stands for each operator that is used as a value.
    values: Vec<(Operator, Variable)>,
}

impl Pass<'_> {
    fn expression(&mut self, expression: &mut Expression) {
        match &mut *expression.kind {
            Kind::Call(callee, operands)
                if let Kind::Operator(operator) = *callee.kind
                    && operator.accepts(operands.len()) =>
            {
                operands.iter_mut().for_each(|operand| deeper(|| self.expression(operand)));
                return self.call(operator, expression);
            }
            Kind::Operator(operator) => *expression.kind = Kind::Variable(self.value(*operator)),
            Kind::Primitive(Primitive::SetCdr, _) | Kind::ApplyPrimitive(Primitive::SetCdr, _) => {
                self.facts.changes_lists = true
            }
            _ => {}
        }
        expression.for_each_child_mut(|child| self.expression(child));
    }

    fn call(&mut self, operator: Operator, call: &mut Expression) {
        self.facts.looks_for_marks |= is_lookup(operator);
        let at = At(call.span);
        let Kind::Call(_, operands) = &mut *call.kind else { return };
        let is_plain = |operand: &Expression, count| matches!(&*operand.kind, Kind::Lambda(Lambda { parameters, rest: None, .. }) if parameters.len() == count);
        let others: Vec<_> = called_operands(operator)
            .iter()
            .filter(|(position, names)| !is_plain(&operands[*position], names.len()))
            .collect();
        if others.is_empty() {
            return;
        }
        let mut bindings = Vec::new();
        for (position, operand) in operands.iter_mut().enumerate() {
            let arguments = others.iter().find(|other| other.0 == position).map(|other| other.1);
            let is_stable = match *operand.kind {
                Kind::Variable(variable) => !self.variables[variable].assigned,
                Kind::Lambda(_) => arguments.is_none(),
                ref kind => matches!(kind, Kind::Constant(_)),
            };
            if !is_stable {
                let variable = self.variables.fresh("operand");
                bindings.push((variable, std::mem::replace(operand, at.variable(variable))));
            }
            if let Some(arguments) = arguments {
                let parameters: Vec<Variable> =
                    arguments.iter().map(|hint| self.variables.fresh(*hint)).collect();
                let body =
                    at.call(operand.take(), Vec::from_iter(parameters.iter().map(|it| at.variable(*it))));
                *operand = Lambda { parameters, rest: None, body, span: at.0 }.into();
            }
        }
        *call = at.bind(bindings, call.take());
    }

    fn value(&mut self, operator: Operator) -> Variable {
        self.values.iter().find(|value| value.0 == operator).map(|value| value.1).unwrap_or_else(|| {
            let variable = self.variables.fresh_global(operator.name());
            self.variables[variable].origin = Origin::Library;
            self.values.push((operator, variable));
            variable
        })
    }

    fn definition(&mut self, (operator, variable): (Operator, Variable)) -> Form {
        let at = At(Span::NOWHERE);
        let parameters: Vec<Variable> = (0..operator.arity()).map(|_| self.variables.fresh("x")).collect();
        let operands = Vec::from_iter(parameters.iter().map(|parameter| at.variable(*parameter)));
        let mut body = at.call(at.node(Kind::Operator(operator)), operands);
        self.call(operator, &mut body);
        Form::Define(variable, Lambda { parameters, rest: None, body, span: at.0 }.into())
    }
}
