//! `(%by-host (chez e) (guile e) (chicken e) (racket e) (else e))`, for what each host says in its own way.

use super::link::Host;
use super::support::Definition;
use crate::read::{Datum, Shape};

/// A script for three hosts finds out where it runs. Chez Scheme has no `cond-expand`, and it alone has
/// exact complex numbers and no keywords.
const AT_RUN_TIME: &str = "(eval (if (and (exact? (sqrt -1)) (symbol? 'name:)) 'chez-clause '(cond-expand (guile guile-clause) (chicken chicken-clause)))
                                 (interaction-environment))";
const IN_R7RS: &str = "(%cond-expand (guile guile-clause) (else else-clause))";

/// Leaves the clauses that are for this host. Fails if some `%by-host` has none.
pub fn choose(form: &mut Datum, host: Host) -> Option<()> {
    let Shape::List(items) = &mut form.shape else { return Some(()) };
    if items.first().and_then(Datum::symbol).is_none_or(|head| **head != *"%by-host") {
        return items.iter_mut().try_for_each(|item| choose(item, host));
    }
    let clause = |name: &str| {
        let named = |name: &str| {
            items.iter().filter_map(Datum::list).find(|it| it[0].symbol().is_some_and(|it| **it == *name))
        };
        named(name).or_else(|| named("else")).map(|clause| clause[1].clone())
    };
    *form = match host {
        Host::Chez => clause("chez")?,
        Host::Guile => clause("guile")?,
        Host::Chicken => clause("chicken")?,
        Host::Racket => clause("racket")?,
        Host::R5rs => filled(
            AT_RUN_TIME,
            &[
                ("chez-clause", clause("chez")?),
                ("guile-clause", clause("guile")?),
                ("chicken-clause", clause("chicken")?),
            ],
        ),
        Host::R7rs => {
            let other = clause("else").unwrap_or(Datum { shape: Shape::Boolean(false), span: form.span });
            filled(IN_R7RS, &[("guile-clause", clause("guile")?), ("else-clause", other)])
        }
    };
    Some(())
}

fn filled(text: &str, holes: &[(&str, Datum)]) -> Datum {
    fn fill(form: &mut Datum, holes: &[(&str, Datum)]) {
        match &mut form.shape {
            Shape::Symbol(name) if let Some((_, filling)) = holes.iter().find(|hole| *hole.0 == **name) => {
                *form = filling.clone()
            }
            Shape::List(items) => items.iter_mut().for_each(|item| fill(item, holes)),
            _ => {}
        }
    }
    let mut form = Definition::read(text).form;
    fill(&mut form, holes);
    form
}
