//! What each machine does not cover, and where the user's text asks for it.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Host, Library, Primitive, StandardPort};

use super::Machine;
use super::source::{Head, Label, Program, Term, keywords};
use super::world::{Location, Stop};
use crate::core::{Operator, OperatorPair};
use crate::cps::{self, Cause, Class};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::variable::{Variable, Variables};

pub fn check(program: &Program, machine: Machine, variables: &Variables) -> Result<(), Diagnostic> {
    let refusal = find(program, |term, Blame { place, through }| match term.head {
        // The library mentions more primitives than it uses, so its own are refused when they are reached.
        Head::Primitive(primitive) if term.span.is_reportable() => {
            Some(Stop::Uncovered(uncovered_primitive(primitive, term.parts.len())?, place).into())
        }
        _ => {
            let operator = uncovered_control(&term.head, machine)?;
            Some(wrong_machine(machine, through.map_or(&operator, |name| &variables[name].name), place))
        }
    });
    refusal.map_or(Ok(()), Err)
}

/// To look at a program changes nothing outside it, and waits for nothing.
pub fn uncovered_primitive(primitive: Primitive, arguments: usize) -> Option<&'static str> {
    match (primitive.host(), primitive.current_port()) {
        (Host::R5rs(Library::File) | Host::R7rs(Library::File), _) => Some("files"),
        (_, Some((port, StandardPort::Input))) if arguments <= port => Some("standard input"),
        _ => (primitive == Primitive::Compile).then_some("`eval`"),
    }
}

/// How the user's text leads to a term.
#[derive(Clone, Copy)]
struct Blame {
    place: Span,
    /// The library's procedure that is named there, if the term is the library's.
    through: Option<Variable>,
}

/// Searches the user's forms, and the library definitions that they mention.
fn find<T>(program: &Program, test: impl Fn(&Term, Blame) -> Option<T>) -> Option<T> {
    let (users, library): (Vec<&Term>, Vec<&Term>) =
        program.forms.iter().partition(|form| form.span.is_reportable());
    let definition = |form: &Term| if let Head::Define(variable) = form.head { Some(variable) } else { None };
    let mut unseen: FxHashMap<_, _> =
        library.into_iter().filter_map(|form| Some((definition(form)?, form))).collect();
    let mut waiting: Vec<_> =
        users.into_iter().rev().map(|form| (form, Blame { place: form.span, through: None })).collect();
    while let Some((term, outer)) = waiting.pop() {
        let blame = if term.span.is_reportable() { Blame { place: term.span, ..outer } } else { outer };
        if let Some(found) = test(term, blame) {
            return Some(found);
        }
        if let Head::Stored(Location { variable, .. }) = term.head {
            let blame = Blame { through: blame.through.or(Some(variable)), ..blame };
            waiting.extend(unseen.remove(&variable).map(|form| (form, blame)));
        }
        waiting.extend(term.parts.iter().rev().map(|part| (part, blame)));
    }
    None
}

/// The operator, if it is not the machine's. With no 0-operator, all untagged delimiters are alike.
fn uncovered_control(head: &Head, machine: Machine) -> Option<String> {
    let (own, highest) = match machine {
        Machine::Substitution | Machine::Environment => (OperatorPair::Shift, u32::MAX),
        Machine::Trail => (OperatorPair::Control, 1),
        _ => return None,
    };
    let is_covered = |label| matches!(label, Label::Level(level) if level <= highest);
    let keyword = match *head {
        Head::Delimit(pair, label) if !is_covered(label) => keywords(pair, label).1,
        Head::Capture(pair, label, _) if pair != own || !is_covered(label) => keywords(pair, label).0,
        Head::Value(ref value) => value.as_procedure::<Operator>()?.name().to_owned(),
        _ => return None,
    };
    keyword.split(' ').next().map(str::to_owned)
}

fn wrong_machine(machine: Machine, name: &str, place: Span) -> Diagnostic {
    let what = name.trim_start_matches('%');
    let own = if machine == Machine::Trail { "control and prompt" } else { "shift and reset, at any level" };
    Diagnostic::error(format!("the {} machine does not cover `{what}`", machine.name()), place)
        .with_note(format!("it runs {own}; the reduction and cps machines run every operator"))
}

/// Refuses a program that is not for Danvy's stack machine, at the operator that is the cause.
pub fn check_second_class(program: &cps::Program, source: &Program) -> Result<(), Diagnostic> {
    let first_class =
        cps::classify(program).into_iter().filter_map(|continuation| match continuation.class {
            Class::First(cause, place) => Some((cause, place)),
            Class::Second => None,
        });
    let Some((cause, place)) = first_class.min_by_key(|(_, place)| !place.is_reportable()) else {
        return Ok(());
    };
    let why = match cause {
        Cause::Stored => "this keeps its continuation as a value",
        Cause::Captured => "this captures its continuation in a procedure",
        Cause::Abandoned => "this drops its continuation, and goes on with another",
    };
    let is_operator = |head: &Head| match head {
        Head::Value(value) => value.as_procedure::<Operator>().is_some(),
        head => matches!(head, Head::Delimit(..) | Head::Capture(..)),
    };
    let is_within = |at: Span| {
        !place.is_reportable() || at.file == place.file && (place.start..place.end).contains(&at.start)
    };
    let operator =
        find(source, |term, at| (is_operator(&term.head) && is_within(at.place)).then_some(at.place));
    let message =
        "the stack machine needs every continuation to be second-class, and here one is first-class";
    Err(Diagnostic::unplaced(message)
        .with_label(operator.unwrap_or(place), why)
        .with_note("the copying and segmented machines run first-class continuations"))
}
