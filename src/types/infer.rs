//! The typing rules. If `[E]` has the type `(τ → α) → β`, then `expression(E, β)` gives `τ` and `α`.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use super::show::Speller;
use super::signatures::Signatures;
use super::unify::{Clash, Constructor, Type, Types};
use super::{Typed, operator_name};
use crate::core::{Constant, Expression, Form, Kind, Lambda, Operator, OperatorPair, Prompt};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::read::{Datum, Shape};
use crate::source::Span;
use crate::variable::{Origin, Scope, Variable, Variables};

type Inferred<T = Type> = Result<T, Diagnostic>;

const COVERED: &str = "types cover functions, recursion, numbers, booleans, strings, symbols, lists and one pair of \
                       control operators";

pub struct Inference<'a> {
    pub variables: &'a Variables,
    pub types: Types,
    /// The program's one pair of operators.
    pub pair: OperatorPair,
    has_captures: bool,
    /// Then only a value is generalised, since anything else may hold a place.
    has_assignments: bool,
    signatures: Signatures,
    known: FxHashMap<Variable, Type>,
    contexts: Vec<(Variable, [Type; 2])>,
}

pub struct TopLevel<'a> {
    pub form: &'a Form,
    pub expression: &'a Expression,
    /// An operator in it can reach the top level.
    pub captures: bool,
    pub is_open: bool,
}

impl<'a> Inference<'a> {
    pub fn new(variables: &'a Variables, forms: impl Iterator<Item = &'a Expression>) -> Self {
        let (mut operator, mut delimiter, mut has_assignments) = (None, None, false);
        for form in forms {
            form.for_each_part(&mut |part| match *part.kind {
                Kind::Capture(pair, ..) => _ = operator.get_or_insert(pair),
                Kind::Delimit(pair, ..) => _ = delimiter.get_or_insert(pair),
                Kind::Assign(..) => has_assignments = true,
                _ => {}
            });
        }
        let pair =
            operator.or(delimiter.filter(|_| !variables.free().is_empty())).unwrap_or(OperatorPair::Shift);
        let (types, known, contexts) = Default::default();
        let (signatures, has_captures) = (Signatures::new(), operator.is_some());
        Inference { variables, types, pair, has_captures, has_assignments, signatures, known, contexts }
    }

    /// Forms that mention each other. What they define can be anything afterwards, if they have no type.
    pub fn top_level(&mut self, forms: &[TopLevel]) -> Inferred<Vec<Typed>> {
        let defined = forms.iter().filter_map(|top| match *top.form {
            Form::Define(global, _) if !self.variables[global].assigned => Some(global),
            _ => None,
        });
        let defined: Vec<_> = defined.collect();
        self.types.level = 1;
        defined.iter().for_each(|&global| _ = self.bind(global));
        let typed = forms.iter().map(|top| self.form(top)).collect::<Inferred<Vec<_>>>();
        self.types.level = 0;
        let is_pure =
            forms.iter().all(|top| !top.captures && (!self.has_assignments || is_value(top.expression)));
        for global in defined {
            match typed {
                Ok(_) => self.types.generalise(self.known[&global], is_pure),
                Err(_) => _ = self.known.insert(global, self.types.generic()),
            }
        }
        typed
    }

    fn form(&mut self, top: &TopLevel) -> Inferred<Typed> {
        let (expression, mut answers) = (top.expression, None);
        self.contexts.clear();
        let value = match *top.form {
            Form::Expression(_) if top.is_open => {
                let own = self.types.variable();
                let (value, context) = self.expression(expression, own)?;
                answers = Some([context, own]);
                value
            }
            Form::Expression(_) => self.delimited(expression)?,
            Form::Define(global, _) => {
                let own = self.types.variable();
                let (value, context) = self.expression(expression, own)?;
                if top.captures {
                    let nothing = self.types.make(Constructor::Void, []);
                    let answer = self.answer(nothing);
                    self.agree([context, answer], expression.span, |needed, _| {
                        format!(
                            "this needs a context that answers {needed}, but a definition answers nothing"
                        )
                    })?;
                }
                let declared = self.monomorphic(global);
                self.expect(value, declared, expression.span)?;
                declared
            }
        };
        Ok(Typed { value, answers, contexts: std::mem::take(&mut self.contexts) })
    }

    /// The type of a variable as it is bound. A free name and an assigned global have one type throughout.
    pub fn monomorphic(&mut self, variable: Variable) -> Type {
        *self.known.entry(variable).or_insert_with(|| self.types.fixed())
    }

