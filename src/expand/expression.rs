//! Expressions: what a form is, going by its head.

use super::environment::{Binding, Identifier};
use super::keyword::{Auxiliary, DerivedForm, ExpressionForm, Keyword};
use super::macros::{Macro, SYNTAX_RULES};
use super::syntax::{Node, Syntax};
use super::{Expander, Result, Runner};
use crate::core::{At, Expression, Kind};
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::library::KnownName;
use crate::read::Shape;
use crate::source::Span;
use crate::variable::Variable;

/// A use of a keyword, which is a list.
pub struct Use {
    pub keyword: Keyword,
    /// What follows the keyword.
    pub operands: Vec<Syntax>,
    pub span: Span,
}

impl Use {
    pub fn new(keyword: Keyword, form: &Syntax) -> Result<Use> {
        let operands = form.pair().and_then(|pair| pair.tail.items());
        Ok(Use { keyword, operands: operands.ok_or_else(|| malformed(keyword, form.span))?, span: form.span })
    }

    pub fn malformed(&self) -> Diagnostic {
        malformed(self.keyword, self.span)
    }

    /// The error for a part of this form that is not what it should be.
    pub fn expected(&self, what: &str, part: &Syntax) -> Diagnostic {
        let mut error = malformed(self.keyword, part.span);
        error.message += &format!(": expected {what}");
        error
    }

    pub fn at(&self) -> At {
        At(self.span)
    }

    /// The first of its two operands, or else the second.
    fn branch(&self, is_first: bool) -> Result<Syntax> {
        let [first, second] = &self.operands[..] else { return Err(self.malformed()) };
        Ok(if is_first { first } else { second }.clone())
    }
}

pub fn malformed(keyword: Keyword, span: Span) -> Diagnostic {
    Diagnostic::error(format!("malformed `{}`", keyword.name()), span)
        .with_note(format!("its shape is {}", keyword.shape()))
}

/// A form that is not the use of a macro, and the keyword that it is a use of, if any.
pub type Head = (Syntax, Option<Keyword>);

