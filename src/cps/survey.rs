//! What the choice of equations depends on: which operators a program uses, and how it calls its
//! continuations.

use crate::core::{Expression, Form, Kind, Operator, OperatorPair, Program, PromptKind};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::{Table, Variable, Variables};

pub struct Survey {
    /// In the order of the program's forms.
    pub sites: Vec<Site>,
    /// For each variable, whether it occurs other than as the operator of a call with one argument.
    otherwise_used: Table<bool>,
    /// How many variables the program has. Any later one is the compiler's.
    variable_count: usize,
    /// The variables that are bound to a `lambda` for good, and so to no continuation.
    procedures: Table<bool>,
    /// Every call of anything else has one argument. Some operators call a thunk, which counts too.
    unknown_calls_are_unary: bool,
}

/// A use of a control operator.
#[derive(Clone, Copy)]
pub struct Site {
    pub control: Control,
    pub span: Span,
    /// The index of its top-level form.
    pub form: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Delimit(OperatorPair, PromptKind),
    Capture(OperatorPair, PromptKind),
    Operator(Operator),
    TaggedCallCc,
}

impl Survey {
    pub fn of(program: &Program) -> Survey {
        let mut survey = Survey {
            sites: Vec::new(),
            otherwise_used: Table::default(),
            variable_count: program.variables.count(),
            procedures: Table::default(),
            unknown_calls_are_unary: !program.uses.open_ended && program.exports.is_empty(),
        };
        for form in &program.forms {
            if let Form::Define(variable, value) = form {
                survey.bind(*variable, value, &program.variables);
            }
        }
        for (index, form) in program.forms.iter().enumerate() {
            survey.visit(form.expression(), index, &program.variables);
        }
        survey
    }

    pub fn has(&self, test: impl Fn(Control) -> bool) -> bool {
        self.sites.iter().any(|site| test(site.control))
    }

    /// Whether a continuation is certain to be given one value. It may be bound to a variable of the program.
    pub fn gets_one_value(&self, variable: Option<Variable>) -> bool {
        self.unknown_calls_are_unary
            || variable.is_some_and(|variable| {
                variable.index() < self.variable_count && !self.otherwise_used[variable]
            })
    }

    fn bind(&mut self, variable: Variable, value: &Expression, variables: &Variables) {
        self.procedures[variable] = matches!(*value.kind, Kind::Lambda(_)) && !variables[variable].assigned;
    }

    fn visit(&mut self, expression: &Expression, form: usize, variables: &Variables) {
        if let Some(control) = Control::of(expression) {
            self.sites.push(Site { control, span: expression.span, form });
            self.unknown_calls_are_unary &=
                !matches!(control, Control::Operator(Operator::Push | Operator::Leave | Operator::Mark));
        }
        match &*expression.kind {
            Kind::Variable(variable) | Kind::Checked(variable) | Kind::Assign(variable, _) => {
                self.otherwise_used[*variable] = true;
            }
            Kind::Let(bindings, _) => {
                bindings.iter().for_each(|(name, value)| self.bind(*name, value, variables))
            }
            Kind::Letrec(bindings, _) => bindings.iter().for_each(|(name, _)| self.procedures[*name] = true),
            Kind::Call(operator, operands) => match (&*operator.kind, operands.len()) {
                (Kind::Variable(_), 1) | (Kind::Operator(_), _) => {
                    return operands
                        .iter()
                        .for_each(|operand| deeper(|| self.visit(operand, form, variables)));
                }
                (_, count) => self.unknown_calls_are_unary &= count == 1 || self.is_procedure(operator),
            },
            Kind::Apply(operator, _) => self.unknown_calls_are_unary &= self.is_procedure(operator),
            _ => {}
        }
        expression.for_each_child(|child| self.visit(child, form, variables));
    }

    fn is_procedure(&self, operator: &Expression) -> bool {
        match *operator.kind {
            Kind::Variable(variable) | Kind::Checked(variable) => self.procedures[variable],
            ref kind => matches!(kind, Kind::Lambda(_)),
        }
    }
}

impl Control {
    /// What an expression itself does, apart from its parts. A call of an operator counts as that.
    pub fn of(expression: &Expression) -> Option<Control> {
        match &*expression.kind {
            Kind::Delimit(pair, prompt, _) => Some(Control::Delimit(*pair, prompt.kind())),
            Kind::Capture(pair, prompt, ..) => Some(Control::Capture(*pair, prompt.kind())),
            Kind::Operator(operator) => Some(Control::Operator(*operator)),
            Kind::Call(operator, operands) => match (&*operator.kind, operands.len()) {
                (Kind::Operator(Operator::CallCc), 2) => Some(Control::TaggedCallCc),
                (Kind::Operator(operator), _) => Some(Control::Operator(*operator)),
                _ => None,
            },
            _ => None,
        }
    }
}
