//! The rules of control. Those with a number are from Shan, "A static simulation of dynamic
//! delimited control"; the rest follow Racket.

use std::rc::Rc;

use unshift_runtime::primitives::Primitive;

use super::context::{self, Handler, Tag, after_calling, is_zero_form, nearest, plug, winders};
use super::values::{Clear, Continuation, Kind};
use super::{Focus, Reduction};
use crate::core::{Operator, OperatorPair};
use crate::inspect::machines::data::{Value, share};
use crate::inspect::machines::rule::Rule;
use crate::inspect::machines::source::{Binding, Environment, Frame, Head, Label, Signature, Term};
use crate::inspect::machines::world::{Fault, World};
use crate::source::Span;

const SPENT: &str = "The body is a value, so its delimiter goes.";
const SHIFT: &str =
    "It captures the context up to its delimiter. The continuation brings a delimiter of its own.";
const CONTROL: &str = "It captures the context up to its delimiter. The continuation brings no delimiter.";
const COPIES: &str = "It captures the context up to its delimiter, and leaves it in place.";

const RESUME: Rule =
    Rule::jump("βctx", "A continuation is called: its context is put back here, around the argument.");
const THROW: Rule =
    Rule::jump("throw", "A continuation of call/cc is called: its context replaces this one.");
const CALL_CC: Rule = Rule::jump("call/cc", COPIES);
const CALL_COMP: Rule = Rule::jump("call/comp", COPIES);
const ABORT: Rule = Rule::jump("abort", "The context is dropped, up to the delimiter.");
const UNWIND: Rule =
    Rule::jump("unwind", "A dynamic-wind is left on the way out, so its after thunk runs first.");
const PUSH: Rule = Rule::new("push", "A delimiter with a handler goes around the call.");
const MARK: Rule =
    Rule::new("mark", "A winder, a parameter binding or an exception handler joins the context.");
const UNMARK: Rule = Rule::new("unmark", "The body is a value, so its mark goes.");
const NEAREST: Rule = Rule::new("nearest", "The innermost mark with this key is looked up.");
const ENTRIES: Rule = Rule::new("entries", "The delimiters and marks of the context are listed.");

/// M[(reset V)] ▷ M[V]
fn spent(pair: OperatorPair, label: Label) -> Rule {
    match (pair, label) {
        (_, Label::Level(level @ 2..)) => Rule::at_level("val", level, "", SPENT),
        (OperatorPair::Shift, _) => Rule::new("reset (2)", SPENT),
        (OperatorPair::Control, _) => Rule::new("prompt (7)", SPENT),
        (OperatorPair::Shift0, _) => Rule::new("reset0 (9)", SPENT),
        (OperatorPair::Control0, _) => Rule::new("prompt0 (11)", SPENT),
    }
}

/// M[(reset C[(shift f E)])]       ▷ M[(reset E{f ↦ (lambda (x) (reset C[x]))})]
/// M[(prompt C[(control f E)])]    ▷ M[(prompt E{f ↦ (lambda (x) C[x])})]
/// M[(reset0 C[(shift0 f E)])]     ▷ M[E{f ↦ (lambda (x) (reset0 C[x]))}]
/// M[(prompt0 C[(control0 f E)])]  ▷ M[E{f ↦ (lambda (x) C[x])}]
fn capture(pair: OperatorPair, label: Label) -> Rule {
    match (pair, label) {
        (_, Label::Level(level @ 2..)) => Rule::jump_at_level("ξ", level, "λ", SHIFT),
        (OperatorPair::Shift, _) => Rule::jump("shift (3)", SHIFT),
        (OperatorPair::Control, _) => Rule::jump("control (8)", CONTROL),
        (OperatorPair::Shift0, _) => Rule::jump("shift0 (10)", SHIFT),
        (OperatorPair::Control0, _) => Rule::jump("control0 (12)", CONTROL),
    }
}

/// What the redex is about to do to the context.
pub struct ContextChange {
    /// The index of the first frame inside the delimiter that it reaches.
    pub start: usize,
    pub captures: bool,
    pub removes_delimiter: bool,
}

impl Reduction {
    pub(super) fn control(&mut self, redex: &Frame, world: &mut World) -> Result<(Rule, Term), Fault> {
        let rule = match redex.term.head {
            Head::Capture(pair, label, k) => {
                let tag = Tag::of_form(label, redex);
                let own_delimiter = matches!(pair, OperatorPair::Shift | OperatorPair::Shift0)
                    .then(|| delimiter(pair, label, redex));
                let kind = if own_delimiter.is_some() { Kind::Delimited } else { Kind::Composable };
                let f = self.take(&tag, own_delimiter, kind)?;
                let (body, _) =
                    Binding::Substitution.bind([(k, f)], redex.term.body(), &redex.environment, world);
                return Ok((capture(pair, label), self.escape_with(body, tag, is_zero_form(pair))?));
            }
            Head::Delimit(pair, label) => spent(pair, label),
            Head::Handle => Rule::new("%", SPENT),
            _ => UNMARK,
        };
        Ok((rule, redex.values().remove(redex.hole - 1).into()))
    }