    fn bind(&mut self, variable: Variable) -> Type {
        let fresh = self.types.variable();
        self.known.insert(variable, fresh);
        fresh
    }

    fn expression(&mut self, expression: &Expression, answer: Type) -> Inferred<(Type, Type)> {
        let span = expression.span;
        if self.types.is_too_large() {
            return Err(Diagnostic::error("the types have grown too large by here", span));
        }
        deeper(|| match &*expression.kind {
            Kind::Constant(constant) => Ok((self.constant(constant, span)?, answer)),
            // A procedure that takes any number of arguments takes two, as a value.
            Kind::Variable(_) | Kind::Checked(_) | Kind::Operator(_) => {
                Ok((self.name(expression, 2)?, answer))
            }
            Kind::Lambda(lambda) => Ok((self.lambda(lambda, span)?, answer)),
            Kind::Assign(variable, value) => {
                let (place, (given, answer)) = (self.monomorphic(*variable), self.expression(value, answer)?);
                self.expect(given, place, value.span)?;
                Ok((self.types.make(Constructor::Void, []), answer))
            }
            Kind::If(test, then, otherwise) => {
                let answer = self.test(test, answer)?;
                let (first, second) = (self.expression(then, answer)?, self.expression(otherwise, answer)?);
                self.agree([first.0, second.0], span, |first, second| {
                    format!("one branch has the type {first}, and the other {second}")
                })?;
                self.agree([first.1, second.1], span, |first, second| {
                    format!("one branch needs a context that answers {first}, and the other {second}")
                })?;
                Ok(first)
            }
            Kind::Sequence(items) => {
                items.iter().try_fold((answer, answer), |(_, answer), item| self.expression(item, answer))
            }
            Kind::Let(bindings, body) => {
                let answer = bindings
                    .iter()
                    .try_fold(answer, |answer, (name, value)| self.binding(*name, value, answer))?;
                self.expression(body, answer)
            }
            Kind::Letrec(procedures, body) => {
                self.types.level += 1;
                let declared: Vec<_> = procedures.iter().map(|(name, _)| self.bind(*name)).collect();
                for ((_, lambda), &declared) in procedures.iter().zip(&declared) {
                    let function = self.lambda(lambda, span)?;
                    self.expect(function, declared, reportable(lambda.span, span))?;
                }
                self.types.level -= 1;
                declared.into_iter().for_each(|declared| self.types.generalise(declared, true));
                self.expression(body, answer)
            }
            Kind::Call(operator, operands) => {
                let (function, answer) = match *operator.kind {
                    Kind::Variable(_) | Kind::Operator(_) => (self.name(operator, operands.len())?, answer),
                    _ => self.expression(operator, answer)?,
                };
                self.call(function, operands, answer, span)
            }
            Kind::Primitive(primitive, operands) => {
                let function = self.built_in(primitive.name(), operands.len(), span)?;
                self.call(function, operands, answer, span)
            }
            Kind::Delimit(pair, Prompt::Default, body) => self.delimiter(*pair, body, answer, span),
            Kind::Capture(pair, Prompt::Default, k, body) => self.capture(*pair, *k, body, answer, span),
            Kind::Delimit(..) | Kind::Capture(..) => {
                Err(uncovered("an operator with a tag or a level", span))
            }
            _ => Err(uncovered("a call with any number of arguments", span)),
        })
    }

    fn name(&mut self, name: &Expression, count: usize) -> Inferred {
        match *name.kind {
            Kind::Variable(variable) | Kind::Checked(variable) => {
                let declared = &self.variables[variable];
                if declared.scope == Scope::Global && declared.origin != Origin::User {
                    return self.built_in(&declared.name, count, name.span);
                }
                let scheme = self.monomorphic(variable);
                Ok(self.types.instance(scheme))
            }
            Kind::Operator(Operator::CallCc) => self.built_in("call/cc", count, name.span),
            _ => Err(uncovered("this operator", name.span)),
        }
    }

    fn built_in(&mut self, name: &str, count: usize, span: Span) -> Inferred {
        let name = name.trim_start_matches('%');
        self.signatures
            .instance(name, count, &mut self.types)
            .ok_or_else(|| uncovered(&format!("`{name}`"), span))
    }

