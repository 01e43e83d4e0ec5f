//! Makes the choices that had to wait until the whole program was known.

use std::mem;

use super::ports::with_port;
use super::reach::{Linkage, known_clause};
use crate::core::{At, Expression, Kind};
use crate::expand::{Clause, Expander, Need};

pub fn choose(expression: &mut Expression, expander: &mut Expander, linkage: &Linkage) {
    let at = At(expression.span);
    let kind = &mut *expression.kind;
    match kind {
        Kind::Variable(variable) if expander.facts.early.contains(variable) => {
            *kind = Kind::Checked(*variable)
        }
        Kind::If(test, then, otherwise) => {
            if let Kind::Variable(flag) = *test.kind
                && let Some(&need) = expander.facts.flags.get(&flag)
            {
                let chosen = if linkage.has(need, expander) { then } else { otherwise };
                *expression = mem::replace(chosen, at.unspecified());
                return choose(expression, expander, linkage);
            }
        }
        Kind::Call(procedure, arguments) => {
            if let Kind::Variable(variable) = &mut *procedure.kind {
                let standard = linkage.ports.standard(*variable).filter(|_| arguments.is_empty());
                match (standard, known_clause(*variable, arguments.len(), expander)) {
                    (Some(_), _) if linkage.has(Need::Variable(*variable), expander) => {}
                    (Some(primitive), _) | (_, Some(Clause { primitive: Some(primitive), .. })) => {
                        *kind = Kind::Primitive(primitive, mem::take(arguments));
                    }
                    (_, Some(clause)) => *variable = clause.variable,
                    _ => {}
                }
            }
        }
        _ => {}
    }
    expression.for_each_child_mut(|child| choose(child, expander, linkage));
    pass_port(expression, expander, linkage);
}

fn pass_port(expression: &mut Expression, expander: &mut Expander, linkage: &Linkage) {
    let at = At(expression.span);
    let (Kind::Primitive(primitive, _) | Kind::ApplyPrimitive(primitive, _)) = *expression.kind else {
        return;
    };
    let default = linkage.ports.default_of(primitive);
    let Some((position, parameter)) = default.filter(|port| linkage.has(Need::Variable(port.1), expander))
    else {
        return;
    };
    match &mut *expression.kind {
        Kind::Primitive(_, arguments) if arguments.len() == position => {
            arguments.push(at.call(at.variable(parameter), []))
        }
        Kind::ApplyPrimitive(_, list) => {
            *list = with_port(mem::replace(list, at.unspecified()), position, parameter, expander.variables);
        }
        _ => {}
    }
}
