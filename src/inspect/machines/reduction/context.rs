//! Evaluation contexts: which frames are delimiters and winders, and plugging.

use crate::core::OperatorPair;
use crate::inspect::machines::data::Value;
use crate::inspect::machines::source::{Frame, Head, Label, Term, keywords};
use crate::inspect::machines::world::Fault;

/// What a delimiter is labelled with, and what an operator looks for.
#[derive(Clone)]
pub enum Tag {
    /// The default tag is level 1.
    Level(u32),
    Value(Value),
}

impl Tag {
    pub fn of(value: Value) -> Tag {
        if value.is_eq(&Value::DEFAULT_TAG) { Tag::Level(1) } else { Tag::Value(value) }
    }

    /// That of an operator or a delimiter whose tag has been evaluated.
    pub fn of_form(label: Label, form: &Frame) -> Tag {
        match label {
            Label::Level(level) => Tag::Level(level),
            Label::Tagged => Tag::of(form.values().remove(0)),
        }
    }

    pub fn value(&self) -> Value {
        match self {
            Tag::Level(1) => Value::DEFAULT_TAG,
            Tag::Level(level) => Value::Fixnum((*level).into()),
            Tag::Value(value) => value.clone(),
        }
    }

    fn stops(&self, sought: &Tag) -> bool {
        match (self, sought) {
            (Tag::Level(level), Tag::Level(sought)) => level >= sought,
            (Tag::Value(value), Tag::Value(sought)) => value.is_eq(sought),
            _ => false,
        }
    }
}

pub fn is_zero_form(pair: OperatorPair) -> bool {
    matches!(pair, OperatorPair::Shift0 | OperatorPair::Control0)
}

/// What a delimiter does when an operator asks to leave it.
pub enum Handler {
    /// That of `reset`, `prompt` and the top level.
    Stay,
    /// That of `reset0` and `prompt0`.
    Go,
    Procedure(Value),
}

fn is_in_body(frame: &Frame) -> bool {
    frame.hole + 1 == frame.term.parts.len()
}

pub fn as_delimiter(frame: &Frame) -> Option<(Tag, Handler)> {
    match frame.term.head {
        Head::Delimit(pair, label) if is_in_body(frame) => {
            Some((Tag::of_form(label, frame), if is_zero_form(pair) { Handler::Go } else { Handler::Stay }))
        }
        Head::Handle if is_in_body(frame) => {
            Some((Tag::of_form(Label::Tagged, frame), Handler::Procedure(frame.values().remove(1))))
        }
        _ => None,
    }
}

pub fn keyword_of(delimiter: &Frame) -> String {
    if let Head::Delimit(pair, label) = delimiter.term.head { keywords(pair, label).1 } else { "%".into() }
}

/// The key and the datum.
pub fn as_mark(frame: &Frame) -> Option<[Value; 2]> {
    (matches!(frame.term.head, Head::Mark) && is_in_body(frame)).then(|| frame.values().try_into().ok())?
}

/// A `dynamic-wind` whose body is running.
pub struct Winder {
    /// Its place among the frames.
    pub index: usize,
    /// The same in every copy of the frame.
    pub identity: Value,
    pub before: Value,
    pub after: Value,
}

/// From the outside in.
pub fn winders(frames: &[Frame]) -> impl DoubleEndedIterator<Item = Winder> {
    frames.iter().enumerate().filter_map(|(index, frame)| {
        let [_, identity] = as_mark(frame)?;
        let (before, after) = identity.as_pair()?;
        Some(Winder { index, identity, before, after })
    })
}

/// The nearest delimiter that stops an operator.
pub struct Delimiter {
    /// The index of the first frame inside it; 0 for the top level.
    pub start: usize,
    pub handler: Handler,
}

pub fn nearest(context: &[Frame], sought: &Tag) -> Result<Delimiter, Fault> {
    let found = context.iter().enumerate().rev().find_map(|(index, frame)| {
        let (_, handler) = as_delimiter(frame).filter(|(tag, _)| tag.stops(sought))?;
        Some(Delimiter { start: index + 1, handler })
    });
    match (found, sought) {
        (Some(delimiter), _) => Ok(delimiter),
        (None, Tag::Level(_)) => Ok(Delimiter { start: 0, handler: Handler::Stay }),
        (None, Tag::Value(tag)) => Err(Fault::MissingDelimiter(tag.clone())),
    }
}

/// `(begin (thunk) rest)`
pub fn after_calling(thunk: Value, rest: Term) -> Term {
    let span = rest.span;
    Term::new(Head::Begin, vec![Term::call(thunk, [], span), rest], span)
}

/// `C[filling]`, where each winder of `C` is entered again: its `before` thunk is called first.
pub fn plug(frames: &[Frame], filling: Term) -> Term {
    frames.chunks(1).rev().fold(filling, |inside, frame| match winders(frame).next() {
        Some(winder) => after_calling(winder.before, frame[0].plug(inside)),
        None => frame[0].plug(inside),
    })
}
