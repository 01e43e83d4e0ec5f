//! Continuation marks, barriers, and continuations that can be asked about. They are Scheme, over the
//! ordinary operators, but they need the rest of the program to play along. So a program that links one
//! is rewritten, and any other is left as it is.

mod callable;
mod continuations;
mod tail_position;

use rustc_hash::FxHashSet;

use self::callable::Callable;
use self::continuations::Continuations;
use self::tail_position::TailPosition;
use super::Linkage;
use crate::core::{Expression, Form, Kind, Operator};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expander, Need};
use crate::library::KnownName::{self, *};
use crate::variable::{Scope, Variable};

/// Each definition that calls for a rewrite, and what the rewritten code mentions.
const CAUSES: &[(KnownName, &[KnownName])] = &[
    (CallInPosition, &[ContinuationMaker]),
    (Barrier, &[ContinuationMaker]),
    (IsContinuation, &[ContinuationMaker, Callee, CallRecord]),
    (IsParameter, &[Callee, CallRecord]),
    (MakeCallable, &[Callee, CallRecord]),
];

/// What takes the place of an operator, once captures are rewritten.
const STAND_INS: [(Operator, KnownName); 2] =
    [(Operator::CallCc, CallCcForThunk), (Operator::Take, TakeForThunk)];

/// The words by which a program can lead `eval` to one of the causes.
const WORDS: &str = "with-continuation-mark with-continuation-marks call-with-continuation-barrier continuation? \
                     call-in-continuation continuation-marks continuation-prompt-available? \
                     parameter? prop:procedure 226 248";

/// What lasts from one unit to the next.
#[derive(Default)]
pub struct Rewrites {
    /// What does not count as linked, though the program is open-ended.
    pub left_out: Vec<Need>,
    procedures: FxHashSet<Variable>,
}

/// For a program that turns out to be open-ended. The rewrites would slow all of it, so it does without
/// them unless it uses them, names them, or can load a text that is not known.
pub fn leave_out_if_unused(linkage: &mut Linkage, expander: &mut Expander) {
    let causes = CAUSES.iter().map(|cause| cause.0);
    let is_used = causes
        .clone()
        .chain([Load])
        .any(|name| expander.library_need(name).is_some_and(|need| linkage.is_reached(need, expander)));
    if !is_used && !expander.mentions_any(WORDS.split_whitespace()) {
        let names = causes.chain([ContinuationMaker, Callee]);
        linkage.rewrites.left_out = names.filter_map(|name| expander.library_need(name)).collect();
    }
}

pub fn not_prepared(need: Need, linkage: &Linkage) -> Option<Diagnostic> {
    linkage.rewrites.left_out.contains(&need).then(|| {
        Diagnostic::unplaced(
            "marks, barriers, `continuation?` and `parameter?` work here only if the program's own text names one",
        )
    })
}

/// The definitions that the rewrites will mention.
pub fn needs(linkage: &Linkage, expander: &mut Expander) -> Vec<Need> {
    let mut names = Vec::new();
    for (cause, mentioned) in CAUSES {
        if linkage.has_name(*cause, expander) {
            names.extend(*mentioned);
        }
    }
    if names.contains(&ContinuationMaker) {
        let used = STAND_INS.iter().filter(|(operator, _)| linkage.has(Need::Operator(*operator), expander));
        names.extend(used.map(|(_, stand_in)| stand_in));
    }
    names.extend(linkage.has_name(CallInPosition, expander).then_some(CallInPosition));
    names.into_iter().filter_map(|name| expander.library_need(name)).collect()
}

pub fn rewrite(library: &mut [Form], own: &mut [Form], linkage: &mut Linkage, expander: &mut Expander) {
    let mut linked = |name| match expander.library_need(name)? {
        need @ Need::Variable(variable) => linkage.has(need, expander).then_some(variable),
        _ => None,
    };
    let (maker, [call_cc, take]) = (linked(ContinuationMaker), STAND_INS.map(|(_, name)| linked(name)));
    let (flag, callable) =
        (linked(CallInPosition).and(linked(IsTailPosition)), linked(Callee).zip(linked(CallRecord)));
    if maker.is_none() && callable.is_none() {
        return;
    }
    // Any initialiser that makes a call may now need the variables that those of the rewrites define.
    library.sort_by_key(|form| {
        !matches!(*form.expression().kind, Kind::Lambda(_)) && !is_closed(form.expression())
    });

    let clauses = call_cc.iter().flat_map(|call_cc| expander.facts.clauses.get(call_cc)).flatten();
    let stand_ins: Vec<_> = clauses.map(|clause| clause.variable).chain(call_cc).chain(take).collect();
    let (variables, procedures) = (&mut *expander.variables, &mut linkage.rewrites.procedures);
    for form in library.iter().chain(&*own) {
        if let Form::Define(variable, value) = form {
            callable::note(procedures, *variable, value, variables);
        }
    }
    for form in library.iter_mut().chain(own) {
        let defined = if let Form::Define(variable, _) = form { Some(*variable) } else { None };
        let code = form.expression_mut();
        if let Some(maker) = maker.filter(|_| defined.is_none_or(|defined| !stand_ins.contains(&defined))) {
            Continuations { maker, call_cc, take, variables }.rewrite(code);
        }
        let callable = callable.filter(|&(callee, call)| defined != Some(callee) && defined != Some(call));
        if let Some((callee, call_record)) = callable {
            Callable { callee, call_record, procedures, variables }.rewrite_tests(code);
        }
        if let Some(flag) = flag {
            TailPosition { flag, variables }.form(code);
        }
        if let Some((callee, call_record)) = callable {
            Callable { callee, call_record, procedures, variables }.rewrite_calls(code);
        }
    }
    procedures.retain(|&procedure| variables[procedure].scope == Scope::Global);
}

fn is_closed(expression: &Expression) -> bool {
    let mut is_closed = true;
    expression.for_each_part(&mut |part| is_closed &= !matches!(*part.kind, Kind::Variable(_)));
    is_closed
}
