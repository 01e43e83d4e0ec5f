//! The library as a top level. A name is read when it is first looked up, and its definition is
//! expanded when the linker asks for it.

use std::cell::LazyCell;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::environment::{Binding, Identifier, Module};
use super::forms::OpenCoded;
use super::keyword::{DefinitionForm, Keyword};
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::core::{At, Expression, Form, Kind, Lambda, Operator};
use crate::library::{FILES, KnownName};
use crate::read::{Datum, read_from};
use crate::source::{File, Span};
use crate::variable::{Declaration, Origin, Scope, Variable};

pub struct Index {
    /// The form that defines each name.
    definitions: FxHashMap<&'static str, Span>,
    /// The export list of each standard library.
    pub standard: Vec<(&'static str, Span)>,
}

#[derive(Default)]
pub struct Library {
    pub index: LazyCell<Index>,
    resolved: FxHashMap<Identifier, Option<Binding>>,
    variables: FxHashSet<Variable>,
    unexpanded: FxHashMap<Variable, Syntax>,
    as_values: FxHashMap<Primitive, Variable>,
    pub open_coded: FxHashMap<Variable, OpenCoded>,
}

/// Whether programs may use the library's name. `%` itself is an operator.
pub fn is_public(name: &str) -> bool {
    !name.starts_with('%') || name == "%"
}

impl Default for Index {
    fn default() -> Index {
        let mut definitions = FxHashMap::with_capacity_and_hasher(1024, Default::default());
        let mut standard = Vec::new();
        for (file, source) in (0..).map(File::Library).zip(FILES) {
            for (span, form) in forms(file, source.text) {
                if let Some(rest) = form.strip_prefix("(define-library ") {
                    standard.extend(rest.split_inclusive(')').next().map(|name| (name, span)));
                } else if let Some(name) =
                    form.split([' ', '(', ')', '\n', '\r']).filter(|word| !word.is_empty()).nth(1)
                {
                    let earlier = definitions.insert(name, span);
                    debug_assert!(earlier.is_none(), "the library defines {name} twice");
                }
            }
        }
        Index { definitions, standard }
    }
}

/// The top-level forms of a file of the library, found by their first column.
fn forms(file: File, text: &'static str) -> impl Iterator<Item = (Span, &'static str)> {
    let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(offset, _)| offset + 1));
    let mut starts = line_starts.filter(move |&start| text.as_bytes().get(start) == Some(&b'(')).peekable();
    std::iter::from_fn(move || {
        let (start, end) = (starts.next()?, starts.peek().copied().unwrap_or(text.len()));
        Some((Span::new(file, start, end), &text[start..end]))
    })
}

/// Reads a top-level form of a file of the library.
pub fn read_form(text: &str, span: Span) -> Result<Datum> {
    Ok(read_from(&text[..span.end as usize], span.file, span.start as usize)?.swap_remove(0))
}

impl Library {
    pub fn owns(&self, variable: Variable) -> bool {
        self.variables.contains(&variable)
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        let primitives = Primitive::ALL.iter().map(|primitive| primitive.name());
        let operators = Operator::ALL.iter().map(|operator| operator.name());
        self.index.definitions.keys().copied().chain(Keyword::names()).chain(primitives).chain(operators)
    }
}

