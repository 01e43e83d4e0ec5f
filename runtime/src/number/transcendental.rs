//! Roots, powers and the elementary functions. A result is exact where it plainly can be, and
//! complex where a real argument is out of the real function's domain.

use std::cmp::Ordering;
use std::f64::consts::{LN_2, PI};

use super::{Complex, Fault, Integer, Number, Ratio, MAXIMUM_BITS};

impl Number {
    fn is_negative(&self) -> bool {
        self.sign() == Some(Ordering::Less)
    }

    pub fn magnitude(&self) -> Number {
        match *self {
            Number::Float(float) => Number::Float(float.abs()),
            Number::Complex(complex) => Number::Float(complex.magnitude()),
            Number::ExactComplex(ref parts) => {
                Number::from(&(&parts.0 * &parts.0) + &(&parts.1 * &parts.1)).sqrt()
            }
            _ if self.is_negative() => self.negated(),
            _ => self.clone(),
        }
    }

    pub fn angle(&self) -> Number {
        match self.sign() {
            _ if !self.is_real() => Number::Float(self.to_complex().angle()),
            Some(Ordering::Less) => Number::Float(PI),
            Some(_) => 0.into(),
            None => self.clone(),
        }
    }

    /// The root with a positive real part, or else with an imaginary part that is not negative.
    pub fn sqrt(&self) -> Number {
        if !self.is_real() {
            return self.exact_complex_sqrt().unwrap_or_else(|| {
                let root = self.to_complex().sqrt();
                Number::Complex(if root.real == 0.0 { Complex::new(0.0, root.imaginary.abs()) } else { root })
            });
        }
        let root = match self.is_exact().then(|| self.to_ratio()).flatten() {
            Some(ratio) => ratio.square_root().map_or_else(Number::Float, Number::from),
            None if self.is_negative() => Number::Float((-self.to_float()).sqrt()),
            None => Number::Float(self.to_float().sqrt()),
        };
        if self.is_negative() {
            Number::rectangular(&0.into(), &root)
        } else {
            root
        }
    }

    fn exact_complex_sqrt(&self) -> Option<Number> {
        let real = self.magnitude().plus(&self.real_part()).over(&2.into()).ok()?.sqrt();
        let imaginary = self.imaginary_part().over(&real.plus(&real)).ok()?;
        real.is_exact().then(|| Number::rectangular(&real, &imaginary))
    }

    /// `exactly` is the one exact argument that has an exact result, and that result.
    fn elementary(
        &self,
        exactly: (i64, i64),
        real: fn(f64) -> f64,
        complex: fn(Complex) -> Complex,
    ) -> Number {
        if self.to_i64() == Some(exactly.0) {
            exactly.1.into()
        } else if self.is_real() {
            Number::Float(real(self.to_float()))
        } else {
            Number::Complex(complex(self.to_complex()))
        }
    }

    pub fn exp(&self) -> Number {
        self.elementary((0, 1), f64::exp, Complex::exp)
    }

    pub fn sin(&self) -> Number {
        self.elementary((0, 0), f64::sin, Complex::sin)
    }

    pub fn cos(&self) -> Number {
        self.elementary((0, 1), f64::cos, Complex::cos)
    }

    pub fn tan(&self) -> Number {
        self.elementary((0, 0), f64::tan, Complex::tan)
    }

    /// A real beyond ±1 as a complex number, on the side of the cut that R7RS's formula gives.
    fn on_sine_cut(&self) -> Option<Number> {
        let real = self.to_float();
        (self.is_real() && real.abs() > 1.0)
            .then(|| Number::Complex(Complex::new(real, 0f64.copysign(-real))))
    }

    pub fn asin(&self) -> Number {
        self.on_sine_cut().as_ref().unwrap_or(self).elementary((0, 0), f64::asin, Complex::asin)
    }

    pub fn acos(&self) -> Number {
        self.on_sine_cut().as_ref().unwrap_or(self).elementary((1, 0), f64::acos, Complex::acos)
    }

    pub fn atan(&self) -> Number {
        self.elementary((0, 0), f64::atan, Complex::atan)
    }

    /// The angle of the point `(across, self)`. Both are real.
    pub fn atan2(&self, across: &Number) -> Result<Number, Fault> {
        match across.sign() {
            _ if self.is_exact_zero() && across.is_exact_zero() => Err(Fault::Undefined),
            Some(Ordering::Greater) if self.is_exact_zero() && across.is_exact() => Ok(0.into()),
            _ => Ok(Number::Float(self.to_float().atan2(across.to_float()))),
        }
    }

