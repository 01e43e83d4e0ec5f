//! What a host cannot have is refused, and an export that it can misuse gets a warning.

use unshift_runtime::primitives::Primitive;

use crate::analysis::{Analysis, Effects, Tag, copy_library};
use crate::core::{Export, Form, HostProcedure, Interface, Kind, Member, Program};
use crate::diagnostic::Diagnostic;
use crate::emit::effects::Explainer;
use crate::emit::scheme::host::Ready;
use crate::emit::scheme::host::link::Host;
use crate::emit::scheme::print::is_plain_identifier;
use crate::library::KnownName;
use crate::read::Datum;
use crate::select::leave_to_host;
use crate::source::{Sources, Span};
use crate::variable::Origin;

pub(super) fn check_names(
    host: Host,
    name: &[Datum],
    interface: &Interface,
    supplied: &[HostProcedure],
) -> Result<(), Diagnostic> {
    let refusal = |what: String, span: Span| {
        let message = format!("a module for {} cannot have {what}", host.name());
        if span.is_reportable() { Diagnostic::error(message, span) } else { Diagnostic::unplaced(message) }
    };
    let is_good = |part: &&Datum| {
        part.symbol().map_or(matches!(host, Host::R7rs | Host::Chicken), |it| is_plain_identifier(it))
    };
    if let Some(part) = name.iter().find(|part| host != Host::Racket && !is_good(part)) {
        return Err(refusal(format!("`{part}` in its name"), part.span));
    }
    let exported = interface.names.iter().map(|(name, _)| (name, Span::NOWHERE));
    let mut names = exported.chain(supplied.iter().map(|procedure| (&procedure.name, procedure.span)));
    match names.find(|(name, _)| {
        host == Host::Guile && !is_plain_identifier(name) && name.contains(['|', ' ', '(', ')'])
    }) {
        Some((name, span)) => Err(refusal(format!("the name `{name}`"), span)),
        None => Ok(()),
    }
}

/// Racket's pairs are immutable. The library's own are changed all the same, as no program sees them.
pub fn refuse_changed_pairs(program: &Program) -> Result<(), Diagnostic> {
    let is_own = |form: &Form| {
        matches!(form, Form::Define(global, _) if program.variables[*global].origin == Origin::Library
            && [KnownName::SetOwnCar, KnownName::SetOwnCdr].map(KnownName::spelling).contains(&&*program.variables[*global].name))
    };
    let is_change =
        |primitive| matches!(primitive, Primitive::SetCar | Primitive::SetCdr | Primitive::ListSet);
    match first_use(program, |form| !is_own(form), is_change) {
        Some((primitive, span)) => Err(Diagnostic::error(
            format!("Racket's pairs are immutable, and this needs `{}`", primitive.name()),
            span,
        )
        .with_note("keep what changes in a box, a vector or a record")),
        None => Ok(()),
    }
}

pub fn refuse_lacking(program: &Program, ready: &Ready) -> Result<(), Diagnostic> {
    let Some(lacking) = ready.linked.lacking.first() else { return Ok(()) };
    let message = |name: &str| format!("a module for {} cannot have `{name}`", ready.linked.host.name());
    Err(match first_use(program, |_| true, |primitive| ready.linked.lacking.contains(primitive.name())) {
        Some((primitive, span)) => Diagnostic::error(message(primitive.name()), span),
        None => Diagnostic::unplaced(message(lacking)),
    })
}

/// A primitive of some kind, and the place in the user's text that leads to it.
fn first_use(
    program: &Program,
    is_searched: impl Fn(&Form) -> bool,
    is_wanted: impl Fn(Primitive) -> bool,
) -> Option<(Primitive, Span)> {
    let uses =
        program.forms.iter().enumerate().filter(|(_, form)| is_searched(form)).filter_map(|(index, form)| {
            let mut found = None;
            form.expression().for_each_part(&mut |part| match *part.kind {
                Kind::Primitive(primitive, _) | Kind::ApplyPrimitive(primitive, _)
                    if is_wanted(primitive) =>
                {
                    found.get_or_insert((primitive, part.span));
                }
                _ => {}
            });
            found.map(|(primitive, span)| (index, primitive, span))
        });
    let (form, primitive, span) = uses.min_by_key(|(.., span)| !span.is_reportable())?;
    Some((primitive, if span.is_reportable() { span } else { program.users_place(form).unwrap_or(span) }))
}

/// One for each procedure that the host can call by name, and that can capture beyond the call.
pub fn warnings(mut program: Program, interface: &Interface, sources: &Sources) -> Vec<Diagnostic> {
    leave_to_host(&mut program);
    copy_library(&mut program);
    let analysis = Analysis::without_passing_back(&program);
    let explainer = Explainer::new(&analysis, &program.variables, sources);
    // `exit` goes to the top level, and is meant to.
    let exits = analysis.captured.iter().filter(|it| it.tag == Tag::Level(u32::MAX));
    let beyond = exits.fold(Effects::CAPTURES, |all, it| all - it.effect);
    let exports = program
        .exports
        .iter()
        .enumerate()
        .filter(|(index, _)| !interface.main.contains(&Member::Value(*index)));
    let warning = |(_, export): (usize, &Export)| {
        let (body, span) = (analysis.known(export.variable)?, program.variables[export.variable].span);
        let capture = (analysis.effects(body) & beyond).each().next().filter(|_| span.is_reportable())?;
        Some(Diagnostic::warning(format!("the export `{}` can capture beyond its call", export.name), span)
            .with_note(explainer.chain(&export.name, body, capture))
            .with_note("a call from the host runs inside a prompt of its own, and no capture reaches the host's code"))
    };
    exports.filter_map(warning).collect()
}