    fn lambda(&mut self, lambda: &Lambda, around: Span) -> Inferred {
        if lambda.rest.is_some() {
            return Err(uncovered(
                "a procedure that takes any number of arguments",
                reportable(lambda.span, around),
            ));
        }
        let parameters: Vec<_> = lambda.parameters.iter().map(|&parameter| self.bind(parameter)).collect();
        let call = self.types.variable();
        let (result, context) = self.expression(&lambda.body, call)?;
        Ok(self.types.function(&parameters, result, [context, call]))
    }

    /// Only a pure initialiser is generalised: any other may return twice, with values of two types.
    fn binding(&mut self, name: Variable, value: &Expression, answer: Type) -> Inferred {
        self.types.level += 1;
        let (given, answer) = self.expression(value, answer)?;
        self.types.level -= 1;
        let is_delimited = matches!(*value.kind, Kind::Delimit(..)) && !self.removes_delimiters();
        let is_pure = is_value(value) || (!self.has_assignments && (is_delimited || value.is_direct()));
        self.types.generalise(given, is_pure && !self.variables[name].assigned);
        self.types.generalise(answer, false);
        self.known.insert(name, given);
        Ok(answer)
    }

    /// What `memv` gives is a list or `#f`, which has a type only as a test.
    fn test(&mut self, test: &Expression, answer: Type) -> Inferred {
        let boolean = self.types.make(Constructor::Boolean, []);
        if let Kind::Primitive(Primitive::Memq | Primitive::Memv | Primitive::Member, operands) = &*test.kind
        {
            let item = self.types.variable();
            let (list, same) = (self.types.make(Constructor::List, [item]), self.types.variable());
            let function = self.types.function(&[item, list], boolean, [same; 2]);
            return Ok(self.call(function, operands, answer, test.span)?.1);
        }
        let (given, answer) = self.expression(test, answer)?;
        self.expect(given, boolean, test.span).map(|()| answer)
    }

    fn call(
        &mut self,
        function: Type,
        operands: &[Expression],
        mut answer: Type,
        span: Span,
    ) -> Inferred<(Type, Type)> {
        let parameters: Vec<_> = operands.iter().map(|_| self.types.variable()).collect();
        let [result, context, call] = [(); 3].map(|()| self.types.variable());
        let used = self.types.function(&parameters, result, [context, call]);
        self.agree([function, used], span, |function, _| {
            let noun = if operands.len() == 1 { "argument" } else { "arguments" };
            format!("what is called here with {} {noun} has the type {function}", operands.len())
        })?;
        for (operand, parameter) in operands.iter().zip(parameters) {
            let given;
            (given, answer) = self.expression(operand, answer)?;
            self.expect(given, parameter, reportable(operand.span, span))?;
        }
        self.agree([call, answer], span, |own, needed| {
            format!("this call makes the answer type {own}, but what comes before it needs {needed}")
        })?;
        Ok((result, context))
    }

    fn removes_delimiters(&self) -> bool {
        matches!(self.pair, OperatorPair::Shift0 | OperatorPair::Control0)
    }

    /// The type of what a context gives, if `last` is that of the final answer.
    fn answer(&mut self, last: Type) -> Type {
        if self.pair == OperatorPair::Shift { last } else { self.types.make(Constructor::Answer, [last]) }
    }

    /// The type of the final answer of an expression that runs in the empty context.
    fn delimited(&mut self, body: &Expression) -> Inferred {
        let last = self.types.variable();
        self.in_empty_context(body, last).map(|()| last)
    }

    fn in_empty_context(&mut self, body: &Expression, last: Type) -> Inferred<()> {
        let answer = self.answer(last);
        let (value, context) = self.expression(body, answer)?;
        let given = self.answer(value);
        self.agree([given, context], body.span, |given, needed| {
            format!("this answers {given} to its delimiter, but the answer type there is {needed}")
        })?;
        // Only shift can change the answer type.
        if self.pair == OperatorPair::Shift { Ok(()) } else { self.expect(value, last, body.span) }
    }

    fn delimiter(
        &mut self,
        pair: OperatorPair,
        body: &Expression,
        answer: Type,
        span: Span,
    ) -> Inferred<(Type, Type)> {
        if self.has_captures
            && self.removes_delimiters()
            && matches!(pair, OperatorPair::Shift | OperatorPair::Control)
        {
            return Err(uncovered(&format!("this delimiter beside `{}`", operator_name(self.pair)), span));
        }
        let last = self.delimited(body)?;
        // The context outside goes on the list of contexts, which all have one type.
        if self.removes_delimiters() {
            let inside = self.answer(last);
            self.agree([inside, answer], span, |inside, outside| {
                format!("the answer type is {inside} inside this delimiter, but {outside} outside it")
            })?;
        }
        Ok((last, answer))
    }

