//! What another Scheme may import, when a file is compiled as a module of its own.

use std::mem;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Names;
use crate::core::{
    At, Constant, Export, Form, Header, Interface, Kind, Lambda, Member, Mention, Quoting, SharedMacro,
    SharedRule,
};
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Identifier, Meaning};
use crate::expand::macros::{Macro, Rules};
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::library::BuiltIn;
use crate::source::Span;
use crate::variable::{Name, Origin, Variable};

/// The syntax that an exported macro may leave to its host.
const STANDARD: &[&str] = &[
    "...",
    "=>",
    "_",
    "and",
    "begin",
    "case",
    "case-lambda",
    "cond",
    "define",
    "define-syntax",
    "do",
    "else",
    "if",
    "lambda",
    "let",
    "let*",
    "let*-values",
    "let-syntax",
    "let-values",
    "letrec",
    "letrec-syntax",
    "or",
    "quasiquote",
    "quote",
    "set!",
    "syntax-rules",
    "unless",
    "unquote",
    "unquote-splicing",
    "when",
];

/// The control operators of R7RS, and the module that has the others.
const STANDARD_OPERATORS: [&str; 2] = ["call/cc", "call-with-current-continuation"];
const OPERATORS: &str = "unshift/control";

#[derive(Default)]
struct Gathered {
    exports: Vec<Export>,
    values: FxHashMap<Variable, usize>,
    /// Each with its name. They are shared in turn, which can add more.
    macros: Vec<(Name, Rc<Macro>, Span)>,
}

