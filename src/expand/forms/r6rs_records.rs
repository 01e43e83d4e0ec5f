//! R6RS's `define-record-type`. This makes up the names, and `library/syntax/r6rs-records.scm` does the rest.

use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;

impl Expander<'_> {
    pub(super) fn define_r6rs_record(&mut self, form: &Use) -> Result<Syntax> {
        let (span, [names, clauses @ ..]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        let name = names.pair().map_or(names, |pair| &pair.head);
        let (identifier, spelling) = (self.name_in(name)?, self.excerpt(name));
        let derived =
            |this: &mut Self, spelling: String| this.environment.sibling(identifier, &spelling).at(name.span);
        let [constructor, predicate] = match names.items().as_deref() {
            Some([_, constructor, predicate]) => [constructor.clone(), predicate.clone()],
            Some(_) => return Err(form.expected("a name, a constructor and a predicate", names)),
            None => {
                [format!("make-{spelling}"), format!("{spelling}?")].map(|spelling| derived(self, spelling))
            }
        };
        let none = Syntax::literal(Shape::Boolean(false), span);
        let [mut parent, mut parent_constructor, mut protocol, mut sealed, mut opaque, mut uid] =
            [(); 6].map(|()| none.clone());
        let mut fields = Vec::new();
        for clause in clauses {
            let items = clause.items().unwrap_or_default();
            match (
                items.first().and_then(|head| self.spelling(head)).as_deref(),
                items.get(1..).unwrap_or_default(),
            ) {
                (Some("fields"), specifications) => fields.extend_from_slice(specifications),
                (Some("parent"), [name]) => parent = name.clone(),
                (Some("parent-rtd"), [own, constructor]) => {
                    (parent, parent_constructor) = (own.clone(), constructor.clone())
                }
                (Some("protocol"), [value]) => protocol = value.clone(),
                (Some("sealed"), [value]) => sealed = value.clone(),
                (Some("opaque"), [value]) => opaque = value.clone(),
                (Some("nongenerative"), [name]) => uid = name.clone(),
                // Quoted, a list is an object that only this form has.
                (Some("nongenerative"), []) => uid = Syntax::list([name.clone()], span),
                // It was meant as R7RS's.
                _ => return Err(form.malformed()),
            }
        }
        let mut operands = vec![
            name.clone(),
            constructor,
            predicate,
            parent,
            parent_constructor,
            protocol,
            sealed,
            opaque,
            uid,
        ];
        for (index, field) in fields.iter().enumerate() {
            let items =
                field.items().unwrap_or_else(|| vec![self.temporary("immutable", span), field.clone()]);
            let is_mutable = items.first().and_then(|head| self.spelling(head)).as_deref() == Some("mutable");
            let procedures = match &items[..] {
                [_, own] => {
                    let accessor = format!("{spelling}-{}", self.environment.name(self.name_in(own)?));
                    let modifier = is_mutable.then(|| format!("{accessor}-set!"));
                    [accessor].into_iter().chain(modifier).map(|spelling| derived(self, spelling)).collect()
                }
                [_, _, procedures @ ..] if procedures.len() == 1 + usize::from(is_mutable) => {
                    procedures.to_vec()
                }
                _ => {
                    return Err(form.expected(
                        "a field, as (immutable name accessor) or (mutable name accessor modifier)",
                        field,
                    ));
                }
            };
            operands.push(Syntax::list(
                [&items[..2], &[Syntax::integer(index, span)], &procedures].concat(),
                span,
            ));
        }
        Ok(self.library_form(KnownName::DefineR6rsRecord, operands, span))
    }
}