    /// The context up to the delimiter, as a value.
    fn take(&mut self, tag: &Tag, own_delimiter: Option<Frame>, kind: Kind) -> Result<Value, Fault> {
        let inside = &self.context[nearest(&self.context, tag)?.start..];
        let frames = share(own_delimiter.into_iter().chain(inside.iter().cloned()).collect());
        self.captures += 1;
        let continuation =
            Continuation { number: self.captures, frames, kind, parameter: self.parameter.clone() };
        Ok(self.captured.insert(Value::procedure(continuation)).clone())
    }

    /// Drops the context up to the delimiter, for an operator's `body` to run there. When winders or
    /// a handler have to be called on the way, the result is a term that calls them.
    fn escape_with(&mut self, body: Term, tag: Tag, is_zero_form: bool) -> Result<Term, Fault> {
        let delimiter = nearest(&self.context, &tag)?;
        let calls_handler = is_zero_form && matches!(delimiter.handler, Handler::Procedure(_));
        if !calls_handler && winders(&self.context[delimiter.start..]).next().is_none() {
            let is_removed = is_zero_form && matches!(delimiter.handler, Handler::Go);
            self.context.truncate(delimiter.start - usize::from(is_removed));
            return Ok(body);
        }
        let escape = match is_zero_form {
            true => vec![Value::procedure(Operator::Leave), tag.value()],
            false => vec![Value::procedure(Clear(tag))],
        };
        let (span, signature) =
            (body.span, Signature { required: Vec::new(), rest: None, name: None, spelling: None });
        let thunk = Term::new(Head::Lambda(Rc::new(signature)), vec![body], span);
        Ok(Term::new(Head::Call, escape.into_iter().map(Term::from).chain([thunk]).collect(), span))
    }

    /// Leaves the innermost winder from `start` on, if there is one, and then tries `again`.
    fn unwind(&mut self, start: usize, again: &Term) -> Option<(Rule, Term)> {
        let winder = winders(&self.context[start..]).next_back()?;
        self.context.truncate(start + winder.index);
        Some((UNWIND, after_calling(winder.after, again.clone())))
    }

    pub(super) fn apply(
        &mut self,
        procedure: Value,
        arguments: Vec<Value>,
        span: Span,
        world: &mut World,
    ) -> Result<(Rule, Term), Fault> {
        let call = Term::call(procedure.clone(), arguments.clone(), span);
        if let Some(continuation) = procedure.as_procedure::<Continuation>() {
            return self.resume(&procedure, continuation, world.pack(arguments)?, &call);
        }
        if let (Some(Clear(tag)), [thunk]) = (procedure.as_procedure(), &arguments[..]) {
            let start = nearest(&self.context, tag)?.start;
            return Ok(self.unwind(start, &call).unwrap_or_else(|| {
                self.context.truncate(start);
                (ABORT, Term::call(thunk.clone(), [], span))
            }));
        }
        let operator: Operator =
            *procedure.as_procedure().ok_or_else(|| Fault::NotAProcedure(procedure.clone()))?;
        let around = |head, first: &Value, second: &Value, thunk: &Value| {
            let parts =
                vec![first.clone().into(), second.clone().into(), Term::call(thunk.clone(), [], span)];
            Term::new(head, parts, span)
        };
        Ok(match (operator, &arguments[..]) {
            (Operator::CallCc, [receiver] | [receiver, _]) => {
                let tag = arguments.get(1).cloned().map_or(Tag::Level(1), Tag::of);
                let k = self.take(&tag, None, Kind::Abortive(tag.clone()))?;
                (CALL_CC, Term::call(receiver.clone(), [k], span))
            }
            (Operator::Take, [tag, receiver]) => {
                let k = self.take(&Tag::of(tag.clone()), None, Kind::Composable)?;
                (CALL_COMP, Term::call(receiver.clone(), [k], span))
            }
            (Operator::Leave, [tag, value]) => self.leave(&Tag::of(tag.clone()), value.clone(), &call)?,
            (Operator::Push, [tag, handler, thunk]) => (PUSH, around(Head::Handle, tag, handler, thunk)),
            (Operator::Mark, [key, datum, thunk]) => (MARK, around(Head::Mark, key, datum, thunk)),
            (Operator::Entries, [Value::Boolean(false)]) => (ENTRIES, entries(&self.context, world)?.into()),
            (Operator::Entries, [rest]) => (ENTRIES, rest.clone().into()),
            (Operator::Nearest, [key]) => (NEAREST, nearest_entry(&self.context, key, world)?.into()),
            // The library calls the others rightly.
            _ => return Err(Fault::Count { name: "call/cc".into(), least: 1, most: Some(1), arguments }),
        })
    }

