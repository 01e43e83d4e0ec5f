//! The equations that a program is translated by.

use super::equations::{Equations, Extras, Reading, Untagged};
use super::family::Family;
use super::survey::{Control, Survey};
use super::tree::Pending;
use crate::core::{Expression, Operator, OperatorPair, Program, PromptKind};
use crate::diagnostic::Diagnostic;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub reading: Reading,
    /// In place of the smallest that covers the program.
    pub family: Option<Family>,
}

pub struct Plan {
    pub family: Family,
    pub reading: Reading,
    pub extras: Extras,
    pub equations: Equations,
    /// The arguments that the program passes after `c`. The general equations for speed leave out
    /// the trail when nothing can put anything on it.
    pub pending: Vec<Pending>,
}

impl Options {
    pub const TAIL_CALLING: Options = Options { reading: Reading::TailCalling, family: None };
}

impl Plan {
    pub fn new(program: &Program, survey: &Survey, options: Options) -> Result<Plan, Diagnostic> {
        let Options { reading, family } = options;
        family.map_or(Ok(()), |family| family.check(program, survey))?;
        let family = family.unwrap_or_else(|| Family::smallest(program, survey));
        let can_use = |test: fn(Control) -> bool| program.uses.open_ended || survey.has(test);
        let extras = Extras {
            levels: can_use(|it| {
                matches!(it, Control::Delimit(_, PromptKind::Level) | Control::Capture(_, PromptKind::Level))
            }),
            winders: program.uses.open_ended || program.uses.winders,
            untagged: if program.uses.open_ended { Untagged::Resets } else { untagged(survey) },
        };
        let has_trail = can_use(|it| {
            matches!(
                it,
                Control::Capture(OperatorPair::Control | OperatorPair::Control0, _)
                    | Control::Operator(Operator::Take)
            )
        });
        let pending = match (family, reading) {
            (Family::General, Reading::TailCalling) if !has_trail => &[Pending::Delimiters],
            _ => reading.pending(family),
        };
        Ok(Plan {
            family,
            reading,
            extras,
            equations: Equations::new(family, reading, extras),
            pending: pending.into(),
        })
    }

    /// The name of the equation of an expression, unless that is one of Figure 1.
    pub fn equation_of(&self, expression: &Expression) -> Option<&'static str> {
        let general = self.family == Family::General;
        let control = Control::of(expression)?;
        let untagged = match control {
            Control::Delimit(OperatorPair::Shift | OperatorPair::Control, PromptKind::Default) => "reset",
            Control::Delimit(_, PromptKind::Default) => "reset0",
            Control::Capture(pair, PromptKind::Default) => Family::from(pair).name(),
            _ => "",
        };
        Some(match control {
            _ if general && self.equations.defines(untagged) => untagged,
            Control::Delimit(OperatorPair::Shift | OperatorPair::Control, _) if general => "reset-at",
            Control::Delimit(..) if general => "reset0-at",
            Control::Delimit(..) => match self.family {
                Family::Control => "prompt",
                Family::Shift0 => "reset0",
                Family::Control0 => "prompt0",
                _ => "reset",
            },
            Control::Capture(pair, _) if general => match pair {
                OperatorPair::Shift => "shift-at",
                OperatorPair::Control => "control-at",
                OperatorPair::Shift0 => "shift0-at",
                OperatorPair::Control0 => "control0-at",
            },
            Control::Capture(..) => self.family.name(),
            Control::Operator(Operator::CallCc) => "call/cc",
            Control::Operator(operator) => operator.name(),
            Control::TaggedCallCc => "call/cc-at",
        })
    }
}

fn untagged(survey: &Survey) -> Untagged {
    use OperatorPair::{Control0, Shift0};
    use PromptKind::{Default, Level};
    let can_stop = |it| {
        matches!(
            it,
            Control::Delimit(_, Default | Level)
                | Control::Capture(_, Default)
                | Control::Operator(Operator::Push)
        )
    };
    if survey.has(|it| matches!(it, Control::Capture(Shift0 | Control0, Default))) {
        Untagged::Reset0s
    } else if survey.has(can_stop) {
        Untagged::Resets
    } else {
        Untagged::None
    }
}