impl Expander<'_> {
    pub(super) fn resolve_in_library(&mut self, symbol: Identifier) -> Option<Binding> {
        if let Some(binding) = self.library.resolved.get(&symbol) {
            return binding.clone();
        }
        // An alias of itself finds this.
        self.library.resolved.insert(symbol, None);
        let name = self.environment.name(symbol).clone();
        let binding = match self.library.index.definitions.get(&*name) {
            Some(&span) => self
                .within(Module::LIBRARY, |this| this.read_definition(symbol, span))
                .unwrap_or_else(|error| {
                    self.report(error);
                    None
                }),
            None => built_in(&name),
        };
        self.library.resolved.insert(symbol, binding.clone());
        binding
    }

    fn read_definition(&mut self, symbol: Identifier, span: Span) -> Result<Option<Binding>> {
        let form = Syntax::new(read_form(self.sources.text(span.file), span)?, self.environment);
        let items = form.split().0;
        let keyword = items.first().and_then(|head| Keyword::named(&self.spelling(head)?));
        Ok(match (keyword, &items[..]) {
            (Some(Keyword::Definition(DefinitionForm::Define)), [_, name, target])
                if name.identifier().is_some() && target.identifier().is_some() =>
            {
                self.binding(target)
            }
            (
                Some(Keyword::Definition(
                    kind @ (DefinitionForm::DefineSyntax | DefinitionForm::DefineSyntaxRule),
                )),
                _,
            ) => Some(self.macro_definition(kind, &form)?.1),
            _ => {
                let variable = self.declare_in_library(symbol, form.span);
                self.library.unexpanded.insert(variable, form);
                self.library
                    .open_coded
                    .extend(OpenCoded::named(self.environment.name(symbol)).map(|how| (variable, how)));
                Some(Binding::Variable(variable))
            }
        })
    }

    pub(super) fn declare_in_library(&mut self, identifier: Identifier, span: Span) -> Variable {
        let variable = self.declare(identifier, span, Scope::Global);
        self.library.variables.insert(variable);
        variable
    }

    /// An identifier that means what the library means by `name`, unless it is bound anew.
    pub(super) fn library_identifier(&mut self, name: &str) -> Identifier {
        let symbol = self.environment.symbol(name);
        self.environment.alias(symbol, Module::LIBRARY.top())
    }

    pub(super) fn library_name(&mut self, name: KnownName, span: Span) -> Syntax {
        self.library_identifier(name.spelling()).at(span)
    }

    /// A name to bind, which no name of the program's can refer to.
    pub(super) fn temporary(&mut self, name: &str, span: Span) -> Syntax {
        self.library_identifier(name).at(span)
    }

    /// `(name operand …)`, for one of the library's names.
    pub(super) fn library_form(
        &mut self,
        name: KnownName,
        operands: impl Into<Vec<Syntax>>,
        span: Span,
    ) -> Syntax {
        Syntax::cons(self.library_name(name, span), Syntax::list(operands, span), span)
    }

    /// What the library means by `name`, as the linker knows it.
    pub fn library_need(&mut self, name: KnownName) -> Option<super::Need> {
        self.library_meaning(name.spelling())?.need()
    }

    pub(super) fn library_meaning(&mut self, name: &str) -> Option<Binding> {
        let symbol = self.environment.symbol(name);
        self.resolve_in_library(symbol)
    }

    /// The one variable that holds a primitive as a procedure.
    pub(super) fn primitive_variable(&mut self, primitive: Primitive) -> Variable {
        if let Some(&variable) = self.library.as_values.get(&primitive) {
            return variable;
        }
        let symbol = self.environment.symbol(primitive.name());
        let variable = self.declare_in_library(symbol, Span::NOWHERE);
        self.variables[variable].origin = Origin::Compiler;
        self.library.as_values.insert(primitive, variable);
        self.facts.primitives.insert(variable, primitive);
        variable
    }

    /// The library's value for each name that the program defines anew.
    pub fn overridden_values(&mut self) -> FxHashMap<Variable, Expression> {
        let mut values = FxHashMap::default();
        for variable in if self.modules.is_racket { Vec::new() } else { self.facts.globals.clone() } {
            let Declaration { name, span, .. } = self.variables[variable].clone();
            if is_public(&name)
                && (self.library.index.definitions.contains_key(&*name) || Primitive::named(&name).is_some())
            {
                let identifier = self.library_identifier(&name);
                values.extend(self.reference(identifier, span).ok().map(|value| (variable, value)));
            }
        }
        values
    }

    pub fn is_library_variable(&self, variable: Variable) -> bool {
        self.library.owns(variable)
    }

    /// The definition of a library variable, after those of its clauses.
    pub fn library_definitions(&mut self, variable: Variable) -> Vec<(Variable, Expression)> {
        if let Some(&primitive) = self.facts.primitives.get(&variable) {
            return vec![(variable, self.eta_expansion(primitive).into())];
        }
        let Some(form) = self.library.unexpanded.remove(&variable) else { return Vec::new() };
        self.budget.allow(form.span);
        self.within(Module::LIBRARY, |this| this.top_level(vec![form]));
        let definitions = self.forms.drain(..).filter_map(|form| match form {
            Form::Define(variable, value) => Some((variable, value)),
            Form::Expression(_) => None,
        });
        let definitions: Vec<_> = definitions.collect();
        self.library.variables.extend(definitions.iter().map(|definition| definition.0));
        definitions
    }

    fn eta_expansion(&mut self, primitive: Primitive) -> Lambda {
        let at = At(Span::NOWHERE);
        let count = primitive.parameters().minimum();
        if primitive.parameters().maximum() == Some(count) {
            let parameters: Vec<_> =
                ["x", "y"].into_iter().cycle().take(count).map(|hint| self.variables.fresh(hint)).collect();
            let arguments: Vec<_> = parameters.iter().map(|&parameter| at.variable(parameter)).collect();
            return Lambda { parameters, rest: None, body: at.primitive(primitive, arguments), span: at.0 };
        }
        let rest = self.variables.fresh("arguments");
        let body = at.node(Kind::ApplyPrimitive(primitive, at.variable(rest)));
        Lambda { parameters: Vec::new(), rest: Some(rest), body, span: at.0 }
    }
}

fn built_in(name: &str) -> Option<Binding> {
    let operator = || Operator::ALL.iter().copied().find(|operator| operator.name() == name);
    Primitive::named(name.strip_prefix("%primitive-").unwrap_or(name))
        .map(Binding::Primitive)
        .or_else(|| Keyword::named(name).map(Binding::Keyword))
        .or_else(|| operator().map(Binding::Operator))
}
