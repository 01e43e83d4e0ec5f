//! The check for each [`Type`](super::Type), and the Rust type that it gives.

use std::cell::Cell;
use std::convert::TryFrom;
use std::ops::Range;

use super::super::data::{ErrorObject, Numeric, Walk};
use super::super::heap::{Kind, Pair, Resource, Slots, Value};
use super::super::machine::{ErrorKind, Failure};
use super::super::port::Port;

pub type Checked<'h, T> = Result<T, Failure<'h>>;
pub type Text<'h> = &'h [Cell<char>];
pub type Bytes<'h> = &'h [Cell<u8>];
/// An optional start or end, which is within its sequence.
pub type Bound = Option<usize>;

#[cold]
#[inline(never)]
pub fn expected<'h>(what: &str, value: Value<'h>) -> Failure<'h> {
    Failure::of_kind(ErrorKind::Type, format!("expected {}, got", what), vec![value])
}

/// A view of `value`, which has to be `what`.
#[inline(always)]
pub fn expect<'h, T>(view: Option<T>, what: &str, value: Value<'h>) -> Checked<'h, T> {
    match view {
        Some(view) => Ok(view),
        None => Err(expected(what, value)),
    }
}

#[inline]
pub fn span(length: usize, start: Bound, end: Bound) -> Range<usize> {
    start.unwrap_or(0)..end.unwrap_or(length)
}

#[inline]
pub fn part<T>(items: &[T], start: Bound, end: Bound) -> &[T] {
    &items[span(items.len(), start, end)]
}

pub fn owned(text: Text) -> String {
    text.iter().map(Cell::get).collect()
}

/// A port, of which only the direction has been checked: the rest takes the machine.
#[derive(Clone, Copy)]
pub struct Slot<'h>(pub usize, pub Value<'h>);

/// The checks of one value, which the rest of a variadic primitive's arguments also need.
macro_rules! checks {
    ($h:lifetime; $($kind:ident $function:ident($value:ident) -> $view:ty = $test:expr, $what:literal;)*) => {
        $(#[inline]
        pub fn $function<$h>($value: Value<$h>) -> Checked<$h, $view> {
            expect($test, $what, $value)
        })*

        #[allow(non_snake_case)]
        impl<$h> Arguments<'_, $h> {
            $(#[inline]
            pub fn $kind(&mut self) -> Checked<$h, $view> {
                $function(self.take())
            })*
        }
    };
}

checks! { 'h;
    Boolean boolean(x) -> bool = x.as_boolean(), "a boolean";
    Pair pair(x) -> Pair<'h> = x.as_pair(), "a pair";
    Number number(x) -> Numeric<'h> = x.as_numeric(), "a number";
    Real real(x) -> Numeric<'h> = x.as_numeric().filter(|x| x.is_real()), "a real number";
    Rational rational(x) -> Numeric<'h> = x.as_numeric().filter(|_| is_rational(x)), "a rational number";
    Integer integer(x) -> Numeric<'h> = x.as_numeric().filter(|_| is_integer(x)), "an integer";
    ExactInteger exact_integer(x) -> Numeric<'h> = x.as_numeric().filter(|_| is_exact_integer(x)), "an exact integer";
    Natural natural(x) -> Natural<'h> = Natural::new(x), "a non-negative exact integer";
    Radix radix(x) -> u32 = small(x).filter(|radix| (2..=36).contains(radix)), "a radix from 2 to 36";
    Byte byte(x) -> u8 = small(x), "a byte";
    Scalar scalar(x) -> char = small(x).and_then(char::from_u32), "a Unicode scalar value";
    Character character(x) -> char = x.as_character(), "a character";
    String string(x) -> Text<'h> = x.as_string(), "a string";
    Symbol symbol(x) -> u32 = x.as_symbol(), "a symbol";
    Vector vector(x) -> Slots<'h> = x.as_vector(), "a vector";
    Bytevector bytevector(x) -> Bytes<'h> = x.as_bytevector(), "a bytevector";
    Port port(x) -> Port = as_port(x), "a port";
    InputPort input_port(x) -> Slot<'h> = slot(x, Port::Input), "an input port";
    OutputPort output_port(x) -> Slot<'h> = slot(x, Port::Output), "an output port";
    ErrorObject error_object(x) -> ErrorObject<'h> = x.as_error(), "an error object";
}

/// The types whose check is that of another, and is finished by the primitive.
macro_rules! finished_later {
    ($h:lifetime; $($($kind:ident)* -> $view:ty = $check:expr;)*) => {
        #[allow(non_snake_case)]
        impl<$h> Arguments<'_, $h> {
            $($(#[inline]
            pub fn $kind(&mut self) -> Checked<$h, $view> {
                $check(self.take())
            })*)*
        }
    };
}

finished_later! { 'h;
    Any Trusted Path -> Value<'h> = Ok;
    List Alist CharacterList -> Walk<'h> = |list| Ok(Walk::new(list));
    Finite Dividend -> Numeric<'h> = number;
    Divisor -> Numeric<'h> = integer;
    TextIn BytesIn -> Slot<'h> = input_port;
    TextOut BytesOut AnyOut StringOut BytevectorOut -> Slot<'h> = output_port;
}

