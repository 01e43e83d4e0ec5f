//! A translated program that checks no failure, as a program of the core language.

use unshift_runtime::primitives::Primitive;

use crate::core::{self, At, Form, Kind as Core, Lambda};
use crate::deep::deeper;
use crate::emit::scheme::{Expression, Kind, Mark, Program, checks};
use crate::source::Span;
use crate::variable::{Variable, Variables};

pub fn to_core(program: Program) -> (Vec<Form>, Variables) {
    let mut converter = Converter(program.variables);
    let form = |form: &Expression| {
        let at = At(form.span().unwrap_or(Span::NOWHERE));
        match form.kind() {
            Kind::Define(global, value) => Form::Define(*global, converter.term(value, at)),
            _ => Form::Expression(converter.term(form, at)),
        }
    };
    (program.forms.iter().map(form).collect(), converter.0)
}

struct Converter(Variables);

impl Converter {
    fn term(&mut self, term: &Expression, at: At) -> core::Expression {
        deeper(|| match &*term.0 {
            Kind::Marked(Mark::Source(span), inner) => self.term(inner, At(*span)),
            Kind::Constant(constant) => at.constant(constant.clone()),
            Kind::Variable(variable) => at.variable(*variable),
            Kind::Assign(variable, value) => {
                self.0[*variable].assigned = true;
                at.assign(*variable, self.term(value, at))
            }
            Kind::Lambda(formals, body) => {
                let (parameters, body) = (formals.required.clone(), self.term(body, at));
                Lambda { parameters, rest: formals.rest, body, span: at.0 }.into()
            }
            Kind::If(test, then, otherwise) => {
                at.conditional(self.term(test, at), self.term(then, at), self.term(otherwise, at))
            }
            Kind::Begin(items) => at.sequence(self.terms(items, at)),
            Kind::Let(bindings, body) => at.bind(self.bindings(bindings, at), self.term(body, at)),
            Kind::Letrec(bindings, body) => {
                let function = |(name, value): (_, core::Expression)| {
                    (name, value.into_lambda().expect("a letrec binds functions"))
                };
                let functions = self.bindings(bindings, at).into_iter().map(function).collect();
                at.node(Core::Letrec(functions, self.term(body, at)))
            }
            Kind::Call(items) => self.call(&items[0], &items[1..], at),
            _ => unreachable!("a literal translation has no other form"),
        })
    }

    fn call(&mut self, operator: &Expression, operands: &[Expression], at: At) -> core::Expression {
        let Kind::Free(name) = operator.kind() else {
            return at.call(self.term(operator, at), self.terms(operands, at));
        };
        let primitive = |name| Primitive::named(name).expect("a free name is a primitive");
        at.node(match (&**name, operands.first().map(Expression::kind)) {
            (checks::VALUE_OF, Some(Kind::Variable(variable))) => Core::Checked(*variable),
            ("apply", Some(Kind::Free(name))) => {
                Core::ApplyPrimitive(primitive(name), self.term(&operands[1], at))
            }
            ("apply", _) => Core::Apply(self.term(&operands[0], at), self.term(&operands[1], at)),
            _ => Core::Primitive(primitive(name), self.terms(operands, at)),
        })
    }

    fn terms(&mut self, terms: &[Expression], at: At) -> Vec<core::Expression> {
        terms.iter().map(|term| self.term(term, at)).collect()
    }

    fn bindings(&mut self, bindings: &[(Variable, Expression)], at: At) -> Vec<(Variable, core::Expression)> {
        bindings.iter().map(|(variable, value)| (*variable, self.term(value, at))).collect()
    }
}