    fn capture(
        &mut self,
        pair: OperatorPair,
        k: Variable,
        body: &Expression,
        answer: Type,
        span: Span,
    ) -> Inferred<(Type, Type)> {
        if pair != self.pair {
            return Err(uncovered(
                &format!("`{}` beside `{}`", operator_name(pair), operator_name(self.pair)),
                span,
            ));
        }
        let (hole, last) = (self.types.variable(), self.types.variable());
        let context = self.answer(last);
        self.contexts.push((k, [hole, last]));
        // What shift captures brings a delimiter, so it can be called under any answer type.
        let is_shift = pair == OperatorPair::Shift;
        let caller = if is_shift && !self.variables[k].assigned { self.types.generic() } else { context };
        let continuation = self.types.function(&[hole], last, [caller; 2]);
        self.known.insert(k, continuation);
        if !is_shift {
            self.agree([context, answer], span, |own, needed| {
                format!("the answer type is {own} here, but {needed} before")
            })?;
        }
        self.in_empty_context(body, if is_shift { answer } else { last })?;
        Ok((hole, context))
    }

    fn constant(&mut self, constant: &Constant, span: Span) -> Inferred {
        let simple = match constant {
            Constant::Undefined => return Ok(self.types.variable()),
            Constant::Null => return self.list(&[]),
            Constant::Quoted(datum) => return self.datum(datum, span),
            Constant::Unspecified => Constructor::Void,
            Constant::Boolean(_) => Constructor::Boolean,
            Constant::Integer(_) => Constructor::Number,
            Constant::Character(_) => Constructor::Character,
            Constant::Symbol(_) => Constructor::Symbol,
        };
        Ok(self.types.make(simple, []))
    }

    fn datum(&mut self, datum: &Datum, around: Span) -> Inferred {
        let simple = match &datum.shape {
            Shape::List(items) => {
                return deeper(|| self.list(&items.iter().map(|item| (item, around)).collect::<Vec<_>>()));
            }
            Shape::Boolean(_) => Constructor::Boolean,
            Shape::Number(_) => Constructor::Number,
            Shape::Character(_) => Constructor::Character,
            Shape::Symbol(_) => Constructor::Symbol,
            Shape::String(_) => Constructor::String,
            _ => return Err(uncovered("this datum", reportable(datum.span, around))),
        };
        Ok(self.types.make(simple, []))
    }

    fn list(&mut self, items: &[(&Datum, Span)]) -> Inferred {
        let each = self.types.variable();
        for &(item, around) in items {
            let own = self.datum(item, around)?;
            self.agree([own, each], reportable(item.span, around), |own, each| {
                format!("this item has the type {own}, but those before it have {each}")
            })?;
        }
        Ok(self.types.make(Constructor::List, [each]))
    }

    fn expect(&mut self, given: Type, expected: Type, span: Span) -> Inferred<()> {
        self.agree([given, expected], span, |given, expected| {
            format!("this has the type {given}, where {expected} is expected")
        })
    }

    fn agree(
        &mut self,
        both: [Type; 2],
        span: Span,
        why: impl FnOnce(String, String) -> String,
    ) -> Inferred<()> {
        self.types.unify(both[0], both[1]).map_err(|clash| {
            let mut speller = Speller::new(&self.types, self.pair, both);
            let error =
                placed(format!("no type: {}", why(speller.whole(both[0]), speller.whole(both[1]))), span);
            if clash == Clash::Infinite {
                error.with_note("a type would have to contain itself")
            } else {
                error
            }
        })
    }
}

fn is_value(expression: &Expression) -> bool {
    matches!(*expression.kind, Kind::Lambda(_) | Kind::Constant(_) | Kind::Variable(_))
}

fn reportable(span: Span, around: Span) -> Span {
    if span.is_reportable() { span } else { around }
}

fn placed(message: String, span: Span) -> Diagnostic {
    if span.is_reportable() { Diagnostic::error(message, span) } else { Diagnostic::unplaced(message) }
}

fn uncovered(what: &str, span: Span) -> Diagnostic {
    placed(format!("no type: there is no rule for {what}"), span).with_note(COVERED)
}