#[inline]
fn small<T: TryFrom<i64>>(value: Value) -> Option<T> {
    T::try_from(value.as_fixnum()?).ok()
}

#[inline]
pub fn is_exact_integer(value: Value) -> bool {
    value.as_fixnum().is_some() || value.as_limbs().is_some()
}

#[inline]
pub fn is_integer(value: Value) -> bool {
    is_exact_integer(value) || value.as_float().is_some_and(|float| float.fract() == 0.0)
}

pub fn is_rational(value: Value) -> bool {
    is_exact_integer(value)
        || value.as_object(Kind::Rational).is_some()
        || value.as_float().is_some_and(f64::is_finite)
}

#[inline]
pub fn as_port(value: Value) -> Option<Port> {
    value.as_resource(Resource::Port).map(Port::from_index)
}

#[inline]
fn slot(value: Value<'_>, direction: fn(usize) -> Port) -> Option<Slot<'_>> {
    let port = as_port(value)?;
    let (Port::Input(slot) | Port::Output(slot)) = port;
    (direction(slot) == port).then_some(Slot(slot, value))
}

#[derive(Clone, Copy)]
pub struct Natural<'h> {
    pub number: Numeric<'h>,
    /// `usize::MAX` for any that is larger.
    pub size: usize,
}

impl<'h> Natural<'h> {
    #[inline]
    fn new(value: Value<'h>) -> Option<Self> {
        let is_large = || value.to_integer().is_some_and(|integer| !integer.is_negative());
        let size = small(value).or_else(|| is_large().then_some(usize::MAX))?;
        Some(Natural { number: value.as_numeric()?, size })
    }
}

/// The arguments of a call, taken from left to right.
pub struct Arguments<'a, 'h> {
    values: &'a [Value<'h>],
    taken: usize,
}

#[allow(non_snake_case)]
impl<'a, 'h> Arguments<'a, 'h> {
    #[inline]
    pub fn new(values: &'a [Value<'h>]) -> Self {
        Arguments { values, taken: 0 }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.taken == self.values.len()
    }

    #[inline]
    pub fn rest(&self) -> &'a [Value<'h>] {
        &self.values[self.taken..]
    }

    #[inline]
    fn take(&mut self) -> Value<'h> {
        self.taken += 1;
        self.values[self.taken - 1]
    }

    /// An index from `least` to the length of that argument, less `short`. A list has no length
    /// here: its primitive finds the end on its way.
    #[inline]
    fn place(&mut self, sequence: usize, least: u64, short: usize) -> Checked<'h, usize> {
        let (sequence, index) = (self.values[sequence], self.take());
        let length = (sequence.as_vector().map(Slots::len))
            .or_else(|| sequence.as_string().map(<[_]>::len))
            .or_else(|| sequence.as_bytevector().map(<[_]>::len));
        match length {
            Some(length) if (least..(length + 1 - short) as u64).contains(&index.as_index()) => {
                Ok(index.as_index() as usize)
            }
            Some(length) => Err(out_of_range(least as usize..length + 1 - short, index)),
            None => Ok(natural(index)?.size),
        }
    }

    #[inline]
    pub fn Index(&mut self, sequence: usize) -> Checked<'h, usize> {
        self.place(sequence, 0, 1)
    }

    #[inline]
    pub fn Start(&mut self, sequence: usize) -> Checked<'h, usize> {
        self.place(sequence, 0, 0)
    }

    #[inline]
    pub fn End(&mut self, sequence: usize) -> Checked<'h, usize> {
        self.place(sequence, self.values[self.taken - 1].as_index(), 0)
    }

    /// The room after it is checked by [`room`].
    pub fn Destination(&mut self) -> Checked<'h, usize> {
        self.place(0, 0, 0)
    }
}

#[cold]
#[inline(never)]
pub fn out_of_range(valid: Range<usize>, index: Value<'_>) -> Failure<'_> {
    let message = match valid.is_empty() {
        true => "it is empty, so it has no index".into(),
        false => format!("expected an index from {} to {}, got", valid.start, valid.end - 1),
    };
    Failure::of_kind(
        if is_exact_integer(index) { ErrorKind::Range } else { ErrorKind::Type },
        message,
        vec![index],
    )
}

/// The places of `count` items from `at`, in a sequence of that length.
pub fn room<'h>(length: usize, at: usize, count: usize) -> Checked<'h, Range<usize>> {
    if count > length - at {
        let message = format!("there is room for {} of the {} items at index", length - at, count);
        return Err(Failure::of_kind(ErrorKind::Range, message, vec![Value::fixnum(at as i64)]));
    }
    Ok(at..at + count)
}

/// Whether each argument stands in that relation to the next. All are checked, whatever the answer.
#[inline(always)]
pub fn chain<'h, T: Copy>(
    check: fn(Value<'h>) -> Checked<'h, T>,
    related: impl Fn(T, T) -> bool,
    mut left: T,
    rest: &[Value<'h>],
) -> Checked<'h, bool> {
    let mut holds = true;
    for &value in rest {
        let right = check(value)?;
        holds = holds && related(left, right);
        left = right;
    }
    Ok(holds)
}
