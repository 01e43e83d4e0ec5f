//! From the core language to closed, first-order functions: the one way to Rust and the interpreter.

use crate::cps::{self, Transformer};
use crate::diagnostic::Diagnostic;
use crate::{closure, core, optimize};

/// Lowers a whole program, or the units of an open-ended one in turn.
pub struct Lowering {
    transformer: Transformer,
    is_optimized: bool,
}

impl Lowering {
    /// Chooses the equations for the first unit, and so for all that follow.
    pub fn new(first: &core::Program, options: cps::Options, is_optimized: bool) -> Result<Self, Diagnostic> {
        Ok(Lowering { transformer: Transformer::new(first, options)?, is_optimized })
    }

    pub fn lower(&mut self, unit: core::Program) -> closure::Program {
        let unit = self.transformer.unit(unit);
        closure::convert(if self.is_optimized { optimize::simplified(unit) } else { unit })
    }
}
