//! What has an encoding. Anything else is refused at its place in the source.

use unshift_runtime::number::Number;
use unshift_runtime::primitives::{Primitive, StandardPort};

use super::encodings::Index;
use crate::core::{Constant, Expression, Kind, Program};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::read::{Datum, Shape};
use crate::source::Span;

const COVERED: &str = "a λ-term can hold integers, booleans, symbols, characters, strings, pairs, vectors, records and \
                       procedures, and can print with `display`, `write` and `newline`";

/// Enough to show what kind of program will not do.
const MOST_REFUSALS: usize = 10;

pub fn check(program: &Program) -> Result<(), Vec<Diagnostic>> {
    let index = Index::new();
    let mut refusals = Vec::new();
    let mut library = None;
    for (form, expression) in program.forms.iter().map(|form| form.expression()).enumerate() {
        expression.for_each_part(&mut |part| match uncovered(part, &index) {
            Some((what, span)) if span.is_reportable() => {
                refusals.push((span, format!("{what} has no encoding as a λ-term")))
            }
            Some((what, _)) => _ = library.get_or_insert((form, what)),
            None => {}
        });
    }
    if let Some((form, what)) = library {
        let span = program.users_place(form).unwrap_or(Span::NOWHERE);
        refusals.push((span, format!("this needs {what}, which has no encoding as a λ-term")));
    }
    refusals.sort();
    refusals.dedup_by_key(|(span, _)| *span);
    refusals.truncate(MOST_REFUSALS);
    let mut errors: Vec<_> =
        refusals.into_iter().map(|(span, message)| Diagnostic::error(message, span)).collect();
    let Some(last) = errors.pop() else { return Ok(()) };
    errors.push(last.with_note(COVERED));
    Err(errors)
}

/// Whether the program mentions a primitive that prints.
pub fn prints(program: &Program) -> bool {
    let mut prints = false;
    for form in &program.forms {
        form.expression().for_each_part(&mut |part| {
            if let Kind::Primitive(primitive, _) | Kind::ApplyPrimitive(primitive, _) = *part.kind {
                prints |= matches!(primitive.current_port(), Some((_, StandardPort::Output)));
            }
        });
    }
    prints
}

fn uncovered(expression: &Expression, index: &Index) -> Option<(String, Span)> {
    let what = match &*expression.kind {
        Kind::Constant(Constant::Quoted(datum)) => {
            let (what, span) = uncovered_datum(datum)?;
            return Some((what.into(), if span.is_reportable() { span } else { expression.span }));
        }
        Kind::Primitive(primitive, _) | Kind::ApplyPrimitive(primitive, _) if !index.covers(*primitive) => {
            match primitive {
                Primitive::StandardInput | Primitive::StandardOutput | Primitive::StandardError => {
                    "a port".into()
                }
                Primitive::Compile => "`eval`".into(),
                _ => format!("`{}`", primitive.name().trim_start_matches('%')),
            }
        }
        Kind::Primitive(Primitive::MakeRecordType, operands) => {
            match operands.get(2).map(|style| &*style.kind)? {
                Kind::Constant(Constant::Symbol(style)) if **style == *"transparent" => {
                    "a transparent structure".into()
                }
                Kind::Constant(Constant::Symbol(style)) if matches!(&**style, "table" | "set") => {
                    "a hash table".into()
                }
                _ => return None,
            }
        }
        _ => return None,
    };
    Some((what, expression.span))
}

fn uncovered_datum(datum: &Datum) -> Option<(&'static str, Span)> {
    let what = match &datum.shape {
        Shape::Boolean(_)
        | Shape::Character(_)
        | Shape::String(_)
        | Shape::Symbol(_)
        | Shape::Number(Number::Integer(_)) => return None,
        Shape::List(items) | Shape::Vector(items) => {
            return deeper(|| items.iter().find_map(uncovered_datum));
        }
        Shape::Dotted(items, tail) => {
            return deeper(|| items.iter().chain([&**tail]).find_map(uncovered_datum));
        }
        Shape::Number(_) => "a number that is not an exact integer",
        Shape::Bytevector(_) => "a bytevector",
        Shape::Labelled(..) | Shape::Reference(_) => "a datum label",
        Shape::Object(_) => "an object",
    };
    Some((what, datum.span))
}
