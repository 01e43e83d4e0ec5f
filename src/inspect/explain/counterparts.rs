//! Marks the code that an `if`, a `let` or a capture became. The CPS form keeps the places of calls,
//! operations and functions, and has no node of its own for these.

use unshift_runtime::primitives::Primitive;

use super::links::Links;
use crate::core::{self, At};
use crate::deep::deeper;
use crate::emit::scheme::{self, Expression, Kind, Mark};
use crate::source::Span;
use crate::variable::Variables;

/// An operation that does nothing, and carries the place of a conditional through the transformation.
const CARRIER: Primitive = Primitive::Values;

/// Makes each `(if test …)` of the user's `(if (values test) …)`. [`mark`] undoes that.
pub fn carry_conditionals(program: &mut core::Program) {
    fn carry(expression: &mut core::Expression) {
        expression.for_each_child_mut(carry);
        let at = At(expression.span);
        if let core::Kind::If(test, ..) = &mut *expression.kind
            && at.0.is_reportable()
        {
            *test = at.primitive(CARRIER, [std::mem::replace(test, at.unspecified())]);
        }
    }
    program.forms.iter_mut().for_each(|form| carry(form.expression_mut()));
}

pub fn mark(program: &mut scheme::Program, links: &Links) {
    let marker = Marker { links, variables: &program.variables };
    program.forms.iter_mut().for_each(|form| marker.visit(form, None));
}

struct Marker<'a> {
    links: &'a Links,
    variables: &'a Variables,
}

impl Marker<'_> {
    /// `around` is the place that the nearest mark names.
    fn visit(&self, expression: &mut Expression, around: Option<Span>) {
        let binder = |variable| self.links.binder_of(self.variables[variable].span);
        let place = match &mut *expression.0 {
            Kind::If(test, ..) => take_place(test),
            Kind::Let(bindings, _) => bindings.first().and_then(|(variable, _)| binder(*variable)),
            Kind::Lambda(formals, _) => formals.required.first().and_then(|variable| binder(*variable)),
            _ => None,
        };
        let inner = if let Kind::Marked(Mark::Source(span), _) = *expression.0 {
            Some(span)
        } else {
            place.or(around)
        };
        expression.each_child(|child| deeper(|| self.visit(child, inner)));
        if let Some(place) = place.filter(|&place| Some(place) != around) {
            *expression = expression.take().translating(place);
        }
    }
}

/// The place that a test carries. The test is left as the user wrote it.
fn take_place(test: &mut Expression) -> Option<Span> {
    match &mut *test.0 {
        Kind::Marked(Mark::Source(place), call) => {
            let Kind::Call(items) = &mut *call.0 else { return None };
            let [operator, carried] = &mut items[..] else { return None };
            let (place, is_carrier) =
                (*place, matches!(operator.kind(), Kind::Free(name) if **name == *CARRIER.name()));
            if is_carrier {
                *test = carried.take();
            }
            is_carrier.then_some(place)
        }
        // Nested conditionals have become an `and`.
        Kind::If(first, second, _) => {
            take_place(second);
            deeper(|| take_place(first))
        }
        _ => None,
    }
}