    fn leave(&mut self, tag: &Tag, value: Value, call: &Term) -> Result<(Rule, Term), Fault> {
        let delimiter = nearest(&self.context, tag)?;
        if let Some(unwinding) = self.unwind(delimiter.start, call) {
            return Ok(unwinding);
        }
        let (end, term) = match delimiter.handler {
            Handler::Stay => (delimiter.start, Term::call(value, [], call.span)),
            Handler::Go => (delimiter.start - 1, Term::call(value, [], call.span)),
            Handler::Procedure(handler) => (delimiter.start - 1, Term::call(handler, [value], call.span)),
        };
        self.context.truncate(end);
        Ok((ABORT, term))
    }

    /// M[((lambda (x) C[x]) V)] ▷ M[C[V]]
    fn resume(
        &mut self,
        k: &Value,
        continuation: &Continuation,
        value: Value,
        call: &Term,
    ) -> Result<(Rule, Term), Fault> {
        let frames = &continuation.frames[..];
        let Kind::Abortive(tag) = &continuation.kind else {
            self.resumed = Some((k.clone(), self.context.len()..self.context.len() + frames.len()));
            return Ok((RESUME, self.put_back(frames, value)));
        };
        // The winders that both sides are in are neither left nor entered.
        let start = nearest(&self.context, tag)?.start;
        let sides = winders(&self.context[start..]).zip(winders(frames));
        let shared = sides.take_while(|(here, there)| here.identity.is_eq(&there.identity)).last();
        let (here, there) = shared.map_or((0, 0), |(here, there)| (here.index + 1, there.index + 1));
        if let Some(unwinding) = self.unwind(start + here, call) {
            return Ok(unwinding);
        }
        self.context.truncate(start);
        self.context.extend_from_slice(&frames[..there]);
        self.resumed = Some((k.clone(), start..start + frames.len()));
        Ok((THROW, self.put_back(&frames[there..], value)))
    }

    /// `C[V]`. As far as its first winder, `C` would decompose into the same frames again.
    fn put_back(&mut self, frames: &[Frame], value: Value) -> Term {
        let (outer, inner) =
            frames.split_at(winders(frames).next().map_or(frames.len(), |first| first.index));
        self.context.extend_from_slice(outer);
        plug(inner, value.into())
    }

    /// Nothing, unless the redex is an operator that has a delimiter to reach.
    pub(super) fn context_change(&self) -> Option<ContextChange> {
        let Focus::Redex(redex) = &self.focus else { return None };
        let values = redex.values();
        let operator = values.first().and_then(Value::as_procedure::<Operator>);
        let tag_at = |index: usize| values.get(index).cloned().map_or(Tag::Level(1), Tag::of);
        let (tag, captures, leaves) = match (&redex.term.head, operator) {
            (Head::Capture(pair, label, _), _) => (Tag::of_form(*label, redex), true, is_zero_form(*pair)),
            (Head::Call, Some(Operator::CallCc)) => (tag_at(2), true, false),
            (Head::Call, Some(Operator::Take)) => (tag_at(1), true, false),
            (Head::Call, Some(Operator::Leave)) => (tag_at(1), false, true),
            _ => return None,
        };
        let delimiter = nearest(&self.context, &tag).ok()?;
        let removes_delimiter = leaves && !matches!(delimiter.handler, Handler::Stay);
        Some(ContextChange { start: delimiter.start, captures, removes_delimiter })
    }
}

/// The delimiter that goes with an operator, as a frame.
fn delimiter(pair: OperatorPair, label: Label, operator: &Frame) -> Frame {
    let term = Term::new(Head::Delimit(pair, label), operator.term.parts.clone(), operator.term.span);
    let mut frame = Frame::new(term, Environment::default());
    frame.place = operator.term.span;
    operator.values().into_iter().fold(frame, Frame::with)
}

/// The key and datum of each mark, and the tag of each delimiter, innermost first.
fn heads(context: &[Frame]) -> impl Iterator<Item = [Value; 2]> {
    let of_delimiter = |(tag, _): (Tag, Handler)| [tag.value(), Value::Boolean(true)];
    let head =
        move |frame| context::as_mark(frame).or_else(|| context::as_delimiter(frame).map(of_delimiter));
    context.iter().rev().filter_map(head)
}

/// What `%nearest` gives.
fn nearest_entry(context: &[Frame], key: &Value, world: &mut World) -> Result<Value, Fault> {
    let mut hidden = 0;
    for [own, datum] in heads(context) {
        if let Value::Boolean(true) = world.primitive(Primitive::IsEq, vec![own.clone(), key.clone()])? {
            match world.primitive(Primitive::IsNull, vec![datum.clone()])? {
                Value::Boolean(true) => hidden += 1,
                _ if hidden > 0 => hidden -= 1,
                _ => return world.primitive(Primitive::Cons, vec![own, datum]),
            }
        }
    }
    Ok(Value::Boolean(false))
}

/// What `%entries` lists.
fn entries(context: &[Frame], world: &mut World) -> Result<Value, Fault> {
    let listed = heads(context).map(|entry| {
        let pair = world.primitive(Primitive::Cons, entry.into())?;
        world.list(vec![pair])
    });
    let listed = listed.collect::<Result<_, _>>()?;
    world.list(listed)
}
