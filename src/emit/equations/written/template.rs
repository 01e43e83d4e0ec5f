//! A right-hand side as the Scheme that it is, with no regard to sorts. It may be a user's, so every
//! mistake is an error at its place.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use crate::core::{Constant, Operand};
use crate::cps::equations::{Entry, EntryKind, Equations, Sheet, Sort, Word, distinct, spelling, word};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::{Expression, Kind};
use crate::read::{Datum, Shape};
use crate::source::Span;
use crate::variable::{Name, Variable, Variables};

type Parsed<T = Expression> = Result<T, Diagnostic>;

/// In its body, a global is another definition, and `[E]` is a call of `E` on the binders that it sees.
pub struct Template {
    pub kind: EntryKind,
    /// `None` for a name that stands without parentheses.
    pub parameters: Option<Vec<Parameter>>,
    pub body: Expression,
    /// The definitions that are written out in it.
    pub inlined: Vec<Word>,
}

pub struct Parameter {
    pub variable: Variable,
    pub operand: Operand,
    /// For each `[E]` of this, the binders that it sees.
    pub holes: Vec<Vec<Variable>>,
}

/// How the right-hand side uses a parameter.
#[derive(Default)]
struct Uses {
    bare: Option<Span>,
    /// With the parameters that are bound anew there: their positions, and the new variables.
    bracketed: Vec<(Span, Vec<(usize, Variable)>)>,
}

struct Parser<'a> {
    equations: &'a Equations,
    sheet: &'a Sheet,
    entry: &'a Entry,
    variables: &'a mut Variables,
    /// The parameters come first, and the innermost binding is last.
    scope: Vec<(Name, Variable)>,
    uses: Vec<Uses>,
    inlined: Vec<Word>,
}

const SHAPES: [(&str, &str); 11] = [
    ("λ", "(λ (parameter ...) term)"),
    ("lambda", "(lambda (parameter ...) term)"),
    ("if", "(if test term term)"),
    ("cond", "(cond (test term) ... (else term))"),
    ("and", "(and test ... term)"),
    ("or", "(or test ... term)"),
    ("let", "(let [name] ((variable term) ...) term)"),
    ("let*", "(let* ((variable term) ...) term)"),
    ("letrec", "(letrec ((variable (λ ...)) ...) term)"),
    ("begin", "(begin term ... term)"),
    ("quote", "(quote datum)"),
];

impl Template {
    pub fn read(
        equations: &Equations,
        sheet: &Sheet,
        entry: &Entry,
        variables: &mut Variables,
    ) -> Parsed<Template> {
        let (scope, inlined) = Default::default();
        let uses = entry.parameters.iter().flatten().map(|_| Uses::default()).collect();
        let mut parser = Parser { equations, sheet, entry, variables, scope, uses, inlined };
        let own = parser.bind(entry.parameters.as_deref().unwrap_or_default());
        let body = parser.term(&entry.body)?;
        let parameters = (0..).zip(own).map(|(index, variable)| parser.parameter(index, variable));
        let parameters = parameters.collect::<Parsed<Vec<_>>>()?;
        let parameters = entry.parameters.is_some().then_some(parameters);
        Ok(Template { kind: entry.kind, parameters, body, inlined: parser.inlined })
    }

    pub fn operands(&self) -> impl Iterator<Item = &Operand> {
        self.parameters.iter().flatten().map(|parameter| &parameter.operand)
    }
}

