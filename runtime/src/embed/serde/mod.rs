//! Conversions for any type that serde knows.

mod deserializer;
mod serializer;

use std::error;
use std::fmt::{self, Display, Write};

use serde::de::DeserializeOwned;
use serde::Serialize;

use self::deserializer::Deserializer;
use self::serializer::Serializer;
use super::super::data::Walk;
use super::super::heap::Value;
use super::{Error, ErrorKind, FromScheme, IntoScheme, Local, Scope};

/// A longer path is shown by its two ends.
const SHOWN_SEGMENTS: usize = 24;

/// Converts what it wraps through serde, to and from shapes that `match` takes apart.
///
/// | Rust | Scheme |
/// | --- | --- |
/// | `Item { name: "tea", count: 2 }` | `((name . "tea") (count . 2))`; also from a table or a record |
/// | `Idle` | `Idle` |
/// | `Move(1, 2)`, `Say("hi")` | `(Move 1 2)`, `(Say "hi")` |
/// | `Charge { cents: 5 }` | `(Charge (cents . 5))`; each variant also from a record of its name |
/// | `None`, `Some(x)` | `#f`, and `x`; but `(some #f)` where that would be taken for `None` |
/// | sequences, tuples, `()` | a list |
/// | maps | a hash table; also from an association list |
///
/// Names are serde's, so `#[serde(rename_all = "kebab-case")]` gives Scheme's usual spelling. An error tells
/// the path to its cause, as in `at items[1].count: …`. A type that asks what the data is, such as an
/// untagged enum, is told that a list is a map if each item is a pair that begins with a symbol.
///
/// ```
/// use std::net::Ipv4Addr;
/// use unshift_runtime::{Error, Instance, Procedure, Serde};
///
/// fn route(instance: &mut Instance, choose: &Procedure, hosts: &[Ipv4Addr]) -> Result<Ipv4Addr, Error> {
///     let Serde(chosen) = choose.call(instance, (Serde(hosts),))?;
///     Ok(chosen)
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Serde<T>(pub T);

impl<T: Serialize> IntoScheme for Serde<T> {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        self.0.serialize(Serializer(scope)).map(Local).map_err(Located::into_error)
    }
}

impl<T: DeserializeOwned> FromScheme for Serde<T> {
    fn from_scheme<'h>(Local(value): Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        T::deserialize(Deserializer { value, scope }).map(Serde).map_err(Located::into_error)
    }
}

/// The `x` of `(some x)`, where `x` alone would be taken for `None`, or is itself wrapped so.
fn wrapped_option<'h>(value: Value<'h>, scope: &Scope<'_, 'h>) -> Option<Value<'h>> {
    let unwrap = |value: Value<'h>| {
        let mut items = Walk::new(value);
        let (head, content) = (items.next()?.car().as_symbol()?, items.next()?.car());
        (items.rest == Value::NULL && scope.m.state.symbols.name(head) == "some").then_some(content)
    };
    // The bound ends a cycle.
    let innermost = std::iter::successors(unwrap(value), |&inner| unwrap(inner)).take(64).last()?;
    unwrap(value).filter(|_| innermost == Value::FALSE)
}

/// An error, and the path to it from the inside out.
#[derive(Debug)]
struct Located(Box<(Error, Vec<Segment>)>);

#[derive(Clone, Debug)]
enum Segment {
    Index(usize),
    /// Of a field or a variant.
    Name(String),
    Key(String),
}

impl Located {
    #[cold]
    fn within(mut self, segment: Segment) -> Located {
        (self.0).1.push(segment);
        self
    }

    fn named(self, name: &str) -> Located {
        self.within(Segment::Name(name.into()))
    }

    fn into_error(self) -> Error {
        let (error, mut segments) = *self.0;
        if segments.is_empty() || error.kind() != ErrorKind::Conversion {
            return error;
        }
        if segments.len() > SHOWN_SEGMENTS {
            let hidden = SHOWN_SEGMENTS / 2..segments.len() - SHOWN_SEGMENTS / 2;
            segments.splice(hidden, [Segment::Name("…".into())]);
        }
        let mut path = String::new();
        for segment in segments.iter().rev() {
            let _ = match segment {
                Segment::Index(index) => write!(path, "[{}]", index),
                Segment::Key(key) => write!(path, "[{}]", key),
                Segment::Name(name) => write!(path, ".{}", name),
            };
        }
        Error::conversion(format!("at {}: {}", path.trim_start_matches('.'), error.message()))
    }
}

impl From<Error> for Located {
    #[cold]
    fn from(error: Error) -> Located {
        Located(Box::new((error, Vec::new())))
    }
}

impl Display for Located {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0).0.fmt(formatter)
    }
}

impl error::Error for Located {}

impl serde::ser::Error for Located {
    fn custom<T: Display>(message: T) -> Located {
        Error::conversion(message.to_string()).into()
    }
}

impl serde::de::Error for Located {
    fn custom<T: Display>(message: T) -> Located {
        Error::conversion(message.to_string()).into()
    }
}
