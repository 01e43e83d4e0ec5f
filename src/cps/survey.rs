//! What the choice of equations depends on: which operators a program uses, and how it calls its
//! continuations.

use crate::analysis::Analysis;
use crate::core::{Expression, Kind, Operator, OperatorPair, Program, PromptKind};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::Variable;

pub struct Survey {
    /// In the order of the program's forms.
    pub sites: Vec<Site>,
    /// Only of a program that can have a continuation.
    pub analysis: Option<Analysis>,
    is_open_ended: bool,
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
        let mut sites = Vec::new();
        program.forms.iter().enumerate().for_each(|(form, it)| gather(it.expression(), form, &mut sites));
        let captures = sites.iter().any(|site| !matches!(site.control, Control::Delimit(..)));
        Survey {
            sites,
            analysis: captures.then(|| Analysis::of(program)),
            is_open_ended: program.uses.open_ended,
        }
    }

    pub fn has(&self, test: impl Fn(Control) -> bool) -> bool {
        self.sites.iter().any(|site| test(site.control))
    }

    /// Whether a continuation is certain to be given one value. It may be bound to a variable of the program.
    pub fn gets_one_value(&self, variable: Option<Variable>) -> bool {
        let Some(analysis) = &self.analysis else { return false };
        let own = variable.and_then(|variable| analysis.gets_one_value(variable));
        own.unwrap_or_else(|| !self.is_open_ended && analysis.all_get_one_value())
    }
}

fn gather(expression: &Expression, form: usize, sites: &mut Vec<Site>) {
    let control = Control::of(expression);
    sites.extend(control.map(|control| Site { control, span: expression.span, form }));
    match &*expression.kind {
        Kind::Call(_, operands) if control.is_some() => {
            operands.iter().for_each(|operand| deeper(|| gather(operand, form, sites)))
        }
        _ => expression.for_each_child(|child| gather(child, form, sites)),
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
