//! `match`. A pattern becomes a straight run of tests and bindings; a test that fails goes on to the
//! next clause.

mod pattern;

use pattern::{Matcher, Step};

use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::source::Span;

impl Expander<'_> {
    pub(in crate::expand) fn match_form(&mut self, form: &Use) -> Result<Syntax> {
        let (span, [subject, clauses @ ..]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        let value = self.temporary("value", span);
        let mut rest = self.library_form(KnownName::MatchFailed, [value.clone()], span);
        for clause in clauses.iter().rev() {
            rest = self.match_clause(form, clause, &value, rest)?;
        }
        Ok(self.library_form(KnownName::Bind, [value, subject.clone(), rest], span))
    }

    fn match_clause(&mut self, form: &Use, clause: &Syntax, value: &Syntax, rest: Syntax) -> Result<Syntax> {
        let (span, items) = (form.span, clause.items().unwrap_or_default());
        let [pattern, _, ..] = &items[..] else { return Err(form.expected("a pattern and a body", clause)) };
        let (mut steps, next) = (Matcher::run(self, pattern, value)?.steps, self.temporary("next", span));
        let (mut body, mut can_leave) = (&items[1..], false);
        loop {
            match body {
                [option, test, later @ ..] if option.option() == Some("#:when") => {
                    steps.push(Step::Test(test.clone()));
                    body = later;
                }
                [first, later @ ..]
                    if let Some([arrow, name]) = first.items().as_deref()
                        && self.spelling(arrow).as_deref() == Some("=>") =>
                {
                    steps.push(Step::Bind(name.clone(), next.clone()));
                    (body, can_leave) = (later, true);
                }
                [] => return Err(form.expected("a pattern and a body", clause)),
                _ => break,
            }
        }
        let body = self.library_form(KnownName::Let, [&[Syntax::null(span)], body].concat(), span);
        // If only the first step can fail, the other clauses are needed once, and no binding is in their way.
        if !can_leave
            && matches!(steps.first(), Some(Step::Test(_)))
            && steps[1..].iter().all(|step| matches!(step, Step::Bind(..)))
        {
            return Ok(self.perform(steps, body, &rest, span));
        }
        let attempt = self.perform(steps, body, &Syntax::list([next.clone()], span), span);
        Ok(self.library_form(KnownName::WithNextClause, [next, rest, attempt], span))
    }

    pub(in crate::expand) fn match_define(&mut self, form: &Use) -> Result<Syntax> {
        let (span, [pattern, subject]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        let names = Matcher::run(self, pattern, subject)?.names;
        let clause =
            Syntax::list([pattern.clone(), self.library_form(KnownName::Values, names.clone(), span)], span);
        let values = self.library_form(KnownName::Match, [subject.clone(), clause], span);
        Ok(self.library_form(KnownName::DefineValues, [Syntax::list(names, span), values], span))
    }

    fn perform(&mut self, steps: Vec<Step>, success: Syntax, failure: &Syntax, span: Span) -> Syntax {
        steps.into_iter().rfold(success, |rest, step| match step {
            Step::Test(test) => self.library_form(KnownName::If, [test, rest, failure.clone()], span),
            Step::Bind(name, value) => self.library_form(KnownName::Bind, [name, value, rest], span),
        })
    }
}
