//! `define`, `let`, `let*`, `letrec`, named `let` and `do`.

use super::{Bindings, Writer, marked_like};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::print::names::Binding;
use crate::emit::scheme::print::sexp::{Sexp, Style};
use crate::emit::scheme::tree::{Expression, Formals, Kind};
use crate::variable::Variable;

/// `(letrec ((name (lambda (parameter …) body))) (name start …))`, where no start mentions the name.
struct Loop<'e> {
    name: Variable,
    function: &'e Expression,
    parameters: &'e [Variable],
    starts: &'e [Expression],
    body: &'e Expression,
    /// In CPS, what the result of that call is applied to.
    continuation: Option<&'e Expression>,
}

impl Writer<'_> {
    pub(super) fn define(&mut self, variable: Variable, value: &Expression) -> Sexp {
        let name = self.mention(variable);
        let Kind::Lambda(formals, body) = value.kind() else {
            return Sexp::list(Style::Body(2), [Sexp::Keyword("define"), name, self.expression(value)]);
        };
        let definition = self.scoped(|this| {
            let head = vec![Sexp::Keyword("define"), this.formals(Some(name), formals)];
            this.with_definitions(head, body)
        });
        marked_like(value, definition)
    }

    /// A form whose body may begin with definitions, in a scope that the caller closes.
    pub(super) fn with_definitions(&mut self, mut items: Vec<Sexp>, mut body: &Expression) -> Sexp {
        let (style, mut definitions) = (Style::Body(items.len()), Vec::new());
        while let Some((bindings, inner)) = self.definitions(body) {
            definitions.extend(bindings);
            body = inner;
        }
        self.scopes.open(definitions.iter().map(|(variable, _)| *variable));
        for (variable, value) in definitions {
            let place = self.variables[*variable].span;
            items.push(deeper(|| self.commented(place, |this| this.define(*variable, value))));
        }
        self.splice(body, &mut items);
        Sexp::list(style, items)
    }

    /// The bindings and the rest of a body that is better begun with `define`.
    fn definitions<'e>(&self, body: &'e Expression) -> Option<(&'e Bindings, &'e Expression)> {
        let is_procedure = |value: &Expression| matches!(value.kind(), Kind::Lambda(..));
        match body.kind() {
            Kind::Letrec(bindings, inner) => {
                let are_procedures = bindings.iter().all(|(_, value)| is_procedure(value));
                (are_procedures && self.as_loop(bindings, inner).is_none()).then_some((bindings, inner))
            }
            Kind::Let(bindings, inner) if let [(variable, value)] = &bindings[..] => {
                let may_be = is_procedure(value) || self.wording.has_value_definitions;
                (may_be && self.is_named_by(*variable, "define")).then_some((bindings, inner))
            }
            _ => None,
        }
    }

    fn is_named_by(&self, variable: Variable, keyword: &str) -> bool {
        self.wording.is_named_by(self.variables[variable].span, keyword)
    }

    /// A `let`, or a `let*` for a nest of them that bind one variable each.
    pub(super) fn lets<'e>(&mut self, mut bindings: &'e Bindings, mut body: &'e Expression) -> Sexp {
        self.scoped(|this| {
            let mut pairs = this.bind(bindings);
            let mut keyword = "let";
            while let ([_], Kind::Let(inner, inner_body)) = (bindings, body.kind())
                && inner.len() == 1
                && !this.is_conditional(body)
                && this.definitions(body).is_none()
            {
                (keyword, bindings, body) = ("let*", inner, inner_body);
                pairs.extend(this.bind(bindings));
            }
            this.with_definitions(vec![Sexp::Keyword(keyword), Sexp::list(Style::Bindings, pairs)], body)
        })
    }

    /// Writes the values, then opens the scope of the variables.
    fn bind(&mut self, bindings: &Bindings) -> Vec<Sexp> {
        let values = self.each(bindings.iter().map(|(_, value)| value));
        let names = self.scopes.open(bindings.iter().map(|(variable, _)| *variable));
        self.commented_pairs(bindings, names, values)
    }

    fn commented_pairs(&mut self, bindings: &Bindings, names: Vec<Binding>, values: Vec<Sexp>) -> Vec<Sexp> {
        let commented =
            |((variable, _), pair): (&(Variable, _), Sexp)| match self.is_named_by(*variable, "define") {
                true => self.commented(self.variables[*variable].span, |_| pair),
                false => pair,
            };
        bindings.iter().zip(pairs(names, values)).map(commented).collect()
    }

    pub(super) fn letrec(&mut self, bindings: &Bindings, body: &Expression) -> Sexp {
        if let Some(found) = self.as_loop(bindings, body) {
            let form = self.do_loop(&found).unwrap_or_else(|| self.named_let(&found));
            let form = marked_like(found.function, form);
            return match found.continuation {
                Some(continuation) => Sexp::list(Style::Call, [form, self.expression(continuation)]),
                None => form,
            };
        }
        self.scoped(|this| {
            let names = this.scopes.open(bindings.iter().map(|(variable, _)| *variable));
            let values = this.each(bindings.iter().map(|(_, value)| value));
            let pairs = Sexp::list(Style::Bindings, this.commented_pairs(bindings, names, values));
            this.with_definitions(vec![Sexp::Keyword("letrec"), pairs], body)
        })
    }

    fn as_loop<'e>(&self, bindings: &'e Bindings, body: &'e Expression) -> Option<Loop<'e>> {
        let ([(name, function)], Kind::Call(call)) = (bindings, body.kind()) else { return None };
        let Kind::Lambda(Formals { required, rest: None }, inner) = function.kind() else { return None };
        let was_do = function.span().is_some_and(|span| self.wording.has_keyword(span, "do"));
        let was_loop = was_do || self.is_named_by(*name, "let");
        let (call, continuation) = match (call[0].kind(), &call[1..]) {
            (Kind::Call(call), [continuation]) if was_loop => (call, Some(continuation)),
            _ => (call, None),
        };
        let is_loop = matches!(call[0].kind(), Kind::Variable(called) if called == name)
            && call.len() == required.len() + 1
            && self.uses[*name].entries == 1
            && !self.is_named_by(*name, "define");
        let (name, starts) = (*name, &call[1..]);
        is_loop.then_some(Loop { name, function, parameters: required, starts, body: inner, continuation })
    }

    fn named_let(&mut self, found: &Loop) -> Sexp {
        let starts = self.each(found.starts);
        self.scoped(|this| {
            let name = Sexp::Name(this.scopes.open([found.name])[0]);
            let pairs = pairs(this.scopes.open(found.parameters.iter().copied()), starts);
            this.with_definitions(
                vec![Sexp::Keyword("let"), name, Sexp::list(Style::Column, pairs)],
                found.body,
            )
        })
    }

    /// A loop whose body is `(if test result (begin command … (name step …)))`, if the source had `do`.
    fn do_loop(&mut self, found: &Loop) -> Option<Sexp> {
        let Kind::If(test, result, again) = found.body.kind() else { return None };
        let (mut commands, mut last) = (Vec::new(), again);
        while let Kind::Begin(items) = last.kind() {
            let earlier;
            (last, earlier) = items.split_last()?;
            commands.extend(earlier);
        }
        let Kind::Call(call) = last.kind() else { return None };
        let is_do = self.wording.has_keyword(found.function.span()?, "do")
            && matches!(call[0].kind(), Kind::Variable(called) if *called == found.name)
            && call.len() == found.parameters.len() + 1
            && self.uses[found.name].all == 2;
        if !is_do {
            return None;
        }
        let starts = self.each(found.starts);
        Some(self.scoped(|this| {
            let names = this.scopes.open(found.parameters.iter().copied());
            let mut variables = Vec::new();
            for (index, (name, start)) in names.into_iter().zip(starts).enumerate() {
                let step = &call[index + 1];
                let stays = matches!(step.kind(), Kind::Variable(same) if *same == found.parameters[index]);
                let step = (!stays).then(|| this.expression(step));
                variables.push(Sexp::list(Style::Call, [Sexp::Name(name), start].into_iter().chain(step)));
            }
            let mut end = vec![this.expression(test)];
            if !matches!(result.kind(), Kind::Constant(Constant::Unspecified)) {
                this.splice(result, &mut end);
            }
            let head =
                [Sexp::Keyword("do"), Sexp::list(Style::Column, variables), Sexp::list(Style::Column, end)];
            Sexp::list(Style::Do, head.into_iter().chain(this.each(commands)))
        }))
    }
}

fn pairs(names: Vec<Binding>, values: Vec<Sexp>) -> Vec<Sexp> {
    names
        .into_iter()
        .zip(values)
        .map(|(name, value)| Sexp::list(Style::Call, [Sexp::Name(name), value]))
        .collect()
}