impl Expander<'_> {
    /// Expands the macros at the head of a form. The caller restores the budget's depth.
    pub(super) fn head(&mut self, form: &Syntax) -> Result<Head> {
        let mut form = form.clone();
        loop {
            self.budget.spend(1, form.span)?;
            let name = match &form.node {
                Node::Pair(pair) => pair.head.identifier(),
                _ => form.identifier().filter(|_| self.procedural.has_macros),
            };
            let Some(name) = name else { return Ok((form, None)) };
            form = match self.resolve(name).ok() {
                Some(Binding::Macro(definition))
                    if form.pair().is_some() || Macro::is_used_by_name(&definition) =>
                {
                    self.transcribe(definition, name, &form)?
                }
                _ if form.pair().is_none() => return Ok((form, None)),
                Some(Binding::Keyword(keyword @ Keyword::Derived(kind))) => {
                    self.budget.descend(form.span)?;
                    self.derived(kind, &Use::new(keyword, &form)?)?
                }
                Some(Binding::Keyword(keyword)) => return Ok((form, Some(keyword))),
                _ => return Ok((form, None)),
            };
        }
    }

    fn derived(&mut self, kind: DerivedForm, form: &Use) -> Result<Syntax> {
        match kind {
            DerivedForm::DefineRecordType => self.define_record_type(form),
            DerivedForm::Struct | DerivedForm::DefineStruct => self.define_struct(kind, form),
            DerivedForm::Match => self.match_form(form),
            DerivedForm::MatchDefine => self.match_define(form),
            DerivedForm::StructCopy => self.struct_copy(form),
            DerivedForm::Include | DerivedForm::IncludeCi | DerivedForm::CondExpand => {
                let forms = self.spliced(kind, form)?;
                Ok(self.library_form(KnownName::Begin, forms, form.span))
            }
            DerivedForm::Quasisyntax => self.quasisyntax(form),
            DerivedForm::SyntaxError => Err(self.syntax_error(form)),
            DerivedForm::IfMentioned => self.if_mentioned(form),
            DerivedForm::WithUses => self.with_uses(form),
            DerivedForm::IfHosted => form.branch(self.runner == Runner::Host),
        }
    }

    /// Expands the head of a form and lets `finish` do the rest. An error is reported, and
    /// `stand_in` takes the place of the result.
    pub(super) fn recovering<T>(
        &mut self,
        form: &Syntax,
        finish: impl FnOnce(&mut Self, Head) -> Result<T>,
        stand_in: impl FnOnce(Expression) -> T,
    ) -> T {
        let depth = self.budget.depth;
        let result = deeper(|| self.head(form).and_then(|head| finish(self, head)));
        self.budget.depth = depth;
        result.unwrap_or_else(|error| {
            self.report(error);
            stand_in(At(form.span).unspecified())
        })
    }

    pub(super) fn expression(&mut self, form: &Syntax) -> Expression {
        self.recovering(form, Self::finish_expression, |stand_in| stand_in)
    }

    pub(super) fn expressions(&mut self, forms: &[Syntax]) -> Vec<Expression> {
        forms.iter().map(|form| self.expression(form)).collect()
    }

    pub(super) fn finish_expression(&mut self, (form, keyword): Head) -> Result<Expression> {
        match (keyword, &form.node) {
            (Some(keyword @ Keyword::Expression(kind)), _) => {
                self.keyword_form(kind, &Use::new(keyword, &form)?)
            }
            (Some(SYNTAX_RULES), Node::Pair(pair)) if self.procedural.boundary.is_some() => {
                let procedure = Syntax::cons(
                    self.library_name(KnownName::RulesProcedure, form.span),
                    pair.tail.clone(),
                    form.span,
                );
                Ok(self.expression(&procedure))
            }
            (Some(keyword), _) => Err(misplaced(keyword, form.span)),
            (None, Node::Identifier(identifier)) => self.reference(*identifier, form.span),
            (None, Node::Pair(_)) => self.application(&form),
            (None, Node::Literal(datum)) if is_labelled_code(&datum.shape) => {
                Err(Diagnostic::error("code cannot have a label", form.span)
                    .with_note("only quoted data can be shared or circular"))
            }
            (None, Node::Vector(_) | Node::Literal(_)) => self.quoted(&form, form.span),
            (None, Node::Null) => {
                Err(Diagnostic::error("`()` is not an expression", form.span)
                    .with_note("the empty list is '()"))
            }
        }
    }

    fn keyword_form(&mut self, kind: ExpressionForm, form: &Use) -> Result<Expression> {
        use ExpressionForm::*;
        match (kind, &form.operands[..]) {
            (Quote, [datum]) => self.quoted(datum, form.span),
            (Quasiquote, [template]) => self.quasiquote(template, form.span),
            (Lambda, _) => self.lambda_form(form, "lambda"),
            (CaseLambda, _) => self.anonymous_case_lambda(form),
            (If, [test, then]) => Ok(self.conditional(test, then, None, form.at())),
            (If, [test, then, otherwise]) => Ok(self.conditional(test, then, Some(otherwise), form.at())),
            (Set, [name, value]) if name.identifier().is_some() => self.assignment(name, value, form.at()),
            (Begin, forms) => Ok(form.at().sequence(self.expressions(forms))),
            (Let, [name, bindings, body @ ..]) if name.identifier().is_some() => {
                self.named_let(form, name, bindings, body)
            }
            (Let, [bindings, body @ ..]) => self.parallel_let(form, bindings, body),
            (LetStar, [bindings, body @ ..]) => self.sequential_let(form, bindings, body),
            (Letrec | LetrecStar, [bindings, body @ ..]) => self.recursive_let(form, bindings, body),
            (LetSyntax | LetrecSyntax, [bindings, body @ ..]) => self.let_syntax(form, bindings, body),
            (SyntaxParameterize, [bindings, body @ ..]) => self.syntax_parameterize(form, bindings, body),
            (IfMatches, _) => self.if_matches(form),
            (Template, [template]) => self.syntax_template(template, form.at()),
            (And, tests) => Ok(self.conjunction(tests, form.at())),
            (Or, tests) => Ok(self.disjunction(tests, form.at())),
            (Cond, clauses) => self.cond(form, clauses),
            (Case, [key, clauses @ ..]) => self.case(form, key, clauses),
            (Delimit(pair, prompt), _) => self.delimit(form, pair, prompt),
            (Capture(pair, prompt), _) => self.capture(form, pair, prompt),
            (IfLinked, [name, then, otherwise]) => self.if_linked(form, name, then, otherwise),
            (LibraryCode, [code]) => {
                let mut code = self.expression(code);
                disown(&mut code, form.span);
                Ok(code)
            }
            _ => Err(form.malformed()),
        }
    }

    pub(super) fn reference(&mut self, identifier: Identifier, span: Span) -> Result<Expression> {
        let variable = match self
            .resolve(identifier)
            .map(|binding| self.redefinable(identifier, binding, span))
        {
            Ok(Binding::Variable(variable)) => variable,
            Ok(Binding::Primitive(primitive)) => self.primitive_variable(primitive),
            Ok(Binding::Operator(operator)) => return Ok(At(span).node(Kind::Operator(operator))),
            Ok(Binding::Keyword(keyword @ Keyword::Auxiliary(_))) => return Err(misplaced(keyword, span)),
            Ok(Binding::OwnForm(form)) if form.operands.is_none() => {
                return self.own_form(&form, None, At(span));
            }
            Ok(Binding::Keyword(_) | Binding::Macro(_) | Binding::OwnForm(_)) => {
                let name = self.environment.name(identifier);
                return Err(Diagnostic::error(format!("`{name}` is syntax, not a value"), span)
                    .with_note(format!("it can only begin a form, as in ({name} ...)")));
            }
            Err(free) => self.unbound(free, span)?,
        };
        Ok(self.read(variable, span))
    }

    pub(super) fn read(&mut self, variable: Variable, span: Span) -> Expression {
        self.groups.mention(variable, self.lambdas);
        At(span).variable(variable)
    }

    fn assignment(&mut self, name: &Syntax, value: &Syntax, at: At) -> Result<Expression> {
        let identifier = self.name_in(name)?;
        let variable = match self.resolve(identifier) {
            Ok(Binding::Variable(variable))
                if !(self.library.owns(variable) && name.span.is_reportable()) =>
            {
                variable
            }
            Ok(Binding::Macro(definition)) if Macro::is_used_by_name(&definition) => {
                let form = self.library_form(KnownName::Set, [name.clone(), value.clone()], at.0);
                return self.transcribe(definition, identifier, &form).map(|form| self.expression(&form));
            }
            Ok(_) => {
                let name = self.environment.name(identifier);
                return Err(Diagnostic::error(
                    format!("cannot assign `{name}`: it is not a variable of yours"),
                    at.0,
                )
                .with_note(format!("make one first, with (define {name} ...)")));
            }
            Err(free) => self.unbound(free, name.span)?,
        };
        self.groups.mention(variable, self.lambdas);
        self.variables[variable].assigned = true;
        Ok(at.assign(variable, self.expression(value)))
    }

    fn if_linked(
        &mut self,
        form: &Use,
        name: &Syntax,
        then: &Syntax,
        otherwise: &Syntax,
    ) -> Result<Expression> {
        let need = self.binding(name).and_then(|binding| binding.need());
        let flag = self.variables.fresh("linked?");
        self.facts.flags.insert(flag, need.ok_or_else(|| form.expected("a procedure's name", name))?);
        Ok(form.at().conditional(form.at().variable(flag), self.expression(then), self.expression(otherwise)))
    }
}

