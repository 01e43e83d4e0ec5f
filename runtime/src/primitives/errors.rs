//! Error objects, and the ways in which the library fails.

use super::super::data::{ErrorObject, Walk};
use super::super::heap::{Machine, Value};
pub use super::super::machine::ErrorKind;
use super::super::machine::{Failure, Outcome, Stop};
use super::super::text::Style;
use super::arguments::expected;
pub use super::objects::is;

pub fn make<'h>(
    m: &mut Machine<'h>,
    kind: Value<'h>,
    message: Value<'h>,
    irritants: Value<'h>,
) -> Outcome<'h> {
    Ok(m.error(kind, message, irritants)?)
}

/// `#f` for anything but an error object.
pub fn kind(value: Value<'_>) -> Value<'_> {
    value.as_error().map_or(Value::FALSE, |error| error.kind)
}

pub fn message(error: ErrorObject<'_>) -> Value<'_> {
    error.message
}

pub fn irritants(error: ErrorObject<'_>) -> Value<'_> {
    error.irritants
}

pub fn has_kind(m: &Machine, kind: ErrorKind, value: Value) -> bool {
    value
        .as_error()
        .and_then(|error| error.kind.as_symbol())
        .is_some_and(|own| m.state.symbols.name(own) == kind.name())
}

/// What was raised is left in `parked[0]`.
pub fn uncaught<'h>(m: &mut Machine<'h>, raised: Value<'h>) -> Failure<'h> {
    m.roots.parked[0] = raised;
    let Some(error) = raised.as_error() else {
        return Stop::uncaught(m.report("uncaught exception:", &[raised]), m.state.site).into();
    };
    let irritants: Vec<_> = Walk::new(error.irritants).items().collect();
    let shown = |value| m.printed(value, Style::Display);
    let message = match (error.message.as_symbol(), irritants.split_first()) {
        // (error 'who "what" irritant …), as R6RS and Racket have it.
        (Some(_), Some((&what, rest))) if what.as_string().is_some() => {
            m.report(&format!("{}: {}", shown(error.message), shown(what)), rest)
        }
        _ => m.report(&shown(error.message), &irritants),
    };
    Stop::uncaught(message, if error.site == 0 { m.state.site } else { error.site }).into()
}

pub fn missing_delimiter(tag: Value<'_>) -> Failure<'_> {
    Failure::of_kind(
        ErrorKind::Continuation,
        "the continuation has no delimiter with the tag".into(),
        vec![tag],
    )
}

pub fn wrong_type<'h>(m: &Machine<'h>, who: Value<'h>, what: Value<'h>, value: Value<'h>) -> Failure<'h> {
    expected(&m.printed(what, Style::Display), value).within(&m.printed(who, Style::Display))
}

pub fn wrong_arity<'h>(m: &Machine<'h>, who: Value<'h>, arguments: Value<'h>) -> Failure<'h> {
    let given: Vec<_> = Walk::new(arguments).items().collect();
    let message = match given.len() {
        0 => "cannot be called with no arguments".into(),
        1 => "cannot be called with 1 argument:".into(),
        count => format!("cannot be called with {} arguments:", count),
    };
    Failure::of_kind(ErrorKind::Arity, message, given).within(&m.printed(who, Style::Display))
}
