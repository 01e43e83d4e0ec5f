//! The library as a top level. A name is read when it is first looked up, and its definition is
//! expanded when the linker asks for it.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::environment::{Binding, Identifier, Module, System, Visibility};
use super::forms::OpenCoded;
use super::keyword::{DefinitionForm, Keyword};
use super::syntax::Syntax;
use super::{Expander, Result};
use crate::core::{At, Expression, Form, Kind, Lambda, Operator};
use crate::library::{self, BuiltIn, Definition, KnownName};
use crate::read::read_from;
use crate::source::Span;
use crate::variable::{Declaration, Origin, Scope, Variable};

/// Where a name is looked up, beside the shared names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Namespace {
    Shared,
    /// As in a module's own file.
    Within(BuiltIn),
    /// As in a file that has this module as its language.
    Language(BuiltIn),
    /// As in a file that has none: it borrows from other systems what the shared names lack.
    Borrowing,
}

#[derive(Default)]
pub struct Library {
    /// The modules of each namespace that has been used.
    searched: FxHashMap<Namespace, Rc<[BuiltIn]>>,
    top_levels: FxHashMap<BuiltIn, Module>,
    resolved: FxHashMap<(Namespace, Identifier), Option<Binding>>,
    read: FxHashMap<Span, Option<Binding>>,
    variables: FxHashSet<Variable>,
    forms: FxHashMap<Variable, (Module, Syntax)>,
    as_values: FxHashMap<Primitive, Variable>,
    pub open_coded: FxHashMap<Variable, OpenCoded>,
}

/// Whether programs may use the library's name. `%` itself is an operator.
pub fn is_public(name: &str) -> bool {
    !name.starts_with('%') || name == "%"
}

impl Namespace {
    fn modules(self) -> Vec<BuiltIn> {
        match self {
            Namespace::Shared => Vec::new(),
            Namespace::Within(module) => module.scope(),
            Namespace::Language(module) => module.parts(),
            Namespace::Borrowing => {
                BuiltIn::at("unshift/private/borrowed").map(BuiltIn::parts).unwrap_or_default()
            }
        }
    }

    /// Every public name that has a meaning here. A name may come more than once.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        let modules = self.modules();
        let defined =
            library::definitions().filter(move |it| it.module.is_none_or(|own| modules.contains(&own)));
        let primitives = Primitive::ALL.iter().map(|primitive| primitive.name());
        let operators = Operator::ALL.iter().map(|operator| operator.name());
        let names = defined.map(|it| it.name).chain(Keyword::names()).chain(primitives).chain(operators);
        names.filter(|name| is_public(name))
    }
}

impl Library {
    pub fn owns(&self, variable: Variable) -> bool {
        self.variables.contains(&variable)
    }

    /// The definition that gives a name its meaning, unless the compiler itself does, or nothing.
    fn definition(&mut self, namespace: Namespace, name: &str) -> Option<Definition> {
        let (namespace, name) =
            name.strip_prefix("%shared-").map_or((namespace, name), |name| (Namespace::Shared, name));
        let shared = library::definitions_of(name).find(|definition| definition.module.is_none());
        let mut others =
            library::definitions_of(name).filter(|definition| definition.module.is_some()).peekable();
        if others.peek().is_none()
            || namespace == Namespace::Borrowing && (shared.is_some() || built_in(name).is_some())
        {
            return shared;
        }
        let modules = self.searched.entry(namespace).or_insert_with(|| namespace.modules().into());
        let ranked =
            others.filter_map(|it| Some((modules.iter().position(|&module| Some(module) == it.module)?, it)));
        ranked.min_by_key(|ranked| ranked.0).map(|ranked| ranked.1).or(shared)
    }

    /// Whether a name has a meaning.
    pub fn has(&mut self, namespace: Namespace, name: &str) -> bool {
        self.definition(namespace, name).is_some() || built_in(name).is_some()
    }
}

impl Expander<'_> {
    pub(super) fn resolve_in_library(&mut self, namespace: Namespace, symbol: Identifier) -> Option<Binding> {
        if let Some(binding) = self.library.resolved.get(&(namespace, symbol)) {
            return binding.clone();
        }
        let name = self.environment.name(symbol).clone();
        let binding = match self.library.definition(namespace, &name) {
            Some(definition) => self.meaning_of(definition),
            None => built_in(&name),
        };
        self.library.resolved.insert((namespace, symbol), binding.clone());
        binding
    }

    pub(super) fn meaning_of(&mut self, definition: Definition) -> Option<Binding> {
        if let Some(binding) = self.library.read.get(&definition.span) {
            return binding.clone();
        }
        // An alias of itself finds this.
        self.library.read.insert(definition.span, None);
        let module = definition.module.map_or(Module::LIBRARY, |module| {
            let add = || self.environment.add_module(Visibility::Library(Namespace::Within(module)));
            *self.library.top_levels.entry(module).or_insert_with(add)
        });
        let binding = self.within(module, |this| this.read_definition(definition)).unwrap_or_else(|error| {
            self.report(error);
            None
        });
        self.library.read.insert(definition.span, binding.clone());
        binding
    }

    fn read_definition(&mut self, Definition { name, span, .. }: Definition) -> Result<Option<Binding>> {
        let text = &self.sources.text(span.file)[..span.end as usize];
        let form =
            Syntax::new(read_from(text, span.file, span.start as usize)?.swap_remove(0), self.environment);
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
                let symbol = self.environment.symbol(name);
                let variable = self.declare_in_library(symbol, form.span);
                self.library.forms.insert(variable, (self.viewpoint.module, form));
                self.library.open_coded.extend(OpenCoded::named(name).map(|how| (variable, how)));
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
        self.resolve_in_library(Namespace::Shared, symbol)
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
        let program = self.environment.top_level(Module::PROGRAM);
        let namespace = program.namespace();
        for variable in if program.system == System::Racket { Vec::new() } else { self.facts.globals.clone() }
        {
            let Declaration { name, span, .. } = self.variables[variable].clone();
            if is_public(&name) && self.library.has(Namespace::Shared, &name) {
                let symbol = self.environment.symbol(&name);
                let Some(binding) = self.resolve_in_library(namespace, symbol) else { continue };
                let identifier = self.environment.fixed(name, binding);
                values.extend(self.reference(identifier, span).ok().map(|value| (variable, value)));
            }
        }
        values
    }

    /// Whether the program has mentioned one of the library's names so far.
    pub fn has_looked_up(&self, name: KnownName) -> bool {
        library::definitions_of(name.spelling())
            .any(|definition| self.library.read.contains_key(&definition.span))
    }

    pub fn is_library_variable(&self, variable: Variable) -> bool {
        self.library.owns(variable)
    }

    /// The definition of a library variable, after those of its clauses. Macros get a copy of their own.
    pub fn library_definitions(&mut self, variable: Variable) -> Vec<(Variable, Expression)> {
        if let Some(&primitive) = self.facts.primitives.get(&variable) {
            return vec![(variable, self.eta_expansion(primitive).into())];
        }
        let Some((module, form)) = self.library.forms.get(&variable).cloned() else { return Vec::new() };
        self.budget.allow(form.span);
        self.within(module, |this| this.top_level(vec![form]));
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
    let name = name.strip_prefix("%shared-").unwrap_or(name);
    let operator = || Operator::ALL.iter().copied().find(|operator| operator.name() == name);
    Primitive::named(name.strip_prefix("%primitive-").unwrap_or(name))
        .map(Binding::Primitive)
        .or_else(|| Keyword::named(name).map(Binding::Keyword))
        .or_else(|| operator().map(Binding::Operator))
}
