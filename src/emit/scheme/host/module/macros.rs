//! An exported macro as the host's own `syntax-rules`, whose templates mention the module's definitions.

use super::frame::Frame;
use crate::core::{Member, Mention, Quoting, SharedMacro, SharedRule};
use crate::deep::deeper;
use crate::emit::scheme::host::support::Definition;
use crate::read::{Datum, Shape};
use crate::source::Span;

pub fn definition(frame: &Frame, index: usize, shared: &SharedMacro) -> Definition {
    let rule = |rule: &SharedRule| {
        let mut template = rule.template.clone();
        rename(&mut template, Quoting::Code, rule, frame);
        let pattern = Shape::dotted(vec![symbol("_")], rule.operands.clone());
        list([Datum { shape: pattern, span: shared.span }, template])
    };
    let literals = list(shared.literals.iter().map(|literal| symbol(literal)));
    let rules = list([symbol("syntax-rules"), literals].into_iter().chain(shared.rules.iter().map(rule)));
    list([symbol("define-syntax"), symbol(&frame.inner(Member::Macro(index))), rules]).into()
}

fn rename(template: &mut Datum, mut quoting: Quoting, rule: &SharedRule, frame: &Frame) {
    let (items, tail) = match &mut template.shape {
        Shape::Symbol(name) if quoting.is_code() => {
            match rule.mentions.get(name) {
                Some(Mention::Member(member)) => *name = frame.outer(*member).into(),
                Some(Mention::Standard(standard)) => *name = (*standard).into(),
                None => {}
            }
            return;
        }
        Shape::List(items) => (items, None),
        Shape::Dotted(items, tail) => (items, Some(&mut **tail)),
        Shape::Vector(items) => {
            quoting = quoting.within("quote");
            (items, None)
        }
        _ => return,
    };
    for item in items.iter_mut().chain(tail) {
        let next = item.symbol().map_or(quoting, |word| quoting.within(word));
        deeper(|| rename(item, quoting, rule, frame));
        quoting = next;
    }
}

fn symbol(name: &str) -> Datum {
    Datum { shape: Shape::Symbol(name.into()), span: Span::NOWHERE }
}

fn list(items: impl IntoIterator<Item = Datum>) -> Datum {
    Datum { shape: Shape::List(Vec::from_iter(items).into()), span: Span::NOWHERE }
}
