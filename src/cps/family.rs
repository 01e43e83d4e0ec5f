//! The families of equations, and what each covers.

use super::survey::{Control, Site, Survey};
use crate::core::{Operator, OperatorPair, Program, PromptKind};
use crate::diagnostic::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Figure1,
    Shift,
    Control,
    Shift0,
    Control0,
    General,
}

impl Family {
    /// From the smallest up.
    pub const ALL: [Family; 6] =
        [Family::Figure1, Family::Shift, Family::Control, Family::Shift0, Family::Control0, Family::General];

    /// The smallest that covers the program.
    pub(super) fn smallest(program: &Program, survey: &Survey) -> Family {
        // A free name may capture, and is taken to do so by the operator of the delimiter around it.
        let of_delimiters = survey.sites.iter().filter_map(|site| match site.control {
            Control::Delimit(pair, _) if !program.variables.free().is_empty() => Some(Family::from(pair)),
            _ => None,
        });
        of_delimiters
            .take(1)
            .chain(Family::ALL)
            .find(|family| !program.uses.open_ended && family.uncovered(survey).is_none())
            .unwrap_or(Family::General)
    }

    /// Refuses a program that this family does not cover.
    pub(super) fn check(self, program: &Program, survey: &Survey) -> Result<(), Diagnostic> {
        let smallest = Family::smallest(program, survey).name();
        let refusal = |what: &str| format!("the {} equations do not cover {what}", self.name());
        let refusal = match self.uncovered(survey) {
            Some(site) if site.span.is_reportable() => Diagnostic::error(refusal("this operator"), site.span),
            Some(site) => {
                let message = refusal("the control operators behind this");
                Diagnostic::error(message, program.users_place(site.form).unwrap_or(site.span))
            }
            None if program.uses.open_ended && self != Family::General => {
                Diagnostic::unplaced(refusal("`eval`"))
            }
            None => return Ok(()),
        };
        Err(refusal.with_note(format!("the smallest family that covers the program is {smallest}")))
    }

    pub fn name(self) -> &'static str {
        match self {
            Family::Figure1 => "figure-1",
            Family::Shift => "shift",
            Family::Control => "control",
            Family::Shift0 => "shift0",
            Family::Control0 => "control0",
            Family::General => "general",
        }
    }

    /// The first use of an operator that has no equation here; the user's own, if there is one.
    fn uncovered(self, survey: &Survey) -> Option<Site> {
        let captures = survey.has(|control| matches!(control, Control::Capture(..)));
        let sites = survey.sites.iter().copied().filter(|site| !self.covers(site.control, captures));
        sites.min_by_key(|site| !site.span.is_reportable())
    }

    fn covers(self, control: Control, program_captures: bool) -> bool {
        match (self, control) {
            (Family::General, _) | (_, Control::Operator(Operator::CallCc)) => true,
            // Only a 0-operator can tell one delimiter from another.
            (Family::Shift | Family::Control, Control::Delimit(_, PromptKind::Default)) => true,
            (Family::Shift0 | Family::Control0, Control::Delimit(pair, PromptKind::Default)) => {
                matches!(pair, OperatorPair::Shift0 | OperatorPair::Control0) || !program_captures
            }
            (_, Control::Capture(pair, PromptKind::Default)) => self == Family::from(pair),
            _ => false,
        }
    }
}

impl From<OperatorPair> for Family {
    fn from(pair: OperatorPair) -> Family {
        match pair {
            OperatorPair::Shift => Family::Shift,
            OperatorPair::Control => Family::Control,
            OperatorPair::Shift0 => Family::Shift0,
            OperatorPair::Control0 => Family::Control0,
        }
    }
}
