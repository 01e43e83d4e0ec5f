//! The notations of a curried term, other than Scheme's.

use rustc_hash::FxHashMap;

use super::{Term, apply};
use crate::core::Constant;
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::{self, Expression, Kind, Layout, MathStyle};
use crate::read::Shape;
use crate::variable::Variable;

impl Term {
    pub fn into_math(mut self, style: MathStyle, layout: Layout) -> String {
        let mut definitions = self.take_definitions();
        let terms = definitions.iter_mut().map(|(_, value)| value).chain([&mut self.expression]);
        terms.for_each(|term| applicative(term, style == MathStyle::DeBruijn, &mut Depths::default()));
        scheme::print_math(definitions, self.expression, &self.variables, style, layout)
    }

    /// Tromp's binary λ-calculus: `00` and a body, `01` and two terms, or an index in unary.
    pub fn as_binary(&self) -> Result<String, Diagnostic> {
        let mut bits = String::new();
        self.write_bits(&self.expression, &mut Depths::default(), &mut bits).map_err(|what| {
            Diagnostic::unplaced(format!(
                "binary λ-calculus has only closed, pure terms, and this one has {what}"
            ))
            .with_note("without --bare and --open, data are encoded as functions")
        })?;
        Ok(bits + "\n")
    }

    fn write_bits(&self, term: &Expression, depths: &mut Depths, bits: &mut String) -> Result<(), String> {
        deeper(|| match term.kind() {
            Kind::Variable(variable) => {
                let free = || format!("the free name `{}`", self.variables[*variable].name);
                bits.extend(std::iter::repeat_n('1', depths.index(*variable).ok_or_else(free)?).chain(['0']));
                Ok(())
            }
            Kind::Lambda(formals, body) => {
                *bits += "00";
                depths.under(formals.required[0], |depths| self.write_bits(body, depths, bits))
            }
            Kind::Call(items) => {
                *bits += "01";
                items.iter().try_for_each(|item| self.write_bits(item, depths, bits))
            }
            Kind::Constant(constant) => Err(format!("the constant {}", written(constant, false))),
            Kind::Free(name) => Err(format!("the primitive `{name}`")),
            Kind::If(..) => Err("an `if`".into()),
            _ => Err("definitions".into()),
        })
    }
}

/// Leaves only names, abstractions and applications of one operand. An index counts as a name.
fn applicative(term: &mut Expression, has_indices: bool, depths: &mut Depths) {
    if let Kind::Lambda(formals, body) = &mut *term.0 {
        return depths.under(formals.required[0], |depths| deeper(|| applicative(body, has_indices, depths)));
    }
    term.each_child(|child| deeper(|| applicative(child, has_indices, depths)));
    *term = match term.take().0.into_inner() {
        Kind::Variable(variable) if has_indices && let Some(index) = depths.index(variable) => {
            Expression::free(index.to_string())
        }
        Kind::Constant(constant) => Expression::free(written(&constant, has_indices)),
        Kind::If(test, then, otherwise) => apply(Expression::free("if"), [test, then, otherwise]),
        Kind::Call(mut items) => {
            let operator = items.remove(0);
            items.extend(items.is_empty().then(|| Expression::free("()")));
            apply(operator, items)
        }
        kind => kind.into(),
    };
}

/// Beside indices, a number is quoted.
fn written(constant: &Constant, has_indices: bool) -> String {
    let is_quoted = match constant {
        Constant::Null | Constant::Symbol(_) => true,
        Constant::Integer(_) => has_indices,
        Constant::Quoted(datum) => match datum.shape {
            Shape::Number(_) => has_indices,
            ref shape => !matches!(shape, Shape::String(_)),
        },
        _ => false,
    };
    format!("{}{constant}", if is_quoted { "'" } else { "" })
}

/// How many abstractions are around each variable's own.
#[derive(Default)]
struct Depths {
    binders: FxHashMap<Variable, usize>,
    depth: usize,
}

impl Depths {
    /// From 1, as de Bruijn counts.
    fn index(&self, variable: Variable) -> Option<usize> {
        Some(self.depth - self.binders.get(&variable)?)
    }

    fn under<T>(&mut self, variable: Variable, inside: impl FnOnce(&mut Self) -> T) -> T {
        let hidden = self.binders.insert(variable, self.depth);
        self.depth += 1;
        let result = inside(self);
        self.depth -= 1;
        match hidden {
            Some(depth) => self.binders.insert(variable, depth),
            None => self.binders.remove(&variable),
        };
        result
    }
}
