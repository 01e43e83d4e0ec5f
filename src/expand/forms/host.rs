//! `define-host`.

use crate::core::HostProcedure;
use crate::diagnostic::Diagnostic;
use crate::expand::expression::Use;
use crate::expand::scan::Scan;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;

impl Expander<'_> {
    /// `(define (name parameter …) (%call-host name number parameter …))`
    pub(in crate::expand) fn define_host(&mut self, form: &Use, scan: &mut Scan) -> Result<()> {
        let (span, [header] | [header, _]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        if self.viewpoint.depth > 0 {
            return Err(Diagnostic::error("`define-host` stands only at the top level", span));
        }
        let header = header.pair().ok_or_else(|| form.expected("a name and its parameters", header))?;
        let (required, rest) = header.tail.split();
        let rest = (!rest.is_null()).then_some(rest);
        let spell = |name: &Syntax| self.spelling(name).ok_or_else(|| form.expected("a name", name));
        let (name, parameters) = (spell(&header.head)?, required.iter().map(spell).collect::<Result<_>>()?);
        let rest_name = rest.map(spell).transpose()?;

        let mut operands = vec![header.head.clone(), Syntax::integer(self.facts.hosts.len(), span)];
        operands.extend(required.iter().chain(rest).cloned());
        let call = self.library_form(KnownName::CallHost, operands, span);
        let value = self.library_form(KnownName::Lambda, [header.tail.clone(), call], span);
        let variable = self.define_as(&header.head, value, scan)?;
        let (module, comment) = (form.operands.get(1).map(|it| self.datum(it)), self.comment_above(span));
        self.facts.hosts.push(HostProcedure {
            name,
            variable,
            parameters,
            rest: rest_name,
            module,
            span,
            comment,
        });
        Ok(())
    }
}