impl Expander<'_> {
    /// The interface of the main file, whose forms these are, and the values that it gives out.
    pub fn interface(&mut self, forms: &mut Vec<Form>) -> (Interface, Vec<Export>) {
        self.try_interface(forms).unwrap_or_else(|error| {
            self.report(error);
            Default::default()
        })
    }

    fn try_interface(&mut self, forms: &mut Vec<Form>) -> Result<(Interface, Vec<Export>)> {
        let (header, names) = self.header()?;
        let (mut gathered, mut interface) =
            (Gathered::default(), Interface { header, ..Interface::default() });
        for (identifier, meaning) in names {
            let name = self.environment.name(identifier).clone();
            let binding = match meaning {
                Meaning::Own(binding) | Meaning::Imported(binding) => Some(binding),
                Meaning::Library(namespace, symbol) => self.resolve_in_library(namespace, symbol),
            };
            let span = self.modules.export_places.get(&identifier).copied().unwrap_or(Span::NOWHERE);
            let member = binding.filter(|binding| !self.is_operator(binding));
            let member = member.and_then(|binding| self.member(&name, binding, span, &mut gathered)).ok_or_else(|| {
                Diagnostic::error(format!("another Scheme cannot import `{name}`"), span)
                    .with_note("export a procedure that uses it, or a `syntax-rules` macro that calls such a procedure")
            })?;
            if interface.names.iter().all(|(earlier, _)| *earlier != name) {
                interface.names.push((name, member));
            }
        }
        while let Some((name, definition, span)) = gathered.macros.get(interface.macros.len()).cloned() {
            let Macro::Rules(rules) = &*definition else { unreachable!("only rules are members") };
            interface.macros.push(self.shared_macro(name, rules, span, &mut gathered)?);
        }
        if !matches!(interface.header, Header::None) {
            interface.main = self.set_main_aside(forms, &mut gathered);
        }
        Ok((interface, gathered.exports))
    }

    /// A file with `provide` or `define-module` is a module itself. Of several libraries, the last is.
    fn header(&mut self) -> Result<(Header, Names)> {
        let is_providing = !self.modules.provided.is_empty();
        let mut provided = self.provided()?;
        provided.sort_by_cached_key(|(name, _)| self.environment.name(*name).clone());
        Ok(match mem::take(&mut self.modules.named) {
            Some((name, exported)) if exported.is_none() || !is_providing => {
                let parts = name.split().0.into_iter().filter(|part| !part.is_list());
                let names = exported.map_or(provided, |names| names.to_vec());
                (Header::Named(parts.map(|part| self.datum(&part)).collect()), names)
            }
            _ => (if is_providing { Header::Unnamed } else { Header::None }, provided),
        })
    }

    fn member(
        &mut self,
        name: &Name,
        binding: Binding,
        span: Span,
        gathered: &mut Gathered,
    ) -> Option<Member> {
        let variable = match binding {
            Binding::Variable(variable) => variable,
            Binding::Primitive(primitive) => self.primitive_variable(primitive),
            Binding::Macro(definition) if matches!(&*definition, Macro::Rules(rules) if rules.is_users()) => {
                let known = gathered.macros.iter().position(|(_, other, _)| Rc::ptr_eq(other, &definition));
                return Some(Member::Macro(known.unwrap_or_else(|| {
                    gathered.macros.push((name.clone(), definition, span));
                    gathered.macros.len() - 1
                })));
            }
            _ => return None,
        };
        Some(gathered.value(name, variable))
    }

    /// A host's code is not translated, so an operator means nothing there.
    fn is_operator(&mut self, binding: &Binding) -> bool {
        let names = BuiltIn::at(OPERATORS)
            .into_iter()
            .flat_map(BuiltIn::exports)
            .map(|(name, _)| name)
            .chain(STANDARD_OPERATORS);
        let mut operators = names.filter(|name| !name.contains("tag") && *name != "new-prompt");
        matches!(binding, Binding::Operator(_))
            || operators.any(|name| self.library_meaning(name).as_ref() == Some(binding))
    }

    fn shared_macro(
        &mut self,
        name: Name,
        rules: &Rules,
        span: Span,
        gathered: &mut Gathered,
    ) -> Result<SharedMacro> {
        let refusal = |why: &str, span| {
            Diagnostic::error(format!("another Scheme cannot have the macro `{name}`: {why}"), span)
        };
        if let Some(ellipsis) = rules.ellipsis {
            return Err(refusal(
                &format!("it has `{}` for its ellipsis", self.environment.name(ellipsis)),
                span,
            ));
        }
        let mut shared = Vec::new();
        for rule in &rules.rules {
            let mut mentions = FxHashMap::default();
            let mut spellings: FxHashMap<Name, Identifier> = FxHashMap::default();
            for (identifier, place, is_assigned) in evaluated_names(&rule.written, self) {
                let spelling = self.environment.name(identifier).clone();
                if *spellings.entry(spelling.clone()).or_insert(identifier) != identifier {
                    return Err(refusal(&format!("it has two names that are spelled `{spelling}`"), place));
                }
                let binding = self.resolve_at(identifier, rules.viewpoint).ok();
                let Some(binding) = binding.filter(|_| rule.introduced.contains(&identifier)) else {
                    continue;
                };
                if self.is_operator(&binding) {
                    return Err(refusal(&format!("it uses the operator `{spelling}`"), place).with_note(
                        "the host's code is not translated; export a procedure that uses the operator",
                    ));
                }
                if is_assigned && matches!(binding, Binding::Variable(it) if !self.is_library_variable(it)) {
                    return Err(refusal(&format!("it assigns the module's variable `{spelling}`"), place)
                        .with_note("call a procedure of the module's that assigns it"));
                }
                let standard =
                    STANDARD.iter().find(|name| self.library_meaning(name).as_ref() == Some(&binding));
                let standard =
                    STANDARD.iter().find(|name| **name == &*spelling && standard.is_some()).or(standard);
                let mention = standard.copied().map(Mention::Standard);
                let mention =
                    mention.or_else(|| self.member(&spelling, binding, place, gathered).map(Mention::Member));
                let mention = mention.ok_or_else(|| {
                    refusal(&format!("it uses `{spelling}`, which hosts do not share"), place)
                })?;
                mentions.insert(spelling, mention);
            }
            shared.push(SharedRule {
                operands: self.datum(&rule.operands),
                template: self.datum(&rule.written),
                mentions,
            });
        }
        let literals = rules.literals.iter().map(|literal| self.environment.name(*literal).clone()).collect();
        Ok(SharedMacro { name, span, literals, rules: shared })
    }

    /// Makes a thunk of each form of the submodule `main`. What it defines, the module declares.
    fn set_main_aside(&mut self, forms: &mut Vec<Form>, gathered: &mut Gathered) -> Vec<Member> {
        let places = mem::take(&mut self.modules.main_places);
        let is_inside = |span: Span| {
            places.iter().any(|it| it.file == span.file && (it.start..it.end).contains(&span.start))
        };
        let mut thunks = Vec::new();
        for form in mem::take(forms) {
            let at = At(form.expression().span);
            let body = match form {
                Form::Define(global, value) if is_inside(at.0) && !matches!(*value.kind, Kind::Lambda(_)) => {
                    self.variables[global].assigned = true;
                    forms.push(Form::Define(global, at.constant(Constant::Undefined)));
                    at.assign(global, value)
                }
                Form::Expression(body) if is_inside(at.0) => body,
                other => {
                    forms.push(other);
                    continue;
                }
            };
            let thunk = self.variables.fresh_global("main");
            self.variables[thunk].origin = Origin::User;
            forms.push(Form::Define(
                thunk,
                Lambda { parameters: Vec::new(), rest: None, body, span: at.0 }.into(),
            ));
            thunks.push(gathered.value(&"main".into(), thunk));
        }
        thunks
    }
}

impl Gathered {
    fn value(&mut self, name: &Name, variable: Variable) -> Member {
        Member::Value(*self.values.entry(variable).or_insert_with(|| {
            self.exports.push(Export { name: name.clone(), variable, comment: String::new() });
            self.exports.len() - 1
        }))
    }
}

/// The identifiers of a template that are not quoted, each with its place and whether `set!` comes before it.
fn evaluated_names(template: &Syntax, expander: &Expander) -> Vec<(Identifier, Span, bool)> {
    let mut found = Vec::new();
    let mut pending = vec![(template.clone(), Quoting::default(), false)];
    while let Some((syntax, quoting, is_assigned)) = pending.pop() {
        match &syntax.node {
            Node::Identifier(identifier) if quoting.is_code() => {
                found.push((*identifier, syntax.span, is_assigned))
            }
            Node::Vector(items) => pending.push(((**items).clone(), quoting.within("quote"), false)),
            Node::Pair(pair) => {
                let head = expander.spelling(&pair.head).unwrap_or_default();
                pending.push((pair.tail.clone(), quoting.within(&head), &*head == "set!"));
                pending.push((pair.head.clone(), quoting, is_assigned));
            }
            _ => {}
        }
    }
    found
}