impl Parser<'_> {
    /// What an operand is follows from its use: in brackets, bound around brackets, or as a value.
    fn parameter(&self, index: usize, variable: Variable) -> Parsed<Parameter> {
        let (name, uses) = (&self.scope[index].0, &self.uses[index]);
        let positions =
            |binders: &[(usize, Variable)]| binders.iter().map(|binder| binder.0).collect::<Vec<_>>();
        let mut brackets = self.uses.iter().flat_map(|uses| &uses.bracketed);
        let is_binder = brackets.any(|(_, binders)| positions(binders).contains(&index));
        let is_expression = !uses.bracketed.is_empty() || self.equations.sort(name) == Some(Sort::Expression);
        let operand = match uses.bare {
            _ if self.entry.kind != EntryKind::Equation => Operand::Value,
            Some(span) if is_expression => {
                return Err(Diagnostic::error(format!("`{name}` is an expression, not a value"), span)
                    .with_note(format!("its translation is [{name}], which waits for a continuation")));
            }
            Some(span) if is_binder => {
                return Err(Diagnostic::error(format!("`{name}` is not bound here"), span)
                    .with_note("the equation binds it for the program, with `let` or `λ`"));
            }
            _ if is_expression => {
                let seen = uses.bracketed.first().map_or(Vec::new(), |(_, binders)| positions(binders));
                if let Some((span, _)) = uses.bracketed.iter().find(|(_, binders)| positions(binders) != seen)
                {
                    let message = format!("[{name}] sees other binders here than where it first stands");
                    return Err(Diagnostic::error(message, *span));
                }
                Operand::Expression(seen)
            }
            _ if is_binder => Operand::Binder,
            _ => Operand::Value,
        };
        let holes = uses.bracketed.iter().map(|(_, binders)| binders.iter().map(|binder| binder.1).collect());
        Ok(Parameter { variable, operand, holes: holes.collect() })
    }

    fn term(&mut self, datum: &Datum) -> Parsed {
        match &datum.shape {
            Shape::Symbol(name) => self.name(name, datum.span),
            Shape::List(items) if self.sheet.is_bracketed(datum) => self.translation(items, datum.span),
            Shape::List(items) if !items.is_empty() => deeper(|| self.form(items, datum.span)),
            Shape::List(_) | Shape::Dotted(..) | Shape::Labelled(..) | Shape::Reference(_) => {
                Err(Diagnostic::error("expected a term", datum.span).with_note("data are quoted, as in '()"))
            }
            _ => Ok(constant(datum)),
        }
    }

    fn terms(&mut self, data: &[Datum]) -> Parsed<Vec<Expression>> {
        data.iter().map(|datum| self.term(datum)).collect()
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.scope.iter().rposition(|(bound, _)| **bound == *name)
    }

    fn name(&mut self, name: &Name, span: Span) -> Parsed {
        if let Some(position) = self.position(name) {
            self.uses.get_mut(position).into_iter().for_each(|uses| _ = uses.bare.get_or_insert(span));
            return Ok(self.scope[position].1.into());
        }
        let applied =
            |what| Diagnostic::error(format!("`{name}` is {what}, so it can only be applied"), span);
        match self.equations.entry(name).map(|(_, entry)| (entry.kind, &entry.parameters)) {
            Some((EntryKind::Equation, Some(_))) => {
                Err(Diagnostic::error(format!("`{name}` is a form of the program, not a helper"), span))
            }
            Some((EntryKind::Inline, Some(_))) => Err(applied("written out in place")),
            Some((kind, _)) => Ok(self.defined(name, kind, span)),
            None if Primitive::named(name).is_some() => Err(applied("a primitive")),
            None => Err(self.unbound(name, span)),
        }
    }

    fn defined(&mut self, name: &Name, kind: EntryKind, span: Span) -> Expression {
        self.inlined.extend((kind != EntryKind::Helper).then(|| Word { name: name.clone(), span }));
        self.variables.fresh_global(name.clone()).into()
    }

    fn unbound(&self, name: &str, span: Span) -> Diagnostic {
        let defined = self.equations.entries().map(|(_, entry)| &entry.word.name);
        let known = defined.chain(self.scope.iter().map(|(name, _)| name));
        let near = known.map(|known| (strsim::osa_distance(name, known), known)).min();
        Diagnostic::error(format!("unbound name `{name}`"), span).with_note(match near {
            Some((distance, near)) if 3 * distance <= name.len() => format!("did you mean `{near}`?"),
            _ => "an equation sees its own variables, the helpers of its family and the primitives".into(),
        })
    }

    /// `[E]`
    fn translation(&mut self, items: &[Datum], span: Span) -> Parsed {
        let position = if let [name] = items { self.position(spelling(name)) } else { None };
        let Some(position) = position.filter(|&position| position < self.uses.len()) else {
            return Err(Diagnostic::error(
                "only an operand of the left-hand side can stand in brackets",
                span,
            ));
        };
        if self.entry.kind != EntryKind::Equation {
            return Err(Diagnostic::error("only an equation can translate an operand", span)
                .with_note("pass [E] to the helper, where it is a function of a continuation"));
        }
        let rebound = |index: usize| {
            let innermost = self.position(&self.scope[index].0).filter(|&innermost| innermost != index)?;
            Some((index, self.scope[innermost].1))
        };
        let binders: Vec<_> = (0..self.uses.len()).filter_map(rebound).collect();
        let hole =
            Expression::from(self.scope[position].1).call(binders.iter().map(|binder| binder.1.into()));
        self.uses[position].bracketed.push((span, binders));
        Ok(hole)
    }

    fn form(&mut self, items: &[Datum], span: Span) -> Parsed {
        let (head, operands) = (&items[0], &items[1..]);
        let Some(name) = head.symbol().filter(|name| self.position(name).is_none()) else {
            return Ok(self.term(head)?.call(self.terms(operands)?).translating(span));
        };
        let miscounted = || {
            let count = operands.len();
            let noun = if count == 1 { "argument" } else { "arguments" };
            Diagnostic::error(format!("`{name}` does not take {count} {noun}"), span)
        };
        let operator = match (self.equations.entry(name), Primitive::named(name)) {
            _ if let Some((_, shape)) = SHAPES.iter().find(|(keyword, _)| **keyword == **name) => {
                let malformed = Diagnostic::error(format!("malformed `{name}`"), span);
                let form = self.special(name, operands)?;
                return form.ok_or_else(|| malformed.with_note(format!("its shape is {shape}")));
            }
            (Some((sheet, entry @ Entry { parameters: Some(parameters), .. })), _)
                if entry.kind != EntryKind::Equation =>
            {
                if parameters.len() != operands.len() {
                    let shape =
                        parameters.iter().fold(name.to_string(), |shape, each| shape + " " + &each.name);
                    return Err(miscounted().with_note(format!("{} defines ({shape})", sheet.name)));
                }
                self.defined(name, entry.kind, head.span)
            }
            (Some((_, Entry { kind: EntryKind::Equation, .. })) | None, Some(primitive)) => primitive
                .parameters()
                .accepts(operands.len())
                .then_some(primitive)
                .ok_or_else(miscounted)?
                .into(),
            (Some((_, Entry { kind: EntryKind::Equation, .. })) | None, _) if **name == *"error" => {
                return self.error(operands, span).unwrap_or_else(|| Err(miscounted()));
            }
            _ => self.term(head)?,
        };
        Ok(operator.call(self.terms(operands)?).translating(span))
    }

    /// `(error message irritant …)` ends the program: an equation is beneath its handlers.
    fn error(&mut self, operands: &[Datum], span: Span) -> Option<Parsed> {
        let (message, irritants) = operands.split_first()?;
        Some(self.term(message).and_then(|message| {
            let irritants = Expression::from(Primitive::List).call(self.terms(irritants)?);
            let kind = Constant::Symbol("error".into()).into();
            let object = Expression::from(Primitive::MakeError).call([kind, message, irritants]);
            Ok(Expression::from(Primitive::Uncaught).call([object]).translating(span))
        }))
    }

    /// `None` if it is malformed.
    fn special(&mut self, keyword: &str, operands: &[Datum]) -> Parsed<Option<Expression>> {
        Ok(Some(match (keyword, operands) {
            ("quote", [datum]) => constant(datum),
            ("λ" | "lambda", [parameters, body]) if let Some(parameters) = parameters.list() => {
                self.lambda(&distinct(parameters)?, body)?
            }
            ("if", [test, then, otherwise]) => {
                Kind::If(self.term(test)?, self.term(then)?, self.term(otherwise)?).into()
            }
            ("cond", [clauses @ .., last])
                if let (Some(clauses), Some([otherwise, last])) = (pairs(clauses), last.list())
                    && spelling(otherwise) == "else" =>
            {
                let mut term = self.term(last)?;
                for (test, then) in clauses.into_iter().rev() {
                    term = Kind::If(self.term(test)?, self.term(then)?, term).into();
                }
                term
            }
            ("and", [tests @ .., last]) => {
                self.terms(tests)?.into_iter().rfold(self.term(last)?, |rest, test| {
                    Kind::If(test, rest, Constant::Boolean(false).into()).into()
                })
            }
            ("or", [tests @ .., last]) => {
                self.terms(tests)?.into_iter().rfold(self.term(last)?, |rest, test| {
                    let value = self.variables.fresh("test");
                    Expression::bind(value, test, Kind::If(value.into(), value.into(), rest).into())
                })
            }
            ("begin", [only]) => self.term(only)?,
            ("begin", [_, _, ..]) => Kind::Begin(self.terms(operands)?).into(),
            ("let", [label, bindings, body]) if let Some(bindings) = bindings.list().and_then(pairs) => {
                let values =
                    bindings.iter().map(|(_, value)| self.term(value)).collect::<Parsed<Vec<_>>>()?;
                let names = distinct(bindings.iter().map(|(name, _)| *name))?;
                self.scoped(&[word(label)?], |this, label| {
                    let start = Expression::from(label[0]).call(values);
                    Ok(Kind::Letrec(vec![(label[0], this.lambda(&names, body)?)], start).into())
                })?
            }
            ("let" | "let*" | "letrec", [bindings, body])
                if let Some(bindings) = bindings.list().and_then(pairs) =>
            {
                match keyword {
                    "let*" => self.sequential(&bindings, body)?,
                    "let" => self.parallel(&bindings, body)?,
                    _ => self.recursive(&bindings, body)?,
                }
            }
            _ => return Ok(None),
        }))
    }

    fn lambda(&mut self, names: &[Word], body: &Datum) -> Parsed {
        self.scoped(names, |this, parameters| Ok(Expression::lambda(parameters, this.term(body)?)))
    }

    fn parallel(&mut self, bindings: &[(&Datum, &Datum)], body: &Datum) -> Parsed {
        let values = bindings.iter().map(|(_, value)| self.term(value)).collect::<Parsed<Vec<_>>>()?;
        self.scoped(&distinct(bindings.iter().map(|(name, _)| *name))?, |this, variables| {
            let nest = |body, (variable, value)| Expression::bind(variable, value, body);
            Ok(variables.into_iter().zip(values).rfold(this.term(body)?, nest))
        })
    }

    fn sequential(&mut self, bindings: &[(&Datum, &Datum)], body: &Datum) -> Parsed {
        let [(name, value), rest @ ..] = bindings else { return self.term(body) };
        let value = self.term(value)?;
        self.scoped(&[word(name)?], |this, variable| {
            Ok(Expression::bind(variable[0], value, deeper(|| this.sequential(rest, body))?))
        })
    }

    fn recursive(&mut self, bindings: &[(&Datum, &Datum)], body: &Datum) -> Parsed {
        self.scoped(&distinct(bindings.iter().map(|(name, _)| *name))?, |this, variables| {
            let mut functions = Vec::new();
            for (variable, (_, datum)) in variables.into_iter().zip(bindings) {
                let function = this.term(datum)?;
                if !matches!(function.kind(), Kind::Lambda(..)) {
                    return Err(Diagnostic::error("`letrec` binds only functions here", datum.span));
                }
                functions.push((variable, function));
            }
            let body = this.term(body)?;
            Ok(if functions.is_empty() { body } else { Kind::Letrec(functions, body).into() })
        })
    }

    fn bind(&mut self, names: &[Word]) -> Vec<Variable> {
        let variables: Vec<_> = names.iter().map(|word| self.variables.fresh(word.name.clone())).collect();
        self.scope.extend(names.iter().map(|word| word.name.clone()).zip(variables.iter().copied()));
        variables
    }

    fn scoped(&mut self, names: &[Word], inside: impl FnOnce(&mut Self, Vec<Variable>) -> Parsed) -> Parsed {
        let variables = self.bind(names);
        let term = inside(self, variables);
        self.scope.truncate(self.scope.len() - names.len());
        term
    }
}

/// A chain of definitions that are written out in each other, and so without end.
pub fn endless<'a>(
    name: &'a Name,
    templates: &'a FxHashMap<Name, Template>,
    is_open: &mut FxHashMap<&'a Name, bool>,
) -> Option<&'a Word> {
    is_open.insert(name, true);
    let found = templates[name].inlined.iter().find_map(|word| match is_open.get(&word.name) {
        Some(is_open) => is_open.then_some(word),
        None => deeper(|| endless(&word.name, templates, is_open)),
    });
    is_open.insert(name, false);
    found
}

fn constant(datum: &Datum) -> Expression {
    Constant::from(Rc::new(datum.clone())).into()
}

/// The bindings of a `let`, or the clauses of a `cond`.
fn pairs(data: &[Datum]) -> Option<Vec<(&Datum, &Datum)>> {
    data.iter()
        .map(|datum| if let [first, second] = datum.list()? { Some((first, second)) } else { None })
        .collect()
}
