//! Numbers in the heap. A big integer is a word for its sign and then its limbs; a rational or a
//! complex number is an object of its two parts.

use std::iter;

use super::super::heap::{Kind, Machine, OutOfMemory, Value};
use super::super::number::{Complex, Integer, Number, Ratio};

/// A value that is a number.
#[derive(Clone, Copy)]
pub struct Numeric<'h>(Value<'h>);

/// An exact integer, whose limbs are left in the heap.
pub struct Signed<'h> {
    pub negative: bool,
    short: [u64; 1],
    long: Option<&'h [u64]>,
}

impl Signed<'_> {
    #[inline]
    pub fn limbs(&self) -> &[u64] {
        self.long.unwrap_or(&self.short)
    }
}

impl<'h> Value<'h> {
    #[inline]
    pub fn as_signed(self) -> Option<Signed<'h>> {
        match self.as_limbs() {
            Some(words) => Some(Signed { negative: words[0] != 0, short: [0], long: Some(&words[1..]) }),
            None => {
                self.as_fixnum().map(|it| Signed { negative: it < 0, short: [it.unsigned_abs()], long: None })
            }
        }
    }

    #[inline(always)]
    pub fn as_numeric(self) -> Option<Numeric<'h>> {
        let is_number = self.as_fixnum().is_some()
            || self.as_float().is_some()
            || self.as_object(Kind::Complex).is_some()
            || self.as_limbs().is_some()
            || self.as_object(Kind::Rational).is_some();
        is_number.then_some(Numeric(self))
    }

    /// An exact integer.
    #[inline]
    pub fn to_integer(self) -> Option<Integer> {
        match self.as_limbs() {
            Some(&[sign, limb]) => Some(Integer::wide(sign != 0, limb.into())),
            Some(words) => Some(Integer::from_limbs(words[0] != 0, words[1..].to_vec())),
            None => self.as_fixnum().map(Integer::from),
        }
    }

    /// An inexact complex number.
    #[inline(always)]
    pub fn as_complex(self) -> Option<Complex> {
        let (real, imaginary) = self.parts(Kind::Complex)?;
        Some(Complex::new(real.as_float()?, imaginary.as_float()?))
    }

    /// Of a rational or a complex number.
    #[inline(always)]
    pub fn parts(self, kind: Kind) -> Option<(Value<'h>, Value<'h>)> {
        let slots = self.as_object(kind)?;
        slots.get(0).zip(slots.get(1))
    }
}

impl<'h> Numeric<'h> {
    #[inline(always)]
    pub fn value(self) -> Value<'h> {
        self.0
    }

    /// The real and the imaginary part.
    #[inline(always)]
    pub fn parts(self) -> (Value<'h>, Value<'h>) {
        self.0.parts(Kind::Complex).unwrap_or((self.0, Value::fixnum(0)))
    }

    #[inline(always)]
    pub fn is_real(self) -> bool {
        self.0.as_object(Kind::Complex).is_none()
    }

    #[inline(always)]
    pub fn is_exact(self) -> bool {
        self.parts().0.as_float().is_none()
    }

    /// A float, or a fixnum that a float holds exactly.
    #[inline(always)]
    pub fn as_float(self) -> Option<f64> {
        match self.0.as_fixnum() {
            Some(fixnum) => (fixnum.unsigned_abs() <= 1 << 53).then_some(fixnum as f64),
            None => self.0.as_float(),
        }
    }

    pub fn load(self) -> Number {
        if let Some(float) = self.0.as_float() {
            Number::Float(float)
        } else if let Some(integer) = self.0.to_integer() {
            Number::Integer(integer)
        } else if let Some((above, below)) = self.0.parts(Kind::Rational) {
            let part = |part: Value| part.to_integer().unwrap_or_else(|| 1.into());
            Number::Ratio(Ratio::coprime(part(above), part(below)))
        } else {
            let (real, imaginary) = self.parts();
            Number::rectangular(&Numeric(real).load(), &Numeric(imaginary).load())
        }
    }
}

impl<'h> Machine<'h> {
    pub fn integer(&mut self, integer: &Integer) -> Result<Value<'h>, OutOfMemory> {
        if let Some(fixnum) = integer.to_i64().and_then(Value::checked_fixnum) {
            return Ok(fixnum);
        }
        let limbs = integer.limbs();
        self.limbs(1 + limbs.len(), iter::once(integer.is_negative().into()).chain(limbs.iter().copied()))
    }

    #[inline(always)]
    pub fn complex(&mut self, complex: Complex) -> Result<Value<'h>, OutOfMemory> {
        let parts = [self.float(complex.real), self.float(complex.imaginary)];
        self.object_from(Kind::Complex, 2, parts.iter().copied())
    }

    pub fn number(&mut self, number: &Number) -> Result<Value<'h>, OutOfMemory> {
        match *number {
            Number::Integer(ref integer) => self.integer(integer),
            Number::Float(float) => Ok(self.float(float)),
            Number::Complex(complex) => self.complex(complex),
            Number::Ratio(ref ratio) => {
                let parts = [self.integer(ratio.numerator())?, self.integer(ratio.denominator())?];
                self.object(Kind::Rational, &parts)
            }
            Number::ExactComplex(_) => {
                let parts = [self.number(&number.real_part())?, self.number(&number.imaginary_part())?];
                self.object(Kind::Complex, &parts)
            }
        }
    }
}
