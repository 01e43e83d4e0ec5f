//! `lambda` and `case-lambda`.

use unshift_runtime::primitives::Primitive;

use crate::core::{At, Constant, Expression, Kind, Lambda};
use crate::expand::body::Value;
use crate::expand::expression::Use;
use crate::expand::syntax::Syntax;
use crate::expand::{Arity, Clause, Expander, Result};
use crate::library::KnownName;
use crate::source::Span;
use crate::variable::{Declaration, Variable};

impl Expander<'_> {
    /// A failure calls the procedure by `name`.
    pub(in crate::expand) fn lambda_form(&mut self, form: &Use, name: &str) -> Result<Expression> {
        let [formals, body @ ..] = &form.operands[..] else { return Err(form.malformed()) };
        Ok(match self.with_defaults(form, name, formals, body)? {
            Some(rewritten) => self.expression(&rewritten),
            None => self.lambda(form, formals, body)?.into(),
        })
    }

    /// Gauche's `(^x body …)`, for any letter.
    pub(in crate::expand) fn short_lambda(
        &mut self,
        head: &Syntax,
        body: &[Syntax],
        span: Span,
    ) -> Option<Syntax> {
        let spelling = self.spelling(head)?;
        let letter =
            spelling.strip_prefix('^').filter(|letter| matches!(letter.as_bytes(), [b'a'..=b'z' | b'_']))?;
        let parameter = self.environment.sibling(head.identifier()?, letter).at(head.span);
        Some(self.library_form(
            KnownName::Lambda,
            [&[Syntax::list([parameter], head.span)], body].concat(),
            span,
        ))
    }

    pub(super) fn lambda(&mut self, form: &Use, formals: &Syntax, body: &[Syntax]) -> Result<Lambda> {
        let (names, rest) = formals.split();
        self.lambdas += 1;
        let lambda = self.scoped(|this| {
            let parameters = this.bind_variables(&names)?;
            let rest = if rest.is_null() { None } else { Some(this.bind_variable(rest)?) };
            Ok(Lambda { parameters, rest, body: this.body(form, body)?, span: form.span })
        });
        self.lambdas -= 1;
        lambda
    }

    pub(in crate::expand) fn anonymous_case_lambda(&mut self, form: &Use) -> Result<Expression> {
        let variable = self.variables.fresh("case-lambda");
        Ok(self.case_lambda(variable, form)?.into_expression())
    }

    /// Each clause is a procedure beside that of `variable`, so that a known call can go straight to it.
    pub(in crate::expand) fn case_lambda(&mut self, variable: Variable, form: &Use) -> Result<Value> {
        let (mut procedures, mut clauses) = (Vec::new(), Vec::new());
        for clause in &form.operands {
            let items = clause.items();
            let Some([formals, body @ ..]) = items.as_deref() else {
                return Err(form.expected("parameters and a body", clause));
            };
            let lambda = self.lambda(form, formals, body)?;
            // The library's definitions are expanded once for the program, and once for its macros.
            let earlier = self.facts.clauses.get(&variable).filter(|_| self.library.owns(variable));
            let own = match earlier.and_then(|earlier| earlier.get(clauses.len())) {
                Some(clause) => clause.variable,
                None => self
                    .variables
                    .declare(Declaration { assigned: false, ..self.variables[variable].clone() }),
            };
            let primitive = forwarded(&lambda).filter(|_| self.library.owns(variable));
            clauses.push(Clause { arity: Arity::from(&lambda), variable: own, primitive });
            procedures.push((own, lambda));
        }
        procedures.push((variable, self.dispatcher(variable, &clauses, form.span)));
        self.facts.clauses.insert(variable, clauses);
        Ok(Value::Procedures(procedures))
    }

    /// Takes the list of arguments apart until it ends, or is longer than any clause tells apart.
    fn dispatcher(&mut self, variable: Variable, clauses: &[Clause], span: Span) -> Lambda {
        // A wrong number of arguments is the caller's fault.
        let at = At(Span::NOWHERE);
        let longest = clauses.iter().map(|clause| clause.arity.least).max().unwrap_or(0);
        let lists: Vec<_> = (0..=longest).map(|_| self.variables.fresh("arguments")).collect();
        let name = &self.variables[variable].name;
        let call = |count: usize| match clauses.iter().find(|clause| clause.arity.accepts(count)) {
            Some(clause) if clause.arity.most.is_some() => {
                let first = |&list| at.primitive(Primitive::Car, [at.variable(list)]);
                at.call(at.variable(clause.variable), Vec::from_iter(lists[..count].iter().map(first)))
            }
            Some(clause) => at.node(Kind::Apply(at.variable(clause.variable), at.variable(lists[0]))),
            None => at.primitive(
                Primitive::WrongArity,
                [at.constant(Constant::Symbol(name.clone())), at.variable(lists[0])],
            ),
        };
        let body = lists.iter().enumerate().rfold(call(longest + 1), |longer, (count, &list)| {
            let next =
                lists.get(count + 1).map(|&next| (next, at.primitive(Primitive::Cdr, [at.variable(list)])));
            let is_end = at.primitive(Primitive::IsNull, [at.variable(list)]);
            at.conditional(is_end, call(count), at.bind(Vec::from_iter(next), longer))
        });
        Lambda { parameters: Vec::new(), rest: Some(lists[0]), body, span }
    }
}

/// The primitive of `(lambda (x …) (primitive x …))`.
fn forwarded(lambda: &Lambda) -> Option<Primitive> {
    let Kind::Primitive(primitive, arguments) = &*lambda.body.kind else { return None };
    let variable = |argument: &Expression| {
        if let Kind::Variable(variable) = *argument.kind { Some(variable) } else { None }
    };
    (lambda.rest.is_none() && arguments.iter().map(variable).eq(lambda.parameters.iter().copied().map(Some)))
        .then_some(*primitive)
}
