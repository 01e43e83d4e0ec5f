//! Complex floats. The inverse functions follow Kahan, *Branch cuts for complex elementary functions*.

use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Complex {
    pub real: f64,
    pub imaginary: f64,
}

const ONE: Complex = Complex::new(1.0, 0.0);

impl Complex {
    pub const fn new(real: f64, imaginary: f64) -> Complex {
        Complex { real, imaginary }
    }

    pub fn polar(magnitude: f64, angle: f64) -> Complex {
        // An infinite magnitude must not meet a zero sine.
        let imaginary = if angle == 0.0 { angle } else { magnitude * angle.sin() };
        Complex::new(magnitude * angle.cos(), imaginary)
    }

    pub fn magnitude(self) -> f64 {
        self.real.hypot(self.imaginary)
    }

    pub fn angle(self) -> f64 {
        self.imaginary.atan2(self.real)
    }

    pub fn scale(self, factor: f64) -> Complex {
        Complex::new(self.real * factor, self.imaginary * factor)
    }

    fn times_i(self) -> Complex {
        Complex::new(-self.imaginary, self.real)
    }

    pub fn exp(self) -> Complex {
        Complex::polar(self.real.exp(), self.imaginary)
    }

    pub fn log(self) -> Complex {
        Complex::new(self.magnitude().ln(), self.angle())
    }

    /// The sign of a zero imaginary part picks the side of the cut.
    pub fn sqrt(self) -> Complex {
        let Complex { real, imaginary } = self;
        if imaginary.is_infinite() || (real == 0.0 && imaginary == 0.0) {
            return Complex::new(imaginary.abs(), imaginary);
        }
        let larger = (real.abs() / 2.0 + self.scale(0.5).magnitude()).sqrt();
        let smaller = imaginary.abs() / (2.0 * larger);
        let (real_root, imaginary_root) = if real < 0.0 { (smaller, larger) } else { (larger, smaller) };
        Complex::new(real_root, imaginary_root.copysign(imaginary))
    }

    pub fn sin(self) -> Complex {
        Complex::new(self.real.sin() * self.imaginary.cosh(), self.real.cos() * self.imaginary.sinh())
    }

    pub fn cos(self) -> Complex {
        Complex::new(self.real.cos() * self.imaginary.cosh(), -self.real.sin() * self.imaginary.sinh())
    }

    pub fn tan(self) -> Complex {
        let (across, up) = (self.real.tan(), self.imaginary.tanh());
        Complex::new(across, up) / Complex::new(1.0, -across * up)
    }

    /// The roots of `1 − z` and `1 + z`, keeping the sign of a zero imaginary part.
    fn roots_around_one(self) -> (Complex, Complex) {
        let root = |z: Complex| Complex::new(1.0 + z.real, z.imaginary).sqrt();
        (root(-self), root(self))
    }

    pub fn asin(self) -> Complex {
        let (below, above) = self.roots_around_one();
        let imaginary = (below.real * above.imaginary - below.imaginary * above.real).asinh();
        Complex::new(self.real.atan2((below * above).real), imaginary)
    }

    pub fn acos(self) -> Complex {
        let (below, above) = self.roots_around_one();
        let imaginary = (above.real * below.imaginary - above.imaginary * below.real).asinh();
        Complex::new(2.0 * below.real.atan2(above.real), imaginary)
    }

    pub fn atan(self) -> Complex {
        let turned = self.times_i();
        ((ONE - turned).log() - (ONE + turned).log()).times_i().scale(0.5)
    }
}

impl Neg for Complex {
    type Output = Complex;

    fn neg(self) -> Complex {
        Complex::new(-self.real, -self.imaginary)
    }
}

impl Add for Complex {
    type Output = Complex;

    fn add(self, other: Complex) -> Complex {
        Complex::new(self.real + other.real, self.imaginary + other.imaginary)
    }
}

impl Sub for Complex {
    type Output = Complex;

    fn sub(self, other: Complex) -> Complex {
        Complex::new(self.real - other.real, self.imaginary - other.imaginary)
    }
}

impl Mul for Complex {
    type Output = Complex;

    fn mul(self, other: Complex) -> Complex {
        Complex::new(
            self.real * other.real - self.imaginary * other.imaginary,
            self.real * other.imaginary + self.imaginary * other.real,
        )
    }
}

/// Smith's method, which squares nothing and so does not overflow early.
impl Div for Complex {
    type Output = Complex;

    fn div(self, other: Complex) -> Complex {
        if other.real.abs() < other.imaginary.abs() {
            return self.times_i() / other.times_i();
        }
        let slope = if other.imaginary == 0.0 { 0.0 } else { other.imaginary / other.real };
        let divisor = other.real + other.imaginary * slope;
        Complex::new(
            (self.real + self.imaginary * slope) / divisor,
            (self.imaginary - self.real * slope) / divisor,
        )
    }
}
