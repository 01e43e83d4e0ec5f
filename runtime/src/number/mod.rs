//! The numeric tower, as owned values that know nothing of the heap. Each layer rests on the one
//! before: limbs, integers, ratios, numbers.

mod arithmetic;
mod complex;
mod divide;
mod integer;
mod limbs;
mod multiply;
mod parse;
mod print;
mod radix;
mod ratio;
mod transcendental;

pub use self::arithmetic::Rounding;
pub use self::complex::Complex;
pub use self::integer::Integer;
pub use self::ratio::Ratio;

/// The most bits that a product, a power or a shift may have: about 80 million digits.
pub const MAXIMUM_BITS: u64 = 1 << 28;

/// A number in its simplest form. `==` is Scheme's `eqv?`.
#[derive(Clone, Debug)]
pub enum Number {
    Integer(Integer),
    /// Its denominator is not 1.
    Ratio(Ratio),
    Float(f64),
    /// The real and the imaginary part, which is not 0.
    ExactComplex(Box<(Ratio, Ratio)>),
    Complex(Complex),
}

/// Why an operation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    /// The result would have more than [`MAXIMUM_BITS`].
    TooLarge,
    Undefined,
}

impl Number {
    pub fn to_i64(&self) -> Option<i64> {
        match *self {
            Number::Integer(ref integer) => integer.to_i64(),
            _ => None,
        }
    }

    pub fn is_exact(&self) -> bool {
        !matches!(*self, Number::Float(_) | Number::Complex(_))
    }

    pub fn is_real(&self) -> bool {
        !matches!(*self, Number::ExactComplex(_) | Number::Complex(_))
    }

    pub fn is_exact_zero(&self) -> bool {
        self.to_i64() == Some(0)
    }

    /// The nearest float to the real part.
    pub fn to_float(&self) -> f64 {
        match *self {
            Number::Integer(ref integer) => integer.to_float(),
            Number::Ratio(ref ratio) => ratio.to_float(),
            Number::Float(float) => float,
            Number::ExactComplex(ref parts) => parts.0.to_float(),
            Number::Complex(complex) => complex.real,
        }
    }

    pub fn to_complex(&self) -> Complex {
        match *self {
            Number::ExactComplex(ref parts) => Complex::new(parts.0.to_float(), parts.1.to_float()),
            Number::Complex(complex) => complex,
            _ => Complex::new(self.to_float(), 0.0),
        }
    }

    /// The exact value of a finite real.
    pub fn to_ratio(&self) -> Option<Ratio> {
        match *self {
            Number::Integer(ref integer) => Some(integer.clone().into()),
            Number::Ratio(ref ratio) => Some(ratio.clone()),
            Number::Float(float) => Ratio::from_float(float),
            _ => None,
        }
    }

    /// The exact values of the real and the imaginary part, if both are finite.
    fn to_ratios(&self) -> Option<(Ratio, Ratio)> {
        Some((self.real_part().to_ratio()?, self.imaginary_part().to_ratio()?))
    }

    pub fn to_exact(&self) -> Option<Number> {
        self.to_ratios().map(Number::from)
    }

    pub fn to_inexact(&self) -> Number {
        if self.is_real() {
            Number::Float(self.to_float())
        } else {
            Number::Complex(self.to_complex())
        }
    }

    pub fn real_part(&self) -> Number {
        match *self {
            Number::ExactComplex(ref parts) => parts.0.clone().into(),
            Number::Complex(complex) => Number::Float(complex.real),
            _ => self.clone(),
        }
    }

    pub fn imaginary_part(&self) -> Number {
        match *self {
            Number::ExactComplex(ref parts) => parts.1.clone().into(),
            Number::Complex(complex) => Number::Float(complex.imaginary),
            _ => 0.into(),
        }
    }

    /// Of two reals. Both parts of the result are exact, or neither is.
    pub fn rectangular(real: &Number, imaginary: &Number) -> Number {
        if imaginary.is_exact_zero() {
            return real.clone();
        }
        let exact = real.is_exact() && imaginary.is_exact();
        match exact.then(|| real.to_ratio().zip(imaginary.to_ratio())).flatten() {
            Some(parts) => parts.into(),
            None => Number::Complex(Complex::new(real.to_float(), imaginary.to_float())),
        }
    }

    /// Of two reals.
    pub fn polar(magnitude: &Number, angle: &Number) -> Number {
        if angle.is_exact_zero() || magnitude.is_exact_zero() {
            return magnitude.clone();
        }
        Number::Complex(Complex::polar(magnitude.to_float(), angle.to_float()))
    }
}

/// Scheme's `eqv?` on floats: the zeros differ, and all NaNs are the same.
pub fn same_float(left: f64, right: f64) -> bool {
    left.to_bits() == right.to_bits() || (left.is_nan() && right.is_nan())
}

impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        match (self, other) {
            (Number::Integer(left), Number::Integer(right)) => left == right,
            (Number::Ratio(left), Number::Ratio(right)) => left == right,
            (Number::Float(left), Number::Float(right)) => same_float(*left, *right),
            (Number::ExactComplex(left), Number::ExactComplex(right)) => left == right,
            (Number::Complex(left), Number::Complex(right)) => {
                same_float(left.real, right.real) && same_float(left.imaginary, right.imaginary)
            }
            _ => false,
        }
    }
}

impl From<i64> for Number {
    fn from(small: i64) -> Number {
        Number::Integer(small.into())
    }
}

impl From<Ratio> for Number {
    fn from(ratio: Ratio) -> Number {
        if ratio.is_integer() {
            Number::Integer(ratio.into_parts().0)
        } else {
            Number::Ratio(ratio)
        }
    }
}

impl From<(Ratio, Ratio)> for Number {
    fn from(parts: (Ratio, Ratio)) -> Number {
        if parts.1.numerator().is_zero() {
            parts.0.into()
        } else {
            Number::ExactComplex(Box::new(parts))
        }
    }
}
