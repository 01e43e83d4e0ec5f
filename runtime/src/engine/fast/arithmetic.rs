//! The fast paths of arithmetic: fixnums and floats, with the rest left to the primitive
//! itself. `None` means that it failed, and the driver has been told.

use super::super::super::heap::{Kind, Machine, Value};
use super::super::super::machine::Site;
use super::super::super::number::Complex;
use super::super::super::primitives::code;

/// Both as floats, if one is a float and the other is too, or is a fixnum that a float holds exactly.
/// An exact zero is left to the primitive, as it is not like `0.0`.
#[inline(always)]
fn floats(x: Value, y: Value) -> Option<(f64, f64)> {
    let widened =
        |value: Value| value.as_fixnum().filter(|&n| n != 0 && n.unsigned_abs() <= 1 << 53).map(|n| n as f64);
    match (x.as_float(), y.as_float()) {
        (Some(x), Some(y)) => Some((x, y)),
        (Some(x), None) => Some((x, widened(y)?)),
        (None, Some(y)) => Some((widened(x)?, y)),
        (None, None) => None,
    }
}

/// `$name` tries fixnums in line, and `$floating` floats as well; both fall back on `$general`.
macro_rules! binary {
    ($($name:ident $floating:ident $general:ident: $code:ident, $on_fixnums:expr, $on_floats:expr $(, $on_complex:expr)?;)*) => {$(
        #[inline(always)]
        pub fn $name(&mut self, x: Value<'h>, y: Value<'h>, site: Site) -> Option<Value<'h>> {
            match $on_fixnums(x, y) {
                Some(result) => Some(result),
                None => self.$general(x, y, site),
            }
        }

        #[inline(always)]
        pub fn $floating(&mut self, x: Value<'h>, y: Value<'h>, site: Site) -> Option<Value<'h>> {
            if let (Some(x), Some(y)) = (x.as_immediate_float(), y.as_immediate_float()) {
                if let Some(result) = Immediate::immediate($on_floats(x, y)) {
                    return Some(result);
                }
            }
            self.$name(x, y, site)
        }

        #[cold]
        #[inline(never)]
        fn $general(&mut self, x: Value<'h>, y: Value<'h>, site: Site) -> Option<Value<'h>> {
            if let (Some(x), Some(y)) = (x.as_immediate_float(), y.as_immediate_float()) {
                return Some(Immediate::boxed($on_floats(x, y), self));
            }
            $(if let (Some(x), Some(y)) = (x.as_complex(), y.as_complex()) {
                let made = self.complex($on_complex(x, y));
                return self.or_fail(made);
            })?
            match floats(x, y) {
                Some((x, y)) => Some(Immediate::boxed($on_floats(x, y), self)),
                None => self.primitive2(&code::$code, x, y, site),
            }
        }
    )*};
}

/// What an operation on floats gives.
trait Immediate: Sized {
    fn immediate<'h>(self) -> Option<Value<'h>>;
    fn boxed<'h>(self, m: &mut Machine<'h>) -> Value<'h>;
}

impl Immediate for f64 {
    #[inline(always)]
    fn immediate<'h>(self) -> Option<Value<'h>> {
        Value::immediate_float(self)
    }

    #[inline(always)]
    fn boxed<'h>(self, m: &mut Machine<'h>) -> Value<'h> {
        m.float(self)
    }
}

impl Immediate for bool {
    #[inline(always)]
    fn immediate<'h>(self) -> Option<Value<'h>> {
        Some(Value::boolean(self))
    }

    #[inline(always)]
    fn boxed<'h>(self, _: &mut Machine<'h>) -> Value<'h> {
        Value::boolean(self)
    }
}

macro_rules! comparison {
    ($($name:ident $floating:ident $general:ident: $code:ident, $operator:tt;)*) => {
        binary! {$(
            $name $floating $general: $code,
            |x: Value<'h>, y| x.scaled_fixnums(y).map(|(x, y)| Value::boolean(x $operator y)),
            |x: f64, y| x $operator y;
        )*}
    };
}

/// Operations that have a fast path for fixnums alone.
macro_rules! integral {
    ($($name:ident: $code:ident, |$x:ident, $y:ident| $result:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(&mut self, x: Value<'h>, y: Value<'h>, site: Site) -> Option<Value<'h>> {
            if let (Some($x), Some($y)) = (x.as_fixnum(), y.as_fixnum()) {
                if let Some(result) = $result {
                    return Some(Value::fixnum(result));
                }
            }
            self.rarely2(&code::$code, x, y, site)
        }
    )*};
}

macro_rules! unary {
    ($($name:ident: $code:ident, |$x:ident| $result:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(&mut self, $x: Value<'h>, site: Site) -> Option<Value<'h>> {
            match $result {
                Some(result) => Some(result),
                None => self.rarely1(&code::$code, $x, site),
            }
        }
    )*};
}

#[inline(always)]
fn whole_quotient<'h>(x: Value<'h>, y: Value<'h>) -> Option<Value<'h>> {
    let (x, y) = (x.as_fixnum()?, y.as_fixnum()?);
    if y > 0 && x % y == 0 {
        Some(Value::fixnum(x / y))
    } else {
        None
    }
}

impl<'h> Machine<'h> {
    binary! {
        add add_floats add_generally: Add, Value::fixnum_add, |x: f64, y| x + y, |x: Complex, y| x + y;
        subtract subtract_floats subtract_generally: Subtract, Value::fixnum_subtract, |x: f64, y| x - y, |x: Complex, y| x - y;
        multiply multiply_floats multiply_generally: Multiply, Value::fixnum_multiply, |x: f64, y| x * y, |x: Complex, y| x * y;
        divide divide_floats divide_generally: Divide, whole_quotient, |x: f64, y| x / y;
    }

    comparison! {
        equal equal_floats equal_generally: Equal, ==;
        less less_floats less_generally: Less, <;
        greater greater_floats greater_generally: Greater, >;
        less_or_equal less_or_equal_floats less_or_equal_generally: LessOrEqual, <=;
        greater_or_equal greater_or_equal_floats greater_or_equal_generally: GreaterOrEqual, >=;
    }

    integral! {
        quotient: Quotient, |x, y| if y > 0 { Some(x / y) } else { None };
        remainder: Remainder, |x, y| if y > 0 { Some(x % y) } else { None };
        modulo: Modulo, |x, y| if y > 0 { Some(x.rem_euclid(y)) } else { None };
        max: Max, |x, y| Some(x.max(y));
        min: Min, |x, y| Some(x.min(y));
    }

    unary! {
        is_zero: IsZero, |x| x.as_fixnum().map(|n| Value::boolean(n == 0));
        is_positive: IsPositive, |x| x.as_fixnum().map(|n| Value::boolean(n > 0));
        is_negative: IsNegative, |x| x.as_fixnum().map(|n| Value::boolean(n < 0));
        is_odd: IsOdd, |x| x.as_fixnum().map(|n| Value::boolean(n & 1 == 1));
        is_even: IsEven, |x| x.as_fixnum().map(|n| Value::boolean(n & 1 == 0));
        abs: Abs, |x| x.as_fixnum().and_then(|n| Value::checked_fixnum(n.abs()));
        real_part: RealPart, |x| x.parts(Kind::Complex).map(|parts| parts.0);
        imaginary_part: ImagPart, |x| x.parts(Kind::Complex).map(|parts| parts.1);
        sqrt: Sqrt, |x| x.as_immediate_float().filter(|&x| x >= 0.0).and_then(|x| Value::immediate_float(x.sqrt()));
    }
}