    pub fn log(&self) -> Number {
        if self.is_negative() {
            return Number::Complex(Complex::new(self.negated().log().to_float(), PI));
        }
        let beyond_floats = self.is_exact() && !self.to_float().is_normal();
        match beyond_floats.then(|| self.to_ratio()).flatten() {
            Some(ratio) => Number::Float((ratio.numerator().log2() - ratio.denominator().log2()) * LN_2),
            None => self.elementary((1, 0), f64::ln, Complex::log),
        }
    }

    pub fn log_in(&self, base: &Number) -> Result<Number, Fault> {
        let float = self.to_float();
        match base.to_i64() {
            // These are exact at the powers of their base.
            Some(2) if self.is_real() && float.is_normal() && float > 1.0 => Ok(Number::Float(float.log2())),
            Some(10) if self.is_real() && float.is_normal() && float > 1.0 => {
                Ok(Number::Float(float.log10()))
            }
            _ => self.log().over(&base.log()),
        }
    }

    pub fn expt(&self, exponent: &Number) -> Result<Number, Fault> {
        match *exponent {
            Number::Integer(ref exponent) => return self.integer_power(exponent),
            Number::Ratio(ref ratio) if self.is_exact() => {
                if let Some(root) =
                    ratio.denominator().to_i64().and_then(|degree| self.exact_root(degree as u64))
                {
                    return root.integer_power(ratio.numerator());
                }
            }
            _ => {}
        }
        let (base, power) = (self.to_float(), exponent.to_float());
        let fits = !self.is_exact() || self.is_exact_zero() || base.is_normal();
        if self.is_real() && exponent.is_real() && fits && !(base < 0.0 && power.fract().abs() > 0.0) {
            Ok(Number::Float(base.powf(power)))
        } else if self.sign() != Some(Ordering::Equal) {
            Ok(self.log().times(exponent)?.exp())
        } else if power > 0.0 {
            Ok(if self.is_exact() && exponent.is_exact() { 0.into() } else { Number::Float(0.0) })
        } else {
            Err(Fault::DivisionByZero)
        }
    }

    /// The principal root of an exact number, if it is exact and is a square root or a positive real.
    fn exact_root(&self, degree: u64) -> Option<Number> {
        if degree == 2 {
            return Some(self.sqrt()).filter(Number::is_exact);
        }
        let ratio = self.to_ratio().filter(|ratio| !ratio.numerator().is_negative())?;
        Some(Ratio::coprime(root(ratio.numerator(), degree)?, root(ratio.denominator(), degree)?).into())
    }

    fn integer_power(&self, exponent: &Integer) -> Result<Number, Fault> {
        if let Number::Float(base) = *self {
            let magnitude = base.abs().powf(exponent.to_float());
            return Ok(Number::Float(if exponent.is_odd() { magnitude.copysign(base) } else { magnitude }));
        }
        if exponent.is_negative() {
            return Number::from(1).over(&self.integer_power(&-exponent.clone())?);
        }
        let periodic = self.bit_length() <= 1 && matches!(self.magnitude().to_i64(), Some(0 | 1));
        let count = match *exponent.limbs() {
            [] => return Ok(if self.is_exact() { 1.into() } else { Number::Float(1.0) }),
            [low, ..] if periodic => 4 + low % 4,
            [count] => count,
            _ if self.is_exact() => return Err(Fault::TooLarge),
            _ => return self.expt(&Number::Float(exponent.to_float())),
        };
        if let Some(ratio) = self.to_ratio() {
            return Ok(ratio.power(count)?.into());
        }
        if self.bit_length().saturating_mul(count) > MAXIMUM_BITS {
            return Err(Fault::TooLarge);
        }
        (0..count.ilog2()).rev().try_fold(self.clone(), |power, bit| {
            let squared = power.times(&power)?;
            if count >> bit & 1 == 1 {
                squared.times(self)
            } else {
                Ok(squared)
            }
        })
    }
}

/// The natural number whose power this is, by Newton's method from a float's estimate above it.
fn root(power: &Integer, degree: u64) -> Option<Integer> {
    if power.bit_length() <= degree {
        return (power.bit_length() <= 1).then(|| power.clone());
    }
    let bits = power.log2() / degree as f64;
    let excess = (bits as u64).saturating_sub(40);
    let mut guess = &Integer::from(((bits - excess as f64).exp2() * 1.000_001) as i64 + 1) << excess;
    loop {
        let (quotient, remainder) = power.truncate_divide(&guess.power(degree - 1).ok()?);
        if quotient >= guess {
            return (quotient == guess && remainder.is_zero()).then_some(guess);
        }
        guess = &guess + &(&quotient - &guess).floor_divide(&(degree as i64).into()).0;
    }
}