fn is_labelled_code(shape: &Shape) -> bool {
    let Shape::Labelled(_, inner) = shape else { return false };
    matches!(inner.shape, Shape::List(_) | Shape::Dotted(..) | Shape::Symbol(_))
}

/// Gives a place in the library to the code that a macro wrote at `span`.
fn disown(expression: &mut Expression, span: Span) {
    if expression.span == span {
        expression.span = Span::NOWHERE;
        if let Kind::Lambda(lambda) = &mut *expression.kind {
            lambda.span = Span::NOWHERE;
        }
        expression.for_each_child_mut(|child| disown(child, span));
    }
}

fn misplaced(keyword: Keyword, span: Span) -> Diagnostic {
    let note = match keyword {
        Keyword::Definition(_) => {
            return Diagnostic::error("a definition cannot stand where an expression is expected", span)
                .with_note("define it at the top level or in a body, or use `let`");
        }
        Keyword::Auxiliary(Auxiliary::Else) => "it begins the last clause of a `cond` or `case`",
        Keyword::Auxiliary(Auxiliary::Arrow) => "it follows the test in a clause of a `cond` or `case`",
        Keyword::Auxiliary(Auxiliary::Unquote | Auxiliary::UnquoteSplicing) => {
            "a comma belongs inside a `quasiquote`; arguments are separated by spaces alone"
        }
        Keyword::Auxiliary(Auxiliary::Unsyntax | Auxiliary::UnsyntaxSplicing) => {
            "it belongs inside a `quasisyntax`"
        }
        Keyword::Auxiliary(Auxiliary::SyntaxRules) => "it belongs in a `define-syntax`",
        Keyword::Auxiliary(_) => "it belongs in a pattern",
        _ => "it belongs at the top level of a program",
    };
    Diagnostic::error(format!("`{}` is out of place", keyword.name()), span).with_note(note)
}
